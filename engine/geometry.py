"""Plane geometry of sections: x runs downstream and z up."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations, pairwise

Point = tuple[float, float]
Line = tuple[Point, ...]

CLOSE = 1e-9
"""Lengths in metres that differ by less than this are the same."""


def as_line(level: float | Line) -> Line:
    return level if isinstance(level, tuple) else ((0.0, level),)


def level_at(line: Line, x: float, side: int = 1) -> float:
    """The height of a left-to-right line, which is level beyond its ends. `side` picks one side of a step."""
    for (x0, z0), (x1, z1) in pairwise(line):
        if (x0 <= x < x1) if side > 0 else (x0 < x <= x1):
            return z0 + (z1 - z0) * (x - x0) / (x1 - x0)
    before = x < line[0][0] or (x == line[0][0] and side < 0)
    return line[0][1] if before else line[-1][1]


def between(line: Line, start: float, end: float) -> Line:
    """The part of a left-to-right line from one x to another."""
    inner = [point for point in line if start < point[0] < end]
    return ((start, level_at(line, start)), *inner, (end, level_at(line, end, -1)))


def without_repeats(points: Iterable[Point]) -> Line:
    kept: list[Point] = []
    for point in points:
        if not kept or math.dist(point, kept[-1]) > CLOSE:
            kept.append(point)
    return tuple(kept)


def rectangle(left: float, bottom: float, right: float, top: float) -> Line:
    return ((left, bottom), (right, bottom), (right, top), (left, top))


def edges(outline: Sequence[Point]) -> Iterator[tuple[Point, Point]]:
    return pairwise([*outline, outline[0]])


def area_and_centre(outline: Line) -> tuple[float, float]:
    """The area of a polygon, negative if it runs clockwise, and the x of its centroid."""
    datum = outline[0][1]
    crosses = [(x0 * (z1 - datum) - x1 * (z0 - datum), x0 + x1) for (x0, z0), (x1, z1) in edges(outline)]
    area = sum(cross for cross, _ in crosses) / 2
    return area, sum(cross * xs for cross, xs in crosses) / (6 * area) if area else outline[0][0]


def _turn(a: Point, b: Point, c: Point) -> float:
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def cross(first: tuple[Point, Point], second: tuple[Point, Point]) -> bool:
    """Whether two segments pass through each other; touching does not count."""
    return all(_turn(*a, b[0]) * _turn(*a, b[1]) < -(CLOSE**2) for a, b in ((first, second), (second, first)))


def is_simple(outline: Line) -> bool:
    """Whether an outline encloses an area without crossing itself."""
    crossing = any(cross(a, b) for a, b in combinations(edges(outline), 2))
    return not crossing and abs(area_and_centre(outline)[0]) > CLOSE


def contains(outline: Line, point: Point) -> bool:
    x, z = point
    hits = [
        x0 + (z - z0) * (x1 - x0) / (z1 - z0) for (x0, z0), (x1, z1) in edges(outline) if (z0 > z) != (z1 > z)
    ]
    return sum(hit > x for hit in hits) % 2 == 1


def spans(outline: Line, x: float) -> list[tuple[float, float]]:
    """The lower and upper level of each part of a vertical that lies within an outline."""
    hits = sorted(
        z0 + (x - x0) * (z1 - z0) / (x1 - x0) for (x0, z0), (x1, z1) in edges(outline) if (x0 > x) != (x1 > x)
    )
    return list(zip(hits[::2], hits[1::2], strict=True))


def along(start: Point, end: Point, share: float) -> Point:
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])


def share_nearest(point: Point, start: Point, end: Point) -> float:
    """How far along a segment's line the foot of the perpendicular from a point lies; 0 to 1 is on it."""
    dx, dz = end[0] - start[0], end[1] - start[1]
    return ((point[0] - start[0]) * dx + (point[1] - start[1]) * dz) / (dx * dx + dz * dz)


def lower(first: Line, second: Line, floor: float = -math.inf) -> Line:
    """The lower of two lines at each x, but no lower than `floor`."""
    second = tuple((x, max(z, floor)) for x, z in second)
    points = []
    for start, end in pairwise(sorted({x for x, _ in (*first, *second)})):
        (a0, a1), (b0, b1) = ((level_at(line, start), level_at(line, end, -1)) for line in (first, second))
        points.append((start, min(a0, b0)))
        if (a0 - b0) * (a1 - b1) < 0:
            share = (a0 - b0) / (a0 - b0 - a1 + b1)
            points.append((start + share * (end - start), a0 + share * (a1 - a0)))
        points.append((end, min(a1, b1)))
    return tuple(points)


def upper_face(outline: Line) -> Line:
    """The top of the solid that stands on the underside, from left to right."""
    points: list[Point] = []
    for start, end in pairwise(sorted({x for x, _ in outline})):
        first, second = (spans(outline, start + share * (end - start))[0][1] for share in (0.25, 0.75))
        points += [(start, 1.5 * first - 0.5 * second), (end, 1.5 * second - 0.5 * first)]
    return tuple(points)
