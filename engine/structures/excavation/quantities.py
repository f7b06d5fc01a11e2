"""What is worked out for an excavation, and by which mechanisms."""

from ...formulas.quantity import Quantity, Term
from ...mechanics import aquifers, artesian, basal_heave, overburden, series
from ...mechanics.basal_heave import BasalHeave
from ...mechanics.case_sheet import WATER_TERMS, CaseSheet, water_levels
from ...units import LENGTH
from ..cuts import define_cut
from . import drawing, section
from .inputs import ExcavationInputs

TERMS = {
    **WATER_TERMS,
    "headwater": Term("z_a", LENGTH, "Water level in the aquifer", "site"),
    "tailwater": Term("z_d", LENGTH, "Water level in the cut, or its floor if dry"),
    "head": Term("H", LENGTH, "Head across the cover"),
    "floor_level": Term("z_f", LENGTH, "Level of the floor"),
    **artesian.TERMS,
    "aquifer_level": Term("z_w", LENGTH, "Level in the aquifer, after any drawdown"),
    **series.TERMS,
    **basal_heave.TERMS,
    "critical_headwater": Term("z_cr", LENGTH, "Level in the aquifer at which the floor bursts"),
}


def define(cut: ExcavationInputs, sheet: CaseSheet) -> None:
    stage = sheet.scenario.dug_to
    floor, laid = (cut.floor, section.laid(cut)) if stage is None else (stage, [])
    slices = sheet.ground.column(0, floor)
    first = next(piece.layer.name for piece in slices if artesian.is_aquifer(piece, sheet.scenario.aquifer))
    own = aquifers.own_level(sheet.case, first)
    sheet.add(
        water_levels(sheet.case if own is None else sheet.case.model_copy(update={"headwater": own}), floor)
    )
    if sheet.case.tailwater is not None and sheet.case.tailwater > cut.ground_level:
        sheet.warnings.append(
            "A tailwater is above the ground, and the cut is taken as full. It is a level, not a depth."
        )
    sheet.define(
        tailwater=section.water_in(cut, sheet, floor),
        floor_level="ground_level - depth" if stage is None else Quantity(stage),
        head="headwater - drawdown - tailwater",
    )
    sealed = bool(laid and cut.slab and (sheet.scenario.sealed_slab or cut.slab.drained is False))
    cover = artesian.Artesian(sheet, slices, laid, sealed)
    sheet.add(cover.quantities() | overburden.COVER_ACTIONS)
    sheet.points = cover.points
    sheet.warnings += section.level_warnings(cut, sheet, slices)
    define_cut(BasalHeave(sheet, [(0, 1)], cut.ground_level, floor, laid, cut.ground_level))
    sheet.define(aquifer_level="headwater - drawdown")
    sheet.words["stages"] = "unknown" if section.has_unknown_stage(cut, sheet.ground, sheet.case) else "known"
    sheet.figures = lambda: [drawing.cross_section(cut, sheet), *drawing.charts(cut, sheet, slices, sealed)]
