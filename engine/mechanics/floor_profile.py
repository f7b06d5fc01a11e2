"""A weir's contact with the soil, from where the water enters to where it leaves."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise, takewhile
from typing import NamedTuple

from ..geometry import CLOSE, Line, Point, level_at, without_repeats
from .creep_path import is_steep


class Pile(NamedTuple):
    name: str
    x: float
    top: float
    tip: float


class Face(NamedTuple):
    """A straight piece of the floor's underside. It starts at corner `index_on_contact` of the contact."""

    start: Point
    end: Point
    index_on_contact: int

    @property
    def run(self) -> float:
        return self.end[0] - self.start[0]


@dataclass(frozen=True)
class WeirProfile:
    upstream_bed: float
    downstream_bed: float
    blanket: float
    underside: Line
    piles: tuple[Pile, ...]
    """From upstream to downstream."""

    @property
    def length(self) -> float:
        return self.underside[-1][0]

    @cached_property
    def roof(self) -> Line:
        """The contact without the cutoffs, but with a corner at the top of each."""
        tops = [
            (pile.x, pile.top)
            for pile in self.piles
            if all(abs(pile.x - x) > CLOSE for x, _ in self.underside)
        ]
        floor = sorted([*self.underside, *tops], key=lambda point: point[0])
        inlet = (-self.blanket, self.upstream_bed), (0.0, self.upstream_bed)
        return without_repeats([*inlet, *floor, (self.length, self.downstream_bed)])

    @cached_property
    def contact(self) -> Line:
        points, waiting = list[Point](), list(self.piles)
        for x, z in self.roof:
            points.append((x, z))
            if waiting and abs(waiting[0].x - x) <= CLOSE and abs(waiting[0].top - z) <= CLOSE:
                points += [(x, waiting.pop(0).tip), (x, z)]
        return tuple(points)

    @cached_property
    def faces(self) -> list[Face]:
        """The underside, steps included, without the cutoffs or the floor's two end faces."""
        tips = {(pile.x, pile.tip) for pile in self.piles}
        found = [
            Face(a, b, index) for index, (a, b) in enumerate(pairwise(self.contact)) if not {a, b} & tips
        ]
        return [face for face in found if face.end[0] > CLOSE and face.start[0] < self.length - CLOSE]

    @property
    def cutoff_depth(self) -> float:
        """Of the deepest cutoff below the slab, whether it is a pile or a wall drawn in the underside."""
        walls = list(_downstands(self.underside))
        depths = [depth for _, _, depth in walls]
        for pile in self.piles:
            above = (depth for start, end, depth in walls if start - CLOSE <= pile.x <= end + CLOSE)
            depths.append(pile.top - pile.tip + max(above, default=0))
        return round(max(depths, default=0.0), 9)

    @property
    def slab(self) -> Line:
        """The underside without the walls that are drawn in it."""
        line = without_repeats(self.underside)
        for start, end, depth in _downstands(self.underside):
            lowest = min(z for x, z in line if start <= x <= end)
            beside = [
                n
                for n, (x, z) in enumerate(line)
                if start - depth <= x <= end + depth and z < lowest + depth - CLOSE
            ]
            line = tuple((x, lowest + depth) if n in beside else (x, z) for n, (x, z) in enumerate(line))
        return line

    @property
    def exit_depth(self) -> float:
        """How far below the downstream bed the structure's end reaches."""
        return self.downstream_bed - min(z for x, z in self.contact if abs(x - self.length) <= CLOSE)


def top_at(underside: Line, x: float) -> float:
    """Where a cutoff hangs from. At a step, that is the lower side."""
    return min(level_at(underside, x, -1), level_at(underside, x, 1))


def _downstands(underside: Line) -> Iterator[tuple[float, float, float]]:
    """The two x and the depth of each part that steps steeply down from the slab, and is no wider than deep."""
    line = without_repeats(underside)

    def rise(points: Sequence[Point]) -> float:
        steps = takewhile(lambda pair: is_steep(*pair) and pair[1][1] > pair[0][1], pairwise(points))
        return sum(b[1] - a[1] for a, b in steps) if len(points) > 1 else math.inf

    for first in range(len(line)):
        last = first
        while last + 1 < len(line) and not is_steep(line[last], line[last + 1]):
            last += 1
        depth = min(rise(line[first::-1]), rise(line[last:]))
        if CLOSE < depth < math.inf and line[last][0] - line[first][0] <= depth + CLOSE:
            yield line[first][0], line[last][0], depth
