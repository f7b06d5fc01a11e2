"""The drawings of a drop spillway."""

import math

from ...analysis.analysis import Analysis
from ...case_sheet import CaseSheet
from ...diagrams import strata
from ...figures import Area, Axis, Chart, Dimension, Drawing, Label, Mark, Series, Stroke, Window
from ...formulas.quantity import Absent, Quantity
from ...geometry import Line, rectangle
from ...units import LENGTH, PRESSURE
from .inputs import Concrete, DropSpillwayInputs


def corner_name(index: int) -> str:
    return "abcdef"[index]


def cross_section(spillway: DropSpillwayInputs, analysis: Analysis, fixed: Window | None) -> list[Drawing]:
    sheet, prisms, contact = analysis.sheet, analysis.heave, analysis.section.floor_profile.contact
    if not isinstance(sheet.find("head"), Quantity):
        return []
    parts = spillway.concrete or Concrete.model_construct()
    sill, crest, line = (sheet.value(name) for name in ("sill_height", "crest_height", "saturation_height"))
    end, under, tailwater = spillway.apron_length, -spillway.apron_thickness, sheet.value("tailwater")
    back = parts.heel or 0
    face, top = back + (parts.headwall_thickness or 0), crest + (parts.notch_depth or 0)
    cutoff, toe = under - spillway.cutoff_depth, under - spillway.toe_wall_depth
    window = left, right, _, _ = fixed or strata.frame(
        sheet,
        0,
        end,
        min(cutoff, toe),
        max(top, line, crest + 1.5 * sheet.value("critical_depth")),
        0.5 * end,
        0.3,
    )
    marks = _nappe(sheet, face, left)
    falls = next((mark.points[-1][0] for mark in marks if isinstance(mark, Stroke)), face)
    marks += strata.water(
        min(falls, end),
        right,
        under,
        tailwater,
        "Tailwater",
        at=end + 0.75 * (right - end),
        of="tailwater_depth" if tailwater > under else "",
    )
    if spillway.backfill.case == "a":
        marks += strata.water(left, back, under, line, "Pond", at=0.75 * left)
    else:
        drain = spillway.backfill.drain or ""
        marks += [
            Area(rectangle(left, under, back, crest), "backfill", "backfill"),
            Label(
                (0.55 * left, 0.15 * crest),
                f"Backfill, with drain {drain}" if drain in ("a", "b") else "Backfill",
            ),
        ]
        marks += strata.water(left, back, line, line, "Saturation line", at=0.93 * left)
        marks.append(Area(rectangle(left, under, back, line), "saturated"))
    marks += strata.layers(sheet.ground, ((0, under),), window)
    marks += concrete(spillway, sheet)
    marks += [
        Stroke(contact, "creep"),
        Dimension((0, min(cutoff, toe)), (end, min(cutoff, toe)), "B", -18),
        Dimension((0, cutoff), (0, under), "t_1", -24),
        Dimension((end, toe), (end, under), "t_2", 24),
        strata.tip_grip(0, under, cutoff, "cutoff_depth", "Tip of the cutoff"),
        strata.tip_grip(end, under, toe, "toe_wall_depth", "Tip of the toe wall"),
        Dimension((face, sill), (face, crest), "F", 16),
        Dimension((end, 0), (end, sill), "S", 10),
        Dimension((0, 0), (0, line), "Y_2", -10),
        Dimension((0.6 * end, under), (0.6 * end, 0), "t_x", 0),
        Stroke(((end, sill), (right, sill)), "hidden"),
        Label((right - 0.12 * (right - end), sill), "Bed"),
        *_corner_labels(contact),
        *strata.points(sheet),
        *strata.prisms(prisms, 0),
        *strata.weak_places(sheet, window, under),
    ]
    shaded = ", and Terzaghi's prism is shaded" if prisms else ""
    thin = "" if parts.headwall_thickness else " Walls whose thickness is not specified are drawn as lines."
    return [
        Drawing(
            f"Section, {sheet.case.name}", window, tuple(marks), f"The line of creep is dashed{shaded}.{thin}"
        )
    ]


def _corner_labels(contact: Line) -> list[Label]:
    """The two faces of a thin wall meet at one point, which gets both their names."""
    names: dict[tuple[float, float], list[str]] = {}
    for index, corner in enumerate(contact):
        names.setdefault(corner, []).append(corner_name(index))
    return [Label(corner, ", ".join(found), dot=True) for corner, found in names.items()]


def uplift(spillway: DropSpillwayInputs, sheet: CaseSheet) -> list[Chart]:
    try:
        line = (0, sheet.value("uplift_upstream")), (spillway.apron_length, sheet.value("uplift_downstream"))
    except Absent:
        return []
    axes = Axis("Distance along the apron", LENGTH), Axis("Pressure", PRESSURE, downward=True)
    return [Chart("Uplift under the apron", *axes, (Series("", line, "area"),), "By weighted creep.")]


def concrete(spillway: DropSpillwayInputs, sheet: CaseSheet) -> list[Area | Stroke]:
    """The concrete in section. A wall with no specified thickness is a line."""
    parts = spillway.concrete or Concrete.model_construct()
    sill, crest = sheet.value("sill_height"), sheet.value("crest_height")
    end, under = spillway.apron_length, -spillway.apron_thickness
    marks: list[Area | Stroke] = []
    back = parts.heel or 0
    face, top = back + (parts.headwall_thickness or 0), crest + (parts.notch_depth or 0)
    cutoff, toe = under - spillway.cutoff_depth, under - spillway.toe_wall_depth
    if parts.sidewall_end_height and parts.notch_depth:
        outline = (back, 0), (end, 0), (end, parts.sidewall_end_height), (face, top), (back, top)
        marks.append(
            Area(
                outline,
                "sidewall",
                "concrete.sidewall_thickness concrete.sidewall_end_height concrete.notch_depth",
            )
        )
    blocks = [
        (0, under, end, 0, "concrete.heel concrete.footing_width apron_thickness foundation"),
        (back, 0, face, crest, "concrete.headwall_thickness concrete.headwall_extension weir_length"),
        (0, cutoff, parts.cutoff_thickness or 0, under, "concrete.cutoff_thickness"),
        (end - (parts.toe_wall_thickness or 0), toe, end, under, "concrete.toe_wall_thickness"),
        (end - (parts.sill_thickness or 0), 0, end, sill, "concrete.sill_thickness"),
    ]
    for x0, z0, x1, z1, names in blocks:
        if x1 > x0:
            marks.append(Area(rectangle(x0, z0, x1, z1), "concrete", f"concrete {names}"))
        else:
            marks.append(Stroke(((x0, z0), (x0, z1)), "wall"))
    return marks


def _nappe(sheet: CaseSheet, face: float, left: float) -> list[Mark]:
    """The water over the crest and in the air. Its lower side lands where Rand has it; the rest is a sketch."""
    if not isinstance(sheet.find("nappe_length"), Quantity):
        return []
    crest, critical, throw = (
        sheet.value(name) for name in ("crest_height", "critical_depth", "nappe_length")
    )
    tailwater, pool = sheet.value("tailwater"), sheet.value("nappe_pool")
    shares, brink, pond = [step / 16 for step in range(17)], crest + 0.715 * critical, crest + 1.5 * critical
    under = [(face + throw * share, crest * (1 - share**2)) for share in shares]
    reach = (throw + 1.5 * sheet.value("nappe_depth")) * math.sqrt(max(1 - tailwater / brink, 0))
    over = [(face + reach * s, brink - (brink - tailwater) * (0.15 * s + 0.85 * s**2)) for s in shares]
    start = max(face - 4 * critical, left)
    approach = [(start + (face - start) * share, pond - (pond - brink) * share**2.5) for share in shares]
    surface = ((left, pond), *approach, *over)
    behind = face + throw * math.sqrt(max(1 - max(pool, tailwater) / crest, 0))
    return [
        Area((*surface, (over[-1][0], 0), *reversed(under), (left, crest)), "water", "discharge"),
        Area(
            ((face, 0), (face, max(pool, tailwater)), (behind, max(pool, tailwater)), (face + throw, 0)),
            "water",
        ),
        Stroke(surface, "waterline"),
        Stroke(tuple(under), "waterline"),
        Stroke(((face, max(pool, tailwater)), (behind, max(pool, tailwater))), "waterline"),
        Dimension((face, 0), (face + throw, 0), "L_d", 8),
    ]
