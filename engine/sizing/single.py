"""Sizing one dimension, with the others held."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import islice

from ..checking.design import Design, with_input
from ..checking.rule_set import BoundRule
from ..errors import InputError, Problem
from ..figures import Chart
from ..formulas.defaults import default
from ..geometry import CLOSE
from ..parsing.keys import Input
from ..project.project import Project, site_of
from ..project.settings import Search
from ..project.sizable import kind_of_size
from ..structures.registry import guide_of
from ..structures.sheets import tips_of
from ..structures.sizing_guide import Reach
from ..units import COUNT, FOOT, LENGTH, Kind
from .homing import homed
from .scan import Range, Scan, ladder
from .utilisation_chart import utilisation_chart

_MANY_LINES = 12
"""With more layers and walls than this, a solve is dear enough for a rough one to pay."""
_KEYED = "The tip is taken {:g} m past a strong contrast in k, which is seepcheck's default key."


@dataclass(frozen=True)
class Sizing:
    """What one dimension needs, in metres unless it is a count."""

    adopted: float
    """The value that was checked: the stated one, or the one chosen for an `auto`."""
    required: float | None = None
    """The bound at which every required rule that moves with it holds; None if no value in reach works."""
    governed_by: str | None = None
    by_rule: dict[str, float | None] = field(default_factory=dict)
    stated: bool = False
    proposed: float | None = None
    """`required`, rounded the safe way to a step."""
    best: float | None = None
    """Where nothing works, the value that comes nearest."""
    greatest: bool = False
    searched: Range | None = None
    fails_beyond: tuple[Range, ...] = ()
    """Ranges past `required` in which a rule fails again."""
    too_much: tuple[float, tuple[str, ...]] | None = None
    """The start of such a range and its rules, if it is so near that someone might build it."""
    leaves: tuple[str, ...] = ()
    """For a stated value, the rules that would still fail with the proposed one."""
    unchecked: tuple[str, ...] = ()
    note: str = ""
    kind: Kind = LENGTH
    charts: Callable[[], list[Chart]] = field(default=list, repr=False, compare=False)


def bounds(project: Project, name: str) -> tuple[Reach, float]:
    """The structure's own reach for a dimension, within the user's bounds, and the step."""
    reach, search = (
        guide_of(project.structure).reach(name, site_of(project)),
        project.sizing.get(name) or Search.model_construct(),
    )
    low = (
        reach.low
        if search.min is None
        else max(search.min, min(reach.low, 1 if kind_of_size(project, name) == COUNT else 0.01))
    )
    high = max(reach.high, low + 10) if search.max is None and low >= reach.high else search.max or reach.high
    thin = name.endswith("thickness") and name in guide_of(project.structure).parts()
    usual = default("thickness_step" if thin else "step", us=project.units == "us")
    step = search.step if "step" in search.model_fields_set else usual
    step = max(round(step), 1) if kind_of_size(project, name) == COUNT else step
    return reach._replace(low=float(min(low, high)), high=float(high)), float(step)


def unit_cost(project: Project, name: str) -> float | None:
    """Of one metre, or of one pile. A US project states it for one foot."""
    cost = project.sizing[name].cost if name in project.sizing else None
    return cost / FOOT if cost and project.units == "us" and kind_of_size(project, name) != COUNT else cost


def capped(project: Project, name: str) -> bool:
    """Whether the top of the range is the user's own, which nothing may pass."""
    return name in project.sizing and project.sizing[name].max is not None


def steps(span: Range, step: float) -> list[float]:
    """The whole steps within a range."""
    first, last = math.ceil(span[0] / step - 1e-4), math.floor(span[1] / step + 1e-4)
    return [round(count * step, 9) for count in range(first, last + 1)]


def scan_of(project: Project, rules: tuple[BoundRule, ...], item: Input, outer: Input | None = None) -> Scan:
    """`outer` is a dimension that includes this one, and grows with it."""
    reach, _ = bounds(project, item.name)
    weighed = guide_of(project.structure).SOLVED_MODES and any(
        layer.saturated_weight(1) for layer in project.layers
    )
    costly = bool(guide_of(project.structure).SOLVES or weighed) and guide_of(
        project.structure
    ).reshapes_flow(item.name)
    points = ladder(reach.low, reach.high, reach.breaks, costly)
    points += [] if math.isnan(item.value) or not reach.low < item.value < reach.high else [float(item.value)]

    def design_at(x: float) -> Design:
        whole = with_input(project, outer.key, round(outer.value + x - item.value, 9)) if outer else project
        return Design(with_input(whole, item.key, x), rules, sized=(item.name,))

    dear = (
        guide_of(project.structure).IS_EXPENSIVE
        or len(project.layers) + len(tips_of(project.structure, site_of(project))) > _MANY_LINES
    )
    scan = Scan(
        design_at, points, costly, rough=costly and dear and not guide_of(project.structure).stand_in()
    )
    if item.name == "embedment" and (plain := guide_of(project.structure).stand_in()):
        _guide(scan, project.model_copy(update={"structure": plain}), rules, item)
    return scan


def _guide(scan: Scan, plain: Project, rules: tuple[BoundRule, ...], item: Input) -> None:
    """Keep a scan to the few points that lead from its stand-in's answer to its own."""
    (reach, step), guide = bounds(plain, item.name), scan_of(plain, rules, item)
    if not guide.points:
        return
    first = size(plain, guide, item)
    further = 0 if capped(plain, item.name) else step
    allowed = [
        x
        for x in keyed(guide, steps((guide.points[0], reach.high + further), step))
        if guide.design(x).possible
    ]
    if not allowed:
        return
    moving = [rule for rule in guide.design(guide.points[0]).required if guide.moves(rule)]

    def excess(x: float) -> float:
        checks = (check for rule in moving for check in scan.design(x).checks(rule))
        return max(
            (c.excess for c in checks if (c.value or c.status == "fail") and not c.advisory), default=-1
        )

    jumps = [x + default("key_depth") for x in reach.breaks]
    tried = homed(excess, allowed, first.proposed or first.best or allowed[0], jumps)
    scan.keep_to(tried, guide.points[0])


def moving_tips(first: Design, second: Design) -> set[str]:
    before, after = (
        tips_of(first.project.structure, first.site),
        tips_of(second.project.structure, second.site),
    )
    return {
        name for name in before | after if before.get(name, (0, None))[1] != after.get(name, (0, None))[1]
    }


def keyed(scan: Scan, values: Iterable[float]) -> Iterator[float]:
    """The values that leave no tip that they move close to a strong contrast in k."""
    tips = moving_tips(scan.design(scan.points[0]), scan.design(scan.points[-1]))
    return (x for x in values if not (tips and tips & scan.design(x).unkeyed.keys()))


def size(project: Project, scan: Scan, item: Input) -> Sizing:
    """A part is not grown far beyond its own needs to cure what another part is there for."""
    sizing, parts = _in_equilibrium(project, scan, item), guide_of(project.structure).parts()
    part = parts.get(item.name)
    if not part or not part.modes or part.shares:
        return sizing
    shared = {mode for other in parts.values() if other.shares for mode in other.modes}
    chosen = scan.design(scan.points[0]).chosen
    own = [rule for rule in chosen if not shared & {*rule.rule.mode}]
    if sizing.governed_by in (None, *(rule.id for rule in own)) and sizing.proposed is not None:
        return sizing
    modest = _size(project, scan, item, own)
    if modest.proposed is None or not modest.governed_by:
        return sizing
    if sizing.proposed is not None and sizing.proposed <= modest.proposed + default("own_allowance") + CLOSE:
        return sizing
    left = [rule.id for rule in chosen if not scan.design(modest.proposed).holds([rule])]
    return replace(
        modest,
        note=f"It is not sized for {' or '.join(left)}, which another part cures better."
        if left
        else modest.note,
    )


def _in_equilibrium(project: Project, scan: Scan, item: Input) -> Sizing:
    """By the chosen rules, and by any equilibrium that their answer would not be in."""
    reach, _ = bounds(project, item.name)
    if not scan.points:
        tried = scan.design(reach.low).project
        why = next(tried.structure.problems(site_of(tried)))
        raise InputError(
            [Problem(item.key, f"has no possible value from {reach.low:g} to {reach.high:g} m: {why}")]
        )
    rules = scan.design(scan.points[0]).chosen
    for _ in range(4):
        sizing = _size(project, scan, item, rules)
        if sizing.proposed is None:
            break
        design = scan.design(sizing.proposed)
        # A rule that had no figure at any sample may still have one, and move, between them.
        missed = [
            r
            for r in rules
            if r.id not in sizing.by_rule and any(c.status == "fail" and c.value for c in design.checks(r))
        ]
        if missed := [r for r in missed if math.isinf(scan.excess(r, scan.points[0]))]:
            scan.include(sizing.proposed)
        broken = [r for r in design.required if r not in rules and not design.holds([r]) and scan.moves(r)]
        if not (broken or missed):
            break
        rules = rules + broken
    return sizing


def _size(project: Project, scan: Scan, item: Input, required: list[BoundRule]) -> Sizing:
    reach, step = bounds(project, item.name)
    moving = [rule for rule in required if scan.moves(rule)]
    side, direction = (1, -1) if reach.greatest else (0, 1)
    whole = scan.points[0], scan.points[-1]
    ranges = _usable(scan.feasible(moving), whole, reach.greatest)
    bound = proposed = best = None
    for span in ranges:
        # A wall that needs to reach impervious ground may pass it, by less than a step.
        further = (
            step if span[1] == reach.high and not capped(project, item.name) and not reach.greatest else 0
        )
        if scan.sparing is not None and span[1] == whole[1]:  # The last step tried may be too close to call.
            further = max(min(3 * step, reach.high - span[1]), further)
        candidates = steps((span[0], span[1] + further), step)[::direction]
        proposed = next(working_steps(scan, moving, candidates), None)
        if proposed is not None:
            bound = span[side]
            break
    by_rule = {
        rule.id: _needed(_usable(scan.holding(rule), whole, reach.greatest), bound, side) for rule in moving
    }
    if bound is None:
        allowed = steps(whole, step) or [whole[side]]
        best, governing = _nearest(scan, moving, allowed[:1] if reach.greatest else allowed)
        if any(
            True for _ in working_steps(scan, moving, [best])
        ):  # It lies in a range that the search could not pin down.
            bound, proposed, best = best, best, None
    else:
        governing = next(
            (
                name
                for name, x in by_rule.items()
                if x is not None and bound != whole[side] and math.isclose(x, bound, rel_tol=1e-4)
            ),
            None,
        )
    adopted = float(item.value) if not math.isnan(item.value) else best if proposed is None else proposed
    assert adopted is not None
    unchecked = [rule.id for rule in required if _lacks_input(scan, rule)]
    for stage in (scan.design(x) for x in scan.points if reach.greatest and x <= adopted):
        unchecked += [c.rule.id for c in stage.all_checks if c.status == "not_checked" and not c.advisory]
    beyond, too_much = () if reach.greatest else tuple(_gaps(ranges, whole, bound)), None
    if beyond and proposed is not None and (edge := beyond[0][0]) < max(1.5 * proposed, proposed + 1):
        ending = (rule.id for rule in moving if any(math.isclose(top, edge) for _, top in scan.holding(rule)))
        too_much = edge, tuple(ending)
    return Sizing(
        adopted,
        bound,
        governing,
        by_rule,
        stated=not math.isnan(item.value),
        proposed=proposed,
        best=best,
        greatest=reach.greatest,
        searched=whole,
        fails_beyond=beyond,
        too_much=too_much,
        unchecked=tuple(dict.fromkeys(unchecked)),
        note=_KEYED.format(default("key_depth")) if _is_keyed_on(bound, proposed, step, scan) else "",
        kind=kind_of_size(project, item.name),
        charts=partial(utilisation_chart, scan, moving, item, adopted, bound),
    )


def _is_keyed_on(bound: float | None, proposed: float | None, step: float, scan: Scan) -> bool:
    return (
        bound is not None
        and proposed is not None
        and proposed > bound + step
        and not list(keyed(scan, [proposed - step]))
    )


def _usable(ranges: list[Range], whole: Range, greatest: bool) -> list[Range]:
    """A cut is dug from the top, so a deeper range is no use if a shallower one fails."""
    return [span for span in ranges if span[0] == whole[0]] if greatest else ranges


def working_steps(scan: Scan, rules: list[BoundRule], candidates: Iterable[float]) -> Iterator[float]:
    """Of the first steps, those that hold when they are checked again.

    Where a rule changes slowly, many steps lie within the solver's error. The first beyond them is sought by strides.
    """
    possible = (x for x in keyed(scan, candidates) if scan.design(x).possible)
    tried = list(islice(possible, 2))
    yield from (x for x in tried if scan.design(x).holds(rules))

    def is_clear(x: float) -> bool:
        checks = (check for rule in rules for check in scan.design(x).checks(rule) if not check.advisory)
        return not any(check.status == "fail" or check.noisy for check in checks)

    for stride in (2**power for power in range(8)):
        if (tried := list(islice(possible, stride))) and is_clear(tried[-1]):
            yield tried[bisect_left(tried, True, key=is_clear)]
            return


def _lacks_input(scan: Scan, rule: BoundRule) -> bool:
    checks = scan.sample(scan.points[0]).checks(rule)
    return any(
        c.status == "not_checked" and not c.advisory and n not in scan.checkable(rule)
        for n, c in enumerate(checks)
    )


def _needed(ranges: list[Range], bound: float | None, side: int) -> float | None:
    """The near edge of the range in which the design's bound lies, or else of the first range."""
    around = [span for span in ranges if bound is not None and span[0] <= bound <= span[1]]
    return next((span[side] for span in (*around, *ranges)), None)


def _nearest(scan: Scan, rules: list[BoundRule], allowed: list[float]) -> tuple[float, str | None]:
    """The step at which the worst rule is least bad, and that rule."""

    def badness(x: float) -> list[float]:
        return sorted((max(scan.excess(rule, x), 0) for rule in rules), reverse=True)

    tried = sorted({x for rule in rules for x in scan.known[rule] if scan.design(x).possible} or scan.points)
    near = min(tried, key=badness)
    beside = [x for x in sorted(allowed, key=lambda x: abs(x - near))[:2] if scan.design(x).possible]
    best = min(beside or [near], key=badness)
    return best, max(rules, key=lambda rule: round(scan.excess(rule, best), 4)).id if rules else None


def _gaps(ranges: list[Range], whole: Range, bound: float | None) -> Iterator[Range]:
    edges = [whole[0], *(edge for span in ranges for edge in span), whole[1]]
    for low, high in zip(edges[::2], edges[1::2], strict=True):
        if bound is not None and high > low and low > bound:
            yield low, high
