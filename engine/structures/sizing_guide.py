"""What a structure type tells the search for its sizes: what is possible, what it is made of, and its remedies."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from fnmatch import fnmatchcase
from typing import ClassVar, Generic, NamedTuple, TypeVar

from ..case_sheet import CaseSheet
from ..errors import Key
from ..formulas.defaults import default
from ..site.cases import Case
from ..site.site import Site
from ..units import Kind
from .structure import Structure

S = TypeVar("S", bound=Structure)

_MOST_BREAKS = 12


class Reach(NamedTuple):
    """The values of a dimension that the ground and the other dimensions allow. Its practical limits are data."""

    low: float = 0.01
    high: float = math.inf
    breaks: tuple[float, ...] = ()
    """Values at which behaviour may jump, as when a tip enters another layer."""
    greatest: bool = False
    """Whether the user wants the greatest value that can be reached with no failure on the way, not the least."""
    is_dug: bool = False
    """Whether every lesser value is a stage that is passed through, so that it can have no minimum."""


class Material(NamedTuple):
    """A quantity that sizing keeps small. That of a long structure is for one metre of its length."""

    name: str
    amount: float
    kind: Kind


class Follows(NamedTuple):
    """An input that a remedy moves along with a dimension, so that the design keeps its purpose."""

    name: str
    direction: int
    note: str
    """It says why, and has a place for the input's new value."""


class Alternative(NamedTuple):
    """A way to correct a failing design, which has one size."""

    name: str
    title: str
    dimension: str
    """The dimension whose practical limits and step it has."""
    reach: Reach
    build: Callable[[float], tuple[Structure, tuple[Case, ...]]]


class SizingGuide(Generic[S]):
    REMEDIES: ClassVar[Mapping[str, tuple[str, ...]]] = {}
    """The specified dimensions that are sized all the same when the design fails. Each has the failure modes
    that it is tried for, or none if it is tried for any."""
    PURPOSE: ClassVar[tuple[str, ...]] = ()
    """The dimensions that the structure is built to provide. Changing one is not offered as a remedy."""
    LEAST_SIZES: ClassVar[str] = ""
    """What `least_sizes` gives, in words."""

    def __init__(self, structure: S) -> None:
        self.structure = structure

    def reach(self, name: str, site: Site) -> Reach:
        return Reach()

    def limited_as(self, name: str) -> str:
        """The dimension whose practical range this one has."""
        return name

    def least_sizes(self, site: Site) -> dict[str, float]:
        """The practical minimums that follow from the other dimensions. One that follows from an `auto` is NaN."""
        return {}

    def materials(self, sheet: CaseSheet) -> list[Material]:
        return []

    def left_to_others(self, name: str) -> tuple[str, ...]:
        """The failure modes that this dimension affects, but that another cures with far less material."""
        return ()

    def reshapes_flow(self, name: str) -> bool:
        """Whether changing this dimension changes the heads in the ground."""
        return True

    def released(self, key: Key) -> S:
        """The same structure, stated so that whatever should follow this input does."""
        return self.structure

    def follower(self, name: str) -> Follows | None:
        return None

    def alternatives(self, site: Site) -> Iterator[Alternative]:
        yield from ()

    def water_range(self, sheet: CaseSheet) -> tuple[str, float, float] | None:
        """The name of the water level that drives a case, and the range in which to look for failure."""
        headwater, tailwater = sheet.value("headwater"), sheet.value("tailwater")
        return "headwater", tailwater, tailwater + 10 * max(headwater - tailwater, 1)

    @classmethod
    def remedy_for(cls, name: str) -> tuple[str, ...] | None:
        """The entry of `REMEDIES` for a dimension, if it has one."""
        for pattern, modes in cls.REMEDIES.items():
            if fnmatchcase(name, pattern):
                return modes
        return None


def wall_reach(site: Site, xs: Sequence[float], top: float) -> Reach:
    """A wall may go 2 m into rock, or else nearly to the end of the log."""
    ground = site.ground
    changes = [(ratio, top - level) for x in xs for level, ratio in ground.contrasts(x, top)]
    breaks = tuple(sorted({depth for _, depth in sorted(changes, reverse=True)[:_MOST_BREAKS]}))
    bases = [top - ground.base(x) for x in xs]
    if not math.isfinite(max(bases)):
        return Reach(0.05, breaks=breaks)
    deepest = max(bases) + 2 if ground.bedrock else min(bases) - default("key_depth")
    return Reach(0.05, max(deepest, 0.1), breaks)
