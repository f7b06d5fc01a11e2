"""Where to look for the sizes of an earth dam."""

import math

from ...case_sheet import CaseSheet
from ...site.site import Site
from ..sizing_guide import Reach, SizingGuide, wall_reach
from .inputs import EarthDamInputs


class EarthDamGuide(SizingGuide[EarthDamInputs]):
    REMEDIES = ("drain.length", "cutoff.depth", "berm.width", "berm.thickness")
    SOLVES = True
    IS_EXPENSIVE = True

    def reach(self, name: str, site: Site) -> Reach:
        """While the height or the crest width is also auto, a round figure stands in for what depends on it."""
        dam = self.structure
        if name == "drain.length":
            longest = dam.height * dam.downstream_slope + dam.crest_width
            return Reach(0.1, 200 if math.isnan(longest) else longest)
        if name == "berm.width":
            return Reach(1, 500, material=2)
        if name == "berm.thickness":
            if math.isnan(dam.height):
                return Reach(0.3, 10, material=20)
            return Reach(0.3, 0.7 * dam.height, material=4 * dam.height)
        if name == "cutoff.depth" and dam.cutoff:
            return wall_reach(site, [dam.cutoff.at], dam.base_level)
        if name == "drain.height":
            return Reach(0.1, 10 if math.isnan(dam.height) else 0.9 * dam.height)
        return Reach(0.5, 200)

    def water_range(self, sheet: CaseSheet) -> tuple[str, float, float]:
        dam = self.structure
        return "headwater", sheet.value("tailwater") + 0.02 * dam.height, dam.base_level + dam.height
