"""The way into the solver. NumPy is imported on first use, and one solve serves every case and trial.

Far more figures are kept than whole solutions, which are large. A solve that fails raises `Absent`.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple, ParamSpec, TypeVar, cast

from ..formulas.quantity import unsolved
from ..geometry import Line, Point
from .cross_section import CrossSection, SolveError

if TYPE_CHECKING:
    from .confined import ConfinedField, UnitFields
    from .field import Solution
    from .spatial import SpatialField
    from .unconfined import UnconfinedField

P = ParamSpec("P")
T = TypeVar("T")


class Estimate(NamedTuple):
    """A figure on the fine field and on the coarse one."""

    value: float
    coarse: float

    @property
    def error(self) -> float:
        return abs(self.value - self.coarse)

    def above(self, datum: float) -> "Estimate":
        return Estimate(self.value - datum, self.coarse - datum)


class Statistics(NamedTuple):
    unknowns: int
    imbalance: float
    width: float


class PhreaticLine(NamedTuple):
    points: Line
    exit: Point | None
    """The top of the seepage face, or None if the line ends in a drain."""


def _kept(method: Callable[P, T]) -> Callable[P, T]:
    return cast(Callable[P, T], lru_cache(maxsize=2048)(method))


@dataclass(frozen=True)
class HeadField:
    section: CrossSection
    refinement: int

    @property
    def solution(self) -> "Solution[ConfinedField | SpatialField | UnconfinedField]":
        raise NotImplementedError

    @_kept
    def heads(self, points: Line, side: int = 1) -> list[Estimate]:
        """NaN outside the soil. On a wall, `side` picks the right (+1) or the left (-1) face."""
        found = self.solution
        return list(map(Estimate, found.fine.heads(points, side), found.coarse.heads(points, side)))

    @_kept
    def mean_head(self, start: Point, end: Point) -> Estimate:
        found = self.solution
        return Estimate(found.fine.mean_head(start, end), found.coarse.mean_head(start, end))

    @_kept
    def flow(self) -> Estimate:
        return Estimate(self.solution.fine.flow, self.solution.coarse.flow)

    @_kept
    def statistics(self) -> Statistics:
        found = self.solution
        return Statistics(found.unknowns, found.imbalance, found.extent[1] - found.extent[0])


@dataclass(frozen=True)
class UnitField(HeadField):
    """In saturated ground, with heads as shares of the one that drives the flow, and 0 downstream."""

    @property
    def solution(self) -> "Solution[ConfinedField | SpatialField]":
        raise NotImplementedError

    @_kept
    def exit_gradient(self, start: float, end: float) -> tuple[Estimate, float]:
        """The greatest upward gradient on the downstream surface between two x, and its x."""
        found = self.solution
        greatest, x = found.fine.exit_gradient(start, end)
        return Estimate(greatest, found.coarse.exit_gradient(start, end)[0]), round(x, 2) + 0.0


@dataclass(frozen=True)
class Confined(UnitField):
    @_kept
    def mean_heads(
        self, verticals: tuple[tuple[float, float, float], ...], levels: tuple[float, ...], side: int
    ) -> list[Estimate]:
        """At each level, over verticals that each have an x, a floor and a weight."""
        xs, floors, weights = zip(*verticals, strict=True)
        fine, coarse = (
            field.mean_heads(xs, levels, floors, weights, side)
            for field in (self.solution.fine, self.solution.coarse)
        )
        return list(map(Estimate, fine, coarse))

    @property
    def solution(self) -> "Solution[ConfinedField]":
        return _at_levels(self)


@dataclass(frozen=True)
class Spatial(UnitField):
    """A rectangular pit, by half of its cross section. Figures are on the line that halves a corner."""

    length: float
    middle: bool = False
    """Whether they are on the section through the middle of the long sides instead."""

    @property
    def solution(self) -> "Solution[SpatialField]":
        found = _trusted(solve_spatial(replace(self, middle=False)))
        return (
            replace(found, fine=found.fine.at_middle(), coarse=found.coarse.at_middle())
            if self.middle
            else found
        )

    def gradients(self, xs: list[float], ys: list[float]) -> list[list[float]]:
        """Upward through the floor, by distances from a long side and from an end."""
        return [list(map(float, row)) for row in self.solution.fine.gradients(xs, ys)]


@dataclass(frozen=True)
class Unconfined(HeadField):
    """Under a phreatic line. Heads are total heads in metres."""

    headwater: float
    tailwater: float

    @property
    def solution(self) -> "Solution[UnconfinedField]":
        return _trusted(solve_unconfined(self))

    @_kept
    def phreatic_lines(self) -> list[PhreaticLine]:
        """On the fine field and on the coarse one."""
        return [
            PhreaticLine(f.phreatic_line, f.exit_point) for f in (self.solution.fine, self.solution.coarse)
        ]


@lru_cache(maxsize=2)
def _at_levels(problem: Confined) -> "Solution[ConfinedField]":
    from . import confined

    unit = _trusted(solve_confined(problem.section.shape, problem.refinement))
    return confined.at_levels(unit, problem.section.levels)


@lru_cache(maxsize=12)
def solve_confined(shape: CrossSection, refinement: int) -> "Solution[UnitFields] | str":
    from . import confined

    try:
        return confined.solve_shape(shape, refinement)
    except SolveError as error:
        return str(error)


@lru_cache(maxsize=8)
def solve_unconfined(problem: Unconfined) -> "Solution[UnconfinedField] | str":
    from . import unconfined

    try:
        return unconfined.solve(problem.section, problem.headwater, problem.tailwater, problem.refinement)
    except SolveError as error:
        return str(error)


@lru_cache(maxsize=24)
def solve_spatial(problem: Spatial) -> "Solution[SpatialField] | str":
    from . import spatial

    try:
        return spatial.solve(problem.section, problem.length, problem.refinement)
    except SolveError as error:
        return str(error)


def solves_made() -> int:
    return (
        solve_confined.cache_info().misses
        + solve_spatial.cache_info().misses
        + solve_unconfined.cache_info().misses
    )


def _trusted(found: T | str) -> T:
    if isinstance(found, str):
        raise unsolved(f"The seepage could not be solved: {found.rstrip('.')}.")
    return found
