"""What every way of finding heads provides. Heads are in metres above the tailwater unless they are called total."""

import math
from collections.abc import Sequence
from functools import cached_property
from typing import Literal, NamedTuple

from ..case_sheet import CaseSheet
from ..formulas.quantity import Quantity, missing
from ..formulas.sheet import Definitions
from ..geometry import Line, Point
from ..section import aquifers
from ..section.aquifers import Levels
from ..section.exits import Exit, exits_of


class Head(NamedTuple):
    excess: float
    """Above the tailwater. It is NaN outside the soil."""
    source: Literal["solver", "aquifer", "series", "seal", "unknown"]
    """Where a missing k leaves it unknown, `excess` is the most that it could be."""
    error: float = 0.0
    share: float | None = None
    """In flow in series, its share of the head across the section, if it follows the headwater."""
    between: tuple[float, float, float] | None = None
    """In flow in series, the total heads above and below, and the share of the way from one to the other."""


class PointResult(NamedTuple):
    level: float
    head: float
    """Total."""
    pore_pressure: float

    @property
    def pressure_head(self) -> float:
        return self.head - self.level


class Heads:
    def __init__(self, sheet: CaseSheet) -> None:
        self.sheet = sheet
        self.section = sheet.section
        for name in self.section.water.aquifers:
            sheet.note_read(name, "aquifer")

    def quantities(self) -> Definitions:
        """What comes straight from the flow."""
        return {}

    def at(self, points: Line, side: int = 1) -> list[Head]:
        """On a wall, `side` picks the right (+1) or the left (-1) face."""
        raise NotImplementedError

    def require_soil_values(self) -> None:
        """Raise `Absent` if a missing k leaves it unknown which soils hold the water back."""

    @cached_property
    def exits(self) -> list[Exit]:
        return exits_of(self.section)

    @cached_property
    def aquifer_levels(self) -> Levels:
        """Of every aquifer, after any pumping."""
        if not self.section.water.aquifers:
            return {}
        headwater = self.section.water.headwater
        if headwater is None:
            headwater = self.sheet.value("headwater")
        return aquifers.levels(self.section, headwater)

    @property
    def acting_aquifers(self) -> Levels:
        """Those whose level acts on the soil above them, whatever the flow would make the head there."""
        return self.aquifer_levels

    def in_aquifer(self, name: str) -> Head:
        return Head(self.acting_aquifers[name] - self.sheet.value("tailwater"), "aquifer")

    def total(self, head: Head) -> Quantity:
        """The total head, with such working as there is."""
        origin: Literal["solver", "method"] = "solver" if head.source == "solver" else "method"
        return Quantity(self.sheet.value("tailwater") + head.excess, origin, error=head.error)

    def named_points(self) -> dict[str, PointResult]:
        places = self.sheet.site.places
        if not places:
            return {}
        found = {}
        for name, head in zip(places, self._totals_at(list(places.values())), strict=True):
            if math.isnan(head):
                raise missing(f"The point '{name}' is not in the saturated soil. Move it or remove it.")
            found[name] = self.point_result(places[name][1], head)
        return found

    def _totals_at(self, places: Sequence[Point]) -> list[float]:
        return [self.sheet.value("tailwater") + head.excess for head in self.at(tuple(places))]

    def point_result(self, level: float, total_head: float) -> PointResult:
        return PointResult(level, total_head, self.sheet.water * (total_head - level))
