"""The unit of a bare number, from all that a sheet says about it."""

import re

from ..parsing.fields import Measure
from ..spreadsheets.unit_notes import MARK, UnitNote, kind_of, same_unit, size_of
from ..units import GRAIN, LENGTH, is_us_unit
from .headings import Column

_ALLOWS_EXCEPTIONS = re.compile(r"unless|except|otherwise|u\.?n\.?o", re.I)
_SMALLEST_UNIT_OF_LEVEL = 0.3
"""In m, just under a foot. Levels are seldom in millimetres or inches, whatever the other dimensions are in."""
_STEM = 6
"""Two words count as the same if this many of their first letters agree."""


def is_level(measure: Measure) -> bool:
    return "level" in measure.label.lower()


def unit_of(
    column: Column, measure: Measure, notes: list[UnitNote], doubtful: list[UnitNote], us: bool
) -> str:
    """The unit of a column's bare numbers, or "" for the template's. Raises ValueError where it is unclear.

    A `doubtful` note may be about something else. It can make a unit unclear, but it never supplies one.
    """
    return _ColumnUnit(column, measure, us).find(notes, doubtful)


class _ColumnUnit:
    """Weighs a sheet's notes on units for one column of numbers."""

    def __init__(self, column: Column, measure: Measure, us: bool) -> None:
        self.column = column
        self.measure = measure
        self.us = us
        self.kind = measure.kind_with(column.unit)

    def find(self, notes: list[UnitNote], doubtful: list[UnitNote]) -> str:
        if self.kind.unit == self.kind.us_unit:
            return self.column.unit
        relevant = [note for note in notes if self._unit_from(note)]
        governing = [note for note in relevant if self._is_named_by(note)]
        if not governing:
            governing = self._general_notes(relevant)
        unit = self.column.unit
        if not unit and governing:
            unit = self._unit_from(governing[0])
        must_agree = governing + [note for note in doubtful if self._may_apply(note)]
        if unit:
            self._require_agreement(must_agree, unit)
        else:
            self._require_template_unit(must_agree + relevant, notes)
        return unit

    def _unit_from(self, note: UnitNote) -> str:
        """The unit that a note would give this column, or "" if it is about another kind of quantity."""
        if note.is_system:
            if self.kind is GRAIN:
                return ""
            return self.kind.us_unit if note.is_us else self.kind.unit
        if kind_of(note.unit).dimension != self.kind.dimension:
            return ""
        if self.kind is GRAIN and not self._is_named_by(note):
            return ""
        return note.unit

    def _is_named_by(self, note: UnitNote) -> bool:
        """Whether a note singles this column out, by a word or by a footnote mark."""
        column = self.column
        column_words = re.findall(r"[a-z]{4,}", f"{column.heading} {column.key[-1]}".lower())
        if is_level(self.measure):
            column_words += ["level", "elevation"]
        stems = {word[:_STEM] for word in column_words}
        for word in re.findall(r"[a-z]{4,}", note.subject):
            if word != "lengths" and word.removesuffix("s")[:_STEM] in stems:
                return True
        return note.mark in MARK.findall(column.heading)

    def _general_notes(self, relevant: list[UnitNote]) -> list[UnitNote]:
        """The notes such as "All dimensions in feet" that this column must follow."""
        general = [note for note in relevant if note.is_general and not note.mark]
        with_named_unit = [note for note in general if not note.is_system]
        if with_named_unit:
            general = with_named_unit
        if self.column.unit:
            return [note for note in general if not self._yields_to_header(note)]
        for note in general:
            if self._is_too_small_for_level(note):
                raise self._unclear(note)
        return general

    def _is_too_small_for_level(self, note: UnitNote) -> bool:
        if self.kind is not LENGTH or not is_level(self.measure):
            return False
        return size_of(self._unit_from(note)) < _SMALLEST_UNIT_OF_LEVEL

    def _yields_to_header(self, note: UnitNote) -> bool:
        """Whether the unit in the header may differ from that of a general note."""
        if self._is_too_small_for_level(note) or _ALLOWS_EXCEPTIONS.search(note.text):
            return True
        return note.is_us == is_us_unit(self.column.unit)

    def _may_apply(self, note: UnitNote) -> bool:
        """Whether a doubtful note could be about this column."""
        if not self._unit_from(note):
            return False
        return not self.column.unit or note.is_general or self._is_named_by(note)

    def _require_agreement(self, notes: list[UnitNote], unit: str) -> None:
        for note in notes:
            if not same_unit(self._unit_from(note), unit):
                raise self._unclear(note)

    def _require_template_unit(self, must_agree: list[UnitNote], all_notes: list[UnitNote]) -> None:
        """Raises ValueError if a note casts doubt on reading the column in the template's unit."""
        self._require_agreement(must_agree, self.kind.us_unit if self.us else self.kind.unit)
        if self.kind is GRAIN:
            return
        # Feet for the lengths cast doubt on a flow or a pressure that has no unit.
        for note in all_notes:
            if note.is_us != self.us:
                raise self._unclear(note)

    def _unclear(self, note: UnitNote) -> ValueError:
        quoted = f"{note.where} says '{note.text[:120]}'"
        if self.column.unit:
            return ValueError(
                f"has the unit {self.column.unit} in its header, but {quoted}. Correct the one that is wrong."
            )
        example = f"{self.column.heading} ({self._unit_from(note) or self.kind.us_unit})"
        return ValueError(
            f"has no unit, and {quoted}. It is not clear which unit applies. "
            f"Put the unit in the header, as in '{example}'."
        )
