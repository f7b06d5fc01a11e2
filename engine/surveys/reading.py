"""From the bytes of a survey file to a line that the calculation can use."""

from functools import lru_cache
from itertools import pairwise

from .. import limits
from ..formulas.defaults import default
from ..geometry import Line, is_simple, without_repeats
from ..parsing.survey_files import Survey, SurveyedLine, SurveyFile
from .drawing import read_drawing
from .points import Placed, Unreadable
from .table import read_table
from .thinning import thinned

_FARTHEST = 1e5
"""In m, as for a point that is typed."""
_SAG_SHARE = 0.1
"""Curves are followed to this share of the tolerance for thinning."""


@lru_cache(maxsize=32)  # A sweep or a schedule reads the same project once for each row.
def read_survey(data: bytes, named: SurveyFile, closed: bool, us: bool) -> SurveyedLine:
    """A line from left to right, or a closed outline. Raises `Unreadable`."""
    if named.is_drawing:
        points = read_drawing(data, named, closed, _SAG_SHARE * default("survey_tolerance"))
    else:
        points = read_table(data, us)
    _require_in_range(points.placed)
    whole = _outline(points.placed) if closed else _left_to_right(points.placed)
    kept, tolerance = _within_limit(whole, closed)
    if closed and not is_simple(kept):
        raise Unreadable("The outline crosses itself or has no area. Give its corners in order around it.")
    line = SurveyedLine(kept)
    line.survey = Survey(
        named, data, len(whole), tolerance, points.has_units, points.reading, points.warnings
    )
    return line


def _require_in_range(placed: list[Placed]) -> None:
    for (x, level), where in placed:
        if max(abs(x), abs(level)) > _FARTHEST:
            raise Unreadable(
                f"The point ({x:.8g} m, {level:.8g} m), from {where}, is more than {_FARTHEST / 1000:g} km "
                "from the origin. Check the units, and give offsets and levels, not map coordinates."
            )


def _outline(placed: list[Placed]) -> Line:
    corners = without_repeats(each.point for each in placed)
    if corners[0] == corners[-1]:
        corners = corners[:-1]
    if len(corners) < 3:
        raise Unreadable("It has fewer than three corners, so it is not an outline. Add the others.")
    return corners


def _left_to_right(placed: list[Placed]) -> Line:
    """The points are never sorted: one that is out of order is a mistake, or starts another section."""
    direction = 0.0
    for before, after in pairwise(placed):
        step = after.point[0] - before.point[0]
        if step * direction < 0:
            raise Unreadable(
                f"The line turns back between {before.where} and {after.where}, where the offset goes from "
                f"{before.point[0]:.8g} m to {after.point[0]:.8g} m. "
                "Give one line only, with its points in order from one end to the other."
            )
        direction = direction or step
    if not direction:
        raise Unreadable("All its points have the same offset. Give a line that runs across the section.")
    line = without_repeats(each.point for each in placed)
    return line if direction > 0 else line[::-1]


def _within_limit(line: Line, closed: bool) -> tuple[Line, float | None]:
    """The line as it is, if it has few enough points; or else thinned, with the tolerance that this took."""
    if len(line) <= limits.ITEMS:
        return line, None
    usual, greatest = default("survey_tolerance"), default("survey_greatest_tolerance")
    for multiple in range(1, round(greatest / usual) + 1):
        tolerance = round(multiple * usual, 6)
        kept = thinned(line, tolerance, limits.ITEMS, closed)
        if kept:
            return kept, tolerance
    raise Unreadable(
        f"Its {len(line)} points cannot be thinned to the limit of {limits.ITEMS} without moving the line by "
        f"more than {greatest:g} m. Remove stray points, or the parts that are far from the structure."
    )
