"""What sizing needs to know of a drop spillway."""

import math

from ...case_sheet import CaseSheet
from ...formulas.defaults import default
from ...formulas.quantity import Quantity
from ...site.site import Site
from ...units import AREA, GRAVITY, VOLUME
from ..sizing_guide import Follows, Material, Reach, SizingGuide, wall_reach
from .inputs import Concrete, DropSpillwayInputs

_STABILITY = ("sliding", "tension", "bearing", "flotation")
_EXIT = ("heave", "boiling", "cover_uplift")
_BALLAST = ("concrete.heel", "concrete.footing_width")
"""The parts that are there to carry backfill, which holds the structure down."""


class DropSpillwayGuide(SizingGuide[DropSpillwayInputs]):
    REMEDIES = {
        "cutoff_depth": ("piping", "undermining", *_EXIT),
        "toe_wall_depth": ("scour", *_EXIT),
        "apron_length": ("basin",),
        "concrete.heel": _STABILITY,
        "concrete.notch_depth": ("overtopping",),
        "concrete.sidewall_end_height": ("side_spill",),
        "concrete.headwall_extension": ("flanking",),
    }
    LEAST_SIZES = (
        "Strength is not assessed, so sizing keeps to a minimum thickness of concrete. The headwall and sidewalls "
        "are at least a twelfth of their height thick. The end sill is at least half the critical depth high, and "
        "the longitudinal sills a third."
    )

    def reach(self, name: str, site: Site) -> Reach:
        """Every change of soil is a break, because Lane's ratio changes there even if k does not."""
        spillway = self.structure
        if name in _BALLAST:
            return Reach(0)
        if name not in ("cutoff_depth", "toe_wall_depth"):
            return Reach()
        x = 0.0
        if name == "toe_wall_depth" and not math.isnan(spillway.apron_length):
            x = spillway.apron_length
        under = 0.0 if math.isnan(spillway.apron_thickness) else -spillway.apron_thickness
        bottoms = [piece.bottom for piece in site.ground.column(x, under)[:12]]
        breaks = tuple(under - bottom for bottom in bottoms if math.isfinite(bottom))
        return Reach(0, wall_reach(site, [x], under).high, breaks)

    def least_sizes(self, site: Site) -> dict[str, float]:
        spillway = self.structure
        concrete = spillway.concrete or Concrete.model_construct()
        critical_depth = (spillway.discharge**2 / (GRAVITY * spillway.weir_length**2)) ** (1 / 3)
        sill = concrete.end_sill_height or critical_depth / 2
        wall_height = spillway.drop + sill + (concrete.notch_depth or 0)
        return {
            "concrete.end_sill_height": critical_depth / 2,
            "concrete.longitudinal_sill_height": critical_depth / 3,
            "concrete.headwall_thickness": wall_height / default("wall_slenderness"),
            "concrete.sidewall_thickness": wall_height / default("wall_slenderness"),
            "concrete.headwall_extension": spillway.drop,
        }

    def materials(self, sheet: CaseSheet) -> list[Material]:
        """Where the concrete is not fully described, its area stands in for its volume."""
        volume = sheet.find("concrete_volume")
        if isinstance(volume, Quantity):
            return [Material("concrete", volume.value, VOLUME)]
        spillway = self.structure
        walls = spillway.drop + spillway.cutoff_depth + spillway.toe_wall_depth
        return [Material("apron and walls", (spillway.apron_length + walls) * spillway.weir_length, AREA)]

    def left_to_others(self, name: str) -> tuple[str, ...]:
        return () if name in _BALLAST else _STABILITY

    def follower(self, name: str) -> Follows | None:
        """The basin keeps its length."""
        if name in ("concrete.heel", "concrete.headwall_thickness"):
            return Follows("apron_length", 1, "apron_length includes it, and becomes {:.4g} m.")
        return None

    def reshapes_flow(self, name: str) -> bool:
        return not name.startswith("concrete.") or name == "concrete.end_sill_height"

    def water_range(self, sheet: CaseSheet) -> tuple[str, float, float] | None:
        if not isinstance(sheet.find("head"), Quantity):
            return None
        return "saturation_height", 0, 2 * sheet.value("crest_height")
