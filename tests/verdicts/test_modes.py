"""Failure modes, equilibrium, missing values and overrides."""

import math

import pytest
import seepcheck
from designs import judged
from support import DEEP_WALL, ROCK, checked, example, project, sand, wall, write

WAIVED = {"advisory": True, "reason": "Agreed"}


def base(*loads, foundation=None, case=(), **rest):
    structure = {"type": "base", "length": 5, "width": 2, "foundation": foundation}
    listed = [{"name": f"load {n}", **load} for n, load in enumerate(loads)]
    return project(structure, case={"loads": listed, **dict(case)}, **rest)


def checks(result):
    return result["cases"]["design"]["checks"]


def test_a_base_can_float():
    result = judged(base({"vertical": 440, "x": 2.5}, {"vertical": -400, "x": 2.5}))
    assert checks(result)["flotation"]["value"] == pytest.approx(1.1)
    assert (result["verdict"], result["modes"]["flotation"]["rules"]) == ("fail", ["flotation"])


def test_the_verdicts_own_line_names_what_was_not_judged(run, tmp_path):
    line = run("check", write(tmp_path, DEEP_WALL + "rules: [eurocode7-2004]\n")).out.splitlines()[-1]
    assert line.startswith("Verdict: PASS") and "Not assessed: boiling at the exit, " in line


@pytest.mark.parametrize(("thrust", "verdict"), [(499, "pass"), (501, "fail")])
def test_equilibrium_is_judged_whatever_the_rules_and_adds_no_row_where_it_holds(thrust, verdict):
    loads = {"vertical": 500, "x": 2.5}, {"horizontal": thrust, "height": 0.1}
    result = judged(base(*loads, foundation={"friction_angle": 45}, rules=["eurocode7-2004"]))
    assert result["verdict"] == verdict
    assert result["modes"]["sliding"]["status"] == {"pass": "not_judged", "fail": "fail"}[verdict]
    assert (
        ("equilibrium-sliding" in checks(result)) == ("equilibrium" in result["rule_sets"]) == (thrust > 500)
    )


@pytest.mark.parametrize(
    ("rules", "overrides", "verdict"),
    [
        (["classical"], {"sliding": WAIVED}, "pass"),
        (["classical"], {"sliding": {"limit": 0.5, "reason": "Agreed"}}, "fail"),
        (["usace-2005"], {"equilibrium-sliding": WAIVED}, "pass"),
    ],
)
def test_only_a_waiver_lifts_equilibrium(rules, overrides, verdict):
    loads = {"vertical": 500, "x": 2.5}, {"horizontal": 600, "height": 0.1}
    result = judged(base(*loads, foundation={"friction_angle": 45}, rules=rules, overrides=overrides))
    assert result["verdict"] == verdict
    assert verdict == "fail" or "was waived: Agreed" in result["modes"]["sliding"]["reason"]


def test_waiving_tension_does_not_waive_overturning():
    result = judged(base({"vertical": 500, "x": 5.2}, overrides={"no-tension": WAIVED}))
    assert checks(result)["equilibrium-overturning"]["status"] == result["verdict"] == "fail"


def test_equilibrium_sizes_where_no_chosen_rule_does():
    sizing = checked(wall("auto", [sand()], 6, rules=["usace-2005"]))["sizing"]["embedment"]
    # Half of the head is left at the tip, where the effective stress must not vanish.
    assert sizing["required"] == pytest.approx(9.81 * 0.5 * 6 / 10.19)


@pytest.mark.parametrize(("thrust", "status"), [(50, "pass"), (200, "not_checked")])
def test_a_missing_friction_angle_is_tried_at_its_worst(thrust, status):
    result = judged(base({"vertical": 500, "x": 2.5}, {"horizontal": thrust, "height": 0.1}))
    check = checks(result)["sliding"]
    assert (check["status"], check["advisory"]) == (status, False)
    if status == "pass":
        assert check["value"] == pytest.approx(10 * math.tan(math.radians(10))) and "worst" in check["reason"]
    else:  # tan 30.96 = 1.5 x 200 / 500
        assert "31 deg" in check["reason"] and result["verdict"] == "incomplete"


@pytest.mark.parametrize(("head", "verdict"), [(0.5, "pass"), (5, "incomplete")])
def test_a_missing_unit_weight_is_tried_at_its_worst(head, verdict):
    result = judged(wall(10, [{"name": "sand"}], head))
    assert result["verdict"] == verdict
    # 9.81 x (1 + 4 x 0.35396 x 5 / 10) = 16.75
    assert ("11 kN/m3" if verdict == "pass" else "16.8 kN/m3") in checks(result)["terzaghi-heave"]["reason"]


def test_no_shipped_rule_turns_advisory_for_want_of_an_input():
    data = example("drop-spillway-stated")
    del data["structure"]["foundation"]
    result = judged(data)
    assert not any(c["advisory"] for case in result["cases"].values() for c in case["checks"].values())
    assert [result["modes"][mode]["status"] for mode in ("sliding", "bearing")] == [
        "not_checked",
        "not_judged",
    ]


def test_a_waiver_is_on_record_as_one():
    result = judged(wall(9, [sand()], overrides={"harza-exit-gradient": WAIVED}))
    assert [(change["was"], change["now"]) for change in result["overrides"]] == [("required", "advisory")]
    assert result["modes"]["boiling"]["status"] == "not_judged"


@pytest.mark.parametrize(("kind", "limit"), [("usual", 1.2), ("extreme", 1.05)])
def test_an_override_by_kind_leaves_the_other_kinds_alone(kind, limit):
    overrides = {"flotation": {"limit": {"Extreme": 1.05}, "reason": "Brief"}}
    data = base(
        {"vertical": 440, "x": 2.5}, {"vertical": -400, "x": 2.5}, case={"kind": kind}, overrides=overrides
    )
    assert checks(judged(data))["flotation"]["limit"] == limit


def test_a_limit_under_a_word_that_is_no_kind_is_refused(tmp_path):
    with pytest.raises(
        seepcheck.InputError, match=r"line 12, overrides\.sliding\.limit: .*usual, unusual, extreme"
    ):
        seepcheck.load(
            write(tmp_path, DEEP_WALL + "overrides: {sliding: {limit: {rare: 1}, reason: Ours}}\n")
        )


@pytest.mark.parametrize(
    ("rule", "override", "verdict"),
    [
        ("toe-exit-gradient", {"limit": 9, "reason": "Brief"}, "incomplete"),
        ("toe-exit-gradient", WAIVED, "pass"),
        ("base-uplift", {"limit": 2, "reason": "Brief"}, "pass"),
    ],
)
def test_an_override_that_reaches_nothing_is_owned_up_to(rule, override, verdict):
    result = judged(wall(9, [sand()], overrides={rule: override}))
    assert result["verdict"] == verdict and f"The override of {rule} is not used" in " ".join(
        result["warnings"]
    )


def test_a_variable_load_holds_nothing_down():
    loads = (
        {"vertical": 330, "x": 2.5},
        {"vertical": 900, "x": 2.5, "variable": True},
        {"vertical": -300, "x": 2.5},
    )
    check = checks(judged(base(*loads, foundation={"allowable_pressure": 90})))
    assert (check["flotation"]["value"], check["bearing"]["value"]) == pytest.approx((1.1, 93))
    assert (check["flotation"]["scenario"], check["bearing"]["scenario"]) == ("With 'load 1' absent", "")


def test_variable_loads_that_balance_each_other_are_each_taken_away():
    loads = [{"vertical": 300, "x": x, "variable": True} for x in (0, 5)]
    assert checks(judged(base({"vertical": 450, "x": 2.5}, *loads)))["no-tension"]["value"] == pytest.approx(
        1
    )


def test_water_levels_on_a_base():
    found = judged(base({"vertical": 900, "x": 2.5}, case={"headwater": 3, "tailwater": 1}))["cases"][
        "design"
    ]
    values = [
        found["quantities"][name]["value"] for name in ("uplift_load", "horizontal_load", "vertical_moment")
    ]
    assert values == pytest.approx([9.81 * 2 * 10, 9.81 * 4 * 2, 2250 - 9.81 * (15 * 5 / 3 + 5 * 10 / 3)])
    with pytest.raises(seepcheck.InputError, match="tailwater: is missing"):
        judged(base({"vertical": 900, "x": 2.5}, case={"headwater": 3}))


def test_a_wall_may_rest_only_on_ground_that_is_stated():
    assert judged(wall(9, [sand(bottom=-8)], 9))["verdict"] == "incomplete"
    result = judged(wall(9, [sand(bottom=-8), ROCK], 9, rules=["eurocode7-2004"]))
    assert (result["verdict"], result["modes"]["heave"]["status"]) == ("pass", "not_applicable")


OFFICE = """\
format: 1
id: office
title: Office
{}
parameters: {{standing_water: 7 m}}
rules:
  floor-uplift: {{title: Ours, source: Us, when: {{structure: base}}, value: length, at_least: standing_water}}
"""


@pytest.mark.parametrize(("extends", "rules"), [("extends: classical", []), ("", ["classical"])])
def test_an_office_keeps_a_name_that_a_later_release_takes(tmp_path, monkeypatch, extends, rules):
    monkeypatch.chdir(tmp_path)
    write(tmp_path, OFFICE.format(extends), "office.yaml")
    data = base({"vertical": 600, "x": 2.5}, {"vertical": -400, "x": 2.5}, rules=[*rules, "office.yaml"])
    found = checks(judged(data))
    assert (found["floor-uplift"]["limit"], found["flotation"]["value"]) == (7, 1.5)
    assert found["classical.floor-uplift"]["status"] == "not_applicable"


def test_a_given_total_does_not_keep_a_variable_load_in_place():
    loads = (
        {"vertical": 200, "x": 2.5},
        {"vertical": 700, "x": 2.5, "variable": True},
        {"vertical": -250, "x": 2.5},
    )
    data = base(*loads, case={"given": {"weight_load": 920, "uplift_load": 275}})
    assert checks(judged(data))["flotation"]["value"] == pytest.approx(220 / 275)


@pytest.mark.parametrize("when", ["kind: usual", "vertical_load: {below: 1000}"])
def test_a_mode_that_is_covered_in_only_some_cases_is_named(tmp_path, monkeypatch, when):
    monkeypatch.chdir(tmp_path)
    rule = f"{{title: T, source: S, mode: bearing, when: {{{when}}}, value: greatest_pressure, at_most: 100}}"
    write(tmp_path, f"format: 1\nid: o\ntitle: O\nrules: {{own: {rule}}}", "o.yaml")
    data = base({"vertical": 500, "x": 2.5}, foundation={"allowable_pressure": 100}, rules=["o.yaml"])
    assert judged(data)["modes"]["bearing"]["status"] == "pass"
    data["cases"].append(
        {"name": "quake", "kind": "extreme", "loads": [{"name": "w", "vertical": 9e3, "x": 2.5}]}
    )
    assert judged(data)["modes"]["bearing"]["status"] == "not_judged"


def test_sizing_names_a_rule_that_has_a_figure_only_between_its_samples():
    data = base(
        {"vertical": 1000, "x": 5}, foundation={"friction_angle": 40}, case={"headwater": 8, "tailwater": 0}
    )
    data["structure"].update(length="auto", width=1)
    sizing = checked(data)["sizing"]["length"]
    assert sizing["required"] is None and "sliding" in sizing["by_rule"]
