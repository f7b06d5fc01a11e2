"""How singular the head is at each vertex, and so how small the cells there must be.

Near a vertex the head varies as r^exponent: 1 where it is smooth, 1/2 at a wall's tip, and nearly 0
where two pervious soils touch at a point, as they do round a tip that rests on clay.
"""

import math
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

import numpy as np

from .arrays import Floats, distance, length
from .cross_section import SolveError
from .domain import NO_SOIL, OPEN, Domain, Tag
from .outline import Outline, Ray
from .triangulation import Triangulation

TRIALS = np.concatenate([np.geomspace(1e-8, 0.04, 24), np.arange(0.045, 2, 0.01)])
COARSEST, AT_EXIT, FINEST = 0.25, 0.04, 1e-7
"""Bounds on a corner's cell, as shares of the distance to its neighbours. Gradients are read at exits."""


@dataclass(frozen=True)
class Corners:
    """`exits` are the points of the downstream surface at which the gradient has no bound."""

    points: Floats
    exponents: Floats
    sizes: Floats
    exits: Floats


def find_corners(ground: Domain, outline: Outline, squeeze: float, energy: float) -> Corners:
    """The vertices that need small cells, each sized to hold about `energy` of the singular part's energy."""
    points = outline.points * (squeeze, 1)
    starts, ends = points[outline.edges.T]
    section = ground.section
    far = [x for x, bound in ((ground.left, section.left), (ground.right, section.right)) if bound is None]
    found = []
    for vertex, rays in enumerate(outline.rays):
        x, z = outline.points[vertex]
        if x in far or (ground.deep and z == ground.bottom):
            continue
        exponent, at_exit = _exponents(ground, outline, vertex)
        strength = min(2 * abs(1 - exponent), 1) if exponent < 1.9 else 0
        share = COARSEST if strength**2 <= energy else (energy / strength**2) ** (0.5 / max(exponent, 0.1))
        if any(ray.tag == Tag.DOWNSTREAM for ray in rays):
            share = min(share, AT_EXIT)
        elif share >= COARSEST and not any(ray.tag in OPEN for ray in rays):
            continue
        room = length(points[[ray.end for ray in rays]] - points[vertex]).min()
        others = (outline.edges != vertex).all(axis=1)
        if exponent < 0.85:
            room = distance(points[vertex], starts[others], ends[others]).min(initial=room)
        size = max(room * min(max(share, FINEST), COARSEST), 1e-11 * length(points[vertex]))
        found.append((x, z, exponent, size, at_exit))
    table = np.array(found).reshape(-1, 5)
    return Corners(table[:, :2], table[:, 2], table[:, 3], table[table[:, 4] < 0.995, :2])


def disturbed(k: Floats, mesh: Triangulation, corners: Corners) -> Floats:
    """Permeabilities for the coarse field that expose the error at singular corners.

    Refining gains little there, so refinement alone would understate it. Elements are
    too conductive at a corner, and the coarse ones are made more so. Where pervious soils touch at a
    point even that is too little; the point is shut instead, and the two fields bracket the truth.
    """
    changed = k.copy()
    singular = corners.exponents < 0.9
    for point, exponent in zip(corners.points[singular], corners.exponents[singular], strict=True):
        fan = (mesh.points == point).all(axis=1)[mesh.triangles].any(axis=1)
        changed[fan] = k[fan].min(axis=0) if exponent < 0.25 else k[fan] * 1.2
    return changed


def _exponents(ground: Domain, outline: Outline, vertex: int) -> tuple[float, float]:
    """The least over the wedges into which walls and boundaries part the soil, and over those at an exit."""
    runs = {ray: (outline.points[ray.end] - outline.points[vertex]).tolist() for ray in outline.rays[vertex]}
    rays = sorted(runs, key=lambda ray: math.atan2(runs[ray][1], runs[ray][0]))
    barriers = [
        index
        for index, ray in enumerate(rays)
        if ray.tag >= Tag.SEALED or NO_SOIL in (ray.soil, rays[index - 1].soil)
    ]

    def sectors(fan: list[Ray]) -> tuple[tuple[float, float], ...]:
        return tuple(
            _sector(runs[ray], runs[after], *ground.k[ray.soil].tolist()) for ray, after in pairwise(fan)
        )

    if not barriers:
        return _least_root(sectors([*rays, rays[0]]), None), 2.0
    least = at_exit = 2.0
    for first, last in zip(barriers, [*barriers[1:], barriers[0] + len(rays)], strict=True):
        fan = (rays * 2)[first : last + 1]
        if fan[0].soil == NO_SOIL:
            continue
        if {fan[0].tag, fan[-1].tag} == {Tag.UPSTREAM, Tag.DOWNSTREAM} and not ground.water_levels:
            raise SolveError("Headwater and tailwater meet with nothing between them.")
        exponent = _least_root(sectors(fan), (fan[0].tag in OPEN, fan[-1].tag in OPEN))
        least = min(least, exponent)
        if Tag.DOWNSTREAM in (fan[0].tag, fan[-1].tag):
            at_exit = min(at_exit, exponent)
    return least, at_exit


def _sector(start: list[float], end: list[float], kx: float, kz: float) -> tuple[float, float]:
    """The angle and permeability of a sector once it is stretched to be isotropic."""
    squeeze = math.sqrt(kz / kx)
    angle = math.atan2(end[1], end[0] * squeeze) - math.atan2(start[1], start[0] * squeeze)
    return angle % math.tau or math.tau, math.sqrt(kx * kz)


@lru_cache(maxsize=1024)
def _least_root(sectors: tuple[tuple[float, float], ...], fixed: tuple[bool, bool] | None) -> float:
    """Carry (head, flux) round the sectors, and find the first exponent that meets the end conditions.

    `fixed` says whether the head is fixed on the first and last ray; None means a full circle.
    """
    head, flux = np.eye(2)[:, :, None]
    for angle, k in sectors:
        cos, sin = np.cos(TRIALS * angle), np.sin(TRIALS * angle)
        head, flux = cos * head + sin * flux / k, cos * flux - k * sin * head
    miss = head[0] + flux[1] - 2 if fixed is None else (head if fixed[1] else flux)[int(fixed[0])]
    if fixed is None:
        # A smooth point only touches zero, at 1, and the smallest trials are lost in round-off.
        roots = np.flatnonzero((miss > 1e-12) & (TRIALS < 1))
        return float(TRIALS[roots[0]]) if len(roots) else 1.0
    roots = np.flatnonzero(miss[1:] * miss[0] <= 0)
    return float(TRIALS[roots[0] : roots[0] + 2].mean()) if len(roots) else 2.0
