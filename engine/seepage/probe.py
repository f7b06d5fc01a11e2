"""Finding the triangles of a mesh that hold given points, or that a line crosses."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..geometry import Point
from .arrays import TOLERANCE, Flags, Floats, Ints, length, ranges
from .domain import Domain
from .elements import Cells

BATCH = 2000
SLACK = 2 * TOLERANCE


class Probe:
    def __init__(self, ground: Domain, cells: Cells) -> None:
        self.ground, self.cells = ground, cells
        self.low, self.high = cells.corners.min(axis=1) - SLACK, cells.corners.max(axis=1) + SLACK
        self._heights = 1 / length(cells.gradients)
        self._last: tuple[object, Any] = None, None
        self._centres = cells.corners[:, :, 0].mean(axis=1)

    def local(self, points: Sequence[Point] | Floats) -> Floats:
        """Local coordinates, exactly on a wall if they are within round-off of it."""
        local: Floats = np.array(points, dtype=float).reshape(-1, 2) - self.ground.origin
        for x in self.ground.wall_xs:
            local[np.abs(local[:, 0] - x) <= TOLERANCE, 0] = x
        return local

    def locate(self, points: Floats, side: int) -> tuple[Flags, Ints, Floats]:
        """Which points are in the soil, and for those the triangle and the weights within it."""
        # The fine and the coarse field ask for the same points, one after the other.
        if (asked := (points.tobytes(), side)) != self._last[0]:
            self._last = asked, self._locate(points, side)
        found: tuple[Flags, Ints, Floats] = self._last[1]
        return found

    def _locate(self, points: Floats, side: int) -> tuple[Flags, Ints, Floats]:
        points = self._within_extent(points)
        cells = np.full(len(points), -1)
        order = np.argsort(points[:, 0], kind="stable")
        for start in range(0, len(points), BATCH):
            batch = order[start : start + BATCH]
            cells[batch] = self._best(points[batch], side)
        found = cells >= 0
        weights = np.maximum(self.cells.weights(cells[found], points[found]), 0)
        return found, cells[found], weights / weights.sum(axis=1, keepdims=True)

    def crossings(self, start: Floats, end: Floats) -> Floats:
        """The shares of the way from start to end, 0 and 1 among them, at which the line changes triangle."""
        overlap = (self.low <= np.maximum(start, end)) & (self.high >= np.minimum(start, end))
        cells = np.flatnonzero(overlap.all(axis=1))
        first = self.cells.weights(cells, start)
        change = self.cells.weights(cells, end) - first
        owners, sides = np.nonzero(first * (first + change) < 0)
        shares = -first[owners, sides] / change[owners, sides]
        on_side = (first[owners] + shares[:, None] * change[owners]).min(axis=1) > -1e-6
        return np.unique(np.concatenate([[0, 1], shares[on_side].round(12)]))

    def _within_extent(self, points: Floats) -> Floats:
        """Ground without end has, beyond the mesh, the head that it has at the mesh's edge."""
        ground = self.ground
        left = ground.left if ground.section.left is None else -np.inf
        right = ground.right if ground.section.right is None else np.inf
        return np.clip(points, (left, ground.bottom if ground.deep else -np.inf), (right, np.inf))

    def _best(self, points: Floats, side: int) -> Ints:
        """For points sorted by x, the triangle each is deepest within, favouring `side` of a wall."""
        x, z = points.T
        cells, held = ranges(np.searchsorted(x, self.low[:, 0]), np.searchsorted(x, self.high[:, 0], "right"))
        level = (z[held] >= self.low[cells, 1]) & (z[held] <= self.high[cells, 1])
        cells, held = cells[level], held[level]
        depth = (self.cells.weights(cells, points[held]) * self._heights[cells]).min(axis=1)
        near = depth >= -SLACK
        cells, held, depth = cells[near], held[near], depth[near]
        wrong_face = np.isin(x, self.ground.wall_xs)[held] & ((self._centres[cells] - x[held]) * side < 0)
        order = np.lexsort((-depth, wrong_face, held))
        owners, first = np.unique(held[order], return_index=True)
        best = np.full(len(points), -1)
        best[owners] = cells[order[first]]
        return best
