"""The unit of a bare number, from all that a sheet says about it."""

import re

from ..parsing.fields import Measure
from ..units import GRAIN, LENGTH, is_us_unit
from .headings import Column
from .unit_notes import MARK, UnitNote, kind_of, same_unit, size_of


def _is_level(measure: Measure) -> bool:
    return "level" in measure.label.lower()


def _names(note: UnitNote, column: Column, measure: Measure) -> bool:
    """Whether a note singles a column out."""
    words = {word[:6] for word in re.findall(r"[a-z]{4,}", f"{column.heading} {column.key[-1]}".lower())}
    words |= {"level", "elevat"} if _is_level(measure) else set()
    said = {
        word.removesuffix("s")[:6] for word in re.findall(r"[a-z]{4,}", note.subject) if word != "lengths"
    }
    return bool(words & said) or bool(note.mark and note.mark in MARK.findall(column.heading))


def unit_of(
    column: Column, measure: Measure, notes: list[UnitNote], doubtful: list[UnitNote], us: bool
) -> str:
    """The unit for a column's bare numbers, or none for the template's. Raises ValueError where it is unclear.

    `doubtful` notes may be about something else, so they can stop a reading but never make one.
    """
    kind = measure.kind_with(column.unit)
    if kind.unit == kind.us_unit:
        return column.unit
    usual = column.unit or (kind.us_unit if us else kind.unit)

    def meaning(note: UnitNote) -> str | None:
        if note.is_system:
            return None if kind is GRAIN else kind.us_unit if note.is_us else kind.unit
        return (
            note.unit
            if kind_of(note.unit).dimension == kind.dimension
            and (kind is not GRAIN or _names(note, column, measure))
            else None
        )

    def unclear(note: UnitNote) -> ValueError:
        if column.unit:
            return ValueError(
                f"is in {column.unit} by its header, but {note.where} says '{note.text[:120]}'. Make the two agree."
            )
        return ValueError(
            f"has no unit, and {note.where} says '{note.text[:120]}', which leaves it unclear. Put "
            f"its unit in the header, as in '{column.heading} ({meaning(note) or kind.us_unit})'."
        )

    fitting = [note for note in notes if meaning(note)]
    chosen = [note for note in fitting if _names(note, column, measure)]
    if not chosen:
        chosen = [note for note in fitting if note.is_general and not note.mark]
        chosen = [note for note in chosen if not note.is_system] or chosen
        # Levels are seldom in millimetres or inches, whatever the other dimensions are in.
        small = [
            n for n in chosen if kind is LENGTH and _is_level(measure) and size_of(meaning(n) or "m") < 0.3
        ]
        if column.unit:
            excused = [
                n
                for n in chosen
                if n in small or re.search(r"unless|except|otherwise|u\.?n\.?o", n.text, re.I)
            ]
            chosen = [n for n in chosen if n not in excused and n.is_us != is_us_unit(column.unit)]
        elif small:
            raise unclear(small[0])
    unit = column.unit or next(filter(None, map(meaning, chosen)), "")
    others = [
        n for n in doubtful if meaning(n) and (not column.unit or n.is_general or _names(n, column, measure))
    ]
    others += [] if unit else fitting
    for note in (*chosen, *others):
        if not same_unit(meaning(note) or usual, unit or usual):
            raise unclear(note)
    # Feet for the lengths cast doubt on a flow or a pressure that has no unit.
    if not unit and kind is not GRAIN and (other := next((n for n in notes if n.is_us != us), None)):
        raise unclear(other)
    return unit
