"""Stages of construction and other changes. Each is a function from one section to another."""

from collections.abc import Collection
from dataclasses import replace
from typing import Literal, NamedTuple

from ..formulas.quantity import Reason
from ..geometry import CLOSE
from ..site.cases import Load
from ..site.ground import Ground
from ..site.soils import NamedSoil
from . import aquifers
from .floor import Method
from .section import Section


class State(NamedTuple):
    section: Section
    label: str = ""
    """How a sentence about it starts, such as "With 'crane' absent"."""
    role: Literal["governs", "also", "doubt"] = "governs"
    """If it governs, its figure is shown wherever it is worse. One that must also hold is shown only if it
    does not. A doubt is what a missing input could mean, and can leave a check unchecked but not fail it."""
    advice: Reason = Reason("")
    """What would settle a doubt."""
    equilibrium_only: bool = False
    keeps_given: bool = True
    """Whether the values that the load case gives still hold. They are for the finished structure."""
    before_lining: bool = False
    """Whether it comes before the slab is laid, and so says nothing of how thick that must be."""


def dug_to(section: Section, level: float) -> Section:
    """With the floor of the cut at another level, and nothing laid on it yet."""
    return replace(_with_exit_at(section, level), lining=None)


def pumped_dry(section: Section) -> Section:
    """With no water standing on the exit."""
    tailwater = section.water.tailwater
    if tailwater is None or tailwater <= section.exit_bed:
        return section
    return replace(section, water=section.water._replace(tailwater=section.exit_bed))


def over_dug(section: Section) -> Section:
    """With the floor lower by its allowance. Walls stay where they are, and a dry floor is kept dry.

    A plug is laid on the lower floor, and is no thicker for it.
    """
    assert section.cut is not None
    allowance = section.cut.over_dig
    dry_level = section.exit_bed
    if section.lining and section.is_sealed:
        dry_level += section.lining.thickness
    water = section.water
    if water.tailwater is not None and water.tailwater <= dry_level + CLOSE:
        water = water._replace(tailwater=min(water.tailwater, dry_level - allowance))
    cut = section.cut._replace(over_dig=0, dug_deeper=allowance)
    return replace(_with_exit_at(section, section.exit_bed - allowance), water=water, cut=cut)


def _with_exit_at(section: Section, level: float) -> Section:
    start, end = section.tailwater_side
    surface = ((start, section.upstream_bed), (start, level))
    if section.is_pit:
        return replace(section, surface=(*surface, (end, level), section.surface[-1]))
    return replace(section, surface=surface)


def flooded(section: Section) -> Section:
    """With an open cut kept full, up to the level of the first aquifer under it."""
    water = section.water
    assert water.headwater is not None
    standing = aquifers.levels(section, water.headwater)
    names = [piece.layer.name for piece in aquifers.under_the_exit(section)]
    level = next(standing[name] for name in names if name in standing)
    if water.tailwater is not None:
        level = max(level, water.tailwater)
    return replace(section, water=water._replace(tailwater=level))


def sealed(section: Section) -> Section:
    """With a slab that stops the flow."""
    assert section.lining is not None
    return replace(section, lining=section.lining._replace(sealed=True))


def fed_from_the_side(section: Section, level: float, inlet: float) -> Section:
    """With groundwater at a level entering the soil at `inlet` directly, and not through the soil above."""
    water = section.water
    assert water.headwater is not None
    unchanged = aquifers.at_rest(section, water.headwater)
    return replace(section, water=water._replace(headwater=level, inlet=inlet, aquifers=unchanged))


def with_aquifer(section: Section, name: str, level: float) -> Section:
    """With one more layer holding water at a level."""
    return replace(section, water=section.water._replace(aquifers={**section.water.aquifers, name: level}))


def without_aquifers(section: Section, names: Collection[str]) -> Section:
    """With some aquifers taken as plain soil."""
    kept = {name: level for name, level in section.water.aquifers.items() if name not in names}
    return replace(section, water=section.water._replace(aquifers=kept))


def with_broken_soils(section: Section, names: Collection[str], like: NamedSoil) -> Section:
    """With some soils as pervious as another, as a thin skin is once it has cracked."""
    change = {"k": like.k, "kx": like.kx, "kz": like.kz}
    old = section.ground
    layers = tuple(soil.model_copy(update=change) if soil.name in names else soil for soil in old.stated)
    zones = tuple(soil.model_copy(update=change) if soil.name in names else soil for soil in old.zones)
    ground = Ground(layers, old.top, zones)
    if section.embankment:
        return replace(section, ground=ground, embankment=replace(section.embankment, ground=ground))
    return replace(section, ground=ground)


def with_uplift(section: Section, method: Method) -> Section:
    """With the water pressure under the floor found in another way."""
    assert section.floor is not None
    return replace(section, floor=section.floor._replace(uplift=method))


def on_level_plane(section: Section) -> Section:
    """With the body sliding through the soil, on a level plane through its heel."""
    assert section.base is not None
    return replace(section, base=section.base._replace(on_level_plane=True))


def without_loads(section: Section, absent: Collection[Load]) -> Section:
    """Two loads may be equal in every key, so they are told apart by identity."""
    kept = [load for load in section.loads if not any(load is other for other in absent)]
    return replace(section, loads=tuple(kept))
