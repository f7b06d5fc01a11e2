"""Changes to a document's plain data: making one, and finding those between two versions."""

from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

from ..errors import Key
from .spelling import slug


class Edit(NamedTuple):
    key: Key
    value: Any = None
    """Text, or lists and mappings of it; None takes the key out. For `rename` it is the new name."""
    action: Literal["set", "rename", "raise"] = "set"
    """`raise` moves an item of a list one place up."""


def _step(holder: object, step: str | int) -> tuple[str | int, Any]:
    if isinstance(holder, dict) and isinstance(step, str):
        step = step if step in holder else next((name for name in holder if slug(name) == slug(step)), step)
        return step, holder.get(step)
    known = isinstance(holder, list) and isinstance(step, int) and 0 <= step < len(holder)
    return step, holder[step] if known else None  # type: ignore[index]


def found(data: object, key: Key) -> tuple[Key, Any]:
    """A key as the data spells it, and its value if it has one."""
    steps = []
    for step in key:
        step, data = _step(data, step)
        steps.append(step)
    return tuple(steps), data


def applied(data: object, edit: Edit) -> Any:
    """A copy, with the edit made. Its key must be as the data spells it. Raises ValueError."""
    (step, *rest), value = edit.key, edit.value
    old = _step(data, step)[1]
    if rest:
        value = applied(old, edit._replace(key=tuple(rest)))
    action = "set" if rest else edit.action
    if isinstance(step, int):
        items = list(data) if isinstance(data, list) else []
        if not (action == "raise") <= step <= len(items) - (action == "raise") or action == "rename":
            raise ValueError("is not in the list any more. Look at it again.")
        if action == "raise":
            return [*items[: step - 1], old, items[step - 1], *items[step + 1 :]]
        return [*items[:step], *([] if value is None else [value]), *items[step + 1 :]]
    entries = dict(data) if isinstance(data, dict) else {}
    if action == "set":
        return {
            name: item for name, item in {**entries, step: value}.items() if name != step or item is not None
        }
    if step not in entries or action != "rename" or not isinstance(value, str) or not value.strip():
        raise ValueError("needs a name. Write one.")
    if any(slug(name) == slug(value) for name in entries if name != step):
        raise ValueError(f"cannot be called '{value}', as another is. Choose another name.")
    return {value if name == step else name: item for name, item in entries.items()}


def changes(old: object, new: object, key: Key = ()) -> Iterator[Edit]:
    """The edits that turn one into the other, in order. What the two share is left alone."""
    if isinstance(old, dict) and isinstance(new, dict):
        for name in dict.fromkeys([*new, *old]):
            yield from changes(old.get(name), new.get(name), (*key, name))
    elif isinstance(old, list) and isinstance(new, list) and None not in new:
        same = 0  # At their ends.
        while same < min(len(old), len(new)) and old[-1 - same] == new[-1 - same]:
            same += 1
        both = min(len(old), len(new)) - same
        for index in range(both):
            yield from changes(old[index], new[index], (*key, index))
        yield from (Edit((*key, both)) for _ in range(len(old) - len(new)))
        for count in range(len(new) - len(old)):
            yield Edit((*key, len(old) + count), new[both + count])
            yield from (Edit((*key, n + count), action="raise") for n in range(len(old), both, -1))
    elif old != new:
        yield Edit(key, new)
