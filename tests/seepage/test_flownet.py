import cmath
import math

import numpy as np
import pytest
from reference import problems
from reference.problems import layers, wall
from seepcheck.seepage import confined, unconfined

WINDOW = (-15, 15, -12, 0)


def test_the_net_round_a_deep_wall_is_confocal_and_square():
    net = confined.solve(wall(5, layers((math.inf, 2)))).fine.flow_net(WINDOW, 10)
    assert net.channel_flow == pytest.approx(2 / 10)
    assert len(net.equipotentials) == 9

    def steps(line):
        return np.array([cmath.asinh(complex(abs(x), -z) / 5) * 10 / math.pi for x, z in line])

    for lines, part in ((net.equipotentials, np.imag), (net.flow_lines, np.real)):
        for line in lines:
            assert part(steps(line)) == pytest.approx(round(part(steps(line)).mean()), abs=0.03)
            assert all(-15.001 <= x <= 15.001 and -12.001 <= z <= 0.001 for x, z in line)
            assert len(line) < 100


def test_channels_to_a_well_are_level_and_carry_equal_flow():
    field = confined.solve(problems.well(20, 1, 6)).fine
    net = field.flow_net((-20, 0, -6, 0), 8)
    assert net.channel_flow == pytest.approx(field.flow / 6, rel=1e-4)
    for depth, line in enumerate(net.flow_lines, 1):
        assert [z for _, z in line] == pytest.approx([-depth] * len(line), abs=1e-3)


@pytest.mark.parametrize("soils", [((3, 1e-6), (10, 1)), ((3, 1), (10, 1e-6))])
def test_layered_ground_gets_a_few_channels_that_add_up_to_the_flow(soils):
    field = confined.solve(wall(5, layers(*soils))).fine
    net = field.flow_net(WINDOW, 10)
    assert 3 <= field.flow / net.channel_flow <= 12
    assert field.flow / net.channel_flow == pytest.approx(len(net.flow_lines) + 1, rel=1e-3)


def test_no_flow_has_no_net():
    net = confined.solve(wall(10, layers((10, 1)))).fine.flow_net(WINDOW, 10)
    assert (net.equipotentials, net.flow_lines, net.channel_flow) == ([], [], 0)


def test_kozenys_net_is_of_parabolas_under_the_phreatic_line():
    net = unconfined.solve(problems.kozeny_dam(10, 4), 10, 0).fine.flow_net((-13, 8, 0, 10), 10)
    assert (len(net.equipotentials), len(net.flow_lines)) == (9, 3)
    for head, line in enumerate(net.equipotentials, 1):
        x, z = np.array(line).T
        assert np.sqrt(4 * (np.hypot(x, z) - x)) == pytest.approx(head, abs=0.05)
        assert z.max() == pytest.approx(head, abs=1e-6)
    for flow, line in zip((3, 2, 1), net.flow_lines, strict=True):
        x, z = np.array(line).T
        assert np.sqrt(4 * (np.hypot(x, z) + x)) == pytest.approx(flow, abs=0.08)


def test_the_channels_through_a_core_add_up_to_the_flow():
    field = unconfined.solve(problems.zoned_dam(), 23, 0).fine
    net = field.flow_net((0, 112, 0, 25), 10)
    assert 6 * net.channel_flow == pytest.approx(field.flow, rel=0.05)
