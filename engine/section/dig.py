"""The stages that an open cut passes through as it is dug, and what its unstated inputs could mean."""

import math
from collections.abc import Iterator
from itertools import pairwise, takewhile

from ..formulas.defaults import default
from ..formulas.quantity import Lack, Reason
from ..geometry import CLOSE
from ..site.ground import Slice
from ..site.soils import are_alike, contrast, is_far_tighter
from . import aquifers, stages
from .covers import capped
from .section import Section
from .stages import State


def states_of_an_open_cut(section: Section) -> list[State]:
    return [*_stages_of_the_dig(section), *_silts_in_doubt(section), *_floor_in_doubt(section)]


def _standing(section: Section) -> aquifers.Levels:
    assert section.water.headwater is not None
    return aquifers.levels(section, section.water.headwater)


def _dug_through(section: Section, highest: float) -> list[tuple[Slice, Slice]]:
    """The boundaries that the dig passes below a water level, each by its two soils."""
    pairs = pairwise(section.ground.column(0, section.upstream_bed))
    return [(above, below) for above, below in pairs if section.exit_bed - CLOSE <= below.top < highest]


def has_unknown_stage(section: Section) -> bool:
    """Whether the dig passes a boundary at which a missing k hides which soil is the tighter."""
    standing = _standing(section)
    for above, below in _dug_through(section, max(standing.values())):
        if below.layer.name in standing or above.layer.is_pervious:
            continue
        if not is_flow_known([above, below]):
            return True
    return False


def has_wet_sides(section: Section) -> bool:
    """Whether an open cut passes through a bed whose water stands above that in the cut."""
    standing = _standing(section)
    standing = {**aquifers.surface_water(section, standing), **standing}
    inside = section.exit_bed if section.water.tailwater is None else section.water.tailwater
    for soil, _, bottom in section.ground.column(0, section.upstream_bed, section.exit_bed):
        if standing.get(soil.name, -math.inf) > max(bottom, inside) + CLOSE:
            return True
    return False


def is_flow_known(column: list[Slice]) -> bool:
    """Whether steady flow through some soils can be worked out."""
    soils = [piece.layer for piece in column]
    if not soils or are_alike(soils):
        return True
    return all(soil.permeability or soil.is_rock for soil in soils) and any(
        soil.permeability for soil in soils
    )


def _bare_floor(section: Section, level: float) -> Section:
    """A slab that is placed under water keeps the cut flooded until it is laid."""
    bare = stages.dug_to(section, level)
    if section.lining and section.lining.under_water:
        return stages.flooded(bare)
    return bare


def _stages_of_the_dig(section: Section) -> Iterator[State]:
    """A tight soil is weakest just before the dig leaves it, and the floor is bare until the slab is laid."""
    stage = State(section, role="also", keeps_given=False, before_lining=True)
    standing = _standing(section)
    for above, below in _dug_through(section, max(standing.values())):
        is_tighter = contrast(above.layer, below.layer) >= default("least_contrast")
        if is_tighter or below.layer.name in standing:
            level = below.top + min(default("last_skin"), above.thickness / 2)
            label = f"With the excavation at the base of '{above.layer.name}'"
            yield stage._replace(section=_bare_floor(section, level), label=label)
    if not (section.lining and section.lining.thickness):
        return
    bare = _bare_floor(section, section.exit_bed)
    yield stage._replace(section=bare, label="With the floor dug, and the slab not yet laid")
    if section.lining.sealed is None:
        advice = Reason("State slab.drained.", (Lack("slab.drained"),))
        yield State(stages.sealed(section), "If the slab sealed the floor", "doubt", advice)


def _in_doubt(wet: Section, name: str) -> State:
    advice = Reason(
        f"State aquifer: true or false for '{name}', or its own level under aquifers.",
        (Lack("aquifer", name),),
    )
    return State(wet, f"If '{name}' held water at the headwater level", "doubt", advice)


def _silts_in_doubt(section: Section) -> Iterator[State]:
    """A bed that is no sand, but lies under a far tighter layer, may still be fed from the side."""
    headwater, standing = section.water.headwater, _standing(section)
    assert headwater is not None
    column = section.ground.column(0, section.upstream_bed)
    for index in _could_be_fed(column, standing):
        soil, top, _ = column[index]
        doubt = _in_doubt(stages.with_aquifer(section, soil.name, headwater), soil.name)
        if top < section.exit_bed - CLOSE:
            yield doubt
        elif top < headwater:
            yield doubt._replace(
                section=_bare_floor(doubt.section, top + default("last_skin")), keeps_given=False
            )


def _could_be_fed(column: list[Slice], standing: aquifers.Levels) -> list[int]:
    """The index of each such bed. One that leads straight to an aquifer takes its pressure from that instead."""
    under_a_tighter = capped(column, default("strong_contrast"))
    found = []
    for index, (soil, _, _) in enumerate(column[1:], 1):
        if soil.name in standing or aquifers.is_said_to_be_dry(soil):
            continue
        between = list(takewhile(lambda piece: piece.layer.name not in standing, column[index:]))
        is_below_every_aquifer = len(between) == len(column[index:])
        is_shut_off = is_below_every_aquifer or any(is_far_tighter(lower.layer, soil) for lower in between)
        is_undescribed = (
            not (soil.permeability or soil.soil or soil.is_clay) and column[index - 1].layer.is_clay
        )
        if (index in under_a_tighter and is_shut_off) or (is_undescribed and is_below_every_aquifer):
            found.append(index)
    return found


def _floor_in_doubt(section: Section) -> Iterator[State]:
    """A floor in sand at the top of the ground runs if that sand holds water, and nothing says whether it does."""
    for soil, _, _ in aquifers.under_the_exit(section)[:1]:
        level = aquifers.surface_water(section, _standing(section)).get(soil.name, -math.inf)
        if level > section.exit_bed + CLOSE:
            wet = stages.with_aquifer(section, soil.name, level)
            yield _in_doubt(_bare_floor(wet, section.exit_bed), soil.name)._replace(keeps_given=False)
