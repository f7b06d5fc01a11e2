"""The parts of a section that a project file describes in keys of their own."""

import math
from typing import Annotated, Literal, Self

from pydantic import model_validator

from ..geometry import Line
from ..parsing.fields import Measure, Model, Profile, mistake, position, size, weight
from ..site.soils import Grading
from ..units import ANGLE, COUNT, FORCE, FRACTION, LENGTH, PRESSURE


class Filter(Model):
    """A free-draining weight laid on the exit."""

    thickness: Annotated[float, size("t_f", "Thickness of the filter")]
    unit_weight: Annotated[float, weight("γ_f", "Unit weight of the filter", 10)]
    width: Annotated[float | None, size("b_f", "Width of the filter, from the wall")] = None
    grading: Grading | None = None

    def assumptions(self) -> list[str]:
        text = "The filter drains freely. It adds weight, and no head is lost across it."
        if not self.width:
            text += (
                " Its width is not specified, so its weight is counted on Terzaghi's prism. It must cover "
                "that prism."
            )
        return [text]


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
            raise mistake("diameter", "or side gives the size of a pile. Specify exactly one of them.")
        if self.count % 1 > 0:
            raise mistake("count", "is not a whole number. Specify a whole number, or auto.")
        return self

    @property
    def breadth(self) -> float:
        return self.diameter or self.side or 0

    def grid(self, width: float, length: float) -> tuple[int, int]:
        """The rows across and along that leave the least span, with no more piles than there are."""
        count = math.floor(self.count + 1e-9)
        grids = ((rows, count // rows) for rows in range(1, math.isqrt(count) + 2) if rows <= count)
        return min(grids, key=lambda grid: max(width / grid[0], length / grid[1]))


class Drains(Model):
    """A line of relief drains through the floor."""

    at: Annotated[float, size("x_d", "x of the line of drains", sizable=False)]
    efficiency: Annotated[
        float,
        Measure(
            FRACTION, "E", "Efficiency of the drains", 0, 1, advice="Write a percentage with its sign: '50%'."
        ),
    ]
    level: Annotated[float | None, position("z_o", "Level of their outlet, if above the tailwater")] = None
    grading: Grading | None = None


class Drain(Model):
    """A blanket on the base, or a wedge at the toe, reaching `length` in from the downstream toe."""

    kind: Literal["horizontal", "toe"] = "horizontal"
    length: Annotated[float, size("L_d", "Length of the drain, from the downstream toe")]
    height: Annotated[float | None, size("h_d", "Height of a toe drain on the slope")] = None
    grading: Grading | None = None

    @model_validator(mode="after")
    def _height_of_toe(self) -> Self:
        if (self.kind == "toe") != (self.height is not None):
            raise mistake(
                "height",
                "goes with kind: toe. Specify both for a toe drain, or neither for a horizontal drain.",
            )
        return self


class Body(Model):
    """The whole concrete section, floor included."""

    outline: Annotated[Line, Profile(LENGTH, "", "Outline of the body", -1e5, 1e5, closed=True)]
    unit_weight: Annotated[float, weight("γ_c", "Unit weight of the body", 12.6)]


class Foundation(Model):
    friction_angle: Annotated[float | None, Measure(ANGLE, "δ", "Friction angle under the base", 0, 55)] = (
        None
    )
    adhesion: Annotated[float, Measure(PRESSURE, "c", "Adhesion under the base", 0, 5000)] = 0.0
    allowable_pressure: Annotated[float | None, Measure(PRESSURE, "q_a", "Allowable pressure", 1, 5e4)] = None

    @model_validator(mode="after")
    def _friction_with_adhesion(self) -> Self:
        if self.adhesion and self.friction_angle is None:
            raise mistake(
                "adhesion",
                "needs friction_angle as well. To rely on adhesion alone, set friction_angle to 0.",
            )
        return self
