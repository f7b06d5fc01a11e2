"""Uplift of a cover of soil by the water pressure under it, at the place where the cover is weakest."""

from functools import cached_property
from itertools import pairwise

from ...formulas.defaults import default
from ...formulas.quantity import Quantity, Term, irrelevant, missing
from ...formulas.sheet import Definitions
from ...geometry import CLOSE
from ...heads.interface import Head
from ...heads.sealed import NO_FLOW
from ...section.covers import covered, is_same_soil
from ...site.ground import Slice
from ...units import LENGTH, PRESSURE
from .. import actions
from ..profile import Profile, profile_on
from ..verticals import Reach
from .lifting import Lifting, Spot

TERMS = {
    "cover_weight": Term("σ_c", PRESSURE, "Total weight of the cover, per unit area"),
    "cover_pressure": Term("u_c", PRESSURE, "Water pressure under the cover", "flow"),
    "cover_water": Term(
        "u_w", PRESSURE, "Still water on the cover, subtracted from weight and pressure", otherwise="0"
    ),
    "cover_station": Term("x_w", LENGTH, "x at which the cover is weakest"),
    "cover_level": Term("z_cw", LENGTH, "Level of the cover's base there"),
}
SCREENING_TERMS = {
    "inner_cover_weight": Term("σ_c", PRESSURE, "Total weight above the weakest boundary within the cover"),
    "inner_cover_pressure": Term("u_c", PRESSURE, "Greatest possible water pressure on that boundary"),
    "inner_cover_water": Term(
        "u_w", PRESSURE, "Still water on the cover, subtracted from weight and pressure", otherwise="0"
    ),
}
ACTIONS = actions.of("cover_weight - cover_water", "cover_pressure - cover_water")


class CoverUplift(Lifting):
    def quantities(self) -> Definitions:
        found: Definitions = {
            "cover_level": lambda: Quantity(self._weakest.level),
            "cover_weight": self._weight,
            "cover_pressure": lambda: self.pore_pressure(self._weakest, _note(self._weakest)),
            "cover_water": self._standing_water,
        }
        if self.sheet.section.is_open_cut:
            note = "This assumes that the aquifer's full head reaches the boundary."
            found["inner_cover_weight"] = lambda: self.weight_above(self._weakest_unknown)
            found["inner_cover_pressure"] = lambda: self.pore_pressure(self._weakest_unknown, note)
            found["inner_cover_water"] = lambda: self._weakest_unknown.profile.standing_water(self.sheet)
        else:
            found["cover_station"] = lambda: Quantity(self._weakest.profile.x)
        return found

    def levels_to_try(self, reach: Reach, profile: Profile) -> set[float]:
        """The top of each aquifer and of each soil under a tighter one, and every change of soil in the cover above."""
        section, soils = self.sheet.section, profile.soils
        found = set(self.aquifer_tops(profile))
        if section.is_sealed and section.is_pit:
            return found
        if section.is_sealed:
            found.add(profile.ground_level)
        if len(soils) > 1:
            self.heads.require_soil_values()
        for index in covered(soils):
            if self._is_a_cover(reach, soils, index):
                found.add(soils[index].top)
        deepest = min(found, default=profile.top)
        for above, below in pairwise(soils):
            is_tight = not (above.layer.is_pervious or above.layer.is_rock)
            is_a_change = not (is_same_soil(above.layer, below.layer) or self._is_fill_on_tight_ground(below))
            if below.top > deepest and is_tight and is_a_change:
                found.add(below.top)
        return found

    def _is_a_cover(self, reach: Reach, soils: list[Slice], index: int) -> bool:
        """Whether the soils above one of them can be lifted off it."""
        if reach.kind == "floor":
            return not all(piece.layer.is_pervious for piece in soils[:index])
        if reach.kind == "slope" and soils[index].thickness < 1e-3:
            return False  # It is the very tip of a zone, and the next vertical stands for it.
        return not self._is_fill_on_tight_ground(soils[index])

    def _is_fill_on_tight_ground(self, below: Slice) -> bool:
        """Such ground brings too little water to lift an embankment's toe, so there equilibrium alone is required."""
        dam = self.sheet.section.embankment
        return dam is not None and abs(below.top - dam.base_level) <= CLOSE and not below.layer.is_pervious

    def rated(self, reach: Reach, profile: Profile, heads: dict[float, Head]) -> list[Spot]:
        """Within a cover, a level is left out if the water there is nearly still.

        A peat is so light that it would otherwise fall short of the factor of safety with no seepage at all.
        """
        spots = super().rated(reach, profile, heads)
        deepest = min((spot.level for spot in spots), default=profile.ground_level)
        if reach.kind == "exit":
            for piece in profile.soils_above(deepest):
                self.sheet.note_weight_read(piece.layer)
        return [spot for spot in spots if spot.level == deepest or not self._is_nearly_still(spot)]

    def _is_nearly_still(self, spot: Spot) -> bool:
        if spot.head.source not in ("solver", "series") or spot.reach.kind != "exit":
            return False
        (stress,) = spot.profile.least_stresses([spot.level], self.sheet)
        submerged = stress - self.sheet.water * (self.sheet.value("tailwater") - spot.level)
        return self.sheet.water * spot.head.excess < default("still_water_share") * submerged

    @cached_property
    def _spots_found(self) -> list[Spot]:
        if self.sheet.value("head") <= 0 and not self.heads.acting_aquifers:
            return []
        return self.every_spot()

    @cached_property
    def _weakest(self) -> Spot:
        spots = [spot for spot in self._spots_found if spot.head.source != "unknown"]
        if spots:
            return self.weakest(spots)
        if "cover_pressure" in self.sheet.given:
            raise missing(
                "cover_pressure is given, but no cover is found for it to act on. Give cover_weight too."
            )
        if self.sheet.section.is_sealed and self.sheet.section.is_pit:
            raise irrelevant(NO_FLOW)
        if self.sheet.value("head") <= 0:
            raise irrelevant("No head in the ground is higher than the water level at the surface.")
        raise irrelevant("No less permeable layer covers a more permeable one that is under excess head.")

    @cached_property
    def _weakest_unknown(self) -> Spot:
        """Within a cover that lacks a k, each boundary is screened under the whole head."""
        spots = [spot for spot in self._spots_found if spot.head.source == "unknown"]
        if not spots:
            raise irrelevant("No boundary within the cover has an unknown pressure.")
        return self.weakest(spots)

    def _weight(self) -> Quantity:
        place = ["cover_level"] if self.sheet.section.is_open_cut else ["cover_station", "cover_level"]
        return self.weight_above(self._weakest)._replace(inputs=self.sheet.need(*place))

    def _standing_water(self) -> Quantity:
        if self.sheet.given.keys() >= {"cover_weight", "cover_pressure"}:
            exit = self.heads.exits[0]
            return profile_on(exit, exit.x, self.sheet).standing_water(self.sheet)
        return self._weakest.profile.standing_water(self.sheet)


def _note(spot: Spot) -> str:
    if spot.head.source == "seal":
        return (
            "Nothing flows under a sealed slab, so the head under it is the highest of any layer that "
            "reaches it."
        )
    above = spot.profile.soils_above(spot.level)
    if not above:
        return (
            f"The floor is dug into '{spot.profile.soils[0].layer.name}', which is water-bearing and does "
            "not act as a cover."
        )
    whose = {"solver": "the solver's", "aquifer": "the aquifer's", "series": "that of flow in series"}
    return (
        f"Under '{above[-1].layer.name}', where the cover is weakest. The total head is "
        f"{whose[spot.head.source]}."
    )
