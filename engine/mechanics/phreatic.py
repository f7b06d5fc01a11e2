"""Unconfined flow through a dam: the solve, and what the rules need from it."""

import math
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import pairwise

from ..formulas.quantity import Quantity, Term, irrelevant, missing
from ..formulas.sheet import Definitions
from ..geometry import CLOSE, Line, Point, along, share_nearest
from ..seepage.cross_section import Inclusion, Section, Stratum, Stretch
from ..seepage.solver import Estimate, Unconfined
from ..units import FLOW, LENGTH
from . import cover, overburden, solved, underflow
from .case_sheet import CaseSheet, PointResult
from .embankment import Embankment

TERMS = {
    **underflow.TERMS,
    "total_seepage": Term("Q", FLOW, "Seepage over the dam's length", "flow"),
    "exit_level": Term("z_e", LENGTH, "Level at which the phreatic line leaves the dam", "flow"),
    "phreatic_cover": Term(
        "c", LENGTH, "Least distance from the phreatic line to the downstream slope", "flow"
    ),
    **overburden.GRADIENT_TERMS,
    **{name: overburden.COVER_TERMS[name] for name in ("cover_weight", "cover_pressure")},
}


_PLACING = 0.01
"""The share of the head to which the solver places the phreatic line."""
_solved = partial(solved.quantity, floor=1e-3)


@dataclass
class Phreatic:
    dam: Embankment
    sheet: CaseSheet
    exit_length: float

    def quantities(self) -> Definitions:
        return {
            "seepage": self._flow,
            "total_seepage": "seepage * length",
            "exit_level": self._exit_level,
            "phreatic_cover": self._cover,
            "cover_weight": lambda: self._toe_cover[0],
            "cover_pressure": lambda: self._toe_cover[1],
            "exit_gradient": self._exit_gradient,
            "critical_gradient": self._critical_gradient,
            **solved.statistics(lambda: self.field),
        }

    @cached_property
    def field(self) -> Unconfined:
        dam, ground, extent = self.dam, self.sheet.ground, self.sheet.site.extent
        heel, crest, brink, toe = dam.outline
        surface = (
            Stretch((heel, crest), "upstream"),
            Stretch((crest, brink), "sealed"),
            Stretch((brink, toe), "downstream"),
        )
        fill = solved.permeability(dam.fill, "the fill")
        zones = tuple(Inclusion(zone.outline, *solved.permeability(zone, zone.name)) for zone in dam.zones)
        walls = dam.walls
        drains = (dam.drain_outline,) if dam.drain else ()
        if ground.layers:
            zones = (Inclusion(dam.outline, *fill), *zones)
            section = Section(
                surface, solved.strata(ground), zones, walls, drains, extent.upstream, extent.downstream
            )
        else:
            section = Section(surface, (Stratum((heel,), *fill),), zones, walls, drains, heel[0], toe[0])
        return Unconfined(
            section, self.sheet.refinement, self.sheet.value("headwater"), self.sheet.value("tailwater")
        )

    def _flow(self) -> Quantity:
        return _solved(solved.finite_flow(self.field))

    def _exit_level(self) -> Quantity:
        fine, coarse = (
            round((exit or (line or self.dam.outline)[-1])[1], 9)
            for line, exit in self.field.phreatic_lines()
        )
        base = self.dam.base_level
        return _solved(Estimate(fine, coarse).above(base))._replace(value=fine)

    def _cover(self) -> Quantity:
        dam, tailwater = self.dam, self.sheet.value("tailwater")
        _, _, brink, toe = dam.outline
        # The slope is bare down to the top of a toe drain, or to the toe. The line always meets a tailwater,
        # so there it is followed only as far as the solver can tell the two apart.
        lowest = toe[1] + ((dam.drain.height or 0) if dam.drain else 0)
        drowned = tailwater > toe[1] and tailwater + _PLACING * self.sheet.value("head") > lowest
        lowest = tailwater + _PLACING * self.sheet.value("head") if drowned else lowest
        foot = along(toe, brink, (lowest - toe[1]) / dam.height)

        def least(line: Line, exit: Point | None) -> float:
            if exit and exit[1] >= lowest - CLOSE:
                return -round(math.dist(exit, foot), 9)
            points = [point for point in _dense(line or (toe,)) if point[1] >= lowest or not drowned]
            return min(_gap(point, brink, foot) for point in points or line[:1] or (toe,))

        note = "A negative figure is the length of slope from which water seeps."
        fine, coarse = (least(*pair) for pair in self.field.phreatic_lines())
        return _solved(Estimate(fine, coarse), note=note)

    def _excesses(self, points: Line) -> list[Quantity]:
        """Heads above the tailwater."""
        tailwater = self.sheet.value("tailwater")
        return [_solved(head.above(tailwater)) for head in self.field.heads(points)]

    @cached_property
    def _toe_cover(self) -> cover.Cover:
        (toe, base), tailwater = self.dam.outline[-1], self.sheet.value("tailwater")
        stations = [toe + share * self.dam.height for share in (0, 0.1, 0.25, 0.5, 1, 2, 4)]
        stations += [x for x in self.sheet.ground.corners if x > toe]

        def heads(points: Line) -> list[Quantity]:
            return [excess._replace(value=tailwater + excess.value) for excess in self._excesses(points)]

        return cover.weakest(list(cover.covers(self.sheet, base, stations, [], heads)), cover.NO_COVER)

    def _exit_gradient(self) -> Quantity:
        """A mean over a stated length: at the corner of a toe, the gradient itself depends on the mesh."""
        dam, (toe, base) = self.dam, self.dam.outline[-1]
        if self.sheet.ground.layers:
            depths = [
                base - piece.bottom for piece in self.sheet.ground.column(toe, base, base - self.exit_length)
            ]
            inner = [((toe + step * depth / 2, base - depth), depth) for depth in depths for step in range(5)]
            how = "upward, over the top {:g} m of the ground at the toe"
        elif dam.drain:
            raise irrelevant("The base is impervious, and the water leaves by the drain.")
        else:
            length = min(self.exit_length, toe)
            inner, how = [((toe - length, base), length)], "along the last {:g} m of the base"
        excesses = self._excesses(tuple(point for point, _ in inner))
        found = [(q.value / run, q.error / run, run) for q, (_, run) in zip(excesses, inner, strict=True)]
        if not (found := [item for item in found if not math.isnan(item[0])]):
            raise missing("There is no pervious ground at the toe. Check the layers' bottoms.")
        gradient, error, run = max(found)
        return Quantity(max(gradient, 0), "solver", f"The mean gradient {how.format(run)}.", error)

    def _critical_gradient(self) -> Quantity:
        """Of the lightest soil that the mean gradient passes through."""
        dam, ground, (toe, base) = self.dam, self.sheet.ground, self.dam.outline[-1]
        pieces = ground.column(toe + 1e-3, base, base - self.exit_length)
        places = [(toe + 1e-3, piece.top - 1e-6) for piece in pieces] or [(toe - 1e-3, base + 1e-6)]
        found = (overburden.critical_gradient(self.sheet, *dam.soil_at(ground, place)) for place in places)
        return min(found, key=lambda quantity: quantity.value)

    def points(self) -> dict[str, PointResult]:
        places = self.sheet.site.places
        heads = [head.value for head in self.field.heads(tuple(places.values()))] if places else []
        return underflow.point_results(self.sheet, places, heads)


def _dense(line: Line) -> list[Point]:
    return [*(along(a, b, step / 4) for a, b in pairwise(line) for step in range(4)), line[-1]]


def _gap(point: Point, start: Point, end: Point) -> float:
    share = min(max(share_nearest(point, start, end), 0), 1) if math.dist(start, end) > CLOSE else 0
    return math.dist(point, along(start, end, share))
