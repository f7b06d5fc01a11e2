"""From a project with `auto` dimensions to the design that is checked, and what a failing one needs."""

from dataclasses import replace
from fnmatch import fnmatchcase
from typing import NamedTuple

from ..checking.design import Design, with_input
from ..checking.rule_set import BoundRule
from ..parsing.numbers import Auto
from ..project.project import Project
from ..project.sizable import dimensions, given_against
from .joint import JointSizing, size_together
from .parts import size_by_parts
from .single import Sizing, scan_of, size


class Adoption(NamedTuple):
    design: Design
    sizing: dict[str, Sizing]
    joint: JointSizing | None


def adopt(project: Project, rules: tuple[BoundRule, ...], advise: bool) -> Adoption:
    """With `advise`, a failing design also learns what each of its stated cutoffs and plugs would need."""
    autos = [item for item in dimensions(project).values() if isinstance(item.value, Auto)]
    sizing: dict[str, Sizing] = {}
    joint = None
    if len(autos) == 1:
        scan = scan_of(project, rules, autos[0])
        sizing[autos[0].name] = size(project, scan, autos[0])
        design = scan.design(sizing[autos[0].name].adopted).whole
    elif (
        autos
        and project.structure.parts()
        and (len(autos) > 4 or not any(s.cost for s in project.sizing.values()))
    ):
        design, sizing, joint = size_by_parts(project, rules, autos)
    else:
        if autos:
            joint = size_together(project, rules, autos)
            for item in autos:
                project = with_input(project, item.key, joint.values[item.name])
        design = Design(project, rules)
        for item in (dimensions(project)[item.name] for item in autos):
            sizing[item.name] = replace(size(project, scan_of(project, rules, item), item), stated=False)
    if advise and design.verdict == "fail":
        sizing.update(_needs(design, sizing))
    return Adoption(design, sizing, joint)


def _needs(design: Design, sized: dict[str, Sizing]) -> dict[str, Sizing]:
    project, found = design.project, {}
    failed = [check for check in design.all_checks if check.status == "fail" and not check.advisory]
    failing, parts = {check.rule for check in failed}, project.structure.parts()
    for name, item in dimensions(project).items():
        if name in sized or not any(fnmatchcase(name, pattern) for pattern in project.structure.REMEDIES):
            continue
        part = parts.get(name)
        if part and not any(check.mode in part.modes or not check.mode for check in failed):
            continue
        if stale := given_against(project, name):
            note = f"It cannot be sized, because a given value does not change with it: {', '.join(stale)}."
            found[name] = Sizing(float(item.value), stated=True, note=note)
            continue
        outer = dimensions(project)[part.within] if part and part.within else None
        if (scan := scan_of(project, design.rules, item, outer)).points and any(map(scan.moves, failing)):
            found[name] = sizing = size(project, scan, item)
            if sizing.proposed is not None:
                found[name] = sizing = replace(sizing, leaves=scan.design(sizing.proposed).whole.failing)
            if outer and sizing.proposed is not None:
                grown = outer.value + sizing.proposed - item.value
                found[name] = replace(sizing, note=f"{outer.name} includes it, and becomes {grown:.4g} m.")
    return found
