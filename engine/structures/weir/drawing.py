"""The drawings of a weir."""

import contextlib
from itertools import pairwise

from ...diagrams import strata
from ...figures import Area, Dimension, Drawing, Label, Mark, Stroke
from ...formulas.quantity import Absent
from ...geometry import Line, between, level_at, spans
from ...mechanics.body_loads import emerges_at, halves
from ...mechanics.case_sheet import CaseSheet
from ...mechanics.creep_path import short_paths
from ...mechanics.heave import Heave
from ...mechanics.khosla import Khosla
from . import section
from .inputs import WeirInputs


def _outline(weir: WeirInputs) -> Line:
    profile, level_top = section.profile_of(weir), ((0, weir.upstream_bed), (0, weir.downstream_bed))
    if weir.body:
        return weir.body.outline
    return (*profile.underside, *reversed(between(weir.floor.upper_face or level_top, 0, profile.length)))


def key_points(weir: WeirInputs, method: Khosla) -> Drawing:
    profile, outline = section.profile_of(weir), _outline(weir)
    marks: list[Mark] = [Area(outline, "concrete"), Stroke(profile.underside, "wall")]
    marks += [Stroke(((-profile.blanket, weir.upstream_bed), (0, weir.upstream_bed)), "wall")]
    marks += [Stroke(((pile.x, pile.top), (pile.x, pile.tip)), "wall") for pile in profile.piles]
    # The two faces of a pile are at one x, so their points are set a little apart.
    apart = 0.006 * (profile.length + profile.blanket)
    marks += [
        Label((x + apart * ("EDC".index(name[0]) - 1), z), name, dot=True)
        for name, (x, z) in method.key_points().items()
    ]
    low, high = min(z for _, z in profile.contact), max(z for _, z in outline)
    start, xs = -profile.blanket, sorted(pile.x for pile in profile.piles)
    lengths = [(start, xs[0], "b_1", -22), (xs[0], profile.length, "b_2", -22)] if xs else []
    lengths += [(*pair, "b′", -42) for pair in pairwise(xs)] if len(xs) < 6 else []
    lengths.append((start, profile.length, "b_t", min((span[3] for span in lengths), default=-2) - 20))
    marks += [Dimension((left, low), (right, low), symbol, offset) for left, right, symbol, offset in lengths]
    marks += method.depths() if len(xs) < 6 else []
    window = -profile.blanket - 8 * apart, profile.length + 28 * apart, low - 2 * apart, high + 2 * apart
    names = ", ".join(f"{number} is '{pile.name}'" for number, pile in enumerate(profile.piles, 1))
    return Drawing(
        "Khosla's key points",
        window,
        tuple(marks),
        f"Pile {names}. Each length is drawn where it is first used.",
    )


def cross_section(weir: WeirInputs, sheet: CaseSheet, prisms: Heave) -> Drawing:
    profile, headwater, tailwater = (
        section.profile_of(weir),
        sheet.value("headwater"),
        sheet.value("tailwater"),
    )
    end, tip, bed = profile.length, min(z for _, z in profile.contact), weir.downstream_bed
    crest, (exit,) = _crest(weir, headwater, tailwater), prisms.exits
    outline = _outline(weir)
    top = max(headwater, *(z for _, z in outline))
    window = left, right, _, _ = strata.frame(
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
    if weir.drains:
        top_of_drains = level_at(profile.underside, weir.drains.at)
        foot = weir.drains.at, top_of_drains - 0.25 * (top - tip)
        marks += [Stroke(((weir.drains.at, top_of_drains), foot), "drain"), Label(foot, "Drains")]
    if profile.blanket:
        start, inlet = (-profile.blanket, weir.upstream_bed), (0, weir.upstream_bed)
        marks += [Stroke((start, inlet), "wall"), Dimension(start, inlet, "L_b", 10)]
    marks += [Stroke(((pile.x, pile.top), (pile.x, pile.tip)), "wall") for pile in profile.piles]
    with contextlib.suppress(Absent):
        if sheet.value("floor_head") > 0:
            x = sheet.value("floor_station")
            under = x, level_at(profile.underside, x)
            marks.append(Label(under, "Uplift of the floor", dot=True, weak="floor_uplift"))
            marks.append(Dimension(under, (x, under[1] + sheet.value("floor_thickness")), "t", 0.1))
    marks.append(Stroke(profile.contact, "creep"))
    marks += [Stroke((path.start, path.end), "creep") for path in short_paths(profile.contact)]
    marks.append(Dimension((0, tip), (end, tip), "L_f", -22))
    for pile in profile.piles:
        marks.append(Dimension((pile.x, pile.tip), (pile.x, pile.top), "d_c", -7))
        marks.append(
            strata.tip_grip(pile.x, pile.top, pile.tip, f"cutoffs.{pile.name}.depth", f"Tip of '{pile.name}'")
        )
        marks += [Label((pile.x, pile.tip), pile.name)] if len(profile.piles) < 6 else []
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
            *strata.weak_places(sheet, window, bed),
        ),
        caption,
    )


def _crest(weir: WeirInputs, headwater: float, tailwater: float) -> float:
    try:
        return section.crest_of(weir, headwater, tailwater)
    except Absent:
        return 0.0
