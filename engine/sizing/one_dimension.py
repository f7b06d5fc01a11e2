"""Sizing one dimension, and saying what each rule needs of it."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from ..checking.rule_set import BoundRule
from ..formulas.defaults import default
from ..geometry import CLOSE
from ..structures.registry import guide_of
from .along import Along
from .dimension import Dimension
from .line import Range
from .results import Bound, Sizing
from .utilisation_chart import utilisation_chart

_KEYED = "The tip is taken {:g} m past a strong contrast in k, which is seepcheck's default key."


def size(line: Along, brief: bool = False) -> Sizing:
    """With `brief`, the size is the same, but only the rules that could govern it are followed."""
    first = line.design(line.points[0])
    followed = first.chosen
    if brief and not line.dimension.reach.greatest:
        followed = _likely_to_govern(line)
    is_a_slow_remedy = line.is_rough and not line.dimension.is_auto
    line.survey(followed, "Trying its range", stop_early=brief or is_a_slow_remedy)
    sizing = _for_rules(line, followed, first.required)
    others = set(guide_of(first.project.structure).left_to_others(line.dimension.name))
    if not others:
        return sizing
    own = [rule for rule in first.required if others.isdisjoint(rule.rule.mode)]
    if sizing.proposed is not None and sizing.governed_by in (None, *(rule.id for rule in own)):
        return sizing
    return _for_its_own_rules(line, sizing, followed, own)


def _likely_to_govern(line: Along) -> list[BoundRule]:
    """The rules that the dimension is there for, and that fail at its least value."""
    least = line.sample(line.points[0])
    modes = set(guide_of(least.project.structure).remedy_for(line.dimension.name) or ())
    own = [rule for rule in least.chosen if not modes or modes.intersection(rule.rule.mode)]
    return [rule for rule in own if not least.holds([rule])]


def _for_its_own_rules(
    line: Along, for_all: Sizing, followed: list[BoundRule], own: list[BoundRule]
) -> Sizing:
    """A part is not grown far beyond its own needs to cure what another part is there for."""
    modest = _for_rules(line, [rule for rule in followed if rule in own], own)
    if modest.proposed is None or not modest.governed_by:
        return for_all
    allowed = modest.proposed + default("own_allowance") + CLOSE
    if for_all.proposed is not None and for_all.proposed <= allowed:
        return for_all
    design = line.design(modest.proposed)
    left = [rule.id for rule in design.chosen if rule not in own and not design.holds([rule])]
    if not left:
        return modest
    return replace(modest, note=f"It is not sized for {' or '.join(left)}, which another part cures better.")


def _for_rules(line: Along, followed: Sequence[BoundRule], required: Sequence[BoundRule]) -> Sizing:
    """By the rules that are followed, and then by any other required rule that fails at their answer."""
    followed = list(followed)
    while True:
        moving = [rule for rule in followed if line.moves(rule)]
        proposed = line.first_passing(moving)
        if proposed is None and line.look_closer(moving):
            continue
        if proposed is None:
            return explain(line, moving, None)
        failing = [
            rule for rule in required if rule not in moving and not line.design(proposed).holds([rule])
        ]
        if failing:
            line.resume()
            line.include(proposed)
        missed = [rule for rule in failing if line.moves(rule)]
        if not missed:
            return explain(line, moving, proposed)
        followed += [rule for rule in missed if rule not in followed]


def explain(line: Along, moving: Sequence[BoundRule], proposed: float | None) -> Sizing:
    """`moving` are the rules that depend on the dimension, and `proposed` the step at which they all hold."""
    dimension = line.dimension
    ranges = line.usable(line.feasible(moving))
    required = None if proposed is None else _limit_near(ranges, proposed, dimension)
    by_rule = {rule.id: _needed(line, rule, proposed) for rule in moving}
    if proposed is None:
        chosen = line.closest(moving)
        worst = max(moving, key=lambda rule: round(line.excess(rule, chosen), 4), default=None)
        governing = worst.id if worst else None
    else:
        chosen = proposed
        governing = _governing(line, by_rule, required)
    adopted = chosen if dimension.is_auto else dimension.value
    beyond = _failing_beyond(line, ranges, required)
    return Sizing(
        adopted,
        required,
        governing,
        by_rule,
        stated=not dimension.is_auto,
        proposed=proposed,
        best=chosen if proposed is None else None,
        greatest=dimension.reach.greatest,
        searched=line.whole if proposed is None or not governing else (line.points[0], line.points[-1]),
        fails_beyond=beyond,
        too_much=_too_much(line, moving, beyond, proposed),
        note=_why_rounded_further(line, required, proposed) if governing else "",
        kind=dimension.kind,
        charts=partial(utilisation_chart, line, moving, adopted, required),
        at_bound=bound_at(dimension, chosen, governing if proposed is not None else None),
    )


def bound_at(dimension: Dimension, value: float, governing: str | None) -> Bound | None:
    """A value that a rule needs is not called a bound, even if it is the least allowed."""
    if math.isclose(value, dimension.most):
        return Bound("greatest", dimension.most_from)
    if math.isclose(value, dimension.least) and not governing:
        return Bound("least", dimension.least_from)
    return None


def _limit_near(ranges: Sequence[Range], proposed: float, dimension: Dimension) -> float:
    """The end of the range that holds the proposed value, from which that was rounded."""
    for low, high in ranges:
        if low - 1e-4 * dimension.step <= proposed <= high + 1e-4 * dimension.step:
            return high if dimension.reach.greatest else low
    return proposed


def _needed(line: Along, rule: BoundRule, proposed: float | None) -> float | None:
    """Near the proposed value, or else where the rule first holds."""
    dimension = line.dimension
    ranges = line.usable(line.holding(rule))
    if not ranges:
        return proposed
    if proposed is not None:
        needed = _limit_near(ranges, proposed, dimension)
    else:
        needed = ranges[0][1] if dimension.reach.greatest else ranges[0][0]
    # A hand rule costs nothing to follow below the practical minimum.
    lowest = dimension.reach.low
    holds_at_least = needed == dimension.least > lowest and not dimension.reach.greatest
    if holds_at_least and not line.needs_solver(rule) and 0 < line.excess(rule, lowest) < math.inf:
        return line.limit_between(rule, lowest, needed)
    return needed


def _governing(line: Along, by_rule: dict[str, float | None], required: float | None) -> str | None:
    if required is None or required == line.points[-1 if line.dimension.reach.greatest else 0]:
        return None
    for name, needed in by_rule.items():
        if needed is not None and math.isclose(needed, required, rel_tol=1e-6):
            return name
    return None


def _failing_beyond(line: Along, ranges: Sequence[Range], required: float | None) -> tuple[Range, ...]:
    if required is None or line.dimension.reach.greatest:
        return ()
    starts = [high for _, high in ranges]
    ends = [*(low for low, _ in ranges[1:]), line.points[-1]]
    return tuple((start, end) for start, end in zip(starts, ends, strict=False) if required <= start < end)


def _too_much(
    line: Along, moving: Sequence[BoundRule], beyond: Sequence[Range], proposed: float | None
) -> tuple[float, tuple[str, ...]] | None:
    if not beyond or not proposed or beyond[0][0] >= max(1.5 * proposed, proposed + 1):
        return None
    edge = beyond[0][0]
    ending = [rule.id for rule in moving if any(math.isclose(top, edge) for _, top in line.holding(rule))]
    return edge, tuple(ending)


def _why_rounded_further(line: Along, required: float | None, proposed: float | None) -> str:
    if required is None or proposed is None:
        return ""
    if not line.is_keyed(proposed - line.dimension.step):
        return _KEYED.format(default("key_depth"))
    low, high = sorted((required, proposed))
    if high - low > 2 * line.dimension.step and any(low < x < high for x in line.confirmed):
        return "Between the two, a check is within the solver's numerical error of its limit."
    return ""
