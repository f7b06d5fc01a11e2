"""The weight of a column of ground and of what lies on it, with its working."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..formulas.quantity import Quantity, Term, Worksheet, measured, unnamed
from ..formulas.sheet import Definitions
from ..geometry import CLOSE
from ..site.ground import Slice
from ..site.soils import NamedSoil
from ..units import LENGTH, NUMBER, PRESSURE, UNIT_WEIGHT
from .case_sheet import CaseSheet
from .stability import UPLIFT_TERMS

PRISM_TERMS = {
    "prism_depth": Term("D", LENGTH, "Depth of the soil prism", "flow"),
    "prism_weight": Term("W′", PRESSURE, "Submerged weight of the prism, per unit area"),
    "prism_head": Term("h_m", LENGTH, "Mean head on the prism's base, above the tailwater", "flow"),
    "prism_total_stress": Term("σ", PRESSURE, "Total stress on the prism's base"),
    "prism_pore_pressure": Term("u", PRESSURE, "Pore pressure on the prism's base"),
}
COVER_TERMS = {
    "cover_weight": Term("σ_c", PRESSURE, "Total weight of the cover, per unit area"),
    "cover_pressure": Term("u_c", PRESSURE, "Water pressure under the cover", "flow"),
    "cover_water": Term("u_w", PRESSURE, "Still water on the cover, taken off both sides", otherwise="0"),
    **UPLIFT_TERMS,
}

WEIGHTLESS = 1e-9
"""What peat that is no heavier than water is ranked by, in the search for the weakest place."""


class Course(NamedTuple):
    """A thickness of one material."""

    name: str
    top: float
    bottom: float
    unit_weight: float


def courses(sheet: CaseSheet, slices: Iterable[Slice]) -> list[Course]:
    return [Course(s.layer.name, s.top, s.bottom, sheet.unit_weight(s.layer)) for s in slices]


def submerged_weight(column: list[Course], water_level: float, water: float) -> Quantity:
    """Whole above the water level, and submerged below it."""

    def parts() -> Iterator[Course]:
        for name, top, bottom, whole in column:
            if top - water_level > CLOSE:
                yield Course(f"{name} (above water)", top, max(bottom, water_level), whole)
            if water_level - bottom > CLOSE:
                yield Course(f"{name} (submerged)", min(top, water_level), bottom, whole - water)

    return _summed(list(parts()))


def total_weight(column: list[Course], water_level: float, water: float) -> Quantity:
    """With any water that stands on top."""
    flooded = column and water_level - column[0].top > CLOSE
    return _summed([Course("Water", water_level, column[0].top, water), *column] if flooded else column)


def _summed(column: list[Course]) -> Quantity:
    rows = tuple((name, top, bottom, top - bottom, w, w * (top - bottom)) for name, top, bottom, w in column)
    total = sum(row[-1] for row in rows)
    levels = (("From level", LENGTH), ("To level", LENGTH), ("Thickness", LENGTH))
    columns = (("Material", None), *levels, ("Unit weight", UNIT_WEIGHT), ("Weight", PRESSURE))
    return Quantity(total, worksheet=Worksheet(columns, rows, ("Sum", None, None, None, None, total)))


def critical_gradient(sheet: CaseSheet, soil: NamedSoil) -> Quantity:
    note, whole = (
        f"Of '{soil.name}'.",
        measured(sheet.unit_weight(soil), "γ", UNIT_WEIGHT, "Saturated unit weight"),
    )
    if soil.specific_gravity is not None and soil.void_ratio is not None:
        grains, voids = (
            measured(soil.specific_gravity, "G_s", NUMBER, "Specific gravity"),
            measured(soil.void_ratio, "e", NUMBER, "Void ratio"),
        )
        return sheet.work("(grains - 1) / (1 + voids)", note, grains=grains, voids=voids)
    return sheet.work("(whole - water_unit_weight) / water_unit_weight", note, whole=whole)


def water_pressure(sheet: CaseSheet, head: Quantity, level: float, note: str) -> Quantity:
    """Under a total head, at a level."""
    head = head._replace(term=unnamed("h_p", LENGTH, "Head at the point in question"))
    return sheet.work(
        "water_unit_weight * (h - z)",
        note,
        h=head,
        z=measured(level, "z_i", LENGTH, "Level of the point in question"),
    )


def standing_water(sheet: CaseSheet, level: float) -> Quantity:
    """The tailwater's pressure on a surface."""
    if sheet.value("tailwater") <= level:
        return Quantity(0.0, "input")
    return sheet.work(
        "water_unit_weight * (tailwater - z)",
        z=measured(level, "z_i", LENGTH, "Level of the point in question"),
    )


def uplift_actions(weight: str, pressure: str) -> Definitions:
    """A weight and the water pressure under it, as the actions of an uplift check."""
    return {
        "holding_pressure": weight,
        "lifting_pressure": pressure,
        "resisting_pressure": Quantity(0.0, "input"),
        "variable_lifting_pressure": Quantity(0.0, note="Water pressure is taken as a permanent action."),
    }


COVER_ACTIONS = uplift_actions("cover_weight - cover_water", "cover_pressure - cover_water")
