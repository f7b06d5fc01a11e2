"""The boundaries in and under a dam at which water passes from a finer soil into a coarser one."""

import math
from itertools import pairwise
from typing import NamedTuple

from ...formulas.defaults import default
from ...geometry import CLOSE, Line, Point, along, between, edges
from ...heads.unconfined import UnconfinedHeads
from ...section.embankment import Embankment
from ...site.soils import DRAIN, NamedSoil, contrast

_ALONG_A_LINE = 24
_ALONG_A_DRAIN = 50
# The distances from a boundary, in m, between which the gradient toward it is taken.
_NEAR, _FAR = 1e-3, 0.011


class Boundary(NamedTuple):
    fine: NamedSoil
    coarse: NamedSoil


class Crossing(NamedTuple):
    """Three points on a way across a line: one further off, one near it, and one just beyond it."""

    far: Point
    near: Point
    beyond: Point


def _crossings(dam: Embankment, start: Point, end: Point) -> list[Crossing]:
    """Along a line and from both sides, wherever there is soil on both."""
    length = math.dist(start, end)
    if length <= CLOSE:
        return []
    dx = (start[1] - end[1]) / length
    dz = (end[0] - start[0]) / length
    found = []
    for step in range(_ALONG_A_LINE):
        x, z = along(start, end, (step + 0.5) / _ALONG_A_LINE)
        for side in (1, -1):
            crossing = Crossing(*((x + side * d * dx, z + side * d * dz) for d in (_FAR, _NEAR, -_NEAR)))
            if dam.has_soil_at(crossing.near) and dam.has_soil_at(crossing.beyond):
                found.append(crossing)
    return found


def of_drains(dam: Embankment) -> list[Boundary]:
    """Every soil that a drain or a rock toe touches, wet or not: any of them may come to feed it."""
    found = _of_the_drain(dam)
    for zone in dam.rock_toe.zones:
        if zone in dam.berms:
            continue
        for start, end in edges(zone.outline):
            for _, near, beyond in _crossings(dam, start, end):
                if dam.soil_at(beyond) is zone and contrast(dam.soil_at(near), zone) > 1:
                    found.append(Boundary(dam.soil_at(near), zone))
    return [boundary for boundary in dict.fromkeys(found) if not boundary.fine.is_rock]


def _of_the_drain(dam: Embankment) -> list[Boundary]:
    if dam.drain is None:
        return []
    drain = NamedSoil.model_construct(name=DRAIN, grading=dam.drain.grading)
    outline = dam.drain_outline
    faces = [(outline[1], 1e-6)]
    if dam.ground.layers:
        faces.append((outline[-1], -1e-6))
    found = []
    for end, rise in faces:
        for step in range(_ALONG_A_DRAIN):
            x, z = along(outline[0], end, (step + 0.5) / _ALONG_A_DRAIN)
            found.append(Boundary(dam.soil_at((x - 1e-6, z + rise)), drain))
    return found


def _is_finer(first: NamedSoil, second: NamedSoil) -> bool:
    """By their grains or by their k, whichever says so."""
    if first.is_rock or second.is_rock:
        return False
    if first.grading and second.grading and second.grading.d15:
        size = first.grading.d15 or first.grading.d85
        if size and second.grading.d15 > size:
            return True
    return contrast(first, second) >= default("marked_contrast")


def _lines(dam: Embankment) -> list[Line]:
    """Every boundary between two soils, to the dam's height beyond each toe."""
    left = dam.surface[0][0] - dam.height
    right = dam.surface[-1][0] + dam.height
    found: list[Line] = [(*zone.outline, zone.outline[0]) for zone in dam.ground.zones]
    if dam.ground.layers:
        found.append(((left, dam.base_level), (right, dam.base_level)))
    return found + [between(base, left, right) for base in dam.ground.bases[:-1] if base]


def crossed(heads: UnconfinedHeads) -> list[Boundary]:
    """Those toward which the head in the saturated finer soil falls."""
    dam, sheet = heads.dam, heads.sheet
    tried = []
    points: list[Point] = []
    for line in _lines(dam):
        for start, end in pairwise(line):
            for far, near, beyond in _crossings(dam, start, end):
                boundary = Boundary(dam.soil_at(near), dam.soil_at(beyond))
                if _is_finer(*boundary):
                    tried.append((boundary, far[1]))
                    points += [far, near]
    if not tried or sheet.value("head") <= 0:
        return []
    solved = heads.as_solved(tuple(points))
    least = default("least_crossing") * (_FAR - _NEAR)
    found = []
    for (boundary, level), far_head, near_head in zip(tried, solved[::2], solved[1::2], strict=True):
        is_saturated = sheet.value("tailwater") + far_head.excess > level + 1e-6
        if is_saturated and far_head.excess - near_head.excess >= least:
            found.append(boundary)
    return list(dict.fromkeys(found))
