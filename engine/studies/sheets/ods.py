"""OpenDocument's .ods, by odfdo. A cell holds the text that it shows, beside its value."""

import io
import re
from collections.abc import Iterator
from functools import cache
from typing import Any

from odfdo import Document

from ... import limits
from .grid import PART_STRUCK, SAVED_VALUE, UNCOMPUTED, Grid, Place, raised

_SHOWN = re.compile(
    r"(\D*?)([-−]?)(\d(?:[\d.,' \u00a0\u202f]*\d)?(?:[eE][+-]?\d+)?|\d* ?\d+/\d+)(?![\d/])(.*)", re.DOTALL
)


class _Styles:
    def __init__(self, document: Any) -> None:
        found = (
            style
            for part in (document.styles, document.content)
            for style in part.get_elements("//style:style")
        )
        self._styles = {style.get_attribute_string("style:name"): style for style in found}
        self.get = cache(self._get)

    def _get(self, name: str | None, attribute: str) -> str:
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
        shown = styles.get(table.get_attribute_string("table:style-name"), "table:display") != "false"
        grid = Grid(table.get_attribute_string("table:name") or "", hidden=not shown)
        defaults: list[str | None] = []
        for column in table.get_elements("descendant::table:table-column"):
            count = min(_count(column, "columns-repeated"), limits.SCHEDULE_COLUMNS - len(defaults))
            grid.hidden_columns.update(range(len(defaults), len(defaults) + count * _is_hidden(column)))
            defaults += [column.get_attribute_string("table:default-cell-style-name")] * count
        ranges: list[tuple[Place, Place]] = []
        top = 0
        for row in table.get_elements("descendant::table:table-row"):
            height, left = _count(row, "rows-repeated"), 0
            for cell in row.children:
                width = _count(cell, "columns-repeated")
                if cell.get_attribute_string("table:number-rows-spanned") or cell.get_attribute_string(
                    "table:number-columns-spanned"
                ):
                    ranges.append(
                        (
                            (top, left),
                            (
                                top + _count(cell, "rows-spanned") - 1,
                                left + _count(cell, "columns-spanned") - 1,
                            ),
                        )
                    )
                if (
                    cell.children
                    or cell.get_attribute_string("table:formula")
                    or cell.get_attribute_string("office:value")
                ):
                    for place in (
                        (top + down, left + across) for down in range(height) for across in range(width)
                    ):
                        style = cell.get_attribute_string("table:style-name") or next(
                            iter(defaults[place[1] :]), None
                        )
                        if not _put(grid, place, cell, styles):
                            break
                        grid.struck.update([place] * styles.struck(style))
                        grid.hidden_rows.update([place[0]] * _is_hidden(row))
                left += width
            top += height
        grid.texts = [box.text_recursive for box in table.get_elements("descendant::draw:*/text:p")]
        grid.merge(ranges)
        yield grid


def _text(element: Any, styles: _Styles, struck: list[bool]) -> str:
    style = element.get_attribute_string("text:style-name")
    struck.append(styles.struck(style))
    inner = "".join(_text(child, styles, struck) + (child.tail or "") for child in element.children)
    text = " " if element.tag in ("text:s", "text:line-break", "text:tab") else (element.text or "") + inner
    return raised(text) if re.match(r"super|[1-9]", styles.get(style, "style:text-position")) else text


def _put(grid: Grid, place: Place, cell: Any, styles: _Styles) -> bool:
    """Whether there was anything to put."""
    struck, shown = list[bool](), ""
    for child in cell.children:
        if child.tag == "office:annotation":
            grid.comments[place] = " ".join(line.text_recursive for line in child.get_elements("text:p"))
        elif child.tag == "text:p":
            shown = f"{shown} {_text(child, styles, struck)}".strip()
    kind, stored = (cell.get_attribute_string(f"office:{name}") for name in ("value-type", "value"))
    if (formula := cell.get_attribute_string("table:formula")) and not (
        cell.children and (kind or not shown)
    ):
        grid.fault(place, formula[:200], UNCOMPUTED)
    elif stored is None or (formula and shown.startswith(("#", "Err:"))):
        grid.put(place, cell.get_attribute_string("office:date-value") or shown)
        if any(struck):
            grid.faults[place] = PART_STRUCK
    elif kind == "percentage":
        grid.put(place, f"{float(stored) * 100:.15g}%")
    else:
        _number(grid, place, float(stored), shown if cell.children else stored)
        if formula and not float(stored):
            grid.doubts[place] = SAVED_VALUE
    return bool(grid.at(*place))


def _number(grid: Grid, place: Place, value: float, shown: str) -> None:
    if found := _SHOWN.fullmatch(shown):
        before, sign, digits, after = found.groups()
        if before.strip() == "(" and value < 0:
            before, sign, after = "", "-", after.replace(")", "")
        figures = re.sub(r"\D", "", digits)
        if re.search("[eE/]", digits):
            return grid.number(place, value, before, after)
        # Whichever mark is the decimal one, the digits shown must be the value's own.
        last = re.search(r"[.,](\d*)\s*$", digits)
        for places in {0, len(last[1]) if last else 0}:
            if abs(int(sign.replace("−", "-") + figures) / 10**places - value) <= 0.51 / 10**places:
                return grid.number(place, value, before, after, places)
    elif not value:
        return grid.put(place, "0")
    grid.fault(
        place,
        shown or f"{value:.15g}",
        f"shows '{shown[:40]}' but holds {value:.6g}. Clear its number format.",
    )
