"""The dimensioned section and plan of a drop spillway."""

from collections.abc import Callable

from ...case_sheet import CaseSheet
from ...figures import Area, Dimension, Drawing, Label, Mark, Stroke
from ...formulas.quantity import Absent
from ...geometry import rectangle
from . import drawing, loads
from .inputs import DropSpillwayInputs


def drawings(spillway: DropSpillwayInputs, sheet: CaseSheet) -> list[Drawing]:
    if isinstance(sheet.find("concrete_volume"), Absent):
        return []

    def size(name: str) -> float:
        found = sheet.find(loads.NAMES.get(name, name))
        return 0 if isinstance(found, Absent) else found.value

    return [_section(spillway, sheet, size), _plan(size)]


def _section(spillway: DropSpillwayInputs, sheet: CaseSheet, size: Callable[[str], float]) -> Drawing:
    end, heel, under, crest, top = size("B"), size("heel"), -size("tx"), size("crest"), size("walls")
    face, cutoff, toe = heel + size("th"), under - size("t1"), under - size("t2")
    lowest, low_sill = min(cutoff, toe), size("concrete.longitudinal_sill_height")
    middle = (face + end) / 2
    marks: list[Mark] = [
        *drawing.concrete(spillway, sheet),
        Area(rectangle(heel, crest, face, top), "slab"),
        Dimension((0, lowest), (end, lowest), "B", -30),
        Dimension((0, top), (heel, top), "l_h", 10),
        Dimension((heel, top), (face, top), "t_h", 25),
        Dimension((face, top), (end, top), "l_b", 10),
        Dimension((0, cutoff), (size("tc"), cutoff), "t_c", -8),
        Dimension((end - size("tt"), toe), (end, toe), "t_t", -8),
        Dimension((0, cutoff), (0, under), "t_1", -14),
        Dimension((0, under), (0, 0), "t_x", -14),
        Dimension((0, 0), (0, crest), "h_c", -14),
        Dimension((0, crest), (0, top), "h", -14),
        Dimension((end, toe), (end, under), "t_2", 12),
        Dimension((end, 0), (end, size("S")), "S", 12),
        Dimension((end, 0), (end, size("J")), "J", 72),
        Dimension((face, size("S")), (face, crest), "F", 12),
    ]
    if low_sill:
        marks.insert(1, Area(rectangle(face, 0, end - size("te"), low_sill), "slab"))
        marks.append(Dimension((middle, 0), (middle, low_sill), "s_l", 0))
    margin = 0.45 * max(end, top - lowest)
    window = -margin, end + margin, lowest - 0.04 * (top - lowest), top + 0.1 * (top - lowest)
    return Drawing(
        "Section on the centre line", window, tuple(marks), "The far sidewall is shown behind.", tall=True
    )


def _plan(size: Callable[[str], float]) -> Drawing:
    end, heel, half, side = size("B"), size("heel"), size("L") / 2, size("b") / 2
    face, outer, extension = heel + size("th"), half + size("ts"), size("concrete.headwall_extension")
    reach, sill = max(side, half + extension), end - size("te")
    marks: list[Mark] = [
        Area(rectangle(0, -side, end, side), "slab"),
        Area(rectangle(heel, -half, face, half), "sidewall"),
    ]
    for sign in (1, -1):
        marks.append(Area(rectangle(heel, sign * half, face, sign * reach), "concrete"))
        marks.append(Area(rectangle(face, sign * half, end, sign * outer), "concrete"))
        if size("concrete.longitudinal_sill_height"):
            middle = sign * half / 2
            marks.append(
                Area(rectangle(face, middle - size("te") / 2, sill, middle + size("te") / 2), "sidewall")
            )
    marks += [
        Area(rectangle(sill, -half, end, half), "concrete"),
        *(Stroke(((x, -side), (x, side)), "hidden") for x in (size("tc"), end - size("tt"))),
        Stroke(((-0.45 * end, 0), (-0.1 * end, 0)), "arrow"),
        Label((-0.3 * end, 0), "Flow"),
        Dimension((0, -reach), (end, -reach), "B", -12),
        Dimension((end, -half), (end, half), "L", 12),
        Dimension((end, half), (end, outer), "t_s", 12),
        Dimension((end, -side), (end, -outer), "f", 12),
        Dimension((end, -side), (end, side), "b", 80),
        Dimension((sill, side), (end, side), "t_e", 14),
        Dimension((0, half), (0, half + extension), "E", -14),
    ]
    margin = max(0.7 * end, 1.2 * reach)
    window = -margin, end + margin, -1.04 * reach, 1.12 * reach
    return Drawing(
        "Plan",
        window,
        tuple(marks),
        "The cutoff and the toe wall are dashed. Wing walls are not shown.",
        tall=True,
    )
