"""The actions of an uplift check, under the names that codes with partial factors use for any structure."""

from ..formulas.quantity import ZERO, Quantity, Term
from ..formulas.sheet import Definitions
from ..units import PRESSURE

TERMS = {
    "holding_pressure": Term("g_stb", PRESSURE, "Permanent weight that resists uplift, per unit area"),
    "lifting_pressure": Term("g_dst", PRESSURE, "Permanent uplift, per unit area"),
    "variable_lifting_pressure": Term("q_dst", PRESSURE, "Variable uplift, per unit area"),
    "resisting_pressure": Term(
        "r", PRESSURE, "Resistance of the piles to uplift, per unit area", otherwise="0"
    ),
}


def of(weight: str, pressure: str) -> Definitions:
    """From the formulas for a weight and for the water pressure under it."""
    return {
        "holding_pressure": weight,
        "lifting_pressure": pressure,
        "resisting_pressure": ZERO,
        "variable_lifting_pressure": Quantity(0.0, note="Water pressure is taken as a permanent action."),
    }
