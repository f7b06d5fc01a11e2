"""Arcs of circles as short straight lines."""

import math
from itertools import pairwise

from ..geometry import Point

_QUARTER = math.pi / 2
_MOST_STEPS = 2000
"""In a quarter of a circle. At a sag of 2 mm, that serves a radius of 25 km."""


def arc_points(centre: Point, radius: float, start: float, sweep: float, sag: float) -> list[Point]:
    """Points on an arc, with no chord farther than `sag` from it. Angles are in radians, anticlockwise.

    The arc's lowest, highest, leftmost and rightmost points are among them.
    """
    low, high = sorted((start, start + sweep))
    stops = [low]
    for quarter in range(math.ceil(low / _QUARTER), math.floor(high / _QUARTER) + 1):
        if low + 1e-9 < quarter * _QUARTER < high - 1e-9:
            stops.append(quarter * _QUARTER)
    stops.append(high)
    step = max(2 * math.acos(max(1 - sag / radius, 0)), 1e-9)
    angles = [low]
    for first, last in pairwise(stops):
        count = min(math.ceil((last - first) / step), _MOST_STEPS)
        angles += [first + (last - first) * number / count for number in range(1, count + 1)]
    if sweep < 0:
        angles.reverse()
    return [(centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)) for angle in angles]


def bulge_points(start: Point, end: Point, bulge: float, sag: float) -> list[Point]:
    """A polyline's segment. Its bulge is the tangent of a quarter of the angle that it turns anticlockwise."""
    if abs(bulge) < 1e-6 or start == end:
        return [start, end]
    dx, dy = end[0] - start[0], end[1] - start[1]
    to_the_left = (1 / bulge - bulge) / 4
    centre = start[0] + dx / 2 - dy * to_the_left, start[1] + dy / 2 + dx * to_the_left
    angle = math.atan2(start[1] - centre[1], start[0] - centre[0])
    inner = arc_points(centre, math.dist(centre, start), angle, 4 * math.atan(bulge), sag)[1:-1]
    return [start, *inner, end]
