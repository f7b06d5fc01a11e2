"""The models of a rule file."""

import re
from functools import cached_property
from typing import Annotated, Literal, Self, get_args

from pydantic import AfterValidator, BeforeValidator, Field, PlainValidator, WithJsonSchema, model_validator

from .. import limits
from ..formulas.conditions import HOLDS, Amount, AnyAmount, Comparison, Condition, Conditions, read_amount
from ..formulas.expression import Expression, parse
from ..formulas.quantity import Status
from ..formulas.tables import Table
from ..parsing.fields import Format, Model, Name, Text, mistake
from ..parsing.spelling import slug
from ..project.settings import Override
from ..site.cases import CaseKind
from ..structures.registry import types_with

Bound = Expression | Amount
KINDS: tuple[str, ...] = get_args(CaseKind)
SourceStatus = Literal["original", "quoted", "default", "mechanics", "project"]
"""How far a rule was checked against its source. The report's table of sources says it in words."""


def _identifier(text: str) -> str:
    if not re.fullmatch(r"[A-Za-z0-9][\w.-]*", text, re.ASCII):
        raise ValueError("may hold only letters, digits, dots, hyphens and underscores. Rename it.")
    return text


def _variable(text: str) -> str:
    if not re.fullmatch(r"[A-Za-z]\w*", text, re.ASCII):
        raise ValueError("may hold only letters, digits and underscores, so that an expression can use it.")
    return text


def _expression(text: object) -> Expression:
    if not isinstance(text, str):
        raise ValueError("should be an expression, such as critical_gradient / exit_gradient.")
    return parse(text)


def read_bound(text: object) -> Bound:
    """A number, with or without a unit, or else an expression."""
    try:
        return read_amount(text)
    except ValueError:
        if isinstance(text, str) and re.fullmatch(r"[+-]?\d[\d.,]*( *[A-Za-z]+)?", text):
            raise
    return _expression(text)


def read_bounds(data: object) -> dict[str, Bound]:
    """One limit for every kind of case, or one for each of some kinds."""
    if not isinstance(data, dict):
        return dict.fromkeys(KINDS, read_bound(data))
    if not data or any(slug(kind) not in KINDS for kind in data):
        raise ValueError(
            "should be a single limit, or a separate limit for each kind of load case. The kinds are: "
            f"{', '.join(KINDS)}."
        )
    return {slug(kind): read_bound(text) for kind, text in data.items()}


def _advisory(data: object) -> object:
    """True is the empty set of conditions, which always holds."""
    truth: dict[str, object] = {"true": {}, "yes": {}, "false": None, "no": None}
    return truth.get(str(data).lower(), data)


def _mode(data: object) -> object:
    """One failure mode; or several, of which the first whose conditions hold is taken."""
    return {slug(data): {}} if isinstance(data, str) else data


Identifier = Annotated[Name, AfterValidator(_identifier)]
Variable = Annotated[Name, AfterValidator(_variable)]
_NUMBER_OR_TEXT = {"type": ["number", "string"]}
Formula = Annotated[Expression, PlainValidator(_expression), WithJsonSchema({"type": "string"})]
Limit = Annotated[
    dict[str, Bound], PlainValidator(read_bounds), WithJsonSchema({"type": ["number", "string", "object"]})
]


def types_meeting(condition: Condition) -> list[str]:
    """Those that meet a condition on the type of structure, or on the parts of its section."""
    return types_with(condition.words) if condition.name == "has" else list(condition.words)


class Example(Model):
    given: dict[Name, Annotated[Name, WithJsonSchema(_NUMBER_OR_TEXT)]]
    value: AnyAmount | None = None
    limit: AnyAmount | None = None
    status: Status


class Caution(Model):
    when: Conditions
    message: Text


class Rule(Model):
    title: Name
    source: Text
    source_status: SourceStatus | None = None
    definition: Text | None = None
    mode: Annotated[
        dict[Name, Conditions], BeforeValidator(_mode), WithJsonSchema({"type": ["string", "object"]})
    ] = {}
    when: Conditions = ()
    unless: Conditions = ()
    advisory: Annotated[
        Conditions | None, BeforeValidator(_advisory), WithJsonSchema({"type": ["boolean", "object"]})
    ] = None
    advisory_without: tuple[Name, ...] = ()
    symbol: Name | None = None
    value: Formula
    at_least: Limit | None = None
    at_most: Limit | None = None
    above: Limit | None = None
    below: Limit | None = None
    us_limit: Limit | None = None
    screening: Text | None = None
    default_limit: bool = False
    show: tuple[Name, ...] = ()
    warn: tuple[Caution, ...] = ()
    remedy: Text | None = None
    examples: tuple[Example, ...] = ()

    @model_validator(mode="after")
    def _one_limit(self) -> Self:
        self.at_most_one(*HOLDS)
        if all(getattr(self, how) is None for how in HOLDS):
            raise mistake("", f"has no limit. Add one of: {', '.join(HOLDS)}.")
        on_words = {"unless": self.unless, "advisory": self.advisory or ()}
        on_words["warn"] = tuple(condition for caution in self.warn for condition in caution.when)
        on_words["mode"] = tuple(condition for conditions in self.mode.values() for condition in conditions)
        for key, conditions in on_words.items():
            if not all(condition.words for condition in conditions):
                raise mistake(key, "can test only words. Put conditions on numbers under the rule's when.")
        return self

    @cached_property
    def comparison(self) -> Comparison:
        return next(how for how in HOLDS if getattr(self, how) is not None)

    @property
    def bounds(self) -> dict[str, Bound]:
        found: dict[str, Bound] = getattr(self, self.comparison)
        return found

    @property
    def names(self) -> set[str]:
        """Every name in its value, its limits and its conditions."""
        formulas = [bound for bound in (self.value, *self.bounds.values()) if isinstance(bound, Expression)]
        return {name for formula in formulas for name in formula.names} | {c.name for c in self.when}

    @cached_property
    def structures(self) -> tuple[str, ...]:
        """The types that it is for, by name or by their parts. None means that it is for any."""
        named = [
            types_meeting(condition) for condition in self.when if condition.name in ("structure", "has")
        ]
        if not named:
            return ()
        return tuple(name for name in named[0] if all(name in others for others in named))


class Parameter(Model):
    value: AnyAmount
    us_value: AnyAmount | None = None
    symbol: Name | None = None
    title: Name | None = None


def _parameter(data: object) -> object:
    return data if isinstance(data, dict) else {"value": data}


class RuleFile(Model):
    format: Format
    id: Identifier
    title: Name
    edition: Name | None = None
    note: Text | None = None
    extends: Text | None = None
    parameters: dict[
        Variable,
        Annotated[Parameter, BeforeValidator(_parameter, json_schema_input_type=Parameter | float | str)],
    ] = {}
    tables: dict[Variable, Table] = {}
    rules: Annotated[dict[Identifier, Rule], Field(max_length=limits.RULES)] = {}
    overrides: dict[Identifier, Override] = {}
    examples: dict[Identifier, tuple[Example, ...]] = {}

    def in_us_units(self) -> Self:
        """With the round figures that it gives for US customary units in place of its own."""
        rules = {
            key: rule.model_copy(update={rule.comparison: rule.bounds | rule.us_limit})
            if rule.us_limit
            else rule
            for key, rule in self.rules.items()
        }
        parameters = {
            key: item.model_copy(update={"value": item.us_value or item.value})
            for key, item in self.parameters.items()
        }
        return self.model_copy(update={"rules": rules, "parameters": parameters})
