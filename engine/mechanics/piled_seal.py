"""A seal that piles hold down: their bond and pull-out, the soil that they lift, and the bending between them."""

import math
from collections.abc import Iterator
from typing import Annotated, Self

from pydantic import model_validator

from ..formulas.quantity import Absent, Quantity, Term, irrelevant, measured
from ..formulas.sheet import Definitions
from ..geometry import CLOSE
from ..parsing.fields import Measure, Model, mistake, size
from ..site.ground import Slice
from ..units import COUNT, FORCE, LENGTH, PRESSURE
from . import overburden
from .case_sheet import CaseSheet

TERMS = {
    "pile_bond": Term("R_b", FORCE, "Bond of one pile to the seal"),
    "pile_resistance": Term("R", FORCE, "What one pile holds"),
    "block_weight": Term("W′_b", PRESSURE, "Submerged weight of the soil among the piles, per unit area"),
    "plug_anchorage": Term("r_p", PRESSURE, "Hold of any piles, per unit area", otherwise="0"),
    "plug_span": Term("s", LENGTH, "Span of the seal between supports"),
    "plug_stress": Term("σ_t", PRESSURE, "Tension in the seal, as a plain strip"),
}
WORDS = {"piles": ("none", "stated", "no_length")}
NO_PILES: Definitions = {
    **dict.fromkeys(TERMS, irrelevant("No piles hold the plug.")),
    "plug_anchorage": Quantity(0.0, "input"),
}


class Piles(Model):
    """Spread evenly over the floor."""

    count: Annotated[float, Measure(COUNT, "n", "Number of piles", 1, 1e5, sizable=True)]
    diameter: Annotated[float | None, size("d", "Diameter of a round pile", sizable=False)] = None
    side: Annotated[float | None, size("d", "Side of a square pile", sizable=False)] = None
    bond: Annotated[float | None, Measure(PRESSURE, "τ", "Bond stress on a pile", 0, 5e3, True)] = None
    capacity: Annotated[float | None, Measure(FORCE, "R_t", "Pull-out capacity of a pile", 0, 1e5, True)] = (
        None
    )
    length: Annotated[float | None, size("L_p", "Length of a pile below the seal")] = None
    spacing: Annotated[float | None, size("s", "Widest gap between supports", sizable=False)] = None

    @model_validator(mode="after")
    def _whole(self) -> Self:
        if (self.diameter is None) == (self.side is None):
            raise mistake("diameter", "or side gives the size of a pile. State exactly one of them.")
        if self.count % 1 > 0:
            raise mistake("count", "is not a whole number. State one, or auto.")
        return self

    @property
    def breadth(self) -> float:
        return self.diameter or self.side or 0

    def grid(self, width: float, length: float) -> tuple[int, int]:
        """The rows across and along that leave the least span, with no more piles than there are."""
        count = math.floor(self.count + 1e-9)
        grids = ((rows, count // rows) for rows in range(1, math.isqrt(count) + 2) if rows <= count)
        return min(grids, key=lambda grid: max(width / grid[0], length / grid[1]))


def quantities(sheet: CaseSheet, piles: Piles, floor: float, width: float, length: float) -> Definitions:
    """`plan_area` is the seal's, with the piles not taken out."""

    def block() -> Quantity:
        column = sheet.ground.column(width / 2, floor, floor - sheet.value("plug.piles.length"))
        toe, rock = floor - sheet.value("plug.piles.length"), sheet.ground.bedrock
        if (end := column[-1].bottom) > toe + CLOSE and rock:
            column.append(Slice(rock, end, toe))
        whole = overburden.submerged_weight(overburden.courses(sheet, column), floor, sheet.water)
        whole = whole._replace(
            note="The piles pass the last layer, and nothing below it counts."
            * (column[-1].bottom > toe + CLOSE)
        )
        note = "The piles are too far apart to lift it all. Each lifts a cone at 30° to its axis."
        whole_term = whole._replace(
            term=Term("W′", PRESSURE, "Submerged weight down to the toes, per unit area")
        )
        cones = sheet.work(
            "W * plug.piles.count * pi * plug.piles.length^2 / (9 * plan_area)", note, W=whole_term
        )
        return cones if cones.value < whole.value else whole

    def span() -> Quantity:
        rows, columns = piles.grid(width, length)
        sizes = {
            "B": measured(width, "B", LENGTH, "Width between the walls"),
            "L": measured(length, "L", LENGTH, "Length of the pit"),
        }
        stated = ", plug.piles.spacing" if piles.spacing else ""
        note = f"With the piles on a grid of {rows} by {columns}."
        return sheet.work(f"max(B / {rows}, L / {columns}{stated})", note, **sizes)

    girth = "pi * plug.piles.diameter" if piles.diameter else "4 * plug.piles.side"
    return {
        "pile_bond": f"plug.piles.bond * {girth} * plug.thickness",
        "pile_resistance": "min(pile_bond, plug.piles.capacity)",
        "resisting_pressure": "plug.piles.count * pile_resistance / plan_area",
        "block_weight": block,
        "plug_anchorage": "min(resisting_pressure, block_weight)" if piles.length else "resisting_pressure",
        "plug_span": span,
        "plug_stress": "0.75 * (plug_pressure - plug_weight) * (plug_span / plug.thickness)^2",
    }


def warnings(sheet: CaseSheet, piles: Piles, floor: float, x: float) -> Iterator[str]:
    """With no length, how deep a block the piles must lift to give all of their hold."""
    if piles.length:
        return
    try:
        left, depth = sheet.value("resisting_pressure"), 0.0
        for piece in sheet.ground.column(x, floor):
            buoyant = sheet.unit_weight(piece.layer) - sheet.water
            depth += (taken := min(piece.thickness, left / buoyant))
            if (left := left - taken * buoyant) < 1e-9:
                break
    except Absent:
        left = math.inf
    needs = f" To hold what is counted, they must lift {depth:.1f} m of soil." if left < 1e-9 else ""
    yield f"The piles have no length, so the block of soil that they lift is unchecked.{needs}"
