"""Boiling where seepage comes out of the ground: the exit gradient, and the gradient that lifts the soil.

Beside a wall the gradient at the surface is finite, and the solver gives it. At the toe of an embankment it
depends on the mesh, so there it is a mean over a depth.
"""

import math
from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from ...case_sheet import CaseSheet
from ...formulas.defaults import default
from ...formulas.quantity import (
    Number,
    Quantity,
    Symbol,
    Term,
    calculate,
    irrelevant,
    missing,
    on_rock,
    unbounded,
)
from ...formulas.sheet import Definitions
from ...geometry import CLOSE
from ...heads.confined import ConfinedHeads
from ...heads.interface import Head
from ...heads.unconfined import UnconfinedHeads
from ...section.covers import capped, covered, exposed
from ...section.embankment import Embankment
from ...section.exits import Exit
from ...seepage.solver import Estimate
from ...site.ground import Slice
from ...site.soils import NamedSoil, contrast, is_far_tighter
from ...units import LENGTH, NUMBER, UNIT_WEIGHT
from .. import search
from ..profile import WATER, WEIGHTLESS
from .prisms import ON_ROCK

TERMS = {
    "exit_gradient": Term("i_exit", NUMBER, "Exit gradient", "flow"),
    "exit_station": Term("x_e", LENGTH, "x at which the exit gradient is greatest", "flow"),
    "critical_gradient": Term("i_c", NUMBER, "Critical gradient of the soil at the exit", "site"),
}
TOE_TERMS = {
    "stratum_gradient": Term(
        "i_s", NUMBER, "Mean gradient across the whole top stratum", "flow", otherwise="exit_gradient"
    ),
}

_UNIT_WEIGHT = Symbol("γ", UNIT_WEIGHT, "Saturated unit weight")
_GRAINS = Symbol("G_s", NUMBER, "Specific gravity")
_VOIDS = Symbol("e", NUMBER, "Void ratio")


def critical_gradient(unit_weight: float, water: Number) -> Quantity:
    """The upward gradient at which a soil's effective stress vanishes, from unit weights in kN/m3.

    Harza (1935), as quoted in Viswanadham's NPTEL lecture 18. It counts no cohesion.
    """
    return calculate("(whole - water) / water", whole=_UNIT_WEIGHT(unit_weight), water=WATER(water))


def critical_gradient_of_grains(specific_gravity: float, void_ratio: float) -> Quantity:
    """The same gradient, from the specific gravity of the grains and the void ratio."""
    return calculate("(grains - 1) / (1 + voids)", grains=_GRAINS(specific_gravity), voids=_VOIDS(void_ratio))


def mean_gradient(head_lost: float, error: float, length: float) -> Quantity:
    """Over a length in m. A slight one that is lost in its error is taken at its greatest, so it can be divided by."""
    greatest = max(head_lost + error, 0) / length
    if head_lost < 2 * error and greatest < default("slight_gradient"):
        return Quantity(greatest, "solver", error=1e-3 * greatest)
    return Quantity(max(head_lost / length, 0), "solver", error=error / length)


def exit_length(dam: Embankment) -> float:
    """A longer mean would hide the worst of the toe, unless it is across a tight top stratum."""
    column = dam.ground.column(dam.toe + 1e-6, dam.base_level)
    longest = default("least_exit_length")
    for index in capped(column, default("strong_contrast"))[:1]:
        longest = max(longest, dam.base_level - column[index].top)
    return min(dam.exit_length, longest)


class Rise(NamedTuple):
    """Water rising to the surface at one place, from a depth that is nil for a gradient at the surface itself."""

    x: float
    gradient: Quantity
    depth: float = 0
    column: Sequence[Slice] = ()

    @property
    def soils(self) -> list[NamedSoil]:
        return _soils_within(self.column, self.depth)


def _steepness(rise: Rise) -> float:
    return rise.gradient.value


class Boiling:
    def __init__(self, heads: ConfinedHeads | UnconfinedHeads) -> None:
        self.heads = heads
        self.sheet = heads.sheet
        self.exits = [exit.outlet for exit in heads.exits]

    def quantities(self) -> Definitions:
        section = self.sheet.section
        if section.water.has_wells and self.heads.exits[0].drawdown >= default("veneer_depth") - CLOSE:
            return dict.fromkeys(
                TERMS, irrelevant("Wells hold the water below the floor, so none comes out of it.")
            )
        if isinstance(self.heads, UnconfinedHeads) and not section.ground.layers:
            heads = self.heads
            return {
                "exit_gradient": lambda: _along_the_base(heads),
                "critical_gradient": lambda: _of_the_fill(heads),
            }
        found: Definitions = {
            "exit_gradient": self._exit_gradient,
            "exit_station": lambda: Quantity(self._steepest.x),
            "critical_gradient": lambda: _lightest(self.sheet, self._soils_at_risk()),
        }
        if section.embankment:
            found["stratum_gradient"] = self._stratum_gradient
        return found

    @cached_property
    def _rises(self) -> list[Rise]:
        if isinstance(self.heads, UnconfinedHeads):
            return self._beyond_the_toe(self.heads)
        return self._beside_the_walls(self.heads)

    @cached_property
    def _steepest(self) -> Rise:
        return search.weakest(self._rises, _steepness)

    def _exit_gradient(self) -> Quantity:
        found = self._steepest.gradient
        return found._replace(inputs={**found.inputs, **self.sheet.need("exit_station")})

    def _soils_at_risk(self) -> list[NamedSoil]:
        """Beside a wall, any that is exposed. At a toe, those on the steepest rise, or on one that is as bad."""
        if not isinstance(self.heads, UnconfinedHeads):
            return [piece.layer for _, _, piece in self._exposed]
        if "exit_gradient" in self.sheet.given:
            exit = self.exits[0]
            return _soils_within(exit.column(self.sheet.ground, exit.x), exit_length(self.heads.dam))

        def weakness(rise: Rise) -> float:
            return rise.gradient.value / max(_lightest(self.sheet, rise.soils).value, WEIGHTLESS)

        # Even peat is safer on a much gentler rise, so the soils there need no weight.
        least = self._steepest.gradient.value / default("gentler_gradient")
        worst = search.weakest([rise for rise in self._rises if rise.gradient.value >= least], weakness)
        return self._steepest.soils + worst.soils

    @cached_property
    def _exposed(self) -> list[tuple[Exit, float, Slice]]:
        ground = self.sheet.ground
        found = []
        for exit in self.exits:
            for x in exit.stations(ground):
                found += [(exit, x, piece) for piece in exposed(exit.column(ground, x))]
        if not found:
            raise on_rock(ON_ROCK)
        return found

    def _beside_the_walls(self, heads: ConfinedHeads) -> list[Rise]:
        hidden = [(exit, x, piece) for exit, x, piece in self._exposed if piece.top < exit.bed - CLOSE]
        if heads.is_still:
            return [Rise(self.exits[0].x, heads.scaled(Estimate(0, 0), "Nothing flows."))]
        if self.exits[0].depth <= CLOSE:
            raise unbounded("The exit gradient is unbounded at the end of a floor that has no cutoff.")
        found = []
        for exit in self.exits:
            gradient, x = heads.field.exit_gradient(*sorted((exit.x, exit.end)))
            if math.isinf(gradient.value) or math.isinf(gradient.coarse):
                raise unbounded(
                    "The exit gradient is unbounded where a low-permeability layer thins out at the exit."
                )
            found.append(Rise(x, heads.scaled(gradient, "The greatest upward gradient on the exit.")))
        for exit, x, piece in hidden:
            veneer = exit.column(self.sheet.ground, x)[0].layer
            if contrast(piece.layer, veneer) > default("least_contrast"):
                found.append(_under_a_veneer(heads, exit, x, piece))
        return [rise for rise in found if not math.isnan(rise.gradient.value)]

    def _beyond_the_toe(self, heads: UnconfinedHeads) -> list[Rise]:
        ground, exit = self.sheet.ground, self.exits[0]
        length = exit_length(heads.dam)
        stations = set(exit.stations(ground))
        for toe in (exit.x, heads.dam.surface[-1][0]):
            stations.update(exit.away(toe - exit.x + step * length / 2) for step in range(5))
        places = []
        for x in sorted(stations):
            column = exit.column(ground, x)
            if exposed(column):
                places += [(x, depth, column) for depth in _depths_to_try(column, length)]
        if not places and (ground.bedrock or exit.column(ground, exit.x)):
            raise on_rock(ON_ROCK)
        points = tuple((x, column[0].top - depth) for x, depth, column in places)
        found = []
        for (x, depth, column), head in zip(places, heads.at(points) if points else [], strict=True):
            if not math.isnan(head.excess):
                found.append(Rise(x, self._mean_over(depth, column[0].top, head), depth, column))
        if not found:
            raise missing("There is no pervious ground at the toe. Check the layers' bottoms.")
        return found

    def _mean_over(self, depth: float, surface: float, below: Head) -> Quantity:
        at_the_surface = max(surface - self.sheet.value("tailwater"), 0)
        found = mean_gradient(below.excess - at_the_surface, below.error, depth)
        return found._replace(note=f"The mean upward gradient over the top {depth:g} m of the ground.")

    def _stratum_gradient(self) -> Quantity:
        if "exit_gradient" in self.sheet.given:
            return self.sheet.work("exit_gradient")
        return search.weakest(filter(_crosses_the_top_stratum, self._rises), _steepness).gradient


def _soils_within(column: Sequence[Slice], depth: float) -> list[NamedSoil]:
    return [piece.layer for piece in column if piece.top > column[0].top - depth + CLOSE]


def _lightest(sheet: CaseSheet, soils: list[NamedSoil]) -> Quantity:
    """The least of their critical gradients."""
    found = []
    for soil in {soil.name: soil for soil in soils}.values():
        unit_weight = sheet.unit_weight(soil)
        if soil.specific_gravity is not None and soil.void_ratio is not None:
            gradient = critical_gradient_of_grains(soil.specific_gravity, soil.void_ratio)
        else:
            gradient = critical_gradient(unit_weight, sheet.water_weight)
        found.append(gradient._replace(note=f"Of '{soil.name}'."))
    return min(found, key=lambda gradient: gradient.value)


def _under_a_veneer(heads: ConfinedHeads, exit: Exit, x: float, hidden: Slice) -> Rise:
    step = min(hidden.thickness, default("hidden_gradient_depth"))
    top, under = heads.shares(((x, hidden.top), (x, hidden.top - step)), exit.side)
    gradient = Estimate((under.value - top.value) / step, (under.coarse - top.coarse) / step)
    return Rise(
        x,
        heads.scaled(
            gradient, f"At the top of '{hidden.layer.name}', which is covered by only a thin layer."
        ),
    )


def _depths_to_try(column: list[Slice], length: float) -> list[float]:
    """The least, and the base of every tight soil. A thick one is also tried just below its top."""
    surface, marked = column[0].top, default("marked_contrast")
    levels = [surface - length]
    levels += [column[index].top for index in capped(column, marked)]
    for above, below in pairwise(column):
        if contrast(below.layer, above.layer) >= marked:
            levels.append(below.top - length)
    return sorted({surface - max(level, column[-1].bottom) for level in levels})


def _crosses_the_top_stratum(rise: Rise) -> bool:
    """Where the surface is part of a tight stratum on far more pervious soil, the rise must cross all of that."""
    column = list(rise.column)
    for index in covered(column):
        if all(is_far_tighter(piece.layer, column[index].layer) for piece in column[:index]):
            return rise.depth >= column[0].top - column[index].top - CLOSE
    return True


def _along_the_base(heads: UnconfinedHeads) -> Quantity:
    """On an impervious base the water leaves sideways, at the foot of the slope."""
    dam = heads.dam
    if heads.sheet.value("head") <= 0:
        return Quantity(0.0, note="Nothing flows.")
    if dam.drain or dam.rock_toe.zones:
        raise irrelevant("The base is impervious, and the water leaves by the drain.")
    length = min(exit_length(dam), dam.toe)
    (head,) = heads.at(((dam.surface[-1][0] - length, dam.base_level),))
    note = f"The mean gradient along the last {length:g} m of the base."
    return mean_gradient(head.excess, head.error, length)._replace(note=note)


def _of_the_fill(heads: UnconfinedHeads) -> Quantity:
    dam = heads.dam
    return _lightest(heads.sheet, [dam.soil_at((dam.surface[-1][0] - 1e-3, dam.base_level + 1e-6))])
