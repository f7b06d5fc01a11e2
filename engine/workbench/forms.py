"""The forms, made from the models. `workbench/help.yaml` adds words to them, and need not know every input."""

import contextlib
import datetime
from collections.abc import Collection, Iterator
from functools import cache
from importlib.resources import files
from typing import Any, get_args, get_origin

from pydantic import BaseModel, BeforeValidator
from pydantic.fields import FieldInfo

from ..checking.loading import load_set, shipped_ids
from ..checking.rule_set import EQUILIBRIUM
from ..parsing.document import read_shipped
from ..parsing.edits import found
from ..parsing.fields import Measure, Profile, bare_numbers, measures, word_fields
from ..parsing.messages import models_in
from ..parsing.numbers import split_number
from ..parsing.spelling import slug
from ..project.project import Project
from ..project.source import Files
from ..report.amounts import Amounts
from ..report.wording import capital
from ..structures.registry import TYPES
from ..units import GRAIN, in_us_units
from .folder import starters

Field = dict[str, Any]
_FIXED = ("format", "structure.type")
_WATER_LEVELS = ("cases.headwater", "cases.tailwater")
_MAY_BE_UNUSED = ("layers", "points", "extent", "cases.loads", "cases.flow_net", *_WATER_LEVELS)


@cache
def _help() -> dict[str, Any]:
    data = (files("seepcheck.templates") / "workbench" / "help.yaml").read_bytes()
    return read_shipped(data, "help.yaml").data  # type: ignore[return-value]


def form_name(data: object) -> tuple[str, bool] | None:
    """The type of a project's keys, and whether they are in US units."""
    kind = slug(str(found(data, ("structure", "type"))[1]))
    units = slug(str(found(data, ("units",))[1]))
    return (kind, units == "us") if kind in TYPES else None


@cache
def form_of(kind: str, us: bool) -> Field:
    return {"kind": "group", "fields": list(_Form(kind, us).fields(Project, ()))}


class _Form:
    def __init__(self, kind: str, us: bool) -> None:
        self.kind, self.structure, self.us = kind, TYPES[kind], us
        starter = read_shipped(starters()[kind], kind)
        self.usual = {".".join(s for s in key if isinstance(s, str)) for key in starter.places}

    def fields(self, model: type[BaseModel], names: tuple[str, ...]) -> Iterator[Field]:
        """The fields of one block: its name first, then the model's own inputs, then those it inherits."""
        uses = {name.removeprefix("optional ") for name in self.structure.USES}
        own_first = sorted(
            model.model_fields, key=lambda name: (name != "name", name not in model.__annotations__)
        )
        for name in own_first:
            path = ".".join((*names, name))
            if path in _FIXED:
                continue
            info = model.model_fields[name]
            words = self._words((*names, name))
            required = info.is_required() or (path in _WATER_LEVELS and name in self.structure.USES)
            field: Field = {
                "name": name,
                "label": capital(name.replace("_", " ")),
                "help": "",
                "required": required,
            }
            field |= self._field(model, name, info, (*names, name), words)
            if path == "structure":
                field["label"] = self.structure.TITLE
            field["usual"] = required or path in self.usual or "usual" in words
            field["unused"] = path in _MAY_BE_UNUSED and name not in uses
            field["help"] = f"{words.get('help', '')} {field['help']}".strip()
            for key in ("label", "item_name"):
                if key in words:
                    field[key] = words[key]
            yield field

    def _words(self, names: tuple[str, ...]) -> dict[str, Any]:
        """By the longest ending of its name that has any."""
        endings = [".".join(names[start:]) for start in range(len(names))]
        listed = (_help().get(name) for name in (*(f"{self.kind}/{e}" for e in endings), *endings))
        words: Any = next(filter(None, listed), {})
        return {"help": words} if isinstance(words, str) else words

    def _field(
        self,
        model: type[BaseModel],
        name: str,
        info: FieldInfo,
        names: tuple[str, ...],
        words: dict[str, Any],
    ) -> Field:
        """The kind of field that an input needs, and its settings."""
        if names == ("rules",):
            return _rules_field(info)
        blocks = [self.structure] if names == ("structure",) else list(models_in(info.annotation))
        measure = measures(model)[name]
        if blocks:
            field = self._group(blocks[0], info, names)
        elif measure:
            field = self._number(measure, info.default)
        elif choices := word_fields(model).get(name):
            field = _choice_field(choices, words.get("words", {}), info.default)
        elif bool in (info.annotation, *get_args(info.annotation)):
            field = _yes_or_no_field(info.default)
        else:
            field = _text_field(name, info)

        container = get_origin(info.annotation)
        if container is dict:
            return {"kind": "map", "item": field, "names": self._names(name)}
        if container is tuple and blocks:
            return {"kind": "list", "item": field, "names": self._names(name)}
        return field

    def _group(self, model: type[BaseModel], info: FieldInfo, names: tuple[str, ...]) -> Field:
        optional = info.default is None
        return {
            "kind": "group",
            "fields": list(self.fields(model, names)),
            "optional": optional,
            "auto": self._all_auto(info) if optional else None,
        }

    def _all_auto(self, info: FieldInfo) -> object:
        """For a block that may be `auto` as a whole, what that stands for."""
        readers = [item.func for item in info.metadata if isinstance(item, BeforeValidator)]
        for reader in readers:
            with bare_numbers(self.us):
                if isinstance(block := reader("auto"), dict):  # type: ignore[call-arg]
                    return {
                        name: value if isinstance(value, str) else f"{value:g}"
                        for name, value in block.items()
                    }
        return None

    def _names(self, name: str) -> dict[str, str]:
        """Those that an entry may have, with their labels, where the type alone fixes them."""
        terms = self.structure.VOCABULARY.terms.items() if name == "given" else ()
        return {
            own: term.label for own, term in terms if "*" not in own and own not in ("headwater", "tailwater")
        }

    def _number(self, measure: Measure, default: object) -> Field:
        amounts, kind = Amounts(us=self.us), measure.kind
        hints = []
        if kind == GRAIN:
            bare = ""
            hints.append("Type its unit after it, as in 0.2 mm.")
        else:
            bare = kind.us_unit if self.us else kind.unit
        if isinstance(measure, Profile):
            start = "List its corners" if measure.closed else "Or list points"
            hints.append(f"{start} one to a line, as x, level. They can be pasted from a spreadsheet.")
            hints.append("You can also name a CSV file, or write {file: site.dxf, layer: CLAY}.")
        # In US units the defaults are round figures of their own, which the help gives.
        shown = isinstance(default, float) and not (self.us and default)
        return {
            "kind": "number",
            "label": measure.label,
            "symbol": measure.symbol,
            "unit": amounts.unit(kind) if bare else "",
            "us_per_si": in_us_units(1, kind) if bare and kind.unit != kind.us_unit else None,
            "sizable": measure.sizable,
            "points": isinstance(measure, Profile),
            "wide": isinstance(measure, Profile) and measure.closed,
            "default": f"{default:.4g}" if shown else "",
            "help": " ".join(hints),
        }


def _rules_field(info: FieldInfo) -> Field:
    choices = []
    for name in shipped_ids():
        if name != EQUILIBRIUM:
            rule_set = load_set(name, Files())
            choices.append([rule_set.name, rule_set.file.title, rule_set.file.edition or ""])
    return {"kind": "rules", "choices": choices, "default": info.default}


def _choice_field(choices: Collection[str], captions: dict[str, str], default: Any) -> Field:
    listed = [[word, captions.get(word, capital(word.replace("_", " ")))] for word in choices]
    return {"kind": "choice", "choices": listed, "default": default if default in choices else ""}


def _yes_or_no_field(default: object) -> Field:
    shown = str(default).lower() if isinstance(default, bool) else ""
    return {"kind": "choice", "choices": [["true", "Yes"], ["false", "No"]], "default": shown}


def _text_field(name: str, info: FieldInfo) -> Field:
    placeholder = ""
    for option in get_args(info.annotation):
        if get_args(option)[:1] == (datetime.date,):
            placeholder = "year-month-day"
    return {"kind": "text", "nested": name in ("limit", "given"), "default": placeholder}


def values_of(field: Field, data: Any) -> Any:
    """A project's keys, spelt as its form spells them."""
    if field["kind"] == "group" and isinstance(data, dict):
        pairs = ((own["name"], values_of(own, found(data, (own["name"],))[1])) for own in field["fields"])
        return {name: value for name, value in pairs if value is not None}
    if field["kind"] == "list" and isinstance(data, list):
        return [values_of(field["item"], item) for item in data]
    if field["kind"] == "map" and isinstance(data, dict):  # By number, so that a field outlasts a new name.
        return {
            "@names": list(data),
            **{n: values_of(field["item"], item) for n, item in enumerate(data.values())},
        }
    if field["kind"] == "rules" and isinstance(data, str):
        return [name.strip() for name in data.split(",")]
    return slug(data) if field["kind"] == "choice" and isinstance(data, str) else data


def units_in(data: object) -> Iterator[tuple[str, str]]:
    """Each text that is a number with a unit, and that unit."""
    if isinstance(data, dict | list):
        for item in data.values() if isinstance(data, dict) else data:
            yield from units_in(item)
    elif isinstance(data, str):
        with contextlib.suppress(ValueError):
            if unit := split_number(data)[1]:
                yield data, unit
