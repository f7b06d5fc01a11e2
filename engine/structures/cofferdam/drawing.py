"""The drawings of a cofferdam."""

from ...diagrams import strata
from ...figures import Area, Dimension, Drawing, Label, Level, Mark, Stroke
from ...formulas.quantity import Quantity
from ...geometry import Line, rectangle
from ...mechanics.case_sheet import CaseSheet
from ...mechanics.heave import Heave
from . import section
from .inputs import CofferdamInputs


def _prism_of(prisms: Heave) -> Line:
    """The prism that governs, or the first where the heads to choose by are not known."""
    known = isinstance(prisms.sheet.find("prism_depth"), Quantity)
    return (prisms.whole.exit if known else prisms.exits[0]).prism


def cross_section(pit: CofferdamInputs, sheet: CaseSheet, prisms: Heave | None) -> Drawing:
    prism = _prism_of(prisms) if prisms else ()
    headwater, tailwater = sheet.value("headwater"), sheet.value("tailwater")
    bed, floor, width, tip = pit.outside_bed, pit.floor, pit.width, pit.floor - pit.embedment
    top = max(headwater, bed, *(course.top for course in section.laid(pit)))
    window = left, right, bottom, _ = strata.frame(sheet, 0, width, tip, top, 0.8 * (bed - tip))
    crest = top + 0.04 * (top - bottom)
    marks: list[Mark] = [
        *strata.water(left, 0, bed, headwater, "Headwater", at=0.8 * left),
        *strata.water(width, right, bed, headwater, "")[:-1],
        *strata.water(0, width, floor, tailwater, "Tailwater", at=0.25 * width),
        *strata.layers(sheet.ground, ((0, bed), (0, floor), (width, floor), (width, bed)), window),
    ]
    for course in section.laid(pit):
        reach = min((pit.filter and pit.filter.width) or width, width / 2)
        for start, end in ((0, reach), (width - reach, width)) if 2 * reach < width else ((0, width),):
            marks.append(
                Area(rectangle(start, floor, end, course.top), "concrete" if pit.sealed else "filter")
            )
        marks.append(Dimension((width, floor), (width, course.top), "t_p" if pit.plug else "t_f", 14))
        marks.append(Label((0.85 * width, course.top), course.name))
    marks += [
        *([Area(prism, "prism")] if prism else []),
        *(Stroke(((x, crest), (x, tip)), "wall") for x in (0, width)),
        Dimension((0, tip), (0, floor), "D", -16),
        Dimension((0, crest), (width, crest), "B", 6),
        Level((width + 0.4 * (right - width), bed), "Bed"),
        Level((width, tip), "Tip"),
        *strata.points(sheet),
        *strata.weak_places(sheet, window, prisms),
    ]
    return Drawing("Section", window, tuple(marks), "Terzaghi's prism is shaded." if prism else "")
