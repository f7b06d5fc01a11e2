"""What the solver is told of the ground, and its figures as quantities."""

import math
from collections.abc import Callable, Iterable
from functools import partial

from ..formulas.quantity import Quantity, Term, missing, unbounded
from ..formulas.sheet import Definitions
from ..geometry import Point
from ..seepage.cross_section import Stratum
from ..seepage.solver import Estimate, HeadField
from ..site.ground import Ground
from ..units import LENGTH, NUMBER
from .case_sheet import CaseSheet

TERMS = {
    "solver_unknowns": Term("n", NUMBER, "Unknowns in the solve"),
    "solver_imbalance": Term("ε_q", NUMBER, "Mass balance: outflow's difference from inflow, as a share"),
    "solver_width": Term("L_m", LENGTH, "Width of ground modelled"),
}


def strata(sheet: CaseSheet) -> tuple[Stratum, ...]:
    layers = sheet.ground.layers
    if lacking := [f"'{layer.name}'" for layer in layers if not (layer.permeability or layer.is_rock)]:
        raise missing(f"State k for {', '.join(lacking)}, so that the seepage can be solved.")
    pairs = zip(layers, sheet.ground.bases, strict=True)
    return tuple(Stratum(base, *sheet.permeability(layer)) for layer, base in pairs)


def require_known(ground: Ground, lowest: Iterable[Point]) -> None:
    """A structure that reaches the end of the log would seal against ground that nobody has described."""
    if any(map(ground.is_unknown, lowest)):
        raise missing(
            "The structure reaches the bottom of the last layer, and nothing says that the ground there is "
            "tight. Add the layer below, as soil: rock if it is that."
        )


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
