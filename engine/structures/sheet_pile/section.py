"""The section of a sheet pile wall."""

import math

from ...section.aquifers import water_of
from ...section.floor import Wall
from ...section.section import Cut, Section, filter_lining
from ...site.cases import Case
from ...site.site import Site
from .inputs import SheetPileInputs


def section_of(wall: SheetPileInputs, site: Site, case: Case) -> Section:
    return Section(
        site.ground,
        site.extent,
        water_of(site.ground, case)._replace(has_wells=wall.pumping == "wells"),
        surface=((0.0, wall.upstream_bed), (0.0, wall.downstream_bed)),
        walls=(Wall("wall", "the wall", 0.0, math.inf, wall.downstream_bed - wall.embedment),),
        lining=filter_lining(wall.filter),
        cut=Cut(flood=case.headwater or 0, over_dig=wall.over_dig or 0),
    )
