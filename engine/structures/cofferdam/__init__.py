"""A pit between two walls, or within a round one, with or without a plug in its floor."""

import math
from collections.abc import Iterator
from typing import Self

from ...errors import Problem
from ...formulas.defaults import default
from ...geometry import Point
from ...mechanics import basal_heave, corner, hand_net, heave, piled_seal
from ...mechanics.case_sheet import CaseSheet
from ...mechanics.scenario import Scenario
from ...site.cases import Case
from ...site.site import Site
from ..cuts import pumped_down
from ..site_checks import (
    SECTION_KEYS,
    ground_problems,
    pumping_problems,
    section_problems,
)
from ..structure import Alternative, Reach
from ..walls import PUMPED, WALL_WORDS, loose_aquifers, wall_reach, water_tables
from . import quantities, remedies, section
from .inputs import CofferdamInputs


class Cofferdam(CofferdamInputs):
    TITLE = "Cofferdam"
    TERMS = quantities.TERMS
    WORDS = {"plug": ("none", "drained", "sealed"), **WALL_WORDS, **piled_seal.WORDS, **basal_heave.WORDS}
    RESULTS = ("seepage", "total_seepage", *corner.TERMS, *hand_net.RESULTS)
    USES = SECTION_KEYS
    SOLVES = True
    REMEDIES = ("embedment", "plug.thickness", "plug.piles.count", "plug.piles.length", "filter.thickness")

    def define(self, sheet: CaseSheet) -> None:
        quantities.define(self, sheet)

    def scenarios(self, site: Site, case: Case) -> Iterator[Scenario]:
        if not self.sealed:
            exit = section.exits(self, site, case)[0]
            yield from water_tables(site, case, [-1e-6, self.width + 1e-6], self.outside_bed, exit)
            yield from loose_aquifers(site, case)

    def over_dug(self, case: Case) -> tuple[Self, Case] | None:
        """A plug is laid on the lower floor, and is no thicker for it."""
        if not (by := self.over_dig):
            return None
        plug = self.plug and self.plug.model_copy(update={"top": None})
        lower = {
            "formation": self.floor - by,
            "embedment": self.embedment - by,
            "plug": plug,
            "over_dig": None,
        }
        return self.model_copy(update=lower), pumped_down(
            case, self.floor + (plug.thickness if plug and self.sealed else 0), by
        )

    def stand_in(self) -> Self | None:
        return (
            self.model_copy(update={"shape": "long", "length": None})
            if self.length and not self.sealed
            else None
        )

    def alternatives(self, site: Site) -> Iterator[Alternative]:
        return remedies.alternatives(self, site)

    def tips(self) -> dict[str, Point]:
        tip = self.floor - self.embedment
        return {} if self.sealed else {"the first wall": (0, tip), "the second wall": (self.width, tip)}

    def optional(self) -> tuple[str, ...]:
        idle = (
            "blanket.length",
            "pumping",
            "extent.*",
            *(() if self.piles else ("width",)),
        )
        return ("surcharge", *(("outside_bed", *idle) if self.sealed else ()))

    def problems(self, site: Site) -> Iterator[Problem]:
        reach = self.blanket.length if self.blanket else 0
        key = "plug" if self.formation is None else "formation"
        for x in (0, self.width):
            yield from ground_problems(site, x, self.floor, key)
        yield from section_problems(site, -reach, self.width + reach)
        if not self.sealed or self.over_dig:
            pumped = site._replace(cases=()) if self.sealed else site
            yield from pumping_problems(
                pumped, (0, self.width), self.floor, self.embedment, self.over_dig or 0
            )
        if self.floor > self.outside_bed:
            yield Problem(("structure", key), "puts the formation above the bed outside. Check both levels.")
        if self.shape != "long" and site.extent.downstream is not None:
            yield Problem(
                ("extent", "downstream"), f"has no meaning round a {self.shape} pit. State upstream alone."
            )
        if self.shape != "long" and any(isinstance(layer.bottom, tuple) for layer in site.layers):
            yield Problem(
                ("structure", "shape"), f"{self.shape} needs level layers. Give each one bottom level."
            )
        if self.length is not None and self.length < self.width:
            yield Problem(
                ("structure", "length"), "is less than the width. State the longer side as the length."
            )
        if self.piles and self.shape == "long":
            message = "are counted over the whole pit. State shape: rectangular and its length, or circular."
            yield Problem(("structure", "plug", "piles"), message)
        elif self.piles and (
            self.piles.count * self.piles.breadth**2 >= self.area or self.piles.breadth >= self.width
        ):
            yield Problem(
                ("structure", "plug", "piles", "count"),
                "is more than can fit in the pit. Check it, and their size.",
            )

    def assumptions(self, site: Site) -> list[str]:
        if self.sealed:
            return [
                "The plug and its joint with the walls are watertight, so the outside head acts under it in full.",
                "The piles are spread evenly, and each holds the lesser of its bond and its pull-out. Areas are gross. "
                "No bond to the walls is counted."
                if self.piles
                else "The plug resists by its weight alone: no bond to the walls or piles, and no arching, is counted.",
                "The pit is not pumped out until the plug is in place.",
            ]
        shape = {
            "circular": "The pit is circular, and is solved axisymmetrically.",
            "rectangular": "The pit is solved in three dimensions. Gradient, cover and prisms are those "
            "of a corner, where a prism is D/2 by D/2 in plan. Named points are on the section through the middle.",
            "long": "The pit is taken as long, and solved as a plane section. That understates the gradient near "
            "corners and in a short or square pit. To check those, describe the pit as rectangular.",
        }[self.shape]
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
            *[PUMPED] * any((case.tailwater or 0) < self.floor for case in site.cases),
            *["The blanket lets no water through, and is sealed to the walls."] * bool(self.blanket),
            *laid,
        ]

    def reach(self, name: str, site: Site) -> Reach:
        floor = (self.plug.top or 0) if self.plug and math.isnan(self.floor) else self.floor
        if name == "embedment":
            return wall_reach(site, [0, 0 if math.isnan(self.width) else self.width], floor)
        if name == "width":
            return Reach(0.5, self.length or 200)
        if name == "blanket.length":
            return Reach(0, 200)
        if self.piles and name == "plug.piles.count":
            most = self.area / (default("pile_spacing") * self.piles.breadth) ** 2
            section = self.piles.breadth**2 * (self.piles.length or 10) / self.plan[1]
            return Reach(
                1, max(math.floor(most), 2) if most > 0 else 1000, material=section if section > 0 else 0.1
            )
        if name == "plug.piles.length":
            return Reach(1, 60)
        # Nothing is heaped higher than the water outside.
        room = max([self.outside_bed, *(case.headwater or 0 for case in site.cases)]) - self.floor
        if name == "filter.width":
            return Reach(high=100 if math.isnan(self.width) else self.width / 2)
        return Reach(
            default("least_seal") if self.piles else 0.01,
            min(room, 30) if room > 1 and name.endswith("thickness") and self.formation is not None else 30,
            material=1 if math.isnan(self.width) else self.width,
        )

    def reshapes_flow(self, name: str) -> bool:
        return name in ("embedment", "width", "blanket.length") or (
            name == "plug.thickness" and self.formation is None
        )


TYPE = Cofferdam
