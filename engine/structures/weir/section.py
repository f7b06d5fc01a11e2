"""The section of a weir."""

import math

from ...geometry import between
from ...section.aquifers import water_of
from ...section.floor import Floor, FloorProfile, Wall, top_at
from ...section.section import Base, Section, filter_lining
from ...site.cases import Case
from ...site.site import Site
from .inputs import Cutoff, WeirInputs


def x_of(weir: WeirInputs, cutoff: Cutoff) -> float:
    at_end = isinstance(cutoff.at, str) or abs(cutoff.at - weir.floor.length) < 1e-6
    return float(weir.floor.length if at_end else cutoff.at)


def profile_of(weir: WeirInputs) -> FloorProfile:
    underside = between(weir.floor.lower_face, 0.0, float(weir.floor.length))
    piles = []
    for name, cutoff in weir.cutoffs.items():
        x = x_of(weir, cutoff)
        top = top_at(underside, x)
        piles.append(Wall(name, f"the cutoff '{name}'", x, top, top - cutoff.depth))
    piles.sort(key=lambda pile: pile.x)
    blanket = float(weir.blanket.length) if weir.blanket else 0.0
    return FloorProfile(
        float(weir.upstream_bed), float(weir.downstream_bed), blanket, underside, tuple(piles)
    )


def section_of(weir: WeirInputs, site: Site, case: Case) -> Section:
    profile = profile_of(weir)
    floor = weir.floor
    return Section(
        site.ground,
        site.extent,
        water_of(site.ground, case),
        surface=((0.0, profile.upstream_bed), *profile.underside, (profile.length, profile.downstream_bed)),
        tailwater_side=(profile.length, math.inf),
        walls=profile.piles,
        blanket=profile.blanket,
        lining=filter_lining(weir.filter),
        floor=Floor(
            profile.underside,
            weir.uplift,
            floor.upper_face,
            floor.unit_weight,
            weir.body,
            floor.crest_at,
            weir.drains,
        ),
        base=Base(weir.foundation) if weir.body else None,
        loads=case.loads,
    )
