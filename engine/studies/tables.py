"""Sorting the rows of a sheet into headers, structures and rows of text."""

import re
from dataclasses import dataclass, field
from pathlib import Path

from ..errors import Problem, dotted
from ..parsing.spelling import slug
from ..project.addressing import Directory
from ..project.project import Project
from ..project.sizable import refuse_stale
from ..spreadsheets.grid import Grid, cell_name
from ..spreadsheets.unit_notes import unit_notes
from .header_rows import header_around, header_score, is_header, top_rows
from .headings import Column, pair_feet_and_inches, read_column, repeated_inputs
from .input_names import input_set_by, is_number

_TOTAL = re.compile(r"((sub|grand)_?)?totals?(_for_.*)?|sum|average|mean|max(imum)?|min(imum)?|count")
_START_OF_NOTE = re.compile(
    r"[*†‡]|(notes?|n\.?b|source|legend|key|prepared|checked|approved|designed|date|rev\w*)\b", re.I
)
_SAMPLE_ROWS = 20
"""This many cells under a heading are looked at to decide what its column is."""


@dataclass
class Table:
    """A header, and the rows of structures under it."""

    header: range
    columns: list[Column]
    rows: list[int] = field(default_factory=list)

    @property
    def stop(self) -> int:
        """The first row below the table."""
        return self.rows[-1] + 1 if self.rows else self.header.stop

    def positions(self, role: str) -> list[int]:
        """Where the columns with this role are."""
        return [column.at for column in self.columns if column.role == role]


@dataclass
class Layout:
    """Where the tables of a sheet are, and what the user must be told about them."""

    tables: list[Table] = field(default_factory=list)
    text_rows: list[int] = field(default_factory=list)
    """The titles, subheadings and footnotes, from the top down."""
    warnings: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)


@dataclass
class LayoutReader:
    """Finds the layout of one sheet."""

    grid: Grid
    directory: Directory
    template: Project
    keep: list[str]
    path: Path
    layout: Layout = field(default_factory=Layout, init=False)

    def read(self) -> Layout:
        first_header = self._first_header_row()
        row = 0
        while row < len(self.grid.rows):
            if row == first_header or self._starts_another_table(row):
                row = self._add_table(row).header.stop
            else:
                self._add_row(row)
                row += 1
        for row in self.layout.text_rows:
            self._report_text_row(row)
        return self.layout

    def _refuse(self, row: int, column: int, heading: str, message: str) -> None:
        where = f"cell {cell_name((row, column))}"
        if heading:
            where += f", {heading}"
        self.layout.problems.append(Problem((where,), message, str(self.path), row + 1))

    def _warn(self, message: str) -> None:
        self.layout.warnings.append(message)

    def _first_header_row(self) -> int:
        """The row that is most like a header, unless there is another header above it."""
        best = max(top_rows(self.grid), key=lambda row: header_score(self.grid, row, self.directory))
        for row in range(best):
            if is_header(self.grid, row, self.directory) and len(self.grid.own(row)) > 1:
                return row
        return best

    def _starts_another_table(self, row: int) -> bool:
        if not self.layout.tables:
            return False
        table = self.layout.tables[-1]
        if any(is_number(self.grid.at(row, index)) for index in table.positions("input")):
            return False
        if is_header(self.grid, row, self.directory):
            return True
        cells = self.grid.rows[row]
        return len(table.header) == 1 and any(cells) and cells == self.grid.rows[table.header[0]]

    def _add_table(self, main_row: int) -> Table:
        layout = self.layout
        first_free_row = layout.tables[-1].stop if layout.tables else 0
        header = header_around(self.grid, main_row, self.directory, first_free_row)
        layout.text_rows = [row for row in layout.text_rows if row not in header]
        columns = self._read_columns(header)
        self._refuse_conflicts(header, columns)
        self._warn_of_columns(columns)
        table = Table(header, columns)
        layout.tables.append(table)
        return table

    def _add_row(self, row: int) -> None:
        """Sorts a row that is not part of a header."""
        texts = list(self.grid.own(row).values())
        if not texts:
            return
        if not self.layout.tables:
            self.layout.text_rows.append(row)
            return
        table = self.layout.tables[-1]
        if _TOTAL.fullmatch(slug(texts[0].rstrip(":."))):
            self._warn(f"Row {row + 1} is a total or another summary, so it was not checked.")
        elif row == table.header.stop and _numbers_the_columns(texts):
            self._warn(f"Row {row + 1} only numbers the columns, so it was not checked.")
        elif self._is_in_revision_table(row) or _is_text_row(self.grid, row, table):
            self.layout.text_rows.append(row)
        else:
            table.rows.append(row)

    def _read_columns(self, header: range) -> list[Column]:
        grid = self.grid
        columns = []
        for index in range(max(len(grid.rows[row]) for row in header)):
            sample = [grid.at(row, index) for row in range(header.stop, header.stop + _SAMPLE_ROWS)]
            try:
                column = read_column(grid, header, index, self.directory, self.keep, sample)
            except ValueError as error:
                self._refuse_heading(header, index, str(error))
                continue
            columns.append(column)
            if column.role == "input" and any((row, index) in grid.struck for row in header):
                self._refuse_heading(
                    header, index, "is struck out. Remove the strikethrough, or delete the column."
                )
        return pair_feet_and_inches(columns)

    def _refuse_heading(self, header: range, index: int, reason: str) -> None:
        lines = [" ".join(self.grid.at(row, index).split()) for row in header]
        heading = " ".join(dict.fromkeys(line for line in lines if line))
        self._refuse(
            header[-1], index, heading, f"{reason} If this column is not an input, add --keep '{heading}'."
        )

    def _refuse_conflicts(self, header: range, columns: list[Column]) -> None:
        """Refuses a second column for an input, and a column that would change a `given` value."""
        for column in repeated_inputs(columns):
            message = (
                f"is a second column for {dotted(column.key)}. "
                "If it is for another load case or layer, put the name of that case or layer in the heading."
            )
            self._refuse(header[-1], column.at, column.heading, message)
        varied = [column.key for column in columns if column.key]
        for column in columns:
            if column.role != "input":
                continue
            try:
                refuse_stale(self.template, column.key, varied)
            except ValueError as error:
                self._refuse(header[-1], column.at, column.heading, str(error))

    def _warn_of_columns(self, columns: list[Column]) -> None:
        headed = [column for column in columns if column.heading]
        carried = [f"'{column.heading}'" for column in headed if column.role == "carried"]
        if carried:
            self._warn(f"Copied to the results, but not used as input: {', '.join(carried)}.")
        for column in headed:
            if column.at in self.grid.hidden_columns:
                outcome = "It was still read" if column.key else "It is not an input"
                self._warn(f"The column '{column.heading}' is hidden. {outcome}.")

    def _is_in_revision_table(self, row: int) -> bool:
        """Whether the rows of text just above this one follow a blank row and start with 'Rev'."""
        top = row
        while top - 1 in self.layout.text_rows:
            top -= 1
        if top == row or any(self.grid.rows[top - 1]):
            return False
        return bool(re.match(r"rev\w*\b", self.grid.row_text(top), re.I))

    def _report_text_row(self, row: int) -> None:
        """A row of text never sets an input, so one that seems to do so stops the run."""
        text = self.grid.row_text(row)
        if name := input_set_by(text, self.directory):
            message = (
                f"'{text[:120]}' seems to set {name}, but inputs are read only from the columns "
                "and the template. Put the value in one of those. Then reword or delete this text."
            )
            self._refuse(row, min(self.grid.own(row)), "", message)
        outcome = "Only its units were read" if unit_notes(text, "") else "It was not read"
        self._warn(f"Row {row + 1} is a heading or a note. {outcome}: '{text[:200]}'.")


def _numbers_the_columns(texts: list[str]) -> bool:
    """Whether a row reads (1), (2), (3) and so on."""
    numbers = [str(number) for number in range(1, len(texts) + 1)]
    return len(texts) > 2 and [text.strip("()-") for text in texts] == numbers


def _is_text_row(grid: Grid, row: int, table: Table) -> bool:
    """Whether a row is a subheading or a footnote.

    A row that could be a structure is taken as one, so that a mistake in it is reported.
    """
    cells = grid.own(row)
    first = cells[min(cells)]
    values = [grid.at(row, index) for index in table.positions("input") if grid.at(row, index)]
    starts_as_note = bool(_START_OF_NOTE.match(first))
    if any(is_number(text) or slug(text) == "auto" for text in values):
        return starts_as_note and first.endswith(":")
    if starts_as_note or first.endswith(":"):
        return True
    if _is_like_nearby_names(first, grid, row, table):
        return _is_numbered_footnote(list(cells.values()))
    if len(cells) == 1 and _is_subheading_cell(grid, row, table):
        return True
    # A short mark, and then sentences where the values would be.
    return len(first) < 4 and bool(values) and all(_is_sentence(text) for text in values)


def _is_sentence(text: str) -> bool:
    return len(text.split()) > 4


def _is_numbered_footnote(texts: list[str]) -> bool:
    return len(texts) > 1 and texts[0].isdigit() and _is_sentence(max(texts, key=len))


def _without_numbers(name: str) -> str:
    return re.sub(r"\d+\w?", "", name)


def _is_like_nearby_names(text: str, grid: Grid, row: int, table: Table) -> bool:
    """Whether a text differs only by its number from the name of a structure near it, as W4 does from W3."""
    if not re.search(r"\d", text):
        return False
    for nearby_row in (*table.rows[-3:], row + 1):
        for index in table.positions("title"):
            name = grid.at(nearby_row, index)
            if name and _without_numbers(name) == _without_numbers(text):
                return True
    return False


def _is_subheading_cell(grid: Grid, row: int, table: Table) -> bool:
    """Whether a row's only cell is a subheading. One word in an input's column is a value instead."""
    index = min(grid.own(row))
    if (row, index + 1) in grid.merged or " " in grid.at(row, index):
        return True
    return index not in table.positions("input")
