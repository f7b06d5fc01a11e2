"""Steady flow through layers one after another, and the depth at which upward flow comes nearest to lifting them."""

from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import accumulate

from ..formulas.quantity import Quantity, Term, irrelevant, measured
from ..formulas.sheet import Definitions
from ..geometry import level_at
from ..site.ground import Slice
from ..units import LENGTH, NUMBER, PRESSURE
from . import overburden
from .case_sheet import CaseSheet
from .overburden import Course

TERMS = {
    **overburden.PRISM_TERMS,
    "prism_depth": Term("z_q", LENGTH, "Depth at which the ground is nearest to going quick"),
    "prism_weight": Term("W′", PRESSURE, "Effective weight above that depth, per unit area"),
    "prism_head": Term("h_e", LENGTH, "Head at that depth, above the tailwater", "flow"),
    "prism_total_stress": Term("σ", PRESSURE, "Total stress at that depth"),
    "prism_pore_pressure": Term("u", PRESSURE, "Pore pressure at that depth"),
    "critical_headwater": Term("z_cr", LENGTH, "Headwater level at which the effective stress vanishes"),
}


Shares = Callable[[], list[tuple[int, float]]]


def shares_lost(sheet: CaseSheet, slices: Sequence[Slice], axis: int = 1) -> list[float]:
    """The share of the head lost between the first face and the far side of each layer. Axis 0 is horizontal."""
    if len({s.layer.permeability or s.layer.soil or s.layer.name for s in slices}) == 1:
        resistances = [s.thickness for s in slices]
    else:
        resistances = [s.thickness / sheet.permeability(s.layer)[axis] for s in slices]
    return [so_far / sum(resistances) for so_far in accumulate(resistances)]


class UpwardFlow:
    """Water rising through `slices` to the tailwater. `shares` pairs a count of slices with the head under them.

    `own` has, by the count of slices above it, the level of each aquifer that does not follow the headwater.
    """

    def __init__(
        self, sheet: CaseSheet, slices: list[Slice], laid: list[Course], shares: Shares, own: dict[int, float]
    ) -> None:
        self.sheet, self.slices, self.laid, self.shares, self.own = sheet, slices, laid, shares, own

    def quantities(self) -> Definitions:
        sheet = self.sheet
        return {
            "prism_depth": self._depth,
            "prism_weight": lambda: self._submerged(self._quickest[0])._replace(
                inputs=sheet.need("prism_depth")
            ),
            "prism_head": self._head,
            "prism_total_stress": lambda: self.total_weight(self._quickest[0]),
            "prism_pore_pressure": lambda: sheet.work(
                "water_unit_weight * (tailwater + prism_head - z)",
                z=measured(self.level(self._quickest[0]), "z_i", LENGTH, "Level of the point in question"),
            ),
            "critical_headwater": self._critical_headwater,
        }

    def _head(self) -> Quantity:
        count, share = self._quickest
        if share is None:
            return self.sheet.work(
                "level - tailwater", level=measured(self.own[count], "z_a", LENGTH, "Level in the aquifer")
            )
        return self.sheet.work(
            "head * share",
            "The share is Σ(t / k) above that depth, over Σ(t / k) of all the layers.",
            share=measured(share, "s_h", NUMBER, "Share of the head at the place in question"),
        )

    def _critical_headwater(self) -> Quantity:
        if (share := self._quickest[1]) is None:
            raise irrelevant("An aquifer with a level of its own governs.")
        return self.sheet.work(
            "tailwater + prism_weight / (water_unit_weight * share)",
            share=measured(share, "s_h", NUMBER, "Share of the head at the place in question"),
        )

    def level(self, count: int) -> float:
        return self.slices[count - 1].bottom if count else self.sheet.value("floor_level")

    def _courses(self, count: int) -> list[Course]:
        return [*self.laid, *overburden.courses(self.sheet, self.slices[:count])]

    def _submerged(self, count: int) -> Quantity:
        return overburden.submerged_weight(
            self._courses(count), self.sheet.value("tailwater"), self.sheet.water
        )

    def total_weight(self, count: int) -> Quantity:
        courses = self._courses(count) or [Course("No soil", self.level(0), self.level(0), 0)]
        return overburden.total_weight(courses, self.sheet.value("tailwater"), self.sheet.water)

    @cached_property
    def _quickest(self) -> tuple[int, float | None]:
        """No share, where it is under an aquifer's own level."""
        count, share = min(self.shares(), key=lambda pair: self._submerged(pair[0]).value / pair[1])
        found: dict[tuple[int, float | None], float] = {(count, share): share * self.sheet.value("head")}
        found |= {(n, None): level - self.sheet.value("tailwater") for n, level in self.own.items()}
        return max(found, key=lambda pair: found[pair] / max(self._submerged(pair[0]).value, 1e-12))

    def _depth(self) -> Quantity:
        count = self._quickest[0]
        if not count:
            return Quantity(0.0, note="No soil is left over the aquifer.")
        note = f"'{self.slices[count - 1].layer.name}' goes quick first, at its base."
        return Quantity(self.slices[0].top - self.level(count), note=note)


def head_at(distances: Sequence[float], heads: Sequence[float], distance: float) -> float:
    return level_at(tuple(zip(distances, heads, strict=True)), distance)
