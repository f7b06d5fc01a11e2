"""What each column of a schedule is, going by its heading."""

import contextlib
import difflib
import re
from itertools import combinations
from typing import Literal, NamedTuple

from ..errors import Key, dotted
from ..parsing.fields import Measure
from ..parsing.numbers import split_number
from ..parsing.spelling import slug
from ..project.addressing import Directory
from ..spreadsheets.grid import Grid
from ..spreadsheets.unit_notes import kind_of, same_unit, size_of, unit_in
from ..units import ANGLE, FRACTION, LENGTH, NUMBER, SLOPE, Kind
from .input_names import (
    INFORMAL_NAMES,
    NAME_THEN_BRACKETS,
    input_names_in,
    is_number,
    is_title_heading,
    name_and_unit,
    name_same_input,
    names_an_input,
    word_set,
)

TITLE: Key = ("title",)
_NEVER_AN_INPUT = re.compile(
    r"(^|_)(remarks?|notes?|comments?|descriptions?|chainage|ch|station|sta|stn|km|mileage|location|site|reach|"
    r"easting|northing|lat(itude)?|lon(gitude)?|date|year|status|drawing|dwg|ref|no|nr|number|s_?n|item|id|name|tag|"
    r"cost|price|rate|by|owner|rev|source|borehole|bh|photo|result|verdict|#)$|^(chainage|station|distance)"
)
_DITTO_OR_INCHES = ('"', "”", "″", "''", "〃")
_LINKING_WORDS = word_set("of the a in at or and to for by from where that each per")
_GENERIC_WORDS = word_set("name title report structure case layer date reference kind type")
"""Words in the names of inputs that are too common to suggest an input."""
_GROUP_WORDS = word_set(
    "wall water level geometry dimension input data design hydraulic soil size structure propertie "
    "parameter proposed existing main pile sheet hydrology ground weir dam spillway flow"
)
"""Words that may head a group of columns and leave their meaning as it is. None has a final s."""


class Column(NamedTuple):
    at: int
    """Its position, from 0."""
    heading: str
    role: Literal["input", "title", "carried", "units"]
    """A `carried` column is copied to the results, and is not used in the checks."""
    key: Key = ()
    unit: str = ""
    inches: bool = False
    """Whether it holds the inches that go with the feet in the column before."""


def read_column(
    grid: Grid, header: range, index: int, directory: Directory, keep: list[str], sample: list[str]
) -> Column:
    """What one column is. `sample` is the first few cells under it. Raises ValueError where it is unclear."""
    texts = [grid.at(row, index) for row in header]
    group = _unmerged_group_heading(grid, header, index)
    if group:
        with contextlib.suppress(ValueError):
            grouped = _column_headed([group, *texts[1:]], index, directory, keep, sample)
            if grouped.role == "input":
                return grouped
    column = _column_headed(texts, index, directory, keep, sample)
    if group and column.key and not column.unit:
        _, group_unit = name_and_unit(group, directory)
        if group_unit:
            raise ValueError(
                f"has no unit, and it is not clear whether the heading '{group}' covers this column. "
                "Put the unit in this column's own heading."
            )
    return column


def _unmerged_group_heading(grid: Grid, header: range, index: int) -> str:
    """The heading to the left that may also cover this column, or "".

    With no merged cells, as in CSV, a group's heading stands over its first column alone.
    """
    if grid.merged or grid.at(header[0], index):
        return ""
    for left in range(index, -1, -1):
        if not any(grid.at(row, left) for row in header[1:]):
            return ""
        if group := grid.at(header[0], left):
            return group
    return ""


def _column_headed(
    texts: list[str], index: int, directory: Directory, keep: list[str], sample: list[str]
) -> Column:
    """The column whose header cells hold these texts, from the top down."""
    lines = _heading_lines(texts)
    heading = " ".join(lines)
    if not lines or _is_kept([heading, *lines], keep):
        return Column(index, heading, "carried")
    if _heads_titles(lines, directory):
        return Column(index, heading, "title", TITLE)
    if slug(lines[-1]) in ("unit", "units", "uom"):
        return Column(index, heading, "units")
    names, units = _names_and_units(lines, directory)
    found = _find_input(names, directory)
    if found is None:
        _refuse_possible_input(heading, names, units, directory, sample)
        return Column(index, heading, "carried")
    key, group_names = found
    measure = directory.measures[key]
    _refuse_other_meaning(heading, group_names, key, measure)
    return Column(index, heading, "input", key, _checked_unit(units, measure))


def _heading_lines(texts: list[str]) -> list[str]:
    """The different texts in a column's header cells, without those that are only a dash or brackets."""
    if any(text in _DITTO_OR_INCHES for text in texts):
        raise ValueError("has a mark that could mean 'ditto' or 'inches'. Write the unit in letters.")
    lines = [" ".join(text.split()) for text in texts if text.strip("-–()[] ")]
    return list(dict.fromkeys(lines))


def _is_kept(texts: list[str], keep: list[str]) -> bool:
    """Whether --keep names any of these texts."""
    kept = {slug(name) for name in keep}
    return any(slug(text) in kept for text in texts)


def _heads_titles(lines: list[str], directory: Directory) -> bool:
    if not any(is_title_heading(text) for text in (" ".join(lines), lines[0], lines[-1])):
        return False
    return not any(names_an_input(text, directory) for text in lines)


def _names_and_units(lines: list[str], directory: Directory) -> tuple[list[str], list[str]]:
    """The names and the units in a heading. A line below the first may be a unit alone."""
    names = []
    units = []
    for position, text in enumerate(lines):
        name = ""
        unit = unit_in(text)
        if position == 0 or not unit or _is_symbol(text, lines[0], directory):
            name, unit = name_and_unit(text, directory)
        if name:
            names.append(name)
        if unit:
            units.append(unit)
    return names, units


def _is_symbol(text: str, top_line: str, directory: Directory) -> bool:
    """`L` under `Weir length` is a symbol, and not litres."""
    if not directory.knows(text):
        return False
    name, _ = name_and_unit(top_line, directory)
    return not directory.knows(name) or name_same_input(text, name, directory)


def _find_input(names: list[str], directory: Directory) -> tuple[Key, list[str]] | None:
    """The input that the most lines of a heading name together, and the lines that name no input."""
    for count in range(len(names), 0, -1):
        for used in reversed(list(combinations(names, count))):
            input_names = input_names_in(" ".join(used), directory)
            if not input_names:
                input_names = input_names_in(" ".join(reversed(used)), directory)
            if input_names:
                return _reconcile_lines(names, used, input_names, directory)
    return None


def _reconcile_lines(
    names: list[str], used: tuple[str, ...], input_names: list[str], directory: Directory
) -> tuple[Key, list[str]]:
    """The input that the `used` lines name, and the lines that name none. The other lines must agree."""
    others = [name for name in names if name not in used]
    known = [name for name in others if directory.knows(name)]
    unknown = [name for name in others if not directory.knows(name)]
    keys = set.intersection(*(directory.keys(name) for name in input_names + known))
    # A word above the name may head a group. A word below it, such as 'depth', changes the meaning.
    word_below = any(names.index(name) > names.index(used[0]) and len(name) > 3 for name in unknown)
    if not keys or word_below:
        raise ValueError(
            f"is not clear. '{' '.join(used)}' is an input, but '{others[-1]}' does not match it. "
            "Use the name of one input as the heading."
        )
    if len(keys) == 1:
        return keys.pop(), unknown
    return directory.find(input_names[0]), unknown


def _refuse_other_meaning(heading: str, group_names: list[str], key: Key, measure: Measure | None) -> None:
    """Raises ValueError if a heading could mean something other than the input that it matches."""
    if key[0] == "extent" and not re.search("extent|boundary", heading, re.IGNORECASE):
        raise ValueError(
            "is too general to identify an input. Use a full name, such as headwater or upstream_bed."
        )
    label = measure.label if measure else ""
    expected_words = _GROUP_WORDS | _words(f"{dotted(key)} {label}")
    for name in group_names:
        if not _words(name) <= expected_words:
            raise ValueError(
                f"looks like the input {dotted(key)}, but '{name}' may change its meaning. "
                "Write the input's full name in the heading."
            )


def _checked_unit(units: list[str], measure: Measure | None) -> str:
    """The one unit in a heading, or "". Raises ValueError if it does not suit the input, or there are two."""
    if not units:
        return ""
    unit = units[-1]
    if measure is None:
        raise ValueError(f"has the unit '{unit}', but this input takes no unit. Remove the unit.")
    kind = measure.kind_with(split_number(f"1 {unit}")[1])
    if not _is_unit_of(unit, kind):
        raise ValueError(f"'{unit}' is not a unit of {kind.name}. Correct the unit.")
    if len({round(size_of(each), 15) for each in units}) > 1:
        raise ValueError(f"has more than one unit: {' and '.join(units)}. Keep only the correct one.")
    return unit


def _is_unit_of(unit: str, kind: Kind) -> bool:
    unit_kind = kind_of(unit)
    if kind is SLOPE and unit_kind in (ANGLE, FRACTION):
        return True
    if unit_kind is ANGLE or kind is ANGLE:
        return unit_kind is kind
    return unit_kind.dimension == kind.dimension


def _words(name: str) -> set[str]:
    """The words of a name that carry its meaning, in lower case and without a final s."""
    return {word.removesuffix("s") for word in re.findall(r"[^\W\d_]{2,}", name.lower())} - _LINKING_WORDS


def _refuse_possible_input(
    heading: str, names: list[str], units: list[str], directory: Directory, sample: list[str]
) -> None:
    """Raises ValueError if a column that names no input could still be meant for one."""
    name = " ".join(names)
    if _NEVER_AN_INPUT.search(slug(re.sub(r"[./]", " ", name))):
        return
    found = NAME_THEN_BRACKETS.fullmatch(heading)
    if found and directory.knows(found[1]):
        raise ValueError(
            f"names an input, but '{found[2] or found[3]}' is not a unit that seepcheck knows. "
            "Check its spelling."
        )
    known = [text for text in directory.names if not text.startswith("report")]
    if not _resembles_an_input(names, known, sample) and not _has_units(units, sample):
        return
    nearest = difflib.get_close_matches(slug(name), known, n=1, cutoff=0.85)
    hint = ""
    if nearest and " " not in name:
        hint = f" Did you mean '{nearest[0]}'?"
    raise ValueError(
        f"is not the name of an input, but it looks like one.{hint} "
        f"The template specifies these inputs: {directory.stated}."
    )


def _resembles_an_input(names: list[str], known: list[str], sample: list[str]) -> bool:
    """Whether a heading is close to an input's name, shares a word with one, or may be an abbreviation."""
    name = " ".join(names)
    if difflib.get_close_matches(slug(name), known, n=1, cutoff=0.75):
        return True
    holds_numbers = any(is_number(text) or slug(text) == "auto" for text in sample)
    if holds_numbers and len(name) <= 4:
        return True
    if not holds_numbers and len(names) != 1:
        return False
    vocabulary = set(INFORMAL_NAMES)
    for text in known:
        vocabulary |= _words(text)
    vocabulary -= _GENERIC_WORDS
    return any(difflib.get_close_matches(word, vocabulary, n=1, cutoff=0.8) for word in _words(name))


def _has_units(heading_units: list[str], sample: list[str]) -> bool:
    """Whether a column has a unit, in its heading or in its first cells."""
    cell_units = [split_number(text)[1] for text in sample if is_number(text)]
    units = [unit for unit in heading_units + cell_units if unit]
    return any(kind_of(unit_in(unit) or "%") is not NUMBER for unit in units)


def _is_length_in(column: Column, unit: str) -> bool:
    return bool(column.unit) and kind_of(column.unit) is LENGTH and same_unit(column.unit, unit)


def pair_feet_and_inches(columns: list[Column]) -> list[Column]:
    """Two columns side by side for one input, in feet and then in inches, are read together."""
    after_feet = {(column.key, column.at + 1) for column in columns if _is_length_in(column, "ft")}
    paired = []
    for column in columns:
        inches = (column.key, column.at) in after_feet and _is_length_in(column, "in")
        paired.append(column._replace(inches=inches))
    return paired


def repeated_inputs(columns: list[Column]) -> list[Column]:
    """The columns for an input that already has a column."""
    seen: set[Key] = set()
    repeated = []
    for column in columns:
        if column.role != "input" or column.inches:
            continue
        if column.key in seen:
            repeated.append(column)
        seen.add(column.key)
    return repeated
