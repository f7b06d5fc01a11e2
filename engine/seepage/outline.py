"""The lines of a section as a planar graph: cut where they cross, and kept only where they matter."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy.spatial import KDTree

from .arrays import TOLERANCE, Floats, Ints, cross, distance, length
from .cross_section import SolveError
from .domain import NO_SOIL, Domain, Tag
from .triangulation import FREE, SIDES, groups, triangulate

MAX_SEGMENTS = 1500
MAX_VERTICES = 6000
INTRICATE = "The section has too many lines and corners to solve; simplify it."


@dataclass(frozen=True)
class Ray:
    """An edge as seen from one of its ends, with the soil on its left."""

    end: int
    tag: Tag
    soil: int


@dataclass(frozen=True)
class Outline:
    points: Floats
    edges: Ints
    tags: Ints
    rays: list[list[Ray]]


def trace(ground: Domain) -> Outline:
    segments = list(ground.segments())
    if len(segments) > MAX_SEGMENTS:
        raise SolveError(INTRICATE)
    ends = np.array([(start, end) for start, end, _ in segments])
    points = _distinct(np.vstack([ends.reshape(-1, 2), _crossings(ends)]))
    pieces: dict[tuple[int, int], Tag] = {}
    for (start, end), (_, _, tag) in zip(ends, segments, strict=True):
        on = np.flatnonzero(distance(points, start, end) <= TOLERANCE)
        on = on[np.argsort(points[on, np.abs(end - start).argmax()])]
        for a, b in pairwise(on.tolist()):
            edge = min(a, b), max(a, b)
            pieces[edge] = max(tag, pieces.get(edge, tag))
    rays = _rays(ground, points, pieces)
    _straighten(points, rays)

    used = sorted(rays)
    number = {old: new for new, old in enumerate(used)}
    fans = [[Ray(number[end], *rays[start][end]) for end in sorted(rays[start])] for start in used]
    table = np.array([(a, ray.end, ray.tag) for a, fan in enumerate(fans) for ray in fan if a < ray.end])
    return Outline(points[used], table[:, :2], table[:, 2], fans)


def _crossings(ends: Floats) -> Floats:
    """Each is measured along the shorter segment, and lies exactly on a level or vertical one."""
    ends = ends[np.argsort(length(ends[:, 1] - ends[:, 0]), kind="stable")]
    starts, runs = ends[:, 0], ends[:, 1] - ends[:, 0]
    turn = cross(runs[:, None], runs[None])
    short, long = np.nonzero(np.triu(turn != 0))
    gap, turn = starts[long] - starts[short], turn[short, long]
    along, other = cross(gap, runs[long]) / turn, cross(gap, runs[short]) / turn
    points = np.where(runs[long] == 0, starts[long], starts[short] + along[:, None] * runs[short])
    crossings: Floats = points[(along > 0) & (along < 1) & (other > 0) & (other < 1)]
    if len(crossings) > MAX_VERTICES:
        raise SolveError(INTRICATE)
    return crossings


def _distinct(points: Floats) -> Floats:
    """The first of each cluster, so that a stated vertex wins over a computed crossing."""
    points = points[np.sort(np.unique(points, axis=0, return_index=True)[1])]
    close = KDTree(points).query_pairs(TOLERANCE, output_type="ndarray")
    return points[np.unique(groups(len(points), *close.T), return_index=True)[1]]


Rays = dict[int, dict[int, tuple[Tag, int]]]


def _rays(ground: Domain, points: Floats, pieces: dict[tuple[int, int], Tag]) -> Rays:
    """The tag and left-hand soil from each vertex to each neighbour, for edges that divide something."""
    mesh = triangulate(ground, points, np.array(list(pieces)), np.array(list(pieces.values())))
    owners, sides = np.nonzero(mesh.tags != FREE)
    directed = mesh.triangles[owners[:, None], SIDES[sides]].tolist()
    soil = {(a, b): left for (a, b), left in zip(directed, mesh.soils[owners].tolist(), strict=True)}
    rays: Rays = defaultdict(dict)
    for (a, b), tag in pieces.items():
        left, right = soil.get((a, b), NO_SOIL), soil.get((b, a), NO_SOIL)
        if left != right or (left != NO_SOIL and tag != Tag.NONE):
            rays[a][b], rays[b][a] = (tag, left), (tag, right)
    return rays


def _straighten(points: Floats, rays: Rays) -> None:
    """Drop vertices partway along a straight line, so that the mesh does not depend on how it was drawn."""
    for vertex in sorted(rays):
        if len(rays[vertex]) != 2:
            continue
        a, b = rays[vertex]
        alike = rays[vertex][a][0] == rays[vertex][b][0] and b not in rays[a]
        if alike and distance(points[vertex], points[a], points[b]) < TOLERANCE / 100:
            rays[a][b], rays[b][a] = rays[a].pop(vertex), rays[b].pop(vertex)
            del rays[vertex]
