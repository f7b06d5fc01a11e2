"""What is worked out for a cofferdam, and by which mechanisms."""

from ...diagrams.flow_nets import with_flow_net
from ...diagrams.pressures import prism_chart
from ...formulas.quantity import Quantity, Term, irrelevant
from ...mechanics import hand_net, heave, overburden
from ...mechanics.case_sheet import CaseSheet, water_levels
from ...mechanics.exits import Exit
from ...units import FLOW, PRESSURE
from ..walls import WALL_TERMS
from . import drawing, section
from .inputs import CofferdamInputs

TERMS = WALL_TERMS | {
    "total_seepage": Term("Q", FLOW, "Seepage into a round pit", "flow"),
    "plug_weight": Term("σ_p", PRESSURE, "Weight of the plug and any water on it, per unit area"),
    "plug_pressure": Term("u_p", PRESSURE, "Water pressure under the plug", "flow"),
}


def define(pit: CofferdamInputs, sheet: CaseSheet) -> None:
    sheet.add(water_levels(sheet.case))
    sheet.words["plug"] = "sealed" if pit.sealed else "drained" if pit.plug else "none"
    sheet.define(cutoff_depth=sheet.definitions["embedment"])
    if pit.formation is None:
        sheet.define(formation="plug.top - plug.thickness")
    if pit.sealed:
        _define_sealed(pit, sheet)
        return
    flow = section.flow_into(pit, sheet)
    sheet.add(flow.quantities())
    sheet.points, sheet.warnings = flow.points, flow.warnings()
    if flow.round:
        sheet.define(
            total_seepage=flow.flow,
            seepage=sheet.noted("total_seepage / (pi * width)", "Along the wall."),
        )
    exits = [Exit(x, pit.floor, pit.embedment, pit.width / 2) for x in (wall.x for wall in flow.walls)]
    exit = heave.Heave(flow, exits, section.laid(pit))
    sheet.add(exit.quantities())
    sheet.add(overburden.uplift_actions("cover_weight", "cover_pressure"))
    sheet.add(hand_net.quantities(sheet, sheet.ground.layers))
    sheet.figures = lambda: [
        *with_flow_net(drawing.cross_section(pit, sheet, drawing.prism_of(exit)), flow),
        *prism_chart(exit),
    ]


def _define_sealed(pit: CofferdamInputs, sheet: CaseSheet) -> None:
    headwater, tailwater = sheet.value("headwater"), sheet.value("tailwater")
    sheet.define_all(heave.TERMS, irrelevant("The sealed plug stops the flow."))
    note = "With no flow, the whole outside head builds up under the plug."
    sheet.define(
        seepage=Quantity(0.0, note="The sealed plug stops the flow."),
        plug_weight=overburden.total_weight(section.laid(pit), tailwater, sheet.water),
        plug_pressure=sheet.noted("water_unit_weight * (headwater - formation)", note),
    )
    sheet.add(overburden.uplift_actions("plug_weight", "plug_pressure"))
    places = sheet.site.places
    sheet.points = lambda: {name: sheet.point_result(z, headwater) for name, (_, z) in places.items()}
    sheet.figures = lambda: [drawing.cross_section(pit, sheet, ())]
