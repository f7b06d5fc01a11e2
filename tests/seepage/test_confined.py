import cmath
import math
from dataclasses import replace

import numpy as np
import pytest
from reference import exact, problems
from reference.problems import layers, wall
from seepcheck.seepage.confined import solve
from seepcheck.seepage.cross_section import CrossSection, Inclusion, SolveError, Stratum, Stretch, Wall

UNIFORM = layers((10, 1))


def pit(strata, x=0.0, z=0.0):
    """Half of a cofferdam 8 m wide, dug 3 m down, with 6 m of embedment."""
    top, formation = (x, z), (x, z - 3)
    surface = (
        Stretch((top,), "upstream"),
        Stretch((top, formation), "sealed"),
        Stretch((formation,), "downstream"),
    )
    return CrossSection(surface, strata, walls=(Wall(x, z, z - 9),), right=x + 4)


def figures(section, x=0.0, z=0.0):
    field = solve(section).fine
    return field.flow, field.exit_gradient(x, math.inf)[0], field.mean_head((x, z - 9), (x + 3, z - 9))


def test_heads_round_a_wall_in_deep_ground():
    field = solve(wall(5, layers((math.inf, 1)))).fine
    points = [(0.5, -0.5), (2, -5), (7, -3), (1, -20), (300, -400)]
    expected = [cmath.asinh(complex(x, -z) / 5).imag / math.pi for x, z in points]
    assert field.heads(points) == pytest.approx(expected, abs=1e-4)
    assert field.flow == math.inf


def test_the_faces_of_a_wall_have_their_own_heads():
    field = solve(wall(5, layers((math.inf, 1)))).fine
    head = math.asin(3 / 5) / math.pi
    assert field.heads([(0, -3), (0, 0)], side=1) == pytest.approx([head, 0], abs=1e-4)
    assert field.heads([(0, -3), (0, 0)], side=-1) == pytest.approx([1 - head, 1], abs=1e-4)
    assert field.mean_head((0, -3), (-2, -3)) + field.mean_head((2, -3), (0, -3)) == pytest.approx(
        1, abs=1e-4
    )


def test_points_on_the_boundary_beyond_the_extent_and_outside_the_soil():
    field = solve(wall(5, UNIFORM)).fine
    assert field.heads([(0, -10), (-1e7, -4), (1e7, -4)]) == pytest.approx([0.5, 1, 0], abs=1e-4)
    assert np.isnan(field.heads([(1, 0.01), (1, -10.01)])).all()
    assert np.isnan(solve(pit(layers((20, 1)))).fine.heads([(4.1, -5), (1, -2)])).all()
    assert field.heads([]) == []


def test_the_mean_head_of_a_round_section_is_weighted_by_radius():
    mean = 20**2 / (20**2 - 1) - 1 / (2 * math.log(20))
    assert solve(problems.well(20, 1, 5)).fine.mean_head((-20, -2), (-1, -2)) == pytest.approx(mean, rel=1e-5)


def test_anisotropy_only_stretches_the_section():
    field = solve(wall(5, (Stratum(((0, -10),), 9, 1),))).fine
    assert field.flow == pytest.approx(3 * exact.wall_flow(5, 10), rel=3e-4)
    assert field.mean_head((0, -5), (7.5, -5)) == pytest.approx(exact.wall_prism_head(5, 10), rel=3e-4)


def test_each_refinement_is_clearly_better():
    errors = [abs(solve(wall(3, UNIFORM), level).fine.flow - exact.wall_flow(3, 10)) for level in range(3)]
    assert errors[0] > 4 * errors[1] > 16 * errors[2]


@pytest.mark.parametrize("contrast", [1e-6, 0.1, 2, 10, 100, 1e6])
def test_the_estimate_is_honest_for_a_tip_on_a_boundary(contrast):
    solution = solve(wall(5, layers((5, 1), (10, 1 / contrast))))
    truth = math.sqrt(1 / contrast) / 2
    assert truth <= solution.fine.flow <= truth + abs(solution.fine.flow - solution.coarse.flow)


def test_a_millimetre_above_clay_is_as_a_millimetre_above_rock():
    field = solve(wall(4.999, layers((5, 1), (10, 1e-6)))).fine
    assert field.flow == pytest.approx(exact.wall_flow(4.999, 5), rel=3e-4)


def test_tips_a_millimetre_either_side_of_a_boundary_obey_the_reciprocal_law():
    """Turning the section over swaps head and stream function, so the two flows multiply to k1 k2 / 4."""
    above, below = (solve(wall(depth, layers((5, 1), (10, 1e-6)))) for depth in (4.999, 5.001))
    assert above.fine.flow * below.fine.flow == pytest.approx(1e-6 / 4, rel=3e-4)
    assert below.imbalance < 1e-7


@pytest.mark.parametrize("depth", [10, 12])
def test_a_wall_to_the_base_stops_the_flow_exactly(depth):
    field = solve(wall(depth, UNIFORM)).fine
    assert (field.flow, field.exit_gradient(0, math.inf)[0]) == (0, 0)
    assert field.heads([(-1, -9), (1, -9), (0, -10)]) == [1, 0, 0]


def test_ground_shut_in_between_two_walls_takes_the_headwater():
    section = replace(problems.floor(8, UNIFORM), walls=(Wall(0, 0, -10), Wall(8, 0, -10)))
    assert solve(section).fine.mean_head((0, 0), (8, 0)) == 1


def test_two_walls_that_meet_shut_the_layer():
    section = replace(problems.floor(8, UNIFORM), walls=(Wall(4, -5, -11), Wall(4, 0, -5)))
    assert solve(section).fine.flow == 0


def test_a_buried_wall():
    """Under a long floor, a buried wall adds the resistance of a slit in a channel."""
    section = problems.floor(200, UNIFORM)
    added = 1 / solve(replace(section, walls=(Wall(100, -4, -10),))).fine.flow - 1 / exact.floor_flow(200, 10)
    assert added == pytest.approx(-4 / math.pi * math.log(math.sin(math.pi * 4 / 20)), rel=2e-3)


def test_two_walls_pass_twice_the_flow_of_one_half():
    half = pit(layers((20, 1)))
    far = Stretch(((0, -3), (8, -3)), "downstream"), Stretch(((8, -3), (8, 0)), "sealed")
    surface = (*half.surface[:2], *far, Stretch(((8, 0),), "upstream"))
    whole = replace(half, surface=surface, walls=(*half.walls, Wall(8, 0, -9)), right=None)
    assert solve(whole).fine.flow == pytest.approx(2 * solve(half).fine.flow, rel=1e-4)


def test_later_zones_win_and_are_clipped_to_the_ground():
    cover = ((-500, 5), (500, 5), (500, -50), (-500, -50))
    section = replace(wall(5, UNIFORM), zones=(Inclusion(cover, 7, 7), Inclusion(cover, 2, 2)))
    assert solve(section).fine.flow == pytest.approx(1, rel=1e-4)


def test_the_datum_the_scale_of_k_and_a_split_layer_change_nothing():
    def strata(z=0.0, k=1.0):
        return Stratum(((0, z - 6.3),), 1e-3 * k, 1e-3 * k), Stratum(((0, z - 17.1),), 4 * k, k)

    expected = figures(pit(strata()))
    moved = tuple(replace(stratum, bottom=((431.7, stratum.bottom[0][1]),)) for stratum in strata(z=2987.35))
    assert figures(pit(moved, 431.7, 2987.35), 431.7, 2987.35) == pytest.approx(expected, rel=1e-9)
    flow, *rest = figures(pit(strata(k=3.7e-6)))
    assert (flow / 3.7e-6, *rest) == pytest.approx(expected, rel=1e-9)
    clay, sand = strata()
    split = clay, replace(sand, bottom=((0, -8.2),)), sand
    assert figures(pit(split)) == pytest.approx(expected, rel=1e-9)


def test_results_repeat_to_the_last_bit():
    section = pit(layers((5, 1e-4), (20, 1)))
    assert figures(section) == figures(section)


def test_two_hundred_thin_layers_act_as_one_anisotropic_soil():
    soils = [((index + 1) / 20, (1, 4)[index % 2]) for index in range(200)]
    field = solve(wall(5.02, layers(*soils))).fine
    assert field.flow == pytest.approx(math.sqrt(2.5 * 1.6) * exact.wall_flow(5.02, 10), rel=0.01)


def test_an_unbounded_exit_gradient_is_never_given_a_figure():
    assert solve(problems.floor(20, UNIFORM)).fine.exit_gradient(20, math.inf) == (math.inf, 20)
    feather_edge = Stratum(((2, 0), (12, -1)), 1e-3, 1e-3)
    assert solve(wall(5, (feather_edge, *UNIFORM))).fine.exit_gradient(0, math.inf) == (math.inf, 2)


@pytest.mark.parametrize(
    ("section", "reason"),
    [
        (replace(wall(5, UNIFORM), walls=()), "nothing between"),
        (wall(5, layers((-1, 1))), "no pervious ground"),
        (wall(5, layers((10, 0))), "positive"),
        (wall(math.nan, UNIFORM), "not a number"),
        (replace(wall(5, UNIFORM), axisymmetric=True), "axis"),
        (wall(5, layers(*(((index + 1) / 100, 1 + index % 2) for index in range(1000)))), "simplify"),
    ],
)
def test_refusals_say_why(section, reason):
    with pytest.raises(SolveError, match=reason):
        solve(section)
