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

_SHAPE_ASSUMPTIONS = {
    "circular": "The pit is circular, and is solved axisymmetrically.",
    "rectangular": "The pit is solved in three dimensions. The exit gradient, the cover and the prisms are checked "
    "at a corner, where a prism is D/2 by D/2 in plan. Named points are on the section through the middle.",
    "long": "The pit is taken as long, and solved as a plane section. That understates the gradient near "
    "corners and in a short or square pit. To check those, describe the pit as rectangular.",
}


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
        blanket = self.blanket.length if self.blanket else 0
        key = "plug" if self.formation is None else "formation"
        for x in (0, self.width):
            yield from ground_problems(site, x, self.floor, key)
        yield from section_problems(site, -blanket, self.width + blanket)
        if not self.sealed or self.over_dig:
            # The water level inside a sealed pit does not matter here, so its cases are left out.
            pumped = site._replace(cases=()) if self.sealed else site
            yield from pumping_problems(
                pumped, (0, self.width), self.floor, self.embedment, self.over_dig or 0
            )
        if self.floor > self.outside_bed:
            yield Problem(("structure", key), "puts the formation above the bed outside. Check both levels.")
        yield from self._plan_problems(site)
        yield from self._pile_problems()

    def _plan_problems(self, site: Site) -> Iterator[Problem]:
        if self.shape != "long":
            if site.extent.downstream is not None:
                yield Problem(
                    ("extent", "downstream"),
                    f"does not apply to a {self.shape} pit. Specify only the upstream extent.",
                )
            if any(isinstance(layer.bottom, tuple) for layer in site.layers):
                yield Problem(
                    ("structure", "shape"),
                    f"a {self.shape} pit needs level layers. Give each layer a single bottom level.",
                )
        if self.length is not None and self.length < self.width:
            yield Problem(
                ("structure", "length"), "is less than the width. Specify the longer side as the length."
            )

    def _pile_problems(self) -> Iterator[Problem]:
        piles = self.piles
        if not piles:
            return
        if self.shape == "long":
            yield Problem(
                ("structure", "plug", "piles"),
                "are counted over the whole pit, so its plan must be known. "
                "Specify shape: rectangular with a length, or shape: circular.",
            )
        elif piles.count * piles.breadth**2 >= self.area or piles.breadth >= self.width:
            yield Problem(
                ("structure", "plug", "piles", "count"),
                "is more than can fit in the pit. Check the number of piles and their size.",
            )

    def assumptions(self, site: Site) -> list[str]:
        if self.sealed:
            return self._sealed_assumptions()
        found = [
            *heave.ASSUMPTIONS,
            _SHAPE_ASSUMPTIONS[self.shape],
            "The prism does not extend past the centre line of the pit.",
            "A headwater below the bed outside is taken as a water table, which the pumping does not lower.",
        ]
        if any((case.tailwater or 0) < self.floor for case in site.cases):
            found.append(PUMPED)
        if self.blanket:
            found.append("The blanket lets no water through, and is sealed to the walls.")
        if self.plug or self.filter:
            lining = "plug" if self.plug else "filter"
            found.append(
                f"The {lining} drains freely, so no head is lost across it. It adds its full weight above the "
                "tailwater, and its submerged weight below. The pit is not pumped out until it is in place."
            )
        return found

    def _sealed_assumptions(self) -> list[str]:
        if self.piles:
            resistance = (
                "The piles are spread evenly. Each resists the lesser of its bond to the plug and its pull-out "
                "capacity. Areas are gross. No bond to the walls is counted."
            )
        else:
            resistance = (
                "The plug resists by its weight alone. No arching, or bond to walls or piles, is counted."
            )
        return [
            "The plug and its joint with the walls are watertight, so the full outside head acts under it.",
            resistance,
            "The pit is not pumped out until the plug is in place.",
        ]


TYPE = Cofferdam
GUIDE = CofferdamGuide
