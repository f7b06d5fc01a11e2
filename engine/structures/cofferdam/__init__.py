"""A pit between two walls, or within a round one, with or without a plug in its floor."""

import math
from collections.abc import Iterator

from ...errors import Problem
from ...geometry import Point
from ...mechanics import hand_net, heave
from ...mechanics.case_sheet import CaseSheet
from ...mechanics.scenario import Scenario
from ...site.cases import Case
from ...site.site import Site
from ..site_checks import SECTION_KEYS, ground_problems, section_problems, tailwater_problems
from ..structure import Reach
from ..walls import WALL_WORDS, wall_reach, water_tables
from . import quantities, section
from .inputs import CofferdamInputs


class Cofferdam(CofferdamInputs):
    TITLE = "Cofferdam"
    TERMS = quantities.TERMS
    WORDS = {"plug": ("none", "drained", "sealed"), **WALL_WORDS}
    RESULTS = ("seepage", "total_seepage", *hand_net.RESULTS)
    USES = SECTION_KEYS
    SOLVES = True
    REMEDIES = ("embedment", "plug.thickness", "filter.thickness")

    def define(self, sheet: CaseSheet) -> None:
        quantities.define(self, sheet)

    def scenarios(self, site: Site, case: Case) -> Iterator[Scenario]:
        if not self.sealed:
            yield from water_tables(site, case, [-1e-6, self.width + 1e-6], self.outside_bed, self.floor)

    def tips(self) -> dict[str, Point]:
        tip = self.floor - self.embedment
        return {} if self.sealed else {"the first wall": (0, tip), "the second wall": (self.width, tip)}

    def optional(self) -> tuple[str, ...]:
        return ("width", "shape", "outside_bed", "extent.*") if self.sealed else ()

    def problems(self, site: Site) -> Iterator[Problem]:
        key = "plug" if self.formation is None else "formation"
        for x in (0, self.width):
            yield from ground_problems(site, x, self.floor, key)
        yield from section_problems(site, 0, self.width)
        if not self.sealed:
            yield from tailwater_problems(site, self.floor)
        if self.floor > self.outside_bed:
            yield Problem(("structure", key), "puts the formation above the bed outside. Check both levels.")
        if self.shape == "circular" and site.extent.downstream is not None:
            yield Problem(
                ("extent", "downstream"), "has no meaning round a circular pit. State upstream alone."
            )
        if self.shape == "circular" and any(isinstance(layer.bottom, tuple) for layer in site.layers):
            yield Problem(("structure", "shape"), "circular needs level layers. Give each one bottom level.")

    def assumptions(self, site: Site) -> list[str]:
        if self.sealed:
            return [
                "The plug and its joint with the walls are watertight, so the outside head acts under it in full.",
                "The plug resists by its weight alone: no bond to the walls or piles, and no arching, is counted.",
                "The pit is not pumped out until the plug is in place.",
            ]
        shape = (
            "The pit is circular, and is solved axisymmetrically."
            if self.shape == "circular"
            else "The pit is taken as long, and solved as a plane section. That understates the gradient near "
            "corners and in a short or square pit: check those as a circular pit of the same width."
        )
        laid = [
            f"The {course.name.lower()} drains freely. It adds its weight, whole above the tailwater and "
            "submerged below, and takes none of the head. The pit is not pumped out until it is in place."
            for course in section.laid(self)
        ]
        return [
            *heave.ASSUMPTIONS,
            shape,
            "The prism ends at the centre line at most.",
            "A headwater below the bed outside is a water table that the pumping does not draw down.",
            *laid,
        ]

    def reach(self, name: str, site: Site) -> Reach:
        floor = (self.plug.top or 0) if self.plug and math.isnan(self.floor) else self.floor
        if name == "embedment":
            return wall_reach(site, [0, 0 if math.isnan(self.width) else self.width], floor)
        if name == "width":
            return Reach(0.5, 200)
        if name == "filter.width":
            return Reach(high=100 if math.isnan(self.width) else self.width / 2)
        return Reach(high=30, material=1 if math.isnan(self.width) else self.width)

    def reshapes_flow(self, name: str) -> bool:
        return name in ("embedment", "width") or (name == "plug.thickness" and self.formation is None)


TYPE = Cofferdam
