"""Sizing several dimensions at once: the cheapest design, on their steps, that passes."""

import heapq
import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property, partial
from itertools import islice, product
from operator import itemgetter

from ..checking.design import Design, with_input
from ..checking.rule_set import BoundRule
from ..errors import InputError, Problem
from ..figures import Axis, Chart, Series, contour
from ..formulas.defaults import default
from ..formulas.quantity import Quantity
from ..parsing.keys import Input
from ..project.project import Project
from ..project.sizable import kind_of_size
from ..structures.registry import guide_of
from .scan import checkable_cases, ladder, varies, worst_excess
from .single import bounds, capped, moving_tips, steps, unit_cost

Place = tuple[int, ...]
"""An index into the steps of each dimension."""

# How much is spent on proving that no cheaper design passes. They are counts, so that results repeat.
_DESIGNS = 20_000
_SHAPES = 300


@dataclass(frozen=True)
class JointSizing:
    values: dict[str, float]
    rates: dict[str, float]
    """The cost of one metre of each dimension, or else the square metres of section that it adds."""
    priced: bool
    found: bool
    proven: bool
    """Whether every cheaper design on the steps was tried."""
    charts: Callable[[], list[Chart]] = field(default=list, repr=False, compare=False)
    by_parts: bool = False
    material: Quantity | None = None
    """What was kept least, where the structure has a bill of quantities."""

    @property
    def cost(self) -> float:
        if self.material:
            return self.material.value
        return sum(self.rates[name] * value for name, value in self.values.items())


class Grid:
    def __init__(self, project: Project, rules: tuple[BoundRule, ...], items: list[Input]) -> None:
        self.project, self.rules, self.items = project, rules, items
        self.reaches, self.axes, self.rates = [], [], []
        for item in items:
            reach, step = bounds(project, item.name)
            if reach.greatest:
                raise InputError(
                    [Problem(item.key, "is sized to its greatest value, and so alone. State the others.")]
                )
            self.reaches.append(reach)
            high = reach.high + (0 if capped(project, item.name) else step)
            self.axes.append(steps((reach.low, high), step) or [reach.low])
            self.rates.append(float(unit_cost(project, item.name) or reach.material))
        self._passes: dict[Place, bool] = {}
        self._shapes: set[Place] = set()

    def design(self, values: list[float]) -> Design:
        project = self.project
        for item, value in zip(self.items, values, strict=True):
            project = with_input(project, item.key, value)
        return Design(project, self.rules, sized=tuple(item.name for item in self.items))

    def values(self, place: Place) -> list[float]:
        return [axis[index] for axis, index in zip(self.axes, place, strict=True)]

    def cost(self, place: Place) -> tuple[float, Place]:
        return round(sum(rate * x for rate, x in zip(self.rates, self.values(place), strict=True)), 9), place

    @cached_property
    def coarse(self) -> list[list[int]]:
        """A few steps of each dimension, among them those on both sides of every break."""
        found = []
        for axis, reach in zip(self.axes, self.reaches, strict=True):
            wanted = ladder(axis[0], axis[-1], reach.breaks, costly=len(self.axes) > 2)
            step = axis[1] - axis[0] if len(axis) > 1 else 1
            rounded = {math.floor((x - axis[0]) / step + 1e-9) for x in wanted}
            rounded |= {math.ceil((x + 0.01 - axis[0]) / step) for x in reach.breaks}
            rounded |= {math.ceil((x + default("key_depth") - axis[0]) / step) for x in reach.breaks}
            found.append(sorted({min(max(index, 0), len(axis) - 1) for index in rounded}))
        return found

    @cached_property
    def moving(self) -> list[tuple[BoundRule, list[int]]]:
        """The rules that these dimensions affect, those that need no solve first, each with its checkable cases."""
        count = max(map(len, self.coarse))
        diagonal = [
            tuple(indices[n * len(indices) // count] for indices in self.coarse) for n in range(count)
        ]
        designs = [d for place in diagonal if (d := self.design(self.values(place))).possible]
        others = (self.design(self.values(place)) for place in product(*self.coarse))
        designs += islice((design for design in others if design.possible), max(4 - len(designs), 0))
        if not designs:
            raise InputError(
                [Problem(self.items[0].key, "has no possible value. Check the bounds under sizing.")]
            )
        found = []
        for rule in designs[0].required:
            cases = checkable_cases(rule, designs)
            if varies(rule, designs, cases, noise=1e-9):
                checks = (check for design in designs for check in design.checks(rule))
                solved = any(check.value and check.value.error for check in checks)
                found.append((solved, rule, cases))
        return [(rule, cases) for _, rule, cases in sorted(found, key=lambda entry: entry[0])]

    @cached_property
    def _tips(self) -> set[str]:
        return moving_tips(*(self.design([axis[end] for axis in self.axes]) for end in (0, -1)))

    def excesses(self, design: Design) -> Iterator[float]:
        for rule, cases in self.moving:
            yield worst_excess(rule, design, cases)

    def passes(self, place: Place) -> bool:
        if place not in self._passes:
            design = self.design(self.values(place))
            within = (
                design.possible
                and not self._tips & design.unkeyed.keys()
                and all(value <= 0 for value in self.excesses(design))
            )
            self._passes[place] = within and design.holds([rule for rule, _ in self.moving])
            if design.solved:
                reshaping = map(
                    guide_of(self.project.structure).reshapes_flow, (item.name for item in self.items)
                )
                self._shapes.add(
                    tuple(index for index, counts in zip(place, reshaping, strict=True) if counts)
                )
        return self._passes[place]

    def by_cost(self) -> Iterator[Place]:
        start = (0,) * len(self.axes)
        queue, seen = [self.cost(start)], {start}
        while queue:
            _, place = heapq.heappop(queue)
            yield place
            for axis in range(len(place)):
                after = (*place[:axis], place[axis] + 1, *place[axis + 1 :])
                if after[axis] < len(self.axes[axis]) and after not in seen:
                    seen.add(after)
                    heapq.heappush(queue, self.cost(after))

    def improved(self, best: Place) -> Place:
        """Trade the dimensions against each other, in strides that shrink to one step."""
        stride = max(max(best) // 2, 1)
        moves = list(product((-2, -1, 0, 1, 2) if len(best) == 2 else (-1, 0, 1), repeat=len(best)))
        while stride:
            near = {
                tuple(
                    min(max(i + stride * m, 0), len(axis) - 1)
                    for i, m, axis in zip(best, move, self.axes, strict=True)
                )
                for move in moves
            }
            cheaper = sorted((place for place in near if self.cost(place) < self.cost(best)), key=self.cost)
            better = next(filter(self.passes, cheaper), None)
            best, stride = (best, stride // 2) if better is None else (better, stride)
        return best

    def cheapest(self) -> tuple[Place | None, bool]:
        """Find a good design quickly; then try every cheaper one in order of cost, while the effort allows."""
        best = next(filter(self.passes, sorted(product(*self.coarse), key=self.cost)), None)
        best = best and self.improved(best)
        ordered = list(islice(self.by_cost(), _DESIGNS + 1))
        if len(ordered) > _DESIGNS and (best is None or self.cost(ordered[-1]) < self.cost(best)):
            return best, False
        budget = len(self._shapes) + _SHAPES // (10 if guide_of(self.project.structure).stand_in() else 1)
        for place in ordered:
            if self.passes(place):
                return place, True
            if len(self._shapes) > budget:
                return best, False
        return None, True

    def least_bad(self) -> Place:
        def badness(place: Place) -> tuple[bool, list[float]]:
            design = self.design(self.values(place))
            return not design.possible, sorted(
                (max(value, 0) for value in self.excesses(design)), reverse=True
            )

        return min(sorted(product(*self.coarse), key=self.cost), key=badness)


def size_together(project: Project, rules: tuple[BoundRule, ...], items: list[Input]) -> JointSizing:
    grid = Grid(project, rules, items)
    best, proven = grid.cheapest()
    values, names = grid.values(best or grid.least_bad()), [item.name for item in items]
    return JointSizing(
        dict(zip(names, values, strict=True)),
        dict(zip(names, grid.rates, strict=True)),
        priced=any(search.cost for name, search in project.sizing.items() if name in names),
        found=best is not None,
        proven=proven,
        charts=partial(_region, grid, values),
    )


def _region(grid: Grid, chosen: list[float]) -> list[Chart]:
    """Where the first two dimensions pass, with any others held at their chosen values."""
    import contourpy

    def samples(index: int) -> list[float]:
        axis, name = grid.axes[index], grid.items[index].name
        costly = guide_of(grid.project.structure).SOLVES and guide_of(grid.project.structure).reshapes_flow(
            name
        )
        low, high = axis[0], min(axis[-1], max(2 * chosen[index], 0.5 * max(chosen[:2]), axis[0] + 1))
        high, count = max(math.floor(10 * high) / 10, chosen[index], low + 0.01), 7 if costly else 20
        beside = [x + side for x in grid.reaches[index].breaks for side in (-0.01, 0.01) if low < x < high]
        return sorted(
            {chosen[index], *beside, *(low + (high - low) * step / count for step in range(count + 1))}
        )

    xs, ys = samples(0), samples(1)
    table = [[list(grid.excesses(grid.design([x, y, *chosen[2:]]))) for x in xs] for y in ys]

    def contours(pick: Callable[[list[float]], float]) -> "contourpy.ContourGenerator":
        heights = [[min(max(pick(cell), -3), 3) for cell in row] for row in table]
        return contourpy.contour_generator(xs, ys, heights, line_type="Separate", fill_type="OuterOffset")

    outlines = contours(lambda cell: max(cell, default=-1)).filled(-4, 0)[0]
    series = [Series("Passes", contour(outline), "region") for outline in outlines]
    covered = {mode for rule, _ in grid.moving if not rule.is_equilibrium for mode in rule.rule.mode}
    for index, (rule, _) in enumerate(grid.moving):
        if not (rule.is_equilibrium and set(rule.rule.mode) & covered):
            series += [Series(rule.id, contour(line)) for line in contours(itemgetter(index)).lines(0)]
    series += [
        Series("Chosen", ((chosen[0], chosen[1]),), "point"),
        Series("", ((xs[0], ys[0]), (xs[-1], ys[-1])), "extent"),
    ]
    axes = (Axis(item.name, kind_of_size(grid.project, item.name)) for item in grid.items[:2])
    caption = "Each line is where one rule just holds, interpolated between sampled designs."
    return [Chart("Designs that pass", next(axes), next(axes), tuple(series), caption)]
