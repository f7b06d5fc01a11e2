"""A table of the report, with the widths of its columns."""

from typing import NamedTuple

from markupsafe import Markup, escape

from .canvas import text_width


class Table(NamedTuple):
    header: list[tuple[str, bool]]
    """Each column's title, and whether it holds numbers."""
    rows: list[list[Markup | str]]
    total: list[Markup | str] = []
    note: Markup | str = ""

    @property
    def widths(self) -> list[float]:
        """Each column's percentage, from its text. Letting the PDF library measure it takes far longer."""
        needs = []
        for index, (title, _) in enumerate(self.header):
            cells = [escape(row[index]).striptags() for row in (*self.rows, self.total) if index < len(row)]
            title = escape(title).striptags()
            heading = max(0, *map(text_width, title.split()), text_width(title) / 2)
            needs.append(9 + max(1.1 * heading, *(min(text_width(cell), 170) for cell in cells)))
        return [round(100 * need / sum(needs), 1) for need in needs]
