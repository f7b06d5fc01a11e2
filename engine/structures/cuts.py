"""The inputs that the structures that are dug share."""

from typing import Annotated

from ..parsing.fields import Measure, size
from ..units import PRESSURE

Surcharge = Annotated[float | None, Measure(PRESSURE, "q_s", "Surcharge beside the cut", 0, 1e4)]
OverDig = Annotated[float | None, size("Δa", "Allowance for over-dig", zero=True, sizable=False)]

PUMPED = (
    "Where the water is pumped down below the floor, its surface is taken as level. The soil above it has its "
    "specified unit weight, and the exit gradient is taken at the water level."
)
