"""The drawings of an excavation."""

from ...case_sheet import CaseSheet
from ...diagrams import strata
from ...figures import Area, Dimension, Drawing, Grip, Label, Level, Mark, Stroke, Window
from ...formulas.quantity import Quantity
from ...geometry import rectangle
from ...section.exits import laid_course
from .inputs import ExcavationInputs
from .section import aquifers_under


def cross_section(cut: ExcavationInputs, sheet: CaseSheet, fixed: Window | None) -> Drawing:
    ground, floor, aquifer = cut.ground_level, cut.floor, sheet.value("headwater") - cut.drawdown
    base = aquifers_under(sheet.ground, floor)[0].top
    width = 1.4 * (ground - base)
    top = max(ground, aquifer, sheet.value("tailwater"))
    window = left, right, _, _ = fixed or strata.frame(sheet, 0, width, min(base, aquifer), top, 0.4 * width)
    marks: list[Mark] = []
    if sheet.value("tailwater") > floor:
        marks += strata.water(0, width, floor, sheet.value("tailwater"), "Water in the cut", of="tailwater")
    marks += strata.layers(sheet.ground, ((0, ground), (0, floor), (width, floor), (width, ground)), window)
    if course := laid_course(sheet.section):
        marks += [
            Area(rectangle(0, floor, width, course.top), "concrete", "slab"),
            Grip((0.65 * width, course.top), "Top of the slab", (("slab.thickness", 1),)),
            Label((0.8 * width, course.top), "Slab"),
        ]
    level = sheet.find("cover_level")
    weakest = level.value if isinstance(level, Quantity) and level.value >= window[2] else base
    pipe = (width + right) / 2
    marks += [
        Stroke(((pipe, base - 0.1 * (ground - base)), (pipe, top)), "wall"),
        *strata.water(
            pipe - 0.03 * width,
            pipe + 0.03 * width,
            aquifer,
            aquifer,
            "Aquifer level",
            at=pipe,
            of="headwater",
        ),
        Dimension((0, floor), (0, ground), "D", -14),
        Dimension((0.3 * width, weakest), (0.3 * width, floor), "cover", 0.1),
        Label((0.5 * width, weakest), "Uplift of the cover", dot=True, weak="cover_uplift"),
        Level((0.7 * left, ground), "Ground"),
        *strata.standpipes(sheet, window),
        Level((0.55 * width, floor), "Floor"),
        Grip((0.15 * width, floor), "Floor of the cut", (("depth", -1),)),
        *(Label((0.7 * width, z), name, dot=True) for name, (_, z) in sheet.site.places.items()),
    ]
    return Drawing(
        "Section",
        window,
        tuple(marks),
        "The width of the cut is not to scale. A standpipe shows the aquifer's level.",
    )
