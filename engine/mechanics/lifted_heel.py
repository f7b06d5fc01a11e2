"""The plane of a base, and the water that gets under it where an edge lifts."""

import math
from typing import NamedTuple

from ..formulas.conditions import compare
from ..formulas.quantity import Quantity, Term, measured
from ..units import FORCE, LENGTH, MOMENT, NUMBER, PRESSURE
from .case_sheet import CaseSheet
from .forces import Force


class Plane(NamedTuple):
    """It starts `height` above the level that arms are taken from, and dips downstream by `dip` degrees."""

    dip: float = 0
    height: float = 0

    def resultant(self, forces: list[Force]) -> tuple[float, float]:
        """The force normal to the plane, and the moment about its upstream edge."""
        across = sum(f.size.value for f in forces if f.nature == "horizontal")
        down = sum(f.size.value for f in forces if f.nature != "horizontal")
        moment = sum(f.moment for f in forces) - across * self.height
        return down * math.cos(math.radians(self.dip)) - across * math.sin(math.radians(self.dip)), moment


class Gap(NamedTuple):
    """What stands under a base once the edge at the higher water has lifted."""

    flooded: list[Force]
    """The higher water under the whole base."""
    relief: float
    """How much less the pressure is at the far edge."""
    upstream: bool = True


def with_gap(sheet: CaseSheet, forces: list[Force], plane: Plane, gap: Gap) -> list[Force]:
    """The higher water fills the gap, and falls evenly over the length still in contact.

    That fall is a triangle with the same centroid as the contact pressure's, so the length follows at once
    from the resultant with the whole base flooded.
    """
    length = sheet.value("base_length")

    def about_far_edge(table: list[Force]) -> tuple[float, float]:
        normal, moment = plane.resultant(table)
        return normal, normal * length - moment if gap.upstream else moment

    normal, moment = about_far_edge(forces)
    if normal <= 0 or moment <= 0 or compare(3 * moment / normal, length) >= 0:
        return forces
    flooded = [force for force in forces if not force.under] + gap.flooded
    wet_normal, wet_moment = about_far_edge(flooded)
    if wet_moment <= 0:
        return flooded
    if wet_normal <= 0 or wet_moment / wet_normal >= moment / normal:
        return forces
    load = Quantity(
        wet_normal,
        note="The load table, less its fall.",
        term=Term("N_w", FORCE, "Net load, with the base flooded"),
    )
    turning = Quantity(wet_moment, term=Term("M_w", MOMENT, "Its moment about the edge that bears"))
    wet = sheet.work("3 * M / N", N=load, M=turning)._replace(
        term=Term("l_w", LENGTH, "Length left in contact")
    )
    contact, fall = wet.value, measured(gap.relief, "Δu", PRESSURE, "Fall in water pressure along the base")
    along_plane = length - contact / 3 if gap.upstream else contact / 3
    cos, sin = math.cos(math.radians(plane.dip)), math.sin(math.radians(plane.dip))

    def part(share: float) -> Quantity:
        text = "fall * wet / 2 * base_width" + (" * share" if plane.dip else "")
        return sheet.work(
            text,
            fall=fall,
            wet=wet,
            share=measured(share, "r_α", NUMBER, "Share of a force that the dip of the base gives"),
        )

    name = "Less its fall over the length in contact"
    relief = [Force(name, part(cos), Quantity(along_plane * cos), under=True)]
    if plane.dip:
        relief.append(Force(name, part(-sin), Quantity(plane.height - along_plane * sin), "horizontal", True))
    return flooded + relief
