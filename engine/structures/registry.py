"""The structure types. Each folder here is one, and names its class as `TYPE` and its sizing guide as `GUIDE`."""

import operator
import os
import pkgutil
from collections.abc import Iterable
from functools import reduce
from importlib import import_module
from typing import TYPE_CHECKING, Annotated

from pydantic import BeforeValidator, Discriminator, Tag

from ..errors import suggestion
from ..parsing.fields import mistake
from ..parsing.messages import TAG
from ..parsing.spelling import slug
from .sizing_guide import SizingGuide
from .structure import Structure

_PACKAGES = {
    module.name: import_module(f".{module.name}", __package__)
    for module in pkgutil.iter_modules([os.path.dirname(__file__)])
    if module.ispkg
}
TYPES: dict[str, type[Structure]] = {name: package.TYPE for name, package in _PACKAGES.items()}


def guide_of(structure: Structure) -> SizingGuide[Structure]:
    guide: SizingGuide[Structure] = _PACKAGES[structure.type].GUIDE(structure)
    return guide


def types_with(parts: Iterable[str]) -> list[str]:
    """The types whose sections have any of some parts."""
    return [name for name, kind in TYPES.items() if not kind.VOCABULARY.parts.isdisjoint(parts)]


def _type_of(data: object) -> str:
    if isinstance(data, dict):
        return next((slug(str(value or "")) for key, value in data.items() if slug(str(key)) == "type"), "")
    return str(getattr(data, "type", ""))


def _known(data: object) -> object:
    if (name := _type_of(data)) not in TYPES:
        wrong = f"'{name[:60]}' is not a type of structure." if name else "is missing."
        raise mistake("type", f"{wrong} {suggestion(name, TYPES)}")
    return data


def _tag(data: object) -> str:
    return TAG + _type_of(data)


if TYPE_CHECKING:
    AnyStructure = Structure
else:
    _Union = reduce(operator.or_, (Annotated[model, Tag(TAG + name)] for name, model in TYPES.items()))
    AnyStructure = Annotated[Annotated[_Union, Discriminator(_tag)], BeforeValidator(_known)]
