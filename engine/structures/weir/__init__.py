"""A weir or barrage: a floor with cutoffs, on pervious ground. x runs from the floor's upstream edge."""

import math
from collections.abc import Iterator
from itertools import pairwise

from ...analysis.analysis import Analysis
from ...analysis.vocabulary import vocabulary_of
from ...errors import Problem
from ...figures import Figure, Window
from ...geometry import CLOSE, Line, level_at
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
        patterns = [
            "foundation.*",
            "body.unit_weight",
            "floor.unit_weight",
            "drains.grading.*",
            "filter.grading.*",
        ]
        if not (self.body or self.floor.upper_face):
            patterns.append("floor.crest_at")
        return tuple(patterns)

    def problems(self, site: Site) -> Iterator[Problem]:
        floor, profile = self.floor, profile_of(self)
        yield from ground_problems(site, floor.length, self.downstream_bed, "downstream_bed")
        yield from section_problems(site, -profile.blanket, floor.length)
        yield from tailwater_problems(site, self.downstream_bed)
        yield from aquifer_problems(site, floor.length, self.downstream_bed)
        yield from self._case_problems(site)
        yield from self._cutoff_problems(profile)
        yield from self._floor_problems(profile.underside)
        yield from self._position_problems()
        yield from self._body_problems(profile.underside)

    def _case_problems(self, site: Site) -> Iterator[Problem]:
        for index, case in enumerate(site.cases):
            is_below_bed = case.headwater is not None and case.headwater < self.upstream_bed
            if is_below_bed and case.headwater != case.tailwater:
                yield Problem(("cases", index, "headwater"), "is below the upstream bed. Check both levels.")
            if case.loads and not self.body:
                yield Problem(
                    ("cases", index, "loads"), "act on a body, but the weir has none. Add body.outline."
                )

    def _cutoff_problems(self, profile: FloorProfile) -> Iterator[Problem]:
        for name, cutoff in self.cutoffs.items():
            if x_of(self, cutoff) > self.floor.length:
                yield Problem(
                    ("structure", "cutoffs", name, "at"),
                    "is beyond the floor. Specify an x on the floor, or write 'end'.",
                )
        for first, second in pairwise(profile.piles):
            if second.x - first.x < 1e-3:
                yield Problem(
                    ("structure", "cutoffs", second.name, "at"),
                    f"is at the same place as the cutoff '{first.name}'. Move one of them.",
                )

    def _floor_problems(self, underside: Line) -> Iterator[Problem]:
        floor, top = self.floor, self.floor.upper_face
        if underside[0][1] > self.upstream_bed + CLOSE or underside[-1][1] > self.downstream_bed + CLOSE:
            yield Problem(
                ("structure", "floor", "underside"),
                "is above the bed at an end of the floor. Check the levels.",
            )
        faces = (floor.lower_face, top or ())
        if any(len(face) > 1 and face[-1][0] > floor.length + 1e-6 for face in faces):
            yield Problem(
                ("structure", "floor", "length"),
                "is shorter than the floor's own profile. Check the x of the profile's last point.",
            )
        if top and _dips_below(top, underside, floor.length):
            yield Problem(("structure", "floor", "top"), "is below the underside. Check both levels.")

    def _position_problems(self) -> Iterator[Problem]:
        """The crest and the drains must be within the length of the floor."""
        floor = self.floor
        advice = "Specify an x between the two ends of the floor."
        if floor.crest_at is not None and (floor.crest_at < 0 or floor.crest_at >= floor.length):
            yield Problem(("structure", "floor", "crest_at"), f"is not on the floor. {advice}")
        if self.drains and self.drains.at >= floor.length:
            yield Problem(("structure", "drains", "at"), f"is not under the floor. {advice}")

    def _body_problems(self, underside: Line) -> Iterator[Problem]:
        if not self.body or rests_on(self.body.outline, underside):
            return
        if math.isnan(self.floor.length):
            yield Problem(
                ("structure", "floor", "length"),
                "cannot be auto, because body.outline includes the floor and so fixes its length. "
                "Specify the length, or remove the body while you size the floor.",
            )
            return
        corners = ", ".join(f"[{x:g}, {z:g}]" for x, z in underside)
        yield Problem(
            ("structure", "body", "outline"),
            f"must include the floor, with its underside as the bottom: {corners}.",
        )

    def assumptions(self, site: Site) -> list[str]:
        found = [
            *heave.ASSUMPTIONS,
            creep.ASSUMPTION,
            f"Uplift is taken from {METHOD_TITLES[self.uplift]}.",
        ]
        if self.drains:
            found.append(
                "The drains keep their efficiency. They only reduce uplift, and give no relief once the heel lifts. "
                "Water leaves through them, so the line of creep ends there unless their grading retains the soil."
            )
        if self.blanket:
            found.append("The blanket is watertight, is sealed to the floor, and lies on the upstream bed.")
        if self.filter:
            found += self.filter.assumptions()
        if self.body:
            found.append(
                "The body and its floor act as one rigid block. Upstream of the crest, still water stands at the "
                "headwater level, as if held by a gate. Downstream, it stands at the tailwater level. "
                "Earth, silt, ice and wave "
                "pressures, and forces on the cutoffs, are left out unless listed as loads. Weights and uplift act "
                "at the centroids of their areas. Where the heel lifts, the headwater fills the gap."
            )
        return found


def _dips_below(top: Line, underside: Line, length: float) -> bool:
    """Whether the top of a floor is below its underside, on either side of any corner."""
    for x, _ in (*top, *underside):
        if not 0 <= x <= length:
            continue
        for side in (-1, 1):
            if level_at(top, x, side) < level_at(underside, x, side) - CLOSE:
                return True
    return False


TYPE = Weir
GUIDE = WeirGuide
