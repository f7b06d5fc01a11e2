"""The formulas for piping and for filters, each against hand arithmetic or an exact value."""

import math

import pytest
from pytest import approx
from seepcheck.mechanics.piping import creep, khosla, sellmeijer
from seepcheck.site.retention import category_of, greatest_d15, holds
from seepcheck.site.soils import Grading

MM = 1e-3


def test_creep_of_a_floor_with_one_cutoff():
    contact = ((0, 0), (0, -3), (0, 0), (12, 0))
    assert creep.length_of(contact) == approx(18)
    assert creep.weighted_creep(contact).value == approx(6 + 12 / 3)
    assert creep.shortfall(contact).value == 0


def test_khosla_for_a_pile_with_no_floor_is_the_exact_solution_for_a_wall():
    whole, part = khosla.lambdas(0, 0, 5)
    assert [khosla.share_at(side, whole, part).value for side in (-1, 0, 1)] == approx([1, 0.5, 0])
    assert khosla.exit_gradient(4, 5, whole).value == approx(4 / (math.pi * 5))


def test_khosla_for_a_pile_at_the_end_of_a_floor():
    # With b / d = 4 / 3, the root is 5 / 3.
    whole, part = khosla.lambdas(4, 0, 3)
    assert (whole.value, part.value) == approx((4 / 3, 1 / 3))
    assert khosla.share_at(-1, whole, part).value == approx(2 / 3)


def test_khosla_corrections():
    assert khosla.thickness_correction(0.8, 0.7, 1, 5).value == approx(0.02)
    assert khosla.interference_correction(1, 5, 4, 16, 30).value == approx(0.19 * 0.5 * 9 / 30)
    assert khosla.slope_correction(6, 2, 20).value == approx(0.045 * 6 / 20)
    assert khosla.slope_correction(6, -2, 20).value == approx(-0.045 * 6 / 20)


def test_the_slope_correction_fades_as_the_floor_becomes_level():
    assert khosla.slope_correction(20, 2.5, 20).value == approx(0.02)
    assert khosla.slope_correction(20, 0.5, 20).value == approx(0.02 * 8 / 40)


def test_sellmeijer_by_hand():
    # κ = 1.33e-6 × 1e-4 / 9.81 = 1.356e-11, so F_S = 2.08e-4 / (5.423e-10)^(1/3) = 0.2551.
    # F_R = 0.25 × 1.650 × 0.7536 = 0.3109, and F_G = 0.91 × 0.25^(-0.2459) = 1.2796.
    found = sellmeijer.critical_head(40, 10, 1e-4, 0.208 * MM).value
    assert found == approx(40 * 0.3109 * 0.2551 * 1.2796, rel=1e-3)


def test_light_grains_pipe_at_a_lower_head():
    quartz, light = (sellmeijer.critical_head(40, 10, 1e-4, 0.2 * MM, grains).value for grains in (2.65, 2.1))
    assert light / quartz == approx(1.1 / 1.65)


def test_the_range_of_sellmeijer():
    assert sellmeijer.outside_the_range(0.2 * MM, 2, [1e-4], 0.5) == []
    assert len(sellmeijer.outside_the_range(0.6 * MM, 4, [1e-4, 1e-3], 0.1)) == 3


@pytest.mark.parametrize(
    ("fines", "category", "d15"), [(0.9, 1, 9 * 0.3), (0.6, 2, 0.7), (0.275, 3, 0.95), (0.05, 4, 4 * 0.3)]
)
def test_the_coarsest_filter_for_a_soil(fines, category, d15):
    assert category_of(fines) == category
    assert greatest_d15(0.3 * MM, fines, False).value == approx(d15 * MM)


def test_a_filter_holds_a_soil_only_if_both_gradings_show_it():
    soil = Grading(d85="0.4 mm")
    assert holds(Grading(d15="1.6 mm"), soil)
    assert not holds(Grading(d15="1.7 mm"), soil)
    assert not holds(Grading(d15="0.5 mm"), None)
    assert not holds(None, soil)
