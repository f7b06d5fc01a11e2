"""What a sheet says of its units in words: a title, a footnote, a merged row or a remark."""

import math
import re
from typing import NamedTuple

from ..parsing.numbers import split_number
from ..units import Kind, is_us_unit, read_unit

DATUM = r"(?:a\.?[oh]\.?d|a?m?\.?s\.?l|o\.?d|r\.?l|nap|n[ag]vd ?\d*|above (?:\w+ ){0,2}(?:datum|level))\.?"
_SPELT = {
    r"(milli|centi|kilo)met(?:re|er)s?": lambda found: {"m": "mm", "c": "cm", "k": "km"}[found[1][0].lower()],
    r"\b(?:cubic |cu\. ?|cu |cu(?=ft))(\w+)": lambda found: f"{found[1]}3",
    r"\b(?:square |sq\.? ?)(\w+)": lambda found: f"{found[1]}2",
    r"decimal feet|(?:us )?survey feet|feet and inches|ft ?[-&] ?in\b": lambda found: "ft",
    r"\b(second|pound|kilonewton|kilopascal)s?\b": lambda found: (
        {"s": "s", "p": "lb"}.get(found[1][0].lower()) or {"n": "kN", "p": "kPa"}[found[1][4].lower()]
    ),
}
_SYSTEM = re.compile(
    r"\b(imperial|customary|english units|u\.?s\.? units|fps units)|\b(metric|s\.?i\.? units|SI$)", re.I
)
_BRACKETED = re.compile(r"[(\[]([^()\[\]]{1,40})[)\]]")
_INTRODUCED = re.compile(r"(?:\bin |[:=] ?|\b(?:are|is|all|units?) )(?=(\S+(?: \S+){0,2}))", re.I)
# These cannot be mistaken for other words, and so count wherever no number stands before them.
_PLAIN = re.compile(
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
    for pattern, short in _SPELT.items():
        unit = re.sub(pattern, short, unit, flags=re.I)
    try:
        kind_of(unit := re.sub(r"^(?=10)", "×", unit))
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
    text: str
    unit: str
    """Or `us` or `si`."""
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
        return self.is_system or bool(_GENERAL.search(self.subject)) or not _FILLER.sub("", self.subject)

    @property
    def mark(self) -> str:
        found = MARK.match(self.text)
        return found[0] if found else ""


def unit_notes(text: str, where: str, title: bool = False) -> list[UnitNote]:
    """With `title`, a unit that ends the text speaks for the whole sheet, as in `River walls (ft)`."""
    text, notes = " ".join(text[:2000].split()), []
    for clause in re.split(r"[;,]|\.(?= |$)| (?:and|but|except) (?=\w+ (?:\w+ )?in )", text):
        found: dict[str, str] = {}
        for words in (*_BRACKETED.findall(clause), *_INTRODUCED.findall(clause), *_PLAIN.findall(clause)):
            parts = words.split()
            starts = (" ".join(parts[:count]).rstrip(".:)]") for count in range(len(parts), 0, -1))
            typed, unit = next(
                ((t, u) for t in starts if (u := unit_in(t)) and _telling(t, u, clause)), ("", "")
            )
            if unit and not any(typed in other for other in found.values()):
                found[unit] = typed
        if not found and (system := _SYSTEM.search(clause)):
            found["us" if system[1] else "si"] = system[0]
        for unit, typed in found.items():
            ends = title and re.search(rf"(\(|\[|\bin |- ){re.escape(typed)}[)\]]?$", clause.strip())
            subject = re.sub(rf"(?<!\w){re.escape(typed)}(?!\w)", " ", clause).lower()
            notes.append(
                UnitNote(
                    where, text, unit, subject + " all dimensions" * bool(ends and "level" not in subject)
                )
            )
    return notes


def _telling(typed: str, unit: str, clause: str) -> bool:
    """`in` is a word as well, and a time, an angle or a share says nothing of the other units."""
    named = any(kind_of(unit).dimension[:2])
    return (
        named
        and (typed.lower() != "in" or bool(re.search(r"[(\[]in\.?[)\]]|in in\b", clause, re.I)))
        and typed not in ("L", "M", "N", "T", "G", "g", "t", "l", "'", '"')
    )
