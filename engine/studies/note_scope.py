"""Which of a sheet's notes on units apply to which rows of a table.

A title and a footnote apply to every table. A subheading applies to the rows that follow it.
"""

import re
from typing import NamedTuple

from ..project.addressing import Directory
from ..spreadsheets.grid import Grid, cell_name
from ..spreadsheets.unit_notes import MARK, UnitNote, unit_notes
from .header_rows import is_header
from .tables import Layout, Table

_POINTS_DOWN = re.compile("below|follow|hereafter|onward", re.I)


class RowGroup(NamedTuple):
    """Rows of structures with no subheading between them, and the notes on their units."""

    rows: list[int]
    notes: list[UnitNote]
    doubtful: list[UnitNote]
    """Notes that may or may not be about these rows."""


class NoteScope:
    """Divides each table of a sheet into groups of rows that share their notes on units."""

    def __init__(self, grid: Grid, layout: Layout, directory: Directory, doubtful: list[UnitNote]) -> None:
        """`doubtful` are the notes from outside the sheet's cells. The layout must hold a structure."""
        self.grid = grid
        self.layout = layout
        self.directory = directory
        self.doubtful = doubtful
        self.last_row = max(table.rows[-1] for table in layout.tables if table.rows)
        self.titles = self._notes_in(self._text_rows(0, layout.tables[0].header.start), title=True)
        self.footnotes = self._notes_in(self._text_rows(self.last_row + 1, len(grid.rows)))

    def groups(self, table: Table, previous: Table | None) -> list[RowGroup]:
        """The groups of a table that has rows. `previous` is the table above it, if there is one."""
        notes, lasting = self._opening_notes(table, previous)
        # A comment on the header may be about any row, whatever the subheadings say.
        always_doubtful = self.doubtful + self._header_comments(table)
        doubtful = always_doubtful
        subheadings = self._text_rows(table.rows[0] + 1, self.last_row)
        later_notes = {row: self._notes_in([row]) for row in subheadings}
        groups: list[RowGroup] = []
        for row in table.rows:
            starts_group = not groups
            while subheadings and subheadings[0] < row:
                starts_group = True
                new_notes = self._notes_in([subheadings.pop(0)], title=True)
                if new_notes:
                    doubtful = always_doubtful
                    notes = new_notes
                    lasting = _cover_all_rows(new_notes)
                elif notes and not lasting:
                    # A subheading with no unit may end the reach of the one before it.
                    doubtful = always_doubtful + notes
                    notes = []
            if starts_group:
                below = [] if notes else self._possible_footnotes(subheadings, later_notes)
                groups.append(RowGroup([], notes + self.footnotes, doubtful + below))
            groups[-1].rows.append(row)
        return groups

    def marks_without_units(self) -> set[str]:
        """The marks, such as *, of the footnotes that say nothing of units."""
        marks = set()
        for row in self.layout.text_rows:
            text = self.grid.row_text(row)
            mark = MARK.match(text)
            if mark and not unit_notes(text, ""):
                marks.add(mark[0])
        return marks

    def _text_rows(self, start: int, stop: int) -> list[int]:
        return [row for row in self.layout.text_rows if start <= row < stop]

    def _notes_in(self, rows: list[int], title: bool = False) -> list[UnitNote]:
        notes = []
        for row in rows:
            first_cell = cell_name((row, min(self.grid.own(row))))
            notes += unit_notes(self.grid.row_text(row), f"cell {first_cell}", title)
        return notes

    def _opening_notes(self, table: Table, previous: Table | None) -> tuple[list[UnitNote], bool]:
        """The notes for a table's first row, and whether they last past a subheading that gives no unit."""
        start = previous.stop if previous else 0
        notes = self._notes_in(self._text_rows(start, table.rows[0]), title=True)
        if not notes:
            return self.titles, True
        if previous is None and not self._text_rows(table.header.stop, table.rows[0]):
            return notes, True  # They can only be in the sheet's title.
        return notes, _cover_all_rows(notes)

    def _header_comments(self, table: Table) -> list[UnitNote]:
        notes = []
        for row in table.header:
            for column in table.columns:
                place = (row, column.at)
                if place in self.grid.comments:
                    notes += unit_notes(self.grid.comments[place], f"the comment on {cell_name(place)}")
        return notes

    def _possible_footnotes(self, rows: list[int], notes: dict[int, list[UnitNote]]) -> list[UnitNote]:
        """A note further down may be about the rows above it, unless it says 'below' or heads a table."""
        found = []
        for row in rows:
            for note in notes[row]:
                if not _POINTS_DOWN.search(note.text) and not is_header(self.grid, row + 1, self.directory):
                    found.append(note)
        return found


def _cover_all_rows(notes: list[UnitNote]) -> bool:
    """Whether every note has the word 'all', as "All dimensions in feet" does."""
    return all(re.search(r"\ball\b", note.text, re.I) for note in notes)
