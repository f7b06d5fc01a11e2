"""Where tight soil roofs erodible ground under an embankment, so that a pipe could form."""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise

from ..formulas.defaults import default
from ..geometry import CLOSE, Line, Point, level_at, without_repeats
from ..site.ground import Slice
from ..site.soils import NamedSoil, Zone, contrast, is_far_tighter
from .covers import exposed, pervious_bed
from .embankment import Embankment
from .floor import Wall


def roofs(above: NamedSoil, below: NamedSoil) -> bool:
    """Whether a pipe could run in one soil, under the other."""
    if above.is_clay and below.is_pervious and not below.is_rock:
        return True
    if below.is_rock or below.permeability is None or below.permeability[0] <= default("tight_k"):
        return False
    is_tight = above.permeability is not None and above.permeability[1] <= default("roof_k")
    return (above.is_rock or is_tight) and is_far_tighter(above, below)


def _is_a_cover(soil: NamedSoil, below: NamedSoil) -> bool:
    """Whether a soil that is no sand holds a roof over the next, though it may be too leaky to count as tight."""
    if roofs(soil, below):
        return True
    is_fine = not soil.is_pervious and not (soil.grading and soil.grading.d70)
    return is_fine and below.is_pervious and not below.is_rock and is_far_tighter(soil, below)


@dataclass(frozen=True)
class Roof:
    dam: Embankment
    walls: tuple[Wall, ...]

    def footing(self, x: float) -> list[Slice]:
        """The ground under the base, less a tight veneer that hides pervious soil."""
        column = self.dam.ground.column(x, self.dam.base_level)
        near = exposed(column)
        if not near:
            return column
        most_pervious = max(near, key=lambda piece: contrast(column[0].layer, piece.layer))
        return column[column.index(most_pervious) :]

    def _is_roofed(self, x: float) -> bool:
        """A bed on the base that drains no better than the ground is part of the ground."""
        column = self.footing(x)
        if not column:
            return False
        foundation = column[0].layer
        for height in (1e-6, default("thin_bed"), default("thick_bed")):
            place = x, self.dam.base_level + height
            if not self.dam.has_soil_at(place):
                return False
            soil = self.dam.soil_at(place)
            if roofs(soil, foundation):
                return True
            if contrast(foundation, soil) > default("marked_contrast"):
                return False
        return False

    def _roofed_stretches(self) -> list[tuple[float, float]]:
        dam, ground = self.dam, self.dam.ground
        first = dam.surface[0][0]
        last = dam.outlet if dam.drain else dam.surface[-1][0]
        changes = (0, dam.toe, *ground.corners, *ground.outcrops(dam.base_level))
        found: list[tuple[float, float]] = []
        for start, end in pairwise(sorted({first, last, *(x for x in changes if first < x < last)})):
            if not self._is_roofed((start + end) / 2):
                continue
            if found and found[-1][1] == start:
                found[-1] = found[-1][0], end
            else:
                found.append((start, end))
        return found

    @cached_property
    def ends(self) -> tuple[float, float] | None:
        """Of the stretch of tight soil on erodible ground that lies most under the dam."""
        toe = self.dam.toe

        def under_the_dam(stretch: tuple[float, float]) -> float:
            return min(stretch[1], toe) - max(stretch[0], 0)

        longest = max(self._roofed_stretches(), key=under_the_dam, default=None)
        if longest is None or under_the_dam(longest) <= 0:
            return None
        first, last = longest
        if first < 0:
            first = self._end_of_berm(0, first)
        if last > toe:
            last = self._end_of_berm(toe, last)
        return first, last

    def _end_of_berm(self, toe: float, end: float) -> float:
        """A berm leaks, and counts for no more than its leakage length."""
        base = self.dam.base_level
        middle = (toe + end) / 2
        berm = self.dam.soil_at((middle, base + 1e-6))
        sand = pervious_bed(self.footing(middle))
        if not (sand and sand[0].layer.permeability and berm.permeability):
            return end
        depth = min(base - sand[-1].bottom, abs(end - toe))
        thickness = level_at(self.dam.surface, middle) - base
        leakage = math.sqrt(sand[0].layer.permeability[0] * depth * thickness / berm.permeability[1])
        return toe + math.copysign(min(abs(end - toe), leakage), end - toe)

    @cached_property
    def draining_zone(self) -> Zone | None:
        """The zone at which the roof ends, if it is a drain in all but name."""
        if self.ends is None:
            return None
        soil = self.dam.soil_at((self.ends[1] + 1e-3, self.dam.base_level + 1e-6))
        if isinstance(soil, Zone) and soil.is_pervious and self.ends[1] < self.dam.toe:
            return soil
        return None

    @cached_property
    def contact(self) -> Line:
        """The line of creep, if the roof is wide or reaches a drain, and no cutoff seals the ground."""
        if self.ends is None:
            return ()
        first, last = self.ends
        base = self.dam.base_level
        is_wide = last - first >= default("least_roof") * self.dam.toe
        if not (is_wide or last >= self.dam.outlet or (first <= 0 and self.draining_zone)):
            return ()
        points: list[Point] = [(first, base)]
        for wall in self.walls:
            if first <= wall.x <= last:
                if self._seals(wall, base):
                    return ()
                points += [(wall.x, base), (wall.x, wall.tip), (wall.x, base)]
        return without_repeats([*points, (last, base)])

    def _seals(self, wall: Wall, top: float) -> bool:
        """Whether a cutoff through the soil below a level reaches rock, or a layer tight enough to stop the flow."""
        ground = self.dam.ground
        if wall.tip <= ground.rock_level(wall.x) + CLOSE:
            return True
        column = self.footing(wall.x) if top == self.dam.base_level else ground.column(wall.x, top)
        for piece in column:
            sand = column[0].layer
            if piece.top > wall.tip and is_far_tighter(piece.layer, sand):
                like_sand = contrast(piece.layer, sand) * piece.thickness
                if like_sand >= default("sealing_length") * self.dam.toe:
                    return True
        return False

    @cached_property
    def sands(self) -> list[list[Slice]]:
        """At the outlet, each sand that has a roof and that no cutoff seals. A cover does not pipe itself."""
        if self.ends:
            column = self.footing(self.ends[1] - 1e-6)
        else:
            column = self.dam.ground.column(self.dam.outlet - 1e-6, self.dam.base_level)
        found = []
        for index, piece in enumerate(column):
            soil = piece.layer
            is_roofed = _is_a_cover(column[index - 1].layer, soil) if index else self.ends is not None
            is_sand = soil.is_pervious or (soil.grading and soil.grading.d70)
            covers_the_next = any(_is_a_cover(soil, lower.layer) for lower in column[index + 1 : index + 2])
            if soil.is_clay or (covers_the_next and not is_sand):
                continue
            is_sealed = any(wall.tip < piece.top and self._seals(wall, piece.top) for wall in self.walls)
            if is_roofed and not is_sealed:
                found.append(pervious_bed(column[index:]))
        return found

    def length_over(self, sand: list[Slice]) -> float:
        """The level length of the seepage path in one of the sands."""
        is_bare = sand[0].top >= self.dam.base_level - default("veneer_depth") - CLOSE
        if self.ends and is_bare:
            return self.ends[1] - self.ends[0]
        return self.dam.outlet


@lru_cache(maxsize=8)
def roof_of(dam: Embankment, walls: tuple[Wall, ...]) -> Roof:
    """Several mechanisms ask for the same one."""
    return Roof(dam, walls)
