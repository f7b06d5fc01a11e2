"""The section of a drop spillway. Its water levels are worked out with the superstructure."""

import math

from ...section.aquifers import water_of
from ...section.floor import Floor, Wall
from ...section.section import Base, Section, is_on_rock
from ...site.cases import Case
from ...site.site import Site
from .inputs import DropSpillwayInputs

CONDITIONS = ("before backfill", "no flow", "full flow")


def section_of(spillway: DropSpillwayInputs, site: Site, case: Case) -> Section:
    """The ground at both ends is taken as level with the apron's underside, which is on the safe side."""
    under, end = -spillway.apron_thickness, spillway.apron_length
    underside = ((0.0, under), (end, under))
    walls = []
    if spillway.cutoff_depth:
        walls.append(Wall("cutoff", "the cutoff", 0.0, under, under - spillway.cutoff_depth))
    if spillway.toe_wall_depth:
        walls.append(Wall("toe wall", "the toe wall", end, under, under - spillway.toe_wall_depth))
    is_weighed = any(layer.saturated_weight(site.water_unit_weight) for layer in site.layers)
    return Section(
        site.ground,
        site.extent,
        water_of(site.ground, case),
        surface=underside,
        tailwater_side=(end, math.inf),
        walls=tuple(walls),
        floor=Floor(underside, "lane", top=((0.0, 0.0),) if spillway.concrete else None, under_a_drop=True),
        base=Base(spillway.foundation),
        loads=case.loads,
        is_dry=case.name == CONDITIONS[0],
        soil_weight_omitted=not is_weighed and not is_on_rock(site.ground, underside),
    )
