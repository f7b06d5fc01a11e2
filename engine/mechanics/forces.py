"""The rows of a load table."""

from typing import Literal, NamedTuple

from ..formulas.quantity import Quantity, missing


class Force(NamedTuple):
    """Down and downstream are positive. The arm is from the upstream edge of the base's underside."""

    name: str
    size: Quantity
    arm: Quantity
    nature: Literal["vertical", "water", "variable", "horizontal"] = "vertical"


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
