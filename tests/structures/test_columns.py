"""Columns and excavations, from the worked problems of the lectures."""

import pytest
import seepcheck
from support import case_of, checked, example, project, value


def column(flow, layers, headwater, tailwater=0, area=None, **rest):
    listed = [{"name": f"soil {n}", "thickness": t, "k": k} for n, (t, k) in enumerate(layers, 1)]
    return project({"type": "column", "flow": flow, "area": area}, listed, headwater, tailwater, **rest)


def test_irfan_problem_4():
    layers = [("20 mm", "3e-3 mm/s"), ("60 mm", "5e-4 mm/s"), ("40 mm", "17e-4 mm/s")]
    case = case_of(column("down", layers, 1))
    along, across = 0.158e-3 / 120, 0.12 / (6666.7 + 120000 + 23529.4)
    found = [value(case, name) for name in ("k_parallel", "k_across", "k_ratio")]
    assert found == pytest.approx([along, across, along / across], rel=1e-5)


def test_irfan_problem_5():
    case = case_of(column("down", [(2, "1e-4 cm/s"), (3, "3.2e-2 cm/s"), (4, "4.1e-5 cm/s")], 1))
    assert value(case, "k_ratio") == pytest.approx(139.96, rel=1e-3)


def test_irfan_problem_6():
    layers = [("150 mm", f"{k} cm/s") for k in (1e-2, 3e-3, 4.9e-4)]
    case = case_of(column("horizontal", layers, "300 mm", area="100 cm2"))
    assert value(case, "flow") * 3.6e9 == pytest.approx(291.24, rel=1e-3)


def test_ghosh_problem_1():
    result = checked(example("column-blocked-pipe"))
    case = result["cases"]["after the storm"]
    assert case["points"]["C"]["head"] == pytest.approx(1.32)
    assert [case["points"][name]["pore_pressure"] for name in "DE"] == pytest.approx([22.6, 6.5], abs=0.06)
    assert [value(case, f"gradient.{name}") for name in ("sand", "mixture")] == pytest.approx([1.32, 2.64])
    assert result["verdict"] == "incomplete"


def test_viswanadham_problem_1():
    # 3.6 m of head drives water down through 3 m of soil that has 0.6 m of water on it.
    data = column("down", [(3, 2e-7)], 0.6, -3, area=1, points={"A": {"level": -1.5}})
    data["layers"][0]["void_ratio"] = 0.68
    case = case_of(data)
    found = [value(case, name) for name in ("flow", "seepage_velocity.soil 1", "seepage_force.soil 1")]
    assert found == pytest.approx([2.4e-7, 2.4e-7 * 1.68 / 0.68, 1.2 * 9.81])
    assert case["points"]["A"]["pore_pressure"] == pytest.approx(0.3 * 9.81)


def test_viswanadham_problem_2():
    # With 30% of 0.3 m lost in the lower 0.2 m, v = 1.35e-4 m/s, so the upper soil has k = v 0.25 / 0.21.
    data = column("up", [(0.25, 1.35e-4 * 0.25 / 0.21), (0.2, 3e-4)], 0.3, points={"B": {"level": -0.25}})
    case = case_of(data)
    assert value(case, "darcy_velocity") == pytest.approx(1.35e-4)
    assert (case["points"]["B"]["head"], case["points"]["B"]["pressure_head"]) == pytest.approx((0.21, 0.46))


def test_viswanadham_problem_3():
    case = case_of(example("column-artesian"), "today")
    # Soil 1 takes 4/7 of the head, and weighs 2 x 8.19 kPa submerged.
    assert value(case, "critical_headwater") == pytest.approx(1 + 16.38 / 9.81 * 7 / 4)
    assert "'soil 1' is the first to reach a quick condition" in case["quantities"]["prism_depth"]["note"]
    assert case["checks"]["quick-condition"]["value"] == pytest.approx(16.38 / (9.81 * 1.5 * 4 / 7))


def test_ghosh_problem_2():
    result = checked(example("excavation"))
    case = result["cases"]["at failure"]
    assert (case["checks"]["base-uplift"]["value"], value(case, "critical_headwater")) == pytest.approx(
        (1, -4.84)
    )
    assert result["sizing"]["drawdown"]["required"] == pytest.approx(6.16 * (1 - 1 / 1.2))


def cut(layers=(("clay", -11, 18, None),), tailwater=None, **structure):
    cover = [dict(zip(("name", "bottom", "unit_weight", "k"), layer, strict=True)) for layer in layers]
    ground = [*cover, {"name": "sand", "aquifer": True}]
    return project({"type": "excavation", "ground_level": 0, "depth": 8, **structure}, ground, -5, tailwater)


def test_the_deepest_cut_is_rounded_down():
    sizing = checked(cut(depth="auto"))["sizing"]["depth"]
    assert (sizing["required"], sizing["adopted"]) == pytest.approx((11 - 1.2 * 58.86 / 18, 7.05))


def test_a_ballast_slab_and_a_flooded_cut():
    sizing = checked(cut(slab={"thickness": "auto", "unit_weight": 23}))["sizing"]["slab.thickness"]
    assert sizing["required"] == pytest.approx((1.2 * 58.86 - 54) / 23)
    assert case_of(cut(tailwater=-6))["checks"]["base-uplift"]["value"] == pytest.approx(54 / (58.86 - 19.62))


def test_a_tight_upper_layer_can_lift_on_its_own():
    check = case_of(cut([("clay", -9, 18, 1e-9), ("silt", -11, 20, 2e-6)]))["checks"]["base-uplift"]
    assert check["value"] == pytest.approx(18 / (9.81 * (1 + 3 * 1000 / 1001)))


def test_a_cut_into_the_aquifer_fails():
    assert checked(cut(depth=11.5))["verdict"] == "fail"


TIGHT_OVER_SILT = [("clay", -7, 18, 1e-9), ("silt", -20, 20, 9e-6)]


def test_a_sized_cut_holds_all_the_way_down():
    # Nearly the whole head, 2 m, stands under the clay. A deeper cut bursts on its way through the clay.
    check = case_of(cut(TIGHT_OVER_SILT, depth=8))["checks"]["base-uplift"]
    assert (check["status"], check["scenario"]) == ("fail", "With the excavation at the base of 'clay'")
    sizing = checked(cut(TIGHT_OVER_SILT, depth="auto"))["sizing"]["depth"]
    assert sizing["required"] == pytest.approx(7 - 1.2 * 19.62 / 18, abs=0.01)


@pytest.mark.parametrize(("depth", "verdict"), [(3, "pass"), (6.5, "incomplete")])
def test_a_cover_without_k_passes_only_if_it_could_take_the_whole_head(depth, verdict):
    assert checked(cut([(*layer[:3], None) for layer in TIGHT_OVER_SILT], depth=depth))["verdict"] == verdict


def test_a_sized_cut_stops_above_a_stage_that_could_not_be_checked():
    """With no k, the clay must hold the aquifer's whole 2 m of head at its base."""
    result = checked(cut([(*layer[:3], None) for layer in TIGHT_OVER_SILT], depth="auto"))
    sizing = result["sizing"]["depth"]
    assert sizing["required"] == pytest.approx(7 - 1.2 * 19.62 / 18)
    assert (sizing["governed_by"], sizing["unchecked"], result["verdict"]) == (
        "base-uplift-within",
        [],
        "pass",
    )


def test_a_least_depth_cannot_skip_the_stages_above_it():
    with pytest.raises(seepcheck.InputError, match=r"sizing\.depth\.min"):
        checked(cut(TIGHT_OVER_SILT, depth="auto") | {"sizing": {"depth": {"min": 7.5}}})
