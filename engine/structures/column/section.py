"""The shape of a column of soil, as its mechanisms are handed it."""

from ...mechanics import aquifers, artesian, series
from ...mechanics.case_sheet import CaseSheet
from ...site.ground import Slice
from .inputs import ColumnInputs


def distance_to(column: ColumnInputs, x: float | None, level: float | None) -> float | None:
    """From the first layer's outer face."""
    return x if column.flow == "horizontal" else None if level is None else column.top - level


def face_heads(
    column: ColumnInputs, sheet: CaseSheet, slices: list[Slice]
) -> tuple[list[float], list[float]]:
    """The distance to each face of a layer, and the total head there."""
    first, last = sheet.value("headwater"), sheet.value("tailwater")
    if column.flow == "up":
        first, last = last, first
    heads = [first + (last - first) * share for share in (0, *series.shares_lost(sheet, slices, column.axis))]
    return [0, *(column.top - piece.bottom for piece in slices)], heads


def level_of(column: ColumnInputs, distance: float) -> float:
    return column.top if column.flow == "horizontal" else column.top - distance


def shares(sheet: CaseSheet, slices: list[Slice]) -> list[tuple[int, float]]:
    """The share of the head under each layer. All of it reaches the top of one that is marked as an aquifer."""
    marked = [count for count, piece in enumerate(slices) if count and artesian.is_aquifer(piece)]
    sheet.soil_values_read.update((slices[count].layer.name, "aquifer") for count in marked)
    return [
        *enumerate(series.shares_lost(sheet, slices), 1),
        *((count, 1.0) for count in marked if count not in own_levels(sheet, slices)),
    ]


def own_levels(sheet: CaseSheet, slices: list[Slice]) -> dict[int, float]:
    found = {count: aquifers.own_level(sheet.case, piece.layer.name) for count, piece in enumerate(slices)}
    return {count: level for count, level in found.items() if count and level is not None}
