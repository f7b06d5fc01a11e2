"""Uplift of a concrete floor, at the place where it has the least thickness for the head under it."""

from functools import cached_property
from typing import NamedTuple

from ...formulas.defaults import default
from ...formulas.quantity import Number, Quantity, Symbol, Term, calculate, irrelevant
from ...formulas.sheet import Definitions
from ...geometry import CLOSE, Line, along, level_at
from ...section.body import concrete_weight_name, crest_of, top_of_concrete
from ...section.floor import METHOD_TITLES, Face
from ...units import LENGTH, NUMBER, PRESSURE
from .. import search
from ..profile import PRESSURE_HERE, WATER
from .floor_pressure import STATIONS, FloorPressure, Station, strip_width

TERMS = {
    "floor_station": Term("x_f", LENGTH, "x at which the floor is thinnest for its uplift"),
    "floor_thickness": Term("t", LENGTH, "Thickness of the floor there"),
    "floor_head": Term("h", LENGTH, "Head there, above the floor's top or the water on it"),
    "floor_weight": Term("σ_f", PRESSURE, "Weight of the floor there, per unit area"),
    "floor_pressure": Term("u_f", PRESSURE, "Water pressure under the floor, minus that on top"),
    "floor_specific_gravity": Term("G", NUMBER, "Specific gravity of the floor", "site"),
}
WORDS = {"floor_top": ("none", "stated")}

_UNDERSIDE = Symbol("z_f", LENGTH, "Level of the underside")
_TOP = Symbol("z_t", LENGTH, "Level of the top")


def unbalanced_head(pressure: Number, underside: float, top: float, water: Number) -> Quantity:
    """How far the head under a floor stands above its top, in m, or above the water on it if `top` is that level.

    It is the head that Bligh sizes a floor for. The pressure on the underside is in kPa.
    """
    return calculate(
        "max(u / water + under - top, 0)",
        u=PRESSURE_HERE(pressure),
        water=WATER(water),
        under=_UNDERSIDE(underside),
        top=_TOP(top),
    )


class Slab(NamedTuple):
    """The floor on one vertical."""

    station: Station
    thickness: float
    datum: float
    """The level of its top, or of the water on it."""


class FloorUplift:
    def __init__(self, pressure: FloorPressure) -> None:
        self.pressure = pressure
        self.sheet = pressure.sheet
        self.floor = pressure.floor
        self.profile = pressure.profile

    def words(self) -> dict[str, str]:
        return {"floor_top": "stated" if self.floor.has_thickness else "none"}

    def quantities(self) -> Definitions:
        return {
            "floor_station": lambda: Quantity(
                self._weakest.station.at[0], note="The whole floor was searched."
            ),
            "floor_thickness": lambda: Quantity(
                self._weakest.thickness, inputs=self.sheet.need("floor_station")
            ),
            "floor_head": self._head,
            "floor_weight": "floor_specific_gravity * water_unit_weight * floor_thickness",
            "floor_pressure": "water_unit_weight * (floor_head + floor_thickness)",
            "floor_specific_gravity": f"{concrete_weight_name(self.floor)} / water_unit_weight",
        }

    def _head(self) -> Quantity:
        station, _, datum = self._weakest
        pressure = Quantity(station.pressure, error=station.error)
        drains = ", with the drains" if self.floor.drains else ""
        found = unbalanced_head(pressure, station.at[1], datum, self.sheet.water_weight)
        return found._replace(note=f"The pressure u is from {METHOD_TITLES[self.floor.uplift]}{drains}.")

    @cached_property
    def _scale(self) -> float:
        """If more uplift is given than was computed, it is under the floor too."""
        given = self.sheet.given
        stated = max(
            given.get("uplift_force", 0), given.get("uplift_load", 0) / strip_width(self.sheet.site.us)
        )
        computed = self.pressure.force().value if stated else 0
        return max(stated / computed, 1) if computed else 1

    def _is_face_of_a_mass(self, top: Line, x: float, thickness: float) -> bool:
        """Whether a body thins too fast here to be a slab. The face ends where it stops thinning, or at its toe."""
        if self.floor.body is None:
            return False
        step = 1e-6
        ahead = x + step if x < self.profile.length - step else x - 2 * step
        here = level_at(top, ahead) - level_at(self.profile.underside, ahead)
        next_on = level_at(top, ahead + step) - level_at(self.profile.underside, ahead + step)
        return here - next_on > (default("steepest_apron") + 1e-6) * step and thickness >= here - 1e-3

    def _slabs(self, face: Face, top: Line, start: float, end: float, water_level: float) -> list[Slab]:
        """Between two x on a face, under one level of water."""
        if end - start <= CLOSE:
            return []
        xs = {start + share * (end - start) for share in STATIONS[:-1]}
        xs.update(x for x, _ in top if start < x < end)
        points = [along(face.start, face.end, (x - face.start[0]) / face.run) for x in sorted(xs)]
        points.append(
            face.end if end == face.end[0] else along(face.start, face.end, (end - face.start[0]) / face.run)
        )
        found = []
        for station in self.pressure.stations(face, tuple(points), self.floor.uplift):
            x, underside = station.at
            # At a step in the top, the thinner side counts.
            sides = [side for side, edge in ((-1, start), (1, end)) if abs(x - edge) > CLOSE]
            level = min(level_at(top, x, side) for side in sides)
            if not self._is_face_of_a_mass(top, x, level - underside):
                found.append(Slab(station, level - underside, max(level, water_level)))
        return found

    def _as_given(self, slab: Slab) -> Slab:
        return slab._replace(station=slab.station._replace(pressure=self._scale * slab.station.pressure))

    def _weakness(self, slab: Slab) -> float:
        head = slab.station.pressure / self.sheet.water + slab.station.at[1] - slab.datum
        return head / max(slab.thickness, CLOSE)

    @cached_property
    def _weakest(self) -> Slab:
        headwater, tailwater = self.sheet.value("headwater"), self.sheet.value("tailwater")
        top = top_of_concrete(self.floor)
        crest = min(crest_of(self.floor, headwater, tailwater), self.profile.length - 1e-6)
        slabs: list[Slab] = []
        for face in self.profile.faces:
            slabs += map(
                self._as_given, self._slabs(face, top, max(face.start[0], crest), face.end[0], tailwater)
            )
        # Upstream of the crest the headwater stands on the floor, so only a higher aquifer can lift it.
        if any(level > headwater for level in self.pressure.heads.held.values()):
            for face in self.profile.faces:
                upstream = self._slabs(face, top, face.start[0], min(face.end[0], crest), headwater)
                slabs += [slab for slab in upstream if self._weakness(slab) > 0]
        if not slabs:
            raise irrelevant("The body has no apron beyond its crest.")
        return search.weakest(slabs, self._weakness)
