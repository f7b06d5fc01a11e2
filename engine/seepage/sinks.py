"""A line of wells, as the water that it draws from the nodes of a mesh."""

from typing import NamedTuple

import numpy as np

from .arrays import Floats
from .cross_section import LineSink, SolveError
from .probe import Probe

_PIECES = 64
"""The screen is divided into this many lengths, each of which draws on the triangle that it lies in."""


class Sinks(NamedTuple):
    """A node loses its conductance times its head above the outlets. A well never feeds the ground."""

    conductances: Floats
    level: float

    def outflows(self, heads: Floats) -> Floats:
        return self.conductances * np.maximum(heads - self.level, 0)

    def slopes(self, heads: Floats) -> Floats:
        """How the outflows respond to the heads."""
        return self.conductances * (heads > self.level)


def screen(sink: LineSink, count: int) -> Floats:
    """The middles of some equal lengths of the screen."""
    levels = sink.bottom + (sink.top - sink.bottom) * (np.arange(count) + 0.5) / count
    return np.column_stack([np.full(count, sink.x), levels])


def sinks_on(probe: Probe) -> Sinks:
    ground, mesh = probe.ground, probe.cells.mesh
    sink, conductances = ground.section.wells, np.zeros(len(mesh.points))
    if sink is None:
        return Sinks(conductances, 0.0)
    _, cells, weights = probe.locate(screen(sink, _PIECES) - ground.origin, 1)
    if len(cells) < _PIECES:
        raise SolveError("The relief wells do not lie in the pervious ground.")
    np.add.at(conductances, mesh.triangles[cells], weights * sink.conductance / ground.unit_k / _PIECES)
    return Sinks(conductances, sink.level - ground.origin[1])
