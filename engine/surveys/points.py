"""The points of a survey as its file has them, before they are put in order and thinned."""

from typing import NamedTuple

from ..geometry import Point


class Unreadable(Exception):
    """What is wrong with a survey file, and what to do, in full sentences."""


class Placed(NamedTuple):
    point: Point
    """In m."""
    where: str
    """Its row or its entity, in words for a message."""


class Points(NamedTuple):
    placed: list[Placed]
    has_units: bool
    reading: str
    """Which columns and units were used, as a sentence."""
    warnings: tuple[str, ...] = ()
