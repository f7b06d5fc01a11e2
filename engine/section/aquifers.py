"""The level at which the water stands in each aquifer. Every way of finding heads takes its levels from here."""

from collections.abc import Mapping

from ..geometry import CLOSE
from ..parsing.spelling import slug
from ..site.cases import Case
from ..site.ground import Ground, Slice
from ..site.soils import is_far_tighter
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
    """Before any pumping. An aquifer with no level of its own stands at the headwater."""
    found = {}
    for name, level in section.water.aquifers.items():
        found[name] = headwater if level is None else level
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


def pumped(section: Section) -> list[str]:
    """The aquifers that wells lower: the first under the floor, any that touch it, and any with no level."""
    if not section.is_open_cut:
        return []
    aquifers = section.water.aquifers
    marked = {layer.name for layer in section.ground.layers if layer.aquifer}
    found = []
    for piece in under_the_exit(section):
        if piece.layer.name in marked:
            found.append(piece.layer.name)
        elif found:
            break
    return [name for name in aquifers if name in found or aquifers[name] is None]


def first_under_the_exit(section: Section) -> str:
    """The name of the aquifer whose level is the headwater of an open cut."""
    for piece in under_the_exit(section):
        if piece.layer.name in section.water.aquifers:
            return piece.layer.name
    raise ValueError("The cut has no aquifer under it.")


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


def under_a_seal(section: Section, standing: Levels, headwater: float) -> str | None:
    """The aquifer whose level builds up under a sealed floor, or None if that is the headwater's."""
    if section.is_open_cut:
        return first_under_the_exit(section)
    highest = max(standing, key=lambda name: standing[name], default=None)
    if highest is not None and standing[highest] > headwater:
        return highest
    return None
