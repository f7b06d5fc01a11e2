"""The ranges of one input over which each rule holds. Nothing is assumed to be monotonic."""

import math
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property, partial
from itertools import pairwise

from ..checking.design import Design
from ..checking.rule_set import BoundRule
from ..progress import tracked
from .roots import crossing, dip, estimated

Range = tuple[float, float]

_BESIDE_BREAK = 0.01


def checkable_cases(rule: BoundRule, designs: Iterable[Design]) -> list[int]:
    """The cases that can be checked in some design. A missing input in the others does not stop sizing."""
    columns = zip(*(design.checks(rule) for design in designs), strict=True)
    return [n for n, checks in enumerate(columns) if any(c.value or c.status == "fail" for c in checks)]


def worst_excess(rule: BoundRule, design: Design, cases: list[int]) -> float:
    if not design.possible:
        return math.inf
    return max((design.check(rule, case).excess for case in cases), default=-math.inf)


def varies(rule: BoundRule, designs: Sequence[Design], cases: list[int], noise: float) -> bool:
    """Whether the rule's outcome in any of these cases differs between the designs by more than the noise."""
    spreads = ([design.check(rule, case).excess for design in designs] for case in cases)
    return any(max(values) > min(values) + noise for values in spreads)


def overlap(first: list[Range], second: list[Range]) -> list[Range]:
    pairs = ((max(a[0], b[0]), min(a[1], b[1])) for a in first for b in second)
    return [(low, high) for low, high in pairs if low <= high]


class Scan:
    def __init__(
        self, design_at: Callable[[float], Design], points: Iterable[float], costly: bool, rough: bool = False
    ) -> None:
        """With `rough`, the points are first solved roughly, and finely only where that leaves a rule in doubt."""
        self.rough, self._samples = rough, dict[float, Design]()
        self._design_at, self._points, self.costly = design_at, sorted(set(points)), costly
        self.sparing: float | None = None
        """Where no more is to be solved than the points need, the least value that may be tried without."""
        self._designs: dict[float, Design] = {}
        self._holding: dict[BoundRule, list[Range]] = {}
        self._cases: dict[BoundRule, list[int]] = {}
        self.known: dict[BoundRule, dict[float, float]] = {}

    def design(self, x: float) -> Design:
        if x not in self._designs:
            self._designs[x] = self._design_at(x)
        return self._designs[x]

    def sample(self, x: float) -> Design:
        """A design that is good enough to say which rules hold."""
        if not self.rough or x not in self.points or self.design(x).solved:
            return self._samples.get(x) or self.design(x)
        if x not in self._samples:
            rough = self.design(x).rough
            checks = [check for rule in rough.chosen for check in rough.checks(rule)]
            doubted = any(check.is_unresolved for check in checks)
            self._samples[x] = self.design(x) if doubted else rough
        return self._samples[x]

    def survey(self, doing: str, enough: bool) -> None:
        """Check each point. With `enough`, stop just past the first at which everything holds."""
        for count, x in enumerate(tracked(self.points, doing), 1):
            sample = self.sample(x)
            checks = [check for rule in sample.chosen for check in sample.checks(rule)]
            held = all(
                c.excess < -1e-3 or (c.status == "not_checked" and not (c.value or c.noisy)) for c in checks
            )
            if enough and held and count > 1:
                self.points = self.points[:count]
                return

    @cached_property
    def points(self) -> list[float]:
        """The points at which the geometry is possible, with the edges of that range."""
        found = [x for x in self._points if self.design(x).possible]
        for inside, outside in (*pairwise(self._points), *pairwise(reversed(self._points))):
            if self.design(inside).possible and not self.design(outside).possible:
                for _ in range(40):
                    middle = (inside + outside) / 2
                    inside, outside = (
                        (middle, outside) if self._design_at(middle).possible else (inside, middle)
                    )
                margin = math.copysign(_BESIDE_BREAK, inside - outside)
                found += [x for x in (round(inside, 6), inside + margin) if self.design(x).possible][:1]
        return sorted(set(found))

    def keep_to(self, points: list[float], least: float) -> None:
        self.points, self.sparing = points, least

    def include(self, x: float) -> None:
        """Sample one more point, which must be a possible one."""
        self.points = sorted({*self.points, x})
        self._holding.clear()
        self._cases.clear()

    def checkable(self, rule: BoundRule) -> list[int]:
        if rule not in self._cases:
            self._cases[rule] = checkable_cases(rule, map(self.sample, self.points))
        return self._cases[rule]

    def excess(self, rule: BoundRule, x: float) -> float:
        """In the worst of the cases that can be checked."""
        known = self.known.setdefault(rule, {})
        if x not in known:
            known[x] = worst_excess(rule, self.sample(x), self.checkable(rule))
        return known[x]

    def _crossing(self, rule: BoundRule, low: float, high: float, tolerance: float) -> float:
        """Only the cases that fail at one end are followed: the others hold at both."""
        cases = [
            case
            for case in self.checkable(rule)
            if max(worst_excess(rule, self.sample(x), [case]) for x in (low, high)) > 0
        ]

        def at(x: float) -> float:
            return worst_excess(rule, self.sample(x), cases)

        return round(crossing(at, {x: at(x) for x in self.known[rule]}, low, high, tolerance), 9)

    def needs_solver(self, rule: BoundRule) -> bool:
        designs = (design for design in map(self.sample, self.points) if design.solved)
        checks = (check for design in designs for check in design.checks(rule))
        return any(
            check.value and check.limit and (check.value.error or check.limit.error) for check in checks
        )

    def moves(self, rule: BoundRule) -> bool:
        """Whether the rule's outcome in any case depends on this input, by more than numerical noise."""
        cases = self.checkable(rule)
        noise = 1e-3 if self.needs_solver(rule) else 1e-9
        return varies(rule, [self.sample(x) for x in self.points], cases, noise)

    def holding(self, rule: BoundRule) -> list[Range]:
        if rule not in self._holding:
            self._holding[rule] = self._ranges(rule)
        return self._holding[rule]

    def _ranges(self, rule: BoundRule) -> list[Range]:
        at = partial(self.excess, rule)
        values, solved = [at(x) for x in self.points], self.needs_solver(rule)
        # Designs solved for another rule cost nothing more.
        for x in list(self._designs) if solved else ():
            if self.points[0] < x < self.points[-1] and self._designs[x].solved:
                at(x)
        for index in range(1, len(values) - 1) if not (solved and self.costly) else ():
            before, here, after = values[index - 1 : index + 2]
            if 0 < here < min(before, after) - 1e-9:
                dip(at, self.points[index - 1], self.points[index + 1])
        if self.sparing is not None and not solved and self.design(self.sparing).possible:
            at(self.sparing)
        known = self.known[rule]
        xs = sorted(known)
        edges = [xs[0]] if known[xs[0]] <= 0 else []
        for low, high in pairwise(xs):
            if (known[low] <= 0) != (known[high] <= 0):
                dear = solved and self.sparing is not None
                edges.append(
                    estimated(known, low, high)
                    if dear
                    else self._crossing(rule, low, high, 1e-3 if solved else 1e-6)
                )
        edges += [xs[-1]] if known[xs[-1]] <= 0 else []
        return list(zip(edges[::2], edges[1::2], strict=True))

    def feasible(self, rules: Iterable[BoundRule]) -> list[Range]:
        ranges = [(self.points[0], self.points[-1])]
        for rule in rules:
            ranges = overlap(ranges, self.holding(rule))
        return ranges


def ladder(low: float, high: float, breaks: Iterable[float], costly: bool) -> list[float]:
    """Where to sample: closer together at small values, and on both sides of every break."""
    inner = [x for x in breaks if low + 2 * _BESIDE_BREAK < x < high - 2 * _BESIDE_BREAK]
    shares = (1 / 9, 1 / 3, 2 / 3) if costly else (1 / 81, 1 / 27, 1 / 9, 1 / 3, 2 / 3)
    points = [low, high, *(low + share * (high - low) for share in shares)]
    points += [x + side * _BESIDE_BREAK for x in inner for side in (-1, 1)]
    return points + ([(a + b) / 2 for a, b in pairwise([low, *inner, high])] if inner else [])
