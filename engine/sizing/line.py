"""The designs along one input, and the ranges in which each rule holds. Nothing is assumed to be monotonic."""

import math
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from itertools import pairwise

from ..checking.design import Design
from ..checking.rule_set import BoundRule
from ..progress import tracked
from .roots import crossing

Range = tuple[float, float]

_SOLVED_TOLERANCE, _HAND_TOLERANCE = 3e-4, 1e-9
"""To which a limit is found, as a share of the value."""
_SOLVED_NOISE, _HAND_NOISE = 1e-3, 1e-9
"""A smaller change in an excess than this is no sign that a rule depends on the input."""
ROUGH_ERROR = 0.04
"""The most by which a coarse mesh is expected to misjudge a utilisation, as a share of it."""
_GREATEST_CORRECTION = 0.2
"""A greater difference between two meshes is a jump that they put in different places."""


class Line:
    """Each rule is checked at a few points. Its limits are then found between those at which its outcome differs.

    The excess of a check is the logarithm of its utilisation. It is infinite where the check cannot be made, so
    such a value never counts as an improvement. Only a load case that can be checked at no point is left out.
    """

    def __init__(
        self,
        design_at: Callable[[float], Design],
        points: Iterable[float],
        is_rough: bool = False,
        gaps: Sequence[Range] = (),
    ) -> None:
        """With `is_rough`, a coarse mesh guides the search. No solved limit is looked for within the `gaps`."""
        self._design_at, self.is_rough, self._gaps = design_at, is_rough, gaps
        self._designs: dict[float, Design] = {}
        self._samples: dict[float, Design] = {}
        self.confirmed: list[float] = []
        """The values that have been checked on the usual mesh."""
        self._tried: dict[BoundRule, set[float]] = {}
        self._holding: dict[BoundRule, list[Range]] = {}
        self._cases: dict[BoundRule, list[int]] = {}
        self._dips: set[tuple[BoundRule, Range]] = set()
        self._skipped: list[float] = []
        self.points = sorted(set(points))

    def design(self, x: float) -> Design:
        """On the usual mesh."""
        if x not in self._designs:
            self._designs[x] = self._design_at(x)
        return self._designs[x]

    def sample(self, x: float) -> Design:
        """The design that guides the search."""
        if x not in self._samples:
            self._samples[x] = self.design(x).rough if self.is_rough else self.design(x)
        return self._samples[x]

    def survey(self, rules: Sequence[BoundRule], doing: str, stop_early: bool) -> None:
        """Check the rules at each point. With `stop_early`, drop the points past the first where all plainly hold."""
        margin = ROUGH_ERROR if self.is_rough else 1e-3
        for count, x in enumerate(tracked(self.points, doing), 1):
            checks = [check for rule in rules for check in self.sample(x).checks(rule)]
            judged = [check for check in checks if check.is_judged]
            if stop_early and count > 1 and judged and all(check.excess < -margin for check in judged):
                self.points, self._skipped = self.points[:count], self.points[count:] + self._skipped
                self._forget()
                return

    def resume(self) -> bool:
        """Take back the points that a survey dropped. It is False if there were none."""
        skipped, self._skipped = self._skipped, []
        for x in skipped:
            self.include(x)
        return bool(skipped)

    def _forget(self) -> None:
        self._holding.clear()
        self._cases.clear()

    def confirm(self, x: float) -> Design:
        """The design on the usual mesh. What it shows is then used to correct the search."""
        if x not in self.confirmed:
            self.confirmed.append(x)
            for rule, ranges in list(self._holding.items()):
                was_foreseen = any(low <= x <= high for low, high in ranges) == (self.excess(rule, x) <= 0)
                if self.is_rough or not was_foreseen:
                    del self._holding[rule]
        return self.design(x)

    def include(self, x: float) -> None:
        """Add a point at which something was found that the others did not show."""
        self.points = sorted({*self.points, x})
        self._forget()

    def cases(self, rule: BoundRule) -> list[int]:
        """The load cases in which the rule can be checked at some point."""
        if rule not in self._cases:
            by_case = zip(*(self.sample(x).checks(rule) for x in self.points), strict=True)
            self._cases[rule] = [n for n, checks in enumerate(by_case) if any(c.is_judged for c in checks)]
        return self._cases[rule]

    def needs_solver(self, rule: BoundRule) -> bool:
        return any(check.is_solved for x in self.points for check in self.sample(x).checks(rule))

    def moves(self, rule: BoundRule) -> bool:
        """Whether the rule's outcome in any case depends on this input."""
        noise = _SOLVED_NOISE if self.needs_solver(rule) else _HAND_NOISE
        for case in self.cases(rule):
            excesses = [self.sample(x).check(rule, case).excess for x in self.points]
            if max(excesses) > min(excesses) + noise:
                return True
        return False

    def excess(self, rule: BoundRule, x: float) -> float:
        """In the worst case. A coarse mesh's is corrected by its error at the nearest confirmed value."""
        self._tried.setdefault(rule, set()).add(x)
        cases = self.cases(rule)
        if x in self.confirmed:
            return _worst(rule, self.design(x), cases)
        found = _worst(rule, self.sample(x), cases)
        alike = [other for other in self.confirmed if self._is_same_stretch(x, other)]
        if self.is_rough and alike:
            nearest = min(alike, key=lambda other: abs(other - x))
            error = _worst(rule, self.sample(nearest), cases) - _worst(rule, self.design(nearest), cases)
            if abs(error) < _GREATEST_CORRECTION:
                return found - error
        return found

    def _is_same_stretch(self, first: float, second: float) -> bool:
        return not any(min(first, second) <= low and high <= max(first, second) for low, high in self._gaps)

    def tried(self, rule: BoundRule) -> list[float]:
        """Every value at which the rule is known with no more work."""
        found = {*self.points, *self.confirmed, *self._tried.get(rule, ())}
        if self.needs_solver(rule):
            found.update(x for x, sample in self._samples.items() if sample.solved)
        return sorted(x for x in found if self.points[0] <= x <= self.points[-1])

    def may_hold(self, rule: BoundRule) -> bool:
        """Whether it holds somewhere, or so nearly that the usual mesh could pass it."""
        self._look_into_dips(rule)
        return any(self.excess(rule, x) < ROUGH_ERROR for x in self.tried(rule))

    def holding(self, rule: BoundRule) -> list[Range]:
        if rule not in self._holding:
            self._look_into_dips(rule)
            holds = {x: self.excess(rule, x) <= 0 for x in self.tried(rule)}
            edges = []
            if holds[self.points[0]]:
                edges.append(self.points[0])
            for low, high in pairwise(holds):
                if holds[low] != holds[high]:
                    edges.append(self.limit_between(rule, low, high))
            if holds[self.points[-1]]:
                edges.append(self.points[-1])
            self._holding[rule] = list(zip(edges[::2], edges[1::2], strict=True))
        return self._holding[rule]

    def limit_between(self, rule: BoundRule, low: float, high: float) -> float:
        """The rule must hold at one of the two values, and not at the other."""
        is_solved = self.needs_solver(rule)
        if is_solved and any(start <= low and high <= end for start, end in self._gaps):
            return low if self.excess(rule, low) <= 0 else high
        tolerance = (_SOLVED_TOLERANCE if is_solved else _HAND_TOLERANCE) * max(abs(high), 1)
        if is_solved:
            return round(crossing(partial(self.excess, rule), low, high, tolerance), 9)
        # Only the cases that fail at one end are followed. The others hold at both.
        cases = [
            n for n in self.cases(rule) if max(_worst(rule, self.sample(x), [n]) for x in (low, high)) > 0
        ]
        return round(crossing(lambda x: _worst(rule, self.sample(x), cases), low, high, tolerance), 9)

    def _look_into_dips(self, rule: BoundRule) -> None:
        """A rule that fails at three points in a row, but least at the middle one, may hold between them.

        Where each trial costs a solve, only a marked dip is looked into, and only if the rule holds nowhere else.
        """
        excesses = [self.excess(rule, x) for x in self.points]
        depth, trials = _HAND_NOISE, 18
        if self.needs_solver(rule):
            if min(excesses) <= 0:
                return
            depth, trials = ROUGH_ERROR, 4

        def shortfall(x: float) -> float:
            return min(max(self.excess(rule, float(x)), 0), 1e3)

        for index in range(1, len(excesses) - 1):
            before, here, after = excesses[index - 1 : index + 2]
            ends = self.points[index - 1], self.points[index + 1]
            is_smooth = math.isfinite(max(before, after)) and self._is_same_stretch(*ends)
            if 0 < here < min(before, after) - depth and is_smooth and (rule, ends) not in self._dips:
                from scipy.optimize import minimize_scalar

                self._dips.add((rule, ends))
                minimize_scalar(shortfall, bounds=ends, method="bounded", options={"maxiter": trials})

    def feasible(self, rules: Iterable[BoundRule]) -> list[Range]:
        """The ranges in which all of the rules hold."""
        ranges = [(self.points[0], self.points[-1])]
        for rule in rules:
            shared = []
            for low, high in ranges:
                for start, end in self.holding(rule):
                    if max(low, start) <= min(high, end):
                        shared.append((max(low, start), min(high, end)))
            ranges = shared
        return ranges


def _worst(rule: BoundRule, design: Design, cases: Sequence[int]) -> float:
    if not design.possible:
        return math.inf
    return max((design.check(rule, case).excess for case in cases), default=-math.inf)
