"""What sizing needs to know of a sheet pile wall."""

from ...case_sheet import CaseSheet
from ...site.site import Site
from ...units import AREA_PER_LENGTH, VOLUME_PER_LENGTH
from ..sizing_guide import Material, Reach, SizingGuide, wall_reach
from .inputs import SheetPileInputs


class SheetPileGuide(SizingGuide[SheetPileInputs]):
    REMEDIES = dict.fromkeys(("embedment", "filter.thickness", "filter.width"), ())

    def reach(self, name: str, site: Site) -> Reach:
        if name == "embedment":
            return wall_reach(site, [0], self.structure.downstream_bed)
        return Reach()

    def materials(self, sheet: CaseSheet) -> list[Material]:
        """The wall counts from the higher bed. A filter with no width covers Terzaghi's prism."""
        wall = self.structure
        retained = max(wall.upstream_bed - wall.downstream_bed, 0)
        found = [Material("wall", retained + wall.embedment, AREA_PER_LENGTH)]
        if wall.filter:
            width = wall.filter.width or wall.embedment / 2
            found.append(Material("filter", width * wall.filter.thickness, VOLUME_PER_LENGTH))
        return found

    def reshapes_flow(self, name: str) -> bool:
        return name == "embedment"
