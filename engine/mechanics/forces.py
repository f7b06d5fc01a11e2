"""The rows of a load table."""

from collections.abc import Iterator
from itertools import combinations
from typing import Literal, NamedTuple

from ..formulas.quantity import Quantity, measured, missing
from ..site.cases import Case, Load
from ..units import FORCE, FORCE_PER_LENGTH
from .case_sheet import CaseSheet
from .scenario import Scenario

MOST_VARIABLE = 8
_LINE_LOAD = "w", FORCE_PER_LENGTH, "A listed load, per unit width"
_LINE_MOMENT = "m_w", FORCE, "A listed moment, per unit width"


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
    own, name, total = sum(force.size.value for force in forces), given.name, given.value * factor
    if not own:
        raise missing(f"{name} is given, but no such load is listed to say where it acts. List it instead.")
    note = f"Scaled to the given {name}"
    return [
        force._replace(size=Quantity(force.size.value * total / own, note=note, inputs={name: given}))
        for force in forces
    ]


def net(forces: list[float]) -> float:
    """A sum in which forces that cancel give zero, and not the sign of their round-off."""
    total = sum(forces)
    return 0.0 if abs(total) <= 1e-12 * sum(map(abs, forces)) else total


def _size(sheet: CaseSheet, load: Load, key: str) -> Quantity:
    value = float(getattr(load, key))
    if not load.is_spread(key):
        return Quantity(value, note="As listed")
    return sheet.work("w * base_width", w=measured(value, *(_LINE_MOMENT if key == "moment" else _LINE_LOAD)))


def listed(sheet: CaseSheet) -> Iterator[Force]:
    """The case's own loads, but for any that the scenario takes away."""
    for index, load in enumerate(sheet.case.loads):
        if index in sheet.scenario.absent_loads:
            continue
        if load.vertical is not None and load.x is not None:
            size = _size(sheet, load, "vertical")
            yield Force(load.name, size, Quantity(load.x), "variable" if load.variable else "vertical")
        if load.horizontal is not None and load.height is not None:
            yield Force(load.name, _size(sheet, load, "horizontal"), Quantity(load.height), "horizontal")
        if load.moment is not None:
            none = Quantity(0.0, note="A moment alone")
            yield Force(load.name, none, none, "horizontal", couple=_size(sheet, load, "moment"))


def load_scenarios(case: Case) -> Iterator[Scenario]:
    """A variable load may be there or not, so every combination is tried."""
    variable = [index for index, load in enumerate(case.loads) if load.variable]
    for count in range(1, len(variable) + 1):
        for absent in combinations(variable[:MOST_VARIABLE], count):
            names = " and ".join(f"'{case.loads[index].name}'" for index in absent)
            yield Scenario(f"With {names} absent", absent_loads=frozenset(absent))
