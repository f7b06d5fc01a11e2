"""A prism of soil under the exit: its weight, and the head on its base."""

import math
from typing import NamedTuple

from ...formulas.quantity import Quantity, Symbol, on_rock, unbounded
from ...geometry import CLOSE, level_at
from ...heads.confined import ConfinedHeads
from ...heads.series import SHARE, SeriesHeads
from ...section.covers import exposed
from ...section.exits import Course, Exit
from ...seepage.solver import Confined, Estimate
from ...site.ground import Slice
from ...site.soils import NamedSoil
from ...units import LENGTH
from ..profile import profile_on, submerged_weight

ON_ROCK = "The water comes out through rock, and rules for soil do not apply to it."
_NO_PRISM = "With no cutoff at the end of the floor, no prism of soil resists the seepage."
_AQUIFER_LEVEL = Symbol("z_a", LENGTH, "Level in the aquifer")
_GAUSS = (
    (0.06943184, 0.17392742),
    (0.33000948, 0.32607258),
    (0.66999052, 0.32607258),
    (0.93056816, 0.17392742),
)


class Prism(NamedTuple):
    """It is half as wide as the wall is deep, and starts `offset` beyond the wall.

    Where impervious ground rises into it, its base follows that. Where there is no wall it is one vertical.
    """

    exit: Exit
    depth: float
    offset: float = 0

    @property
    def sides(self) -> tuple[float, float]:
        return self.exit.away(self.offset), self.exit.away(self.offset + self.exit.depth / 2)

    @property
    def base(self) -> float:
        return self.exit.bed - self.depth

    @property
    def wetted(self) -> float:
        """The level of its base, or of the water if that is held lower."""
        return self.exit.bed - max(self.depth, self.exit.drawdown)


class Vertical(NamedTuple):
    x: float
    share: float
    """Of the prism's area in plan."""
    column: list[Slice]


class Prisms:
    """Works out any prism of one section."""

    def __init__(self, heads: ConfinedHeads | SeriesHeads) -> None:
        self.heads = heads
        self.sheet = heads.sheet
        self._verticals: dict[tuple[Exit, float], list[Vertical]] = {}

    def verticals(self, prism: Prism) -> list[Vertical]:
        key = prism.exit, prism.offset
        if key not in self._verticals:
            self._verticals[key] = self._gauss_verticals(prism)
        return self._verticals[key]

    def _gauss_verticals(self, prism: Prism) -> list[Vertical]:
        """They are drawn toward the side that may touch the tip, where the head changes fastest."""
        assert isinstance(self.heads, ConfinedHeads)
        near, far = prism.sides
        ground = self.sheet.ground
        strips = 2 if ground.is_level else 8
        found: list[Vertical] = []
        for strip in range(strips):
            for place, weight in _GAUSS:
                root = (strip + place) / strips
                x = near + (far - near) * root**2
                share = weight * root
                if self.heads.is_round and self.heads.axis is not None:
                    share *= self.heads.axis - x
                column = found[0].column if found and ground.is_level else prism.exit.column(ground, x)
                found.append(Vertical(x, share, column))
        in_soil = [vertical for vertical in found if vertical.column]
        total = sum(vertical.share for vertical in in_soil)
        return [vertical._replace(share=vertical.share / total) for vertical in in_soil]

    def _require_soil(self, exit: Exit) -> None:
        column = exit.column(self.sheet.ground, exit.x)
        has_soil = any(piece.top > exit.tip and not piece.layer.is_rock for piece in column)
        if not has_soil and not exposed(column):
            raise on_rock(ON_ROCK)

    def courses(self, prism: Prism) -> list[Course]:
        """Each material at its mean thickness across the prism."""
        exit = prism.exit
        if isinstance(self.heads, SeriesHeads):
            return profile_on(exit, exit.x, self.sheet).courses_above(prism.base, self.sheet)
        self._require_soil(exit)
        if exit.depth <= CLOSE:
            raise unbounded(_NO_PRISM)
        found = []
        loaded = exit.laid_reach - prism.offset
        if exit.laid and loaded > CLOSE:
            share = min(loaded / abs(prism.sides[1] - prism.sides[0]), 1)
            found.append(exit.laid._replace(top=exit.bed + share * (exit.laid.top - exit.bed)))
        level = exit.bed
        for soil, thickness in self._mean_thicknesses(prism):
            found.append(Course(soil.name, level, level - thickness, self.sheet.unit_weight(soil)))
            level -= thickness
        return found

    def _mean_thicknesses(self, prism: Prism) -> list[tuple[NamedSoil, float]]:
        verticals = self.verticals(prism)
        if self.sheet.ground.is_level:
            verticals = [verticals[0]._replace(share=1)]
        soils: dict[str, NamedSoil] = {}
        thicknesses: dict[str, float] = {}
        for _, share, column in verticals:
            for soil, top, bottom in column:
                within = top - max(bottom, prism.base)
                if within > CLOSE:
                    soils[soil.name] = soil
                    thicknesses[soil.name] = thicknesses.get(soil.name, 0) + share * within
        return [(soil, thicknesses[name]) for name, soil in soils.items()]

    def weight(self, prism: Prism) -> Quantity:
        """Submerged, per unit area."""
        return submerged_weight(self.courses(prism), self.sheet.value("tailwater"), self.sheet.water)

    def weights(self, prisms: list[Prism]) -> list[float]:
        """Of prisms at one place, deepest last. In level ground they are read off the deepest one's table."""
        deepest = prisms[-1]
        if not self.sheet.ground.is_level or deepest.exit.drawdown:
            return [self.weight(prism).value for prism in prisms]
        bed = deepest.exit.bed
        weight = self.weight(deepest).value
        by_depth = [(deepest.depth, weight)]
        for _, top, bottom, unit_weight in reversed(self.courses(deepest)):
            if top <= bed + CLOSE:
                weight -= (unit_weight - self.sheet.water) * (top - bottom)
                by_depth.insert(0, (bed - top, weight))
        return [level_at(tuple(by_depth), prism.depth) for prism in prisms]

    def head(self, prism: Prism) -> Quantity:
        """The mean on its base, above the tailwater."""
        heads = self.heads
        if isinstance(heads, SeriesHeads):
            return self._head_in_series(prism)
        self._require_soil(prism.exit)
        if heads.is_still:
            return Quantity(0.0, note="Nothing flows.")
        if prism.exit.depth <= CLOSE:
            raise unbounded(_NO_PRISM)
        mean = _integrated(heads, prism)
        if math.isnan(mean.value):
            mean = self._sampled(heads, [prism])[0]
        return heads.scaled(mean)

    def _head_in_series(self, prism: Prism) -> Quantity:
        (head,) = self.heads.at(((prism.exit.x, prism.base),))
        if head.share is None:
            return self.sheet.work("level - tailwater", level=_AQUIFER_LEVEL(self.heads.total(head)))
        note = "The share is Σ(t / k) above that depth, over Σ(t / k) of all the layers."
        return self.sheet.work("head * share", note, share=SHARE(head.share))

    def mean_heads(self, prisms: list[Prism]) -> list[float]:
        """Under several prisms at one place beside a wall, near enough to rank them."""
        assert isinstance(self.heads, ConfinedHeads)
        return [self.heads.drive * share.value for share in self._sampled(self.heads, prisms)]

    def _sampled(self, heads: ConfinedHeads, prisms: list[Prism]) -> list[Estimate]:
        if not isinstance(heads.field, Confined):
            return [_integrated(heads, prism) for prism in prisms]
        verticals = tuple(
            (heads.folded(x), column[-1].bottom, share) for x, share, column in self.verticals(prisms[0])
        )
        return heads.field.mean_heads(verticals, tuple(prism.wetted for prism in prisms), prisms[0].exit.side)


def _integrated(heads: ConfinedHeads, prism: Prism) -> Estimate:
    """In a corner the prism is square, and the field itself cuts it short at each centre line."""
    near, far = prism.sides
    if heads.is_spatial:
        far = near + prism.exit.depth / 2
    return heads.field.mean_head((near, prism.wetted), (far, prism.wetted))
