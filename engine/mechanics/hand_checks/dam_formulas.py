"""The classical formulas for seepage through a dam of one soil on an impervious base, each within its range.

They are as quoted in Ghosh's NPTEL lecture 22 and Viswanadham's lecture 18. Lengths are in m, angles in degrees,
k in m/s and flows in m3/s for each metre. `distance` runs from the start of the parabola to the outlet.
"""

import math
from collections.abc import Callable

from ...case_sheet import CaseSheet
from ...formulas.quantity import Absent, Number, Quantity, Symbol, Term, calculate, irrelevant
from ...formulas.sheet import Definitions
from ...formulas.tables import shipped_table
from ...section.embankment import Embankment
from ...units import ANGLE, FLOW_PER_LENGTH, LENGTH, NUMBER
from .hand_net import K, one_k

RESULTS = {
    "seepage_schaffernak": Term("q_S", FLOW_PER_LENGTH, "Seepage by Schaffernak", beside="seepage"),
    "seepage_casagrande": Term("q_C", FLOW_PER_LENGTH, "Seepage by L. Casagrande", beside="seepage"),
    "seepage_kozeny": Term("q_K", FLOW_PER_LENGTH, "Seepage by Kozeny", beside="seepage"),
    "seepage_dupuit": Term("q_D", FLOW_PER_LENGTH, "Seepage by Dupuit", beside="seepage"),
}
TERMS = {
    "water_depth": Term("H_1", LENGTH, "Depth of the headwater", "site"),
    "parabola_distance": Term("d", LENGTH, "From the start of the parabola to the outlet"),
    "slope_angle": Term("α", ANGLE, "Angle of the downstream slope"),
    "face_schaffernak": Term("a_S", LENGTH, "Seepage face by Schaffernak"),
    "face_casagrande": Term("a_C", LENGTH, "Seepage face by L. Casagrande"),
    **RESULTS,
}

_SLOPE_ROUNDING = 0.05
"""In degrees. A slope typed to three figures just misses its angle: 1.73 to 1 is 30.03°, and 0.577 to 1 is 60.02°."""

_DISTANCE = Symbol("d", LENGTH, "From the start of the parabola to the outlet")
_DEPTH = Symbol("H_1", LENGTH, "Depth of the headwater")
_TAIL = Symbol("H_2", LENGTH, "Depth of the tailwater")
_ANGLE = Symbol("α", ANGLE, "Angle of the downstream slope")
_FACE = Symbol("a", LENGTH, "Length of the seepage face")
_BASE = Symbol("B", LENGTH, "Width of the base")
_SCALE = Symbol("r_k", NUMBER, "Square root of the vertical permeability over the horizontal")


def schaffernak_face(distance: Number, depth: Number, angle: Number) -> Quantity:
    """The length of the seepage face, for a slope of up to about 30° with no drain and no tailwater."""
    text = "d / cos(a) - sqrt(d^2 / cos(a)^2 - H^2 / sin(a)^2)"
    return calculate(text, d=_DISTANCE(distance), H=_DEPTH(depth), a=_ANGLE(angle))


def schaffernak_flow(k: Number, face: Number, angle: Number) -> Quantity:
    """From the length of his seepage face."""
    return calculate("k * face * sin(a) * tan(a)", k=K(k), face=_FACE(face), a=_ANGLE(angle))


def casagrande_face(distance: Number, depth: Number, angle: Number) -> Quantity:
    """The length of the seepage face by L. Casagrande, for a slope of up to 60° with no drain and no tailwater."""
    text = "sqrt(d^2 + H^2) - sqrt(d^2 - H^2 / tan(a)^2)"
    return calculate(text, d=_DISTANCE(distance), H=_DEPTH(depth), a=_ANGLE(angle))


def casagrande_flow(k: Number, face: Number, angle: Number) -> Quantity:
    """From the length of his seepage face."""
    return calculate("k * face * sin(a)^2", k=K(k), face=_FACE(face), a=_ANGLE(angle))


def kozeny_flow(k: Number, distance: Number, depth: Number) -> Quantity:
    """Into a horizontal drain, with no tailwater."""
    return calculate("k * (sqrt(d^2 + H^2) - d)", k=K(k), d=_DISTANCE(distance), H=_DEPTH(depth))


def dupuit_flow(k: Number, distance: Number, depth: Number, tail: float) -> Quantity:
    """With no drain. It is exact between vertical faces."""
    return calculate(
        "k * (H^2 - tail^2) / (2 * d)", k=K(k), d=_DISTANCE(distance), H=_DEPTH(depth), tail=_TAIL(tail)
    )


class DamFormulas:
    def __init__(self, sheet: CaseSheet, dam: Embankment) -> None:
        self.sheet = sheet
        self.dam = dam

    def quantities(self) -> Definitions:
        ground = self.sheet.ground
        if ground.zones or ground.layers or self.sheet.section.walls or self.dam.fill.permeability is None:
            return dict.fromkeys(
                TERMS,
                irrelevant("The hand formulas need a dam of one soil, of known k, on an impervious base."),
            )
        return {
            "water_depth": "headwater - base_level",
            "parabola_distance": self._distance,
            "slope_angle": lambda: self._scaled("90 - atan(downstream_slope{scale})"),
            "face_schaffernak": lambda: self._face("schaffernak", schaffernak_face),
            "face_casagrande": lambda: self._face("casagrande", casagrande_face),
            "seepage_schaffernak": lambda: self._flow(schaffernak_flow, "face_schaffernak", "slope_angle"),
            "seepage_casagrande": lambda: self._flow(casagrande_flow, "face_casagrande", "slope_angle"),
            "seepage_kozeny": self._kozeny,
            "seepage_dupuit": self._dupuit,
        }

    @property
    def _tail(self) -> float:
        return self.sheet.value("tailwater") - self.dam.base_level

    def _scaled(self, text: str, note: str = "", **local: Quantity) -> Quantity:
        """`{scale}` in the formula becomes the factor on x that makes the fill isotropic, if it is not."""
        kx, kz = self.dam.fill.permeability or (1, 1)
        formula = text.format(scale="" if kx == kz else " * scale")
        return self.sheet.work(formula, note, scale=_SCALE(math.sqrt(kz / kx)), **local)

    def _distance(self) -> Quantity:
        outlet = "toe"
        if self.dam.drain:
            outlet = "toe - drain.length"
        elif self._tail:
            outlet = "toe - downstream_slope * tail"
        note = (
            "The parabola starts upstream of the waterline, by 0.3 of the wetted slope's horizontal length."
        )
        text = f"({outlet} - 0.7 * upstream_slope * water_depth){{scale}}"
        return self._scaled(text, note, toe=_BASE(self.dam.toe), tail=_TAIL(self._tail))

    def _face(self, method: str, formula: Callable[..., Quantity]) -> Quantity:
        if self.dam.drain or self._tail > 0:
            raise irrelevant("The formula applies only to a dam with no drain and no tailwater.")
        steepest = shipped_table("hand_method_slope").look_up(lambda _: method).value
        if self.sheet.value("slope_angle") > steepest + _SLOPE_ROUNDING:
            raise irrelevant(f"The formula applies only to a downstream slope of up to {steepest:g}°.")
        try:
            return formula(*self.sheet.need("parabola_distance", "water_depth", "slope_angle").values())
        except Absent:
            raise irrelevant("The dam is too narrow for the formula.") from None

    def _flow(self, formula: Callable[..., Quantity], *names: str) -> Quantity:
        return formula(one_k(self.sheet, [self.dam.fill]), *self.sheet.need(*names).values())

    def _kozeny(self) -> Quantity:
        dam = self.dam
        waterline = dam.upstream_slope * (self.sheet.value("headwater") - dam.base_level)
        if not dam.drain or dam.drain.kind != "horizontal" or self._tail != 0 or dam.outlet <= waterline:
            raise irrelevant(
                "The formula applies only to a horizontal drain that is clear of the reservoir, with no tailwater."
            )
        return self._flow(kozeny_flow, "parabola_distance", "water_depth")

    def _dupuit(self) -> Quantity:
        dam, sheet = self.dam, self.sheet
        has_vertical_faces = dam.upstream_slope == dam.downstream_slope == 0
        if dam.drain or not (self._tail > 0 or has_vertical_faces):
            raise irrelevant(
                "The formula applies only to a dam with no drain, and with vertical faces or a tailwater."
            )
        return dupuit_flow(
            one_k(sheet, [dam.fill]), sheet["parabola_distance"], sheet["water_depth"], self._tail
        )
