"""One row of a schedule: the inputs that its cells set, and all that should be said of them."""

import re
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import NamedTuple

from ..errors import Key
from ..parsing.fields import Measure
from ..parsing.numbers import split_number
from ..parsing.spelling import slug
from ..project.addressing import Directory
from ..spreadsheets.grid import Grid, Place, cell_name
from ..spreadsheets.unit_notes import DATUM, UnitNote, same_unit, unit_in, unit_notes
from .column_units import is_level, unit_of
from .headings import TITLE, Column
from .input_names import input_set_by

_DITTO = re.compile(
    r"""["”“″〃„]|''|,,|↓|-? ?(do|ditto|idem)\.? ?-?|same|(same )?as (above|before|previous)""", re.I
)
_DATUM_WORDS = re.compile(rf"^(el(ev)?|r\.?l)\.? ?(?=[-+\d])|(?<=[mt]) ?{DATUM}$", re.I)
"""What stands before or after a level, as in `El. 11 ft NAVD88`."""
_UNIT_SYSTEMS = {"si": "si", "metric": "si", "us": "us", "imperial": "us"}


@dataclass(slots=True)
class Entry:
    """One structure, as its row describes it."""

    number: int
    """Of the row, as a spreadsheet shows it."""
    texts: dict[Key, str] = field(default_factory=dict)
    places: dict[Key, int] = field(default_factory=dict)
    """The column of each input. The rows under one header share it."""
    carried: dict[str, str] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)
    """Why the row cannot be checked."""
    struck_out: bool = False

    @property
    def title(self) -> str:
        return self.texts.get(TITLE) or f"Row {self.number}"


class ValuesAbove(NamedTuple):
    """What a ditto mark in a column could stand for."""

    last_visible: str = ""
    """The value in the last row that is neither hidden nor struck out."""
    last: str = ""


def _is_bare(text: str) -> bool:
    """Whether a text is a number with no unit."""
    try:
        return not split_number(text)[1]
    except ValueError:
        return False


def _with_inches(feet: str, inches: str) -> str:
    """Joins a length's feet and inches. Columns that give one length twice, in two units, are refused."""
    whole = re.fullmatch(r"([-+]?\d+)(?:\.0*)? ?(?:ft\.?|feet|')", feet, re.IGNORECASE)
    odd, unit = split_number(inches)
    if not (whole and 0 <= odd < 12 and unit_in(unit) and same_unit(unit, "in")):
        raise ValueError(
            "is read as the inches that go with the feet in the column before it. "
            "Give a whole number of feet there (0 if there are none), and less than 12 inches here."
        )
    return f"{whole[1]} ft {odd:.10g} in"


@dataclass
class RowReader:
    """For the rows under one header that the same notes on units apply to."""

    grid: Grid
    columns: list[Column]
    directory: Directory
    notes: list[UnitNote]
    doubtful: list[UnitNote]
    us: bool
    marks: set[str]
    """The marks of the footnotes that say nothing of units."""
    above: dict[int, ValuesAbove]
    """By column. The readers of one table share it."""

    def __post_init__(self) -> None:
        self._units: dict[tuple[object, ...], str] = {}
        self._unit_errors: dict[tuple[object, ...], str] = {}

    @cached_property
    def _places(self) -> dict[Key, int]:
        return {column.key: column.at for column in reversed(self.columns) if column.role == "input"}

    def read(self, row: int) -> Entry:
        entry = Entry(row + 1, places=self._places, struck_out=self._is_struck_out(row))
        self._refuse_cells_without_heading(row, entry)
        blank = []
        for column in self.columns:
            if column.role == "input":
                has_value = self._read_input(row, column, entry)
                if not has_value and not column.inches:
                    blank.append(column.heading)
            elif column.role == "title":
                if text := self.grid.at(row, column.at):
                    entry.texts[TITLE] = f"{entry.texts.get(TITLE, '')} {text}".strip()
            elif column.heading:
                self._read_other_cell(row, column, entry)
        if all(key == TITLE for key in entry.texts):
            entry.faults.append(
                "no input is given in this row. Fill it in, or start it with 'Note:' if it is a note."
            )
        if blank:
            entry.notes.append(f"Values for blank cells were taken from the template: {', '.join(blank)}.")
        if row in self.grid.hidden_rows:
            entry.notes.append("This row is hidden or filtered out, but it was still checked.")
        if entry.struck_out:
            entry.notes.append("This row is struck out, but it was still checked.")
        return entry

    def _is_struck_out(self, row: int) -> bool:
        """A row is struck out if its name is, or if it has several inputs and they all are."""
        if not self.grid.struck:
            return False
        cells = self.grid.own(row)
        inputs_struck = []
        for column in self.columns:
            if column.at not in cells:
                continue
            is_struck = (row, column.at) in self.grid.struck
            if column.role == "title" and is_struck:
                return True
            if column.role == "input":
                inputs_struck.append(is_struck)
        return len(inputs_struck) > 1 and all(inputs_struck)

    def _is_visible(self, row: int, entry: Entry) -> bool:
        return not entry.struck_out and row not in self.grid.hidden_rows

    def _refuse_cells_without_heading(self, row: int, entry: Entry) -> None:
        headed = {column.at for column in self.columns if column.heading}
        for index, text in self.grid.own(row).items():
            if index not in headed:
                entry.faults.append(
                    f"cell {cell_name((row, index))}: '{text[:40]}' is in a column with no heading. "
                    "Add a heading. In a CSV file, look for an extra separator or a decimal comma in this row."
                )

    def _copy_to_results(self, row: int, column: Column, text: str, entry: Entry) -> None:
        format_unit = self.grid.units.get((row, column.at), "")
        entry.carried[column.heading] = f"{text} {format_unit}".strip()

    def _read_other_cell(self, row: int, column: Column, entry: Entry) -> None:
        """A remark, a unit or any other cell that is neither an input nor the structure's name."""
        text = self.grid.at(row, column.at)
        if column.role == "units":
            text = self._text_after_dittos(row, column)
        if " " in text and (name := input_set_by(text, self.directory)):
            entry.faults.append(
                f"cell {cell_name((row, column.at))}: '{text[:80]}' seems to set {name}, "
                "but this column is not read as an input. Put the value in a column of its own. "
                "Then reword or delete this text."
            )
        self._copy_to_results(row, column, text, entry)

    def _text_after_dittos(self, row: int, column: Column) -> str:
        """A cell's text. For a ditto mark, the nearest text above that is not one."""
        while row > 0 and _DITTO.fullmatch(self.grid.at(row, column.at)):
            row -= 1
        return self.grid.at(row, column.at)

    def _read_input(self, row: int, column: Column, entry: Entry) -> bool:
        """Puts one input's cell into the entry, and returns whether it has a value."""
        text = self.grid.at(row, column.at)
        self._copy_to_results(row, column, text, entry)
        value = ""
        if text:
            try:
                value = self._value(row, column, entry)
                if value and column.inches:
                    entry.texts[column.key] = _with_inches(entry.texts.get(column.key, ""), value)
                elif value:
                    entry.texts[column.key] = value
            except ValueError as error:
                entry.faults.append(f"cell {cell_name((row, column.at))}, {column.heading}: {error}")
                value = text
                entry.texts[column.key] = text
        if self._is_visible(row, entry):
            self.above[column.at] = ValuesAbove(last_visible=value, last=value)
        else:
            self.above[column.at] = self.above.get(column.at, ValuesAbove())._replace(last=value)
        return bool(value)

    def _value(self, row: int, column: Column, entry: Entry) -> str:
        """A cell's value as a project file would give it. Raises ValueError where it is unclear."""
        grid = self.grid
        place = (row, column.at)
        source = grid.merged.get(place, place)
        if source in grid.faults:
            raise ValueError(grid.faults[source])
        if source in grid.struck and not entry.struck_out:
            raise ValueError("is struck out. Type the new value, or remove the strikethrough.")
        if source in grid.doubts:
            entry.notes.append(f"Cell {cell_name(source)} {grid.doubts[source]}")
        if _DITTO.fullmatch(grid.at(*place)):
            return self._value_above(row, column, entry)
        text = self._text_without_footnote_mark(place, entry)
        measure = self.directory.measures[column.key]
        if measure is None:
            return text
        if is_level(measure):
            text = _DATUM_WORDS.sub("", text)
        if not _is_bare(text):
            return text
        own, doubtful = self._row_notes(row, column)
        doubtful += self._comment_notes(source, entry)
        if shown := grid.units.get(source):
            return f"{text} {_unit_of_format(shown, column)}"
        return f"{text} {self._unit_from_notes(column, measure, own, doubtful)}".strip()

    def _value_above(self, row: int, column: Column, entry: Entry) -> str:
        """The value that a ditto mark stands for."""
        above = self.above.get(column.at, ValuesAbove())
        ambiguous = above.last_visible != above.last and self._is_visible(row, entry)
        if not above.last or ambiguous:
            raise ValueError(
                "is a ditto mark, but the cell above is empty, hidden or struck out. Type the value."
            )
        return above.last

    def _text_without_footnote_mark(self, place: Place, entry: Entry) -> str:
        text = self.grid.at(*place)
        marked = re.fullmatch(r"(.*\d) ?([*†‡]+)", text)
        if not marked or marked[2] not in self.marks:
            return text
        entry.notes.append(f"Cell {cell_name(place)} has the footnote {marked[2]}, which was not read.")
        return marked[1]

    def _comment_notes(self, place: Place, entry: Entry) -> list[UnitNote]:
        """Quotes a cell's comment in the entry's notes, and returns what it says of units."""
        comment = self.grid.comments.get(place)
        if not comment:
            return []
        entry.notes.append(f"Cell {cell_name(place)} has a comment, which was not read: '{comment[:200]}'.")
        return unit_notes(comment, f"the comment on {cell_name(place)}")

    def _unit_from_notes(
        self, column: Column, measure: Measure, own: list[UnitNote], doubtful: list[UnitNote]
    ) -> str:
        """The unit of a bare number. A row's `own` units take the place of the sheet's notes."""
        wordings = [(note.text, note.unit, note.subject) for note in own + doubtful]
        cache_key = (column.at, len(own), *wordings)
        if cache_key in self._unit_errors:
            raise ValueError(self._unit_errors[cache_key])
        if cache_key in self._units:
            return self._units[cache_key]
        try:
            if own:
                unit = unit_of(column, measure, own, doubtful, self.us)
            else:
                unit = unit_of(column, measure, self.notes, doubtful + self.doubtful, self.us)
        except ValueError as error:
            if not wordings:  # Otherwise the message may name a cell of this row, and cannot be used again.
                self._unit_errors[cache_key] = str(error)
            raise
        self._units[cache_key] = unit
        return unit

    def _row_notes(self, row: int, column: Column) -> tuple[list[UnitNote], list[UnitNote]]:
        """What a row itself says of units: for certain in a Units column, and doubtfully in its other text."""
        own = []
        doubtful = []
        unit_columns = [other for other in self.columns if other.role == "units"]
        for other in self.columns:
            if other.role == "input" or not self.grid.at(row, other.at):
                continue
            if other.role != "units":
                doubtful += self._remark_notes((row, other.at))
            elif len(unit_columns) == 1 or other.at == column.at + 1:
                own.append(self._units_cell_note(row, other))
        return own, doubtful

    def _remark_notes(self, place: Place) -> list[UnitNote]:
        """The units that a name or a remark mentions, or points to with a footnote mark."""
        text = self.grid.at(*place)
        notes = [note._replace(where=f"cell {cell_name(place)}", subject="") for note in _notes_in(text)]
        for note in self.notes:
            if note.mark and text.endswith(note.mark):
                notes.append(note._replace(subject=""))
        return notes

    def _units_cell_note(self, row: int, column: Column) -> UnitNote:
        text = self._text_after_dittos(row, column)
        where = f"cell {cell_name((row, column.at))}"
        unit = unit_in(text) or _UNIT_SYSTEMS.get(slug(text))
        if not unit:
            raise ValueError(
                f"takes its unit from {where}, but '{text[:40]}' is not a unit. Check its spelling."
            )
        return UnitNote(where, text, unit, "")


def _unit_of_format(shown: str, column: Column) -> str:
    """The unit that a number format shows after a number. It must agree with the header."""
    unit = unit_in(shown)
    if not unit:
        raise ValueError(f"is shown with '{shown}' after it, which is not a unit. Clear its number format.")
    if column.unit and not same_unit(unit, column.unit):
        raise ValueError(
            f"has the unit {shown} in its number format, but {column.unit} in its header. "
            "Correct the one that is wrong."
        )
    return unit


@lru_cache(maxsize=1024)
def _notes_in(text: str) -> list[UnitNote]:
    if " " in text or "(" in text or unit_in(text):
        return unit_notes(text, "")
    return []
