"""How each rule's utilisation changes with one dimension."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from ..checking.rule_set import BoundRule
from ..figures import Axis, Chart, Series
from ..geometry import Point
from ..units import NUMBER
from .along import Along


def utilisation_chart(
    line: Along, rules: Sequence[BoundRule], adopted: float, required: float | None
) -> list[Chart]:
    low = line.points[0]
    high = min(line.points[-1], 2 * max(adopted, required or 0, 1, low))
    series = []
    for rule in rules:
        points = _utilisations(line, rule, sorted({adopted, *_places(line, rule, low, high)}))
        if len(points) > 1:
            series.append(Series(rule.id, tuple(_curved(points))))
    if not series:
        return []
    ceiling = max(2.0, *(1.3 * min(y for _, y in curve.points) for curve in series))
    series.append(Series("Limit", ((low, 1), (max(high, adopted), 1)), "limit"))
    series.append(Series("As checked", ((adopted, 0), (adopted, ceiling)), "marker"))
    across, up = Axis(line.dimension.name, line.dimension.kind), Axis("Utilisation", NUMBER)
    caption = "The worst load case of each rule."
    return [Chart("Utilisation as the size changes", across, up, tuple(series), caption, ceiling=ceiling)]


def _places(line: Along, rule: BoundRule, low: float, high: float) -> list[float]:
    """A rule that needs no solve costs nothing to draw smoothly. Any other is drawn through what is known."""
    if line.needs_solver(rule):
        return [*(x for x in line.tried(rule) if x <= high), high]
    return [
        *(x for x in line.points if x <= high),
        *(low + (high - low) * (n / 12) ** 1.6 for n in range(13)),
    ]


def _utilisations(line: Along, rule: BoundRule, places: list[float]) -> list[Point]:
    found = []
    for x in places:
        if line.design(x).possible:
            ratios = [check.utilisation for check in line.sample(x).checks(rule)]
            known = [ratio for ratio in ratios if ratio is not None]
            if known:
                found.append((x, max(known)))
    return found


def _curved(points: list[Point]) -> Iterator[Point]:
    """Checks are close to power laws of a size, so a straight line between far samples would cross 1 too late."""
    for (x, y), (next_x, next_y) in pairwise(points):
        yield x, y
        if min(x, y, next_y) > 0 and next_x > 1.2 * x:
            for share in (n / 8 for n in range(1, 8)):
                yield x * (next_x / x) ** share, y * (next_y / y) ** share
    yield points[-1]
