"""The calculation sheet of one load case, with the site that its mechanisms read."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from ..figures import Figure
from ..formulas.quantity import Quantity, Term
from ..formulas.sheet import Definitions, Sheet
from ..site.cases import Case
from ..site.site import Site
from ..units import LENGTH

WATER_TERMS = {
    "headwater": Term("z_u", LENGTH, "Headwater level", "site"),
    "tailwater": Term("z_d", LENGTH, "Tailwater level", "site"),
    "head": Term("H", LENGTH, "Head across the structure", "site"),
}


class PointResult(NamedTuple):
    level: float
    head: float
    pore_pressure: float

    @property
    def pressure_head(self) -> float:
        return self.head - self.level


class CaseSheet(Sheet):
    def __init__(
        self, terms: Mapping[str, Term], given: Mapping[str, float], site: Site, case: Case, refinement: int
    ) -> None:
        super().__init__(terms, given)
        self.site, self.case, self.refinement = site, case, refinement
        self.ground, self.water = site.ground, site.water_unit_weight
        self.soils = lambda: site.layers
        self.points: Callable[[], dict[str, PointResult]] = dict
        self.figures: Callable[[], list[Figure]] = list
        self.warnings: list[str] = []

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
