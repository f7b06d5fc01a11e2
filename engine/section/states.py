"""The states that a section must also be checked in, besides the one that the file describes."""

import math
from collections.abc import Iterator
from itertools import combinations
from typing import Literal, NamedTuple

from ..formulas.defaults import default
from ..formulas.quantity import Lack, Reason
from ..geometry import CLOSE
from ..site.ground import Slice
from ..site.soils import contrast
from . import aquifers, stages
from .body import plane_of
from .covers import covered
from .dig import states_of_an_open_cut
from .exits import exits_of
from .floor import METHOD_TITLES
from .section import Section
from .stages import State

MOST_VARIABLE_LOADS = 8


def states_of(section: Section) -> list[State]:
    own = _own_states(section)
    if section.cut and section.cut.over_dig:
        deeper = stages.over_dug(section)
        own.append(State(deeper, "With the over-dig", keeps_given=False))
        for state in _own_states(deeper):
            own.append(state._replace(label=f"{state.label}, and with the over-dig", keeps_given=False))
    found = [*_variable_loads(State(section)), *own]
    for state in own:
        found += _variable_loads(state)
    return found


def _own_states(section: Section) -> list[State]:
    if section.is_open_cut:
        return states_of_an_open_cut(section)
    found = list(_before_the_plug(section))
    if section.is_sealed or section.is_dry:
        return found
    if section.has_retaining_wall:
        found += _aquifers_fed_outside(section)
        found += _soils_fed_outside(section)
    if section.has_retaining_wall or section.floor:
        found += _loose_aquifers(section)
        found += _beds_under_a_relieved_aquifer(section)
    if section.has_retaining_wall or section.floor or section.embankment:
        found += _broken_skin(section)
    if section.floor:
        found += _other_uplifts(section)
        found += _level_plane(section)
    return found


def _variable_loads(state: State) -> Iterator[State]:
    """A variable load may be there or not, so every combination is tried."""
    variable = [load for load in state.section.loads if load.variable][:MOST_VARIABLE_LOADS]
    opening = f"{state.label}, with" if state.label else "With"
    for count in range(1, len(variable) + 1):
        for absent in combinations(variable, count):
            names = " and ".join(f"'{load.name}'" for load in absent)
            lighter = stages.without_loads(state.section, absent)
            yield state._replace(section=lighter, label=f"{opening} {names} absent")


def _outside(section: Section, top: float) -> list[list[Slice]]:
    """The soils just outside each wall, from a level down."""
    start, end = section.tailwater_side
    xs = [start - 1e-6]
    if section.is_pit:
        xs.append(end + 1e-6)
    return [section.ground.column(x, top) for x in xs]


def _water_levels(section: Section) -> tuple[float, float]:
    headwater, tailwater = section.water.headwater, section.water.tailwater
    assert headwater is not None and tailwater is not None
    return headwater, tailwater


def _held_aquifers(section: Section) -> aquifers.Levels:
    standing = aquifers.levels(section, _water_levels(section)[0])
    return aquifers.held(section.ground, exits_of(section)[0], standing)


def _aquifers_fed_outside(section: Section) -> Iterator[State]:
    """An aquifer that the exit is dug into, or that the walls cut off, keeps its level outside the walls."""
    if not section.water.aquifers:
        return
    headwater, tailwater = _water_levels(section)
    standing = aquifers.levels(section, headwater)
    held = _held_aquifers(section)
    as_described = headwater, min(section.upstream_bed, headwater)
    tried = set()
    for column in _outside(section, section.upstream_bed):
        for soil, top, bottom in column:
            level = standing.get(soil.name, -math.inf)
            inlet = min(top, level)
            if soil.name in held or level <= max(tailwater, bottom):
                continue
            if (level, inlet) != as_described and (soil.name, inlet) not in tried:
                tried.add((soil.name, inlet))
                fed = stages.fed_from_the_side(section, level, inlet)
                yield State(fed, f"With '{soil.name}' fed from outside at its own water level")


class CoveredSoil(NamedTuple):
    name: str
    top: float
    contrast: float
    """How many times more pervious it is than the soil on it."""


def covered_outside(section: Section) -> list[CoveredSoil]:
    """Each soil that lies under a tighter one outside the walls, from the top down."""
    found = {}
    for column in _outside(section, min(section.upstream_bed, _water_levels(section)[0])):
        for index in covered(column):
            soil, top, _ = column[index]
            found[soil.name, top] = CoveredSoil(soil.name, top, contrast(column[index - 1].layer, soil))
    return sorted(found.values(), key=lambda soil: -soil.top)


def _soils_fed_outside(section: Section) -> Iterator[State]:
    """Groundwater in pervious soil under a tight crust is fed from the side, and not only through the crust.

    The solver alone would let a higher water table, inside the crust, starve that soil and look the safer. And
    a crust that the walls were driven through, and that the exit is dug below, is not trusted to hold a river.
    """
    headwater, tailwater = _water_levels(section)
    bed = section.upstream_bed
    role: Literal["governs", "also"] = "governs" if headwater <= bed else "also"
    for soil in _soils_to_feed(section):
        level = headwater if soil.top >= section.exit_bed else min(bed, headwater)
        if level > tailwater:
            where = "the headwater's level" if level == headwater else "ground level"
            label = f"With the water in '{soil.name}' standing at {where} outside"
            yield State(stages.fed_from_the_side(section, level, soil.top), label, role)


def _soils_to_feed(section: Section) -> list[CoveredSoil]:
    """Each costs a solve, so only the shallowest and those with the greatest contrast are tried."""
    # Nothing below an aquifer that keeps its level can change the heads above it.
    shield = -math.inf
    if held := _held_aquifers(section):
        for column in _outside(section, section.upstream_bed):
            shield = max([shield, *(piece.top for piece in column if piece.layer.name in held)])
    soils = [s for s in covered_outside(section) if s.name not in section.water.aquifers and s.top > shield]
    shallowest = round(default("shallowest_fed"))
    deeper = sorted(soils[shallowest:], key=lambda soil: -soil.contrast)
    return soils[:shallowest] + deeper[: round(default("strongest_fed"))]


def _loose_aquifers(section: Section) -> Iterator[State]:
    """A low level is not trusted to drain the ground, unless a tight soil lies between it and the headwater."""
    headwater = section.water.headwater
    names = []
    for name, level in section.water.aquifers.items():
        is_low = level is not None and (headwater is None or level < headwater)
        if is_low and not aquifers.is_covered(section.ground, name):
            names.append(name)
    if names:
        label = f"With '{names[0]}', which has no low-permeability cover, not holding its water level"
        yield State(stages.without_aquifers(section, names), label)


def _beds_under_a_relieved_aquifer(section: Section) -> Iterator[State]:
    """In the solved flow a low aquifer would drain every sand below it, though a tight soil lies between them."""
    headwater = section.water.headwater
    level = section.upstream_bed if headwater is None else min(headwater, section.upstream_bed)
    is_below_a_low_one = False
    for bed in aquifers.pervious_beds(section):
        marked = [section.water.aquifers[p.layer.name] for p in bed if p.layer.name in section.water.aquifers]
        soil = bed[0].layer
        if marked:
            is_below_a_low_one = any(stated is not None and stated < level for stated in marked)
        elif is_below_a_low_one and not aquifers.is_said_to_be_dry(soil):
            where = "the headwater's level" if level == headwater else "ground level"
            yield State(
                stages.with_aquifer(section, soil.name, level),
                f"With the water in '{soil.name}' standing at {where}",
            )
            return


def _before_the_plug(section: Section) -> Iterator[State]:
    """A plug that is cast in the dry leaves the floor bare and dry until then."""
    if section.is_pit and section.lining and section.lining.under_water is False:
        bare = stages.pumped_dry(stages.dug_to(section, section.exit_bed))
        yield State(
            bare,
            "With the floor dug, and the plug not yet cast",
            "also",
            keeps_given=False,
            before_lining=True,
        )


def _broken_skin(section: Section) -> Iterator[State]:
    """A tight skin on the inlet is too thin to be trusted to keep the water out."""
    bed = section.upstream_bed
    column = section.ground.column(-section.blanket - 1e-6, bed)
    thin = [index for index in covered(column) if bed - column[index].top <= default("veneer_depth") + CLOSE]
    if thin and column[thin[-1]].layer.permeability:
        names = [piece.layer.name for piece in column[: thin[-1]]]
        broken = stages.with_broken_soils(section, names, column[thin[-1]].layer)
        yield State(broken, f"With the thin '{names[-1]}' broken", "also")


def _other_uplifts(section: Section) -> Iterator[State]:
    """Uplift by creep, or by Khosla, takes the ground to be deep, uniform and isotropic."""
    floor, ground = section.floor, section.ground
    assert floor is not None
    if floor.uplift == "seepage" or not floor.has_thickness or not ground.layers:
        return
    solved = stages.with_uplift(section, "seepage")
    if section.is_deep_and_uniform:
        # Where nothing else needs the flow to be solved, the hand method stands alone.
        if not section.soil_weight_omitted:
            yield State(solved, "With the solver's uplift", "also", equilibrium_only=True)
        return
    if _stands_on_bedrock(section):
        return
    outside = f"Uplift from {METHOD_TITLES[floor.uplift]} is for deep, uniform ground."
    if ground.is_solvable:
        yield State(solved, f"{outside} With the solver's uplift", "also")
    elif _is_layered_near_the_floor(section):
        lacks = tuple(Lack("k", layer.name) for layer in ground.layers if layer.permeability is None)
        advice = Reason("State k for each layer, so that the uplift can be solved.", lacks)
        label = f"{outside} If the full head acted under the floor"
        yield State(stages.with_uplift(section, "whole"), label, "doubt", advice)


def _stands_on_bedrock(section: Section) -> bool:
    """On rock with no k there is no flow to solve."""
    if not section.ground.bedrock:
        return False
    contact = section.floor_profile.contact
    start, top = contact[0]
    end = contact[-1][0]
    buried = [(x, z) for x, z in contact if start < x < end or z < top]
    return all(z <= section.ground.base(x) + CLOSE for x, z in buried)


def _is_layered_near_the_floor(section: Section) -> bool:
    """Within twice the depth of the cutoffs, or half the length of the floor."""
    contact = section.floor_profile.contact
    start, top = contact[0]
    end = contact[-1][0]
    depth = max(2 * (top - min(z for _, z in contact)), (end - start) / 2)
    for x in (start, end):
        column = section.ground.column(x, top)
        if column and column[0].bottom > top - depth:
            return True
    return False


def _level_plane(section: Section) -> Iterator[State]:
    """A base that rises downstream may shear through the soil instead of climbing."""
    if section.base and plane_of(section.floor_profile).dip < 0 and not section.is_on_rock:
        yield State(
            stages.on_level_plane(section), "On the level plane through the heel, in the soil", "also"
        )
