"""How a survey's CSV file is laid out: its separator, its header and its rows of points."""

import re
from typing import NamedTuple

from ..errors import InputError
from ..spreadsheets.grid import Grid, TooLarge
from ..spreadsheets.reading import csv_grids
from .cells import is_number
from .headings import Heading, length_unit
from .points import Unreadable


class Layout(NamedTuple):
    grid: Grid
    headings: list[Heading]
    """One for each column."""
    titles: list[int]
    """The rows above the header."""
    rows: list[int]
    """The rows of points. Every one of them must be read."""
    footers: list[int]
    """The rows of words under the last point."""


def layout_of(data: bytes) -> Layout:
    grid = _split(data)
    filled = [row for row, cells in enumerate(grid.rows) if cells]
    _require_closed_quotes(grid, filled)
    header = _header_rows(grid, filled)
    if header:
        titles = [row for row in filled if row < header[0]]
        rows = [row for row in filled if row > header[-1]]
    else:
        first = next(row for row in filled if _numbers_in(grid, row) >= 2)
        titles = [row for row in filled if row < first]
        rows = [row for row in filled if row >= first]
    footers: list[int] = []
    while rows and _is_remark(grid, rows[-1]):
        footers.insert(0, rows.pop())
    if header and grid.separator == ",":
        _require_within_header(grid, header, rows)
    headings = []
    for column in range(max(map(len, grid.rows))):
        headings.append(Heading(column, " ".join(grid.at(row, column) for row in header).strip()))
    return Layout(grid, headings, titles, rows, footers)


def _split(data: bytes) -> Grid:
    """The file at its separator. Commas come last, because they may be decimal marks."""
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise Unreadable("It is a workbook, whatever its name says. Save the sheet as CSV.")
    try:
        grids = sorted(csv_grids(data, ""), key=lambda grid: grid.separator == ",")
    except InputError:
        raise Unreadable("It is not text in a known encoding. Save the sheet as CSV, in UTF-8.") from None
    except TooLarge as limit:
        raise Unreadable(f"It has more than the limit of {limit}. Keep only the line's points.") from None
    for grid in grids:
        if sum(_numbers_in(grid, row) >= 2 for row in range(len(grid.rows))) >= 2:
            return grid
    raise Unreadable(
        "It has fewer than two rows with an offset and a level. "
        "Put each point in its own row, as plain numbers such as -2.5, "
        "with commas, semicolons or tabs between the columns."
    )


def _numbers_in(grid: Grid, row: int) -> int:
    return sum(is_number(text) for text in grid.own(row).values())


def _require_closed_quotes(grid: Grid, rows: list[int]) -> None:
    """A stray quotation mark takes the rows after it into one cell, and their points would be lost."""
    swallowed_row = re.compile(rf"[\r\n].*\d *{re.escape(grid.separator)} *[-+−]?\.?\d")
    for row in rows:
        if any(swallowed_row.search(text) for text in grid.rows[row]):
            raise Unreadable(f"Row {row + 1} has a quotation mark that is not closed. Remove it.")


def _header_rows(grid: Grid, filled: list[int]) -> list[int]:
    """The row of headings, and the row of units under it if there is one. Empty if there is no header."""
    above = []
    for row in filled:
        if _numbers_in(grid, row) >= 2:
            break
        above.append(row)
    headed = [row for row in above if _has_headings(grid, row)]
    if not headed:
        return []
    main = max(reversed(headed), key=lambda row: len(_roles(grid, row) & {"offset", "level"}))
    following = filled[filled.index(main) + 1]
    return [main, following] if _is_units(grid, following) else [main]


def _roles(grid: Grid, row: int) -> set[str]:
    return {Heading(column, text).role for column, text in grid.own(row).items()}


def _has_headings(grid: Grid, row: int) -> bool:
    """Whether a row could be the header, and is not a title in the first column."""
    if _numbers_in(grid, row) or _is_units(grid, row):
        return False
    first = Heading(0, grid.at(row, 0))
    return len(grid.rows[row]) > 1 or (first.is_plain and first.role != "unknown")


def _is_units(grid: Grid, row: int) -> bool:
    return not _numbers_in(grid, row) and any(length_unit(text) for text in grid.own(row).values())


def _is_remark(grid: Grid, row: int) -> bool:
    """Whether a row is a few words in the first column, such as `Surveyed in May`."""
    return len(grid.rows[row]) == 1 and bool(re.match(r"#|[^\W\d]{3}", grid.at(row, 0)))


def _require_within_header(grid: Grid, header: list[int], rows: list[int]) -> None:
    """With commas between the columns, `1,5,2,25` is four numbers, though two may be meant."""
    width = max(len(grid.rows[row]) for row in header)
    for row in rows:
        if any(is_number(text) for text in grid.rows[row][width:]):
            raise Unreadable(
                f"Row {row + 1} has more numbers than the header has columns. Give every column a header. "
                "If the numbers have decimal commas, put semicolons between the columns."
            )
