"""The keys that describe an earth dam."""

from typing import Annotated, Literal

from pydantic import Field

from ... import limits
from ...mechanics.embankment import Drain
from ...parsing.fields import Measure, Model, position, size
from ...site.soils import Soil, Zone
from ...units import FLOW, LENGTH, SLOPE
from ..structure import Structure


class Cutoff(Model):
    at: Annotated[float, position("x_c", "x of the cutoff")]
    depth: Annotated[float, size("d_c", "Depth of the cutoff below the base")]
    top: Annotated[float | None, position("z_c", "Level of its top, if above the base")] = None


class EarthDamInputs(Structure):
    type: Literal["earth_dam"] = "earth_dam"
    height: Annotated[float, size("h", "Height of the dam")]
    crest_width: Annotated[float, size("b_c", "Width of the crest")]
    upstream_slope: Annotated[float, Measure(SLOPE, "m_u", "Upstream slope, run for a rise of 1", 0, 50)]
    downstream_slope: Annotated[float, Measure(SLOPE, "m_d", "Downstream slope, run for a rise of 1", 0, 50)]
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

    @property
    def surface(self) -> float:
        return self.base_level
