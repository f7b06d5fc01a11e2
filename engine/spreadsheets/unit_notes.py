"""What a sheet says of its units in words: a title, a footnote, a merged row or a remark."""

import math
import re
from typing import NamedTuple

from ..parsing.numbers import split_number
from ..units import Kind, is_us_unit, read_unit

DATUM = r"(?:a\.?[oh]\.?d|a?m?\.?s\.?l|o\.?d|r\.?l|nap|n[ag]vd ?\d*|above (?:\w+ ){0,2}(?:datum|level))\.?"
_SPELT_OUT = {
    r"millimet(?:re|er)s?": "mm",
    r"centimet(?:re|er)s?": "cm",
    r"kilomet(?:re|er)s?": "km",
    r"\b(?:cubic |cu\. ?|cu |cu(?=ft))(\w+)": r"\g<1>3",
    r"\b(?:square |sq\.? ?)(\w+)": r"\g<1>2",
    r"decimal feet|(?:us )?survey feet|feet and inches|ft ?[-&] ?in\b": "ft",
    r"\bseconds?\b": "s",
    r"\bpounds?\b": "lb",
    r"\bkilonewtons?\b": "kN",
    r"\bkilopascals?\b": "kPa",
}
_SYSTEM = re.compile(
    r"\b(imperial|customary|english units|u\.?s\.? units|fps units)|\b(metric|s\.?i\.? units|SI$)", re.I
)
_BRACKETED = re.compile(r"[(\[]([^()\[\]]{1,40})[)\]]")
_INTRODUCED = re.compile(r"(?:\bin |[:=] ?|\b(?:are|is|all|units?) )(?=(\S+(?: \S+){0,2}))", re.I)
# These cannot be mistaken for other words, and so count wherever no number stands before them.
_UNMISTAKABLE = re.compile(
    r"(?<![\d'\"])(?<!\d[ -])"
    r"\b(feet|ft|inches|yards|met(?:re|er)s|mm|cm|cfs|cusecs|cumecs|[pk]sf|pcf|psi|kips|kPa)\b(?![/^\d³²])",
    re.I,
)
_GENERAL = re.compile(
    r"\b(dim\w*|units?|lengths|values|measurements|figures|numbers|sizes|everything|data)\b", re.I
)
_FILLER = re.compile(
    r"\b(all|are|is|in|the|notes?|n\.?b|given|shown|stated|below|following|rows?|and)\b|[\W\d]", re.I
)
MARK = re.compile(r"[*†‡⁰¹²³⁴⁵⁶⁷⁸⁹]+")


def unit_in(text: str) -> str | None:
    """A text that is a unit and nothing else, spelt so that it can follow a number."""
    unit = re.sub(rf"(?<=[mt]) ?{DATUM}$", "", text.strip("()[] :-–").removeprefix("in ") or "?", flags=re.I)
    for pattern, short in _SPELT_OUT.items():
        unit = re.sub(pattern, short, unit, flags=re.I)
    unit = re.sub(r"^(?=10)", "×", unit)
    try:
        kind_of(unit)
    except ValueError:
        return None
    return None if unit.lower() == "d/s" else unit  # Downstream, and not days a second.


def kind_of(unit: str) -> Kind:
    return read_unit(split_number(f"1 {unit}")[1])[1]


def size_of(unit: str) -> float:
    factor, name = split_number(f"1 {unit}")
    return factor * read_unit(name)[0]


def same_unit(first: str, second: str) -> bool:
    return math.isclose(size_of(first), size_of(second))


class UnitNote(NamedTuple):
    """One unit, or one system of them, that a text names."""

    where: str
    """Where the text is, in words for a message."""
    text: str
    unit: str
    """A unit, or `us` or `si` for a system of units."""
    subject: str
    """The rest of its clause, in lower case."""

    @property
    def is_system(self) -> bool:
        return self.unit in ("us", "si")

    @property
    def is_us(self) -> bool:
        return self.unit == "us" or is_us_unit(self.unit)

    @property
    def is_general(self) -> bool:
        """Whether it is about the numbers in general, and not about one quantity."""
        return self.is_system or bool(_GENERAL.search(self.subject)) or not _FILLER.sub("", self.subject)

    @property
    def mark(self) -> str:
        """The footnote mark that the text starts with, if it has one."""
        found = MARK.match(self.text)
        return found[0] if found else ""


def unit_notes(text: str, where: str, title: bool = False) -> list[UnitNote]:
    """Each unit that a text names.

    With `title`, a unit that ends the text applies to the whole sheet, as in `River walls (ft)`.
    """
    text = " ".join(text[:2000].split())
    notes = []
    for clause in re.split(r"[;,]|\.(?= |$)| (?:and|but|except) (?=\w+ (?:\w+ )?in )", text):
        for unit, typed in _units_in_clause(clause).items():
            subject = re.sub(rf"(?<!\w){re.escape(typed)}(?!\w)", " ", clause).lower()
            ends_title = title and re.search(rf"(\(|\[|\bin |- ){re.escape(typed)}[)\]]?$", clause.strip())
            if ends_title and "level" not in subject:
                subject += " all dimensions"
            notes.append(UnitNote(where, text, unit, subject))
    return notes


def _units_in_clause(clause: str) -> dict[str, str]:
    """Each unit in a clause, with the way it was typed. With no unit, the system of units that it names."""
    found: dict[str, str] = {}
    for phrase in _BRACKETED.findall(clause) + _INTRODUCED.findall(clause) + _UNMISTAKABLE.findall(clause):
        unit, typed = _leading_unit(phrase, clause)
        if unit and not any(typed in other for other in found.values()):
            found[unit] = typed
    if not found and (system := _SYSTEM.search(clause)):
        name = "us" if system[1] else "si"
        found[name] = system[0]
    return found


def _leading_unit(phrase: str, clause: str) -> tuple[str, str]:
    """The longest unit that a phrase starts with, and the way it was typed. Both are "" if there is none."""
    words = phrase.split()
    for count in range(len(words), 0, -1):
        typed = " ".join(words[:count]).rstrip(".:)]")
        unit = unit_in(typed)
        if unit and _is_evidence_of_units(typed, unit, clause):
            return unit, typed
    return "", ""


def _is_evidence_of_units(typed: str, unit: str, clause: str) -> bool:
    """Whether a word that can be read as a unit says anything about the units of the sheet."""
    length_power, force_power, _ = kind_of(unit).dimension
    if not length_power and not force_power:
        return False  # A time, an angle or a percentage is the same in every system.
    if typed.lower() == "in":  # It is far more often the English word.
        return bool(re.search(r"[(\[]in\.?[)\]]|in in\b", clause, re.I))
    return typed not in ("L", "M", "N", "T", "G", "g", "t", "l", "'", '"')
