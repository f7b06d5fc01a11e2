"""What each specified cutoff, plug, filter or drain of a failing design would need to be."""

from dataclasses import replace

from ..checking.check import Check
from ..checking.design import Design
from ..checking.rule_set import BoundRule
from ..parsing.keys import Input
from ..progress import tracked
from ..project.sizable import dimensions, given_against
from ..structures.registry import guide_of
from .along import Along
from .dimension import dimension_of
from .one_dimension import size
from .remedies import follower, line_of_remedy, outcome, rank, resized
from .results import Sizing


def advice(design: Design, sized: dict[str, Sizing]) -> dict[str, Sizing]:
    """The best remedy comes first. A change to what the structure is built for is not a remedy, and comes last."""
    guide = guide_of(design.project.structure)
    failed = [check for check in design.all_checks if check.status == "fail" and not check.advisory]
    wanted = []
    for name, item in dimensions(design.project).items():
        modes = guide.remedy_for(name)
        if name in sized or modes is None:
            continue
        if not modes or any(check.mode in modes or not check.mode for check in failed):
            wanted.append(item)
    found = {}
    for item in tracked(wanted, "Looking for remedies", design.verdict):
        if sizing := _needs(design, item, failed):
            found[item.name] = sizing
    order = sorted(found, key=lambda name: (name in guide.PURPOSE, rank(found[name].outcome)))
    return {name: found[name] for name in order}


def _needs(design: Design, item: Input, failed: list[Check]) -> Sizing | None:
    """None if it has no effect on any failure."""
    project = design.project
    if stale := given_against(project, item.name):
        note = f"It cannot be sized, because a given value does not change with it: {', '.join(stale)}."
        return Sizing(float(item.value), stated=True, note=note)
    line = line_of_remedy(design, dimension_of(project, item))
    if not line.points:
        return None
    failing = list(dict.fromkeys(check.rule for check in failed))
    line.survey(failing, "Trying its range", stop_early=line.is_rough)
    if line.is_rough and not any(line.may_hold(rule) for rule in failing):
        return _out_of_reach(line, failing)
    if not any(map(line.moves, failing)):
        return None
    sizing = size(line)
    if sizing.best is not None:
        left = [
            rule.id
            for rule in design.required
            if rule.id in sizing.by_rule and line.excess(rule, sizing.best) > 0
        ]
        return replace(sizing, leaves=tuple(left) or design.failing)
    assert sizing.proposed is not None
    corrected = Design(resized(project, item.name, sizing.proposed), design.rules)
    if set(design.failing) <= set(corrected.failing):
        return _of_no_use(replace(sizing, searched=line.whole), design)
    follows = follower(project, item.name, sizing.proposed)
    return replace(
        sizing,
        leaves=corrected.failing,
        unchecked=corrected.unchecked,
        outcome=outcome(design, corrected),
        note=f"{sizing.note} {follows.note}".strip() if follows else sizing.note,
    )


def _out_of_reach(line: Along, failing: list[BoundRule]) -> Sizing:
    """Where each solve is slow, nothing more is found out about a dimension that cures nothing."""
    best = line.closest(failing)
    return Sizing(
        line.dimension.value,
        governed_by=max(failing, key=lambda rule: line.excess(rule, best)).id,
        by_rule=dict.fromkeys(rule.id for rule in failing if line.moves(rule)),
        stated=True,
        best=best if any(map(line.moves, failing)) else None,
        searched=line.whole,
        leaves=tuple(rule.id for rule in failing),
        kind=line.dimension.kind,
    )


def _of_no_use(sizing: Sizing, design: Design) -> Sizing:
    """The rules that fail do not depend on it."""
    return Sizing(
        sizing.adopted,
        governed_by=design.failing[0],
        stated=True,
        searched=sizing.searched,
        leaves=design.failing,
        kind=sizing.kind,
    )
