"""The search for the weakest place, whatever the criterion. A greater weakness is worse."""

import math
from collections.abc import Callable, Iterable
from typing import TypeVar

T = TypeVar("T")


def weakest(places: Iterable[T], weakness: Callable[[T], float]) -> T:
    """Of those that are weakest to within round-off, the first, so that every machine names the same place."""
    rated = [(weakness(place), place) for place in places]
    greatest = max(rating for rating, _ in rated)
    return next(place for rating, place in rated if math.isclose(rating, greatest, rel_tol=1e-6))


def refined(
    places: list[T], weakness: Callable[[T], float], around: Callable[[T], list[T]], passes: int
) -> list[T]:
    """The weakest place may lie between two that were tried, so each pass adds more around the weakest so far."""
    found = list(places)
    for _ in range(passes):
        found += around(weakest(found, weakness))
    return found


def neighbours(positions: Iterable[float], position: float) -> tuple[float, float]:
    """The positions next below and next above one of them. At an end, that is the position itself."""
    ordered = sorted(set(positions))
    index = ordered.index(position)
    return ordered[max(index - 1, 0)], ordered[min(index + 1, len(ordered) - 1)]
