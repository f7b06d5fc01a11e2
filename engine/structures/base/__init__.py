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
    RESULTS = stability.RESULTS
    USES = frozenset({"loads"})

    def define(self, sheet: CaseSheet) -> None:
        quantities.define(self, sheet)

    def problems(self, site: Site) -> Iterator[Problem]:
        for index, case in enumerate(site.cases):
            if not case.loads:
                yield Problem(("cases", index, "loads"), "is missing. List the loads on the base.")

    def assumptions(self, site: Site) -> list[str]:
        return [
            "The base is rigid and rectangular, and the loads are symmetric across its width.",
            "The listed loads are all that act: no self-weight, water or uplift is added to them.",
            "Contact pressure varies linearly, and the soil takes no tension.",
        ]

    def reach(self, name: str, site: Site) -> Reach:
        return Reach(high=200)

    def water_range(self, sheet: CaseSheet) -> None:
        return None


TYPE = Base
