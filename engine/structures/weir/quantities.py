"""What is worked out for a weir, and by which mechanisms."""

from ...diagrams.flow_nets import with_flow_net
from ...diagrams.pressures import contact_chart, prism_chart, uplift_chart
from ...formulas.quantity import Quantity, Term, irrelevant
from ...mechanics import (
    body_loads,
    closed_forms,
    creep,
    floor_uplift,
    hand_net,
    heave,
    khosla,
    overburden,
    stability,
)
from ...mechanics.case_sheet import CaseSheet, water_levels
from ...mechanics.creep_path import short_paths
from ...mechanics.exits import Exit
from ...units import LENGTH
from ..walls import WALL_TERMS
from . import drawing, section
from .inputs import WeirInputs

TERMS = {
    **WALL_TERMS,
    "cutoff_depth": Term("d_max", LENGTH, "Depth of the deepest cutoff"),
    "contact_creep": Term("L_0", LENGTH, "Weighted creep along the contact"),
    **creep.TERMS,
    **floor_uplift.TERMS,
    **khosla.TERMS,
    **stability.TERMS,
    **closed_forms.TERMS,
}


def define(weir: WeirInputs, sheet: CaseSheet) -> None:
    sheet.add(water_levels(sheet.case))
    profile, bed = section.profile_of(weir), weir.downstream_bed
    sheet.words["body"] = "stated" if weir.body else "none"
    sheet.words["ground"] = "deep_and_uniform" if khosla.is_deep_and_uniform(sheet) else "other"
    sheet.soils = lambda: creep.touched(sheet.ground, profile.contact)
    sheet.define(
        cutoff_depth=Quantity(max((float(cutoff.depth) for cutoff in weir.cutoffs.values()), default=0.0)),
        contact_creep=lambda: creep.contacts(profile.contact),
        creep_shortfall=lambda: creep.shortfall(short_paths(profile.contact)),
        weighted_creep="contact_creep - creep_shortfall",
        creep_length=lambda: Quantity(
            creep.length_of(profile.contact),
            note="The sum of the lengths.",
            inputs=sheet.need("contact_creep"),
        ),
    )
    flow, top = section.flow_under(profile, sheet), weir.floor.upper_face
    laid = [weir.filter.on(bed)] if weir.filter else []
    exit = heave.Heave(flow, [Exit(profile.length, profile.downstream_bed, profile.exit_depth)], laid)
    key_points, crest = khosla.Khosla(flow, profile, top), min(section.crest_of(weir), profile.length - 1e-6)
    under = floor_uplift.Uplift(sheet, flow, profile, key_points, weir.uplift, top, crest)
    sheet.add(flow.quantities() | exit.quantities() | key_points.quantities() | under.quantities())
    sheet.points, sheet.warnings = flow.points, flow.warnings()
    if len({z for _, z in profile.contact}) == 1:
        sheet.add(closed_forms.floor(sheet, bed, profile.length + profile.blanket))
    sheet.add(hand_net.quantities(sheet, sheet.ground.layers, profile.underside))
    _define_stability(weir, sheet, under)
    sheet.figures = lambda: [
        *with_flow_net(drawing.cross_section(weir, sheet, exit), flow),
        *uplift_chart(under),
        *prism_chart(exit),
        *(contact_chart(sheet) if weir.body else []),
    ]


def _define_stability(weir: WeirInputs, sheet: CaseSheet, under: floor_uplift.Uplift) -> None:
    if (body := weir.body) is None:
        sheet.define_all(stability.TERMS, irrelevant("The weir has no body outline."))
        sheet.add(overburden.uplift_actions("cover_weight", "cover_pressure"))
        return
    strip = Quantity(1.0, note="The loads are those on a strip of the weir.")
    sheet.define(base_length="floor.length", base_width=strip)
    sheet.add(
        stability.Stability(
            sheet, lambda: body_loads.forces(body, under, section.crest_of(weir))
        ).quantities()
    )
