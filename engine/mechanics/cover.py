"""Uplift of a tight layer that lies on a more pervious one, where seepage comes out."""

import math
from collections.abc import Callable, Iterator

from ..formulas.quantity import Quantity, irrelevant
from ..geometry import Line
from ..site.ground import Slice
from . import overburden, solved
from .case_sheet import CaseSheet
from .overburden import Course

Cover = tuple[Quantity, Quantity]
"""Its total weight, and the water pressure under it."""


def _caps(column: list[Slice], index: int) -> bool:
    above, below = column[index - 1].layer.permeability, column[index].layer.permeability
    return bool(above and below and (above[0] < below[0] or above[1] < below[1]))


def covers(
    sheet: CaseSheet,
    bed: float,
    stations: list[float],
    laid: list[Course],
    heads: Callable[[Line], list[Quantity]],
) -> Iterator[Cover]:
    """At each such boundary on each vertical. `heads` gives the total head at points."""
    columns = {x: sheet.ground.column(x, bed) for x in stations}
    if any(len(column) > 1 for column in columns.values()):
        solved.strata(sheet.ground)
    places = [(x, n) for x, column in columns.items() for n in range(1, len(column)) if _caps(column, n)]
    points = tuple((x, columns[x][n].top) for x, n in places)
    for (x, n), (_, level), head in zip(places, points, heads(points) if points else [], strict=True):
        if not math.isnan(head.value):  # Otherwise it is beyond a boundary that the user has set.
            cover = [*laid, *overburden.courses(columns[x][:n], sheet.water)]
            note = f"Under '{cover[-1].name}', where the cover is weakest; the total head h is the solver's."
            weight = overburden.total_weight(cover, sheet.value("tailwater"), sheet.water)
            yield weight, overburden.water_pressure(sheet, head, level, note)


def weakest(found: list[Cover], otherwise: str) -> Cover:
    pressed = [cover for cover in found if cover[1].value > 1e-9]
    if not pressed:
        raise irrelevant(otherwise)
    return min(pressed, key=lambda cover: cover[0].value / cover[1].value)


NO_COVER = "No tighter layer lies over a more pervious one at the exit."
