"""What sizing needs to know of an excavation."""

from ...case_sheet import CaseSheet
from ...site.site import Site
from ...units import LENGTH, VOLUME_PER_AREA
from ..sizing_guide import Follows, Material, Reach, SizingGuide
from .inputs import ExcavationInputs
from .section import aquifers_under


class ExcavationGuide(SizingGuide[ExcavationInputs]):
    REMEDIES = dict.fromkeys(("drawdown", "slab.thickness", "depth"), ())
    PURPOSE = ("depth",)

    def reach(self, name: str, site: Site) -> Reach:
        """A cut may pass through a dry aquifer, so it is tried down to the top of the lowest one."""
        if name != "depth":
            return Reach(0)
        cut = self.structure
        column = site.ground.column(0, cut.ground_level)
        lowest = aquifers_under(site.ground, cut.ground_level)[-1]
        deepest = lowest.top if lowest.top < cut.ground_level else lowest.bottom
        breaks = tuple(cut.ground_level - piece.bottom for piece in column[:-1][:12])
        return Reach(high=cut.ground_level - deepest, breaks=breaks, greatest=True, is_dug=True)

    def materials(self, sheet: CaseSheet) -> list[Material]:
        cut = self.structure
        found = [Material("drawdown", cut.drawdown, LENGTH)]
        if cut.slab:
            found.append(Material("slab", cut.slab.thickness, VOLUME_PER_AREA))
        return found

    def follower(self, name: str) -> Follows | None:
        if name == "slab.thickness":
            return Follows("depth", 1, "So that its top keeps its level, depth becomes {:.4g} m.")
        return None

    def water_range(self, sheet: CaseSheet) -> tuple[str, float, float]:
        cut = self.structure
        base = min(piece.top for piece in aquifers_under(sheet.ground, cut.floor))
        highest = max(cut.ground_level, sheet.value("headwater"))
        return "headwater", base, highest + 3 * (cut.ground_level - base)
