"""Where to look for the sizes of an excavation."""

from ...case_sheet import CaseSheet
from ...site.site import Site
from ..sizing_guide import Reach, SizingGuide
from .inputs import ExcavationInputs
from .section import aquifers_under


class ExcavationGuide(SizingGuide[ExcavationInputs]):
    REMEDIES = ("drawdown", "depth", "slab.thickness")

    def reach(self, name: str, site: Site) -> Reach:
        cut = self.structure
        column = site.ground.column(0, cut.ground_level)
        depths = [cut.ground_level - piece.top for piece in aquifers_under(site.ground, cut.ground_level)]
        if name == "depth":
            breaks = tuple(cut.ground_level - piece.bottom for piece in column[:-1][:12])
            return Reach(high=max(depths[0], 0.1), breaks=breaks, greatest=True)
        return Reach(0, 200 if name == "drawdown" else 30)

    def water_range(self, sheet: CaseSheet) -> tuple[str, float, float]:
        cut = self.structure
        base = min(piece.top for piece in aquifers_under(sheet.ground, cut.floor))
        return (
            "headwater",
            base,
            max(cut.ground_level, sheet.value("headwater")) + 3 * (cut.ground_level - base),
        )
