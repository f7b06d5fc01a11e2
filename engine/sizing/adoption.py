"""From a project with `auto` dimensions to the design that is checked, and what a failing one needs."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ..checking.design import Design, with_input
from ..checking.rule_set import BoundRule
from ..errors import InputError, Problem
from ..parsing.numbers import Auto
from ..progress import task
from ..project.project import Project
from ..project.sizable import dimensions
from .advice import advice
from .along import Along
from .dimension import Dimension, dimension_of
from .effort import changes_flow, has_cases_to_spare, is_slow_to_solve, with_cases, worst_cases
from .one_dimension import size
from .results import JointSizing, Sizing
from .several_dimensions import size_together


class Adoption(NamedTuple):
    design: Design
    sizing: dict[str, Sizing]
    joint: JointSizing | None


def adopt(project: Project, rules: tuple[BoundRule, ...], advise: bool, brief: bool = False) -> Adoption:
    """With `advise`, a failing design also learns what each of its specified cutoffs and plugs would need."""
    autos = [dimension_of(project, i) for i in dimensions(project).values() if isinstance(i.value, Auto)]
    design, sizing, joint = Design(project, rules), dict[str, Sizing](), None
    if autos:
        with task(f"Sizing {autos[0].name}" if len(autos) == 1 else f"Sizing {len(autos)} dimensions"):
            if has_cases_to_spare(project, _is_slow(project, autos)):
                design, sizing, joint = _by_worst_cases(project, rules, autos, brief)
            else:
                design, sizing, joint = _sized(project, rules, autos, brief)
        # Sizing goes by what is specified, so it leaves out a check that needs an assumed value.
        leaves = tuple(filter(design.fails_as_specified, design.failing))
        unchecked = tuple(
            rule for rule in dict.fromkeys(design.failing + design.unchecked) if rule not in leaves
        )
        sizing = {name: replace(found, leaves=leaves, unchecked=unchecked) for name, found in sizing.items()}
    if advise and design.verdict == "fail":
        sizing.update(advice(design, sizing))
    return Adoption(design, sizing, joint)


def _is_slow(project: Project, autos: list[Dimension]) -> bool:
    return changes_flow(project, autos) and is_slow_to_solve(project)


def _sized(project: Project, rules: tuple[BoundRule, ...], autos: list[Dimension], brief: bool) -> Adoption:
    if len(autos) > 1:
        sizing, joint = size_together(project, rules, autos, _is_slow(project, autos))
        return Adoption(_with_values(project, rules, autos, list(joint.values.values())), sizing, joint)
    (dimension,) = autos

    def design_at(x: float) -> Design:
        return Design(with_input(project, dimension.key, x), rules, sized=(dimension.name,))

    line = Along(dimension, design_at, _is_slow(project, autos))
    if not line.points:
        design = design_at(dimension.least)
        why = next(design.project.structure.problems(design.site))
        message = f"has no possible value from {dimension.least:g} to {dimension.most:g} m: {why}"
        raise InputError([Problem(dimension.key, message)])
    found = size(line, brief)
    return Adoption(line.design(found.adopted).whole, {dimension.name: found}, None)


def _with_values(
    project: Project, rules: tuple[BoundRule, ...], autos: list[Dimension], values: Sequence[float]
) -> Design:
    for dimension, value in zip(autos, values, strict=True):
        project = with_input(project, dimension.key, value)
    return Design(project, rules)


def _by_worst_cases(
    project: Project, rules: tuple[BoundRule, ...], autos: list[Dimension], brief: bool
) -> Adoption:
    """Size for the cases that are worst in a first guess, and again with any other that then fails."""
    guess = _with_values(project, rules, autos, [d.least + (d.most - d.least) / 4 for d in autos])
    if not guess.possible:
        return _sized(project, rules, autos, brief)
    cases = worst_cases(guess.rough if _is_slow(project, autos) else guess)
    while True:
        found = _sized(with_cases(project, cases), rules, autos, brief)
        design = _with_values(project, rules, autos, [found.sizing[d.name].adopted for d in autos])
        failing = worst_cases(design, failing_only=True)
        if failing <= cases or {*design.failing, *design.too_close} <= {*found.design.failing}:
            return found._replace(design=design)
        cases |= failing
