"""A concrete floor and its cutoffs, and their contact with the soil."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Literal, NamedTuple

from ..geometry import CLOSE, Line, Point, level_at, without_repeats
from .parts import Body, Drains

UpliftMethod = Literal["seepage", "lane", "bligh", "khosla"]
Method = UpliftMethod | Literal["whole"]
"""The whole head is what is assumed where the ground is not known well enough for any method."""

METHOD_TITLES: dict[Method, str] = {
    "seepage": "the seepage solution",
    "lane": "Lane's weighted creep",
    "bligh": "Bligh's creep",
    "khosla": "Khosla's key points",
    "whole": "the whole head",
}


class Wall(NamedTuple):
    """A vertical, watertight sheet of no thickness."""

    name: str
    title: str
    """What a sentence calls it."""
    x: float
    top: float
    """Infinite if it stands above the ground and the water."""
    tip: float


class Floor(NamedTuple):
    """x runs from its upstream edge."""

    underside: Line
    uplift: Method
    """How the water pressure under it is found."""
    top: Line | None = None
    unit_weight: float | None = None
    body: Body | None = None
    crest_at: float | None = None
    drains: Drains | None = None
    under_a_drop: bool = False
    """Whether it is the apron of a drop, which spans between the sidewalls."""

    @property
    def has_thickness(self) -> bool:
        return bool(self.body or self.top)


class Face(NamedTuple):
    """A straight piece of the floor's underside. It starts at corner `index_on_contact` of the contact."""

    start: Point
    end: Point
    index_on_contact: int

    @property
    def run(self) -> float:
        return self.end[0] - self.start[0]


class Downstand(NamedTuple):
    """A part of the underside that steps steeply down, and is no wider than it is deep. It counts as a cutoff."""

    start: float
    end: float
    depth: float


@dataclass(frozen=True)
class FloorProfile:
    """The contact of a floor with the soil, from where the water enters to where it leaves."""

    upstream_bed: float
    downstream_bed: float
    blanket: float
    underside: Line
    piles: tuple[Wall, ...]
    """From upstream to downstream."""

    @property
    def length(self) -> float:
        return self.underside[-1][0]

    @cached_property
    def roof(self) -> Line:
        """The contact without the cutoffs, but with a corner at the top of each."""
        corners = list(self.underside)
        for pile in self.piles:
            if all(abs(pile.x - x) > CLOSE for x, _ in self.underside):
                corners.append((pile.x, pile.top))
        corners.sort(key=lambda corner: corner[0])
        inlet = (-self.blanket, self.upstream_bed), (0.0, self.upstream_bed)
        return without_repeats([*inlet, *corners, (self.length, self.downstream_bed)])

    @cached_property
    def contact(self) -> Line:
        points: list[Point] = []
        waiting = list(self.piles)
        for x, z in self.roof:
            points.append((x, z))
            if waiting and abs(waiting[0].x - x) <= CLOSE and abs(waiting[0].top - z) <= CLOSE:
                pile = waiting.pop(0)
                points += [(x, pile.tip), (x, z)]
        return tuple(points)

    @cached_property
    def faces(self) -> list[Face]:
        """The underside, steps included, without the cutoffs or the floor's two end faces."""
        tips = {(pile.x, pile.tip) for pile in self.piles}
        found = []
        for index, (start, end) in enumerate(pairwise(self.contact)):
            is_under = end[0] > CLOSE and start[0] < self.length - CLOSE
            if is_under and start not in tips and end not in tips:
                found.append(Face(start, end, index))
        return found

    @property
    def cutoff_depth(self) -> float:
        """Of the deepest cutoff below the slab, whether it is a pile or a wall drawn in the underside."""
        walls = downstands(self.underside)
        depths = [wall.depth for wall in walls]
        for pile in self.piles:
            above = [wall.depth for wall in walls if wall.start - CLOSE <= pile.x <= wall.end + CLOSE]
            depths.append(pile.top - pile.tip + max(above, default=0))
        return round(max(depths, default=0.0), 9)

    @property
    def slab(self) -> Line:
        """The underside without the walls that are drawn in it."""
        line = list(without_repeats(self.underside))
        for start, end, depth in downstands(self.underside):
            level = depth + min(z for x, z in line if start <= x <= end)
            for index, (x, z) in enumerate(line):
                if start - depth <= x <= end + depth and z < level - CLOSE:
                    line[index] = x, level
        return tuple(line)

    @property
    def lowest_level(self) -> float:
        """Of the underside. The arms of horizontal loads are taken from it."""
        return min(z for _, z in self.underside)

    @property
    def exit_depth(self) -> float:
        """How far below the downstream bed the structure's end reaches."""
        return self.downstream_bed - min(z for x, z in self.contact if abs(x - self.length) <= CLOSE)


def is_steep(start: Point, end: Point) -> bool:
    """Whether a contact is at 45 degrees or more."""
    return abs(end[1] - start[1]) >= abs(end[0] - start[0]) - CLOSE


def top_at(underside: Line, x: float) -> float:
    """Where a cutoff hangs from. At a step, that is the lower side."""
    return min(level_at(underside, x, -1), level_at(underside, x, 1))


def downstands(underside: Line) -> list[Downstand]:
    line = without_repeats(underside)
    found = []
    for first in range(len(line)):
        last = first
        while last + 1 < len(line) and not is_steep(line[last], line[last + 1]):
            last += 1
        depth = min(_steep_rise(line[first::-1]), _steep_rise(line[last:]))
        if CLOSE < depth < math.inf and line[last][0] - line[first][0] <= depth + CLOSE:
            found.append(Downstand(line[first][0], line[last][0], depth))
    return found


def _steep_rise(points: Sequence[Point]) -> float:
    """How far a line climbs steeply from its start. At an end of the floor nothing limits that."""
    if len(points) < 2:
        return math.inf
    rise = 0.0
    for start, end in pairwise(points):
        if not is_steep(start, end) or end[1] <= start[1]:
            break
        rise += end[1] - start[1]
    return rise
