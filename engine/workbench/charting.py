"""The chart of each rule's utilisation against one input."""

import math
from typing import Any

from ..errors import InputError, dotted, refusal
from ..figures import Series
from ..parsing.fields import Measure, bare_numbers
from ..parsing.keys import Input, inputs
from ..project.project import Project
from ..report.charts import chart_svg
from ..report.wording import wording_of
from ..studies.row_summary import REFUSED
from ..studies.sweep import read_range, sweep
from ..units import COUNT, VELOCITY, in_us_units, round_step
from .jobs import Subject, judged

_POINTS = 12


def chart(subject: Subject, name: str, ends: tuple[str, str], width: float) -> dict[str, Any]:
    """Every required rule's utilisation against one input. An end that is left empty is chosen here."""
    project = subject.project()
    item, measure = _find_input(project, name)
    result = judged(project)
    words = wording_of(result, project.report.units == "us")
    label = words.labels[item.key]
    now = result.sizing[item.name].adopted if math.isnan(item.value) else float(item.value)

    low, high = _range(project, measure, now, ends)
    kind = measure.kind_with(getattr(item.value, "unit", ""))
    unit = kind.us_unit if project.units == "us" else kind.unit
    step = (high - low) / _POINTS
    if measure.kind == COUNT:
        step = max(round(step), 1)
    try:
        found = sweep(project, [read_range(project, f"{name}={low!r}:{high!r}:{step!r} {unit}")])
    except InputError as error:
        raise refusal(words.say(error.problems[0].message)) from None

    drawn = found.chart()
    if len(drawn.series) < 2:
        raise refusal("No rule has a utilisation in that range. Try another range.")
    series = [line._replace(label=words.rule(line.label)) for line in drawn.series]
    if low <= _in_project_units(project, measure, now) <= high:
        highest = max(y for line in drawn.series for _, y in line.points)
        series.append(Series("This design", ((now, 0), (now, min(highest, drawn.ceiling or 2))), "marker"))
    drawn = drawn._replace(
        title=f"Utilisation against {label}", x=drawn.x._replace(label=label), series=tuple(series)
    )

    notes = [
        "A rule fails where its utilisation is above 1. Only required rules with a utilisation are drawn."
    ]
    if any(sized != item.name for sized in result.sizing):
        notes.append("Dimensions set to auto are sized again at each point.")
    if any(row.verdict == REFUSED for _, row in found.rows):
        notes.append("Values that are not possible are left out.")
    shown = [f"{x:.6g} {unit}".strip() for x in (low, high)]
    return {"svg": chart_svg(drawn, words, width), "caption": " ".join(notes), "ends": shown}


def _find_input(project: Project, name: str) -> tuple[Input, Measure]:
    for item in inputs(project):
        if dotted(item.key) == name and item.measure and isinstance(item.value, float):
            return item, item.measure
    raise refusal("That input is no longer in the project. Choose another.")


def _in_project_units(project: Project, measure: Measure, value: float) -> float:
    return in_us_units(value, measure.kind) if project.units == "us" else value


def _range(project: Project, measure: Measure, now: float, ends: tuple[str, str]) -> tuple[float, float]:
    """In the project's units: the ends that the user typed, or else round values on each side of `now`."""
    low, high = _usual_range(project, measure, now)
    low = _in_project_units(project, measure, max(low, measure.low))
    high = _in_project_units(project, measure, min(high, measure.high))
    step = round_step((high - low) / 20)
    if measure.kind == COUNT:
        step = max(step, 1)
    chosen = [math.ceil(low / step - 1e-9) * step, math.floor(high / step + 1e-9) * step]
    for side, text in enumerate(ends):
        if not text.strip():
            continue
        try:
            with bare_numbers(us=project.units == "us"):
                chosen[side] = _in_project_units(project, measure, measure.number(text))
        except ValueError as error:
            raise refusal(str(error)) from None
    if chosen[0] >= chosen[1]:
        raise refusal("The range must run from a lower value to a higher one.")
    return chosen[0], chosen[1]


def _usual_range(project: Project, measure: Measure, now: float) -> tuple[float, float]:
    """From half to twice a size, half the head each way for a level, and much wider for a permeability."""
    if measure.kind == VELOCITY:
        return now / 10, now * 5
    is_level = measure.symbol[:1] in ("z", "") and measure.low < 0
    if is_level:
        heads = [abs((case.headwater or 0) - (case.tailwater or 0)) for case in project.cases]
        reach = max([1.0, *heads]) / 2
    else:
        reach = abs(now) / 2 or 1
    if measure.low >= 0:
        return now - reach, now + 2 * reach
    return now - reach, now + reach
