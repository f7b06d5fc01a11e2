"""The loads on a rigid body, their resultant, and the pressure under it."""

import math
from collections.abc import Iterator, Sequence

from ..figures import Amount, Area, Dimension, Drawing, Figure, Label, Mark, Stroke, Window
from ..formulas.quantity import Absent
from ..geometry import Point, rectangle
from ..mechanics.bodies.forces import Force
from ..mechanics.bodies.stability import Stability
from ..units import FORCE, PRESSURE

_CAPTION = (
    "Each arrow is the sum of the loads in one direction, drawn where it acts and not to scale. "
    "The resultant is red and the middle third is green. The contact pressure is drawn below the base."
)


def _sum(forces: list[Force]) -> tuple[float, float]:
    """The total of some parallel forces, and its lever arm."""
    total = sum(force.size.value for force in forces)
    if not total:
        return total, 0.0
    return total, sum(force.moment for force in forces) / total


def plain_slab(length: float) -> Area:
    """A base that has no shape of its own."""
    return Area(rectangle(0, 0, length, length / 25), "concrete", "width foundation")


def free_body(stability: Stability, superstructure: list[Area | Stroke]) -> list[Figure]:
    """The free-body diagram of one load case, or nothing if its loads are not known."""
    section = stability.sheet.section
    body = list(superstructure)
    if section.floor and section.floor.body:
        body.append(Area(section.floor.body.outline, "concrete"))
    if section.base and section.base.size:
        body.append(plain_slab(section.base.size[0]))
    base = section.floor_profile.lowest_level if section.floor else 0
    try:
        forces = stability.balanced
        length = stability.sheet.value("base_length")
    except Absent:
        return []

    left, right, bottom, top = _extent(body)
    arrow = 0.17 * max(length, top - base)
    pressure_level = min(base - 1.2 * arrow, bottom) - 0.55 * arrow
    marks: list[Mark] = [*body]
    marks += _vertical_loads(forces, base, top, arrow)
    marks += _horizontal_loads(forces, base, left, right, arrow)
    marks += _reaction(stability, base, arrow, pressure_level)

    left, right, bottom, top = _extent(marks)
    window = left - 0.2 * arrow, right + 0.2 * arrow, bottom - 0.3 * arrow, top + 0.1 * arrow
    return [Drawing(f"Free body, {stability.sheet.case.name}", window, tuple(marks), _CAPTION)]


def _extent(marks: Sequence[Mark]) -> Window:
    """The smallest window that holds all the areas and lines."""
    points: list[Point] = []
    for mark in marks:
        if isinstance(mark, Area):
            points += mark.outline
        elif isinstance(mark, Stroke):
            points += mark.points
    xs = [x for x, _ in points]
    zs = [z for _, z in points]
    return min(xs), max(xs), min(zs), max(zs)


def _vertical_loads(forces: Sequence[Force], base: float, top: float, arrow: float) -> list[Mark]:
    """An arrow for the weight, W, and one for the uplift, U. `arrow` is the length of an arrow."""
    weights = [force for force in forces if force.holds]
    uplifts = [force for force in forces if force.lifts]
    marks: list[Mark] = []
    for symbol, group in (("W", weights), ("U", uplifts)):
        size, x = _sum(group)
        if not size:
            continue
        if size > 0:
            tail, head = (x, top + arrow), (x, top + 0.1 * arrow)
            label_direction = (0, 1)
        else:
            tail, head = (x, base - arrow), (x, base)
            label_direction = (1, 0)
        marks.append(Stroke((tail, head), "arrow"))
        marks.append(Amount(tail, symbol, abs(size), FORCE, label_direction))
    return marks


def _horizontal_loads(
    forces: Sequence[Force], base: float, left: float, right: float, arrow: float
) -> list[Mark]:
    """An arrow for the loads that push downstream, H_1, and one for those that push upstream, H_2."""
    horizontal = [force for force in forces if force.nature == "horizontal" and not force.couple]
    marks: list[Mark] = []
    for symbol, direction, face in (("H_1", 1, left), ("H_2", -1, right)):
        size, height = _sum([force for force in horizontal if direction * force.size.value > 0])
        if not size:
            continue
        tail = face - direction * arrow, base + height
        head = face, base + height
        marks.append(Stroke((tail, head), "arrow"))
        marks.append(Amount(tail, symbol, abs(size), FORCE, (-direction, 0)))
    return marks


def _reaction(stability: Stability, base: float, arrow: float, level: float) -> Iterator[Mark]:
    """The middle third, the resultant, and the pressure on the soil, which is drawn below `level`."""
    sheet = stability.sheet
    dip, height = stability.plane
    length = sheet.value("base_length")

    def on_base(distance: float) -> Point:
        return distance * math.cos(math.radians(dip)), base + height - distance * math.sin(math.radians(dip))

    yield Stroke((on_base(length / 3), on_base(2 * length / 3)), "third")
    try:
        place = sheet.value("resultant_position")
        down = sheet.value("vertical_load")
        across = sheet.value("horizontal_load")
        if not -length < place < 2 * length:
            return
        x, z = on_base(place)
        scale = 1.3 * arrow / math.hypot(down, across)
        tail = x - across * scale, z + down * scale
        yield Stroke((tail, (x, z)), "resultant")
        yield Amount(tail, "R", math.hypot(down, across), FORCE, (1, 1))
        if dip:
            yield Label((x, z), "Resultant")
        else:
            yield Dimension((0, level), (x, level), "z", 5)
        contact = sheet.value("contact_length")
        pressures = sheet.value("pressure_upstream"), sheet.value("pressure_downstream")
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
