"""The loads on a rigid body, their resultant, and the pressure under it."""

import math
from collections.abc import Iterator

from ..figures import Amount, Area, Dimension, Drawing, Figure, Label, Mark, Stroke
from ..formulas.quantity import Absent
from ..geometry import Point, rectangle
from ..mechanics.bodies.forces import Force
from ..mechanics.bodies.stability import Stability
from ..units import FORCE, PRESSURE


def _sum(forces: list[Force]) -> tuple[float, float]:
    """Their size, and their arm."""
    total = sum(force.size.value for force in forces)
    return total, sum(force.moment for force in forces) / total if total else 0.0


def plain_slab(length: float) -> Area:
    """A base that has no shape of its own."""
    return Area(rectangle(0, 0, length, length / 25), "concrete", "width foundation")


def free_body(stability: Stability, superstructure: list[Area | Stroke]) -> list[Figure]:
    section = stability.sheet.section
    body = list(superstructure)
    if section.floor and section.floor.body:
        body.append(Area(section.floor.body.outline, "concrete"))
    if section.base and section.base.size:
        body.append(plain_slab(section.base.size[0]))
    base = section.floor_profile.lowest_level if section.floor else 0
    try:
        forces, length = stability.balanced, stability.sheet.value("base_length")
    except Absent:
        return []
    corners = [point for shape in body for point in shape[0]]
    left, right, top = min(x for x, _ in corners), max(x for x, _ in corners), max(z for _, z in corners)
    arrow = 0.17 * max(length, top - base)
    marks: list[Mark] = [*body]
    sideways = [force for force in forces if force.nature == "horizontal" and not force.couple]
    for symbol, group in (("W", [f for f in forces if f.holds]), ("U", [f for f in forces if f.lifts])):
        size, x = _sum(group)
        if size:
            line = ((x, top + arrow), (x, top + 0.1 * arrow)) if size > 0 else ((x, base - arrow), (x, base))
            marks += [
                Stroke(line, "arrow"),
                Amount(line[0], symbol, abs(size), FORCE, (0, 1) if size > 0 else (1, 0)),
            ]
    for symbol, side, face in (("H_1", 1, left), ("H_2", -1, right)):
        size, height = _sum([force for force in sideways if side * force.size.value > 0])
        if size:
            line = (face - side * arrow, base + height), (face, base + height)
            marks += [Stroke(line, "arrow"), Amount(line[0], symbol, abs(size), FORCE, (-side, 0))]
    marks += _reaction(
        stability, base, arrow, min(base - 1.2 * arrow, *(z for _, z in corners)) - 0.55 * arrow
    )
    xs, zs = zip(
        *(point for mark in marks if isinstance(mark, Area | Stroke) for point in mark[0]), strict=True
    )
    window = min(xs) - 0.2 * arrow, max(xs) + 0.2 * arrow, min(zs) - 0.3 * arrow, max(zs) + 0.1 * arrow
    caption = (
        "Each arrow is the sum of the loads that act its way, at their centre; its length is not to scale. "
        "The resultant is red, the middle third green, and the pressure on the soil is drawn below."
    )
    return [Drawing(f"Free body, {stability.sheet.case.name}", window, tuple(marks), caption)]


def _reaction(stability: Stability, base: float, arrow: float, level: float) -> Iterator[Mark]:
    """The pressure is drawn below `level`."""
    sheet, (dip, height) = stability.sheet, stability.plane
    length = sheet.value("base_length")

    def on_base(distance: float) -> Point:
        return distance * math.cos(math.radians(dip)), base + height - distance * math.sin(math.radians(dip))

    yield Stroke((on_base(length / 3), on_base(2 * length / 3)), "third")
    try:
        place, down, across = map(sheet.value, ("resultant_position", "vertical_load", "horizontal_load"))
        if not -length < place < 2 * length:
            return
        (x, z), scale = on_base(place), 1.3 * arrow / math.hypot(down, across)
        tail = x - across * scale, z + down * scale
        yield Stroke((tail, (x, z)), "resultant")
        yield Amount(tail, "R", math.hypot(down, across), FORCE, (1, 1))
        yield Dimension((0, level), (x, level), "z", 5) if not dip else Label((x, z), "Resultant")
        contact, *pressures = map(sheet.value, ("contact_length", "pressure_upstream", "pressure_downstream"))
    except Absent:
        return
    start = 0 if pressures[0] >= pressures[1] else length - contact
    ends = [
        (on_base(at)[0], level - 0.9 * arrow * pressure / max(pressures))
        for at, pressure in zip((start, start + contact), pressures, strict=True)
    ]
    yield Area(((ends[0][0], level), *ends, (ends[1][0], level)), "pressure")
    yield Stroke(((0, level), (on_base(length)[0], level)), "ground")
    for end, symbol, pressure, side in zip(ends, ("p_u", "p_d"), pressures, (-1, 1), strict=True):
        yield Amount(end, symbol, pressure, PRESSURE, (side, 0))
