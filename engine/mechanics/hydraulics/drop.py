"""Flow over a straight drop: what its notch carries, where its nappe lands, and the scour that follows.

Lengths are in m, and discharges in m3/s.
"""

import contextlib

from ...case_sheet import CaseSheet
from ...formulas.conditions import compare
from ...formulas.quantity import Absent, Number, Quantity, Symbol, Term, calculate, missing
from ...formulas.sheet import Definitions
from ...geometry import CLOSE
from ...units import ACCELERATION, FLOW, FLOW_PER_LENGTH, FOOT, LENGTH, NUMBER, WEIR_COEFFICIENT, kind_of

TERMS = {
    "weir_capacity": Term("Q_w", FLOW, "Discharge that the notch carries, with its freeboard"),
    "unit_discharge": Term("q_w", FLOW_PER_LENGTH, "Discharge per unit length of crest"),
    "drop_number": Term("D_n", NUMBER, "Rand's drop number"),
    "nappe_length": Term("L_d", LENGTH, "Distance from the headwall at which the nappe lands"),
    "nappe_pool": Term("y_p", LENGTH, "Depth of the pool behind the nappe"),
    "nappe_depth": Term("y_1", LENGTH, "Depth at the foot of the nappe"),
    "sequent_depth": Term("y_2", LENGTH, "Sequent depth, after the hydraulic jump"),
    "basin_water": Term("y_t", LENGTH, "Tailwater above the apron"),
    "scour_depth": Term("R_L", LENGTH, "Lacey's normal depth of scour", "site"),
}
HIGHEST_DROP, DEEPEST_NOTCH = 3.0, 0.5
"""The range of the weir formula: metres of drop, and the notch's depth as a share of the drop."""

_CREST = Symbol("L", LENGTH, "Length of the weir")
_NOTCH = Symbol("h", LENGTH, "Height of the walls above the crest")
_DROP = Symbol("F", LENGTH, "Drop, crest to top of sill")
_FALL = Symbol("h_c", LENGTH, "Crest above the apron")
_UNIT_DISCHARGE = Symbol("q_w", FLOW_PER_LENGTH, "Discharge per unit length of crest")
_DISCHARGE = Symbol("Q", FLOW, "Design discharge")
_GRAVITY = Symbol("g", ACCELERATION, "Acceleration of gravity")
_DROP_NUMBER = Symbol("D_n", NUMBER, "Rand's drop number")
_COEFFICIENT = Symbol("C_d", WEIR_COEFFICIENT, "Discharge coefficient of the notch")(1.711)
_FOOT = Symbol("F_0", LENGTH, "The unit of drop in the SCS formula")(FOOT)
_LACEY = Symbol("c_L", kind_of((0, 0, 1 / 3))._replace(unit="³√s", us_unit="³√s"), "Lacey's coefficient")(
    0.473
)


def notch_capacity(crest_length: Number, notch_depth: Number, drop: Number) -> Quantity:
    """What a rectangular notch carries with its freeboard.

    The SCS weir formula, second-hand. It is for a free drop of up to 3 m, and a notch up to half as deep.
    """
    return calculate(
        "C * L * h^1.5 / (1.1 + 0.01 * F / foot)",
        "The divisor allows for freeboard. The drop in it could be read in feet or in metres. Feet are "
        "used, because that is safer.",
        C=_COEFFICIENT,
        L=_CREST(crest_length),
        h=_NOTCH(notch_depth),
        F=_DROP(drop),
        foot=_FOOT,
    )


def drop_number(unit_discharge: Number, gravity: Number, fall: Number) -> Quantity:
    """Rand (1955), second-hand, for an aerated nappe that falls freely from a subcritical approach."""
    return calculate("q^2 / (g * y^3)", q=_UNIT_DISCHARGE(unit_discharge), g=_GRAVITY(gravity), y=_FALL(fall))


def nappe_length(fall: Number, number: Number) -> Quantity:
    """How far from the headwall the nappe lands, by Rand. A high tailwater can carry it further."""
    return calculate("4.3 * y * D^0.27", y=_FALL(fall), D=_DROP_NUMBER(number))


def pool_depth(fall: Number, number: Number) -> Quantity:
    """Of the water behind the nappe, by Rand."""
    return calculate("y * D^0.22", y=_FALL(fall), D=_DROP_NUMBER(number))


def depth_at_the_foot(fall: Number, number: Number) -> Quantity:
    """Of the fast flow where the nappe lands, by Rand."""
    return calculate("0.54 * y * D^0.425", y=_FALL(fall), D=_DROP_NUMBER(number))


def sequent_depth(fall: Number, number: Number) -> Quantity:
    """After a free jump, by Rand."""
    return calculate("1.66 * y * D^0.27", y=_FALL(fall), D=_DROP_NUMBER(number))


def scour_depth(discharge: Number) -> Quantity:
    """Lacey's normal depth of scour, second-hand. It is for an alluvial channel in regime."""
    note = "From the total discharge, with a silt factor of 1."
    return calculate("c * Q^(1/3)", note, c=_LACEY, Q=_DISCHARGE(discharge))


def quantities(sheet: CaseSheet) -> Definitions:
    """For the design discharge. `crest_height` is the fall to the apron."""

    def capacity() -> Quantity:
        _require_a_free_drop(sheet)
        return notch_capacity(*sheet.need("weir_length", "concrete.notch_depth", "drop").values())

    def number() -> Quantity:
        _require_a_free_drop(sheet)
        return drop_number(*sheet.need("unit_discharge", "gravity", "crest_height").values())

    return {
        "weir_capacity": capacity,
        "basin_water": "sill_height + tailwater_depth",
        "unit_discharge": "discharge / weir_length",
        "drop_number": number,
        "nappe_length": sheet.applying(nappe_length, "crest_height", "drop_number"),
        "nappe_pool": sheet.applying(pool_depth, "crest_height", "drop_number"),
        "nappe_depth": sheet.applying(depth_at_the_foot, "crest_height", "drop_number"),
        "sequent_depth": sheet.applying(sequent_depth, "crest_height", "drop_number"),
        "scour_depth": sheet.applying(scour_depth, "discharge"),
    }


def _require_a_free_drop(sheet: CaseSheet) -> None:
    if compare(sheet.value("tailwater_depth"), sheet.value("drop")) >= 0:
        raise missing(
            "The tailwater drowns the crest, which is outside the range of the formulas for a free drop."
        )


def warnings(sheet: CaseSheet) -> list[str]:
    found = []
    if sheet.value("drop") > HIGHEST_DROP + CLOSE:
        found.append(
            f"The drop is over {HIGHEST_DROP:g} m, which is outside the range of the weir formula and the "
            "SCS proportions."
        )
    with contextlib.suppress(Absent):
        if sheet.value("concrete.notch_depth") > DEEPEST_NOTCH * sheet.value("drop") + CLOSE:
            found.append(
                "The notch is over half as deep as the drop, which is outside the method's range and "
                "increases scour. Lengthen the weir."
            )
    with contextlib.suppress(Absent):
        if sheet.value("tailwater") < sheet.value("sequent_depth"):
            found.append(
                "The tailwater is below the sequent depth, so the hydraulic jump may move out of the basin. "
                "Protect the bed downstream, or lower the apron."
            )
    return found
