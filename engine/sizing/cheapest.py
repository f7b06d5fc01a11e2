"""The cheapest design of several dimensions that passes, or else the one that comes closest."""

import math

from ..checking.rule_set import BoundRule
from ..errors import InputError, Problem
from . import starts
from .descent import Descent
from .proof import Cheapest, proven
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


def cheapest(trials: Trials) -> Cheapest:
    """A local search is made from several starts, and the best of their answers is taken."""
    start = starts.at_shares(trials, _FIRST_SHARES)
    if start is None:
        raise _impossible(trials)
    trials.list_rows(start)
    is_many = len(start) > _FEW_DIMENSIONS
    best = _descended(trials, start, None, hand_rules_first=is_many)
    best = _in_every_soil(trials, best, is_many)
    if not is_many:
        best = _from_other_starts(trials, best)
    if not trials.passes(best):
        best = _repaired(trials, _cheapest_as_close(trials, best))
    if trials.is_rough:
        best = _on_the_usual_mesh(trials, best)
    elif trials.passes(best):
        best = _trimmed(trials, best)
    return proven(trials, best)


def _in_every_soil(trials: Trials, best: Place, is_many: bool) -> Place:
    """A wall's checks jump from one soil to the next, so no search can be trusted to cross between them."""
    tried = {starts.soils(trials, best)}
    while True:
        untried = (s for s in starts.in_other_soils(trials, best) if starts.soils(trials, s) not in tried)
        start = next(untried, None)
        if start is None:
            return best
        best = _descended(trials, start, best, hand_rules_first=is_many)
        tried.update((starts.soils(trials, start), starts.soils(trials, best)))


def _from_other_starts(trials: Trials, best: Place) -> Place:
    """Two dimensions that do the same job can each have a cheapest design of their own."""
    if not trials.passes(best) and (start := starts.at_shares(trials, _SECOND_SHARES)):
        best = _descended(trials, start, best)
    if not trials.solved_rows:
        for share in _FREE_SHARES:
            if start := starts.at_shares(trials, (share,)):
                best = _descended(trials, start, best, may_give_up=False)
        best = _descended(trials, best, best)
    for index in range(len(best)):
        start = starts.alone(trials, index, trials.cost(best)) if trials.passes(best) else None
        if start and trials.passes(start):
            best = _descended(trials, start, best)
    return best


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
    """Where a solved check fails by far, the dimensions that affect it are held. The others are sized for the rest."""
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
        saves_little = passing is not None and trials.cost(found) * _WORTH_A_SOLVE > trials.cost(passing)
        if saves_little or not trials.passes(found):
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
            while _is_as_good(trials, moved(best, index, -1), best):
                best = moved(best, index, -1)
        if best == before:
            return best


def _is_as_good(trials: Trials, place: Place, best: Place) -> bool:
    return trials.is_buildable(place) and trials.cost(place) <= trials.cost(best) and trials.passes(place)
