"""Which input, if any, the text of a cell names."""

import re
from functools import lru_cache

from ..parsing.numbers import split_number
from ..parsing.spelling import slug
from ..project.addressing import Directory
from ..spreadsheets.unit_notes import kind_of, unit_in

_TITLE_HEADINGS = ("title", "name", "id", "structure", "structure_name", "structure_id")
_ABBREVIATIONS = {
    r"\b(head|tail)[ -]water": r"\1water",
    r"\bu/s\b": "upstream",
    r"\bd/s\b": "downstream",
    r"^soil (?=unit w)": "",
}
_FOOTNOTE_MARK = re.compile(r"[*†‡]+|(?:(?<=[)\]])|(?<=[a-z]{3}))[¹²³⁴⁵⁶⁷⁸⁹]")
_NAME_THEN_NUMBER = re.compile(
    r"([^\W\d][\w .]{0,40}?) ?(?:\([^()]*\))? ?(?:[:=|]| is | of | at | to | )+ ?[+-]?\d"
)
NAME_THEN_BRACKETS = re.compile(r"(.*?)\s*(?:\(([^()]*)\)|\[([^\[\]]*)\])\s*", re.DOTALL)


def word_set(words: str) -> set[str]:
    """The words of a text, so that a long list of them can be written on one line."""
    return set(words.split())


INFORMAL_NAMES = word_set(
    "elevation elev wl hwl twl fsl hfl head gwl penetration flow density "
    "tip stage runoff tide flood river pool peak fall scour load"
)
"""Words that engineers use for an input, though no input has that name."""
_INFORMAL_NAMES_IN_SENTENCES = (INFORMAL_NAMES - {"flood", "river", "load"}) | {"level"}


@lru_cache(maxsize=4096)
def is_number(text: str) -> bool:
    """Whether a text is a number, with or without a unit."""
    try:
        unit = split_number(text)[1]
    except ValueError:
        return False
    return not unit or unit_in(unit) is not None


def is_title_heading(text: str) -> bool:
    """Whether a text heads the column of the structures' names."""
    return slug(text) in _TITLE_HEADINGS


def name_and_unit(text: str, directory: Directory) -> tuple[str, str]:
    """A heading's name, and the unit after it: `Drop (m)`, `Drop, m`, `Drop in feet`, `drop_ft`."""
    text = " ".join(text[:300].replace("（", "(").replace("）", ")").split())
    text = _FOOTNOTE_MARK.sub("", text).strip(" :")
    for short, whole in _ABBREVIATIONS.items():
        text = re.sub(short, whole, text, flags=re.IGNORECASE)
    if directory.knows(text):
        return text, ""
    if found := NAME_THEN_BRACKETS.fullmatch(text):
        bracketed = (found[2] or found[3] or "").strip("-– ")
        return _name_and_bracketed_unit(found[1], bracketed, directory)
    for gap in re.finditer(r", ?| in | ?/ ?|[ _]", text):
        ending = text[gap.end() :]
        unit = unit_in(ending)
        if unit and not directory.knows(ending):
            return text[: gap.start()], unit
    return text, ""


def _name_and_bracketed_unit(name: str, bracketed: str, directory: Directory) -> tuple[str, str]:
    """What is in brackets is a unit, or else it is part of the name."""
    unit = unit_in(bracketed) or ""
    if bracketed and not unit:
        return f"{name} {bracketed}".strip(), ""
    # The L of `Weir length (L)` is the input's symbol, though it could be read as litres.
    if directory.knows(bracketed) and kind_of(unit).name != "a length" and not re.search(r"[/\d%°]", unit):
        return f"{name} {bracketed}", ""
    return name, unit


def input_names_in(text: str, directory: Directory) -> list[str]:
    """The names by which a text means an input: itself, or a name and its symbol side by side."""
    if directory.knows(text):
        return [text]
    words = re.sub(r"[(),=]", " ", text).split()
    if len(words) < 2:
        return []
    for cut in (len(words) - 1, 1):
        first = " ".join(words[:cut])
        second = " ".join(words[cut:])
        if directory.knows(first) and directory.knows(second) and name_same_input(first, second, directory):
            return [first, second]
    return []


def name_same_input(first: str, second: str, directory: Directory) -> bool:
    return bool(directory.keys(first) & directory.keys(second))


def names_an_input(text: str, directory: Directory) -> bool:
    if is_title_heading(text):
        return False
    name, _ = name_and_unit(text, directory)
    return bool(input_names_in(name, directory))


def input_set_by(sentence: str, directory: Directory) -> str:
    """The name of the input that a sentence seems to set, as `tailwater = 2` does; or ""."""
    for found in _NAME_THEN_NUMBER.finditer(sentence[:2000]):
        words = found[1].split()
        for start in range(len(words)):
            name = " ".join(words[start:])
            if re.search("[:=]", found[0]) and name.lower() in _INFORMAL_NAMES_IN_SENTENCES:
                return name
            takes_number = any(directory.measures[key] for key in directory.keys(name))
            if takes_number and (len(name) > 3 or "=" in found[0]):
                return name
    return ""
