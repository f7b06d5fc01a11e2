"""Basal heave: clay is squeezed up into a cut by the weight of the ground beside it."""

import math
from functools import cached_property
from typing import NamedTuple

from ...case_sheet import CaseSheet
from ...formulas.defaults import default
from ...formulas.quantity import Lack, Quantity, Term, irrelevant, missing
from ...formulas.sheet import Definitions
from ...geometry import CLOSE
from ...section.exits import Course, exits_of
from ...site.ground import Slice
from ...site.soils import Layer, NamedSoil
from ...units import NUMBER, PRESSURE
from .. import search
from ..profile import total_stress
from . import basal_formulas as formulas

TERMS = {
    "basal_strength": Term("s_u", PRESSURE, "Undrained strength of the clay that governs"),
    "basal_factor": Term("N_c", NUMBER, "Bearing capacity factor"),
    "basal_outside": Term("σ_o", PRESSURE, "Total stress beside the cut, at the level of its floor"),
    "basal_inside": Term("σ_i", PRESSURE, "Weight of everything on the floor"),
    "basal_shear": Term("τ_s", PRESSURE, "Shear on the side of the sinking block, divided by its width"),
    "basal_load": Term("p_b", PRESSURE, "Net load that drives basal heave"),
}
WORDS = {"clay": ("none", "unknown", "known", "partly_known")}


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
        if section.is_pit:
            self.zone = formulas.ZONE * section.width
        else:
            self.zone = default("basal_reach") * max(self.depth, self.flood - self.floor)
        """The depth of the failure under the floor."""
        self.fade = max(default("basal_fade"), section.exit_depth, self.zone / 2)
        """The further depth over which a clay stops counting. It takes in any clay round the toes of the walls."""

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
        pieces = [piece for side in self.sides for piece in self._within_reach(*side)]
        for piece in pieces:
            self.sheet.note_read(piece.layer.name, "soil")
        # A soil of unknown kind raises a doubt only where a clay would count in full, or round the toes of the walls.
        lowest = self.floor - max(self.zone, self.section.exit_depth)
        is_in_doubt = any(_may_be_clay(piece.layer) for piece in pieces if piece.top > lowest + CLOSE)
        if any(piece.layer.is_clay for piece in pieces):
            return {"clay": "partly_known" if is_in_doubt else "known"}
        return {"clay": "unknown" if is_in_doubt else "none"}

    def _within_reach(self, x: float, inward: int) -> list[Slice]:
        """The soils that the failure can reach, beside one side of the cut."""
        ground, width = self.sheet.ground, self.section.width
        reach = min(width / 2, self.depth)
        distances = (1e-6,) if ground.is_level else (1e-6, reach / 2, reach, -1e-6, -reach)
        pieces = []
        for distance in distances:
            pieces += ground.column(x + inward * distance, self.floor)
        pieces = [piece for piece in pieces if self.floor - piece.top < self.zone + self.fade - CLOSE]
        if self.depth > 0 or self.section.is_pit:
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
        """The lesser of the finished floor and of the bare one that a plug is placed on.

        A filter counts only if it covers the whole floor.
        """
        section, water = self.section, self.sheet.water
        bare = [Course("No plug", self.floor, self.floor, 0)]
        exit = exits_of(section)[0]
        laid = exit.laid if exit.laid_reach >= exit.length - CLOSE else None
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
        """Both methods are on the safe side, so the one with the greater factor of safety stands.

        End walls can then only help, and a hard layer close under the floor helps a cut of any shape.
        """
        outside = self._outside(beside)
        strength = Quantity(self._strength(clay.layer), note=f"Of '{clay.layer.name}'.")
        width, length = self.section.width, self.section.plan.length
        base = self.floor - clay.bottom
        counts = formulas.share_of_clay(self.floor - clay.top, base, self.zone, self.fade)
        slips = []
        if self.depth > width or math.isfinite(length):
            factor = formulas.skempton_factor(self.depth, width, length)
            slips.append(Slip(strength, formulas.eased(factor, counts), outside, formulas.NO_SHEAR))
        shear = self._side_shear(beside, strength.value, min(base, formulas.ZONE * width))
        slips.append(Slip(strength, formulas.eased(formulas.TERZAGHI_FACTOR, counts), outside, shear))
        return min(slips, key=self._weakness)

    def _side_shear(self, beside: list[Slice], strength: float, block_width: float) -> Quantity:
        share = formulas.share_of_shear(self.depth, self.section.width, block_width)
        if math.isinf(block_width) or (share and share.value < CLOSE):
            return formulas.NO_SHEAR
        strata = []
        for piece in beside:
            if piece.layer.is_clay:
                strata.append((min(self._strength(piece.layer), strength), piece.thickness))
        return formulas.side_shear(strata, block_width, share)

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
