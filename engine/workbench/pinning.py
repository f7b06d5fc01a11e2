"""A pinned design, and how the present one differs from it."""

from typing import NamedTuple

from ..errors import Key
from ..parsing.edits import changes, found
from ..project.addressing import Directory
from ..report.amounts import Amounts
from ..report.wording import Wording, capital
from .forms import form_name


class Pinned(NamedTuple):
    """As much of a design as another is compared with."""

    keys: object
    verdict: str
    utilisations: dict[str, float | None]
    sizes: dict[str, str]


def differences(words: Wording, pinned: Pinned, own: Pinned) -> list[tuple[str, str, str]]:
    """Each input or size, as it was and as it is."""
    measures = Directory(words.result.project).measures

    def text(keys: object, key: Key) -> str:
        value, measure = found(keys, key)[1], measures.get(key)
        if value is None:
            return "none"
        if not isinstance(value, str):
            return f"'{name}'" if (name := found(value, ("name",))[1]) else "specified"
        if measure and value[-1:].isdigit() and " " not in value and (form := form_name(keys)):
            return f"{value} {Amounts(us=form[1]).unit(measure.kind)}".strip()
        return value

    def title(key: Key) -> str:
        steps = (step if isinstance(step, str) else str(step + 1) for step in key if step != "structure")
        return words.labels.get(key) or capital(" ".join(steps).replace("_", " "))

    keys = dict.fromkeys(edit.key for edit in changes(pinned.keys, own.keys))
    listed = {title(key): (text(pinned.keys, key), text(own.keys, key)) for key in keys}
    for name in {**pinned.sizes, **own.sizes}:
        was, now = listed.get(words.name(name), ("", ""))
        listed[words.name(name)] = pinned.sizes.get(name, was), own.sizes.get(name, now)
    return [(name, was, now) for name, (was, now) in listed.items() if was != now]
