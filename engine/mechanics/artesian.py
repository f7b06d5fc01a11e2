"""Uplift of a cover of soil that lies on an aquifer with a level of its own."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial

from ..formulas.quantity import Quantity, Term, irrelevant, measured
from ..formulas.sheet import Definitions
from ..site.ground import Slice
from ..site.soils import Layer
from ..units import LENGTH, NUMBER, PRESSURE
from . import overburden, series
from .case_sheet import CaseSheet
from .overburden import Course
from .series import UpwardFlow
from .stability import NO_WATER

TERMS = {
    **overburden.COVER_TERMS,
    "inner_cover_weight": Term("σ_c", PRESSURE, "Total weight above the weakest boundary within the cover"),
    "inner_cover_pressure": Term("u_c", PRESSURE, "Greatest possible water pressure on that boundary"),
}
Share = tuple[int, float]
"""A boundary, as the number of slices above it, and the share of the head that reaches it."""


def is_aquifer(piece: Slice, also: str = "") -> bool:
    return (isinstance(piece.layer, Layer) and piece.layer.aquifer) or piece.layer.name == also


def cover_of(slices: list[Slice], also: str = "") -> list[Slice]:
    return slices[: next(index for index, piece in enumerate(slices) if is_aquifer(piece, also))]


def is_known(cover: list[Slice]) -> bool:
    """Whether steady flow through it can be worked out."""
    alike = len({piece.layer.permeability or piece.layer.soil or piece.layer.name for piece in cover}) < 2
    soils = [piece.layer for piece in cover]
    return alike or (all(s.permeability or s.is_rock for s in soils) and any(s.permeability for s in soils))


@dataclass
class Artesian:
    sheet: CaseSheet
    slices: list[Slice]
    laid: list[Course]
    sealed: bool
    """Whether what is laid on the floor stops the flow, so that the whole head builds up under it."""

    @cached_property
    def rising(self) -> UpwardFlow:
        return UpwardFlow(self.sheet, self.slices, self.laid, self._known)

    def quantities(self) -> Definitions:
        known = partial(
            self._weakest, self._known, "The aquifer's level is below the cover, so nothing presses it up."
        )
        unknown = partial(
            self._weakest, self._unknown, "No boundary within the cover has an unknown pressure."
        )
        return {
            **self.rising.quantities(),
            "cover_weight": lambda: known()[0],
            "cover_pressure": lambda: known()[1],
            # Water in a cut is ballast.
            "cover_water": NO_WATER,
            "inner_cover_weight": lambda: unknown()[0],
            "inner_cover_pressure": lambda: unknown()[1]._replace(
                note="Were the aquifer's whole head to reach it."
            ),
        }

    def _known(self) -> list[Share]:
        cover = cover_of(self.slices, self.sheet.scenario.aquifer)
        aquifers = [
            (count, 1.0)
            for count, piece in enumerate(self.slices)
            if is_aquifer(piece, self.sheet.scenario.aquifer)
        ]
        self.sheet.soil_values_read.update(
            (self.slices[count].layer.name, "aquifer") for count, _ in aquifers
        )
        if self.sealed:
            return [*((count, 1.0) for count in range(len(cover))), *aquifers]
        within = series.shares_lost(self.sheet, cover)[:-1] if len(cover) > 1 and is_known(cover) else []
        return [*enumerate(within, 1), *aquifers]

    def _unknown(self) -> list[Share]:
        """Boundaries within a cover that lacks a k. At worst, the whole head reaches each."""
        cover = cover_of(self.slices, self.sheet.scenario.aquifer)
        return [] if self.sealed or is_known(cover) else [(count, 1.0) for count in range(1, len(cover))]

    def _weakest(self, shares: Callable[[], list[Share]], otherwise: str) -> tuple[Quantity, Quantity]:
        if self.sheet.value("head") <= 0 and self.sheet.value("tailwater") > self.rising.level(0):
            raise irrelevant(
                "The water in the cut is as high as the aquifer's, and still water lifts nothing."
            )
        pressures = [(n, self._pressure(n, share)) for n, share in shares()]
        found = [
            (self.rising.total_weight(n), pressure) for n, pressure in pressures if pressure.value > 1e-9
        ]
        if not found and "cover_pressure" in self.sheet.given and shares():
            return self.rising.total_weight(shares()[-1][0]), NO_WATER
        if not found:
            raise irrelevant(otherwise)
        return min(found, key=lambda pair: pair[0].value / pair[1].value)

    def _pressure(self, count: int, share: float) -> Quantity:
        z = measured(self.rising.level(count), "z", LENGTH)
        if share == 1:
            note = (
                "At the top of the aquifer."
                if is_aquifer(self.slices[count])
                else "With no flow, the whole head."
            )
            return self.sheet.work("water_unit_weight * (headwater - drawdown - z)", note, z=z)
        note = "At the weakest boundary within the cover; r is the share of the head that reaches it."
        return self.sheet.work(
            "water_unit_weight * (tailwater + r * head - z)", note, z=z, r=measured(share, "r", NUMBER)
        )
