"""What is worked out for a sheet pile wall, and by which mechanisms."""

from ...diagrams.flow_nets import with_flow_net
from ...diagrams.pressures import prism_chart
from ...mechanics import basal_heave, closed_forms, hand_net, overburden
from ...mechanics.basal_heave import BasalHeave
from ...mechanics.case_sheet import CaseSheet
from ..cuts import define_cut
from ..walls import WALL_TERMS, define_exits, founded, inlet_level, outside_water, untried_tables
from . import drawing, section
from .inputs import SheetPileInputs

TERMS = WALL_TERMS | closed_forms.WALL_TERMS | basal_heave.TERMS


def define(wall: SheetPileInputs, sheet: CaseSheet) -> None:
    sheet.add(outside_water(sheet))
    bed, flow = wall.downstream_bed, section.flow_under(wall, sheet)
    exit = section.exit_of(wall, sheet.site, sheet.case)
    prisms = define_exits(sheet, flow, [exit])
    define_cut(BasalHeave(sheet, [(0, 1)], wall.upstream_bed, bed, [], sheet.case.headwater or 0))
    sheet.words["founded"] = founded(sheet.ground, ((0, bed),))
    sheet.add(overburden.COVER_ACTIONS)
    sheet.warnings += untried_tables(sheet, [-1e-6], wall.upstream_bed)
    sheet.define(cutoff_depth=sheet.definitions["embedment"])
    if inlet_level(sheet, wall.upstream_bed) == bed and not (exit.drawdown or flow.held):
        sheet.add(closed_forms.wall(sheet, bed, wall.embedment, bare=wall.filter is None))
    sheet.add(hand_net.quantities(sheet, sheet.ground.layers))
    sheet.figures = lambda: [
        *with_flow_net(drawing.cross_section(wall, sheet, prisms), flow),
        *prism_chart(prisms),
    ]
