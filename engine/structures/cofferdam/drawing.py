"""The drawings of a cofferdam."""

import math
from collections.abc import Iterator

from ...analysis.analysis import Analysis
from ...diagrams import strata
from ...figures import Area, Dimension, Drawing, Grip, Label, Level, Mark, Stroke, Window
from ...geometry import rectangle
from ...section.exits import Course, laid_course
from .inputs import CofferdamInputs


def cross_section(pit: CofferdamInputs, analysis: Analysis, fixed: Window | None) -> Drawing:
    """The section across the pit, with its water, its ground and whatever is laid in it."""
    sheet, prisms, course = analysis.sheet, analysis.heave, laid_course(analysis.section)
    headwater, tailwater = sheet.value("headwater"), sheet.value("tailwater")
    bed, floor, width = pit.outside_bed, pit.floor, pit.width
    tip = floor - pit.embedment
    top = max(headwater, bed, course.top if course else bed)
    pile_length = pit.piles.length if pit.piles else None
    lowest = min(tip, floor - (pile_length or 0))
    window = fixed or strata.frame(sheet, 0, width, lowest, top, 0.8 * (bed - tip), 0.5 if prisms else 0.06)
    left, right, bottom, _ = window
    marks: list[Mark] = [
        *strata.water(left, 0, bed, headwater, "Headwater", at=0.8 * left),
        *strata.water(width, right, bed, headwater, "")[:-1],
        *strata.water(0, width, floor, tailwater, "Tailwater", at=0.12 * width),
        *strata.layers(sheet.ground, ((0, bed), (0, floor), (width, floor), (width, bed)), window),
    ]
    marks += _lining(pit, course)
    marks += _grips(pit, course)
    marks += _blanket(pit, left)
    marks += _piles(pit, course)
    marks += strata.prisms(prisms, 0)
    marks += _walls_and_levels(pit, top + 0.04 * (top - bottom), right)
    # Below the floor, the dimension of the head must stand clear of that of the embedment.
    head_offset = -66 if tailwater < floor else -16
    marks.append(Dimension((0, tailwater), (0, headwater), "H", head_offset))
    if pit.sealed:
        marks.append(Label((width / 2, floor), "Uplift of the plug", dot=True, weak="plug_uplift"))
    marks += strata.points(sheet)
    marks += strata.standpipes(sheet, window)
    marks += strata.weak_places(sheet, window, floor if prisms else None)
    return Drawing("Section", window, tuple(marks), "Terzaghi's prism is shaded." if prisms else "")


def _lining(pit: CofferdamInputs, course: Course | None) -> Iterator[Mark]:
    """The plug or the filter. A narrow filter is a strip along each wall."""
    if not course:
        return
    floor, width = pit.floor, pit.width
    strips: list[tuple[float, float]] = [(0, width)]
    if pit.filter and pit.filter.width and 2 * pit.filter.width < width:
        strips = [(0, pit.filter.width), (width - pit.filter.width, width)]
    for start, end in strips:
        yield Area(
            rectangle(start, floor, end, course.top), "concrete" if pit.sealed else "filter", "plug filter"
        )
    yield Dimension((width, floor), (width, course.top), "t_p" if pit.plug else "t_f", 14)
    if not pit.piles:
        yield Label((0.85 * width, course.top), course.name)


def _grips(pit: CofferdamInputs, course: Course | None) -> Iterator[Grip]:
    """Dragging one face of a plug leaves the other where it is."""
    top_is_fixed = pit.formation is None
    if pit.plug:
        moves = [("plug.thickness", -1)]
        if not top_is_fixed:
            moves.append(("formation", 1))
        yield Grip((0.66 * pit.width, pit.floor), "Underside of the plug", tuple(moves))
    if course and not top_is_fixed:
        name = "plug" if pit.plug else "filter"
        yield Grip((0.9 * pit.width, course.top), f"Top of the {name}", ((f"{name}.thickness", 1),))


def _blanket(pit: CofferdamInputs, left: float) -> Iterator[Mark]:
    if not (pit.blanket and pit.blanket.length):
        return
    bed, length = pit.outside_bed, pit.blanket.length
    yield Stroke(((0, bed), (-length, bed)), "wall")
    yield Stroke(((pit.width, bed), (pit.width + length, bed)), "wall")
    yield Label((max(left, -length) / 2, bed), "Blanket")


def _piles(pit: CofferdamInputs, course: Course | None) -> Iterator[Mark]:
    """Piles with no specified length are dashed, and drawn as deep as the walls."""
    if not (pit.piles and course):
        return
    rows, _ = pit.piles.grid(*pit.plan)
    toe = pit.floor - (pit.piles.length or pit.embedment)
    xs = [pit.width * (row + 0.5) / rows for row in range(rows)]
    for x in xs:
        yield Stroke(((x, course.top), (x, toe)), "pile" if pit.piles.length else "hidden")
    if pit.piles.length:
        yield Dimension((xs[-1], toe), (xs[-1], pit.floor), "L_p", 6)


def _walls_and_levels(pit: CofferdamInputs, wall_top: float, right: float) -> list[Mark]:
    floor, width = pit.floor, pit.width
    tip = floor - pit.embedment
    return [
        Stroke(((0, wall_top), (0, tip)), "wall"),
        Stroke(((width, wall_top), (width, tip)), "wall"),
        Dimension((0, tip), (0, floor), "D", -16),
        Dimension((0, wall_top), (width, wall_top), "B", 6),
        Level((width + 0.4 * (right - width), pit.outside_bed), "Bed"),
        Level((width, tip), "Tip"),
        strata.tip_grip(0, floor, tip, "embedment"),
        Level((width + 0.3 * (right - width), floor), "Formation"),
        Stroke(((width, floor), (width + 0.33 * (right - width), floor)), "hidden"),
    ]


def pile_plan(pit: CofferdamInputs) -> list[Drawing]:
    if not (pit.piles and pit.length):
        return []
    (width, length), half = pit.plan, pit.piles.breadth / 2
    rows, columns = pit.piles.grid(width, length)
    places = [
        (length * (i + 0.5) / columns, width * (j + 0.5) / rows) for i in range(columns) for j in range(rows)
    ]
    turns = [math.tau * n / 16 for n in range(16)]
    pile = (
        rectangle(-half, -half, half, half)
        if pit.piles.side
        else [(half * math.cos(a), half * math.sin(a)) for a in turns]
    )
    outline, margin = rectangle(0, 0, length, width), 0.1 * max(width, length / 2)
    marks: list[Mark] = [
        Area(outline, "slab"),
        *(Area(tuple((x + dx, y + dy) for dx, dy in pile), "impervious") for x, y in places[:2000]),
        Stroke((*outline, outline[0]), "wall"),
        Dimension((0, 0), (length, 0), "L", -12),
        Dimension((length, 0), (length, width), "B", 12),
    ]
    spare = round(pit.piles.count) - len(places)
    caption = "Bending is checked on this regular grid."
    if spare:
        caption += f" Piles still to be placed besides those shown: {spare}."
    return [
        Drawing(
            "Plan of the piles",
            (-margin, length + 2 * margin, -margin, width + margin),
            tuple(marks),
            caption,
        )
    ]
