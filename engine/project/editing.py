"""Values as a project's file would have them: in its own units, and rounded the safe way."""

import math
from collections import Counter
from collections.abc import Iterator

from ..parsing.edits import Edit, found
from ..parsing.fields import as_typed
from ..parsing.keys import Input, inputs
from ..parsing.numbers import Typed
from ..parsing.rewriting import rewritten
from ..units import LENGTH, in_us_units, read_unit
from .project import Project, source_of
from .sizable import dimensions


def unit_of(project: Project, item: Input) -> str:
    """For a length: the one that it was typed in, that of its own step, or that which most of the others have."""
    step = project.sizing[item.name].step if item.name in project.sizing else None
    own = [value for value in (item.value, step) if isinstance(value, Typed)][:1]
    lengths = [i.value for i in inputs(project.structure) if i.measure and i.measure.kind == LENGTH]
    typed = own or [value for value in lengths if isinstance(value, Typed) and value]
    unit = next(iter(Counter(value.unit for value in typed).most_common(1)), ("", 0))[0]
    unit = unit or ("ft" if project.units == "us" else "")
    return {"'": "ft", '"': "in"}.get(unit, unit)


def length_text(value: float, unit: str, greatest: bool = False) -> str:
    """Rounded the safe way, where the value is not a round number in the file's unit."""
    inches = value / read_unit("in")[0]
    if unit == "ft" and value > 0 and abs(inches - round(inches)) < 1e-6 and round(inches) % 3:
        return f"{round(inches) // 12} ft {round(inches) % 12} in".removeprefix("0 ft ")
    thousandths = value / (read_unit(unit)[0] if unit else 1) * 1000
    rounded = math.floor(thousandths + 1e-6) if greatest else math.ceil(thousandths - 1e-6)
    return f"{rounded / 1000:.10g} {unit}".strip()


def text_of(project: Project, item: Input, value: object, greatest: bool = False) -> str:
    """Another value for an input."""
    if not (item.measure and isinstance(value, float | int)):
        return str(value).lower()
    if item.measure.kind == LENGTH:
        return length_text(value, unit_of(project, item), greatest)
    return f"{in_us_units(value, item.measure.kind) if project.units == 'us' else value:.6g}"


def edits_between(project: Project, other: Project) -> Iterator[Edit]:
    """To its structure and its cases, for a copy of a project that a search has changed."""
    old, new = (
        {item.key: item for part in ("structure", "cases") for item in inputs(getattr(each, part), (part,))}
        for each in (project, other)
    )
    kept = {key[:end] for key in new for end in range(1, len(key) + 1)}
    gone = (
        next(key[:end] for end in range(1, len(key) + 1) if key[:end] not in kept)
        for key in old
        if key not in kept
    )
    yield from map(Edit, dict.fromkeys(gone))
    for key, item in new.items():
        if key not in old or old[key].value != item.value:
            yield Edit(key, text_of(project, old.get(key, item), item.value))


def spelt_out(project: Project, edits: list[Edit]) -> list[Edit]:
    """Where one `auto` stands for the whole block that an edit is in, that block in full comes first."""
    first = []
    for key in dict.fromkeys(edit.key[:-1] for edit in edits):
        if isinstance(found(source_of(project).document.data, key)[1], str):
            block = inputs(getattr(project.structure, str(key[-1])))
            first.append(Edit(key, {item.key[0]: str(as_typed(item.value)) for item in block}))
    return [*first, *edits]


def with_values(project: Project, values: dict[str, tuple[float, bool]]) -> bytes:
    """The project's file with each `auto` replaced. A value comes with whether it is a greatest one."""
    data, document = source_of(project).data, source_of(project).document
    items = [dimensions(project)[name] for name in values]
    edits = [Edit(item.key, text_of(project, item, *values[item.name])) for item in items]
    for edit in spelt_out(project, edits):
        data, document = rewritten(data, document, edit)
    return data
