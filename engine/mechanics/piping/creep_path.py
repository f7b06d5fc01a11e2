"""Creep along the contact between a structure and the soil, after Bligh and Lane."""

import math
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from ...geometry import CLOSE, Line, Point, along, share_nearest
from ...section.floor import is_steep

# Lane's own weights, as quoted in Sahoo's NPTEL lecture 35.
FLAT_WEIGHT = 1 / 3
SOIL_WEIGHT = 2


def lane_weight(start: Point, end: Point) -> float:
    return 1 if is_steep(start, end) else FLAT_WEIGHT


def shares_to_go(contact: Line, weighted: bool) -> list[float]:
    """At each corner, the share of the creep that still lies ahead."""
    done = _creep_so_far(contact, weighted)
    return [1 - length / done[-1] for length in done]


def _creep_so_far(contact: Line, weighted: bool) -> list[float]:
    """At each corner."""
    found = [0.0]
    for start, end in pairwise(contact):
        weight = lane_weight(start, end) if weighted else 1
        found.append(found[-1] + weight * math.dist(start, end))
    return found


class ShortPath(NamedTuple):
    """A straight way through the soil, and the weighted length of contact that it cuts out."""

    start: Point
    end: Point
    bypassed: float

    @property
    def saving(self) -> float:
        return self.bypassed - SOIL_WEIGHT * math.dist(self.start, self.end)


@lru_cache(maxsize=64)
def short_paths(contact: Line) -> tuple[ShortPath, ...]:
    """The short paths that give the least weighted creep, where soil counts twice its length (Lane)."""
    weights = [lane_weight(a, b) for a, b in pairwise(contact)]
    done = _creep_so_far(contact, weighted=True)
    # For each corner, the greatest saving on the way to it, and the paths that make it.
    best: list[tuple[float, tuple[ShortPath, ...]]] = [(0.0, ())]
    for last in range(1, len(contact)):
        best.append(best[-1])
        for first in range(last - 1):
            for start, end in _candidates(contact, first, last):
                kept = weights[first] * math.dist(contact[first], start)
                kept += weights[last - 1] * math.dist(end, contact[last])
                path = ShortPath(start, end, done[last] - done[first] - kept)
                saving = best[first][0] + path.saving
                if saving > best[last][0] + CLOSE and _in_soil(contact[first + 1 : last], path):
                    best[last] = saving, (*best[first][1], path)
    return best[-1][1]


def _candidates(contact: Line, first: int, last: int) -> Iterator[tuple[Point, Point]]:
    """The best path has a corner at one end; at the other it meets the contact as refracted light would."""
    start, end = contact[first], contact[last]
    yield start, _landing(start, contact[last - 1], end)
    yield _landing(end, contact[first + 1], start), end


def _landing(source: Point, start: Point, end: Point) -> Point:
    foot = share_nearest(source, start, end)
    lean = math.tan(math.asin(lane_weight(start, end) / SOIL_WEIGHT))
    share = foot + lean * math.dist(source, along(start, end, foot)) / math.dist(start, end)
    return along(start, end, min(max(share, 0), 1))


def _in_soil(bypassed: Line, path: ShortPath) -> bool:
    """Whether a path keeps under every corner that it cuts out, and so passes through no cutoff."""
    (x0, z0), (x1, z1) = path.start, path.end
    return x1 - x0 > CLOSE and all(z0 + (z1 - z0) * (x - x0) / (x1 - x0) <= z + CLOSE for x, z in bypassed)
