"""Numbers that may have been read in another unit than the one that their author meant."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ..errors import Key, Problem, dotted
from ..parsing.fields import Measure
from ..parsing.keys import inputs
from ..parsing.numbers import Typed, has_improper_inches
from ..parsing.survey_files import SurveyedLine
from ..structures.sheets import is_on_a_strip
from ..units import FLOW, FORCE, GRAIN, LENGTH, MOMENT, PRESSURE, SLOPE, Kind, is_us_unit
from .project import Project

_EASILY_MISTAKEN = (LENGTH, FLOW, FORCE, MOMENT, PRESSURE)
"""The kinds for which a number in the wrong system of units still looks possible."""
_MOST_KEYS_LISTED = 8
_INCH = 0.0254


class _Number(NamedTuple):
    """One number in the project's file. An input such as an outline has several."""

    key: Key
    measure: Measure
    value: float


def unit_warnings(project: Project) -> Iterator[Problem]:
    """Every doubt about how a number or its unit was read."""
    yield from _mixed_units(project)
    yield from _angles_and_ratios(project)
    yield from _tons_and_inches(project)
    yield from _mixed_decimal_marks(project)


def _mixed_units(project: Project) -> Iterator[Problem]:
    """A number with no unit is read in the project's units, even if the numbers around it have others."""
    us = project.units == "us"
    specified = _specified_numbers(project)
    doubtful = [number for number in specified if number.value and number.measure.kind in _EASILY_MISTAKEN]
    without_unit = {number.key: number.measure.kind for number in doubtful if _has_no_unit(number.value)}
    if without_unit:
        example = _first_in_other_system(doubtful if us else specified, us)
        if example:
            yield _missing_unit_warning(without_unit, example, us)
    if us:
        yield from _pounds_among_kips(without_unit, doubtful)
    elif is_on_a_strip(project.structure):
        yield from _us_loads_on_a_metre_strip(doubtful)


def _specified_numbers(project: Project) -> list[_Number]:
    numbers = []
    for item in inputs(project):
        if item.measure and item.stated:
            for value in _numbers_in(item.value):
                numbers.append(_Number(item.key, item.measure, value))
    return numbers


def _numbers_in(value: object) -> Iterator[float]:
    if isinstance(value, SurveyedLine) and value.survey.has_units:
        return
    if isinstance(value, tuple):
        for item in value:
            yield from _numbers_in(item)
    elif isinstance(value, float):
        yield value


def _has_no_unit(value: object) -> bool:
    if isinstance(value, Typed):
        return value.bare
    return type(value) is float


def _first_in_other_system(numbers: list[_Number], us: bool) -> str | None:
    """The text of the first number whose unit is not of the project's own system."""
    for _, measure, value in numbers:
        if not isinstance(value, Typed) or value.bare:
            continue
        kind = measure.kind
        if kind.unit == kind.us_unit or kind in (GRAIN, PRESSURE):
            continue
        if is_us_unit(value.unit) != us:
            return value.text
    return None


def _missing_unit_warning(without_unit: dict[Key, Kind], example: str, us: bool) -> Problem:
    """One warning, on the first input with no unit, that also lists the others."""
    first, *others = without_unit
    kind = without_unit[first]
    unit = kind.us_unit if us else kind.unit
    message = f"has no unit, and so was read in {unit}, though the file also has '{example}'. Add its unit."
    if others:
        names = ", ".join(dotted(key) for key in others[:_MOST_KEYS_LISTED])
        if len(others) > _MOST_KEYS_LISTED:
            names += ", and more"
        message += f" These have no unit either: {names}."
    return Problem(first, message)


def _pounds_among_kips(without_unit: dict[Key, Kind], numbers: list[_Number]) -> Iterator[Problem]:
    """A load with no unit is read in pounds, which is a thousand times too small if kips were meant."""
    example = _first_in_kips(numbers)
    if not example:
        return
    for key, kind in without_unit.items():
        if kind in (FORCE, MOMENT, PRESSURE):
            message = f"has no unit, and so was read in {kind.us_unit}, though the file also has '{example}'."
            yield Problem(key, message)


def _first_in_kips(numbers: list[_Number]) -> str | None:
    for _, _, value in numbers:
        if isinstance(value, Typed) and re.match("kip|klf|[kt]sf", value.unit.lower()):
            return value.text
    return None


def _us_loads_on_a_metre_strip(numbers: list[_Number]) -> Iterator[Problem]:
    """In an SI project, a load in lb or kip acts on one metre of width, though one foot may be meant."""
    for key, measure, value in numbers:
        if not (isinstance(value, Typed) and measure.or_per_length):
            continue
        is_whole_load = measure.kind_with(value.unit) == measure.kind
        if is_whole_load and is_us_unit(value.unit):
            yield Problem(
                key,
                f"'{value.text}' was taken on a strip 1 m wide. If it is for each foot, write '{value.text}/ft'.",
            )


def _angles_and_ratios(project: Project) -> Iterator[Problem]:
    """A slope that looks like an angle, or a friction angle that looks like its tangent."""
    for key, value, measure, _ in inputs(project.structure, ("structure",)):
        if not _has_no_unit(value):
            continue
        if measure and measure.kind is SLOPE and 15 <= value < 90:
            yield Problem(key, f"was read as {value:g}H:1V. An angle needs its sign: {value:g}°.")
        if key[-1] == "friction_angle" and 0 < value < 2:
            yield Problem(key, f"was read as {value:g}°. It is the angle, and not its tangent.")


def _tons_and_inches(project: Project) -> Iterator[Problem]:
    """`t/ft2` may mean short tons, and `61/2 in` may mean 6 1/2 in."""
    for item in inputs(project):
        if isinstance(item.value, Typed) and re.match(r"tf?/(ft|in)", item.value.unit, re.IGNORECASE):
            yield Problem(item.key, f"'{item.value.text}' was read in tonnes. For short tons, write tsf.")
        for value in _numbers_in(item.value):
            if isinstance(value, Typed) and has_improper_inches(value.text):
                yield Problem(
                    item.key,
                    f"'{value.text}' was read as {value / _INCH:.4g} in. "
                    "If a space is missing before its fraction, add it.",
                )


def _mixed_decimal_marks(project: Project) -> Iterator[Problem]:
    """In a file with decimal commas, `1.250` may mean 1250."""
    texts = {item.key: item.value.text for item in inputs(project) if isinstance(item.value, Typed)}
    if not any(re.match(r"-?\d+,\d{1,2}\b", text) for text in texts.values()):
        return
    for key, text in texts.items():
        if re.match(r"-?[1-9]\d{0,2}\.\d{3}\b", text):
            yield Problem(key, f"'{text}' was read with a decimal point, though other numbers have commas.")
