"""What is worked out for an earth dam, and by which mechanisms."""

from ...mechanics import aquifers, cover, dam_formulas, filters, hand_net, phreatic, stability, toe
from ...mechanics.case_sheet import WATER_TERMS, CaseSheet, water_levels
from ...mechanics.exits import Exit
from . import drawing, section
from .inputs import EarthDamInputs

_COVER = {name: term for name, term in cover.TERMS.items() if name not in stability.UPLIFT_TERMS}
TERMS = (
    WATER_TERMS | phreatic.TERMS | toe.TERMS | _COVER | dam_formulas.TERMS | filters.TERMS | hand_net.TERMS
)


def define(dam: EarthDamInputs, sheet: CaseSheet) -> None:
    sheet.add(water_levels(sheet.case, dry_level=dam.base_level))
    sheet.words["base"] = "layers" if sheet.ground.layers else "impervious"
    sheet.words["loss"] = "unlimited" if dam.allowable_loss is None else "limited"
    shape = section.embankment(dam)
    flow = phreatic.Phreatic(shape, sheet)
    sheet.add(flow.quantities() | dam_formulas.quantities(shape, sheet))
    sheet.points = flow.points
    exit = Exit.open(sheet.site, shape.toe, shape.base_level, 0)._replace(depth=dam.height)
    levels = aquifers.levels(sheet.ground, sheet.case, sheet.value("headwater"))
    firm = {
        n: z
        for n, z in levels.items()
        if z >= sheet.value("headwater") or aquifers.is_covered(sheet.ground, n)
    }
    heads = aquifers.raised(sheet, exit, levels, flow.heads)
    length, covers = (
        section.exit_length(dam, sheet.ground, shape.toe),
        cover.Cover(sheet, [exit], heads, firm),
    )
    sheet.add(covers.quantities() | toe.Toe(sheet, shape, exit, heads, length).quantities())
    sheet.warnings += section.stray_zones(dam, sheet.ground)
    sheet.warnings += [
        f"The level of '{name}' counts at and beyond the toe, and not in the solved flow." for name in levels
    ]
    if length < dam.exit_length:
        sheet.warnings.append(
            f"exit_length is not used beyond {length:g} m: a longer mean would hide the worst of the toe."
        )
    sheet.words["soils"] = "several" if dam.zones or sheet.ground.layers else "one"
    sheet.words["gradings"] = "stated" if dam.drain and dam.drain.grading else "none"
    sheet.add(
        hand_net.quantities(
            sheet, [shape.fill, *dam.zones, *sheet.ground.layers], (shape.outline[0], shape.outline[-1])
        )
    )
    sheet.add(filters.quantities(shape, sheet))
    sheet.figures = lambda: list(drawing.figures(dam, sheet, flow))
