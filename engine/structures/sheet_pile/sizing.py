"""Where to look for the sizes of a sheet pile wall."""

from ...site.site import Site
from ..sizing_guide import Reach, SizingGuide, wall_reach
from .inputs import SheetPileInputs


class SheetPileGuide(SizingGuide[SheetPileInputs]):
    REMEDIES = ("embedment", "filter.thickness", "filter.width")
    SOLVES = True

    def reach(self, name: str, site: Site) -> Reach:
        wall = self.structure
        if name == "embedment":
            return wall_reach(site, [0], wall.downstream_bed)
        return Reach(high=500 if name == "filter.width" else 10)

    def reshapes_flow(self, name: str) -> bool:
        return name == "embedment"
