"""The section of a column of soil."""

from ...section.aquifers import water_of
from ...section.section import Section
from ...site.cases import Case
from ...site.site import Site
from .inputs import ColumnInputs


def section_of(column: ColumnInputs, site: Site, case: Case) -> Section:
    water = water_of(site.ground, case)
    return Section(site.ground, site.extent, water, surface=((0.0, column.top),), column_flow=column.flow)
