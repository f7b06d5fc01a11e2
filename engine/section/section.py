"""The section: the ground, what is built in and on it, and the water on each side.

Every structure type builds one, and nothing after that knows the type. x runs downstream and levels upward,
both in metres.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from types import MappingProxyType
from typing import Literal, NamedTuple

from ..geometry import CLOSE, Line, level_at
from ..site.cases import Load
from ..site.ground import Ground
from ..site.site import Extent
from ..site.soils import Grading
from .embankment import Embankment
from .floor import Floor, FloorProfile, Wall
from .parts import Filter, Foundation, Piles
from .wells import WellLine

Part = Literal["wall", "pit", "open_cut", "floor", "gravity_floor", "drop", "base", "embankment", "column"]


class Water(NamedTuple):
    headwater: float | None = None
    """None if there is no water, or if the level is worked out on the calculation sheet."""
    tailwater: float | None = None
    """None if the exit is dry."""
    aquifers: Mapping[str, float | None] = MappingProxyType({})
    """The layers that hold water at a level, by name. None stands for the level of the headwater."""
    inlet: float | None = None
    """The level at which the headwater enters the ground, if it bypasses the soil above that."""
    main_aquifer: str = ""
    """Of an open cut, the first that is marked under the finished floor. It is the one that any wells pump."""
    drawdown: float = 0
    """How far the wells lower it."""
    has_wells: bool = False
    """Whether a tailwater below the exit is held there by wells, and not by sumps."""


class Plan(NamedTuple):
    """The shape of a pit in plan. Anything else is long."""

    shape: Literal["long", "circular", "rectangular"] = "long"
    length: float = math.inf
    """That of a circular pit is its diameter."""


LONG = Plan()


class Lining(NamedTuple):
    """A filter, plug or slab that is laid on the exit."""

    name: str
    thickness: float
    unit_weight: float
    is_concrete: bool
    width: float | None = None
    """Of a filter, from the wall, if it is stated."""
    sealed: bool | None = False
    """Whether it stops the flow. None if the file does not say."""
    under_water: bool | None = None
    """Whether it is placed under water. None if the file does not say."""
    piles: Piles | None = None
    grading: Grading | None = None


def filter_lining(filter: Filter | None) -> Lining | None:
    if filter is None:
        return None
    return Lining(
        "Filter",
        filter.thickness,
        filter.unit_weight,
        is_concrete=False,
        width=filter.width,
        grading=filter.grading,
    )


class Cut(NamedTuple):
    """The exit is dug below the ground beside it, or may be."""

    flood: float
    """The level of any water that stands on the ground beside it."""
    over_dig: float = 0
    """The allowance for digging too deep."""
    dug_deeper: float = 0
    """How much of that allowance has been dug in this state."""


class Base(NamedTuple):
    """A rigid body that stands on the ground."""

    foundation: Foundation | None
    size: tuple[float, float] | None = None
    """Its length and its width, if it has no floor to take them from."""
    on_level_plane: bool = False
    """Whether it slides on a level plane through its heel, and not on its own underside."""


def is_on_rock(ground: Ground, footing: Line) -> bool:
    return all(level <= ground.rock_level(x) + CLOSE for x, level in footing)


@dataclass(frozen=True, eq=False)
class Section:
    ground: Ground
    extent: Extent
    water: Water
    surface: Line = ((0.0, 0.0),)
    """The top of the soil, from left to right. It is level beyond its ends."""
    tailwater_side: tuple[float, float] = (0.0, math.inf)
    """The x between which the surface is open to the tailwater."""
    plan: Plan = LONG
    walls: tuple[Wall, ...] = ()
    blanket: float = 0
    """How far a watertight sheet reaches from the structure, on the side of the headwater."""
    lining: Lining | None = None
    cut: Cut | None = None
    floor: Floor | None = None
    base: Base | None = None
    loads: tuple[Load, ...] = ()
    embankment: Embankment | None = None
    wells: WellLine | None = None
    column_flow: Literal["up", "down", "horizontal"] | None = None
    """The direction of the flow, if the section is one column of soil."""
    is_dry: bool = False
    soil_weight_omitted: bool = False
    """Whether the file leaves the soil unweighed, so that only the hand methods are applied."""

    @cached_property
    def parts(self) -> frozenset[Part]:
        """What the section has. Its mechanisms, its failure modes and its rules follow from these."""
        found: set[Part] = set()
        if self.floor:
            found.add("floor")
            found.add("drop" if self.floor.under_a_drop else "gravity_floor")
        if self.has_retaining_wall:
            found.add("wall")
        if self.is_pit:
            found.add("pit")
        if self.is_open_cut:
            found.add("open_cut")
        if self.base or self.floor:
            found.add("base")
        if self.embankment:
            found.add("embankment")
        if self.column_flow:
            found.add("column")
        return frozenset(found)

    @property
    def has_retaining_wall(self) -> bool:
        """The cutoffs under a floor or an embankment retain nothing."""
        return bool(self.walls) and not (self.floor or self.embankment)

    @property
    def is_pit(self) -> bool:
        return math.isfinite(self.tailwater_side[1])

    @property
    def is_open_cut(self) -> bool:
        """Such a cut is taken as wide, so the flow under it is vertical."""
        return self.cut is not None and not self.walls

    @property
    def is_sealed(self) -> bool:
        return bool(self.lining and self.lining.sealed)

    @property
    def upstream_bed(self) -> float:
        return self.surface[0][1]

    @cached_property
    def exit_bed(self) -> float:
        """The level of the ground where the water comes out."""
        if self.is_pit:
            return level_at(self.surface, self.tailwater_side[0])
        return self.surface[-1][1]

    @property
    def width(self) -> float:
        """Of the exit. It is infinite unless walls enclose it."""
        return self.tailwater_side[1] - self.tailwater_side[0]

    @property
    def exit_depth(self) -> float:
        """How far the structure reaches below the exit, at the exit's edge."""
        if self.floor:
            return self.floor_profile.exit_depth
        if self.has_retaining_wall:
            return self.exit_bed - self.walls[0].tip
        return 0.0

    @cached_property
    def floor_profile(self) -> FloorProfile:
        assert self.floor is not None
        return FloorProfile(self.upstream_bed, self.exit_bed, self.blanket, self.floor.underside, self.walls)

    @property
    def is_on_rock(self) -> bool:
        """Whether the floor, or the exit beside each wall, has nothing but rock under it."""
        if self.floor:
            return is_on_rock(self.ground, self.floor.underside)
        return is_on_rock(self.ground, tuple((wall.x, self.exit_bed) for wall in self.walls))

    @property
    def is_deep_and_uniform(self) -> bool:
        """Whether the ground is one isotropic soil without end, as the hand methods for uplift assume."""
        ground = self.ground
        if self.extent.upstream is not None or self.extent.downstream is not None:
            return False
        if any(layer.kx != layer.kz for layer in ground.layers):
            return False
        if any(layer.aquifer for layer in ground.layers[1:]):
            return False
        return ground.is_uniform and math.isinf(ground.base(0))

    def tips(self) -> dict[str, tuple[float, float]]:
        """The tip of each wall that the flow goes round, by what a sentence calls the wall."""
        if self.is_pit and self.is_sealed:
            return {}
        return {wall.title: (wall.x, wall.tip) for wall in self.walls}
