"""What sizing found. The terminal, the JSON and the report are made from these."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from ..figures import Chart
from ..formulas.quantity import Quantity
from ..structures.sizing_guide import Material
from ..units import LENGTH, Kind
from .dimension import Origin
from .line import Range


class Bound(NamedTuple):
    """The end of its range at which a dimension stands."""

    end: Literal["least", "greatest"]
    origin: Origin


class Follower(NamedTuple):
    """An input that a remedy moves along with a dimension, so that the design keeps its purpose."""

    name: str
    value: float
    note: str


class Outcome(NamedTuple):
    """What comes of a remedy."""

    failing: tuple[str, ...]
    """The required rules that still fail."""
    unchecked: tuple[str, ...]
    """Those that cannot be checked."""
    added: tuple[Material, ...]
    """The quantities that it adds to the design. One that it saves is negative."""
    pumping: Quantity | None
    """In the load case that has most."""


@dataclass(frozen=True)
class Sizing:
    """What one dimension needs, in metres unless it is a count."""

    adopted: float
    """The value that was checked: the specified one, or the one chosen for an `auto`."""
    required: float | None = None
    """The limit at which every required rule that depends on it holds. None if no value in its range works."""
    governed_by: str | None = None
    by_rule: dict[str, float | None] = field(default_factory=dict)
    stated: bool = False
    proposed: float | None = None
    """`required`, rounded the safe way to a step."""
    best: float | None = None
    """Where nothing works, the value that comes closest."""
    greatest: bool = False
    searched: Range | None = None
    fails_beyond: tuple[Range, ...] = ()
    """Ranges past `required` in which a rule fails again."""
    too_much: tuple[float, tuple[str, ...]] | None = None
    """The start of such a range and its rules, if it is so near that someone might build it."""
    leaves: tuple[str, ...] = ()
    """The rules that still fail with the proposed value, or else with the best one."""
    unchecked: tuple[str, ...] = ()
    note: str = ""
    kind: Kind = LENGTH
    charts: Callable[[], list[Chart]] = field(default=list, repr=False, compare=False)
    at_bound: Bound | None = None
    """For the proposed value, or else the best one."""
    outcome: Outcome | None = None
    """Of the proposed value, as a remedy for a specified one."""


@dataclass(frozen=True)
class JointSizing:
    """Several dimensions that were sized together."""

    values: dict[str, float]
    cost: float
    """By the user's unit costs if it is `priced`. Otherwise it is the sum of the materials."""
    materials: tuple[Material, ...]
    priced: bool
    found: bool
    proven: bool
    """Whether every cheaper design on the steps was tried."""
    charts: Callable[[], list[Chart]] = field(default=list, repr=False, compare=False)

    @property
    def is_many(self) -> bool:
        """Whether there are so many that they are shown in a table."""
        return len(self.values) > 4
