"""Load cases that share their working. The worst of them is worked, and the rest are rows of a table."""

from typing import NamedTuple

from ..assessment import Assessment
from ..checking.check import Check
from ..formulas.quantity import Quantity
from .summary import Row, gravity

_MOST_COLUMNS = 5


class Shared(NamedTuple):
    check: Check
    others: list[Row]


def quantities_of(check: Check) -> dict[str, Quantity]:
    """The named lines of a check's working, in order."""
    found: dict[str, Quantity] = {}

    def visit(quantity: Quantity) -> None:
        if quantity.name not in found:
            for part in quantity.inputs.values():
                visit(part)
            if quantity.name:
                found[quantity.name] = quantity

    for end in filter(None, (check.value, check.limit)):
        visit(end)
    return found


def _shape(check: Check) -> tuple[object, ...]:
    """Its working without the numbers: the formulas, and the rows of each table."""
    lines = (
        (
            name,
            q.origin,
            q.formula and q.formula.text,
            q.worksheet and tuple(r[0] for r in q.worksheet.rows if isinstance(r[0], str)),
        )
        for name, q in quantities_of(check).items()
    )
    return check.rule.id, check.scenario, check.reason, check.advisory, check.value is None, *lines


def worked_checks(result: Assessment, full: bool) -> dict[str, list[Shared]]:
    """By load case, the checks to work in it."""
    groups: dict[object, list[Row]] = {}
    for case in result.cases.values():
        for check in case.applied:
            groups.setdefault((case.name, check.rule.id) if full else _shape(check), []).append(
                Row(case.name, check)
            )
    others = {}
    for rows in groups.values():
        worst = max(rows, key=gravity)
        others[worst.case, worst.check.rule.id] = [row for row in rows if row is not worst]
    return {
        name: [Shared(c, others[name, c.rule.id]) for c in case.applied if (name, c.rule.id) in others]
        for name, case in result.cases.items()
    }


def differing(shared: Shared) -> list[str]:
    """The lines to tabulate: those of the rule's own formula that differ, and then those nearest to it."""
    own, rest = quantities_of(shared.check), [quantities_of(row.check) for row in shared.others]
    varied = [
        name
        for name, q in own.items()
        if any(abs(other[name].value - q.value) > 1e-9 * abs(q.value) for other in rest)
    ]
    direct = {q.name for end in (shared.check.value, shared.check.limit) if end for q in end.inputs.values()}
    # The value and the limit have columns of their own.
    alone = {
        q.name
        for end in (shared.check.value, shared.check.limit)
        if end
        for q in end.inputs.values()
        if q.value == end.value
    }
    ranked = sorted(
        (n for n in reversed(varied) if n not in alone), key=lambda name: name not in (*direct, "head")
    )
    return [name for name in varied if name in ranked[:_MOST_COLUMNS]]
