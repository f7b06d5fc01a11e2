"""The shape of a sheet pile wall, as its mechanisms are handed it."""

from ...mechanics.case_sheet import CaseSheet
from ...mechanics.exits import Exit
from ...mechanics.underflow import Underflow
from ...seepage.cross_section import Stretch, Wall
from ...site.cases import Case
from ...site.site import Site
from ..walls import inlet_level
from .inputs import SheetPileInputs


def flow_under(wall: SheetPileInputs, sheet: CaseSheet) -> Underflow:
    inlet, bed = inlet_level(sheet, wall.upstream_bed), min(wall.downstream_bed, sheet.value("tailwater"))
    surface = (
        Stretch(((0, inlet),), "upstream"),
        *([Stretch(((0, inlet), (0, bed)), "sealed")] if inlet != bed else []),
        Stretch(((0, bed),), "downstream"),
    )
    return Underflow(sheet, surface, (Wall(0, max(inlet, bed), wall.downstream_bed - wall.embedment),))


def exit_of(wall: SheetPileInputs, site: Site, case: Case) -> Exit:
    return Exit.open(site, 0, wall.downstream_bed, wall.embedment, wall.filter).pumped(case.tailwater or 0)
