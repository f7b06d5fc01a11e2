"""Any rectangular base, under loads that the user lists."""

from collections.abc import Iterator

from ...errors import Problem
from ...mechanics import stability
from ...mechanics.case_sheet import CaseSheet
from ...site.site import Site
from ..structure import Reach
from . import quantities
from .inputs import BaseInputs


class Base(BaseInputs):
    TITLE = "Rectangular base"
    TERMS = quantities.TERMS
    WORDS = stability.WORDS
    RESULTS = stability.RESULTS
    USES = frozenset({"loads", "optional headwater", "optional tailwater"})
    MAY_FLOOD = True

    def define(self, sheet: CaseSheet) -> None:
        quantities.define(self, sheet)

    def problems(self, site: Site) -> Iterator[Problem]:
        for index, case in enumerate(site.cases):
            if not case.loads:
                yield Problem(("cases", index, "loads"), "is missing. List the loads on the base.")
            if (case.headwater is None) != (case.tailwater is None):
                key = "tailwater" if case.tailwater is None else "headwater"
                yield Problem(
                    ("cases", index, key), "is missing. State both levels, from the underside; 0 is dry."
                )

    def assumptions(self, site: Site) -> list[str]:
        return [
            "The base is rigid and rectangular, and the loads are symmetric across its width.",
            "Water levels are from the underside. They add uplift, and still water against each end to its full "
            "depth. Any weight of water on top, and the self-weight, must be among the listed loads."
            if any(case.headwater is not None for case in site.cases)
            else "The listed loads are all that act: no self-weight, water or uplift is added to them. A listed "
            "uplift stays as it is if the base lifts.",
            "Contact pressure varies linearly, and the soil takes no tension.",
        ]

    def reach(self, name: str, site: Site) -> Reach:
        return Reach(high=200)

    def water_range(self, sheet: CaseSheet) -> None:
        return None


TYPE = Base
