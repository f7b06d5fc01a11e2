"""The sentences of a summary. The terminal and the report's first page share them."""

import math
from collections.abc import Callable, Container
from typing import NamedTuple

from ..assessment import Assessment
from ..checking.check import Check
from ..checking.loading import Rulebook
from ..checking.rule_set import RuleSet
from ..formulas.quantity import Quantity, Status
from ..sizing.margins import FailureLevel
from ..units import LENGTH
from .amounts import Amounts, utilisation
from .sizes import no_size_works
from .wording import small

MODE_STATUSES = {
    "fail": "Fail",
    "not_checked": "Not checked",
    "pass": "Pass",
    "not_judged": "Not assessed",
    "not_applicable": "Not applicable",
}


class Row(NamedTuple):
    case: str
    check: Check


def groups(result: Assessment) -> list[tuple[RuleSet, list[Row]]]:
    """Every check that applies, by rule set and then by case."""
    rows = [Row(case.name, check) for case in result.cases.values() for check in case.applied]
    return [(s, [row for row in rows if row.check.rule.rule_set is s]) for s in result.rule_sets]


def worst(rows: list[Row]) -> list[Row]:
    """Each rule in its worst case, in the order of its set."""
    by_rule: dict[str, list[Row]] = {}
    for row in rows:
        by_rule.setdefault(row.check.rule.id, []).append(row)
    cases = {row.case for row in rows}

    def shown(found: list[Row]) -> Row:
        row = max(found, key=gravity)
        alike = len(found) == len(cases) > 1 and len(set(map(gravity, found))) == 1
        return row._replace(case="all") if alike else row

    return [shown(by_rule[name]) for name in rows[0].check.rule.rule_set.rules if name in by_rule]


def worst_rows(result: Assessment) -> list[Row]:
    """Every rule that applies, in its worst case."""
    found = []
    for _, rows in groups(result):
        if rows:
            found += worst(rows)
    return found


def governing_text(result: Assessment, amounts: Amounts) -> str:
    """Names the required check that is furthest over its limit, or else nearest to it. Empty if there is none."""
    rows = []
    for _, own in groups(result):
        for row in own:
            if not row.check.advisory and row.check.status != "not_checked":
                rows.append(row)
    if not rows:
        return ""
    case, check = max(rows, key=_demand)
    differs = any(row.check.rule is check.rule and _demand(row) != _demand(Row(case, check)) for row in rows)
    cases_with_it = [row.case for row in rows if row.check.rule is check.rule]
    where = f" in the case '{case}'" if differs or len(cases_with_it) < len(result.cases) else ""
    text = f"The governing check is {amounts.rule(check.rule.id)}{where}"
    if check.utilisation is None:
        return f"{text}."
    return f"{text}, with a utilisation of {utilisation(check.utilisation)}."


def _demand(row: Row) -> tuple[bool, float]:
    """A failure with no utilisation has no capacity at all, so it is the worst."""
    fails = row.check.status == "fail"
    if row.check.utilisation is None:
        return fails, math.inf if fails else 0
    return fails, round(row.check.utilisation, 9)


def gravity(row: Row) -> tuple[int, float]:
    check = row.check
    return ["pass", "not_checked", "fail"].index(check.status), round(check.utilisation or check.excess, 9)


def bill(result: Assessment, amounts: Amounts) -> list[str]:
    found = [f"{q.term.label.lower()} {amounts.show(q.value, q.term.kind, 3)}" for q in result.bill.values()]
    return [f"Quantities: {', '.join(found)}"] if found else []


def status(check: Check) -> str:
    if check.advisory:
        return {"pass": "pass (advisory)", "fail": "warning", "not_checked": "not checked (advisory)"}[
            check.status
        ]
    return check.status.replace("_", " ")


def headline(result: Assessment, amounts: Amounts) -> str:
    sentences = tally(result), no_size_works(result, amounts), not_judged(result)
    return " ".join(filter(None, sentences))


def tally(result: Assessment) -> str:
    """How many checks pass, fail or could not be made."""
    required, warned = [], 0
    for case in result.cases.values():
        for check in case.applied:
            if not check.advisory:
                required.append(check.status)
            elif check.status == "fail":
                warned += 1
    text = _tally_of_required(required, result.verdict)
    if warned:
        text += f" {_count(warned, 'advisory check')} gave a warning."
    return text


def _tally_of_required(statuses: list[Status], verdict: str) -> str:
    if not statuses and verdict == "pass":
        return "No water acts in a way that the chosen rules check."
    if not statuses:
        return "No required rule applies to this structure, so nothing has been passed."
    faults = []
    if "fail" in statuses:
        faults.append(f"{statuses.count('fail')} failed")
    if "not_checked" in statuses:
        faults.append(f"{statuses.count('not_checked')} could not be checked")
    if faults:
        return f"{_count(len(statuses), 'required check')}: {' and '.join(faults)}."
    if len(statuses) == 1:
        return "The one required check passes."
    if len(statuses) == 2:
        return "Both required checks pass."
    return f"All {len(statuses)} required checks pass."


def not_judged(result: Assessment) -> str:
    titles = [mode.title for mode in result.modes.values() if mode.status == "not_judged"]
    return f"{MODE_STATUSES['not_judged']}: {', '.join(titles)}." if titles else ""


def modes(result: Assessment, amounts: Amounts) -> list[tuple[str, str]]:
    """Every failure mode, by status. Those that share a reason are listed together."""
    rows = []
    for status in MODE_STATUSES:
        titles_by_reason: dict[str, list[str]] = {}
        for mode in result.modes.values():
            if mode.status == status:
                reason = mode.reason if status in ("not_judged", "not_applicable") else ""
                titles_by_reason.setdefault(reason, []).append(mode.title)
        sentences = []
        for reason, titles in titles_by_reason.items():
            sentences.append(_list_and_reason(titles, amounts.say(reason)))
        if sentences:
            rows.append((status, " ".join(sentences)))
    return rows


def _list_and_reason(titles: list[str], reason: str) -> str:
    listed = ", ".join(titles)
    listed = listed[:1].upper() + listed[1:]
    if not reason:
        return f"{listed}."
    return f"{listed}: {small(reason)}"


def scenarios(result: Assessment, amounts: Amounts) -> list[str]:
    """The checks whose figures are, or would be, worse in another state of their load case."""
    lines: dict[str, list[str]] = {}
    for case in result.cases.values():
        where = f" ({case.name})" if len(result.cases) > 1 else ""
        for check in case.applied:
            state, beside = (check, check.other) if check.scenario else (check.other, check)
            if state and state.scenario:
                lines.setdefault(f"{state.scenario}{where}", []).append(_compared(state, beside, amounts))
    return [f"{amounts.say(label)}: {'; '.join(found)}." for label, found in lines.items()]


def _compared(state: Check, beside: Check | None, amounts: Amounts) -> str:
    """A check's figure in another state, and beside it the figure for the case as described."""
    show, verb = amounts.value, "is"
    # Where only the limit moves, as a floor's needed thickness does, that is the figure to give.
    if beside and beside.value and state.value and beside.value.value == state.value.value:
        show, verb = amounts.limit, "needs"
    figure = f"{verb} {show(state)}" if state.value else f"is {status(state)}"
    text = f"{amounts.rule(state.rule.id)} {figure}"
    if beside and not beside.scenario:
        text += f", against {show(beside)} as described"
    return text


def _count(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def remarks(result: Assessment, wanted: str, amounts: Amounts, without: Container[str] = ()) -> list[str]:
    """Why checks of one status have no figure, with the rules that share a reason listed together."""
    reasons: dict[str, dict[str, list[str]]] = {}
    for case in result.cases.values():
        for check in case.applied:
            if check.status == wanted and check.reason and check.reason not in without:
                reasons.setdefault(check.reason, {}).setdefault(case.name, []).append(
                    amounts.rule(check.rule.id)
                )
    lines = []
    for reason, cases in reasons.items():
        rules = ", ".join(dict.fromkeys(rule for found in cases.values() for rule in found))
        where = f" ({', '.join(cases)})" if len(cases) < len(result.cases) else ""
        lines.append(f"{rules}{where}: {amounts.say(reason)}")
    return lines


def failure_text(level: FailureLevel, amounts: Amounts) -> str:
    if level.fails_at is None:
        return f"holds up to {amounts.length(level.searched_to)}"
    if level.fails_at == level.searched_from:
        return f"fails already at {amounts.length(level.fails_at)}"
    return f"fails above {amounts.length(level.fails_at)}"


def _figure(quantity: Quantity, amounts: Amounts) -> str:
    kind, own = quantity.term.kind, quantity.computed
    computed = f" (computed: {amounts.show(own.value, kind)})" if own else ""
    value = (
        0 if kind == LENGTH and quantity.origin == "solver" and abs(quantity.value) < 5e-4 else quantity.value
    )
    return f"{amounts.name(quantity.name)} = {amounts.show(value, kind)}{computed}"


def _figures(result: Assessment, amounts: Amounts, wanted: Callable[[Quantity], bool]) -> list[str]:
    lines = []
    for case in result.cases.values():
        found = [_figure(quantity, amounts) for quantity in case.quantities.values() if wanted(quantity)]
        names_the_case = len(result.cases) > 1 or amounts.plain
        if found:
            opening = f"{case.name}: " if names_the_case else ""
            lines.append(opening + "; ".join(found))
    return lines


def results(result: Assessment, amounts: Amounts) -> list[str]:
    headlines = _figures(
        result, amounts, lambda quantity: quantity.name in result.project.structure.VOCABULARY.headlines
    )
    return [*headlines, *bill(result, amounts)]


def given(result: Assessment, amounts: Amounts) -> list[str]:
    return _figures(result, amounts, lambda quantity: quantity.origin == "given")


def overrides(rulebook: Rulebook, amounts: Amounts) -> list[str]:
    def subject(text: str) -> str:
        start, _, name = text.rpartition(" ")
        return (
            f"{start} {amounts.name(name) if start in ('Parameter', 'Table') else amounts.rule(name)}".strip()
        )

    return [
        f"{subject(c.subject)}: {amounts.say(f'{c.now}, in place of {c.was}')}. Reason: {c.reason}"
        for c in rulebook.changes
    ]


def imbalance(share: float) -> str:
    return "less than one part in a million" if share < 1e-6 else f"{100 * share:.2g}%"
