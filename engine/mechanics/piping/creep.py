"""The length of the line of creep, after Bligh and after Lane. Lengths are in m."""

import math
from itertools import pairwise

from ...case_sheet import CaseSheet
from ...formulas.quantity import Cell, Quantity, Term, Worksheet
from ...formulas.sheet import Definitions
from ...geometry import Line, Point
from ...section.floor import is_steep
from ...units import LENGTH, NUMBER
from .creep_path import lane_weight, short_paths

TERMS = {
    "contact_creep": Term("L_0", LENGTH, "Weighted creep along the contact"),
    "weighted_creep": Term("L_w", LENGTH, "Weighted creep length"),
    "creep_length": Term("L_c", LENGTH, "Creep length, all contacts in full"),
    "creep_shortfall": Term("ΔL", LENGTH, "Creep lost to short paths through the soil"),
}
ASSUMPTION = (
    "In the weighted creep, contacts at 45° or steeper count in full, and flatter ones count one third. No "
    "stretch counts for more than twice the shortest path through the soil between its ends. The worst soil "
    "that the line of creep touches governs."
)

_CONTACT_COLUMNS = (
    ("Contact", None),
    ("To x", LENGTH),
    ("To level", LENGTH),
    ("Length", LENGTH),
    ("Weight", NUMBER),
    ("Weighted", LENGTH),
)
_PATH_HEADINGS = ("From x", "From level", "To x", "To level", "Creep cut out", "Path", "Cut out − 2 × path")


def length_of(contact: Line) -> float:
    """Bligh's creep length, which counts every contact in full."""
    return sum(math.dist(start, end) for start, end in pairwise(contact))


def weighted_creep(contact: Line) -> Quantity:
    """Steep contacts, plus a third of the flat ones.

    Lane, as quoted in Sahoo's NPTEL lecture 35. It is an empirical screen for a solid roof on soil.
    """
    rows: list[tuple[Cell, ...]] = []
    total = 0.0
    for start, end in pairwise(contact):
        length = math.dist(start, end)
        weight = lane_weight(start, end)
        rows.append((_direction(start, end), *end, length, weight, length * weight))
        total += length * weight
    sums = ("Sum", None, None, length_of(contact), None, total)
    return Quantity(total, worksheet=Worksheet(_CONTACT_COLUMNS, tuple(rows), sums))


def _direction(start: Point, end: Point) -> str:
    if not is_steep(start, end):
        return "Flat"
    return "Steep, down" if end[1] < start[1] else "Steep, up"


def shortfall(contact: Line) -> Quantity:
    """The weighted creep that is lost where the water can take a short way through the soil, by Lane's rule."""
    paths = short_paths(contact)
    if not paths:
        return Quantity(0.0, note="No path through the soil is short enough to govern.")
    rows = tuple((*p.start, *p.end, p.bypassed, math.dist(p.start, p.end), p.saving) for p in paths)
    total = sum(path.saving for path in paths)
    columns = tuple((heading, LENGTH) for heading in _PATH_HEADINGS)
    return Quantity(total, worksheet=Worksheet(columns, rows, ("Sum", None, None, None, None, None, total)))


def quantities(sheet: CaseSheet, contact: Line) -> Definitions:
    def creep_length() -> Quantity:
        return Quantity(
            length_of(contact), note="The sum of the lengths.", inputs=sheet.need("contact_creep")
        )

    return {
        "contact_creep": lambda: weighted_creep(contact),
        "creep_shortfall": lambda: shortfall(contact),
        "weighted_creep": "contact_creep - creep_shortfall",
        "creep_length": creep_length,
    }
