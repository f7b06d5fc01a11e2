"""A sheet as text, whatever kind of file it came from."""

import re
from dataclasses import dataclass, field

from .. import limits

Place = tuple[int, int]
"""Row and column, from 0."""

UNCOMPUTED = "is a formula that has no saved value. Open the workbook, let it calculate, and save it."
SAVED_VALUE = "is a formula, and its saved value was used. Check that the workbook was calculated."
PART_STRUCK = "is partly struck out. Delete the part that no longer applies."
_SUPERSCRIPTS = str.maketrans("+-−0123456789", "⁺⁻⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


class TooLarge(Exception):
    """Its message is the limit that a sheet is past."""


def superscript(text: str) -> str:
    """Superscript, so that a footnote's mark is never read as one more digit."""
    return text.translate(_SUPERSCRIPTS)


def cell_name(place: Place) -> str:
    row, column = place
    letters = ""
    while column >= 0:
        letters = chr(ord("A") + column % 26) + letters
        column = column // 26 - 1
    return f"{letters}{row + 1}"


@dataclass
class Grid:
    """A sheet of a workbook, or a CSV file split at one separator."""

    name: str = ""
    rows: list[list[str]] = field(default_factory=list)
    hidden: bool = False
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    struck: set[Place] = field(default_factory=set)
    units: dict[Place, str] = field(default_factory=dict)
    """Those that number formats show."""
    faults: dict[Place, str] = field(default_factory=dict)
    """Why a cell cannot be read as an input."""
    doubts: dict[Place, str] = field(default_factory=dict)
    """What should be said of a cell that is read."""
    comments: dict[Place, str] = field(default_factory=dict)
    texts: list[str] = field(default_factory=list)
    """Words that stand in no cell: text boxes, and what is printed at the head and foot of a page."""
    merged: dict[Place, Place] = field(default_factory=dict)
    """For each cell that another covers, that other."""
    notes: list[str] = field(default_factory=list)
    separator: str = ""
    """That at which a CSV file was split."""
    _cells: int = 0

    def at(self, row: int, column: int) -> str:
        return self.rows[row][column] if 0 <= row < len(self.rows) and column < len(self.rows[row]) else ""

    def put(self, place: Place, text: str) -> None:
        row, column = place
        if not (text := text.strip()):
            return
        if row >= limits.SCHEDULE_ROWS:
            raise TooLarge(f"{limits.SCHEDULE_ROWS} rows")
        if column >= limits.SCHEDULE_COLUMNS:
            raise TooLarge(f"{limits.SCHEDULE_COLUMNS} columns")
        while len(self.rows) <= row:
            self.rows.append([])
        self._cells += max(column + 1 - len(self.rows[row]), 1)
        if self._cells > limits.SCHEDULE_CELLS:
            raise TooLarge(f"{limits.SCHEDULE_CELLS} cells")
        self.rows[row] += [""] * (column + 1 - len(self.rows[row]))
        self.rows[row][column] = text

    def fault(self, place: Place, shown: str, why: str) -> None:
        self.put(place, shown)
        self.faults[place] = why

    def merge(self, ranges: list[tuple[Place, Place]]) -> None:
        """Each cell of a range shows its first, whatever it holds underneath."""
        height, width = len(self.rows), max(map(len, self.rows), default=0)
        for first, last in ranges:
            text = self.at(*first)
            for row in range(first[0], min(last[0] + 1, height)):
                for column in range(first[1], min(last[1] + 1, width)):
                    if (place := (row, column)) != first:
                        self.merged[place] = first
                        self.put(place, text or "-")
                        self.rows[row][column] = text

    def own(self, row: int) -> dict[int, str]:
        """A row's texts by column, without those that it takes from a merged cell."""
        return {n: text for n, text in enumerate(self.rows[row]) if text and (row, n) not in self.merged}

    def row_text(self, row: int) -> str:
        """A row's own texts, as one line."""
        return " ".join(self.own(row).values())

    def number(
        self, place: Place, value: float, before: str = "", after: str = "", places: int | None = None
    ) -> None:
        """A number, with the words that its format puts round it and the decimals that it shows."""
        before = before.strip()
        after = after.strip()
        text = f"{value:.15g}"
        if before and not re.fullmatch(r"\+|(E\.?L|R\.?L|Elev)\.? ?\+?", before, re.IGNORECASE):
            why = (
                f"is shown with '{before}' before it, which may change its meaning. Clear its number format."
            )
            self.fault(place, f"{before}{text} {after}".strip(), why)
            return
        self.put(place, text)
        if after:
            self.units[place] = after
        if places is not None and abs(round(value, places) - value) > 0.01 * abs(value):
            self.doubts[place] = (
                f"shows {value:.{places}f}, but its stored value is {value:.6g}. The stored value was used."
            )
