"""The shape of an earth dam or levee. x runs from the upstream toe."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from ..formulas.defaults import default
from ..geometry import Line, Point, along, contains, level_at, lower, spans, upper_face, without_repeats
from ..site.ground import Ground, Slice
from ..site.soils import NamedSoil, Zone, is_far_tighter, reaches
from .parts import Drain

_TYPED_TO = 0.01
"""Outlines that are this close, in metres, are meant to meet."""
_LEVELS_ON_A_SLOPE = 100


class RockToe(NamedTuple):
    """The free-draining zones at the foot of the downstream slope, and the level to which they form it."""

    level: float
    zones: tuple[Zone, ...]


@dataclass(frozen=True, eq=False)
class Embankment:
    ground: Ground
    """Its zones lie in the embankment as well as in the foundation."""
    base_level: float
    height: float
    crest_width: float
    upstream_slope: float
    downstream_slope: float
    fill: NamedSoil
    drain: Drain | None
    exit_length: float
    """The length over which the gradient at the toe is asked for as a mean."""

    @property
    def toe(self) -> float:
        return self.crest_width + self.height * (self.upstream_slope + self.downstream_slope)

    @property
    def outline(self) -> Line:
        base = self.base_level
        top = base + self.height
        crest = self.height * self.upstream_slope
        return (0.0, base), (crest, top), (crest + self.crest_width, top), (self.toe, base)

    @property
    def outlet(self) -> float:
        """The x at which the base stops being sealed by the dam."""
        if self.drain:
            return self.toe - self.drain.length
        return self.toe

    @cached_property
    def berms(self) -> list[Zone]:
        return [zone for zone in self.ground.zones if self._is_berm(zone)]

    def _is_berm(self, zone: Zone) -> bool:
        """A berm lies on the ground beyond a toe. A zone as high as the dam is only drawn too large."""
        if max(z for _, z in zone.outline) >= self.base_level + self.height:
            return False
        stands_above = False
        for start, end in pairwise(sorted({0, self.toe, *(x for x, _ in zone.outline)})):
            if end > 0 and start < self.toe:
                continue
            for low, high in spans(zone.outline, (start + end) / 2)[:1]:
                if low > self.base_level + _TYPED_TO:
                    return False
                stands_above = stands_above or high > self.base_level + _TYPED_TO
        return stands_above

    @cached_property
    def surface(self) -> Line:
        """The outline, with any berms."""
        found = self.outline
        base = self.base_level
        for berm in self.berms:
            top = upper_face(berm.outline)
            highest = _higher(found, ((top[0][0], base), *top, (top[-1][0], base)))
            found = without_repeats([(highest[0][0], base), *highest, (highest[-1][0], base)])
        return found

    @cached_property
    def faces(self) -> tuple[Line, Line]:
        """The surface up to the crest, and down from it."""
        crest = [n for n, (_, z) in enumerate(self.surface) if z >= self.base_level + self.height - 1e-8]
        return self.surface[: crest[0] + 1], self.surface[crest[-1] :]

    def slope_above(self, level: float) -> Line:
        """The downstream face, as far as it first comes down to a level."""
        face = self.faces[1]
        last = 1
        while last < len(face) - 1 and face[last][1] > level:
            last += 1
        upper, under = face[last - 1], face[last]
        share = min((upper[1] - level) / (upper[1] - under[1]), 1)
        return *face[:last], along(upper, under, share)

    @cached_property
    def rock_toe(self) -> RockToe:
        zones: list[Zone] = []
        drained = self.base_level
        for step in range(_LEVELS_ON_A_SLOPE if self.ground.zones else 0):
            level = self.base_level + self.height * (step + 0.01) / _LEVELS_ON_A_SLOPE
            zone = self._draining_zone(level)
            if zone is None and zones:
                return RockToe(self._top_of_drainage(drained, level), tuple(dict.fromkeys(zones)))
            if zone is None:
                break
            zones.append(zone)
            drained = level
        # A shell that drains all the way to the crest is no toe.
        return RockToe(self.base_level, ())

    def _draining_zone(self, level: float) -> Zone | None:
        """The zone that forms the slope at a level, if water may seep from it."""
        x, z = self.slope_above(level)[-1]
        soil = self.soil_at((x - 1e-6, z - 1e-7))
        if not isinstance(soil, Zone) or soil.permeability is None:
            return None
        least = default("berm_k" if soil in self.berms else "free_k")
        if reaches(soil.permeability[1], least) and is_far_tighter(self.fill, soil):
            return soil
        return None

    def _top_of_drainage(self, drained: float, bare: float) -> float:
        for _ in range(25):
            middle = (drained + bare) / 2
            if self._draining_zone(middle):
                drained = middle
            else:
                bare = middle
        return round(bare, 5)

    def column(self, x: float) -> list[Slice]:
        """The soils on a vertical, from the surface down through the foundation."""
        # Just inside the surface, or round-off could leave a skin of fill on a zone that forms it.
        top = level_at(self.surface, x) - 1e-7
        body = [Slice(self.fill, top, self.base_level)] if top > self.base_level else []
        return [*self.ground.with_zones(body, x), *self.ground.column(x, self.base_level)]

    def has_soil_at(self, place: Point) -> bool:
        x, z = place
        bottom = self.ground.base(x) if self.ground.layers else self.base_level
        return bottom < z < level_at(self.surface, x)

    def soil_at(self, place: Point) -> NamedSoil:
        if place[1] < self.base_level and (column := self.ground.column(*place)):
            return column[0].layer
        for zone in reversed(self.ground.zones):
            if contains(zone.outline, place):
                return zone
        return self.fill

    @property
    def drain_outline(self) -> Line:
        """From its inner end to the toe, by way of its top if it has one."""
        assert self.drain is not None
        _, _, brink, toe = self.outline
        inner = toe[0] - self.drain.length, toe[1]
        if self.drain.height:
            return inner, along(toe, brink, self.drain.height / self.height), toe
        return inner, toe

    def stray_zones(self) -> list[Zone]:
        """Those that reach above the surface or below the last layer, where the solver does not see them."""
        return [zone for zone in self.ground.zones if self._strays(zone)]

    def _strays(self, zone: Zone) -> bool:
        for start, end in pairwise(sorted({x for x, _ in (*zone.outline, *self.surface)})):
            for share in (0.1, 0.5, 0.9):
                x = start + (end - start) * share
                base = self.ground.base(x) if self.ground.layers else self.base_level
                for low, high in spans(zone.outline, x):
                    if high > level_at(self.surface, x) + _TYPED_TO or low < base - _TYPED_TO:
                        return True
        return False


def _higher(first: Line, second: Line) -> Line:
    """The higher of two lines at each x."""
    lowest = lower(tuple((x, -z) for x, z in first), tuple((x, -z) for x, z in second))
    return tuple((x, round(-z, 9)) for x, z in lowest)
