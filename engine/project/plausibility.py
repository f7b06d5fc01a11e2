"""Values that are possible but unlikely."""

from collections.abc import Iterator

from ..errors import Key, Problem
from ..formulas.tables import shipped_table
from ..site.soils import Soil
from .project import Project
from .unit_warnings import unit_warnings
from .validation import soils_of


def unlikely_values(project: Project) -> Iterator[Problem]:
    """Warnings about inputs that are accepted, but may be mistakes."""
    for key, soil in soils_of(project):
        yield from _unusual_weight(key, soil, project.water_unit_weight)
        yield from _unusual_permeability(key, soil)
    yield from unit_warnings(project)


def _unusual_weight(key: Key, soil: Soil, water_unit_weight: float) -> Iterator[Problem]:
    weight = soil.saturated_weight(water_unit_weight)
    heaviest = 30 if soil.is_rock else 24
    if weight is not None and not 14 <= weight <= heaviest:
        yield Problem((*key, "unit_weight"), f"{weight:.3g} kN/m3 is unusual for a saturated soil.")


def _unusual_permeability(key: Key, soil: Soil) -> Iterator[Problem]:
    if not soil.permeability:
        return
    kx, kz = soil.permeability
    if kz > kx:
        yield Problem((*key, "kz"), "is above kx, which is unusual in ground laid down in layers.")
    if soil.soil and not soil.is_rock and not _is_likely_permeability(soil.soil, kx):
        name = "k" if soil.k else "kx"
        yield Problem(
            (*key, name), f"{kx:.3g} m/s is unlikely for {soil.soil}. Check the value and its unit."
        )


def _is_likely_permeability(soil_class: str, k: float) -> bool:
    least = shipped_table("likely_k_least").look_up(lambda _: soil_class)
    greatest = shipped_table("likely_k_greatest").look_up(lambda _: soil_class)
    return least.value <= k <= greatest.value
