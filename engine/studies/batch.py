"""Checking every row of a schedule, on every core."""

import datetime
import os
import re
import signal
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple, Protocol, TypeVar

from ..errors import InputError, OutputError
from ..pipeline import check, project_from, read_project
from ..project.addressing import with_texts
from ..project.source import Files
from ..report.writing import write_pdf
from .row_summary import REFUSED, RowSummary, columns, summarise, totals
from .schedule import Column, Entry, texts_of
from .spreadsheet import workbook_bytes

Task = TypeVar("Task")
Done = TypeVar("Done")


class Mapper(Protocol):
    def __call__(self, work: Callable[[Task], Done], tasks: Sequence[Task], /) -> Iterator[Done]: ...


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
    columns: list[Column]
    reports: Path | None
    date: datetime.date | None

    def __call__(self, entries: list[Entry]) -> list[Row]:
        template, rows = read_project(self.template, "template", self.files), []
        for entry in entries:
            named = (
                cell
                for cell, column in zip(entry.cells, self.columns, strict=False)
                if column.key == ("title",)
            )
            title = next(named, "") or f"Row {entry.number}"
            try:
                texts, blank = texts_of(self.columns, entry)
                result = check(project_from(with_texts(template, texts), self.files))
            except InputError as error:
                rows.append(Row(entry, title, RowSummary(REFUSED, notes=tuple(map(str, error.problems)))))
                continue
            except Exception as error:  # A fault on one row must not lose the others.
                rows.append(
                    Row(
                        entry, title, RowSummary(REFUSED, notes=(f"seepcheck failed on this row: {error!r}",))
                    )
                )
                continue
            found, name = summarise(result), ""
            notes = [f"Blank, so taken from the template: {', '.join(blank)}."] if blank else []
            if self.reports:
                name = (
                    f"row-{entry.number:04}-{re.sub(r'[^0-9A-Za-z]+', '-', title).strip('-')[:60]}".rstrip(
                        "-"
                    )
                    + ".pdf"
                )
                try:
                    write_pdf(result, self.reports / name, date=self.date)
                except OutputError as error:
                    found, name = replace(found, verdict=REFUSED), ""
                    notes.append(str(error))
            rows.append(Row(entry, title, replace(found, notes=(*notes, *found.notes)), name))
        return rows


def _ignore_interrupts() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


@contextmanager
def workers(tasks: int) -> Iterator[Mapper]:
    """A `map` over all the cores. On an interrupt, work under way is finished and the rest is dropped."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else min(os.cpu_count() or 1, 60)
    if min(cores, tasks) < 2:
        yield map
        return
    pool = ProcessPoolExecutor(min(cores, tasks), initializer=_ignore_interrupts)
    try:
        yield pool.map
    finally:
        pool.shutdown(cancel_futures=True)


def batches(entries: list[Entry], slow: bool) -> list[list[Entry]]:
    size = 1 if slow else 20
    return [entries[start : start + size] for start in range(0, len(entries), size)]


def results_workbook(rows: list[Row], inputs: list[Column]) -> bytes:
    sizes, rules = columns([row.summary for row in rows])
    carried = [index for index, column in enumerate(inputs) if column.heading and column.key != ("title",)]
    header = [
        "Row",
        "Structure",
        "Verdict",
        "Governing rule",
        "Utilisation",
        *(f"{name}, adopted" + ("" if name.endswith(".count") else " (m)") for name in sizes),
    ]
    sums = totals([row.summary for row in rows])
    materials = [f"{term.label} ({term.kind.unit})" for term in sums]
    header += [*materials, *rules, "Notes", "Report", *(inputs[index].heading for index in carried)]
    cells = (
        [
            *(entry.number, title, item.verdict, item.governing, item.utilisation),
            *(item.sizes.get(name) for name in sizes),
            *(item.bill.get(term) for term in sums),
            *(item.by_rule.get(rule) for rule in rules),
            *(" ".join(item.notes), report),
            *("".join(entry.cells[index : index + 1]) for index in carried),
        ]
        for entry, title, item, report in rows
    )
    count = sum(bool(row.summary.bill) for row in rows)
    summed = (["Structures", *materials], [[count, *sums.values()]])
    return workbook_bytes({"Results": (header, cells), **({"Totals": summed} if sums else {})})


def overall(rows: list[Row]) -> str:
    found = {row.summary.verdict for row in rows}
    return "fail" if "fail" in found else "pass" if found == {"pass"} else "incomplete"
