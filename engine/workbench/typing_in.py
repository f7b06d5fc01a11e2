"""What a field's text stands for, where that is more than one value."""

import contextlib
import re

from ..errors import InputError
from ..parsing.document import read_document
from ..parsing.edits import found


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
