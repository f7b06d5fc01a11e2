"""A workbook ready to fill in, with a column for each input that a template states."""

from collections.abc import Sequence
from typing import Any

from pydantic import BaseModel

from ..errors import Key, dotted
from ..parsing.fields import word_fields
from ..parsing.keys import Input, inputs
from ..parsing.numbers import Auto
from ..project.addressing import Directory
from ..project.project import Project
from ..spreadsheets.writing import Cell, workbook_bytes
from ..units import FRACTION, GRAIN, Kind, in_us_units

_LONGEST_LABEL = 29


def _heading(project: Project, directory: Directory, key: Key) -> str:
    """The label, or else the shortest ending of its name, that means this input alone."""
    if key[0] in ("layers", "cases"):
        owner = getattr(project, str(key[0]))[key[1]]
        path = (owner.name, *key[2:])
    else:
        path = key[1:]
    options = []
    measure = directory.measures[key]
    if measure and len(measure.label) <= _LONGEST_LABEL:
        options.append(measure.label)
    shortest = 2 if len(path) > 2 else 1
    for length in range(shortest, len(path) + 1):
        ending = dotted(path[-length:])
        options.append(ending.replace("_", " ").replace(".", ": ").capitalize())
    options.append(dotted(key))
    return next(text for text in options if directory.keys(text) == {key} and len(text) > 1)


def _choices(project: Project, key: Key, value: object) -> tuple[str, ...]:
    """The words that an input can be, if it is chosen from a list."""
    if isinstance(value, bool):
        return ("true", "false")
    holder: Any = project
    for step in key[:-1]:
        holder = getattr(holder, str(step)) if isinstance(holder, BaseModel) else holder[step]
    model: type[BaseModel] = type(holder)
    return word_fields(model).get(str(key[-1]), ())


def _gets_a_column(item: Input, directory: Directory) -> bool:
    if not item.stated or item.key[0] not in ("structure", "layers", "cases"):
        return False
    if isinstance(item.value, tuple) or item.key[-1] == "name" or "given" in item.key:
        return False
    return item.key in directory.measures


def _in_column_unit(value: float, kind: Kind, us: bool) -> tuple[float, str]:
    """A value in the unit that its column will have, and that unit."""
    if kind is GRAIN:
        return value * 1000, "mm"
    if kind is FRACTION:
        return value * 100, "%"
    if us:
        return in_us_units(value, kind), kind.us_unit
    return value, kind.unit


def blank_schedule(project: Project) -> bytes:
    """A workbook whose one row holds the project's own values."""
    directory = Directory(project)
    header = ["Name"]
    row: list[Cell] = [project.title]
    choices: dict[int, Sequence[str]] = {}
    for item in inputs(project):
        if not _gets_a_column(item, directory):
            continue
        heading = _heading(project, directory, item.key)
        value = item.value
        if item.measure and isinstance(value, float):
            number, unit = _in_column_unit(value, item.measure.kind, us=project.units == "us")
            row.append("auto" if isinstance(value, Auto) else float(f"{number:.12g}"))
            if unit:
                heading += f" ({unit})"
        else:
            row.append(str(value).lower() if isinstance(value, bool) else str(value))
            if words := _choices(project, item.key, value):
                choices[len(header)] = words
        header.append(heading)
    return workbook_bytes({"Schedule": (header, [row])}, choices)
