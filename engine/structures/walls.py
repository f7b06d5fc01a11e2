"""What the structures that have a wall or a cutoff share."""

import math
from collections.abc import Iterator, Sequence

from ..formulas.defaults import default
from ..formulas.quantity import Term
from ..formulas.sheet import Definitions
from ..geometry import CLOSE, Line
from ..mechanics import boiling, cover, hand_net, heave, underflow
from ..mechanics.boiling import Boiling
from ..mechanics.case_sheet import WATER_TERMS, CaseSheet, water_levels
from ..mechanics.cover import Cover, caps
from ..mechanics.exits import Exit
from ..mechanics.heave import Heave
from ..mechanics.scenario import Scenario
from ..mechanics.underflow import Underflow
from ..site.cases import Case
from ..site.ground import Ground
from ..site.site import Site
from ..site.soils import contrast
from ..units import LENGTH
from .structure import Reach

EXIT_TERMS = {**boiling.TERMS, **heave.TERMS, **cover.TERMS}
WALL_TERMS = {
    **WATER_TERMS,
    "cutoff_depth": Term("D", LENGTH, "Depth of the cutoff"),
    **underflow.TERMS,
    **EXIT_TERMS,
    **hand_net.TERMS,
}
WALL_WORDS = {"founded": ("soil", "rock"), "filter": ("none", "stated", "no_width")}


def define_exits(sheet: CaseSheet, flow: Underflow, exits: list[Exit]) -> Heave:
    """Put the flow under a structure on its sheet, with every way in which it can lift the exit."""
    prisms, covers = Heave(sheet, flow, exits), Cover(sheet, exits, flow.heads)
    sheet.add(
        flow.quantities() | Boiling(flow, exits).quantities() | prisms.quantities() | covers.quantities()
    )
    sheet.points = flow.points
    sheet.warnings += [*flow.warnings(), *covers.warnings()]
    if exits[0].laid:
        sheet.words["soils"] = "several"
    if (laid := exits[0].laid) and laid.name == "Filter":
        sheet.words["filter"] = "no_width" if exits[0].laid_width is None else "stated"
    return prisms


def founded(ground: Ground, line: Line) -> str:
    return "rock" if all(z <= ground.rock_level(x) + CLOSE for x, z in line) else "soil"


def wall_reach(site: Site, xs: Sequence[float], top: float) -> Reach:
    """A wall may go into rock, or nearly to the end of the log, or else well past the last change of soil."""
    ground = site.ground
    changes = [(ratio, top - level) for x in xs for level, ratio in ground.contrasts(x, top)]
    breaks = tuple(sorted({depth for _, depth in sorted(changes, reverse=True)[:12]}))
    heads = [(case.headwater or 0) - (case.tailwater or 0) for case in site.cases]
    bases = [top - ground.base(x) for x in xs]
    deep = max([50, *(10 * head for head in heads), *(2 * depth for depth in breaks if depth < min(bases))])
    if math.isfinite(max(bases)):
        deep = min(deep, max(bases) + 2 if ground.bedrock else min(bases) - default("key_depth"))
    return Reach(0.05, max(deep, 0.1), breaks, material=len(xs))


def inlet_level(sheet: CaseSheet, bed: float) -> float:
    """Where the headwater is a water table below the bed, the ground above it carries no flow."""
    return sheet.scenario.water_table[1] if sheet.scenario.water_table else min(bed, sheet.value("headwater"))


def outside_water(sheet: CaseSheet) -> Definitions:
    table = sheet.scenario.water_table
    return water_levels(sheet.case.model_copy(update={"headwater": table[0]}) if table else sheet.case)


def water_tables(site: Site, case: Case, xs: Sequence[float], bed: float) -> Iterator[Scenario]:
    """Groundwater in pervious soil under a tight crust is fed from the side, and not only through the crust.

    The solver alone would let a higher water table, inside the crust, starve that soil and look the safer.
    """
    assert case.headwater is not None and case.tailwater is not None
    level = min(bed, case.headwater)
    if level <= case.tailwater:
        return
    columns = [site.ground.column(x, level) for x in xs]
    found = [
        (contrast(c[n - 1].layer, c[n].layer), c[n].top, c[n].layer.name) for c in columns for n in caps(c)
    ]
    found.sort(reverse=True)
    where = "the water table" if case.headwater <= bed else "ground level"
    for _, top, name in list(dict.fromkeys(found))[:3]:
        yield Scenario(
            f"With the water in '{name}' standing at {where} outside",
            "governs" if case.headwater <= bed else "also",
            water_table=(level, top),
        )
