"""Running the worked examples that a rule file carries."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from ..errors import InputError, Key, Problem, suggestion
from ..formulas.quantity import Quantity, Term, missing
from ..formulas.sheet import Sheet, find_term
from ..parsing.document import read_document
from ..parsing.numbers import read_number
from ..parsing.spelling import slug
from ..site.soils import Layer
from ..structures.registry import TYPES
from .judging import judge
from .rule_set import BoundRule, RuleSet
from .rule_validation import SOIL_TERMS, SOIL_WORDS, vocabulary
from .rules import Example

_TOLERANCE = 1e-3


class Outcome(NamedTuple):
    rule: str
    line: int | None
    mismatches: list[str]


class _ExampleSheet(Sheet):
    def __init__(self, terms: Mapping[str, Term], given: Mapping[str, float], soil: Layer) -> None:
        super().__init__(terms, given)
        self._soil = soil

    def soils(self) -> list[Layer]:
        return [self._soil]


def run_examples(rule_set: RuleSet) -> list[Outcome]:
    """The file's own examples. Those of a set that it extends may no longer hold, and are not run."""
    file, document = rule_set.file, read_document(rule_set.data, rule_set.name)
    groups: list[tuple[str, Key, tuple[Example, ...]]] = [
        *((name, ("rules", name, "examples"), rule.examples) for name, rule in file.rules.items()),
        *((name, ("examples", name), examples) for name, examples in file.examples.items()),
    ]
    outcomes, problems = [], []
    for name, key, examples in groups:
        for index, example in enumerate(examples):
            try:
                line = document.locate([Problem((*key, index), "")])[0].line
                outcomes.append(Outcome(name, line, list(_mismatches(rule_set.rules[name], example))))
            except ValueError as error:
                problems.append(Problem((*key, index, "given"), str(error)))
    if problems:
        raise InputError(document.locate(problems))
    return outcomes


def _sheet(bound: BoundRule, example: Example) -> Sheet:
    terms, words = vocabulary(bound.rule.structures)
    terms, words = terms | SOIL_TERMS, words | SOIL_WORDS
    numbers: dict[str, float] = {}
    stated = {"kind": "usual"}
    for name, text in example.given.items():
        if slug(text) in words.get(name, ()):
            stated[name] = slug(text)
        elif term := find_term(terms, name):
            numbers[name] = read_number(text, term.kind)
        elif name in words:
            raise ValueError(
                f"'{text}' is not an allowed value of {name}. {suggestion(slug(text), words[name])}"
            )
        else:
            raise ValueError(f"'{name}' is not a known name. {suggestion(name, [*terms, *words])}")
    if "structure" in stated:
        stated.setdefault("has", " ".join(TYPES[stated["structure"]].VOCABULARY.parts))
    soil: dict[str, Any] = {"soil": stated.get("soil"), "clay_content": numbers.get("clay_content")}
    sheet = _ExampleSheet(terms, numbers, Layer.model_construct(name="of the example", **soil))
    sheet.words.update(
        {condition.name: condition.words[0] for condition in bound.rule.when if condition.words}
    )
    sheet.words.update(stated)
    sheet.definitions.update(
        {name: term.otherwise or missing(f"The example gives no {name}.") for name, term in terms.items()}
    )
    return sheet


def _has_value(sheet: Sheet, name: str) -> bool:
    return find_term(sheet.terms, name) is not None and isinstance(sheet.find(name), Quantity)


def _mismatches(bound: BoundRule, example: Example) -> Iterator[str]:
    """A condition on something that the example leaves out is taken to hold."""
    sheet = _sheet(bound, example)
    tested = tuple(c for c in bound.rule.when if c.words or _has_value(sheet, c.name))
    check = judge(replace(bound, rule=bound.rule.model_copy(update={"when": tested})), sheet)
    if check.status != example.status:
        yield f"status is {check.status}, not {example.status}. {check.reason}".strip()
    for name, found, wanted in (("value", check.value, example.value), ("limit", check.limit, example.limit)):
        if wanted and not (found and math.isclose(found.value, wanted.value, rel_tol=_TOLERANCE)):
            yield f"{name} is {f'{found.value:.6g}' if found else 'unknown'}, not {wanted.value:g}."
