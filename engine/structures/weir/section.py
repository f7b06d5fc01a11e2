"""The shape of a weir, as its mechanisms are handed it."""

from itertools import pairwise

from ...formulas.quantity import missing
from ...geometry import between, level_at, upper_face
from ...mechanics import body_loads
from ...mechanics.case_sheet import CaseSheet
from ...mechanics.floor_profile import Pile, WeirProfile, top_at
from ...mechanics.floor_uplift import Apron
from ...mechanics.underflow import Underflow
from ...seepage.cross_section import Stretch, Wall
from .inputs import Cutoff, WeirInputs


def x_of(weir: WeirInputs, cutoff: Cutoff) -> float:
    at_end = isinstance(cutoff.at, str) or abs(cutoff.at - weir.floor.length) < 1e-6
    return float(weir.floor.length if at_end else cutoff.at)


def profile_of(weir: WeirInputs) -> WeirProfile:
    underside = between(weir.floor.lower_face, 0.0, float(weir.floor.length))
    tops = {name: top_at(underside, x_of(weir, cutoff)) for name, cutoff in weir.cutoffs.items()}
    piles = [Pile(name, x_of(weir, c), tops[name], tops[name] - c.depth) for name, c in weir.cutoffs.items()]
    blanket = float(weir.blanket.length) if weir.blanket else 0.0
    piles.sort(key=lambda pile: pile.x)
    return WeirProfile(float(weir.upstream_bed), float(weir.downstream_bed), blanket, underside, tuple(piles))


def crest_of(weir: WeirInputs, headwater: float, tailwater: float) -> float:
    """Where the headwater ends: at the stated crest, or sooner if the concrete rises out of it."""
    top = (
        body_loads.halves(weir.body.outline)[0]
        if weir.body
        else between(weir.floor.upper_face or weir.floor.lower_face, 0, weir.floor.length)
    )
    ends = [weir.floor.crest_at, body_loads.emerges_at(top, headwater)]
    if found := [x for x in ends if x is not None]:
        return float(min(found))
    if weir.body and headwater > tailwater:
        raise missing(
            "State structure.floor.crest_at. The headwater is above the whole body, so its end is not known."
        )
    return 0.0


def require_one_floor(weir: WeirInputs) -> None:
    """A floor's stated top may lie within the body, but not above it, and must meet it somewhere."""
    if weir.body and (top := weir.floor.upper_face):
        solid = upper_face(weir.body.outline)
        xs = sorted({x for x, _ in (*top, *solid) if 0 <= x <= weir.floor.length})
        # Spans of a millimetre or so are only the two ways of typing one step.
        ends = [end for a, b in pairwise(xs) if b - a > 2e-3 for end in ((a, 1), (b, -1))]
        if abs(min(level_at(solid, *end) - level_at(top, *end) for end in ends)) > 0.01:
            key = "thickness" if weir.floor.top is None else "top"
            raise missing(f"floor.{key} and body.outline give the floor two thicknesses. Make them agree.")


def apron_of(weir: WeirInputs, sheet: CaseSheet) -> Apron:
    require_one_floor(weir)
    crest = min(crest_of(weir, sheet.value("headwater"), sheet.value("tailwater")), weir.floor.length - 1e-6)
    if weir.body:
        return Apron(upper_face(weir.body.outline), crest, steepest=0.5 + 1e-6)
    if weir.floor.upper_face is None:
        raise missing("State structure.floor.thickness or its top.")
    return Apron(weir.floor.upper_face, crest)


def concrete_of(weir: WeirInputs) -> str:
    """The name of the unit weight that counts: of two for one concrete, the lighter."""
    floor = weir.floor.unit_weight
    return (
        "body.unit_weight"
        if weir.body and not (floor and floor < weir.body.unit_weight)
        else "floor.unit_weight"
    )


def flow_under(profile: WeirProfile, sheet: CaseSheet) -> Underflow:
    surface = (
        Stretch(profile.roof[:1], "upstream"),
        Stretch(profile.roof, "sealed"),
        Stretch(profile.roof[-1:], "downstream"),
    )
    return Underflow(sheet, surface, tuple(Wall(p.x, p.top, p.tip) for p in profile.piles))
