"""Where two dimensions pass, with any others held at their adopted values."""

import math
from collections.abc import Sequence

from ..checking.rule_set import BoundRule
from ..figures import Axis, Chart, Series, contour
from ..structures.registry import guide_of
from .trials import Place, Trials

_CLIP = 3
"""The greatest excess that is drawn, either way."""


def region_chart(trials: Trials, place: Place) -> list[Chart]:
    import contourpy

    chosen = trials.values(place)
    xs, ys = _samples(trials, chosen, 0), _samples(trials, chosen, 1)
    cases = _judged_cases(trials, place)
    tables: dict[BoundRule, list[list[float]]] = {rule: [] for rule in cases}
    for y in ys:
        cells = [_excesses(trials, [x, y, *chosen[2:]], cases) for x in xs]
        for rule, table in tables.items():
            table.append([cell[rule] for cell in cells])
    worst = [
        [max((t[j][i] for t in tables.values()), default=-1) for i in range(len(xs))] for j in range(len(ys))
    ]

    def contours(table: list[list[float]]) -> contourpy.ContourGenerator:
        return contourpy.contour_generator(xs, ys, table, line_type="Separate", fill_type="OuterOffset")

    series = [Series("Passes", contour(outline), "region") for outline in contours(worst).filled(-4, 0)[0]]
    covered = {mode for rule in cases if not rule.is_equilibrium for mode in rule.rule.mode}
    for rule, table in tables.items():
        if not (rule.is_equilibrium and covered.intersection(rule.rule.mode)):
            series += [Series(rule.id, contour(line)) for line in contours(table).lines(0)]
    series.append(Series("Chosen", ((chosen[0], chosen[1]),), "point"))
    series.append(Series("", ((xs[0], ys[0]), (xs[-1], ys[-1])), "extent"))
    across, up = (Axis(dimension.name, dimension.kind) for dimension in trials.dimensions[:2])
    caption = "Each line is where one rule just holds, interpolated between sampled designs."
    return [Chart("Designs that pass", across, up, tuple(series), caption)]


def _samples(trials: Trials, chosen: Sequence[float], index: int) -> list[float]:
    """Few are taken of a dimension that costs a solve for each."""
    dimension = trials.dimensions[index]
    count = 20
    if trials.solved_rows and guide_of(trials.project.structure).reshapes_flow(dimension.name):
        count = 3 if trials.is_rough else 7
    low = dimension.least
    high = min(dimension.most, max(2 * chosen[index], 0.5 * max(chosen[:2]), low + 1))
    high = max(math.floor(10 * high) / 10, chosen[index], low + 0.01)
    found = {chosen[index], *(low + (high - low) * n / count for n in range(count + 1))}
    for x in dimension.reach.breaks:
        if low < x < high:
            found.update((x - 0.01, x + 0.01))
    return sorted(found)


def _judged_cases(trials: Trials, place: Place) -> dict[BoundRule, list[int]]:
    found: dict[BoundRule, list[int]] = {}
    for rule, case in trials.rows:
        if trials.sample(place).check(rule, case).is_judged:
            found.setdefault(rule, []).append(case)
    return found


def _excesses(
    trials: Trials, values: list[float], cases: dict[BoundRule, list[int]]
) -> dict[BoundRule, float]:
    design = trials.with_values(values)
    if not design.possible:
        return dict.fromkeys(cases, _CLIP)
    if trials.is_rough:
        design = design.rough
    found = {}
    for rule, own in cases.items():
        excess = max(design.check(rule, case).excess for case in own)
        found[rule] = min(max(excess, -_CLIP), _CLIP)
    return found
