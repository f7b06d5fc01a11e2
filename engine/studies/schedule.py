"""A schedule: a sheet with a row for each structure and a column for each input that differs from a template."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from ..errors import InputError, Problem, refusal, suggestion
from ..parsing.spelling import slug
from ..project.addressing import Directory
from ..project.project import Project
from ..project.sizable import refuse_stale
from . import headings
from .headings import TITLE, Column, is_number
from .rows import Entry, RowReader
from .sheets.grid import Grid, cell_name
from .sheets.reading import read_grids
from .unit_notes import MARK, UnitNote, unit_notes

_SUMS = re.compile(r"((sub|grand)_?)?totals?(_for_.*)?|sum|average|mean|max(imum)?|min(imum)?|count")
_NOTE = re.compile(
    r"[*†‡]|(notes?|n\.?b|source|legend|key|prepared|checked|approved|designed|date|rev\w*)\b", re.I
)
_FIRST_ROWS = 50
_MOST_LISTED = 20


@dataclass(frozen=True)
class Schedule:
    entries: list[Entry]
    warnings: list[str]


@dataclass
class _Table:
    """A header, and the rows under it."""

    header: range
    columns: list[Column]
    rows: list[int] = field(default_factory=list)


def read_schedule(
    path: Path, template: Project, sheet: str | None, encoding: str | None, keep: list[str]
) -> Schedule:
    directory, grids = Directory(template), read_grids(path, encoding)
    names = [grid.name for grid in grids if grid.name]
    if sheet is not None and sheet not in names:
        raise refusal(f"has no sheet '{sheet}'. {suggestion(sheet, names)}", path)
    scores = [
        max((headings.score(grid, row, directory) for row in range(len(grid.rows))[:_FIRST_ROWS]), default=0)
        for grid in grids
    ]
    open_to = [n for n, grid in enumerate(grids) if grid.name == sheet or (sheet is None and not grid.hidden)]
    if not any(scores[n] for n in open_to):
        raise refusal("has no header row. Name each column after an input, such as 'drop (m)'.", path)
    if names and sum(scores[n] > 1 for n in open_to) > 1:
        raise refusal(
            f"has a schedule on more than one sheet. Choose one with --sheet: {', '.join(names)}.", path
        )
    grid = grids[max(open_to, key=scores.__getitem__)]
    reading = _Reading(grid, directory, template, keep, path)
    for other, score in zip(grids, scores, strict=True):
        if other is not grid and other.name and other.rows:
            reading.warnings.append(f"The {'hidden ' * other.hidden}sheet '{other.name}' was not read.")
            for row in range(len(other.rows) if score < 2 else 0)[:_FIRST_ROWS]:
                reading.doubtful += unit_notes(
                    _words(other, row), f"the sheet '{other.name}', in row {row + 1},"
                )
    return reading.schedule()


def _words(grid: Grid, row: int) -> str:
    return " ".join(grid.own(row).values())


def _numbers_the_columns(cells: list[str]) -> bool:
    return len(cells) > 2 and [cell.strip("()-") for cell in cells] == [str(n + 1) for n in range(len(cells))]


def _listed(numbers: list[int]) -> str:
    more = f" and {len(numbers) - _MOST_LISTED} more" if len(numbers) > _MOST_LISTED else ""
    return f"Row{'s' * (len(numbers) > 1)} {', '.join(map(str, numbers[:_MOST_LISTED]))}{more}"


class _Reading:
    def __init__(
        self, grid: Grid, directory: Directory, template: Project, keep: list[str], path: Path
    ) -> None:
        self.grid, self.directory, self.template, self.keep, self.path = grid, directory, template, keep, path
        self.warnings, self.problems = list(grid.notes), list[Problem]()
        self.doubtful = [
            note for text in grid.texts for note in unit_notes(text, "a text box, or the page's heading,")
        ]
        self.doubtful += unit_notes(grid.name, "the name of the sheet", title=True)
        self.prose: list[int] = []

    def refuse(self, row: int, column: int, subject: str, message: str) -> None:
        key = (f"cell {cell_name((row, column))}{subject and ', '}{subject}",)
        self.problems.append(Problem(key, message, str(self.path), row + 1))

    def schedule(self) -> Schedule:
        tables = self.tables()
        for row in self.prose:
            self.screen(row)
        if self.problems:
            raise InputError(self.problems)
        if not (entries := [entry for table in tables for entry in self.entries(table, tables)]):
            raise refusal(
                "has no rows under its header. Add a row for each structure.",
                self.path,
                tables[0].header.stop,
            )
        self.note_rows(entries)
        return Schedule(entries, list(dict.fromkeys(self.warnings)))

    def tables(self) -> list[_Table]:
        grid, directory, near = self.grid, self.directory, range(len(self.grid.rows))[:_FIRST_ROWS]
        best = max(near, key=lambda row: headings.score(grid, row, directory))
        first = next(
            (
                row
                for row in near[:best]
                if headings.is_header(grid, row, directory) and len(grid.own(row)) > 1
            ),
            best,
        )
        tables: list[_Table] = []
        row = 0
        while row < len(grid.rows):
            if row == first or (tables and self.starts_table(row, tables[-1])):
                taken = (
                    max(tables[-1].header.stop, *tables[-1].rows[-1:], 0) + bool(tables[-1].rows)
                    if tables
                    else 0
                )
                header = headings.extent(grid, row, directory, taken)
                self.prose = [line for line in self.prose if line not in header]
                tables.append(_Table(header, self.columns(header)))
                row = header.stop - 1
            elif own := grid.own(row):
                if tables and _SUMS.fullmatch(slug(next(iter(own.values())).rstrip(":."))):
                    self.warnings.append(f"Row {row + 1} is a total, and was not checked.")
                elif tables and row == tables[-1].header.stop and _numbers_the_columns(list(own.values())):
                    self.warnings.append(f"Row {row + 1} numbers the columns, and was not checked.")
                elif tables and not self.is_prose(row, tables[-1]):
                    tables[-1].rows.append(row)
                else:
                    self.prose.append(row)
            row += 1
        return tables

    def starts_table(self, row: int, table: _Table) -> bool:
        cells = self.grid.rows[row]
        if any(is_number(self.grid.at(row, c.at)) for c in table.columns if c.role == "input"):
            return False
        repeated = any(cells == self.grid.rows[line] for line in table.header) and any(cells)
        return headings.is_header(self.grid, row, self.directory) or (repeated and len(table.header) == 1)

    def columns(self, header: range) -> list[Column]:
        grid, found = self.grid, []
        for index in range(max(len(grid.rows[row]) for row in header)):
            sample = [grid.at(row, index) for row in range(header.stop, header.stop + 20)]
            heading = " ".join(
                dict.fromkeys(filter(None, (" ".join(grid.at(row, index).split()) for row in header)))
            )
            try:
                found.append(
                    column := headings.column(grid, header, index, self.directory, self.keep, sample)
                )
                if column.role == "input" and any((row, index) in grid.struck for row in header):
                    raise ValueError("is struck out. Clear the line through it, or take the column out.")
            except ValueError as error:
                self.refuse(header[-1], index, heading, f"{error} If it is no input, add --keep '{heading}'.")
        found = headings.with_inches(found)
        for column, message in headings.repeats(found):
            self.refuse(header[-1], column.at, column.heading, message)
        varied = [column.key for column in found if column.key]
        for column in (column for column in found if column.role == "input"):
            try:
                refuse_stale(self.template, column.key, varied)
            except ValueError as error:
                self.refuse(header[-1], column.at, column.heading, str(error))
        if carried := [f"'{c.heading}'" for c in found if c.role == "carried" and c.heading]:
            self.warnings.append(f"Not inputs, so carried through unread: {', '.join(carried)}.")
        for column in (c for c in found if c.at in grid.hidden_columns and c.heading):
            read = "was read all the same" if column.key else "is no input"
            self.warnings.append(f"The column '{column.heading}' is hidden, and {read}.")
        return found

    def is_prose(self, row: int, table: _Table) -> bool:
        """A subheading or a footnote. A row that could be a structure is kept, so that it is seen to be bad."""
        own = self.grid.own(row)
        first = next(iter(own.values()))
        above = next((line for line in range(row - 1, -1, -1) if line not in self.prose), -1) + 1
        if (
            above < row
            and not any(self.grid.rows[above - 1])
            and re.match(r"rev\w*\b", _words(self.grid, above), re.I)
        ):
            return True  # A table of revisions, set apart.
        values = [self.grid.at(row, c.at) for c in table.columns if c.role == "input"]
        if any(is_number(text) or slug(text) == "auto" for text in values):
            return bool(_NOTE.match(first)) and first.endswith(":")
        if _NOTE.match(first) or first.endswith(":"):
            return True
        titles = [c.at for c in table.columns if c.role == "title"]
        names = [self.grid.at(line, n) for line in (*table.rows[-3:], row + 1) for n in titles if line != row]
        if re.search(r"\d", first) and re.sub(r"\d+\w?", "", first) in {
            re.sub(r"\d+\w?", "", name) for name in names if name
        }:
            return len(own) > 1 and first.isdigit() and len(max(own.values(), key=len).split()) > 4
        spans = len(own) == 1 and (row, next(iter(own)) + 1) in self.grid.merged
        alone = len(own) == 1 and (
            spans or next(iter(own)) in titles or " " in first or next(iter(own)) not in self.inputs(table)
        )
        return alone or (
            all(len(text.split()) > 4 for text in values if text) and any(values) and len(first) < 4
        )

    def inputs(self, table: _Table) -> set[int]:
        return {column.at for column in table.columns if column.role == "input"}

    def screen(self, row: int) -> None:
        """Words are not obeyed, so those that seem to set an input stop the run."""
        text = _words(self.grid, row)
        if named := headings.setting(text, self.directory):
            message = (
                f"'{text[:120]}' seems to set {named}, which is read only from a column or the template."
            )
            self.refuse(row, next(iter(self.grid.own(row))), "", f"{message} Put it there, and reword this.")
        read = "Only its units were read" if unit_notes(text, "") else "It was not read"
        self.warnings.append(f"Row {row + 1} is a heading or a note. {read}: '{text[:200]}'.")

    def notes_of(self, rows: Iterator[int], title: bool = False) -> list[UnitNote]:
        places = ((row, cell_name((row, next(iter(self.grid.own(row)))))) for row in rows)
        return [
            note for row, name in places for note in unit_notes(_words(self.grid, row), f"cell {name}", title)
        ]

    def entries(self, table: _Table, tables: list[_Table]) -> Iterator[Entry]:
        """A title and a footnote speak for every table, and a subheading for the rows that follow it."""
        if not table.rows:
            return
        last = max(row for each in tables for row in each.rows)
        earlier = [each for each in tables if each.header.start < table.header.start]
        start = max((*earlier[-1].header, *earlier[-1].rows)) if earlier else -1
        whole = self.notes_of((row for row in self.prose if row < tables[0].header.start), True)
        foot = self.notes_of(row for row in self.prose if row > last)
        own = self.notes_of((row for row in self.prose if start < row < table.rows[0]), True)
        below = any(table.header.stop <= row < table.rows[0] for row in self.prose)
        over = [(row, c.at) for row in table.header for c in table.columns]
        doubtful = self.doubtful + [
            n
            for place in over
            if place in self.grid.comments
            for n in unit_notes(self.grid.comments[place], f"the comment on {cell_name(place)}")
        ]
        inner = [row for row in self.prose if table.rows[0] < row < last]
        # A later note that does not say 'below' may be this part's footnote.
        later = {
            row: [
                n
                for n in self.notes_of(iter([row]))
                if not re.search("below|follow|hereafter|onward", n.text, re.I)
            ]
            for row in inner
        }
        marks = {
            found[0]
            for row in self.prose
            if (found := MARK.match(text := _words(self.grid, row))) and not unit_notes(text, "")
        }
        notes, reader, above = own or whole, None, dict[int, list[tuple[int, str]]]()
        for row in table.rows:
            while inner and inner[0] < row:
                said = self.notes_of(iter([inner.pop(0)]), True)
                # A subheading with no unit may end the reach of the one before it.
                lasting = notes is whole or all(re.search(r"\ball\b", note.text, re.I) for note in notes)
                lapsed = [] if said or lasting or (notes is own and start < 0 and not below) else notes
                notes, doubtful, reader = (
                    said or ([] if lapsed else notes),
                    [*self.doubtful, *lapsed] if said or lapsed else doubtful,
                    None,
                )
            if reader is None:
                ahead = (
                    []
                    if notes
                    else [
                        note
                        for line in inner
                        for note in later[line]
                        if not headings.is_header(self.grid, line + 1, self.directory)
                    ]
                )
                reader = RowReader(
                    self.grid,
                    table.columns,
                    self.directory,
                    [*notes, *foot],
                    [*doubtful, *ahead],
                    self.template.units == "us",
                    marks,
                    above,
                )
            yield reader.read(row)

    def note_rows(self, entries: list[Entry]) -> None:
        firsts: dict[object, Entry] = {}
        repeated = []
        for entry in entries:
            first = firsts.setdefault(entry.texts.get(TITLE) or tuple(entry.texts.items()), entry)
            if first is not entry:
                how = (
                    "repeats"
                    if first.texts == entry.texts
                    else "has the same name as, but other values than,"
                )
                entry.notes.append(f"It {how} row {first.number}.")
                repeated.append(entry.number)
        found = {
            "hidden or filtered out": [e.number for e in entries if e.number - 1 in self.grid.hidden_rows],
            "struck out": [e.number for e in entries if any("It is struck out" in note for note in e.notes)],
            "repeated, in name or in full": repeated,
        }
        self.warnings += [
            f"{_listed(rows)}: {what}, and checked all the same." for what, rows in found.items() if rows
        ]
