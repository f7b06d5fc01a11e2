"""The rows of a load table."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from ...case_sheet import CaseSheet
from ...formulas.quantity import Quantity, Symbol, missing
from ...site.cases import Load
from ...units import FORCE, FORCE_PER_LENGTH

_LINE_LOAD = Symbol("w", FORCE_PER_LENGTH, "A listed load, per unit width")
_LINE_MOMENT = Symbol("m_w", FORCE, "A listed moment, per unit width")


class Force(NamedTuple):
    """Down and downstream are positive. The arm is from the upstream edge of the base's underside."""

    name: str
    size: Quantity
    arm: Quantity
    nature: Literal["vertical", "water", "variable", "horizontal"] = "vertical"
    under: bool = False
    """Whether it is water pressure on the underside, which changes if the base lifts."""
    couple: Quantity | None = None
    """A moment that comes with no force. It stands among the horizontal loads."""

    @property
    def moment(self) -> float:
        return self.size.value * self.arm.value + (self.couple.value if self.couple else 0)

    @property
    def lifts(self) -> bool:
        return self.nature != "horizontal" and (self.under or self.size.value < 0)

    @property
    def holds(self) -> bool:
        return self.nature != "horizontal" and not self.lifts


def scaled(forces: list[Force], given: Quantity, factor: float) -> list[Force]:
    """Forces in the same proportions, that add up to a given total times a factor."""
    own = sum(force.size.value for force in forces)
    if not own:
        raise missing(
            f"{given.name} is given, but no such load is listed, so its position is unknown. List it as a "
            "load instead."
        )
    total = given.value * factor
    found = []
    for force in forces:
        size = force.size.value * total / own
        note = f"Scaled to the given {given.name}"
        found.append(force._replace(size=Quantity(size, note=note, inputs={given.name: given})))
    return found


def net(forces: list[float]) -> float:
    """A sum in which forces that cancel give zero, and not the sign of their round-off."""
    total = sum(forces)
    return 0.0 if abs(total) <= 1e-12 * sum(map(abs, forces)) else total


def _size(sheet: CaseSheet, load: Load, key: str) -> Quantity:
    value = float(getattr(load, key))
    if not load.is_spread(key):
        return Quantity(value, note="As listed")
    symbol = _LINE_MOMENT if key == "moment" else _LINE_LOAD
    return sheet.work("w * base_width", w=symbol(value))


def listed(sheet: CaseSheet) -> Iterator[Force]:
    """The loads that the file lists."""
    for load in sheet.section.loads:
        if load.vertical is not None and load.x is not None:
            size = _size(sheet, load, "vertical")
            yield Force(load.name, size, Quantity(load.x), "variable" if load.variable else "vertical")
        if load.horizontal is not None and load.height is not None:
            yield Force(load.name, _size(sheet, load, "horizontal"), Quantity(load.height), "horizontal")
        if load.moment is not None:
            none = Quantity(0.0, note="A moment alone")
            yield Force(load.name, none, none, "horizontal", couple=_size(sheet, load, "moment"))
