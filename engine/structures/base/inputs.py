"""The keys that describe a rectangular base."""

from typing import Annotated, Literal

from ...parsing.fields import size
from ...section.parts import Foundation
from ..structure import Structure


class BaseInputs(Structure):
    type: Literal["base"] = "base"
    length: Annotated[float, size("d", "Length, in the direction of flow")]
    width: Annotated[float, size("b", "Width")]
    foundation: Foundation | None = None
