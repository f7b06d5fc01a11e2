"""Where to look for the sizes of a drop spillway."""

from ...case_sheet import CaseSheet
from ...formulas.defaults import default
from ...formulas.quantity import Quantity
from ...site.site import Site
from ...units import GRAVITY
from ..sizing_guide import Part, Reach, SizingGuide, wall_reach
from .inputs import Concrete, DropSpillwayInputs


class DropSpillwayGuide(SizingGuide[DropSpillwayInputs]):
    REMEDIES = (
        "cutoff_depth",
        "toe_wall_depth",
        "apron_length",
        "concrete.heel",
        "concrete.notch_depth",
        "concrete.sidewall_end_height",
        "concrete.headwall_extension",
    )
    SOLVED_MODES = ("heave", "boiling", "cover_uplift")
    LEAST_SIZES = (
        "Strength is not assessed, so sizing keeps to a minimum thickness of concrete. The headwall and sidewalls "
        "are at least a twelfth of their height thick. The end sill is at least half the critical depth high, and "
        "the longitudinal sills a third."
    )

    def reach(self, name: str, site: Site) -> Reach:
        spillway = self.structure
        if name in ("cutoff_depth", "toe_wall_depth"):
            x = 0 if name == "cutoff_depth" else spillway.apron_length
            under = -spillway.apron_thickness
            column = site.ground.column(x, under)
            deepest = min(wall_reach(site, [x], under).high, 50)
            return Reach(
                0,
                deepest,
                tuple(under - piece.bottom for piece in column[:12] if piece.bottom > under - deepest),
            )
        if name in ("concrete.heel", "concrete.footing_width"):
            return Reach(0, 10)
        if name in ("apron_length", "weir_length"):
            return Reach(high=100)
        if name == "concrete.headwall_extension":
            return Reach(high=30)
        return Reach(high=10)

    def parts(self) -> dict[str, Part]:
        spillway = self.structure
        concrete, thinnest = spillway.concrete or Concrete.model_construct(), default("least_thickness")
        critical = (spillway.discharge**2 / (GRAVITY * spillway.weir_length**2)) ** (1 / 3)
        height = spillway.drop + (concrete.end_sill_height or critical / 2) + (concrete.notch_depth or 0)
        wall = Part(("thickness",), max(thinnest, height / default("wall_slenderness")))
        thin, stability = Part(("thickness",), thinnest), ("sliding", "tension", "bearing", "flotation")
        return {
            "weir_length": Part(("overtopping",), 0.5),
            "concrete.notch_depth": Part(("overtopping",), 0.1),
            "concrete.end_sill_height": Part(("stilling",), critical / 2),
            "concrete.longitudinal_sill_height": Part(("stilling",), critical / 3),
            "concrete.headwall_thickness": wall._replace(within="apron_length"),
            "concrete.sidewall_thickness": wall,
            "concrete.cutoff_thickness": thin,
            "concrete.toe_wall_thickness": thin,
            "concrete.sill_thickness": thin,
            "apron_thickness": thin._replace(trades=True),
            "concrete.heel": Part(stability, trades=True, shares=True, within="apron_length"),
            "concrete.footing_width": Part(stability, trades=True, shares=True),
            "apron_length": Part(("basin",), 0.5, trades=True),
            "concrete.sidewall_end_height": Part(("side_spill",), 0.1),
            "toe_wall_depth": Part(("scour", *self.SOLVED_MODES), default("least_toe_wall")),
            "cutoff_depth": Part(("piping", "undermining", *self.SOLVED_MODES), trades=True),
            "concrete.headwall_extension": Part(("flanking",), spillway.drop),
        }

    def reshapes_flow(self, name: str) -> bool:
        return not name.startswith("concrete.") or name == "concrete.end_sill_height"

    def water_range(self, sheet: CaseSheet) -> tuple[str, float, float] | None:
        if not isinstance(sheet.find("head"), Quantity):
            return None
        return "saturation_height", 0, 2 * sheet.value("crest_height")
