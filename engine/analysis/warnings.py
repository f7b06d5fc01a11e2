"""What a reader must be told about a section, besides its checks."""

from ..formulas.defaults import default
from ..geometry import CLOSE
from ..mechanics.ground import piled_seal
from ..mechanics.ground.boiling import exit_length
from ..section import aquifers
from ..section.contact import outlets_of_a_floor
from ..section.embankment import Embankment
from ..section.floor import Floor
from ..section.section import Section
from ..section.states import covered_outside
from ..site.soils import contrast
from .analysis import Analysis


def warnings(analysis: Analysis) -> list[str]:
    """Some take working out, so they are asked for only once the design is settled."""
    section = analysis.section
    found = []
    if analysis.heave:
        found += _on_walls_in_rock(section)
    if analysis.heave and section.has_retaining_wall:
        found += _on_soils_not_fed(section)
    if section.floor:
        found += _on_a_floor(section.floor)
        found += _on_drains(section)
    if section.embankment:
        found += _on_an_embankment(section, section.embankment)
    if analysis.filters:
        found += analysis.filters.warnings()
    if section.is_open_cut:
        found += _on_an_open_cut(section, analysis.sheet.case.name)
    if section.lining and section.lining.piles:
        found += piled_seal.warnings(analysis.sheet, section.lining.piles)
    return found


def _on_drains(section: Section) -> list[str]:
    drains = outlets_of_a_floor(section).get("drains")
    if drains is None or drains.is_filtered or not drains.soils:
        return []
    return [
        "The line of creep ends at the drains, because nothing shows that a filter protects them. If there "
        "is a filter, specify drains.grading and the d85 of the soil. The filter's d15 must be fine enough "
        "to retain the soil, and coarse enough to drain it."
    ]


def _on_walls_in_rock(section: Section) -> list[str]:
    ground = section.ground
    if not ground.bedrock or all(wall.tip > ground.base(wall.x) + CLOSE for wall in section.walls):
        return []
    return [
        f"A wall reaches '{ground.bedrock.name}', and is taken to stop all flow. Key it into the rock. With "
        "a gap at its foot, heave and the exit gradient would have to be checked."
    ]


def _on_soils_not_fed(section: Section) -> list[str]:
    count = len(covered_outside(section))
    most = round(default("shallowest_fed") + default("strongest_fed"))
    if count <= most or (section.water.tailwater or 0) >= section.upstream_bed:
        return []
    return [
        f"{count} soils lie under less permeable ones. Only {most} of them were checked for water that "
        "enters from the side."
    ]


def _on_a_floor(floor: Floor) -> list[str]:
    found = []
    if floor.drains and floor.drains.efficiency > default("usual_efficiency"):
        found.append(
            "The drains' efficiency is unusually high. Rely on it only if piezometers confirm it and the "
            "drains can be cleaned."
        )
    if floor.top and not floor.body and floor.crest_at is None and not floor.under_a_drop:
        found.append("floor.crest_at is not specified, so no headwater is counted on top of the floor.")
    if floor.body and floor.unit_weight not in (None, floor.body.unit_weight):
        found.append("floor.unit_weight and body.unit_weight differ, and the lighter is used for both.")
    return found


def _on_an_embankment(section: Section, dam: Embankment) -> list[str]:
    found = []
    for zone in dam.stray_zones():
        found.append(
            f"Part of the zone '{zone.name}' is above the surface or below the last layer, and is not used."
        )
    for name in section.water.aquifers:
        found.append(
            f"The level of '{name}' is used only at and beyond the toe. It is not used in the seepage "
            "solution."
        )
    is_buried = dam.drain and dam.has_soil_at((dam.toe + 1e-3, dam.base_level + 1e-6))
    if is_buried and any(contrast(dam.fill, berm) < default("strong_contrast") for berm in dam.berms):
        found.append(
            "A low-permeability berm buries the drain's outlet. The drain is assumed to discharge freely, "
            "so provide an outlet pipe through the berm."
        )
    if exit_length(dam) < dam.exit_length:
        found.append(
            f"exit_length is not used beyond {exit_length(dam):g} m. A mean over a greater length would hide "
            "the highest gradient at the toe."
        )
    return found


def _on_an_open_cut(section: Section, case_name: str) -> list[str]:
    water = section.water
    found = []
    if water.tailwater is not None and water.tailwater > section.upstream_bed:
        found.append(
            "A tailwater is above the ground, so the cut is taken as full. Check that the tailwater is "
            "given as a level, not a depth."
        )
    return found + _on_the_aquifers(section, case_name)


def _on_the_aquifers(section: Section, case_name: str) -> list[str]:
    """What has been assumed of the beds under an open cut."""
    water = section.water
    found = []
    assert water.headwater is not None
    at_rest, pumped = aquifers.at_rest(section, water.headwater), aquifers.pumped(section)
    under = [piece.layer.name for piece in aquifers.under_the_exit(section) if piece.layer.name in at_rest]
    for name in at_rest:
        if name not in water.aquifers and name not in pumped:
            found.append(
                f"'{name}' is not marked as an aquifer, but it is pervious, so it is taken to hold water. If "
                "that is wrong, specify its water level under aquifers, or set aquifer: false."
            )
    not_lowered = [f"'{name}'" for name in under if name not in pumped and water.aquifers.get(name) is None]
    if water.drawdown and not_lowered:
        found.append(
            f"The wells lower only '{water.main_aquifer}' and the aquifers that touch it. If they also lower "
            f"{' and '.join(not_lowered)}, specify the lowered level under aquifers."
        )
    stated = [water.aquifers.get(name) for name in under if name in water.aquifers or name not in pumped]
    stated += [None for _ in aquifers.surface_water(section, at_rest)]
    if None not in stated and water.headwater not in stated:
        found.append(
            f"In '{case_name}' the headwater is not used: every aquifer under the floor has its own level."
        )
    return found
