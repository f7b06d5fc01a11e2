"""Inputs by their dotted names, such as `plug.thickness` or `layers.2.k`: listing, reading and changing them."""

from collections.abc import Iterator
from typing import Any, NamedTuple, TypeVar, get_origin

from pydantic import BaseModel

from ..errors import Key, dotted
from .fields import Measure, measures, word_fields
from .messages import models_in

M = TypeVar("M")


class Input(NamedTuple):
    key: Key
    value: Any
    measure: Measure | None
    stated: bool

    @property
    def name(self) -> str:
        """The structure's own inputs go by their names alone."""
        return dotted(self.key[1:] if self.key[0] == "structure" else self.key)


def inputs(
    value: object, key: Key = (), measure: Measure | None = None, stated: bool = True
) -> Iterator[Input]:
    """Every value under a model, in the model's order."""
    if isinstance(value, BaseModel):
        typed = value.model_fields_set
        for name, own in measures(type(value)).items():
            if isinstance(item := getattr(value, name), float | str):
                yield Input((*key, name), item, own, name in typed)
            elif item is not None:
                yield from inputs(item, (*key, name), own, name in typed)
    elif isinstance(value, dict):
        for name, item in value.items():
            yield from inputs(item, (*key, name), measure)
    elif isinstance(value, tuple) and measure is None:
        for index, item in enumerate(value):
            yield from inputs(item, (*key, index), None, stated)
    elif value is not None:
        yield Input(key, value, measure, stated)


def declared(
    model: type[BaseModel], prefix: str = ""
) -> Iterator[tuple[str, Measure | tuple[str, ...] | None]]:
    """Every input that a model can have, with its measure or its words. `*` stands for a name or a number."""
    for name, field in model.model_fields.items():
        if inner := list(models_in(field.annotation)):
            many = get_origin(field.annotation) in (dict, tuple)
            if len(inner) == 1:
                yield from declared(inner[0], f"{prefix}{name}.{'*.' if many else ''}")
        else:
            yield prefix + name, measures(model)[name] or word_fields(model).get(name)


def replaced(holder: M, key: Key, value: Any) -> M:
    """A copy with one value changed. Nothing is validated."""
    if not key:
        return value  # type: ignore[no-any-return]
    step, rest = key[0], key[1:]
    changed: Any
    if isinstance(holder, BaseModel):
        changed = holder.model_copy(update={str(step): replaced(getattr(holder, str(step)), rest, value)})
    elif isinstance(holder, dict):
        changed = {**holder, step: replaced(holder.get(step), rest, value)}
    else:
        assert isinstance(holder, tuple)
        changed = tuple(replaced(item, rest, value) if i == step else item for i, item in enumerate(holder))
    return changed  # type: ignore[no-any-return]
