"""What is worked out for a sheet pile wall, and by which mechanisms."""

from ...diagrams.flow_nets import with_flow_net
from ...diagrams.pressures import prism_chart
from ...mechanics import closed_forms, hand_net, overburden
from ...mechanics.case_sheet import CaseSheet
from ...mechanics.exits import Exit
from ..walls import WALL_TERMS, define_exits, founded, inlet_level, outside_water, untried_tables
from . import drawing, section
from .inputs import SheetPileInputs

TERMS = WALL_TERMS | closed_forms.WALL_TERMS


def define(wall: SheetPileInputs, sheet: CaseSheet) -> None:
    sheet.add(outside_water(sheet))
    bed, flow = wall.downstream_bed, section.flow_under(wall, sheet)
    prisms = define_exits(sheet, flow, [Exit.open(sheet.site, 0, bed, wall.embedment, wall.filter)])
    sheet.words["founded"] = founded(sheet.ground, ((0, bed),))
    sheet.add(overburden.COVER_ACTIONS)
    sheet.warnings += untried_tables(sheet, [-1e-6], wall.upstream_bed)
    sheet.define(cutoff_depth=sheet.definitions["embedment"])
    if inlet_level(sheet, wall.upstream_bed) == bed:
        sheet.add(closed_forms.wall(sheet, bed, wall.embedment, bare=wall.filter is None))
    sheet.add(hand_net.quantities(sheet, sheet.ground.layers))
    sheet.figures = lambda: [
        *with_flow_net(drawing.cross_section(wall, sheet, prisms), flow),
        *prism_chart(prisms),
    ]
