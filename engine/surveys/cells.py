"""The numbers in the cells of a survey's table."""

import re
from collections.abc import Iterable

from ..parsing.numbers import split_number
from .headings import length_unit

_MAY_BE_THOUSANDS = re.compile(r"(?<![\d.,])([1-9]\d{0,2}),(\d{3})(?![\d.,])")
_PLAIN = re.compile(r"-?[0-9]{1,9}([.,][0-9]{1,15})?")
_LAST_MARK = re.compile(r"([.,])\d+[^.,]*$")


def is_number(text: str) -> bool:
    """Whether a cell holds a number, alone or with a unit of length."""
    if _PLAIN.fullmatch(text):  # Nearly every cell is like this, and the full reading is slow.
        return True
    try:
        unit = split_number(_MAY_BE_THOUSANDS.sub(r"\1.\2", text))[1]
    except ValueError:
        return False
    return not unit or bool(length_unit(unit))


def has_decimal_commas(texts: Iterable[str]) -> bool:
    """Whether some number has a comma that can only be a decimal mark. That settles what `12,345` means."""
    for text in texts:
        ends_in_decimals = _last_mark(text) == "," and text.count(",") == 1
        if ends_in_decimals and is_number(text) and not _MAY_BE_THOUSANDS.search(text):
            return True
    return False


def read_cell(text: str, decimal_commas: bool) -> tuple[float, str]:
    """The number in a cell, and the unit after it if it has one. Raises ValueError."""
    if not text:
        raise ValueError("the cell is empty. Fill it in, or delete the row.")
    if not is_number(text):
        raise ValueError(f"'{text[:60]}' is not a number. Correct it, or delete the row.")
    if decimal_commas:
        if _last_mark(text) == ".":
            raise ValueError(
                f"'{text}' has a decimal point, but other numbers have decimal commas. Use one mark throughout."
            )
        text = _MAY_BE_THOUSANDS.sub(r"\1.\2", text)
    value, unit = split_number(text)
    return value, length_unit(unit)


def _last_mark(text: str) -> str:
    found = _LAST_MARK.search(text)
    return found[1] if found else ""
