"""How close a design is to failing, what moves it most, and which single changes would correct it."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ..case_sheet import CaseSheet
from ..checking.check import Check
from ..checking.design import Design, with_input
from ..checking.rule_set import BoundRule
from ..errors import Key
from ..parsing.keys import inputs
from ..progress import tracked
from ..project.project import Project
from ..project.sizable import dimensions, given_against
from ..site.cases import Case
from ..structures.registry import guide_of
from ..structures.sizing_guide import Reach
from ..units import LENGTH, Kind
from .along import Along
from .alternatives import Option, options
from .dimension import Dimension, dimension_of
from .remedies import follower, line_of_remedy, outcome, rank, resized
from .results import Follower, Outcome

CHANGE = 0.1
"""Each input is moved by this share to rank its influence."""
_WATER_STEP = 0.01


class FailureLevel(NamedTuple):
    case: str
    rule: str
    water: str
    """The name of the level that was raised."""
    design: float
    fails_at: float | None
    """None if the rule holds all the way up to `searched_to`."""
    searched_from: float
    searched_to: float


class Influence(NamedTuple):
    """The governing check's utilisation when one input is lowered and when it is raised."""

    input: str
    lowered: float
    raised: float


class Remedy(NamedTuple):
    input: str
    stated: float
    value: float
    kind: Kind
    outcome: Outcome | None = None
    """None for a change of the water level."""
    follower: Follower | None = None


@dataclass(frozen=True)
class Margins:
    levels: tuple[FailureLevel, ...]
    governing: tuple[str, str, float] | None
    """The case, the rule and its utilisation."""
    influences: tuple[Influence, ...]
    remedies: tuple[Remedy, ...]
    notes: tuple[str, ...]
    options: tuple[Option, ...]


def margins(design: Design) -> Margins:
    fixed = [sheet.case.name for sheet in design.sheets if sheet.given]
    notes = [
        f"The case '{name}' has given values, which would not follow a change, so it is left out."
        for name in fixed
    ]
    sheets = tracked([sheet for sheet in design.sheets if not sheet.given], "Raising the water in each case")
    levels = [level for sheet in sheets for level in _failure_levels(design, sheet)]
    rated = [
        (check.utilisation, index, check)
        for index, case in enumerate(design.settled)
        for check in case.checks
        if check.utilisation is not None and not check.advisory
    ]
    governing, influences = None, []
    if rated:
        utilisation, index, check = max(rated, key=lambda entry: entry[0])
        governing = design.sheets[index].case.name, check.rule.id, utilisation
        influences = [] if design.sheets[index].given else _influences(design, index, check, utilisation)
    changes, others = [], []
    if design.verdict == "fail":
        changes, others = remedies(design), options(design)
    return Margins(tuple(levels), governing, tuple(influences), tuple(changes), tuple(notes), tuple(others))


def _raised(project: Project, case: Case, water: str, level: float) -> Project:
    """The project with one case only, at another water level."""
    update = {"headwater": level} if water == "headwater" else {"given": {water: level}}
    return project.model_copy(update={"cases": (case.model_copy(update=update),)})


def _water_line(design: Design, sheet: CaseSheet) -> Along | None:
    """One load case at other levels of the water that drives it."""
    project = design.project
    if (found := guide_of(project.structure).water_range(sheet)) is None:
        return None
    water, low, high = found
    level = sheet.value(water)
    points = [low + (high - low) * share for share in (0.001, 0.03, 0.2, 0.5, 1)]

    def design_at(level: float) -> Design:
        return Design(_raised(project, sheet.case, water, level), design.rules, only=sheet.case.name)

    dimension = Dimension(
        water, (), level, LENGTH, _WATER_STEP, points[0], high, "geometry", "geometry", Reach(), None
    )
    line = Along(dimension, design_at, points=[*points, level])
    return line if line.points else None


def _failure_levels(design: Design, sheet: CaseSheet) -> Iterator[FailureLevel]:
    if (line := _water_line(design, sheet)) is None:
        return
    water, level = line.dimension.name, line.dimension.value
    low, high = line.points[0], line.points[-1]
    shown = {check.rule for check in design.all_checks}
    for rule in line.design(high).required:
        if rule in shown and line.moves(rule):
            # The top of the range in which the design lies, or else of the last one below it.
            tops = [low, *(top for bottom, top in line.holding(rule) if bottom <= level)]
            fails_at = None if tops[-1] == high else tops[-1]
            yield FailureLevel(sheet.case.name, rule.id, water, level, fails_at, low, high)


def _movable(design: Design, index: int) -> Iterator[tuple[str, Key, float, float]]:
    """Each input that is a size, with its change. A level has no size, so the headwater moves by the head's share."""
    project, sheet = design.project, design.sheets[index]
    for item in (*inputs(project.structure, ("structure",)), *inputs(project.layers[:12], ("layers",))):
        if item.measure and item.measure.low >= 0 and isinstance(item.value, float) and item.value:
            yield item.name, item.key, item.value, CHANGE * item.value
    if sheet.case.headwater is not None:
        yield "head", ("cases", index, "headwater"), sheet.case.headwater, CHANGE * sheet.value("head")
    for item in inputs(project.cases, ("cases",)):
        if item.key[-1] in ("vertical", "horizontal") and item.value:
            yield item.name, item.key, item.value, CHANGE * item.value


def _influences(design: Design, index: int, check: Check, utilisation: float) -> list[Influence]:
    def moved(key: Key, value: float) -> float:
        other = Design(with_input(design.project, key, value), (check.rule,), design.sheets[index].case.name)
        found = other.check(check.rule, 0).utilisation if other.possible else None
        return utilisation if found is None else found

    found = [
        Influence(name, moved(key, value - change), moved(key, value + change))
        for name, key, value, change in tracked(list(_movable(design, index)), "Moving each input")
    ]
    found = [
        item for item in found if max(abs(item.lowered - utilisation), abs(item.raised - utilisation)) > 1e-3
    ]
    return sorted(found, key=lambda item: -round(abs(item.raised - item.lowered), 6))[:12]


def remedies(design: Design) -> list[Remedy]:
    """Each change of one input that clears every failure, starting with those that need least material."""
    project, found = design.project, []
    failing = [rule for rule in design.required if rule.id in design.failing]
    purpose = guide_of(project.structure).PURPOSE
    items = [
        i
        for name, i in dimensions(project).items()
        if name not in purpose and not given_against(project, name)
    ]
    for item in tracked(items, "Trying each change"):
        line = line_of_remedy(design, dimension_of(project, item))
        if (value := _nearest_cure(line, failing)) is None:
            continue
        result = outcome(design, Design(resized(project, item.name, value), design.rules))
        if not result.failing:
            follows = follower(project, item.name, value)
            found.append(Remedy(item.name, float(item.value), value, line.dimension.kind, result, follows))
    found.sort(key=lambda remedy: rank(remedy.outcome))
    return found + _lower_water(design, failing)


def _nearest_cure(line: Along, failing: list[BoundRule]) -> float | None:
    if not line.points or not all(line.moves(rule) and line.holding(rule) for rule in failing):
        return None
    return line.first_passing(line.design(line.points[0]).required, near=line.dimension.value)


def _lower_water(design: Design, failing: list[BoundRule]) -> list[Remedy]:
    """If only one load case fails."""
    sheets = []
    for case in design.settled:
        if any(check.status == "fail" and not check.advisory for check in case.checks):
            sheets.append(case.sheet)
    line = _water_line(design, sheets[0]) if len(sheets) == 1 and not sheets[0].given else None
    if line is None or (level := _nearest_cure(line, failing)) is None:
        return []
    return [Remedy(f"{line.dimension.name} ({sheets[0].case.name})", line.dimension.value, level, LENGTH)]
