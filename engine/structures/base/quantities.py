"""What is worked out for a rectangular base, and by which mechanisms."""

from ...diagrams.pressures import contact_chart
from ...mechanics import stability
from ...mechanics.case_sheet import CaseSheet
from . import drawing, section
from .inputs import BaseInputs

TERMS = stability.TERMS


def define(base: BaseInputs, sheet: CaseSheet) -> None:
    sheet.add(section.plan(base))
    loads = stability.Stability(sheet, list)
    sheet.add(loads.quantities())
    sheet.figures = lambda: [drawing.loads(base, loads.forces), *contact_chart(sheet)]
