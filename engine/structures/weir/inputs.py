"""The keys that describe a weir."""

from dataclasses import dataclass
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from ... import limits
from ...geometry import Line, as_line
from ...parsing.fields import Measure, Model, Name, Profile, mistake, position, size, weight
from ...parsing.spelling import slug
from ...section.floor import UpliftMethod
from ...section.parts import Body, Drains, Filter, Foundation
from ...units import LENGTH
from ..structure import Structure


class Floor(Model):
    length: Annotated[float, size("L_f", "Length of the floor")]
    underside: Annotated[float | Line | None, Profile(LENGTH, "z_f", "Level of the underside", -1e5, 1e5)] = (
        None
    )
    top: Annotated[float | Line | None, Profile(LENGTH, "z_t", "Level of the top", -1e5, 1e5)] = None
    thickness: Annotated[float | None, size("t", "Thickness of the floor")] = None
    unit_weight: Annotated[float | None, weight("γ_f", "Unit weight of the floor", 12.6)] = None
    crest_at: Annotated[float | None, position("x_c", "x of the crest or gate, where the headwater ends")] = (
        None
    )

    @model_validator(mode="after")
    def _two_of_three(self) -> Self:
        if self.underside is None and (self.top is None or self.thickness is None):
            raise mistake("underside", "is missing. Specify it, or specify both top and thickness.")
        if self.underside is not None:
            self.at_most_one("top", "thickness")
        return self

    @property
    def lower_face(self) -> Line:
        if self.underside is not None:
            return as_line(self.underside)
        assert self.top is not None and self.thickness is not None
        return tuple((x, z - self.thickness) for x, z in as_line(self.top))

    @property
    def upper_face(self) -> Line | None:
        if self.top is not None:
            return as_line(self.top)
        return None if self.thickness is None else tuple((x, z + self.thickness) for x, z in self.lower_face)


@dataclass(frozen=True)
class _Station(Measure):
    """A distance along the floor, or `end`, which follows the floor's length."""

    def read(self, value: object) -> object:
        return "end" if isinstance(value, str) and slug(value) == "end" else super().read(value)


class Cutoff(Model):
    at: Annotated[float | str, _Station(LENGTH, "x", "Position along the floor, or end", 0, 1e5)]
    depth: Annotated[float, size("d_c", "Depth below the underside")]


class Blanket(Model):
    length: Annotated[float, size("L_b", "Length of the upstream blanket", zero=True)]


class WeirInputs(Structure):
    type: Literal["weir"] = "weir"
    upstream_bed: Annotated[float, position("z_ub", "Level of the upstream bed")]
    downstream_bed: Annotated[float, position("z_db", "Level of the downstream bed")]
    floor: Floor
    cutoffs: Annotated[dict[Name, Cutoff], Field(max_length=limits.CUTOFFS)] = {}
    blanket: Blanket | None = None
    filter: Filter | None = None
    drains: Drains | None = None
    body: Body | None = None
    foundation: Foundation | None = None
    uplift: UpliftMethod = "seepage"
