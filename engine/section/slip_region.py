"""The ground that a slip through an embankment could reach, as a grid of points."""

from ..formulas.defaults import default
from ..geometry import Point
from .embankment import Embankment

_ACROSS, _ACROSS_BEYOND = 100, 12
"""The number of spaces near the embankment, and beyond that on each side."""
_IN_A_HEIGHT, _DEEPER = 20, 20
"""The number of spaces in the embankment's own height, and in the deep ground."""


def slip_region(dam: Embankment) -> list[Point]:
    """The points are closest in and near the embankment. Each vertical also has one on every boundary of a soil."""
    heel, toe = dam.surface[0][0], dam.surface[-1][0]
    depth = max(default("slip_depth") * dam.height, (toe - heel) / 2)
    near_left, near_right = heel - 2 * dam.height, toe + 2 * dam.height
    beyond = default("slip_reach") * depth - 2 * dam.height
    xs = _spaced(near_left, near_right, _ACROSS)
    xs += _spaced(near_left, near_left - beyond, _ACROSS_BEYOND)[1:]
    xs += _spaced(near_right, near_right + beyond, _ACROSS_BEYOND)[1:]
    # Each row is raised by a hair, so that the one on the base lies in the fill.
    levels = [dam.base_level + dam.height * (up + 1e-6) / _IN_A_HEIGHT for up in range(-30, _IN_A_HEIGHT)]
    levels += _spaced(levels[0], dam.base_level - depth, _DEEPER)[1:]
    found = []
    for x in sorted(xs):
        boundaries = [
            piece.bottom for piece in dam.ground.column(x, dam.base_level) if piece.bottom > levels[-1]
        ]
        found += [(x, level) for level in sorted({*levels, *boundaries})]
    return found


def _spaced(start: float, end: float, spaces: int) -> list[float]:
    return [start + (end - start) * n / spaces for n in range(spaces + 1)]
