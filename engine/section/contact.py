"""The line along which water creeps under a structure, and the soils that it could wash out."""

from collections.abc import Iterable
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from ..formulas.conditions import compare
from ..formulas.defaults import default
from ..formulas.quantity import missing, on_rock
from ..geometry import CLOSE, Line, Point, along
from ..site.ground import Ground, Slice
from ..site.retention import drains_freely, holds
from ..site.soils import Grading, NamedSoil
from .covers import exposed
from .floor import top_at
from .roof import roof_of
from .section import Section

_ALONG_A_CONTACT = 200
_ALONG_A_BASE = 20


def line_of_creep(section: Section) -> Line:
    """As far as the first outlet that no filter protects. It is empty where the creep ratios do not suit."""
    if section.floor and section.floor.drains and not outlets_of_a_floor(section)["drains"].is_filtered:
        return _as_far_as(section.floor_profile.contact, section.floor.drains.at)
    if section.floor:
        return section.floor_profile.contact
    if section.embankment:
        return roof_of(section.embankment, section.walls).contact
    return ()


class Outlet(NamedTuple):
    """A place where water leaves the soil under a floor."""

    soils: list[NamedSoil]
    grading: Grading | None
    """Of the filter that the water enters."""

    @property
    def is_filtered(self) -> bool:
        """Whether the gradings show that the filter holds the soil, and drains it."""
        gradings = [soil.grading for soil in self.soils]
        suits = all(holds(self.grading, soil) and drains_freely(self.grading, soil) for soil in gradings)
        return self.grading is not None and suits


def _outlet(section: Section, x: float, level: float, grading: Grading | None) -> Outlet:
    return Outlet([piece.layer for piece in exposed(section.ground.column(x, level))], grading)


def outlets_of_a_floor(section: Section) -> dict[str, Outlet]:
    """Its relief drains, if it has any, and its downstream end. Each goes by the input that would protect it."""
    assert section.floor is not None
    found = {}
    if drains := section.floor.drains:
        found["drains"] = _outlet(
            section, drains.at, top_at(section.floor.underside, drains.at), drains.grading
        )
    grading = section.lining.grading if section.lining and _covers_the_exit(section) else None
    found["filter"] = _outlet(section, section.tailwater_side[0] + CLOSE, section.exit_bed, grading)
    return found


def _covers_the_exit(section: Section) -> bool:
    """Whether the filter is thick enough to work, and wide enough that little water comes out beyond it."""
    assert section.lining is not None
    least_width = default("filter_reach") * max(section.exit_depth, 1)
    is_wide = compare(section.lining.width or 0, least_width) >= 0
    return is_wide and compare(section.lining.thickness, default("filter_thickness")) >= 0


def _as_far_as(contact: Line, x: float) -> Line:
    """Drains beside a cutoff are taken as upstream of it, which gives the shorter line."""
    found = [contact[0]]
    for start, end in pairwise(contact):
        if end[0] >= x - CLOSE:
            found.append(along(start, end, (x - start[0]) / (end[0] - start[0])))
            break
        found.append(end)
    return tuple(found)


def soils_along(section: Section) -> list[NamedSoil]:
    """The soils on the line of creep, or every layer if there is no such line."""
    ground = section.ground
    contact = line_of_creep(section)
    if not contact:
        return list(ground.stated if section.embankment else ground.layers)
    found = _erodible(ground, contact)
    if section.floor:
        # Some of the water passes any drains, so the soils beyond them count as well.
        beyond = touched(ground, section.floor_profile.contact)
        found += [soil for soil in beyond if not soil.is_rock and soil not in found]
    if section.embankment:
        first, last = contact[0][0], contact[-1][0]
        for step in range(_ALONG_A_BASE):
            x = first + (last - first) * (step + 0.5) / _ALONG_A_BASE
            found += [piece.layer for piece in exposed(ground.column(x, section.embankment.base_level))]
    return found


def require_known(ground: Ground, lowest: Iterable[Point]) -> None:
    """A structure that reaches the end of the log would seal against ground that nobody has described."""
    if any(map(ground.is_unknown, lowest)):
        raise missing(
            "The structure reaches the bottom of the last layer, and the ground below it is not known to be "
            "watertight. Add the layer below. If it is rock, write soil: rock."
        )


def _erodible(ground: Ground, contact: Line) -> list[NamedSoil]:
    require_known(ground, contact)
    found = [soil for soil in touched(ground, contact) if not soil.is_rock]
    enters_rock = any(z <= ground.rock_level(x) + CLOSE for x, z in contact)
    if enters_rock or (ground.layers and not found):
        raise on_rock("The line of creep passes through rock, and rules for soil do not apply to it.")
    return found


@lru_cache(maxsize=8)
def touched(ground: Ground, contact: Line) -> list[NamedSoil]:
    """The layers beside or under a line. Every load case asks for the same."""
    if len(ground.layers) < 2:
        return list(ground.layers)
    found: dict[int, NamedSoil] = {}
    for start, end in pairwise(contact):
        for piece in _slices_beside(ground, start, end):
            found[id(piece.layer)] = piece.layer
    return list(found.values())


def _slices_beside(ground: Ground, start: Point, end: Point) -> list[Slice]:
    low, high = sorted((start[1], end[1]))
    run = end[0] - start[0]
    if abs(run) <= CLOSE:
        return ground.column(start[0], high, low)
    if ground.is_level:
        return ground.column(start[0], high, low - 1e-6)
    shares = [(x - start[0]) / run for x in ground.corners if start[0] < x < end[0]]
    shares += [step / _ALONG_A_CONTACT for step in range(_ALONG_A_CONTACT + 1)]
    found = []
    for share in shares:
        x, z = along(start, end, share)
        found += ground.column(x, z, z - 1e-6)
    return found
