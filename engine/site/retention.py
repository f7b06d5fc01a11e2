"""Whether a filter holds the soil that water brings to it, and lets the water pass. Sizes are in m."""

from ..formulas.conditions import compare
from ..formulas.defaults import default
from ..formulas.quantity import Quantity, Symbol, calculate
from ..units import FRACTION, GRAIN
from .soils import Grading

_D85 = Symbol("d_85", GRAIN, "Size that 85% of the base soil passes")
_FINES = Symbol("A", FRACTION, "Fines, under 0.075 mm")
_FIXED = Symbol("D_0", GRAIN, "Fixed size in the filter rule")


def category_of(fines: float) -> int:
    """Of a base soil, by the share of it that is under 0.075 mm."""
    if fines > 0.85:
        return 1
    if fines >= 0.4:
        return 2
    if fines >= 0.15:
        return 3
    return 4


def greatest_d15(d85: float, fines: float, is_dispersive: bool) -> Quantity:
    """The coarsest D15 of a filter that still holds a base soil. Sizes are in m.

    FEMA (2011), second-hand from a digest of DM 7.1, tables 6-11 to 6-13. The fines and the d85 are those of the
    part of the soil that is finer than 4.75 mm.
    """
    formulas = {
        1: "max(6.5 * d85, least)" if is_dispersive else "max(9 * d85, least)",
        2: "fixed",
        3: "fixed + (0.4 - A) / 0.25 * (max(4 * d85, fixed) - fixed)",
        4: "4 * d85",
    }
    return calculate(
        formulas[category_of(fines)],
        d85=_D85(min(d85, 4.75e-3)),
        A=_FINES(fines),
        least=_FIXED(2e-4),
        fixed=_FIXED(5e-4 if is_dispersive else 7e-4),
    )


def holds(filter: Grading | None, soil: Grading | None) -> bool:
    """Whether the two gradings show that it does. Without the soil's fines, Terzaghi's ratio is used."""
    if not (filter and filter.d15 and soil and soil.d85):
        return False
    if soil.fines is None:
        return compare(filter.d15, default("filter_ratio") * soil.d85) <= 0
    return compare(filter.d15, greatest_d15(soil.d85, soil.fines, bool(soil.dispersive)).value) <= 0


def drains_freely(filter: Grading | None, soil: Grading | None) -> bool:
    """Whether a filter is coarse enough to carry the water away. A soil with no D15 sets no limit of its own."""
    if not (filter and filter.d15):
        return False
    least = default("filter_finest")
    if soil and soil.d15:
        least = max(least, default("filter_coarseness") * soil.d15)
    return compare(filter.d15, least) >= 0
