"""Where to look for the sizes of an earth dam."""

from ...case_sheet import CaseSheet
from ...site.site import Site
from ..sizing_guide import Reach, SizingGuide, wall_reach
from .inputs import EarthDamInputs


class EarthDamGuide(SizingGuide[EarthDamInputs]):
    REMEDIES = ("drain.length", "cutoff.depth", "berm.width", "berm.thickness")
    SOLVES = True
    IS_EXPENSIVE = True

    def reach(self, name: str, site: Site) -> Reach:
        dam = self.structure
        if name == "drain.length":
            return Reach(0.1, dam.height * dam.downstream_slope + dam.crest_width)
        if name == "berm.width":
            return Reach(1, 500, material=2)
        if name == "berm.thickness":
            return Reach(
                0.3,
                0.7 * dam.height if dam.height > 0 else 10,
                material=4 * dam.height if dam.height > 0 else 20,
            )
        if name == "cutoff.depth" and dam.cutoff:
            return wall_reach(site, [dam.cutoff.at], dam.base_level)
        return Reach(0.1, 0.9 * dam.height) if name == "drain.height" else Reach(0.5, 200)

    def water_range(self, sheet: CaseSheet) -> tuple[str, float, float]:
        dam = self.structure
        return "headwater", sheet.value("tailwater") + 0.02 * dam.height, dam.base_level + dam.height
