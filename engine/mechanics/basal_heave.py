"""Clay squeezed up into a cut by the weight of the ground beside it."""

import math
from dataclasses import dataclass
from functools import cached_property, partial

from ..formulas.defaults import default
from ..formulas.quantity import Quantity, Term, irrelevant, measured, missing
from ..formulas.sheet import Definitions
from ..site.ground import Slice
from ..site.soils import Layer, NamedSoil
from ..units import LENGTH, NUMBER, PRESSURE
from . import overburden
from .case_sheet import CaseSheet
from .overburden import Course

TERMS = {
    "basal_strength": Term("s_u", PRESSURE, "Undrained strength of the clay that governs"),
    "basal_factor": Term("N_c", NUMBER, "Bearing capacity factor"),
    "basal_outside": Term("σ_o", PRESSURE, "Total stress beside the cut, at the level of its floor"),
    "basal_inside": Term("σ_i", PRESSURE, "Weight of what stands on the floor"),
    "basal_shear": Term("τ_s", PRESSURE, "Shear on the side of the sinking block, over its width"),
    "basal_load": Term("p_b", PRESSURE, "Net load that drives basal heave"),
}
WORDS = {"clay": ("none", "unknown", "known", "partly_known")}
_CLAYS = ("soft_clay", "medium_clay", "firm_clay", "hard_clay", "hardpan")
_ZONE = 0.7
"""The depth of the failure under the floor, as a share of the cut's width."""


def _stated(soil: NamedSoil) -> float | None:
    return soil.undrained_strength if isinstance(soil, Layer) else None


def is_clay(soil: NamedSoil) -> bool:
    return soil.soil in _CLAYS or _stated(soil) is not None


def _may_be_clay(soil: NamedSoil) -> bool:
    if is_clay(soil) or soil.is_rock or (isinstance(soil, Layer) and soil.aquifer):
        return False
    if soil.permeability is None:
        return soil.soil is None
    # With no class to say otherwise, a soil that can roof a pipe has cohesion, and may be a silty clay.
    return soil.permeability[1] <= default("tight_k" if soil.soil else "roof_k")


@dataclass
class BasalHeave:
    sheet: CaseSheet
    sides: list[tuple[float, int]]
    """The x of each side of the cut, and the direction of the cut from it."""
    top: float
    floor: float
    laid: list[Course]
    flood: float
    """The level of any water that stands on the ground outside."""
    width: float = math.inf
    length: float = math.inf
    bare: float | None = None
    """The level of the water in the cut before its plug is laid, if it has one."""

    def _under(self, x: float, inward: int) -> list[Slice]:
        """The soils that the failure can reach. With no width, those within twice the height of what is held back."""
        ground, depth = self.sheet.ground, self.top - self.floor
        reach, height = min(self.width / 2, depth), max(depth, self.flood - self.floor)
        xs = [
            x + inward * d for d in ((1e-6,) if ground.is_level else (1e-6, reach / 2, reach, -1e-6, -reach))
        ]
        pieces = [
            piece for at in xs for piece in ground.column(at, self.floor, self.floor - _ZONE * self.width)
        ]
        if math.isfinite(self.width):
            return pieces
        # A wall in a level bed is no cut, and is checked only on a clay whose strength is stated.
        return [
            p
            for p in pieces
            if self.floor - p.top < 2 * height and (depth > 0 or (not depth and _stated(p.layer)))
        ]

    def words(self) -> dict[str, str]:
        soils = [piece.layer for side in self.sides for piece in self._under(*side)]
        self.sheet.soil_values_read.update((soil.name, "soil") for soil in soils)
        return {"clay": WORDS["clay"][2 * any(map(is_clay, soils)) + any(map(_may_be_clay, soils))]}

    def quantities(self) -> Definitions:
        def figure(name: str) -> Quantity:
            return self._weakest[name]

        found: Definitions = {name: partial(figure, name) for name in TERMS}
        return found | {"basal_load": "basal_outside + surcharge - basal_inside - basal_shear"}

    def _strength(self, soil: NamedSoil) -> float:
        self.sheet.soil_values_read.update({(soil.name, "undrained_strength"), (soil.name, "soil")})
        if stated := _stated(soil):
            return float(stated)
        if self.sheet.scenario.credit is None:
            raise missing(f"State undrained_strength for '{soil.name}'.")
        least = default("least_strength", soil.soil or "")
        return self.sheet.assume(f"undrained_strength of '{soil.name}'", least, 10 * least, "kPa")

    def _weight(self, soil: NamedSoil) -> float:
        """Here the heaviest is the worst."""
        if soil.saturated_weight(self.sheet.water) or self.sheet.scenario.credit is None:
            return self.sheet.unit_weight(soil)
        credible = default("greatest_weight"), default("least_weight", soil.soil or "unclassified")
        return self.sheet.assume(f"unit_weight of '{soil.name}'", *credible, "kN/m3")

    def _inside(self) -> Quantity:
        """The lesser of the finished floor and of the bare one that a plug is placed on."""
        states = [(self.laid, self.sheet.value("tailwater"))]
        states += [] if self.bare is None else [([], self.bare)]
        bare = [Course("No plug", self.floor, self.floor, 0)]
        found = (overburden.total_weight(laid or bare, level, self.sheet.water) for laid, level in states)
        least = min(found, key=lambda weight: weight.value)
        return least if least.value else Quantity(0.0, note="The floor is bare and dry.")

    def _through(self, beside: list[Slice], clay: Slice) -> dict[str, Quantity]:
        sheet, depth = self.sheet, self.top - self.floor
        courses = [Course(soil.name, top, bottom, self._weight(soil)) for soil, top, bottom in beside]
        found = {
            "basal_strength": Quantity(self._strength(clay.layer), note=f"Of '{clay.layer.name}'."),
            "basal_outside": overburden.total_weight(
                courses or [Course("Bed", self.top, self.top, 0)], self.flood, sheet.water
            ),
            "basal_inside": self._inside(),
        }
        if depth > self.width or math.isfinite(self.length):
            sizes = {
                "H": measured(depth, "H_c", LENGTH, "Height of soil beside the pit"),
                "B": measured(self.width, "B", LENGTH, "Width between the walls"),
            }
            shape = " * (1 + 0.2 * B / L)" if math.isfinite(self.length) else ""
            note = "By Bjerrum and Eide, with Skempton's factor, for a cut that is short or deeper than it is wide."
            factor = sheet.work(
                f"5{shape} * (1 + 0.2 * min(H / B, 2.5))",
                note,
                L=measured(self.length, "L", LENGTH, "Length of the pit"),
                **sizes,
            )
            return found | {"basal_factor": factor, "basal_shear": Quantity(0.0, note="None is counted.")}
        found["basal_factor"] = Quantity(5.7, note="By Terzaghi, for a long and wide cut.")
        walls = {soil.name: (soil, top - bottom) for soil, top, bottom in beside if is_clay(soil)}
        if not walls or math.isinf(clay.bottom):
            return found | {"basal_shear": Quantity(0.0, note="None is counted.")}
        local = {"B1": measured(self.floor - clay.bottom, "B_1", LENGTH, "Depth of clay below the floor")}
        for n, (soil, height) in enumerate(walls.values(), 1):
            local[f"s{n}"] = measured(
                min(self._strength(soil), found["basal_strength"].value),
                f"s_u{n}",
                PRESSURE,
                f"Undrained strength counted in stratum {n}",
            )
            local[f"t{n}"] = measured(height, f"t_{n}", LENGTH, f"Height of stratum {n} beside the pit")
        total = " + ".join(f"s{n} * t{n}" for n in range(1, len(walls) + 1))
        note = (
            "In the clays beside the cut, at no more than the strength that governs. "
            "The block is 0.7 B wide, or as wide as the clay's base is deep."
        )
        return found | {"basal_shear": sheet.work(f"({total}) / B1", note, **local)}

    @cached_property
    def _weakest(self) -> dict[str, Quantity]:
        """Each clay is tried as if it filled the zone down to its own base."""
        found = [
            self._through(self.sheet.ground.column(x - inward * 1e-6, self.top, self.floor), piece)
            for x, inward in self.sides
            for piece in self._under(x, inward)
            if is_clay(piece.layer)
        ]
        if not found:
            raise irrelevant("No clay is known to lie under a cut.")

        def weakness(figures: dict[str, Quantity]) -> float:
            strength, factor, outside, inside, shear = (figures[name].value for name in list(TERMS)[:5])
            return (outside + self.sheet.value("surcharge") - inside - shear) / (factor * strength)

        return max(found, key=weakness)
