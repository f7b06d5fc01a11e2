"""The cheapest design of several dimensions that passes, or else the one that comes closest."""

import math
from bisect import bisect_left
from collections.abc import Iterator
from itertools import pairwise, product
from typing import NamedTuple

from ..checking.rule_set import BoundRule
from ..errors import InputError, Problem
from ..progress import step
from ..structures.registry import guide_of
from .descent import Descent
from .dimension import dimension_in
from .roots import first_wanted
from .trials import Place, Trials, moved

_FIRST_SHARES, _SECOND_SHARES = (1 / 9, 0, 1 / 3, 2 / 3, 1), (2 / 3, 1 / 3, 1)
"""Of each range, at which a search starts. The first that can be built is taken."""
_FREE_SHARES = (1 / 81, 1 / 27, 1 / 3)
"""More starts, for where no trial costs a solve."""
_FEW_DIMENSIONS = 4
"""With more, the checks that need the solver are left until the others hold."""
_MOST_CORRECTIONS = 5
_WORTH_A_SOLVE = 1.005
"""A design that passes is kept unless it costs this many times the next one."""
_BEYOND_CURE = 0.1
"""A shortfall that no small change would correct."""
_ALIKE = 1.02
"""Of two designs that fail, with shortfalls within this ratio, the cheaper is the closer."""
# How much is spent on proving that no cheaper design passes. They are counts, so that results repeat.
_MOST_DESIGNS = 2000
_MOST_SOLVES, _MOST_SLOW_SOLVES = 100, 10


class Cheapest(NamedTuple):
    place: Place
    passes: bool
    proven: bool


def cheapest(trials: Trials) -> Cheapest:
    """A local search is made with each wall's tip in each of its soils in turn."""
    start = _start(trials, _FIRST_SHARES)
    if start is None:
        raise _impossible(trials)
    trials.list_rows(start)
    is_many = len(start) > _FEW_DIMENSIONS
    best = _descended(trials, start, None, hand_rules_first=is_many)
    tried = {_soils(trials, best)}
    while start := next((s for s in _in_other_soils(trials, best) if _soils(trials, s) not in tried), None):
        best = _descended(trials, start, best, hand_rules_first=is_many)
        tried.update((_soils(trials, start), _soils(trials, best)))
    if not is_many:
        best = _from_other_starts(trials, best)
    if not trials.passes(best):
        best = _repaired(trials, _cheapest_as_close(trials, best))
    if trials.is_rough:
        best = _on_the_usual_mesh(trials, best)
    elif trials.passes(best):
        best = _trimmed(trials, best)
    return _proven(trials, best)


def _start(trials: Trials, shares: tuple[float, ...]) -> Place | None:
    """If it must, one dimension takes another share of its range than the rest."""

    def at(share: float) -> Place:
        return tuple(
            low + round(share * (high - low)) for low, high in zip(trials.low, trials.high, strict=True)
        )

    for share in shares:
        place = at(share)
        candidates = [place]
        for other in (n / 12 for n in range(13)):
            candidates += [
                moved(place, index, at(other)[index] - place[index]) for index in range(len(place))
            ]
        found = next(filter(trials.is_buildable, candidates), None)
        if found:
            return found
    return None


def _from_other_starts(trials: Trials, best: Place) -> Place:
    """Two dimensions that do the same job can each have a cheapest design of their own."""
    if not trials.passes(best) and (start := _start(trials, _SECOND_SHARES)):
        best = _descended(trials, start, best)
    if not trials.solved_rows:
        for share in _FREE_SHARES:
            if start := _start(trials, (share,)):
                best = _descended(trials, start, best, may_give_up=False)
        best = _descended(trials, best, best)
    for index in range(len(best)):
        if (
            trials.passes(best)
            and (start := _alone(trials, index, trials.cost(best)))
            and trials.passes(start)
        ):
            best = _descended(trials, start, best)
    return best


def _alone(trials: Trials, index: int, cost: float) -> Place | None:
    """The most of one dimension, with the least of the others, that is cheaper than a cost."""
    places = [moved(trials.low, index, n) for n in range(trials.high[index] - trials.low[index] + 1)]
    count = bisect_left(
        places, True, key=lambda place: trials.design(place).possible and trials.cost(place) >= cost
    )
    return next(filter(trials.is_buildable, reversed(places[:count])), None)


def _impossible(trials: Trials) -> InputError:
    design = trials.design(trials.low)
    problem = next(design.project.structure.problems(design.site), None)
    advice = "has no possible value. Check the bounds under sizing."
    return InputError([problem or Problem(trials.dimensions[0].key, advice)])


def _descended(
    trials: Trials, start: Place, best: Place | None, hand_rules_first: bool = False, may_give_up: bool = True
) -> Place:
    """The better of the best so far and what a search from a start finds."""
    to_beat = trials.cost(best) if may_give_up and best and trials.passes(best) else math.inf
    descent = Descent(trials, start, to_beat)
    if hand_rules_first:
        descent.run(trials.hand_rows)
        if descent.given_up and best:
            return best
        # Those that were only passed through are not worth a solve.
        holding = [place for place in descent.visited if trials.holds(place, trials.hand_rows)]
        descent.place = min(holding, key=trials.cost, default=descent.place)
        descent.visited = [descent.place]
    if not (hand_rules_first and trials.holds(descent.place, trials.solved_rows)):
        descent.run(trials.rows, radius=1 / 2 if hand_rules_first else 1)
    return _best_of(trials, [*descent.visited, best] if best else descent.visited)


def _cheapest_as_close(trials: Trials, closest: Place) -> Place:
    """The dimensions that a solved check still fails by far on are held, and the others are sized for the rest."""
    failing = trials.failing(closest, trials.rows)
    beyond_cure = [
        row for row in failing if trials.shortfall(row, closest) > _BEYOND_CURE and row in trials.solved_rows
    ]
    held = [index for index in range(len(closest)) if trials.affected(closest, index, beyond_cure)]
    descent = Descent(trials, closest, held=held)
    descent.run(trials.rows, while_failing=True)
    return _best_of(trials, descent.visited)


def _repaired(trials: Trials, place: Place) -> Place:
    """If a design only just fails, the cheapest that passes with one dimension larger."""
    shortfalls = [trials.shortfall(row, place) for row in trials.failing(place, trials.rows)]
    if not shortfalls or max(shortfalls) > _BEYOND_CURE:
        return place
    found = []
    for index, count in enumerate(place):
        larger = (moved(place, index, n) for n in range(1, trials.high[index] - count + 1))
        if passing := first_wanted(filter(trials.is_buildable, larger), trials.passes):
            found.append(passing)
    return min(found, key=trials.cost, default=place)


def _best_of(trials: Trials, places: list[Place]) -> Place:
    """The cheapest that passes. Else the fewest checks with no figure, the least shortfall, the fewest failures."""
    places = sorted(set(places), key=lambda place: (trials.cost(place), place))
    passing = next(filter(trials.passes, places), None)
    if passing:
        return passing
    ranks = {}
    for place in places:
        worst: dict[BoundRule, float] = {}
        for row in trials.failing(place, trials.rows):
            worst[row[0]] = max(worst.get(row[0], 0), trials.shortfall(row, place))
        figures = [shortfall for shortfall in worst.values() if shortfall < math.inf]
        too_small = sum(condition(place) > 0 for condition in trials.least_sizes)
        ranks[place] = too_small, len(worst) - len(figures), sum(figures), len(worst)
    too_small, unjudged, least, _ = min(ranks.values())
    alike = [place for place in places if ranks[place][:3] <= (too_small, unjudged, _ALIKE * least)]
    return min(alike, key=lambda place: ranks[place][3])


def _breaks(trials: Trials, place: Place, index: int) -> list[int]:
    """The first step past each break of one dimension, with the others as they are."""
    dimension = trials.dimensions[index]
    reach = dimension_in(trials.design(place).project, dimension).reach
    return [dimension.steps_down_to(x) + 1 for x in reach.breaks if x < dimension.most]


def _soils(trials: Trials, place: Place) -> Place:
    """For each dimension, the number of breaks that it has passed."""
    return tuple(sum(n <= count for n in _breaks(trials, place, index)) for index, count in enumerate(place))


def _in_other_soils(trials: Trials, best: Place) -> Iterator[Place]:
    """The best design with one dimension moved to the start of each of its stretches, if that could be cheaper."""
    to_beat = trials.cost(best) if trials.passes(best) else math.inf
    for index, count in enumerate(best):
        breaks = _breaks(trials, best, index)
        edges = [trials.low[index], *(n for n in breaks if n > trials.low[index]), trials.high[index] + 1]
        for first, end in pairwise(edges):
            if not breaks or first <= count < end:
                continue
            # Above the present tip, the deepest step of a soil is the likeliest to pass.
            counts = range(first, end) if first > count else range(end - 1, first - 1, -1)
            start = next(filter(trials.is_buildable, (moved(best, index, n - count) for n in counts)), None)
            least = moved(trials.low, index, first - trials.low[index])
            if start and (not trials.design(least).possible or trials.cost(least) < to_beat):
                yield start


def _on_the_usual_mesh(trials: Trials, best: Place) -> Place:
    """The coarse mesh's error at the answer is taken off, and the answer is found again, until it stays put."""
    passing = None
    for _ in range(_MOST_CORRECTIONS):
        trials.correct_at(best)
        if trials.passes(best):
            passing = best
        descent = Descent(trials, best)
        descent.run(trials.rows, radius=0.1)
        found = _repaired(trials, _best_of(trials, descent.visited))
        if not trials.passes(found) or (
            passing and trials.cost(found) * _WORTH_A_SOLVE > trials.cost(passing)
        ):
            break
        best = found
    best = passing or best
    trials.correct_at(best)
    return best


def _trimmed(trials: Trials, best: Place) -> Place:
    """Until no dimension can be a step smaller, and save anything by it."""
    while True:
        before = best
        for index in range(len(best)):
            while (smaller := moved(best, index, -1)) and _is_as_good(trials, smaller, best):
                best = smaller
        if best == before:
            return best


def _is_as_good(trials: Trials, place: Place, best: Place) -> bool:
    return trials.is_buildable(place) and trials.cost(place) <= trials.cost(best) and trials.passes(place)


def _proven(trials: Trials, best: Place) -> Cheapest:
    """If there are few enough cheaper designs, every one is tried."""
    passes = trials.passes(best)
    axes = [range(low, high + 1) for low, high in zip(trials.low, trials.high, strict=True)]
    if math.prod(map(len, axes)) > _MOST_DESIGNS:
        return Cheapest(best, passes, proven=False)
    to_beat = trials.cost(best) * (1 - 1e-9) if passes else math.inf
    cheaper = []
    for place in product(*axes):
        step()
        if (
            trials.is_buildable(place)
            and trials.cost(place) < to_beat
            and trials.holds(place, trials.hand_rows)
        ):
            cheaper.append(place)
    if trials.solved_rows and _count_shapes(trials, cheaper) > (
        _MOST_SLOW_SOLVES if trials.is_rough else _MOST_SOLVES
    ):
        return Cheapest(best, passes, proven=False)
    for place in sorted(cheaper, key=trials.cost):
        design = trials.design(place)
        if trials.passes(place) and design.holds(design.required):
            return Cheapest(place, True, proven=not trials.is_rough)
    return Cheapest(best, passes, proven=not trials.is_rough)


def _count_shapes(trials: Trials, places: list[Place]) -> int:
    """Designs that differ only in what does not change the flow share a solve."""
    guide = guide_of(trials.project.structure)
    indices = [
        index for index, dimension in enumerate(trials.dimensions) if guide.reshapes_flow(dimension.name)
    ]
    return len({tuple(place[index] for index in indices) for place in places})
