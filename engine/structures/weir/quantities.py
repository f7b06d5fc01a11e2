"""What is worked out for a weir, and by which mechanisms."""

from collections.abc import Iterator
from functools import partial

from ...diagrams.flow_nets import with_flow_net
from ...diagrams.free_body import free_body
from ...diagrams.pressures import prism_chart, uplift_chart
from ...figures import Area
from ...formulas.defaults import default
from ...formulas.quantity import Quantity, Term, irrelevant
from ...mechanics import (
    body_loads,
    closed_forms,
    creep,
    floor_uplift,
    hand_net,
    khosla,
    overburden,
    stability,
)
from ...mechanics.case_sheet import CaseSheet, water_levels
from ...mechanics.exits import Exit
from ...mechanics.forces import Force
from ...mechanics.stability import LEVEL
from ...units import LENGTH
from ..walls import WALL_TERMS, define_exits, founded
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
    uniform = khosla.is_deep_and_uniform(sheet.site)
    sheet.words["ground"] = "deep_and_uniform" if uniform else "other"
    sheet.words["founded"] = founded(sheet.ground, profile.underside)
    sheet.words["floor_top"] = "stated" if weir.body or weir.floor.upper_face else "none"
    sheet.soils = lambda: creep.erodible(sheet.ground, profile.contact)
    sheet.define(cutoff_depth=Quantity(profile.cutoff_depth))
    sheet.add(creep.quantities(sheet, profile.contact))
    flow = section.flow_under(profile, sheet)
    prisms = define_exits(
        sheet, flow, [Exit.open(sheet.site, profile.length, bed, profile.exit_depth, weir.filter)]
    )
    key_points, method = (
        khosla.Khosla(flow, profile, weir.floor.upper_face),
        sheet.scenario.uplift or weir.uplift,
    )
    under = floor_uplift.Uplift(
        sheet, flow, profile, key_points, method, lambda: section.apron_of(weir, sheet), weir.drains
    )
    if weir.drains and weir.drains.efficiency > default("usual_efficiency"):
        sheet.warnings.append(
            "The drains' efficiency is unusually high. It needs piezometers, and drains that can be cleaned."
        )
    sheet.add(key_points.quantities() | under.quantities())
    sheet.define(floor_specific_gravity=f"{section.concrete_of(weir)} / water_unit_weight")
    sheet.words["khosla_range"] = "within" if uniform and not key_points.is_inset else "outside"
    if weir.floor.upper_face and not weir.body and weir.floor.crest_at is None:
        sheet.warnings.append("floor.crest_at is not stated, so no headwater is counted on top of the floor.")
    if weir.body and weir.floor.unit_weight not in (None, weir.body.unit_weight):
        sheet.warnings.append(
            "floor.unit_weight and body.unit_weight differ, and the lighter is used for both."
        )
    if len({z for _, z in profile.contact}) == 1:
        sheet.add(closed_forms.floor(sheet, bed, profile.length + profile.blanket))
    sheet.add(hand_net.quantities(sheet, sheet.ground.layers, profile.underside))
    _define_stability(weir, sheet, under)
    sheet.figures = lambda: [
        *with_flow_net(drawing.cross_section(weir, sheet, prisms), flow),
        *uplift_chart(under),
        *prism_chart(prisms),
    ]
    sheet.tabulations = lambda: [
        key_points.tabulation()._replace(figures=(drawing.key_points(weir, key_points),))
    ]


def _define_stability(weir: WeirInputs, sheet: CaseSheet, under: floor_uplift.Uplift) -> None:
    if (body := weir.body) is None:
        sheet.define_all(stability.TERMS, irrelevant("The weir has no body outline."))
        sheet.add(overburden.COVER_ACTIONS)
        return

    def forces() -> Iterator[Force]:
        section.require_one_floor(weir)
        crest = section.crest_of(weir, sheet.value("headwater"), sheet.value("tailwater"))
        return body_loads.forces(body, under, crest, section.concrete_of(weir))

    profile = under.profile
    plane = (
        LEVEL
        if sheet.scenario.level_plane
        else body_loads.plane_of(profile.slab, min(z for _, z in profile.underside))
    )
    # Soil that stands higher against one end than the other pushes on it, by a pressure that only the user knows.
    retained = (weir.upstream_bed - profile.underside[0][1]) - (
        weir.downstream_bed - profile.underside[-1][1]
    )
    retained = min(retained, weir.upstream_bed - weir.downstream_bed)
    listed = any((load.horizontal or 0) > 0 for load in sheet.case.loads)
    sheet.words["earth_load"] = "unlisted" if retained > default("least_retained") and not listed else "none"
    standing = partial(body_loads.standing_water, body, sheet, under.profile.length)
    base = stability.Stability(
        sheet, weir.foundation, forces, partial(body_loads.gap, under), standing, plane
    )
    strip = weir.strip(sheet.site.us)
    sheet.define(
        base_length="floor.length / cos(base_dip)" if plane.dip else "floor.length",
        base_width=Quantity(strip, note="The loads are those on a strip of the weir."),
    )
    sheet.add(base.quantities())
    sheet.words.update(base.words())
    sheet.free_body = lambda: free_body(
        base, [Area(body.outline, "concrete")], min(z for _, z in profile.underside)
    )
