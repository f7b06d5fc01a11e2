"""The shape of a rectangular base, as its mechanisms are handed it."""

from ...formulas.quantity import Quantity
from ...formulas.sheet import Definitions
from .inputs import BaseInputs


def plan(base: BaseInputs) -> Definitions:
    return {
        "base_length": Quantity(float(base.length), "input"),
        "base_width": Quantity(float(base.width), "input"),
    }
