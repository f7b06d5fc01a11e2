"""Blanket theory for a levee on a tight top stratum over sand, to set beside the solver's figures."""

import math
from functools import partial

from ..formulas.defaults import default
from ..formulas.quantity import Quantity, Term, irrelevant, measured
from ..formulas.sheet import Definitions
from ..site.ground import Slice
from ..site.soils import contrast, is_far_tighter
from ..units import FLOW_PER_LENGTH, LENGTH, VELOCITY
from .case_sheet import CaseSheet
from .cover import caps
from .embankment import Embankment
from .underseepage import bed

RESULTS = {
    "seepage_blanket": Term("q_b", FLOW_PER_LENGTH, "Seepage by blanket theory", beside="seepage"),
    "cover_head_blanket": Term("h_b", LENGTH, "Cover's head by blanket theory", beside="cover_head"),
}
TERMS = {
    "leakage_length": Term("λ", LENGTH, "Leakage length of the blanket"),
    "blanket_head": Term("h_0", LENGTH, "Head under the blanket where the levee, or its tight base, ends"),
    "cover_head": Term("h_x", LENGTH, "Head under the weakest cover, above the tailwater", "flow"),
    **RESULTS,
}


def _strata(dam: Embankment, sheet: CaseSheet) -> tuple[list[Slice], list[Slice]]:
    """The blanket and the sand, if the theory's conditions are met."""
    ground, extent, strong = sheet.ground, sheet.site.extent, 0.999 * default("strong_contrast")
    column = ground.column(0, dam.base_level)
    count = max(caps(column, strong), key=lambda n: contrast(column[n - 1].layer, column[n].layer), default=0)
    sand = bed(column[count:])
    if not count or math.isinf(sand[-1].bottom) or not all(piece.layer.permeability for piece in column):
        raise irrelevant("It is for a tight blanket on sand of a known thickness.")
    level = (
        all(len({z for _, z in base}) == 1 for base in ground.bases if base) and not extent.model_fields_set
    )
    plain = all(min(z for _, z in zone.outline) >= dam.base_level for zone in ground.zones)
    pervious = all(is_far_tighter(column[count - 1].layer, berm) for berm in dam.berms)
    if dam.walls or not (level and plain and pervious) or any(layer.aquifer for layer in ground.layers):
        raise irrelevant("It is for level ground without end, with no cutoff, tight berm or aquifer's level.")
    return column[:count], sand


def quantities(dam: Embankment, sheet: CaseSheet) -> Definitions:
    if not sheet.ground.layers:
        return {}

    def work(text: str, note: str = "") -> Quantity:
        blanket, sand = _strata(dam, sheet)
        z, d = (sum(piece.thickness for piece in part) for part in (blanket, sand))
        across = z / sum(piece.thickness / sheet.permeability(piece.layer)[1] for piece in blanket)
        level = sum(piece.thickness * sheet.permeability(piece.layer)[0] for piece in sand) / d
        if "cover_station" in text and not math.isclose(sheet.value("cover_level"), sand[0].top):
            raise irrelevant("The weakest cover is not the whole blanket.")
        sizes = {
            "z": measured(z, "t_l", LENGTH, "Thickness of the blanket"),
            "d": measured(d, "d_f", LENGTH, "Thickness of the pervious foundation"),
            "L": measured(dam.outlet, "L_2", LENGTH, "Length of the base that sheds no water"),
        }
        return sheet.work(
            text,
            note,
            kb=measured(across, "k_b", VELOCITY, "Vertical permeability of the blanket"),
            kf=measured(level, "k_f", VELOCITY, "Horizontal permeability of the foundation"),
            **sizes,
        )

    return {
        "leakage_length": partial(work, "sqrt(kf * z * d / kb)"),
        "blanket_head": partial(
            work, "head * leakage_length / (2 * leakage_length + L)", "The levee is taken as tight."
        ),
        "seepage_blanket": partial(
            work, "kf * d * head / (2 * leakage_length + L)", "Under the levee alone."
        ),
        "cover_head_blanket": partial(work, "blanket_head * exp((L - cover_station) / leakage_length)"),
        "cover_head": "cover_pressure / water_unit_weight + cover_level - tailwater",
    }
