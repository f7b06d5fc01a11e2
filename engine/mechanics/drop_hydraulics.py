"""Flow over a straight drop: what its notch carries, where its nappe lands, and the scour that follows."""

import contextlib
from collections.abc import Callable, Iterator

from ..formulas.conditions import compare
from ..formulas.quantity import Absent, Quantity, Term, measured, missing
from ..formulas.sheet import Definitions
from ..geometry import CLOSE
from ..units import FLOW, FLOW_PER_LENGTH, FOOT, LENGTH, NUMBER, WEIR_COEFFICIENT, kind_of
from .case_sheet import CaseSheet

TERMS = {
    "weir_capacity": Term("Q_w", FLOW, "Discharge that the notch carries, with its freeboard"),
    "unit_discharge": Term("q_w", FLOW_PER_LENGTH, "Discharge over each unit of crest"),
    "drop_number": Term("D_n", NUMBER, "Rand's drop number"),
    "nappe_length": Term("L_d", LENGTH, "Distance from the headwall at which the nappe lands"),
    "nappe_pool": Term("y_p", LENGTH, "Depth of the pool behind the nappe"),
    "nappe_depth": Term("y_1", LENGTH, "Depth at the foot of the nappe"),
    "sequent_depth": Term("y_2", LENGTH, "Depth after the jump"),
    "basin_water": Term("y_t", LENGTH, "Tailwater above the apron"),
    "scour_depth": Term("R_L", LENGTH, "Lacey's normal depth of scour", "site"),
}
HIGHEST_DROP, DEEPEST_NOTCH = 3.0, 0.5
"""The range of the weir formula: metres of drop, and the notch's depth as a share of the drop."""


def quantities(sheet: CaseSheet) -> Definitions:
    """For the design discharge. `crest_height` is the fall to the apron."""

    def free(text: str, note: str = "", **local: Quantity) -> Callable[[], Quantity]:
        def work() -> Quantity:
            if compare(sheet.value("tailwater_depth"), sheet.value("drop")) >= 0:
                raise missing(
                    "The tailwater drowns the crest, which is outside the range of the formulas for a free drop."
                )
            return sheet.work(text, note, **local)

        return work

    return {
        "weir_capacity": free(
            "C * weir_length * concrete.notch_depth^1.5 / (1.1 + 0.01 * drop / foot)",
            "The divisor allows for freeboard. Its drop is taken in feet, which is the safer of two readings.",
            C=measured(1.711, "C_d", WEIR_COEFFICIENT, "Discharge coefficient of the notch"),
            foot=measured(FOOT, "F_0", LENGTH, "The unit of drop in the SCS formula"),
        ),
        "basin_water": "sill_height + tailwater_depth",
        "unit_discharge": "discharge / weir_length",
        "drop_number": free("unit_discharge^2 / (gravity * crest_height^3)"),
        "nappe_length": "4.3 * crest_height * drop_number^0.27",
        "nappe_pool": "crest_height * drop_number^0.22",
        "nappe_depth": "0.54 * crest_height * drop_number^0.425",
        "sequent_depth": "1.66 * crest_height * drop_number^0.27",
        "scour_depth": lambda: sheet.work(
            "c * discharge^(1/3)",
            "By the whole discharge, with a silt factor of 1.",
            c=measured(
                0.473,
                "c_L",
                kind_of((0, 0, 1 / 3))._replace(unit="³√s", us_unit="³√s"),
                "Lacey's coefficient",
            ),
        ),
    }


def warnings(sheet: CaseSheet) -> Iterator[str]:
    if sheet.value("drop") > HIGHEST_DROP + CLOSE:
        yield (
            f"The drop is over {HIGHEST_DROP:g} m, which is outside the range of the weir formula and the "
            "SCS proportions."
        )
    with contextlib.suppress(Absent):
        if sheet.value("concrete.notch_depth") > DEEPEST_NOTCH * sheet.value("drop") + CLOSE:
            yield (
                "The notch is over half as deep as the drop, which is outside the method's range: scour "
                "grows. Lengthen the weir."
            )
    with contextlib.suppress(Absent):
        if sheet.value("tailwater") < sheet.value("sequent_depth"):
            yield (
                "The tailwater is shallower than the depth after the jump. Protect the bed "
                "downstream, or lower the apron."
            )
