"""A weir or barrage: a floor with cutoffs, on pervious ground. x runs from the floor's upstream edge."""

from collections.abc import Iterator
from itertools import pairwise

from ...analysis.analysis import Analysis
from ...analysis.vocabulary import vocabulary_of
from ...errors import Key, Problem
from ...figures import Figure, Window
from ...geometry import CLOSE, level_at
from ...mechanics.ground import heave
from ...mechanics.piping import creep
from ...section.body import rests_on
from ...section.floor import METHOD_TITLES, FloorProfile
from ...section.section import Section
from ...site.cases import Case
from ...site.ground import Ground
from ...site.site import Site
from ...site.soils import Layer
from ..site_checks import (
    SECTION_KEYS,
    aquifer_problems,
    ground_problems,
    section_problems,
    tailwater_problems,
)
from . import drawing
from .inputs import WeirInputs
from .section import profile_of, section_of, x_of
from .sizing import WeirGuide


class Weir(WeirInputs):
    TITLE = "Weir"
    VOCABULARY = vocabulary_of("floor", "gravity_floor", "base")
    USES = SECTION_KEYS | {"loads"}

    def ground(self, layers: tuple[Layer, ...]) -> Ground:
        return Ground(
            layers, max(self.upstream_bed, self.downstream_bed), exit=(self.floor.length, self.downstream_bed)
        )

    def section(self, site: Site, case: Case) -> Section:
        return section_of(self, site, case)

    def drawings(self, analysis: Analysis, window: Window | None) -> list[Figure]:
        return [drawing.cross_section(analysis, window)]

    def optional(self) -> tuple[str, ...]:
        described = self.body or self.floor.upper_face
        return (
            "foundation.*",
            "body.unit_weight",
            "floor.unit_weight",
            "drains.grading.*",
            "filter.grading.*",
            *(() if described else ("floor.crest_at",)),
        )

    def problems(self, site: Site) -> Iterator[Problem]:
        floor, profile = self.floor, profile_of(self)
        yield from ground_problems(site, floor.length, self.downstream_bed, "downstream_bed")
        yield from section_problems(site, -profile.blanket, floor.length)
        yield from tailwater_problems(site, self.downstream_bed)
        yield from aquifer_problems(site, floor.length, self.downstream_bed)
        for index, case in enumerate(site.cases):
            if case.headwater is not None and self.upstream_bed > case.headwater != case.tailwater:
                yield Problem(("cases", index, "headwater"), "is below the upstream bed. Check both levels.")
            if case.loads and not self.body:
                yield Problem(
                    ("cases", index, "loads"), "act on a body, and the weir has none. Add its outline."
                )
        for name, cutoff in self.cutoffs.items():
            if x_of(self, cutoff) > floor.length:
                yield Problem(
                    ("structure", "cutoffs", name, "at"), "is beyond the floor. State an x on it, or end."
                )
        for first, second in pairwise(profile.piles):
            if second.x - first.x < 1e-3:
                yield Problem(
                    ("structure", "cutoffs", second.name, "at"), f"is where '{first.name}' is. Move one."
                )
        yield from (Problem(("structure", *key), message) for key, message in self._shape_problems(profile))

    def _shape_problems(self, profile: FloorProfile) -> Iterator[tuple[Key, str]]:
        floor, under = self.floor, profile.underside
        if under[0][1] > self.upstream_bed + CLOSE or under[-1][1] > self.downstream_bed + CLOSE:
            yield ("floor", "underside"), "is above the bed at an end of the floor. Check the levels."
        if any(
            len(line) > 1 and line[-1][0] > floor.length + 1e-6
            for line in (floor.lower_face, floor.upper_face or ())
        ):
            yield ("floor", "length"), "is shorter than the floor's own profile. Check the last point's x."
        if top := floor.upper_face:
            xs = [x for x, _ in (*top, *under) if 0 <= x <= floor.length]
            if any(level_at(top, x, side) < level_at(under, x, side) - CLOSE for x in xs for side in (-1, 1)):
                yield ("floor", "top"), "is below the underside. Check both."
        if floor.crest_at is not None and (floor.crest_at < 0 or floor.crest_at >= floor.length):
            yield ("floor", "crest_at"), "is not on the floor. State an x short of its downstream end."
        if self.drains and self.drains.at >= floor.length:
            yield ("drains", "at"), "is not under the floor. State an x short of its downstream end."
        if self.body and not rests_on(self.body.outline, under):
            corners = ", ".join(f"[{x:g}, {z:g}]" for x, z in under)
            yield ("body", "outline"), f"must include the floor, with its underside as the bottom: {corners}."

    def assumptions(self, site: Site) -> list[str]:
        found = [
            *heave.ASSUMPTIONS,
            creep.ASSUMPTION,
            f"Uplift is taken from {METHOD_TITLES[self.uplift]}.",
        ]
        if self.drains:
            found.append(
                "The drains keep their efficiency. They relieve uplift alone, and nothing once the heel lifts. "
                "They are an outlet, so the line of creep ends at them unless their grading holds the soil."
            )
        if self.blanket:
            found.append("The blanket is watertight, is sealed to the floor, and lies on the upstream bed.")
        if self.filter:
            found += self.filter.assumptions()
        if self.body:
            found.append(
                "The body and its floor act as one rigid block. Still water stands at the headwater up to the "
                "crest, as if a gate held it there, and at the tailwater beyond. Earth, silt, ice and wave "
                "pressures, and forces on the cutoffs, are left out unless listed as loads. Weights and uplift act "
                "at the centroids of their areas. Where the heel lifts, the headwater fills the gap."
            )
        return found


TYPE = Weir
GUIDE = WeirGuide
