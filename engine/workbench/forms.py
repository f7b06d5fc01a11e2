"""The forms, made from the models. `workbench/help.yaml` adds words to them, and need not know every input."""

import contextlib
import datetime
from collections.abc import Iterator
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
_MAY_BE_UNUSED = (
    "layers",
    "points",
    "extent",
    "cases.loads",
    "cases.flow_net",
    "cases.headwater",
    "cases.tailwater",
)


@cache
def _help() -> dict[str, Any]:
    data = (files("seepcheck.templates") / "workbench" / "help.yaml").read_bytes()
    return read_shipped(data, "help.yaml").data  # type: ignore[return-value]


def form_name(data: object) -> tuple[str, bool] | None:
    """The type of a project's keys, and whether they are in US units."""
    kind, units = (slug(str(found(data, key)[1])) for key in (("structure", "type"), ("units",)))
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
        uses = {name.removeprefix("optional ") for name in self.structure.USES}
        own_first = sorted(
            model.model_fields, key=lambda name: (name != "name", name not in model.__annotations__)
        )
        for name, info in ((name, model.model_fields[name]) for name in own_first):
            if (path := ".".join((*names, name))) not in _FIXED:
                words = self._words((*names, name))
                required = info.is_required() or (path in _MAY_BE_UNUSED[-2:] and name in self.structure.USES)
                own = {
                    "name": name,
                    "label": capital(name.replace("_", " ")),
                    "help": "",
                    "required": required,
                }
                own |= self._field(model, name, info, (*names, name), words)
                own["label"] = self.structure.TITLE if path == "structure" else own["label"]
                own["usual"] = required or path in self.usual or "usual" in words
                own["unused"] = path in _MAY_BE_UNUSED and name not in uses
                own["help"] = f"{words.get('help', '')} {own['help']}".strip()
                yield own | {key: words[key] for key in ("label", "item_name") if key in words}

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
        inner = [self.structure] if names == ("structure",) else list(models_in(info.annotation))
        many, measure = get_origin(info.annotation), measures(model)[name]
        if names == ("rules",):
            sets = (load_set(own, Files()) for own in shipped_ids() if own != EQUILIBRIUM)
            titles = [[s.name, s.file.title, s.file.edition or ""] for s in sets]
            return {"kind": "rules", "choices": titles, "default": info.default}
        if inner:
            one: Field = {"kind": "group", "fields": list(self.fields(inner[0], names))}
            one["optional"] = info.default is None
            one["auto"] = self._all_auto(info) if one["optional"] else None
        elif measure:
            one = self._number(measure, info.default)
        elif choices := word_fields(model).get(name):
            captions = words.get("words", {})
            listed = [[word, captions.get(word, capital(word.replace("_", " ")))] for word in choices]
            one = {
                "kind": "choice",
                "choices": listed,
                "default": info.default if info.default in choices else "",
            }
        elif bool in (info.annotation, *get_args(info.annotation)):
            default = str(info.default).lower() if isinstance(info.default, bool) else ""
            one = {"kind": "choice", "choices": [["true", "Yes"], ["false", "No"]], "default": default}
        else:
            dated = datetime.date in (
                get_args(option)[:1] and get_args(option)[0] for option in get_args(info.annotation)
            )
            one = {"kind": "text", "nested": name in ("limit", "given"), "default": "year-month-day" * dated}
        if many is dict or (many is tuple and inner):
            return {"kind": "list" if many is tuple else "map", "item": one, "names": self._names(name)}
        return one

    def _all_auto(self, info: FieldInfo) -> object:
        """For a block that may be `auto` as a whole, what that stands for."""
        for reader in (item.func for item in info.metadata if isinstance(item, BeforeValidator)):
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
        bare = "" if kind == GRAIN else kind.us_unit if self.us else kind.unit
        hints = ["Type its unit after it, as in 0.2 mm."] * (kind == GRAIN)
        if isinstance(measure, Profile):
            hints.append(
                f"{'List its corners' if measure.closed else 'Or list points'} one to a line, as x, "
                "level. They can be pasted from a spreadsheet."
            )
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
