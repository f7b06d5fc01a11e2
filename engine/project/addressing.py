"""Finding an input from the name that a person gives it, and setting it from text, with full validation."""

import re
import unicodedata
from collections.abc import Iterator
from typing import Any, get_origin

from pydantic import BaseModel

from ..errors import Key, dotted, suggestion
from ..parsing.fields import Measure, bare_numbers, measures
from ..parsing.keys import inputs
from ..parsing.messages import models_in
from ..parsing.spelling import slug
from ..structures.registry import guide_of
from .project import Project

_FIXED = {("format",), ("rules",), ("units",), ("structure", "type"), ("report", "logo")}


def _slots(
    model: type[BaseModel], value: object, key: Key, names: Key
) -> Iterator[tuple[Key, Key, Measure | None]]:
    """Each input that could be set, by its key and again with the items of lists called by their names."""
    for name, field in model.model_fields.items():
        item, inner = getattr(value, name, None), list(models_in(field.annotation))
        here, called = (*key, name), (*names, name)
        if inner and get_origin(field.annotation) in (dict, tuple):
            for step, member in item.items() if isinstance(item, dict) else enumerate(item or ()):
                yield from _slots(
                    type(member), member, (*here, step), (*called, getattr(member, "name", step))
                )
        elif inner:
            yield from _slots(type(item) if item else inner[0], item, here, called)
        elif isinstance(item, dict):
            yield from (((*here, step), (*called, step), None) for step in item)
        elif here not in _FIXED and get_origin(field.annotation) is not dict:
            yield here, called, measures(model)[name]


class Directory:
    """Finds an input by its dotted key, by an ending of the key that is unique, by its label or by its symbol."""

    def __init__(self, project: Project) -> None:
        self.measures: dict[Key, Measure | None] = {}
        self._names: dict[str, set[Key]] = {}
        self._exact: dict[str, Key] = {}
        self._symbols: dict[str, set[Key]] = {}
        stated = {item.key for item in inputs(project)}
        self.stated = ", ".join(_main_input_names(project)[:40])
        """The names of those that the project states, for a message."""
        for key, called, measure in _slots(Project, project, (), ()):
            self.measures[key] = measure
            self._exact[_plain(dotted(key[1:] if key[0] == "structure" else key))] = key
            endings = [dotted(path[start:]) for path in (key, called) for start in range(len(path))]
            for name in (*endings, *(_wordings(measure.label) if measure else [])):
                self._names.setdefault(_plain(name), set()).add(key)
            # A symbol for something that the project lacks is far more likely to mean something else.
            if measure and measure.symbol and (len(key) == 2 or key in stated):
                self._symbols.setdefault(_symbol(measure.symbol), set()).add(key)

    def knows(self, name: str) -> bool:
        return self.spells(name) or _symbol(name) in self._symbols

    def spells(self, name: str) -> bool:
        """Whether it is an input's name, and not just its symbol."""
        return _plain(name) in self._names

    @property
    def names(self) -> list[str]:
        return list(self._names)

    def keys(self, name: str) -> set[Key]:
        """Every input that a name could mean."""
        if key := self._exact.get(_plain(name)):
            return {key}
        return set(self._symbols.get(_symbol(name)) or self._names.get(_plain(name)) or ())

    def find(self, name: str) -> Key:
        keys = sorted(self.keys(name), key=dotted)
        if len(keys) > 1:
            raise ValueError(
                f"'{name}' could be {' or '.join(map(dotted, keys[:6]))}. Write the one that you mean."
            )
        if not keys:
            known = [dotted(key).removeprefix("structure.") for key in self.measures]
            raise ValueError(
                f"'{name}' is not an input. {suggestion(slug(name), [*known, *(str(k[-1]) for k in self.measures)])}"
            )
        return keys[0]


def _main_input_names(project: Project) -> list[str]:
    """The short names of the specified inputs of the structure, the layers and the cases, each once."""
    names = []
    for item in inputs(project):
        if not item.stated or item.key[-1] in ("type", "name"):
            continue
        if item.key[0] == "structure":
            names.append(item.name)
        elif item.key[0] in ("layers", "cases"):
            names.append(str(item.key[-1]))
    return list(dict.fromkeys(names))


def _wordings(label: str) -> list[str]:
    """`Level of the upstream bed` is also `upstream bed level`."""
    return [label, re.sub(r"^(\w+) of the (\w+(?: \w+)?)$", r"\2 \1", label)]


def _plain(name: str) -> str:
    return slug(re.sub(r"[.:,]", " ", name))


def _symbol(name: str) -> str:
    return re.sub(r"[_ ]", "", unicodedata.normalize("NFKC", name))


def keys_of(project: Project) -> dict[str, Any]:
    """The keys that would give this project, with its numbers as they were typed."""
    with bare_numbers(us=project.units == "us"):
        keys = project.model_dump(mode="json", exclude_unset=True, exclude_none=True)
    keys["structure"] = {"type": project.structure.type, **keys["structure"]}
    return keys


def with_texts(project: Project, texts: dict[Key, str]) -> dict[str, Any]:
    structure = project.structure
    for key in texts:
        if key[0] == "structure":
            structure = guide_of(structure).released(key[1:])
    keys = keys_of(project.model_copy(update={"structure": structure}))
    for key, text in texts.items():
        holder: Any = keys
        for step in key[:-1]:
            holder = holder[step] if isinstance(step, int) else holder.setdefault(step, {})
        holder[key[-1]] = text
    return keys
