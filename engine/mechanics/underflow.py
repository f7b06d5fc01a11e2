"""Confined flow under a structure: the solve, and the flow and heads that come straight from it."""

import math
from dataclasses import dataclass
from functools import cached_property

from ..formulas.quantity import Quantity, Term, missing
from ..formulas.sheet import Definitions
from ..geometry import CLOSE, Line, Point
from ..seepage.cross_section import Section, Stratum, Stretch, Wall
from ..seepage.solver import Confined, Estimate
from ..units import FLOW_PER_LENGTH
from . import solved
from .case_sheet import CaseSheet, PointResult

TERMS = {"seepage": Term("q", FLOW_PER_LENGTH, "Seepage per unit length", "flow"), **solved.TERMS}


@dataclass
class Underflow:
    sheet: CaseSheet
    surface: tuple[Stretch, ...]
    walls: tuple[Wall, ...]
    axis: float | None = None
    """The x of a plane of symmetry, or of the axis of a round pit. Only the ground upstream of it is solved."""
    round: bool = False

    def quantities(self) -> Definitions:
        return {"seepage": self.flow, **solved.statistics(lambda: self.field)}

    @property
    def lowest(self) -> list[Point]:
        """The tips, and the corners of whatever is sealed."""
        corners = [point for stretch in self.surface if stretch.kind == "sealed" for point in stretch.points]
        return [*((wall.x, wall.bottom) for wall in self.walls), *corners]

    @property
    def is_still(self) -> bool:
        """Whether nothing flows: there is no head, or every way is cut off."""
        ground = self.sheet.ground
        sealed = any(z <= ground.base(x) + CLOSE for x, z in self.lowest)
        return self.sheet.value("head") <= 0 or (sealed and self.field.flow().value == 0)

    def warnings(self) -> list[str]:
        ground = self.sheet.ground
        if ground.bedrock and any(wall.bottom <= ground.base(wall.x) + CLOSE for wall in self.walls):
            return [
                f"A wall reaches '{ground.bedrock.name}', and is taken to stop all flow. Key it in: a gap at its "
                "foot would bring back the checks of heave and exit gradient."
            ]
        return []

    @cached_property
    def field(self) -> Confined:
        ground, extent = self.sheet.ground, self.sheet.site.extent
        solved.require_known(ground, self.lowest)
        if ground.is_uniform and ground.layers[0].permeability is None:
            strata = tuple(Stratum(base, 1.0, 1.0) for base in ground.bases)
        else:
            strata = solved.strata(self.sheet)
        right = extent.downstream if self.axis is None else self.axis
        section = Section(self.surface, strata, (), self.walls, (), extent.upstream, right, self.round)
        return Confined(section, self.sheet.refinement)

    def excess(self, figure: Estimate, note: str = "") -> Quantity:
        """What a figure of the unit solution comes to under this case's head."""
        head = self.sheet["head"]
        return solved.quantity(figure, head.value, note)._replace(inputs={"head": head})

    def shares(self, points: Line, side: int = 1) -> list[Estimate]:
        """The share of the head left at each point."""
        folded = (
            points
            if self.axis is None or all(x <= self.axis for x, _ in points)
            else tuple(map(self._folded, points))
        )
        return self.field.heads(folded, side)

    def heads(self, points: Line, side: int = 1) -> list[Quantity]:
        """Above the tailwater, and NaN outside the soil."""
        return [self.excess(share) for share in self.shares(points, side)]

    def _folded(self, point: Point) -> Point:
        return (
            (2 * self.axis - point[0], point[1]) if self.axis is not None and point[0] > self.axis else point
        )

    def flow(self) -> Quantity:
        solved.strata(self.sheet)
        fine, coarse = solved.finite_flow(self.field)
        sides = 2 if self.axis is not None and not self.round else 1
        return self.excess(Estimate(sides * fine, sides * coarse), "Under both walls." if sides == 2 else "")

    def points(self) -> dict[str, PointResult]:
        places = self.sheet.site.places
        if not places:
            return {}
        tailwater, head = self.sheet.value("tailwater"), self.sheet.value("head")
        heads = [tailwater + head * fine for fine, _ in self.shares(tuple(places.values()))]
        return point_results(self.sheet, places, heads)


def point_results(sheet: CaseSheet, places: dict[str, Point], heads: list[float]) -> dict[str, PointResult]:
    if outside := [name for name, head in zip(places, heads, strict=True) if math.isnan(head)]:
        raise missing(f"The point '{outside[0]}' is not in the soil. Move it or remove it.")
    return {
        name: sheet.point_result(z, head) for (name, (_, z)), head in zip(places.items(), heads, strict=True)
    }
