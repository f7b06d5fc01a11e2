"""The calculation sheet of one section in one load case, which reads soil values and records that it did."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple, get_args

from .formulas.defaults import default
from .formulas.quantity import Absent, Lack, Quantity, Term, missing
from .formulas.sheet import ClassifiedSoil, Sheet
from .formulas.tables import Table, shipped_table
from .section.contact import soils_along
from .section.section import Section
from .site.cases import Case
from .site.site import Site
from .site.soils import NamedSoil, Soil, SoilClass

_WORST_CLASS = "very_fine_sand_or_silt"


class Effort(NamedTuple):
    """How a sheet is worked, which is no part of the section."""

    refinement: int = 0
    """Of the solver's mesh."""
    credit: float | None = None
    """Where missing soil values are tried, from 0 at the worst credible to 1 at the best."""


class CaseSheet(Sheet):
    def __init__(
        self,
        terms: Mapping[str, Term],
        given: Mapping[str, float],
        section: Section,
        site: Site,
        case: Case,
        effort: Effort,
    ) -> None:
        super().__init__(terms, given)
        self.section = section
        self.ground = section.ground
        self.site = site
        self.case = case
        self.water = site.water_unit_weight
        self.refinement, self.credit = effort
        self.soil_values_read: set[tuple[str, str]] = set()
        """Each soil's name, with a key of it."""
        self.assumed: dict[str, str] = {}
        """The missing values that have been filled in."""

    @property
    def water_weight(self) -> Quantity:
        """The unit weight of water, as a formula prints it."""
        return self["water_unit_weight"]

    def soils(self) -> Sequence[ClassifiedSoil]:
        return soils_along(self.section)

    def note_read(self, name: str, *keys: str) -> None:
        """Record that some values of a soil count, so that they are not reported as unused."""
        for key in keys:
            self.soil_values_read.add((name, key))

    def unit_weight(self, soil: NamedSoil, heavy_is_worse: bool = False) -> float:
        """Saturated."""
        self.note_weight_read(soil)
        stated = soil.saturated_weight(self.water)
        if stated is not None:
            return float(stated)
        if self.credit is None:
            raise missing(f"State unit_weight for '{soil.name}'.", Lack("unit_weight", soil.name))
        self.note_read(soil.name, "soil")
        worst, best = self.least_weight(soil), default("greatest_weight")
        if heavy_is_worse:
            worst, best = best, worst
        return self.assume(f"unit_weight of '{soil.name}'", worst, best, "kN/m3")

    def note_weight_read(self, soil: NamedSoil) -> None:
        if soil.unit_weight:
            self.note_read(soil.name, "unit_weight")
        else:
            self.note_read(soil.name, "specific_gravity", "void_ratio")

    def weight_for_ranking(self, soil: NamedSoil) -> float:
        """Saturated, or the least credible if none is stated. It does not count as a use of the input."""
        stated = soil.saturated_weight(self.water)
        if stated is not None:
            return float(stated)
        if self.credit is None:
            return self.least_weight(soil)
        return self.unit_weight(soil)

    def least_weight(self, soil: NamedSoil) -> float:
        """The least credible saturated unit weight of a soil of its class."""
        by_class = default("least_weight", soil.soil or "unclassified")
        return max(by_class, default("lightest_soil") * self.water)

    def permeability(self, soil: NamedSoil, *beside: Soil) -> tuple[float, float]:
        """Horizontal and vertical. Rock with none is far tighter than any soil of the site."""
        self.note_read(soil.name, "k", "kx", "kz")
        if soil.permeability is not None:
            return float(soil.permeability[0]), float(soil.permeability[1])
        known = [k for other in (*self.ground.layers, *beside) for k in other.permeability or ()]
        if not (soil.is_rock and known):
            raise missing(f"State k for '{soil.name}'.", Lack("k", soil.name))
        tight = default("rock_k_share") * min(known)
        return tight, tight

    def classification(self, layer: ClassifiedSoil, key: str, table: Table) -> str | float:
        self.note_read(layer.name, key)
        if getattr(layer, key) is not None or self.credit is None:
            return super().classification(layer, key, table)
        what = f"{key} of '{layer.name}'"
        if key == "clay_content":
            return self.assume(what, 0, 100, "%") / 100
        classes = [_WORST_CLASS, *_credible_classes(layer, table)]
        self.assumed[what] = classes[round(self.credit * (len(classes) - 1))]
        return self.assumed[what]

    def assume(self, what: str, worst: float, best: float, unit: str) -> float:
        """A missing value, rounded up to a tenth, so that what is printed is what was used."""
        value = math.ceil(10 * (worst + (self.credit or 0) * (best - worst)) - 1e-9) / 10
        self.assumed[what] = f"{value:g}{unit}" if unit == "%" else f"{value:g} {unit}"
        return value


def _credible_classes(layer: ClassifiedSoil, table: Table) -> list[str]:
    """The classes that a soil could be, given its k, from that with the table's strictest value to its mildest."""
    values = {}
    for name in get_args(SoilClass):
        try:
            if _could_be(layer, name):
                values[name] = _value_for(table, name)
        except Absent:
            continue
    return sorted(values, key=lambda name: values[name], reverse=table.take == "highest")


def _value_for(table: Table, soil_class: str) -> float:
    return table.look_up(lambda key: soil_class if key == "soil" else 1.0).value


def _could_be(layer: ClassifiedSoil, soil_class: str) -> bool:
    if layer.permeability is None:
        return True
    least = _value_for(shipped_table("likely_k_least"), soil_class)
    greatest = _value_for(shipped_table("likely_k_greatest"), soil_class)
    return least <= max(layer.permeability) and min(layer.permeability) <= greatest
