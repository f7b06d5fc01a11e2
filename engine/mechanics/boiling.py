"""Boiling where seepage comes up beside a wall: the exit gradient, and the gradient that lifts the soil."""

import math
from dataclasses import dataclass
from functools import cached_property

from ..formulas.defaults import default
from ..formulas.quantity import Quantity, Term, irrelevant, unbounded
from ..formulas.sheet import Definitions
from ..geometry import CLOSE
from ..seepage.solver import Estimate
from ..site.ground import Slice
from ..site.soils import contrast
from ..units import LENGTH, NUMBER
from . import overburden
from .exits import Exit, first_worst
from .underflow import Underflow

TERMS = {
    "exit_gradient": Term("i_exit", NUMBER, "Exit gradient", "flow"),
    "exit_station": Term("x_e", LENGTH, "x at which the exit gradient is greatest", "flow"),
    "critical_gradient": Term("i_c", NUMBER, "Critical gradient of the soil at the exit", "site"),
}
ON_ROCK = "The water comes out through rock, and rules for soil do not apply to it."


def exposed(column: list[Slice]) -> list[Slice]:
    """The soil at the top of a column, and any that only a veneer hides."""
    near = column[:1] + [s for s in column[1:] if column[0].top - s.top <= default("veneer_depth") + CLOSE]
    return [piece for piece in near if not piece.layer.is_rock]


@dataclass
class Boiling:
    flow: Underflow
    exits: list[Exit]

    def quantities(self) -> Definitions:
        return {
            "exit_gradient": self._exit_gradient,
            "exit_station": lambda: Quantity(self._greatest[1]),
            "critical_gradient": self._critical_gradient,
        }

    @cached_property
    def _exposed(self) -> list[tuple[Exit, float, Slice]]:
        ground = self.flow.sheet.ground
        places = [(exit, x) for exit in self.exits for x in exit.stations(ground)]
        found = [(exit, x, piece) for exit, x in places for piece in exposed(exit.column(ground, x))]
        if not found:
            raise irrelevant(ON_ROCK)
        return found

    def _critical_gradient(self) -> Quantity:
        soils = {piece.layer.name: piece.layer for _, _, piece in self._exposed}.values()
        return min((overburden.critical_gradient(self.flow.sheet, s) for s in soils), key=lambda q: q.value)

    def _exit_gradient(self) -> Quantity:
        figure, _, note = self._greatest
        found = self.flow.excess(figure, note)
        return found._replace(inputs={**found.inputs, **self.flow.sheet.need("exit_station")})

    @cached_property
    def _greatest(self) -> tuple[Estimate, float, str]:
        buried = [(exit, x, piece) for exit, x, piece in self._exposed if piece.top < exit.bed - CLOSE]
        if self.flow.is_still:
            return Estimate(0, 0), self.exits[0].x, "Nothing flows."
        if self.exits[0].depth <= CLOSE:
            raise unbounded("The exit gradient is unbounded at the end of a floor that has no cutoff.")
        note = "The greatest upward gradient on the exit."
        found = [(*self.flow.field.exit_gradient(*sorted((e.x, e.end))), note) for e in self.exits]
        if any(math.isinf(value) for figure, _, _ in found for value in figure):
            raise unbounded("The exit gradient is unbounded where a tight layer thins out on the exit.")
        for exit, x, piece in buried:
            if contrast(piece.layer, exit.column(self.flow.sheet.ground, x)[0].layer) > default(
                "least_contrast"
            ):
                step = min(piece.thickness, 0.02)
                top, under = self.flow.shares(((x, piece.top), (x, piece.top - step)), exit.side)
                figure = Estimate((under.value - top.value) / step, (under.coarse - top.coarse) / step)
                found.append((figure, x, f"At the top of '{piece.layer.name}', which only a veneer hides."))
        return first_worst(
            (item for item in found if not math.isnan(item[0].value)), lambda item: item[0].value
        )
