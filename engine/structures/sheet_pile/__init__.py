"""One row of sheet piles, with the bed level or stepped across it."""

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
from .inputs import SheetPileInputs
from .section import section_of
from .sizing import SheetPileGuide


class SheetPile(SheetPileInputs):
    TITLE = "Sheet pile wall"
    VOCABULARY = vocabulary_of("wall")
    USES = SECTION_KEYS

    def ground(self, layers: tuple[Layer, ...]) -> Ground:
        return Ground(layers, max(self.upstream_bed, self.downstream_bed), exit=(1e-6, self.downstream_bed))

    def section(self, site: Site, case: Case) -> Section:
        return section_of(self, site, case)

    def drawings(self, analysis: Analysis, window: Window | None) -> list[Figure]:
        return [drawing.cross_section(self, analysis, window)]

    def optional(self) -> tuple[str, ...]:
        return ("surcharge", "filter.grading.*")

    def problems(self, site: Site) -> Iterator[Problem]:
        yield from ground_problems(site, 1e-6, self.downstream_bed, "downstream_bed")
        yield from section_problems(site, 0, 0)
        yield from pumping_problems(site, (1e-6,), self.downstream_bed, self.embedment, self.over_dig or 0)
        if self.downstream_bed - self.embedment >= self.upstream_bed:
            yield Problem(
                ("structure", "embedment"), "leaves the tip above the upstream bed. Deepen the wall."
            )

    def assumptions(self, site: Site) -> list[str]:
        found = [
            *heave.ASSUMPTIONS,
            "The wall is long and straight, and has no thickness.",
            "A headwater below the upstream bed is taken as a water table, which the seepage does not lower.",
        ]
        if any((case.tailwater or 0) < self.downstream_bed for case in site.cases):
            found.append(PUMPED)
        if self.filter:
            found += self.filter.assumptions()
        return found


TYPE = SheetPile
GUIDE = SheetPileGuide
