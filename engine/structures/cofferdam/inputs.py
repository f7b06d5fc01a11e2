"""The keys that describe a cofferdam."""

import math
from typing import Annotated, Literal, Self

from pydantic import model_validator

from ...parsing.fields import Model, mistake, position, size, weight
from ...section.parts import Filter, Piles
from ..cuts import OverDig, Surcharge
from ..structure import Structure


class Plug(Model):
    thickness: Annotated[float, size("t_p", "Thickness of the plug")]
    unit_weight: Annotated[float, weight("γ_p", "Unit weight of the plug", 10)]
    drained: bool
    top: Annotated[float | None, position("z_p", "Level of the plug's top")] = None
    under_water: bool | None = None
    piles: Piles | None = None

    @model_validator(mode="after")
    def _piles_hold_a_seal(self) -> Self:
        if self.piles and self.drained:
            raise mistake(
                "piles",
                "can hold down only a sealed plug, but this plug is drained. Remove them, or set drained: false.",
            )
        return self


class Blanket(Model):
    """It lets no water through, and lies on the bed all round the walls."""

    length: Annotated[float, size("L_b", "Reach of the blanket from the walls", zero=True)]


class CofferdamInputs(Structure):
    type: Literal["cofferdam"] = "cofferdam"
    shape: Literal["long", "circular", "rectangular"] = "long"
    width: Annotated[float, size("B", "Width between the walls, or diameter")]
    length: Annotated[float | None, size("L", "Length between the end walls", sizable=False)] = None
    outside_bed: Annotated[float, position("z_ob", "Level of the bed outside")]
    formation: Annotated[float | None, position("z_f", "Level of the formation")] = None
    embedment: Annotated[float, size("D", "Embedment below the formation")]
    plug: Plug | None = None
    filter: Filter | None = None
    blanket: Blanket | None = None
    pumping: Literal["sumps", "wells"] | None = None
    over_dig: OverDig = None
    surcharge: Surcharge = None

    @model_validator(mode="after")
    def _one_fixed_level(self) -> Self:
        self.at_most_one("plug", "filter")
        if (self.shape == "rectangular") != (self.length is not None):
            raise mistake("length", "goes with shape: rectangular. Specify both, or neither.")
        if (self.formation is None) == (self.plug is None or self.plug.top is None):
            raise mistake("formation", "or plug.top fixes the floor of the pit. Specify exactly one of them.")
        return self

    @property
    def floor(self) -> float:
        """The level of the formation, which is the plug's underside."""
        if self.plug and self.plug.top is not None:
            return self.plug.top - self.plug.thickness
        assert self.formation is not None
        return self.formation

    @property
    def piles(self) -> Piles | None:
        return self.plug.piles if self.plug else None

    @property
    def plan(self) -> tuple[float, float]:
        """Its width and its length, which are one in a round pit."""
        return self.width, self.width if self.shape == "circular" else self.length or math.inf

    @property
    def area(self) -> float:
        return math.prod(self.plan) * (math.pi / 4 if self.shape == "circular" else 1)

    @property
    def sealed(self) -> bool:
        return self.plug is not None and not self.plug.drained
