import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.special import ellipk
from support import ROCK, case_of, checked, example, project, sand, value, wall

FACTORS = ("terzaghi-heave", "terzaghi-critical-prism", "harza-exit-gradient", "base-uplift")


def cofferdam(layers, headwater=2, tailwater=-3, case=(), **changes):
    structure = {
        "type": "cofferdam",
        "width": 8,
        "outside_bed": 0,
        "formation": -3,
        "embedment": 6,
        **changes,
    }
    return project(structure, layers, headwater, tailwater, case)


def test_deep_ground_is_exact_and_its_flow_is_not_finite():
    case = case_of(wall(6, [sand()]))
    assert value(case, "exit_gradient") == pytest.approx(4 / (math.pi * 6))
    assert case["checks"]["terzaghi-heave"]["value"] == pytest.approx(10.19 * 6 / (9.81 * 0.35396 * 4))
    assert value(case, "seepage") is None


@pytest.mark.parametrize("depth", [0.5, 5, 9.5])
def test_a_wall_in_a_layer(depth):
    m = math.sin(math.pi * depth / 20)
    case = case_of(wall(depth, [sand(bottom=-10)]))
    flow, gradient = 4e-5 * ellipk(1 - m * m) / (2 * ellipk(m * m)), math.pi * 4 / (40 * ellipk(m * m) * m)
    assert (value(case, "seepage"), value(case, "exit_gradient")) == pytest.approx((flow, gradient), rel=1e-3)
    assert (value(case, "seepage_exact"), value(case, "exit_gradient_exact")) == pytest.approx(
        (flow, gradient)
    )


def test_the_head_under_the_tip_is_half_way():
    point = case_of(wall(5, [sand(bottom=-10)], points={"A": {"x": 0, "level": -8}}))["points"]["A"]
    assert (point["head"], point["pore_pressure"]) == pytest.approx((2, 98.1), rel=1e-4)


def test_a_wall_that_reaches_rock_stops_the_flow():
    result = checked(wall(11, [sand(bottom=-10), ROCK]))
    assert (value(result["cases"]["design"], "seepage"), result["verdict"]) == (0, "pass")
    assert "Key it in" in result["warnings"][0]


def test_nothing_unknown_passes():
    unweighed = checked(wall(6, [{"name": "sand"}]))
    unsolved = checked(wall(6, [{"name": "a", "unit_weight": 20, "bottom": -3}, sand()]))
    assert unweighed["verdict"] == unsolved["verdict"] == "incomplete"
    assert "unit_weight for 'sand'" in unweighed["cases"]["design"]["checks"]["terzaghi-heave"]["reason"]
    assert "k for 'a'" in unsolved["cases"]["design"]["checks"]["base-uplift"]["reason"]


def test_a_margin_within_the_error_is_never_passed():
    data = wall(5, [sand(bottom=-10)])
    factor = case_of(data)["checks"]["terzaghi-heave"]["value"]
    data["overrides"] = {rule: {"limit": factor * (1 - 5e-5), "reason": "Test"} for rule in FACTORS[:2]}
    result = checked(data)
    check = result["cases"]["design"]["checks"]["terzaghi-heave"]
    assert (check["status"], result["verdict"]) == ("not_checked", "incomplete")
    assert value(result["cases"]["design"], "solver_unknowns") > value(
        case_of(wall(5, [sand(bottom=-10)])), "solver_unknowns"
    )


def test_specific_gravity_gives_the_critical_gradient():
    case = case_of(wall(6, [{"name": "sand", "specific_gravity": 2.65, "void_ratio": 0.5}]))
    assert (value(case, "critical_gradient"), value(case, "prism_weight")) == pytest.approx(
        (1.1, 1.1 * 9.81 * 6)
    )


def test_a_filter_is_whole_above_the_tailwater_and_submerged_below():
    data = wall(6, [sand()], 4, 0.4, structure={"filter": {"thickness": 1, "unit_weight": 21}})
    assert value(case_of(data), "prism_weight") == pytest.approx(6 * 10.19 + 0.4 * 11.19 + 0.6 * 21)


def test_the_cofferdam_of_viswanadhams_lecture():
    data = example("cofferdam-lecture")
    assert case_of(data, "high tide")["checks"]["terzaghi-heave"]["value"] == pytest.approx(127.95 / 22.14)
    del data["structure"]["plug"]
    result = checked(data)
    case = result["cases"]["high tide"]
    assert case["checks"]["terzaghi-heave"]["value"] == pytest.approx(104.95 / 22.14)
    assert value(case, "critical_prism_depth") == pytest.approx(4.305)
    assert (
        case["quantities"]["prism_head"]["origin"] == "given"
        and case["quantities"]["prism_head"]["computed"] > 8
    )
    assert any("given prism_head" in warning for warning in result["warnings"])


def test_uplift_of_a_clay_cover_against_the_leaky_blanket_formula():
    # The sand is nearly at one head under the pit; outside it is fed through a leakage length each side.
    layers = [sand(name="clay", bottom=-7, k=1e-8), sand(bottom=-17, k=1e-3)]
    inflow, outflow = 2 * math.sqrt(1e-8 / 7 * 1e-2), 1e-8 * 8 / 4
    head = 5 * inflow / (inflow + outflow)
    check = case_of(cofferdam(layers))["checks"]["base-uplift"]
    assert check["value"] == pytest.approx(80 / (9.81 * (4 + head)), rel=1e-3)


def test_a_sealed_plug_takes_the_whole_head():
    plug = {"top": -4, "thickness": "auto", "unit_weight": 23, "drained": False}
    result = checked(cofferdam([sand(bottom=-30)], 3, -4, formation=None, plug=plug))
    assert result["sizing"]["plug.thickness"]["required"] == pytest.approx(1.2 * 9.81 * 7 / (23 - 1.2 * 9.81))
    assert result["cases"]["design"]["checks"]["terzaghi-heave"]["status"] == "not_applicable"


def test_narrow_and_round_pits_concentrate_the_flow():
    shapes = [{"width": 2000}, {}, {"shape": "circular"}]
    wide, narrow, round_ = (
        value(case_of(cofferdam([sand(bottom=-20)], **s)), "exit_gradient") for s in shapes
    )
    single = wall(6, [sand(bottom=-20)], 2, -3, structure={"downstream_bed": -3})
    assert wide == pytest.approx(value(case_of(single), "exit_gradient"), rel=1e-3)
    assert 1.2 * wide < narrow < round_ / 1.2


def test_over_a_sloping_base_the_worse_wall_governs_whichever_it_is():
    slopes = ([[0, -10], [8, -20]], [[0, -20], [8, -10]])
    first, second = (case_of(cofferdam([sand(bottom=slope)]))["checks"] for slope in slopes)
    for rule in FACTORS[:3]:
        assert first[rule]["value"] == pytest.approx(second[rule]["value"], rel=1e-3)


def test_a_water_table_below_the_bed_is_the_same_as_a_lower_bed():
    dry_top, cut_down = (cofferdam([sand(bottom=-20)], -1, outside_bed=bed) for bed in (0, -1))
    assert value(case_of(dry_top), "exit_gradient") == pytest.approx(
        value(case_of(cut_down), "exit_gradient")
    )


@given(st.floats(1, 9), st.floats(-2, 2), st.floats(-500, 3000), st.floats(-3, 2), st.floats(0.1, 0.9))
@settings(max_examples=8)
def test_datum_scale_and_splitting_change_no_factor(depth, contrast, datum, scale, cut):
    def factors(datum=0, scale=0, split=False):
        upper = sand(
            name="upper", kx=2 * 10 ** (contrast + scale - 5), kz=10 ** (contrast + scale - 5), k=None
        )
        layers = [upper | {"name": "top", "bottom": datum - 4.37 * cut}] * split
        layers += [upper | {"bottom": datum - 4.37}, sand(bottom=datum - 12, k=10 ** (scale - 5))]
        checks = case_of(wall(depth, layers, datum + 4, datum, datum))["checks"]
        return [checks[rule]["value"] or 0 for rule in FACTORS]

    for changed in (factors(datum=datum), factors(scale=scale), factors(split=True)):
        assert changed == pytest.approx(factors(), rel=2e-4)
