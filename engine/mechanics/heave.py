"""Where seepage comes up beside a wall: the exit gradient, Terzaghi's prisms, and uplift of a tight cover."""

import math
from functools import cached_property, partial
from itertools import pairwise
from typing import NamedTuple

from ..formulas.quantity import Quantity, Term, Worksheet, unbounded
from ..formulas.sheet import Definitions
from ..geometry import CLOSE, Line
from ..units import LENGTH, NUMBER, PRESSURE
from . import cover, overburden
from .exits import Exit
from .overburden import Course
from .underflow import Underflow

TERMS = {
    **overburden.GRADIENT_TERMS,
    **overburden.PRISM_TERMS,
    "critical_prism_depth": Term("D′", LENGTH, "Depth of the weakest prism"),
    "critical_prism_weight": Term("W′_c", PRESSURE, "Submerged weight of the weakest prism, per unit area"),
    "critical_prism_head": Term("h_c", LENGTH, "Mean head on the base of the weakest prism"),
    **overburden.COVER_TERMS,
}
ASSUMPTIONS = [
    "Flow is steady and obeys Darcy's law. The ground is saturated, and walls and floors let no water through.",
    "Terzaghi's prism is D deep and D/2 wide, with no friction or cohesion on its sides. Its head is the "
    "integrated mean on its base, above the tailwater.",
]
_PRISMS = 24


class Prism(NamedTuple):
    exit: Exit
    depth: float
    weight: Quantity
    head: Quantity

    @property
    def weakness(self) -> float:
        return self.head.value / self.weight.value if self.weight.value > 0 else math.inf


class Heave:
    """With more than one exit, each check is made at the exit that is worst for it."""

    def __init__(self, flow: Underflow, exits: list[Exit], surcharge: list[Course]) -> None:
        self.flow, self.sheet, self.surcharge = flow, flow.sheet, surcharge
        ground = self.sheet.ground
        # A wall keyed into impervious ground has no soil beside its last part.
        self.exits = [e._replace(depth=min(e.depth, e.bed - ground.base(e.x))) for e in exits]

    def quantities(self) -> Definitions:
        return {
            "exit_gradient": self._exit_gradient,
            "critical_gradient": self._critical_gradient,
            "prism_depth": lambda: Quantity(self.exit.depth, note="From the exit down to the tip beside it."),
            "prism_weight": self._prism_weight,
            "prism_head": lambda: self._head(self.exit, self.exit.depth),
            "prism_total_stress": self._total_stress,
            "prism_pore_pressure": self._pore_pressure,
            "critical_prism_depth": lambda: Quantity(
                self.weakest.depth, note="The depth at which W′/U is least, among prisms D/2 wide."
            ),
            "critical_prism_weight": lambda: self._of_weakest(self.weakest.weight),
            "critical_prism_head": lambda: self._of_weakest(self.weakest.head),
            "cover_weight": lambda: self._cover[0],
            "cover_pressure": lambda: self._cover[1],
        }

    @cached_property
    def exit(self) -> Exit:
        if len(self.exits) == 1:
            return self.exits[0]
        if "prism_head" in self.sheet.given:
            return min(self.exits, key=lambda e: self._weight(e, e.depth).value)
        return max((self._prism(e, e.depth) for e in self.exits), key=lambda prism: prism.weakness).exit

    def _exit_gradient(self) -> Quantity:
        if self.exits[0].depth <= CLOSE:
            raise unbounded("The exit gradient is unbounded at the end of a floor that has no cutoff.")
        found = [self.flow.field.exit_gradient(*sorted((e.x, e.end))) for e in self.exits]
        greatest = max(found)
        if any(map(math.isinf, greatest)):
            raise unbounded("The exit gradient is unbounded where a tight layer thins out on the exit.")
        return self.flow.excess(greatest, "The greatest upward gradient on the exit.")

    def _stations(self, exit: Exit) -> list[float]:
        """Verticals at which to look: near the wall, and wherever the layers change."""
        corners = [x for x in self.sheet.ground.corners if min(exit.x, exit.end) < x < max(exit.x, exit.end)]
        near = [exit.away(share * max(exit.depth, 1)) for share in (0, 0.1, 0.25, 0.5, 1, 2, 4)]
        between = [(a + b) / 2 for a, b in pairwise(sorted([exit.x, *corners]))]
        return list(dict.fromkeys([*near, *corners, *between]))

    def _critical_gradient(self) -> Quantity:
        columns = [self.sheet.ground.column(x, e.bed) for e in self.exits for x in self._stations(e)]
        exposed = {id(column[0].layer): column[0].layer for column in columns if column}.values()
        found = [overburden.critical_gradient(self.sheet, layer, layer.name) for layer in exposed]
        return min(found, key=lambda quantity: quantity.value)

    def _column(self, exit: Exit, depth: float) -> list[Course]:
        if exit.depth <= CLOSE:
            raise unbounded("With no cutoff at the end of the floor, no prism of soil resists the seepage.")
        middle = (exit.x + exit.away(exit.depth / 2)) / 2
        slices = self.sheet.ground.column(middle, exit.bed, exit.bed - depth)
        return [*self.surcharge, *overburden.courses(slices, self.sheet.water)]

    def _weight(self, exit: Exit, depth: float) -> Quantity:
        return overburden.submerged_weight(
            self._column(exit, depth), self.sheet.value("tailwater"), self.sheet.water
        )

    def _head(self, exit: Exit, depth: float) -> Quantity:
        if exit.depth <= CLOSE:
            raise unbounded("With no cutoff at the end of the floor, no prism of soil resists the seepage.")
        level, far = exit.bed - depth, exit.away(exit.depth / 2)
        # Where impervious ground rises into the prism, its base follows that.
        ends = (exit.x, level), (far, min(max(level, self.sheet.ground.base(far)), exit.bed))
        return self.flow.excess(self.flow.field.mean_head(*ends))

    def _prism(self, exit: Exit, depth: float) -> Prism:
        return Prism(exit, depth, self._weight(exit, depth), self._head(exit, depth))

    def _prism_weight(self) -> Quantity:
        found = self._weight(self.exit, self.exit.depth)._replace(inputs=self.sheet.need("prism_depth"))
        head, table = self.sheet.given.get("prism_head"), found.worksheet
        if not head or not table or len(table.rows) < 2:
            return found
        rows, so_far = [], 0.0
        for row in table.rows:
            so_far += float(row[-1])  # type: ignore[arg-type]
            in_ground = float(row[2]) < self.exit.bed - CLOSE  # type: ignore[arg-type]
            rows.append((*row, so_far / (self.sheet.water * head) if in_ground else None))
        note = (
            "The last column is W′/U of a prism that ends at that level, were the given head to reach it "
            "undiminished, as it can under a tight layer."
        )
        columns = (*table.columns, ("W′/U to here", NUMBER))
        return found._replace(worksheet=Worksheet(columns, tuple(rows), (*table.total, None), note))

    def _total_stress(self) -> Quantity:
        column = self._column(self.exit, self.exit.depth)
        return overburden.total_weight(column, self.sheet.value("tailwater"), self.sheet.water)

    def _pore_pressure(self) -> Quantity:
        tip = Quantity(self.exit.bed - self.exit.depth, term=Term("z_tip", LENGTH, ""))
        return self.sheet.work("water_unit_weight * (tailwater + prism_head - tip)", tip=tip)

    def _prisms(self, exit: Exit) -> list[Prism]:
        self._column(exit, exit.depth)
        edges = [exit.x, exit.away(exit.depth / 4), exit.away(exit.depth / 2)]
        bases = {exit.bed - s.bottom for x in edges for s in self.sheet.ground.column(x, exit.bed)}
        steps = {exit.depth * (step / _PRISMS) for step in (0.05, *range(1, _PRISMS + 1))}
        prisms = [self._prism(exit, d) for d in sorted(steps | {d for d in bases if d < exit.depth})]
        # The weakest may lie between two of them: close in on it.
        for _ in range(4):
            at = max(range(len(prisms)), key=lambda index: prisms[index].weakness)
            beside = [prisms[index].depth for index in (at - 1, at + 1) if 0 <= index < len(prisms)]
            prisms += [self._prism(exit, (prisms[at].depth + depth) / 2) for depth in beside]
            prisms.sort(key=lambda prism: prism.depth)
        return prisms

    @cached_property
    def prisms(self) -> list[Prism]:
        return max(map(self._prisms, self.exits), key=lambda found: max(prism.weakness for prism in found))

    @property
    def weakest(self) -> Prism:
        return max(self.prisms, key=lambda prism: prism.weakness)

    def _of_weakest(self, quantity: Quantity) -> Quantity:
        return quantity._replace(inputs=self.sheet.need("critical_prism_depth"))

    @cached_property
    def _cover(self) -> cover.Cover:
        found: list[cover.Cover] = []
        for exit in self.exits:
            heads = partial(self._heads, 1 if exit.end > exit.x else -1)
            found += cover.covers(self.sheet, exit.bed, self._stations(exit), self.surcharge, heads)
        return cover.weakest(found, cover.NO_COVER)

    def _heads(self, side: int, points: Line) -> list[Quantity]:
        excesses = (self.flow.excess(share) for share in self.flow.shares(points, side))
        return [excess._replace(value=self.sheet.value("tailwater") + excess.value) for excess in excesses]
