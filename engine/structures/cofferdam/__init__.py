"""A pit between two walls, or within a round one, with or without a plug in its floor."""

from collections.abc import Iterator

from ...analysis.analysis import Analysis
from ...analysis.vocabulary import vocabulary_of
from ...errors import Problem
from ...figures import Figure, Window
from ...mechanics.ground import heave
from ...section.section import Section
from ...site.cases import Case
from ...site.ground import Ground
from ...site.site import Site
from ...site.soils import Layer
from ..cuts import PUMPED
from ..site_checks import (
    SECTION_KEYS,
    ground_problems,
    pumping_problems,
    section_problems,
)
from . import drawing
from .inputs import CofferdamInputs
from .section import section_of
from .sizing import CofferdamGuide


class Cofferdam(CofferdamInputs):
    TITLE = "Cofferdam"
    VOCABULARY = vocabulary_of("wall", "pit")
    USES = SECTION_KEYS

    def ground(self, layers: tuple[Layer, ...]) -> Ground:
        return Ground(layers, self.outside_bed, exit=(0, self.floor))

    def section(self, site: Site, case: Case) -> Section:
        return section_of(self, site, case)

    def drawings(self, analysis: Analysis, window: Window | None) -> list[Figure]:
        return [drawing.cross_section(self, analysis, window), *drawing.pile_plan(self)]

    def optional(self) -> tuple[str, ...]:
        if not self.sealed:
            return ("surcharge", "filter.grading.*")
        without_flow = ("surcharge", "outside_bed", "blanket.length", "pumping", "extent.*")
        return without_flow if self.piles else (*without_flow, "width")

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
        found = [
            *heave.ASSUMPTIONS,
            shape,
            "The prism ends at the centre line at most.",
            "A headwater below the bed outside is a water table that the pumping does not draw down.",
        ]
        if any((case.tailwater or 0) < self.floor for case in site.cases):
            found.append(PUMPED)
        if self.blanket:
            found.append("The blanket lets no water through, and is sealed to the walls.")
        if self.plug or self.filter:
            found.append(
                f"The {'plug' if self.plug else 'filter'} drains freely. It adds its weight, whole above the tailwater "
                "and submerged below, and takes none of the head. The pit is not pumped out until it is in place."
            )
        return found


TYPE = Cofferdam
GUIDE = CofferdamGuide
