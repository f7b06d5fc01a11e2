"""What the solver is told of the ground, and its figures as quantities."""

import math
from collections.abc import Callable
from functools import partial

from ..case_sheet import CaseSheet
from ..formulas.quantity import Lack, Quantity, Term, missing, unbounded
from ..formulas.sheet import Definitions
from ..seepage.cross_section import Stratum
from ..seepage.solver import Estimate, HeadField
from ..units import FLOW_PER_LENGTH, LENGTH, NUMBER

_STATISTICS = {
    "solver_unknowns": Term("n", NUMBER, "Unknowns in the seepage solution"),
    "solver_imbalance": Term("ε_q", NUMBER, "Mass balance: relative difference between outflow and inflow"),
    "solver_width": Term("L_m", LENGTH, "Width of ground modelled"),
}
TERMS = {"seepage": Term("q", FLOW_PER_LENGTH, "Seepage per unit length", "flow"), **_STATISTICS}

# The fine and the coarse field can agree by chance, so an error is never taken as less than this share.
LEAST_PLANE_ERROR = 1e-4
LEAST_ERROR = 1e-3
"""In three dimensions, and under a phreatic line."""


def strata(sheet: CaseSheet, top_of_flow: float = math.inf) -> tuple[Stratum, ...]:
    """A layer that lies wholly above the flow needs no k. It is given that of the first wet one."""
    wet = sheet.ground.layers_below(top_of_flow)
    lacking = [layer.name for layer in wet if not (layer.permeability or layer.is_rock)]
    if lacking:
        names = ", ".join(f"'{name}'" for name in lacking)
        lacks = [Lack("k", name) for name in lacking]
        raise missing(f"State k for {names}, so that the seepage can be solved.", *lacks)
    found = []
    for layer, base in zip(sheet.ground.layers, sheet.ground.bases, strict=True):
        is_known = layer.permeability or layer.is_rock or not wet
        found.append(Stratum(base, *sheet.permeability(layer if is_known else wet[0])))
    return tuple(found)


def error_of(figure: Estimate, least: float) -> float:
    return max(figure.error, least * abs(figure.value))


def finite_flow(field: HeadField) -> Estimate:
    if math.isinf(field.flow().value):
        raise unbounded(
            "In ground of unlimited depth and extent, the flow has no finite value. Specify the bottom of "
            "the last layer."
        )
    return field.flow()


def statistics(field: Callable[[], HeadField]) -> Definitions:
    """The problem is not posed until one of them is wanted."""

    def figure(index: int) -> Quantity:
        return Quantity(float(field().statistics()[index]), "solver")

    return {name: partial(figure, index) for index, name in enumerate(_STATISTICS)}
