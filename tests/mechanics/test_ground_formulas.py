"""The formulas for the ground, each against hand arithmetic or an exact value."""

import math

import pytest
from pytest import approx
from seepcheck.heads.series import shares_in_series
from seepcheck.mechanics import profile, search
from seepcheck.mechanics.ground import basal_formulas, boiling, heave, lifting, phreatic, piled_seal
from seepcheck.section.exits import Course

COURSES = [Course("sand", 0, -2, 20), Course("clay", -2, -5, 18)]


def test_total_stress_counts_only_the_water_that_stands_on_top():
    assert profile.total_stress(COURSES, -1, 10).value == approx(2 * 20 + 3 * 18)
    assert profile.total_stress(COURSES, 1.5, 10).value == approx(15 + 94)


def test_soil_is_buoyant_only_below_the_water():
    assert profile.submerged_weight(COURSES, -1, 10).value == approx(1 * 20 + 1 * 10 + 3 * 8)
    assert profile.submerged_weight(COURSES, 4, 10).value == approx(2 * 10 + 3 * 8)


def test_water_pressure_and_standing_water():
    assert profile.water_pressure(3, -5, 10).value == approx(80)
    assert profile.standing_water(2, 0, 10).value == approx(20)
    assert profile.standing_water(-2, 0, 10).value == 0


def test_still_water_on_the_ground_does_not_change_the_uplift_ratio():
    assert lifting.uplift_ratio(100, 80, 0) == approx(0.8)
    assert lifting.uplift_ratio(150, 130, 50) == approx(0.8)


def test_heave_ratio_and_the_headwater_that_makes_it_one():
    assert heave.heave_ratio(1.5, 60, 10) == approx(0.25)
    assert heave.critical_headwater(2, 60, 0.4, 10).value == approx(2 + 15)


def test_critical_gradient_either_way():
    # With G = 2.65 and e = 0.65, the saturated weight is 3.3 / 1.65 = 2 times that of water.
    assert boiling.critical_gradient_of_grains(2.65, 0.65).value == approx(1)
    assert boiling.critical_gradient(19.62, 9.81).value == approx(1)
    assert boiling.mean_gradient(0.6, 0.001, 2).value == approx(0.3)


def test_head_is_lost_in_proportion_to_thickness_over_k():
    assert shares_in_series([1, 3, 2], [1e-6, 1e-6, math.inf]) == approx([0.25, 1, 1])
    assert shares_in_series([2, 2], [1e-6, 1e-7]) == approx([1 / 11, 1])


def test_the_distance_to_a_slope_is_square_to_it():
    assert phreatic.least_distance([(0, 0), (-9, 0)], ((0, 3), (4, 0))) == approx(2.4)


def test_a_piled_seal():
    assert piled_seal.bond_of_a_pile(70, 0.4, 1.5, True).value == approx(131.95, abs=0.01)
    assert piled_seal.bond_of_a_pile(70, 0.4, 1.5, False).value == approx(168)
    # A net 24 kPa over 3 m gives 27 kN m, on a section modulus of 1.5² / 6 = 0.375 m3.
    assert piled_seal.bending_stress(60, 36, 3, 1.5).value == approx(72)


@pytest.mark.parametrize(
    ("height", "width", "length", "factor"),
    [(0, 10, math.inf, 5), (0, 10, 10, 6), (10, 10, 20, 6.6), (40, 10, math.inf, 7.5), (40, 10, 10, 9)],
)
def test_skempton_factor(height, width, length, factor):
    assert basal_formulas.skempton_factor(height, width, length).value == approx(factor)


def test_side_shear_is_spread_over_the_block():
    assert basal_formulas.side_shear([(20, 3), (30, 2)], 8).value == approx(15)
    assert basal_formulas.side_shear([], 8).value == 0


def test_side_shear_stops_counting_as_a_cut_gets_deep():
    assert basal_formulas.share_of_shear(10, 10, 7) is None
    assert basal_formulas.share_of_shear(11, 10, 7).value == approx(0.6)
    assert basal_formulas.share_of_shear(20, 10, 7).value == approx(0)
    # A hard layer at half of 0.7 B keeps half of it.
    assert basal_formulas.share_of_shear(20, 10, 3.5).value == approx(0.5)


def test_a_deep_or_a_thin_clay_counts_in_part():
    assert basal_formulas.share_of_clay(top=7, base=20, zone=7, fade=4) is None
    assert basal_formulas.share_of_clay(top=8, base=20, zone=7, fade=4).value == approx(0.75)
    thin = basal_formulas.share_of_clay(top=0, base=0.5, zone=7, fade=4)
    assert basal_formulas.eased(basal_formulas.TERZAGHI_FACTOR, thin).value == approx(11.4)


def test_of_equally_weak_places_the_first_is_named():
    assert search.weakest(["a", "b", "c"], {"a": 1, "b": 2, "c": 2 + 1e-14}.get) == "b"
    assert search.neighbours([0, 1, 5], 1) == (0, 5)
    assert search.neighbours([0, 1, 5], 5) == (1, 5)
