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
        reaching = aquifers.reaching_a_seal(self.section, self.aquifer_levels)
        highest = max(reaching, key=lambda name: reaching[name], default=None)
        if highest is not None and reaching[highest] > self.sheet.value("headwater"):
            return highest
        return None

    @property
    def level(self) -> Quantity:
        if self.source is None:
            return self.sheet["headwater"]
        return Quantity(self.aquifer_levels[self.source])

    @cached_property
    def acting_aquifers(self) -> aquifers.Levels:
        """Where an aquifer stands no higher than the head under the seal, the seal's own check covers it."""
        return {name: level for name, level in self.aquifer_levels.items() if level > self.level.value}

    def at(self, points: Line, side: int = 1) -> list[Head]:
        return [Head(self.level.value - self.sheet.value("tailwater"), "seal") for _ in points]
