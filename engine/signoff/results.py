"""Whether the figures that a report records are those that its inputs give today."""

from ..assessment import Assessment
from ..report.json_result import Json, as_dict
from .differences import Difference, Facts, Figure, differences, outcome_facts, quantity_facts

_SAME_RELEASE = 1e-5
_BETWEEN_RELEASES = 1e-4
"""The solver's least error: within it, another release has corrected nothing."""


def _facts(result: Json) -> Facts:
    modes = {f"{name}, as a way to fail": mode["status"] for name, mode in result.get("modes", {}).items()}
    return outcome_facts(result) | modes | quantity_facts(result)


def _todays(result: Assessment) -> Facts:
    """With the error of each check, which the JSON does not hold."""
    facts = _facts(as_dict(result))
    for case in result.cases.values():
        for check in (check for check in case.applied if check.value and check.limit):
            ends = {"value": check.value, "limit": check.limit}
            errors = {
                field: end.error if end and end.error < abs(end.value) else 0 for field, end in ends.items()
            }
            shares = sum(errors[field] / abs(end.value) for field, end in ends.items() if end and end.value)
            for field, error in (*errors.items(), ("utilisation", shares * (check.utilisation or 0))):
                if isinstance(fact := facts.get(name := f"{case.name}, {check.rule.id}, {field}"), Figure):
                    facts[name] = fact._replace(error=error)
    return facts


def changed_figures(recorded: Json, result: Assessment, same_release: bool) -> list[Difference]:
    old, new = _facts(recorded), _todays(result)
    if same_release:
        return differences(old, new, _SAME_RELEASE)
    # Another release may judge more, and class a rule otherwise. That is news only where something does not hold.
    kept = {name for name, fact in old.items() if isinstance(fact, Figure)} | {"verdict"}
    kept |= {
        name
        for name, fact in new.items()
        if name.endswith(", status")
        and (fact in ("fail", "not_checked") or old.get(name) in ("fail", "not_checked"))
    }
    old, new = ({name: fact for name, fact in facts.items() if name in kept} for facts in (old, new))
    return differences(old, new, _BETWEEN_RELEASES)


def to_the_digit(recorded: Json, result: Assessment) -> bool:
    """Whether they are too close for any page to differ. Other numerical libraries agree only within the error."""
    old, new = (
        {name: fact._replace(error=0) for name, fact in _facts(data).items() if isinstance(fact, Figure)}
        for data in (recorded, as_dict(result))
    )
    return not differences(dict(old), dict(new))
