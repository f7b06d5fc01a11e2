"""Equipotentials at equal drops and flow lines at equal flow, ready to draw."""

from dataclasses import dataclass

import numpy as np

from ..figures import Window
from ..geometry import Line, Point
from .arrays import Floats, Ints
from .contours import clip, contours, thin
from .elements import Space

RESOLUTION = 1 / 4000
"""Of the window's size: 0.04 mm on a drawing 17 cm wide."""
FEWEST_CHANNELS, USUAL_CHANNELS, MOST_CHANNELS = 3, 6, 12
MOST_SAMPLES, ROUGH_SAMPLES = 150_000, 12_000


@dataclass(frozen=True)
class FlowNet:
    """`channel_flow` passes between neighbouring flow lines, in the units of the field's `flow`."""

    equipotentials: list[Line]
    flow_lines: list[Line]
    channel_flow: float
    potentials: list[float]
    """Of each equipotential, in the units of the field's `heads`."""


class Sketch:
    """The part of a mesh within a window, cut fine enough that straight contours look smooth."""

    def __init__(self, space: Space, window: Window, origin: Point, rough: bool = False) -> None:
        """A `rough` one is for a screen that must keep up with a hand."""
        self._space, self._origin, self._rough = space, origin, rough
        self._low, self._high = np.sort(np.reshape(window, (2, 2))).T - origin
        corners = space.cells.corners
        seen = (corners.max(axis=1) > self._low) & (corners.min(axis=1) < self._high)
        cells = np.flatnonzero(seen.all(axis=1))
        most = ROUGH_SAMPLES if rough else MOST_SAMPLES
        parts = int(np.clip(np.sqrt(most / max(len(cells), 1)), 1 + rough, 4 * space.reference.degree - 3))
        counts, pattern = _subdivision(parts)
        # A sample is named by the mesh nodes it lies between, so the faces of a wall stay apart.
        nodes = space.cells.mesh.triangles[cells, None]
        names = np.sort(np.where(counts > 0, nodes * (parts + 1) + counts, 0), axis=2).reshape(-1, 3)
        keys = (names[:, 0] * 2**21 + names[:, 1]) * 2**21 + names[:, 2]
        _, first, numbers = np.unique(keys, return_index=True, return_inverse=True)
        self._cells, self._weights = cells[first // len(counts)], counts[first % len(counts)] / parts
        self._triangles = numbers.reshape(len(cells), len(counts))[:, pattern].reshape(-1, 3)
        self.points: Floats = np.einsum("ni,nid->nd", self._weights, corners[self._cells])

    def sample(self, values: Floats) -> Floats:
        return self._space.evaluate(values, self._cells, self._weights)

    def visible(self, samples: Floats) -> Floats:
        inside = ((self.points >= self._low) & (self.points <= self._high)).all(axis=1)
        return np.asarray(samples[inside & np.isfinite(samples)])

    def lines(self, samples: Floats, levels: Floats, pressure: Floats) -> list[tuple[Line, float]]:
        """Contours within the window, where the pressure is not negative, each with its level."""
        nodes, corners = np.column_stack([self.points, pressure]), samples[self._triangles.T]
        known, least, most = np.isfinite(corners).all(axis=0), corners.min(axis=0), corners.max(axis=0)
        limits = [(axis, self._low[axis], 1) for axis in (0, 1)] + [(2, 0, 1)]
        limits += [(axis, self._high[axis], -1) for axis in (0, 1)]
        tolerance, found = RESOLUTION * (self._high - self._low).max(), []
        for level in levels:
            lines = contours(
                nodes, self._triangles[known & (least <= level) & (most > level)], samples, level
            )
            for axis, limit, sign in limits:
                lines = [part for line in lines for part in clip(line, sign * (line[:, axis] - limit))]
            drawn = [line for line in lines if np.ptp(line[:, :2], axis=0).max() > 4 * tolerance]
            found += [(thin(line, tolerance, self._origin, self._rough), float(level)) for line in drawn]
        return found


def channels(stream: Floats, square: float | None, keep_square: bool) -> tuple[Floats, float]:
    """Levels of the stream function, counted down from the structure, and the flow between them.

    `square` is the flow that makes square cells, if any does; it gives way if it draws too few or too many.
    """
    span = float(np.ptp(stream)) if len(stream) else 0.0
    if span == 0:
        return np.empty(0), 0.0
    count = span / square if square else USUAL_CHANNELS
    if not (FEWEST_CHANNELS <= count <= MOST_CHANNELS or (keep_square and count <= 5 * MOST_CHANNELS)):
        count = float(np.clip(count, FEWEST_CHANNELS, MOST_CHANNELS))
    return stream.max() - span / count * np.arange(1, count - 0.05), span / count


def _subdivision(parts: int) -> tuple[Ints, Ints]:
    """A triangle cut into parts^2: the samples' weights in units of 1 / parts, and the small triangles."""
    steps = [(i, j) for i in range(parts + 1) for j in range(parts + 1 - i)]
    at = {step: index for index, step in enumerate(steps)}
    up = [(at[i, j], at[i + 1, j], at[i, j + 1]) for i, j in steps if i + j < parts]
    down = [(at[i + 1, j], at[i + 1, j + 1], at[i, j + 1]) for i, j in steps if i + j < parts - 1]
    return np.array([(parts - i - j, i, j) for i, j in steps]), np.array(up + down)
