"""Near one design, the cost and each condition as straight lines; and the cheapest whole steps that meet those."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp

from ..seepage.arrays import Floats
from .quiet import quietly
from .trials import Condition, Place, Trials, moved

_TIE_BREAK = 1e-6
"""Of the design's cost, for each step. Where nothing else decides, the smaller size is taken."""
_SCALE = 100
"""It lifts the small figures of the model above the solver's tolerances."""
_MOST_NODES = 2000
_NEAR_ITS_LIMIT = -0.1
_ALIKE = 0.95
"""The cosine between two slopes above which they are taken for those of one smooth curve."""


class Move(NamedTuple):
    steps: Place
    cost: float
    shortfall: float
    """The sum over the conditions that would still not be met."""
    unmet: int
    """Their number."""


class LinearModel:
    def __init__(
        self, trials: Trials, place: Place, conditions: Sequence[Condition], strides: Sequence[int]
    ) -> None:
        """Each slope is from a trial one stride away, and a dimension with no stride is held.

        A condition with no figure here is left out.
        """
        self._trials = trials
        self._conditions = [condition for condition in conditions if math.isfinite(condition(place))]
        self._centre_on(place)
        self._origin, self._found = place, self.values
        self._cuts: list[tuple[float, Floats]] = []
        self.is_fresh = True
        """Whether its slopes were found at this design."""
        self._slopes = np.zeros((len(self._conditions), len(place)))
        self._rates = np.zeros(len(place))
        self._is_free = np.zeros(len(place), dtype=bool)
        for index, stride in enumerate(strides):
            counts = (n for n in (-stride, stride, -1, 1) if trials.is_buildable(moved(place, index, n)))
            count = next(counts, 0) if stride else 0
            if count:
                trial = moved(place, index, count)
                changes = np.array([condition(trial) for condition in self._conditions]) - self.values
                self._slopes[:, index] = np.where(np.isfinite(changes), changes / count, 0)
                self._rates[index] = (trials.cost(trial) - self.cost) / count
                self._is_free[index] = True

    def learn_from(self, earlier: "LinearModel") -> None:
        """Add the lines of an earlier model that lie below this design's figures and have another slope.

        A check is often the worst of several places or states, each with its own line. From one design only one
        of those can be seen, and the search would go back and forth between them.
        """
        for row, condition in enumerate(earlier._conditions):
            if condition not in self._conditions or earlier._found[row] < _NEAR_ITS_LIMIT:
                continue
            slopes, own = earlier._slopes[row], self._slopes[self._conditions.index(condition)]
            here = earlier._found[row] + slopes @ np.subtract(self._place, earlier._origin)
            is_alike = slopes @ own > _ALIKE * np.linalg.norm(slopes) * np.linalg.norm(own)
            if here <= condition(self._place) and not is_alike:
                self._cuts.append((here, slopes))

    def _centre_on(self, place: Place) -> None:
        self._place, self.cost = place, self._trials.cost(place)
        self.values = np.clip([condition(place) for condition in self._conditions], -10, 10)

    def moved_to(self, place: Place) -> "LinearModel":
        """With the same slopes, through the figures of another design."""
        self._centre_on(place)
        self.is_fresh = False
        return self

    @property
    def shortfall(self) -> float:
        return float(np.maximum(self.values, 0).sum())

    @property
    def unmet(self) -> int:
        return int((self.values > 0).sum())

    def best_move(self, limits: Sequence[int], penalty: float) -> Move:
        """Within a limit on the steps of each dimension.

        Each condition has a slack, so that there is an answer even if none passes. The `penalty` is the price of
        a whole unit of slack, as a multiple of the design's cost.
        """
        slopes, values = self._slopes, self.values
        for value, own in self._cuts:
            slopes = np.vstack([slopes, own])
            values = np.append(values, value + own @ np.subtract(self._place, self._origin))
        dimensions, conditions = len(limits), len(values)
        room = np.array(limits, dtype=float) * self._is_free
        lows = np.maximum(np.subtract(self._trials.low, self._place), -room)
        highs = np.minimum(np.subtract(self._trials.high, self._place), room)
        rates = self._rates / (self.cost or 1) + _TIE_BREAK * np.linspace(1, 2, dimensions)
        rows = LinearConstraint(_SCALE * np.hstack([slopes, -np.eye(conditions)]), ub=-_SCALE * values)
        with quietly():
            found = milp(
                _SCALE * np.append(rates, np.full(conditions, penalty)),
                constraints=rows if conditions else None,
                integrality=np.append(np.ones(dimensions), np.zeros(conditions)),
                bounds=Bounds(
                    np.append(lows, np.zeros(conditions)), np.append(highs, np.full(conditions, np.inf))
                ),
                options={"presolve": False, "mip_rel_gap": 1e-6, "node_limit": _MOST_NODES},
            )
        steps = np.zeros(dimensions) if found.x is None else np.round(found.x[:dimensions])
        left = values + slopes @ steps
        left = left[left > 1e-7]
        return Move(
            tuple(map(int, steps)), float(self.cost + self._rates @ steps), float(left.sum()), len(left)
        )
