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


class Look(NamedTuple):
    before: str = ""
    after: str = ""
    places: int | None = None
    percent: bool = False
    plain: bool = True
    """False where the figures shown are not the number's own: it is hidden, scaled, or split in two."""


@lru_cache(maxsize=256)
def _looks(code: str) -> list[Look]:
    looks = []
    for section in _SECTION.findall(code[:255])[:-1] or [code]:
        words, digits, percent = ["", ""], list[str](), False
        for quoted, escaped, currency, _, figures, other in _PIECE.findall(section):
            percent |= other == "%"
            digits += [figures.strip()] if figures else []
            words[bool(digits)] += quoted + escaped + currency + other.strip("%")
        fixed = re.fullmatch(r"[0#?,]*(?:\.([0#?]*))?", "".join(digits))
        plain = len(digits) == 1 and not digits[0].endswith(",")
        looks.append(Look(words[0], words[1], len(fixed[1] or "") if fixed else None, percent, plain))
    return looks


def put_number(grid: Grid, place: Place, value: float, code: str) -> None:
    if code in ("General", "", "@"):
        grid.put(place, f"{value:.15g}")
        return
    looks = _looks(code)
    index = 1 if value < 0 and len(looks) > 1 else 2 if value == 0 and len(looks) > 2 else 0
    look = looks[index if value else 0]
    before, after = look.before, look.after
    signed = index != 1 or re.search(r"[-−(]", before)
    if index == 1:
        before, after = re.sub(r"[-−(]", "", before), after.replace(")", "")
    varies = re.search(r"\[[<>=]", code) and len({(x.before, x.after, x.plain) for x in looks[:3]}) > 1
    if not look.plain or not signed or varies:
        why = f"has the number format '{code[:40]}', so it does not show what it holds. Clear that format."
        grid.fault(place, f"{value:.15g}", why)
    elif look.percent:
        grid.put(place, f"{value * 100:.15g}%")
    else:
        grid.number(place, value, before, after, look.places)
