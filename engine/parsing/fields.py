"""The base model and the field types that every input is built from."""

import math
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass, replace
from functools import cache
from itertools import pairwise
from typing import Annotated, Literal, get_args, get_origin

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, model_validator
from pydantic_core import PydanticCustomError, core_schema

from .. import limits, units
from ..errors import printable
from ..geometry import Line, is_simple
from ..units import Kind
from .numbers import AUTO, Auto, Typed, read_number, split_number
from .spelling import slug
from .survey_files import SurveyedLine, is_file_name, surveyed_line

TWICE = "Only one can be used: find out which is right, and keep only that one."
US_CUSTOMARY = ContextVar("US_CUSTOMARY", default=False)
"""Whether the keys now being read or written are those of a project with `units: us`."""


@contextmanager
def bare_numbers(us: bool) -> Iterator[None]:
    token = US_CUSTOMARY.set(us)
    try:
        yield
    finally:
        US_CUSTOMARY.reset(token)


def mistake(key: str, message: str) -> PydanticCustomError:
    """An error that a model's own validator raises against one of its keys."""
    return PydanticCustomError("mistake", "{message}", {"key": key, "message": message})


class Model(BaseModel):
    """Frozen, strict about unknown keys, and lenient about letter case and spaces."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _respell(cls, data: object) -> object:
        if not isinstance(data, dict):
            return data
        spelt: dict[object, object] = {}
        for key, value in data.items():
            name = slug(key) if isinstance(key, str) and slug(key) in cls.model_fields else key
            if name in spelt:
                raise mistake(name, f"is repeated, as '{key}'. {TWICE}")
            spelt[name] = slug(value) if isinstance(value, str) and name in word_fields(cls) else value
        return {
            name: value for name, value in spelt.items() if value is not None or name not in cls.model_fields
        }

    def at_most_one(self, *keys: str) -> None:
        stated = [key for key in keys if getattr(self, key) is not None]
        if len(stated) > 1:
            raise mistake(stated[1], f"cannot be specified together with {stated[0]}. {TWICE}")

    def all_or_none(self, *keys: str) -> None:
        stated = [key for key in keys if getattr(self, key) is not None]
        if stated and len(stated) < len(keys):
            lacking = " and ".join(key for key in keys if key not in stated)
            raise mistake(stated[0], f"needs {lacking} as well. Add what is missing.")


@cache
def word_fields(model: type[BaseModel]) -> dict[str, tuple[str, ...]]:
    """The fields of a model that take one of a few words, with those words."""
    found = {}
    for name, field in model.model_fields.items():
        for option in (field.annotation, *get_args(field.annotation)):
            if get_origin(option) is Literal:
                found[name] = get_args(option)
    return found


@dataclass(frozen=True)
class Measure:
    """Marks a field as a number with a unit, and says how reports and rules name it."""

    kind: Kind
    symbol: str
    label: str
    low: float = -1e7
    high: float = 1e7
    positive: bool = False
    sizable: bool = False
    advice: str = "Check the value and its unit."
    or_per_length: bool = False
    """Whether it may be given for each unit of length instead, as a line load is."""

    def named(self, symbol: str, label: str) -> "Measure":
        return replace(self, symbol=symbol, label=label)

    def read(self, value: object) -> object:
        if value is None:
            return None
        if isinstance(value, Auto) or (isinstance(value, str) and slug(value) == "auto"):
            if not self.sizable:
                raise ValueError("cannot be auto: only dimensions are sized. Specify a value.")
            return AUTO
        return self.number(value)

    def kind_with(self, unit: str) -> Kind:
        """What a value in this unit is read as."""
        length, force, time = self.kind.dimension
        with suppress(ValueError):
            if (
                self.or_per_length
                and unit
                and units.read_unit(unit)[1].dimension == (length - 1, force, time)
            ):
                return units.kind_of((length - 1, force, time))
        return self.kind

    def parse(self, text: str) -> Typed:
        """With no regard to its range."""
        kind = self.kind_with(split_number(text)[1]) if self.or_per_length else self.kind
        return read_number(text, kind, US_CUSTOMARY.get())

    def number(self, value: object) -> float:
        """The value in the standard unit. Raises ValueError if it is not a number within the range."""
        us = US_CUSTOMARY.get()
        is_finite = not isinstance(value, float) or math.isfinite(value)
        if isinstance(value, bool) or not isinstance(value, str | int | float) or not is_finite:
            raise ValueError(f"should be {self.kind.name}. Write one finite number, with or without a unit.")
        if isinstance(value, str) or (us and not isinstance(value, Typed)):
            value = self.parse(str(value))
        if self.low <= value <= self.high and (value > 0 or not self.positive):
            return value if isinstance(value, Typed) else float(value)
        raise ValueError(self._out_of_range(value, us))

    def _out_of_range(self, value: float, us: bool) -> str:
        """Why a value is refused, in the project's units."""
        if us:
            unit = self.kind.us_unit
            shown, low, high = (units.in_us_units(x, self.kind) for x in (value, self.low, self.high))
            span = f"{low:.4g} to {high:.4g} {unit}".strip()
        else:
            unit, shown = self.kind.unit, value
            span = f"{self.low:g} to {self.high:g} {unit}".strip()
        amount = f"{shown:g} {unit}".strip()
        if value > 0 or not self.positive:
            return f"{amount} is outside the possible range, {span}. {self.advice}"
        if self.kind is units.LENGTH:
            return f"{amount} is not above zero. It is a size and not a level: work it out from the levels."
        return f"{amount} is not above zero. {self.advice}"

    def write(self, value: object) -> object:
        """In a US project, a number that was never typed needs its unit to read back the same."""
        if isinstance(value, tuple):
            return [self.write(item) for item in value]
        unmarked = US_CUSTOMARY.get() and type(value) is float and self.kind.unit
        return f"{value!r} {self.kind.unit}" if unmarked else as_typed(value)

    def __get_pydantic_core_schema__(self, source: object, handler: object) -> core_schema.CoreSchema:
        write = core_schema.plain_serializer_function_ser_schema(self.write)
        return core_schema.no_info_plain_validator_function(self.read, serialization=write)

    def __get_pydantic_json_schema__(self, schema: object, handler: object) -> dict[str, object]:
        unit = (
            f" A bare number is in {self.kind.unit}, or {self.kind.us_unit} with units: us."
            if self.kind.unit
            else ""
        )
        auto = " May be auto." if self.sizable else ""
        return {"type": ["number", "string"], "description": f"{self.label}.{unit}{auto}"}


@dataclass(frozen=True)
class Profile(Measure):
    """A level, or a list of [x, level] points: a line from left to right, or a closed outline.

    The points may instead be in a survey file that the project names.
    """

    closed: bool = False

    def read(self, value: object) -> object:
        if isinstance(value, dict) or is_file_name(value):
            return surveyed_line(value, self.closed)
        if not isinstance(value, list | tuple):
            if self.closed and value is not None:
                raise ValueError(
                    "should be a list of corners, such as [[0, 0], [4, 0], [0, 3]], or the name of a .csv file."
                )
            return super().read(value)
        least = 3 if self.closed else 2
        if not least <= len(value) <= limits.ITEMS:
            raise ValueError(f"needs from {least} to {limits.ITEMS} points, each written as [x, level].")
        if not all(isinstance(point, list | tuple) and len(point) == 2 for point in value):
            raise ValueError("needs each point as [x, level]. Inside brackets, write decimals with a point.")
        line: Line = tuple((self.number(x), self.number(level)) for x, level in value)
        if self.closed and not is_simple(line):
            raise ValueError("crosses itself or has no area. List its corners in order around it.")
        if not self.closed and any(after[0] < before[0] for before, after in pairwise(line)):
            raise ValueError("has points out of order. List them from upstream to downstream.")
        return value if isinstance(value, SurveyedLine) else line

    def write(self, value: object) -> object:
        if isinstance(value, SurveyedLine):
            return value.survey.named.as_typed()
        return super().write(value)

    def __get_pydantic_json_schema__(self, schema: object, handler: object) -> dict[str, object]:
        number = {"type": ["number", "string"]}
        points = {"type": "array", "items": {"type": "array", "items": number, "minItems": 2, "maxItems": 2}}
        text = {"type": "string"}
        drawing = {
            "type": "object",
            "properties": {"file": text, "layer": {"type": ["string", "integer"]}, "units": text},
            "required": ["file"],
            "additionalProperties": False,
        }
        return {
            "anyOf": [text if self.closed else number, points, drawing],
            "description": f"{self.label}. It may name a CSV file, or a layer of a DXF file.",
        }


def as_typed(value: object) -> object:
    """A value in a form that reads back as the same value."""
    if isinstance(value, tuple):
        return [as_typed(item) for item in value]
    if isinstance(value, Auto):
        return "auto"
    if isinstance(value, Typed):
        return value.text
    return int(value) if isinstance(value, float) and value.is_integer() else value


def size(symbol: str, label: str, zero: bool = False, sizable: bool = True) -> Measure:
    """A dimension of the structure."""
    return Measure(units.LENGTH, symbol, label, 0 if zero else 1e-4, 1e5, not zero, sizable)


def position(symbol: str, label: str) -> Measure:
    """An elevation or a position, of either sign."""
    return Measure(units.LENGTH, symbol, label, -1e5, 1e5)


def weight(symbol: str, label: str, low: float = 5, high: float = 80) -> Measure:
    advice = "Add the unit that it was measured in, such as '20 kN/m3', '2000 kg/m3' or '125 pcf'."
    return Measure(units.UNIT_WEIGHT, symbol, label, low, high, advice=advice)


def _text(text: str) -> str:
    return " ".join(printable(unicodedata.normalize("NFC", text)).split())


def _name(text: str) -> str:
    if not _text(text):
        raise ValueError("is empty. Write something here.")
    return _text(text)


Name = Annotated[
    str, Field(max_length=limits.NAME_CHARACTERS, coerce_numbers_to_str=True), AfterValidator(_name)
]
Text = Annotated[
    str, Field(max_length=limits.TEXT_CHARACTERS, coerce_numbers_to_str=True), AfterValidator(_name)
]

FORMAT = 1


def _format(version: int) -> int:
    if version != FORMAT:
        raise ValueError(f"this release reads format {FORMAT}, not {version}. Upgrade seepcheck.")
    return version


Format = Annotated[int, AfterValidator(_format)]


@cache
def measures(model: type[BaseModel]) -> dict[str, Measure | None]:
    """Each field of a model, with its measure if it is a number or a mapping of numbers."""
    found = {}
    for name, field in model.model_fields.items():
        nested = [m for item in get_args(field.annotation) for m in getattr(item, "__metadata__", ())]
        found[name] = next((m for m in (*field.metadata, *nested) if isinstance(m, Measure)), None)
    return found
