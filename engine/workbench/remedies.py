"""The changes that would mend a failing design, each as edits that one click makes."""

from collections.abc import Iterator
from typing import Any

from ..checking.design import Design, with_input
from ..errors import Key, dotted
from ..parsing.edits import Edit
from ..parsing.keys import inputs
from ..pipeline import run
from ..project.editing import edits_between, spelt_out
from ..project.project import Project
from ..project.sizable import dimensions
from ..report.html import render
from ..report.wording import Wording, small, wording_of
from ..sizing import alternatives, margins
from ..units import LENGTH
from .jobs import Subject

_MOST = 8
Remedy = tuple[str, Project, tuple[str, ...]]
"""What to do, the design that comes of it, and the rules that it leaves unmet."""


def remedies(subject: Subject, further: bool) -> dict[str, Any]:
    """Those of the report come first. With `further`, any other dimension is tried, and other ways to build."""
    result = run(subject.project(), margins=False, advise=True)
    words, adopted = wording_of(result, result.project.report.units == "us"), result.project
    for name, sizing in result.sizing.items():
        adopted = (
            with_input(adopted, dimensions(adopted)[name].key, sizing.adopted)
            if not sizing.stated
            else adopted
        )
    found = list(_advised(words, adopted))
    if further and result.verdict == "fail":
        found += _others(words, Design(adopted, result.rulebook.rules))
    offered = {}
    for title, mended, leaves in found:
        edits = list(edits_between(adopted, mended))
        opened = {block.key: block for edit in edits for block in spelt_out(result.project, edit.key)}
        if edits and repr(edits) not in offered:
            sent = [edit._asdict() for edit in (*opened.values(), *edits)]
            offered[repr(edits)] = (
                title,
                sent,
                _besides(words, mended, edits),
                [small(words.rule(r)) for r in leaves],
            )
    # In the order found, so that those already on the page stay where they are.
    shown = list(offered.values())[:_MOST]
    return {"html": render("workbench/remedies.html", remedies=shown, further=further)}


def _besides(words: Wording, mended: Project, edits: list[Edit]) -> list[str]:
    """Where it changes several inputs, each of them, so that none is assumed unseen."""
    items = {item.key: item for item in inputs(mended)}

    def described(key: Key) -> str:
        name = small(words.name(dotted(key).removeprefix("structure.")))
        if (item := items.get(key)) is None:
            return f"the {name} is taken out"
        if item.measure:
            return f"{name} {words.size(item.value, item.measure.kind)}"
        return f"{name}: {('no', 'yes')[item.value] if isinstance(item.value, bool) else item.value}"

    return [described(edit.key) for edit in edits] if len(edits) > 1 else []


def _resized(words: Wording, project: Project, name: str, value: float) -> tuple[str, Project]:
    item, part = dimensions(project)[name], project.structure.parts().get(name)
    if part and part.within:
        outer = dimensions(project)[part.within]
        project = with_input(project, outer.key, round(outer.value + value - item.value, 9))
    assert item.measure is not None
    return f"{words.name(name)}: {words.size(value, item.measure.kind)}", with_input(project, item.key, value)


def _advised(words: Wording, project: Project) -> Iterator[Remedy]:
    for name, sizing in words.result.sizing.items():
        if sizing.stated and sizing.proposed is not None:
            yield *_resized(words, project, name, sizing.proposed), sizing.leaves


def _others(words: Wording, design: Design) -> Iterator[Remedy]:
    project = design.project
    ways = {way.name: way for way in project.structure.alternatives(design.site)}
    for option in alternatives.options(design):
        if option.size is not None:
            structure, cases = ways[option.name].build(option.size)
            built = project.model_copy(update={"structure": structure, "cases": cases})
            yield f"{option.title} {words.size(option.size, LENGTH)}", built, option.left
    for remedy in margins.remedies(design):
        if item := dimensions(project).get(remedy.input):  # Lower water is no remedy to offer.
            title = f"{words.name(item.name)}: {words.size(remedy.value, remedy.kind)}"
            yield title, with_input(project, item.key, remedy.value), ()
