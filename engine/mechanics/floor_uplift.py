"""Water pressure under a weir's floor, by the chosen method, and the floor thickness that it calls for."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Annotated, Literal, NamedTuple

from ..formulas.quantity import Quantity, Term, Worksheet, irrelevant, measured, missing, unnamed
from ..formulas.sheet import Definitions
from ..geometry import CLOSE, Line, Point, along, level_at
from ..parsing.fields import Measure, Model, position, size
from ..seepage.solver import Estimate
from ..units import FOOT, FORCE_PER_LENGTH, FRACTION, LENGTH, NUMBER, PRESSURE
from .case_sheet import CaseSheet
from .creep_path import shares_to_go
from .exits import first_worst
from .floor_profile import Face, WeirProfile
from .khosla import Khosla
from .underflow import Underflow

UpliftMethod = Literal["seepage", "lane", "bligh", "khosla"]

Method = UpliftMethod | Literal["whole"]
TERMS = {
    "uplift_force": Term("U′", FORCE_PER_LENGTH, "Water force on the underside, per unit length", "flow"),
    "undrained_head": Term("h_u", LENGTH, "Head at the drains without them, above the tailwater", "flow"),
    "drained_head": Term("h_d", LENGTH, "Head at the drains, above the tailwater", "flow"),
    "floor_station": Term("x_f", LENGTH, "x at which the floor is thinnest for its uplift"),
    "floor_thickness": Term("t", LENGTH, "Thickness of the floor there"),
    "floor_head": Term("h", LENGTH, "Head there, above the floor's top or the water on it"),
    "floor_weight": Term("σ_f", PRESSURE, "Weight of the floor there, per unit area"),
    "floor_pressure": Term("u_f", PRESSURE, "Water pressure under it, less that of the water on it"),
    "floor_specific_gravity": Term("G", NUMBER, "Specific gravity of the floor", "site"),
}
METHODS = {
    "seepage": "the seepage solution",
    "lane": "Lane's weighted creep",
    "bligh": "Bligh's creep",
    "khosla": "Khosla's key points",
    "whole": "the whole head",
}
# Closer together toward the ends of a face, where the pressure curves most.
_STATIONS = [(1 - math.cos(math.pi * step / 48)) / 2 for step in range(49)]


class Drains(Model):
    """A line of relief drains through the floor."""

    at: Annotated[float, size("x_d", "x of the line of drains", sizable=False)]
    efficiency: Annotated[
        float,
        Measure(
            FRACTION, "E", "Efficiency of the drains", 0, 1, advice="Write a percentage with its sign: '50%'."
        ),
    ]
    level: Annotated[float | None, position("z_o", "Level of their outlet, if above the tailwater")] = None


class Apron(NamedTuple):
    """The floor beyond the crest. Where it thins faster than `steepest`, it is the face of a mass and no slab."""

    top: Line
    crest: float
    steepest: float = math.inf


class Station(NamedTuple):
    at: Point
    pressure: float
    error: float


class Thrust(NamedTuple):
    """The pressure on one face, summed."""

    face: Face
    stations: list[Station]
    mean: float
    centre: Point
    error: float
    """In the mean."""


@dataclass
class Uplift:
    sheet: CaseSheet
    flow: Underflow
    profile: WeirProfile
    khosla: Khosla
    method: Method
    apron: Callable[[], Apron]
    drains: Drains | None = None

    def quantities(self) -> Definitions:
        """The floor's are where, downstream of the crest, it has least thickness for the head under it."""
        outlet = (
            "min(max(drains.level - tailwater, 0), undrained_head)"
            if self.drains and self.drains.level is not None
            else ""
        )
        drained = (
            f"undrained_head - drains.efficiency * (undrained_head - {outlet})"
            if outlet
            else "undrained_head * (1 - drains.efficiency)"
        )
        note = "The relief fades evenly to nothing at the heel. Beyond the drains, heads fall in the same proportion."
        return {
            **(
                {"undrained_head": self._undrained_head, "drained_head": self.sheet.noted(drained, note)}
                if self.drains
                else {}
            ),
            "uplift_force": self._force,
            "floor_station": lambda: Quantity(self._weakest[0].at[0], note="Sought downstream of the crest."),
            "floor_thickness": lambda: Quantity(self._weakest[2], inputs=self.sheet.need("floor_station")),
            "floor_head": self._floor_head,
            "floor_weight": "floor_specific_gravity * water_unit_weight * floor_thickness",
            "floor_pressure": "water_unit_weight * (floor_head + floor_thickness)",
        }

    def _shares(self, face: Face, points: Line, method: Method) -> list[Estimate]:
        if method == "seepage":
            if face.run <= CLOSE:
                return self.flow.shares(points, 1 if face.end[1] > face.start[1] else -1)
            return [*self.flow.shares(points[:-1], 1), *self.flow.shares(points[-1:], -1)]
        if method == "whole":
            found = [1.0] * len(points)
        elif method == "khosla":
            line = self.khosla.shares_along_floor()
            sides = [-1 if point == points[-1] and face.run > CLOSE else 1 for point in points]
            found = [level_at(line, x, side) for (x, _), side in zip(points, sides, strict=True)]
        else:
            shares = shares_to_go(self.profile.contact, weighted=method == "lane")
            first, last = shares[face.index_on_contact : face.index_on_contact + 2]
            size = math.dist(face.start, face.end)
            found = [first + (last - first) * math.dist(face.start, point) / size for point in points]
        return [Estimate(share, share) for share in found]

    def _undrained_head(self) -> Quantity:
        x = self.sheet.value("drains.at")
        face = next(face for face in self.profile.faces if face.run > CLOSE and face.end[0] > x)
        point = along(face.start, face.end, (x - face.start[0]) / face.run)
        share = self._shares(face, (point, face.end), self.method)[0].value if self.flow.drive > 0 else 0
        head = self.flow.drive if self.method == "seepage" else self.sheet.value("head")
        return Quantity(head * share, note=f"From {METHODS[self.method]}.")

    def _relieved(self, x: float, excess: float) -> float:
        """A head above the tailwater, with the drains at work."""
        if not self.drains or (before := self.sheet.value("undrained_head")) <= 0:
            return excess
        after = self.sheet.value("drained_head")
        return (
            excess * after / before if x > self.drains.at else excess - (before - after) * x / self.drains.at
        )

    def stations(self, face: Face, points: Line, method: Method) -> list[Station]:
        tailwater, head, water = self.sheet.value("tailwater"), self.sheet.value("head"), self.sheet.water
        head = self.flow.drive if method == "seepage" else head
        shares = self._shares(face, points, method if head > 0 else "whole")
        if any(math.isnan(fine) for fine, _ in shares):
            raise missing(
                "Part of the floor does not rest on pervious ground. State k for rock, or use uplift: bligh."
            )
        return [
            # Suction under a floor is never counted on.
            Station((x, z), max(water * (tailwater + excess - z), 0), water * head * abs(fine - coarse))
            for (x, z), (fine, coarse) in zip(points, shares, strict=True)
            for excess in [head * fine if method == "whole" else self._relieved(x, head * fine)]
        ]

    def thrust(self, face: Face, method: Method) -> Thrust:
        kink = (self.drains.at - face.start[0]) / face.run if self.drains and face.run > CLOSE else 0
        shares = sorted({*_STATIONS, min(max(kink, 0), 1)})
        points = (*(along(face.start, face.end, share) for share in shares[:-1]), face.end)
        stations = self.stations(face, points, method)
        mean = moment = error = 0.0
        for (s0, a), (s1, b) in pairwise(zip(shares, stations, strict=True)):
            mean += (s1 - s0) * (a.pressure + b.pressure) / 2
            moment += (s1 - s0) * (a.pressure * (2 * s0 + s1) + b.pressure * (s0 + 2 * s1)) / 6
            error += (s1 - s0) * (a.error + b.error) / 2
        return Thrust(
            face, stations, mean, along(face.start, face.end, moment / mean if mean else 0.5), error
        )

    @cached_property
    def thrusts(self) -> list[Thrust]:
        return [self.thrust(face, self.method) for face in self.profile.faces]

    def _force(self) -> Quantity:
        level = [thrust for thrust in self.thrusts if thrust.face.run > CLOSE]
        rows = tuple(
            (
                t.face.start[0],
                t.face.end[0],
                t.stations[0].pressure,
                t.stations[-1].pressure,
                t.mean,
                t.mean * t.face.run,
            )
            for t in level
        )
        total = sum(row[-1] for row in rows)
        pressures = (("At its start", PRESSURE), ("At its end", PRESSURE), ("Mean", PRESSURE))
        columns = (("From x", LENGTH), ("To x", LENGTH), *pressures, ("Force", FORCE_PER_LENGTH))
        return Quantity(
            total,
            "solver" if self.method == "seepage" else "method",
            f"Pressures are from {METHODS[self.method]}.",
            sum(thrust.error * thrust.face.run for thrust in level),
            inputs=self.sheet.need("head", *["drained_head"] * bool(self.drains)),
            worksheet=Worksheet(columns, rows, ("Sum", None, None, None, None, total)),
        )

    @cached_property
    def _weakest(self) -> tuple[Station, float, float]:
        """The station, the level that the head is taken above, and the thickness."""
        (upper, crest, steepest), found = self.apron(), []
        # More uplift than was computed, if it is given, is under the floor too.
        strip, stated = FOOT if self.sheet.site.us else 1, self.sheet.given
        given = max(stated.get("uplift_force", 0), stated.get("uplift_load", 0) / strip)
        scale = max(given / own, 1) if given and (own := self._force().value) else 1
        for face in self.profile.faces:
            start, end = max(face.start[0], crest), face.end[0]
            if end - start <= CLOSE:
                continue
            xs = {start + share * (end - start) for share in _STATIONS[:-1]} | {
                x for x, _ in upper if start < x < end
            }
            points = (
                *(along(face.start, face.end, (x - face.start[0]) / face.run) for x in sorted(xs)),
                face.end,
            )
            for station in self.stations(face, points, self.method):
                x, under = station.at
                sides = [side for side, edge in ((-1, start), (1, end)) if abs(x - edge) > CLOSE]
                thicknesses = [level_at(upper, x, side) - under for side in sides]
                # The way down the face of a mass ends where the concrete stops thinning, or at its toe.
                ahead = x + 1e-6 if x < self.profile.length - 1e-6 else x - 2e-6
                thinning = [
                    level_at(upper, at) - level_at(self.profile.underside, at) for at in (ahead, ahead + 1e-6)
                ]
                if thinning[0] - thinning[1] > steepest * 1e-6 and min(thicknesses) >= thinning[0] - 1e-3:
                    continue
                top = min(level_at(upper, x, side) for side in sides)
                station = station._replace(pressure=scale * station.pressure)
                found.append((station, max(top, self.sheet.value("tailwater")), top - under))

        def demand(item: tuple[Station, float, float]) -> float:
            station, datum, thickness = item
            return (station.pressure / self.sheet.water + station.at[1] - datum) / max(thickness, CLOSE)

        if not found:
            raise irrelevant("The body has no apron beyond its crest.")
        return first_worst(found, demand)

    def _floor_head(self) -> Quantity:
        station, datum, _ = self._weakest
        pressure = Quantity(
            station.pressure,
            error=station.error,
            term=unnamed("u", PRESSURE, "Water pressure at the place in question"),
        )
        under, top = (
            measured(station.at[1], "z_f", LENGTH, "Level of the underside"),
            measured(datum, "z_t", LENGTH, "Level of the top"),
        )
        note = f"The pressure u is from {METHODS[self.method]}{', with the drains' * bool(self.drains)}."
        return self.sheet.work(
            "max(u / water_unit_weight + under - top, 0)", note, u=pressure, under=under, top=top
        )


def straight_line(flow: Underflow, level: float, length: float, method: Method, end: int) -> Quantity:
    """At one end of a level floor, the even pressure that has the force and the moment of the real one."""
    sheet = flow.sheet
    if method == "whole":
        return sheet.work(
            "water_unit_weight * (tailwater + head - z)",
            z=measured(level, "z_i", LENGTH, "Level of the point in question"),
        )
    places = [(a + b) / 2 for a, b in pairwise(_STATIONS)]
    weights = [
        (b - a) * (6 * s - 2 if end else 4 - 6 * s)
        for s, (a, b) in zip(places, pairwise(_STATIONS), strict=True)
    ]
    shares = flow.shares(tuple((s * length, level) for s in places))
    fine, coarse = (sum(w * share[n] for w, share in zip(weights, shares, strict=True)) for n in (0, 1))
    head = flow.excess(Estimate(fine, coarse))._replace(
        term=unnamed("h_p", LENGTH, "Head at the point in question")
    )
    note = "h is from the straight line that has the force and moment of the solver's heads."
    return sheet.work(
        "water_unit_weight * (tailwater + h - z)",
        note,
        h=head,
        z=measured(level, "z_i", LENGTH, "Level of the point in question"),
    )
