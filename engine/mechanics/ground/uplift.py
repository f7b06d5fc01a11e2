"""Uplift of a cover of soil by the water pressure under it, at the place where the cover is weakest."""

from functools import cached_property
from typing import NamedTuple

from ...formulas.quantity import ZERO, Quantity, Term, irrelevant, missing
from ...formulas.sheet import Definitions
from ...heads.interface import Head, Heads
from ...heads.series import SeriesHeads
from ...section.covers import covered
from ...section.exits import Exit
from ...units import LENGTH, PRESSURE
from .. import actions, search
from ..profile import WEIGHTLESS, Profile, profile_on, water_pressure

TERMS = {
    "cover_weight": Term("σ_c", PRESSURE, "Total weight of the cover, per unit area"),
    "cover_pressure": Term("u_c", PRESSURE, "Water pressure under the cover", "flow"),
    "cover_water": Term("u_w", PRESSURE, "Still water on the cover, taken off both sides", otherwise="0"),
    "cover_station": Term("x_w", LENGTH, "x at which the cover is weakest"),
    "cover_level": Term("z_cw", LENGTH, "Level of the cover's base there"),
}
SCREENING_TERMS = {
    "inner_cover_weight": Term("σ_c", PRESSURE, "Total weight above the weakest boundary within the cover"),
    "inner_cover_pressure": Term("u_c", PRESSURE, "Greatest possible water pressure on that boundary"),
}
ACTIONS = actions.of("cover_weight - cover_water", "cover_pressure - cover_water")


def uplift_ratio(total_stress: float, pore_pressure: float, standing_water: float) -> float:
    """Water pressure over weight, at one level in the ground. The cover lifts when it reaches 1.

    Vertical equilibrium, as in Ghosh's NPTEL lecture 54, with all three stresses in kPa. Still water on the cover
    is taken off both, so that deep water does not hide the margin. The rules' factor of safety is its inverse.
    It counts no shear, so it is on the safe side for a narrow cut.
    """
    return (pore_pressure - standing_water) / max(total_stress - standing_water, WEIGHTLESS)


class Boundary(NamedTuple):
    """A level on a vertical at which the soil above could lift."""

    exit: Exit
    profile: Profile
    level: float
    head: Head


class CoverUplift:
    def __init__(self, heads: Heads) -> None:
        self.heads = heads
        self.sheet = heads.sheet
        self._stations: dict[Exit, list[float]] = {}

    def quantities(self) -> Definitions:
        found: Definitions = {
            "cover_weight": self._weight,
            "cover_pressure": lambda: self._pressure(self._weakest),
            "cover_water": self._standing_water,
        }
        if not self.sheet.section.is_open_cut:
            found["cover_station"] = lambda: Quantity(self._weakest.profile.x)
            found["cover_level"] = lambda: Quantity(self._weakest.level)
            return found
        found["cover_water"] = ZERO
        found["inner_cover_weight"] = lambda: self._stress(self._weakest_unknown)
        found["inner_cover_pressure"] = lambda: self._pressure(self._weakest_unknown)
        return found

    def _stress(self, place: Boundary) -> Quantity:
        return place.profile.total_stress(place.level, self.sheet)

    def _weight(self) -> Quantity:
        found = self._stress(self._weakest)
        if self.sheet.section.is_open_cut:
            return found
        return found._replace(inputs=self.sheet.need("cover_station", "cover_level"))

    def _pressure(self, place: Boundary) -> Quantity:
        return water_pressure(
            self.heads.total(place.head), place.level, self.sheet.water_weight, _note(place)
        )

    def _standing_water(self) -> Quantity:
        if self.sheet.given.keys() >= {"cover_weight", "cover_pressure"}:
            exit = self.heads.exits[0]
            return profile_on(exit, exit.x, self.sheet).standing_water(self.sheet)
        return self._weakest.profile.standing_water(self.sheet)

    def _weakness(self, place: Boundary) -> float:
        standing = 0 if self.sheet.section.is_open_cut else place.profile.standing_water(self.sheet).value
        pressure = self.sheet.water * (self.sheet.value("tailwater") + place.head.excess - place.level)
        return uplift_ratio(self._stress(place).value, pressure, standing)

    def _under_a_cut(self, heads: SeriesHeads) -> list[Boundary]:
        exit, tailwater = heads.exits[0], self.sheet.value("tailwater")
        profile = profile_on(exit, exit.x, self.sheet)
        is_still = self.sheet.value("head") <= 0 and tailwater > exit.bed
        if is_still and all(level <= tailwater for level in heads.aquifer_levels.values()):
            raise irrelevant("Still water lifts nothing.")
        found = []
        for face, head in heads.faces.items():
            level = heads.level_of(face)
            if self.sheet.water * (tailwater + head.excess - level) > 1e-9 and not (is_still and head.share):
                found.append(Boundary(exit, profile, level, head))
        return found

    def _boundaries(self, exit: Exit, stations: list[float]) -> list[Boundary]:
        """Those under which there is more head than on top: still water lifts nothing."""
        self._stations.setdefault(exit, []).extend(stations)
        profiles = [profile_on(exit, x, self.sheet) for x in stations]
        if any(len(profile.soils) > 1 for profile in profiles):
            self.heads.require_soil_values()
        dry = exit.outlet.bed if exit.drawdown else float("inf")
        spots = [(p, n) for p in profiles for n in covered(p.soils) if p.soils[n].top < dry]
        points = tuple((profile.x, profile.soils[n].top) for profile, n in spots)
        found = {}
        for (profile, n), head in zip(spots, self.heads.at(points, exit.side) if points else [], strict=True):
            found[profile.x, n] = Boundary(exit, profile, profile.soils[n].top, head)
        for profile in profiles:
            for n, (soil, top, _) in enumerate(profile.soils[1:], 1):
                if soil.name in self.heads.acting_aquifers and top < dry:
                    found[profile.x, n] = Boundary(exit, profile, top, self.heads.in_aquifer(soil.name))
        return [place for place in found.values() if place.head.excess > 1e-9]

    def _around(self, place: Boundary) -> list[Boundary]:
        x = place.profile.x
        stations = []
        for neighbour in search.neighbours(self._stations[place.exit], x):
            stations += [x + (neighbour - x) * share for share in (0.25, 0.5, 0.75)]
        return self._boundaries(place.exit, stations)

    @cached_property
    def _weakest(self) -> Boundary:
        ground, tailwater = self.sheet.ground, self.sheet.value("tailwater")
        places = []
        if isinstance(self.heads, SeriesHeads):
            places = [place for place in self._under_a_cut(self.heads) if place.head.source != "unknown"]
        elif self.sheet.value("head") <= 0 and all(
            z <= tailwater for z in self.heads.acting_aquifers.values()
        ):
            raise irrelevant("Still water lifts nothing.")
        else:
            for exit in self.heads.exits:
                places += self._boundaries(exit, exit.stations(ground))
        if not places and "cover_pressure" in self.sheet.given:
            raise missing(
                "cover_pressure is given, but no cover is found for it to act on. Give cover_weight too."
            )
        if not places:
            raise irrelevant("No tighter layer lies over a more pervious one, under a head, at the exit.")
        if self.sheet.section.is_open_cut:
            return min(places, key=lambda place: self._stress(place).value / self._pressure(place).value)
        places = search.refined(places, self._weakness, self._around, passes=0 if ground.is_level else 2)
        return search.weakest(places, self._weakness)

    @cached_property
    def _weakest_unknown(self) -> Boundary:
        """Within a cover that lacks a k, each boundary is screened under the whole head."""
        assert isinstance(self.heads, SeriesHeads)
        places = [place for place in self._under_a_cut(self.heads) if place.head.source == "unknown"]
        if not places:
            raise irrelevant("No boundary within the cover has an unknown pressure.")
        return search.weakest(places, self._weakness)


def _note(place: Boundary) -> str:
    if place.head.source == "unknown":
        return "Were the aquifer's whole head to reach it."
    if place.head.source == "seal":
        return "With no flow, the whole head."
    soils = place.profile.soils_above(place.level)
    if not soils:
        return "At the top of the aquifer."
    whose = {"solver": "the solver's", "aquifer": "the aquifer's", "series": "that of flow in series"}
    return f"Under '{soils[-1].layer.name}', where the cover is weakest; the total head is {whose[place.head.source]}."
