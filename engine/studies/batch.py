"""Checking every row of a schedule, on every core."""

import datetime
import gc
import re
import warnings
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from ..assessment import Assessment
from ..errors import InputError, OutputError, Problem
from ..formulas.quantity import Term
from ..pipeline import project_from, read_project, run
from ..project.addressing import with_texts
from ..project.project import Project
from ..project.source import Files
from ..report.amounts import Amounts
from ..report.writing import write_pdf
from ..spreadsheets.grid import cell_name
from ..spreadsheets.writing import Cell, Sheet, workbook_bytes
from ..units import Kind
from .headings import TITLE
from .row_summary import REFUSED, RowSummary, columns, size_kinds, summarise, totals
from .rows import Entry

_FIRST_HEADINGS = ("Row", "Structure", "Verdict", "Governing rule", "Utilisation")
_LAST_HEADINGS = ("Notes", "Report")


class Row(NamedTuple):
    entry: Entry
    title: str
    summary: RowSummary
    report: str = ""


@dataclass(frozen=True)
class Job:
    """All that a worker needs, as plain data: it may be a fresh process."""

    template: bytes
    files: Files
    reports: Path | None
    date: datetime.date | None

    def __call__(self, entries: list[Entry]) -> list[Row]:
        template = read_project(self.template, "template", self.files)
        rows = []
        for entry in entries:
            rows.append(self._row(template, entry))
            # A row's sheets refer to one another. They are cheapest to clear while they are new.
            gc.collect(0)
        return rows

    def _row(self, template: Project, entry: Entry) -> Row:
        if entry.faults:
            return _refused(entry, entry.faults)
        try:
            project = project_from(with_texts(template, {**entry.texts, TITLE: entry.title}), self.files)
            result = run(project, margins=False, advise=True, brief=self.reports is None)
        except InputError as error:
            return _refused(entry, [_with_cell(problem, entry) for problem in error.problems])
        except Exception as error:  # A fault on one row must not lose the others.
            return _refused(
                entry, [f"seepcheck could not check this row because of an internal error: {error!r}"]
            )
        summary = summarise(result)
        notes = [*entry.notes, *summary.notes]
        report_name = ""
        if self.reports:
            report_name = _report_name(entry)
            try:
                notes += self._write_report(result, self.reports / report_name)
            except OutputError as error:
                return _refused(entry, [str(error)])
        return Row(entry, entry.title, replace(summary, notes=tuple(notes)), report_name)

    def _write_report(self, result: Assessment, path: Path) -> list[str]:
        """Writes one structure's PDF, and returns the warnings that this gave."""
        with warnings.catch_warnings(record=True, action="always", category=UserWarning) as caught:
            write_pdf(result, path, date=self.date)
        return [str(warning.message) for warning in caught or () if warning.category is UserWarning]


def _refused(entry: Entry, reasons: list[str]) -> Row:
    return Row(entry, entry.title, RowSummary(REFUSED, notes=(*reasons, *entry.notes)))


def _report_name(entry: Entry) -> str:
    words = re.sub(r"[^0-9A-Za-z]+", "-", entry.title).strip("-")[:60]
    return f"row-{entry.number:04}-{words}".rstrip("-") + ".pdf"


def _with_cell(problem: Problem, entry: Entry) -> str:
    """A problem's message, with the cell that it comes from if that is known."""
    column = entry.places.get(problem.key)
    if column is None:
        return str(problem)
    return f"{problem} (Cell {cell_name((entry.number - 1, column))})"


def batches(entries: list[Entry], slow: bool) -> list[list[Entry]]:
    """The rows in lots for the workers. Rows that are slow to check go one at a time."""
    size = 1 if slow else 20
    return [entries[start : start + size] for start in range(0, len(entries), size)]


def results_workbook(rows: list[Row], us: bool, notes: list[str]) -> bytes:
    """The results as a workbook: a row for each structure, then any totals, then any notes."""
    amounts = Amounts(us=us, plain=True)
    sums = totals([row.summary for row in rows])
    materials = {term: f"{term.label} ({amounts.unit(term.kind)})" for term in sums}
    results = _ResultsSheet(rows, materials, amounts)
    # The cells are made one row at a time, so that a long schedule needs little memory.
    sheets: dict[str, Sheet] = {"Results": (results.header(), map(results.cells, rows))}
    if sums:
        cells: list[Cell] = [sum(bool(row.summary.bill) for row in rows)]
        cells += [_converted(total, term.kind, amounts) for term, total in sums.items()]
        sheets["Totals"] = (["Structures", *materials.values()], [cells])
    if notes:
        sheets["Notes"] = (["On the schedule as a whole"], [[note] for note in notes])
    return workbook_bytes(sheets)


class _ResultsSheet:
    """The columns of the sheet that has a row for each structure."""

    def __init__(self, rows: list[Row], materials: dict[Term, str], amounts: Amounts) -> None:
        """`materials` gives the heading for each quantity of materials."""
        sizes, self.rules = columns([row.summary for row in rows])
        self.sizes = size_kinds(sizes)
        self.materials = materials
        self.carried = list(dict.fromkeys(heading for row in rows for heading in row.entry.carried))
        self.amounts = amounts

    def header(self) -> list[str]:
        header = list(_FIRST_HEADINGS)
        for name, kind in self.sizes.items():
            unit = self.amounts.unit(kind)
            header.append(f"{name}, adopted ({unit})" if unit else f"{name}, adopted")
        header += [*self.materials.values(), *self.rules, *_LAST_HEADINGS]
        for heading in self.carried:
            is_taken = heading in _FIRST_HEADINGS or heading in _LAST_HEADINGS
            header.append(f"{heading} (as scheduled)" if is_taken else heading)
        return header

    def cells(self, row: Row) -> list[Cell]:
        summary = row.summary
        cells: list[Cell] = [
            row.entry.number,
            row.title,
            summary.verdict,
            summary.governing,
            summary.utilisation,
        ]
        for name, kind in self.sizes.items():
            cells.append(_converted(summary.sizes.get(name), kind, self.amounts))
        for term in self.materials:
            cells.append(_converted(summary.bill.get(term), term.kind, self.amounts))
        cells += [summary.by_rule.get(rule) for rule in self.rules]
        cells += [" ".join(summary.notes), row.report]
        cells += [row.entry.carried.get(heading, "") for heading in self.carried]
        return cells


def _converted(value: float | None, kind: Kind, amounts: Amounts) -> float | None:
    if value is None:
        return None
    return round(amounts.converted(value, kind), 9)


def overall(rows: list[Row]) -> str:
    """The verdict of the whole schedule."""
    verdicts = {row.summary.verdict for row in rows}
    if "fail" in verdicts:
        return "fail"
    if verdicts == {"pass"}:
        return "pass"
    return "incomplete"
