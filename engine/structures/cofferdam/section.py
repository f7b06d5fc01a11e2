"""The shape of a cofferdam, as its mechanisms are handed it."""

from ...geometry import without_repeats
from ...mechanics import underflow
from ...mechanics.case_sheet import CaseSheet
from ...mechanics.exits import Exit
from ...mechanics.overburden import Course
from ...seepage.cross_section import Stretch, Wall
from ...site.cases import Case
from ...site.site import Site
from ..walls import inlet_level
from .inputs import CofferdamInputs


def laid(pit: CofferdamInputs) -> list[Course]:
    laid = pit.plug or pit.filter
    name = "Plug" if pit.plug else "Filter"
    return [Course(name, pit.floor + laid.thickness, pit.floor, laid.unit_weight)] if laid else []


def _is_halved(pit: CofferdamInputs, site: Site) -> bool:
    mirrored = None if site.extent.upstream is None else pit.width - site.extent.upstream
    return pit.shape != "long" or (site.ground.is_level and site.extent.downstream == mirrored)


def flow_into(pit: CofferdamInputs, sheet: CaseSheet) -> underflow.Underflow:
    """A blanket counts only where the water stands on the bed."""
    inlet, width, halved = inlet_level(sheet, pit.outside_bed), pit.width, _is_halved(pit, sheet.site)
    floor = min(pit.floor, sheet.value("tailwater"))
    reach = pit.blanket.length if pit.blanket and inlet == pit.outside_bed else 0
    surface = [
        Stretch(((0 - reach, inlet),), "upstream"),
        Stretch(without_repeats([(0 - reach, inlet), (0, inlet), (0, floor)]), "sealed"),
        Stretch(((0, floor), (width / 2 if halved else width, floor)), "downstream"),
    ]
    if not halved:
        surface += [
            Stretch(without_repeats([(width, floor), (width, inlet), (width + reach, inlet)]), "sealed"),
            Stretch(((width + reach, inlet),), "upstream"),
        ]
    stretches = tuple(s for s in surface if s.kind != "sealed" or len(s.points) > 1)
    walls = tuple(
        Wall(x, max(inlet, floor), pit.floor - pit.embedment) for x in ([0] if halved else [0, width])
    )
    axis = width / 2 if halved else None
    return underflow.Underflow(sheet, stretches, walls, axis, pit.shape == "circular", pit.length)


def exits(pit: CofferdamInputs, site: Site, case: Case) -> list[Exit]:
    """One beside each wall that is solved. A plug, or a filter with no width, covers the whole floor."""
    course, width = next(iter(laid(pit)), None), (pit.filter and pit.filter.width) or pit.width / 2
    xs = [0] if _is_halved(pit, site) else [0, pit.width]
    found = (Exit(x, pit.floor, pit.embedment, pit.width / 2, course, width, enclosed=True) for x in xs)
    return [exit.within(site.ground).pumped(case.tailwater or 0) for exit in found]
