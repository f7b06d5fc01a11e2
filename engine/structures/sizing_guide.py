"""What a structure type tells the search for its sizes: where to look, and what else could be built."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import ClassVar, Generic, NamedTuple, TypeVar

from ..case_sheet import CaseSheet
from ..errors import Key
from ..formulas.defaults import default
from ..site.cases import Case
from ..site.site import Site
from .structure import Structure

S = TypeVar("S", bound=Structure)


class Reach(NamedTuple):
    """Where to look for a dimension's value."""

    low: float = 0.01
    high: float = 50
    breaks: tuple[float, ...] = ()
    """Values at which behaviour may jump, as when a tip enters another layer."""
    greatest: bool = False
    """Whether the user wants the greatest value that can be reached with no failure on the way, not the least."""
    material: float = 1
    """Square metres of section that one more metre of it adds, taking walls and floors as 1 m thick."""


class Part(NamedTuple):
    """How one dimension is sized among the others of a whole design."""

    modes: tuple[str, ...] = ()
    """The failure modes that it is there to prevent."""
    least: float = 0
    """The least that would be built."""
    trades: bool = False
    """Whether it is among those that are traded against each other to cure what is left."""
    shares: bool = False
    """Whether it shares its modes with others, and so is sized only by that trading."""
    within: str = ""
    """A dimension that includes it, and so grows with it."""


class Alternative(NamedTuple):
    """A way to correct a failing design, which has one size."""

    name: str
    title: str
    reach: Reach
    build: Callable[[float], tuple[Structure, tuple[Case, ...]]]


class SizingGuide(Generic[S]):
    REMEDIES: ClassVar[tuple[str, ...]] = ()
    """Stated dimensions that are sized all the same when the design fails."""
    SOLVES: ClassVar[bool] = False
    """Whether its required checks cost a seepage solve, so that sizing must sample sparingly."""
    IS_EXPENSIVE: ClassVar[bool] = False
    """Whether a solve takes so long that a search must be guided by rough ones."""
    SOLVED_MODES: ClassVar[tuple[str, ...]] = ()
    """The modes that cost a solve, which sizing by parts leaves to the last."""
    LEAST_SIZES: ClassVar[str] = ""
    """What sizing by parts keeps to where no rule asks for more, in words."""

    def __init__(self, structure: S) -> None:
        self.structure = structure

    def reach(self, name: str, site: Site) -> Reach:
        return Reach()

    def parts(self) -> dict[str, Part]:
        """For a type that is sized part by part, its dimensions in that order."""
        return {}

    def reshapes_flow(self, name: str) -> bool:
        """Whether changing this dimension changes the heads in the ground."""
        return True

    def released(self, key: Key) -> S:
        """The same structure, stated so that whatever should follow this input does."""
        return self.structure

    def stand_in(self) -> S | None:
        """Where a solve is expensive, a like structure that is quick to solve, for a first guess at the embedment."""
        return None

    def alternatives(self, site: Site) -> Iterator[Alternative]:
        yield from ()

    def water_range(self, sheet: CaseSheet) -> tuple[str, float, float] | None:
        """The name of the water level that drives a case, and the range in which to look for failure."""
        headwater, tailwater = sheet.value("headwater"), sheet.value("tailwater")
        return "headwater", tailwater, tailwater + 10 * max(headwater - tailwater, 1)


def wall_reach(site: Site, xs: Sequence[float], top: float) -> Reach:
    """A wall may go into rock, or nearly to the end of the log, or else well past the last change of soil."""
    ground = site.ground
    changes = [(ratio, top - level) for x in xs for level, ratio in ground.contrasts(x, top)]
    breaks = tuple(sorted({depth for _, depth in sorted(changes, reverse=True)[:12]}))
    heads = [(case.headwater or 0) - (case.tailwater or 0) for case in site.cases]
    bases = [top - ground.base(x) for x in xs]
    deep = max([50, *(10 * head for head in heads), *(2 * depth for depth in breaks if depth < min(bases))])
    if math.isfinite(max(bases)):
        deep = min(deep, max(bases) + 2 if ground.bedrock else min(bases) - default("key_depth"))
    return Reach(0.05, max(deep, 0.1), breaks, material=len(xs))
