"""A section with its flow net, and with its contours of pore pressure."""

from collections.abc import Iterable
from functools import cache
from typing import TYPE_CHECKING

from ..case_sheet import CaseSheet
from ..figures import Area, Contour, Deferred, Drawing, Label, Level, Mark, Remark, Stroke
from ..formulas.quantity import Absent
from ..geometry import Line, Point
from ..heads.confined import ConfinedHeads
from ..heads.unconfined import UnconfinedHeads
from ..seepage.solver import Confined, Spatial, Unconfined
from ..units import FLOW, FLOW_PER_LENGTH, LENGTH, PRESSURE, in_us_units, round_step

if TYPE_CHECKING:
    from ..seepage.field import Field
    from ..seepage.mid_side import MidSide

_DROPS, _ISOBARS = 10, 16
_MID_SIDE = "Through the middle of the long sides, whereas the checks are made at a corner."


def confined_nets(section: Drawing, heads: ConfinedHeads) -> list[Deferred]:
    try:
        field, tailwater, drive = heads.field, heads.sheet.value("tailwater"), heads.drive
    except Absent:
        return []
    # Flow lines need one inlet and one outlet, and a flow that keeps to the section.
    flow_lines = isinstance(field, Confined) and not heads.held
    return _solved_net(heads.sheet, field, section, (tailwater, drive), heads.axis, flow_lines)


def unconfined_nets(section: Drawing, heads: UnconfinedHeads) -> list[Deferred]:
    try:
        return _solved_net(heads.sheet, heads.field, section)
    except Absent:
        return []


def _solved_net(
    sheet: CaseSheet,
    field: Confined | Spatial | Unconfined,
    section: Drawing,
    heads: tuple[float, float] = (0, 1),
    axis: float | None = None,
    flow_lines: bool = True,
) -> list[Deferred]:
    """The section twice more, without its dimensions. `heads` are the datum and the scale of the field's own."""
    left, right, bottom, top = section.window
    datum, scale = heads
    try:
        if not field.flow().value or scale <= 0 or (flow_lines and sheet.value("head") <= 0):
            return []
    except Absent:
        return []
    half = left, right if axis is None else axis, bottom, top
    title = "Flow net" if flow_lines else "Equipotentials"

    where = [_MID_SIDE] if isinstance(field, Spatial) else []

    @cache
    def drawn_field(coarse: bool) -> "Field | MidSide":
        if isinstance(field, Spatial):
            from ..seepage.mid_side import MidSide

            return MidSide(field.solution.fine)
        return field.solution.coarse if coarse else field.solution.fine

    def over_section(drawn: Iterable[Stroke | Contour]) -> tuple[Mark, ...]:
        drawn = list(drawn)
        if axis is not None:
            drawn += [line._replace(points=_mirrored(line.points, axis)) for line in drawn]
        kept = [m for m in section.marks if isinstance(m, Area) and m.style != "prism"]
        outlines = [
            m
            for m in section.marks
            if isinstance(m, Stroke) and m.style not in ("creep", "weakest", "hidden")
        ]
        named = [
            m
            for m in section.marks
            if (isinstance(m, Level) and m.water) or (isinstance(m, Label) and m.text in sheet.site.points)
        ]
        return (*kept, *drawn, *outlines, *named)

    def flow_net(rough: bool) -> Drawing:
        net = drawn_field(rough and isinstance(field, Confined)).flow_net(half, _DROPS, flow_lines, rough)
        lines: list[Stroke | Contour] = [Stroke(line, "flowline") for line in net.flow_lines]
        lines += [
            Contour(line, "equipotential", datum + scale * potential, LENGTH)
            for line, potential in zip(net.equipotentials, net.potentials, strict=True)
        ]
        remarks: list[Remark] = []
        caption = " ".join([*where, "Equipotentials are dashed, and marked with their total head."])
        if flow_lines and all(layer.permeability for layer in sheet.ground.layers):
            kind = FLOW if field.section.axisymmetric else FLOW_PER_LENGTH
            remarks.append(("Flow between flow lines", net.channel_flow * scale, kind))
        return Drawing(title, section.window, over_section(lines), caption, tuple(remarks), True, field)

    def pressures(rough: bool) -> Drawing:
        per_unit = in_us_units(1, PRESSURE) if sheet.site.us else 1
        step = round_step(sheet.water * (sheet.value("headwater") - bottom) * per_unit / _ISOBARS) / per_unit
        isobars = [
            Contour(line, "isobar", sheet.water * head, PRESSURE)
            for line, head in drawn_field(False).isobars(half, datum, scale, step / sheet.water, rough)
        ]
        caption = " ".join([*where, "Each line joins points of equal pore pressure."])
        return Drawing(
            "Pore pressure", section.window, over_section(isobars), caption, tall=True, field=field
        )

    return [Deferred(title, flow_net), Deferred("Pore pressure", pressures)]


def _mirrored(line: Iterable[Point], axis: float) -> Line:
    return tuple((2 * axis - x, z) for x, z in line)
