"""The gradient beyond a dam's toe. At the toe itself it depends on the mesh, so each figure is a mean over a depth."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from ..formulas.quantity import Quantity, Term, irrelevant, missing
from ..formulas.sheet import Definitions
from ..geometry import CLOSE
from ..site.ground import Slice
from ..site.soils import contrast, is_far_tighter
from ..units import NUMBER
from . import boiling, overburden
from .case_sheet import CaseSheet
from .cover import caps
from .embankment import Embankment
from .exits import Exit, Heads, first_worst

TERMS = {
    **boiling.TERMS,
    "stratum_gradient": Term(
        "i_s", NUMBER, "Mean gradient across the whole top stratum", "flow", otherwise="exit_gradient"
    ),
}


def _gradient(head: float, error: float, length: float) -> Quantity:
    """A very slight one that is lost in its error is taken at its greatest, so that it can be divided by."""
    if head < 2 * error and (greatest := max(head + error, 0) / length) < 0.05:
        return Quantity(greatest, "solver", error=1e-3 * greatest)
    return Quantity(max(head / length, 0), "solver", error=error / length)


class Rise(NamedTuple):
    """Water rising to the surface from a depth."""

    x: float
    depth: float
    column: list[Slice]
    gradient: Quantity


@dataclass
class Toe:
    sheet: CaseSheet
    dam: Embankment
    exit: Exit
    heads: Heads
    length: float
    """The least depth, or length along an impervious base, that a mean is taken over."""

    def quantities(self) -> Definitions:
        if not self.sheet.ground.layers:
            return {"exit_gradient": self._along_base, "critical_gradient": self._of_fill}
        return {
            "exit_gradient": lambda: self._described(self._steepest)._replace(
                inputs=self.sheet.need("exit_station")
            ),
            "exit_station": lambda: Quantity(self._steepest.x),
            "critical_gradient": self._critical_gradient,
            "stratum_gradient": self._stratum_gradient,
        }

    def _along_base(self) -> Quantity:
        if self.sheet.value("head") <= 0:
            return Quantity(0.0, note="Nothing flows.")
        if self.dam.drain or self.dam.toe_drainage(self.sheet.ground)[1]:
            raise irrelevant("The base is impervious, and the water leaves by the drain.")
        length = min(self.length, self.exit.x)
        (excess,) = self.heads(((self.dam.surface[-1][0] - length, self.exit.bed),), 1)
        note = f"The mean gradient along the last {length:g} m of the base."
        return _gradient(excess.value, excess.error, length)._replace(note=note)

    def _of_fill(self) -> Quantity:
        soil = self.dam.soil_at(self.sheet.ground, (self.dam.surface[-1][0] - 1e-3, self.exit.bed + 1e-6))
        return overburden.critical_gradient(self.sheet, soil)

    def _depths(self, column: list[Slice]) -> set[float]:
        """The least, and the base of every tight soil. A thick one is also tried just below its top."""
        tops = [b.top for a, b in pairwise(column) if contrast(b.layer, a.layer) >= 2]
        levels = [column[n].top for n in caps(column, 2)] + [z - self.length for z in (column[0].top, *tops)]
        return {column[0].top - max(level, column[-1].bottom) for level in levels}

    @cached_property
    def _rises(self) -> list[Rise]:
        ground, toe, tailwater = self.sheet.ground, self.exit.x, self.sheet.value("tailwater")
        near = [
            self.exit.away(end - toe + step * self.length / 2)
            for end in (toe, self.dam.surface[-1][0])
            for step in range(5)
        ]
        columns = {x: self.exit.column(ground, x) for x in sorted({*near, *self.exit.stations(ground)})}
        columns = {x: column for x, column in columns.items() if boiling.exposed(column)}
        if not columns and (ground.bedrock or self.exit.column(ground, toe)):
            raise irrelevant(boiling.ON_ROCK)
        spots = [(x, depth) for x, column in columns.items() for depth in sorted(self._depths(column))]
        excesses = self.heads(tuple((x, columns[x][0].top - depth) for x, depth in spots), 1) if spots else []
        found = [
            Rise(
                x,
                depth,
                columns[x],
                _gradient(q.value - raised, q.error, depth),
            )
            for (x, depth), q in zip(spots, excesses, strict=True)
            for raised in [max(columns[x][0].top - tailwater, 0)]
            if not math.isnan(q.value)
        ]
        if not found:
            raise missing("There is no pervious ground at the toe. Check the layers' bottoms.")
        return found

    @cached_property
    def _steepest(self) -> Rise:
        return first_worst(self._rises, lambda rise: rise.gradient.value)

    def _described(self, rise: Rise) -> Quantity:
        return rise.gradient._replace(
            note=f"The mean gradient upward, over the top {rise.depth:g} m of the ground."
        )

    def _lightest(self, rise: Rise) -> Quantity:
        soils = [piece.layer for piece in rise.column if piece.top > rise.column[0].top - rise.depth + CLOSE]
        return min((overburden.critical_gradient(self.sheet, soil) for soil in soils), key=lambda q: q.value)

    def _critical_gradient(self) -> Quantity:
        """Of the lightest soil on the steepest rise, or on any other rise that its lightness makes as bad."""
        if "exit_gradient" in self.sheet.given:
            column = self.exit.column(self.sheet.ground, self.exit.x)
            return self._lightest(Rise(self.exit.x, self.length, column, self.sheet["exit_gradient"]))
        # Even peat is safer on a rise this much gentler, so the soils there need no weight.
        steep = [rise for rise in self._rises if rise.gradient.value >= self._steepest.gradient.value / 12]
        worst = first_worst(
            steep, lambda rise: rise.gradient.value / max(self._lightest(rise).value, overburden.WEIGHTLESS)
        )
        return min(map(self._lightest, (self._steepest, worst)), key=lambda q: q.value)

    def _stratum_gradient(self) -> Quantity:
        """Where the surface is part of a tight stratum on far more pervious soil, across all of that stratum."""
        if "exit_gradient" in self.sheet.given:
            return self.sheet.work("exit_gradient")

        def counts(rise: Rise) -> bool:
            column = rise.column
            bases = [
                n for n in caps(column) if all(is_far_tighter(s.layer, column[n].layer) for s in column[:n])
            ]
            return not bases or rise.depth >= column[0].top - column[bases[0]].top - CLOSE

        return self._described(first_worst(filter(counts, self._rises), lambda rise: rise.gradient.value))
