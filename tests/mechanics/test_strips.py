import math
import random

import pytest
from seepcheck.mechanics.bodies.strips import area_and_arm, strips_of, water_over


def test_a_body_with_a_step_and_an_overhang():
    """A 6 by 1 slab, a 1 by 3 stem from x = 1, and a 2 by 1 cap from x = 1."""
    outline = (0, 0), (6, 0), (6, 1), (2, 1), (2, 4), (3, 4), (3, 5), (1, 5), (1, 1), (0, 1)
    area, arm = area_and_arm(strips_of(outline), "A", "the body")
    assert [row[:4] for row in area.worksheet.rows] == [
        (0, 1, 1, 1),
        (1, 2, 5, 5),
        (2, 3, 2, 2),
        (3, 6, 1, 1),
    ]
    assert (area.value, arm.value) == pytest.approx((11, (6 * 3 + 3 * 1.5 + 2 * 2) / 11))


def test_water_on_a_sloping_face():
    """It meets a face that rises 2 in 1 at x = 2, so it is a triangle 2 by 4."""
    area, arm = area_and_arm(water_over(((0, 0), (3, 6), (5, 6)), 0, 5, 4), "A", "the water")
    assert (area.value, arm.value) == pytest.approx((4, 2 / 3))


@pytest.mark.parametrize("seed", range(20))
def test_strips_add_up_to_a_fan_of_triangles(seed):
    rng, count = random.Random(seed), 5 + seed
    polar = [(rng.uniform(1, 9), math.tau * (n + rng.random() / 2) / count) for n in range(count)]
    outline = tuple((r * math.cos(angle), r * math.sin(angle)) for r, angle in polar)
    pairs = list(zip(outline, outline[1:] + outline[:1], strict=True))
    fan = [((a[0] * b[1] - a[1] * b[0]) / 2, (a[0] + b[0]) / 3) for a, b in pairs]
    area, arm = area_and_arm(strips_of(outline), "A", "the body")
    assert area.value == pytest.approx(sum(part for part, _ in fan))
    assert area.value * arm.value == pytest.approx(sum(part * x for part, x in fan), abs=1e-8)
