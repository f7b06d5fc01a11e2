"""Moves among the designs of a structure that is sized by parts, on the steps of its dimensions."""

import math
from functools import cached_property

from ..checking.check import Check
from ..checking.design import Design, with_input
from ..checking.rule_set import BoundRule
from ..formulas.quantity import Absent, Quantity
from ..parsing.keys import Input
from ..project.project import Project
from ..structures.registry import guide_of
from .single import bounds, moving_tips, unit_cost

Place = dict[str, int]
"""Each dimension, as a count of its steps."""
Rules = list[BoundRule]

_NO_FIGURE = 10
"""How far from holding a check is taken to be, if it fails with no figure."""
_STRIDE = 0.3
"""Metres by which a dimension is moved to see what it cures."""


def shortfall(check: Check) -> float:
    if check.advisory or not (check.status == "fail" or check.noisy):
        return 0
    return min(max(check.excess, 1e-9), _NO_FIGURE)


class PartSearch:
    def __init__(self, project: Project, rules: tuple[BoundRule, ...], items: list[Input]) -> None:
        self.project, self.rules, self.keys = project, rules, {item.name: item.key for item in items}
        self._designs: dict[tuple[int, ...], Design] = {}
        self._last: tuple[BoundRule, int] | None = None
        self._latest, trial = (project, dict[str, float]()), project
        for item in items:
            trial = with_input(trial, item.key, 1.0)
        self.parts = {
            name: part for name, part in guide_of(trial.structure).parts().items() if name in self.keys
        }
        self.step, self.low, self.high = dict[str, float](), Place(), Place()
        for name in self.parts:
            reach, self.step[name] = bounds(trial, name)
            self.low[name] = math.ceil(reach.low / self.step[name] - 1e-6)
            self.high[name] = max(math.floor(reach.high / self.step[name] + 1e-6), self.low[name])
        costs = {name: cost for name in self.keys if (cost := unit_cost(project, name))}
        self.rates, self.priced = costs or dict.fromkeys(self.parts, 1.0), bool(costs)

    def values(self, place: Place) -> dict[str, float]:
        return {name: round(place[name] * self.step[name], 9) for name in self.parts}

    def with_values(self, values: dict[str, float]) -> Design:
        """From the last design made, which differs in only a dimension or two."""
        project, before = self._latest
        for name, value in values.items():
            project = project if before.get(name) == value else with_input(project, self.keys[name], value)
        self._latest = project, values
        return Design(project, self.rules)

    def design(self, place: Place) -> Design:
        key = tuple(place[name] for name in self.parts)
        if key not in self._designs:
            self._designs[key] = self.with_values(self.values(place))
        return self._designs[key]

    def material(self, place: Place) -> Quantity | None:
        found = self.design(place).sheet(0).find(self.project.structure.VOCABULARY.bill[0])
        return None if self.priced or isinstance(found, Absent) else found

    def cost(self, place: Place) -> float:
        material = self.material(place)
        return material.value if material else sum(self.rates[n] * x for n, x in self.values(place).items())

    def moved(self, place: Place, name: str, count: int, alone: bool = False) -> Place:
        """Within its bounds, and with any dimension that includes it moved as far."""
        count = min(max(place[name] + count, self.low[name]), self.high[name]) - place[name]
        place = {**place, name: place[name] + count}
        if not alone and (outer := self.parts[name].within) in place:
            return self.moved(place, outer, math.ceil(count * self.step[name] / self.step[outer] - 1e-6))
        return place

    def _is_sound(self, design: Design) -> bool:
        return design.possible and not self.tips & design.unkeyed.keys()

    @cached_property
    def tips(self) -> set[str]:
        return moving_tips(self.design(self.low), self.design(self.high))

    def violation(self, place: Place, rules: Rules) -> float:
        design = self.design(place)
        if not design.possible:
            return math.inf
        return sum(shortfall(c) for rule in rules for c in design.checks(rule)) + 1e-6 * (
            not self._is_sound(design)
        )

    def holds(self, place: Place, rules: Rules) -> bool:
        """The check that failed last is tried first, as it is the likeliest to fail again."""
        design = self.design(place)
        if not self._is_sound(design) or (
            self._last and self._last[0] in rules and shortfall(design.check(*self._last))
        ):
            return False
        for rule in rules:
            for case, check in enumerate(design.checks(rule)):
                if shortfall(check):
                    self._last = rule, case
                    return False
        return True

    def raised(self, place: Place, name: str, rules: Rules) -> Place:
        """The least value of one dimension that does all that it can for these rules."""
        known: dict[int, float] = {}

        def left(count: int) -> float:
            if count not in known:
                known[count] = self.violation(self.moved(place, name, count), rules)
            return known[count]

        room, before, count = self.high[name] - place[name], 0, 0
        while left(count) and count < room:
            further = min(max(2 * count, round(_STRIDE / self.step[name]), count + 1), room)
            if _NO_FIGURE > left(count) <= left(further) and left(count) > 1e-5:
                break
            before, count = count, further
        target = left(count)
        if target >= left(0):
            return place
        while count - before > 1:
            middle = (before + count) // 2
            before, count = (before, middle) if left(middle) <= target + 1e-12 else (middle, count)
        return self.moved(place, name, count)

    def climbed(self, place: Place, names: list[str], rules: Rules) -> Place:
        """Keep making the move that cures most for its cost."""
        stride, watched = _STRIDE, Rules()
        # A part may not grow at the cost of a stated dimension that includes it, as a heel would take the basin.
        every = guide_of(self.design(place).project.structure).parts()
        modes = {
            m
            for n in names
            if (outer := self.parts[n].within) and outer not in place
            for m in every[outer].modes
        }
        kept = [rule for rule in rules if modes & {*rule.rule.mode}]
        for _ in range(40):
            # Rules that have never failed on the way are looked at again only once the others hold.
            if not self.violation(place, watched):
                watched += [rule for rule in rules if rule not in watched and self.violation(place, [rule])]
            if not (now := self.violation(place, watched)) or stride > 20 * _STRIDE:
                break
            trials = {
                name: self.moved(place, name, max(round(stride / self.step[name]), 1)) for name in names
            }
            gains = {
                name: now - self.violation(trial, watched)
                for name, trial in trials.items()
                if trial != place and self.violation(trial, kept) <= self.violation(place, kept)
            }
            worth = {
                n: gain / max(self.cost(trials[n]) - self.cost(place), 1e-6)
                for n, gain in gains.items()
                if gain > 1e-9
            }
            if not worth:
                stride *= 2
                continue
            best = max(worth, key=worth.__getitem__)
            place, stride = trials[best], _STRIDE * (2 if now > 4 * gains[best] else 1)
        return place

    def lowered(self, place: Place, name: str, rules: Rules, alone: bool = False) -> Place:
        count = 1
        while count:
            trial = self.moved(place, name, -count, alone)
            place, count = (
                (trial, 2 * count)
                if trial != place and self.holds(trial, rules)
                else (place, count // 4 or int(count > 1))
            )
        return place

    def traded(self, place: Place, names: list[str], rules: Rules) -> Place:
        """Raise each in turn, and keep that if the others can then give up more than it costs."""

        def trimmed(place: Place, order: list[str]) -> Place:
            for name in order:
                place = self.lowered(place, name, rules)
            return place

        place = trimmed(place, names[::-1])
        for name in names:
            while self.holds(
                trial := self.moved(place, name, max(round(_STRIDE / self.step[name]), 1)), rules
            ):
                trial = trimmed(trial, [*(other for other in names[::-1] if other != name), name])
                if self.cost(trial) >= 0.995 * self.cost(place):
                    break
                place = trial
        return place

    def start(self) -> Place:
        """The least of everything, with room in each dimension for those that it includes."""
        place = dict(self.low)
        every = guide_of(self.design(place).project.structure).parts()
        for outer in {part.within for part in every.values()} & place.keys():
            while not self.design(place).possible and place[outer] < self.high[outer]:
                place = self.moved(place, outer, max(round(_STRIDE / self.step[outer]), 1))
            place = self.moved(place, outer, round(_STRIDE / self.step[outer]))
        return place

    def at_least(self, place: Place, name: str) -> Place:
        """What would be built can depend on the parts before it. A user's own bound replaces it."""
        if name not in self.project.sizing or self.project.sizing[name].min is None:
            least = guide_of(self.design(place).project.structure).parts()[name].least
            self.low[name] = min(
                max(self.low[name], math.ceil(least / self.step[name] - 1e-6)), self.high[name]
            )
        return self.moved(place, name, max(self.low[name] - place[name], 0))
