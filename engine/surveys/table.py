"""The points in a CSV file of offsets and levels."""

from ..spreadsheets.unit_notes import UnitNote, kind_of, same_unit, size_of, unit_notes
from ..units import LENGTH, is_us_unit
from .cells import has_decimal_commas, is_number, read_cell
from .columns import Chosen, Column, choose
from .headings import Heading, length_unit
from .layout import Layout, layout_of
from .points import Placed, Points, Unreadable

_ADD_UNITS = "Put the unit in both headers, as in 'Offset (m)' and 'Level (m)'."


def read_table(data: bytes, us: bool) -> Points:
    """With `us`, a column with no unit is in feet. Raises `Unreadable`."""
    layout = layout_of(data)
    chosen = choose([_column(layout, heading) for heading in layout.headings])
    pair = chosen.offset, chosen.level
    _require_no_point_above(layout, pair)
    decimal_commas = has_decimal_commas(layout.grid.at(row, h.column) for row in layout.rows for h in pair)
    offsets, offset_unit = _numbers(layout, chosen.offset, decimal_commas)
    levels, level_unit = _numbers(layout, chosen.level, decimal_commas)

    has_units = bool(offset_unit and level_unit)
    own = "ft" if us else "m"
    if has_units:
        _require_notes_agree(layout, offset_unit, level_unit)
    else:
        _require_own_unit(layout, pair, offset_unit or level_unit, own)
        offset_unit = level_unit = own

    placed = []
    offset_size, level_size = size_of(offset_unit), size_of(level_unit)
    for row, offset, level in zip(layout.rows, offsets, levels, strict=True):
        placed.append(Placed((offset * offset_size, level * level_size), f"row {row + 1}"))
    reading = (
        f"The offsets are from {chosen.offset.label}, in {offset_unit}, "
        f"and the levels from {chosen.level.label}, in {level_unit}."
    )
    return Points(placed, has_units, reading, _warnings(layout, chosen))


def _column(layout: Layout, heading: Heading) -> Column:
    texts = {layout.grid.at(row, heading.column) for row in layout.rows} - {""}
    return Column(heading, any(is_number(text) for text in texts), len(texts) > 1)


def _require_no_point_above(layout: Layout, pair: tuple[Heading, Heading]) -> None:
    """In a file with no header, a first point with a mistake in it must not pass for a title."""
    if any(heading.text for heading in pair):
        return
    for row in layout.titles:
        if any(is_number(layout.grid.at(row, heading.column)) for heading in pair):
            raise Unreadable(
                f"Row {row + 1} has an offset or a level, but not both. Correct it, or delete the row."
            )


def _numbers(layout: Layout, heading: Heading, decimal_commas: bool) -> tuple[list[float], str]:
    """The numbers of a column, and their unit if the header or every cell gives one."""
    header_unit = heading.unit()
    column_unit = header_unit
    values: list[float] = []
    for row in layout.rows:
        where = f"In row {row + 1}, under {heading.label},"
        try:
            value, unit = read_cell(layout.grid.at(row, heading.column), decimal_commas)
        except ValueError as error:
            raise Unreadable(f"{where} {error}") from None
        unit = unit or header_unit
        if not values and not header_unit:
            column_unit = unit
        if unit != column_unit and not (unit and column_unit and same_unit(unit, column_unit)):
            raise Unreadable(
                f"{where} the unit differs from that of the column. Use one unit, and put it in the header."
            )
        values.append(value)
    return values, column_unit


def _length_notes(text: str, row: int) -> list[UnitNote]:
    """The units of length that a text names. A title's kilometres say only where the section is."""
    notes = []
    for note in unit_notes(text, f"row {row + 1}", title=True):
        if note.is_system or (kind_of(note.unit) is LENGTH and note.unit.lower() != "km"):
            notes.append(note)
    return notes


def _require_notes_agree(layout: Layout, offset_unit: str, level_unit: str) -> None:
    """A title such as `All dimensions in feet` must not contradict the headers."""
    systems = {is_us_unit(offset_unit), is_us_unit(level_unit)}
    for row in (*layout.titles, *layout.footers):
        for note in _length_notes(layout.grid.row_text(row), row):
            if note.is_us not in systems:
                raise Unreadable(
                    f"The levels are marked as {level_unit}, but {note.where} says '{note.text[:120]}'. "
                    "Correct the one that is wrong."
                )


def _require_own_unit(layout: Layout, pair: tuple[Heading, Heading], stated: str, own: str) -> None:
    """The project's unit is used only if nothing in the file points to another."""
    if stated and not same_unit(stated, own):
        raise Unreadable(
            f"Only one of {pair[0].label} and {pair[1].label} has a unit, {stated}, "
            f"and the project is in {own}. {_ADD_UNITS}"
        )
    for text, row in _other_texts(layout).items():
        named = [note.unit for note in _length_notes(text, row)]
        if row in layout.titles and length_unit(text):
            named.append(length_unit(text))
        if any(not _is_unit(unit, own) for unit in named):
            raise Unreadable(
                f"The headers do not give the units. The project is in {own}, "
                f"but row {row + 1} says '{text[:120]}'. {_ADD_UNITS}"
            )


def _is_unit(named: str, own: str) -> bool:
    if named in ("us", "si"):
        return (named == "us") == is_us_unit(own)
    return same_unit(named, own)


def _other_texts(layout: Layout) -> dict[str, int]:
    """Every text in the file that is not a number, with the first row that has it."""
    texts: dict[str, int] = {}
    for row in (*layout.titles, *layout.footers):
        texts.setdefault(layout.grid.row_text(row), row)
    for row, cells in enumerate(layout.grid.rows):
        for text in cells:
            if text and text not in texts and not is_number(text):
                texts[text] = row
    return texts


def _warnings(layout: Layout, chosen: Chosen) -> tuple[str, ...]:
    warnings = []
    if chosen.by_order:
        warnings.append(
            f"The offsets were taken from {chosen.offset.label} and the levels from {chosen.level.label}, "
            "going by their order alone. If that is right, head them 'Offset' and 'Level'."
        )
    for row in layout.footers[:1]:
        warnings.append(f"Row {row + 1} and any rows after it hold only words, and were not read.")
    return tuple(warnings)
