"""What every structure type provides."""

from collections.abc import Callable, Iterator, Mapping
from typing import ClassVar, NamedTuple, Self

from ..errors import Key, Problem
from ..formulas.quantity import Term
from ..geometry import Point
from ..mechanics.case_sheet import CaseSheet
from ..mechanics.scenario import Scenario
from ..parsing.fields import Model
from ..site.cases import Case
from ..site.ground import Ground
from ..site.site import Site
from ..site.soils import Layer
from ..units import FOOT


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
    """The ways of failing that it is there to prevent."""
    least: float = 0
    """The least that would be built."""
    trades: bool = False
    """Whether it is among those that are traded against each other to cure what is left."""
    shares: bool = False
    """Whether it shares its modes with others, and so is sized only by that trading."""
    within: str = ""
    """A dimension that includes it, and so grows with it."""


class Alternative(NamedTuple):
    """A way to mend a failing design, which has one size."""

    name: str
    title: str
    reach: Reach
    build: Callable[[float], tuple["Structure", tuple[Case, ...]]]


class Structure(Model):
    TITLE: ClassVar[str]
    TERMS: ClassVar[dict[str, Term]]
    WORDS: ClassVar[Mapping[str, tuple[str, ...]]] = {}
    """Words that rules can test, besides the inputs that are words."""
    RESULTS: ClassVar[tuple[str, ...]] = ()
    """Quantities that the report works out even if no rule uses them."""
    HEADLINES: ClassVar[tuple[str, ...]] = ("seepage", "total_seepage")
    """Quantities that the summary states."""
    BILL: ClassVar[tuple[str, ...]] = ()
    """Quantities of materials. The first is what sizing by parts keeps least."""
    LEAST_SIZES: ClassVar[str] = ""
    """What sizing by parts keeps to where no rule asks for more, in words."""
    SOLVED_MODES: ClassVar[tuple[str, ...]] = ()
    """The modes that cost a solve, which sizing by parts leaves to the last."""
    USES: ClassVar[frozenset[str]]
    """The optional keys of a project and of its cases that this type reads. Any other is refused."""
    SOLVES: ClassVar[bool] = False
    """Whether its required checks cost a seepage solve, so that sizing must sample sparingly."""
    DEAR: ClassVar[bool] = False
    """Whether a solve takes so long that a search must be guided by rough ones."""
    ON_A_STRIP: ClassVar[bool] = False
    """Whether its loads are those on one metre, or one foot, of its width."""
    MAY_FLOOD: ClassVar[bool] = False
    """Whether the tailwater may stand above the headwater."""
    REMEDIES: ClassVar[tuple[str, ...]] = ()
    """Stated dimensions that are sized all the same when the design fails."""

    type: str

    @property
    def surface(self) -> float:
        """The level from which the first layer's thickness counts."""
        return 0.0

    def strip(self, us: bool) -> float:
        """For a type that is worked on a strip, its width."""
        return (FOOT if us else 1.0) if self.ON_A_STRIP else 1.0

    def ground(self, layers: tuple[Layer, ...]) -> Ground:
        return Ground(layers, self.surface)

    def scenarios(self, site: Site, case: Case) -> Iterator[Scenario]:
        """Other states of a load case that must hold too. Those of its variable loads are added to them."""
        yield from ()

    def over_dug(self, case: Case) -> tuple[Self, Case] | None:
        """With its floor lower by the allowance, if one is stated."""
        return None

    def stand_in(self) -> Self | None:
        """Where a solve is dear, a like structure that is quick to solve, for a first guess at the embedment."""
        return None

    def alternatives(self, site: Site) -> Iterator[Alternative]:
        yield from ()

    def tips(self) -> dict[str, Point]:
        """The tip of each wall that the flow goes round, by what a sentence calls it."""
        return {}

    def optional(self) -> tuple[str, ...]:
        """Patterns of the inputs that count only if something asks the sheet for them."""
        return ("foundation.*",)

    def load_cases(self, site: Site) -> tuple[Case, ...]:
        return site.cases

    def problems(self, site: Site) -> Iterator[Problem]:
        """Whatever makes the geometry impossible. An `auto` is NaN here, and so breaks no condition."""
        yield from ()

    def define(self, sheet: CaseSheet) -> None:
        raise NotImplementedError

    def assumptions(self, site: Site) -> list[str]:
        raise NotImplementedError

    def reach(self, name: str, site: Site) -> Reach:
        return Reach()

    def parts(self) -> dict[str, Part]:
        """For a type that is sized part by part, its dimensions in that order."""
        return {}

    def reshapes_flow(self, name: str) -> bool:
        """Whether changing this dimension changes the heads in the ground."""
        return True

    def released(self, key: Key) -> Self:
        """The same structure, stated so that whatever should follow this input does."""
        return self

    def water_range(self, sheet: CaseSheet) -> tuple[str, float, float] | None:
        """The name of the water level that drives a case, and the range in which to look for failure."""
        headwater, tailwater = sheet.value("headwater"), sheet.value("tailwater")
        return "headwater", tailwater, tailwater + 10 * max(headwater - tailwater, 1)
