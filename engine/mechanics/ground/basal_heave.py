"""Basal heave: clay is squeezed up into a cut by the weight of the ground beside it."""

import math
from functools import cached_property
from typing import NamedTuple

from ...case_sheet import CaseSheet
from ...formulas.defaults import default
from ...formulas.quantity import Lack, Quantity, Symbol, Term, calculate, irrelevant, missing
from ...formulas.sheet import Definitions
from ...section.exits import Course, laid_course
from ...site.ground import Slice
from ...site.soils import Layer, NamedSoil
from ...units import LENGTH, NUMBER, PRESSURE
from .. import search
from ..profile import total_stress

TERMS = {
    "basal_strength": Term("s_u", PRESSURE, "Undrained strength of the clay that governs"),
    "basal_factor": Term("N_c", NUMBER, "Bearing capacity factor"),
    "basal_outside": Term("σ_o", PRESSURE, "Total stress beside the cut, at the level of its floor"),
    "basal_inside": Term("σ_i", PRESSURE, "Weight of what stands on the floor"),
    "basal_shear": Term("τ_s", PRESSURE, "Shear on the side of the sinking block, over its width"),
    "basal_load": Term("p_b", PRESSURE, "Net load that drives basal heave"),
}
WORDS = {"clay": ("none", "unknown", "known", "partly_known")}

TERZAGHI_FACTOR = Quantity(5.7, note="By Terzaghi, for a long and wide cut.")
_ZONE = 0.7
"""The depth of Terzaghi's failure under the floor, as a share of the cut's width."""
_NO_SHEAR = Quantity(0.0, note="None is counted.")
_HEIGHT = Symbol("H_c", LENGTH, "Height of soil beside the pit")
_WIDTH = Symbol("B", LENGTH, "Width between the walls")
_LENGTH = Symbol("L", LENGTH, "Length of the pit")
_BLOCK = Symbol("B_1", LENGTH, "Depth of clay below the floor")


def skempton_factor(height: float, width: float, length: float) -> Quantity:
    """The bearing capacity factor of a cut that is short, or deeper than it is wide. Sizes are in m.

    Bjerrum and Eide (1956), with Skempton's (1951) factor, both second-hand. It is for clay that fills the ground
    under the floor. A long cut has an infinite length.
    """
    shape = " * (1 + 0.2 * B / L)" if math.isfinite(length) else ""
    note = "By Bjerrum and Eide, with Skempton's factor, for a cut that is short or deeper than it is wide."
    return calculate(
        f"5{shape} * (1 + 0.2 * min(H / B, 2.5))", note, H=_HEIGHT(height), B=_WIDTH(width), L=_LENGTH(length)
    )


def side_shear(strata: list[tuple[float, float]], block_width: float) -> Quantity:
    """The shear that holds up the block beside a cut, in kPa over its width in m.

    Terzaghi (1943), as quoted from the Caltrans Trenching and Shoring Manual. Each stratum of clay beside the cut
    has an undrained strength in kPa and a height in m.
    """
    if not strata or math.isinf(block_width):
        return _NO_SHEAR
    inputs = {"B1": _BLOCK(block_width)}
    products = []
    for n, (strength, height) in enumerate(strata, 1):
        inputs[f"s{n}"] = Symbol(f"s_u{n}", PRESSURE, f"Undrained strength counted in stratum {n}")(strength)
        inputs[f"t{n}"] = Symbol(f"t_{n}", LENGTH, f"Height of stratum {n} beside the pit")(height)
        products.append(f"s{n} * t{n}")
    note = (
        "In the clays beside the cut, at no more than the strength that governs. "
        "The block is 0.7 B wide, or as wide as the clay's base is deep."
    )
    return calculate(f"({' + '.join(products)}) / B1", note, **inputs)


def _stated_strength(soil: NamedSoil) -> float | None:
    return soil.undrained_strength if isinstance(soil, Layer) else None


def _may_be_clay(soil: NamedSoil) -> bool:
    if soil.is_clay or soil.is_rock or (isinstance(soil, Layer) and soil.aquifer):
        return False
    if soil.permeability is None:
        return soil.soil is None
    # With no class to say otherwise, a soil that can roof a pipe has cohesion, and may be a silty clay.
    return soil.permeability[1] <= default("tight_k" if soil.soil else "roof_k")


class Slip(NamedTuple):
    """The figures of a failure through one clay."""

    strength: Quantity
    factor: Quantity
    outside: Quantity
    shear: Quantity


class BasalHeave:
    def __init__(self, sheet: CaseSheet) -> None:
        self.sheet = sheet
        self.section = section = sheet.section
        assert section.cut is not None
        self.flood = section.cut.flood
        self.floor = section.exit_bed
        self.depth = section.upstream_bed - self.floor
        start, end = section.tailwater_side
        self.sides = [(start, 1), (end, -1)] if section.is_pit else [(start, 1)]
        """The x of each side of the cut, and the direction of the cut from it."""

    def quantities(self) -> Definitions:
        return {
            "basal_strength": lambda: self._weakest.strength,
            "basal_factor": lambda: self._weakest.factor,
            "basal_outside": lambda: self._weakest.outside,
            "basal_inside": lambda: self._weakest and self._inside,
            "basal_shear": lambda: self._weakest.shear,
            "basal_load": "basal_outside + surcharge - basal_inside - basal_shear",
        }

    def words(self) -> dict[str, str]:
        soils = [piece.layer for side in self.sides for piece in self._within_reach(*side)]
        for soil in soils:
            self.sheet.note_read(soil.name, "soil")
        is_in_doubt = any(_may_be_clay(soil) for soil in soils)
        if any(soil.is_clay for soil in soils):
            return {"clay": "partly_known" if is_in_doubt else "known"}
        return {"clay": "unknown" if is_in_doubt else "none"}

    def _within_reach(self, x: float, inward: int) -> list[Slice]:
        """The soils that the failure can reach, beside one side of the cut."""
        ground, width = self.sheet.ground, self.section.width
        reach = min(width / 2, self.depth)
        distances = (1e-6,) if ground.is_level else (1e-6, reach / 2, reach, -1e-6, -reach)
        pieces = []
        for distance in distances:
            pieces += ground.column(x + inward * distance, self.floor, self.floor - _ZONE * width)
        if self.section.is_pit:
            return pieces
        deepest = default("basal_reach") * max(self.depth, self.flood - self.floor)
        pieces = [piece for piece in pieces if self.floor - piece.top < deepest]
        if self.depth > 0:
            return pieces
        # A wall in a level bed is no cut, and is checked only on a clay whose strength is stated.
        return [piece for piece in pieces if self.depth == 0 and _stated_strength(piece.layer)]

    def _strength(self, soil: NamedSoil) -> float:
        self.sheet.note_read(soil.name, "undrained_strength", "soil")
        if stated := _stated_strength(soil):
            return float(stated)
        if self.sheet.credit is None:
            raise missing(
                f"State undrained_strength for '{soil.name}'.", Lack("undrained_strength", soil.name)
            )
        worst = default("least_strength", soil.soil or "")
        best = default("greatest_strength") * worst
        return self.sheet.assume(f"undrained_strength of '{soil.name}'", worst, best, "kPa")

    @cached_property
    def _inside(self) -> Quantity:
        """The lesser of the finished floor and of the bare one that a plug is placed on."""
        section, water = self.section, self.sheet.water
        bare = [Course("No plug", self.floor, self.floor, 0)]
        laid = laid_course(section) if section.is_pit or section.is_open_cut else None
        found = [total_stress([laid] if laid else bare, self.sheet.value("tailwater"), water)]
        if section.is_pit and section.lining and section.lining.is_concrete:
            found.append(total_stress(bare, self._water_before_the_plug(), water))
        least = min(found, key=lambda weight: weight.value)
        return least if least.value else Quantity(0.0, note="The floor is bare and dry.")

    def _water_before_the_plug(self) -> float:
        assert self.section.lining is not None
        is_flooded = self.section.lining.under_water
        if is_flooded is None:
            # A pit in clay does not fill by itself, unless it stands in open water.
            is_flooded = self.flood > self.section.upstream_bed
        return self.flood if is_flooded else self.floor

    def _outside(self, beside: list[Slice]) -> Quantity:
        courses = []
        for soil, top, bottom in beside:
            courses.append(Course(soil.name, top, bottom, self.sheet.unit_weight(soil, heavy_is_worse=True)))
        bed = self.section.upstream_bed
        return total_stress(courses or [Course("Bed", bed, bed, 0)], self.flood, self.sheet.water)

    def _through(self, clay: Slice, beside: list[Slice]) -> Slip:
        outside = self._outside(beside)
        strength = Quantity(self._strength(clay.layer), note=f"Of '{clay.layer.name}'.")
        width, length = self.section.width, self.section.plan.length
        if self.depth > width or math.isfinite(length):
            return Slip(strength, skempton_factor(self.depth, width, length), outside, _NO_SHEAR)
        strata = []
        for piece in beside if math.isfinite(clay.bottom) else ():
            if piece.layer.is_clay:
                strata.append((min(self._strength(piece.layer), strength.value), piece.thickness))
        return Slip(strength, TERZAGHI_FACTOR, outside, side_shear(strata, self.floor - clay.bottom))

    def _weakness(self, slip: Slip) -> float:
        load = slip.outside.value + self.sheet.value("surcharge") - self._inside.value - slip.shear.value
        return load / (slip.factor.value * slip.strength.value)

    @cached_property
    def _weakest(self) -> Slip:
        """Each clay is tried as if it filled the zone down to its own base."""
        slips = []
        for x, inward in self.sides:
            beside = self.sheet.ground.column(x - inward * 1e-6, self.section.upstream_bed, self.floor)
            slips += [
                self._through(piece, beside) for piece in self._within_reach(x, inward) if piece.layer.is_clay
            ]
        if not slips:
            raise irrelevant("No clay is known to lie under a cut.")
        return search.weakest(slips, self._weakness)
