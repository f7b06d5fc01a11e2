"""A schedule: a sheet with a row for each structure and a column for each input that differs from a template."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from .. import limits
from ..errors import InputError, Key, Problem, dotted, refusal, suggestion
from ..parsing.numbers import split_number
from ..parsing.spelling import slug
from ..project.addressing import Directory
from ..project.project import Project
from ..project.sizable import refuse_stale
from ..units import read_unit
from .spreadsheet import Grid, read_grids

_TITLES = ("title", "name", "id", "structure", "structure_name", "structure_id")
_TOTALS = ("total", "totals", "subtotal", "sub_total", "grand_total", "sum")
_WITH_UNIT = re.compile(r"(.*?)\s*(?:\(([^()]*)\)|\[([^\[\]]*)\]|,\s*([^,]*))\s*", re.DOTALL)


class Column(NamedTuple):
    heading: str
    key: Key | None
    """None for a column that is only carried through."""
    unit: str = ""


class Entry(NamedTuple):
    number: int
    """Of the row, as a spreadsheet shows it."""
    cells: list[str]


@dataclass(frozen=True)
class Schedule:
    columns: list[Column]
    entries: list[Entry]
    warnings: list[str]


def texts_of(columns: list[Column], entry: Entry) -> tuple[dict[Key, str], list[str]]:
    """What a row sets, and the headings of the cells that it leaves to the template."""
    if stray := [c for i, c in enumerate(entry.cells) if c and (i >= len(columns) or not columns[i].heading)]:
        raise refusal(
            f"'{stray[0][:40]}' is under no heading. Look for an extra separator or a decimal comma."
        )
    texts, blank = {}, []
    for (heading, key, unit), cell in zip(columns, [*entry.cells, *[""] * len(columns)], strict=False):
        if key and cell:
            texts[key] = f"{cell} {unit}" if unit and _is_bare(cell) else cell
        elif key and key != ("title",):
            blank.append(heading)
    if not texts.keys() - {("title",)}:
        raise refusal("sets no input. Fill it in, or remove it if it is a note.")
    return {("title",): f"Row {entry.number}", **texts}, blank


def _is_bare(cell: str) -> bool:
    try:
        return not split_number(cell)[1]
    except ValueError:
        return False


def _split(heading: str) -> tuple[str, str]:
    found = _WITH_UNIT.fullmatch(heading[:300].replace("（", "(").replace("）", ")"))
    return (found[1], "".join(filter(None, found.groups()[1:])).strip()) if found else (heading, "")


def _score(row: list[str], directory: Directory) -> int:
    return sum(
        directory.knows(cell) or directory.knows(_split(cell)[0]) or slug(cell) in _TITLES for cell in row
    )


def read_schedule(
    path: Path, template: Project, sheet: str | None, encoding: str | None, keep: list[str]
) -> Schedule:
    directory, grids = Directory(template), read_grids(path, encoding)
    names = [grid.sheet for grid in grids if grid.sheet]
    if sheet is not None and sheet not in names:
        raise refusal(f"has no sheet '{sheet}'. {suggestion(sheet, names)}", path)
    # The header is the row, near the top, in which most cells name an input.
    headers = [
        (_score(row, directory), -index, -order)
        for order, grid in enumerate(grids)
        if sheet in (None, grid.sheet)
        for index, row in enumerate(grid.rows[:50])
    ]
    score, index, order = max(headers, default=(0, 0, 0))
    if not score:
        raise refusal("has no header row. Name each column after an input, such as 'drop (m)'.", path)
    grid, top = grids[-order], -index
    if len({order for found, _, order in headers if found > 1 and grids[-order].sheet}) > 1:
        raise refusal(
            f"has a schedule on more than one sheet. Choose one with --sheet: {', '.join(names)}.", path
        )
    columns, first = _columns(grid, top, directory, keep, path)
    varied = {column.key: column.heading for column in columns if column.key}
    for key, heading in varied.items():
        try:
            refuse_stale(template, key, list(varied))
        except ValueError as error:
            raise InputError([Problem((heading,), str(error), str(path), top + 1)]) from None
    rows = enumerate(grid.rows[first:], first + 1)
    entries = [Entry(number, cells) for number, cells in rows if any(cells) and cells != grid.rows[top]]
    totals = [entry for entry in entries if slug(next(filter(None, entry.cells)).rstrip(":")) in _TOTALS]
    entries = [entry for entry in entries if entry not in totals]
    if not entries:
        raise refusal("has no rows under its header. Add a row for each structure.", path, top + 1)
    guess = "The file is not UTF-8, and was read as Windows-1252. If names look wrong, use --encoding."
    skipped = [f"Row {entry.number} is a total, and was not checked." for entry in totals]
    return Schedule(columns, entries, [guess] * grid.guessed_encoding + skipped)


def _units_row(row: list[str]) -> list[str] | None:
    """A second header row that holds nothing but units."""
    units = [cell.strip("()[] -–") for cell in row]
    try:
        return units if [read_unit(_superscripts(unit)) for unit in units if unit] else None
    except ValueError:
        return None


def _superscripts(unit: str) -> str:
    return split_number(f"1 {unit}")[1]


def _columns(
    grid: Grid, top: int, directory: Directory, keep: list[str], path: Path
) -> tuple[list[Column], int]:
    """The columns, and the index of the first row after the header."""
    if len(grid.rows[top]) > limits.SCHEDULE_COLUMNS:
        raise refusal(f"has more than the limit of {limits.SCHEDULE_COLUMNS} columns.", path, top + 1)
    under = _units_row(grid.rows[top + 1]) if top + 1 < len(grid.rows) else None
    columns, problems = list[Column](), []
    for index, heading in enumerate(grid.rows[top]):
        try:
            column = _column(heading, "".join((under or [])[index : index + 1]), directory, keep)
            if column.key and column.key in (other.key for other in columns):
                raise ValueError(f"is a second column for {dotted(column.key)}.")
        except ValueError as error:
            advice = f" To carry it through unread, add --keep '{heading}'."
            problems.append(Problem((heading,), f"{error}{advice}", str(path), top + 1))
        else:
            columns.append(column)
    if problems:
        raise InputError(problems)
    return columns, top + (2 if under else 1)


def _column(heading: str, unit_under: str, directory: Directory, keep: list[str]) -> Column:
    if not heading or slug(heading) in map(slug, keep):
        return Column(heading, None)
    if slug(heading) in _TITLES:
        return Column(heading, ("title",))
    name, unit = (heading, "") if directory.knows(heading) else _split(heading)
    key, unit = directory.find(name), unit.strip("-– ") or unit_under
    if unit:
        measure, kind = directory.measures[key], read_unit(_superscripts(unit))[1]
        if measure is None or kind.dimension != measure.kind.dimension:
            raise ValueError(f"'{unit}' is not a unit of {measure.kind.name if measure else 'this input'}.")
    return Column(f"{heading} ({unit_under})" if unit_under and unit == unit_under else heading, key, unit)
