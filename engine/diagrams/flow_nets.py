"""A section with its flow net."""

from collections.abc import Iterable

from ..figures import Area, Drawing, LayerName, Remark, Stroke
from ..formulas.quantity import Absent
from ..geometry import Line, Point
from ..mechanics.case_sheet import CaseSheet
from ..mechanics.underflow import Underflow
from ..seepage.solver import Confined, Unconfined
from ..units import FLOW, FLOW_PER_LENGTH, LENGTH

_DROPS = 12


def with_flow_net(section: Drawing, flow: Underflow) -> list[Drawing]:
    try:
        field, head = flow.field, flow.sheet.value("head")
    except Absent:
        return [section]
    if flow.held or not isinstance(field, Confined):  # Flow lines need one inlet and one outlet, in a plane.
        return [section]
    return [section, *solved_net(flow.sheet, field, section, head, flow.axis)]


def solved_net(
    sheet: CaseSheet, field: Confined | Unconfined, section: Drawing, scale: float, axis: float | None = None
) -> list[Drawing]:
    """The section again, with the flow net in place of its dimensions. `scale` turns its flows into m3/s."""
    left, right, bottom, top = section.window
    try:
        flow = field.flow().value
    except Absent:
        return []
    if not flow or sheet.value("head") <= 0:
        return []
    net = field.solution.fine.flow_net((left, right if axis is None else axis, bottom, top), _DROPS)
    lines = [Stroke(line, "equipotential") for line in net.equipotentials]
    lines += [Stroke(line, "flowline") for line in net.flow_lines]
    if axis is not None:
        lines += [Stroke(_mirrored(line.points, axis), line.style) for line in lines]
    kept = [
        mark for mark in section.marks if isinstance(mark, Area | LayerName) or getattr(mark, "water", False)
    ]
    outlines = [mark for mark in section.marks if isinstance(mark, Stroke) and mark.style != "creep"]
    remarks: list[Remark] = [("Head lost between equipotentials", sheet.value("head") / _DROPS, LENGTH)]
    if all(layer.permeability for layer in sheet.ground.layers):
        kind = FLOW if field.section.axisymmetric else FLOW_PER_LENGTH
        remarks.append(("Flow between flow lines", net.channel_flow * scale, kind))
    caption = "Equipotentials (dashed) at equal drops of head, and flow lines at equal flow."
    return [Drawing("Flow net", section.window, (*kept, *lines, *outlines), caption, tuple(remarks))]


def _mirrored(line: Iterable[Point], axis: float) -> Line:
    return tuple((2 * axis - x, z) for x, z in line)
