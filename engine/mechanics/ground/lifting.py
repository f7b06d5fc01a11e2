"""The search of a section for the level at which water comes nearest to lifting the ground above it."""

import math
from typing import NamedTuple

from ...formulas.defaults import default
from ...formulas.quantity import Quantity
from ...heads.interface import Head, Heads
from .. import search
from ..profile import WEIGHTLESS, Profile, water_pressure
from ..verticals import Reach, reaches


def uplift_ratio(total_stress: float, pore_pressure: float, standing_water: float) -> float:
    """Water pressure over weight, at one level in the ground. The ground lifts when it reaches 1.

    Vertical equilibrium, as in Ghosh's NPTEL lecture 54, with all three stresses in kPa. Still water on the ground
    is taken off both, so that deep water does not hide the margin. The rules' factor of safety is its inverse.
    It counts no shear, so it is on the safe side for a narrow cut.
    """
    return (pore_pressure - standing_water) / max(total_stress - standing_water, WEIGHTLESS)


class Spot(NamedTuple):
    """One level on one vertical."""

    reach: Reach
    profile: Profile
    level: float
    head: Head
    ratio: float


def _ratio_of(spot: Spot) -> float:
    return spot.ratio


class Lifting:
    """Tries every vertical of a section, at the levels that a subclass chooses."""

    def __init__(self, heads: Heads) -> None:
        self.heads = heads
        self.sheet = heads.sheet

    def levels_to_try(self, reach: Reach, profile: Profile) -> set[float]:
        raise NotImplementedError

    def every_spot(self) -> list[Spot]:
        found = []
        for reach in reaches(self.heads):
            found += self._spots(reach, reach.stations)
        return found

    def weakest(self, spots: list[Spot]) -> Spot:
        """Where the ground slopes, the weakest vertical may lie between two that were tried."""
        worst = search.weakest(spots, _ratio_of)
        if self.sheet.ground.is_level and worst.reach.kind != "slope":
            return worst
        return search.weakest(search.refined(spots, _ratio_of, self._around, passes=2), _ratio_of)

    def weight_above(self, spot: Spot) -> Quantity:
        return spot.profile.total_stress(spot.level, self.sheet)

    def pore_pressure(self, spot: Spot, note: str) -> Quantity:
        return water_pressure(self.heads.total(spot.head), spot.level, self.sheet.water_weight, note)

    def _around(self, spot: Spot) -> list[Spot]:
        x = spot.profile.x
        stations = []
        for neighbour in search.neighbours(spot.reach.stations, x):
            stations += [x + (neighbour - x) * share for share in (0.25, 0.5, 0.75)]
        spot.reach.stations.extend(stations)
        return self._spots(spot.reach, stations)

    def _spots(self, reach: Reach, stations: list[float]) -> list[Spot]:
        tried = []
        points = []
        for profile in map(reach.profile_at, stations):
            levels = [level for level in self.levels_to_try(reach, profile) if level < reach.dry_above]
            if levels:
                tried.append((profile, sorted(levels, reverse=True)))
                aquifers = self.aquifer_tops(profile)
                points += [(profile.x, level) for level in levels if level not in aquifers]
        # The solver is far quicker with all its points at once.
        solved = (
            dict(zip(points, self.heads.at(tuple(points), tried[0][0].side), strict=True)) if points else {}
        )
        found = []
        for profile, levels in tried:
            aquifers = self.aquifer_tops(profile)
            heads = {}
            for level in levels:
                if level in aquifers:
                    heads[level] = self.heads.in_aquifer(aquifers[level])
                else:
                    heads[level] = solved[profile.x, level]
            found += self.rated(reach, profile, heads)
        return found

    def aquifer_tops(self, profile: Profile) -> dict[float, str]:
        """The name of each aquifer on a vertical, by the level of its top."""
        # Beside a wall, an aquifer at the surface has no cover, and the solver gives its heads.
        soils = profile.soils if self.sheet.section.is_open_cut else profile.soils[1:]
        return {top: soil.name for soil, top, _ in soils if soil.name in self.heads.acting_aquifers}

    def rated(self, reach: Reach, profile: Profile, heads: dict[float, Head]) -> list[Spot]:
        """The levels of one vertical at which the water presses upward, each with its ratio.

        These figures only rank the levels. The weakest is worked again, step by step, for the report.
        The deepest comes first, so that it is the one named where several are equally weak.
        """
        levels = [level for level, head in heads.items() if self._presses_up(reach, profile, level, head)]
        if not levels:
            return []
        sheet = self.sheet
        standing = sheet.water * max(sheet.value(profile.water_name) - profile.top, 0)
        found = []
        for level, stress in zip(levels, profile.least_stresses(levels, sheet), strict=True):
            pressure = sheet.water * (sheet.value("tailwater") + heads[level].excess - level)
            found.append(Spot(reach, profile, level, heads[level], uplift_ratio(stress, pressure, standing)))
        return found[::-1]

    def _presses_up(self, reach: Reach, profile: Profile, level: float, head: Head) -> bool:
        """Still water lifts nothing, so the head must stand above whatever is on top."""
        total = self.sheet.value("tailwater") + head.excess
        water_level = self.sheet.value(profile.water_name)
        if math.isnan(total) or total <= level + 1e-9:
            return False
        # The head is singular at a toe, so the feather edge of a tight fill would always lift there.
        is_a_veneer = reach.kind == "slope" and profile.top - level < default("veneer_depth")
        if is_a_veneer and total - max(level, water_level) < default("slight_pressure_head"):
            return False
        if reach.kind != "exit":
            return total > max(water_level, profile.top) + 1e-9
        is_dry = water_level <= profile.top + 1e-9
        return total > water_level + 1e-9 or (is_dry and head.source in ("aquifer", "seal"))
