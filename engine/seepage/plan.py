"""A quarter of a rectangular pit in plan: a graded tensor grid, and its modes inside, outside and under the walls.

Each coordinate is the distance inward from a wall, so the corner is the origin and the outside is negative.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise

import numpy as np
from numpy.polynomial import legendre
from scipy.linalg import eigh

from .arrays import Floats, Ints
from .cross_section import SolveError

GROWTH = 4
"""Each cell is this many times as long as its neighbour on the side of the wall."""
MAX_UNKNOWNS = 2900
"""Of the whole grid, before any are left out."""
_POINTS, _WEIGHTS = legendre.leggauss(6)
Cells = tuple[tuple[float, float, int], ...]
"""Each with its two ends and the degree of its polynomials."""


def _shapes(degree: int, places: Floats, slope: bool = False) -> Floats:
    """The left hat, the bubbles and the right hat, on -1 to 1."""
    series = np.zeros((degree + 1, degree + 1))
    series[:2, 0], series[:2, -1] = (0.5, -0.5), (0.5, 0.5)
    for order in range(2, degree + 1):
        series[order, order - 1], series[order - 2, order - 1] = 1, -1
    return np.asarray(legendre.legval(places, legendre.legder(series) if slope else series), dtype=float)


def graded(start: float, end: float, first: float, degree: int) -> Cells:
    """Cells that grow from `start`. The smallest hold little but a singularity, and need a degree less."""
    span = abs(end - start)
    count = max(math.ceil(math.log(span / first, GROWTH) - 0.25), 0)
    edges = [start + math.copysign(first * GROWTH**n, end - start) for n in range(count)]
    pairs = enumerate(pairwise([start, *edges, end]))
    return tuple((min(pair), max(pair), max(degree - (n < 2), 1)) for n, pair in pairs)


@dataclass(frozen=True)
class Modes:
    """Of the plan's Laplacian in one region, with no flow across its edges."""

    unknowns: Ints
    squares: Floats
    """Of their wave numbers."""
    shapes: Floats
    weights: Floats
    """They turn values of the unknowns into amounts of each mode."""

    def amounts(self, values: Floats) -> Floats:
        return values @ self.weights

    def values(self, amounts: Floats) -> Floats:
        return self.shapes @ amounts

    def loads(self, fluxes: Floats) -> Floats:
        """The flow at each unknown, from the flux of each mode."""
        return self.weights @ fluxes

    def coupling(self, fluxes: Floats) -> Floats:
        """The flow at each unknown for a unit head at each other, from the flux of each mode for a unit amount."""
        # A matrix times its own transpose takes half the work of any other product.
        half = self.weights * np.sqrt(fluxes)
        return np.asarray(half @ half.T)


@dataclass(frozen=True)
class BoxModes:
    """The same for a rectangle. Each mode is one across times one along, so they are kept apart."""

    unknowns: Ints
    across: Modes
    along: Modes
    rows: Ints
    columns: Ints
    """With `rows`, the place of each unknown among those of `along` and `across`."""

    @cached_property
    def squares(self) -> Floats:
        return (self.across.squares[:, None] + self.along.squares).ravel()

    def _grid(self, flat: Floats) -> Floats:
        return flat.reshape(len(self.across.squares), -1)

    def amounts(self, values: Floats) -> Floats:
        grid = self._grid(np.zeros(len(self.squares)))
        grid[self.rows, self.columns] = values
        return (self.across.weights.T @ grid @ self.along.weights).ravel()

    def values(self, amounts: Floats) -> Floats:
        grid = self.across.shapes @ self._grid(amounts) @ self.along.shapes.T
        return np.asarray(grid[self.rows, self.columns])

    def loads(self, fluxes: Floats) -> Floats:
        grid = self.across.weights @ self._grid(fluxes) @ self.along.weights.T
        return np.asarray(grid[self.rows, self.columns])

    def coupling(self, fluxes: Floats) -> Floats:
        across, along = self.across.weights, self.along.weights
        pairs_along = (along[:, None] * along).reshape(-1, len(along))
        summed_along = self._grid(fluxes) @ pairs_along.T
        found = np.empty((len(self.unknowns), len(self.unknowns)))
        for row in range(len(across)):
            block = ((across[row] * across) @ summed_along).reshape(len(across), len(along), len(along))
            own = np.flatnonzero(self.rows == row)
            found[own] = block[self.rows, :, self.columns].T[self.columns[own]]
        return found


@dataclass(frozen=True)
class Axis:
    cells: Cells

    @cached_property
    def starts(self) -> Ints:
        return np.cumsum([0, *(degree for _, _, degree in self.cells)])

    @property
    def size(self) -> int:
        return int(self.starts[-1]) + 1

    def index(self, edge: float) -> int:
        return int(self.starts[[left for left, _, _ in self.cells].index(edge)])

    @property
    def one(self) -> Floats:
        return np.isin(np.arange(self.size), self.starts).astype(float)

    @cached_property
    def bubble_widths(self) -> Floats:
        """For each unknown that is a bubble, the width of its cell. A hat has infinity."""
        found = np.full(self.size, math.inf)
        for start, (left, right, degree) in zip(self.starts, self.cells, strict=False):
            found[start + 1 : start + degree] = right - left
        return found

    @cached_property
    def inner_edges(self) -> Floats:
        """For each unknown, the furthest inward that its function reaches."""
        found = np.full(self.size, self.cells[-1][1], dtype=float)
        for start, (_, right, degree) in zip(self.starts, self.cells, strict=False):
            found[start : start + degree] = right
        return found

    def matrices(self, side: int) -> tuple[Floats, Floats]:
        """Stiffness and mass of the cells inside (1), outside (-1), or of all (0)."""
        stiffness, mass = np.zeros((2, self.size, self.size))
        for start, (left, right, degree) in zip(self.starts, self.cells, strict=False):
            if side * (left + right) >= 0:
                own, half = slice(start, start + degree + 1), (right - left) / 2
                values, slopes = _shapes(degree, _POINTS), _shapes(degree, _POINTS, slope=True)
                stiffness[own, own] += slopes * _WEIGHTS @ slopes.T / half
                mass[own, own] += values * _WEIGHTS @ values.T * half
        return stiffness, mass

    def mean(self, low: float, high: float) -> Floats:
        """What takes a function's mean from low to high, or its value where they are one."""
        return self._mean(low, high)

    @cached_property
    def _mean(self) -> Callable[[float, float], Floats]:
        """The same verticals are asked for at many levels, and in every state."""
        return lru_cache(maxsize=512)(self._worked_mean)

    def _worked_mean(self, low: float, high: float) -> Floats:
        low, high = (min(max(x, self.cells[0][0]), self.cells[-1][1]) for x in (low, high))
        found = np.zeros(self.size)
        for start, (left, right, degree) in zip(self.starts, self.cells, strict=False):
            a, b = max(low, left), min(high, right)
            if a < b or (low == high and a == b):
                places = (a + b + (b - a) * _POINTS - left - right) / (right - left)
                found[start : start + degree + 1] += _shapes(degree, places) @ _WEIGHTS * (b - a or 1) / 2
                if low == high:
                    return found
        return found / (high - low)


def _decomposed(stiffness: Floats, mass: Floats, shift: float) -> tuple[Floats, Floats, Floats]:
    """Solved for 1 / (square + shift), which keeps the digits of the longest modes and of the shortest."""
    inverse, shapes = eigh(mass, stiffness + shift * mass, driver="gvd")
    if not inverse[0] > 1e-13 * inverse[-1]:
        raise SolveError("The sizes of the pit and of its ground differ too widely.")
    shapes /= np.sqrt(inverse)
    squares = 1 / inverse - shift
    squares[-1] = 0
    return np.maximum(squares, 0), shapes, mass @ shapes


class Plan:
    """Each unknown is the size of one function across times one along.

    The fine cells at a wall run on for kilometres outside, where a tight layer spreads the drawdown that far.
    Further from the walls than its own width, the head across such a cell is as good as straight, so its bubbles
    are left out. That changes a result by less than 1 part in 100,000, and makes the solve about four times as quick.
    """

    def __init__(self, across: Axis, along: Axis, blanket: float) -> None:
        self.across, self.along = across, along
        if across.size * along.size > MAX_UNKNOWNS:
            raise SolveError("The pit needs too fine a grid: its sizes differ too widely.")
        widths = [right - left for left, right, _ in (*across.cells, *along.cells)]
        self._shift = 1 / (min(widths) * max(widths))
        is_smooth_along = -blanket - across.inner_edges[:, None] >= along.bubble_widths
        is_smooth_across = -blanket - along.inner_edges >= across.bubble_widths[:, None]
        self.rows, self.columns = np.nonzero(~is_smooth_along & ~is_smooth_across)
        self.one = self.product(across.one, along.one)
        self.inside, self.under, self.outside = self._box(1), self._box(0), self._round_the_corner()

    def product(self, across: Floats, along: Floats) -> Floats:
        """For each unknown, the product of a figure for each of its two functions."""
        return np.asarray(across[self.rows] * along[self.columns])

    def beyond(self, edge: float) -> Ints:
        """The unknowns that lie further in than an edge, in both directions."""
        return np.flatnonzero((self.rows > self.across.index(edge)) & (self.columns > self.along.index(edge)))

    def _box(self, side: int) -> BoxModes:
        parts = []
        for axis in (self.across, self.along):
            own = np.arange(axis.index(0) if side else 0, axis.size)
            stiffness, mass = (matrix[np.ix_(own, own)] for matrix in axis.matrices(side))
            parts.append(Modes(own, *_decomposed(stiffness, mass, self._shift)))
        across, along = parts
        rows, columns = self.rows - across.unknowns[0], self.columns - along.unknowns[0]
        own = np.flatnonzero((rows >= 0) & (columns >= 0))
        return BoxModes(own, across, along, rows[own], columns[own])

    def _round_the_corner(self) -> Modes:
        own = np.setdiff1d(np.arange(len(self.one)), self.beyond(0))
        rows, columns = (np.ix_(index[own], index[own]) for index in (self.rows, self.columns))
        stiffness, mass = np.zeros((2, len(own), len(own)))
        for first, second in ((-1, 0), (1, -1)):
            (kx, mx), (ky, my) = self.across.matrices(first), self.along.matrices(second)
            stiffness += kx[rows] * my[columns] + mx[rows] * ky[columns]
            mass += mx[rows] * my[columns]
        return Modes(own, *_decomposed(stiffness, mass, self._shift))


@lru_cache(maxsize=8)
def plan_of(across: Cells, along: Cells, blanket: float) -> Plan:
    """Most changes of depth leave the grid as it is."""
    return Plan(Axis(across), Axis(along), blanket)
