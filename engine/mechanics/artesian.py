"""Water pressure within and under a cover of soil that lies on an aquifer."""

from ..formulas.quantity import Quantity, measured
from ..site.ground import Slice
from ..units import LENGTH, NUMBER
from . import series
from .case_sheet import CaseSheet


def cover_of(slices: list[Slice]) -> list[Slice]:
    return slices[: next(index for index, piece in enumerate(slices) if piece.layer.aquifer)]


def known_shares(slices: list[Slice]) -> list[tuple[int, float]]:
    """The boundaries at which the head is known: the slices above each, and its share of the head."""
    cover = cover_of(slices)
    known = cover and all(piece.layer.permeability for piece in cover)
    within = list(enumerate(series.shares_lost(cover), 1))[:-1] if known else []
    return [*within, *((count, 1.0) for count, piece in enumerate(slices) if piece.layer.aquifer)]


def pressure_at(sheet: CaseSheet, level: float, share: float) -> Quantity:
    z = measured(level, "z", LENGTH)
    if share == 1:
        return sheet.work("water_unit_weight * (headwater - drawdown - z)", "At the top of the aquifer.", z=z)
    note = "At the weakest boundary within the cover; r is the share of the head that reaches it."
    return sheet.work(
        "water_unit_weight * (tailwater + r * head - z)", note, z=z, r=measured(share, "r", NUMBER)
    )


def unknown_shares(slices: list[Slice]) -> list[tuple[int, float]]:
    """Boundaries within a cover that lacks a k. At worst, the whole head reaches each."""
    layers = cover_of(slices)
    return (
        [] if all(piece.layer.permeability for piece in layers) else [(n, 1.0) for n in range(1, len(layers))]
    )
