"""Where a function changes sign, in as few evaluations as may be: each one can cost a seepage solve."""

import math
from collections.abc import Callable


def crossing(
    excess: Callable[[float], float], known: dict[float, float], low: float, high: float, tolerance: float
) -> float:
    """A root between two known points of opposite sign. At a jump, the nearest point with no excess.

    Checks are close to power laws of a dimension, so the root is interpolated against log x, through
    the three known points nearest to it.
    """
    known = dict(known)
    forward, back = (math.log, math.exp) if low > 0 else (float, float)
    low_holds, stalled = known[low] <= 0, 0
    while high - low > tolerance * max(abs(low), abs(high), 1):
        guess = interpolated({forward(x): y for x, y in _nearby(known, low, high)})
        x = back(guess) if forward(low) < guess < forward(high) else math.nan
        nearest = min((low, high), key=lambda end: abs(known[end]))
        if known[nearest] == 0:
            return nearest
        if abs(x - nearest) <= 3 * tolerance * max(abs(x), 1e-3) and abs(known[nearest]) <= 6 * tolerance:
            return x
        if math.isnan(x) or stalled >= 2:
            x = back((forward(low) + forward(high)) / 2)
        known[x] = excess(x)
        # Where the excess stops shrinking there is a jump, and only halving closes in on that.
        stalled = stalled + 1 if abs(known[x]) > abs(known[nearest]) / 2 or math.isinf(known[x]) else 0
        low, high = (x, high) if (known[x] <= 0) == low_holds else (low, x)
    return low if low_holds else high


def estimated(known: dict[float, float], low: float, high: float) -> float:
    """The same root, from the known points alone."""
    root = interpolated({math.log(x): y for x, y in _nearby(known, low, high)})
    return math.exp(root) if math.log(low) <= root <= math.log(high) else low if known[low] <= 0 else high


def _nearby(known: dict[float, float], low: float, high: float) -> list[tuple[float, float]]:
    """The two ends, and the neighbour outside them that is nearer to being a root."""
    xs = sorted(x for x in known if x > 0 or low <= 0)
    first, last = xs.index(low), xs.index(high)
    outside = sorted([*xs[max(first - 1, 0) : first], *xs[last + 1 : last + 2]], key=lambda x: abs(known[x]))
    points = [(x, known[x]) for x in sorted([low, high, *outside[:1]])]
    values = [y for _, y in points]
    monotonic = values in (sorted(set(values)), sorted(set(values), reverse=True))
    return (
        points if monotonic and all(map(math.isfinite, values)) else [(low, known[low]), (high, known[high])]
    )


def interpolated(points: dict[float, float]) -> float:
    """The x at which y is zero, by Lagrange's polynomial for x against y."""
    if not all(map(math.isfinite, points.values())):
        return math.nan
    return sum(x * math.prod(v / (v - y) for u, v in points.items() if u != x) for x, y in points.items())


def dip(excess: Callable[[float], float], low: float, high: float) -> None:
    """Close in on a minimum by golden sections, until it is found to be no excess or is pinned down."""
    ratio = (math.sqrt(5) - 1) / 2
    left, right = high - ratio * (high - low), low + ratio * (high - low)
    for _ in range(16):
        if min(excess(left), excess(right)) <= 0:
            return
        if excess(left) < excess(right):
            high, right, left = right, left, right - ratio * (right - low)
        else:
            low, left, right = left, right, left + ratio * (high - left)
