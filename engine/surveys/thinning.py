"""Fewer points for the same line. Every point that is kept is one of those that were surveyed."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise

from ..geometry import CLOSE, Line, Point, along, share_nearest

Distance = Callable[[Point, Point, Point], float]


def thinned(line: Line, tolerance: float, most: int, closed: bool = False) -> Line | None:
    """At most `most` points that stay within `tolerance` of the line, or None if that takes more.

    The ends are kept, and so is the extreme point of every ditch or crest that is deeper or higher than
    the tolerance. Between those, the method is Douglas and Peucker's. For a line from left to right the
    tolerance is on the level. For a closed outline it is on the distance.
    """
    if not closed:
        return _simplified(line, _peaks([z for _, z in line], tolerance), tolerance, most, _level_error)
    start = line.index(min(line))
    ring = (*line[start:], *line[: start + 1])
    fixed = _peaks([z for _, z in ring], tolerance) | _peaks([x for x, _ in ring], tolerance)
    kept = _simplified(ring, fixed, tolerance, most + 1, _distance)
    return kept and kept[:-1]


def _peaks(values: Sequence[float], tolerance: float) -> set[int]:
    """Where the values are highest and lowest, and where they turn back by more than the tolerance."""
    found = {values.index(min(values)), values.index(max(values))}
    lowest = highest = 0
    direction = 0
    for index, value in enumerate(values):
        if value > values[highest]:
            highest = index
        if value < values[lowest]:
            lowest = index
        if direction >= 0 and values[highest] - value > tolerance:
            found.add(highest)
            direction, lowest = -1, index
        elif direction <= 0 and value - values[lowest] > tolerance:
            found.add(lowest)
            direction, highest = 1, index
    if direction:
        found.add(highest if direction > 0 else lowest)
    return found


def _simplified(line: Line, fixed: set[int], tolerance: float, most: int, distance: Distance) -> Line | None:
    """Add the point farthest from each chord, until none is beyond the tolerance."""
    kept = {0, len(line) - 1, *fixed}
    chords = list(pairwise(sorted(kept)))
    while chords and len(kept) <= most:
        start, end = chords.pop()
        farthest, greatest = None, tolerance
        for index in range(start + 1, end):
            gap = distance(line[index], line[start], line[end])
            if gap > greatest:
                farthest, greatest = index, gap
        if farthest is not None:
            kept.add(farthest)
            chords += [(start, farthest), (farthest, end)]
    if len(kept) > most:
        return None
    return tuple(line[index] for index in sorted(kept))


def _level_error(point: Point, start: Point, end: Point) -> float:
    if end[0] - start[0] <= CLOSE:
        return _distance(point, start, end)
    share = (point[0] - start[0]) / (end[0] - start[0])
    return abs(point[1] - along(start, end, share)[1])


def _distance(point: Point, start: Point, end: Point) -> float:
    if math.dist(start, end) <= CLOSE:
        return math.dist(point, start)
    share = min(max(share_nearest(point, start, end), 0), 1)
    return math.dist(point, along(start, end, share))
