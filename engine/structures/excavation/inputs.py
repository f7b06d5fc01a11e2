"""The keys that describe an excavation."""

from typing import Annotated, Literal

from ...parsing.fields import Model, position, size, weight
from ..cuts import OverDig, Surcharge
from ..structure import Structure


class Slab(Model):
    """Ballast laid on the floor of the cut."""

    thickness: Annotated[float, size("t_s", "Thickness of the slab", zero=True)]
    unit_weight: Annotated[float, weight("γ_s", "Unit weight of the slab", 10)]
    drained: bool | None = None
    under_water: bool | None = None


class ExcavationInputs(Structure):
    type: Literal["excavation"] = "excavation"
    ground_level: Annotated[float, position("z_g", "Ground level")]
    depth: Annotated[float, size("D", "Depth of the cut")]
    drawdown: Annotated[float, size("s", "Lowering of the aquifer's level by wells", zero=True)] = 0.0
    slab: Slab | None = None
    over_dig: OverDig = None
    surcharge: Surcharge = None

    @property
    def floor(self) -> float:
        return self.ground_level - self.depth
