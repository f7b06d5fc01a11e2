"""The drawings of a weir."""

import contextlib

from ...analysis.analysis import Analysis
from ...diagrams import strata
from ...diagrams.khosla import concrete_outline
from ...figures import Area, Dimension, Drawing, Label, Mark, Stroke, Window
from ...formulas.quantity import Absent
from ...geometry import level_at, spans
from ...mechanics.piping.creep_path import short_paths
from ...section.body import crest_of, emerges_at, halves
from ...section.contact import line_of_creep
from ...section.exits import exits_of
from ...section.floor import Floor


def cross_section(analysis: Analysis, fixed: Window | None) -> Drawing:
    sheet, section, prisms = analysis.sheet, analysis.section, analysis.heave
    assert section.floor is not None
    profile, drains = section.floor_profile, section.floor.drains
    headwater, tailwater = sheet.value("headwater"), sheet.value("tailwater")
    end, tip, bed = profile.length, min(z for _, z in profile.contact), section.exit_bed
    crest, (exit,) = _crest(section.floor, headwater, tailwater), exits_of(section)
    outline = concrete_outline(section)
    top = max(headwater, *(z for _, z in outline))
    window = left, right, _, _ = fixed or strata.frame(
        sheet, -profile.blanket, end, tip, top, 0.26 * (end + top - tip), 0.7
    )
    wet = emerges_at(tuple(reversed(halves(outline)[0])), tailwater)
    shore = crest if wet is None else wet
    beside = end + 0.93 * (right - end)
    floor = min(z for _, z in profile.underside)
    marks: list[Mark] = [
        *strata.water(left, crest, floor, headwater, "Headwater", at=0.9 * left),
        *strata.water(max(crest, shore), right, floor, tailwater, "Tailwater", at=end + 0.5 * (right - end)),
        *strata.layers(sheet.ground, profile.roof, window),
        *strata.prisms(prisms),
        Area(outline, "concrete", "floor body foundation"),
        Stroke(profile.underside, "wall"),
        Dimension((beside, tailwater), (beside, headwater), "H", -0.1),
    ]
    # A gate stands on the concrete, and holds whatever water is above that.
    sill = max((high for _, high in spans(outline, min(max(crest, 1e-6), end - 1e-6))), default=bed)
    if sill < headwater:
        marks.append(Stroke(((crest, sill), (crest, headwater)), "wall"))
    marks += strata.laid(exit)
    if drains:
        top_of_drains = level_at(profile.underside, drains.at)
        foot = drains.at, top_of_drains - 0.25 * (top - tip)
        marks += [Stroke(((drains.at, top_of_drains), foot), "drain"), Label(foot, "Drains")]
    if profile.blanket:
        start, inlet = (-profile.blanket, section.upstream_bed), (0, section.upstream_bed)
        marks += [Stroke((start, inlet), "wall"), Dimension(start, inlet, "L_b", 10)]
    marks += [Stroke(((pile.x, pile.top), (pile.x, pile.tip)), "wall") for pile in profile.piles]
    with contextlib.suppress(Absent):
        if sheet.value("floor_head") > 0:
            x = sheet.value("floor_station")
            under = x, level_at(profile.underside, x)
            marks.append(Label(under, "Uplift of the floor", dot=True, weak="floor_uplift"))
            marks.append(Dimension(under, (x, under[1] + sheet.value("floor_thickness")), "t", 0.1))
    creep = line_of_creep(section)
    marks.append(Stroke(creep, "creep"))
    marks += [Stroke((path.start, path.end), "creep") for path in short_paths(creep)]
    marks.append(Dimension((0, tip), (end, tip), "L_f", -22))
    for pile in profile.piles:
        marks.append(Dimension((pile.x, pile.tip), (pile.x, pile.top), "d_c", -7))
        marks.append(
            strata.tip_grip(pile.x, pile.top, pile.tip, f"cutoffs.{pile.name}.depth", f"Tip of '{pile.name}'")
        )
        if len(profile.piles) < 6:
            marks.append(Label((pile.x, pile.tip), pile.name))
    caption = "The line of creep is dashed."
    if profile.exit_depth:
        caption = "The line of creep is dashed, and Terzaghi's prism is shaded."
    return Drawing(
        "Section",
        window,
        (
            *marks,
            *strata.points(sheet),
            *strata.standpipes(sheet, window),
            *strata.weak_places(sheet, window, bed),
        ),
        caption,
    )


def _crest(floor: Floor, headwater: float, tailwater: float) -> float:
    try:
        return crest_of(floor, headwater, tailwater)
    except Absent:
        return 0.0
