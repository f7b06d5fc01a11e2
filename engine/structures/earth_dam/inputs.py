"""The keys that describe an earth dam."""

import math
from typing import Annotated, Literal

from pydantic import Field

from ... import limits
from ...parsing.fields import Measure, Model, position, size
from ...section.parts import Drain
from ...section.wells import ReliefWells
from ...site.soils import BERM, Soil, Zone
from ...units import FLOW, LENGTH, SLOPE
from ..structure import Structure


class Cutoff(Model):
    at: Annotated[float, position("x_c", "x of the cutoff")]
    depth: Annotated[float, size("d_c", "Depth of the cutoff below the base")]
    top: Annotated[float | None, position("z_c", "Level of its top, if above the base")] = None


class Berm(Soil):
    """A level bench against the downstream slope, with its end at 1 on 2."""

    width: Annotated[float, size("w_b", "Width of the berm, beyond the toe")]
    thickness: Annotated[float, size("t_b", "Thickness of the berm")]

    @property
    def name(self) -> str:
        return BERM


class EarthDamInputs(Structure):
    type: Literal["earth_dam"] = "earth_dam"
    height: Annotated[float, size("h", "Height of the dam")]
    crest_width: Annotated[float, size("b_c", "Width of the crest")]
    upstream_slope: Annotated[float, Measure(SLOPE, "Z_u", "Upstream slope, run for a rise of 1", 0, 50)]
    downstream_slope: Annotated[float, Measure(SLOPE, "Z_d", "Downstream slope, run for a rise of 1", 0, 50)]
    base_level: Annotated[float, position("z_b", "Level of the base")] = 0.0
    length: Annotated[float | None, Measure(LENGTH, "L", "Length along the crest", 0.01, 1e7)] = None
    allowable_loss: Annotated[
        float | None, Measure(FLOW, "Q_a", "Allowable loss over that length", 1e-15)
    ] = None
    exit_length: Annotated[
        float, size("l_e", "Length over which the toe's gradient is a mean", sizable=False)
    ] = 1.0
    fill: Soil
    zones: Annotated[tuple[Zone, ...], Field(max_length=limits.CUTOFFS)] = ()
    drain: Drain | None = None
    cutoff: Cutoff | None = None
    berm: Berm | None = None
    relief_wells: ReliefWells | None = None

    @property
    def every_zone(self) -> tuple[Zone, ...]:
        """With the berm, once it has its sizes."""
        toe, base = (
            self.crest_width + self.height * (self.upstream_slope + self.downstream_slope),
            self.base_level,
        )
        if not (berm := self.berm) or math.isnan(toe + berm.width + berm.thickness):
            return self.zones
        top, end = base + berm.thickness, toe + berm.width
        brink = end - min(2 * berm.thickness, berm.width / 2)
        outline = (toe, base), (toe - berm.thickness * self.downstream_slope, top), (brink, top), (end, base)
        soil = {key: getattr(berm, key) for key in Soil.model_fields}
        return *self.zones, Zone.model_construct(name=berm.name, outline=outline, **soil)
