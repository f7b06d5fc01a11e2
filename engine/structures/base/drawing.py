"""The drawings of a rectangular base."""

from ...analysis.analysis import Analysis
from ...diagrams.free_body import plain_slab
from ...figures import Dimension, Drawing, Figure, Label, Mark, Stroke
from ...formulas.quantity import Absent
from .inputs import BaseInputs


def loads(base: BaseInputs, analysis: Analysis) -> list[Figure]:
    assert analysis.stability is not None
    try:
        forces = analysis.stability.forces
    except Absent:
        return []
    top, arrow = base.length / 25, base.length / 6
    marks: list[Mark] = [plain_slab(base.length)]
    corners = [(-arrow, -1.6 * arrow), (base.length + arrow, arrow)]
    for force in forces:
        if force.couple:
            continue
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
