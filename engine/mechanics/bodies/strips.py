"""The area and centroid of a shape in section, in upright strips that can be checked by hand."""

from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from ...formulas.quantity import Quantity, Symbol, Term, Worksheet, calculate
from ...geometry import CLOSE, Line, along, spans
from ...units import AREA, LENGTH, VOLUME

_COLUMNS = (
    ("From x", LENGTH),
    ("To x", LENGTH),
    ("Height at its start", LENGTH),
    ("At its end", LENGTH),
    ("Area", AREA),
    ("x of its centroid", LENGTH),
    ("Area × x", VOLUME),
)
_MOMENT = Symbol("M_A", VOLUME, "Sum of area × x, over the strips of a shape")


class Strip(NamedTuple):
    """A trapezium. One that runs upstream is taken away."""

    start: float
    end: float
    first: float
    last: float

    @property
    def area(self) -> float:
        return (self.end - self.start) * (self.first + self.last) / 2

    @property
    def centre(self) -> float:
        share = (self.first + 2 * self.last) / (3 * (self.first + self.last))
        return self.start + share * (self.end - self.start)


@lru_cache(maxsize=8)
def strips_of(outline: Line) -> tuple[Strip, ...]:
    found = []
    for start, end in pairwise(sorted({x for x, _ in outline})):
        # At a corner the height may step, so it is measured inside and carried to the ends.
        near, far = (
            sum(high - low for low, high in spans(outline, start + share * (end - start)))
            for share in (0.25, 0.75)
        )
        found.append(Strip(start, end, *(round(h, 12) for h in (1.5 * near - far / 2, 1.5 * far - near / 2))))
    return tuple(strip for strip in found if strip.area > 0)


def water_over(line: Line, start: float, end: float, level: float) -> tuple[Strip, ...]:
    """The water that presses down on a line between two x, less any under an overhang."""
    found = []
    for a, b in pairwise(line):
        if abs(b[0] - a[0]) <= CLOSE:
            continue
        cuts = [(x - a[0]) / (b[0] - a[0]) for x in (start, end)]
        if a[1] != b[1]:
            cuts.append((level - a[1]) / (b[1] - a[1]))
        corners = [along(a, b, share) for share in sorted({0, 1, *(c for c in cuts if 0 < c < 1)})]
        for (x0, z0), (x1, z1) in pairwise(corners):
            if start <= (x0 + x1) / 2 <= end and (z0 + z1) / 2 < level:
                found.append(Strip(x0, x1, round(level - z0, 12), round(level - z1, 12)))
    return tuple(strip for strip in found if strip.area)


def area_and_arm(strips: tuple[Strip, ...], symbol: str, of: str) -> tuple[Quantity, Quantity]:
    rows = tuple((*strip, strip.area, strip.centre, strip.area * strip.centre) for strip in strips)
    total, moment = sum(row[4] for row in rows), sum(row[6] for row in rows)
    area = Quantity(
        total,
        worksheet=Worksheet(_COLUMNS, rows, ("Sum", None, None, None, total, None, moment)),
        term=Term(symbol, AREA, f"Area of {of}, in section"),
    )
    if not total:
        return area, Quantity(0.0)
    return area, calculate("moment / area", moment=_MOMENT(moment), area=area)
