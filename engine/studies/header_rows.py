"""Which rows of a sheet make up a header."""

from ..parsing.spelling import slug
from ..project.addressing import Directory
from ..spreadsheets.grid import Grid
from ..spreadsheets.unit_notes import unit_in
from .input_names import is_number, is_title_heading, name_and_unit, names_an_input

ROWS_SEARCHED = 50
"""The first header must be within this many rows of the top."""
_MOST_ROWS_ABOVE = 2
_MOST_ROWS_BELOW = 3
_LONGEST_GROUP_HEADING = 40


def top_rows(grid: Grid) -> range:
    """The rows in which the first header is looked for."""
    return range(min(len(grid.rows), ROWS_SEARCHED))


def header_score(grid: Grid, row: int, directory: Directory) -> float:
    """How many of a row's cells name an input or the structure, alone or with the cell above."""
    cells = {index: text for index, text in enumerate(grid.rows[row]) if text and not is_number(text)}
    inputs = 0
    for index, text in cells.items():
        if names_an_input(text, directory) or names_an_input(f"{grid.at(row - 1, index)} {text}", directory):
            inputs += 1
    titles = sum(is_title_heading(text) for text in cells.values())
    if inputs:
        return inputs + titles
    if titles and len(cells) > 1:
        return 0.5
    return 0.0


def is_header(grid: Grid, row: int, directory: Directory) -> bool:
    """Whether enough of a row's cells name inputs. A row of data may also be all words."""
    texts = list(grid.own(row).values())
    if any(is_number(text) for text in texts):
        return False
    score = header_score(grid, row, directory)
    if score > 1:
        return True
    filled_cells = sum(bool(text) for text in grid.rows[row])
    if score < 1 or filled_cells > 1:
        return False
    # One cell alone must spell out the input's name, because a symbol may be a structure's name.
    return any(len(text) > 1 and directory.spells(name_and_unit(text, directory)[0]) for text in texts)


def header_around(grid: Grid, main_row: int, directory: Directory, first_free_row: int) -> range:
    """All the rows of a header, given its main row. Those above `first_free_row` belong to another table."""
    start = main_row
    highest = max(first_free_row, main_row - _MOST_ROWS_ABOVE)
    while start > highest and _has_group_headings(grid, start - 1):
        start -= 1
    stop = main_row + 1
    lowest = min(main_row + _MOST_ROWS_BELOW, len(grid.rows) - 1)
    while stop <= lowest and _continues_below(grid, range(start, stop), directory):
        stop += 1
    return range(start, stop)


def _has_group_headings(grid: Grid, row: int) -> bool:
    """Whether a row holds headings of groups of columns, and is not a title."""
    cells = grid.own(row)
    if not cells or set(cells) == {0}:
        return False
    for text in cells.values():
        if is_number(text) or len(text) > _LONGEST_GROUP_HEADING or text.endswith(":"):
            return False
    return len(set(grid.rows[row])) > 1


def _continues_below(grid: Grid, header: range, directory: Directory) -> bool:
    """Whether the next row is part of the header too, as a row of units or symbols is."""
    row = header.stop
    cells = grid.own(row)
    if any(is_number(text) for text in cells.values()) or _names_a_structure(grid, header, cells):
        return False
    if len(grid.rows[row]) > 1 and len(set(grid.rows[row])) == 1:
        return False  # One text across the whole row is a subheading.
    for index, text in cells.items():
        if unit_in(text):
            return True
        if len(cells) > 1 and names_an_input(text, directory):
            return True
        if names_an_input(f"{grid.at(header[-1], index)} {text}", directory):
            return True
    return False


def _names_a_structure(grid: Grid, header: range, cells: dict[int, str]) -> bool:
    """Whether a row has a name in the column of the structures' names."""
    for index, text in cells.items():
        under_title = any(is_title_heading(grid.at(row, index)) for row in header)
        if under_title and slug(text) not in ("_", "unit", "units", "symbol"):
            return True
    return False
