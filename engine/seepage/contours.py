"""Contour lines on triangles. They follow the mesh, so none crosses a wall."""

import numpy as np

from ..geometry import Line, Point
from .arrays import Floats, Ints, cross, distance, length
from .triangulation import SIDES, edge_keys


def contours(nodes: Floats, triangles: Ints, values: Floats, level: float) -> list[Floats]:
    """Lines with the higher values on their right. Columns of `nodes` after x and z are carried along."""
    above = (values > level)[triangles]
    crossed = triangles[above.any(axis=1) & ~above.all(axis=1)]
    a, b, c = nodes[crossed.T, :2]
    sides = np.where(cross(b - a, c - a)[:, None] > 0, crossed, crossed[:, ::-1])[:, SIDES]
    high = values[sides] > level
    entries, exits = sides[~high[..., 0] & high[..., 1]], sides[high[..., 0] & ~high[..., 1]]
    edges = np.vstack([entries, exits])
    _, first, numbers = np.unique(edge_keys(edges), return_index=True, return_inverse=True)
    start, end = edges[first].T
    shares = (level - values[start]) / (values[end] - values[start])
    points = nodes[start] + shares[:, None] * (nodes[end] - nodes[start])

    following = dict(zip(numbers[: len(entries)].tolist(), numbers[len(entries) :].tolist(), strict=True))
    lines = []
    for head in [*sorted(following.keys() - following.values()), *following]:
        chain = [head]
        while chain[-1] in following:
            chain.append(following.pop(chain[-1]))
        if len(chain) > 1:
            lines.append(points[chain])
    return lines


def clip(line: Floats, margin: Floats) -> list[Floats]:
    """The parts of a line along which `margin` is not negative."""
    inside = margin >= 0
    if inside.all():
        return [line]
    changes = np.flatnonzero(inside[:-1] != inside[1:])
    shares = margin[changes] / (margin[changes] - margin[changes + 1])
    cuts = line[changes] + shares[:, None] * (line[changes + 1] - line[changes])
    parts = [
        np.vstack([cuts[:index][-1:], part, cuts[index : index + 1]])
        for index, part in enumerate(np.split(line, changes + 1))
    ]
    return parts[0 if inside[0] else 1 :: 2]


def thin(line: Floats, tolerance: float, origin: Point, rough: bool = False) -> Line:
    """The fewest points that keep a line within the tolerance (Douglas and Peucker), moved to the origin."""
    points, kept, spans = line[:, :2], {0, len(line) - 1}, [(0, len(line) - 1)]
    if rough:  # It only leaves out those that crowd together.
        travelled = np.cumsum(length(np.diff(points, axis=0))) // (16 * tolerance)
        kept, spans = kept | {*(np.flatnonzero(np.diff(travelled)) + 2).tolist()}, []
    while spans:
        first, last = spans.pop()
        between, start, end = points[first + 1 : last], points[first], points[last]
        gaps = distance(between, start, end) if (start != end).any() else length(between - start)
        if gaps.max(initial=0) > tolerance:
            middle = first + 1 + int(gaps.argmax())
            kept.add(middle)
            spans += [(first, middle), (middle, last)]
    return tuple((x, z) for x, z in (points[sorted(kept)] + origin).tolist())
