"""What is worked out for a sheet pile wall, and by which mechanisms."""

from ...diagrams.flow_nets import with_flow_net
from ...diagrams.pressures import prism_chart
from ...mechanics import closed_forms, hand_net, heave, overburden
from ...mechanics.case_sheet import CaseSheet, water_levels
from ...mechanics.exits import Exit
from ..walls import WALL_TERMS, inlet_level
from . import drawing, section
from .inputs import SheetPileInputs

TERMS = WALL_TERMS | closed_forms.WALL_TERMS


def define(wall: SheetPileInputs, sheet: CaseSheet) -> None:
    sheet.add(water_levels(sheet.case))
    bed, flow = wall.downstream_bed, section.flow_under(wall, sheet)
    exit = heave.Heave(flow, [Exit(0, bed, wall.embedment)], section.laid(wall))
    sheet.add(flow.quantities() | exit.quantities())
    sheet.points, sheet.warnings = flow.points, flow.warnings()
    sheet.add(overburden.uplift_actions("cover_weight", "cover_pressure"))
    sheet.define(cutoff_depth=sheet.definitions["embedment"])
    if inlet_level(sheet, wall.upstream_bed) == bed:
        sheet.add(closed_forms.wall(sheet, bed, wall.embedment))
    sheet.add(hand_net.quantities(sheet, sheet.ground.layers))
    sheet.figures = lambda: [
        *with_flow_net(drawing.cross_section(wall, sheet, exit), flow),
        *prism_chart(exit),
    ]
