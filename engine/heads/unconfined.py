"""Heads from the solver, for flow under a phreatic line through an embankment and its foundation."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

from ..case_sheet import CaseSheet
from ..formulas.quantity import Quantity, Term
from ..formulas.sheet import Definitions
from ..geometry import CLOSE, Line, Point, level_at
from ..section import aquifers
from ..section.aquifers import Levels
from ..section.contact import require_known
from ..section.embankment import Embankment
from ..section.slip_region import slip_region
from ..section.wells import WellLine
from ..seepage.cross_section import NO_CURVE, CrossSection, Curve, Inclusion, LineSink, Stratum, Stretch, Wall
from ..seepage.solver import Estimate, Unconfined
from ..site.ground import Slice
from ..site.soils import NamedSoil, Zone
from ..units import FLOW
from . import solved
from .interface import Head, Heads, PointResult
from .series import shares_lost

TERMS = {**solved.TERMS, "total_seepage": Term("Q", FLOW, "Seepage over the dam's length", "flow")}


class UnconfinedHeads(Heads):
    """This solver cannot hold an aquifer at a level, so that level is applied to the heads afterward."""

    def __init__(self, sheet: CaseSheet, dam: Embankment) -> None:
        super().__init__(sheet)
        self.dam = dam

    def quantities(self) -> Definitions:
        return {
            "seepage": lambda: self.figure(solved.finite_flow(self.field)),
            "total_seepage": "seepage * length",
            **solved.statistics(lambda: self.field),
        }

    def _curve(self, soil: NamedSoil) -> Curve:
        self.sheet.note_read(soil.name, "van_genuchten.alpha", "van_genuchten.n")
        if soil.van_genuchten is None:
            return NO_CURVE
        return float(soil.van_genuchten.alpha), float(soil.van_genuchten.n)

    def _inclusion(self, outline: Line, soil: NamedSoil) -> Inclusion:
        return Inclusion(outline, *self.sheet.permeability(soil, self.dam.fill), self._curve(soil))

    def _is_needed(self, zone: Zone) -> bool:
        """A zone that lies wholly above the headwater, such as a road on the crest, needs no k."""
        return zone.permeability is not None or min(z for _, z in zone.outline) < self.sheet.value(
            "headwater"
        )

    @cached_property
    def field(self) -> Unconfined:
        dam, ground, extent = self.dam, self.sheet.ground, self.section.extent
        up, down = dam.faces
        surface = Stretch(up, "upstream"), Stretch((up[-1], down[0]), "sealed"), Stretch(down, "downstream")
        fill = self._inclusion(dam.surface, dam.fill)
        zones = tuple(self._inclusion(zone.outline, zone) for zone in ground.zones if self._is_needed(zone))
        walls = tuple(Wall(wall.x, wall.top, wall.tip) for wall in self.section.walls)
        require_known(ground, ((wall.x, wall.bottom) for wall in walls))
        drains = (dam.drain_outline,) if dam.drain else ()
        if ground.layers:
            pairs = zip(solved.strata(self.sheet), ground.layers, strict=True)
            strata = tuple(replace(stratum, curve=self._curve(layer)) for stratum, layer in pairs)
            zones = (fill, *zones)
            left, right = extent.upstream, extent.downstream
        else:
            strata = (Stratum(dam.surface[:1], fill.kx, fill.kz, curve=fill.curve),)
            left, right = dam.surface[0][0], dam.surface[-1][0]
        problem = CrossSection(surface, strata, zones, walls, drains, left, right, wells=self._sink)
        levels = self.sheet.value("headwater"), self.sheet.value("tailwater")
        return Unconfined(problem, self.sheet.refinement, *levels)

    @cached_property
    def _sink(self) -> LineSink | None:
        """An outlet under the tailwater flows only under the tailwater's head."""
        line = self.section.wells
        if line is None:
            return None
        conductance = self._transmissivity(line) / (line.wells.spacing * line.shape_factor)
        level = max(line.wells.level, self.sheet.value("tailwater"))
        return LineSink(line.wells.at, line.screened.top, line.screened.bottom, conductance, level)

    def _transmissivity(self, line: WellLine) -> float:
        return self.sheet.permeability(line.screened.layer)[0] * line.screened.thickness

    def mean_along_the_wells(self) -> Estimate:
        """Above the tailwater."""
        sink = self._sink
        assert sink is not None
        return self.field.mean_head((sink.x, sink.top), (sink.x, sink.bottom)).above(
            self.sheet.value("tailwater")
        )

    def _solved_totals(self, points: Line, side: int = 1) -> list[Estimate]:
        """Where there are relief wells, on the section midway between two of them."""
        totals, line, sink = self.field.heads(points, side), self.section.wells, self._sink
        if line is None or sink is None:
            return totals
        over_the_outlets = self.mean_along_the_wells().value + self.sheet.value("tailwater") - sink.level
        flow_over_transmissivity = max(over_the_outlets, 0) / line.shape_factor
        found = []
        for (x, z), total in zip(points, totals, strict=True):
            more = flow_over_transmissivity * line.midway_factor(x) * self._share_felt((x, z), line)
            is_wet = total.value > z + CLOSE
            found.append(total.above(-more) if is_wet else total)
        return found

    def _share_felt(self, point: Point, line: WellLine) -> float:
        """Of a change of head in the wells' layer. It falls to nothing at the surface, as in flow straight up."""
        x, z = point
        column = self.dam.column(x)
        count = next((n for n, piece in enumerate(column) if piece.layer is line.screened.layer), 0)
        if not count or z <= column[count].top:
            return 1.0
        return level_at(self._shares_by_depth(column[:count]), -z)

    def _shares_by_depth(self, cover: list[Slice]) -> Line:
        """The share of the head across a cover that is left at each boundary, against minus its level."""
        by_depth = [(-cover[0].top, 0.0)]
        for piece, share in zip(cover, shares_lost(self.sheet, cover), strict=True):
            by_depth.append((-piece.bottom, share))
        return tuple(by_depth)

    def figure(self, estimate: Estimate, note: str = "") -> Quantity:
        return Quantity(estimate.value, "solver", note, solved.error_of(estimate, solved.LEAST_ERROR))

    def require_soil_values(self) -> None:
        if not self.sheet.ground.is_uniform:
            solved.strata(self.sheet)

    @cached_property
    def acting_aquifers(self) -> Levels:
        """A level below the headwater is trusted only under a tight layer."""
        found = {}
        for name, level in self.aquifer_levels.items():
            if level >= self.sheet.value("headwater") or aquifers.is_covered(self.sheet.ground, name):
                found[name] = level
        return found

    def as_solved(self, points: Line, side: int = 1) -> list[Head]:
        """Without the aquifers' own levels."""
        found = []
        for total in self._solved_totals(points, side):
            excess = total.above(self.sheet.value("tailwater"))
            found.append(Head(excess.value, "solver", solved.error_of(excess, solved.LEAST_ERROR)))
        return found

    def at(self, points: Line, side: int = 1) -> list[Head]:
        heads = self.as_solved(points, side)
        if not self.aquifer_levels:
            return heads
        return [self._over_an_aquifer(point, head) for point, head in zip(points, heads, strict=True)]

    def _over_an_aquifer(self, point: Point, as_solved: Head) -> Head:
        """From the toe on, the head of flow straight up from the first aquifer, if that is more than the solver's.

        It also stands if it is less, where the aquifer's level is stated and a tight soil covers it.
        """
        x, z = point
        if x < self.dam.toe - CLOSE:
            return as_solved
        column = self.exits[0].column(self.sheet.ground, x)
        count = next((n for n, piece in enumerate(column) if piece.layer.name in self.aquifer_levels), 0)
        if not count:
            return as_solved
        name = column[count].layer.name
        excess = level_at(self._shares_by_depth(column[:count]), -z) * (
            self.aquifer_levels[name] - self.sheet.value("tailwater")
        )
        is_stated = self.section.water.aquifers[name] is not None
        if excess > as_solved.excess or (is_stated and aquifers.is_covered(self.sheet.ground, name)):
            return Head(excess, "aquifer")
        return as_solved

    def _totals_at(self, places: Sequence[Point]) -> list[float]:
        return [total.value for total in self._solved_totals(tuple(places))]

    def for_slope_stability(self) -> list[tuple[str, float, PointResult]]:
        """The phreatic line, and a grid over the ground that a slip could pass through: each point's kind and x."""
        dam = self.dam
        found = [
            ("phreatic line", x, self.point_result(z, z)) for x, z in self.field.phreatic_lines()[0].points
        ]
        grid = slip_region(dam)
        for (x, z), total in zip(grid, self._totals_at(grid), strict=True):
            if not math.isnan(total):
                kind = "grid" if abs(total - z) > CLOSE else "dry"
                found.append((kind, x, self.point_result(z, total)))
        return found
