"""Excel's .xlsx and .xlsm. openpyxl streams the cells; what it leaves out of that stream is read from the XML."""

import datetime
import io
import posixpath
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any
from xml.etree.ElementTree import Element, iterparse, parse

import openpyxl
from openpyxl.cell.rich_text import CellRichText
from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries

from .. import limits
from .grid import PART_STRUCK, SAVED_VALUE, UNCOMPUTED, Grid, Place, superscript
from .number_formats import put_number


def read(data: bytes) -> Iterator[Grid]:
    archive = zipfile.ZipFile(io.BytesIO(data))
    # A program that writes formulas without calculating them stores 0, and asks for them to be calculated.
    settings = b"".join(archive.read(name) for name in archive.namelist() if name.endswith("/workbook.xml"))
    uncalculated = bool(
        re.search(rb'fullCalcOnLoad="(1|true)"|calcMode="manual"|calcCompleted="(0|false)"', settings)
    )
    with warnings.catch_warnings(action="ignore"):
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, rich_text=True)
        for sheet in book.worksheets:
            grid = Grid(sheet.title, hidden=sheet.sheet_state != "visible")
            sheet.reset_dimensions()
            struck: dict[int, bool] = {}
            for row, cells in enumerate(sheet.iter_rows()):
                for column, cell in enumerate(cells):
                    if cell.value is not None:
                        _put(grid, (row, column), cell)
                        if cell._style_id not in struck:
                            struck[cell._style_id] = bool(cell.font.strike)
                        if struck[cell._style_id]:
                            grid.struck.add((row, column))
            _layout(grid, archive, sheet._worksheet_path, uncalculated)
            _remarks(grid, archive, sheet._worksheet_path)
            yield grid


def _put(grid: Grid, place: Place, cell: Any) -> None:
    value = cell.value
    if isinstance(value, CellRichText):
        _runs(grid, place, value)
    elif isinstance(value, int | float) and not isinstance(value, bool):
        put_number(grid, place, value, cell.number_format or "")
    elif isinstance(value, datetime.datetime):
        grid.put(place, str(value).removesuffix(" 00:00:00"))
    else:
        grid.put(place, str(value))


def _runs(grid: Grid, place: Place, value: CellRichText) -> None:
    """Puts a text whose font changes part of the way through."""
    shown = ""
    for run in value:
        font = getattr(run, "font", None)
        is_superscript = font and font.vertAlign == "superscript"
        shown += superscript(str(run)) if is_superscript else str(run)
        if font and font.strike:
            grid.faults[place] = PART_STRUCK
    grid.put(place, shown)


def _tag(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _place(name: str) -> Place:
    row, column = coordinate_to_tuple(name)
    return row - 1, column - 1


def _is_hidden(element: Element, size: str) -> bool:
    return element.get("hidden") in ("1", "true") or float(element.get(size, 9)) < 0.5


def _layout(grid: Grid, archive: zipfile.ZipFile, path: str, uncalculated: bool) -> None:
    """Reads what openpyxl leaves out: hidden rows and columns, formulas, merged cells, headers and footers."""
    ranges = []
    row = -1
    for _, element in iterparse(archive.open(path)):
        tag = _tag(element)
        if tag == "row":
            row = int(element.attrib["r"]) - 1 if "r" in element.attrib else row + 1
            if _is_hidden(element, "ht"):
                grid.hidden_rows.add(row)
            _formulas_and_runs(grid, row, element, uncalculated)
            element.clear()
        elif tag == "col" and _is_hidden(element, "width"):
            last = min(int(element.attrib["max"]), limits.SCHEDULE_COLUMNS)
            grid.hidden_columns.update(range(int(element.attrib["min"]) - 1, last))
        elif tag == "mergeCell":
            left, top, right, bottom = range_boundaries(element.attrib["ref"])
            ranges.append(((top - 1, left - 1), (bottom - 1, right - 1)))
        elif tag.endswith(("Header", "Footer")) and element.text:
            grid.texts.append(re.sub(r'&("[^"]*"|\d+|[A-Z])', " ", element.text))
    grid.merge(ranges)


def _formulas_and_runs(grid: Grid, row: int, cells: Element, uncalculated: bool) -> None:
    column = -1
    for cell in cells:
        column = _place(cell.attrib["r"])[1] if "r" in cell.attrib else column + 1
        if len(cell) == 0:
            continue
        content = cell[0]
        if _tag(content) == "f":
            _formula(grid, (row, column), cell, uncalculated)
        elif len(content) > 0 and _tag(content[0]) == "r":
            _runs(grid, (row, column), CellRichText.from_tree(content))


def _formula(grid: Grid, place: Place, cell: Element, uncalculated: bool) -> None:
    """Marks a formula whose saved value is missing, or may be out of date."""
    saved = next((child.text for child in cell if _tag(child) == "v"), None)
    if (saved is None and (uncalculated or cell.get("t") != "str")) or (uncalculated and saved == "0"):
        grid.fault(place, f"={cell[0].text or ''}"[:200], UNCOMPUTED)
    elif uncalculated or saved == "0":
        grid.doubts[place] = SAVED_VALUE


def _remarks(grid: Grid, archive: zipfile.ZipFile, path: str) -> None:
    """Comments on cells, and text boxes."""
    folder, name = posixpath.split(path)
    if (listing := f"{folder}/_rels/{name}.rels") not in archive.namelist():
        return
    for link in parse(archive.open(listing)).getroot():
        target = posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/")
        if link.attrib["Type"].endswith(("/comments", "/drawing")) and target in archive.namelist():
            for element in parse(archive.open(target)).iter():
                if _tag(element) == "comment":
                    grid.comments[_place(element.attrib["ref"])] = "".join(element.itertext())
                elif _tag(element) == "p":
                    grid.texts.append("".join(element.itertext()))
