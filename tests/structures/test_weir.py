import math

import pytest
import seepcheck
from scipy.special import ellipk
from support import case_of, checked, example, project, sand, value

ENDS = {"up": {"at": 0, "depth": 4}, "down": {"at": "end", "depth": 5}}


def weir(floor, cutoffs=None, headwater=3, layers=None, rules=("classical",), **changes):
    structure = {
        "type": "weir",
        "upstream_bed": 0,
        "downstream_bed": 0,
        "floor": floor,
        "cutoffs": cutoffs,
        **changes,
    }
    return project(structure, layers or [sand(soil="fine_sand")], headwater, 0, rules=list(rules))


def test_a_flat_floor_with_no_cutoff():
    case = case_of(weir({"length": 20, "underside": 0}, layers=[sand(soil="fine_sand", bottom=-10)]))
    m = math.tanh(math.pi * 20 / 40)
    flow = 3e-5 * ellipk(1 - m * m) / (2 * ellipk(m * m))
    assert (value(case, "seepage"), value(case, "seepage_exact")) == pytest.approx((flow, flow), rel=1e-3)
    assert value(case, "uplift_force") == pytest.approx(9.81 * 1.5 * 20, rel=1e-3)
    check = case["checks"]["harza-exit-gradient"]
    assert (check["status"], check["value"]) == ("fail", None) and "unbounded" in check["reason"]


def test_creep_on_a_stepped_and_sloping_floor_with_a_blanket():
    floor = {"length": 20, "underside": [[0, -1], [6, -1], [6, -2], [10, -2], [14, -5], [15, -3]]}
    case = case_of(weir(floor, {"step": {"at": 6, "depth": 2}}, blanket={"length": 9}))
    steep, flat = 1 + 1 + 4 + math.sqrt(5) + 3, 9 + 6 + 4 + 5 + 5
    assert value(case, "weighted_creep") == pytest.approx(steep + flat / 3)
    assert value(case, "creep_length") == pytest.approx(steep + flat)


@pytest.mark.parametrize(("method", "floor_creep"), [("lane", 16 / 3), ("bligh", 16)])
def test_uplift_by_creep(method, floor_creep):
    case = case_of(weir({"length": 16, "underside": 0}, ENDS, uplift=method))
    mean_share = (10 + floor_creep / 2) / (18 + floor_creep)
    assert value(case, "uplift_force") == pytest.approx(9.81 * 3 * mean_share * 16)


def test_the_loads_on_a_body_against_a_hand_calculation():
    outline = [[0, 0], [6, 0], [6, 1], [3, 4], [2, 4], [2, 1], [0, 1]]
    body = {"outline": outline, "unit_weight": 24}
    case = case_of(weir({"length": 6, "underside": 0}, body=body, uplift="bligh"))
    loads = [(144, 3), (72, 2.5), (108, 4), (9.81 * 4, 1), (-9.81 * 9, 2)]
    weight, moment = sum(f for f, _ in loads), sum(f * x for f, x in loads) + 9.81 * 4.5 * 1
    assert value(case, "vertical_load") == pytest.approx(weight)
    assert value(case, "eccentricity") == pytest.approx(3 - moment / weight)
    assert case["checks"]["flotation"]["value"] == pytest.approx((324 + 39.24) / 88.29)


def test_khosla_with_interference():
    case = case_of(weir({"length": 16, "underside": 0}, ENDS, 2.5, rules=["khosla"], uplift="khosla"))
    # Uncorrected shares of 57.04% and 47.42%; corrections of 19 sqrt(5/16) 9/16 and 19 sqrt(4/16) 9/16 percent.
    up, down = 2.5 * (0.5704 + 0.0597), 2.5 * (0.4742 - 0.0534)
    assert (value(case, "khosla_head.up.C"), value(case, "khosla_head.down.E")) == pytest.approx(
        (up, down), abs=1e-3
    )
    assert value(case, "uplift_force") == pytest.approx(9.81 * 16 * (up + down) / 2, rel=1e-3)
    gradient = 2.5 / (math.pi * 5 * math.sqrt((1 + math.hypot(1, 3.2)) / 2))
    assert case["checks"]["khosla-exit-gradient"]["value"] == pytest.approx(gradient)


def test_khosla_is_exact_for_one_pile_and_so_agrees_with_the_solver():
    case = case_of(weir({"length": 16, "underside": 0}, {"down": ENDS["down"]}, rules=["khosla"]))
    assert value(case, "exit_gradient") == pytest.approx(value(case, "khosla_exit_gradient"), rel=1e-3)
    assert value(case, "solved_head.down.E") == pytest.approx(value(case, "khosla_head.down.E"), rel=1e-3)


def test_khoslas_corrections_for_thickness_and_slope():
    case = case_of(example("weir"), "pond")
    tip, foot = (value(case, f"khosla_share.upstream.{point}") for point in "DC")
    assert value(case, "khosla_thickness.upstream.C") == pytest.approx((tip - foot) * 1 / 5)
    assert value(case, "khosla_slope.middle.C") == pytest.approx(0.045 * 7.5 / 23)


def test_khosla_warns_of_ground_that_is_not_deep():
    deep, shallow = (
        checked(
            weir(
                {"length": 16, "underside": 0},
                ENDS,
                layers=[sand(soil="fine_sand", bottom=bottom)],
                rules=["khosla"],
            )
        )
        for bottom in (None, -10)
    )
    assert not deep["warnings"] and "deep, uniform" in shallow["warnings"][0]


def test_blighs_floor_is_sized_where_the_head_is_greatest():
    floor = {"length": 22, "underside": 0, "thickness": "auto", "unit_weight": 2.24 * 9.81, "crest_at": 6}
    piles = {"up": {"at": 0, "depth": 6}, "down": {"at": 22, "depth": 8}}
    result = checked(weir(floor, piles, 4, [sand(soil="coarse_sand")], ["bligh"], uplift="bligh"))
    # 32 m of the 50 m of creep are still to go at the crest: t = (4/3)(2.56 - t) / 1.24.
    assert result["sizing"]["floor.thickness"]["required"] == pytest.approx(2.56 / (1 + 0.93))
    assert result["cases"]["design"]["checks"]["bligh-creep"]["value"] == 12.5


def test_a_floor_and_a_blanket_are_sized_with_the_end_cutoff_following():
    long = checked(weir({"length": "auto", "underside": 0}, ENDS, 4))
    covered = checked(weir({"length": 16, "underside": 0}, ENDS, 4, blanket={"length": "auto"}))
    assert long["sizing"]["floor.length"]["by_rule"]["lane-creep"] == pytest.approx(3 * (28 - 18))
    assert covered["sizing"]["blanket.length"]["by_rule"]["lane-creep"] == pytest.approx(30 - 16)


def test_the_hand_flow_net_of_ghoshs_lecture():
    data = example("weir-flow-net")
    data["layers"][0].update(k=None, kx=4e-5, kz=1e-5)
    case = case_of(data, "full")
    assert [value(case, f"flow_net_pressure.{point}") / 9.81 for point in "abcdef"] == pytest.approx(
        [8, 7, 6, 5, 4, 3]
    )
    assert value(case, "uplift_flow_net") == pytest.approx(5.5 * 9.81 * 14)
    assert value(case, "seepage_flow_net") == pytest.approx(2e-5 * 7 * 2.5 / 7)


SLAB = {"outline": [[0, -2], [10, -2], [10, 0], [0, 0]], "unit_weight": 24}


@pytest.mark.parametrize("name", ["uplift_force", "uplift_load"])
def test_a_given_uplift_reaches_every_check_of_the_body(name):
    data = weir({"length": 10, "underside": -2, "crest_at": 0}, body=SLAB, uplift="bligh")
    data["cases"][0]["given"] = {name: 450}
    case = case_of(data)
    assert (case["checks"]["flotation"]["value"], value(case, "vertical_load")) == pytest.approx(
        (480 / 450, 30)
    )


def test_a_body_must_rest_on_the_whole_underside():
    underside = [[0, -2], [1, -2], [1, -0.5], [9, -0.5], [9, -2], [10, -2]]
    with pytest.raises(seepcheck.InputError, match="with its underside as the bottom"):
        checked(weir({"length": 10, "underside": underside, "crest_at": 0}, body=SLAB))
    fitting = SLAB | {"outline": [*underside, [10, 0], [0, 0]]}
    assert (
        value(
            case_of(weir({"length": 10, "underside": underside, "crest_at": 0}, body=fitting)), "weight_load"
        )
        == 24 * 8
    )


def test_the_length_of_a_floor_under_a_body_cannot_be_auto():
    underside = [[0, -2], [1, -2], [1, -0.5], [9, -0.5], [9, -2], [10, -2]]
    body = SLAB | {"outline": [*underside, [10, 0], [0, 0]]}
    with pytest.raises(seepcheck.InputError, match=r"floor\.length: cannot be auto") as refusal:
        checked(weir({"length": "auto", "underside": underside, "crest_at": 0}, body=body))
    assert "nan" not in str(refusal.value)


def test_an_extent_under_the_floor_is_refused_with_no_minus_zero():
    data = weir({"length": 10, "underside": 0}) | {"extent": {"upstream": 2}}
    with pytest.raises(seepcheck.InputError, match=r"an x below 0\."):
        checked(data)


def test_under_eurocode_a_body_does_not_hide_uplift_of_the_cover():
    layers = [sand(name="clay", bottom=-3, k=1e-8), sand(bottom=-12, k=1e-3)]
    checks = case_of(
        weir({"length": 10, "underside": -2, "crest_at": 0}, None, 8, layers, ["eurocode7-2004"], body=SLAB)
    )["checks"]
    assert checks["ec7-upl-exit"]["value"] == pytest.approx(9.81 * (3 + 4), rel=0.02)
    assert checks["ec7-upl-exit"]["status"] == "fail"


def test_the_hand_flow_net_of_viswanadhams_problem_7():
    data = weir({"length": 8, "underside": -2.5}, layers=[sand(k=5e-5, bottom=-8)])
    data["cases"][0]["flow_net"] = {"Nf": 2.5, "Nd": 10}
    assert value(case_of(data), "seepage_flow_net") == pytest.approx(3.75e-5)
