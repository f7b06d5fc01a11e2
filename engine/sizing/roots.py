"""Where a check reaches its limit.

SciPy's root finders do not serve here. Each value can cost a seepage solve, and they take two or three more than
this does. And a spillway that needs no solve is sized in less time than SciPy takes to load.
"""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator
from itertools import islice
from typing import TypeVar

T = TypeVar("T")

_MOST_STRIDES = 9
_NEAR = 0.05
"""A trial with less spare capacity than this, either way, is near enough to the limit to interpolate from."""


def spare(excess: float) -> float:
    """Capacity over demand, less 1. For most checks this is nearly a straight line against a size."""
    return math.expm1(min(-excess, 50))


def crossing(excess: Callable[[float], float], low: float, high: float, tolerance: float) -> float:
    """The value between two others at which an excess changes sign. At a jump, it is on the side that holds.

    This is the secant method, with bisection wherever that leaves the bracket or stops gaining.
    """
    known = {x: spare(excess(x)) for x in (low, high)}
    holds_at_low, width = known[low] >= 0, high - low
    if 0 in known.values():
        return _end_of_holding(excess, *((low, high) if holds_at_low else (high, low)), tolerance)
    stalled = 0
    while True:
        nearest, second = sorted(known, key=lambda x: abs(known[x]))[:2]
        if known[nearest] == 0:
            return nearest
        x = _secant(known, nearest, second)
        is_inside = low < x < high
        error = abs(x - nearest) * abs(x - second) / max(abs(x), width / 20)
        if is_inside and error <= tolerance and abs(known[nearest]) < _NEAR and not stalled:
            return x
        if high - low <= tolerance:
            return low if holds_at_low else high
        if not is_inside or stalled >= 2:
            x = (low + high) / 2
        known[x] = spare(excess(x))
        stalled = stalled + 1 if abs(known[x]) > abs(known[nearest]) / 2 else 0
        if (known[x] >= 0) == holds_at_low:
            low = x
        else:
            high = x


def _end_of_holding(excess: Callable[[float], float], holds: float, fails: float, tolerance: float) -> float:
    """For a check that stands exactly at its limit. It may stay there over a range, as a base in full contact does."""
    x = holds + math.copysign(min(1e3 * tolerance, abs(fails - holds) / 100), fails - holds)
    if excess(x) > 0:
        return holds
    while abs(fails - holds) > tolerance:
        x = (holds + fails) / 2
        holds, fails = (x, fails) if excess(x) <= 0 else (holds, x)
    return holds


def _secant(known: dict[float, float], first: float, second: float) -> float:
    if known[first] == known[second]:
        return math.nan
    return first - known[first] * (second - first) / (known[second] - known[first])


def first_wanted(items: Iterator[T], is_wanted: Callable[[T], bool]) -> T | None:
    """By strides that double, and then by bisection. It takes one trial if the very first is wanted."""
    for power in range(_MOST_STRIDES):
        stride = list(islice(items, 2**power))
        if stride and is_wanted(stride[-1]):
            return stride[bisect_left(stride, True, hi=len(stride) - 1, key=is_wanted)]
    return None
