"""Heads from steady flow through layers one after another: in a column, or under a wide cut."""

import math
from collections.abc import Sequence
from functools import cached_property
from itertools import accumulate, dropwhile
from typing import Literal

from ..case_sheet import CaseSheet
from ..formulas.quantity import Lack, Quantity, Symbol, calculate, labelled, missing
from ..geometry import CLOSE, Line, level_at
from ..section import aquifers
from ..section.dig import is_flow_known
from ..site.ground import Slice
from ..site.soils import are_alike
from ..units import LENGTH, NUMBER
from .interface import Head, Heads, PointResult

SHARE = Symbol("s_h", NUMBER, "Share of the head at the place in question")
_ABOVE = Symbol("h_a", LENGTH, "Total head at the top of the soils that the water crosses")
_BELOW = Symbol("h_b", LENGTH, "Total head at their base")


def shares_in_series(thicknesses: Sequence[float], permeabilities: Sequence[float]) -> list[float]:
    """The share of the head that is lost between the first face and the far side of each layer.

    Darcy's law for steady, saturated flow across layers: each takes head in proportion to its thickness
    over its permeability. Any consistent units serve.
    """
    resistances = [thickness / k for thickness, k in zip(thicknesses, permeabilities, strict=True)]
    return [so_far / sum(resistances) for so_far in accumulate(resistances)]


def shares_lost(sheet: CaseSheet, slices: Sequence[Slice], axis: int = 1) -> list[float]:
    """Axis 0 is for horizontal flow, and 1 for vertical. Soils that are alike need no k."""
    resisting = _resisting(slices) if sheet.section.is_open_cut else slices
    needs_no_k = are_alike(piece.layer for piece in resisting)
    permeabilities = []
    for piece in slices:
        if piece not in resisting:
            permeabilities.append(math.inf)
        elif needs_no_k:
            permeabilities.append(1.0)
        else:
            permeabilities.append(sheet.permeability(piece.layer)[axis])
    return shares_in_series([piece.thickness for piece in slices], permeabilities)


def _resisting(slices: Sequence[Slice]) -> list[Slice]:
    """A sand or a gravel with no k, on top of a tight soil, takes none of the head."""
    found = list(dropwhile(lambda piece: piece.layer.is_pervious and not piece.layer.permeability, slices))
    if any(not piece.layer.is_pervious for piece in found):
        return found
    return list(slices)


class SeriesHeads(Heads):
    """Water flows straight from each aquifer to the next above it, or to the top.

    Face 0 is the top of the first slice, and face n is the bottom of the nth.
    """

    @cached_property
    def slices(self) -> list[Slice]:
        return aquifers.under_the_exit(self.section)

    def level_of(self, face: int) -> float:
        return self.slices[face - 1].bottom if face else self.section.exit_bed

    @cached_property
    def _driving_level(self) -> float:
        """The level that the sheet's `head` is taken from."""
        return self.sheet.value("aquifer_level" if self.section.is_open_cut else "headwater")

    def _standing_at(self, level: float, source: Literal["aquifer", "seal", "series", "unknown"]) -> Head:
        follows = math.isclose(level, self._driving_level, abs_tol=CLOSE)
        return Head(level - self.sheet.value("tailwater"), source, share=1.0 if follows else None)

    def in_aquifer(self, name: str) -> Head:
        return self._standing_at(self.aquifer_levels[name], "aquifer")

    def _crossing(self, soils: list[Slice], above: float, below: float) -> list[Head]:
        """The head under each of some soils, between two total heads."""
        if self.section.is_open_cut and not is_flow_known(_resisting(soils)):
            return [self._standing_at(max(above, below), "unknown")] * len(soils)
        tailwater = self.sheet.value("tailwater")
        follows = above == tailwater and self._standing_at(below, "series").share is not None
        found = []
        for share in shares_lost(self.sheet, soils) if len(soils) > 1 else [1.0]:
            excess = above + share * (below - above) - tailwater
            found.append(
                Head(excess, "series", share=share if follows else None, between=(above, below, share))
            )
        return found

    @cached_property
    def faces(self) -> dict[int, Head]:
        """The head on each face that upward flow could lift."""
        found = self._under_the_aquifers_covers()
        if self.section.is_sealed:
            level = max(aquifers.reaching_a_seal(self.section, self.aquifer_levels).values())
            first = next(n for n, piece in enumerate(self.slices) if piece.layer.name in self.aquifer_levels)
            for face in range(max(first, 1)):
                found[face] = self._standing_at(level, "seal")
        if self.section.column_flow:
            # An aquifer can raise the heads in a column, but is not trusted to lower them.
            found.pop(0, None)
            plain = self._crossing(self.slices, self.sheet.value("tailwater"), self._driving_level)
            for face, head in enumerate(plain, 1):
                if face not in found or head.excess > found[face].excess + CLOSE:
                    found[face] = head
        return dict(sorted(found.items()))

    def _under_the_aquifers_covers(self) -> dict[int, Head]:
        found: dict[int, Head] = {}
        above = self.sheet.value("tailwater")
        first = 0
        for face, piece in enumerate(self.slices):
            if piece.layer.name not in self.aquifer_levels or (self.section.column_flow and not face):
                continue
            level = self.aquifer_levels[piece.layer.name]
            if face > first:
                found.update(enumerate(self._crossing(self.slices[first:face], above, level), first + 1))
            found[face] = self.in_aquifer(piece.layer.name)
            above, first = level, face + 1
        return found

    def at(self, points: Line, side: int = 1) -> list[Head]:
        return [self._at_level(z) for _, z in points]

    def _at_level(self, level: float) -> Head:
        for face, head in self.faces.items():
            if abs(self.level_of(face) - level) <= CLOSE:
                return head
        total = level_at(self.total_by_distance(), self.section.exit_bed - level)
        return Head(total - self.sheet.value("tailwater"), "series")

    def total(self, head: Head) -> Quantity:
        if head.share == 1:
            return self.sheet["aquifer_level" if self.section.is_open_cut else "headwater"]
        if head.between is None:
            return super().total(head)
        above, below, share = head.between
        note = (
            "The share is Σ(t / k) above that level, over Σ(t / k) of all the soils that the water crosses."
        )
        found = calculate("a + share * (b - a)", note, a=_ABOVE(above), b=_BELOW(below), share=SHARE(share))
        return labelled(found, "h_p", LENGTH, "Total head at the weakest boundary")

    def total_by_distance(self) -> Line:
        """The total head, against the distance from the first face."""
        if self.section.column_flow in ("down", "horizontal"):
            return self._along_the_column()
        tailwater, top = self.sheet.value("tailwater"), self.section.exit_bed
        found = [] if 0 in self.faces else [(0.0, tailwater)]
        for face, head in self.faces.items():
            if head.source == "unknown":
                soil = next(piece.layer for piece in self.slices if not piece.layer.permeability)
                raise missing(f"State k for '{soil.name}'.", Lack("k", soil.name))
            found.append((top - self.level_of(face), tailwater + head.excess))
            if face < len(self.slices) and head.source in ("aquifer", "seal") and self._is_aquifer(face):
                found.append((min(top - self.slices[face].bottom, 1e9), tailwater + head.excess))
        return tuple(found)

    def _is_aquifer(self, index: int) -> bool:
        return self.slices[index].layer.name in self.aquifer_levels

    def _along_the_column(self) -> Line:
        """For flow that enters at the first face."""
        first, last = self.sheet.value("headwater"), self.sheet.value("tailwater")
        axis = 0 if self.section.column_flow == "horizontal" else 1
        found = [(0.0, first)]
        for piece, share in zip(self.slices, shares_lost(self.sheet, self.slices, axis), strict=True):
            found.append((self.section.exit_bed - piece.bottom, first + (last - first) * share))
        return tuple(found)

    def named_points(self) -> dict[str, PointResult]:
        found = {}
        top = self.section.exit_bed
        for name, (x, z) in self.sheet.site.places.items():
            if self.section.column_flow == "horizontal":
                found[name] = self.point_result(top, level_at(self.total_by_distance(), x))
            else:
                found[name] = self.point_result(z, level_at(self.total_by_distance(), top - z))
        return found
