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

    @property
    def axis(self) -> int:
        return 0 if self.flow == "horizontal" else 1

    @property
    def surface(self) -> float:
        return self.top
