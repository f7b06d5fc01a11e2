"""What an Excel number format shows round a number."""

import re
from functools import lru_cache
from typing import NamedTuple

from .grid import Grid, Place

_PIECE = re.compile(
    r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|(\[[^\]]*\]|[_*].)|(General|[0#?@][0#?.,/ ]*(?:E[+-]0+)?|\.[0#?]+)|(.)',
    re.I,
)
_SECTION = re.compile(r'((?:"[^"]*"|\\.|[_*].|[^;])*)(?:;|$)')
_MINUS = re.compile(r"[-−(]")


class _Section(NamedTuple):
    """How one section of a format shows a number. A format may have a second section for negative numbers."""

    before: str = ""
    after: str = ""
    places: int | None = None
    percent: bool = False
    plain: bool = True
    """False where the figures shown are not the number's own: it is hidden, scaled, or split in two."""


@lru_cache(maxsize=256)
def _sections(code: str) -> list[_Section]:
    texts = _SECTION.findall(code[:255])[:-1] or [code]
    return [_read_section(text) for text in texts]


def _read_section(text: str) -> _Section:
    before = ""
    after = ""
    digits = []
    percent = False
    for quoted, escaped, currency, _, figures, other in _PIECE.findall(text):
        if other == "%":
            percent = True
        elif figures:
            digits.append(figures.strip())
        elif digits:
            after += quoted + escaped + currency + other
        else:
            before += quoted + escaped + currency + other
    fixed_point = re.fullmatch(r"[0#?,]*(?:\.([0#?]*))?", "".join(digits))
    places = len(fixed_point[1] or "") if fixed_point else None
    plain = len(digits) == 1 and not digits[0].endswith(",")
    return _Section(before, after, places, percent, plain)


def _section_for(value: float, code: str) -> _Section | None:
    """How a format shows a value, apart from its sign. None if what it shows could mislead."""
    sections = _sections(code)
    has_condition = re.search(r"\[[<>=]", code)
    if has_condition and len({(each.before, each.after, each.plain) for each in sections[:3]}) > 1:
        return None
    section = sections[0]
    if value < 0 and len(sections) > 1:
        section = sections[1]
        if not _MINUS.search(section.before):
            return None
        section = section._replace(
            before=_MINUS.sub("", section.before), after=section.after.replace(")", "")
        )
    return section if section.plain else None


def put_number(grid: Grid, place: Place, value: float, code: str) -> None:
    """Puts a number into the grid as its number format shows it."""
    if code in ("General", "", "@"):
        grid.put(place, f"{value:.15g}")
        return
    section = _section_for(value, code)
    if section is None:
        why = (
            f"has the number format '{code[:40]}', so the value shown may not be the value stored. "
            "Clear its number format."
        )
        grid.fault(place, f"{value:.15g}", why)
    elif section.percent:
        grid.put(place, f"{value * 100:.15g}%")
    else:
        grid.number(place, value, section.before, section.after, section.places)
