"""Searching along one dimension, with the others held: where to sample it, and the first step that passes."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import pairwise, takewhile

from ..checking.design import Design
from ..checking.rule_set import BoundRule
from ..formulas.defaults import default
from .dimension import Dimension
from .line import ROUGH_ERROR, Line, Range
from .roots import first_wanted
from .walls import moving_tips

_BESIDE_BREAK = 0.01
_SHARES, _FEW_SHARES = (1 / 9, 1 / 3, 2 / 3), (1 / 4,)
"""Of the range, at which it is sampled. Checks change fastest at small sizes."""
_WIDE_RATIO = 15
"""If the first of those is this many times the least value, one more is taken between the two."""
_CLOSER_POINTS, _CLOSER_SOLVED_POINTS = 40, 6
"""The number of points that are added before it is said that nothing passes."""
_ALIKE = 0.02
"""Of two designs that fail, with utilisations within this share of each other, the closer has fewer failures,
and then the smaller size."""


class Along(Line):
    def __init__(
        self,
        dimension: Dimension,
        design_at: Callable[[float], Design],
        is_rough: bool = False,
        is_allowed: Callable[[Design], bool] = lambda design: True,
        points: Sequence[float] = (),
    ) -> None:
        """`is_allowed` may rule out a design that is possible. `points` replace those that would be sampled."""
        self.dimension, self._is_allowed = dimension, is_allowed
        self._key_gaps: list[Range] = []
        self._has_looked_closer = False
        super().__init__(design_at, points, is_rough, self._key_gaps)
        self._tips = moving_tips(self.design(dimension.least), self.design(dimension.most))
        self.points = self._within_reach(self.points or self._ladder())
        self.whole: Range | None = (self.points[0], self.points[-1]) if self.points else None
        """The range that is possible. A survey may stop short of its end."""

    def _is_possible(self, x: float) -> bool:
        return self.design(x).possible and self._is_allowed(self.design(x))

    def is_keyed(self, x: float) -> bool:
        """Whether every tip that this dimension moves is keyed into, or clear of, each strong contrast in k."""
        return not self._tips or self._tips.isdisjoint(self.design(x).unkeyed)

    def _ladder(self) -> list[float]:
        """The ends, some values between them, and both sides of every break."""
        dimension = self.dimension
        low, high = dimension.least, dimension.most
        points = [low, high]
        for share in _FEW_SHARES if self.is_rough else _SHARES:
            points.append(dimension.at(dimension.steps_down_to(low + share * (high - low))))
        if 0 < _WIDE_RATIO * low < points[2] and not self.is_rough:
            points.append(dimension.at(dimension.steps_down_to(math.sqrt(low * points[2]))))
        breaks = [x for x in dimension.reach.breaks if low < x < high]
        for x in breaks:
            points += self._beside(x)
        if breaks and not self.is_rough:
            points += [(start + end) / 2 for start, end in pairwise([low, *breaks, high])]
        if low < dimension.value < high:
            points.append(dimension.value)
        clear = [x for x in points if not any(start < x < end for start, end in self._key_gaps)]
        return sorted({low, high, *(x for x in clear if low <= x <= high)})

    def _beside(self, x: float) -> Range:
        """On both sides of a break. At a strong contrast, they are the nearest steps that would be built."""
        dimension, key = self.dimension, default("key_depth")
        if self.is_keyed(x + _BESIDE_BREAK):
            return x - _BESIDE_BREAK, x + _BESIDE_BREAK
        gap = dimension.at(dimension.steps_down_to(x - key)), dimension.at(dimension.steps_up_to(x + key))
        self._key_gaps.append(gap)
        return gap

    def _within_reach(self, points: list[float]) -> list[float]:
        """The points at which the design is possible, and the last possible step toward each of the others."""
        found = [x for x in points if self._is_possible(x)]
        for low, high in pairwise(points):
            if self._is_possible(low) != self._is_possible(high):
                steps = self.dimension.steps(low, high)
                if self._is_possible(high):
                    steps.reverse()
                count = bisect_left(steps, True, key=lambda x: not self._is_possible(x))
                found += steps[:count][-1:]
        return sorted(set(found))

    def survey(self, rules: Sequence[BoundRule], doing: str, stop_early: bool) -> None:
        """The greatest value is not found by stopping at the first that passes."""
        super().survey(rules, doing, stop_early and not self.dimension.reach.greatest)

    def look_closer(self, rules: Sequence[BoundRule]) -> bool:
        """Add points, in case a range that passes lies between two others. It is False if that has been done."""
        if self.resume():
            return True
        if self._has_looked_closer or self.is_rough:
            return False
        self._has_looked_closer = True
        count = _CLOSER_SOLVED_POINTS if any(map(self.needs_solver, rules)) else _CLOSER_POINTS
        low, high = self.points[0], self.points[-1]
        for n in range(count):
            x = self.dimension.at(self.dimension.steps_up_to(low + (high - low) * ((n + 0.5) / count) ** 2))
            if x < high and self._is_buildable(x):
                self.include(x)
        return True

    def cases(self, rule: BoundRule) -> list[int]:
        """A cut also stops above any depth at which a check starts to be needed, and cannot be made."""
        found = super().cases(rule)
        if not self.dimension.reach.is_dug:
            return found
        at_the_top = self.sample(self.points[0]).checks(rule)
        return [n for n, check in enumerate(at_the_top) if n in found or check.status != "not_checked"]

    def usable(self, ranges: list[Range]) -> list[Range]:
        """A cut is dug from the top, so a deeper range is no use if a shallower depth fails."""
        if self.dimension.reach.greatest:
            return [span for span in ranges if span[0] == self.points[0]]
        return ranges

    def first_passing(self, rules: Sequence[BoundRule], near: float | None = None) -> float | None:
        """The least step at which the rules hold on the usual mesh; or the greatest, or the nearest to a value."""

        def holds(x: float) -> bool:
            return self.confirm(x).holds(rules, refine=not self.is_rough)

        steps = self._candidates(rules, near)
        if self.is_rough:
            # The first guess is solved in full, and the coarse mesh's error there is taken off the other figures.
            guess = next(steps, None) or self.closest(rules)
            if self._badness(rules, guess) > (0, ROUGH_ERROR):
                return None
            holds(guess)
            steps = self._candidates(rules, near)
        # Where a rule changes slowly, many steps lie within the solver's error of its limit.
        found = first_wanted(steps, holds)
        if found is None or not self.is_rough or near is not None or self.dimension.reach.greatest:
            return found
        # Where a check jumps, the coarse mesh may put the jump too late.
        if all(self.excess(rule, found) < -ROUGH_ERROR for rule in rules):
            stride = max(self.dimension.steps_down_to(found / 100), 1)
            smaller = self.dimension.steps(self.points[0], found)[::-stride]
            smaller = list(takewhile(self._is_buildable, smaller))
            failing = first_wanted(iter(smaller[1:]), lambda x: not holds(x))
            return smaller[-1] if failing is None else smaller[smaller.index(failing) - 1]
        return found

    def _is_buildable(self, x: float) -> bool:
        return self._is_possible(x) and self.is_keyed(x)

    def _candidates(self, rules: Sequence[BoundRule], near: float | None) -> Iterator[float]:
        """The steps at which the samples show the rules to hold, the best first."""
        dimension = self.dimension
        counts: list[int] = []
        for low, high in self.usable(self.feasible(rules)):
            counts += range(dimension.steps_up_to(low), dimension.steps_down_to(high) + 1)
        if near is not None:
            counts.sort(key=lambda count: abs(dimension.at(count) - near))
        elif dimension.reach.greatest:
            counts.reverse()
        return filter(self._is_buildable, map(dimension.at, counts))

    def _badness(self, rules: Iterable[BoundRule], x: float) -> tuple[int, float]:
        """The number of rules that fail with no figure or cannot be checked, and the worst excess of the others."""
        excesses = [self.excess(rule, x) for rule in rules]
        return excesses.count(math.inf), max([0, *(excess for excess in excesses if excess < math.inf)])

    def closest(self, rules: Sequence[BoundRule]) -> float:
        """The step that comes nearest to passing. A larger size is not taken for a slight gain."""
        dimension = self.dimension
        if dimension.reach.greatest:
            return self.points[0]
        tried = {*self.points, *(x for rule in rules for x in self.tried(rule))}
        steps = {dimension.at(dimension.steps_up_to(x)) for x in tried}
        if self.is_rough or any(map(self.needs_solver, rules)):
            steps = {x for x in steps if x in tried} or steps  # Any other would cost a solve.
        buildable = [x for x in sorted(steps) if self._is_buildable(x)] or self.points
        badness = {x: self._badness(rules, x) for x in buildable}
        best = min(buildable, key=badness.__getitem__)
        unjudged, excess = badness[best]
        if excess <= ROUGH_ERROR:
            return best
        alike = [x for x in buildable if badness[x] <= (unjudged, excess + _ALIKE)]
        plainest = min(alike, key=lambda x: sum(self.excess(rule, x) > 0 for rule in rules))
        # Where the gain is steady, the end of the range is the clearer answer.
        return best if 0.9 * best < plainest < best else plainest
