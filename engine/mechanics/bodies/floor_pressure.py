"""The water pressure under a floor, by the chosen method and with any relief drains."""

import math
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from ...formulas.quantity import Number, Quantity, Symbol, Term, Worksheet, calculate
from ...formulas.sheet import Definitions
from ...geometry import CLOSE, Line, Point, along, level_at
from ...heads.confined import ConfinedHeads
from ...section.floor import METHOD_TITLES, Face, Method
from ...seepage.solver import Estimate
from ...units import FOOT, FORCE_PER_LENGTH, FRACTION, LENGTH, PRESSURE
from ..piping.creep_path import shares_to_go
from ..piping.khosla import Khosla
from ..profile import HEAD, LEVEL
from . import rock_contact
from .rock_contact import SolvedContact

TERMS = {
    "uplift_force": Term("U′", FORCE_PER_LENGTH, "Water force on the underside, per unit length", "flow"),
    "undrained_head": Term("h_u", LENGTH, "Head at the drains without them, above the tailwater", "flow"),
    "drained_head": Term("h_d", LENGTH, "Head at the drains, above the tailwater", "flow"),
}

STATIONS = [(1 - math.cos(math.pi * step / 48)) / 2 for step in range(49)]
"""Shares of the way along a face. They are closer together toward its ends, where the pressure curves most."""

_EFFICIENCY = Symbol("E", FRACTION, "Efficiency of the drains")
_COLUMNS = (
    ("From x", LENGTH),
    ("To x", LENGTH),
    ("At its start", PRESSURE),
    ("At its end", PRESSURE),
    ("Mean", PRESSURE),
    ("Force", FORCE_PER_LENGTH),
)


def strip_width(us: bool) -> float:
    """A long body is worked on a strip one metre wide, or one foot in US customary units."""
    return FOOT if us else 1.0


def drained_head(undrained: Number, efficiency: Number, outlet: Number | None, tailwater: Number) -> Quantity:
    """The head at a line of relief drains, in m above the tailwater.

    The drains take away their efficiency's share of the head above their outlet. The efficiency is the user's.
    The outlet is a level, or None if it is at the tailwater.
    """
    note = (
        "The relief falls linearly from the drains to zero at the heel. Downstream of the drains, heads are "
        "reduced in the same proportion as at the drains."
    )
    inputs = {"h": HEAD(undrained), "E": _EFFICIENCY(efficiency)}
    if outlet is None:
        return calculate("h * (1 - E)", note, **inputs)
    text = "h - E * (h - min(max(outlet - tailwater, 0), h))"
    return calculate(text, note, outlet=LEVEL(outlet), tailwater=LEVEL(tailwater), **inputs)


def mean_and_centre(shares: list[float], pressures: list[float]) -> tuple[float, float]:
    """Of a pressure that is straight between shares of the way along a face: its mean, and the share where it acts."""
    mean = moment = 0.0
    for (start, first), (end, last) in pairwise(zip(shares, pressures, strict=True)):
        mean += (end - start) * (first + last) / 2
        moment += (end - start) * (first * (2 * start + end) + last * (start + 2 * end)) / 6
    return mean, moment / mean if mean else 0.5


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


class FloorPressure:
    def __init__(self, khosla: Khosla) -> None:
        self.khosla = khosla
        self.heads = khosla.heads
        self.sheet = khosla.sheet
        self.profile = khosla.profile
        floor = self.sheet.section.floor
        assert floor is not None
        self.floor = floor
        self._solved = SolvedContact(self.heads)

    def quantities(self) -> Definitions:
        found: Definitions = {}
        if self.floor.drains:
            found = {"undrained_head": self._undrained_head, "drained_head": self._drained_head}
        return found | {"uplift_force": self.force}

    def _shares(self, face: Face, points: Line, method: Method) -> list[Estimate]:
        """The share of the driving head that is left at some points of a face, the last of which is its end."""
        if method == "seepage":
            return self._solved.shares(face, points)
        if method == "whole":
            found = [1.0] * len(points)
        elif method == "khosla":
            line = self.khosla.shares_along_floor()
            found = [level_at(line, x) for x, _ in points]
            if face.run > CLOSE:
                found[-1] = level_at(line, points[-1][0], -1)
        else:
            shares = shares_to_go(self.profile.contact, weighted=method == "lane")
            first, last = shares[face.index_on_contact : face.index_on_contact + 2]
            size = math.dist(face.start, face.end)
            found = [first + (last - first) * math.dist(face.start, point) / size for point in points]
        return [Estimate(share, share) for share in found]

    def _driving_head(self, method: Method) -> float:
        return self.heads.drive if method == "seepage" else self.sheet.value("head")

    def _undrained_head(self) -> Quantity:
        method = self.floor.uplift
        x = self.sheet.value("drains.at")
        face = next(face for face in self.profile.faces if face.run > CLOSE and face.end[0] > x)
        point = along(face.start, face.end, (x - face.start[0]) / face.run)
        share = self._shares(face, (point, face.end), method)[0].value if self.heads.drive > 0 else 0
        return Quantity(self._driving_head(method) * share, note=f"From {METHOD_TITLES[method]}.")

    def _drained_head(self) -> Quantity:
        sheet, drains = self.sheet, self.floor.drains
        outlet = sheet["drains.level"] if drains and drains.level is not None else None
        return drained_head(sheet["undrained_head"], sheet["drains.efficiency"], outlet, sheet["tailwater"])

    def _relieved(self, x: float, excess: float) -> float:
        """A head above the tailwater, with the drains at work."""
        drains = self.floor.drains
        if not drains or self.sheet.value("undrained_head") <= 0:
            return excess
        before = self.sheet.value("undrained_head")
        after = self.sheet.value("drained_head")
        if x > drains.at:
            return excess * after / before
        return excess - (before - after) * x / drains.at

    def stations(self, face: Face, points: Line, method: Method) -> list[Station]:
        tailwater, water = self.sheet.value("tailwater"), self.sheet.water
        head = self._driving_head(method)
        found = []
        for (x, z), share in zip(
            points, self._shares(face, points, method if head > 0 else "whole"), strict=True
        ):
            excess = head * share.value
            if method != "whole":
                excess = self._relieved(x, excess)
            # Suction under a floor is never counted on.
            found.append(
                Station((x, z), max(water * (tailwater + excess - z), 0), water * head * share.error)
            )
        return found

    def thrust(self, face: Face, method: Method) -> Thrust:
        shares = list(STATIONS)
        if self.floor.drains and face.start[0] < self.floor.drains.at < face.end[0]:
            shares = sorted({*shares, (self.floor.drains.at - face.start[0]) / face.run})
        points = (*(along(face.start, face.end, share) for share in shares[:-1]), face.end)
        stations = self.stations(face, points, method)
        mean, centre = mean_and_centre(shares, [station.pressure for station in stations])
        error, _ = mean_and_centre(shares, [station.error for station in stations])
        return Thrust(face, stations, mean, along(face.start, face.end, centre), error)

    @cached_property
    def thrusts(self) -> list[Thrust]:
        return [self.thrust(face, self.floor.uplift) for face in self.profile.faces]

    def force(self) -> Quantity:
        rows = []
        total = error = 0.0
        for face, stations, mean, _, mean_error in self.thrusts:
            if face.run > CLOSE:
                ends = stations[0].pressure, stations[-1].pressure
                rows.append((face.start[0], face.end[0], *ends, mean, mean * face.run))
                total += mean * face.run
                error += mean_error * face.run
        note = f"Pressures are from {METHOD_TITLES[self.floor.uplift]}."
        if self._solved.meets_rock and self.floor.uplift == "seepage":
            note += f" {rock_contact.NOTE}"
        inputs = self.sheet.need("head", "drained_head") if self.floor.drains else self.sheet.need("head")
        return Quantity(
            total,
            "solver" if self.floor.uplift == "seepage" else "method",
            note,
            error,
            inputs=inputs,
            worksheet=Worksheet(_COLUMNS, tuple(rows), ("Sum", None, None, None, None, total)),
        )


def straight_line(heads: ConfinedHeads, method: Method, upstream: bool) -> Quantity:
    """At one end of a level floor, the pressure on the straight line that has the force and moment of the real one."""
    length, level = heads.section.floor_profile.underside[-1]
    if method == "whole":
        return heads.sheet.work("water_unit_weight * (tailwater + head - z)", z=LEVEL(level))
    points, weights = [], []
    for start, end in pairwise(STATIONS):
        middle = (start + end) / 2
        points.append((middle * length, level))
        weights.append((end - start) * (4 - 6 * middle if upstream else 6 * middle - 2))
    fine = coarse = 0.0
    for weight, share in zip(
        weights, SolvedContact(heads).shares(heads.section.floor_profile.faces[0], tuple(points)), strict=True
    ):
        fine += weight * share.value
        coarse += weight * share.coarse
    note = "h is read from a straight line that gives the same force and moment as the solver's heads."
    head = HEAD(heads.scaled(Estimate(fine, coarse)))
    return heads.sheet.work("water_unit_weight * (tailwater + h - z)", note, h=head, z=LEVEL(level))
