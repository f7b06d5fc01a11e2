"""One row of sheet piles, with the bed level or stepped across it."""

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
from ..walls import WALL_WORDS, broken_skin, wall_reach, water_tables
from . import quantities
from .inputs import SheetPileInputs


class SheetPile(SheetPileInputs):
    TITLE = "Sheet pile wall"
    TERMS = quantities.TERMS
    WORDS = WALL_WORDS
    RESULTS = ("seepage", "seepage_exact", "exit_gradient_exact", *hand_net.RESULTS)
    USES = SECTION_KEYS
    SOLVES = True
    REMEDIES = ("embedment", "filter.thickness", "filter.width")

    def define(self, sheet: CaseSheet) -> None:
        quantities.define(self, sheet)

    def scenarios(self, site: Site, case: Case) -> Iterator[Scenario]:
        yield from water_tables(site, case, [-1e-6], self.upstream_bed, self.downstream_bed)
        yield from broken_skin(site.ground, -1e-6, self.upstream_bed)

    def tips(self) -> dict[str, Point]:
        return {"the wall": (0, self.downstream_bed - self.embedment)}

    def problems(self, site: Site) -> Iterator[Problem]:
        yield from ground_problems(site, 1e-6, self.downstream_bed, "downstream_bed")
        yield from section_problems(site, 0, 0)
        yield from tailwater_problems(site, self.downstream_bed)
        if self.downstream_bed - self.embedment >= self.upstream_bed:
            yield Problem(("structure", "embedment"), "leaves the tip above the upstream bed. Deepen it.")

    def assumptions(self, site: Site) -> list[str]:
        return [
            *heave.ASSUMPTIONS,
            "The wall is long and straight, and has no thickness.",
            "A headwater below the upstream bed is a water table that the seepage does not draw down.",
            *(self.filter.assumptions() if self.filter else []),
        ]

    def reach(self, name: str, site: Site) -> Reach:
        if name == "embedment":
            return wall_reach(site, [0], self.downstream_bed)
        return Reach(high=500 if name == "filter.width" else 10)

    def reshapes_flow(self, name: str) -> bool:
        return name == "embedment"


TYPE = SheetPile
