"""What is worked out for a column of soil, and by which mechanisms."""

from functools import partial

from ...formulas.quantity import Term, irrelevant
from ...mechanics import layered_flow, series
from ...mechanics.case_sheet import WATER_TERMS, CaseSheet, PointResult, water_levels
from ...site.ground import Slice
from ...units import LENGTH
from . import drawing, section
from .inputs import ColumnInputs

TERMS = {
    **WATER_TERMS,
    "column_length": Term("L", LENGTH, "Length of the column", "site"),
    **layered_flow.TERMS,
    **series.TERMS,
}


def define(column: ColumnInputs, sheet: CaseSheet) -> None:
    sheet.add(water_levels(sheet.case))
    slices = sheet.ground.column(0, column.top)
    sheet.add(layered_flow.quantities(sheet, slices, column.axis))
    if column.flow == "up":
        rising = series.UpwardFlow(
            sheet, slices, [], partial(section.shares, sheet, slices), section.own_levels(sheet, slices)
        )
        sheet.add(rising.quantities())
    else:
        sheet.define_all(series.TERMS, irrelevant("The flow is not upward."))
    sheet.points = lambda: _points(column, sheet, slices)
    sheet.figures = lambda: [drawing.apparatus(column, sheet, slices), *drawing.charts(column, sheet, slices)]


def _points(column: ColumnInputs, sheet: CaseSheet, slices: list[Slice]) -> dict[str, PointResult]:
    along = {
        name: section.distance_to(column, point.x, point.level) or 0
        for name, point in sheet.site.points.items()
    }
    return {
        name: sheet.point_result(
            section.level_of(column, distance),
            series.head_at(*section.face_heads(column, sheet, slices), distance),
        )
        for name, distance in along.items()
    }
