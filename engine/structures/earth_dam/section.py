"""The section of an earth dam."""

import math

from ...section.aquifers import water_of
from ...section.embankment import Embankment
from ...section.floor import Wall
from ...section.section import Section
from ...section.wells import WellLine, screened_by
from ...site.cases import Case
from ...site.site import Site
from ...site.soils import FILL, NamedSoil
from .inputs import EarthDamInputs


def embankment_of(dam: EarthDamInputs, site: Site) -> Embankment:
    return Embankment(
        site.ground,
        float(dam.base_level),
        dam.height,
        dam.crest_width,
        dam.upstream_slope,
        dam.downstream_slope,
        NamedSoil.model_construct(name=FILL, **dict(dam.fill)),
        dam.drain,
        dam.exit_length,
    )


def section_of(dam: EarthDamInputs, site: Site, case: Case) -> Section:
    embankment = embankment_of(dam, site)
    return Section(
        site.ground,
        site.extent,
        water_of(site.ground, case),
        surface=embankment.outline,
        tailwater_side=(embankment.toe, math.inf),
        walls=_cutoffs(dam),
        embankment=embankment,
        wells=_wells(dam, site),
    )


def _wells(dam: EarthDamInputs, site: Site) -> WellLine | None:
    screened = screened_by(dam.relief_wells, site.ground) if dam.relief_wells else None
    return WellLine(dam.relief_wells, screened) if dam.relief_wells and screened else None


def _cutoffs(dam: EarthDamInputs) -> tuple[Wall, ...]:
    cutoff, base = dam.cutoff, float(dam.base_level)
    if cutoff is None:
        return ()
    top = base if cutoff.top is None else cutoff.top
    return (Wall("cutoff", "the cutoff", cutoff.at, top, base - cutoff.depth),)
