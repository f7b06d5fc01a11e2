"""OpenDocument's .ods, by odfdo. A cell holds the text that it shows, beside its value."""

import io
import re
from collections.abc import Iterator
from functools import cache
from typing import Any

from odfdo import Document

from .. import limits
from .grid import PART_STRUCK, SAVED_VALUE, UNCOMPUTED, Grid, Place, superscript

_SHOWN = re.compile(
    r"(\D*?)([-−]?)(\d(?:[\d.,' \u00a0\u202f]*\d)?(?:[eE][+-]?\d+)?|\d* ?\d+/\d+)(?![\d/])(.*)", re.DOTALL
)


class _Styles:
    def __init__(self, document: Any) -> None:
        self._styles: dict[str | None, Any] = {}
        for part in (document.styles, document.content):
            for style in part.get_elements("//style:style"):
                self._styles[style.get_attribute_string("style:name")] = style
        self.get = cache(self._get)

    def _get(self, name: str | None, attribute: str) -> str:
        """An attribute of a style, or of the nearest parent style that has it."""
        for _ in range(20):
            if (style := self._styles.get(name)) is None:
                break
            if found := style.xpath(f"*/@{attribute}"):
                return str(found[0])
            name = style.get_attribute_string("style:parent-style-name")
        return ""

    def struck(self, name: str | None) -> bool:
        marks = (self.get(name, f"style:text-line-through-{what}") for what in ("style", "type"))
        return any(mark not in ("", "none") for mark in marks)


def _count(element: Any, what: str) -> int:
    return int(element.get_attribute_string(f"table:number-{what}") or 1)


def _is_hidden(element: Any) -> bool:
    return element.get_attribute_string("table:visibility") in ("collapse", "filter")


def read(data: bytes) -> Iterator[Grid]:
    document = Document(io.BytesIO(data))
    styles = _Styles(document)
    for table in document.body.get_elements("table:table"):
        yield _read_table(table, styles)


def _read_table(table: Any, styles: _Styles) -> Grid:
    hidden = styles.get(table.get_attribute_string("table:style-name"), "table:display") == "false"
    grid = Grid(table.get_attribute_string("table:name") or "", hidden=hidden)
    column_styles = _read_columns(grid, table)
    merged: list[tuple[Place, Place]] = []
    top = 0
    for row in table.get_elements("descendant::table:table-row"):
        left = 0
        for cell in row.children:
            if _is_merged(cell):
                bottom = top + _count(cell, "rows-spanned") - 1
                right = left + _count(cell, "columns-spanned") - 1
                merged.append(((top, left), (bottom, right)))
            if _has_content(cell):
                _put_repeated(grid, (top, left), row, cell, styles, column_styles)
            left += _count(cell, "columns-repeated")
        top += _count(row, "rows-repeated")
    grid.texts = [box.text_recursive for box in table.get_elements("descendant::draw:*/text:p")]
    grid.merge(merged)
    return grid


def _read_columns(grid: Grid, table: Any) -> list[str | None]:
    """Marks the hidden columns in the grid, and returns each column's default cell style."""
    column_styles: list[str | None] = []
    for column in table.get_elements("descendant::table:table-column"):
        start = len(column_styles)
        stop = min(start + _count(column, "columns-repeated"), limits.SCHEDULE_COLUMNS)
        for index in range(start, stop):
            column_styles.append(column.get_attribute_string("table:default-cell-style-name"))
            if _is_hidden(column):
                grid.hidden_columns.add(index)
    return column_styles


def _is_merged(cell: Any) -> bool:
    return any(cell.get_attribute_string(f"table:number-{what}-spanned") for what in ("rows", "columns"))


def _has_content(cell: Any) -> bool:
    return bool(
        cell.children
        or cell.get_attribute_string("table:formula")
        or cell.get_attribute_string("office:value")
    )


def _put_repeated(
    grid: Grid, first: Place, row: Any, cell: Any, styles: _Styles, column_styles: list[str | None]
) -> None:
    """Puts a cell in every place that it stands for. A file stores equal neighbours only once."""
    top, left = first
    for row_index in range(top, top + _count(row, "rows-repeated")):
        for column_index in range(left, left + _count(cell, "columns-repeated")):
            place = (row_index, column_index)
            if not _put(grid, place, cell, styles):
                return
            style = cell.get_attribute_string("table:style-name")
            if not style:
                style = column_styles[column_index] if column_index < len(column_styles) else None
            if styles.struck(style):
                grid.struck.add(place)
            if _is_hidden(row):
                grid.hidden_rows.add(row_index)


def _text(element: Any, styles: _Styles, struck: list[bool]) -> str:
    """The text in an element. For each run of it, adds to `struck` whether that run is struck out."""
    style = element.get_attribute_string("text:style-name")
    struck.append(styles.struck(style))
    inner = "".join(_text(child, styles, struck) + (child.tail or "") for child in element.children)
    text = " " if element.tag in ("text:s", "text:line-break", "text:tab") else (element.text or "") + inner
    return superscript(text) if re.match(r"super|[1-9]", styles.get(style, "style:text-position")) else text


def _shown_text(cell: Any, styles: _Styles) -> tuple[str, bool]:
    """The text that a cell shows, and whether any of it is struck out."""
    struck: list[bool] = []
    shown = ""
    for child in cell.children:
        if child.tag == "text:p":
            shown = f"{shown} {_text(child, styles, struck)}".strip()
    return shown, any(struck)


def _put_comment(grid: Grid, place: Place, cell: Any) -> None:
    for child in cell.children:
        if child.tag == "office:annotation":
            grid.comments[place] = " ".join(line.text_recursive for line in child.get_elements("text:p"))


def _put(grid: Grid, place: Place, cell: Any, styles: _Styles) -> bool:
    """Puts a cell into the grid, and returns whether there was anything to put."""
    _put_comment(grid, place, cell)
    shown, partly_struck = _shown_text(cell, styles)
    kind = cell.get_attribute_string("office:value-type")
    stored = cell.get_attribute_string("office:value")
    formula = cell.get_attribute_string("table:formula")
    has_result = cell.children and (kind or not shown)
    if formula and not has_result:
        grid.fault(place, formula[:200], UNCOMPUTED)
    elif stored is None or (formula and shown.startswith(("#", "Err:"))):
        grid.put(place, cell.get_attribute_string("office:date-value") or shown)
        if partly_struck:
            grid.faults[place] = PART_STRUCK
    elif kind == "percentage":
        grid.put(place, f"{float(stored) * 100:.15g}%")
    else:
        _number(grid, place, float(stored), shown if cell.children else stored)
        if formula and not float(stored):
            grid.doubts[place] = SAVED_VALUE
    return bool(grid.at(*place))


def _number(grid: Grid, place: Place, value: float, shown: str) -> None:
    """Puts a number into the grid. It is a fault if the text shown is not that number."""
    if found := _SHOWN.fullmatch(shown):
        before, sign, digits, after = found.groups()
        if before.strip() == "(" and value < 0:
            before, sign, after = "", "-", after.replace(")", "")
        figures = re.sub(r"\D", "", digits)
        if re.search("[eE/]", digits):
            grid.number(place, value, before, after)
            return
        # Whichever mark is the decimal one, the digits shown must be the value's own.
        last_group = re.search(r"[.,](\d*)\s*$", digits)
        decimals = len(last_group[1]) if last_group else 0
        for places in (0, decimals):
            if abs(int(sign.replace("−", "-") + figures) / 10**places - value) <= 0.51 / 10**places:
                grid.number(place, value, before, after, places)
                return
    elif not value:
        grid.put(place, "0")
        return
    grid.fault(
        place,
        shown or f"{value:.15g}",
        f"shows '{shown[:40]}', but its stored value is {value:.6g}. Clear its number format.",
    )
