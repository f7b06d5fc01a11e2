"""Total stress and water pressure on a vertical through the ground.

All of it is vertical statics, with no shear on the sides. Levels are in m, unit weights in kN/m3 and stresses in kPa.
"""

from collections.abc import Sequence
from typing import NamedTuple

from ..case_sheet import CaseSheet
from ..formulas.quantity import ZERO, Number, Quantity, Symbol, Worksheet, calculate
from ..geometry import CLOSE, level_at
from ..section.exits import Course, Exit
from ..site.ground import Slice
from ..units import LENGTH, PRESSURE, UNIT_WEIGHT

WEIGHTLESS = 1e-9
"""What peat that is no heavier than water is ranked by, in the search for the weakest place."""

WATER = Symbol("γ_w", UNIT_WEIGHT, "Unit weight of water")
LEVEL = Symbol("z_i", LENGTH, "Level of the point in question")
HEAD = Symbol("h_p", LENGTH, "Head at the point in question")
PRESSURE_HERE = Symbol("u", PRESSURE, "Water pressure at the place in question")

_COLUMNS = (
    ("Material", None),
    ("From level", LENGTH),
    ("To level", LENGTH),
    ("Thickness", LENGTH),
    ("Unit weight", UNIT_WEIGHT),
    ("Weight", PRESSURE),
)


def total_stress(courses: Sequence[Course], water_level: float, water: float) -> Quantity:
    """Under some courses, with any water that stands on top of them."""
    if courses and water_level - courses[0].top > CLOSE:
        return _summed([Course("Water", water_level, courses[0].top, water), *courses])
    return _summed(courses)


def submerged_weight(courses: Sequence[Course], water_level: float, water: float) -> Quantity:
    """Of some courses, per unit area: whole above the water level, and submerged below it."""
    parts = []
    for name, top, bottom, unit_weight in courses:
        if top - water_level > CLOSE:
            parts.append(Course(f"{name} (above water)", top, max(bottom, water_level), unit_weight))
        if water_level - bottom > CLOSE:
            parts.append(Course(f"{name} (submerged)", min(top, water_level), bottom, unit_weight - water))
    return _summed(parts)


def _summed(courses: Sequence[Course]) -> Quantity:
    rows = []
    total = 0.0
    for name, top, bottom, unit_weight in courses:
        weight = unit_weight * (top - bottom)
        rows.append((name, top, bottom, top - bottom, unit_weight, weight))
        total += weight
    return Quantity(total, worksheet=Worksheet(_COLUMNS, tuple(rows), ("Sum", None, None, None, None, total)))


def water_pressure(total_head: Number, level: Number, water: Number, note: str = "") -> Quantity:
    """At a level, under a total head. It is negative above that head."""
    return calculate("water * (h - z)", note, water=WATER(water), h=HEAD(total_head), z=LEVEL(level))


def standing_water(water_level: Number, surface: float, water: Number) -> Quantity:
    """The pressure of still water on a surface, which is nil if the surface is dry."""
    found = water_pressure(water_level, surface, water)
    return found if found.value > 0 else ZERO


class Profile(NamedTuple):
    """One vertical: what is laid on the ground there, and the soils under that."""

    x: float
    side: int
    """Which face of a wall it is on: 1 for the right, and -1 for the left."""
    ground_level: float
    laid: list[Course]
    soils: list[Slice]
    water_name: str = "tailwater"
    """The name of the water level that stands on it, if that is high enough."""

    @property
    def top(self) -> float:
        return self.laid[0].top if self.laid else self.ground_level

    def soils_above(self, level: float) -> list[Slice]:
        found = []
        for piece in self.soils:
            if piece.top - level <= CLOSE:
                break
            found.append(piece if piece.bottom >= level else piece._replace(bottom=level))
        return found

    def courses_above(self, level: float, sheet: CaseSheet) -> list[Course]:
        found = [*self.laid, *weighed(sheet, self.soils_above(level))]
        return found or [Course("No soil", level, level, 0)]

    def total_stress(self, level: float, sheet: CaseSheet) -> Quantity:
        return total_stress(self.courses_above(level, sheet), sheet.value(self.water_name), sheet.water)

    def least_stresses(self, levels: Sequence[float], sheet: CaseSheet) -> list[float]:
        """The total stress at each of some levels, from the top down, for ranking them.

        A soil with no unit weight counts at its least credible one. It then needs a real one only if it lies
        above the weakest place.
        """
        stress = sheet.water * max(sheet.value(self.water_name) - self.top, 0)
        stress += sum(course.unit_weight * (course.top - course.bottom) for course in self.laid)
        by_depth = [(-self.ground_level, stress)]
        for soil, top, bottom in self.soils_above(levels[-1]):
            stress += (top - bottom) * sheet.weight_for_ranking(soil)
            by_depth.append((-bottom, stress))
        return [level_at(tuple(by_depth), -level) for level in levels]

    def standing_water(self, sheet: CaseSheet) -> Quantity:
        return standing_water(sheet[self.water_name], self.top, sheet.water_weight)


def weighed(sheet: CaseSheet, soils: Sequence[Slice]) -> list[Course]:
    return [Course(soil.name, top, bottom, sheet.unit_weight(soil)) for soil, top, bottom in soils]


def profile_on(exit: Exit, x: float, sheet: CaseSheet) -> Profile:
    soils = exit.column(sheet.ground, x)
    return Profile(x, exit.side, soils[0].top if soils else exit.bed, exit.laid_on(x), soils)
