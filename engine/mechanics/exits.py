"""The ground where seepage comes out, and what is laid on it."""

import math
from typing import Annotated, NamedTuple

from ..geometry import Line, rectangle
from ..parsing.fields import Model, size, weight
from .overburden import Course


class Filter(Model):
    """A free-draining weight laid on the exit."""

    thickness: Annotated[float, size("t_f", "Thickness of the filter")]
    unit_weight: Annotated[float, weight("γ_f", "Unit weight of the filter", 10)]

    def on(self, bed: float) -> Course:
        return Course("Filter", bed + self.thickness, bed, self.unit_weight)


class Exit(NamedTuple):
    """Level ground at `bed`, from a wall at `x` whose tip is `depth` below it, as far as `end`."""

    x: float
    bed: float
    depth: float
    end: float = math.inf

    def away(self, distance: float) -> float:
        return self.x + math.copysign(min(distance, abs(self.end - self.x)), self.end - self.x)

    @property
    def prism(self) -> Line:
        return rectangle(self.x, self.bed - self.depth, self.away(self.depth / 2), self.bed)
