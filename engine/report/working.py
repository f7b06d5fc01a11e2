"""The working of a load case. Each line is shown once in a report, before the first check that needs it."""

import math
from collections.abc import Iterable, Iterator
from fnmatch import fnmatchcase
from typing import NamedTuple

from markupsafe import Markup, escape

from ..assessment import CaseResult
from ..checking.check import Check, kind_of_quantity
from ..formulas.expression import Name
from ..formulas.quantity import Cell, Quantity, Worksheet
from ..formulas.sheet import find_term
from ..formulas.typeset import ATOM, PRODUCT, SUM, Piece, Typesetter, symbol
from ..structures.structure import Structure
from ..units import NUMBER, Dimension, Kind, kind_of
from .amounts import DIGITS, Amounts, rounded
from .canvas import text_width


class Table(NamedTuple):
    header: list[tuple[str, bool]]
    """Each column's title, and whether it holds numbers."""
    rows: list[list[Markup | str]]
    total: list[Markup | str]
    note: str

    @property
    def widths(self) -> list[float]:
        """Each column's percentage, from its text. Letting the PDF library measure it takes far longer."""
        needs = []
        for index, (title, _) in enumerate(self.header):
            cells = [escape(row[index]).striptags() for row in (*self.rows, self.total) if index < len(row)]
            title = escape(title).striptags()
            heading = max(*map(text_width, title.split()), text_width(title) / 2)
            needs.append(10 + max(1.1 * heading, *(min(text_width(cell), 170) for cell in cells)))
        return [round(100 * need / sum(needs), 1) for need in needs]


class Step(NamedTuple):
    label: str
    parts: list[Markup]
    """Symbol, formula, formula with numbers, and result: each equals the next."""
    note: str
    table: Table | None = None
    given: bool = False

    @property
    def label_lines(self) -> int:
        """The label is placed rather than flowed, which is quicker, so its row is told how tall to be."""
        width = text_width(self.label, 8)
        return 1 if width <= 158 else math.ceil(width / 130)


class WorkedCheck(NamedTuple):
    check: Check
    steps: list[Step]
    value: Step | None
    limit: Step | None


class Comparison(NamedTuple):
    label: str
    by_hand: str
    by_solver: str
    difference: str


class Working:
    def __init__(
        self, case: CaseResult, structure: Structure, amounts: Amounts, earlier: list["Working"]
    ) -> None:
        self.case, self.structure, self.amounts, self._earlier = case, structure, amounts, earlier
        self._shown: dict[str, Quantity] = {}
        self.repeated = [
            check for check in case.applied if any(_repeats(check, other.case) for other in earlier)
        ]
        self.checks = [
            self._worked(check) for check in case.applied if not any(check is c for c in self.repeated)
        ]
        self.results = self._steps(self._named(structure.RESULTS))
        self.comparisons = list(self._comparisons())

    def _named(self, patterns: Iterable[str]) -> list[Quantity]:
        return [
            q
            for pattern in patterns
            for name, q in self.case.quantities.items()
            if fnmatchcase(name, pattern)
        ]

    def _steps(self, quantities: Iterable[Quantity], scenario: str = "") -> list[Step]:
        """A scenario has lines of its own, for whatever differs from the case as described."""
        steps = []
        for quantity in (part for whole in quantities for part in whole.trace()):
            key, listed = quantity.name or quantity.term.label, self.case.quantities.get(quantity.name)
            if key and scenario and not _same(listed, quantity):
                key, listed = f"{scenario}: {key}", None
            if key and quantity.origin not in ("input", "total") and key not in self._shown:
                self._shown[key] = quantity
                if not any(_same(other._shown.get(key), quantity) for other in self._earlier):
                    steps.append(self.step(listed or quantity))
        return steps

    def _worked(self, check: Check) -> WorkedCheck:
        rule, digits = check.rule.rule, self.amounts.digits(check)
        used = [q for end in (check.value, check.limit) if end for q in end.inputs.values()]
        steps = self._steps([*used, *self._named(rule.show)] if check.value else [], check.scenario)
        value = check.value and self._end("Value", rule.symbol, check.value, check.kind, digits)
        limit = check.limit and self._end("Limit", None, check.limit, check.kind, digits)
        # A limit that needs no working is stated in the outcome alone.
        limit = limit if limit and (len(limit.parts) > 2 or limit.note) else None
        return WorkedCheck(check, steps, value, limit)

    def _end(self, label: str, name: str | None, quantity: Quantity, kind: Kind, digits: int) -> Step:
        lead = [symbol(name)] if name else []
        return Step(label, [*lead, *self._equalities(quantity, kind, digits)], self._remarks(quantity, kind))

    def step(self, quantity: Quantity) -> Step:
        kind, table = quantity.term.kind, quantity.worksheet and self._table(quantity.worksheet)
        parts = dict.fromkeys([symbol(quantity.term.symbol), *self._equalities(quantity, kind, DIGITS)])
        return Step(
            quantity.term.label, list(parts), self._remarks(quantity, kind), table, quantity.origin == "given"
        )

    def _remarks(self, quantity: Quantity, kind: Kind) -> str:
        remarks = [quantity.note]
        if quantity.origin == "given":
            own = quantity.computed
            remarks.append(
                f"The computed value is {self.amounts.show(own.value, kind)}." if own else "Not computed."
            )
        if quantity.error and (quantity.origin == "solver" or not quantity.name):
            source = "By the solver; estimated" if quantity.origin == "solver" else "Estimated numerical"
            remarks.append(f"{source} error {self.amounts.roughly(quantity.error, kind)}.")
        return " ".join(filter(None, remarks))

    def _equalities(self, quantity: Quantity, kind: Kind, digits: int) -> list[Markup]:
        result = Markup("<b>{}</b>").format(self.amounts.show(quantity.value, kind, digits))
        if quantity.formula is None:
            return [result]
        symbols = typeset(quantity, self.amounts, kind, None)
        if isinstance(quantity.formula.tree, Name) or not quantity.inputs:
            return [symbols, result]
        return [symbols, typeset(quantity, self.amounts, kind, digits), result]

    def _table(self, sheet: Worksheet) -> Table:
        units = [self.amounts.unit(kind) if kind else "" for _, kind in sheet.columns]
        header = [
            (Markup('{} <span class="unit">({})</span>').format(name, unit) if unit else name, bool(kind))
            for (name, kind), unit in zip(sheet.columns, units, strict=True)
        ]

        used = [n for n in range(len(header)) if any(row[n] is not None for row in sheet.rows)] or range(
            len(header)
        )

        def cells(row: tuple[Cell, ...]) -> list[Markup | str]:
            return [self._cell(row[n], sheet.columns[n][1]) for n in used if n < len(row)]

        return Table(
            [header[n] for n in used], [cells(row) for row in sheet.rows], cells(sheet.total), sheet.note
        )

    def _cell(self, cell: Cell, kind: Kind | None) -> Markup | str:
        if isinstance(cell, Quantity):
            return typeset(cell, self.amounts, kind_of_quantity(cell), DIGITS, in_table=True)
        return (
            cell or "" if cell is None or isinstance(cell, str) else self.amounts.number(cell, kind or NUMBER)
        )

    def _comparisons(self) -> Iterator[Comparison]:
        for hand in self._shown.values():
            if solved := self.case.quantities.get(hand.term.beside):
                solved = solved.computed or solved
                difference = (
                    f"{100 * (hand.value / solved.value - 1):+.2f}%"
                    if abs(solved.value) > max(solved.error, 1e-30) and hand.value
                    else "-"
                )
                figures = (self.amounts.show(quantity.value, hand.term.kind) for quantity in (hand, solved))
                yield Comparison(hand.term.label, next(figures), next(figures), difference.replace("-", "−"))

    @property
    def out_of_range(self) -> list[tuple[str, str]]:
        """The results that were looked for and have no value, each with the reason."""
        found = [
            (name, absence) for name, absence in self.case.absent.items() if name in self.structure.RESULTS
        ]
        terms = ((find_term(self.structure.TERMS, name), absence) for name, absence in found)
        return [
            (t.label, a.reason)
            for t, a in terms
            if t and (t.beside or (a.status == "fail" and t.follows == "flow"))
        ]


def _same(first: Quantity | None, second: Quantity) -> bool:
    """Whether two cases share a line of working."""
    if (
        first is None
        or first.value != second.value
        or first.note != second.note
        or first.formula is not second.formula
    ):
        return False
    return first.origin == second.origin and all(
        _same(first.inputs.get(n), q) for n, q in second.inputs.items()
    )


def _repeats(check: Check, case: CaseResult) -> bool:
    """Whether a check is, line for line, one that another case has shown."""
    if (other := case.checks.get(check.rule.id)) is None or other.scenario != check.scenario:
        return False
    ends = ((other.value, check.value), (other.limit, check.limit))
    alike = all(first is second or (second is not None and _same(first, second)) for first, second in ends)
    return alike and (other.status, other.reason, other.advisory) == (
        check.status,
        check.reason,
        check.advisory,
    )


def typeset(
    quantity: Quantity, amounts: Amounts, kind: Kind, digits: int | None, in_table: bool = False
) -> Markup:
    """A quantity's formula in symbols or, given digits, with its numbers in. A table's leaves the units out."""
    assert quantity.formula is not None

    def figure(value: float, own: Kind, count: int) -> Piece:
        text = amounts.number(value, own, count) if in_table else amounts.show(value, own, count)
        plain = text.replace(".", "").isdecimal()
        return escape(text), SUM if value < 0 else ATOM if plain else PRODUCT

    def name(key: str) -> Piece:
        term = quantity.inputs[key].term
        if digits is None:
            return symbol(term.symbol), ATOM
        return figure(quantity.inputs[key].value, term.kind, digits)

    def number(value: float, dimension: Dimension) -> Piece:
        exact = next((count for count in range(DIGITS, 17) if float(rounded(value, count)) == value), 17)
        own = kind_of(dimension) if value else NUMBER
        return figure(value, own, DIGITS if amounts.us and own is not NUMBER else exact)

    setter = Typesetter(
        name,
        number,
        lambda key: quantity.inputs[key].term.kind.dimension,
        "·" if digits is None else "×",
        in_table,
    )
    return setter(quantity.formula.tree, kind.dimension)
