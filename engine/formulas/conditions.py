"""Conditions on words and numbers, as rules and tables state them."""

import math
from collections.abc import Mapping
from typing import Annotated, Literal, NamedTuple

from pydantic import PlainValidator, WithJsonSchema

from ..parsing.numbers import split_number
from ..parsing.spelling import slug
from ..units import Kind, read_unit

Comparison = Literal["at_least", "at_most", "above", "below"]

HOLDS: dict[Comparison, tuple[int, ...]] = {
    "at_least": (0, 1),
    "at_most": (-1, 0),
    "above": (1,),
    "below": (-1,),
}
"""For each comparison, the signs of (value - limit) that satisfy it."""

SIGNS: dict[Comparison, str] = {"at_least": "≥", "at_most": "≤", "above": ">", "below": "<"}


def compare(value: float, limit: float) -> int:
    """The sign of the difference. Values within 1e-9 of each other, relatively, are equal."""
    if math.isclose(value, limit, rel_tol=1e-9):
        return 0
    return 1 if value > limit else -1


class Amount(NamedTuple):
    """A number in standard units, with its kind if it was written with a unit."""

    value: float
    kind: Kind | None


def read_amount(text: object) -> Amount:
    if isinstance(text, bool) or not isinstance(text, str | int | float):
        raise ValueError("should be one number, with or without a unit.")
    value, unit = split_number(str(text))
    if not unit:
        return Amount(value, None)
    try:
        size, kind = read_unit(unit)
    except ValueError as error:
        raise ValueError(f"{error}. Check its spelling.") from None
    return Amount(value * size, kind)


class Condition(NamedTuple):
    """A word must be one of `words`; or a number must meet `comparison` against `amount`."""

    name: str
    words: tuple[str, ...] = ()
    comparison: Comparison = "above"
    amount: Amount = Amount(0, None)

    @property
    def accepted(self) -> tuple[str, ...] | tuple[int, ...]:
        return self.words or HOLDS[self.comparison]

    def word_in(self, said: Mapping[str, str]) -> str:
        """The word that it tests. `has` lists all of a section's parts, so there it is any that is asked for."""
        word = said.get(self.name, "none")
        if self.name == "has":
            return next((part for part in word.split() if part in self.words), "none")
        return word

    def holds_for(self, said: Mapping[str, str]) -> bool:
        return self.word_in(said) in self.words

    def __str__(self) -> str:
        if self.name == "has" and self.words:
            parts = [f"{'an' if word[0] in 'aeiou' else 'a'} {word.replace('_', ' ')}" for word in self.words]
            return f"the section has {' or '.join(parts)}"
        if self.words:
            return f"{self.name} is {' or '.join(self.words)}"
        unit = self.amount.kind.unit if self.amount.kind else ""
        return f"{self.name} {SIGNS[self.comparison]} {self.amount.value:g} {unit}".strip()


def read_conditions(data: object) -> tuple[Condition, ...]:
    if not isinstance(data, dict) or len(data) > 12:
        raise ValueError("should hold up to 12 conditions, such as {structure: weir, head: {above: 2}}.")
    conditions = []
    for name, test in data.items():
        if isinstance(test, dict) and test and all(slug(key) in HOLDS for key in test):
            bounds = {slug(key): read_amount(amount) for key, amount in test.items()}
            conditions += [Condition(name, (), how, bounds[how]) for how in HOLDS if how in bounds]
            continue
        words = test if isinstance(test, list) else [test]
        if not words or not all(isinstance(word, str) for word in words):
            raise ValueError(f"'{name}' needs a word, a list of words, or one of {', '.join(HOLDS)}.")
        conditions.append(Condition(name, tuple(map(slug, words))))
    return tuple(conditions)


AnyAmount = Annotated[Amount, PlainValidator(read_amount), WithJsonSchema({"type": ["number", "string"]})]
Conditions = Annotated[
    tuple[Condition, ...], PlainValidator(read_conditions), WithJsonSchema({"type": "object"})
]
