"""Uplift of a sealed plug. Nothing flows, so the whole head builds up under it."""

from ...formulas.quantity import Quantity, Term, irrelevant
from ...formulas.sheet import Definitions
from ...heads.sealed import SealedHeads
from ...section.exits import laid_course
from ...units import PRESSURE
from .. import actions
from ..profile import standing_water, total_stress, water_pressure

TERMS = {
    "plug_weight": Term("σ_p", PRESSURE, "Weight of the plug and any water on it, per unit area"),
    "plug_pressure": Term("u_p", PRESSURE, "Water pressure under the plug", "flow"),
    "plug_water": Term(
        "u_w", PRESSURE, "Still water on the plug, subtracted from weight and pressure", otherwise="0"
    ),
}


def quantities(heads: SealedHeads) -> Definitions:
    sheet = heads.sheet
    plug = laid_course(sheet.section)
    assert plug is not None
    return {
        "plug_weight": lambda: total_stress([plug], sheet.value("tailwater"), sheet.water),
        "plug_water": lambda: standing_water(sheet["tailwater"], plug.top, sheet.water_weight),
        "plug_pressure": lambda: _pressure(heads),
        **actions.of("plug_weight", "plug_pressure"),
    }


def _pressure(heads: SealedHeads) -> Quantity:
    sheet = heads.sheet
    if sheet.value("tailwater") >= heads.level.value:
        raise irrelevant("There is no difference in head to lift the plug.")
    if heads.source is None:
        note = "With no flow, the whole outside head builds up under the plug."
    else:
        note = f"With no flow, the head of '{heads.source}' can build up under the plug."
    return water_pressure(heads.level, sheet["formation"], sheet.water_weight, note)
