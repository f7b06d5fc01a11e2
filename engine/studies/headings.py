"""The header of a schedule: which rows it takes up, and what each column is."""

import contextlib
import difflib
import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations
from typing import Literal, NamedTuple

from ..errors import Key, dotted
from ..parsing.numbers import split_number
from ..parsing.spelling import slug
from ..project.addressing import Directory
from ..units import ANGLE, FRACTION, LENGTH, NUMBER, SLOPE
from .sheets.grid import Grid
from .unit_notes import kind_of, same_unit, size_of, unit_in

TITLE: Key = ("title",)
_TITLES = ("title", "name", "id", "structure", "structure_name", "structure_id")
_HARMLESS = re.compile(
    r"(^|_)(remarks?|notes?|comments?|descriptions?|chainage|ch|station|sta|stn|km|mileage|location|site|reach|"
    r"easting|northing|lat(itude)?|lon(gitude)?|date|year|status|drawing|dwg|ref|no|nr|number|s_?n|item|id|name|tag|"
    r"cost|price|rate|by|owner|rev|source|borehole|bh|photo|result|verdict|#)$|^(chainage|station|distance)"
)
_COMMON = {
    "of",
    "the",
    "a",
    "in",
    "at",
    "or",
    "and",
    "to",
    "for",
    "by",
    "from",
    "where",
    "that",
    "each",
    "per",
}
_UNRELATED = {"name", "title", "report", "structure", "cases", "layers", "date", "reference", "kind", "type"}
_KINDRED = {
    "elevation",
    "elev",
    "wl",
    "hwl",
    "twl",
    "fsl",
    "hfl",
    "head",
    "gwl",
    "penetration",
    "flow",
    "density",
}
_KINDRED |= {"tip", "stage", "runoff", "tide", "flood", "river", "pool", "peak", "fall", "scour", "load"}
_GROUPS = {
    "wall",
    "water",
    "level",
    "geometry",
    "dimension",
    "input",
    "data",
    "design",
    "hydraulic",
    "soil",
    "size",
}
_GROUPS |= {
    "structure",
    "propertie",
    "parameter",
    "proposed",
    "existing",
    "main",
    "pile",
    "sheet",
    "hydrology",
}
_GROUPS |= {"ground", "weir", "dam", "spillway", "flow"}
"""Words that may head a group of columns and leave their meaning as it is."""
_SHORT = {
    r"\b(head|tail)[ -]water": r"\1water",
    r"\bu/s\b": "upstream",
    r"\bd/s\b": "downstream",
    r"^soil (?=unit w)": "",
}
_SETTING = re.compile(r"([^\W\d][\w .]{0,40}?) ?(?:\([^()]*\))? ?(?:[:=|]| is | of | at | to | )+ ?[+-]?\d")
_WITH_UNIT = re.compile(r"(.*?)\s*(?:\(([^()]*)\)|\[([^\[\]]*)\])\s*", re.DOTALL)


class Column(NamedTuple):
    at: int
    heading: str
    role: Literal["input", "title", "carried", "units"]
    key: Key = ()
    unit: str = ""
    inches: bool = False
    """Whether it holds the odd inches of the feet in the column before."""


@lru_cache(maxsize=4096)
def is_number(text: str) -> bool:
    try:
        unit = split_number(text)[1]
    except ValueError:
        return False
    return not unit or unit_in(unit) is not None


def _split(text: str, directory: Directory) -> tuple[str, str]:
    """A heading's name, and the unit after it: `Drop (m)`, `Drop, m`, `Drop in feet`, `drop_ft`."""
    text = " ".join(text[:300].replace("（", "(").replace("）", ")").split())
    text = re.sub(r"[*†‡]+|(?:(?<=[)\]])|(?<=[a-z]{3}))[¹²³⁴⁵⁶⁷⁸⁹]", "", text).strip(" :")
    for short, whole in _SHORT.items():
        text = re.sub(short, whole, text, flags=re.IGNORECASE)
    if directory.knows(text):
        return text, ""
    if found := _WITH_UNIT.fullmatch(text):
        inner = (found[2] or found[3] or "").strip("-– ")
        if not inner or unit_in(inner):
            unit = unit_in(inner) or ""
            # `Drop (F)` is no unit, but `Weir length (L)` could be litres.
            return (
                (f"{found[1]} {inner}", "")
                if directory.knows(inner)
                and kind_of(unit).name != "a length"
                and not re.search(r"[/\d%°]", unit)
                else (found[1], unit)
            )
        return f"{found[1]} {inner}".strip(), ""
    for gap in re.finditer(r", ?| in | ?/ ?|[ _]", text):
        if (last := unit_in(text[gap.end() :])) and not directory.knows(text[gap.end() :]):
            return text[: gap.start()], last
    return text, ""


def _readings(name: str, directory: Directory) -> list[str]:
    """The names by which a text means an input: itself, or a name and its symbol side by side."""
    if directory.knows(name):
        return [name]
    words = re.sub(r"[(),=]", " ", name).split()
    cuts = ((" ".join(words[:n]), " ".join(words[n:])) for n in (len(words) - 1, 1) if len(words) > 1)
    return next(
        ([a, b] for a, b in cuts if directory.knows(a) and directory.knows(b) and _agree([a, b], directory)),
        [],
    )


def _agree(names: list[str], directory: Directory) -> bool:
    return bool(set.intersection(*(directory.keys(name) for name in names)))


def _names_an_input(text: str, directory: Directory) -> bool:
    return slug(text) not in _TITLES and bool(_readings(_split(text, directory)[0], directory))


def score(grid: Grid, row: int, directory: Directory) -> float:
    """How many of a row's cells name an input or the structure, alone or with the cell above."""
    cells = {n: text for n, text in enumerate(grid.rows[row]) if text and not is_number(text)}
    named = [
        text
        for n, text in cells.items()
        if _names_an_input(text, directory) or _names_an_input(f"{grid.at(row - 1, n)} {text}", directory)
    ]
    titles = sum(slug(text) in _TITLES for text in cells.values())
    return len(named) + titles if named else 0.5 * bool(titles and len(cells) > 1)


def is_header(grid: Grid, row: int, directory: Directory) -> bool:
    """A row of words may be one of data, and one symbol a structure's name."""
    own = grid.own(row)
    if any(is_number(text) for text in own.values()) or (found := score(grid, row, directory)) < 1:
        return False
    spelt = any(directory.spells(_split(text, directory)[0]) and len(text) > 1 for text in own.values())
    return (
        2 * found >= min(len(own), 4)
        and found >= min(2, sum(map(bool, grid.rows[row])))
        and (spelt or found > 1)
    )


def extent(grid: Grid, top: int, directory: Directory, free: int) -> range:
    """The rows of the header round `top`. Those from `free` on belong to nothing yet."""
    first, last = top, top + 1
    while first > max(free, top - 2) and _groups(grid, first - 1):
        first -= 1
    while last < min(top + 4, len(grid.rows)) and _continues(grid, range(first, last), directory):
        last += 1
    return range(first, last)


def _groups(grid: Grid, row: int) -> bool:
    """Whether a row holds headings of groups of columns, and is not a title."""
    own = grid.own(row)
    return (
        bool(own)
        and set(own) != {0}
        and not any(is_number(text) or len(text) > 40 or text.endswith(":") for text in own.values())
        and len(set(grid.rows[row])) > 1
    )


def _continues(grid: Grid, above: range, directory: Directory) -> bool:
    own = grid.own(above.stop)
    if not own or any(is_number(text) for text in own.values()):
        return False
    if any(
        slug(grid.at(row, n)) in _TITLES and slug(text) not in ("_", "unit", "units", "symbol")
        for n, text in own.items()
        for row in above
    ):
        return False
    return any(
        unit_in(text)
        or (len(own) > 1 and _names_an_input(text, directory))
        or _names_an_input(f"{grid.at(above[-1], n)} {text}", directory)
        for n, text in own.items()
        if len(set(grid.rows[above.stop])) > 1 or len(grid.rows[above.stop]) == 1
    )


def column(
    grid: Grid, rows: range, index: int, directory: Directory, keep: list[str], sample: list[str]
) -> Column:
    """`sample` is the first few cells under it. Raises ValueError where it is unclear."""
    own: Column | ValueError
    try:
        own = _column([grid.at(row, index) for row in rows], index, directory, keep, sample)
    except ValueError as error:
        own = error
    # With no merged cells, as in CSV, a group's heading stands over its first column alone.
    start = next((n for n in range(index, -1, -1) if grid.at(rows[0], n)), index)
    if (
        start < index
        and not grid.merged
        and all(any(grid.at(row, n) for row in rows[1:]) for n in range(start, index + 1))
    ):
        with contextlib.suppress(ValueError):
            texts = [grid.at(rows[0], start), *(grid.at(row, index) for row in rows[1:])]
            if (grouped := _column(texts, index, directory, keep, sample)).role == "input":
                return grouped
        if not isinstance(own, ValueError) and own.key and not own.unit and _split(texts[0], directory)[1]:
            raise ValueError(f"may or may not be under '{texts[0]}'. Give it its own unit.")
    if isinstance(own, ValueError):
        raise own
    return own


def _column(texts: list[str], index: int, directory: Directory, keep: list[str], sample: list[str]) -> Column:
    if any(text in ('"', "”", "″", "''", "〃") for text in texts):
        raise ValueError("has a mark that could be a ditto or inches. Write the unit out.")
    stack = list(dict.fromkeys(" ".join(text.split()) for text in texts if text.strip("-–()[] ")))
    heading = " ".join(stack)
    if not stack or {slug(text) for text in (heading, *stack)} & {*map(slug, keep)}:
        return Column(index, heading, "carried")
    if any(slug(text) in _TITLES for text in (heading, stack[0], stack[-1])) and not any(
        _names_an_input(text, directory) for text in stack
    ):
        return Column(index, heading, "title", TITLE)
    if slug(stack[-1]) in ("unit", "units", "uom"):
        return Column(index, heading, "units")
    parts = [
        ("", unit)
        if place and (unit := unit_in(text)) and not _is_symbol(text, stack, directory)
        else _split(text, directory)
        for place, text in enumerate(stack)
    ]
    names, units = [name for name, _ in parts if name], [unit for _, unit in parts if unit]
    if not (found := _input(names, directory)):
        return _unknown(Column(index, heading, "carried"), names, units, directory, sample)
    key, unread = found
    measure = directory.measures[key]
    if key[0] == "extent" and not re.search("extent|boundary", heading, re.IGNORECASE):
        raise ValueError("does not say what it is of. Name the input, such as headwater or upstream_bed.")
    fitting = _GROUPS | _words(f"{dotted(key)} {measure.label if measure else ''}")
    if strange := [name for name in unread if not _words(name) <= fitting]:
        raise ValueError(
            f"would be read as {dotted(key)}, but '{strange[0]}' may make it something else. Name it in full."
        )
    for unit in units[-1:]:
        kind = measure and measure.kind_with(split_number(f"1 {unit}")[1])
        angled = kind is SLOPE and kind_of(unit) in (ANGLE, FRACTION)
        if not kind or not (
            angled
            or (kind_of(unit).dimension == kind.dimension and (kind_of(unit) is ANGLE) == (kind is ANGLE))
        ):
            raise ValueError(f"'{unit}' is not a unit of {kind.name if kind else 'this input'}.")
    if len({round(size_of(unit), 15) for unit in units}) > 1:
        raise ValueError(f"has two units, {' and '.join(units)}. Leave the right one.")
    return Column(index, heading, "input", key, "".join(units[-1:]))


def _is_symbol(text: str, stack: list[str], directory: Directory) -> bool:
    """`L` under `Weir length` is not litres."""
    named = _split(stack[0], directory)[0]
    return directory.knows(text) and (not directory.knows(named) or _agree([text, named], directory))


def _input(names: list[str], directory: Directory) -> tuple[Key, tuple[str, ...]] | None:
    """The input that the most lines of a heading name together, and the lines above those."""
    for count in range(len(names), 0, -1):
        for used in reversed(list(combinations(names, count))):
            joined = (_readings(" ".join(order), directory) for order in (used, used[::-1]))
            if not (readings := next(filter(None, joined), [])):
                continue
            rest = [name for name in names if name not in used]
            readings = [*readings, *(name for name in rest if directory.knows(name))]
            unread = tuple(name for name in rest if not directory.knows(name))
            keys = set.intersection(*map(directory.keys, readings))
            if not keys or any(names.index(name) > names.index(used[0]) and len(name) > 3 for name in unread):
                raise ValueError(
                    f"does not name one input: '{' '.join(used)}' does, but not with '{rest[-1]}'."
                )
            return (keys.pop() if len(keys) == 1 else directory.find(readings[0])), unread
    return None


def _words(name: str) -> set[str]:
    return {word.removesuffix("s") for word in re.findall(r"[^\W\d_]{2,}", name.lower())} - _COMMON


def _unknown(
    carried: Column, names: list[str], units: list[str], directory: Directory, sample: list[str]
) -> Column:
    """It is carried through, unless it could be meant for an input."""
    name = " ".join(names)
    if _HARMLESS.search(slug(re.sub(r"[./]", " ", name))):
        return carried
    if (found := _WITH_UNIT.fullmatch(carried.heading)) and directory.knows(found[1]):
        raise ValueError(
            f"names an input, but '{found[2] or found[3]}' is not a unit that is known. Check it."
        )
    known = [text for text in directory.names if not text.startswith("report")]
    vocabulary = ({word for text in known for word in _words(text)} | _KINDRED) - {
        w.removesuffix("s") for w in _UNRELATED
    }
    numeric = any(is_number(text) or slug(text) == "auto" for text in sample)
    measured = [*units, *(unit for text in sample if is_number(text) and (unit := split_number(text)[1]))]
    alike = difflib.get_close_matches(slug(name), known, 1, 0.75) or (
        (numeric or len(names) == 1)
        and any(difflib.get_close_matches(word, vocabulary, 1, 0.8) for word in _words(name))
    )
    if (
        alike
        or any(kind_of(unit_in(unit) or "%") is not NUMBER for unit in measured)
        or (numeric and len(name) <= 4)
    ):
        near = difflib.get_close_matches(slug(name), known, 1, 0.85)
        hint = f" Did you mean '{near[0]}'?" if near and " " not in name else ""
        raise ValueError(
            f"is not an input, but could be meant for one.{hint} The template's are: {directory.stated}."
        )
    return carried


def with_inches(columns: list[Column]) -> list[Column]:
    """Two columns side by side for one input, in feet and then in inches, are read together."""

    def is_in(column: Column, unit: str) -> bool:
        return bool(column.unit) and kind_of(column.unit) is LENGTH and same_unit(column.unit, unit)

    after_feet = {(column.key, column.at + 1) for column in columns if is_in(column, "ft")}
    return [c._replace(inches=(c.key, c.at) in after_feet and is_in(c, "in")) for c in columns]


def repeats(columns: list[Column]) -> Iterator[tuple[Column, str]]:
    seen: set[Key] = set()
    for item in (item for item in columns if item.role == "input" and not item.inches):
        if item.key in seen:
            yield (
                item,
                f"is a second column for {dotted(item.key)}. If it is for another case or layer, name that.",
            )
        seen.add(item.key)


def setting(text: str, directory: Directory) -> str:
    """What a sentence seems to set, as `tailwater = 2` does; or nothing."""
    for found in _SETTING.finditer(text[:2000]):
        words = found[1].split()
        for name in (" ".join(words[start:]) for start in range(len(words))):
            measured = any(directory.measures[key] for key in directory.keys(name))
            kindred = re.search("[:=]", found[0]) and name.lower() in (
                *_KINDRED - {"flood", "river", "load"},
                "level",
            )
            if kindred or (measured and (len(name) > 3 or "=" in found[0])):
                return name
    return ""
