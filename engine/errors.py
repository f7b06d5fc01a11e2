"""Refusals: what is wrong with an input, where it is, and what to do about it."""

import difflib
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

Key = tuple[str | int, ...]

_BIDI_CONTROLS = frozenset("\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069")


def printable(text: str) -> str:
    """Text with nothing left in it that a terminal or a viewer would obey instead of show."""
    if text.isprintable():
        return text
    return "".join(_shown(character) for character in text)


def _shown(character: str) -> str:
    if character.isspace():
        return " "
    hidden = unicodedata.category(character) in ("Cc", "Cs") or character in _BIDI_CONTROLS
    return "\ufffd" if hidden or character in "\ufffe\uffff" else character


@lru_cache(maxsize=4096)
def dotted(key: Key) -> str:
    """A key as users write it. Items of a list count from 1: `layers.2.k`."""
    return ".".join(str(part + 1) if isinstance(part, int) else part for part in key)


def suggestion(word: str, known: Iterable[str], likeness: float = 0.6) -> str:
    """The likely fix for a word that is not known: the nearest one, or else the choices."""
    choices = list(known)
    starting = [choice for choice in choices if len(word) > 2 and choice.startswith(word)]
    if near := difflib.get_close_matches(word[:80], choices, n=1, cutoff=likeness) or (
        starting if len(starting) == 1 else []
    ):
        return f"Did you mean '{near[0]}'?"
    if not choices:
        return "There is none to choose from here."
    return "Choose from: " + ", ".join(choices[:24]) + (", ..." if len(choices) > 24 else ".")


@dataclass(frozen=True)
class Problem:
    """One mistake in an input, or one doubt about it."""

    key: Key
    message: str
    file: str = ""
    line: int | None = None

    def __str__(self) -> str:
        place = [self.file, f"line {self.line}" if self.line else "", dotted(self.key)[:200]]
        where = ", ".join(part for part in place if part)
        return printable(f"{where}: {self.message}" if where else self.message)


class InputError(ValueError):
    """The input cannot be used. `problems` lists every mistake that was found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def refusal(message: str, file: object = "", line: int | None = None) -> InputError:
    """An error with one problem that belongs to no key."""
    return InputError([Problem((), message, str(file), line)])


class OutputError(RuntimeError):
    """A report or another file could not be made. Whatever was there before is untouched."""
