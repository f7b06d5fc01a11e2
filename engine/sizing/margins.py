"""How close a design is to failing, what moves it most, and which single changes would mend it."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ..case_sheet import CaseSheet
from ..checking.check import Check
from ..checking.design import Design, with_input
from ..errors import Key
from ..parsing.keys import inputs
from ..progress import tracked
from ..project.project import Project
from ..project.sizable import dimensions, given_against, kind_of_size
from ..site.cases import Case
from ..structures.registry import guide_of
from ..units import Kind
from .alternatives import Option, options
from .scan import Scan
from .single import bounds, scan_of, steps, working_steps

CHANGE = 0.1
"""Each input is moved by this share to rank its influence."""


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
    mends = list(remedies(design)) if design.verdict == "fail" else []
    others = tuple(options(design)) if design.verdict == "fail" else ()
    return Margins(tuple(levels), governing, tuple(influences), tuple(mends), tuple(notes), others)


def _raised(project: Project, case: Case, water: str, level: float) -> Project:
    """The project with one case only, at another water level."""
    update = {"headwater": level} if water == "headwater" else {"given": {water: level}}
    return project.model_copy(update={"cases": (case.model_copy(update=update),)})


def _water_scan(design: Design, sheet: CaseSheet) -> tuple[str, Scan] | None:
    project = design.project
    if (found := guide_of(project.structure).water_range(sheet)) is None:
        return None
    water, low, high = found
    points = [low + (high - low) * share for share in (0.001, 0.03, 0.2, 0.5, 1)] + [sheet.value(water)]

    def design_at(level: float) -> Design:
        return Design(_raised(project, sheet.case, water, level), design.rules, only=sheet.case.name)

    return water, Scan(design_at, points, guide_of(project.structure).SOLVES)


def _failure_levels(design: Design, sheet: CaseSheet) -> Iterator[FailureLevel]:
    if (found := _water_scan(design, sheet)) is None or not found[1].points:
        return
    water, scan = found
    low, high = scan.points[0], scan.points[-1]
    shown = {check.rule for check in design.all_checks}
    for rule in filter(scan.moves, (rule for rule in scan.design(high).required if rule in shown)):
        ranges = scan.holding(rule)
        # The top of the range in which the design lies, or else of the last one below it.
        below = [top for bottom, top in ranges if bottom <= sheet.value(water)]
        level = below[-1] if below else low
        yield FailureLevel(
            sheet.case.name, rule.id, water, sheet.value(water), None if level == high else level, low, high
        )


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


def remedies(design: Design) -> Iterator[Remedy]:
    project = design.project
    failing = [
        (case.sheet, check.rule)
        for case in design.settled
        for check in case.checks
        if check.status == "fail" and not check.advisory
    ]
    scans = [
        (name, float(item.value), scan_of(project, design.rules, item), bounds(project, name)[1])
        for name, item in dimensions(project).items()
        if not given_against(project, name)
    ]
    sheet = failing[0][0]
    if (
        all(other is sheet for other, _ in failing)
        and not sheet.given
        and (water := _water_scan(design, sheet))
    ):
        scans.append((f"{water[0]} ({sheet.case.name})", sheet.value(water[0]), water[1], 0.01))
    for name, stated, scan, step in tracked(scans, "Trying each change"):
        if scan.points and all(scan.moves(rule) for _, rule in failing):
            near = sorted(
                (abs(x - stated), x) for span in scan.feasible(design.required) for x in steps(span, step)
            )
            allowed = [x for _, x in near]
            if (value := next(working_steps(scan, design.required, allowed), None)) is not None:
                yield Remedy(name, stated, value, kind_of_size(project, name))
