"""What the heading of a survey's column says: what the column holds, and in which unit."""

import re
from typing import Literal, NamedTuple

from ..spreadsheets.grid import cell_name
from ..spreadsheets.unit_notes import DATUM, kind_of, unit_in
from ..units import LENGTH
from .points import Unreadable

Role = Literal["offset", "level", "other", "unknown"]

_OFFSETS = {"offset", "offsets", "distance", "dist", "station", "sta", "chainage", "x"}
_LEVELS = {"level", "levels", "elevation", "elevations", "elev", "el", "rl", "z"}
_DEPTHS = {"depth", "depths", "thickness", "below", "bgl", "mbgl", "tiefe", "diepte", "profondeur"}
_LABELS = {"point", "pt", "no", "nr", "number", "id", "code", "index", "row", "date", "time"}
_PLAN = {"easting", "northing", "east", "north", "e", "n", "latitude", "longitude", "lat", "lon"}
_UNITS_NOT_READ = {"dm", "chains", "links", "fathoms", "ftus", "usft", "sft"}
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_DATUM = re.compile(rf"\b{DATUM}(?!\w)", re.IGNORECASE)


class Heading(NamedTuple):
    column: int
    text: str
    """Empty if the column has no heading."""

    @property
    def label(self) -> str:
        """Its name in a sentence."""
        if self.text:
            return f"'{self.text[:60]}'"
        return "column " + cell_name((0, self.column)).removesuffix("1")

    @property
    def words(self) -> list[str]:
        """In lower case, without what is in brackets."""
        return _words(_BRACKETS.sub(" ", self.text))

    @property
    def role(self) -> Role:
        """`other` is a column that is known to hold neither offsets nor levels."""
        words = set(self.words)
        if _DEPTHS & set(_words(self.text)):
            return "other"
        if words & _LEVELS and not words & _OFFSETS:
            return "level"
        if words & _OFFSETS and not words & _LEVELS:
            return "offset"
        if words & (_LABELS | _PLAN) or self.text == "#":
            return "other"
        return "unknown"

    @property
    def is_plain(self) -> bool:
        """Whether it is one word and its unit, as `Level (m)` is and `Water level (m)` is not."""
        return len([word for word in self.words if word != "in" and not length_unit(word)]) == 1

    def unit(self) -> str:
        """Empty if it names none. Raises `Unreadable` if it may name one that is not understood."""
        words = self.words
        found = {length_unit(word) for word in words[1:] if word != "in"}
        if words[1:] and words[-1] == "in":
            found.add("in")
        unknown = [word for word in words if word in _UNITS_NOT_READ]
        for bracketed in _BRACKETS.findall(self.text):
            text = _DATUM.sub(" ", bracketed).strip(" ,+-")
            found.add(length_unit(text))
            if text and not length_unit(text):
                unknown.append(bracketed)
        found.discard("")
        if unknown or len(found) > 1:
            raise Unreadable(
                f"The unit in the header {self.label} is not clear. "
                "Write only the name and one unit of length, as in 'Level (m)' or 'Offset (ft)'."
            )
        return found.pop() if found else ""


def length_unit(text: str) -> str:
    """The unit, if a text is a unit of length and nothing else."""
    unit = unit_in(text)
    return unit if unit and kind_of(unit) is LENGTH else ""


def _words(text: str) -> list[str]:
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", text)  # GroundLevel is two words.
    return re.findall(r"[^\W\d_]+", re.sub(r"\br\.l\b", "rl", spaced.lower()))
