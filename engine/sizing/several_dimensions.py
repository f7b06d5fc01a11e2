"""Sizing several dimensions together, and saying what holds each one at its size."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from ..checking.design import Design, with_input
from ..checking.rule_set import BoundRule
from ..errors import InputError, Problem
from ..progress import tracked
from ..project.project import Project
from ..structures.registry import guide_of
from .along import Along
from .cheapest import cheapest
from .dimension import Dimension, dimension_in
from .one_dimension import bound_at, explain
from .region_chart import region_chart
from .results import JointSizing, Sizing
from .trials import Place, Trials, moved


def size_together(
    project: Project, rules: tuple[BoundRule, ...], dimensions: list[Dimension], is_slow: bool
) -> tuple[dict[str, Sizing], JointSizing]:
    for dimension in dimensions:
        if dimension.reach.greatest:
            message = "is sized to the greatest value that is safe, so it must be the only auto. Specify the others."
            raise InputError([Problem(dimension.key, message)])
    trials = Trials(project, rules, dimensions, is_slow)
    place, passes, proven = cheapest(trials)
    joint = JointSizing(
        {dimension.name: value for dimension, value in zip(dimensions, trials.values(place), strict=True)},
        trials.cost(place),
        tuple(trials.materials(place)),
        trials.priced,
        passes,
        proven,
    )
    if not joint.is_many:
        joint = replace(joint, charts=partial(region_chart, trials, place))
    sizing = {}
    for index in tracked(range(len(dimensions)), "Varying each in turn"):
        sizing[dimensions[index].name] = _explained(trials, place, index, joint.is_many or trials.is_rough)
    return sizing, joint


def _explained(trials: Trials, place: Place, index: int, briefly: bool) -> Sizing:
    """With the others held. `briefly`, it is only from the rules that fail with it a step smaller."""
    values = trials.values(place)
    adopted, auto = values[index], trials.dimensions[index]

    def design_at(x: float) -> Design:
        count = auto.steps_up_to(x)
        if auto.at(count) == x:
            return trials.design(moved(place, index, count - place[index]))
        return trials.with_values([*values[:index], x, *values[index + 1 :]])

    dimension = dimension_in(with_input(trials.design(place).project, auto.key, auto.value), auto)
    dimension = replace(dimension, least=min(dimension.least, adopted), most=max(dimension.most, adopted))
    failing = sorted(trials.failing(place, trials.rows), key=lambda row: -trials.shortfall(row, place))
    if briefly:
        sizing = _from_a_step_smaller(trials, place, index, dimension, design_at)
    else:
        line = Along(dimension, design_at)
        line.include(adopted)
        moving = [rule for rule in line.design(adopted).chosen if line.moves(rule)]
        moving += [r for r in _limiting(trials, place, index) if r not in moving]
        sizing = explain(line, [rule for rule in moving if line.excess(rule, adopted) <= 0], adopted)
    sizing = replace(sizing, adopted=adopted)
    blocking = [rule.id for rule, _ in trials.affected(place, index, failing)]
    if not blocking:
        return sizing
    return replace(
        sizing,
        required=None,
        proposed=None,
        best=adopted,
        governed_by=blocking[0],
        by_rule=sizing.by_rule | dict.fromkeys(blocking),
        searched=(dimension.least, dimension.most),
        at_bound=bound_at(dimension, adopted, None),
        note="",
    )


def _limiting(trials: Trials, place: Place, index: int) -> list[BoundRule]:
    """The rules that hold, but would fail with one dimension a step smaller. No solve is made if a hand rule does."""
    smaller = moved(place, index, -1)
    if smaller[index] < trials.low[index] or not trials.design(smaller).possible:
        return []
    for rows in (trials.hand_rows, trials.solved_rows):
        already = {rule for rule, _ in trials.failing(place, rows)}
        rules = [rule for rule, _ in trials.failing(smaller, rows) if rule not in already]
        if rules:
            return list(dict.fromkeys(rules))
    return []


def _from_a_step_smaller(
    trials: Trials, place: Place, index: int, dimension: Dimension, design_at: Callable[[float], Design]
) -> Sizing:
    """The rules that are the dimension's own purpose are also followed down to their limits."""
    adopted = dimension.at(place[index])
    smaller = max(dimension.at(place[index] - 1), dimension.least)
    searched = dimension.least, dimension.most
    bound = bound_at(dimension, adopted, None)
    unlimited = Sizing(
        adopted, adopted, proposed=adopted, searched=searched, kind=dimension.kind, at_bound=bound
    )
    if smaller == adopted:
        return unlimited
    rules, points = _limiting(trials, place, index), [smaller, adopted]
    modes = set(guide_of(trials.project.structure).remedy_for(dimension.name) or ())
    least = moved(place, index, dimension.steps_up_to(dimension.least) - place[index])
    own = [row for row in trials.solved_rows if modes.intersection(row[0].rule.mode)]
    if own and trials.design(least).possible and not trials.failing(place, own):
        rules += [rule for rule, _ in trials.failing(least, own) if not rule.is_equilibrium]
        points = [dimension.least, adopted]
    if not rules:
        return unlimited
    others = [rule.id for rule in rules if modes.isdisjoint(rule.rule.mode)]
    line = Along(dimension, design_at, trials.is_rough, points=points)
    line.confirm(adopted)
    sizing = replace(explain(line, list(dict.fromkeys(rules)), adopted), searched=searched, charts=list)
    # Every part helps the stability a little, so the rule that the part is there for is the one to name.
    for rule in _limiting(trials, place, index):
        if modes.intersection(rule.rule.mode) and not rule.is_equilibrium:
            return replace(sizing, governed_by=rule.id) if sizing.governed_by in others else sizing
    return sizing
