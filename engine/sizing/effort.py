"""Where a search can save work: a coarse mesh where solves are slow, and only the load cases that matter."""

from collections.abc import Iterable

from ..checking.design import Design
from ..project.project import Project, site_of
from ..structures.registry import guide_of
from .dimension import Dimension

_MANY_LINES = 12
"""With more layers and walls than this, a solve is slow enough for a rough one to pay."""
_MANY_CASES = 4
_TIE = 1e-6


def changes_flow(project: Project, dimensions: Iterable[Dimension]) -> bool:
    return any(guide_of(project.structure).reshapes_flow(dimension.name) for dimension in dimensions)


def is_slow_to_solve(project: Project) -> bool:
    """Whether its flow is in three dimensions, under a phreatic line or on a large mesh."""
    structure, site = project.structure, site_of(project)
    if "embankment" in structure.VOCABULARY.parts:
        return True
    section = structure.section(site, structure.load_cases(site)[0])
    if section.is_sealed or not section.walls:
        return False
    return section.plan.shape == "rectangular" or len(project.layers) + len(section.walls) > _MANY_LINES


def has_cases_to_spare(project: Project, is_slow: bool) -> bool:
    """Whether it pays to find the worst cases first."""
    if "drop" in project.structure.VOCABULARY.parts:
        return False  # Its three cases are always there.
    return len(project.cases) > (1 if is_slow else _MANY_CASES)


def worst_cases(design: Design, failing_only: bool = False) -> set[int]:
    """For each rule, a case that is nearest to failing it, and one that it cannot be checked in."""
    choices: list[list[int]] = []
    for rule in design.required:
        checks = design.checks(rule)
        judged = [n for n, check in enumerate(checks) if check.is_judged]
        if failing_only:
            judged = [n for n in judged if checks[n].excess > 0 or checks[n].noisy]
        else:
            choices.append([n for n, check in enumerate(checks) if check.status == "not_checked"])
        worst = max((checks[n].excess for n in judged), default=0)
        choices.append([n for n in judged if checks[n].excess >= worst - _TIE])
    # A rule that is alike in several cases takes one that another rule needs anyway.
    found: set[int] = set()
    for cases in sorted(filter(None, choices), key=len):
        if found.isdisjoint(cases):
            found.add(cases[0])
    return found


def with_cases(project: Project, cases: set[int]) -> Project:
    """A case with given values is always kept, since it decides what may be sized at all."""
    kept = tuple(case for n, case in enumerate(project.cases) if n in cases or case.given)
    return project.model_copy(update={"cases": kept or project.cases})
