"""Relief wells at a dam's toe: what makes them impossible, what they assume, and how they are offered as a remedy."""

import math
from collections.abc import Iterator

from ...errors import Problem, suggestion
from ...formulas.defaults import default
from ...parsing.spelling import slug
from ...section.covers import capped
from ...section.embankment import Embankment
from ...section.wells import ReliefWells, screened_by
from ...site.cases import Case
from ...site.site import Site
from ..sizing_guide import Alternative, Reach
from ..structure import Structure
from .inputs import EarthDamInputs

_KEY = ("structure", "relief_wells")
_CLOSEST = 5
"""The least spacing, in diameters, at which a well still acts as a point."""

ASSUMPTIONS = [
    "The relief wells form a long line, pass through the whole of their layer, and lose no head in their screens "
    "or risers. Partly penetrating wells are not covered. Nor are the ends of a short line, where the heads are "
    "higher.",
    "Relief wells clog, and must be tested and maintained. Their filters are not assessed. The checks of piping "
    "take no benefit from them.",
]


def problems(dam: EarthDamInputs, wells: ReliefWells, shape: Embankment, site: Site) -> Iterator[Problem]:
    brink = shape.outline[2][0]
    if wells.at < brink or (dam.cutoff and wells.at <= dam.cutoff.at):
        message = "is not downstream of the crest and of any cutoff. Measure x from the upstream toe."
        yield Problem((*_KEY, "at"), message)
    if site.extent.downstream is not None and wells.at >= site.extent.downstream:
        yield Problem((*_KEY, "at"), "is beyond extent.downstream. Check both.")
    if wells.spacing < _CLOSEST * wells.diameter:
        yield Problem((*_KEY, "spacing"), f"is less than {_CLOSEST} diameters. Check both, and their units.")
    names = [layer.name for layer in site.ground.layers]
    if slug(wells.layer) not in map(slug, names):
        yield Problem((*_KEY, "layer"), f"is not one of the layers. {suggestion(wells.layer, names)}")
        return
    screened = screened_by(wells, site.ground)
    if screened is None:
        yield Problem((*_KEY, "layer"), "is not in the ground under the wells. Check it against their x.")
    elif math.isinf(screened.bottom):
        yield Problem((*_KEY, "layer"), "has no bottom, so the wells cannot pass through it. Specify one.")
    elif getattr(screened.layer, "aquifer", False):
        message = (
            "is marked as an aquifer, so its level would be fixed whatever the wells do. "
            "Remove that mark and its level, so that the head in it is solved."
        )
        yield Problem((*_KEY, "layer"), message)
    elif wells.level < screened.top:
        message = "is below the top of the layer, which would then drain. Only confined flow to the wells is covered."
        yield Problem((*_KEY, "level"), message)


def as_a_remedy(dam: EarthDamInputs, shape: Embankment, site: Site) -> Iterator[Alternative]:
    """At the toe, or at that of a berm, into the first pervious layer that a blanket confines."""
    toe = shape.surface[-1][0]
    column = site.ground.column(toe, dam.base_level)
    confined = capped(column, default("strong_contrast"))
    if dam.relief_wells or not confined:
        return
    layer, diameter, height = column[confined[0]].layer.name, default("well_diameter"), default("well_outlet")

    def build(spacing: float) -> tuple[Structure, tuple[Case, ...]]:
        level = round(dam.base_level + height, 9)
        wells = ReliefWells.model_construct(
            at=toe, layer=layer, spacing=spacing, diameter=diameter, level=level
        )
        return dam.model_copy(update={"relief_wells": wells}), site.cases

    title = f"Relief wells at the toe into '{layer}', {diameter:g} m across, with outlets {height:g} m up, spaced at"
    yield Alternative("relief_wells", title, "relief_wells.spacing", Reach(greatest=True), build)
