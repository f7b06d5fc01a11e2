"""The keys that describe a sheet pile wall."""

from typing import Annotated, Literal

from ...parsing.fields import position, size
from ...section.parts import Filter
from ..cuts import OverDig, Surcharge
from ..structure import Structure


class SheetPileInputs(Structure):
    type: Literal["sheet_pile"] = "sheet_pile"
    upstream_bed: Annotated[float, position("z_ub", "Level of the upstream bed")]
    downstream_bed: Annotated[float, position("z_db", "Level of the downstream bed")]
    embedment: Annotated[float, size("D", "Embedment below the downstream bed")]
    filter: Filter | None = None
    pumping: Literal["sumps", "wells"] | None = None
    over_dig: OverDig = None
    surcharge: Surcharge = None
