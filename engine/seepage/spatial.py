"""Flow into a rectangular pit in level layers, in three dimensions: its grid, and the field that is read."""

import copy
import math
from collections.abc import Iterable, Sequence

import numpy as np
from scipy.linalg import LinAlgError

from ..geometry import Point
from .arrays import TOLERANCE, Floats
from .cross_section import ROUGH, CrossSection, SolveError
from .field import Solution
from .plan import GROWTH, MAX_UNKNOWNS, Axis, Cells, graded, plan_of
from .regions import Pit, Region, Regions, between, unit_heads

DEGREES = {ROUGH: 2, 0: 3, 1: 4}
"""For each refinement."""
SMALLEST = 8e-3
"""The smallest cell, as a share of the least size near the tip."""


class SpatialField:
    """Heads are asked for by x and level, and are those on the line that halves a corner, or at mid-side."""

    def __init__(self, pit: Pit, across: Cells, along: Cells) -> None:
        self.pit, self.level = pit, pit.level
        self.plan = plan = plan_of(across, along, pit.blanket)
        self.inside, self.outside, self.under, self.covered = Regions.of(pit, plan)
        self.imbalance, self.middle = 0.0, False
        self._levels: dict[tuple[int, float], Floats] = {}
        below = self.under.potential
        if self.level > pit.base:
            unit = unit_heads(pit.shape, across, along)
            drops = np.array([pit.upstream, pit.upstream - (below or 0)])
            for region in (self.inside, self.under, self.outside):
                self._set(region, unit.at_tips @ drops + (pit.upstream - (region.potential or 0)) * plan.one)
            self.covered.amounts = unit.under_blanket @ drops
            self.imbalance = unit.imbalance
        elif below is not None:
            for region in (self.inside, self.outside):
                self._set(region, (below - (region.potential or 0)) * plan.one)
        fluxes = self.inside.amounts * self.inside.response(self.level)[1]
        self.flow = 4 * float(plan.one[plan.inside.unknowns] @ plan.inside.loads(fluxes))
        self._floor = plan.inside.values(fluxes) / between(pit.bands, pit.outlet, self.level)[0].kz

    def _set(self, region: Region, values: Floats) -> None:
        region.amounts = region.modes.amounts(values[region.modes.unknowns])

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
        weights = self.plan.product(self.plan.across.mean(*across), self.plan.along.mean(*along))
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
    bands = between(pit.bands, max(pit.inlet, pit.outlet), pit.base)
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
    """The coarse field has a degree less, on the same grid. A rough solve has no estimate of its error."""
    if refinement not in DEGREES:
        raise SolveError("There is no finer grid in three dimensions.")
    assert section.right is not None
    pit, halves, degree = Pit.of(section), (section.right, length / 2), DEGREES[refinement]
    least, far = _sizes(pit, *halves)
    edge = -pit.blanket - _power(max(far, 1), 0.999) if section.left is None else section.left

    def axes(first: float, order: int) -> tuple[Cells, Cells]:
        across, along = (_axis(half, edge, pit.blanket, first, order) for half in halves)
        return across, along

    first = _power(SMALLEST * least, 0.5)
    grids = [(first, degree)]
    if refinement == ROUGH:
        grids = [(GROWTH * first, degree)]
    elif refinement == 0:
        # Where the grid would be too large a coarser one is taken, and the estimate of error shows it.
        grids += [(GROWTH * first, degree), (GROWTH * first, degree - 1)]
    fitting = (grid for grid in grids if math.prod(Axis(cells).size for cells in axes(*grid)) <= MAX_UNKNOWNS)
    first, degree = next(fitting, grids[0])
    try:
        fine = coarse = SpatialField(pit, *axes(first, degree))
        if refinement != ROUGH:
            coarse = SpatialField(_keyed(pit, first), *axes(first, degree - 1))
    except LinAlgError:
        raise SolveError(
            "Round-off swamps the solution: the permeabilities or sizes differ too widely."
        ) from None
    return Solution(fine, coarse, len(fine.plan.one), fine.imbalance, (edge, section.right, pit.base))


def _keyed(pit: Pit, cell: float) -> Pit:
    """No grid can follow the flow round a tip that stands on a tighter soil. Lowering it shows what that hides."""
    near = between(pit.bands, pit.tip + cell, max(pit.tip - cell, pit.base)) if pit.tip > pit.base else []
    if not near or near[0].kx * near[0].kz < 4 * near[-1].kx * near[-1].kz:
        return pit
    return pit._replace(tip=max(pit.tip - 2 * cell, (pit.tip + pit.base) / 2))
