"""What is worked out for a rectangular base, and by which mechanisms."""

from functools import partial

from ...diagrams.free_body import free_body
from ...mechanics import stability
from ...mechanics.case_sheet import WATER_TERMS, CaseSheet, water_levels
from . import drawing, section
from .inputs import BaseInputs

TERMS = {**WATER_TERMS, **stability.TERMS}


def define(base: BaseInputs, sheet: CaseSheet) -> None:
    wet = sheet.case.headwater is not None
    sheet.add(section.plan(base) | (water_levels(sheet.case) if wet else {}))
    gap = partial(section.gap, sheet) if wet else None
    loads = stability.Stability(sheet, base.foundation, partial(section.water_forces, sheet), gap)
    sheet.add(loads.quantities())
    sheet.words.update(loads.words())
    sheet.figures = lambda: list(drawing.loads(base, loads))
    sheet.free_body = lambda: free_body(loads, [drawing.slab(base)], 0)
