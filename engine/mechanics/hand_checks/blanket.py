"""Blanket theory for a levee on a tight top stratum over sand, to set beside the solver's figures.

It is second-hand from EM 1110-2-1913. It assumes vertical flow in the blanket and horizontal flow in the sand, so
the sand must be at least ten times as permeable. The blanket is level, and goes on without end to both sides.
Lengths and heads are in m, and permeabilities in m/s.
"""

import math
from functools import cached_property, partial
from typing import NamedTuple

from ...case_sheet import CaseSheet
from ...formulas.defaults import default
from ...formulas.quantity import Number, Quantity, Symbol, Term, calculate, irrelevant, labelled
from ...formulas.sheet import Definitions
from ...section.covers import capped, pervious_bed
from ...section.embankment import Embankment
from ...section.wells import WellLine
from ...site.ground import Slice
from ...site.soils import contrast, is_far_tighter
from ...units import FLOW, FLOW_PER_LENGTH, LENGTH, VELOCITY
from ..ground.relief_wells import flow_by_hand
from .hand_net import WHOLE_HEAD

RESULTS = {
    "seepage_blanket": Term("q_b", FLOW_PER_LENGTH, "Seepage by blanket theory", beside="seepage"),
    "cover_head_blanket": Term("h_b", LENGTH, "Head under the cover by blanket theory", beside="cover_head"),
    "well_flow_blanket": Term("Q_b", FLOW, "Flow from one well by blanket theory", beside="well_flow"),
}
TERMS = {
    "leakage_length": Term("λ", LENGTH, "Leakage length of the blanket"),
    "blanket_head": Term(
        "h_0", LENGTH, "Head under the blanket at the end of the levee or its watertight base"
    ),
    "cover_head": Term("h_x", LENGTH, "Head under the weakest cover, above the tailwater", "flow"),
    **RESULTS,
}

_BLANKET = Symbol("t_l", LENGTH, "Thickness of the blanket")
_SAND = Symbol("d_f", LENGTH, "Thickness of the pervious foundation")
_BASE = Symbol("L_2", LENGTH, "Length of the watertight base")
_BLANKET_K = Symbol("k_b", VELOCITY, "Vertical permeability of the blanket")
_SAND_K = Symbol("k_f", VELOCITY, "Horizontal permeability of the foundation")
_LEAKAGE = Symbol("λ", LENGTH, "Leakage length of the blanket")
_AT_THE_TOE = Symbol("h_0", LENGTH, "Head under the blanket where the base ends")
_STATION = Symbol("x", LENGTH, "Distance from the upstream toe")


def leakage_length(
    sand_k: float, sand_thickness: float, blanket_k: float, blanket_thickness: float
) -> Quantity:
    """The distance over which excess head under a leaky blanket falls to 1/e of its value."""
    return calculate(
        "sqrt(kf * z * d / kb)",
        kf=_SAND_K(sand_k),
        z=_BLANKET(blanket_thickness),
        d=_SAND(sand_thickness),
        kb=_BLANKET_K(blanket_k),
    )


def head_at_the_toe(head: Number, leakage: Number, base: float) -> Quantity:
    """Under the blanket, above the tailwater."""
    note = "The levee is taken as watertight."
    return calculate("H * x / (2 * x + L)", note, H=WHOLE_HEAD(head), x=_LEAKAGE(leakage), L=_BASE(base))


def head_beyond_the_toe(at_the_toe: Number, base: float, station: Number, leakage: Number) -> Quantity:
    """At a distance from the upstream toe that is more than the base."""
    return calculate(
        "h0 * exp((L - s) / x)",
        h0=_AT_THE_TOE(at_the_toe),
        L=_BASE(base),
        s=_STATION(station),
        x=_LEAKAGE(leakage),
    )


def underseepage(
    sand_k: float, sand_thickness: float, head: Number, leakage: Number, base: float
) -> Quantity:
    """In m3/s for each metre of levee."""
    return calculate(
        "kf * d * H / (2 * x + L)",
        "Under the levee alone.",
        kf=_SAND_K(sand_k),
        d=_SAND(sand_thickness),
        H=WHOLE_HEAD(head),
        x=_LEAKAGE(leakage),
        L=_BASE(base),
    )


class Strata(NamedTuple):
    sand_k: float
    sand_thickness: float
    blanket_k: float
    blanket_thickness: float


class BlanketTheory:
    def __init__(self, sheet: CaseSheet, dam: Embankment) -> None:
        self.sheet = sheet
        self.dam = dam

    def quantities(self) -> Definitions:
        sheet, base = self.sheet, self.dam.outlet
        if not sheet.ground.layers:
            return {}
        found: Definitions = {
            "leakage_length": lambda: leakage_length(*self._strata),
            "blanket_head": lambda: head_at_the_toe(sheet["head"], sheet["leakage_length"], base),
            "seepage_blanket": self._seepage,
            "cover_head_blanket": self._head_under_the_weakest_cover,
            "cover_head": "cover_pressure / water_unit_weight + cover_level - tailwater",
        }
        if wells := sheet.section.wells:
            unrelieved = irrelevant("This formula takes no account of the relief wells.")
            found.update(seepage_blanket=unrelieved, cover_head_blanket=unrelieved)
            found["well_flow_blanket"] = partial(self._well_flow, wells)
        return found

    def _well_flow(self, line: WellLine) -> Quantity:
        sheet, base, x = self.sheet, self.dam.outlet, line.wells.at
        if not math.isclose(self._strata.sand_thickness, line.screened.thickness):
            raise irrelevant("The wells do not pass through the whole of the sand under the blanket.")
        leakage = sheet["leakage_length"]
        entry = calculate("x + s", x=leakage, s=_STATION(x))
        exit = calculate("x + max(L - s, 0)", x=leakage, L=_BASE(base), s=_STATION(x))
        if x > base:
            unrelieved = head_beyond_the_toe(sheet["blanket_head"], base, x, leakage)
        else:
            unrelieved = calculate(
                "h0 * (1 + (L - s) / x)", h0=sheet["blanket_head"], L=_BASE(base), s=_STATION(x), x=leakage
            )
        return flow_by_hand(
            sheet["well_transmissivity"],
            labelled(unrelieved, "h_n", LENGTH, "Head on the line with no wells"),
            sheet["well_outlet_head"],
            labelled(entry, "S", LENGTH, "Distance from the wells to the effective entry of the seepage"),
            labelled(exit, "x_3", LENGTH, "Distance from the wells to the effective exit"),
            sheet["relief_wells.spacing"],
            sheet["well_shape_factor"],
        )

    def _seepage(self) -> Quantity:
        sand_k, sand_thickness, _, _ = self._strata
        return underseepage(
            sand_k, sand_thickness, self.sheet["head"], self.sheet["leakage_length"], self.dam.outlet
        )

    def _head_under_the_weakest_cover(self) -> Quantity:
        sheet = self.sheet
        base_of_blanket = self.dam.base_level - self._strata.blanket_thickness
        if not math.isclose(sheet.value("cover_level"), base_of_blanket, abs_tol=1e-9):
            raise irrelevant("The weakest cover is not the whole blanket.")
        station = sheet["cover_station"]
        if station.value < self.dam.outlet:
            raise irrelevant("The weakest cover is under the levee.")
        return head_beyond_the_toe(sheet["blanket_head"], self.dam.outlet, station, sheet["leakage_length"])

    @cached_property
    def _strata(self) -> Strata:
        column = self.sheet.ground.column(0, self.dam.base_level)
        bases = capped(column, default("strong_contrast"))
        count = max(bases, key=lambda n: contrast(column[n - 1].layer, column[n].layer), default=0)
        blanket, sand = column[:count], pervious_bed(column[count:])
        if (
            not blanket
            or math.isinf(sand[-1].bottom)
            or not all(piece.layer.permeability for piece in column)
        ):
            raise irrelevant(
                "Blanket theory applies only to a low-permeability blanket on sand of known thickness."
            )
        if not self._is_plain(blanket[-1]):
            raise irrelevant(
                "Blanket theory applies only to level ground of unlimited extent. There must be no cutoff, "
                "no low-permeability berm and no specified aquifer level."
            )
        sand_thickness = sum(piece.thickness for piece in sand)
        blanket_thickness = sum(piece.thickness for piece in blanket)
        conveyance = sum(piece.thickness * self.sheet.permeability(piece.layer)[0] for piece in sand)
        resistance = sum(piece.thickness / self.sheet.permeability(piece.layer)[1] for piece in blanket)
        return Strata(
            conveyance / sand_thickness, sand_thickness, blanket_thickness / resistance, blanket_thickness
        )

    def _is_plain(self, blanket: Slice) -> bool:
        section, ground = self.sheet.section, self.sheet.ground
        if section.walls or section.water.aquifers or section.extent.model_fields_set:
            return False
        if any(len({z for _, z in base}) > 1 for base in ground.bases if base):
            return False
        if any(z < self.dam.base_level for zone in ground.zones for _, z in zone.outline):
            return False
        return all(is_far_tighter(blanket.layer, berm) for berm in self.dam.berms)
