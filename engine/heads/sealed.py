"""Heads under a pit whose floor is sealed. Nothing flows, so one head stands everywhere."""

from functools import cached_property

from ..formulas.quantity import Quantity
from ..formulas.sheet import Definitions
from ..geometry import Line
from ..section import aquifers
from .interface import Head, Heads

NO_FLOW = "The sealed plug stops the flow."


class SealedHeads(Heads):
    def quantities(self) -> Definitions:
        none = Quantity(0.0, note=NO_FLOW)
        if self.section.plan.shape == "long":
            return {"seepage": none}
        return {"seepage": none, "total_seepage": none}

    @cached_property
    def source(self) -> str | None:
        """The aquifer whose level builds up under the seal, or None if that is the headwater's."""
        return aquifers.under_a_seal(self.section, self.aquifer_levels, self.sheet.value("headwater"))

    @property
    def level(self) -> Quantity:
        if self.source is None:
            return self.sheet["headwater"]
        return Quantity(self.aquifer_levels[self.source])

    def at(self, points: Line, side: int = 1) -> list[Head]:
        return [Head(self.level.value - self.sheet.value("tailwater"), "seal") for _ in points]
