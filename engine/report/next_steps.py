"""What the engineer should do about a result: the failures to correct, and the inputs to add."""

from ..assessment import Assessment
from ..checking.check import Check
from . import sizes, summary
from .amounts import Amounts

_AUTO_BLOCK = "concrete"
"""The one block of inputs that `auto` can stand for as a whole."""
_MOST_LISTED = 3
"""If more keys of that block are missing than this, the block is named in their place."""


def next_steps(result: Assessment, amounts: Amounts) -> list[str]:
    """Each as a sentence or two. No missing input is named twice."""
    unchecked = []
    for case in result.cases.values():
        unchecked += [check for check in case.applied if check.status == "not_checked"]
    steps = _failures(result, amounts)
    for name, sizing in result.sizing.items():
        if sizing.stated:
            steps.append(f"{name}: {sizes.sizing_text(sizing, amounts)}")
    steps += _why_unchecked(unchecked, amounts)
    steps += _other_requests(unchecked, amounts)
    steps += _keys_of_the_structure(unchecked)
    return steps


def _failures(result: Assessment, amounts: Amounts) -> list[str]:
    """Rules that share a remedy are listed together."""
    rules_by_advice: dict[str, list[str]] = {}
    for _, check in summary.worst_rows(result):
        if check.status == "fail" and not check.advisory:
            advice = f"{check.reason} {check.rule.rule.remedy or ''}".strip()
            rules_by_advice.setdefault(advice, []).append(check.rule.id)
    lines = []
    for advice, rules in rules_by_advice.items():
        verb = "fails" if len(rules) == 1 else "fail"
        lines.append(f"{' and '.join(rules)} {verb}. {amounts.say(advice)}".strip())
    return lines


def _keys_of_the_structure(unchecked: list[Check]) -> list[str]:
    keys: list[str] = []
    for check in unchecked:
        for cause in check.causes:
            if cause.kind == "unstated":
                keys += [lack.key for lack in cause.lacks if lack.key not in keys]
    lines = []
    in_the_block = [key for key in keys if key.startswith(f"{_AUTO_BLOCK}.")]
    if len(in_the_block) > _MOST_LISTED:
        keys = [key for key in keys if key not in in_the_block]
        lines.append(
            f"The concrete is not fully described. Add `{_AUTO_BLOCK}: auto` under structure to have it sized, "
            f"or give its {len(in_the_block)} missing keys, which --full lists."
        )
    if keys:
        lines.append(f"Add under structure: {', '.join(keys)}.")
    return lines


def _other_requests(unchecked: list[Check], amounts: Amounts) -> list[str]:
    """Such as a value of a soil."""
    lines = []
    for check in unchecked:
        for cause in check.causes:
            if cause.lacks and cause.kind != "unstated":
                lines.append(amounts.say(cause.text))
    return list(dict.fromkeys(lines))


def _why_unchecked(unchecked: list[Check], amounts: Amounts) -> list[str]:
    """Whatever is said of a check besides the inputs that it lacks."""
    rules_by_reason: dict[str, dict[str, None]] = {}
    for check in unchecked:
        reason = " ".join(cause.text for cause in check.causes if not cause.lacks)
        if reason:
            rules_by_reason.setdefault(reason, {})[check.rule.id] = None
    return [f"{', '.join(rules)}: {amounts.say(reason)}" for reason, rules in rules_by_reason.items()]
