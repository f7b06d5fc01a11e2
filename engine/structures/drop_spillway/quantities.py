"""What is worked out for a drop spillway, and by which mechanisms."""

from functools import partial

from ...diagrams.flow_nets import with_flow_net
from ...diagrams.free_body import free_body
from ...diagrams.pressures import prism_chart
from ...figures import Deferred, Figure
from ...formulas.quantity import Quantity, Term, Worksheet, irrelevant, missing
from ...formulas.tables import shipped_table
from ...mechanics import creep, drop_hydraulics, floor_uplift, hand_net, stability, underflow
from ...mechanics.case_sheet import WATER_TERMS, CaseSheet
from ...mechanics.creep_path import shares_to_go, short_paths
from ...mechanics.exits import Exit
from ...mechanics.heave import Heave
from ...mechanics.underflow import Underflow
from ...parsing.spelling import slug
from ...units import LENGTH, NUMBER, PRESSURE
from ..walls import EXIT_TERMS, define_exits, founded
from . import bill, details, drawing, loads, section
from .inputs import Concrete, DropSpillwayInputs

_WATER = {
    **WATER_TERMS,
    "saturation_share": Term("f_s", NUMBER, "Share of the drop that the backfill is saturated to", "site"),
    "saturation_height": Term("Y_2", LENGTH, "Saturation line above the apron", "site"),
    "saturated_fill": Term("y_s", LENGTH, "Saturated backfill above the apron", "site"),
    "moist_fill": Term("y_m", LENGTH, "Backfill above the saturation line", "site"),
    "water_over_fill": Term("h_w", LENGTH, "Water over the backfill", "site"),
    **creep.TERMS,
    "uplift_upstream": Term("u_1", PRESSURE, "Uplift under the apron, behind the cutoff"),
    "uplift_downstream": Term("u_2", PRESSURE, "Uplift under the apron, ahead of the toe wall"),
    "greatest_uplift": Term("u_max", PRESSURE, "Greatest water pressure along the line of creep"),
}
_SOLVED = {**underflow.TERMS, **{k: term for k, term in EXIT_TERMS.items() if k not in stability.TERMS}}


TERMS = {
    "critical_depth": Term("d_c", LENGTH, "Critical depth over the weir", "site"),
    "sill_height": Term("S", LENGTH, "Height of the end sill", "site"),
    "crest_height": Term("h_c", LENGTH, "Crest above the apron", "site"),
    "wall_height": Term("h_t", LENGTH, "Top of the walls above the apron"),
    "basin_length": Term("l_b", LENGTH, "Apron downstream of the headwall"),
    "toe_wall_reach": Term("z_t", LENGTH, "Foot of the toe wall below the downstream bed"),
    "flank_creep": Term("L_f", LENGTH, "Weighted creep round a headwall extension, in plan"),
    **drop_hydraulics.TERMS,
    **bill.TERMS,
    **_WATER,
    **stability.TERMS,
    **_SOLVED,
    **hand_net.TERMS,
}


def define(spillway: DropSpillwayInputs, sheet: CaseSheet) -> None:
    parts = spillway.concrete
    sheet.words["condition"] = slug(sheet.case.name)
    weighed = any(layer.saturated_weight(sheet.water) for layer in sheet.ground.layers)
    under, end = -spillway.apron_thickness, spillway.apron_length
    sheet.words["founded"] = founded(sheet.ground, ((0, under), (end, under)))
    sheet.words["soil_weight"] = "stated" if weighed or sheet.words["founded"] == "rock" else "omitted"
    if spillway.backfill.case != "a":
        sheet.words["soils"] = "several"
    sheet.soils = lambda: creep.erodible(sheet.ground, spillway.contact)
    sheet.define(
        critical_depth="(discharge^2 / (gravity * weir_length^2))^(1/3)",
        sill_height="concrete.end_sill_height" if parts and parts.end_sill_height else "critical_depth / 2",
        crest_height="drop + sill_height",
        wall_height="crest_height + concrete.notch_depth",
        basin_length="apron_length - concrete.heel - concrete.headwall_thickness",
        base_length="apron_length",
        base_width="weir_length + 2 * (concrete.sidewall_thickness + concrete.footing_width)",
    )
    _define_hydraulics(spillway, sheet)
    dry = sheet.words["condition"] == "before_backfill"
    gap, standing = None if dry else partial(loads.gap, sheet), partial(loads.standing_water, sheet)
    base = stability.Stability(sheet, spillway.foundation, partial(loads.forces, sheet), gap, standing)
    sheet.add(base.quantities())
    sheet.words.update(base.words())
    sheet.free_body = lambda: free_body(base, drawing.concrete(spillway, sheet), under)
    if dry:
        sheet.define_all([*_WATER, *_SOLVED], irrelevant("The structure is dry before it is backfilled."))
        if not sheet.case.loads:
            sheet.define_all(["uplift_load", "shear_load"], Quantity(0.0, note="Only its own weight acts."))
        sheet.add(bill.quantities(sheet))
        sheet.details = lambda: list(details.drawings(spillway, sheet))
        return
    _define_water(spillway, sheet)
    _define_creep(spillway, sheet)
    flow, exit = _define_seepage(spillway, sheet)
    sheet.add(hand_net.quantities(sheet, sheet.ground.layers, ((0, under), (end, under))))

    def figures() -> list[Figure | Deferred]:
        drawn = drawing.cross_section(spillway, sheet, exit)
        return [
            *(with_flow_net(drawn[0], flow) if drawn and exit else drawn),
            *drawing.uplift(spillway, sheet),
            *(prism_chart(exit) if exit else []),
        ]

    sheet.figures = figures


def _define_hydraulics(spillway: DropSpillwayInputs, sheet: CaseSheet) -> None:
    parts = spillway.concrete or Concrete.model_construct()
    sheet.words["extension"] = "stated" if parts.headwall_extension else "none"
    sheet.words["end_sill"] = "stated" if parts.end_sill_height else "none"
    sheet.words["long_sills"] = "stated" if parts.longitudinal_sill_height else "none"
    bed = [
        piece.layer.soil or ""
        for piece in sheet.ground.column(spillway.apron_length, 0, -spillway.apron_thickness - 0.01)
    ]
    sheet.words["bed"] = "loose" if any("sand" in soil for soil in bed) else "other"
    sheet.define(
        toe_wall_reach="sill_height + apron_thickness + toe_wall_depth",
        flank_creep=sheet.noted(
            "2 * concrete.headwall_extension + basin_length / 3",
            "Both faces of the extension, and a third of the sidewall.",
        ),
    )
    if sheet.words["condition"] == "full_flow":
        sheet.add(drop_hydraulics.quantities(sheet))
        sheet.cautions = partial(drop_hydraulics.warnings, sheet)
    else:
        sheet.define_all(drop_hydraulics.TERMS, irrelevant("No water passes over the crest."))


def _define_water(spillway: DropSpillwayInputs, sheet: CaseSheet) -> None:
    flowing = sheet.words["condition"] == "full_flow"
    sheet.define(
        saturation_height=lambda: _saturation_height(spillway, sheet, flowing),
        headwater="saturation_height",
        tailwater="sill_height + tailwater_depth" if flowing else "-apron_thickness",
        head="saturation_height + apron_thickness",
    )
    if flowing:
        sheet.define(head="max(saturation_height - sill_height - tailwater_depth, 0)")
    if spillway.backfill.case != "a":
        sheet.define(
            saturated_fill="min(saturation_height, crest_height)",
            moist_fill="crest_height - saturated_fill",
        )
        if flowing:
            sheet.define(water_over_fill="max(1.5 * critical_depth, saturation_height - crest_height)")
        if spillway.backfill.saturation_height is None:
            sheet.define(saturation_share=lambda: sheet.look_up(shipped_table("saturation_share")))


def _saturation_height(spillway: DropSpillwayInputs, sheet: CaseSheet, flowing: bool) -> Quantity:
    found = _from_upstream(spillway, sheet, flowing)
    if flowing and found.value < sheet.value("tailwater"):
        return sheet.work(
            "tailwater", "The tailwater backs up behind the structure, and stands on both sides."
        )
    return found


def _from_upstream(spillway: DropSpillwayInputs, sheet: CaseSheet, flowing: bool) -> Quantity:
    more = " + tailwater_depth" if flowing else ""
    if spillway.backfill.case == "a" and flowing:
        return sheet.work(
            "drop + sill_height + 1.5 * critical_depth", "The pond, at the weir's critical head."
        )
    if spillway.backfill.saturation_height is not None:
        return sheet.work("backfill.saturation_height" + more, "As stated.")
    if spillway.backfill.case == "a":
        return sheet.work("drop + sill_height", "The pond stands against the headwall, up to the crest.")
    if sheet.value("saturation_share") == 0:
        return Quantity(0.0, note="The backfill drains.", inputs=sheet.need("saturation_share"))
    return sheet.work("sill_height + saturation_share * drop" + more)


def _define_creep(spillway: DropSpillwayInputs, sheet: CaseSheet) -> None:
    whole = "2 * cutoff_depth + apron_length / 3 + 2 * toe_wall_depth"
    sheet.define(weighted_creep=whole, creep_length="2 * cutoff_depth + apron_length + 2 * toe_wall_depth")
    # Only walls deeper than this, for their spacing, can have a shorter way between them.
    if 2 * min(spillway.cutoff_depth, spillway.toe_wall_depth) > spillway.apron_length and (
        paths := short_paths(spillway.contact)
    ):
        sheet.define(creep_shortfall=creep.shortfall(paths), weighted_creep=f"{whole} - creep_shortfall")
    else:
        whole = "weighted_creep"
    depth = "tailwater + apron_thickness + " if sheet.words["condition"] == "full_flow" else ""
    sheet.define(
        uplift_upstream=f"water_unit_weight * ({depth}head * (apron_length / 3 + 2 * toe_wall_depth) / ({whole}))",
        uplift_downstream=f"water_unit_weight * ({depth}head * 2 * toe_wall_depth / ({whole}))",
        greatest_uplift=lambda: _uplift_along_creep(spillway, sheet),
    )


def _uplift_along_creep(spillway: DropSpillwayInputs, sheet: CaseSheet) -> Quantity:
    used = sheet.need("head", "tailwater")
    head, tailwater = used["head"].value, used["tailwater"].value
    rows = tuple(
        (
            drawing.corner_name(index),
            tailwater - z,
            share,
            sheet.water * (tailwater - z + head * share),
        )
        for index, ((_, z), share) in enumerate(
            zip(spillway.contact, shares_to_go(spillway.contact, True), strict=True)
        )
    )
    place = (("Point on the section", None), ("Below the tailwater", LENGTH))
    columns = (*place, ("Share of creep to go", NUMBER), ("Pressure", PRESSURE))
    note = "Pressure is the unit weight of water × (depth below the tailwater + H × share to go)."
    return Quantity(max(row[-1] for row in rows), inputs=used, worksheet=Worksheet(columns, rows, note=note))


def _define_seepage(spillway: DropSpillwayInputs, sheet: CaseSheet) -> tuple[Underflow, Heave | None]:
    flow, under, end = section.flow_under(spillway, sheet), -spillway.apron_thickness, spillway.apron_length
    if sheet.ground.layers:
        sheet.points = flow.points
    if method := sheet.scenario.uplift:
        for side, name in enumerate(("uplift_upstream", "uplift_downstream")):
            sheet.definitions[name] = partial(floor_uplift.straight_line, flow, under, end, method, side)
    if sheet.words["soil_weight"] == "omitted" and (sheet.scenario.credit is None or not sheet.ground.layers):
        sheet.define_all(_SOLVED, missing("State unit_weight for the foundation's layers."))
        return flow, None
    return flow, define_exits(sheet, flow, [Exit.open(sheet.site, end, under, spillway.toe_wall_depth)])
