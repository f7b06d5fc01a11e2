"""The stretches of a section in which water could lift the ground, and the verticals that are tried in each."""

import math
from collections.abc import Callable
from typing import Literal, NamedTuple

from ..case_sheet import CaseSheet
from ..formulas.quantity import Absent
from ..geometry import level_at
from ..heads.interface import Heads
from ..section.body import concrete_weight_name, crest_of, top_of_concrete
from ..section.embankment import Embankment
from ..section.exits import Course, Exit, is_halved
from ..section.floor import Floor
from .profile import Profile, profile_on

_STEPS = 24
"""Verticals are set at this many even steps along a slope or a floor, besides those at its corners."""
_BESIDE = 0.01
"""How far to each side of a corner they are set, in m."""


class Reach(NamedTuple):
    kind: Literal["exit", "slope", "inlet", "floor"]
    stations: list[float]
    profile_at: Callable[[float], Profile]
    dry_above: float = math.inf
    """The level to which the water is pumped down, if that is below the ground."""


def reaches(heads: Heads) -> list[Reach]:
    sheet, section = heads.sheet, heads.section
    found = [_level_ground("exit", exit, sheet) for exit in heads.exits]
    if section.embankment:
        found.append(_downstream_slope(section.embankment))
    # Where the water enters, the flow is downward unless an aquifer stands above the headwater.
    if not section.is_open_cut and any(z > sheet.value("headwater") for z in heads.acting_aquifers.values()):
        found += [_level_ground("inlet", inlet, sheet) for inlet in _inlets(sheet)]
    # A drop's apron is held down by the walls and the fill on it, so it is checked as one body.
    if section.floor and "gravity_floor" in section.parts:
        found += _under_a_floor(section.floor, sheet)
    return found


def _level_ground(kind: Literal["exit", "inlet"], exit: Exit, sheet: CaseSheet) -> Reach:
    def profile_at(x: float) -> Profile:
        return profile_on(exit, x, sheet)._replace(water_name="tailwater" if kind == "exit" else "headwater")

    stations = [exit.x] if sheet.section.is_open_cut else exit.stations(sheet.ground)
    return Reach(kind, stations, profile_at, exit.outlet.bed if exit.drawdown else math.inf)


def _inlets(sheet: CaseSheet) -> list[Exit]:
    """The ground outside, described as an exit is."""
    section, extent = sheet.section, sheet.section.extent
    depth = max([section.exit_depth, 1])
    left = -math.inf if extent.upstream is None else extent.upstream
    right = math.inf if extent.downstream is None else extent.downstream
    start = section.embankment.surface[0][0] if section.embankment else 0.0
    found = [Exit(start, section.upstream_bed, depth, left)]
    if section.is_pit and not is_halved(section):
        found.append(Exit(section.tailwater_side[1], section.upstream_bed, depth, right))
    return found


def _between(start: float, end: float, corners: list[float]) -> list[float]:
    """Even steps, and both sides of each corner."""
    found = {start + (end - start) * (step + 0.5) / _STEPS for step in range(_STEPS)}
    for x in corners:
        found.update((x - _BESIDE, x + _BESIDE))
    return sorted(x for x in found if start < x < end)


def _downstream_slope(dam: Embankment) -> Reach:
    def profile_at(x: float) -> Profile:
        return Profile(x, 1, level_at(dam.surface, x), [], dam.column(x))

    corners = [*dam.ground.corners, *(x for x, _ in dam.surface), dam.outlet]
    return Reach("slope", _between(dam.outline[1][0], dam.toe, corners), profile_at)


def _under_a_floor(floor: Floor, sheet: CaseSheet) -> list[Reach]:
    """Nothing, if the floor is not described well enough. Its own check then says so."""
    try:
        top = top_of_concrete(floor)
        unit_weight = sheet.value(concrete_weight_name(floor))
        crest = crest_of(floor, sheet.value("headwater"), sheet.value("tailwater"))
    except Absent:
        return []

    def profile_at(x: float) -> Profile:
        underside = level_at(floor.underside, x)
        concrete = Course("Floor", level_at(top, x), underside, unit_weight)
        water_name = "headwater" if x < crest else "tailwater"
        return Profile(x, 1, underside, [concrete], sheet.ground.column(x, underside), water_name)

    corners = [crest, *(x for x, _ in (*top, *floor.underside)), *(wall.x for wall in sheet.section.walls)]
    return [Reach("floor", _between(0, floor.underside[-1][0], corners), profile_at)]
