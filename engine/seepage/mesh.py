"""A graded mesh of triangles that follows every line of the section and is slit along walls.

Points come from nested square lattices, each used only near the seeds that need it. A line takes its
points from the lattice's own columns (or rows, if it is steep), so the two faces of a thin layer are
cut opposite each other and its cells stay right-angled however long they are.
"""

import math

import numpy as np

from .arrays import Floats, Ints, distance, length, ranges
from .cross_section import SolveError
from .domain import Domain, Tag
from .outline import Outline
from .triangulation import SIDES, Triangulation, groups, shared_sides, triangulate

MAX_UNKNOWNS = 150_000
TOO_LARGE = f"The section needs more than {MAX_UNKNOWNS:,} unknowns; simplify it."


def anisotropy(ground: Domain) -> tuple[float, float]:
    """The factor on x that makes the soils most nearly isotropic, and the factor by which they still differ.

    The first is a power of two, so that applying it is exact.
    """
    logs = np.log2(ground.k[:, 1] / ground.k[:, 0]) / 2
    middle = round(float(logs.max() + logs.min()) / 2 + 1e-6)
    return 2.0**middle, round(2.0 ** float(np.abs(logs - middle).max()), 6)


def build_mesh(
    ground: Domain, outline: Outline, seeds: Floats, sizes: Floats, reach: float, limit: int
) -> Triangulation:
    """Cells are `sizes` across at the seeds, and double each time `reach` of them have passed.

    The lattices are centred on the first seed. More than `limit` points are refused.
    """
    squeeze = anisotropy(ground)[0]
    vertices = outline.points * (squeeze, 1)
    lattice, finest, coarsest = _lattice(seeds * (squeeze, 1), sizes, reach, vertices, limit)
    clear = np.ones(len(lattice), dtype=bool)
    points, edges, count = [vertices], [], len(vertices)
    for a, b in outline.edges.tolist():
        cuts = _cuts(vertices[a], vertices[b], lattice, finest, coarsest)
        clear &= distance(lattice, vertices[a], vertices[b]) > 0.4 * finest
        chain = np.concatenate([[a], count + np.arange(len(cuts)), [b]])
        points.append(cuts)
        edges.append(np.column_stack([chain[:-1], chain[1:]]))
        count += len(cuts)
        if count > limit:
            raise SolveError(TOO_LARGE)
    everything = np.vstack([*points, lattice[clear]]) / (squeeze, 1)
    tags = np.repeat(outline.tags, [len(chain) for chain in edges])
    mesh = _slit(triangulate(ground, everything, np.vstack(edges), tags, squeeze))
    if len(mesh.points) > limit:
        raise SolveError(TOO_LARGE)
    return mesh


def _lattice(
    seeds: Floats, sizes: Floats, reach: float, vertices: Floats, limit: int
) -> tuple[Floats, Floats, Floats]:
    """Points, with the spacing of the finest and of the coarsest lattice that holds each."""
    low, high = vertices.min(axis=0), vertices.max(axis=0)
    top = math.ceil(math.log2((high - low).max() / reach)) + 1
    first = np.minimum(np.floor(np.log2(sizes) + 0.5 + 1e-6).astype(np.intp), top)
    owners, levels = ranges(first, np.full(len(seeds), top + 1))
    spacing = 2.0**levels
    # Seeds that round to one quarter of a cell ask for the same points.
    centres = np.round((seeds[owners] - seeds[0]) / spacing[:, None] * 4) / 4
    order = np.lexsort((*centres.T, levels))
    table = np.column_stack([centres, spacing])[order]
    table = table[np.append(True, np.diff(table, axis=0).any(axis=1))]
    steps = np.arange(-math.ceil(reach), math.ceil(reach) + 1)
    stencil = np.stack(np.meshgrid(steps, steps), axis=-1).reshape(-1, 2)
    if len(table) * len(stencil) > 60 * limit:
        raise SolveError(TOO_LARGE)
    nodes = np.round(table[:, None, :2]) + stencil
    near = length(nodes - table[:, None, :2]) < reach
    spacing = table[np.nonzero(near)[0], 2]
    points = seeds[0] + nodes[near] * spacing[:, None]
    useful = ((points >= low - spacing[:, None]) & (points <= high + spacing[:, None])).all(axis=1)
    points, spacing = points[useful], spacing[useful]
    order = np.lexsort((spacing, *points.T))
    points, spacing = points[order], spacing[order]
    new = np.append(True, np.diff(points, axis=0).any(axis=1))
    return points[new], spacing[new], spacing[np.roll(new, -1)]


def _cuts(start: Floats, end: Floats, lattice: Floats, finest: Floats, coarsest: Floats) -> Floats:
    """Points between start and end, wherever the line passes within half a cell of a lattice point."""
    along = int(abs(end[1] - start[1]) > abs(end[0] - start[0]))
    (a0, b0), (a1, b1) = sorted((point[along], point[1 - along]) for point in (start, end))
    a, b = lattice[:, along], lattice[:, 1 - along]
    slope = (b1 - b0) / (a1 - a0)
    taken = np.abs(b0 + (a - a0) * slope - b) <= coarsest / 2
    taken &= np.minimum(a - a0, a1 - a) > 0.35 * finest
    a = np.unique(a[taken])[:: 1 if start[along] < end[along] else -1]
    # Measuring from the nearer end keeps the smallest cells, which lie at the ends, exact.
    b = np.where(a - a0 < a1 - a, b0 + (a - a0) * slope, b1 + (a - a1) * slope)
    return np.column_stack([b, a] if along else [a, b])


def _slit(mesh: Triangulation) -> Triangulation:
    """Give each face of a wall or a line drain its own nodes, and list each triangle's nodes in order."""
    first, second = shared_sides(mesh.triangles)
    joined = mesh.tags.ravel()[first] < Tag.DRAIN
    here, there = (side[joined, None] // 3 * 3 + SIDES[side[joined] % 3] for side in (first, second))
    nodes: Ints = groups(mesh.triangles.size, here.ravel(), there[:, ::-1].ravel()).reshape(-1, 3)
    points = np.empty((nodes.max() + 1, 2))
    points[nodes] = mesh.points[mesh.triangles]
    order = np.argsort(nodes, axis=1)
    nodes, tags = (np.take_along_axis(table, order, axis=1) for table in (nodes, mesh.tags))
    return Triangulation(points, nodes, mesh.soils, tags)
