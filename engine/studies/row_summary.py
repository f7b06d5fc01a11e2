"""One design's result, cut down to a row of a table."""

from dataclasses import dataclass, field

from ..assessment import Assessment
from ..formulas.quantity import Term
from ..report import summary
from ..report.amounts import Amounts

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
    checks = [check for case in result.cases.values() for check in case.applied]
    required = [check for check in checks if not check.advisory]
    # Worst last, so that it is the one kept for its rule.
    required.sort(
        key=lambda c: (c.status == "fail", c.status == "fail" and c.utilisation is None, c.utilisation or 0)
    )
    by_rule: dict[str, float | str] = dict.fromkeys(
        (check.rule.id for check in checks if not check.advisory), ""
    )
    for check in required:
        by_rule[check.rule.id] = (
            check.status.replace("_", " ") if check.utilisation is None else check.utilisation
        )
    amounts = Amounts(us=result.project.report.units == "us", plain=True)
    odd = [(n, s) for n, s in result.sizing.items() if s.stated or s.required is None or s.note]
    notes = [f"{name}: {summary.sizing_text(sizing, amounts)}" for name, sizing in odd]
    notes += [f"Not checked: {line}" for line in summary.remarks(result, "not_checked", amounts)]
    notes += [
        *summary.remarks(result, "fail", amounts),
        *map(amounts.say, result.warnings),
        *filter(None, [summary.not_judged(result)]),
    ]
    notes += dict.fromkeys(
        f"Advisory {c.rule.id} does not hold." for c in checks if c.advisory and c.status == "fail"
    )
    worst = required[-1] if required else None
    sizes = {name: sizing.adopted for name, sizing in result.sizing.items() if not sizing.stated}
    return RowSummary(
        result.verdict,
        worst.rule.id if worst else "",
        worst and worst.utilisation,
        by_rule,
        sizes,
        tuple(notes),
        {quantity.term: quantity.value for quantity in result.bill.values()},
    )


def columns(summaries: list[RowSummary]) -> tuple[list[str], list[str]]:
    """The sized dimensions and the rules that appear in any row."""
    sizes = dict.fromkeys(name for item in summaries for name in item.sizes)
    return list(sizes), list(dict.fromkeys(rule for item in summaries for rule in item.by_rule))


def totals(summaries: list[RowSummary]) -> dict[Term, float]:
    """Each quantity of materials, over the rows that have it."""
    terms = dict.fromkeys(term for item in summaries for term in item.bill)
    return {term: sum(item.bill.get(term, 0) for item in summaries) for term in terms}


def totals_text(summaries: list[RowSummary], amounts: Amounts) -> list[str]:
    found = [
        f"{term.label.lower()} {amounts.show(total, term.kind)}" for term, total in totals(summaries).items()
    ]
    count = sum(bool(item.bill) for item in summaries)
    return (
        [f"Totals for {count} of {len(summaries)} structures, passing or not: {', '.join(found)}."]
        if found
        else []
    )
