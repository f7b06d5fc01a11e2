"""The ground where seepage comes out, and what is laid on it."""

import math
from collections.abc import Callable, Iterable
from itertools import pairwise
from typing import Annotated, NamedTuple, Self, TypeVar

from ..formulas.quantity import Quantity
from ..geometry import Line, level_at, rectangle
from ..parsing.fields import Model, size, weight
from ..site.ground import Ground, Slice
from ..site.site import Site
from .overburden import Course

Heads = Callable[[Line, int], list[Quantity]]
"""Gives the heads above the tailwater at points, on one side of any wall."""

T = TypeVar("T")
_BESIDE = 1e-3


class Filter(Model):
    """A free-draining weight laid on the exit."""

    thickness: Annotated[float, size("t_f", "Thickness of the filter")]
    unit_weight: Annotated[float, weight("γ_f", "Unit weight of the filter", 10)]
    width: Annotated[float | None, size("b_f", "Width of the filter, from the wall")] = None

    def assumptions(self) -> list[str]:
        width = (
            "" if self.width else " With no width stated, it counts on Terzaghi's prism, which it must cover."
        )
        return [f"The filter drains freely: it adds weight, and takes none of the head.{width}"]

    def on(self, bed: float) -> Course:
        return Course("Filter", bed + self.thickness, bed, self.unit_weight)


class Exit(NamedTuple):
    """Level ground at `bed`, from a wall at `x` whose tip is `depth` below it, as far as `end`."""

    x: float
    bed: float
    depth: float
    end: float = math.inf
    laid: Course | None = None
    laid_width: float | None = None
    """None where it is not stated: then it lies on Terzaghi's prism, and no further."""
    drawdown: float = 0
    """How far below the bed the water is held."""
    enclosed: bool = False
    surface: Line = ()
    """Where berms raise the ground above the bed."""

    @classmethod
    def open(cls, site: Site, x: float, bed: float, depth: float, filter: Filter | None = None) -> Self:
        """Downstream of a structure, as far as the ground goes."""
        end = math.inf if site.extent.downstream is None else site.extent.downstream
        laid, width = (filter.on(bed), filter.width) if filter else (None, None)
        return cls(x, bed, depth, end, laid, width).within(site.ground)

    def within(self, ground: Ground) -> Self:
        """A wall keyed into impervious ground has no soil beside its last part."""
        return self._replace(depth=min(self.depth, self.bed - ground.base(self.x + self.side * 1e-6)))

    def pumped(self, tailwater: float) -> Self:
        return self._replace(drawdown=max(self.bed - tailwater, 0))

    @property
    def outlet(self) -> Self:
        """Where the water leaves the saturated ground."""
        return self._replace(bed=self.bed - self.drawdown, depth=self.depth - self.drawdown, drawdown=0)

    @property
    def tip(self) -> float:
        return self.bed - self.depth

    @property
    def side(self) -> int:
        return 1 if self.end > self.x else -1

    def away(self, distance: float) -> float:
        return self.x + self.side * min(distance, abs(self.end - self.x))

    @property
    def laid_reach(self) -> float:
        return 0 if self.laid is None else self.depth / 2 if self.laid_width is None else self.laid_width

    def laid_on(self, x: float) -> list[Course]:
        return [self.laid] if self.laid and abs(x - self.x) <= self.laid_reach else []

    def column(self, ground: Ground, x: float) -> list[Slice]:
        """On the exit's own side of any step at the wall."""
        x += self.side * 1e-6
        # Just inside a berm, or round-off could leave a skin of another soil on it.
        return ground.column(x, max(level_at(self.surface, x) - 1e-7, self.bed) if self.surface else self.bed)

    def changes(self, ground: Ground) -> list[float]:
        """The distances from the wall at which the ground, or what lies on it, changes."""
        found = [(x - self.x) * self.side for x in (*ground.corners, *ground.outcrops(self.bed))]
        return sorted({d for d in (*found, self.laid_reach) if _BESIDE < d < abs(self.end - self.x)})

    def stations(self, ground: Ground) -> list[float]:
        """Verticals over the whole exit: near the wall, on both sides of each change, and between changes."""
        changes = self.changes(ground)
        found = {share * max(self.depth, 1) for share in (0, 0.1, 0.25, 0.5, 1, 2, 4)}
        found |= {distance + step for distance in changes for step in (-_BESIDE, _BESIDE)}
        found |= {a + (b - a) * share for a, b in pairwise([0, *changes]) for share in (0.25, 0.5, 0.75)}
        found |= {abs(self.end - self.x)} - {math.inf}
        return list(dict.fromkeys(map(self.away, sorted(found))))

    @property
    def prism(self) -> Line:
        return rectangle(self.x, self.bed - self.depth, self.away(self.depth / 2), self.bed)


def first_worst(items: Iterable[T], badness: Callable[[T], float]) -> T:
    """Of those that are worst to within round-off, the first, so that every machine names the same place."""
    rated = [(badness(item), item) for item in items]
    worst = max(figure for figure, _ in rated)
    return next(item for figure, item in rated if math.isclose(figure, worst, rel_tol=1e-6))
