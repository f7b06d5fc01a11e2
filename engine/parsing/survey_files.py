"""A line that a project gives by naming a survey file. The package `surveys` reads the file itself."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple, TypeGuard

from .. import limits, units
from ..errors import printable, suggestion
from ..geometry import Point
from .spelling import slug

_TABLES = (".csv", ".tsv", ".txt")
_DRAWING = ".dxf"
_NOT_READ = (".xlsx", ".xlsm", ".xls", ".ods", ".dwg", ".dgn")
"""These are known as names of files only so that the message can say what to save them as."""
_KEYS = ("file", "layer", "units")
_EXAMPLE = "{file: site.dxf, layer: CLAY, units: mm}"


class SurveyFile(NamedTuple):
    """What the project says about the file. Only a drawing has a layer and units."""

    file: str
    layer: str = ""
    units: str = ""

    @property
    def is_drawing(self) -> bool:
        return self.file.lower().endswith(_DRAWING)

    @property
    def label(self) -> str:
        """Its name in a sentence."""
        return f"the layer '{self.layer}' of '{self.file}'" if self.layer else f"'{self.file}'"

    def as_typed(self) -> object:
        """In the form that a project file has."""
        if not self.is_drawing:
            return self.file
        return {key: value for key, value in self._asdict().items() if value}


class Survey(NamedTuple):
    """Where a line came from, and what was done to it."""

    named: SurveyFile
    data: bytes
    """The whole file, as it was read."""
    points_read: int
    tolerance: float | None
    """In m, if the line was thinned."""
    has_units: bool
    """False if its numbers were read in the project's units."""
    reading: str
    """Which columns and units were used, as a sentence."""
    warnings: tuple[str, ...]
    """Each follows the line's key in a sentence."""


class SurveyedLine(tuple[Point, ...]):
    """A line, in metres, that remembers its file. The calculation treats it as any other line."""

    survey: Survey


Reader = Callable[[SurveyFile, bool], SurveyedLine]
"""Reads a file as a line, or with True as a closed outline. Raises ValueError."""
READER: ContextVar[Reader | None] = ContextVar("READER", default=None)
"""The reader for the project that is now being read, which knows its folder."""


@contextmanager
def reading_with(reader: Reader) -> Iterator[None]:
    token = READER.set(reader)
    try:
        yield
    finally:
        READER.reset(token)


def is_file_name(value: object) -> TypeGuard[str]:
    return isinstance(value, str) and value.strip().lower().endswith((*_TABLES, _DRAWING, *_NOT_READ))


def surveyed_line(value: object, closed: bool) -> SurveyedLine:
    """The line in the file that a key names. Raises ValueError."""
    named = _survey_file(value if isinstance(value, dict) else {"file": value})
    reader = READER.get()
    if reader is None:
        raise ValueError("names a file, which only a whole project can do. List the points instead.")
    return reader(named, closed)


def _survey_file(keys: dict[object, object]) -> SurveyFile:
    texts = _texts(keys)
    if "file" not in texts:
        raise ValueError(f"needs the name of a file. Write it as in {_EXAMPLE}.")
    named = SurveyFile(**texts)
    if named.is_drawing:
        if not named.layer:
            raise ValueError(f"needs the layer of '{named.file}' that holds the line, as in {_EXAMPLE}.")
        if named.units and not _is_length_unit(named.units):
            raise ValueError(
                f"has units: '{named.units}', which is not a unit of length. Write m, cm, mm, ft or in."
            )
    elif not named.file.lower().endswith(_TABLES):
        raise ValueError(
            f"names '{named.file}', which is not a CSV or DXF file. "
            "Save a sheet as .csv or a drawing as .dxf, and name that file."
        )
    elif named.layer or named.units:
        raise ValueError(
            f"gives a layer or units for '{named.file}', but only a DXF file takes them. "
            "Name the file alone, and put the units in its headers, as in 'Level (ft)'."
        )
    return named


def _texts(keys: dict[object, object]) -> dict[str, str]:
    """The keys in their one spelling, each with its text."""
    texts = {}
    for key, value in keys.items():
        name = slug(str(key))
        if name not in _KEYS:
            raise ValueError(f"has the key '{str(key)[:60]}', which is not known. {suggestion(name, _KEYS)}")
        if name in texts:
            raise ValueError(f"has the key {name} twice. Keep only the one that is right.")
        if value is None:
            continue
        if not isinstance(value, str | int) or len(str(value)) > limits.TEXT_CHARACTERS:
            raise ValueError(f"needs one short text for its {name}, as in {_EXAMPLE}.")
        texts[name] = printable(str(value)).strip()
    return texts


def _is_length_unit(text: str) -> bool:
    try:
        return units.read_unit(text)[1] is units.LENGTH
    except ValueError:
        return False
