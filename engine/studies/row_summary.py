"""One design's result, cut down to a row of a table."""

from dataclasses import dataclass, field

from ..assessment import Assessment
from ..checking.check import Check
from ..formulas.quantity import Term
from ..report import sizes, summary
from ..report.amounts import Amounts
from ..units import COUNT, LENGTH, Kind

REFUSED = "bad input"


@dataclass(frozen=True, slots=True)
class RowSummary:
    verdict: str
    governing: str = ""
    utilisation: float | None = None
    by_rule: dict[str, float | str] = field(default_factory=dict)
    """Each required rule's greatest utilisation, or its status where that says more."""
    sizes: dict[str, float] = field(default_factory=dict)
    notes: tuple[str, ...] = ()
    bill: dict[Term, float] = field(default_factory=dict)


def summarise(result: Assessment) -> RowSummary:
    """The verdict, the governing rule, the sizes and the notes of one design."""
    checks: list[Check] = []
    for case in result.cases.values():
        checks += case.applied
    required = [check for check in checks if not check.advisory]
    by_rule: dict[str, float | str] = {check.rule.id: "" for check in required}
    governing = ""
    utilisation = None
    # The worst check comes last, so it is the one that is kept.
    for check in sorted(required, key=_severity):
        governing = check.rule.id
        utilisation = check.utilisation
        by_rule[governing] = check.status.replace("_", " ") if utilisation is None else utilisation
    return RowSummary(
        verdict=result.verdict,
        governing=governing,
        utilisation=utilisation,
        by_rule=by_rule,
        sizes={name: sizing.adopted for name, sizing in result.sizing.items() if not sizing.stated},
        notes=(*_notes(result), *_advisory_notes(checks)),
        bill={quantity.term: quantity.value for quantity in result.bill.values()},
    )


def _severity(check: Check) -> tuple[bool, bool, float]:
    """Sorts checks from best to worst. A failure with no utilisation is the worst of all."""
    fails = check.status == "fail"
    return fails, fails and check.utilisation is None, check.utilisation or 0


def _notes(result: Assessment) -> list[str]:
    """What the figures in a row do not show: unusual sizing, missing checks and warnings."""
    amounts = Amounts(us=result.project.report.units == "us", plain=True)
    notes = []
    for name, sizing in result.sizing.items():
        if sizing.stated or sizing.required is None or sizing.note or sizing.at_bound:
            notes.append(f"{name}: {sizes.sizing_text(sizing, amounts, alone=not result.joint)}")
    notes += [f"Not checked: {line}" for line in summary.remarks(result, "not_checked", amounts)]
    notes += summary.remarks(result, "fail", amounts)
    notes += [amounts.say(warning) for warning in result.warnings]
    if not_assessed := summary.not_judged(result):
        notes.append(not_assessed)
    return notes


def _advisory_notes(checks: list[Check]) -> list[str]:
    failed = [check.rule.id for check in checks if check.advisory and check.status == "fail"]
    return [f"The advisory rule {rule} is not met." for rule in dict.fromkeys(failed)]


def size_kinds(names: list[str]) -> dict[str, Kind]:
    """What each sized dimension measures: a number of items or a length."""
    return {name: COUNT if name.endswith(".count") else LENGTH for name in names}


def columns(summaries: list[RowSummary]) -> tuple[list[str], list[str]]:
    """The sized dimensions and the rules that appear in any row."""
    sizes = dict.fromkeys(name for item in summaries for name in item.sizes)
    return list(sizes), list(dict.fromkeys(rule for item in summaries for rule in item.by_rule))


def totals(summaries: list[RowSummary]) -> dict[Term, float]:
    """Each quantity of materials, over the rows that have it."""
    terms = dict.fromkeys(term for item in summaries for term in item.bill)
    return {term: sum(item.bill.get(term, 0) for item in summaries) for term in terms}


def totals_text(summaries: list[RowSummary], amounts: Amounts) -> list[str]:
    """One sentence with the total quantities of materials, or none if there are no quantities."""
    quantities = []
    for term, total in totals(summaries).items():
        quantities.append(f"{term.label.lower()} {amounts.show(total, term.kind)}")
    if not quantities:
        return []
    count = sum(bool(item.bill) for item in summaries)
    noun = "structure" if len(summaries) == 1 else "structures"
    return [f"Totals for {count} of {len(summaries)} {noun}, whatever the verdict: {', '.join(quantities)}."]
