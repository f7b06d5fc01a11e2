"""Where to look for the sizes of a rectangular base."""

from ...case_sheet import CaseSheet
from ...site.site import Site
from ..sizing_guide import Reach, SizingGuide
from .inputs import BaseInputs


class BaseGuide(SizingGuide[BaseInputs]):
    def reach(self, name: str, site: Site) -> Reach:
        return Reach(high=200)

    def water_range(self, sheet: CaseSheet) -> None:
        return None
