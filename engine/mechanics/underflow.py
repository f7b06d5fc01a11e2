"""Confined flow under a structure: the solve, and the flow and heads that come straight from it."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

from ..formulas.quantity import Quantity, Term, missing, unbounded
from ..formulas.sheet import Definitions
from ..geometry import CLOSE, Line, Point
from ..seepage.cross_section import Section, Stratum, Stretch, Wall
from ..seepage.solver import Confined, Estimate, Spatial
from ..units import FLOW_PER_LENGTH
from . import aquifers, solved
from .aquifers import Levels
from .case_sheet import CaseSheet, PointResult
from .exits import Exit

TERMS = {"seepage": Term("q", FLOW_PER_LENGTH, "Seepage per unit length", "flow"), **solved.TERMS}


@dataclass
class Underflow:
    sheet: CaseSheet
    surface: tuple[Stretch, ...]
    walls: tuple[Wall, ...]
    axis: float | None = None
    """The x of a plane of symmetry, or of the axis of a round pit. Only the ground upstream of it is solved."""
    round: bool = False
    length: float | None = None
    """Of a rectangular pit, which is solved in three dimensions. Its figures are then those of a corner."""
    middle: bool = False
    """Whether they are those of the middle of a long side instead."""

    def quantities(self) -> Definitions:
        return {"seepage": self.flow, **solved.statistics(lambda: self.field)}

    @property
    def lowest(self) -> list[Point]:
        """The tips, and the corners of whatever is sealed."""
        corners = [point for stretch in self.surface if stretch.kind == "sealed" for point in stretch.points]
        return [*((wall.x, wall.bottom) for wall in self.walls), *corners]

    @cached_property
    def aquifers(self) -> Levels:
        """The level of each that reaches the exit."""
        return aquifers.reaching(self.sheet.ground, self._exit, self._stated)

    @cached_property
    def held(self) -> Levels:
        """Those that the solver holds at their levels."""
        return aquifers.held(self.sheet.ground, self._exit, self._stated)

    @cached_property
    def _stated(self) -> Levels:
        sheet = self.sheet
        if not any(layer.aquifer for layer in sheet.ground.layers):
            return {}
        sheet.soil_values_read.update((layer.name, "aquifer") for layer in sheet.ground.layers)
        headwater = sheet.value("headwater") if sheet.case.headwater is None else sheet.case.headwater
        levels = aquifers.levels(sheet.ground, sheet.case, headwater)
        return {name: level for name, level in levels.items() if name not in sheet.scenario.loose}

    @property
    def _exit(self) -> Exit:
        (x, level), *far = next(part.points for part in self.surface if part.kind == "downstream")
        if not far:
            return Exit.open(self.sheet.site, x, level, 1)
        return Exit(x, level, level - self.walls[0].bottom, far[0][0], enclosed=True)

    @property
    def drive(self) -> float:
        """The head that the solver's shares are of: the headwater's, or else the highest aquifer's."""
        head = self.sheet.value("head")
        return (
            head
            if head > 0
            else max([head, *(z - self.sheet.value("tailwater") for z in self.held.values())])
        )

    @property
    def is_still(self) -> bool:
        """Whether nothing flows: there is no head, or every way is cut off."""
        ground = self.sheet.ground
        sealed = any(z <= ground.base(x) + CLOSE for x, z in self.lowest)
        return self.drive <= 0 or (sealed and self.field.flow().value == 0)

    def warnings(self) -> list[str]:
        ground = self.sheet.ground
        if ground.bedrock and any(wall.bottom <= ground.base(wall.x) + CLOSE for wall in self.walls):
            return [
                f"A wall reaches '{ground.bedrock.name}', and is taken to stop all flow. Key it in: a gap at its "
                "foot would bring back the checks of heave and exit gradient."
            ]
        return []

    @cached_property
    def field(self) -> Confined | Spatial:
        ground, extent = self.sheet.ground, self.sheet.site.extent
        solved.require_known(ground, self.lowest)
        if ground.is_uniform and ground.layers[0].permeability is None:
            strata = tuple(Stratum(base, 1.0, 1.0) for base in ground.bases)
        else:
            strata = solved.strata(self.sheet)
        right = extent.downstream if self.axis is None else self.axis
        section = Section(self.surface, strata, (), self.walls, (), extent.upstream, right, self.round)
        if self.held and self.drive > 0:
            shares = {name: (z - self.sheet.value("tailwater")) / self.drive for name, z in self.held.items()}
            pairs = zip(strata, ground.layers, strict=True)
            strata = tuple(replace(stratum, held=shares.get(layer.name)) for stratum, layer in pairs)
            section = replace(section, strata=strata, upstream=self.sheet.value("head") / self.drive)
        if self.length is None:
            return Confined(section, self.sheet.refinement)
        return Spatial(section, self.sheet.refinement, self.length, self.middle)

    def excess(self, figure: Estimate, note: str = "") -> Quantity:
        """What a figure of the unit solution comes to under this case's head."""
        head = self.sheet["head"]
        return solved.quantity(figure, self.drive, note, 1e-4 if self.length is None else 1e-3)._replace(
            inputs={"head": head}
        )

    def shares(self, points: Line, side: int = 1) -> list[Estimate]:
        """The share of the head left at each point."""
        return self.field.heads(
            points if self.axis is None else tuple((self.folded(x), z) for x, z in points), side
        )

    def heads(self, points: Line, side: int = 1) -> list[Quantity]:
        """Above the tailwater, and NaN outside the soil."""
        return [self.excess(share) for share in self.shares(points, side)]

    def folded(self, x: float) -> float:
        """Into the half that is solved."""
        return 2 * self.axis - x if self.axis is not None and x > self.axis else x

    def flow(self) -> Quantity:
        solved.strata(self.sheet)
        if self.held and math.isinf(self._exit.end):
            raise unbounded(
                "An aquifer leaks through all of an exit that has no end. State extent.downstream."
            )
        fine, coarse = solved.finite_flow(self.field)
        sides = 2 if self.axis is not None and not (self.round or self.length) else 1
        return self.excess(Estimate(sides * fine, sides * coarse), "Under both walls." if sides == 2 else "")

    def points(self) -> dict[str, PointResult]:
        places = self.sheet.site.places
        if not places:
            return {}
        shares = replace(self, middle=True).shares(tuple(places.values()))
        heads = [self.sheet.value("tailwater") + self.drive * fine for fine, _ in shares]
        return point_results(self.sheet, places, heads)


def point_results(sheet: CaseSheet, places: dict[str, Point], heads: list[float]) -> dict[str, PointResult]:
    if outside := [name for name, head in zip(places, heads, strict=True) if math.isnan(head)]:
        raise missing(f"The point '{outside[0]}' is not in the saturated soil. Move it or remove it.")
    return {
        name: sheet.point_result(z, head) for (name, (_, z)), head in zip(places.items(), heads, strict=True)
    }
