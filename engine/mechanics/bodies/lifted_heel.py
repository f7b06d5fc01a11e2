"""The water that gets under a base where an edge lifts."""

import math
from typing import NamedTuple

from ...case_sheet import CaseSheet
from ...formulas.conditions import compare
from ...formulas.quantity import Number, Quantity, Symbol, calculate, labelled
from ...section.body import Plane
from ...units import FORCE, LENGTH, MOMENT, NUMBER, PRESSURE
from .forces import Force

_LOAD = Symbol("N_w", FORCE, "Net load, with the base flooded")
_MOMENT = Symbol("M_w", MOMENT, "Its moment about the edge in contact")
_FALL = Symbol("Δu", PRESSURE, "Fall in water pressure along the base")
_SHARE = Symbol("r_α", NUMBER, "Factor that resolves a force on the sloping base")
_RELIEF = "Less the fall in pressure over the length in contact"


class Gap(NamedTuple):
    """What stands under a base once the edge at the higher water has lifted."""

    flooded: list[Force]
    """The higher water under the whole base."""
    relief: float
    """How much less the pressure is at the far edge."""
    upstream: bool = True


def resultant(forces: list[Force], plane: Plane) -> tuple[float, float]:
    """The force normal to a plane, in kN, and the moment about its upstream edge, in kN m."""
    across = sum(force.size.value for force in forces if force.nature == "horizontal")
    down = sum(force.size.value for force in forces if force.nature != "horizontal")
    moment = sum(force.moment for force in forces) - across * plane.height
    dip = math.radians(plane.dip)
    return down * math.cos(dip) - across * math.sin(dip), moment


def length_left_in_contact(flooded_load: Number, flooded_moment: Number) -> Quantity:
    """In m, from the net load with the whole base flooded and its moment about the edge that bears.

    By statics. The higher water fills the gap, and falls evenly over the length still in contact. That fall is a
    triangle with the same centroid as the contact pressure's, so no iteration is needed.
    """
    return calculate("3 * M / N", N=_LOAD(flooded_load), M=_MOMENT(flooded_moment))


def with_gap(sheet: CaseSheet, forces: list[Force], plane: Plane, gap: Gap) -> list[Force]:
    """The forces once the gap has filled. They are unchanged if the edge at the higher water does not lift."""
    length = sheet.value("base_length")

    def about_far_edge(table: list[Force]) -> tuple[float, float]:
        normal, moment = resultant(table, plane)
        if gap.upstream:
            return normal, normal * length - moment
        return normal, moment

    normal, moment = about_far_edge(forces)
    if normal <= 0 or moment <= 0 or compare(3 * moment / normal, length) >= 0:
        return forces
    flooded = [force for force in forces if not force.under] + gap.flooded
    wet_normal, wet_moment = about_far_edge(flooded)
    if wet_moment <= 0:
        return flooded
    if wet_normal <= 0 or wet_moment / wet_normal >= moment / normal:
        return forces
    load = labelled(
        Quantity(
            wet_normal, note="From the load table, without the fall in pressure over the length in contact."
        ),
        *_LOAD,
    )
    contact = length_left_in_contact(load, labelled(Quantity(wet_moment), *_MOMENT))
    return flooded + _relief(sheet, labelled(contact, "l_w", LENGTH, "Length left in contact"), plane, gap)


def _relief(sheet: CaseSheet, contact: Quantity, plane: Plane, gap: Gap) -> list[Force]:
    """The triangle by which the water pressure falls short of the flooded base's."""
    arm = contact.value / 3
    if gap.upstream:
        arm = sheet.value("base_length") - arm
    inputs = {"fall": _FALL(gap.relief), "wet": contact}
    if not plane.dip:
        return [
            Force(_RELIEF, sheet.work("fall * wet / 2 * base_width", "", **inputs), Quantity(arm), under=True)
        ]
    cos, sin = math.cos(math.radians(plane.dip)), math.sin(math.radians(plane.dip))
    text = "fall * wet / 2 * base_width * share"
    down = sheet.work(text, "", share=_SHARE(cos), **inputs)
    across = sheet.work(text, "", share=_SHARE(-sin), **inputs)
    return [
        Force(_RELIEF, down, Quantity(arm * cos), under=True),
        Force(_RELIEF, across, Quantity(plane.height - arm * sin), "horizontal", under=True),
    ]
