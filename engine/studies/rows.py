"""One row of a schedule: the inputs that its cells set, and all that should be said of them."""

import re
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from ..errors import Key
from ..parsing.numbers import split_number
from ..parsing.spelling import slug
from ..project.addressing import Directory
from .column_units import unit_of
from .headings import TITLE, Column, setting
from .sheets.grid import Grid, cell_name
from .unit_notes import DATUM, UnitNote, same_unit, unit_in, unit_notes

_DITTO = re.compile(
    r"""["”“″〃„]|''|,,|↓|-? ?(do|ditto|idem)\.? ?-?|same|(same )?as (above|before|previous)""", re.I
)


@dataclass(slots=True)
class Entry:
    number: int
    """Of the row, as a spreadsheet shows it."""
    texts: dict[Key, str] = field(default_factory=dict)
    places: dict[Key, int] = field(default_factory=dict)
    """The column of each input. The rows under one header share it."""
    carried: dict[str, str] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)

    @property
    def title(self) -> str:
        return self.texts.get(TITLE) or f"Row {self.number}"


def _is_bare(text: str) -> bool:
    try:
        return not split_number(text)[1]
    except ValueError:
        return False


def _with_inches(feet: str, inches: str) -> str:
    """Columns that give one length twice, in two units, must not be added."""
    whole = re.fullmatch(r"([-+]?\d+)(?:\.0*)? ?(?:ft\.?|feet|')", feet, re.IGNORECASE)
    odd, unit = split_number(inches)
    if not (whole and 0 <= odd < 12 and unit_in(unit) and same_unit(unit, "in")):
        raise ValueError(
            "is read as the odd inches of the feet beside it. That needs whole feet, or 0, and less than 12 in."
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
    above: dict[int, list[tuple[int, str]]]
    """By column, the row and the value of the last cell that shows, and of the last of all."""

    def __post_init__(self) -> None:
        self._units: dict[tuple[object, ...], str | ValueError] = {}

    @cached_property
    def _places(self) -> dict[Key, int]:
        return {column.key: column.at for column in reversed(self.columns) if column.role == "input"}

    def read(self, row: int) -> Entry:
        grid, entry, blank = self.grid, Entry(row + 1, places=self._places), []
        headed = {column.at for column in self.columns if column.heading}
        for index, text in grid.own(row).items():
            if index not in headed:
                entry.faults.append(
                    f"cell {cell_name((row, index))}: '{text[:40]}' is under no heading. Give its column one, "
                    "or look for an extra separator or a decimal comma."
                )
        withdrawn = self._is_struck(row)
        for column in self.columns:
            text, place = grid.at(row, column.at), (row, column.at)
            if column.role != "input":
                text = self._dittoed(row, column, text) if column.role == "units" else text
                if column.role == "title" and text:
                    entry.texts[TITLE] = f"{entry.texts.get(TITLE, '')} {text}".strip()
                elif column.role != "title" and column.heading:
                    if " " in text and (named := setting(text, self.directory)):
                        entry.faults.append(
                            f"cell {cell_name(place)}: '{text[:80]}' seems to set {named}. Give that "
                            "a column, and reword this."
                        )
                    entry.carried[column.heading] = f"{text} {grid.units.get(place, '')}".strip()
                continue
            entry.carried[column.heading] = f"{text} {grid.units.get(place, '')}".strip()
            try:
                value = whole = self._value(row, column, withdrawn, entry) if text else ""
                if value and column.inches:
                    whole = _with_inches(entry.texts.get(column.key, ""), value)
            except ValueError as error:
                entry.faults.append(f"cell {cell_name(place)}, {column.heading}: {error}")
                value = whole = text
            if whole:
                entry.texts[column.key] = whole
            elif not column.inches:
                blank.append(column.heading)
            shown, _ = self.above.get(column.at, [(-1, "")] * 2)
            self.above[column.at] = [
                shown if withdrawn or row in grid.hidden_rows else (row, value),
                (row, value),
            ]
        if not entry.texts.keys() - {TITLE}:
            entry.faults.append("sets no input. Fill it in, or start it with 'Note:' if it is one.")
        entry.notes += [f"Blank, so taken from the template: {', '.join(blank)}."] * bool(blank)
        entry.notes += ["It is hidden or filtered out, and was checked all the same."] * (
            row in grid.hidden_rows
        )
        entry.notes += ["It is struck out, and was checked all the same."] * withdrawn
        return entry

    def _is_struck(self, row: int) -> bool:
        """Its name, or every one of its inputs."""
        if not self.grid.struck:
            return False
        struck = {
            c: (row, c.at) in self.grid.struck for c in self.columns if c.key and self.grid.own(row).get(c.at)
        }
        inputs = [is_struck for column, is_struck in struck.items() if column.role == "input"]
        return any(struck[c] for c in struck if c.role == "title") or (len(inputs) > 1 and all(inputs))

    def _dittoed(self, row: int, column: Column, text: str) -> str:
        while _DITTO.fullmatch(text) and row > 0:
            row -= 1
            text = self.grid.at(row, column.at)
        return text

    def _value(self, row: int, column: Column, withdrawn: bool, entry: Entry) -> str:
        grid, place = self.grid, (row, column.at)
        text, source = grid.at(*place), grid.merged.get(place, place)
        if source in grid.faults:
            raise ValueError(grid.faults[source])
        if source in grid.struck and not withdrawn:
            raise ValueError("is struck out. Type the value that replaces it, or clear the line through it.")
        if source in grid.doubts:
            entry.notes.append(f"Cell {cell_name(source)} {grid.doubts[source]}")
        if _DITTO.fullmatch(text):
            (_, shown), (_, last) = self.above.get(column.at, [(-1, "")] * 2)
            if not last or (shown != last and row not in grid.hidden_rows and not withdrawn):
                raise ValueError(
                    "is a ditto mark, but the cell above is empty, hidden or struck out. Type the value."
                )
            return last
        if (marked := re.fullmatch(r"(.*\d) ?([*†‡]+)", text)) and marked[2] in self.marks:
            entry.notes.append(f"Cell {cell_name(place)} has the footnote {marked[2]}, which was not read.")
            text = marked[1]
        measure = self.directory.measures[column.key]
        if measure and "level" in measure.label.lower():
            text = re.sub(
                rf"^(el(ev)?|r\.?l)\.? ?(?=[-+\d])|(?<=[mt]) ?{DATUM}$", "", text, flags=re.IGNORECASE
            )
        if measure is None or not _is_bare(text):
            return text
        own, doubtful = self._row_notes(row, column)
        if comment := grid.comments.get(source):
            entry.notes.append(
                f"Cell {cell_name(source)} has a comment, which was not read: '{comment[:200]}'."
            )
            doubtful += unit_notes(comment, f"the comment on {cell_name(source)}")
        if shown := grid.units.get(source, ""):
            if not (unit := unit_in(shown)):
                raise ValueError(
                    f"is shown with '{shown}' after it, which is not a unit. Clear its number format."
                )
            if column.unit and not same_unit(unit, column.unit):
                raise ValueError(
                    f"is shown in {shown} by its number format, but its header says {column.unit}. Make the two agree."
                )
            return f"{text} {unit}"
        if (asked := (column.at, *(note[1:] for note in (*own, *doubtful)), len(own))) not in self._units:
            try:
                self._units[asked] = unit_of(
                    column, measure, own or self.notes, [*doubtful, *([] if own else self.doubtful)], self.us
                )
            except ValueError as error:
                self._units[asked] = error
        if isinstance(found := self._units[asked], ValueError):
            raise ValueError(str(self._units.pop(asked) if own or doubtful else found))
        return f"{text} {found}".strip()

    def _row_notes(self, row: int, column: Column) -> tuple[list[UnitNote], list[UnitNote]]:
        """What the row itself says of units: in a column for them, and in its name or its remarks."""
        own, doubtful = [], []
        of_units = [other for other in self.columns if other.role == "units"]
        for other in (other for other in self.columns if other.role != "input"):
            if not (text := self.grid.at(row, other.at)):
                continue
            where = f"cell {cell_name((row, other.at))}"
            if other.role != "units":
                doubtful += [note._replace(where=where, subject="") for note in _notes_in(text)]
                doubtful += [n._replace(subject="") for n in self.notes if n.mark and text.endswith(n.mark)]
            elif len(of_units) == 1 or other.at == column.at + 1:
                text = self._dittoed(row, other, text)
                unit = unit_in(text) or {"si": "si", "metric": "si", "us": "us", "imperial": "us"}.get(
                    slug(text)
                )
                if not unit:
                    raise ValueError(
                        f"has its unit in {where}, but '{text[:40]}' is not one. Check its spelling."
                    )
                own.append(UnitNote(where, text, unit, ""))
        return own, doubtful


@lru_cache(maxsize=1024)
def _notes_in(text: str) -> list[UnitNote]:
    return unit_notes(text, "") if " " in text or "(" in text or unit_in(text) else []
