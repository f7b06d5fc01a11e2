"""Carrying one person's edits over to a file that another has changed."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from ..errors import Key
from ..parsing.edits import Edit, changes, found
from .forms import form_name


class Carried(NamedTuple):
    edits: list[Edit]
    clash: bool = False
    """Whether they would undo a change of the other's."""


def carried(base: object, mine: object, theirs: object) -> Iterator[Carried]:
    """What turned `base` into `mine`, as edits of `theirs`. Under other units or another type, nothing is safe."""
    if base in (mine, theirs) or mine == theirs or form_name(base) == form_name(mine) == form_name(theirs):
        return _carried(base, mine, theirs, ())
    return iter([Carried(list(changes(theirs, mine)), True)])


def _names(items: object) -> list[Any] | None:
    """Those of a list whose items can be told apart by them."""
    names = [found(item, ("name",))[1] for item in items] if isinstance(items, list) else [None]
    return names if all(isinstance(name, str) for name in names) and len({*names}) == len(names) else None


def _carried(base: Any, mine: Any, theirs: Any, key: Key) -> Iterator[Carried]:
    if mine in (base, theirs):
        return
    if base == theirs:
        yield Carried(list(changes(theirs, mine, key)))
    elif isinstance(mine, dict) and isinstance(theirs, dict) and isinstance(base or {}, dict):
        for name in dict.fromkeys([*mine, *(base or ())]):
            _, was = found(base, (name,))
            _, now = found(mine, (name,))
            _, other = found(theirs, (name,))
            yield from _carried(was, now, other, (*key, name))
    elif (
        (own := _names(mine))
        and own == _names(base)
        and (others := _names(theirs))
        and _has_all(base, mine, others)
    ):
        for name, was, now in zip(own, base, mine, strict=True):
            if name in others:
                index = others.index(name)
                yield from _carried(was, now, theirs[index], (*key, index))
    else:
        yield Carried(list(changes(theirs, mine, key)), True)


def _has_all(base: list[Any], mine: list[Any], names: list[str]) -> bool:
    return all(was == now or found(now, ("name",))[1] in names for was, now in zip(base, mine, strict=True))


def layout_of(data: object) -> object:
    """What must stay for a form's fields to go on meaning the same inputs."""

    def items(held: object) -> object:
        if isinstance(held, list):
            return [(found(item, ("name",))[1], items(item)) for item in held if isinstance(item, dict)]
        inner = held.items() if isinstance(held, dict) else ()
        return [
            (name, items(item)) for name, item in inner if isinstance(item, dict | list) or held is not data
        ]

    return form_name(data), items(data)


def described(old: object, new: object) -> list[str]:
    """What differs, with each item of a list by its name."""
    if form_name(old) != form_name(new):
        return ["all of them, because the units or the type of structure differ"]
    lines = []
    for edit in changes(old, new):
        words, what = [], f" = {edit.value}" if isinstance(edit.value, str) else ""
        for end, step in enumerate(edit.key):
            if isinstance(step, str):
                words.append(step.replace("_", " "))
            elif (names := _names(found(new, edit.key[:end])[1])) and names == _names(
                found(old, edit.key[:end])[1]
            ):
                words.append(f"'{names[step]}'")
            else:
                what = ", the whole list"
                break
        lines.append(" ".join(words).removeprefix("structure ") + what)
    return list(dict.fromkeys(lines))
