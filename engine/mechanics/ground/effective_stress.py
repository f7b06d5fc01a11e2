"""The point, at any depth in any soil, at which the water pressure comes nearest to the total stress.

The other checks look at prisms, at the surface and at layer boundaries. This one makes sure that the effective
stress does not vanish between them.
"""

from functools import cached_property

from ...formulas.defaults import default
from ...formulas.quantity import Quantity, Term, irrelevant
from ...formulas.sheet import Definitions
from ...heads.confined import ConfinedHeads
from ...units import LENGTH, PRESSURE
from ..profile import Profile
from ..verticals import Reach
from .lifting import Lifting, Spot

TERMS = {
    "quick_station": Term("x_q", LENGTH, "x at which the ground is closest to a quick condition"),
    "quick_level": Term("z_q", LENGTH, "Level of that point"),
    "quick_total_stress": Term("σ_q", PRESSURE, "Total stress at that point"),
    "quick_pore_pressure": Term("u_q", PRESSURE, "Water pressure at that point", "flow"),
    "quick_standing_water": Term(
        "u_w", PRESSURE, "Still water above that point, subtracted from stress and pressure", otherwise="0"
    ),
}

_DEPTHS = tuple(0.05 * 1.4**step for step in range(25))
"""In m. They are closer together near the surface, where the ratio changes fastest."""


class EffectiveStress(Lifting):
    def quantities(self) -> Definitions:
        note = "The total head comes from the solver, or from the level in an aquifer."
        return {
            "quick_station": lambda: Quantity(self._weakest.profile.x),
            "quick_level": lambda: Quantity(self._weakest.level),
            "quick_total_stress": self._total_stress,
            "quick_pore_pressure": lambda: self.pore_pressure(self._weakest, note),
            "quick_standing_water": lambda: self._weakest.profile.standing_water(self.sheet),
        }

    def _total_stress(self) -> Quantity:
        return self.weight_above(self._weakest)._replace(
            inputs=self.sheet.need("quick_station", "quick_level")
        )

    def levels_to_try(self, reach: Reach, profile: Profile) -> set[float]:
        """Down to where the soil would outweigh even the highest head in the section. Rock does not go quick."""
        if reach.kind == "floor" or not profile.soils:
            return set()
        section = self.sheet.section
        levels = {profile.ground_level - depth for depth in _DEPTHS}
        levels.update(piece.top for piece in profile.soils[1:])
        levels.update(wall.tip for wall in section.walls)
        levels.add(section.exit_bed - section.exit_depth)
        # At the toe of an embankment the gradient near the surface is the mesh's, and not the ground's.
        shallowest = profile.ground_level - (default("veneer_depth") if section.embankment else 1e-3)
        in_soil = sorted((z for z in levels if z <= shallowest and _is_in_soil(profile, z)), reverse=True)
        if not in_soil:
            return set()
        highest = max([self.sheet.value("headwater"), *self.heads.acting_aquifers.values()])
        found = set()
        for level, stress in zip(in_soil, profile.least_stresses(in_soil, self.sheet), strict=True):
            if stress <= self.sheet.water * (highest - level):
                found.add(level)
        return found

    @cached_property
    def _weakest(self) -> Spot:
        is_still = isinstance(self.heads, ConfinedHeads) and self.heads.is_still
        spots = [] if is_still else self.every_spot()
        if not spots:
            raise irrelevant("No head in the section is high enough to lift the soil.")
        weakest = self.weakest(spots)
        if weakest.ratio > 1 and self._does_a_cover_lift():
            raise irrelevant("The check of the cover already shows that the ground lifts.")
        return weakest

    def _does_a_cover_lift(self) -> bool:
        weight, pressure = self.sheet.find("cover_weight"), self.sheet.find("cover_pressure")
        return (
            isinstance(weight, Quantity) and isinstance(pressure, Quantity) and pressure.value > weight.value
        )


def _is_in_soil(profile: Profile, level: float) -> bool:
    return any(bottom < level <= top and not soil.is_rock for soil, top, bottom in profile.soils)
