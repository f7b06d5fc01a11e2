"""Writing a workbook in which text stays text."""

import io
from collections.abc import Iterable, Sequence
from typing import Any

from ..errors import printable

Cell = str | float | None
Sheet = tuple[Sequence[str], Iterable[Sequence[Cell]]]
"""A header, and the rows under it."""


def workbook_bytes(
    sheets: dict[str, Sheet],
    choices: dict[int, Sequence[str]] | None = None,
) -> bytes:
    """Each sheet by its title, as a header and its rows. `choices` are lists to pick from, by column."""
    import openpyxl
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter
    from openpyxl.worksheet.datavalidation import DataValidation

    book = openpyxl.Workbook(write_only=True)
    bold = Font(bold=True)

    def cell(sheet: Any, value: Cell, heading: bool = False) -> Any:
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
            narrowest = 28 if index == 2 else 12  # The results have the structures' names in column 2.
            sheet.column_dimensions[get_column_letter(index)].width = min(max(len(name) + 3, narrowest), 40)
        for column, words in (choices or {}).items():
            letter = get_column_letter(column + 1)
            listed = DataValidation(
                type="list",
                formula1='"' + ",".join(words) + '"',
                sqref=f"{letter}2:{letter}2000",
                allow_blank=True,
                showErrorMessage=True,
            )
            sheet.data_validations.append(listed)
        sheet.append([cell(sheet, name, heading=True) for name in header])
        for row in rows:
            sheet.append([cell(sheet, value) for value in row])
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()
