"""The calculation sheet of one section in one load case, which reads soil values and records that it did."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from .formulas.defaults import default
from .formulas.quantity import Lack, Quantity, Term, missing
from .formulas.sheet import ClassifiedSoil, Sheet
from .section.contact import soils_along
from .section.section import Section
from .site.cases import Case
from .site.site import Site
from .site.soils import NamedSoil, Soil

_WORST_CLASS: dict[str, str | float] = {"soil": "very_fine_sand_or_silt", "clay_content": 0.0}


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
        if soil.unit_weight:
            self.note_read(soil.name, "unit_weight")
        else:
            self.note_read(soil.name, "specific_gravity", "void_ratio")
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

    def classification(self, layer: ClassifiedSoil, key: str) -> str | float:
        self.note_read(layer.name, key)
        if getattr(layer, key) is not None or self.credit is None:
            return super().classification(layer, key)
        worst = _WORST_CLASS[key]
        self.assumed[f"{key} of '{layer.name}'"] = str(worst)
        return worst

    def assume(self, what: str, worst: float, best: float, unit: str) -> float:
        """A missing value, rounded up to a tenth, so that what is printed is what was used."""
        value = math.ceil(10 * (worst + (self.credit or 0) * (best - worst)) - 1e-9) / 10
        self.assumed[what] = f"{value:g} {unit}"
        return value
