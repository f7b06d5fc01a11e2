"""The inputs that the structures that are dug share."""

from typing import Annotated

from ..parsing.fields import Measure, size
from ..units import PRESSURE

Surcharge = Annotated[float | None, Measure(PRESSURE, "q_s", "Surcharge beside the cut", 0, 1e4)]
OverDig = Annotated[float | None, size("Δa", "Allowance for over-dig", zero=True, sizable=False)]

PUMPED = (
    "Water that is held below the floor stands level there. The soil above it counts at its stated unit weight, "
    "and the exit gradient is that at the water's level."
)
