"""What each stated cutoff, plug, filter or drain of a failing design would need to be."""

from dataclasses import replace
from fnmatch import fnmatchcase

from ..checking.design import Design, with_input
from ..checking.rule_set import BoundRule
from ..parsing.keys import Input
from ..progress import tracked
from ..project.sizable import dimensions, given_against, kind_of_size
from ..structures.registry import guide_of
from .governing import MANY_CASES, with_cases, worst_cases
from .scan import Scan, worst_excess
from .single import Sizing, scan_of, size

_GAIN = 0.05
"""Of the logarithm of a utilisation: less than this is no sign that a cure lies between two trials."""


def advice(design: Design, sized: dict[str, Sizing]) -> dict[str, Sizing]:
    project, found = design.project, {}
    failed = [check for check in design.all_checks if check.status == "fail" and not check.advisory]
    failing, parts = list(dict.fromkeys(check.rule for check in failed)), guide_of(project.structure).parts()
    few = with_cases(project, worst_cases(design)) if len(project.cases) > MANY_CASES else project
    wanted = [
        item
        for name, item in dimensions(project).items()
        if name not in sized
        and any(fnmatchcase(name, pattern) for pattern in guide_of(project.structure).REMEDIES)
    ]
    for item in tracked(wanted, "Looking for remedies", design.verdict):
        name, part = item.name, parts.get(item.name)
        if part and not any(check.mode in part.modes or not check.mode for check in failed):
            continue
        if stale := given_against(project, name):
            note = f"It cannot be sized, because a given value does not change with it: {', '.join(stale)}."
            found[name] = Sizing(float(item.value), stated=True, note=note)
            continue
        outer = dimensions(project)[part.within] if part and part.within else None
        if not (scan := scan_of(few, design.rules, item, outer)).points:
            continue
        if scan.rough and (hopeless := no_cure(design, scan, item, failing)):
            found[name] = hopeless
        elif any(map(scan.moves, failing)):
            found[name] = sizing = size(few, scan, item)
            if sizing.proposed is not None:
                mended = scan.design(sizing.proposed).whole
                if few is not project:
                    mended = Design(with_input(project, item.key, sizing.proposed), design.rules)
                found[name] = sizing = replace(sizing, leaves=mended.failing)
            if outer and sizing.proposed is not None:
                grown = outer.value + sizing.proposed - item.value
                found[name] = replace(sizing, note=f"{outer.name} includes it, and becomes {grown:.4g} m.")
    return found


def no_cure(design: Design, scan: Scan, item: Input, failing: list[BoundRule]) -> Sizing | None:
    """Where solves are dear, a few trials across the range come first. If none cures any failure, that is all."""
    low, high = scan.points[0], scan.points[-1]
    middle = min(scan.points, key=lambda x: abs(x - (max(item.value, low) + high) / 2 + (high - low) / 6))
    trials = {x: scan.sample(x) for x in (high, middle, low)}

    def excess(rule: BoundRule, tried: Design) -> float:
        checks = tried.checks(rule)
        return worst_excess(rule, tried, [n for n, c in enumerate(checks) if c.value or c.status == "fail"])

    for rule in failing:
        ends = min(excess(rule, tried) for tried in (design, trials[low], trials[high]))
        if (
            min(excess(rule, tried) for tried in trials.values()) <= _GAIN
            or excess(rule, trials[middle]) < ends - _GAIN
        ):
            return None
    worst = max(failing, key=lambda rule: excess(rule, design))
    return Sizing(
        float(item.value),
        governed_by=worst.id,
        by_rule=dict.fromkeys(rule.id for rule in failing),
        stated=True,
        best=min(trials, key=lambda x: round(excess(worst, trials[x]), 3)),
        searched=(low, high),
        note="It was tried at both ends of that range, and at one value between.",
        kind=kind_of_size(design.project, item.name),
    )
