"""What is worked out for a cofferdam, and by which mechanisms."""

from functools import partial

from ...diagrams.floor_plan import gradient_plan
from ...diagrams.flow_nets import with_flow_net
from ...diagrams.pressures import prism_chart
from ...formulas.quantity import Quantity, Term, irrelevant
from ...mechanics import aquifers, basal_heave, corner, hand_net, overburden, piled_seal
from ...mechanics.basal_heave import BasalHeave
from ...mechanics.case_sheet import CaseSheet
from ...units import AREA, FLOW, PRESSURE
from ..cuts import define_cut
from ..walls import EXIT_TERMS, WALL_TERMS, define_exits, founded, outside_water, untried_tables
from . import drawing, section
from .inputs import CofferdamInputs

TERMS = WALL_TERMS | {
    "total_seepage": Term("Q", FLOW, "Seepage into the whole pit, which the pumps must lift", "flow"),
    "plan_area": Term("A", AREA, "Area of the pit in plan"),
    **corner.TERMS,
    **piled_seal.TERMS,
    **basal_heave.TERMS,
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
    if pit.shape != "long":
        sheet.define(plan_area="width * length" if pit.length else "pi * width^2 / 4")
    sheet.words["piles"] = "none" if not pit.piles else "stated" if pit.piles.length else "no_length"
    sides, flood = [(0.0, 1), (pit.width, -1)], sheet.case.headwater or 0
    # A pit in clay does not fill by itself, unless it stands in open water.
    wet = pit.plug and (flood > pit.outside_bed if pit.plug.under_water is None else pit.plug.under_water)
    bare = flood if wet else pit.floor if pit.plug else None
    define_cut(
        BasalHeave(sheet, sides, pit.outside_bed, pit.floor, section.laid(pit), flood, *pit.plan, bare)
    )
    if sheet.words["clay"] in ("known", "partly_known"):
        sheet.need("outside_bed", "width")
    if pit.sealed:
        _define_sealed(pit, sheet)
        return
    flow = section.flow_into(pit, sheet)
    prisms = define_exits(sheet, flow, section.exits(pit, sheet.site, sheet.case))
    if pit.shape != "long":
        perimeter = "2 * (width + length)" if pit.length else "pi * width"
        sheet.define(
            total_seepage=flow.flow, seepage=sheet.noted(f"total_seepage / ({perimeter})", "Along the wall.")
        )
    if pit.length:
        sheet.add(corner.quantities(flow, prisms.exits[0]))
    sheet.add(overburden.COVER_ACTIONS)
    sheet.warnings += untried_tables(sheet, [-1e-6, pit.width + 1e-6], pit.outside_bed)
    sheet.add(hand_net.quantities(sheet, sheet.ground.layers))
    sheet.figures = lambda: [
        *with_flow_net(drawing.cross_section(pit, sheet, prisms), flow),
        *gradient_plan(flow),
        *prism_chart(prisms),
    ]


def _define_sealed(pit: CofferdamInputs, sheet: CaseSheet) -> None:
    headwater, tailwater = sheet.value("headwater"), sheet.value("tailwater")
    sheet.define_all(EXIT_TERMS, irrelevant("The sealed plug stops the flow."))
    note = "With no flow, the whole outside head builds up under the plug."
    sheet.define_all(
        ["seepage", *["total_seepage"] * (pit.shape != "long")],
        Quantity(0.0, note="The sealed plug stops the flow."),
    )
    sheet.define(
        plug_weight=overburden.total_weight(section.laid(pit), tailwater, sheet.water),
        plug_water=overburden.standing_water(sheet, section.laid(pit)[0].top),
        plug_pressure=sheet.noted("water_unit_weight * (headwater - formation)", note),
    )
    levels = aquifers.levels(sheet.ground, sheet.case, headwater)
    sheet.soil_values_read.update((name, "aquifer") for name in levels)
    if (highest := max(levels, key=levels.__getitem__, default="")) and levels[highest] > headwater:
        headwater, note = (
            levels[highest],
            f"With no flow, the head of '{highest}' can build up under the plug.",
        )
        sheet.define(plug_pressure=overburden.water_pressure(sheet, Quantity(headwater), pit.floor, note))
    if tailwater >= headwater:
        sheet.define(plug_pressure=irrelevant("Still water lifts nothing."))
    sheet.add(overburden.uplift_actions("plug_weight", "plug_pressure") | piled_seal.NO_PILES)
    if pit.piles:
        sheet.add(piled_seal.quantities(sheet, pit.piles, pit.floor, *pit.plan))
        sheet.cautions = partial(piled_seal.warnings, sheet, pit.piles, pit.floor, pit.width / 2)
    places = sheet.site.places
    sheet.points = lambda: {name: sheet.point_result(z, headwater) for name, (_, z) in places.items()}
    sheet.figures = lambda: [drawing.cross_section(pit, sheet, None), *drawing.pile_plan(pit)]
