"""Whether the figures that a report records are those that its inputs give today."""

from ..assessment import Assessment
from ..checking.check import Check
from ..report.json_result import Json, as_dict
from .differences import Difference, Facts, Figure, differences, outcome_facts, quantity_facts

_SAME_RELEASE = 1e-5
_BETWEEN_RELEASES = 1e-4
"""The solver's least error: within it, another release has corrected nothing."""


def _facts(result: Json) -> Facts:
    modes = {f"{name}, failure mode": mode["status"] for name, mode in result.get("modes", {}).items()}
    return outcome_facts(result) | modes | quantity_facts(result)


def _todays(result: Assessment) -> Facts:
    """The facts of a result, with the numerical error of each check, which the JSON does not hold."""
    facts = _facts(as_dict(result))
    for case in result.cases.values():
        for check in case.applied:
            for field, error in _errors(check).items():
                name = f"{case.name}, {check.rule.id}, {field}"
                fact = facts.get(name)
                if isinstance(fact, Figure):
                    facts[name] = fact._replace(error=error)
    return facts


def _errors(check: Check) -> dict[str, float]:
    """The errors of a check's value, limit and utilisation. An error as large as its figure counts as none."""
    if not check.value or not check.limit:
        return {}
    errors: dict[str, float] = {}
    relative_error = 0.0
    for field, quantity in (("value", check.value), ("limit", check.limit)):
        errors[field] = quantity.error if quantity.error < abs(quantity.value) else 0
        if quantity.value:
            relative_error += errors[field] / abs(quantity.value)
    errors["utilisation"] = relative_error * (check.utilisation or 0)
    return errors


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
    old = {name: fact for name, fact in old.items() if name in kept}
    new = {name: fact for name, fact in new.items() if name in kept}
    return differences(old, new, _BETWEEN_RELEASES)


def to_the_digit(recorded: Json, result: Assessment) -> bool:
    """Whether they are too close for any page to differ. Other numerical libraries agree only within the error."""
    return not differences(_exact_figures(recorded), _exact_figures(as_dict(result)))


def _exact_figures(result: Json) -> Facts:
    """The figures of a result, with no allowance for their error."""
    return {name: fact._replace(error=0) for name, fact in _facts(result).items() if isinstance(fact, Figure)}
