"""Different ways to correct a failing design, each sized, for comparison side by side."""

from typing import NamedTuple

from ..checking.design import Design
from ..project.project import Project
from ..structures.registry import guide_of
from ..structures.sizing_guide import Alternative
from .dimension import bounded
from .remedies import line_from, outcome, rank
from .results import Outcome


class Option(NamedTuple):
    name: str
    title: str
    size: float | None
    """The least that clears all that it can. None if it clears nothing."""
    outcome: Outcome | None
    left: tuple[str, ...]
    """The rules that it does not clear, or that cannot then be checked."""


def options(design: Design) -> list[Option]:
    """The best first."""
    if any(case.given for case in design.project.cases):
        return []
    found = [_sized(design, way) for way in guide_of(design.project.structure).alternatives(design.site)]
    return sorted(found, key=lambda option: rank(option.outcome))


def built(project: Project, way: Alternative, value: float) -> Project:
    structure, cases = way.build(value)
    names = {case.name for case in project.cases}
    kept = tuple(case for case in cases if case.name in names)
    return project.model_copy(update={"structure": structure, "cases": kept})


def _sized(design: Design, way: Alternative) -> Option:
    """For every rule that holds at some size of it."""
    of_no_use = Option(way.name, way.title, None, None, tuple(sorted(design.failing)))
    dimension = bounded(design.project, way.dimension, way.reach)
    line = line_from(design, dimension, lambda project, value: built(project, way, value), reshapes_flow=True)
    if not line.points:
        return of_no_use
    required = line.design(line.points[0]).required
    line.survey(required, "Trying its range", stop_early=True)
    size = line.first_passing([rule for rule in required if line.holding(rule)])
    if size is None:
        size = line.closest(required)
    found = outcome(design, Design(built(design.project, way, size), design.rules))
    if set(design.failing) <= set(found.failing):
        return of_no_use
    return Option(way.name, way.title, size, found, (*found.failing, *found.unchecked))
