import math
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st
from seepcheck.mechanics.hand_checks.conformal import deep_prism_share, elliptic_k
from seepcheck.mechanics.piping.creep_path import lane_weight, short_paths


def contact(length, *piles):
    points = [(0, 0)]
    for x, depth in piles:
        points += [(x, 0), (x, -depth), (x, 0)]
    return (*points, (length, 0))


def weighted(line):
    whole = sum(math.dist(a, b) * lane_weight(a, b) for a, b in pairwise(line))
    return whole - sum(path.saving for path in short_paths(line))


def test_a_contact_at_45_degrees_is_steep():
    assert (lane_weight((0, 0), (1, -1)), lane_weight((0, 0), (1.01, -1))) == (1, 1 / 3)


def test_distant_cutoffs_count_in_full():
    assert weighted(contact(22, (1, 3), (21, 2))) == pytest.approx(6 + 22 / 3 + 4)


def test_close_cutoffs_are_not_credited_twice():
    assert weighted(contact(12, (5, 6), (6, 6))) == pytest.approx(11 / 3 + 6 + 2 * 1 + 6)


def test_the_short_path_may_leave_part_way_up_the_deeper_cutoff():
    # It leaves at 30 degrees: tan 30 below the short tip, and is 1 / cos 30 long.
    expected = 11 / 3 + 6 + (3 - math.tan(math.pi / 6)) + 2 / math.cos(math.pi / 6) + 3
    assert weighted(contact(12, (5, 6), (6, 3))) == pytest.approx(expected)


def test_a_short_path_never_passes_through_a_cutoff():
    # Round the middle one: 1 down, then two paths as above, up and down its faces.
    side = (8 - 1 - math.tan(math.pi / 6) * 0.1) + 2 * 0.1 / math.cos(math.pi / 6)
    assert weighted(contact(10, (4.9, 1), (5, 8), (5.1, 1))) == pytest.approx(9.8 / 3 + 2 + 2 * side)


@given(st.lists(st.tuples(st.integers(1, 40), st.integers(1, 9)), max_size=5, unique_by=lambda pile: pile[0]))
def test_creep_is_the_same_both_ways_and_goes_round_the_deepest_cutoff(piles):
    forward = weighted(contact(20.5, *sorted((x / 2, d) for x, d in piles)))
    assert forward == pytest.approx(weighted(contact(20.5, *sorted((20.5 - x / 2, d) for x, d in piles))))
    assert forward >= 2 * max((depth for _, depth in piles), default=0)


def test_constants_of_the_exact_solutions():
    assert elliptic_k(math.sqrt(0.5)) == pytest.approx(math.gamma(0.25) ** 2 / (4 * math.sqrt(math.pi)))
    assert deep_prism_share() == pytest.approx(0.35396, abs=5e-6)
