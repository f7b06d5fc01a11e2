"""The designs that several dimensions can make on their steps: what each costs, and how far it is from passing."""

import math
from collections.abc import Callable, Sequence
from functools import cached_property, lru_cache, partial

from ..checking.design import Design, with_input
from ..checking.rule_set import BoundRule
from ..project.project import Project, site_of
from ..structures.registry import guide_of
from ..structures.sizing_guide import Material
from .dimension import Dimension
from .walls import clear_levels, moving_tips

Place = tuple[int, ...]
"""Each dimension, as a count of its steps."""
Row = tuple[BoundRule, int]
"""A rule in one load case."""
Condition = Callable[[Place], float]
"""It holds where it is not above zero. It is infinite where it has no figure."""

_JUST_FAILS = 1e-4
"""The least shortfall of a check that fails, or that is too close to call."""
_NOISE = 1e-3


class Trials:
    def __init__(
        self, project: Project, rules: tuple[BoundRule, ...], dimensions: list[Dimension], is_rough: bool
    ) -> None:
        """With `is_rough`, a coarse mesh guides the search."""
        self.project, self.rules, self.dimensions, self.is_rough = project, rules, dimensions, is_rough
        self.low: Place = tuple(d.steps_up_to(d.least) for d in dimensions)
        self.high: Place = tuple(d.steps_down_to(d.most) for d in dimensions)
        self.priced = any(d.cost for d in dimensions)
        self.design = lru_cache(maxsize=200)(self._design)
        self.sample = lru_cache(maxsize=200)(self._sample)
        self._latest: tuple[Project, Sequence[float]] = project, [math.nan] * len(dimensions)
        self._costs: dict[Place, float] = {}
        self._judged: set[Row] = set()
        self._errors: dict[Row, float] = {}
        self._last_failure: Row | None = None
        self.hand_rows: list[Row] = []
        self.solved_rows: list[Row] = []

    @property
    def rows(self) -> list[Row]:
        return self.hand_rows + self.solved_rows

    def values(self, place: Place) -> list[float]:
        return [dimension.at(count) for dimension, count in zip(self.dimensions, place, strict=True)]

    def with_values(self, values: Sequence[float]) -> Design:
        """From the last design made, which differs in only a dimension or two."""
        project, before = self._latest
        for dimension, old, new in zip(self.dimensions, before, values, strict=True):
            if old != new:
                project = with_input(project, dimension.key, new)
        self._latest = project, values
        return Design(project, self.rules, sized=tuple(d.name for d in self.dimensions))

    def _design(self, place: Place) -> Design:
        return self.with_values(self.values(place))

    def _sample(self, place: Place) -> Design:
        return self.design(place).rough if self.is_rough else self.design(place)

    def materials(self, place: Place) -> list[Material]:
        """Those that the dimensions change."""
        return [
            material for material in self.sample(place).materials if material not in self._fixed_materials
        ]

    @cached_property
    def _fixed_materials(self) -> set[Material]:
        return set(self.sample(self.low).materials) & set(self.sample(self.high).materials)

    def cost(self, place: Place) -> float:
        """Where materials differ, a square metre of wall or blanket counts as a cubic metre."""
        if place not in self._costs:
            if self.priced:
                pairs = zip(self.dimensions, self.values(place), strict=True)
                self._costs[place] = sum((dimension.cost or 0) * value for dimension, value in pairs)
            else:
                self._costs[place] = sum(material.amount for material in self.materials(place))
        return self._costs[place]

    @cached_property
    def tips(self) -> set[str]:
        return moving_tips(self.design(self.low), self.design(self.high))

    def is_buildable(self, place: Place) -> bool:
        if not all(low <= count <= high for low, count, high in zip(self.low, place, self.high, strict=True)):
            return False
        design = self.design(place)
        return design.possible and self.tips.isdisjoint(design.unkeyed)

    def list_rows(self, place: Place) -> None:
        """One design shows which rules need the solver."""
        design = self.sample(place)
        for rule in design.required:
            checks = design.checks(rule)
            rows = self.solved_rows if any(check.is_solved for check in checks) else self.hand_rows
            rows += [(rule, case) for case in range(len(checks))]

    def shortfall(self, row: Row, place: Place) -> float:
        """The share of the demand that is not met; or, below zero, the share of the capacity that is spare.

        A check that cannot be made is infinitely short, unless it has been made in no design at all.
        """
        check = self.sample(place).check(*row)
        if check.is_judged:
            self._judged.add(row)
        elif row not in self._judged:
            return -math.inf
        excess = check.excess - self._errors.get(row, 0)
        if math.isinf(excess):
            return excess
        if excess > 0 or (check.noisy and not self.is_rough):
            return max(-math.expm1(-excess), _JUST_FAILS)
        # A factor of safety grows in step with a size, so its spare capacity is the straighter line.
        return -math.expm1(min(-excess, 2)) if check.wants_more else math.expm1(excess)

    def correct_at(self, place: Place) -> None:
        """Take the coarse mesh's error in one design off the figures of all.

        A check must then clear its limit by the usual mesh's own error, so that no finer one is needed.
        """
        for row in self.solved_rows:
            check = self.design(place).check(*row)
            error = self.sample(place).check(*row).excess - (check.excess + check.relative_error)
            self._errors[row] = error if math.isfinite(error) else 0

    def failing(self, place: Place, rows: Sequence[Row]) -> list[Row]:
        return [row for row in rows if self.shortfall(row, place) > 0]

    def affected(self, place: Place, index: int, rows: Sequence[Row]) -> list[Row]:
        """The rows whose outcome depends on one dimension."""
        stride = max((self.high[index] - self.low[index]) // 10, 1)
        others = (moved(place, index, count) for count in (-stride, stride, -1, 1))
        other = next(filter(self.is_buildable, others), None) if rows else None
        if other is None:
            return []
        return [
            r
            for r in rows
            if not math.isclose(self.shortfall(r, place), self.shortfall(r, other), abs_tol=_NOISE)
        ]

    def holds(self, place: Place, rows: Sequence[Row]) -> bool:
        """The check that failed last is tried first, as it is the likeliest to fail again."""
        if not self.is_buildable(place) or any(condition(place) > 0 for condition in self.least_sizes):
            return False
        last = self._last_failure
        if last and last in rows and self.shortfall(last, place) > 0:
            return False
        for row in rows:
            if self.shortfall(row, place) > 0:
                self._last_failure = row
                return False
        return True

    def passes(self, place: Place) -> bool:
        return self.holds(place, self.hand_rows) and self.holds(place, self.solved_rows)

    @cached_property
    def least_sizes(self) -> list[Condition]:
        """The practical minimums that follow from other dimensions, unless the user has set a minimum."""
        following = guide_of(self.project.structure).least_sizes(site_of(self.project))
        found: list[Condition] = []
        for index, dimension in enumerate(self.dimensions):
            if dimension.name in following and dimension.least_from != "user":
                found.append(partial(self._below_least, index))
        return found

    def _below_least(self, index: int, place: Place) -> float:
        dimension = self.dimensions[index]
        design = self.design(place)
        least = guide_of(design.project.structure).least_sizes(design.site)[dimension.name]
        return min(least, dimension.most) - dimension.at(place[index]) - 1e-4 * dimension.step

    def within_soils(self, start: Place) -> list[Condition]:
        """That each tip stays between the strong contrasts in k that it starts between."""
        found: list[Condition] = []
        for name in sorted(self.tips):
            lowest, highest = clear_levels(self.design(start), name)
            for level, side in ((lowest, -1), (highest, 1)):
                if math.isfinite(level):
                    found.append(partial(self._past_level, name, level, side))
        return found

    def _past_level(self, name: str, level: float, side: int, place: Place) -> float:
        return side * (self.design(place).tips[name][1] - level) - 1e-7


def moved(place: Place, index: int, count: int) -> Place:
    return *place[:index], place[index] + count, *place[index + 1 :]
