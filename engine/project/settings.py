"""What a project says about its rules, its sizing and its report."""

import datetime
from typing import Annotated, Literal, Self, get_args

from pydantic import BeforeValidator, Field, WithJsonSchema, model_validator

from .. import limits, units
from ..parsing.fields import Measure, Model, Name, Text, mistake, size
from ..parsing.spelling import slug
from ..site.cases import CaseKind

Amount = Annotated[Text, WithJsonSchema({"type": ["number", "string"]})]
"""A number whose kind is not known until a rule is."""


def _iso_date(value: object) -> object:
    try:
        return datetime.date.fromisoformat(value.strip()) if isinstance(value, str) else value
    except ValueError:
        raise ValueError("should be a date with the year first, such as 2026-03-01.") from None


Date = Annotated[datetime.date, BeforeValidator(_iso_date)]


def _by_kind(limit: object) -> object:
    """Mistakes are worded here, since a union of types would list those of each."""
    kinds = get_args(CaseKind)
    if isinstance(limit, dict):
        limit = {slug(str(kind)): amount for kind, amount in limit.items()}
    amounts = limit.values() if isinstance(limit, dict) and limit and limit.keys() <= {*kinds} else [limit]
    if not all(
        isinstance(amount, str | int | float) and 0 < len(str(amount).strip()) <= limits.TEXT_CHARACTERS
        for amount in amounts
    ):
        raise ValueError(
            f"should be one limit, or a limit for each kind of load case. The kinds are: {', '.join(kinds)}."
        )
    return limit


class Override(Model):
    limit: Annotated[Amount | dict[CaseKind, Amount], BeforeValidator(_by_kind)] | None = None
    advisory: bool | None = None
    reason: Text

    @model_validator(mode="after")
    def _changes_something(self) -> Self:
        if self.limit is None and self.advisory is None:
            raise mistake("", "changes nothing. Specify a limit, or set advisory to true or false.")
        return self


class Search(Model):
    """Bounds, step and unit cost of one dimension."""

    min: Annotated[float | None, size("", "Least value", zero=True, sizable=False)] = None
    max: Annotated[float | None, size("", "Greatest value", sizable=False)] = None
    step: Annotated[float, Measure(units.LENGTH, "", "Step", 1e-3, 100)] = 0.05
    cost: Annotated[
        float | None,
        Measure(units.NUMBER, "", "Cost of a unit of length", 0, 1e12, True),
    ] = None

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        if self.min is not None and self.max is not None and self.max < self.min + self.step:
            raise mistake("max", "is not at least one step above min. Widen the bounds.")
        return self


class Revision(Model):
    revision: Name
    date: Date | None = None
    description: Text | None = None
    by: Name | None = None


class Report(Model):
    company: Name | None = None
    logo: Text | None = None
    reference: Name | None = None
    date: Date | None = None
    revisions: Annotated[tuple[Revision, ...], Field(max_length=limits.ITEMS)] = ()
    prepared_by: Name | None = None
    checked_by: Name | None = None
    approved_by: Name | None = None
    units: Literal["si", "us"] = "si"
    paper: Literal["a4", "letter"] = "a4"
