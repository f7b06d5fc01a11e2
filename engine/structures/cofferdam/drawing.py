"""The drawings of a cofferdam."""

import math
from collections.abc import Iterator

from ...analysis.analysis import Analysis
from ...diagrams import strata
from ...figures import Area, Dimension, Drawing, Grip, Label, Level, Mark, Stroke, Window
from ...geometry import rectangle
from ...section.exits import Course, laid_course
from .inputs import CofferdamInputs


def _grips(pit: CofferdamInputs, course: Course | None) -> Iterator[Grip]:
    """Dragging one face of a plug leaves the other where it is."""
    held = pit.formation is None
    if pit.plug:
        moves = (("plug.thickness", -1), *([] if held else [("formation", 1)]))
        yield Grip((0.66 * pit.width, pit.floor), "Underside of the plug", moves)
    if course and not held:
        name = "plug" if pit.plug else "filter"
        yield Grip((0.9 * pit.width, course.top), f"Top of the {name}", ((f"{name}.thickness", 1),))


def cross_section(pit: CofferdamInputs, analysis: Analysis, fixed: Window | None) -> Drawing:
    sheet, prisms, course = analysis.sheet, analysis.heave, laid_course(analysis.section)
    headwater, tailwater = sheet.value("headwater"), sheet.value("tailwater")
    bed, floor, width, tip = pit.outside_bed, pit.floor, pit.width, pit.floor - pit.embedment
    top = max(headwater, bed, course.top if course else bed)
    window = left, right, bottom, _ = fixed or strata.frame(
        sheet,
        0,
        width,
        min(tip, floor - ((pit.piles and pit.piles.length) or 0)),
        top,
        0.8 * (bed - tip),
        0.5 if prisms else 0.06,
    )
    crest = top + 0.04 * (top - bottom)
    marks: list[Mark] = [
        *strata.water(left, 0, bed, headwater, "Headwater", at=0.8 * left),
        *strata.water(width, right, bed, headwater, "")[:-1],
        *strata.water(0, width, floor, tailwater, "Tailwater", at=0.12 * width),
        *strata.layers(sheet.ground, ((0, bed), (0, floor), (width, floor), (width, bed)), window),
    ]
    if course:
        reach = min((pit.filter and pit.filter.width) or width, width / 2)
        for start, end in ((0, reach), (width - reach, width)) if 2 * reach < width else ((0, width),):
            marks.append(
                Area(
                    rectangle(start, floor, end, course.top),
                    "concrete" if pit.sealed else "filter",
                    "plug filter",
                )
            )
        marks.append(Dimension((width, floor), (width, course.top), "t_p" if pit.plug else "t_f", 14))
        marks += [] if pit.piles else [Label((0.85 * width, course.top), course.name)]
    marks += _grips(pit, course)
    if pit.blanket and pit.blanket.length:
        ends = (0, -pit.blanket.length), (width, width + pit.blanket.length)
        marks += [Stroke(((near, bed), (far, bed)), "wall") for near, far in ends]
        marks.append(Label((max(left, -pit.blanket.length) / 2, bed), "Blanket"))
    if pit.piles and course:
        rows, toe = pit.piles.grid(*pit.plan)[0], floor - (pit.piles.length or pit.embedment)
        xs = [width * (row + 0.5) / rows for row in range(rows)]
        marks += [Stroke(((x, course.top), (x, toe)), "pile" if pit.piles.length else "hidden") for x in xs]
        marks += [Dimension((xs[-1], toe), (xs[-1], floor), "L_p", 6)] if pit.piles.length else []
    marks += [
        *strata.prisms(prisms, 0),
        *(Stroke(((x, crest), (x, tip)), "wall") for x in (0, width)),
        Dimension((0, tip), (0, floor), "D", -16),
        Dimension((0, crest), (width, crest), "B", 6),
        Level((width + 0.4 * (right - width), bed), "Bed"),
        Level((width, tip), "Tip"),
        strata.tip_grip(0, floor, tip, "embedment"),
        Level((width + 0.3 * (right - width), floor), "Formation"),
        Stroke(((width, floor), (width + 0.33 * (right - width), floor)), "hidden"),
        Dimension((0, tailwater), (0, headwater), "H", -16 - 50 * (tailwater < floor)),
        *(
            [Label((width / 2, floor), "Uplift of the plug", dot=True, weak="plug_uplift")]
            if pit.sealed
            else []
        ),
        *strata.points(sheet),
        *strata.standpipes(sheet, window),
        *strata.weak_places(sheet, window, floor if prisms else None),
    ]
    return Drawing("Section", window, tuple(marks), "Terzaghi's prism is shaded." if prisms else "")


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
    caption = "The even grid that bending is checked on." + (
        f" It leaves {spare} more to place." if spare else ""
    )
    return [
        Drawing(
            "Plan of the piles",
            (-margin, length + 2 * margin, -margin, width + margin),
            tuple(marks),
            caption,
        )
    ]
