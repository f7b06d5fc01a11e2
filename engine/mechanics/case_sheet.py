"""The calculation sheet of one load case, with the site that its mechanisms read."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple

from ..figures import Deferred, Figure, Window
from ..formulas.defaults import default
from ..formulas.quantity import Quantity, Term, Worksheet, missing
from ..formulas.sheet import ClassifiedSoil, Definitions, Sheet
from ..seepage.cross_section import NO_CURVE, Curve
from ..site.cases import Case
from ..site.site import Site
from ..site.soils import NamedSoil, Soil
from ..units import LENGTH
from .scenario import Scenario

WATER_TERMS = {
    "headwater": Term("z_u", LENGTH, "Headwater level", "site"),
    "tailwater": Term("z_d", LENGTH, "Tailwater level", "site"),
    "head": Term("H", LENGTH, "Head across the structure", "site"),
}


_WORST_CLASS: dict[str, str | float] = {"soil": "very_fine_sand_or_silt", "clay_content": 0.0}


class PointResult(NamedTuple):
    level: float
    head: float
    pore_pressure: float

    @property
    def pressure_head(self) -> float:
        return self.head - self.level


class Tabulation(NamedTuple):
    """A table that the report shows in place of many lines of working. In its texts, {x} is a symbol."""

    title: str
    covers: tuple[str, ...]
    """How the names of those lines start."""
    terms: tuple[Term, ...]
    worksheet: Worksheet
    figures: tuple[Figure, ...] = ()


class CaseSheet(Sheet):
    def __init__(
        self,
        terms: Mapping[str, Term],
        given: Mapping[str, float],
        site: Site,
        case: Case,
        refinement: int,
        scenario: Scenario,
    ) -> None:
        super().__init__(terms, given)
        self.site, self.case, self.refinement, self.scenario = site, case, refinement, scenario
        self.ground, self.water = site.ground, site.water_unit_weight
        self.soils = lambda: site.layers
        self.points: Callable[[], dict[str, PointResult]] = dict
        self.figures: Callable[[], Sequence[Figure | Deferred]] = list
        self.window: Window | None = None
        """One for its section to keep to, in place of its own."""
        self.tabulations: Callable[[], list[Tabulation]] = list
        self.free_body: Callable[[], list[Figure]] = list
        self.details: Callable[[], list[Figure]] = list
        """Drawings to build from, which go with the bill of quantities."""
        self.pressures: Callable[[], list[tuple[str, float, PointResult]]] = list
        """For export: each point's kind and x, with its figures."""
        self.warnings: list[str] = []
        self.cautions: Callable[[], Iterable[str]] = tuple
        """Warnings that take working out, and so wait until the design is settled."""
        self.soil_values_read: set[tuple[str, str]] = set()
        """Each soil's name, with a key of it."""
        self.assumed: dict[str, str] = {}
        """The missing values that the scenario has filled in."""

    def sketches(self, window: Window | None) -> Sequence[Figure | Deferred]:
        self.window = window
        return self.figures()

    def unit_weight(self, soil: NamedSoil) -> float:
        keys = ("unit_weight",) if soil.unit_weight else ("specific_gravity", "void_ratio")
        self.soil_values_read.update((soil.name, key) for key in keys)
        if (found := soil.saturated_weight(self.water)) is not None:
            return float(found)
        if self.scenario.credit is None:
            raise missing(f"State unit_weight for '{soil.name}'.")
        self.soil_values_read.add((soil.name, "soil"))
        least = max(default("least_weight", soil.soil or "unclassified"), 1.05 * self.water)
        return self.assume(f"unit_weight of '{soil.name}'", least, default("greatest_weight"), "kN/m3")

    def permeability(self, soil: NamedSoil, *beside: Soil) -> tuple[float, float]:
        """Horizontal and vertical. Rock with none is far tighter than any soil of the site."""
        self.soil_values_read.update((soil.name, key) for key in ("k", "kx", "kz"))
        if broken := dict(self.scenario.broken).get(soil.name):
            return broken
        if soil.permeability is not None:
            return float(soil.permeability[0]), float(soil.permeability[1])
        known = [k for other in (*self.ground.layers, *beside) for k in other.permeability or ()]
        if not (soil.is_rock and known):
            raise missing(f"State k for '{soil.name}'.")
        return 1e-4 * min(known), 1e-4 * min(known)

    def curve(self, soil: NamedSoil) -> Curve:
        self.soil_values_read.update((soil.name, f"van_genuchten.{key}") for key in ("alpha", "n"))
        own = soil.van_genuchten
        return (float(own.alpha), float(own.n)) if own else NO_CURVE

    def classification(self, layer: ClassifiedSoil, key: str) -> str | float:
        self.soil_values_read.add((layer.name, key))
        if getattr(layer, key) is not None or self.scenario.credit is None:
            return super().classification(layer, key)
        worst = _WORST_CLASS[key]
        self.assumed[f"{key} of '{layer.name}'"] = str(worst)
        return worst

    def assume(self, what: str, worst: float, best: float, unit: str) -> float:
        """A missing value, as the scenario has it: rounded up to a tenth, so that what is printed is what was used."""
        value = math.ceil(10 * (worst + (self.scenario.credit or 0) * (best - worst)) - 1e-9) / 10
        self.assumed[what] = f"{value:g} {unit}"
        return value

    def point_result(self, level: float, head: float) -> PointResult:
        return PointResult(level, head, self.water * (head - level))


def water_levels(case: Case, dry_level: float | None = None) -> Definitions:
    """The case's two water levels and the head between them. No tailwater means `dry_level`."""
    tailwater = dry_level if case.tailwater is None else case.tailwater
    assert case.headwater is not None and tailwater is not None
    return {
        "headwater": Quantity(float(case.headwater), "input"),
        "tailwater": Quantity(float(tailwater), "input"),
        "head": "headwater - tailwater",
    }
