"""Backward erosion piping in a sand under a level roof, by Sellmeijer's revised rule."""

import math
from functools import cached_property
from typing import NamedTuple

from ...formulas.quantity import (
    Lack,
    Number,
    Quantity,
    Symbol,
    Term,
    calculate,
    irrelevant,
    labelled,
    missing,
)
from ...formulas.sheet import Definitions
from ...geometry import CLOSE
from ...heads.interface import Heads
from ...section.roof import Roof
from ...site.ground import Slice
from ...units import ACCELERATION, AREA, FLOW_PER_LENGTH, GRAIN, GRAVITY, LENGTH, NUMBER, VELOCITY
from .. import search

TERMS = {
    "sellmeijer_head": Term("H_c", LENGTH, "Sellmeijer's critical head"),
    "piping_head": Term("H_p", LENGTH, "Head that drives piping"),
}
WORDS = {"sand": ("roofed", "other")}

# The range of the tests that the rule was fitted to.
_LEAST_D70, _GREATEST_D70 = 1.5e-4, 4.3e-4
_LEAST_UNIFORMITY, _GREATEST_UNIFORMITY = 1.3, 2.6

_THICKNESS = Symbol("D_s", LENGTH, "Thickness of the sand")
_LENGTH = Symbol("L_s", LENGTH, "Length of the seepage path")
_K = Symbol("k", VELOCITY, "Permeability")
_GRAVITY = Symbol("g", ACCELERATION, "Acceleration of gravity")
_D70 = Symbol("D_70", GRAIN, "Size that 70% passes")
_GRAINS = Symbol("G_s", NUMBER, "Specific gravity")
_COVER = Symbol("d_b", LENGTH, "Thickness of the cover at the exit")
_AQUIFER_LEVEL = Symbol("z_a", LENGTH, "Level in the aquifer")
_TESTED_D70 = Symbol("D_70m", GRAIN, "Reference d70, from Sellmeijer's tests")(2.08e-4)
_VISCOSITY = Symbol(
    "ν", FLOW_PER_LENGTH._replace(unit="m2/s", us_unit="ft2/s"), "Kinematic viscosity of water"
)(1.33e-6)
_RESISTANCE = "Resistance factor: drag coefficient × submerged over water weight × tan(bedding angle)"


def critical_head(
    length: float,
    thickness: float,
    k: float,
    d70: float,
    specific_gravity: float | None = None,
    gravity: Number = GRAVITY,
) -> Quantity:
    """The head, in m, at which a pipe grows through to the headwater. Sizes are in m, and k in m/s.

    Sellmeijer and others (2011), as quoted by the USACE RMC manuals and GeoProb-Pipe. It is for a uniform sand with
    a d70 of 0.15 to 0.43 mm and a relative density of 50% or more. The drag coefficient of 0.25 and the bedding
    angle of 37° were fitted to tests, so neither is an input. Grains with no specific gravity are taken as quartz.
    """
    sizes = {"D": _THICKNESS(thickness), "L": _LENGTH(length)}
    kappa = calculate("nu * k / g", nu=_VISCOSITY, k=_K(k), g=_GRAVITY(gravity))
    kappa = labelled(kappa, "κ", AREA, "Intrinsic permeability of the sand")
    if specific_gravity is None:
        resistance = calculate("0.25 * 16.19 / 9.81 * tan(37)")
    else:
        resistance = calculate("0.25 * (Gs - 1) * tan(37)", Gs=_GRAINS(specific_gravity))
    scale = calculate(
        "d70m / (kappa * L)^(1/3) * (d70 / d70m)^0.4", d70m=_TESTED_D70, kappa=kappa, d70=_D70(d70), **sizes
    )
    if math.isclose(thickness, length, rel_tol=1e-6):
        # The exponent is singular there, but the factor has this limit.
        geometry = calculate("0.91 * exp(0.1)")
    else:
        geometry = calculate("0.91 * (D / L)^(0.28 / ((D / L)^2.8 - 1) + 0.04)", **sizes)
    return calculate(
        "L * FR * FS * FG",
        FR=labelled(resistance, "F_R", NUMBER, _RESISTANCE),
        FS=labelled(scale, "F_sc", NUMBER, "Scale factor"),
        FG=labelled(geometry, "F_G", NUMBER, "Geometry factor"),
        **sizes,
    )


def outside_the_range(
    d70: float, uniformity: float | None, ks: list[float], thickness_over_length: float
) -> list[str]:
    """Why the rule does not hold for a sand, if it does not. `ks` are those of the sand's layers."""
    reasons = []
    if not _LEAST_D70 - CLOSE <= d70 <= _GREATEST_D70 + CLOSE:
        reasons.append("its d70 is not between 0.15 and 0.43 mm")
    if uniformity and not _LEAST_UNIFORMITY <= round(uniformity, 9) <= _GREATEST_UNIFORMITY:
        reasons.append("its d60 / d10 is not between 1.3 and 2.6")
    if len(set(ks)) > 1 and (thickness_over_length >= 0.3 or max(ks) >= 10 * min(ks)):
        reasons.append("its layers differ tenfold in k, or are together thicker than 0.3 L")
    return reasons


class Pipe(NamedTuple):
    sand: list[Slice]
    critical: Quantity
    driving: Quantity


class Sellmeijer:
    def __init__(self, heads: Heads, roof: Roof) -> None:
        self.heads = heads
        self.sheet = heads.sheet
        self.roof = roof

    def words(self) -> dict[str, str]:
        return {"sand": "roofed" if self.roof.sands else "other"}

    def quantities(self) -> Definitions:
        return {"sellmeijer_head": lambda: self._weakest.critical, "piping_head": self._piping_head}

    @cached_property
    def _weakest(self) -> Pipe:
        pipes = []
        for sand in self.roof.sands:
            driving, grading = self._driving_head(sand), sand[0].layer.grading
            # A sand that no head drives needs no grading.
            if driving.value > 0 or (grading and grading.d70):
                pipes.append(Pipe(sand, self._critical_head(sand), driving))
        if self.roof.sands and not pipes:
            raise irrelevant("The cover is so thick that no head is left to drive a pipe.")
        if not pipes:
            raise irrelevant("The water passes through no sand that has a low-permeability roof over it.")
        return search.weakest(pipes, lambda pipe: pipe.driving.value / pipe.critical.value)

    def _critical_head(self, sand: list[Slice]) -> Quantity:
        sheet, top = self.sheet, sand[0].layer
        sheet.note_read(top.name, "grading.d70")
        if not (top.grading and top.grading.d70):
            raise missing(f"State grading.d70 for '{top.name}'.", Lack("grading.d70", top.name))
        thickness = sand[0].top - sand[-1].bottom
        if math.isinf(thickness):
            lowest = sand[-1].layer.name
            text = f"State the bottom of '{lowest}': Sellmeijer's rule needs the sand's thickness."
            raise missing(text, Lack("bottom", lowest))
        k = sum(piece.thickness * sheet.permeability(piece.layer)[0] for piece in sand) / thickness
        if top.specific_gravity:
            sheet.note_read(top.name, "specific_gravity")
        length = self.roof.length_over(sand)
        found = critical_head(length, thickness, k, top.grading.d70, top.specific_gravity, sheet["gravity"])
        return found._replace(note=f"In '{top.name}'. No cutoff or landside cover lengthens the path.")

    def _driving_head(self, sand: list[Slice]) -> Quantity:
        """Dutch practice takes off 0.3 of the cover's thickness, for the head that is lost in the boil."""
        cover = _COVER(self.roof.dam.base_level - sand[0].top)
        note = "The water rises through the cover."
        level = max(self.heads.aquifer_levels.get(piece.layer.name, -math.inf) for piece in sand)
        if level <= self.sheet.value("headwater"):
            return self.sheet.work("head - 0.3 * d", note, d=cover)
        note += " The sand's own level is above the headwater."
        return self.sheet.work("level - tailwater - 0.3 * d", note, d=cover, level=_AQUIFER_LEVEL(level))

    def _piping_head(self) -> Quantity:
        """It has no value outside the rule's range, so that the critical head decides nothing there."""
        sand, _, driving = self._weakest
        top = sand[0].layer
        assert top.grading and top.grading.d70
        self.sheet.note_read(top.name, "grading.d10", "grading.d60")
        uniformity = None
        if top.grading.d60 and top.grading.d10:
            uniformity = top.grading.d60 / top.grading.d10
        ks = [self.sheet.permeability(piece.layer)[0] for piece in sand]
        thickness = sand[0].top - sand[-1].bottom
        reasons = outside_the_range(top.grading.d70, uniformity, ks, thickness / self.roof.length_over(sand))
        if reasons and driving.value > 0:
            raise missing(
                f"'{top.name}' is outside the range of Sellmeijer's rule: {', and '.join(reasons)}."
            )
        return driving
