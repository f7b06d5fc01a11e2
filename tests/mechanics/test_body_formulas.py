"""The formulas for rigid bodies and for a drop, each against hand arithmetic."""

from pytest import approx
from seepcheck.mechanics.bodies import floor_pressure, floor_uplift, forces, lifted_heel, stability
from seepcheck.mechanics.hydraulics import drop


def test_a_resultant_at_the_third_point_leaves_no_pressure_at_one_edge():
    assert stability.edge_pressure(600, 12, 1, 6, upstream=True).value == approx(100)
    assert stability.edge_pressure(600, 12, 1, 6, upstream=False).value == approx(0)


def test_a_base_that_has_lifted():
    contact = stability.length_in_contact(6, -2)
    assert contact.value == approx(3)
    assert stability.peak_pressure(600, contact, 2).value == approx(200)
    assert lifted_heel.length_left_in_contact(400, 480).value == approx(3.6)


def test_forces_that_cancel_give_exactly_zero():
    assert forces.net([0.1, 0.2, -0.3]) == 0


def test_a_triangle_of_pressure_acts_at_its_third_point():
    assert floor_pressure.mean_and_centre([0, 0.5, 1], [60, 30, 0]) == approx((30, 1 / 3))


def test_drains_relieve_only_the_head_above_their_outlet():
    assert floor_pressure.drained_head(10, 0.5, None, 2).value == approx(5)
    assert floor_pressure.drained_head(10, 0.5, 6, 2).value == approx(4 + 0.5 * 6)


def test_unbalanced_head_is_measured_from_the_top_of_the_floor():
    assert floor_uplift.unbalanced_head(35, -1, 0, 10).value == approx(2.5)
    assert floor_uplift.unbalanced_head(5, -1, 0, 10).value == 0


def test_rand_for_a_drop_number_of_one_hundredth():
    number = drop.drop_number(0.8**0.5, 10, 2)
    assert number.value == approx(0.01)
    assert drop.nappe_length(2, number).value == approx(8.6 * 0.2884, rel=1e-3)
    assert drop.pool_depth(2, number).value == approx(2 * 0.3631, rel=1e-3)
    assert drop.depth_at_the_foot(2, number).value == approx(1.08 * 0.14125, rel=1e-3)
    assert drop.sequent_depth(2, number).value == approx(3.32 * 0.2884, rel=1e-3)
