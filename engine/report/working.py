"""The working of a load case. Each line is shown once in a report, before the first check that needs it."""

import math
from collections.abc import Iterable, Iterator
from fnmatch import fnmatchcase
from typing import NamedTuple

from markupsafe import Markup

from ..assessment import CaseResult
from ..checking.check import Check, kind_of_quantity
from ..diagrams.khosla import Tabulation
from ..figures import Figure
from ..formulas.expression import Name
from ..formulas.quantity import Cell, Quantity, Term, Worksheet
from ..formulas.sheet import find_term
from ..units import NUMBER, Kind
from . import sharing, summary
from .amounts import utilisation
from .canvas import text_width
from .formulas import in_numbers, in_symbols
from .sharing import Shared
from .symbols import Symbols, with_symbols
from .tables import Table
from .wording import Wording, small

_SLIGHT = 2e-3
"""A numerical error below this share of a figure is not printed beside it."""


class Step(NamedTuple):
    label: str
    parts: list[Markup]
    """Symbol, formula, formula with numbers, and result: each equals the next."""
    note: str
    table: Table | None = None
    given: bool = False
    figures: tuple[Figure, ...] = ()

    @property
    def label_lines(self) -> int:
        """The label is placed rather than flowed, which is quicker, so its row is told how tall to be."""
        width = text_width(self.label, 8)
        return 1 if width <= 152 else math.ceil(width / 135)


class WorkedCheck(NamedTuple):
    check: Check
    steps: list[Step]
    value: Step | None
    limit: Step | None
    others: Table | None
    """The load cases that are worked the same way."""
    alike: list[str]
    """Those in which it is the very same."""


class Comparison(NamedTuple):
    label: str
    by_hand: str
    by_solver: str
    difference: str


class Working:
    def __init__(
        self,
        case: CaseResult,
        checks: list[Shared],
        words: Wording,
        symbols: Symbols,
        earlier: list["Working"],
    ) -> None:
        self.case, self.words, self.symbols, self._earlier = case, words, symbols, earlier
        self.structure = words.result.project.structure
        self._shown: dict[str, Quantity] = {}
        self._tabulated: set[str] = set()
        self._tabulations: list[Tabulation] | None = None
        self.checks = list(map(self._worked, checks))
        self.results = self._steps(self._named(self.structure.VOCABULARY.results))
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
            if not key or quantity.origin in ("input", "total") or key in self._shown:
                continue
            if listed and listed.origin != "given" and (table := self._tabulation(key)):
                steps += [self._tabulated_step(table)] if table.title not in self._tabulated else []
                continue
            self._shown[key] = quantity
            if not any(_same(other._shown.get(key), quantity) for other in self._earlier):
                steps.append(self.step(listed or quantity))
        return steps

    def _tabulation(self, name: str) -> Tabulation | None:
        if "." in name and self._tabulations is None:
            self._tabulations = self.case.tabulations()
        return next((table for table in self._tabulations or () if name.startswith(table.covers)), None)

    def _tabulated_step(self, table: Tabulation) -> Step:
        self._tabulated.add(table.title)
        for term in table.terms:
            self.symbols(term)
        return Step(table.title, [], "", self._table(table.worksheet), figures=table.figures)

    def _worked(self, shared: Shared) -> WorkedCheck:
        check = shared.check
        rule, digits = check.rule.rule, self.words.digits(check)
        used = [q for end in (check.value, check.limit) if end for q in end.inputs.values()]
        steps = self._steps([*used, *self._named(rule.show)] if check.value else [], check.scenario)
        factor = (rule.symbol or "").startswith("FS")
        term = Term(
            rule.symbol or "",
            check.kind,
            "Factor of safety" if factor else f"The figure checked for {small(rule.title)}",
        )
        value = check.value and self._end(
            "Factor of safety" if factor else "Figure checked", term, check.value, digits
        )
        limit = check.limit and self._end("Limit", term._replace(symbol=""), check.limit, digits)
        # A limit that needs no working is stated in the outcome alone.
        limit = limit if limit and (len(limit.parts) > 2 or limit.note) else None
        names = sharing.differing(shared)
        same = (
            not names
            and len({summary.gravity(summary.Row("", c)) for c in (check, *(r.check for r in shared.others))})
            == 1
        )
        if same:
            return WorkedCheck(check, steps, value, limit, None, [row.case for row in shared.others])
        return WorkedCheck(check, steps, value, limit, self._others(shared, names), [])

    def _others(self, shared: Shared, names: list[str]) -> Table:
        words, own = self.words, sharing.quantities_of(shared.check)
        header: list[tuple[str, bool]] = [("Other load cases", False)]
        header += [
            (self._heading(self.symbols(own[n].term, own[n].value), own[n].term.kind), True) for n in names
        ]
        header += [("Figure checked", True), ("Limit", True), ("Utilisation", True), ("Outcome", False)]
        rows: list[list[Markup | str]] = []
        for case, check in shared.others:
            found = sharing.quantities_of(check)
            figures = [words.number(found[name].value, found[name].term.kind) for name in names]
            outcome = (
                words.value(check),
                words.limit(check),
                utilisation(check.utilisation),
                status_html(check),
            )
            rows.append([case, *figures, *outcome])
        return Table(header, rows)

    def _end(self, label: str, term: Term, quantity: Quantity, digits: int) -> Step:
        lead = [self.symbols(term, quantity.value)] if term.symbol else []
        parts = dict.fromkeys([*lead, *self._equalities(quantity, term.kind, digits)])
        return Step(label, list(parts), self._remarks(quantity, term.kind))

    def step(self, quantity: Quantity) -> Step:
        term, table = quantity.term, quantity.worksheet and self._table(quantity.worksheet)
        parts = dict.fromkeys([self.symbols(term, quantity.value), *self._equalities(quantity, term.kind)])
        label = self.words.name(quantity.name) if "." in quantity.name else term.label
        return Step(label, list(parts), self._remarks(quantity, term.kind), table, quantity.origin == "given")

    def _remarks(self, quantity: Quantity, kind: Kind) -> str:
        remarks = [self.words.say(quantity.note)]
        if quantity.origin == "given":
            own = quantity.computed
            remarks.append(
                f"The computed value is {self.words.show(own.value, kind)}." if own else "Not computed."
            )
        if quantity.origin == "solver" and "seepage solution" not in quantity.note:
            remarks.append("From the seepage solution.")
        if quantity.error > max(_SLIGHT * abs(quantity.value), 1e-12) and (
            quantity.origin == "solver" or not quantity.name
        ):
            remarks.append(f"Its numerical error is about {self.words.roughly(quantity.error, kind)}.")
        return " ".join(filter(None, remarks))

    def _equalities(self, quantity: Quantity, kind: Kind, digits: int = 0) -> list[Markup]:
        result = Markup("<b>{}</b>").format(self.words.show(quantity.value, kind, digits))
        if quantity.formula is None:
            return [result]
        symbols = in_symbols(quantity, self.words, kind, self.symbols)
        if isinstance(quantity.formula.tree, Name) or not quantity.inputs:
            return [symbols, result]
        return [symbols, in_numbers(quantity, self.words, kind, digits), result]

    def _heading(self, title: Markup, kind: Kind | None) -> Markup:
        unit = self.words.unit(kind) if kind else ""
        return Markup('{} <span class="unit">({})</span>').format(title, unit) if unit else title

    def _table(self, sheet: Worksheet) -> Table:
        columns = range(len(sheet.columns))
        used = [n for n in columns if any(row[n] is not None for row in sheet.rows)] or columns
        header = []
        for index in used:
            title, kind = sheet.columns[index]
            header.append((self._heading(with_symbols(title), kind), bool(kind)))

        def cells(row: tuple[Cell, ...]) -> list[Markup | str]:
            return [self._cell(row[n], sheet.columns[n][1], n) for n in used if n < len(row)]

        note = with_symbols(self.words.say(sheet.note))
        return Table(list(header), [cells(row) for row in sheet.rows], cells(sheet.total), note)

    def _cell(self, cell: Cell, kind: Kind | None, column: int) -> Markup | str:
        if isinstance(cell, Quantity):
            return in_numbers(cell, self.words, kind_of_quantity(cell), in_table=True)
        if cell is None or isinstance(cell, str):
            return self.words.say(cell) if cell and column else cell or ""
        return self.words.number(cell, kind or NUMBER)

    def _comparisons(self) -> Iterator[Comparison]:
        for hand in self._shown.values():
            if solved := self.case.quantities.get(hand.term.beside):
                solved = solved.computed or solved
                difference = (
                    f"{round(100 * (hand.value / solved.value - 1), 1) + 0:+.1f}%"
                    if abs(solved.value) > max(solved.error, 1e-30) and hand.value
                    else "-"
                )
                figures = (self.words.show(quantity.value, hand.term.kind) for quantity in (hand, solved))
                yield Comparison(hand.term.label, next(figures), next(figures), difference.replace("-", "−"))

    @property
    def out_of_range(self) -> list[tuple[str, str]]:
        """The results that were looked for and have no value, each with the reason."""
        found = [
            (name, absence)
            for name, absence in self.case.absent.items()
            if name in self.structure.VOCABULARY.results
        ]
        terms = ((find_term(self.structure.VOCABULARY.terms, name), absence) for name, absence in found)
        return [
            (t.label, self.words.say(a.reason))
            for t, a in terms
            if t and (t.beside or (a.status == "fail" and t.follows == "flow"))
        ]


def status_html(check: Check) -> Markup:
    advisory = " advisory" if check.advisory else ""
    return Markup('<span class="status {}{}">{}</span>').format(check.status, advisory, summary.status(check))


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
