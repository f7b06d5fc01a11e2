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
    """One step of a key as the holder spells it, and the value there, or None."""
    if isinstance(holder, dict) and isinstance(step, str):
        if step in holder:
            return step, holder[step]
        for name, value in holder.items():
            if slug(name) == slug(step):
                return name, value
    if isinstance(holder, list) and isinstance(step, int) and 0 <= step < len(holder):
        return step, holder[step]
    return step, None


def found(data: object, key: Key) -> tuple[Key, Any]:
    """A key as the data spells it, and its value if it has one."""
    steps = []
    for step in key:
        step, data = _step(data, step)
        steps.append(step)
    return tuple(steps), data


def applied(data: object, edit: Edit) -> Any:
    """A copy, with the edit made. Its key must be as the data spells it. Raises ValueError."""
    step, rest = edit.key[0], edit.key[1:]
    value, action = edit.value, edit.action
    if rest:
        _, inner = _step(data, step)
        value = applied(inner, edit._replace(key=rest))
        action = "set"
    if isinstance(step, int):
        items = list(data) if isinstance(data, list) else []
        return _edited_list(items, step, action, value)
    entries = dict(data) if isinstance(data, dict) else {}
    if action == "set":
        entries[step] = value
        if value is None:
            del entries[step]
        return entries
    if action != "rename" or step not in entries or not isinstance(value, str) or not value.strip():
        raise ValueError("needs a name. Write one.")
    return _renamed(entries, step, value)


def _edited_list(items: list[Any], index: int, action: str, value: object) -> list[Any]:
    """Setting the item just past the end adds one, and setting an item to None removes it."""
    if action == "raise" and 1 <= index < len(items):
        return [*items[: index - 1], items[index], items[index - 1], *items[index + 1 :]]
    if action == "set" and 0 <= index <= len(items):
        before, after = items[:index], items[index + 1 :]
        if value is None:
            return [*before, *after]
        return [*before, value, *after]
    raise ValueError("is not in the list any more. Check the list and try again.")


def _renamed(entries: dict[str, Any], old: str, new: str) -> dict[str, Any]:
    """The entry keeps its place among the others."""
    if any(slug(name) == slug(new) for name in entries if name != old):
        raise ValueError(f"cannot be called '{new}', as another is. Choose another name.")
    return {new if name == old else name: item for name, item in entries.items()}


def changes(old: object, new: object, key: Key = ()) -> Iterator[Edit]:
    """The edits that turn one into the other, in order. What the two share is left alone."""
    if isinstance(old, dict) and isinstance(new, dict):
        for name in dict.fromkeys([*new, *old]):
            yield from changes(old.get(name), new.get(name), (*key, name))
    elif isinstance(old, list) and isinstance(new, list) and None not in new:
        yield from _list_changes(old, new, key)
    elif old != new:
        yield Edit(key, new)


def _list_changes(old: list[Any], new: list[Any], key: Key) -> Iterator[Edit]:
    """Items are removed or inserted just before those that the two lists share at their ends."""
    shorter = min(len(old), len(new))
    shared_at_end = 0
    while shared_at_end < shorter and old[-1 - shared_at_end] == new[-1 - shared_at_end]:
        shared_at_end += 1
    paired = shorter - shared_at_end
    for index in range(paired):
        yield from changes(old[index], new[index], (*key, index))
    for _ in range(len(old) - len(new)):
        yield Edit((*key, paired))
    for count in range(len(new) - len(old)):
        # An item can only be added at the end, so it is then raised into its place.
        yield Edit((*key, len(old) + count), new[paired + count])
        for index in range(len(old), paired, -1):
            yield Edit((*key, index + count), action="raise")
