"""What the structures that have a wall or a cutoff share."""

import math
from itertools import pairwise

from ..formulas.quantity import Term
from ..mechanics import hand_net, heave, underflow
from ..mechanics.case_sheet import WATER_TERMS, CaseSheet
from ..site.ground import Ground
from ..site.site import Site
from ..units import LENGTH
from .structure import Reach

WALL_TERMS = {
    **WATER_TERMS,
    "cutoff_depth": Term("D", LENGTH, "Depth of the cutoff"),
    **underflow.TERMS,
    **heave.TERMS,
    **hand_net.TERMS,
}


def wall_reach(site: Site, x: float, top: float, walls: int = 1) -> Reach:
    """A wall may go down to impervious ground, or else well past the last layer boundary."""
    ground = site.ground
    breaks = tip_breaks(ground, x, top)
    heads = [(case.headwater or 0) - (case.tailwater or 0) for case in site.cases]
    deep = max([50, *(10 * head for head in heads), *(2 * depth for depth in breaks)])
    return Reach(0.05, max(min(top - ground.base(x), deep), 0.1), breaks, material=walls)


def inlet_level(sheet: CaseSheet, bed: float) -> float:
    """Where the headwater is a water table below the bed, the ground above it carries no flow."""
    return min(bed, sheet.value("headwater"))


def tip_breaks(ground: Ground, x: float, top: float) -> tuple[float, ...]:
    """The depths below `top` at which a tip would pass into soil of another permeability."""
    contrasts = []
    for above, below in pairwise(ground.column(x, top)):
        first, second = above.layer.permeability, below.layer.permeability
        if first and second and first != second:
            contrast = max(abs(math.log(a / b)) for a, b in zip(first, second, strict=True))
            contrasts.append((contrast, top - above.bottom))
    return tuple(sorted(depth for _, depth in sorted(contrasts, reverse=True)[:12]))
