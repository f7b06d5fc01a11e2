"""The section of a rectangular base."""

from ...section.section import Base, Section, Water
from ...site.cases import Case
from ...site.site import Site
from .inputs import BaseInputs


def section_of(base: BaseInputs, site: Site, case: Case) -> Section:
    return Section(
        site.ground,
        site.extent,
        Water(case.headwater, case.tailwater),
        base=Base(base.foundation, (base.length, base.width)),
        loads=case.loads,
        is_dry=case.headwater is None,
    )
