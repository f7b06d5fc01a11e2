"""The level at which the water stands in each aquifer. Every way of finding heads takes its levels from here."""

import math
from collections.abc import Mapping

from ..geometry import CLOSE
from ..parsing.spelling import slug
from ..site.cases import Case
from ..site.ground import Ground, Slice
from ..site.soils import Layer, NamedSoil, is_far_tighter
from .exits import Exit
from .section import Section, Water

Levels = Mapping[str, float]
"""By the layer's name."""


def water_of(ground: Ground, case: Case) -> Water:
    """The water levels that a load case states."""
    stated = {slug(name): float(level) for name, level in case.aquifers.items()}
    aquifers = {layer.name: stated.get(slug(layer.name)) for layer in ground.layers if layer.aquifer}
    return Water(case.headwater, case.tailwater, aquifers)


def at_rest(section: Section, headwater: float) -> dict[str, float]:
    """Before any pumping. An aquifer with no level of its own stands at the headwater, or at any that it touches."""
    found = {}
    for name, level in section.water.aquifers.items():
        found[name] = headwater if level is None else level
    if len(found) > 1:
        found |= _raised_by_contact(section, found)
    if section.is_open_cut:
        found |= _unmarked_beds(section, found, headwater)
    return found


def levels(section: Section, headwater: float) -> Levels:
    """After any pumping."""
    found = at_rest(section, headwater)
    for name in pumped(section):
        found[name] -= section.water.drawdown
    return found


def under_the_exit(section: Section) -> list[Slice]:
    """The soils on the first vertical of the exit."""
    return section.ground.column(section.tailwater_side[0], section.exit_bed)


def pervious_beds(section: Section) -> list[list[Slice]]:
    """At x = 0, each run of aquifers, sands and gravels that touch each other. It holds one body of water."""
    found: list[list[Slice]] = []
    touches = False
    for piece in section.ground.column(0, section.upstream_bed):
        soil = piece.layer
        # Rock that the cut lays bare does not run as sand does, so it stays a cover.
        is_bare_rock = soil.is_rock and (touches or piece.top >= section.exit_bed - CLOSE)
        carries_water = soil.name in section.water.aquifers or (soil.is_pervious and not is_bare_rock)
        if carries_water and touches:
            found[-1].append(piece)
        elif carries_water:
            found.append([piece])
        touches = carries_water
    return found


def is_said_to_be_dry(soil: NamedSoil) -> bool:
    """Whether the file has `aquifer: false` for it."""
    return isinstance(soil, Layer) and "aquifer" in soil.model_fields_set and not soil.aquifer


def _raised_by_contact(section: Section, marked: Levels) -> dict[str, float]:
    """An aquifer with no level of its own cannot confine a higher one that it lies against."""
    found = {}
    for bed in pervious_beds(section):
        names = [piece.layer.name for piece in bed if piece.layer.name in marked]
        for name in names:
            if section.water.aquifers[name] is None:
                found[name] = max(marked[other] for other in names)
    return found


def _unmarked_beds(section: Section, marked: Levels, headwater: float) -> dict[str, float]:
    """Sand holds water whether or not it is marked. Under a wide cut no solve would show that, so it is assumed.

    Sand that touches an aquifer takes its level. Sand between tight layers stands at the headwater.
    """
    found = {}
    for bed in pervious_beds(section):
        touched = [marked[piece.layer.name] for piece in bed if piece.layer.name in marked]
        is_confined = bed[0].top < section.upstream_bed - CLOSE
        for soil, _, _ in bed:
            if soil.name in marked:
                continue
            if touched:
                found[soil.name] = max(touched)
            elif is_confined and not is_said_to_be_dry(soil):
                found[soil.name] = headwater
    return found


def surface_water(section: Section, standing: Levels) -> dict[str, float]:
    """The sands at the top of an open cut whose level nothing states, each with the highest that it could be."""
    if not section.is_open_cut or section.water.headwater is None:
        return {}
    found = {}
    for bed in pervious_beds(section)[:1]:
        for soil, _, _ in bed:
            if soil.name not in standing and not is_said_to_be_dry(soil):
                found[soil.name] = min(section.water.headwater, section.upstream_bed)
    return found


def pumped(section: Section) -> list[str]:
    """The layers that wells lower: the main aquifer, and whatever is one bed with it."""
    if not section.is_open_cut:
        return []
    for bed in pervious_beds(section):
        names = [piece.layer.name for piece in bed]
        if section.water.main_aquifer in names:
            return names
    return []


def is_covered(ground: Ground, name: str) -> bool:
    """Whether a far tighter layer lies above it."""
    index = [layer.name for layer in ground.layers].index(name)
    return any(is_far_tighter(above, ground.layers[index]) for above in ground.layers[:index])


def reaching(ground: Ground, exit: Exit, standing: Levels) -> Levels:
    """Those under the exit. Walls that enclose it, and pass right through an aquifer, cut that off."""
    if not standing:
        return {}
    lowest = exit.tip if exit.enclosed else exit.bed
    names: set[str] = set()
    for x in exit.stations(ground):
        names.update(piece.layer.name for piece in exit.column(ground, x) if piece.bottom <= lowest + CLOSE)
    return {name: level for name, level in standing.items() if name in names}


def held(ground: Ground, exit: Exit, standing: Levels) -> Levels:
    """Those that reach the exit and are nowhere open to it, and so can stand at one level throughout."""
    if not standing:
        return {}
    bare: set[str] = set()
    for x in exit.stations(ground):
        bare.update(piece.layer.name for piece in exit.outlet.column(ground, x)[:1])
    return {
        name: level for name, level in reaching(ground, exit.outlet, standing).items() if name not in bare
    }


def reaching_a_seal(section: Section, standing: Levels) -> Levels:
    """The beds whose level can build up under a sealed floor.

    They are those that touch it or its walls, and those under it as far as the first aquifer that is marked.
    """
    assert section.lining is not None
    standing = {**surface_water(section, standing), **standing}
    top = section.upstream_bed
    if not section.walls:
        top = min(top, section.exit_bed + section.lining.thickness)
    lowest = section.exit_bed - section.exit_depth
    found = {}
    for x in filter(math.isfinite, section.tailwater_side):
        for soil, _, bottom in section.ground.column(x, top):
            if soil.name in standing:
                found[soil.name] = standing[soil.name]
            if soil.name in section.water.aquifers and bottom < lowest - CLOSE:
                break
    return found
