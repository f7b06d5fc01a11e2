"""The drawings of a column of soil."""

from ...diagrams import strata
from ...diagrams.pressures import stress_chart
from ...figures import Area, Axis, Chart, Dimension, Drawing, Figure, Label, Mark, Series, Stroke
from ...formulas.quantity import Absent, Quantity
from ...geometry import Point, rectangle
from ...mechanics.case_sheet import CaseSheet
from ...site.ground import Slice
from ...units import LENGTH
from . import section
from .inputs import ColumnInputs


def charts(column: ColumnInputs, sheet: CaseSheet, slices: list[Slice]) -> list[Figure]:
    try:
        distances, heads = section.face_heads(column, sheet, slices)
    except Absent:
        return []
    levels = [section.level_of(column, distance) for distance in distances]
    pressures = [head - level for head, level in zip(heads, levels, strict=True)]
    named = (("Total head", heads), ("Pressure head", pressures), ("Elevation head", levels))
    if column.flow == "horizontal":
        lines = tuple(Series(name, tuple(zip(distances, values, strict=True))) for name, values in named)
        return [Chart("Heads", Axis("Distance from the inlet", LENGTH), Axis("Head", LENGTH), lines)]
    lines = tuple(Series(name, tuple(zip(values, levels, strict=True))) for name, values in named)
    chart = Chart("Heads", Axis("Head", LENGTH), Axis("Level", LENGTH), lines)
    return [chart, *stress_chart(sheet, slices, sheet.water * (heads[0] - column.top), heads)]


def apparatus(column: ColumnInputs, sheet: CaseSheet, slices: list[Slice]) -> Drawing:
    length, lying = column.top - slices[-1].bottom, column.flow == "horizontal"
    levels = sheet.value("headwater"), sheet.value("tailwater")
    half = (
        max(length, levels[0] - column.top) / 10 if lying else max(length, levels[0] - slices[-1].bottom) / 4
    )

    def place(distance: float, across: float) -> Point:
        return (distance, column.top + across) if lying else (across, column.top - distance)

    near, far = levels[::-1] if column.flow == "up" else levels
    names = ("Tailwater", "Headwater") if column.flow == "up" else ("Headwater", "Tailwater")
    foot = column.top - (half if lying else length + half / 3)
    tanks: tuple[Point, Point] = (
        ((-4 * half, 0), (length, length + 4 * half)) if lying else ((-half, half), (2 * half, 2.4 * half))
    )
    marks: list[Mark] = [
        *strata.water(*tanks[0], foot, near, names[0]),
        *strata.water(*tanks[1], foot, far, names[1]),
        *([] if lying else [Area(rectangle(-half, foot, 2.4 * half, column.top - length), "water")]),
    ]
    for index, piece in enumerate(slices):
        start, end = column.top - piece.top, column.top - piece.bottom
        marks.append(
            Area(
                rectangle(*place(start, -half), *place(end, half)), f"soil{index % 5}", f"layers.{index + 1}"
            )
        )
        middle, name = place((start + end) / 2, half if lying else half / 3), piece.layer.name
        marks.append(Label(middle, name))
        if len(slices) <= 8:
            marks.append(Dimension(place(start, -half), place(end, -half), "t", -12, "Thickness of a layer"))
    ends = (0.8, 0.2) if column.flow == "up" else (0.2, 0.8)
    marks += [Stroke((place(0, side), place(length, side)), "wall") for side in (-half, half)]
    marks.append(Stroke(tuple(place(share * length, -half / 2) for share in ends), "arrow"))
    for name, point in sheet.site.points.items():
        marks.append(Label(place(section.distance_to(column, point.x, point.level) or 0, 0), name, dot=True))
    if isinstance(depth := sheet.find("prism_depth"), Quantity) and column.flow == "up":
        marks.append(Label(place(depth.value, 0.75 * half), "Heave", dot=True, weak="heave"))
    top = max(*levels, column.top + half * lying)
    left, right = (-5 * half, length + 5 * half) if lying else (-4 * half, 4 * half)
    window = left, right, min(foot, *levels) - 0.15 * (top - foot), top + 0.12 * (top - foot)
    return Drawing("Column", window, tuple(marks), "The arrow shows the flow. The bore is not to scale.")
