"""Checking every row of a schedule, on every core."""

import datetime
import gc
import re
import warnings
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from ..errors import InputError, OutputError, Problem
from ..pipeline import project_from, read_project, run
from ..project.addressing import with_texts
from ..project.project import Project
from ..project.source import Files
from ..report.amounts import Amounts
from ..report.writing import write_pdf
from ..units import COUNT, LENGTH, Kind
from .headings import TITLE
from .row_summary import REFUSED, RowSummary, columns, summarise, totals
from .rows import Entry
from .sheets.grid import cell_name
from .sheets.writing import workbook_bytes

_OWN = ("Row", "Structure", "Verdict", "Governing rule", "Utilisation", "Notes", "Report")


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
        def refused(*why: str) -> Row:
            return Row(entry, entry.title, RowSummary(REFUSED, notes=(*why, *entry.notes)))

        if entry.faults:
            return refused(*entry.faults)
        try:
            project = project_from(with_texts(template, {**entry.texts, TITLE: entry.title}), self.files)
            result = run(project, margins=False, advise=True, brief=self.reports is None)
        except InputError as error:
            return refused(*(_with_cell(problem, entry) for problem in error.problems))
        except Exception as error:  # A fault on one row must not lose the others.
            return refused(f"seepcheck failed on this row: {error!r}")
        found, name = summarise(result), ""
        if self.reports:
            words = re.sub(r"[^0-9A-Za-z]+", "-", entry.title).strip("-")[:60]
            name = f"row-{entry.number:04}-{words}".rstrip("-") + ".pdf"
            try:
                with warnings.catch_warnings(record=True, action="always", category=UserWarning) as caught:
                    write_pdf(result, self.reports / name, date=self.date)
            except OutputError as error:
                return refused(str(error))
            found = replace(
                found,
                notes=(*found.notes, *(str(w.message) for w in caught or () if w.category is UserWarning)),
            )
        return Row(entry, entry.title, replace(found, notes=(*entry.notes, *found.notes)), name)


def _with_cell(problem: Problem, entry: Entry) -> str:
    column = entry.places.get(problem.key)
    return str(problem) + ("" if column is None else f" (Cell {cell_name((entry.number - 1, column))})")


def batches(entries: list[Entry], slow: bool) -> list[list[Entry]]:
    size = 1 if slow else 20
    return [entries[start : start + size] for start in range(0, len(entries), size)]


def results_workbook(rows: list[Row], us: bool, notes: list[str]) -> bytes:
    sizes, rules = columns([row.summary for row in rows])
    carried = list(dict.fromkeys(heading for row in rows for heading in row.entry.carried))
    amounts = Amounts(us=us, plain=True)
    kinds = {name: COUNT if name.endswith(".count") else LENGTH for name in sizes}

    def shown(value: float | None, kind: Kind) -> float | None:
        return None if value is None else round(amounts.converted(value, kind), 9)

    header = [
        "Row",
        "Structure",
        "Verdict",
        "Governing rule",
        "Utilisation",
        *(f"{name}, adopted ({amounts.unit(kind)})".removesuffix(" ()") for name, kind in kinds.items()),
    ]
    sums = totals([row.summary for row in rows])
    materials = [f"{term.label} ({amounts.unit(term.kind)})" for term in sums]
    header += [
        *materials,
        *rules,
        "Notes",
        "Report",
        *(f"{h} (as scheduled)" if h in _OWN else h for h in carried),
    ]
    cells = (
        [
            *(entry.number, title, item.verdict, item.governing, item.utilisation),
            *(shown(item.sizes.get(name), kind) for name, kind in kinds.items()),
            *(shown(item.bill.get(term), term.kind) for term in sums),
            *(item.by_rule.get(rule) for rule in rules),
            *(" ".join(item.notes), report),
            *(entry.carried.get(heading, "") for heading in carried),
        ]
        for entry, title, item, report in rows
    )
    count = sum(bool(row.summary.bill) for row in rows)
    summed = (
        ["Structures", *materials],
        [[count, *(shown(total, term.kind) for term, total in sums.items())]],
    )
    return workbook_bytes(
        {
            "Results": (header, cells),
            **({"Totals": summed} if sums else {}),
            **({"Notes": (["On the schedule as a whole"], [[note] for note in notes])} if notes else {}),
        }
    )


def overall(rows: list[Row]) -> str:
    found = {row.summary.verdict for row in rows}
    return "fail" if "fail" in found else "pass" if found == {"pass"} else "incomplete"
