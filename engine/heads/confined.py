"""Heads from the solver, for flow through saturated ground under walls and floors."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

from ..case_sheet import CaseSheet
from ..formulas.quantity import Quantity, Term, unbounded
from ..formulas.sheet import Definitions
from ..geometry import CLOSE, Line, Point, without_repeats
from ..section import aquifers
from ..section.aquifers import Levels
from ..section.contact import require_known
from ..section.exits import Exit, is_halved
from ..seepage.cross_section import CrossSection, Stratum, Stretch, Wall
from ..seepage.solver import Confined, Estimate, Spatial
from ..site.soils import are_alike
from ..units import AREA, FLOW
from . import solved
from .interface import Head, Heads

PIT_TERMS = {
    "total_seepage": Term("Q", FLOW, "Seepage into the whole pit, which the pumps must lift", "flow"),
    "plan_area": Term("A", AREA, "Area of the pit in plan"),
}


class ConfinedHeads(Heads):
    """The solver works in shares of one driving head, so that one solve serves every water level.

    A rectangular pit is solved in three dimensions, and its figures are those of a corner.
    """

    def __init__(self, sheet: CaseSheet, mid_side: bool = False, plane: bool = False) -> None:
        """For a rectangular pit, `mid_side` asks for the middle of a long side, and `plane` for a plane section."""
        super().__init__(sheet)
        self.mid_side = mid_side
        self.is_spatial = self.section.plan.shape == "rectangular" and not plane
        self.is_round = self.section.plan.shape == "circular"
        self.axis = self.section.width / 2 if is_halved(self.section) else None
        """The x of a pit's plane of symmetry, or of its axis. Only the ground upstream of it is solved."""

    def quantities(self) -> Definitions:
        found: Definitions = {"seepage": self.flow, **solved.statistics(lambda: self.field)}
        if self.is_spatial or self.is_round:
            perimeter = "pi * width" if self.is_round else "2 * (width + length)"
            found["total_seepage"] = self.flow
            found["seepage"] = self.sheet.noted(f"total_seepage / ({perimeter})", "Along the wall.")
        return found

    @cached_property
    def inlet_level(self) -> float:
        """Where the headwater is a water table below the bed, the ground above it carries no flow."""
        water = self.section.water
        if water.inlet is not None:
            return water.inlet
        if self.section.has_retaining_wall and water.headwater is not None:
            return min(self.section.upstream_bed, water.headwater)
        return self.section.upstream_bed

    @cached_property
    def outlet_level(self) -> float:
        """Where the water is pumped down below the exit, the ground above it carries no flow either."""
        tailwater = self.section.water.tailwater
        if self.section.has_retaining_wall and tailwater is not None:
            return min(self.section.exit_bed, tailwater)
        return self.section.exit_bed

    @cached_property
    def _surface(self) -> tuple[Stretch, ...]:
        section = self.section
        inlet, outlet = self.inlet_level, self.outlet_level
        start, end = section.tailwater_side
        # A blanket counts only where the water stands on the bed.
        reach = section.blanket if inlet == section.upstream_bed else 0
        if section.floor:
            sealed = section.floor_profile.roof
        else:
            sealed = without_repeats([(start - reach, inlet), (start, inlet), (start, outlet)])
        found = [Stretch(sealed[:1], "upstream"), Stretch(sealed, "sealed")]
        if not section.is_pit:
            found.append(Stretch(((start, outlet),), "downstream"))
        elif self.axis is not None:
            found.append(Stretch(((start, outlet), (self.axis, outlet)), "downstream"))
        else:
            found.append(Stretch(((start, outlet), (end, outlet)), "downstream"))
            found.append(
                Stretch(without_repeats([(end, outlet), (end, inlet), (end + reach, inlet)]), "sealed")
            )
            found.append(Stretch(((end + reach, inlet),), "upstream"))
        return tuple(stretch for stretch in found if stretch.kind != "sealed" or len(stretch.points) > 1)

    @cached_property
    def _walls(self) -> tuple[Wall, ...]:
        found = []
        for wall in self.section.walls:
            if self.axis is None or wall.x < self.axis:
                top = wall.top if math.isfinite(wall.top) else max(self.inlet_level, self.outlet_level)
                found.append(Wall(wall.x, top, wall.tip))
        return tuple(found)

    @property
    def _lowest(self) -> list[Point]:
        """The tips, and the corners of whatever is sealed."""
        found = [(wall.x, wall.bottom) for wall in self._walls]
        for stretch in self._surface:
            if stretch.kind == "sealed":
                found += stretch.points
        return found

    @property
    def _outlet(self) -> Exit:
        """The whole of the solved surface that the water leaves by."""
        start, end = self.section.tailwater_side
        level = self.outlet_level
        if self.section.is_pit:
            end = end if self.axis is None else self.axis
            return Exit(start, level, level - self._walls[0].bottom, end, enclosed=True)
        return Exit(start, level, 1, self.exits[0].end)

    @cached_property
    def acting_aquifers(self) -> Levels:
        return aquifers.reaching(self.sheet.ground, self._outlet, self.aquifer_levels)

    @cached_property
    def held(self) -> Levels:
        """The aquifers that the solver holds at their levels."""
        return aquifers.held(self.sheet.ground, self._outlet, self.aquifer_levels)

    @cached_property
    def drive(self) -> float:
        """The head that the solver's shares are of: the headwater's, or else the highest aquifer's."""
        head = self.sheet.value("head")
        if head > 0:
            return head
        return max([head, *(level - self.sheet.value("tailwater") for level in self.held.values())])

    @property
    def is_still(self) -> bool:
        """Whether nothing flows: there is no head, or every way is cut off."""
        if self.drive <= 0:
            return True
        reaches_the_base = any(z <= self.sheet.ground.base(x) + CLOSE for x, z in self._lowest)
        return reaches_the_base and self.field.flow().value == 0

    def require_soil_values(self) -> None:
        self._strata()

    @property
    def _top_of_flow(self) -> float:
        return max(z for stretch in self._surface for _, z in stretch.points)

    def _strata(self) -> tuple[Stratum, ...]:
        """The heads in uniform ground do not depend on its k."""
        ground = self.sheet.ground
        wet = ground.layers_below(self._top_of_flow)
        if are_alike(wet) and wet[0].permeability is None:
            return tuple(Stratum(base, 1.0, 1.0) for base in ground.bases)
        return solved.strata(self.sheet, self._top_of_flow)

    def _holding(self, problem: CrossSection) -> CrossSection:
        """With each held aquifer at its share of the driving head."""
        strata = []
        for stratum, layer in zip(problem.strata, self.sheet.ground.layers, strict=True):
            if layer.name in self.held:
                share = (self.held[layer.name] - self.sheet.value("tailwater")) / self.drive
                stratum = replace(stratum, held=share)
            strata.append(stratum)
        return replace(problem, strata=tuple(strata), upstream=self.sheet.value("head") / self.drive)

    @cached_property
    def field(self) -> Confined | Spatial:
        require_known(self.sheet.ground, self._lowest)
        extent = self.section.extent
        problem = CrossSection(
            self._surface,
            self._strata(),
            walls=self._walls,
            left=extent.upstream,
            right=extent.downstream if self.axis is None else self.axis,
            axisymmetric=self.is_round,
        )
        if self.held and self.drive > 0:
            problem = self._holding(problem)
        if self.is_spatial:
            return Spatial(problem, self.sheet.refinement, self.section.plan.length, self.mid_side)
        return Confined(problem, self.sheet.refinement)

    def _head(self, share: Estimate) -> Head:
        least = solved.LEAST_ERROR if self.is_spatial else solved.LEAST_PLANE_ERROR
        return Head(share.value * self.drive, "solver", solved.error_of(share, least) * abs(self.drive))

    def scaled(self, figure: Estimate, note: str = "") -> Quantity:
        """What a figure of the unit solution comes to under this case's head."""
        found = self._head(figure)
        return Quantity(found.excess, "solver", note, found.error, inputs=self.sheet.need("head"))

    def shares(self, points: Line, side: int = 1) -> list[Estimate]:
        """The share of the driving head that is left at each point."""
        if self.axis is not None:
            points = tuple((self.folded(x), z) for x, z in points)
        return self.field.heads(points, side)

    def folded(self, x: float) -> float:
        """Into the half that is solved."""
        if self.axis is not None and x > self.axis:
            return 2 * self.axis - x
        return x

    def at(self, points: Line, side: int = 1) -> list[Head]:
        return [self._head(share) for share in self.shares(points, side)]

    def total(self, head: Head) -> Quantity:
        if head.source == "solver":
            return super().total(head)._replace(inputs=self.sheet.need("head"))
        return super().total(head)

    def flow(self) -> Quantity:
        solved.strata(self.sheet, self._top_of_flow)
        if self.held and math.isinf(self._outlet.end):
            raise unbounded(
                "An aquifer leaks through the whole exit surface, which has no downstream end. State "
                "extent.downstream."
            )
        found = solved.finite_flow(self.field)
        if self.axis is None or self.is_round or self.is_spatial:
            return self.scaled(found)
        return self.scaled(Estimate(2 * found.value, 2 * found.coarse), "Under both walls.")

    def _totals_at(self, places: Sequence[Point]) -> list[float]:
        """In a rectangular pit, named points are on the section through the middle."""
        if self.is_spatial and not self.mid_side:
            return ConfinedHeads(self.sheet, mid_side=True)._totals_at(places)
        return super()._totals_at(places)
