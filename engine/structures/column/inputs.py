"""The keys that describe a column of soil."""

from typing import Annotated, Literal

from ...parsing.fields import Measure, position
from ...units import AREA
from ..structure import Structure


class ColumnInputs(Structure):
    type: Literal["column"] = "column"
    flow: Literal["up", "down", "horizontal"]
    top: Annotated[float, position("z_0", "Level of the top, or of a horizontal column's axis")] = 0.0
    area: Annotated[float | None, Measure(AREA, "A", "Area of the cross-section", 1e-8, 1e10)] = None

    def distance_to(self, x: float | None, level: float | None) -> float | None:
        """From the first layer's outer face to a point."""
        if self.flow == "horizontal":
            return x
        return None if level is None else self.top - level
