"""What the structures that have a wall or a cutoff share."""

import math
from collections.abc import Iterator, Sequence

from ..formulas.defaults import default
from ..formulas.quantity import Term, irrelevant
from ..formulas.sheet import Definitions
from ..geometry import CLOSE, Line
from ..mechanics import aquifers, boiling, cover, hand_net, heave, underflow
from ..mechanics.boiling import Boiling
from ..mechanics.case_sheet import WATER_TERMS, CaseSheet, water_levels
from ..mechanics.cover import Cover, caps
from ..mechanics.exits import Exit
from ..mechanics.heave import Heave
from ..mechanics.scenario import Scenario
from ..mechanics.underflow import Underflow
from ..site.cases import Case
from ..site.ground import Ground, Slice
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
PUMPED = (
    "Water that is held below the floor stands level there. The soil above it counts at its stated unit weight, "
    "and the exit gradient is that at the water's level."
)
_SHALLOWEST, _STRONGEST = 6, 3
WALL_WORDS = {"founded": ("soil", "rock"), "filter": ("none", "stated", "no_width")}


def define_exits(sheet: CaseSheet, flow: Underflow, exits: list[Exit]) -> Heave:
    """Put the flow under a structure on its sheet, with every way in which it can lift the exit."""
    prisms, covers = Heave(sheet, flow, exits), Cover(sheet, exits, flow.heads, flow.aquifers)
    boils = Boiling(flow, [exit.outlet for exit in exits]).quantities()
    if sheet.words.get("pumping") == "wells" and exits[0].drawdown >= default("veneer_depth") - CLOSE:
        boils = dict.fromkeys(
            boils, irrelevant("Wells hold the water below the floor, so none comes out of it.")
        )
    sheet.add(flow.quantities() | boils | prisms.quantities() | covers.quantities())
    sheet.points = flow.points
    sheet.warnings += flow.warnings()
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


def _fed_soils(site: Site, case: Case, xs: Sequence[float], bed: float) -> list[tuple[float, Slice]]:
    """Each soil under a tighter one outside the walls, from the top down, with the ratio of their k."""
    assert case.headwater is not None
    columns = [site.ground.column(x, min(bed, case.headwater)) for x in xs]
    found = {
        (c[n].layer.name, c[n].top): (contrast(c[n - 1].layer, c[n].layer), c[n])
        for c in columns
        for n in caps(c)
    }
    return sorted(found.values(), key=lambda item: -item[1].top)


def water_tables(site: Site, case: Case, xs: Sequence[float], bed: float, exit: Exit) -> Iterator[Scenario]:
    """Groundwater in pervious soil under a tight crust is fed from the side, and not only through the crust.

    The solver alone would let a higher water table, inside the crust, starve that soil and look the safer. And
    a crust that the walls were driven through, and that the exit is dug below, is not trusted to hold a river.
    """
    assert case.headwater is not None and case.tailwater is not None
    levels = aquifers.levels(site.ground, case, case.headwater)
    held = aquifers.held(site.ground, exit, levels)
    outside = [piece for x in xs for piece in site.ground.column(x, bed)] if levels else []
    yield from dict.fromkeys(
        Scenario(f"With '{soil.name}' fed at its own level outside", water_table=(level, min(top, level)))
        for soil, top, bottom in outside
        if soil.name not in held
        and (level := levels.get(soil.name, -math.inf)) > max(case.tailwater, bottom)
        and (level, min(top, level)) != (case.headwater, min(bed, case.headwater))
    )
    shield = max((piece.top for piece in outside if piece.layer.name in held), default=-math.inf)
    found = [
        (ratio, s)
        for ratio, s in _fed_soils(site, case, xs, bed)
        if s.layer.name not in levels and s.top > shield
    ]
    strongest = sorted(found[_SHALLOWEST:], key=lambda item: -item[0])[:_STRONGEST]
    for _, soil in (*found[:_SHALLOWEST], *strongest):
        level = case.headwater if soil.top >= exit.bed else min(bed, case.headwater)
        if level > case.tailwater:
            where = "the headwater's level" if level == case.headwater else "ground level"
            yield Scenario(
                f"With the water in '{soil.layer.name}' standing at {where} outside",
                "governs" if case.headwater <= bed else "also",
                water_table=(level, soil.top),
            )


def untried_tables(sheet: CaseSheet, xs: Sequence[float], bed: float) -> list[str]:
    count, most = len(_fed_soils(sheet.site, sheet.case, xs, bed)), _SHALLOWEST + _STRONGEST
    text = f"{count} soils lie under tighter ones. Water fed from the side was tried in only {most} of them."
    return [text] if count > most and sheet.value("tailwater") < bed else []


def broken_skin(ground: Ground, x: float, bed: float) -> Iterator[Scenario]:
    """A tight skin on the inlet is too thin to be trusted to keep the water out."""
    column = ground.column(x, bed)
    thin = [n for n in caps(column) if bed - column[n].top <= default("veneer_depth") + CLOSE]
    if thin and (under := column[thin[-1]].layer.permeability):
        names = [piece.layer.name for piece in column[: thin[-1]]]
        label = f"With the thin '{names[-1]}' broken"
        yield Scenario(
            label, "also", broken=tuple((name, (float(under[0]), float(under[1]))) for name in names)
        )


def loose_aquifers(site: Site, case: Case) -> Iterator[Scenario]:
    """A low level is not trusted to drain the ground, unless a tight soil lies between it and the headwater."""
    levels = aquifers.levels(site.ground, case, math.inf) if case.aquifers else {}
    highest = math.inf if case.headwater is None else case.headwater
    if low := [
        name
        for name, level in levels.items()
        if level < highest and not aquifers.is_covered(site.ground, name)
    ]:
        yield Scenario(
            f"With '{low[0]}', which no tight soil covers, not holding its level", loose=frozenset(low)
        )
