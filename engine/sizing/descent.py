"""From one design to the cheapest near it that passes, by sequential linear programming with a filter."""

import math
from collections.abc import Collection, Sequence
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from ..checking.rule_set import BoundRule
from .trials import Condition, Place, Row, Trials

if TYPE_CHECKING:
    from .linear_model import LinearModel, Move

_MOST_MOVES = 40
_MODELS_KEPT = 2
_WATCHED = -0.5
"""A check with more than this share of its capacity to spare is left out of the linear model."""
_PENALTY, _LAST_PENALTY = 30, 1e4
"""The price of a shortfall, as a multiple of the cost. The higher is paid only to meet another condition in full."""
_WORTH_A_MOVE = 2e-3
"""The least saving, as a share of the cost, for which the search goes on."""
_SLIGHT_GAIN = 0.02
"""A smaller share of the shortfall than this is not worth more material, unless it meets a condition in full."""
_SURPRISE = 0.15
"""A move is too long if it ends with this much more shortfall than it started with, or than was foreseen."""
_SHORT_MOVE = 0.12
"""After a move of less than this share of each size, the slopes are used again."""
_HOPELESS = 1.1
"""A search is given up if its linear model costs this many times the best design so far."""


class Standing(NamedTuple):
    unjudged: int
    """The number of conditions that have no figure."""
    unmet: int
    shortfall: float
    cost: float

    def improves_on(self, other: "Standing") -> bool:
        """A design in which a check has lost its figure is never an improvement."""
        if self.unjudged != other.unjudged:
            return self.unjudged < other.unjudged
        is_closer = self.unmet < other.unmet or self.shortfall < (1 - _SLIGHT_GAIN) * other.shortfall
        return is_closer or self.cost < (1 - _WORTH_A_MOVE / 2) * other.cost


class Descent:
    """At each design, the checks that are near their limits are replaced by straight lines.

    The cheapest design that meets those lines is then checked. The search moves there if it improves on each
    earlier design, by being either cheaper or closer to passing. Otherwise it tries a shorter move.
    """

    def __init__(
        self, trials: Trials, start: Place, to_beat: float = math.inf, held: Collection[int] = ()
    ) -> None:
        """The dimensions whose indices are `held` stay as they are."""
        self.trials, self.place, self._to_beat, self._held = trials, start, to_beat, held
        self.visited: list[Place] = [start]
        self.given_up = False
        self._conditions: list[Condition] = [*trials.least_sizes, *trials.within_soils(start)]
        self._watched: set[Row] = set()
        self._radii = [1.0] * len(start)
        """How far each dimension may move, as a share of its size."""
        self._models: list[LinearModel] = []

    def run(self, rows: Sequence[Row], radius: float = 1, while_failing: bool = False) -> None:
        """Until no move is worth making for these checks.

        The first move may change each dimension by `radius` times its own size. Unless `while_failing`, the
        search ends as soon as it stops coming closer to passing.
        """
        self._radii = [radius] * len(self.place)
        self._watch(rows, self.place)
        earlier, foreseen = [self._standing(self.place)], math.inf
        model = self._new_model()
        for _ in range(_MOST_MOVES):
            move = self._worthwhile_move(model)
            if move is None and not model.is_fresh and model.unmet:
                model = self._new_model()
                continue
            if move is None:
                return
            if move.cost > _HOPELESS * self._to_beat:
                self.given_up = True
                return
            target = tuple(count + step for count, step in zip(self.place, move.steps, strict=True))
            lengths = [abs(step) / size for step, size in zip(move.steps, self._sizes(), strict=True)]
            has_learnt = self.trials.is_buildable(target) and self._watch(rows, target)
            if self._accepts(target, move, earlier):
                self.place = target
                self._lengthen(lengths)
                if move.shortfall > max((1 - _SLIGHT_GAIN) * foreseen, _SLIGHT_GAIN) and not while_failing:
                    return
                foreseen = move.shortfall or math.inf
                is_short = max(lengths) <= _SHORT_MOVE and not has_learnt
                model = model.moved_to(target) if is_short else self._new_model()
            elif has_learnt or not model.is_fresh:
                model = self._new_model()
            elif max(map(abs, move.steps)) == 1:
                return
            else:
                self._shorten(lengths)

    def _lengthen(self, lengths: Sequence[float]) -> None:
        self._radii = [
            min(max(radius, 2 * length), 1) for radius, length in zip(self._radii, lengths, strict=True)
        ]

    def _shorten(self, lengths: Sequence[float]) -> None:
        """The dimensions that moved furthest are taken to have spoilt the move."""
        for index, length in enumerate(lengths):
            if length >= max(lengths) / 2:
                self._radii[index] = min(self._radii[index], length) / 2

    def _new_model(self) -> "LinearModel":
        from .linear_model import LinearModel

        strides = [0 if n in self._held else max(limit // 8, 1) for n, limit in enumerate(self._limits())]
        model = LinearModel(self.trials, self.place, self._conditions, strides)
        for earlier in self._models[-_MODELS_KEPT:]:
            model.learn_from(earlier)
        self._models.append(model)
        return model

    def _sizes(self) -> list[int]:
        """A dimension that is nearly nil counts as a quarter of its range."""
        ranges = zip(self.trials.low, self.place, self.trials.high, strict=True)
        return [max(count, (high - low) // 4, 1) for low, count, high in ranges]

    def _limits(self) -> list[int]:
        return [max(round(radius * size), 1) for radius, size in zip(self._radii, self._sizes(), strict=True)]

    def _watch(self, rows: Sequence[Row], place: Place) -> bool:
        """Follow each rule's worst load case, if it is near its limit. It is True if that adds any."""
        worst: dict[BoundRule, Row] = {}
        wanted = []
        for row in rows:
            shortfall = self.trials.shortfall(row, place)
            if shortfall == math.inf:
                wanted.append(row)
            elif row[0] not in worst or shortfall > self.trials.shortfall(worst[row[0]], place):
                worst[row[0]] = row
        wanted += [row for row in worst.values() if self.trials.shortfall(row, place) > _WATCHED]
        added = [row for row in wanted if row not in self._watched]
        self._watched.update(added)
        self._conditions += [partial(self.trials.shortfall, row) for row in added]
        return bool(added)

    def _worthwhile_move(self, model: "LinearModel") -> "Move | None":
        move = model.best_move(self._limits(), _PENALTY)
        if move.unmet:
            strict = model.best_move(self._limits(), _LAST_PENALTY)
            if strict.unmet < move.unmet:
                move = strict
        saves = move.cost < (1 - _WORTH_A_MOVE) * model.cost and move.unmet <= model.unmet
        gains = move.shortfall < (1 - _SLIGHT_GAIN) * model.shortfall or move.unmet < model.unmet
        return move if any(move.steps) and (saves or gains) else None

    def _accepts(self, target: Place, move: "Move", earlier: list[Standing]) -> bool:
        """A design that is accepted joins the earlier ones."""
        if not self.trials.is_buildable(target):
            return False
        self.visited.append(target)
        standing, here = self._standing(target), self._standing(self.place)
        is_foreseen = standing.shortfall <= max(here.shortfall, move.shortfall) + _SURPRISE
        if not (is_foreseen or standing.unjudged < here.unjudged):
            return False
        # A check that was foreseen to hold, and only just fails, is met by the next move.
        is_a_near_miss = standing.shortfall - move.shortfall < _SLIGHT_GAIN and standing not in earlier
        if not all(standing.improves_on(other) for other in earlier) and not (is_a_near_miss and here.unmet):
            return False
        earlier.append(standing)
        return True

    def _standing(self, place: Place) -> Standing:
        values = [condition(place) for condition in self._conditions]
        unmet = [value for value in values if 0 < value < math.inf]
        return Standing(values.count(math.inf), len(unmet), sum(unmet), self.trials.cost(place))
