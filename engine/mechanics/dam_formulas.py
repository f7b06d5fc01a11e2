"""The classical formulas for seepage through a uniform dam on an impervious base, each within its range."""

import math

from ..formulas.expression import parse
from ..formulas.quantity import Absent, Quantity, Term, irrelevant, measured
from ..formulas.sheet import Definitions
from ..formulas.tables import shipped_table
from ..units import ANGLE, FLOW_PER_LENGTH, LENGTH, NUMBER
from .case_sheet import CaseSheet
from .embankment import Embankment
from .hand_net import equivalent_k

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
_SHORT = {"d": "parabola_distance", "H": "water_depth", "a": "slope_angle"}


def quantities(dam: Embankment, sheet: CaseSheet) -> Definitions:
    if sheet.ground.zones or dam.walls or sheet.ground.layers or dam.fill.permeability is None:
        return dict.fromkeys(
            TERMS, irrelevant("The hand formulas are for one soil, with its k, on an impervious base.")
        )
    kx, kz = dam.fill.permeability
    scale = measured(
        math.sqrt(kz / kx), "r_k", NUMBER, "Square root of the vertical permeability over the horizontal"
    )
    scaled = "" if kx == kz else " * scale"
    tail = measured(sheet.value("tailwater") - dam.base_level, "H_2", LENGTH, "Depth of the tailwater")
    toe = measured(dam.toe, "B", LENGTH, "Width of the base")

    def work(text: str, **local: Quantity) -> Quantity:
        named = {short: sheet[name] for short, name in _SHORT.items() if short in parse(text).names}
        return sheet.work(text, "", k=equivalent_k(sheet, [dam.fill]), **named, **local)

    def within_range(method: str, text: str) -> Quantity:
        if dam.drain or tail.value > 0:
            raise irrelevant("It is for a dam with no drain and no tailwater.")
        steepest = shipped_table("hand_method_slope").look_up(lambda _: method).value
        if sheet.value("slope_angle") > steepest:
            raise irrelevant(f"It is for a downstream slope of up to {steepest:g}°.")
        try:
            return work(text)
        except Absent:
            raise irrelevant("The dam is too narrow for it.") from None

    outlet = " - drain.length" if dam.drain else " - downstream_slope * tail" if tail.value else ""
    note = "The parabola starts 0.3 of the wetted slope's run upstream of the waterline."
    found: Definitions = {
        "water_depth": "headwater - base_level",
        "parabola_distance": lambda: sheet.work(
            f"(toe{outlet} - 0.7 * upstream_slope * water_depth){scaled}",
            note,
            toe=toe,
            tail=tail,
            scale=scale,
        ),
        "slope_angle": lambda: sheet.work(f"90 - atan(downstream_slope{scaled})", scale=scale),
        "face_schaffernak": lambda: within_range(
            "schaffernak", "d / cos(a) - sqrt(d^2 / cos(a)^2 - H^2 / sin(a)^2)"
        ),
        "face_casagrande": lambda: within_range("casagrande", "sqrt(d^2 + H^2) - sqrt(d^2 - H^2 / tan(a)^2)"),
        "seepage_schaffernak": lambda: work("k * face_schaffernak * sin(a) * tan(a)"),
        "seepage_casagrande": lambda: work("k * face_casagrande * sin(a)^2"),
        "seepage_kozeny": irrelevant(
            "It is for a horizontal drain, clear of the reservoir, with no tailwater."
        ),
        "seepage_dupuit": irrelevant("It is for a dam with no drain that has vertical faces or a tailwater."),
    }
    waterline = dam.upstream_slope * (sheet.value("headwater") - dam.base_level)
    if (
        dam.drain
        and dam.drain.kind == "horizontal"
        and tail.value == 0
        and dam.toe - dam.drain.length > waterline
    ):
        found["seepage_kozeny"] = lambda: work("k * (sqrt(d^2 + H^2) - d)")
    if not dam.drain and (tail.value > 0 or dam.upstream_slope == dam.downstream_slope == 0):
        found["seepage_dupuit"] = lambda: work("k * (H^2 - tail^2) / (2 * d)", tail=tail)
    return found
