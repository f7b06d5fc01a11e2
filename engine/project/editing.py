"""Values as a project's file would have them: in its own units, and rounded the safe way."""

import math
from collections import Counter
from collections.abc import Iterator

from ..errors import Key
from ..parsing.edits import Edit, found
from ..parsing.fields import as_typed
from ..parsing.keys import Input, inputs
from ..parsing.numbers import Typed
from ..parsing.rewriting import rewritten
from ..units import LENGTH, in_us_units, read_unit
from .project import Project, source_of
from .sizable import dimensions


def unit_of(project: Project, item: Input) -> str:
    """The unit to write a length in: its own, that of its sizing step, or that of most other lengths."""
    step = project.sizing[item.name].step if item.name in project.sizing else None
    if isinstance(item.value, Typed):
        unit = item.value.unit
    elif isinstance(step, Typed):
        unit = step.unit
    else:
        unit = _commonest_length_unit(project)
    if not unit and project.units == "us":
        return "ft"
    return {"'": "ft", '"': "in"}.get(unit, unit)


def _commonest_length_unit(project: Project) -> str:
    counts: Counter[str] = Counter()
    for _, value, measure, _ in inputs(project.structure):
        if measure and measure.kind == LENGTH and isinstance(value, Typed) and float(value) != 0:
            counts[value.unit] += 1
    return counts.most_common(1)[0][0] if counts else ""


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
    """The edits to the structure and the cases that turn a project into a copy that a search has changed."""
    old, new = _design_inputs(project), _design_inputs(other)
    for key in _removed_blocks(old, new):
        yield Edit(key)
    for key, item in new.items():
        if key not in old or old[key].value != item.value:
            yield Edit(key, text_of(project, old.get(key, item), item.value))


def _design_inputs(project: Project) -> dict[Key, Input]:
    items = [*inputs(project.structure, ("structure",)), *inputs(project.cases, ("cases",))]
    return {item.key: item for item in items}


def _removed_blocks(old: dict[Key, Input], new: dict[Key, Input]) -> list[Key]:
    """For each input that is gone, the key of the outermost block that went with it."""
    kept = {key[:end] for key in new for end in range(1, len(key) + 1)}
    removed = []
    for key in old:
        for end in range(1, len(key) + 1):
            if key[:end] not in kept:
                removed.append(key[:end])
                break
    return list(dict.fromkeys(removed))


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
