"""The designs from which a search of several dimensions starts."""

import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import pairwise

from .dimension import dimension_in
from .trials import Place, Trials, moved


def at_shares(trials: Trials, shares: Sequence[float]) -> Place | None:
    """The first design that can be built with every dimension at one of these shares of its range.

    If it must, one dimension takes another share than the rest.
    """

    def at(share: float) -> Place:
        return tuple(
            low + round(share * (high - low)) for low, high in zip(trials.low, trials.high, strict=True)
        )

    for share in shares:
        place = at(share)
        candidates = [place]
        for twelfths in range(13):
            for index, count in enumerate(at(twelfths / 12)):
                candidates.append(moved(place, index, count - place[index]))
        for candidate in candidates:
            if trials.is_buildable(candidate):
                return candidate
    return None


def alone(trials: Trials, index: int, cost: float) -> Place | None:
    """The most of one dimension, with the least of the others, that is cheaper than a cost."""

    def is_too_costly(place: Place) -> bool:
        return trials.design(place).possible and trials.cost(place) >= cost

    places = [moved(trials.low, index, n) for n in range(trials.high[index] - trials.low[index] + 1)]
    cheaper = places[: bisect_left(places, True, key=is_too_costly)]
    return next(filter(trials.is_buildable, reversed(cheaper)), None)


def _breaks(trials: Trials, place: Place, index: int) -> list[int]:
    """The first step past each break of one dimension, with the others as they are."""
    dimension = trials.dimensions[index]
    reach = dimension_in(trials.design(place).project, dimension).reach
    return [dimension.steps_down_to(x) + 1 for x in reach.breaks if x < dimension.most]


def soils(trials: Trials, place: Place) -> Place:
    """For each dimension, the number of breaks that it has passed."""
    return tuple(sum(n <= count for n in _breaks(trials, place, index)) for index, count in enumerate(place))


def in_other_soils(trials: Trials, best: Place) -> Iterator[Place]:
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
