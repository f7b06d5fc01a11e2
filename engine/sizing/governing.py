"""Which of many load cases sizing need look at."""

from ..checking.design import Design
from ..project.project import Project

MANY_CASES = 4


def worst_cases(design: Design, failing_only: bool = False) -> set[int]:
    """For each rule, the case that is nearest to failing it, and one that it cannot be checked in."""
    found = set()
    for rule in design.required:
        checks = design.checks(rule)
        judged = [n for n, check in enumerate(checks) if check.value or check.status == "fail"]
        worst = max(judged, key=lambda n: checks[n].excess, default=None)
        if worst is not None and (not failing_only or checks[worst].excess > 0 or checks[worst].noisy):
            found.add(worst)
        if not failing_only:
            found.update([n for n, check in enumerate(checks) if check.status == "not_checked"][:1])
    return found


def with_cases(project: Project, cases: set[int]) -> Project:
    """A case with given values is always kept, since it decides what may be sized at all."""
    kept = tuple(case for n, case in enumerate(project.cases) if n in cases or case.given)
    return project.model_copy(update={"cases": kept or project.cases})
