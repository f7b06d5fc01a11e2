"""The drawings of a rectangular base."""

from ...figures import Area, Dimension, Drawing, Label, Mark, Stroke
from ...formulas.quantity import Absent
from ...geometry import rectangle
from ...mechanics.stability import Stability
from .inputs import BaseInputs


def slab(base: BaseInputs) -> Area:
    return Area(rectangle(0, 0, base.length, base.length / 25), "concrete", "width foundation")


def loads(base: BaseInputs, stability: Stability) -> list[Drawing]:
    try:
        forces = stability.forces
    except Absent:
        return []
    top, arrow = base.length / 25, base.length / 6
    marks: list[Mark] = [slab(base)]
    corners = [(-arrow, -1.6 * arrow), (base.length + arrow, arrow)]
    for force in (force for force in forces if not force.couple):
        arm, forward = force.arm.value, force.size.value > 0
        if force.nature == "horizontal":
            line = ((-arrow, arm), (0, arm)) if forward else ((base.length + arrow, arm), (base.length, arm))
        else:
            line = ((arm, top + arrow), (arm, top)) if forward else ((arm, -arrow), (arm, 0))
        marks += [Stroke(line, "arrow"), Label(line[0], force.name)]
        corners.append(line[0])
    marks.append(Dimension((0, -arrow), (base.length, -arrow), "d", -22))
    xs, zs = zip(*corners, strict=True)
    window = min(xs) - arrow, max(xs) + arrow, min(zs), max(zs) + arrow / 2
    return [Drawing("Loads on the base", window, tuple(marks), "Arrows show position, not size.")]
