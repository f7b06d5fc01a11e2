"""The longer jobs, each of which has a process to itself: a chart, the PDF, and reading a report."""

import math
from pathlib import Path
from typing import Any

from ..errors import InputError, dotted, refusal
from ..figures import Series
from ..parsing.fields import bare_numbers
from ..parsing.keys import Input, inputs
from ..pipeline import check
from ..project.project import Project
from ..report.charts import chart_svg
from ..report.html import render
from ..report.wording import wording_of
from ..report.writing import report_pdf
from ..studies.row_summary import REFUSED
from ..studies.sweep import read_range, sweep
from ..units import COUNT, VELOCITY, in_us_units, round_step
from .jobs import Subject, judged

_POINTS = 12


def chart(subject: Subject, name: str, ends: tuple[str, str], width: float) -> dict[str, Any]:
    """Every required rule's utilisation against one input. An end that is empty is chosen."""
    project = subject.project()
    item = next(
        (i for i in inputs(project) if dotted(i.key) == name and i.measure and isinstance(i.value, float)),
        None,
    )
    if item is None or item.measure is None:
        raise refusal("That input is not in the project any more. Choose another.")
    result = judged(project)
    words = wording_of(result, project.report.units == "us")
    label, kind = words.labels[item.key], item.measure.kind
    now = result.sizing[item.name].adopted if math.isnan(item.value) else float(item.value)
    low, high, unit = _range(project, item, now, ends)
    step = max(round((high - low) / _POINTS), 1) if kind == COUNT else (high - low) / _POINTS
    try:
        found = sweep(project, [read_range(project, f"{name}={low!r}:{high!r}:{step!r} {unit}")])
    except InputError as error:
        raise refusal(words.say(error.problems[0].message)) from None
    drawn = found.chart()
    if len(drawn.series) < 2:
        raise refusal("No rule has a utilisation in that range. Try another.")
    series = [line._replace(label=words.rule(line.label)) for line in drawn.series]
    ratios = [y for line in drawn.series for _, y in line.points]
    if low <= _in_own_units(project, item, now) <= high:
        series.append(
            Series("This design", ((now, 0), (now, min(max(ratios), drawn.ceiling or 2))), "marker")
        )
    drawn = drawn._replace(
        title=f"Utilisation against {label}", x=drawn.x._replace(label=label), series=tuple(series)
    )
    notes = ["Above 1 a rule fails. Only the required rules that have a utilisation are drawn."]
    notes += ["What is auto is sized again at each point."] * any(own != item.name for own in result.sizing)
    notes += ["Values that are not possible are left out."] * any(
        row.verdict == REFUSED for _, row in found.rows
    )
    shown = [f"{x:.6g} {unit}".strip() for x in (low, high)]
    return {"svg": chart_svg(drawn, words, width), "caption": " ".join(notes), "ends": shown}


def _in_own_units(project: Project, item: Input, value: float) -> float:
    assert item.measure is not None
    return in_us_units(value, item.measure.kind) if project.units == "us" else value


def _range(project: Project, item: Input, now: float, ends: tuple[str, str]) -> tuple[float, float, str]:
    """In the project's units: from half to twice a size, and a few metres each way for a level."""
    measure = item.measure
    assert measure is not None
    heads = [abs((case.headwater or 0) - (case.tailwater or 0)) for case in project.cases]
    reach = (
        max([1.0, *heads]) / 2 if measure.symbol[:1] in ("z", "") and measure.low < 0 else abs(now) / 2 or 1
    )
    low, high = (
        (now / 10, now * 5)
        if measure.kind == VELOCITY
        else (now - reach, now + reach * (1 + (measure.low >= 0)))
    )
    low, high = (_in_own_units(project, item, x) for x in (max(low, measure.low), min(high, measure.high)))
    step = max(round_step((high - low) / 20), measure.kind == COUNT)
    chosen = [math.ceil(low / step - 1e-9) * step, math.floor(high / step + 1e-9) * step]
    for side, text in enumerate(ends):
        try:
            with bare_numbers(us=project.units == "us"):
                chosen[side] = (
                    _in_own_units(project, item, measure.number(text)) if text.strip() else chosen[side]
                )
        except ValueError as error:
            raise refusal(str(error)) from None
    if chosen[0] >= chosen[1]:
        raise refusal("The range must run from a lower value to a higher one.")
    unit = getattr(item.value, "unit", "")
    kind = measure.kind_with(unit)
    return chosen[0], chosen[1], kind.us_unit if project.units == "us" else kind.unit


def report(subject: Subject) -> tuple[bytes, list[str]]:
    return report_pdf(check(subject.project()))


def verified(name: str, data: bytes, trust: list[Path], subject: Subject | None) -> dict[str, Any]:
    """Whether it is of the design on the page is said apart, and does not bear on the conclusion."""
    from ..signoff.findings import CONCLUSIONS, conclusion
    from ..signoff.verifying import verify

    try:
        design = subject.project() if subject and not subject.text.problems else None
    except InputError:
        design = None
    findings = verify(Path(name), design, trust, data=data).findings
    own = [finding for finding in findings if finding.topic != "Design"]
    compared = next((finding for finding in findings if finding.topic == "Design"), None)
    state = conclusion(own)
    values = {
        "name": name,
        "findings": own,
        "compared": compared,
        "state": state,
        "conclusion": CONCLUSIONS[state],
    }
    return {"state": state, "html": render("workbench/verified.html", **values)}


def extracted(path: Path, data: bytes | None, folder: Path) -> Path:
    """A report's inputs, written into a new folder. It gives the project among them."""
    from ..signoff.embedded import open_intact
    from ..signoff.extraction import extract

    saved = open_intact(path, data)
    (text,) = saved.bundle.having("project").values()
    return next(file for file in extract(saved, folder, False) if file.read_bytes() == text)
