"""Sizing a whole structure: each part by its own rules first, then trading those that can cure what is left.

It is a local search. Its design holds, and no dimension of it can be a step smaller; it is not proven the cheapest.
"""

import math

from ..checking.design import Design
from ..checking.rule_set import BoundRule
from ..errors import InputError
from ..parsing.keys import Input
from ..project.project import Project
from ..structures.registry import guide_of
from .joint import JointSizing
from .part_search import PartSearch, Place, Rules, shortfall
from .roots import crossing
from .scan import worst_excess
from .single import Sizing


def size_by_parts(
    project: Project, rules: tuple[BoundRule, ...], items: list[Input]
) -> tuple[Design, dict[str, Sizing], JointSizing]:
    search = PartSearch(project, rules, items)
    place = search.start()
    if problem := next(search.design(place).project.structure.problems(search.design(place).site), None):
        raise InputError([problem])
    required, solved_modes = search.design(place).required, guide_of(project.structure).SOLVED_MODES
    late = [rule for rule in required if rule.is_equilibrium or {*rule.rule.mode} & {*solved_modes}]
    quick = [rule for rule in required if rule not in late]
    trading = [name for name, part in search.parts.items() if part.trades]

    def by_own_rules(place: Place, among: Rules) -> Place:
        for name, part in search.parts.items():
            own = [rule for rule in among if not rule.is_equilibrium and {*rule.rule.mode} & {*part.modes}]
            place = search.at_least(place, name)
            place = place if part.shares else search.raised(place, name, own)
        return place

    place = by_own_rules(place, quick)
    for _ in range(5):
        place = by_own_rules(search.climbed(place, trading, quick), quick)
        if search.holds(place, quick):
            place = search.traded(place, trading, quick)
        before, place = place, by_own_rules(place, late)
        if before == place or search.holds(place, required):
            break
    if not search.holds(place, quick + late):
        # Whatever no part's own rule cures, an office's rule for instance, is put to every dimension.
        further = search.climbed(place, list(search.parts), quick + late)
        place = further if search.holds(further, quick + late) else place
    found = search.holds(place, quick + late)
    while found and (smaller := _trimmed(search, place, quick + late)) != place:
        place = smaller
    design, material = search.design(place), search.material(place)
    sizing = {name: _explained(search, place, name, quick, late, found) for name in search.parts}
    joint = JointSizing(
        search.values(place), search.rates, search.priced, found, False, by_parts=True, material=material
    )
    return design, sizing, joint


def _trimmed(search: PartSearch, place: Place, rules: Rules) -> Place:
    for name, part in reversed(search.parts.items()):
        for alone in (False, True) if part.within else (True,):
            place = search.lowered(place, name, rules, alone=alone)
    return place


def _explained(search: PartSearch, place: Place, name: str, quick: Rules, late: Rules, found: bool) -> Sizing:
    """From the rules that fail with it a step smaller."""
    values, step = search.values(place), search.step[name]
    adopted, searched = values[name], (round(search.low[name] * step, 9), round(search.high[name] * step, 9))
    design, smaller = search.design(place), search.design(search.moved(place, name, -1, alone=True))
    if not found:
        failing = [rule for rule in quick + late if search.violation(place, [rule])]
        if blocking := [r for r in failing if {*r.rule.mode} & {*search.parts[name].modes}] or (
            failing if search.parts[name].trades else []
        ):
            return Sizing(adopted, None, blocking[0].id, best=adopted, searched=searched)

    def needed(rule: BoundRule) -> float:
        cases = [case for case, check in enumerate(smaller.checks(rule)) if shortfall(check)]

        def excess(x: float) -> float:
            return worst_excess(rule, search.with_values({**values, name: x}), cases)

        known = {
            adopted - step: worst_excess(rule, smaller, cases),
            adopted: worst_excess(rule, design, cases),
        }
        low, high = known.values()
        if not (math.isfinite(low - high) and low > 0 >= high):
            return adopted
        return round(
            adopted + step * high / (low - high)
            if rule in late
            else crossing(excess, known, adopted - step, adopted, 1e-5),
            9,
        )

    by_rule: dict[str, float] = {}
    for rules in (quick, late) if smaller is not design and smaller.possible else ():
        by_rule = by_rule or {
            rule.id: needed(rule)
            for rule in rules
            if any(map(shortfall, smaller.checks(rule))) and not any(map(shortfall, design.checks(rule)))
        }
    own = {rule.id for rule in quick + late if {*rule.rule.mode} & {*search.parts[name].modes}}
    governing = max(by_rule, key=lambda rule: (rule in own, by_rule[rule]), default=None)
    unchecked = tuple(
        r.id
        for r in design.chosen
        if any(c.status == "not_checked" and not c.advisory for c in design.checks(r))
    )
    required = max(by_rule.values(), default=adopted)
    return Sizing(
        adopted, required, governing, dict(by_rule), proposed=adopted, searched=searched, unchecked=unchecked
    )
