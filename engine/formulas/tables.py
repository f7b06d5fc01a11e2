"""Look-up tables. A table never guesses: where no row fits, or off the end of a curve, it has no value."""

from collections.abc import Callable
from functools import cache, cached_property
from importlib.resources import files
from itertools import pairwise
from typing import Annotated, Literal, NamedTuple, Self

from pydantic import AfterValidator, PlainValidator, WithJsonSchema, model_validator

from ..geometry import level_at
from ..parsing.document import read_shipped
from ..parsing.fields import Model, Name, Text, mistake
from ..parsing.messages import validated
from ..units import NUMBER, Kind, read_unit
from .conditions import Amount, AnyAmount, Condition, compare, read_amount, read_conditions
from .quantity import Quantity, Term, missing

Facts = Callable[[str], str | float]
"""Gives the word or the number under a name, or raises `Absent`."""


class Row(NamedTuple):
    conditions: tuple[Condition, ...]
    value: Amount
    note: str


def _read_row(data: object) -> Row:
    if not isinstance(data, dict) or "value" not in data or not isinstance(data.get("note", ""), str):
        raise ValueError("needs its conditions and a value, such as {soil: fine_sand, value: 7}.")
    conditions = {name: test for name, test in data.items() if name not in ("value", "note")}
    return Row(read_conditions(conditions), read_amount(data["value"]), data.get("note", ""))


def _known_unit(unit: str) -> str:
    read_unit(unit)
    return unit


class Table(Model):
    title: Name
    source: Text | None = None
    symbol: Name | None = None
    unit: Annotated[Name, AfterValidator(_known_unit)] | None = None
    take: Literal["highest", "lowest"] | None = None
    rows: tuple[Annotated[Row, PlainValidator(_read_row), WithJsonSchema({"type": "object"})], ...] | None = (
        None
    )
    along: Name | None = None
    points: tuple[tuple[AnyAmount, AnyAmount], ...] | None = None

    @model_validator(mode="after")
    def _rows_or_curve(self) -> Self:
        self.at_most_one("rows", "points")
        self.all_or_none("along", "points")
        if not self.rows and len(self.points or ()) < 2:
            raise mistake("rows", "is missing. Add rows, or along and two or more points.")
        if any(after[0].value <= before[0].value for before, after in pairwise(self.points or ())):
            raise mistake("points", "are out of order. List them with the first number rising.")
        if self.by_soil and self.take is None:
            raise mistake("take", "is missing. Say whether the highest or the lowest soil's value holds.")
        values = [row.value for row in self.rows or ()] + [value for _, value in self.points or ()]
        if any(value.kind and value.kind.dimension != self.kind.dimension for value in values):
            raise mistake("unit", "does not fit the units of the table's values. State a unit of their kind.")
        return self

    @property
    def kind(self) -> Kind:
        return read_unit(self.unit)[1] if self.unit else NUMBER

    @cached_property
    def by_soil(self) -> bool:
        return any(c.name in ("soil", "clay_content") for row in self.rows or () for c in row.conditions)

    @cached_property
    def word_keys(self) -> frozenset[str]:
        return frozenset(c.name for row in self.rows or () for c in row.conditions if c.words)

    def term(self, name: str) -> Term:
        return Term(self.symbol or name.replace("_", " "), self.kind, self.title, "site")

    def _standard(self, amount: Amount) -> float:
        return amount.value * (read_unit(self.unit)[0] if self.unit and not amount.kind else 1)

    def look_up(self, facts: Facts) -> Quantity:
        """The first row whose conditions all hold, or the straight line between two points."""
        source = f" {self.source}" if self.source else ""
        if self.along and self.points:
            x, curve = float(facts(self.along)), tuple((a.value, self._standard(b)) for a, b in self.points)
            if compare(x, curve[0][0]) < 0 or compare(x, curve[-1][0]) > 0:
                raise missing(f"{self.along} = {x:g} is beyond the ends of the table '{self.title}'.")
            return Quantity(level_at(curve, x), "table", f"Read where {self.along} is {x:.4g}.{source}")
        asked: dict[str, str | float] = {}

        def holds(condition: Condition) -> bool:
            fact = asked[condition.name] = facts(condition.name)
            return (
                fact if isinstance(fact, str) else compare(fact, condition.amount.value)
            ) in condition.accepted

        for row in self.rows or ():
            if all(map(holds, row.conditions)):
                keys = " and ".join(
                    f"{c.name} is {asked[c.name]}" if c.words else str(c) for c in row.conditions
                )
                note = f"From the table{f', where {keys}' if keys else ''}. {row.note}".strip()
                return Quantity(self._standard(row.value), "table", note + source)
        keys = ", ".join(f"{name} = {fact}" for name, fact in asked.items())
        raise missing(f"The table '{self.title}' has no row for {keys}.")


@cache
def shipped_table_names() -> tuple[str, ...]:
    found = (files("seepcheck.rules") / "tables").iterdir()
    return tuple(sorted(file.name.removesuffix(".yaml") for file in found if file.name.endswith(".yaml")))


def shipped_table_text(name: str) -> bytes:
    return (files("seepcheck.rules") / "tables" / f"{name}.yaml").read_bytes()


@cache
def shipped_table(name: str) -> Table:
    return validated(Table, read_shipped(shipped_table_text(name), f"{name}.yaml"))
