"""The drawings of a column of soil."""

from ...case_sheet import CaseSheet
from ...diagrams import strata
from ...figures import Area, Dimension, Drawing, Label, Mark, Stroke
from ...formulas.quantity import Quantity
from ...geometry import Point, rectangle
from .inputs import ColumnInputs


def apparatus(column: ColumnInputs, sheet: CaseSheet) -> Drawing:
    slices = sheet.ground.column(0, column.top)
    length, is_horizontal = column.top - slices[-1].bottom, column.flow == "horizontal"
    levels = sheet.value("headwater"), sheet.value("tailwater")
    half = (
        max(length, levels[0] - column.top) / 10
        if is_horizontal
        else max(length, levels[0] - slices[-1].bottom) / 4
    )

    def place(distance: float, across: float) -> Point:
        return (distance, column.top + across) if is_horizontal else (across, column.top - distance)

    near, far = levels[::-1] if column.flow == "up" else levels
    names = ("Tailwater", "Headwater") if column.flow == "up" else ("Headwater", "Tailwater")
    foot = column.top - (half if is_horizontal else length + half / 3)
    tanks: tuple[Point, Point] = (
        ((-4 * half, 0), (length, length + 4 * half))
        if is_horizontal
        else ((-half, half), (2 * half, 2.4 * half))
    )
    marks: list[Mark] = [
        *strata.water(*tanks[0], foot, near, names[0]),
        *strata.water(*tanks[1], foot, far, names[1]),
    ]
    if not is_horizontal:
        marks.append(Area(rectangle(-half, foot, 2.4 * half, column.top - length), "water"))
    for index, piece in enumerate(slices):
        start, end = column.top - piece.top, column.top - piece.bottom
        marks.append(
            Area(
                rectangle(*place(start, -half), *place(end, half)), f"soil{index % 5}", f"layers.{index + 1}"
            )
        )
        middle, name = place((start + end) / 2, half if is_horizontal else half / 3), piece.layer.name
        marks.append(Label(middle, name))
        if len(slices) <= 8:
            marks.append(Dimension(place(start, -half), place(end, -half), "t", -12, "Thickness of a layer"))
    marks += [Stroke((place(0, side), place(length, side)), "wall") for side in (-half, half)]
    tail, head = (0.8, 0.2) if column.flow == "up" else (0.2, 0.8)
    marks.append(Stroke((place(tail * length, -half / 2), place(head * length, -half / 2)), "arrow"))
    for name, point in sheet.site.points.items():
        marks.append(Label(place(column.distance_to(point.x, point.level) or 0, 0), name, dot=True))
    if isinstance(depth := sheet.find("prism_depth"), Quantity) and column.flow == "up":
        marks.append(Label(place(depth.value, 0.75 * half), "Heave", dot=True, weak="heave"))
    top = max(*levels, column.top + half if is_horizontal else column.top)
    left, right = (-5 * half, length + 5 * half) if is_horizontal else (-4 * half, 4 * half)
    window = left, right, min(foot, *levels) - 0.15 * (top - foot), top + 0.12 * (top - foot)
    return Drawing("Column", window, tuple(marks), "The arrow shows the flow. The bore is not to scale.")
