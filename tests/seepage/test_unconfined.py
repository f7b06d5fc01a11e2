import math
import random
from dataclasses import replace

import numpy as np
import pytest
from reference import exact, problems
from reference.problems import dam, layers
from seepcheck.seepage import saturation
from seepcheck.seepage.cross_section import CrossSection, Inclusion, SolveError, Stratum, Stretch, Wall
from seepcheck.seepage.unconfined import solve


def upright(left, right, k):
    return Inclusion(((left, 0), (right, 0), (right, 11), (left, 11)), k, k)


def test_kozenys_parabola_and_heads():
    field = solve(problems.kozeny_dam(10, 4), 10, 0).fine
    x, z = np.array(field.phreatic_line).T
    radius = np.hypot(x, z)
    off_the_parabola = (radius + x - 4) / np.sqrt(2 + 2 * x / radius)
    assert np.abs(off_the_parabola).max() < 0.01 * 10
    assert (z[0], z[-1]) == pytest.approx((10, 0), abs=1e-3)
    assert (field.exit_point, field.face_flow) == (None, 0)
    points = [(-8, 2), (-3, 4), (-1, 0)]
    assert field.heads(points) == pytest.approx(
        [math.sqrt(4 * (math.hypot(x, z) - x)) for x, z in points], abs=0.02
    )
    assert field.heads([(5, 6)]) == [6]


@pytest.mark.parametrize("core", [0.5, 1e-3, 1e-6])
def test_upright_zones_add_their_resistances(core):
    """Charny's proof holds zone by zone, though the water falls freely from the core's face."""
    solution = solve(replace(dam(11, 20, 0), zones=(upright(8, 12, core),)), 10, 2)
    assert solution.fine.flow == pytest.approx(exact.rectangular_dam_flow(16 + 4 / core, 10, 2), rel=0.002)
    assert solution.imbalance < 1e-6


def test_anisotropy_only_stretches_the_dam():
    field = solve(replace(dam(11, 15, 0), strata=(Stratum(((0, 0),), 9, 1),)), 10, 2).fine
    assert field.flow == pytest.approx(9 * exact.rectangular_dam_flow(15, 10, 2), rel=0.001)
    assert field.exit_point == pytest.approx((15, exact.rectangular_dam_exit(5, 10, 2)), rel=0.01)


def test_a_low_headwater():
    solution = solve(dam(11, 40, 0), 0.5, 0)
    assert solution.fine.flow == pytest.approx(exact.rectangular_dam_flow(40, 0.5, 0), rel=0.005)


def test_flow_to_a_well_obeys_dupuit():
    section = problems.well(20, 2, 11)
    flow = math.pi * (10**2 - 3**2) / math.log(10)
    assert solve(section, -1, -8).fine.flow == pytest.approx(flow, rel=0.005)


def test_with_no_tailwater_all_the_flow_leaves_by_the_face():
    field = solve(dam(25, 12, 2), 23, 0).fine
    assert field.face_flow == pytest.approx(field.flow, rel=1e-6)
    assert field.phreatic_line[0] == pytest.approx((46, 23))
    assert field.phreatic_line[-1] == field.exit_point
    assert field.exit_point[0] == pytest.approx(112 - 2 * field.exit_point[1])


@pytest.mark.parametrize("top", [10, 10.5, 11])
def test_a_wall_up_to_the_headwater_stops_the_flow(top):
    field = solve(replace(dam(11, 20, 0), walls=(Wall(10, top, -1),)), 10, 2).fine
    assert field.flow == 0
    assert field.heads([(5, 1), (15, 1), (15, 5)]) == pytest.approx([10, 2, 5])


def test_level_water_does_not_flow():
    field = solve(dam(11, 5, 2), 6, 6).fine
    assert field.flow == 0
    assert [z for _, z in field.phreatic_line] == pytest.approx([6, 6])


def test_the_datum_and_the_scale_of_k_change_nothing():
    section = dam(11, 5, 2)
    surface = tuple(
        Stretch(tuple((x, z + 2987.35) for x, z in part.points), part.kind) for part in section.surface
    )
    raised = replace(section, surface=surface, strata=(Stratum(((0, 2987.35),), 3e-7, 3e-7),))
    field, other = solve(section, 10, 1).fine, solve(raised, 2997.35, 2988.35).fine
    assert other.flow == pytest.approx(3e-7 * field.flow, rel=1e-9, abs=0)
    assert other.exit_point[1] - 2987.35 == pytest.approx(field.exit_point[1], rel=1e-9)


def test_an_unconverged_search_is_no_result(monkeypatch):
    monkeypatch.setattr(saturation, "MAX_STEPS", 1)
    with pytest.raises(SolveError, match="did not converge"):
        solve(problems.zoned_dam(), 23, 0)


def test_a_tailwater_above_the_headwater_is_refused():
    with pytest.raises(SolveError, match="above the headwater"):
        solve(dam(11, 5, 2), 3, 4)


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.slow
def test_heads_in_assorted_dams_lie_between_the_two_waters(seed):
    draw = random.Random(seed)
    outline = tuple(point for part in dam(25, 12, 2).surface[::2] for point in part.points)
    soils = (
        (draw.uniform(1, 9), 10 ** draw.uniform(-3, 2)),
        (draw.choice([20, math.inf]), 10 ** draw.uniform(-3, 2)),
    )
    section = CrossSection(
        dam(25, 12, 2).surface,
        layers(*soils),
        zones=(
            Inclusion(outline, draw.choice([1, 9]), 1),
            *problems.zoned_dam(10 ** draw.uniform(-5, 0)).zones,
        ),
        walls=draw.choice([(), (Wall(56, 3, -draw.uniform(2, 19)),)]),
        drains=draw.choice([(), (((85, 0), (112, 0)),), (((95, 0), (112, 0), (100, 6)),)]),
    )
    headwater, tailwater = draw.uniform(12, 23), draw.choice([0, 3])
    field = solve(section, headwater, tailwater).fine
    heads = field.heads([(x, -0.5) for x in range(-20, 130, 5)])
    assert tailwater - 1e-3 <= min(heads) <= max(heads) <= headwater + 1e-3
    assert (field.flow == math.inf) == (soils[1][0] == math.inf)
    assert field.phreatic_line[0] == pytest.approx((2 * headwater, headwater))
    assert field.phreatic_line[-1][0] > 66
