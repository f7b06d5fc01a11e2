"""The drawings of a weir."""

import contextlib

from ...diagrams import strata
from ...figures import Area, Dimension, Drawing, Label, Mark, Stroke
from ...formulas.quantity import Absent
from ...geometry import between, level_at
from ...mechanics.case_sheet import CaseSheet
from ...mechanics.creep_path import short_paths
from ...mechanics.heave import Heave
from . import section
from .inputs import WeirInputs


def cross_section(weir: WeirInputs, sheet: CaseSheet, prisms: Heave) -> Drawing:
    profile, headwater, tailwater = (
        section.profile_of(weir),
        sheet.value("headwater"),
        sheet.value("tailwater"),
    )
    end, tip, bed = profile.length, min(z for _, z in profile.contact), weir.downstream_bed
    crest, (exit,) = _crest(weir, headwater, tailwater), prisms.exits
    if weir.body:
        outline = weir.body.outline
    else:
        level_top = ((0, weir.upstream_bed), (0, bed))
        outline = (*profile.underside, *reversed(between(weir.floor.upper_face or level_top, 0, end)))
    top = max(headwater, *(z for _, z in outline))
    window = left, right, _, _ = strata.frame(
        sheet, -profile.blanket, end, tip, top, 0.3 * (end + top - tip), 0.8
    )
    floor = min(z for _, z in profile.underside)
    marks: list[Mark] = [
        *strata.water(left, crest, floor, headwater, "Headwater", at=0.75 * left),
        *strata.water(crest, right, floor, tailwater, "Tailwater", at=end + 0.7 * (right - end)),
        *strata.layers(sheet.ground, profile.roof, window),
        Area(exit.prism, "prism"),
        Area(outline, "concrete"),
        Stroke(profile.underside, "wall"),
        Stroke(((crest, min(headwater, max(z for _, z in outline))), (crest, headwater)), "wall"),
    ]
    if not weir.body:
        marks.append(Stroke(((crest, bed), (crest, headwater)), "wall"))
    marks += strata.laid(exit)
    if weir.drains:
        under = level_at(profile.underside, weir.drains.at)
        foot = weir.drains.at, under - 0.25 * (top - tip)
        marks += [Stroke(((weir.drains.at, under), foot), "drain"), Label(foot, "Drains")]
    if profile.blanket:
        start, inlet = (-profile.blanket, weir.upstream_bed), (0, weir.upstream_bed)
        marks += [Stroke((start, inlet), "wall"), Dimension(start, inlet, "L_b", 10)]
    marks += [Stroke(((pile.x, pile.top), (pile.x, pile.tip)), "wall") for pile in profile.piles]
    with contextlib.suppress(Absent):
        if sheet.value("floor_head") > 0:
            x = sheet.value("floor_station")
            marks.append(Label((x, level_at(profile.underside, x)), "Weakest floor", dot=True))
    marks.append(Stroke(profile.contact, "creep"))
    marks += [Stroke((path.start, path.end), "creep") for path in short_paths(profile.contact)]
    marks.append(Dimension((0, tip), (end, tip), "L_f", -22))
    for pile in profile.piles:
        marks.append(Dimension((pile.x, pile.tip), (pile.x, pile.top), "d", -12))
        marks.append(Label((pile.x, pile.tip), pile.name))
    caption = "The line of creep is dashed" + (
        ", and Terzaghi's prism is shaded." if profile.exit_depth else "."
    )
    return Drawing(
        "Section",
        window,
        (
            *marks,
            *strata.points(sheet),
            *strata.standpipes(sheet, window),
            *strata.weak_places(sheet, window, prisms),
        ),
        caption,
    )


def _crest(weir: WeirInputs, headwater: float, tailwater: float) -> float:
    try:
        return section.crest_of(weir, headwater, tailwater)
    except Absent:
        return 0.0
