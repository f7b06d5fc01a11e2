"""Uplift of a tight cover that lies on more pervious soil, sought over the whole exit and at every depth."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ..formulas.defaults import default
from ..formulas.quantity import Quantity, Term, irrelevant, missing
from ..formulas.sheet import Definitions
from ..site.ground import Slice
from ..site.soils import contrast
from ..units import LENGTH
from . import overburden, solved
from .aquifers import Levels
from .case_sheet import CaseSheet
from .exits import Exit, Heads, first_worst
from .overburden import Course

TERMS = {
    **overburden.COVER_TERMS,
    "cover_station": Term("x_w", LENGTH, "x at which the cover is weakest"),
    "cover_level": Term("z_cw", LENGTH, "Level of the cover's base there"),
}


class Place(NamedTuple):
    exit: Exit
    x: float
    level: float
    cover: list[Course]
    excess: Quantity
    """The head under it, above the tailwater."""


def caps(column: list[Slice], ratio: float = 0) -> Iterator[int]:
    """The index of each slice that is more pervious than the one on it, and by `ratio` than the tightest above.

    With no ratio, rock is a cover to any soil under it: no rule for soil judges it otherwise.
    """
    tightest = 0
    for index in range(1, len(column)):
        above, below = column[index - 1].layer, column[index].layer
        tightest = index - 1 if contrast(above, column[tightest].layer) > 1 else tightest
        greatest = max(contrast(above, below), contrast(column[tightest].layer, below))
        tighter = contrast(above, below) > 1 and greatest >= 0.999 * (ratio or default("least_contrast"))
        if tighter or (above.is_rock and not below.is_rock and not ratio):
            yield index


@dataclass
class Cover:
    sheet: CaseSheet
    exits: list[Exit]
    heads: Heads
    aquifers: Levels

    def quantities(self) -> Definitions:
        return {
            "cover_station": lambda: Quantity(self._weakest.x),
            "cover_level": lambda: Quantity(self._weakest.level),
            "cover_weight": lambda: self._weight(self._weakest)._replace(
                inputs=self.sheet.need("cover_station", "cover_level")
            ),
            "cover_pressure": self._pressure,
            "cover_water": self._water,
        }

    def _weight(self, place: Place) -> Quantity:
        return overburden.total_weight(place.cover, self.sheet.value("tailwater"), self.sheet.water)

    def _pressure(self) -> Quantity:
        place = self._weakest
        head = place.excess._replace(value=self.sheet.value("tailwater") + place.excess.value)
        source = "solver's" if head.origin == "solver" else "aquifer's"
        note = f"Under '{place.cover[-1].name}', where the cover is weakest; the total head is the {source}."
        return overburden.water_pressure(self.sheet, head, place.level, note)

    def _water(self) -> Quantity:
        exit = self.exits[0]
        if self.sheet.given.keys() >= {"cover_weight", "cover_pressure"}:
            return overburden.standing_water(self.sheet, exit.laid.top if exit.laid else exit.bed)
        return overburden.standing_water(self.sheet, self._weakest.cover[0].top)

    def _weakness(self, place: Place) -> float:
        standing = self.sheet.water * max(self.sheet.value("tailwater") - place.cover[0].top, 0)
        pressure = self.sheet.water * (self.sheet.value("tailwater") + place.excess.value - place.level)
        return (pressure - standing) / max(self._weight(place).value - standing, overburden.WEIGHTLESS)

    def _places(self, exit: Exit, stations: list[float]) -> list[Place]:
        """Those under which there is more head than on top: still water lifts nothing."""
        sheet, dry = self.sheet, exit.outlet.bed if exit.drawdown else math.inf
        columns = {x: exit.column(sheet.ground, x) for x in stations}
        if any(len(column) > 1 for column in columns.values()) and not sheet.ground.is_uniform:
            solved.strata(sheet)
        spots = [(x, n) for x, column in columns.items() for n in caps(column) if column[n].top < dry]
        points = tuple((x, columns[x][n].top) for x, n in spots)
        excesses = dict(zip(spots, self.heads(points, exit.side) if points else [], strict=True))
        for x, column in columns.items():
            for n, piece in enumerate(column[1:], 1):
                if piece.layer.name in self.aquifers and piece.top < dry:
                    sheet.soil_values_read.add((piece.layer.name, "aquifer"))
                    excesses[x, n] = Quantity(self.aquifers[piece.layer.name] - sheet.value("tailwater"))
        return [
            Place(
                exit,
                x,
                columns[x][n].top,
                [*exit.laid_on(x), *overburden.courses(sheet, columns[x][:n])],
                excess,
            )
            for (x, n), excess in excesses.items()
            if excess.value > 1e-9
        ]

    @cached_property
    def _weakest(self) -> Place:
        ground = self.sheet.ground
        if self.sheet.value("head") <= 0 and all(
            z <= self.sheet.value("tailwater") for z in self.aquifers.values()
        ):
            raise irrelevant("Still water lifts nothing.")
        tried = {exit: exit.stations(ground) for exit in self.exits}
        places = [place for exit, stations in tried.items() for place in self._places(exit, stations)]
        if not places and "cover_pressure" in self.sheet.given:
            raise missing(
                "cover_pressure is given, but no cover is found for it to act on. Give cover_weight too."
            )
        if not places:
            raise irrelevant("No tighter layer lies over a more pervious one, under a head, at the exit.")
        for _ in range(0 if ground.is_level else 2):  # The weakest may lie between two verticals.
            worst = first_worst(places, self._weakness)
            xs = sorted(tried[worst.exit])
            at = xs.index(worst.x)
            beside = xs[max(at - 1, 0)], xs[min(at + 1, len(xs) - 1)]
            more = [worst.x + (x - worst.x) * share for x in beside for share in (0.25, 0.5, 0.75)]
            tried[worst.exit] = list({*xs, *more})
            places += self._places(worst.exit, more)
        return first_worst(places, self._weakness)
