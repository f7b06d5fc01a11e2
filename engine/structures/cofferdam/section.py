"""The shape of a cofferdam, as its mechanisms are handed it."""

from ...mechanics import underflow
from ...mechanics.case_sheet import CaseSheet
from ...mechanics.exits import Exit
from ...mechanics.overburden import Course
from ...seepage.cross_section import Stretch, Wall
from ..walls import inlet_level
from .inputs import CofferdamInputs


def laid(pit: CofferdamInputs) -> list[Course]:
    laid = pit.plug or pit.filter
    name = "Plug" if pit.plug else "Filter"
    return [Course(name, pit.floor + laid.thickness, pit.floor, laid.unit_weight)] if laid else []


def flow_into(pit: CofferdamInputs, sheet: CaseSheet) -> underflow.Underflow:
    inlet, floor, width = inlet_level(sheet, pit.outside_bed), pit.floor, pit.width
    extent = sheet.site.extent
    mirrored = None if extent.upstream is None else width - extent.upstream
    halved = pit.shape == "circular" or (sheet.ground.is_level and extent.downstream == mirrored)
    surface = [
        Stretch(((0, inlet),), "upstream"),
        Stretch(((0, inlet), (0, floor)), "sealed"),
        Stretch(((0, floor), (width / 2 if halved else width, floor)), "downstream"),
    ]
    if not halved:
        surface += [
            Stretch(((width, floor), (width, inlet)), "sealed"),
            Stretch(((width, inlet),), "upstream"),
        ]
    stretches = tuple(s for s in surface if s.kind != "sealed" or inlet != floor)
    walls = tuple(Wall(x, max(inlet, floor), floor - pit.embedment) for x in ([0] if halved else [0, width]))
    return underflow.Underflow(
        sheet, stretches, walls, width / 2 if halved else None, pit.shape == "circular"
    )


def exits(pit: CofferdamInputs, flow: underflow.Underflow) -> list[Exit]:
    """One beside each wall that is solved. A plug, or a filter with no width, covers the whole floor."""
    course, width = next(iter(laid(pit)), None), (pit.filter and pit.filter.width) or pit.width / 2
    found = (Exit(wall.x, pit.floor, pit.embedment, pit.width / 2, course, width) for wall in flow.walls)
    return [exit.within(flow.sheet.ground) for exit in found]
