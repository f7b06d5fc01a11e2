"""The drawings of a sheet pile wall."""

from ...analysis.analysis import Analysis
from ...diagrams import strata
from ...figures import Dimension, Drawing, Level, Mark, Stroke, Window
from ...section.exits import exits_of
from .inputs import SheetPileInputs


def cross_section(wall: SheetPileInputs, analysis: Analysis, fixed: Window | None) -> Drawing:
    sheet, prisms = analysis.sheet, analysis.heave
    headwater, tailwater, bed = sheet.value("headwater"), sheet.value("tailwater"), wall.downstream_bed
    tip, (exit,) = bed - wall.embedment, exits_of(analysis.section)
    top = max(headwater, sheet.ground.top, exit.laid.top if exit.laid else bed)
    window = left, right, bottom, _ = fixed or strata.frame(sheet, 0, 0, tip, top, wall.embedment)
    marks: list[Mark] = [
        *strata.water(left, 0, wall.upstream_bed, headwater, "Headwater"),
        *strata.water(0, right, bed, tailwater, "Tailwater", at=0.7 * right),
        *strata.layers(sheet.ground, ((0, wall.upstream_bed), (0, bed)), window),
        *strata.prisms(prisms, 0),
        *strata.laid(exit),
        Stroke(((0, top + 0.04 * (top - bottom)), (0, tip)), "wall"),
        Dimension((0, tip), (0, bed), "D", -16),
        Dimension((0, tip), (exit.away(exit.depth / 2), tip), "D/2", -12),
        Dimension((0, tailwater), (0, headwater), "H", 16),
        Level((0, tip), "Tip"),
        strata.tip_grip(0, bed, tip, "embedment"),
        Level((0.8 * left, wall.upstream_bed), "Bed"),
    ]
    if bed != tailwater:
        marks.append(Level((0.4 * right, bed), "Bed"))
    marks += strata.points(sheet)
    marks += strata.standpipes(sheet, window)
    marks += strata.weak_places(sheet, window, bed)
    return Drawing("Section", window, tuple(marks), "Terzaghi's prism is shaded.")
