"""A straight drop spillway. Levels are measured from the top of the apron, and x from its upstream edge."""

from collections.abc import Iterator
from functools import cache

from ...analysis.analysis import Analysis
from ...errors import Problem, suggestion
from ...figures import Figure, Window
from ...mechanics.piping import creep
from ...parsing.spelling import slug
from ...section.section import Section
from ...site.cases import Case
from ...site.site import Site
from ..site_checks import (
    aquifer_problems,
    section_problems,
)
from ..structure import Superstructure
from . import drawing
from .inputs import DropSpillwayInputs
from .section import CONDITIONS, section_of
from .sizing import DropSpillwayGuide
from .superstructure import Spillway, vocabulary

_POND = "There is no backfill: the pond stands against the headwall, and rises by 1.5 critical depths at full flow."
_BACKFILL = (
    "Backfill stands to the crest behind the headwall, and follows the top of the sidewalls over the "
    "footings, where it has its moist weight. At full flow, the water over it is 1.5 critical depths deep."
)


@cache
def _plain_case(name: str) -> Case:
    return Case.model_construct(name=name)


class DropSpillway(DropSpillwayInputs):
    TITLE = "Drop spillway"
    VOCABULARY = vocabulary()
    USES = frozenset({"layers", "loads", "points", "flow_net"})

    def section(self, site: Site, case: Case) -> Section:
        return section_of(self, site, case)

    def drawings(self, analysis: Analysis, window: Window | None) -> list[Figure]:
        return [*drawing.cross_section(self, analysis, window), *drawing.uplift(self, analysis.sheet)]

    def optional(self) -> tuple[str, ...]:
        table = "backfill.water_table", "backfill.relative_permeability", "backfill.drain"
        return (
            "foundation.*",
            "concrete.*",
            "backfill.*_weight",
            "backfill.earth_pressure_coefficient",
            *table,
        )

    def superstructure(self) -> Superstructure:
        return Spillway(self)

    def load_cases(self, site: Site) -> tuple[Case, ...]:
        own = {
            slug(case.name): case.model_copy(update={"name": slug(case.name).replace("_", " ")})
            for case in site.cases
        }
        return tuple(own.get(slug(name)) or _plain_case(name) for name in CONDITIONS)

    def problems(self, site: Site) -> Iterator[Problem]:
        for index, case in enumerate(site.cases):
            if slug(case.name) not in map(slug, CONDITIONS):
                message = f"is not one of a spillway's three load cases. {suggestion(case.name, CONDITIONS)}"
                yield Problem(("cases", index, "name"), message)
        parts = self.concrete
        taken = (parts.heel, parts.headwall_thickness, parts.sill_thickness) if parts else ()
        if sum(length or 0 for length in taken) >= self.apron_length:
            message = "leaves no room for a basin. It is the length of the whole slab, including the heel and headwall."
            yield Problem(("structure", "apron_length"), message)
        yield from aquifer_problems(site, self.apron_length, -self.apron_thickness)
        if site.points:
            yield from section_problems(site, 0, self.apron_length)

    def assumptions(self, site: Site) -> list[str]:
        found = [
            "Levels are measured from the top of the apron, and x from its upstream edge. With no flow, "
            "the basin is empty and the tailwater is at the underside of the apron.",
            "The nappe falls freely and is aerated, and the approach is subcritical. At full flow, the water behind "
            "the structure is never lower than the tailwater.",
            creep.ASSUMPTION,
            "Uplift follows the weighted creep, and acts on the whole base.",
        ]
        if self.backfill.case != "a" and self.backfill.saturation_height is None:
            berm = "a berm with a pond above it" if self.backfill.case == "c" else "backfilled"
            found.append(
                f"The approach is {berm}. This is case {self.backfill.case.upper()} of Sahoo's lecture, whose table "
                "gives the saturation line. The backfill's drain must be built as that lecture shows, and must "
                "stay clear. With a blocked drain the water would stand higher, and that is not checked."
            )
        if self.concrete and self.concrete.end_sill_height is None:
            found.append("The end sill is taken as half the critical depth in height.")
        if self.concrete:
            found += [
                _POND if self.backfill.case == "a" else _BACKFILL,
                "The base is rigid and rectangular. The headwall, cutoff and toe wall run across its full width. "
                "Extensions, longitudinal sills and wing walls add no load. The top of each sidewall slopes in a "
                "straight line from the headwall to the sill.",
                "Pressures on the cutoff and toe wall below the apron, wall friction, and the impact of the falling "
                "water are left out. Where the heel lifts, the headwater fills the gap.",
            ]
        if any(layer.saturated_weight(1) for layer in site.layers):
            found.append(
                "For heave and exit gradient, the ground at both ends is taken as level with the "
                "apron's underside, which is on the safe side. The true bed is at the top of the sill."
            )
        return found


TYPE = DropSpillway
GUIDE = DropSpillwayGuide
