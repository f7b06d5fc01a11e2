"""The upward gradient over the floor of a rectangular pit."""

from ..figures import Area, Dimension, Drawing, Label, Mark, Stroke, contour
from ..formulas.quantity import Absent
from ..geometry import rectangle
from ..heads.confined import ConfinedHeads
from ..seepage.solver import Spatial
from ..units import NUMBER

_SHADES, _SAMPLES = 6, 40


def gradient_plan(flow: ConfinedHeads) -> list[Drawing]:
    if not flow.is_spatial:
        return []
    import contourpy

    try:
        field = flow.field
        if not isinstance(field, Spatial) or flow.is_still or flow.axis is None:
            return []
        width, length = 2 * flow.axis, field.length
        xs = [length * (n / _SAMPLES) for n in range(_SAMPLES + 1)]
        ys = [width * (n / _SAMPLES) for n in range(_SAMPLES + 1)]
        shares = field.gradients([min(y, width - y) for y in ys], [min(x, length - x) for x in xs])
        plane = flow.sheet.value("exit_gradient_plane")
    except Absent:
        return []
    table = [[flow.drive * share for share in row] for row in shares]
    low = min(map(min, table))
    high = max(map(max, table))
    middle = _SAMPLES // 2
    step = (high - low) / _SHADES if high - low > 2e-3 * abs(high) else 0
    contours = contourpy.contour_generator(xs, ys, table, fill_type="OuterOffset")
    outline = rectangle(0, 0, length, width)
    marks: list[Mark] = [Area(outline, f"heat{_SHADES - 1}")]
    if step:
        for shade in reversed(range(_SHADES - 1)):
            outlines = contours.filled(low - 1, low + (shade + 1) * step)[0]
            marks += [Area(contour(points), f"heat{shade}") for points in outlines]
    places = {"Corner": (-1, 0), "Mid-side": (-1, middle), "End": (middle, 0), "Centre": (middle, middle)}
    marks += [
        Stroke((*outline, outline[0]), "wall"),
        *(Label((xs[j], ys[i]), f"{name} {table[i][j]:.3g}", dot=True) for name, (i, j) in places.items()),
        Dimension((0, 0), (length, 0), "L", -12),
        Dimension((length, 0), (length, width), "B", 12),
    ]
    margin = 0.1 * max(width, length / 2)
    window = -2 * margin, length + 2 * margin, -margin, width + margin
    remarks = ("Each shade adds", step, NUMBER), ("The plane section gives", plane, NUMBER)
    return [Drawing("Upward gradient over the floor", window, tuple(marks), "In plan.", remarks)]
