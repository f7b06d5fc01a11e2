"""Flow into a rectangular pit in level layers, in three dimensions.

The level of the tips cuts the ground in three: inside the walls, outside them, and under both. In each, a mode
of the plan is carried through the layers exactly. So the only unknowns are the heads on that level, and under
any blanket.
"""

import copy
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.linalg import LinAlgError, cho_factor, cho_solve

from ..geometry import Point
from .arrays import TOLERANCE, Floats
from .cross_section import CrossSection, SolveError
from .field import Solution, balance
from .plan import GROWTH, MAX_UNKNOWNS, Axis, Cells, Modes, Plan, graded, plan_of

DEGREES = (3, 4)
"""For each refinement."""
SMALLEST = 8e-3
"""The smallest cell, as a share of the least size near the tip."""


class Band(NamedTuple):
    top: float
    bottom: float
    kx: float
    kz: float


def _between(bands: Iterable[Band], first: float, last: float) -> list[Band]:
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

    modes: Modes
    bands: list[Band]
    near: float
    far: float
    potential: float | None
    amounts: Floats | float = 0.0

    def response(self, level: float) -> tuple[Floats, Floats]:
        """Of the part beyond a level."""
        end = (1, 0) if self.potential is None else (0, 1)
        return _carried(_between(self.bands, self.far, level), self.modes.squares, *end)

    def coupling(self, factors: Floats) -> Floats:
        return self.modes.weights * factors @ self.modes.weights.T

    def values(self, level: float) -> Floats:
        """Of the plan's unknowns at a level, over the far potential."""
        if self.potential is not None and abs(level - self.far) < 1e-12:
            return np.zeros(len(self.modes.unknowns))
        rest = _between(self.bands, level, self.near)
        return self.modes.shapes @ (
            self.amounts * _carried(rest, self.modes.squares, 1, self.response(level)[0])[1]
        )


class Pit(NamedTuple):
    """Read from the half of its cross section, whose wall is at x = 0."""

    bands: list[Band]
    held: list[tuple[float, float]]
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
            held += [] if stratum.held is None else [(top, stratum.held)]
            top = bottom
        (edge, inlet), outlet = section.surface[0].points[0], section.surface[-1].points[0][1]
        return cls(bands, held, inlet, outlet, min(section.walls[0].bottom, inlet), -edge, section.upstream)

    @property
    def base(self) -> float:
        return self.held[0][0] if self.held else self.bands[-1].bottom


class SpatialField:
    """Heads are asked for by x and level, and are those on the line that halves a corner, or at mid-side."""

    def __init__(self, pit: Pit, plan: Plan) -> None:
        self.pit, self.plan, self.level = pit, plan, max(pit.tip, pit.base)
        level, below = self.level, pit.held[0][1] if pit.held else None
        self.inside = Region(plan.inside, pit.bands, level, pit.outlet, 0)
        self.outside = Region(plan.outside, pit.bands, level, max(pit.inlet, level), pit.upstream)
        self.under = Region(plan.under, pit.bands, level, pit.base, below)
        self.covered = Region(plan.outside, pit.bands, self.outside.far, level, 0)
        self.imbalance, self.middle = 0.0, False
        self._levels: dict[tuple[int, float], Floats] = {}
        if level > pit.base:
            self._solve()
        elif below is not None:
            for region in (self.inside, self.outside):
                self._set(region, (below - (region.potential or 0)) * plan.one)
        fluxes = self.inside.amounts * self.inside.response(level)[1]
        self.flow = 4 * float(plan.one[plan.inside.unknowns] @ plan.inside.weights @ fluxes)
        self._floor = plan.inside.shapes @ fluxes / _between(pit.bands, pit.outlet, level)[0].kz

    def _set(self, region: Region, values: Floats) -> None:
        region.amounts = values[region.modes.unknowns] @ region.modes.weights

    def _solve(self) -> None:
        """For the heads over the upstream potential, which keeps the digits of those in gravel."""
        pit, plan, count = self.pit, self.plan, len(self.plan.one)
        outside, is_open = plan.outside.unknowns, pit.inlet - self.level < TOLERANCE
        ring = np.isin(outside, plan.beyond(-pit.blanket)) & bool(pit.blanket and not is_open)
        matrix, load = np.zeros((count + ring.sum(),) * 2), np.zeros(count + ring.sum())
        blocks = []
        for region in (self.inside, self.under, *([] if is_open else [self.outside])):
            own, block = region.modes.unknowns, region.coupling(region.response(self.level)[0])
            drop = 0 if region.potential is None else pit.upstream - region.potential
            matrix[np.ix_(own, own)] += block
            load[own] -= drop * (sums := block @ plan.one[own])
            blocks.append((own, sums, drop))
        if ring.any():
            across = self.outside.coupling(self.outside.response(self.level)[1])[ring]
            matrix[count:, outside], matrix[outside, count:] = -across, -across.T
            matrix[count:, count:] = self.covered.coupling(self.covered.response(pit.inlet)[0])[
                np.ix_(ring, ring)
            ]
        free = plan.beyond(0) if is_open else np.arange(len(load))
        heads = np.zeros(len(load))
        heads[free] = cho_solve(cho_factor(matrix[np.ix_(free, free)], overwrite_a=True), load[free])
        for region in (self.inside, self.under, self.outside):
            self._set(region, heads[:count] + (pit.upstream - (region.potential or 0)) * plan.one)
        self.covered.amounts = heads[count:] @ plan.outside.weights[ring]
        leaving = [float(sums @ (heads[own] + drop * plan.one[own])) for own, sums, drop in blocks]
        leaving += [-float(heads[count:] @ across @ plan.one[outside])] if ring.any() else []
        leaving += [float(plan.one[outside] @ (load - matrix @ heads)[outside])] if is_open else []
        self.imbalance = balance(-sum(q for q in leaving if q < 0), sum(q for q in leaving if q > 0))

    def _mean(self, across: Point, level: float, side: int) -> float:
        pit, inward = self.pit, across[1] > TOLERANCE or (across[0] > -TOLERANCE and side > 0)
        if not pit.bands[-1].bottom - TOLERANCE <= level <= (pit.outlet if inward else pit.inlet) + TOLERANCE:
            return math.nan
        if pit.held and level <= pit.base:  # Between two that are held, the higher potential is the safe one.
            above = sum(top >= level for top, _ in pit.held)
            within = any(b.top == pit.held[above - 1][0] and b.bottom <= level for b in pit.bands)
            return max(potential for _, potential in pit.held[above - 1 : above + (not within)])
        if level < self.level:
            regions = [self.under]
        elif inward:
            regions = [self.inside]
        else:
            regions = [self.outside, self.covered]
        along = (math.inf, math.inf) if self.middle else across
        weights = np.kron(self.plan.across.mean(*across), self.plan.along.mean(*along))
        for region in regions:
            if (id(region), level) not in self._levels:
                self._levels[id(region), level] = region.values(level)
        parts = (weights[region.modes.unknowns] @ self._levels[id(region), level] for region in regions)
        return float(sum(parts)) + (regions[0].potential or 0)

    def at_middle(self) -> "SpatialField":
        other = copy.copy(self)
        other.middle = True
        return other

    def heads(self, points: Sequence[Point], side: int = 1) -> list[float]:
        return [self._mean((x, x), z, side) for x, z in points]

    def mean_head(self, start: Point, end: Point) -> float:
        """Over a level square with that side, or along the line itself at mid-side. A centre line cuts it short."""
        return self._mean((start[0], end[0]), start[1], 1)

    def gradients(self, xs: Iterable[float], ys: Iterable[float]) -> Floats:
        """Upward through the floor, by distances from the two walls."""
        first, second = (
            np.array([axis.mean(x, x)[axis.index(0) :] for x in places])
            for axis, places in ((self.plan.across, xs), (self.plan.along, ys))
        )
        found: Floats = first @ self._floor.reshape(first.shape[1], -1) @ second.T
        return found

    def exit_gradient(self, x0: float, x1: float) -> tuple[float, float]:
        xs = np.linspace(x0, x1, 9)
        found = self.gradients(xs, [math.inf] if self.middle else xs).max(axis=1)
        return float(found.max()), float(xs[np.isclose(found, found.max(), 1e-3, 0)][0])


def _sizes(pit: Pit, half_width: float, half_length: float) -> tuple[float, float]:
    """The least length that matters near the tip, and the distance outside at which the pit is not felt."""
    level = max(pit.tip, pit.base)
    bands = _between(pit.bands, max(pit.inlet, pit.outlet), pit.base)
    gaps = [abs(z - level) for z in (pit.inlet, pit.outlet, *(band.bottom for band in bands))]
    reach = max(pit.outlet - level, 0.01)
    squeeze = min(1, *(math.sqrt(band.kx / band.kz) for band in bands))
    least = squeeze * min(4 * half_width, reach, *(max(4 * gap, reach / 16) for gap in gaps))
    finite = [band for band in bands if math.isfinite(band.bottom)]
    conveyance = sum((band.top - band.bottom) * band.kx for band in finite)
    resistance = sum((band.top - band.bottom) / band.kz for band in finite)
    far = 6 * math.sqrt(conveyance * resistance)
    if math.isinf(pit.base):
        _, _, kx, kz = bands[-1]
        size = max(half_length, (max(pit.inlet, pit.outlet) - level) * math.sqrt(kx / kz), pit.blanket)
        far = max(2 * far, 30 * max(size, math.sqrt(kx * kz) * resistance))
    return least, far


def _power(length: float, rounding: float) -> float:
    return float(GROWTH ** math.floor(math.log(length, GROWTH) + rounding))


def _axis(half: float, edge: float, blanket: float, first: float, degree: int) -> Cells:
    cells = [*graded(0, half, first, degree), *graded(0, -blanket / 2 or edge, first, degree)]
    if blanket:
        at_edge = min(GROWTH**2 * first, blanket / 8)
        cells += [*graded(-blanket, -blanket / 2, at_edge, degree), *graded(-blanket, edge, at_edge, degree)]
    return tuple(sorted(cells))


def solve(section: CrossSection, length: float, refinement: int = 0) -> Solution[SpatialField]:
    """The coarse field has a degree less, on the same grid."""
    if refinement >= len(DEGREES):
        raise SolveError("There is no finer grid in three dimensions.")
    assert section.right is not None
    pit, halves, degree = Pit.of(section), (section.right, length / 2), DEGREES[refinement]
    least, far = _sizes(pit, *halves)
    edge = -pit.blanket - _power(max(far, 1), 0.999) if section.left is None else section.left

    def axes(first: float, order: int) -> list[Cells]:
        return [_axis(half, edge, pit.blanket, first, order) for half in halves]

    # Where the grid would be too large a coarser one is taken, and the estimate of error shows it.
    first = _power(SMALLEST * least, 0.5)
    grids = [(first, degree), (GROWTH * first, degree), (GROWTH * first, degree - 1)][
        : 1 if refinement else None
    ]
    fitting = (grid for grid in grids if math.prod(Axis(cells).size for cells in axes(*grid)) <= MAX_UNKNOWNS)
    first, degree = next(fitting, grids[0])
    try:
        fine = SpatialField(pit, plan_of(*axes(first, degree)))
        coarse = SpatialField(_keyed(pit, first), plan_of(*axes(first, degree - 1)))
    except LinAlgError:
        raise SolveError(
            "Round-off swamps the solution: the permeabilities or sizes differ too widely."
        ) from None
    return Solution(fine, coarse, len(fine.plan.one), fine.imbalance, (edge, section.right, pit.base))


def _keyed(pit: Pit, cell: float) -> Pit:
    """No grid can follow the flow round a tip that stands on a tighter soil. Lowering it shows what that hides."""
    near = _between(pit.bands, pit.tip + cell, max(pit.tip - cell, pit.base)) if pit.tip > pit.base else []
    if not near or near[0].kx * near[0].kz < 4 * near[-1].kx * near[-1].kz:
        return pit
    return pit._replace(tip=max(pit.tip - 2 * cell, (pit.tip + pit.base) / 2))
