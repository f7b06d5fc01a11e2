"""Which of the shipped rules that a report used mean something else today. Comments and wording do not count."""

import re

from ..assessment import Assessment
from ..checking.loading import load_set, shipped_ids, shipped_text
from ..checking.rule_set import BoundRule
from ..checking.rules import types_meeting
from ..errors import InputError
from ..formulas.conditions import Condition
from ..formulas.expression import Expression
from ..parsing.document import read_document
from ..project.source import Files
from ..report.bundle import tables_text
from .embedded import Saved


def retyped_sets(saved: Saved) -> list[str]:
    """Those whose text differs in any way."""
    held = saved.bundle.having("shipped rules")
    return [name for name, data in held.items() if name not in shipped_ids() or data != shipped_text(name)]


def _by_type(conditions: tuple[Condition, ...]) -> list[object]:
    """A rule is for the same structures whether it names their types or their parts."""
    return [set(types_meeting(c)) if c.name in ("structure", "has") else c for c in conditions]


def _meaning(bound: BoundRule) -> list[object]:
    rule, parameters, tables = bound.rule, bound.rule_set.parameters, bound.rule_set.tables
    formulas = {kind: f.tree if isinstance(f, Expression) else f for kind, f in rule.bounds.items()}
    return [
        *(rule.value.tree, rule.comparison, formulas, _by_type(rule.when), _by_type(rule.unless)),
        *(
            rule.advisory and _by_type(rule.advisory),
            rule.advisory_without,
            rule.screening is None,
            rule.default_limit,
        ),
        {name: parameters[name].value for name in rule.names & parameters.keys()},
        {
            name: (table.unit, table.take, table.along, table.points, [row[:2] for row in table.rows or ()])
            for name, table in tables.items()
            if name in rule.names
        },
    ]


def changed_rules(saved: Saved, today: Assessment | None) -> list[str]:
    """Among those that applied then, and those that apply in `today`."""
    checks = [item for case in saved.result["cases"].values() for item in case["checks"].items()]
    used = {rule for rule, check in checks if check["status"] != "not_applicable"}
    used |= {check.rule.id for case in (today.cases.values() if today else ()) for check in case.applied}
    changed = []
    for name in retyped_sets(saved):
        try:
            then = load_set(name, Files(None, {}, saved.bundle.having("shipped rules"))).rules
            now = load_set(name, Files(None)).rules
        except InputError:
            changed.append(name)
            continue
        changed += [
            rule
            for rule in {**then, **now}
            if rule in used
            and not (rule in then and rule in now and _meaning(then[rule]) == _meaning(now[rule]))
        ]
    return changed


def _tables(text: bytes) -> dict[bytes, object]:
    parts = re.split(rb"^--- # (.*)\n", text, flags=re.MULTILINE)[1:]
    return {
        name: read_document(data, "tables").data for name, data in zip(parts[::2], parts[1::2], strict=True)
    }


def changed_tables(saved: Saved) -> list[str]:
    """The shared tables that differ by more than comments and layout, whether the report used them or not."""
    held = b"".join(saved.bundle.having("shipped tables").values())
    if held == tables_text():
        return []
    try:
        then, now = _tables(held), _tables(tables_text())
    except InputError:
        return ["all"]
    return [name.decode(errors="replace") for name in {**then, **now} if then.get(name) != now.get(name)]
