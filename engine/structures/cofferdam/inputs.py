"""The keys that describe a cofferdam."""

from typing import Annotated, Literal, Self

from pydantic import model_validator

from ...mechanics.exits import Filter
from ...parsing.fields import Model, mistake, position, size, weight
from ..structure import Structure


class Plug(Model):
    thickness: Annotated[float, size("t_p", "Thickness of the plug")]
    unit_weight: Annotated[float, weight("γ_p", "Unit weight of the plug", 10)]
    drained: bool
    top: Annotated[float | None, position("z_p", "Level of the plug's top")] = None


class CofferdamInputs(Structure):
    type: Literal["cofferdam"] = "cofferdam"
    shape: Literal["long", "circular"] = "long"
    width: Annotated[float, size("B", "Width between the walls, or diameter")]
    outside_bed: Annotated[float, position("z_ob", "Level of the bed outside")]
    formation: Annotated[float | None, position("z_f", "Level of the formation")] = None
    embedment: Annotated[float, size("D", "Embedment below the formation")]
    plug: Plug | None = None
    filter: Filter | None = None

    @model_validator(mode="after")
    def _one_fixed_level(self) -> Self:
        self.at_most_one("plug", "filter")
        if (self.formation is None) == (self.plug is None or self.plug.top is None):
            raise mistake("formation", "or plug.top fixes the floor of the pit. State exactly one of them.")
        return self

    @property
    def floor(self) -> float:
        """The level of the formation, which is the plug's underside."""
        if self.plug and self.plug.top is not None:
            return self.plug.top - self.plug.thickness
        assert self.formation is not None
        return self.formation

    @property
    def sealed(self) -> bool:
        return self.plug is not None and not self.plug.drained

    @property
    def surface(self) -> float:
        return self.outside_bed
