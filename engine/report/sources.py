"""The report's table of sources: where each applied rule comes from, and how far that was checked."""

from typing import NamedTuple

from ..checking.check import Check
from ..checking.rule_set import BoundRule
from ..checking.rules import SourceStatus
from .wording import Wording

STATUSES: dict[SourceStatus, str] = {
    "original": "Checked against the original.",
    "quoted": "Quoted from another work.",
    "default": "seepcheck's own default.",
    "mechanics": "Basic mechanics.",
    "project": "The limit is an input of the project.",
}


class SourceRow(NamedTuple):
    rules: list[str]
    """The titles of the rules that share this source and status."""
    source: str
    status: str


def source_rows(words: Wording) -> list[SourceRow]:
    """Every rule that applies, in the order of the summary. Rules that would read the same share a row."""
    checks: dict[str, list[Check]] = {}
    for case in words.result.cases.values():
        for check in case.applied:
            checks.setdefault(check.rule.id, []).append(check)
    titles: dict[tuple[str, str], list[str]] = {}
    for bound in words.result.rulebook.rules:
        if bound.id in checks:
            key = _source(bound, words), _status(bound, checks[bound.id])
            titles.setdefault(key, []).append(words.rule(bound.id))
    return [SourceRow(rules, source, status) for (source, status), rules in titles.items()]


def _source(bound: BoundRule, words: Wording) -> str:
    """An office's source is printed exactly as its author wrote it."""
    if not bound.origin.shipped:
        return bound.rule.source
    return words.say(bound.rule.source).rstrip(".") + "."


def _status(bound: BoundRule, checks: list[Check]) -> str:
    rule = bound.rule
    sentences = []
    if rule.source_status:
        sentences.append(STATUSES[rule.source_status])
    if not bound.origin.shipped:
        sentences.append("As given by the rule's author.")
    own_limit_used = not all(check.overridden for check in checks)
    if rule.default_limit and own_limit_used and rule.source_status != "default":
        sentences.append("The limit is seepcheck's default.")
    if any(check.overridden for check in checks):
        sentences.append("The limit was changed: see section 1.")
    # The rule files in a report of an earlier release give no status.
    return " ".join(sentences) or "Not recorded."
