"""Heave beside a wall: Terzaghi's prism, and the weakest prism anywhere on the exit."""

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from ..formulas.quantity import Quantity, Term, Worksheet, irrelevant, unbounded, unnamed
from ..formulas.sheet import Definitions
from ..geometry import CLOSE, level_at
from ..seepage.solver import Confined, Estimate
from ..site.ground import Slice
from ..site.soils import NamedSoil
from ..units import LENGTH, NUMBER, PRESSURE
from . import boiling, overburden
from .case_sheet import CaseSheet
from .exits import Exit, first_worst
from .overburden import Course
from .underflow import Underflow

TERMS = {
    **overburden.PRISM_TERMS,
    "critical_prism_station": Term("x_p", LENGTH, "x at which the weakest prism starts"),
    "critical_prism_depth": Term("D′", LENGTH, "Depth of the weakest prism"),
    "critical_prism_weight": Term("W′_c", PRESSURE, "Submerged weight of the weakest prism, per unit area"),
    "critical_prism_head": Term("h′_m", LENGTH, "Mean head on the base of the weakest prism"),
}
ASSUMPTIONS = [
    "Flow is steady and obeys Darcy's law. The ground is saturated, and walls and floors let no water through.",
    "Terzaghi's prism is D deep and D/2 wide, with no friction or cohesion on its sides. Its head is the "
    "integrated mean on its base, above the tailwater.",
]

_DEPTHS = (0.002, *(step / 24 for step in range(1, 25)))
_GAUSS = (
    (0.06943184, 0.17392742),
    (0.33000948, 0.32607258),
    (0.66999052, 0.32607258),
    (0.93056816, 0.17392742),
)


class Prism(NamedTuple):
    """D/2 wide, from `offset` beyond the wall. Where impervious ground rises into it, its base follows that."""

    exit: Exit
    depth: float
    offset: float = 0

    @property
    def sides(self) -> tuple[float, float]:
        return self.exit.away(self.offset), self.exit.away(self.offset + self.exit.depth / 2)

    @property
    def wetted(self) -> float:
        """The level of its base, or of the water if that is held lower."""
        return self.exit.bed - max(self.depth, self.exit.drawdown)


class Vertical(NamedTuple):
    x: float
    share: float
    column: list[Slice]


@dataclass
class Heave:
    """With more than one exit, each check is made at the exit that is worst for it."""

    sheet: CaseSheet
    flow: Underflow
    exits: list[Exit]
    _found: dict[tuple[Exit, float], list[Vertical]] = field(default_factory=dict)

    def quantities(self) -> Definitions:
        where = "critical_prism_station", "critical_prism_depth"
        return {
            "prism_depth": lambda: Quantity(
                self.whole.depth, note="From the exit down to the tip beside it."
            ),
            "prism_weight": self._prism_weight,
            "prism_head": lambda: self._head(self.whole),
            "prism_total_stress": lambda: overburden.total_weight(
                self._courses(self.whole), self.sheet.value("tailwater"), self.sheet.water
            ),
            "prism_pore_pressure": self._pore_pressure,
            "critical_prism_station": lambda: Quantity(self.weakest.sides[0]),
            "critical_prism_depth": lambda: Quantity(
                self.weakest.depth,
                note="The depth at which the factor of safety is least, among prisms D/2 wide.",
            ),
            "critical_prism_weight": lambda: self._weight(self.weakest)._replace(
                inputs=self.sheet.need(*where)
            ),
            "critical_prism_head": lambda: self._head(self.weakest)._replace(inputs=self.sheet.need(*where)),
        }

    @cached_property
    def whole(self) -> Prism:
        """Terzaghi's own."""
        prisms = [Prism(exit, exit.depth) for exit in self.exits]
        if len(prisms) > 1 and "prism_head" in self.sheet.given:
            return min(prisms, key=lambda prism: self._weight(prism).value)
        return first_worst(prisms, self._weakness) if len(prisms) > 1 else prisms[0]

    def _verticals(self, prism: Prism) -> list[Vertical]:
        """Gauss points across a prism, drawn toward the side that may touch the tip."""
        key = prism.exit, prism.offset
        if key not in self._found:
            (near, far), ground, axis = prism.sides, self.sheet.ground, self.flow.axis
            parts = 2 if ground.is_level else 8
            roots = [((part + place) / parts, share) for part in range(parts) for place, share in _GAUSS]
            points = [(near + (far - near) * root**2, share * root) for root, share in roots]
            if self.flow.round and axis is not None:
                points = [(x, share * (axis - x)) for x, share in points]
            columns = [prism.exit.column(ground, x) for x, _ in (points[:1] if ground.is_level else points)]
            found = [Vertical(*point, columns[n % len(columns)]) for n, point in enumerate(points)]
            total = sum(vertical.share for vertical in found if vertical.column)
            self._found[key] = [v._replace(share=v.share / total) for v in found if v.column]
        return self._found[key]

    def _require_soil(self, exit: Exit) -> None:
        column = exit.column(self.sheet.ground, exit.x)
        beside = [piece for piece in column if piece.top > exit.bed - exit.depth and not piece.layer.is_rock]
        if not beside and not boiling.exposed(column):
            raise irrelevant(boiling.ON_ROCK)

    def _courses(self, prism: Prism) -> list[Course]:
        """Each material at its mean thickness across the prism."""
        exit, verticals = prism.exit, self._verticals(prism)
        self._require_soil(exit)
        if exit.depth <= CLOSE:
            raise unbounded("With no cutoff at the end of the floor, no prism of soil resists the seepage.")
        found, level = [], exit.bed
        if exit.laid and (covered := exit.laid_reach - prism.offset) > CLOSE:
            share = min(covered / abs(prism.sides[1] - prism.sides[0]), 1)
            found.append(exit.laid._replace(top=level + share * (exit.laid.top - level)))
        thicknesses: dict[str, tuple[NamedSoil, float]] = {}
        for _, share, column in [verticals[0]._replace(share=1)] if self.sheet.ground.is_level else verticals:
            for soil, top, bottom in column:
                if (within := top - max(bottom, exit.bed - prism.depth)) > CLOSE:
                    thicknesses[soil.name] = soil, thicknesses.get(soil.name, (soil, 0))[1] + share * within
        for name, (soil, thickness) in thicknesses.items():
            found.append(Course(name, level, level - thickness, self.sheet.unit_weight(soil)))
            level -= thickness
        return found

    def _weight(self, prism: Prism) -> Quantity:
        return overburden.submerged_weight(
            self._courses(prism), self.sheet.value("tailwater"), self.sheet.water
        )

    def _sampled(self, prisms: list[Prism]) -> list[Estimate]:
        """The mean share of the head under each of several prisms at one place."""
        exit, verticals = prisms[0].exit, self._verticals(prisms[0])
        if not isinstance(field := self.flow.field, Confined):
            return [self._mean(prism) for prism in prisms]
        places = tuple((self.flow.folded(x), column[-1].bottom, share) for x, share, column in verticals)
        return field.mean_heads(places, tuple(prism.wetted for prism in prisms), exit.side)

    def _mean(self, prism: Prism) -> Estimate:
        """In a corner it is square, and the field itself cuts it short at each centre line."""
        near, far = prism.sides
        far = near + prism.exit.depth / 2 if self.flow.length else far
        return self.flow.field.mean_head((near, prism.wetted), (far, prism.wetted))

    def _head(self, prism: Prism) -> Quantity:
        self._require_soil(prism.exit)
        if self.flow.is_still:
            return Quantity(0.0, note="Nothing flows.")
        if prism.exit.depth <= CLOSE:
            raise unbounded("With no cutoff at the end of the floor, no prism of soil resists the seepage.")
        mean = self._mean(prism)
        return self.flow.excess(self._sampled([prism])[0] if math.isnan(mean.value) else mean)

    def _weakness(self, prism: Prism) -> float:
        return self._head(prism).value / max(self._weight(prism).value, overburden.WEIGHTLESS)

    def _prism_weight(self) -> Quantity:
        found = self._weight(self.whole)._replace(inputs=self.sheet.need("prism_depth"))
        head, table = self.sheet.given.get("prism_head"), found.worksheet
        if not head or not table or len(table.rows) < 2:
            return found
        rows, so_far = [], 0.0
        for row in table.rows:
            so_far += float(row[-1])  # type: ignore[arg-type]
            in_ground = float(row[2]) < self.whole.exit.bed - CLOSE  # type: ignore[arg-type]
            rows.append((*row, so_far / (self.sheet.water * head) if in_ground else None))
        note = (
            "The last column is the factor of safety of a prism that ends at that level, were the "
            "given head to reach it "
            "undiminished, as it can under a tight layer."
        )
        columns = (*table.columns, ("Factor to here", NUMBER))
        return found._replace(worksheet=Worksheet(columns, tuple(rows), (*table.total, None), note))

    def _pore_pressure(self) -> Quantity:
        tip = Quantity(
            self._courses(self.whole)[-1].bottom, term=unnamed("z_tip", LENGTH, "Level of the prism's base")
        )
        return self.sheet.work("water_unit_weight * (tailwater + prism_head - tip)", tip=tip)

    def _rated(self, prisms: list[Prism]) -> dict[Prism, float]:
        """Head over weight. In level ground the weight is read off the deepest prism's own table."""
        head, bed, weights = self.flow.drive, prisms[0].exit.bed, []
        if self.sheet.ground.is_level and not prisms[0].exit.drawdown:
            deepest = prisms[-1]
            soils = [course for course in self._courses(deepest) if course.top <= bed + CLOSE]
            curve = [(deepest.depth, self._weight(deepest).value)]
            for _, top, bottom, whole in reversed(soils):
                curve.insert(0, (bed - top, curve[0][1] - (whole - self.sheet.water) * (top - bottom)))
            weights = [level_at(tuple(curve), prism.depth) for prism in prisms]
        weights = weights or [self._weight(prism).value for prism in prisms]
        return {
            p: head * s.value / max(w, overburden.WEIGHTLESS)
            for p, s, w in zip(prisms, self._sampled(prisms), weights, strict=True)
        }

    def _down(self, whole: Prism) -> dict[Prism, float]:
        """The weakness of the prisms of every depth at one place."""
        exit = whole.exit
        bases = {exit.bed - piece.bottom for vertical in self._verticals(whole) for piece in vertical.column}
        depths = sorted({exit.depth * share for share in _DEPTHS} | {d for d in bases if d < exit.depth})
        rated = self._rated([whole._replace(depth=depth) for depth in depths])
        at = depths.index(first_worst(rated, rated.__getitem__).depth)
        if at < len(depths) - 1:  # The weakest may lie between two of them.
            low, high = depths[max(at - 1, 0)], depths[at + 1]
            rated |= self._rated(
                [whole._replace(depth=low + (high - low) * step / 9) for step in range(1, 9)]
            )
        return rated

    @cached_property
    def profile(self) -> dict[Prism, float]:
        """Head over weight for prisms of every depth, at the place where that is greatest."""
        if self.flow.is_still or not (self._head(self.whole).value or self.flow.held):
            return {self.whole: 0.0}
        places = []
        for exit in self.exits:
            # Beyond a filter whose width is not stated there is no known place to look.
            changes = [d for d in exit.changes(self.sheet.ground) if d != exit.laid_reach or exit.laid_width]
            offsets = sorted({0, *changes, *(d - exit.depth / 2 for d in changes if d > exit.depth / 2)})
            places += [Prism(exit, exit.depth, offset) for offset in offsets]
        profiles = (self._down(place) for place in places if self._verticals(place))
        return first_worst(profiles, lambda rated: max(rated.values()))

    @cached_property
    def weakest(self) -> Prism:
        found = first_worst(self.profile, self.profile.__getitem__)
        return found if found == self.whole else first_worst([self.whole, found], self._weakness)
