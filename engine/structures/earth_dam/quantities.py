"""What is worked out for an earth dam, and by which mechanisms."""

from ...mechanics import dam_formulas, filters, hand_net, phreatic
from ...mechanics.case_sheet import WATER_TERMS, CaseSheet, water_levels
from . import drawing, section
from .inputs import EarthDamInputs

TERMS = WATER_TERMS | phreatic.TERMS | dam_formulas.TERMS | filters.TERMS | hand_net.TERMS


def define(dam: EarthDamInputs, sheet: CaseSheet) -> None:
    sheet.add(water_levels(sheet.case, dry_level=dam.base_level))
    sheet.words["base"] = "layers" if sheet.ground.layers else "impervious"
    sheet.words["loss"] = "unlimited" if dam.allowable_loss is None else "limited"
    shape = section.embankment(dam)
    flow = phreatic.Phreatic(shape, sheet, dam.exit_length)
    sheet.add(flow.quantities() | dam_formulas.quantities(shape, sheet))
    sheet.points = flow.points
    sheet.add(
        hand_net.quantities(
            sheet, [dam.fill, *dam.zones, *sheet.ground.layers], (shape.outline[0], shape.outline[-1])
        )
    )
    sheet.add(filters.quantities(shape, sheet))
    sheet.figures = lambda: list(drawing.figures(dam, sheet, flow))
