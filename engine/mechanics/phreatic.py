"""Unconfined flow through a dam: the solve, and what the rules need from it."""

import math
from dataclasses import dataclass, replace
from functools import cached_property, partial
from itertools import pairwise

from ..formulas.quantity import Quantity, Term, irrelevant
from ..formulas.sheet import Definitions
from ..geometry import CLOSE, Line, Point, along, contains, share_nearest
from ..seepage.cross_section import Inclusion, Section, Stratum, Stretch
from ..seepage.solver import Estimate, Unconfined
from ..units import FLOW, LENGTH
from . import solved, underflow
from .case_sheet import CaseSheet, PointResult
from .embankment import Embankment

TERMS = {
    **underflow.TERMS,
    "total_seepage": Term("Q", FLOW, "Seepage over the dam's length", "flow"),
    "exit_level": Term("z_e", LENGTH, "Level at which the phreatic line leaves the dam", "flow"),
    "phreatic_cover": Term(
        "c", LENGTH, "Least distance from the phreatic line to the downstream slope", "flow"
    ),
}


_PLACING = 0.01
"""The share of the head to which the solver places the phreatic line."""
_solved = partial(solved.quantity, floor=1e-3)


@dataclass
class Phreatic:
    dam: Embankment
    sheet: CaseSheet

    def quantities(self) -> Definitions:
        return {
            "seepage": self._flow,
            "total_seepage": "seepage * length",
            "exit_level": self._exit_level,
            "phreatic_cover": self._cover,
            **solved.statistics(lambda: self.field),
        }

    @cached_property
    def field(self) -> Unconfined:
        dam, ground, extent = self.dam, self.sheet.ground, self.sheet.site.extent
        (up, down), heel, toe = dam.faces, dam.surface[0], dam.surface[-1]
        surface = Stretch(up, "upstream"), Stretch((up[-1], down[0]), "sealed"), Stretch(down, "downstream")
        fill = *self.sheet.permeability(dam.fill), self.sheet.curve(dam.fill)
        zones = tuple(
            Inclusion(zone.outline, *self.sheet.permeability(zone, dam.fill), self.sheet.curve(zone))
            for zone in ground.zones
        )
        walls = dam.walls
        solved.require_known(ground, ((wall.x, wall.bottom) for wall in walls))
        drains = (dam.drain_outline,) if dam.drain else ()
        if ground.layers:
            zones = (Inclusion(dam.surface, *fill), *zones)
            pairs = zip(solved.strata(self.sheet), ground.layers, strict=True)
            strata = tuple(replace(stratum, curve=self.sheet.curve(layer)) for stratum, layer in pairs)
            section = Section(surface, strata, zones, walls, drains, extent.upstream, extent.downstream)
        else:
            section = Section(
                surface, (Stratum((heel,), *fill[:2], curve=fill[2]),), zones, walls, drains, heel[0], toe[0]
            )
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
        toe = dam.surface[-1]
        if self.sheet.value("head") <= 0:
            raise irrelevant("Nothing flows.")
        # The slope is bare down to the top of a drain or rock toe, or to the toe. The line always meets a tailwater,
        # so there it is followed only as far as the solver can tell the two apart.
        drained, toes = dam.toe_drainage(self.sheet.ground)
        lowest = max(toe[1] + ((dam.drain.height or 0) if dam.drain else 0), drained)
        # So it is on a dry toe, where the face that it leaves by is that small.
        exit = self.field.phreatic_lines()[0].exit
        slight = exit is not None and exit[1] < tailwater + _PLACING * self.sheet.value("head")
        drowned = (tailwater > toe[1] or slight) and tailwater + _PLACING * self.sheet.value("head") > lowest
        lowest = tailwater + _PLACING * self.sheet.value("head") if drowned else lowest
        slope = dam.slope_above(lowest)

        def least(line: Line, exit: Point | None) -> float:
            if exit and exit[1] >= lowest - CLOSE:
                return -round(math.dist(exit, slope[-1]), 9)
            points = [point for point in _dense(line or (toe,)) if point[1] >= lowest or not drowned]
            points = [
                (x, z) for x, z in points if not any(contains(zone.outline, (x, z + 1e-6)) for zone in toes)
            ]
            return min(
                _gap(point, *piece) for point in points or line[:1] or (toe,) for piece in pairwise(slope)
            )

        note = "A negative figure is the length of slope from which water seeps."
        fine, coarse = (least(*pair) for pair in self.field.phreatic_lines())
        return _solved(Estimate(fine, coarse), note=note)

    def heads(self, points: Line, side: int = 1) -> list[Quantity]:
        """Heads above the tailwater."""
        tailwater = self.sheet.value("tailwater")
        return [_solved(head.above(tailwater)) for head in self.field.heads(points, side)]

    def pressures(self) -> list[tuple[str, float, PointResult]]:
        """The phreatic line, and a grid over the dam and the ground that a slip could pass through."""
        dam, sheet = self.dam, self.sheet
        left, right = dam.surface[0][0] - 2 * dam.height, dam.surface[-1][0] + 2 * dam.height
        xs = [left + (right - left) * n / 100 for n in range(101)]
        grid = tuple((x, dam.base_level + dam.height * (n + 1e-6) / 20) for x in xs for n in range(-30, 20))
        found = [
            ("phreatic line", x, sheet.point_result(z, z)) for x, z in self.field.phreatic_lines()[0].points
        ]
        heads = zip(grid, self.field.heads(grid), strict=True)
        return found + [
            ("grid" if abs(head - z) > CLOSE else "dry", x, sheet.point_result(z, head))
            for (x, z), (head, _) in heads
            if not math.isnan(head)
        ]

    def points(self) -> dict[str, PointResult]:
        places = self.sheet.site.places
        heads = [head.value for head in self.field.heads(tuple(places.values()))] if places else []
        return underflow.point_results(self.sheet, places, heads)


def _dense(line: Line) -> list[Point]:
    return [*(along(a, b, step / 4) for a, b in pairwise(line) for step in range(4)), line[-1]]


def _gap(point: Point, start: Point, end: Point) -> float:
    share = min(max(share_nearest(point, start, end), 0), 1) if math.dist(start, end) > CLOSE else 0
    return math.dist(point, along(start, end, share))
