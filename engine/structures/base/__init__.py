"""Any rectangular base, under loads that the user lists."""

from collections.abc import Iterator

from ...analysis.analysis import Analysis
from ...analysis.vocabulary import vocabulary_of
from ...errors import Problem
from ...figures import Figure, Window
from ...section.section import Section
from ...site.cases import Case
from ...site.site import Site
from . import drawing
from .inputs import BaseInputs
from .section import section_of
from .sizing import BaseGuide


class Base(BaseInputs):
    TITLE = "Rectangular base"
    VOCABULARY = vocabulary_of("base")
    USES = frozenset({"loads", "optional headwater", "optional tailwater"})

    def section(self, site: Site, case: Case) -> Section:
        return section_of(self, site, case)

    def drawings(self, analysis: Analysis, window: Window | None) -> list[Figure]:
        return drawing.loads(self, analysis)

    def optional(self) -> tuple[str, ...]:
        return ("foundation.*",)

    def problems(self, site: Site) -> Iterator[Problem]:
        for index, case in enumerate(site.cases):
            if not case.loads:
                yield Problem(("cases", index, "loads"), "is missing. List the loads on the base.")
            if (case.headwater is None) != (case.tailwater is None):
                key = "tailwater" if case.tailwater is None else "headwater"
                yield Problem(
                    ("cases", index, key),
                    "is missing. Specify both water levels, measured from the underside. Use 0 for a dry side.",
                )

    def assumptions(self, site: Site) -> list[str]:
        if any(case.headwater is not None for case in site.cases):
            loading = (
                "Water levels are measured from the underside. They add uplift, and still-water pressure over the "
                "full depth at each end. The self-weight, and any water on top, must be among the listed loads."
            )
        else:
            loading = (
                "Only the listed loads act: no self-weight, water or uplift is added to them. A listed "
                "uplift does not change if the base lifts."
            )
        return [
            "The base is rigid and rectangular, and the loads are symmetric across its width.",
            loading,
            "Contact pressure varies linearly, and the soil takes no tension.",
        ]


TYPE = Base
GUIDE = BaseGuide
