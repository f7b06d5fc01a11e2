"""Changing a failing design so that it keeps its purpose, and what comes of the change."""

from collections.abc import Callable
from functools import partial

from ..checking.design import Design, with_input
from ..formulas.quantity import Quantity
from ..project.project import Project
from ..project.sizable import dimensions, given_against
from ..structures.registry import guide_of
from .along import Along
from .dimension import Dimension
from .effort import changes_flow, has_cases_to_spare, is_slow_to_solve, with_cases, worst_cases
from .results import Follower, Outcome
from .walls import stays_keyed

_PUMPED = frozenset({"wall", "pit", "open_cut"})


def follower(project: Project, name: str, value: float) -> Follower | None:
    """The other input that must move when a specified dimension takes a new value, if there is one.

    It stays put if a load case gives a value that is for the present shape.
    """
    found = guide_of(project.structure).follower(name)
    if found is None or given_against(project, found.name, reshapes_flow=True):
        return None
    change = found.direction * (value - dimensions(project)[name].value)
    moved = round(getattr(project.structure, found.name) + change, 9)
    return Follower(found.name, moved, found.note.format(moved))


def resized(project: Project, name: str, value: float) -> Project:
    """With one specified dimension changed, and whatever follows it."""
    changed = with_input(project, dimensions(project)[name].key, value)
    if other := follower(project, name, value):
        return with_input(changed, ("structure", other.name), other.value)
    return changed


def line_of_remedy(design: Design, dimension: Dimension) -> Along:
    """The designs that one specified dimension makes of a failing one."""
    project = design.project
    follows = follower(project, dimension.name, dimension.value) is not None
    return line_from(design, dimension, partial(resized, name=dimension.name), reshapes_flow=follows)


def line_from(
    design: Design, dimension: Dimension, build: Callable[..., Project], reshapes_flow: bool
) -> Along:
    """`build` takes a project and a `value`. A wall that is keyed stays keyed in every design of the line."""
    project = design.project
    is_slow = is_slow_to_solve(project) and (reshapes_flow or changes_flow(project, [dimension]))
    if has_cases_to_spare(project, is_slow):
        project = with_cases(project, worst_cases(design))

    def design_at(x: float) -> Design:
        return Design(build(project, value=x), design.rules, sized=(dimension.name,))

    return Along(dimension, design_at, is_slow, partial(stays_keyed, design))


def outcome(before: Design, after: Design) -> Outcome:
    amounts = {material.name: material.amount for material in before.materials}
    added = []
    for material in after.materials:
        more = material.amount - amounts.get(material.name, 0)
        if abs(more) > 1e-9:
            added.append(material._replace(amount=more))
    return Outcome(after.failing, after.unchecked, tuple(added), _pumping(after))


def _pumping(design: Design) -> Quantity | None:
    """It is not known unless it is known in every load case."""
    rates = []
    for case in design.settled:
        if _PUMPED.isdisjoint(case.sheet.section.parts) and not case.sheet.section.wells:
            return None
        flows = [
            case.sheet.find(name) for name in ("total_seepage", "seepage") if name in case.sheet.definitions
        ]
        known = [flow for flow in flows if isinstance(flow, Quantity)]
        if not known:
            return None
        rates.append(known[0])
    return max(rates, key=lambda rate: rate.value)


def rank(found: Outcome | None) -> tuple[bool, int, int, float]:
    """Remedies that clear every failure come first, and among those the ones that need least material."""
    if found is None:
        return True, 0, 0, 0
    return False, len(found.failing), len(found.unchecked), sum(material.amount for material in found.added)
