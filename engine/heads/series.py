"""Heads from steady flow through layers one after another: in a column, or under a wide cut."""

from collections.abc import Sequence
from functools import cached_property
from itertools import accumulate

from ..case_sheet import CaseSheet
from ..formulas.quantity import Quantity, Symbol, labelled
from ..geometry import CLOSE, Line, Point, level_at
from ..section import aquifers
from ..section.states import is_flow_known
from ..site.ground import Slice
from ..site.soils import are_alike
from ..units import LENGTH, NUMBER
from .interface import Head, Heads, PointResult

SHARE = Symbol("s_h", NUMBER, "Share of the head at the place in question")


def shares_in_series(thicknesses: Sequence[float], permeabilities: Sequence[float]) -> list[float]:
    """The share of the head that is lost between the first face and the far side of each layer.

    Darcy's law for steady, saturated flow across layers: each takes head in proportion to its thickness
    over its permeability. Any consistent units serve.
    """
    resistances = [thickness / k for thickness, k in zip(thicknesses, permeabilities, strict=True)]
    return [so_far / sum(resistances) for so_far in accumulate(resistances)]


def shares_lost(sheet: CaseSheet, slices: Sequence[Slice], axis: int = 1) -> list[float]:
    """Axis 0 is for horizontal flow, and 1 for vertical. Soils that are alike need no k."""
    if are_alike(piece.layer for piece in slices):
        permeabilities = [1.0] * len(slices)
    else:
        permeabilities = [sheet.permeability(piece.layer)[axis] for piece in slices]
    return shares_in_series([piece.thickness for piece in slices], permeabilities)


class SeriesHeads(Heads):
    """Face 0 is the top of the first slice, and face n the bottom of the nth."""

    @cached_property
    def slices(self) -> list[Slice]:
        return aquifers.under_the_exit(self.section)

    @cached_property
    def cover(self) -> list[Slice]:
        """The slices above the first aquifer of a cut, or the whole of a column."""
        if self.section.column_flow:
            return self.slices
        names = [piece.layer.name for piece in self.slices]
        return self.slices[: names.index(aquifers.first_under_the_exit(self.section))]

    def level_of(self, face: int) -> float:
        return self.slices[face - 1].bottom if face else self.section.exit_bed

    def in_aquifer(self, name: str) -> Head:
        head = super().in_aquifer(name)
        stated = self.section.water.aquifers
        first = None if self.section.column_flow else aquifers.first_under_the_exit(self.section)
        if name == first or (stated[name] is None and (first is None or stated[first] is None)):
            return head._replace(share=1.0)
        return head

    @cached_property
    def faces(self) -> dict[int, Head]:
        """The head on each face that upward flow could lift."""
        head = self.sheet.value("head")
        found = {}
        if self.section.is_sealed:
            for face in range(len(self.cover)):
                found[face] = Head(head, "seal", share=1.0)
        elif self.section.is_open_cut and not is_flow_known(self.cover):
            for face in range(1, len(self.cover)):
                found[face] = Head(head, "unknown", share=1.0)
        elif len(self.cover) > 1 or self.section.column_flow:
            for face, share in enumerate(shares_lost(self.sheet, self.cover), 1):
                found[face] = Head(share * head, "series", share=share)
        for face, piece in enumerate(self.slices):
            if piece.layer.name not in self.aquifer_levels or (self.section.column_flow and not face):
                continue
            own = self.in_aquifer(piece.layer.name)
            if self.section.is_open_cut or own.share or own.excess > found[face].excess:
                found[face] = own
        return found

    def at(self, points: Line, side: int = 1) -> list[Head]:
        """Only on the faces."""
        found = []
        for _, z in points:
            found.append(
                next(head for face, head in self.faces.items() if abs(self.level_of(face) - z) <= CLOSE)
            )
        return found

    def total(self, head: Head) -> Quantity:
        if head.share is None:
            return super().total(head)
        if head.share == 1:
            return self.sheet["aquifer_level"]
        note = "The share is Σ(t / k) above that level, over Σ(t / k) of the whole cover."
        found = self.sheet.work("tailwater + share * head", note, share=SHARE(head.share))
        return labelled(found, "h_p", LENGTH, "Total head at the weakest boundary")

    def _along_the_column(self) -> Line:
        """The total head on each face of a column, against its distance from the first."""
        first, last = self.sheet.value("headwater"), self.sheet.value("tailwater")
        if self.section.column_flow == "up":
            first, last = last, first
        axis = 0 if self.section.column_flow == "horizontal" else 1
        found = [(0.0, first)]
        for piece, share in zip(self.slices, shares_lost(self.sheet, self.slices, axis), strict=True):
            found.append((self.section.exit_bed - piece.bottom, first + (last - first) * share))
        return tuple(found)

    def _under_the_cut(self) -> Line:
        """The total head against depth, by steady flow from each aquifer to the next above it, or to the floor."""
        found: list[Point] = []
        level = self.sheet.value("aquifer_level" if self.section.is_sealed else "tailwater")
        floor = self.section.exit_bed
        between: list[Slice] = []
        for piece in self.slices:
            if piece.layer.name not in self.aquifer_levels:
                between.append(piece)
                continue
            own = self.aquifer_levels[piece.layer.name]
            if between:
                found.append((floor - between[0].top, level))
                for soil, share in zip(between, shares_lost(self.sheet, between), strict=True):
                    found.append((floor - soil.bottom, level + share * (own - level)))
            found += [(floor - piece.top, own), (min(floor - piece.bottom, 1e9), own)]
            level, between = own, []
        return tuple(found)

    def total_by_distance(self) -> Line:
        """The total head, against the distance from the first face."""
        return self._along_the_column() if self.section.column_flow else self._under_the_cut()

    def named_points(self) -> dict[str, PointResult]:
        found = {}
        top = self.section.exit_bed
        for name, (x, z) in self.sheet.site.places.items():
            if self.section.column_flow == "horizontal":
                found[name] = self.point_result(top, level_at(self.total_by_distance(), x))
            else:
                found[name] = self.point_result(z, level_at(self.total_by_distance(), top - z))
        return found
