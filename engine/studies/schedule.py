"""A schedule: a sheet with a row for each structure and a column for each input that differs from a template."""

from dataclasses import dataclass
from pathlib import Path

from ..errors import InputError, refusal, suggestion
from ..project.addressing import Directory
from ..project.project import Project
from ..spreadsheets.grid import Grid
from ..spreadsheets.reading import read_grids
from ..spreadsheets.unit_notes import UnitNote, unit_notes
from .header_rows import header_score, top_rows
from .headings import TITLE
from .note_scope import NoteScope
from .rows import Entry, RowReader, ValuesAbove
from .tables import Layout, LayoutReader

_MOST_ROWS_LISTED = 20


@dataclass(frozen=True)
class Schedule:
    entries: list[Entry]
    warnings: list[str]


def read_schedule(
    path: Path, template: Project, sheet: str | None, encoding: str | None, keep: list[str]
) -> Schedule:
    """The structures in a workbook or a CSV file. `keep` names columns to copy to the results unread."""
    directory = Directory(template)
    grids = read_grids(path, encoding)
    scores = [_best_header_score(grid, directory) for grid in grids]
    grid = _choose_sheet(grids, scores, sheet, path)
    warnings = list(grid.notes)
    doubtful = _notes_outside_cells(grid)
    for other, score in zip(grids, scores, strict=True):
        if other is grid or not other.name or not other.rows:
            continue
        noun = "hidden sheet" if other.hidden else "sheet"
        warnings.append(f"The {noun} '{other.name}' was not read.")
        if score < 2:  # It is not a schedule itself, so it may hold the notes for this one.
            doubtful += _notes_on_other_sheet(other)

    layout = LayoutReader(grid, directory, template, keep, path).read()
    if layout.problems:
        raise InputError(layout.problems)
    if not any(table.rows for table in layout.tables):
        message = "has no rows under its header. Add a row for each structure."
        raise refusal(message, path, layout.tables[0].header.stop)
    entries = _read_entries(grid, layout, directory, doubtful, us=template.units == "us")
    repeated = _note_repeats(entries)
    warnings += layout.warnings
    warnings += _row_warnings(grid, entries, repeated)
    return Schedule(entries, list(dict.fromkeys(warnings)))


def _best_header_score(grid: Grid, directory: Directory) -> float:
    return max((header_score(grid, row, directory) for row in top_rows(grid)), default=0)


def _choose_sheet(grids: list[Grid], scores: list[float], sheet: str | None, path: Path) -> Grid:
    """The sheet that the user named, or else the visible sheet with the best header."""
    names = [grid.name for grid in grids if grid.name]
    if sheet is None:
        candidates = [index for index, grid in enumerate(grids) if not grid.hidden]
    elif sheet in names:
        candidates = [index for index, grid in enumerate(grids) if grid.name == sheet]
    else:
        raise refusal(f"has no sheet '{sheet}'. {suggestion(sheet, names)}", path)
    if not any(scores[index] for index in candidates):
        raise refusal(
            "has no header row. Add a row that names the input in each column, such as 'drop (m)'.", path
        )
    schedules = [index for index in candidates if scores[index] > 1]
    if names and len(schedules) > 1:
        raise refusal(
            f"has a schedule on more than one sheet. Choose one with --sheet: {', '.join(names)}.", path
        )
    return grids[max(candidates, key=lambda index: scores[index])]


def _notes_outside_cells(grid: Grid) -> list[UnitNote]:
    """What a sheet's text boxes, page header and footer, and name say of units."""
    notes = []
    for text in grid.texts:
        notes += unit_notes(text, "a text box, page header or page footer")
    return notes + unit_notes(grid.name, "the name of the sheet", title=True)


def _notes_on_other_sheet(grid: Grid) -> list[UnitNote]:
    notes = []
    for row in top_rows(grid):
        notes += unit_notes(grid.row_text(row), f"row {row + 1} of the sheet '{grid.name}'")
    return notes


def _read_entries(
    grid: Grid, layout: Layout, directory: Directory, doubtful: list[UnitNote], us: bool
) -> list[Entry]:
    scope = NoteScope(grid, layout, directory, doubtful)
    marks = scope.marks_without_units()
    entries = []
    previous = None
    for table in layout.tables:
        if table.rows:
            above: dict[int, ValuesAbove] = {}
            for group in scope.groups(table, previous):
                reader = RowReader(
                    grid, table.columns, directory, group.notes, group.doubtful, us, marks, above
                )
                entries += [reader.read(row) for row in group.rows]
        previous = table
    return entries


def _note_repeats(entries: list[Entry]) -> list[int]:
    """Adds a note to each row that repeats an earlier one, and returns the numbers of those rows."""
    first_rows: dict[object, Entry] = {}
    repeated = []
    for entry in entries:
        identity = entry.texts.get(TITLE) or tuple(entry.texts.items())
        first = first_rows.setdefault(identity, entry)
        if first is entry:
            continue
        if first.texts == entry.texts:
            entry.notes.append(f"This row repeats row {first.number}.")
        else:
            entry.notes.append(f"This row has the same name as row {first.number}, but different values.")
        repeated.append(entry.number)
    return repeated


def _row_warnings(grid: Grid, entries: list[Entry], repeated: list[int]) -> list[str]:
    """Lists the rows that were checked although the user may not have meant them to be."""
    rows_by_state = {
        "hidden or filtered out": [entry.number for entry in entries if entry.number - 1 in grid.hidden_rows],
        "struck out": [entry.number for entry in entries if entry.struck_out],
        "repeated (same name or same values)": repeated,
    }
    warnings = []
    for state, numbers in rows_by_state.items():
        if numbers:
            warnings.append(f"{_row_list(numbers)}: {state}, but still checked.")
    return warnings


def _row_list(numbers: list[int]) -> str:
    noun = "Row" if len(numbers) == 1 else "Rows"
    listed = ", ".join(str(number) for number in numbers[:_MOST_ROWS_LISTED])
    if len(numbers) > _MOST_ROWS_LISTED:
        listed += f" and {len(numbers) - _MOST_ROWS_LISTED} more"
    return f"{noun} {listed}"
