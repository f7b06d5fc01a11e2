"""Heave: seepage lifts a prism of soil. Beside a wall that is Terzaghi's prism, and the weakest is sought too."""

from functools import cached_property
from typing import NamedTuple

from ...formulas.quantity import Number, Quantity, Symbol, Term, Worksheet, calculate, irrelevant
from ...formulas.sheet import Definitions
from ...geometry import CLOSE
from ...heads.confined import ConfinedHeads
from ...heads.series import SHARE, SeriesHeads
from ...section.exits import Exit
from ...units import LENGTH, NUMBER, PRESSURE
from .. import search
from ..profile import LEVEL, WATER, WEIGHTLESS, profile_on, total_stress
from .prisms import Prism, Prisms

TERMS = {
    "prism_depth": Term("D", LENGTH, "Depth of the soil prism", "flow"),
    "prism_weight": Term("W′", PRESSURE, "Submerged weight of the prism, per unit area"),
    "prism_head": Term("h_m", LENGTH, "Mean head on the prism's base, above the tailwater", "flow"),
    "prism_total_stress": Term("σ", PRESSURE, "Total stress on the prism's base"),
    "prism_pore_pressure": Term("u", PRESSURE, "Pore pressure on the prism's base"),
    "critical_prism_station": Term("x_p", LENGTH, "x at which the weakest prism starts"),
    "critical_prism_depth": Term("D′", LENGTH, "Depth of the weakest prism"),
    "critical_prism_weight": Term("W′_c", PRESSURE, "Submerged weight of the weakest prism, per unit area"),
    "critical_prism_head": Term("h′_m", LENGTH, "Mean head on the base of the weakest prism"),
}
SERIES_TERMS = {
    "prism_depth": Term("z_q", LENGTH, "Depth at which the ground is closest to a quick condition"),
    "prism_weight": Term("W′", PRESSURE, "Effective weight above that depth, per unit area"),
    "prism_head": Term("h_e", LENGTH, "Head at that depth, above the tailwater", "flow"),
    "prism_total_stress": Term("σ", PRESSURE, "Total stress at that depth"),
    "prism_pore_pressure": Term("u", PRESSURE, "Pore pressure at that depth"),
    "critical_headwater": Term("z_cr", LENGTH, "Headwater level at which the effective stress vanishes"),
}
ASSUMPTIONS = [
    "Flow is steady and obeys Darcy's law. The ground is saturated, and walls and floors let no water through.",
    "Terzaghi's prism is D deep and D/2 wide, with no friction or cohesion on its sides. Its head is the "
    "integrated mean on its base, above the tailwater.",
]

_DEPTHS = (0.002, *(step / 24 for step in range(1, 25)))
"""The depths of the prisms that are tried first, as shares of the wall's."""
_TIP = Symbol("z_tip", LENGTH, "Level of the prism's base")
_WEIGHT = Symbol("W′", PRESSURE, "Submerged weight, per unit area")


def heave_ratio(excess_head: float, submerged_weight: float, water: float) -> float:
    """Excess water pressure on the base of a prism, over its submerged weight. The prism lifts when this reaches 1.

    Terzaghi (1922), as quoted in Viswanadham's NPTEL lecture 18. The head is in m above the tailwater, the weight
    in kPa and the water in kN/m3. It is for steady flow, and counts no friction or cohesion on the prism's sides.
    """
    return water * excess_head / max(submerged_weight, WEIGHTLESS)


def critical_headwater(tailwater: Number, submerged_weight: Number, share: float, water: Number) -> Quantity:
    """The headwater level, in m, at which the effective stress vanishes at a depth that gets `share` of the head.

    As in Ghosh's NPTEL lecture 54, for steady upward flow. The weight above that depth is in kPa.
    """
    return calculate(
        "tailwater + weight / (water * share)",
        tailwater=LEVEL(tailwater),
        weight=_WEIGHT(submerged_weight),
        water=WATER(water),
        share=SHARE(share),
    )


class Rated(NamedTuple):
    prism: Prism
    ratio: float


def _ratio_of(rated: Rated) -> float:
    return rated.ratio


class Heave:
    """With more than one exit, each check is made at the exit that is worst for it."""

    def __init__(self, heads: ConfinedHeads | SeriesHeads) -> None:
        self.heads = heads
        self.sheet = heads.sheet
        self.prisms = Prisms(heads)

    def quantities(self) -> Definitions:
        sheet, prisms = self.sheet, self.prisms
        found: Definitions = {
            "prism_depth": self._depth,
            "prism_weight": self._weight,
            "prism_head": lambda: prisms.head(self.whole),
            "prism_total_stress": lambda: total_stress(
                prisms.courses(self.whole), sheet.value("tailwater"), sheet.water
            ),
            "prism_pore_pressure": self._pore_pressure,
        }
        if isinstance(self.heads, SeriesHeads):
            found["critical_headwater"] = self._critical_headwater
            return found
        note = "The depth at which the factor of safety is least, among prisms D/2 wide."
        found["critical_prism_station"] = lambda: Quantity(self.weakest.sides[0])
        found["critical_prism_depth"] = lambda: Quantity(self.weakest.depth, note=note)
        found["critical_prism_weight"] = lambda: self._placed(prisms.weight(self.weakest))
        found["critical_prism_head"] = lambda: self._placed(prisms.head(self.weakest))
        return found

    def _placed(self, quantity: Quantity) -> Quantity:
        return quantity._replace(inputs=self.sheet.need("critical_prism_station", "critical_prism_depth"))

    def _weakness(self, prism: Prism) -> float:
        return heave_ratio(self.prisms.head(prism).value, self.prisms.weight(prism).value, self.sheet.water)

    @cached_property
    def whole(self) -> Prism:
        """Terzaghi's own prism or, where there is no wall, the one that is nearest to going quick."""
        if isinstance(self.heads, SeriesHeads):
            return self._quickest(self.heads)
        prisms = [Prism(exit, exit.depth) for exit in self.heads.exits]
        if len(prisms) == 1:
            return prisms[0]
        if "prism_head" in self.sheet.given:
            return search.weakest(prisms, lambda prism: -self.prisms.weight(prism).value)
        return search.weakest(prisms, self._weakness)

    def _quickest(self, heads: SeriesHeads) -> Prism:
        """The depth that a rising headwater would lift first, unless an aquifer's own level is worse."""
        exit = heads.exits[0]
        following, independent = [], []
        for face, head in reversed(heads.faces.items()):
            prism = Prism(exit, exit.bed - heads.level_of(face))
            if head.source == "unknown":
                continue
            if head.share is None:
                independent.append(Rated(prism, heave_ratio(head.excess, self._least_weight(prism), 1)))
            else:
                following.append(Rated(prism, heave_ratio(head.share, self._least_weight(prism), 1)))
        if following:
            prism, ratio = search.weakest(following, _ratio_of)
            independent.insert(0, Rated(prism, ratio * self.sheet.value("head")))
        return search.weakest(independent, _ratio_of).prism

    def _least_weight(self, prism: Prism) -> float:
        """Submerged. A soil with no unit weight needs one only if it lies above the weakest depth."""
        profile = profile_on(prism.exit, prism.exit.x, self.sheet)
        (stress,) = profile.least_stresses([prism.base], self.sheet)
        return stress - self.sheet.water * (self.sheet.value("tailwater") - prism.base)

    def _depth(self) -> Quantity:
        prism = self.whole
        if not isinstance(self.heads, SeriesHeads):
            return Quantity(
                prism.depth, note="From the exit down to the tip of the wall or cutoff beside it."
            )
        if prism.depth <= CLOSE:
            return Quantity(0.0, note="No soil is left over the aquifer.")
        lowest = self.prisms.courses(prism)[-1]
        return Quantity(
            prism.depth, note=f"'{lowest.name}' is the first to reach a quick condition, at its base."
        )

    def _weight(self) -> Quantity:
        found = self.prisms.weight(self.whole)._replace(inputs=self.sheet.need("prism_depth"))
        head, table = self.sheet.given.get("prism_head"), found.worksheet
        if head and table and len(table.rows) > 1 and not isinstance(self.heads, SeriesHeads):
            return found._replace(
                worksheet=_with_factors(table, self.sheet.water * head, self.whole.exit.bed)
            )
        return found

    def _pore_pressure(self) -> Quantity:
        base = self.prisms.courses(self.whole)[-1].bottom
        named = self.sheet.need("water_unit_weight", "tailwater", "prism_head")
        return calculate("water_unit_weight * (tailwater + prism_head - tip)", tip=_TIP(base), **named)

    def _critical_headwater(self) -> Quantity:
        (head,) = self.heads.at(((self.whole.exit.x, self.whole.base),))
        if head.share is None:
            raise irrelevant("An aquifer with its own water level governs.")
        sheet = self.sheet
        return critical_headwater(sheet["tailwater"], sheet["prism_weight"], head.share, sheet.water_weight)

    def _rated(self, place: Prism, depths: list[float]) -> list[Rated]:
        prisms = [place._replace(depth=depth) for depth in depths]
        weights = self.prisms.weights(prisms)
        found = []
        for prism, head, weight in zip(prisms, self.prisms.mean_heads(prisms), weights, strict=True):
            found.append(Rated(prism, heave_ratio(head, weight, self.sheet.water)))
        return found

    def _at_every_depth(self, place: Prism) -> list[Rated]:
        exit = place.exit
        depths = {exit.depth * share for share in _DEPTHS}
        for vertical in self.prisms.verticals(place):
            depths.update(exit.bed - piece.bottom for piece in vertical.column if piece.bottom > exit.tip)

        def around(worst: Rated) -> list[Rated]:
            low, high = search.neighbours(depths, worst.prism.depth)
            if high == worst.prism.depth:
                return []
            return self._rated(place, [low + (high - low) * step / 9 for step in range(1, 9)])

        return search.refined(self._rated(place, sorted(depths)), _ratio_of, around, passes=1)

    def _places(self, exit: Exit) -> list[Prism]:
        """Beside the wall, and on each side of every change in the ground or in what lies on it."""
        offsets = {0.0}
        for distance in exit.changes(self.sheet.ground):
            # Beyond a filter whose width is not stated there is no known place to look.
            if distance == exit.laid_reach and not exit.laid_width:
                continue
            offsets.add(distance)
            if distance > exit.depth / 2:
                offsets.add(distance - exit.depth / 2)
        places = [Prism(exit, exit.depth, offset) for offset in sorted(offsets)]
        return [place for place in places if self.prisms.verticals(place)]

    @cached_property
    def by_depth(self) -> list[Rated]:
        """Prisms of every depth beside a wall, at the place where the weakest of them is."""
        assert isinstance(self.heads, ConfinedHeads)
        if self.heads.is_still or not (self.prisms.head(self.whole).value or self.heads.held):
            return [Rated(self.whole, 0.0)]
        found = []
        for exit in self.heads.exits:
            found += [self._at_every_depth(place) for place in self._places(exit)]
        return search.weakest(found, lambda rated: max(map(_ratio_of, rated)))

    @cached_property
    def weakest(self) -> Prism:
        found = search.weakest(self.by_depth, _ratio_of).prism
        if found == self.whole:
            return found
        return search.weakest([self.whole, found], self._weakness)


def _with_factors(table: Worksheet, pressure: float, bed: float) -> Worksheet:
    """A prism's table of weights, with the factor of safety at each boundary under a given excess pressure."""
    rows = []
    so_far = 0.0
    for row in table.rows:
        _, _, bottom, _, _, weight = row
        assert isinstance(bottom, float | int) and isinstance(weight, float | int)
        so_far += weight
        rows.append((*row, so_far / pressure if bottom < bed - CLOSE else None))
    note = (
        "The last column is the factor of safety of a prism that ends at that level. It assumes that the "
        "given head reaches that level with no loss, as it can under a low-permeability layer."
    )
    return Worksheet((*table.columns, ("Factor to here", NUMBER)), tuple(rows), (*table.total, None), note)
