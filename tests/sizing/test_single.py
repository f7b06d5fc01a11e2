import math

import pytest
import seepcheck
from hypothesis import given, settings
from hypothesis import strategies as st
from seepcheck.seepage import solver
from seepcheck.sizing.roots import crossing
from support import DEEP_WALL, ROCK, SPILLWAY, checked, example, keys, sand, wall, write


@given(st.floats(0.2, 9), st.floats(0.3, 3), st.floats(0, 5))
def test_a_root_is_found_to_the_tolerance(root, power, offset):
    def excess(x):
        return math.log((root**power + offset) / (x**power + offset))

    assert crossing(excess, 0.1, 10, 1e-7) == pytest.approx(root, rel=1e-6)


def test_at_a_jump_the_side_that_holds_is_returned():
    assert 3 <= crossing(lambda x: 1 if x < 3 else -1, 1, 9, 1e-3) < 3.01


def test_a_check_that_stays_exactly_at_its_limit_holds_until_it_leaves_it():
    assert crossing(lambda x: max(x - 5, 0), 1, 9, 1e-6) == pytest.approx(5)


@given(st.floats(0.5, 12), st.floats(15, 23))
@settings(max_examples=10)
def test_a_deep_wall_is_sized_as_the_closed_form_says(head, weight):
    result = checked(wall("auto", [sand(unit_weight=weight)], head))
    sizing, needed = result["sizing"]["embedment"], max(4 * 9.81 * 0.35396 * head / (weight - 9.81), 1.2)
    assert sizing["required"] == pytest.approx(needed)
    assert needed - 1e-6 <= sizing["adopted"] < needed + 0.05 and result["verdict"] == "pass"


def test_an_embedment_costs_at_most_twelve_solves_for_all_its_cases():
    data = wall("auto", [sand(bottom=-15.01)], 5)
    data["cases"].append({"name": "low", "headwater": 3, "tailwater": 1})
    before = solver.solves_made()
    assert checked(data)["verdict"] == "pass"
    assert solver.solves_made() - before <= 12


def test_a_stated_value_that_fails_is_checked_as_stated_and_told_what_it_needs():
    result = checked(keys(SPILLWAY.replace("auto", "1.5")))
    sizing = result["sizing"]["cutoff_depth"]
    assert (sizing["adopted"], sizing["proposed"], result["verdict"]) == (1.5, 1.95, "fail")


def test_a_rule_that_does_not_move_does_not_size():
    data = example("cofferdam-lecture") | {"overrides": {"terzaghi-heave": {"limit": 6, "reason": "Client"}}}
    data["structure"]["plug"]["thickness"] = "auto"
    for layer in data["layers"]:
        del layer["k"]
    result = checked(data)
    assert result["sizing"]["plug.thickness"]["by_rule"] == {
        "terzaghi-heave": pytest.approx((6 * 22.14 - 104.95) / 23)
    }
    assert result["verdict"] == "fail"


def test_a_given_head_cannot_size_the_wall():
    with pytest.raises(seepcheck.InputError, match="embedment: cannot be auto while prism_head is given"):
        checked(wall("auto", [sand()], case={"given": {"prism_head": 1}}))


def test_where_nothing_works_the_best_value_and_the_rule_in_the_way_are_named():
    result = checked(wall("auto", [sand()], sizing={"embedment": {"max": 4}}))
    sizing = result["sizing"]["embedment"]
    assert (sizing["required"], sizing["best"], sizing["governed_by"]) == (None, 4, "terzaghi-heave")
    assert result["verdict"] == "fail"


def test_layered_ground_gives_the_least_depth_and_owns_up_to_a_deeper_range_that_fails():
    layers = [sand(bottom=-3), sand(name="silt", bottom=-4, k=1e-7), sand(name="gravel", bottom=-12, k=1e-3)]
    lenient = {rule: {"advisory": True, "reason": "Test"} for rule in ("base-uplift",)}

    def result(depth):
        return checked(wall(depth, layers, 4, overrides=lenient))

    sizing = result("auto")["sizing"]["embedment"]
    depths = [round(0.25 * step + 0.05, 2) for step in range(4, 26)]
    depths = [depth for depth in depths if min(abs(depth - 3), abs(depth - 4)) > 0.299]  # Keyed, or clear.
    passing = [depth for depth in depths if result(depth)["verdict"] == "pass"]
    assert sizing["adopted"] <= passing[0] < sizing["adopted"] + 0.25
    for depth in (depth for depth in depths if depth > sizing["required"]):
        assert (depth in passing) != any(low < depth < high for low, high in sizing["fails_beyond"])
    assert sizing["fails_beyond"]


def test_a_narrow_window_of_an_offices_rule_is_found(tmp_path):
    rule = "{title: T, source: S, value: abs(embedment - 11.3), at_most: 0.2}"
    write(tmp_path, f"format: 1\nid: o\ntitle: O\nrules: {{window: {rule}}}", "o.yaml")
    text = "rules: [classical, o.yaml]\n" + DEEP_WALL.replace("embedment: 6", "embedment: auto")
    sizing = seepcheck.check(seepcheck.load(write(tmp_path, text))).to_dict()["sizing"]["embedment"]
    assert (sizing["adopted"], sizing["fails_beyond"][0][0]) == pytest.approx((11.1, 11.5))


def test_a_wall_that_must_reach_the_rock_is_keyed_into_it():
    result = checked(
        wall("auto", [sand(name="clay", bottom=-2, k=1e-8), sand(bottom=-6.02, k=1e-3), ROCK], 6)
    )
    assert (result["sizing"]["embedment"]["adopted"], result["verdict"]) == (6.35, "pass")
