"""One row of sheet piles, with the bed level or stepped across it."""

from collections.abc import Iterator
from typing import Self

from ...errors import Problem
from ...geometry import Point
from ...mechanics import basal_heave, hand_net, heave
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
from ..structure import Reach
from ..walls import PUMPED, WALL_WORDS, broken_skin, loose_aquifers, wall_reach, water_tables
from . import quantities, section
from .inputs import SheetPileInputs


class SheetPile(SheetPileInputs):
    TITLE = "Sheet pile wall"
    TERMS = quantities.TERMS
    WORDS = WALL_WORDS | basal_heave.WORDS
    RESULTS = ("seepage", "seepage_exact", "exit_gradient_exact", *hand_net.RESULTS)
    USES = SECTION_KEYS
    SOLVES = True
    REMEDIES = ("embedment", "filter.thickness", "filter.width")

    def define(self, sheet: CaseSheet) -> None:
        quantities.define(self, sheet)

    def scenarios(self, site: Site, case: Case) -> Iterator[Scenario]:
        yield from water_tables(site, case, [-1e-6], self.upstream_bed, section.exit_of(self, site, case))
        yield from loose_aquifers(site, case)
        yield from broken_skin(site.ground, -1e-6, self.upstream_bed)

    def over_dug(self, case: Case) -> tuple[Self, Case] | None:
        if not (by := self.over_dig):
            return None
        lower = {
            "downstream_bed": self.downstream_bed - by,
            "embedment": self.embedment - by,
            "over_dig": None,
        }
        return self.model_copy(update=lower), pumped_down(case, self.downstream_bed, by)

    def optional(self) -> tuple[str, ...]:
        return ("surcharge",)

    def tips(self) -> dict[str, Point]:
        return {"the wall": (0, self.downstream_bed - self.embedment)}

    def problems(self, site: Site) -> Iterator[Problem]:
        yield from ground_problems(site, 1e-6, self.downstream_bed, "downstream_bed")
        yield from section_problems(site, 0, 0)
        yield from pumping_problems(site, (1e-6,), self.downstream_bed, self.embedment, self.over_dig or 0)
        if self.downstream_bed - self.embedment >= self.upstream_bed:
            yield Problem(("structure", "embedment"), "leaves the tip above the upstream bed. Deepen it.")

    def assumptions(self, site: Site) -> list[str]:
        return [
            *heave.ASSUMPTIONS,
            "The wall is long and straight, and has no thickness.",
            "A headwater below the upstream bed is a water table that the seepage does not draw down.",
            *[PUMPED] * any((case.tailwater or 0) < self.downstream_bed for case in site.cases),
            *(self.filter.assumptions() if self.filter else []),
        ]

    def reach(self, name: str, site: Site) -> Reach:
        if name == "embedment":
            return wall_reach(site, [0], self.downstream_bed)
        return Reach(high=500 if name == "filter.width" else 10)

    def reshapes_flow(self, name: str) -> bool:
        return name == "embedment"


TYPE = SheetPile
