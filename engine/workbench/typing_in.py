"""What a field's text stands for, where that is more than one value; and values carried into other units."""

import contextlib
import re
from collections.abc import Iterator
from typing import Any

from ..errors import InputError, Key
from ..parsing.document import read_document
from ..parsing.edits import Edit, found
from ..parsing.numbers import split_number
from .forms import Field


def nested(text: str) -> object:
    """What is in brackets, or points one to a line. Any other text is left for its field to judge."""
    if text.startswith(("[", "{")):
        with contextlib.suppress(InputError, UnicodeError):
            return found(read_document(f"value: {' '.join(text.split())}".encode(), "").data, ("value",))[1]
    elif len(lines := [line.strip() for line in text.splitlines() if line.strip()]) > 1:
        return list(map(_point, lines))
    return text


def _point(line: str) -> list[str]:
    """A bare comma parts the two only if nothing else does: it may be a decimal mark."""
    splits = (re.split(mark, line) for mark in (r"\s*[\t;]\s*", r",\s+", r"\s+(?=[-−+.\d])", ","))
    return next((parts for parts in splits if len(parts) == 2), [line])


def converted(field: Field, data: Any, to_us: bool, key: Key = ()) -> Iterator[Edit]:
    """Each bare number of a project, to seven digits in the other system of units."""
    if field["kind"] == "group":
        for own in field["fields"]:
            yield from converted(own, found(data, (own["name"],))[1], to_us, (*key, own["name"]))
    elif isinstance(data, list | dict):
        for step, item in data.items() if isinstance(data, dict) else enumerate(data):
            yield from converted(field.get("item", field), item, to_us, (*key, step))
    elif field.get("us_per_si") and isinstance(data, str):
        with contextlib.suppress(ValueError):
            value, unit = split_number(data)
            if value and not unit:
                yield Edit(key, _short(value * field["us_per_si"] ** (1 if to_us else -1)))


def _short(value: float) -> str:
    """A round number that has been converted once comes back round."""
    brief = float(f"{value:.5g}")
    return f"{brief if abs(brief / value - 1) < 1e-6 else value:.7g}"
