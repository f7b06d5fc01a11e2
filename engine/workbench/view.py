"""What the page shows of a result: the verdict by failure mode, one drawing, and the working of one check."""

from typing import Annotated, Any, NamedTuple

from pydantic import BaseModel, Field

from ..assessment import CaseResult
from ..checking.check import Check
from ..errors import InputError, dotted
from ..figures import Contour, Deferred, Drawing, Stroke, Window
from ..parsing.keys import inputs
from ..project.editing import text_of
from ..project.sizable import dimensions
from ..report import front_page, sizes, summary
from ..report.html import render
from ..report.plates import Plates
from ..report.sharing import Shared
from ..report.summary import Row
from ..report.symbols import Symbols
from ..report.wording import Wording, wording_of
from ..report.working import Working
from ..result import Result
from ..structures.registry import guide_of
from .following import Followed, Seen
from .jobs import Subject, judged
from .live_drawing import LivePlot
from .missing_inputs import missing_inputs
from .pinning import Pinned, differences

_ON_THE_FREE_BODY = ("sliding", "tension", "bearing", "flotation")
_ORDER = ("fail", "not_checked", "pass", "not_judged", "not_applicable")
_Finite = Annotated[float, Field(ge=-1e6, le=1e6)]
_Side = Annotated[float, Field(ge=80, le=4000)]


class Choice(BaseModel):
    """What the user is looking at."""

    case: str = ""
    figure: str = ""
    rule: str = ""
    size: tuple[_Side, _Side] = (400, 230)
    window: tuple[_Finite, _Finite, _Finite, _Finite] | None = None
    """While something is dragged, the drawing keeps to this."""


class View(NamedTuple):
    shown: dict[str, Any] | InputError
    seen: Seen
    """The files that it read, or looked for."""
    pinned: Pinned | None = None


_last: list[tuple[int, Result, Seen]] = []
"""The worker's latest result, so that choosing another check or drawing costs no new one."""


def view(subject: Subject, choice: Choice, pinned: Pinned | None) -> View:
    if not _last or _last[0][0] != subject.revision:
        _last.clear()
        files = Followed(subject.path.parent)
        try:
            _last.append((subject.revision, judged(subject.project(files)), files.seen))
        except InputError as error:
            return View(error, files.seen)
    _, result, seen = _last[0]
    words = wording_of(result, result.project.report.units == "us")
    rows = [row for _, own in summary.groups(result) if own for row in _worst(own)]
    adopted = {name: words.size(s.adopted, s.kind) for name, s in result.sizing.items()}
    own = Pinned(
        subject.text.document.data,
        result.verdict,
        {r.check.rule.id: r.check.utilisation for r in rows},
        adopted,
    )
    case, worked = _chosen(result, rows, choice)
    chosen = worked if worked and worked.rule.id == choice.rule else None
    shown = {
        "verdict": result.verdict,
        "panel": _panel(words, rows, own, pinned),
        "cases": list(result.cases),
        "case": case.name,
        "rule": worked.rule.id if worked else "",
        "names": {
            "overrides": {rule: words.rule(rule) for rule in own.utilisations},
            "sizing": {name: words.name(name) for name in dimensions(result.project)},
        },
        "working": _working(words, case, worked) if worked else "",
        "sized": _sized(words),
        "inputs": _numbers(words),
    }
    return View(shown | _drawing(words, case, chosen, choice), seen, own)


def _worst(rows: list[Row]) -> list[Row]:
    """Each rule in its worst case, of those in which it is required if there are any."""
    by_rule: dict[str, list[Row]] = {}
    for row in rows:
        by_rule.setdefault(row.check.rule.id, []).append(row)
    return [
        max(own, key=lambda row: (not row.check.advisory, summary.gravity(row))) for own in by_rule.values()
    ]


def _chosen(result: Result, rows: list[Row], choice: Choice) -> tuple[CaseResult, Check | None]:
    """Until the user chooses, the check that governs, in its worst case."""
    worst = next((row for row in rows if row.check.rule.id == choice.rule), None) or front_page.governing(
        result
    )
    last = next(reversed(result.cases))
    case = result.cases.get(choice.case) or result.cases[worst.case if worst else last]
    return case, case.checks.get(worst.check.rule.id) if worst else None


def _panel(words: Wording, rows: list[Row], own: Pinned, pinned: Pinned | None) -> str:
    result = words.result
    modes = [
        (mode.title, mode.status, [row for row in rows if row.check.mode == name])
        for name, mode in result.modes.items()
    ]
    if others := [row for row in rows if row.check.mode not in result.modes]:
        statuses = {row.check.status for row in others if not row.check.advisory}
        modes.append(("other rules", next((s for s in _ORDER if s in statuses), "not_judged"), others))
    modes.sort(key=lambda mode: _ORDER.index(mode[1]))
    changed = differences(words, pinned, own) if pinned else []
    return render(
        "workbench/verdict.html",
        result=result,
        words=words,
        modes=modes,
        pinned=pinned,
        changed=changed,
        wanted=missing_inputs(words),
        warnings=[*map(words.say, result.warnings_to_act_on)],
        results=[part for line in summary.results(result, words) for part in line.split("; ")],
    )


def _sized(words: Wording) -> list[dict[str, Any]]:
    """Each dimension that was sized: its key, the text for its field, and what governs it."""
    project = words.result.project
    sized = []
    for name, sizing in words.result.sizing.items():
        item = dimensions(project)[name]
        text = text_of(project, item, sizing.adopted, sizing.greatest)
        sized.append({"key": item.key, "text": text, "why": sizes.sizing_text(sizing, words)})
    return sized


def _numbers(words: Wording) -> list[tuple[str, str]]:
    """The inputs that a chart can be drawn against, starting with those that usually correct a design."""
    project = words.result.project
    found = [i for i in inputs(project) if i.measure and i.stated and isinstance(i.value, float)]
    found.sort(key=lambda item: guide_of(project.structure).remedy_for(item.name) is None)
    own = (item.key for item in found if item.key[0] in ("structure", "layers", "cases"))
    return [(dotted(key), words.labels[key]) for key in own if key in words.labels]


def _working(words: Wording, case: CaseResult, check: Check) -> str:
    if check.status == "not_applicable":
        return render("workbench/working.html", words=words, case=case, check=check, item=None)
    (item,) = Working(case, [Shared(check, [])], words, Symbols(), []).checks
    within = {step.label: Plates(words).rows(step.figures) for step in item.steps if step.figures}
    return render("workbench/working.html", words=words, case=case, check=check, item=item, within=within)


def _drawing(words: Wording, case: CaseResult, chosen: Check | None, choice: Choice) -> dict[str, Any]:
    """Unless the user has chosen one: the free body for a check of stability, and otherwise the flow net."""
    window: Window | None = choice.window
    sketches = case.sketches(window if window and window[0] < window[1] and window[2] < window[3] else None)
    nets = [sketch for sketch in sketches if isinstance(sketch, Deferred)]
    drawings = [sketch for sketch in sketches if isinstance(sketch, Drawing)]
    bodies = [figure for figure in case.free_body() if isinstance(figure, Drawing)]
    listed: list[Deferred | Drawing] = [*nets, *drawings, *bodies]
    offered = {figure.title.partition(",")[0]: figure for figure in listed}
    if not offered:
        return {"figures": [], "figure": "", "drawing": "", "caption": "Nothing is drawn for this load case."}
    titles = list(offered)
    if choice.figure in offered:
        title = choice.figure
    elif bodies and chosen and chosen.mode in _ON_THE_FREE_BODY:
        title = titles[-1]
    else:
        title = titles[0]
    figure = offered[title]
    drawing = _over(drawings[0], figure.draw(True)) if isinstance(figure, Deferred) else figure
    plot = LivePlot(drawing, words, case, choice.size)
    return {
        "figures": titles,
        "figure": title,
        "drawing": plot.svg(chosen),
        "caption": words.say(drawing.caption),
        "window": drawing.window,
        "scale": plot.scale,
    }


def _over(section: Drawing, net: Drawing) -> Drawing:
    """The section, with its dimensions and grips, and the contours of another drawing."""
    lines = [
        m for m in net.marks if isinstance(m, Contour) or (isinstance(m, Stroke) and m.style == "flowline")
    ]
    return section._replace(
        marks=(*lines, *section.marks), caption=f"{net.caption} {section.caption}".strip()
    )
