"""What is worked out for a cofferdam, and by which mechanisms."""

from ...diagrams.flow_nets import with_flow_net
from ...diagrams.pressures import prism_chart
from ...formulas.quantity import Quantity, Term, irrelevant
from ...mechanics import hand_net, overburden
from ...mechanics.case_sheet import CaseSheet
from ...units import FLOW, PRESSURE
from ..walls import EXIT_TERMS, WALL_TERMS, define_exits, founded, outside_water, untried_tables
from . import drawing, section
from .inputs import CofferdamInputs

TERMS = WALL_TERMS | {
    "total_seepage": Term("Q", FLOW, "Seepage into a round pit", "flow"),
    "plug_weight": Term("σ_p", PRESSURE, "Weight of the plug and any water on it, per unit area"),
    "plug_pressure": Term("u_p", PRESSURE, "Water pressure under the plug", "flow"),
    "plug_water": Term("u_w", PRESSURE, "Still water on the plug, taken off both sides", otherwise="0"),
}


def define(pit: CofferdamInputs, sheet: CaseSheet) -> None:
    sheet.add(outside_water(sheet))
    sheet.words["plug"] = "sealed" if pit.sealed else "drained" if pit.plug else "none"
    sheet.words["founded"] = founded(sheet.ground, ((0, pit.floor), (pit.width, pit.floor)))
    sheet.define(cutoff_depth=sheet.definitions["embedment"])
    if pit.formation is None:
        sheet.define(formation="plug.top - plug.thickness")
    if pit.sealed:
        _define_sealed(pit, sheet)
        return
    flow = section.flow_into(pit, sheet)
    prisms = define_exits(sheet, flow, section.exits(pit, flow))
    if flow.round:
        sheet.define(
            total_seepage=flow.flow,
            seepage=sheet.noted("total_seepage / (pi * width)", "Along the wall."),
        )
    sheet.add(overburden.COVER_ACTIONS)
    sheet.warnings += untried_tables(sheet, [-1e-6, pit.width + 1e-6], pit.outside_bed)
    sheet.add(hand_net.quantities(sheet, sheet.ground.layers))
    sheet.figures = lambda: [
        *with_flow_net(drawing.cross_section(pit, sheet, prisms), flow),
        *prism_chart(prisms),
    ]


def _define_sealed(pit: CofferdamInputs, sheet: CaseSheet) -> None:
    headwater, tailwater = sheet.value("headwater"), sheet.value("tailwater")
    sheet.define_all(EXIT_TERMS, irrelevant("The sealed plug stops the flow."))
    note = "With no flow, the whole outside head builds up under the plug."
    sheet.define(
        seepage=Quantity(0.0, note="The sealed plug stops the flow."),
        plug_weight=overburden.total_weight(section.laid(pit), tailwater, sheet.water),
        plug_water=overburden.standing_water(sheet, section.laid(pit)[0].top),
        plug_pressure=sheet.noted("water_unit_weight * (headwater - formation)", note),
    )
    if tailwater >= headwater:
        sheet.define(plug_pressure=irrelevant("Still water lifts nothing."))
    sheet.add(overburden.uplift_actions("plug_weight", "plug_pressure"))
    places = sheet.site.places
    sheet.points = lambda: {name: sheet.point_result(z, headwater) for name, (_, z) in places.items()}
    sheet.figures = lambda: [drawing.cross_section(pit, sheet, None)]
