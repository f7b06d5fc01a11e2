"""Mistakes in a rule that can be found before any project is checked: names, words and dimensions."""

from collections.abc import Iterable, Iterator
from fnmatch import fnmatchcase
from functools import cache
from typing import get_args

from ..errors import Key, Problem, suggestion
from ..formulas.conditions import Amount, Condition
from ..formulas.dimensions import common, dimension
from ..formulas.expression import Call, ExpressionError, Node, Number
from ..formulas.quantity import Term
from ..formulas.sheet import find_term
from ..formulas.tables import Table, shipped_table_names
from ..section.section import Part
from ..site.soils import SoilClass
from ..structures.registry import TYPES
from ..structures.vocabulary import terms_of, words_of
from ..units import FRACTION, Dimension, Kind, kind_of
from .failure_modes import failure_modes
from .rule_set import RuleSet
from .rules import Bound, Rule, read_bound

SOIL_WORDS = {"soil": get_args(SoilClass)}
SOIL_TERMS = {"clay_content": Term("clay", FRACTION, "Clay content")}


@cache
def vocabulary(types: tuple[str, ...]) -> tuple[dict[str, Term], dict[str, tuple[str, ...]]]:
    """The numbers and words of any of these types; of every type, if none is named."""
    terms: dict[str, Term] = {}
    words: dict[str, tuple[str, ...]] = {"structure": tuple(TYPES), "has": get_args(Part)}
    for name in reversed([name for name in types if name in TYPES] or TYPES):
        terms.update(terms_of(TYPES[name]))
        for key, options in words_of(TYPES[name]).items():
            if key not in ("structure", "has"):
                words[key] = (*options, "none")
    return terms, words


def _term(name: str, rule_set: RuleSet, types: tuple[str, ...]) -> Term:
    terms = vocabulary(types)[0]
    if term := rule_set.term(name) or find_term(terms, name):
        return term
    if find_term(vocabulary(())[0], name):
        raise ExpressionError(
            f"'{name}' is not a quantity of {' or '.join(types)}. See seepcheck quantities."
        )
    known = [*rule_set.parameters, *rule_set.tables, *terms, *shipped_table_names()]
    raise ExpressionError(f"'{name}' is not a known name. {suggestion(name, known)}")


def dimension_of(bound: Bound, rule_set: RuleSet, types: tuple[str, ...]) -> Dimension | None:
    if isinstance(bound, Amount):
        return bound.kind.dimension if bound.kind else None
    for single in types:
        for name in bound.names:
            _term(name, rule_set, (single,))
    return dimension(bound.tree, lambda name: _term(name, rule_set, types).kind.dimension)


def limit_problems(rule: Rule, bounds: Iterable[Bound], rule_set: RuleSet, key: Key) -> Iterator[Problem]:
    try:
        value = dimension_of(rule.value, rule_set, rule.structures)
    except ExpressionError:
        value = None
    for bound in dict.fromkeys(bounds):
        try:
            common([value, dimension_of(bound, rule_set, rule.structures)], "compares")
        except ExpressionError as error:
            yield Problem(key, str(error))


def rule_problems(rule: Rule, rule_set: RuleSet, key: Key) -> Iterator[Problem]:
    types = rule.structures
    groups = {"when": rule.when, "unless": rule.unless, "advisory": rule.advisory or ()}
    groups["warn"] = tuple(condition for caution in rule.warn for condition in caution.when)
    groups["mode"] = tuple(condition for conditions in rule.mode.values() for condition in conditions)
    for mode in rule.mode.keys() - failure_modes().keys():
        yield Problem((*key, "mode"), f"'{mode}' is not a failure mode. {suggestion(mode, failure_modes())}")
    for group, conditions in groups.items():
        for condition in conditions:
            if message := _condition_problem(condition, rule_set, types):
                yield Problem((*key, group, condition.name), message)
    try:
        dimension_of(rule.value, rule_set, types)
    except ExpressionError as error:
        yield Problem((*key, "value"), str(error))
    yield from limit_problems(rule, rule.bounds.values(), rule_set, (*key, rule.comparison))
    yield from limit_problems(rule, (rule.us_limit or {}).values(), rule_set, (*key, "us_limit"))
    terms = vocabulary(types)[0]
    for group, names in (("advisory_without", rule.advisory_without), ("show", rule.show)):
        for name in names:
            if not find_term(terms, name) and not (
                group == "show" and any(fnmatchcase(t, name) for t in terms)
            ):
                yield Problem((*key, group), f"'{name}' is not a known name. {suggestion(name, terms)}")


def _condition_problem(
    condition: Condition, rule_set: RuleSet | None, types: tuple[str, ...], of_soil: bool = False
) -> str | None:
    terms, words = vocabulary(types)
    if of_soil:
        terms, words = terms | SOIL_TERMS, words | SOIL_WORDS
    name = condition.name
    term = (rule_set and rule_set.term(name)) or find_term(terms, name)
    if condition.words:
        if name not in words:
            as_number = "is a number. Write its condition in the form {above: 2}." if term else None
            in_table = (
                "differs from layer to layer, so it can be tested only in a table."
                if name in SOIL_WORDS
                else None
            )
            return (
                as_number
                or in_table
                or f"is not a name that a condition can compare with a word. {suggestion(name, words)}"
            )
        wrong = [word for word in condition.words if word not in words[name]]
        return (
            f"'{wrong[0]}' is not one of its allowed values. {suggestion(wrong[0], words[name])}"
            if wrong
            else None
        )
    if not term:
        return f"is not a known number. {suggestion(name, terms)}"
    kind = condition.amount.kind
    if kind and kind.dimension != term.kind.dimension:
        return f"compares {term.kind.name} with {kind.name}. Both sides must be of one kind."
    return None


def table_problems(table: Table, key: Key) -> Iterator[Problem]:
    for index, row in enumerate(table.rows or ()):
        for condition in row.conditions:
            if message := _condition_problem(condition, None, (), of_soil=True):
                yield Problem((*key, "rows", index, condition.name), message)
    for amount, _ in table.points or ():
        if message := _condition_problem(Condition(table.along or "", amount=amount), None, ()):
            yield Problem((*key, "along"), message)


def kind_checked(rule: Rule, rule_set: RuleSet) -> Kind | None:
    """Of the figure that a rule checks, if that has a unit."""
    try:
        found = dimension_of(rule.value, rule_set, rule.structures)
    except ExpressionError:
        return None
    return kind_of(found) if found and any(found) else None


def in_us_units(limit: str, rule: Rule, rule_set: RuleSet) -> str:
    """A limit that a project with `units: us` states, with the unit that a bare number has there."""
    bound = read_bound(limit)
    if not (kind := kind_checked(rule, rule_set)):
        return limit
    if not isinstance(bound, Amount) and _adds_a_number(bound.tree):
        raise ValueError(
            "has a number that needs a unit, but an expression cannot contain units. Specify a single value."
        )
    return f"{limit} {kind.us_unit}" if isinstance(bound, Amount) and not bound.kind else limit


def _adds_a_number(node: Node) -> bool:
    if not isinstance(node, Call):
        return False
    added = node.function in ("+", "-", "min", "max")
    return any(
        (added and isinstance(part, Number) and part.value != 0) or _adds_a_number(part)
        for part in node.arguments
    )
