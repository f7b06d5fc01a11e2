"""A rectangular pit's ground in three regions, and the heads on the level where they meet.

The level of the tips cuts the ground in three: inside the walls, outside them, and under both. In each, a mode
of the plan is carried through the layers exactly. So the only unknowns are the heads on that level, and under
any blanket.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from scipy.linalg import cho_factor, cho_solve

from .arrays import TOLERANCE, Floats, Ints
from .cross_section import CrossSection
from .field import balance
from .plan import BoxModes, Cells, Modes, Plan, plan_of


class Band(NamedTuple):
    top: float
    bottom: float
    kx: float
    kz: float


def between(bands: Iterable[Band], first: float, last: float) -> list[Band]:
    """In order from one level to the other."""
    low, high = sorted((first, last))
    cut = [band._replace(top=min(band.top, high), bottom=max(band.bottom, low)) for band in bands]
    return [band for band in cut if band.top > band.bottom][:: 1 if first > last else -1]


def _carried(bands: list[Band], squares: Floats, head: float, flux: Floats | float) -> tuple[Floats, Floats]:
    """From a head and a flux at the far end: the flux at the near end, and their size, for a unit head there."""
    heads, fluxes, scale = np.full_like(squares, head), flux + np.zeros_like(squares), np.ones_like(squares)
    for top, bottom, kx, kz in bands:
        waves = np.maximum(np.sqrt(squares * kx / kz), 1e-30)
        if math.isinf(bottom):
            fluxes, scale = kz * waves, np.zeros_like(squares)
            continue
        spread, decay = np.tanh(waves * (top - bottom)), np.exp(-waves * (top - bottom))
        nearer = heads + spread / (kz * waves) * fluxes
        heads, fluxes = np.ones_like(squares), (fluxes + spread * kz * waves * heads) / nearer
        scale *= 2 * decay / (1 + decay**2) / nearer
    return fluxes, scale


@dataclass
class Region:
    """From `near`, where the unknowns are, to `far`, which is held at `potential` or else is closed."""

    modes: Modes | BoxModes
    bands: tuple[Band, ...]
    near: float
    far: float
    potential: float | None
    amounts: Floats | float = 0.0

    def response(self, level: float) -> tuple[Floats, Floats]:
        """Of the part beyond a level."""
        end = (1, 0) if self.potential is None else (0, 1)
        return _carried(between(self.bands, self.far, level), self.modes.squares, *end)

    def values(self, level: float) -> Floats:
        """Of the plan's unknowns at a level, over the far potential."""
        if self.potential is not None and abs(level - self.far) < 1e-12:
            return np.zeros(len(self.modes.unknowns))
        rest = between(self.bands, level, self.near)
        left = _carried(rest, self.modes.squares, 1, self.response(level)[0])[1]
        return self.modes.values(self.amounts * left)


class Pit(NamedTuple):
    """Read from the half of its cross section, whose wall is at x = 0."""

    bands: tuple[Band, ...]
    held: tuple[tuple[float, float], ...]
    """The top and the potential of each layer that is held at one."""
    inlet: float
    outlet: float
    tip: float
    blanket: float
    upstream: float

    @classmethod
    def of(cls, section: CrossSection) -> "Pit":
        bands, held, top = [], [], math.inf
        for stratum in section.strata:
            bottom = stratum.bottom[0][1] if stratum.bottom else -math.inf
            bands.append(Band(top, bottom, stratum.kx, stratum.kz))
            if stratum.held is not None:
                held.append((top, stratum.held))
            top = bottom
        (edge, inlet), outlet = section.surface[0].points[0], section.surface[-1].points[0][1]
        tip = min(section.walls[0].bottom, inlet)
        return cls(tuple(bands), tuple(held), inlet, outlet, tip, -edge, section.upstream)

    @property
    def shape(self) -> "Pit":
        """The same pit, with nothing left of its water levels."""
        return self._replace(held=tuple((top, 0.0) for top, _ in self.held), upstream=1.0)

    @property
    def level(self) -> float:
        """Where the regions meet."""
        return max(self.tip, self.base)

    @property
    def base(self) -> float:
        return self.held[0][0] if self.held else self.bands[-1].bottom


class Regions(NamedTuple):
    inside: Region
    outside: Region
    under: Region
    covered: Region
    """The outside again, for the heads that a blanket adds."""

    @classmethod
    def of(cls, pit: Pit, plan: Plan) -> "Regions":
        below = pit.held[0][1] if pit.held else None
        surface = max(pit.inlet, pit.level)
        return cls(
            Region(plan.inside, pit.bands, pit.level, pit.outlet, 0),
            Region(plan.outside, pit.bands, pit.level, surface, pit.upstream),
            Region(plan.under, pit.bands, pit.level, pit.base, below),
            Region(plan.outside, pit.bands, surface, pit.level, 0),
        )


class UnitHeads(NamedTuple):
    """Heads over the upstream potential, which keeps the digits of those in gravel.

    The first column is for a unit drop from that potential to the pit's. The second is for a unit drop to the
    potential of the layer that is held under it.
    """

    at_tips: Floats
    under_blanket: Floats
    """As amounts of each mode of the outside."""
    imbalance: float


@lru_cache(maxsize=64)
def unit_heads(shape: Pit, across: Cells, along: Cells) -> UnitHeads:
    """One factorisation serves every water level and every level in the aquifer."""
    plan = plan_of(across, along, shape.blanket)
    regions, count = Regions.of(shape, plan), len(plan.one)
    outside, is_open = plan.outside.unknowns, shape.inlet - shape.level < TOLERANCE
    ring = np.isin(outside, plan.beyond(-shape.blanket)) & bool(shape.blanket and not is_open)
    size = count + ring.sum()
    matrix, loads = np.zeros((size, size)), np.zeros((size, 2))
    meeting = [(regions.inside, np.array([1, 0])), (regions.under, np.array([0, len(shape.held[:1])]))]
    if not is_open:
        meeting.append((regions.outside, np.zeros(2)))
    sums = []
    for region, drops in meeting:
        own, block = region.modes.unknowns, region.modes.coupling(region.response(shape.level)[0])
        _add(matrix, own, block)
        sums.append(block @ plan.one[own])
        loads[own] -= np.outer(sums[-1], drops)
    through = np.zeros((0, len(outside)))
    if ring.any():
        weights = plan.outside.weights[ring]
        through = weights * regions.outside.response(shape.level)[1] @ plan.outside.weights.T
        matrix[count:, outside], matrix[outside, count:] = -through, -through.T
        matrix[count:, count:] = weights * regions.covered.response(shape.inlet)[0] @ weights.T
    heads = np.zeros((size, 2))
    if is_open:
        free = plan.beyond(0)
        heads[free] = cho_solve(cho_factor(matrix[np.ix_(free, free)]), loads[free])
    else:
        heads = cho_solve(cho_factor(matrix.T, overwrite_a=True), loads)

    leaving = []
    for (region, drops), summed in zip(meeting, sums, strict=True):
        own = region.modes.unknowns
        leaving.append(summed @ (heads[own] + np.outer(plan.one[own], drops)))
    leaving.append(-(through @ plan.one[outside]) @ heads[count:])
    if is_open:
        leaving.append(plan.one[outside] @ (loads - matrix @ heads)[outside])
    imbalance = max(balance(-flows[flows < 0].sum(), flows[flows > 0].sum()) for flows in np.array(leaving).T)
    return UnitHeads(heads[:count], plan.outside.weights[ring].T @ heads[count:], float(imbalance))


def _add(matrix: Floats, unknowns: Ints, block: Floats) -> None:
    """The unknowns are in order, and mostly in long runs. Slices of those are far quicker than an index."""
    starts = [0, *(np.flatnonzero(np.diff(unknowns) > 1) + 1), len(unknowns)]
    runs = [(slice(a, b), slice(unknowns[a], unknowns[b - 1] + 1)) for a, b in pairwise(starts)]
    for own_rows, rows in runs:
        for own_columns, columns in runs:
            matrix[rows, columns] += block[own_rows, own_columns]
