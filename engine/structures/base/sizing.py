"""What sizing needs to know of a rectangular base."""

from ...case_sheet import CaseSheet
from ...units import AREA
from ..sizing_guide import Material, SizingGuide
from .inputs import BaseInputs


class BaseGuide(SizingGuide[BaseInputs]):
    def materials(self, sheet: CaseSheet) -> list[Material]:
        return [Material("base", self.structure.length * self.structure.width, AREA)]

    def water_range(self, sheet: CaseSheet) -> None:
        return None
