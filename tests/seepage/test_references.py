"""The solvers against known answers, and their error estimates against their true errors."""

import math

import pytest
from reference import comparisons as references
from reference import exact


@pytest.fixture(scope="module")
def comparisons():
    return references.comparisons()


def test_every_reference_agrees(comparisons):
    assert [row for row in comparisons if not row.agrees] == []


def test_estimates_bound_the_true_errors(comparisons):
    assert [row for row in comparisons if row.exact and abs(row.value - row.reference) > row.estimate] == []


def test_estimates_are_small_enough_to_be_useful(comparisons):
    for row in comparisons:
        assert row.estimate / row.reference < (0.1 if row.quantity == "exit level" else row.tolerance), row


@pytest.mark.parametrize("depth", [0.05, 0.7, 1.3, 3.3, 4.1, 6.2, 8.9, 9.999])
def test_a_wall_of_any_depth_is_within_three_parts_in_ten_thousand(depth):
    for row in references.wall_comparisons(depth, 10):
        assert abs(row.error) < 3e-4
        assert abs(row.value - row.reference) < row.estimate


@pytest.mark.parametrize(("length", "tailwater"), [(3, 1), (7, 3), (13, 0), (16, 5)])
def test_rectangular_dams_of_other_shapes(length, tailwater):
    flow, level = references.rectangular_dam_comparisons(length, tailwater)
    assert abs(flow.error) < 0.001
    assert abs(level.error) < 0.01


def test_the_exact_solutions_give_figures_known_independently():
    assert exact.wall_flow(5, 10) == pytest.approx(0.5)
    assert exact.wall_exit_gradient(1, 1e4) == pytest.approx(1 / math.pi)
    assert exact.wall_prism_head(3, math.inf) == pytest.approx(0.35396, abs=1e-5)
    assert exact.wall_prism_head(5, 10) == pytest.approx(1.36544 / 4, rel=1e-5)
    assert exact.rectangular_dam_exit(5, 10, 5) == pytest.approx(6.62382, rel=1e-6)
