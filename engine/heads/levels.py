"""The headwater, the tailwater and the head between them, as lines of the calculation sheet."""

from ..formulas.quantity import Quantity, Term
from ..formulas.sheet import Definitions
from ..section import aquifers
from ..section.section import Section
from ..units import LENGTH

TERMS = {
    "headwater": Term("z_u", LENGTH, "Headwater level", "site"),
    "tailwater": Term("z_d", LENGTH, "Tailwater level", "site"),
    "head": Term("H", LENGTH, "Head across the structure", "site"),
}
OPEN_CUT_TERMS = {
    "headwater": Term("z_a", LENGTH, "Water level in the aquifer", "site"),
    "tailwater": Term("z_d", LENGTH, "Water level in the cut, or its floor if dry"),
    "head": Term("H", LENGTH, "Head across the cover"),
    "floor_level": Term("z_f", LENGTH, "Level of the floor"),
    "aquifer_level": Term("z_w", LENGTH, "Level in the aquifer, after any drawdown"),
}


def quantities(section: Section) -> Definitions:
    headwater, tailwater = section.water.headwater, section.water.tailwater
    if headwater is None:
        return {}
    if section.is_open_cut:
        return _of_an_open_cut(section, headwater)
    if tailwater is None:
        tailwater = section.exit_bed
    return {
        "headwater": Quantity(float(headwater), "input"),
        "tailwater": Quantity(float(tailwater), "input"),
        "head": "headwater - tailwater",
    }


def _of_an_open_cut(section: Section, headwater: float) -> Definitions:
    """Nothing stands against its sides, so its headwater is the level of the aquifer under it."""
    level = aquifers.at_rest(section, headwater)[section.water.main_aquifer]
    return {
        "headwater": Quantity(float(level), "input"),
        "tailwater": _water_in_the_cut(section),
        "head": "headwater - drawdown - tailwater",
        "floor_level": Quantity(section.exit_bed),
        "aquifer_level": "headwater - drawdown",
    }


def _water_in_the_cut(section: Section) -> Quantity:
    stated = section.water.tailwater
    if stated is None:
        return Quantity(section.exit_bed, "input")
    if stated < section.exit_bed:
        return Quantity(section.exit_bed, note="The specified level is below the floor, so the cut is dry.")
    if stated > section.upstream_bed:
        return Quantity(section.upstream_bed, note="The cut is full to the brim.")
    return Quantity(float(stated), "input")
