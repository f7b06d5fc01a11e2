"""Excel's old .xls, by xlrd."""

import io
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import xlrd

from .grid import PART_STRUCK, UNCOMPUTED, Grid, Place, superscript
from .number_formats import put_number


def read(data: bytes) -> Iterator[Grid]:
    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO()
    )
    for index in range(book.nsheets):
        sheet = book.sheet_by_index(index)
        grid = Grid(sheet.name, hidden=sheet.visibility != 0)
        for row in range(sheet.nrows):
            for column, cell in enumerate(sheet.row(row)):
                if cell.ctype not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                    _put(grid, (row, column), cell, sheet)
        grid.hidden_rows = {row for row, info in sheet.rowinfo_map.items() if info.hidden or not info.height}
        grid.hidden_columns = {n for n, info in sheet.colinfo_map.items() if info.hidden or not info.width}
        grid.comments = {place: note.text for place, note in sheet.cell_note_map.items()}
        grid.merge([((top, left), (end - 1, after - 1)) for top, end, left, after in sheet.merged_cells])
        book.unload_sheet(index)
        yield grid


def _put(grid: Grid, place: Place, cell: Any, sheet: Any) -> None:
    book = sheet.book
    style = book.xf_list[cell.xf_index]
    if book.font_list[style.font_index].struck_out:
        grid.struck.add(place)
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        put_number(grid, place, cell.value, book.format_map[style.format_key].format_str or "")
    elif cell.ctype == xlrd.XL_CELL_DATE:
        grid.put(place, str(xlrd.xldate_as_datetime(cell.value, book.datemode)).removesuffix(" 00:00:00"))
    elif cell.ctype == xlrd.XL_CELL_BOOLEAN:
        grid.put(place, str(bool(cell.value)))
    elif cell.ctype == xlrd.XL_CELL_ERROR:
        grid.put(place, xlrd.error_text_from_code[cell.value])
    elif not cell.value:
        grid.fault(place, "=", UNCOMPUTED)
    else:
        _put_text(grid, place, cell.value, style.font_index, sheet)


def _put_text(grid: Grid, place: Place, text: str, first_font: int, sheet: Any) -> None:
    """Puts a text whose font may change part of the way through."""
    font_changes = [(0, first_font), *sheet.rich_text_runlist_map.get(place, ()), (len(text), 0)]
    shown = ""
    struck_states = set()
    for (start, font_index), (end, _) in pairwise(font_changes):
        if end <= start:
            continue
        font = sheet.book.font_list[font_index]
        run = text[start:end]
        shown += superscript(run) if font.escapement == 1 else run
        struck_states.add(font.struck_out)
    grid.put(place, shown)
    if len(struck_states) > 1:
        grid.faults[place] = PART_STRUCK
