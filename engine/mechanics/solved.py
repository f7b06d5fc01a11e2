"""What the solver is told of the ground, and its figures as quantities."""

import math
from collections.abc import Callable
from functools import partial

from ..formulas.quantity import Quantity, Term, missing, unbounded
from ..formulas.sheet import Definitions
from ..seepage.cross_section import Stratum
from ..seepage.solver import Estimate, HeadField
from ..site.ground import Ground
from ..site.soils import Soil
from ..units import LENGTH, NUMBER

TERMS = {
    "solver_unknowns": Term("N", NUMBER, "Unknowns in the solve"),
    "solver_imbalance": Term("ε_q", NUMBER, "Mass balance: outflow's difference from inflow, as a share"),
    "solver_width": Term("L_m", LENGTH, "Width of ground modelled"),
}


def permeability(soil: Soil, name: str) -> tuple[float, float]:
    if soil.permeability is None:
        raise missing(f"State k for '{name}'.")
    return float(soil.permeability[0]), float(soil.permeability[1])


def strata(ground: Ground) -> tuple[Stratum, ...]:
    if lacking := [f"'{layer.name}'" for layer in ground.layers if layer.permeability is None]:
        raise missing(f"State k for {', '.join(lacking)}, so that the seepage can be solved.")
    pairs = zip(ground.layers, ground.bases, strict=True)
    return tuple(Stratum(base, *permeability(layer, layer.name)) for layer, base in pairs)


def quantity(figure: Estimate, scale: float = 1, note: str = "", floor: float = 1e-4) -> Quantity:
    """The two fields can agree by chance, so the error is never less than the share `floor` of the value."""
    error = max(figure.error, floor * abs(figure.value))
    return Quantity(figure.value * scale, "solver", note, error * abs(scale))


def finite_flow(field: HeadField) -> Estimate:
    if math.isinf(field.flow().value):
        raise unbounded("In deep ground without end the flow has no finite value. State the last bottom.")
    return field.flow()


def statistics(field: Callable[[], HeadField]) -> Definitions:
    """The problem is not posed until one of them is wanted."""

    def figure(index: int) -> Quantity:
        return Quantity(float(field().statistics()[index]), "solver")

    return {name: partial(figure, index) for index, name in enumerate(TERMS)}
