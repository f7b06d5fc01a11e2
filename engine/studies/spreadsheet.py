"""Reading the cells of a workbook or a CSV file as text, and writing a workbook in which text stays text."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from .. import limits
from ..errors import printable, refusal
from ..files import read_bytes
from ..parsing.decoding import decode

UNCOMPUTED = "a formula that has no saved value"


class Grid(NamedTuple):
    """One way to read a file: a sheet of a workbook, or a CSV file split at one separator."""

    sheet: str
    rows: list[list[str]]
    guessed_encoding: bool = False


def read_grids(path: Path, encoding: str | None) -> list[Grid]:
    data = read_bytes(path, limits.SCHEDULE_BYTES)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise refusal("is an old .xls workbook, or has a password. Save it as .xlsx or CSV.", path)
    grids = _workbook(data, path) if data.startswith(b"PK\x03\x04") else _csv(data, path, encoding)
    if any(len(grid.rows) > limits.SCHEDULE_ROWS for grid in grids):
        raise refusal(f"has more than the limit of {limits.SCHEDULE_ROWS} rows. Split it.", path)
    return grids


def _csv(data: bytes, path: Path, encoding: str | None) -> list[Grid]:
    decoded = decode(data, str(path), encoding)
    text, grids = decoded.text.lstrip("\ufeff").rstrip("\x1a"), []
    for separator in ";\t,|":
        try:
            reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
            rows = [[cell.strip() for cell in row] for row in islice(reader, limits.SCHEDULE_ROWS + 1)]
        except csv.Error:
            continue
        grids.append(Grid("", rows, decoded.guessed))
    return grids


def _workbook(data: bytes, path: Path) -> list[Grid]:
    import openpyxl

    try:
        if (
            sum(item.file_size for item in zipfile.ZipFile(io.BytesIO(data)).infolist())
            > limits.SCHEDULE_UNPACKED_BYTES
        ):
            raise OverflowError("it unpacks to more than the limit")
        with warnings.catch_warnings(action="ignore"):
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(data), True, data_only=only) for only in (True, False)
            )
            shown = [sheet for sheet in values.worksheets if sheet.sheet_state == "visible"]
            return [Grid(sheet.title, list(_rows(sheet, formulas[sheet.title]))) for sheet in shown]
    except Exception as error:  # A damaged workbook can fail anywhere in the library.
        raise refusal(
            f"is not a workbook that can be read ({error}). Save it again as .xlsx or CSV.", path
        ) from None


def _rows(values: Any, formulas: Any) -> Iterator[list[str]]:
    for sheet in (values, formulas):
        sheet.reset_dimensions()
    pairs = islice(zip(values.iter_rows(), formulas.iter_rows(), strict=True), limits.SCHEDULE_ROWS + 1)
    for cells, sources in pairs:
        row = [_text(cell, source) for cell, source in zip(cells, sources, strict=True)]
        while row and not row[-1]:
            row.pop()
        yield row[: limits.SCHEDULE_COLUMNS + 1]


def _text(cell: Any, source: Any) -> str:
    value = cell.value
    if value is None:
        return UNCOMPUTED if source.data_type == "f" and cell.data_type != "str" else ""
    if isinstance(value, int | float) and not isinstance(value, bool):
        percent = "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format or "")
        return f"{value * 100:.15g}%" if percent else f"{value:.15g}"
    return str(value).strip()


def workbook_bytes(sheets: dict[str, tuple[Sequence[str], Iterable[Sequence[str | float | None]]]]) -> bytes:
    """Each sheet by its title, as a header and its rows."""
    import openpyxl
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book, bold = openpyxl.Workbook(write_only=True), Font(bold=True)

    def cell(sheet: Any, value: str | float | None, heading: bool = False) -> Any:
        if not isinstance(value, str):
            return value
        made = WriteOnlyCell(sheet, printable(value)[:32000])
        made.data_type = "s"  # Or text that starts with = would be stored as a formula.
        if heading:
            made.font = bold
        return made

    for title, (header, rows) in sheets.items():
        sheet = book.create_sheet(title)
        sheet.freeze_panes = "C2"
        for index, name in enumerate(header, 1):
            sheet.column_dimensions[get_column_letter(index)].width = min(
                max(len(name) + 3, 12 if index != 2 else 28), 40
            )
        sheet.append([cell(sheet, name, heading=True) for name in header])
        for row in rows:
            sheet.append([cell(sheet, value) for value in row])
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()
