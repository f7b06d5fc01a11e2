"""The rules and the quantities as rows of text. The commands and the docs' tables are both made from these."""

from ..formulas.conditions import SIGNS
from ..formulas.tables import Table
from ..structures.structure import Structure
from ..structures.vocabulary import input_terms, terms_of, words_of
from .failure_modes import failure_modes
from .rule_set import BoundRule, describe_bound, describe_bounds

RULE_COLUMNS = ("Rule", "Title", "For", "Holds when")
QUANTITY_COLUMNS = ("Name", "Symbol", "Unit", "Meaning")
WORD_COLUMNS = ("Name", "Words")


def criterion(bound: BoundRule) -> str:
    rule = bound.rule
    default = " (default)" if rule.default_limit and not bound.limits else ""
    return f"{rule.value.text} {SIGNS[rule.comparison]} {describe_bounds(bound.bounds)}{default}"


def standing(bound: BoundRule) -> str:
    rule = bound.rule
    if bound.is_equilibrium:
        return "always checked, and shown only where it does not pass"
    if bound.advisory is not None:
        return "advisory" if bound.advisory else "required"
    if rule.screening:
        return "required, as a screening check: it either passes or is reported as not checked"
    if rule.advisory == ():
        return "advisory"
    ways = [f"where {' and '.join(map(str, rule.advisory))}"] if rule.advisory else []
    ways += [f"without {' and '.join(rule.advisory_without)}"] if rule.advisory_without else []
    return f"required, but advisory {' or '.join(ways)}" if ways else "required"


def rule_row(bound: BoundRule) -> tuple[str, ...]:
    return bound.id, bound.rule.title, ", ".join(bound.rule.structures) or "any", criterion(bound)


def table_lines(table: Table) -> list[str]:
    rows = [
        f"{' and '.join(map(str, row.conditions))}: {describe_bound(row.value)} {row.note}"
        for row in table.rows or ()
    ]
    points = [f"{table.along} = {describe_bound(x)}: {describe_bound(y)}" for x, y in table.points or ()]
    return [line.strip() for line in (*rows, *points)]


def rule_details(bound: BoundRule) -> list[tuple[str, str]]:
    rule, rule_set = bound.rule, bound.rule_set
    details = [
        ("Set", f"{rule_set.file.id}: {rule_set.file.title}"),
        ("Edition", rule_set.file.edition or ""),
        ("Source", rule.source),
        ("Definition", rule.definition or ""),
        ("Failure mode", " or ".join(failure_modes()[name].title for name in rule.mode)),
        ("Applies where", " and ".join(map(str, rule.when))),
        ("But not where", " and ".join(map(str, rule.unless))),
        ("Holds when", criterion(bound)),
        ("Standing", standing(bound)),
        ("Remedy", rule.remedy or ""),
    ]
    for name in sorted(rule.names):
        if parameter := rule_set.parameters.get(name):
            details.append((name, f"{describe_bound(parameter.value)}. {parameter.title or ''}"))
        elif table := rule_set.table(name):
            details += [(name, table.title), *(("", line) for line in table_lines(table))]
    return [(label, text) for label, text in details if text]


def quantity_rows(structure: type[Structure], inputs: bool) -> list[tuple[str, ...]]:
    """Either the structure's own inputs, or all that is worked out from them."""
    own = input_terms(structure).keys() - structure.VOCABULARY.terms.keys()
    found = terms_of(structure).items()
    return [
        (name, term.symbol, term.kind.unit, term.label) for name, term in found if (name in own) == inputs
    ]


def word_rows(structure: type[Structure]) -> list[tuple[str, ...]]:
    return [(name, ", ".join(words)) for name, words in words_of(structure).items()]
