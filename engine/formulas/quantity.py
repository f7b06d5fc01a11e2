"""A quantity carries its own working, so that a report cannot drift from the calculation."""

import math
from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache
from types import MappingProxyType
from typing import Any, Literal, NamedTuple

from ..units import NUMBER, Kind
from .expression import Expression, ExpressionError, parse

Status = Literal["pass", "fail", "not_checked", "not_applicable"]
Origin = Literal["input", "given", "constant", "table", "formula", "method", "total", "solver"]
"""A total is a second sum of another quantity's worksheet, and is shown there."""


class Term(NamedTuple):
    """What a name means. In a symbol, what follows an underscore is a subscript."""

    symbol: str
    kind: Kind
    label: str
    follows: Literal["site", "flow", "design"] = "design"
    """What its value changes with: the site alone, the shape of the seepage path, or any dimension."""
    beside: str = ""
    """For a hand check, the name of the solver's figure that it is set beside."""
    otherwise: str = ""
    """The formula that stands for it in a rule's example that does not give it."""
    meaning: str = ""
    """For a symbol that has no line of working, and so no label, what the list of symbols says of it."""


class Worksheet(NamedTuple):
    """A table of working. A cell that is a quantity prints as its formula with the numbers in."""

    columns: tuple[tuple[str, Kind | None], ...]
    rows: tuple[tuple["Cell", ...], ...]
    total: tuple["Cell", ...] = ()
    note: str = ""


class Quantity(NamedTuple):
    value: float
    origin: Origin = "method"
    note: str = ""
    error: float = 0.0
    """An estimate of the numerical error, in the value's unit."""
    formula: Expression | None = None
    inputs: Mapping[str, "Quantity"] = MappingProxyType({})
    worksheet: Worksheet | None = None
    computed: "Quantity | None" = None
    """For a given value, what it stands in place of."""
    name: str = ""
    term: Term = Term("", NUMBER, "")

    def trace(self) -> Iterator["Quantity"]:
        """Everything that this rests on, in the order of working, and then itself."""
        for quantity in self.inputs.values():
            yield from quantity.trace()
        yield self


Cell = str | float | Quantity | None


class Lack(NamedTuple):
    """An input that the file does not state."""

    key: str
    """Its dotted name within the structure, or within a soil."""
    soil: str = ""
    """The name of the layer or zone, if it is a value of a soil."""


class Reason(NamedTuple):
    """Why a quantity has no value. The text is for the reader, and the other fields are for the program."""

    text: str
    lacks: tuple[Lack, ...] = ()
    kind: Literal["unstated", "rock", "other"] = "other"
    """It is `unstated` if the text only asks for one key of the structure, `numerical` if a finer
    mesh might give a value, and `rock` if the ground has been found to be rock, in which the mode cannot arise."""


class Absent(Exception):
    """A quantity has no value. `status` is how a rule that needs it ends."""

    def __init__(self, status: Status, *reasons: Reason) -> None:
        super().__init__(status, *reasons)
        self.status = status
        self.reasons = reasons

    @property
    def reason(self) -> str:
        return " ".join(reason.text for reason in self.reasons)


def missing(text: str, *lacks: Lack) -> Absent:
    return Absent("not_checked", Reason(text, lacks))


def unstated(key: str) -> Absent:
    """A key of the structure is needed, and the file does not have it."""
    return Absent("not_checked", Reason(f"State structure.{key}.", (Lack(key),), "unstated"))


def unsolved(text: str) -> Absent:
    return Absent("not_checked", Reason(text))


def irrelevant(text: str) -> Absent:
    return Absent("not_applicable", Reason(text))


def on_rock(text: str) -> Absent:
    return Absent("not_applicable", Reason(text, kind="rock"))


def unbounded(text: str) -> Absent:
    return Absent("fail", Reason(text))


def combined(absences: list[Absent]) -> Absent:
    """What does not arise needs no input, and what is unbounded fails whatever else is missing."""
    if len(absences) == 1:
        return Absent(*absences[0].args)
    return Absent(*_combined(*[absence.args for absence in absences]))


@lru_cache(maxsize=4096)
def _combined(*absences: tuple[Any, ...]) -> tuple[Any, ...]:
    status = min((absence[0] for absence in absences), key=["not_applicable", "fail", "not_checked"].index)
    reasons = []
    for own_status, *own_reasons in absences:
        if own_status == status:
            reasons += own_reasons
    return status, *dict.fromkeys(reasons)


def worker(inputs: Mapping[str, Quantity], note: str = "") -> Callable[[Expression], Quantity]:
    """Evaluates formulas over one set of inputs. A result's error is the sum of what theirs can do to it."""
    values, uncertain = {}, False
    for name, quantity in inputs.items():
        values[name] = quantity.value
        uncertain = uncertain or quantity.error > 0

    def work(formula: Expression) -> Quantity:
        try:
            result = Quantity(formula.evaluate(values), "formula", note, 0.0, formula, inputs)
        except ExpressionError as problem:
            raise missing(f"{problem}.") from None
        return result._replace(error=max(drift(result, 1), drift(result, -1))) if uncertain else result

    return work


def worked(formula: Expression, inputs: Mapping[str, Quantity], note: str = "") -> Quantity:
    return worker(inputs, note)(formula)


def drift(quantity: Quantity, direction: int) -> float:
    """How far numerical error could carry a quantity upward (1) or downward (-1)."""
    formula = quantity.formula
    if formula is None:
        return quantity.error
    values = {name: item.value for name, item in quantity.inputs.items()}

    def moved(name: str, shift: float) -> float:
        try:
            return direction * (formula.evaluate({**values, name: values[name] + shift}) - quantity.value)
        except ExpressionError:
            return math.inf

    return sum(max(moved(n, q.error), moved(n, -q.error), 0) for n, q in quantity.inputs.items() if q.error)


Number = float | Quantity
"""What a formula is given: a plain number, or a quantity whose own working is printed with the formula's."""


class Symbol(NamedTuple):
    """How a number that has no name on the sheet is printed in a formula."""

    symbol: str
    kind: Kind
    meaning: str

    def __call__(self, amount: Number) -> Quantity:
        """A quantity that already has a name or a label keeps its own symbol."""
        term = Term(self.symbol, self.kind, "", meaning=self.meaning)
        if not isinstance(amount, Quantity):
            return Quantity(amount, "input", term=term)
        if amount.name or amount.term.label:
            return amount
        return amount._replace(term=term)


def calculate(text: str, note: str = "", /, **inputs: Quantity) -> Quantity:
    """Evaluate a formula, and keep it with the result, so that the report prints what was evaluated."""
    formula = parse(text)
    return worked(formula, {name: inputs[name] for name in formula.names}, note)


def labelled(quantity: Quantity, symbol: str, kind: Kind, label: str) -> Quantity:
    """An intermediate result that gets a line of working of its own."""
    return quantity._replace(term=Term(symbol, kind, label))


ZERO = Quantity(0.0, "input")
"""A nil amount that needs no line of working."""
