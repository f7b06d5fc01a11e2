"""The boundaries in and under a dam at which water passes from a finer soil into a coarser one."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from ..formulas.defaults import default
from ..geometry import CLOSE, Line, Point, along, between, edges
from ..site.ground import Ground
from ..site.soils import NamedSoil, contrast
from .case_sheet import CaseSheet
from .embankment import Embankment
from .exits import Heads

DRAIN = "the drain"
_SAMPLES, _NEAR, _FAR = 24, 1e-3, 0.011


class Boundary(NamedTuple):
    fine: NamedSoil
    coarse: NamedSoil


def _across(start: Point, end: Point) -> Iterator[tuple[Point, Point, Point]]:
    """Along a line, and from each side of it: a point further off, a near one, and one just beyond the line."""
    if (length := math.dist(start, end)) > CLOSE:
        dx, dz = (start[1] - end[1]) / length, (end[0] - start[0]) / length
        for x, z in (along(start, end, (step + 0.5) / _SAMPLES) for step in range(_SAMPLES)):
            for side in (1, -1):
                far, near, beyond = ((x + side * d * dx, z + side * d * dz) for d in (_FAR, _NEAR, -_NEAR))
                yield far, near, beyond


def of_drains(dam: Embankment, ground: Ground) -> list[Boundary]:
    """Every soil that a drain or a rock toe touches, wet or not: any of them may come to feed it."""
    found: list[Boundary] = []
    if dam.drain:
        drain, (inner, *top, toe) = (
            NamedSoil.model_construct(name=DRAIN, grading=dam.drain.grading),
            dam.drain_outline,
        )
        faces = [(inner, (*top, toe)[0], 1), *([(inner, toe, -1)] if ground.layers else [])]
        places = [(along(a, b, (step + 0.5) / 50), side) for a, b, side in faces for step in range(50)]
        found += [
            Boundary(dam.soil_at(ground, (x - 1e-6, z + side * 1e-6)), drain) for (x, z), side in places
        ]
    for zone in (zone for zone in dam.toe_drainage(ground)[1] if zone not in dam.berms):
        for _, near, beyond in (trio for edge in edges(zone.outline) for trio in _across(*edge)):
            if dam.holds(ground, near) and dam.holds(ground, beyond) and dam.soil_at(ground, beyond) is zone:
                found += (
                    [Boundary(soil, zone)] if contrast(soil := dam.soil_at(ground, near), zone) > 1 else []
                )
    return [boundary for boundary in dict.fromkeys(found) if not boundary.fine.is_rock]


def _is_finer(first: NamedSoil, second: NamedSoil) -> bool:
    """By their grains or by their k, whichever says so."""
    sizes = [getattr(first.grading, key, None) for key in ("d15", "d85")]
    own, other = next(filter(None, sizes), None), getattr(second.grading, "d15", None)
    coarser = bool(own and other and other > own) or contrast(first, second) >= 2
    return coarser and not (first.is_rock or second.is_rock)


def crossed(dam: Embankment, sheet: CaseSheet, heads: Heads) -> list[Boundary]:
    """Those toward which the head in the saturated finer soil falls."""
    ground, (left, right) = sheet.ground, (dam.surface[0][0] - dam.height, dam.surface[-1][0] + dam.height)
    lines: list[Line] = [(*zone.outline, zone.outline[0]) for zone in ground.zones]
    lines += [((left, dam.base_level), (right, dam.base_level))] if ground.layers else []
    lines += [between(base, left, right) for base in ground.bases[:-1] if base]
    trios = (trio for line in lines for piece in pairwise(line) for trio in _across(*piece))
    soils = [
        (far, near, Boundary(dam.soil_at(ground, near), dam.soil_at(ground, beyond)))
        for far, near, beyond in trios
        if dam.holds(ground, near) and dam.holds(ground, beyond)
    ]
    tried = [(far, near, boundary) for far, near, boundary in soils if _is_finer(*boundary)]
    if not tried or sheet.value("head") <= 0:
        return []
    found = [head.value for head in heads(tuple(point for far, near, _ in tried for point in (far, near)), 1)]
    least, tailwater = default("least_crossing") * (_FAR - _NEAR), sheet.value("tailwater")
    wet = (
        boundary
        for (far, _, boundary), back, front in zip(tried, found[::2], found[1::2], strict=True)
        if back - front >= least and tailwater + back > far[1] + 1e-6
    )
    return list(dict.fromkeys(wet))
