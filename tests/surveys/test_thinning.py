"""Long surveys are thinned, and keep their shape."""

import math
import random

import pytest
from seepcheck.geometry import area_and_centre, level_at
from seepcheck.surveys.thinning import thinned
from support import write
from surveying import bottom_of, csv_of, outline_of, refused


def rough(noise):
    """2,000 points over 200 m, with a round ditch at x = -40 and a narrow crest at x = 30."""
    chance = random.Random(1)
    line = []
    for number in range(2000):
        x = round(number / 10 - 100, 1)
        level = -10 - 2 * math.exp(-((x + 40) ** 2) / 30) + max(0, 1 - abs(x - 30) * 5) - 3 * (x > 60)
        line.append((x, round(level + chance.uniform(-noise, noise), 4)))
    return line


@pytest.mark.parametrize(("noise", "is_usual"), [(0.005, True), (0.04, False)])
def test_two_thousand_points(tmp_path, noise, is_usual):
    whole = rough(noise)
    write(tmp_path, csv_of(whole), "base.csv")
    line = bottom_of(tmp_path)
    tolerance = line.survey.tolerance
    assert len(line) <= 200 and line.survey.points_read == 2000 and set(line) <= set(whole)
    assert (tolerance == 0.02) == is_usual
    assert max(abs(level_at(line, x) - level) for x, level in whole) <= tolerance
    assert min(whole[:1500], key=lambda point: point[1]) in line
    assert max(whole, key=lambda point: point[1]) in line


def test_a_lowest_point_is_kept_though_it_is_within_the_tolerance_of_a_chord():
    line = ((0, 0), (1, -1), (2, -1.01), (3, -1), (4, 0), (5, 0), (6, 0), (7, -5))
    assert thinned(line, 0.02, 200) == ((0, 0), (1, -1), (2, -1.01), (3, -1), (4, 0), (6, 0), (7, -5))


def test_a_vertical_step_stays_vertical():
    line = ((0, 0), (2, 0), (5, 0), (5, -1), (5, -2), (7, -2), (9, -2))
    assert thinned(line, 0.02, 200) == ((0, 0), (5, 0), (5, -2), (9, -2))


def test_a_line_within_the_limit_is_not_thinned(tmp_path):
    write(tmp_path, csv_of((x, -10) for x in range(200)), "base.csv")
    line = bottom_of(tmp_path)
    assert len(line) == 200 and line.survey.tolerance is None


def test_an_outline(tmp_path):
    angles = [number * math.pi / 1000 for number in range(2000)]
    write(tmp_path, csv_of((22 + 3 * math.cos(a), 4 + 3 * math.sin(a)) for a in angles), "core.csv")
    outline = outline_of(tmp_path, "core.csv")
    levels = [level for _, level in outline]
    assert len(outline) < 70 and (min(levels), max(levels)) == (1, 7)
    # It loses less than the tolerance times the circumference.
    assert 0 < 9 * math.pi - area_and_centre(outline)[0] < 0.02 * 6 * math.pi


def test_a_line_that_is_too_rough_is_refused(tmp_path):
    write(tmp_path, csv_of((x, -10 - x % 2) for x in range(300)), "base.csv")
    assert "300 points cannot be thinned to the limit of 200" in refused(bottom_of, tmp_path)
