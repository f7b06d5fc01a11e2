"""The shape of a weir, as its mechanisms are handed it."""

from ...geometry import between
from ...mechanics import body_loads
from ...mechanics.case_sheet import CaseSheet
from ...mechanics.floor_profile import Pile, WeirProfile, top_at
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


def crest_of(weir: WeirInputs) -> float:
    if weir.floor.crest_at is not None:
        return weir.floor.crest_at
    return body_loads.crest_of(weir.body) if weir.body else 0.0


def flow_under(profile: WeirProfile, sheet: CaseSheet) -> Underflow:
    surface = (
        Stretch(profile.roof[:1], "upstream"),
        Stretch(profile.roof, "sealed"),
        Stretch(profile.roof[-1:], "downstream"),
    )
    return Underflow(sheet, surface, tuple(Wall(p.x, p.top, p.tip) for p in profile.piles))
