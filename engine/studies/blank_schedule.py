"""A workbook ready to fill in, with a column for each input that a template states."""

from typing import Any

from pydantic import BaseModel

from ..errors import Key, dotted
from ..parsing.fields import word_fields
from ..parsing.keys import inputs
from ..parsing.numbers import Auto
from ..project.addressing import Directory
from ..project.project import Project
from ..units import FRACTION, GRAIN, in_us_units
from .sheets.writing import workbook_bytes


def _heading(project: Project, directory: Directory, key: Key) -> str:
    """The label, or else the shortest ending of its name, that means this input alone."""
    named = (
        [getattr(project, str(key[0]))[key[1]].name, *key[2:]] if key[0] in ("layers", "cases") else key[1:]
    )
    endings = [dotted(tuple(named[start:])) for start in reversed(range(len(named)))]
    plain = [text.replace("_", " ").replace(".", ": ").capitalize() for text in endings[len(named) > 2 :]]
    measure = directory.measures[key]
    options = [*([measure.label] if measure and len(measure.label) < 30 else []), *plain, dotted(key)]
    return next(text for text in options if directory.keys(text) == {key} and len(text) > 1)


def _choices(project: Project, key: Key, value: object) -> tuple[str, ...]:
    holder: Any = project
    for step in key[:-1]:
        holder = getattr(holder, str(step)) if isinstance(holder, BaseModel) else holder[step]
    model: type[BaseModel] = type(holder)
    return ("true", "false") if isinstance(value, bool) else word_fields(model).get(str(key[-1]), ())


def blank_schedule(project: Project) -> bytes:
    directory, us = Directory(project), project.units == "us"
    header, row, choices = ["Name"], list[str | float | None]([project.title]), {}
    for key, value, measure, stated in inputs(project):
        wanted = stated and key[0] in ("structure", "layers", "cases") and key in directory.measures
        if not wanted or isinstance(value, tuple) or key[-1] == "name" or "given" in key:
            continue
        unit = ""
        if measure and isinstance(value, float):
            kind = measure.kind
            unit = "mm" if kind is GRAIN else "%" if kind is FRACTION else kind.us_unit if us else kind.unit
            scaled = (
                value * 1000
                if kind is GRAIN
                else value * 100
                if kind is FRACTION
                else in_us_units(value, kind)
                if us
                else value
            )
            row.append("auto" if isinstance(value, Auto) else float(f"{scaled:.12g}"))
        else:
            row.append(str(value).lower() if isinstance(value, bool) else str(value))
            choices[len(header)] = _choices(project, key, value)
        header.append(_heading(project, directory, key) + (f" ({unit})" if unit else ""))
    return workbook_bytes({"Schedule": (header, [row])}, {n: words for n, words in choices.items() if words})
