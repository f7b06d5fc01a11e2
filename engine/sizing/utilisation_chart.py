"""How each rule's utilisation changes with one dimension."""

from collections.abc import Iterator
from itertools import pairwise

from ..checking.rule_set import BoundRule
from ..figures import Axis, Chart, Series
from ..geometry import Point
from ..parsing.keys import Input
from ..units import LENGTH, NUMBER
from .scan import Scan


def _curved(points: list[Point]) -> Iterator[Point]:
    """Checks are close to power laws of a size, so a straight line between far samples would cross 1 too late."""
    for (x, y), (next_x, next_y) in pairwise(points):
        far = min(x, y, next_y) > 0 and next_x > 1.2 * x
        for share in (n / 8 for n in range(8 if far else 1)):
            yield (x * (next_x / x) ** share, y * (next_y / y) ** share) if share else (x, y)
    yield points[-1]


def utilisation_chart(
    scan: Scan, rules: list[BoundRule], item: Input, adopted: float, bound: float | None
) -> list[Chart]:
    low, high = scan.points[0], scan.points[-1]
    high = min(high, 2 * max(adopted, bound or 0, 1, low))
    solved = sum(low <= x <= high for x in scan.points)
    count = 10 if not scan.costly else 5 if solved < 5 else 1
    xs = {
        adopted,
        bound or adopted,
        *(low + (high - low) * (index / count) ** 1.3 for index in range(count + 1)),
    }
    xs = xs if scan.sparing is None else set(scan.points)
    series = []
    for rule in rules:
        points = []
        # A rule that needs no solve costs nothing to draw smoothly.
        fine = () if scan.needs_solver(rule) else (low + (high - low) * (n / 24) ** 1.6 for n in range(25))
        for x in sorted(
            x for x in {*xs, *fine, *scan.points} if low <= x <= high and scan.design(x).possible
        ):
            if used := [u for check in scan.sample(x).checks(rule) if (u := check.utilisation) is not None]:
                points.append((x, max(used)))
        series += [Series(rule.id, tuple(_curved(points)))] if len(points) > 1 else []
    if not series:
        return []
    ceiling = max(2.0, *(1.3 * min(y for _, y in line.points) for line in series))
    series += [
        Series("Limit", ((low, 1), (high, 1)), "limit"),
        Series("As checked", ((adopted, 0), (adopted, ceiling)), "marker"),
    ]
    axes = Axis(item.name, item.measure.kind if item.measure else LENGTH), Axis("Utilisation", NUMBER)
    return [
        Chart(
            "Utilisation as the size changes",
            *axes,
            tuple(series),
            "The worst load case of each rule.",
            ceiling=ceiling,
        )
    ]
