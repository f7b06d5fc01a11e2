"""Constrained Delaunay triangulation, with the soil of each triangle."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pythoncdt as cdt

from .arrays import Floats, Ints, cross, length
from .cross_section import SolveError
from .domain import NO_SOIL, Domain

FREE = -1
"""The tag of a side that lies on no line of the section."""
SIDES = np.array([(1, 2), (2, 0), (0, 1)])
"""The ends of the side that faces each corner."""
TANGLED = "Lines of the section run too close together to be meshed."


@dataclass(frozen=True)
class Triangulation:
    """Triangles in the soil only. `tags[t, i]` belongs to the side that faces corner i."""

    points: Floats
    triangles: Ints
    soils: Ints
    tags: Ints


def triangulate(ground: Domain, points: Floats, edges: Ints, tags: Ints, squeeze: float = 1) -> Triangulation:
    """Triangles run anticlockwise, and are well shaped once x is multiplied by `squeeze`."""
    # Its stubs do not take NumPy arrays for buffers on every Python.
    engine: Any = cdt.Triangulation(
        cdt.VertexInsertionOrder.AUTO, cdt.IntersectingConstraintEdges.NOT_ALLOWED, 0
    )
    try:
        engine.insert_vertices(np.ascontiguousarray(points * (squeeze, 1)))
        engine.insert_edges(np.ascontiguousarray(edges, dtype=np.uintc))
        intact = engine.fixed_edges_count() == len(edges) and engine.piece_to_originals_count() == 0
        engine.erase_super_triangle()
    except RuntimeError as error:
        raise SolveError(TANGLED) from error
    if not intact:
        raise SolveError(TANGLED)
    triangles = engine.triangles_array()["vertices"].astype(np.intp)

    lines, sides = edge_keys(edges), edge_keys(triangles[:, SIDES])
    order = np.argsort(lines)
    found = order[np.minimum(np.searchsorted(lines, sides, sorter=order), len(lines) - 1)]
    side_tags = np.where(lines[found] == sides, tags[found], FREE)
    soils = _soils(ground, points, triangles, side_tags)
    kept = soils != NO_SOIL
    if not kept.any():
        raise SolveError("The section holds no pervious ground.")
    return Triangulation(points, triangles[kept], soils[kept], side_tags[kept])


def edge_keys(edges: Ints) -> Ints:
    """One number for each edge, whichever way it runs."""
    a, b = edges[..., 0], edges[..., 1]
    keys: Ints = np.minimum(a, b) * 2**31 + np.maximum(a, b)
    return keys


def shared_sides(triangles: Ints) -> tuple[Ints, Ints]:
    """The pairs of sides, numbered 3 t + i, along which two triangles meet."""
    keys = edge_keys(triangles[:, SIDES]).ravel()
    order = np.argsort(keys, kind="stable")
    twins = np.flatnonzero(np.diff(keys[order]) == 0)
    return order[twins], order[twins + 1]


def groups(count: int, first: Ints, second: Ints) -> Ints:
    """Label `count` things so that those linked by a chain of pairs share a label.

    Each group is hung on its lowest member. On meshes of the usual size that is quicker than SciPy's search.
    """
    roots = np.arange(count)
    while (apart := roots[first] != roots[second]).any():
        first, second = first[apart], second[apart]
        a, b = roots[first], roots[second]
        roots[np.maximum(a, b)] = np.minimum(a, b)
        while ((above := roots[roots]) != roots).any():
            roots = above
    labels: Ints = (np.cumsum(roots == np.arange(count)) - 1)[roots]
    return labels


def _soils(ground: Domain, points: Floats, triangles: Ints, tags: Ints) -> Ints:
    """Probe each region once, in its fattest triangle: a sliver's centre may be on either side of a line."""
    first, second = shared_sides(triangles)
    free = tags.ravel()[first] == FREE
    regions = groups(len(triangles), first[free] // 3, second[free] // 3)
    corners = points[triangles]
    sides = corners[:, SIDES[:, 1]] - corners[:, SIDES[:, 0]]
    fatness = cross(sides[:, 0], sides[:, 1]) / length(sides).sum(axis=1)
    order = np.lexsort((-fatness, regions))
    fattest = order[np.unique(regions[order], return_index=True)[1]]
    return ground.soil_at(corners[fattest].mean(axis=1))[regions]
