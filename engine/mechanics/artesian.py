"""Uplift of a cover of soil that lies on an aquifer with a level of its own."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial

from ..formulas.quantity import Quantity, Term, irrelevant, measured
from ..formulas.sheet import Definitions
from ..geometry import Point, level_at
from ..site.ground import Slice
from ..site.soils import Layer
from ..units import LENGTH, NUMBER, PRESSURE
from . import aquifers, overburden, series
from .case_sheet import CaseSheet, PointResult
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
        return UpwardFlow(self.sheet, self.slices, self.laid, self._known, self.own)

    @cached_property
    def own(self) -> dict[int, float]:
        """The first aquifer's level is the sheet's headwater. Wells lower no separate one that has its own."""
        case, counts = self.sheet.case, [n for n, piece in enumerate(self.slices) if is_aquifer(piece)]
        stated = {count: aquifers.own_level(case, self.slices[count].layer.name) for count in counts}
        follows = not counts or self.sheet.scenario.aquifer or stated.pop(counts[0]) is None
        drawdown, touching = (
            self.sheet.value("drawdown"),
            {n for i, n in enumerate(counts) if n == counts[0] + i},
        )
        return {
            count: (case.headwater or 0) - drawdown
            if level is None
            else level - drawdown * (count in touching)
            for count, level in stated.items()
            if level is not None or not follows
        }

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

    def points(self) -> dict[str, PointResult]:
        """By steady flow from each aquifer to the next above it, or to the floor."""
        sheet, profile = self.sheet, list[Point]()
        level, between = sheet.value("aquifer_level" if self.sealed else "tailwater"), list[Slice]()
        for count, piece in enumerate(self.slices if sheet.site.places else ()):
            if not is_aquifer(piece):
                between.append(piece)
                continue
            own = self.own.get(count, sheet.value("aquifer_level"))
            shares = zip(between, series.shares_lost(sheet, between) if between else (), strict=True)
            profile += [(-between[0].top, level)] if between else []
            profile += [(-soil.bottom, level + share * (own - level)) for soil, share in shares]
            profile += [(-piece.top, own), (min(-piece.bottom, 1e9), own)]
            level, between = own, []
        return {
            name: sheet.point_result(z, level_at(tuple(profile), -z))
            for name, (_, z) in sheet.site.places.items()
        }

    def _known(self) -> list[Share]:
        cover = cover_of(self.slices, self.sheet.scenario.aquifer)
        marked = [
            (count, 1.0)
            for count, piece in enumerate(self.slices)
            if is_aquifer(piece, self.sheet.scenario.aquifer) and count not in self.own
        ]
        self.sheet.soil_values_read.update((piece.layer.name, "aquifer") for piece in self.slices)
        if self.sealed:
            return [*((count, 1.0) for count in range(len(cover))), *marked]
        within = series.shares_lost(self.sheet, cover)[:-1] if len(cover) > 1 and is_known(cover) else []
        return [*enumerate(within, 1), *marked]

    def _unknown(self) -> list[Share]:
        """Boundaries within a cover that lacks a k. At worst, the whole head reaches each."""
        cover = cover_of(self.slices, self.sheet.scenario.aquifer)
        return [] if self.sealed or is_known(cover) else [(count, 1.0) for count in range(1, len(cover))]

    def _weakest(self, shares: Callable[[], list[Share]], otherwise: str) -> tuple[Quantity, Quantity]:
        tailwater, own = self.sheet.value("tailwater"), self.own if shares == self._known else {}
        still = self.sheet.value("head") <= 0 and tailwater > self.rising.level(0)
        if still and all(level <= tailwater for level in own.values()):
            raise irrelevant(
                "The water in the cut is as high as the aquifer's, and still water lifts nothing."
            )
        pressures = [(n, self._pressure(n, share)) for n, share in ([] if still else shares())]
        note = "At the top of an aquifer with a level of its own."
        pressures += [
            (n, overburden.water_pressure(self.sheet, Quantity(level), self.rising.level(n), note))
            for n, level in own.items()
        ]
        found = [
            (self.rising.total_weight(n), pressure) for n, pressure in pressures if pressure.value > 1e-9
        ]
        if not found and "cover_pressure" in self.sheet.given and shares():
            return self.rising.total_weight(shares()[-1][0]), NO_WATER
        if not found:
            raise irrelevant(otherwise)
        return min(found, key=lambda pair: pair[0].value / pair[1].value)

    def _pressure(self, count: int, share: float) -> Quantity:
        z = measured(self.rising.level(count), "z_i", LENGTH, "Level of the point in question")
        if share == 1:
            note = (
                "At the top of the aquifer."
                if is_aquifer(self.slices[count])
                else "With no flow, the whole head."
            )
            return self.sheet.work("water_unit_weight * (headwater - drawdown - z)", note, z=z)
        note = "At the weakest boundary within the cover; r is the share of the head that reaches it."
        return self.sheet.work(
            "water_unit_weight * (tailwater + r * head - z)",
            note,
            z=z,
            r=measured(share, "s_h", NUMBER, "Share of the head at the place in question"),
        )
