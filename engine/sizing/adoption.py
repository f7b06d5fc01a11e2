"""From a project with `auto` dimensions to the design that is checked, and what a failing one needs."""

from dataclasses import replace
from typing import NamedTuple

from ..checking.design import Design, with_input
from ..checking.rule_set import BoundRule
from ..parsing.keys import Input
from ..parsing.numbers import Auto
from ..progress import task, tracked
from ..project.project import Project
from ..project.sizable import dimensions
from ..structures.registry import guide_of
from .advice import advice
from .governing import MANY_CASES, with_cases, worst_cases
from .joint import JointSizing, size_together
from .parts import size_by_parts
from .single import Sizing, bounds, scan_of, size


class Adoption(NamedTuple):
    design: Design
    sizing: dict[str, Sizing]
    joint: JointSizing | None


def adopt(project: Project, rules: tuple[BoundRule, ...], advise: bool, brief: bool = False) -> Adoption:
    """With `advise`, a failing design also learns what each of its stated cutoffs and plugs would need."""
    autos = [item for item in dimensions(project).values() if isinstance(item.value, Auto)]
    found = Adoption(Design(project, rules), {}, None)
    if autos:
        with task(f"Sizing {autos[0].name}" if len(autos) == 1 else f"Sizing {len(autos)} dimensions"):
            many = len(project.cases) > MANY_CASES
            found = (_by_worst_cases if many else _sized)(project, rules, autos, brief)
    if advise and found.design.verdict == "fail":
        found.sizing.update(advice(found.design, found.sizing))
    return found


def _briefly(project: Project, rules: tuple[BoundRule, ...], item: Input) -> Adoption | None:
    """The least size that the part's own rules allow, if every other rule holds there too."""
    if guide_of(project.structure).stand_in() or bounds(project, item.name)[0].greatest:
        return None
    part = guide_of(project.structure).parts().get(item.name)
    own = tuple(
        r for r in rules if not (part and part.modes) or not r.rule.mode or {*r.rule.mode} & {*part.modes}
    )
    scan = scan_of(project, own, item)
    scan.survey("Trying its range", enough=True)
    sizing = size(project, scan, item)
    if sizing.proposed is None or sizing.note:
        return None
    tried = scan.design(sizing.adopted)
    design = tried.whole if own == rules else Design(tried.project, rules)
    if design.failing or any(check.noisy for check in design.all_checks):
        return None
    return Adoption(design, {item.name: sizing}, None)


def _sized(project: Project, rules: tuple[BoundRule, ...], autos: list[Input], brief: bool) -> Adoption:
    if len(autos) == 1:
        (item,) = autos
        if brief and (found := _briefly(project, rules, item)):
            return found
        scan = scan_of(project, rules, item)
        scan.survey("Trying its range", enough=False)
        sizing = size(project, scan, item)
        return Adoption(scan.design(sizing.adopted).whole, {item.name: sizing}, None)
    if guide_of(project.structure).parts() and (
        len(autos) > 4 or not any(s.cost for s in project.sizing.values())
    ):
        return Adoption(*size_by_parts(project, rules, autos))
    joint = size_together(project, rules, autos)
    for item in autos:
        project = with_input(project, item.key, joint.values[item.name])
    items = [dimensions(project)[item.name] for item in autos]
    each = {
        item.name: replace(size(project, scan_of(project, rules, item), item), stated=False)
        for item in tracked(items, "Varying each in turn")
    }
    return Adoption(Design(project, rules), each, joint)


def _by_worst_cases(
    project: Project, rules: tuple[BoundRule, ...], autos: list[Input], brief: bool
) -> Adoption:
    """Size for the cases that are worst in a first guess, and again with any other that then fails."""

    def design_with(values: list[float]) -> Design:
        changed = project
        for item, value in zip(autos, values, strict=True):
            changed = with_input(changed, item.key, value)
        return Design(changed, rules)

    reaches = (bounds(project, item.name)[0] for item in autos)
    if not (guess := design_with([reach.low + (reach.high - reach.low) / 9 for reach in reaches])).possible:
        return _sized(project, rules, autos, brief)
    cases = worst_cases(guess)
    while True:
        found = _sized(with_cases(project, cases), rules, autos, brief)
        design = design_with([found.sizing[item.name].adopted for item in autos])
        if (failing := worst_cases(design, failing_only=True)) <= cases:
            return found._replace(design=design)
        cases |= failing
