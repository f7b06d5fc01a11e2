"""What is worked out for an excavation, and by which mechanisms."""

from functools import partial

from ...formulas.quantity import Quantity, Term
from ...mechanics import artesian, cover, overburden, series
from ...mechanics.case_sheet import WATER_TERMS, CaseSheet, water_levels
from ...units import LENGTH, PRESSURE
from . import drawing, section
from .inputs import ExcavationInputs

TERMS = {
    **WATER_TERMS,
    "headwater": Term("z_a", LENGTH, "Water level in the aquifer", "site"),
    "tailwater": Term("z_d", LENGTH, "Water level in the cut, or its floor if dry"),
    "head": Term("H", LENGTH, "Head across the cover"),
    "floor_level": Term("z_f", LENGTH, "Level of the floor"),
    **overburden.COVER_TERMS,
    "aquifer_level": Term("z_w", LENGTH, "Level in the aquifer, after any drawdown"),
    "inner_cover_weight": Term("σ_c", PRESSURE, "Total weight above the weakest boundary within the cover"),
    "inner_cover_pressure": Term("u_c", PRESSURE, "Greatest possible water pressure on that boundary"),
    **series.TERMS,
    "critical_headwater": Term("z_cr", LENGTH, "Level in the aquifer at which the floor bursts"),
}


def define(cut: ExcavationInputs, sheet: CaseSheet) -> None:
    sheet.add(water_levels(sheet.case, dry_level=cut.floor))
    if sheet.case.tailwater is not None and sheet.case.tailwater < cut.floor:
        sheet.define(
            tailwater=Quantity(cut.floor, note="The stated level is below the floor, so the cut is dry.")
        )
    sheet.define(floor_level="ground_level - depth", head="headwater - drawdown - tailwater")
    slices = sheet.ground.column(0, cut.floor)
    rising = series.UpwardFlow(sheet, slices, section.laid(cut), lambda: artesian.known_shares(slices))
    sheet.add(rising.quantities())

    def weakest(shares: list[tuple[int, float]], otherwise: str) -> cover.Cover:
        found = [
            (rising.total_weight(n), artesian.pressure_at(sheet, rising.level(n), share))
            for n, share in shares
        ]
        return cover.weakest(found, otherwise)

    known = partial(
        weakest,
        artesian.known_shares(slices),
        "The aquifer's level is below the cover, so nothing presses it up.",
    )
    unknown = partial(
        weakest, artesian.unknown_shares(slices), "No boundary within the cover has an unknown pressure."
    )
    sheet.define(
        aquifer_level="headwater - drawdown",
        cover_weight=lambda: known()[0],
        cover_pressure=lambda: known()[1],
        inner_cover_weight=lambda: unknown()[0],
        inner_cover_pressure=lambda: unknown()[1]._replace(note="Were the aquifer's whole head to reach it."),
    )
    sheet.add(overburden.uplift_actions("cover_weight", "cover_pressure"))
    sheet.figures = lambda: [drawing.cross_section(cut, sheet), *drawing.charts(cut, sheet, slices)]
