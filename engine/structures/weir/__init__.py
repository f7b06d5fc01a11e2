"""A weir or barrage: a floor with cutoffs, on pervious ground. x runs from the floor's upstream edge."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import Self

from ...errors import Key, Problem
from ...geometry import CLOSE, Point, level_at
from ...mechanics import body_loads, creep, floor_uplift, hand_net, heave, stability
from ...mechanics.case_sheet import CaseSheet
from ...mechanics.exits import Exit
from ...mechanics.floor_profile import WeirProfile, top_at
from ...mechanics.scenario import Scenario
from ...parsing.keys import replaced
from ...site.cases import Case
from ...site.site import Site
from ..site_checks import (
    SECTION_KEYS,
    aquifer_problems,
    ground_problems,
    section_problems,
    tailwater_problems,
)
from ..structure import Reach
from ..walls import WALL_WORDS, broken_skin, founded, loose_aquifers, wall_reach
from . import quantities, section
from .inputs import WeirInputs


class Weir(WeirInputs):
    TITLE = "Weir"
    ON_A_STRIP = True
    TERMS = quantities.TERMS
    WORDS = {
        **stability.WORDS,
        **WALL_WORDS,
        "floor_top": ("none", "stated"),
        "earth_load": ("none", "unlisted"),
        "ground": ("deep_and_uniform", "other"),
        "khosla_range": ("within", "outside"),
    }
    RESULTS = ("seepage", "seepage_exact", "uplift_force", *stability.RESULTS, *hand_net.RESULTS)
    HEADLINES = ("seepage", "uplift_force")
    USES = SECTION_KEYS | {"loads"}
    SOLVES = True
    REMEDIES = ("cutoffs.*.depth", "floor.thickness")

    def define(self, sheet: CaseSheet) -> None:
        quantities.define(self, sheet)

    def scenarios(self, site: Site, case: Case) -> Iterator[Scenario]:
        profile = section.profile_of(self)
        yield from loose_aquifers(site, case)
        yield from broken_skin(site.ground, -profile.blanket - 1e-6, self.upstream_bed)
        if self.uplift != "seepage" and (self.body or self.floor.upper_face):
            yield from creep.uplift_scenarios(
                site, profile.contact, f"Uplift from {floor_uplift.METHODS[self.uplift]}"
            )
        if (
            self.body
            and body_loads.plane_of(profile.slab).dip < 0
            and founded(site.ground, profile.underside) != "rock"
        ):
            yield Scenario("On the level plane through the heel, in the soil", "also", level_plane=True)

    def tips(self) -> dict[str, Point]:
        return {f"the cutoff '{pile.name}'": (pile.x, pile.tip) for pile in section.profile_of(self).piles}

    def optional(self) -> tuple[str, ...]:
        described = self.body or self.floor.upper_face
        return (
            "foundation.*",
            "body.unit_weight",
            "floor.unit_weight",
            *(() if described else ("floor.crest_at",)),
        )

    def released(self, key: Key) -> Self:
        """A cutoff at the end of the floor stays at its end."""
        weir = self
        for name, cutoff in self.cutoffs.items():
            if key == ("floor", "length") and section.x_of(self, cutoff) == self.floor.length:
                weir = replaced(weir, ("cutoffs", name, "at"), "end")
        return weir

    def problems(self, site: Site) -> Iterator[Problem]:
        floor, profile = self.floor, section.profile_of(self)
        yield from ground_problems(site, floor.length, self.downstream_bed, "downstream_bed")
        yield from section_problems(site, -profile.blanket, floor.length)
        yield from tailwater_problems(site, self.downstream_bed)
        yield from aquifer_problems(site, Exit.open(site, floor.length, self.downstream_bed, 1))
        for index, case in enumerate(site.cases):
            if case.headwater is not None and self.upstream_bed > case.headwater != case.tailwater:
                yield Problem(("cases", index, "headwater"), "is below the upstream bed. Check both levels.")
            if case.loads and not self.body:
                yield Problem(
                    ("cases", index, "loads"), "act on a body, and the weir has none. Add its outline."
                )
        for name, cutoff in self.cutoffs.items():
            if section.x_of(self, cutoff) > floor.length:
                yield Problem(
                    ("structure", "cutoffs", name, "at"), "is beyond the floor. State an x on it, or end."
                )
        for first, second in pairwise(profile.piles):
            if second.x - first.x < 1e-3:
                yield Problem(
                    ("structure", "cutoffs", second.name, "at"), f"is where '{first.name}' is. Move one."
                )
        yield from (Problem(("structure", *key), message) for key, message in self._shape_problems(profile))

    def _shape_problems(self, profile: WeirProfile) -> Iterator[tuple[Key, str]]:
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
        if self.body and not body_loads.rests_on(self.body.outline, under):
            corners = ", ".join(f"[{x:g}, {z:g}]" for x, z in under)
            yield ("body", "outline"), f"must include the floor, with its underside as the bottom: {corners}."

    def assumptions(self, site: Site) -> list[str]:
        found = [
            *heave.ASSUMPTIONS,
            creep.ASSUMPTION,
            f"Uplift is taken from {floor_uplift.METHODS[self.uplift]}.",
        ]
        if self.drains:
            found.append(
                "The drains keep their efficiency. They relieve uplift alone, and nothing once the heel lifts."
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

    def reach(self, name: str, site: Site) -> Reach:
        if name.startswith("cutoffs."):
            x = section.x_of(self, self.cutoffs[name.removeprefix("cutoffs.").removesuffix(".depth")])
            top = top_at(self.floor.lower_face, x)
            return wall_reach(site, [x], self.downstream_bed if math.isnan(top) else top)
        if name == "floor.length":
            fixed = [
                c.at for c in self.cutoffs.values() if isinstance(c.at, float) and c.at != self.floor.length
            ]
            lines = (*self.floor.lower_face, *(self.floor.upper_face or ()))
            return Reach(max(0.5, *fixed, *(x for x, _ in lines), self.floor.crest_at or 0) + 0.01, 500)
        if name in ("blanket.length", "filter.width"):
            return Reach(0, 500)
        pervious = self.downstream_bed - site.ground.base(0)
        spread = 1 if name != "floor.thickness" or math.isnan(self.floor.length) else self.floor.length
        return Reach(high=min(10, 0.9 * pervious), material=spread)

    def reshapes_flow(self, name: str) -> bool:
        return not name.startswith("filter.") and (name != "floor.thickness" or self.floor.underside is None)


TYPE = Weir
