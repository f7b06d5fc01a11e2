"""The drawings of an earth dam."""

from ...analysis.analysis import Analysis
from ...diagrams import strata
from ...figures import Area, Dimension, Drawing, Label, Mark, Stroke, Window
from ...formulas.quantity import Absent
from ...geometry import area_and_centre, rectangle
from ...heads.unconfined import UnconfinedHeads
from ...section.wells import WellLine
from .inputs import EarthDamInputs


def cross_section(dam: EarthDamInputs, analysis: Analysis, fixed: Window | None) -> Drawing:
    sheet, flow = analysis.sheet, analysis.heads
    assert isinstance(flow, UnconfinedHeads)
    heel, crest, brink, toe = flow.dam.outline
    base, margin = heel[1], 0.14 * max(toe[0], 2 * dam.height)
    tip = base - (dam.cutoff.depth if dam.cutoff and sheet.ground.layers else 0)
    end, lowest, line = flow.dam.surface[-1][0], tip, analysis.section.wells
    if line:
        end, lowest = max(end, line.wells.at), min(tip, line.screened.bottom)
    window = left, right, bottom, top = fixed or strata.frame(
        sheet, flow.dam.surface[0][0], end, lowest, crest[1], margin
    )
    if not sheet.ground.layers:
        window = left, right, base - 0.12 * dam.height, top
    headwater, tailwater = sheet.value("headwater"), sheet.value("tailwater")
    shore = toe[0] - (tailwater - base) * dam.downstream_slope
    marks: list[Mark] = [
        *strata.water(
            left,
            (headwater - base) * dam.upstream_slope,
            base,
            headwater,
            "Headwater",
            at=left + 0.03 * (right - left),
        ),
    ]
    if tailwater > base:
        marks += strata.water(shore, right, base, tailwater, "Tailwater", at=toe[0])
    marks += strata.layers(sheet.ground, (heel,), window)
    if not sheet.ground.layers:
        marks.append(Area(rectangle(left, bottom, right, base), "impervious"))
    marks.append(Area(flow.dam.surface, "fill", "fill upstream_slope downstream_slope length"))
    marks += _zones(dam)
    marks.append(Stroke(flow.dam.surface, "ground"))
    if dam.drain:
        outline = flow.dam.drain_outline
        marks.append(Area(outline, "filter", "drain") if dam.drain.height else Stroke(outline, "drain"))
        marks.append(Dimension(outline[0], toe, "L_d", -12))
    if dam.berm and dam.berm.width:
        marks.append(Dimension(toe, (toe[0] + dam.berm.width, base), "w_b", -12))
    if dam.cutoff:
        head = base if dam.cutoff.top is None else dam.cutoff.top
        marks.append(Stroke(((dam.cutoff.at, head), (dam.cutoff.at, tip)), "wall"))
        marks.append(Dimension((dam.cutoff.at, tip), (dam.cutoff.at, base), "d_c", -10))
        marks.append(strata.tip_grip(dam.cutoff.at, base, tip, "cutoff.depth", "Tip of the cutoff"))
    if line:
        marks += _wells(line)
    marks += [Dimension(crest, brink, "b_c", 8), Dimension((toe[0], base), (toe[0], crest[1]), "h", 14)]
    marks.append(
        Dimension((left + margin / 2, max(tailwater, base)), (left + margin / 2, headwater), "H", 0.1)
    )
    marks += [
        Dimension((0, window[2]), (toe[0], window[2]), "B", -20, "Width of the base"),
        *strata.points(sheet),
    ]
    marks += [*strata.standpipes(sheet, window), *strata.weak_places(sheet, window, flow.dam.surface)]
    try:
        marks.append(Stroke(flow.field.phreatic_lines()[0].points, "phreatic"))
    except Absent:
        return Drawing("Section", window, tuple(marks))
    return Drawing("Section", window, tuple(marks), "The heavy blue line is the phreatic line.")


def _wells(line: WellLine) -> list[Mark]:
    """The riser is drawn as a pipe, and the screen as a drain."""
    x, (_, top, bottom) = line.wells.at, line.screened
    return [
        Stroke(((x, line.wells.level), (x, top)), "wall"),
        Stroke(((x, top), (x, bottom)), "drain"),
        Label((x, (top + bottom) / 2), "Relief wells"),
    ]


def _zones(dam: EarthDamInputs) -> list[Mark]:
    """Each zone with its name. The berm, if there is one, comes last."""
    marks: list[Mark] = []
    for number, zone in enumerate(dam.every_zone, 1):
        middle = area_and_centre(zone.outline)[1], sum(z for _, z in zone.outline) / len(zone.outline)
        if number <= len(dam.zones):
            marks += [Area(zone.outline, "zone", f"zones.{number}"), Label(middle, zone.name)]
        else:
            marks += [Area(zone.outline, "zone", "berm"), Label(middle, "Berm")]
    return marks
