"""What confined and unconfined solutions have in common."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np

from ..figures import Window
from ..geometry import Line, Point
from .arrays import Floats
from .cross_section import SolveError
from .elements import Space
from .flownet import FlowNet, Sketch, channels
from .probe import Probe
from .stream import stream_function

GAUSS_POINTS, GAUSS_WEIGHTS = np.polynomial.legendre.leggauss(3)
MAX_IMBALANCE = 1e-5


class Field:
    """A head field. `flow` is the inflow per metre, or for the whole circle if axisymmetric."""

    def __init__(self, probe: Probe, space: Space, values: Floats, flow: float) -> None:
        self._probe, self._space, self._values = probe, space, values
        self._ground = probe.ground
        self._range, self._datum = (0.0, 1.0), 0.0
        self.flow = flow

    def heads(self, points: Sequence[Point], side: int = 1) -> list[float]:
        """NaN outside the soil. On a wall, `side` picks the right (+1) or the left (-1) face."""
        heads: list[float] = self._heads(self._probe.local(points), side).tolist()
        return heads

    def mean_heads(
        self,
        xs: Sequence[float],
        levels: Sequence[float],
        floors: Sequence[float],
        weights: Sequence[float],
        side: int,
    ) -> list[float]:
        """At each level, the weighted mean over some verticals, none of which is followed below its floor."""
        z = np.maximum(np.array(levels)[:, None], floors)
        points = np.column_stack([np.broadcast_to(xs, z.shape).ravel(), z.ravel()])
        means: list[float] = (
            (self._heads(self._probe.local(points), side).reshape(z.shape) * weights).sum(axis=1).tolist()
        )
        return means

    def mean_head(self, start: Point, end: Point) -> float:
        """The mean along a straight line, by radius if axisymmetric; NaN if the line leaves the soil.

        It is integrated triangle by triangle, so it is as good as the field beside a singular tip.
        """
        first, last = self._probe.local([start, end])
        breaks = self._probe.crossings(first, last)
        widths = np.diff(breaks)[:, None]
        shares = (breaks[:-1, None] + widths * (GAUSS_POINTS + 1) / 2).ravel()
        weights = (widths * GAUSS_WEIGHTS).ravel()
        points = first + shares[:, None] * (last - first)
        if self._ground.section.axisymmetric and first[0] != last[0]:
            weights *= self._ground.right - points[:, 0]
        heads = self._heads(points, -1 if last[0] < first[0] else 1)
        return float(heads[0] + ((heads - heads[0]) * weights).sum() / weights.sum())

    def flow_net(self, window: Window, drops: int, flow_lines: bool = True, rough: bool = False) -> FlowNet:
        """The net within (x0, x1, z0, z1). Its cells are square in uniform ground on a base."""
        if self.flow == 0 and flow_lines:
            return FlowNet([], [], 0.0, [])
        sketch, (low, high) = Sketch(self._space, window, self._ground.origin, rough), self._range
        heads = sketch.sample(self._values)
        pressure = self._pressure(heads, sketch.points)
        levels = np.linspace(low, high, drops + 1)[1:-1]
        found = sketch.lines(heads, levels, pressure)
        lines, flow = self._flow_lines(sketch, pressure, (high - low) / drops) if flow_lines else ([], 0.0)
        return FlowNet([line for line, _ in found], lines, flow, [level + self._datum for _, level in found])

    def _flow_lines(self, sketch: Sketch, pressure: Floats, drop: float) -> tuple[list[Line], float]:
        ground, space = self._ground, self._space
        mesh, soils = space.cells.mesh, space.cells.mesh.soils
        wet = self._pressure(self._values[: len(mesh.points)], mesh.points)[mesh.triangles].mean(axis=1) > 0
        stream = sketch.sample(stream_function(space, ground.k[soils], self._values, wet))
        plain = np.ptp(soils) == 0 and not ground.section.axisymmetric
        square = float(np.sqrt(ground.k[soils[0]].prod())) * drop if plain else None
        seen = sketch.visible(np.where(pressure >= 0, stream, np.nan))
        # The fit overshoots where all the water runs in a film one cell deep.
        seen = np.minimum(seen, seen.min(initial=np.inf) + self.flow / ground.unit_k)
        levels, flow = channels(seen, square, keep_square=not ground.deep)
        return [line for line, _ in sketch.lines(stream, levels, pressure)], flow * ground.unit_k

    def isobars(
        self, window: Window, datum: float, scale: float, step: float, rough: bool = False
    ) -> list[tuple[Line, float]]:
        """Lines at each step of pressure head, where the total head is `datum` + `scale` times this field's."""
        sketch = Sketch(self._space, window, self._ground.origin, rough)
        heads = datum + scale * (sketch.sample(self._values) + self._datum)
        pressures = heads - sketch.points[:, 1] - self._ground.origin[1]
        # A contour that ran just along a level surface would be drawn in scraps.
        levels = step * np.arange(1, min(sketch.visible(pressures).max(initial=0) / step, 60))
        return [
            (line, step * round(p / step)) for line, p in sketch.lines(pressures, levels + 1e-6, pressures)
        ]

    def _pressure(self, heads: Floats, points: Floats) -> Floats:
        """Negative where the soil is not saturated."""
        return np.ones(len(points))

    def _heads(self, points: Floats, side: int) -> Floats:
        found, cells, weights = self._probe.locate(points, side)
        heads = np.full(len(points), np.nan)
        heads[found] = self._space.evaluate(self._values, cells, weights)
        return heads


FieldType = TypeVar("FieldType", covariant=True)


@dataclass(frozen=True)
class Solution(Generic[FieldType]):
    """Use `fine`; the change in a figure from `coarse` to `fine` estimates its error.

    `imbalance` is |in - out| / in, and `extent` the left, right and bottom of the mesh.
    """

    fine: FieldType
    coarse: FieldType
    unknowns: int
    imbalance: float
    extent: tuple[float, float, float]


def balance(inflow: float, outflow: float) -> float:
    """The share of the inflow that is unaccounted for, which must be negligible."""
    if inflow == outflow == 0:
        return 0.0
    if not abs(inflow - outflow) < MAX_IMBALANCE * inflow:
        raise SolveError("The flows in and out do not balance, so the solution cannot be trusted.")
    return abs(inflow - outflow) / inflow
