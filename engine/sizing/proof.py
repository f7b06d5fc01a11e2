"""Proving that a design is the cheapest, by trying every cheaper one."""

import math
from itertools import product
from typing import NamedTuple

from ..progress import step
from ..structures.registry import guide_of
from .trials import Place, Trials

# How much is spent on it. These are counts and not times, so that results repeat.
_MOST_DESIGNS = 2000
_MOST_SOLVES, _MOST_SLOW_SOLVES = 100, 10


class Cheapest(NamedTuple):
    place: Place
    passes: bool
    proven: bool


def proven(trials: Trials, best: Place) -> Cheapest:
    """The best design, or a cheaper one that passes. Nothing is tried if there are too many."""
    passes = trials.passes(best)
    axes = [range(low, high + 1) for low, high in zip(trials.low, trials.high, strict=True)]
    if math.prod(map(len, axes)) > _MOST_DESIGNS:
        return Cheapest(best, passes, proven=False)
    to_beat = trials.cost(best) * (1 - 1e-9) if passes else math.inf
    cheaper = []
    for place in product(*axes):
        step()
        is_cheaper = trials.is_buildable(place) and trials.cost(place) < to_beat
        if is_cheaper and trials.holds(place, trials.hand_rows):
            cheaper.append(place)
    most_solves = _MOST_SLOW_SOLVES if trials.is_rough else _MOST_SOLVES
    if trials.solved_rows and _count_shapes(trials, cheaper) > most_solves:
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
