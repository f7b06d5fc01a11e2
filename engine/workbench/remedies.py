"""The changes that would correct a failing design, each as edits that one click makes."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from ..assessment import Assessment
from ..checking.design import Design, with_input
from ..errors import InputError, Key, dotted
from ..parsing.edits import Edit
from ..parsing.keys import inputs
from ..pipeline import run
from ..progress import tracked
from ..project.editing import edits_between, spelt_out
from ..project.project import Project
from ..project.sizable import dimensions, kind_of_size
from ..report.html import render
from ..report.sizes import cost_text
from ..report.wording import Wording, small, wording_of
from ..sizing import alternatives, margins
from ..sizing.remedies import resized
from ..sizing.results import Outcome
from ..structures.registry import guide_of
from ..units import LENGTH
from .jobs import Subject, judged

_MOST, _MOST_FACTOR = 8, 3


class Remedy(NamedTuple):
    title: str
    corrected: Project
    outcome: Outcome


def remedies(subject: Subject, further: bool) -> dict[str, Any]:
    """Those of the report come first. With `further`, any other dimension is tried, and other ways to build."""
    result = run(subject.project(), margins=False, advise=True)
    words, adopted = wording_of(result, result.project.report.units == "us"), result.project
    for name, sizing in result.sizing.items():
        if not sizing.stated:
            adopted = with_input(adopted, dimensions(adopted)[name].key, sizing.adopted)
    found = list(_advised(words, adopted))
    if further and result.verdict == "fail":
        found += _others(words, Design(adopted, result.rulebook.rules))
    # Those that clear every failure come first. Otherwise those already on the page stay where they are.
    found.sort(key=lambda remedy: bool(remedy.outcome.failing))
    offered: dict[str, tuple[object, ...]] = {}
    for title, corrected, expected in tracked(found, "Trying each remedy"):
        own = list(edits_between(adopted, corrected))
        edits = spelt_out(result.project, own)
        if own and repr(own) not in offered and (outcome := _outcome(words, subject, edits)):
            offered[repr(own)] = (
                title,
                [edit._asdict() for edit in edits],
                _besides(words, corrected, own),
                f"{outcome} {cost_text(expected, words)}".strip(),
            )
    shown = list(offered.values())[:_MOST]
    return {"html": render("workbench/remedies.html", remedies=shown, further=further)}


def _outcome(words: Wording, subject: Subject, edits: list[Edit]) -> str:
    """From a check of the very text that the click would make. It is empty if that cures nothing."""

    def having(result: Assessment, status: str) -> list[str]:
        checks = (check for case in result.cases.values() for check in case.applied)
        return list(dict.fromkeys(c.rule.id for c in checks if c.status == status and not c.advisory))

    try:
        corrected = judged(subject._replace(text=subject.text.edited(edits)).project())
    except InputError:
        return ""
    still_failing = having(corrected, "fail")
    if set(still_failing) >= set(having(words.result, "fail")):
        return ""
    if still_failing:
        return f"Still fails: {', '.join(small(words.rule(rule)) for rule in still_failing)}."
    if corrected.verdict == "pass":
        return "Clears every failure."
    return "Clears every failure, but some checks cannot be made."


def _besides(words: Wording, corrected: Project, edits: list[Edit]) -> list[str]:
    """Where it changes several inputs, each of them, so that none is assumed unseen."""
    items = {item.key: item for item in inputs(corrected)}

    def described(key: Key) -> str:
        name = small(words.name(dotted(key).removeprefix("structure.")))
        if (item := items.get(key)) is None:
            return f"the {name} is removed"
        if item.measure:
            return f"{name} {words.size(item.value, item.measure.kind)}"
        if isinstance(item.value, bool):
            return f"{name}: {'yes' if item.value else 'no'}"
        return f"{name}: {item.value}"

    return [described(edit.key) for edit in edits] if len(edits) > 1 else []


def _resized(words: Wording, project: Project, name: str, value: float) -> tuple[str, Project]:
    return f"{words.name(name)}: {words.size(value, kind_of_size(project, name))}", resized(
        project, name, value
    )


def _advised(words: Wording, project: Project) -> Iterator[Remedy]:
    purpose = guide_of(project.structure).PURPOSE
    for name, sizing in words.result.sizing.items():
        if sizing.outcome and sizing.proposed is not None and name not in purpose:
            yield Remedy(*_resized(words, project, name, sizing.proposed), sizing.outcome)


def _others(words: Wording, design: Design) -> Iterator[Remedy]:
    project = design.project
    ways = {way.name: way for way in guide_of(project.structure).alternatives(design.site)}
    for option in alternatives.options(design):
        if option.size is not None and option.outcome:
            built = alternatives.built(project, ways[option.name], option.size)
            yield Remedy(
                f"{words.say(option.title)} {words.size(option.size, LENGTH)}", built, option.outcome
            )
    for remedy in margins.remedies(design):
        # Lower water is no remedy to offer, and nor is a wall made ten times as thick for its weight.
        if remedy.outcome and remedy.value <= _MOST_FACTOR * remedy.stated:
            yield Remedy(*_resized(words, project, remedy.input, remedy.value), remedy.outcome)
