"""Writing sized values back into a project file, and leaving every other byte as it was."""

import math
import re
from collections import Counter

from ..errors import InputError, Key, Problem
from ..parsing.decoding import decode
from ..parsing.document import LINE_END
from ..parsing.fields import as_typed
from ..parsing.keys import inputs
from ..parsing.numbers import Auto, Typed
from ..parsing.spelling import spelt
from ..units import LENGTH, read_unit
from .project import Project, source_of
from .sizable import dimensions, kind_of_size


def _unit(project: Project, name: str) -> str:
    """That of the dimension's own step, or else the one that most of the structure's lengths have."""
    if kind_of_size(project, name) != LENGTH:
        return ""
    step = project.sizing[name].step if name in project.sizing else None
    lengths = [i.value for i in inputs(project.structure) if i.measure and i.measure.kind == LENGTH]
    typed = (
        [step]
        if isinstance(step, Typed)
        else [value for value in lengths if isinstance(value, Typed) and value]
    )
    unit = next(iter(Counter(value.unit for value in typed).most_common(1)), ("", 0))[0]
    unit = unit or ("ft" if project.units == "us" else "")
    return {"'": "ft", '"': "in"}.get(unit, unit)


def _text(value: float, unit: str, greatest: bool) -> str:
    """Rounded the safe way, where the value is not a round number in the file's unit."""
    inches = value / read_unit("in")[0]
    if unit == "ft" and abs(inches - round(inches)) < 1e-6 and round(inches) % 3:
        return f"{round(inches) // 12} ft {round(inches) % 12} in".removeprefix("0 ft ")
    thousandths = value / (read_unit(unit)[0] if unit else 1) * 1000
    rounded = math.floor(thousandths + 1e-6) if greatest else math.ceil(thousandths - 1e-6)
    return f"{rounded / 1000:.10g} {unit}".strip()


def with_values(project: Project, values: dict[str, tuple[float, bool]]) -> bytes:
    """The project's file with each `auto` replaced. A value comes with whether it is a greatest one."""
    source = source_of(project)
    decoded = decode(source.data, source.document.name)
    pieces = re.split(f"({LINE_END.pattern})", decoded.text)
    edits = []
    texts: dict[Key, str] = {}
    for name, (value, greatest) in values.items():
        key, text = dimensions(project)[name].key, _text(value, _unit(project, name), greatest)
        if spelt(key[:-1]) in source.document.scalars:  # One auto stands for a whole block.
            block = getattr(project.structure, str(key[-2]))
            fixed = [
                f"{item.key[0]}: {as_typed(item.value)}"
                for item in inputs(block)
                if not isinstance(item.value, Auto)
            ]
            key, text = (
                key[:-1],
                f"{texts.get(key[:-1], '{' + ', '.join(fixed) + '}')[:-1]}, {key[-1]}: {text}}}",
            )
        texts[key] = text
    for key, text in texts.items():
        place = source.document.scalars.get(spelt(key))
        found = list(re.finditer(re.escape(place.text), pieces[2 * place.line - 2])) if place else []
        if place is None or place.shared or len(found) <= place.earlier:
            message = (
                "cannot be rewritten safely, as it is shared by an alias or written oddly. Type the value in."
            )
            raise InputError(source.document.locate([Problem(key, message)]))
        edits.append((2 * place.line - 2, found[place.earlier].span(), text))
    for line, (start, end), text in sorted(edits, reverse=True):
        pieces[line] = pieces[line][:start] + text + pieces[line][end:]
    return "".join(pieces).encode(decoded.encoding)
