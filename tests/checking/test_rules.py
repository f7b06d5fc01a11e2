import math

import pytest
import seepcheck
from seepcheck.checking.examples import run_examples
from seepcheck.checking.loading import load_set, shipped_ids
from seepcheck.project.source import Files
from seepcheck.seepage import confined
from seepcheck.seepage.cross_section import SolveError
from support import DEEP_WALL, case_of, checked, example, project, sand, wall, write

HEAD = "format: 1\nid: office\ntitle: Office practice\n"
RULE = """\
rules:
  own:
    title: Our limit
    source: Manual
    when: {structure: sheet_pile}
    value: exit_gradient
    at_most: 0.2
"""


def with_rules(tmp_path, text, listed="[classical, office.yaml]", project=DEEP_WALL):
    write(tmp_path, HEAD + text, "office.yaml")
    return seepcheck.check(seepcheck.load(write(tmp_path, f"rules: {listed}\n{project}"))).to_dict()


def own(tmp_path, text, **options):
    return with_rules(tmp_path, text, **options)["cases"]["design"]["checks"]["own"]


@pytest.mark.parametrize("name", shipped_ids())
def test_every_shipped_rule_has_a_remedy_a_definition_and_examples_that_agree(name):
    rule_set = load_set(name, Files())
    outcomes = run_examples(rule_set)
    assert [outcome for outcome in outcomes if outcome.mismatches] == []
    assert {outcome.rule for outcome in outcomes} == set(rule_set.rules)
    assert all(rule.remedy and rule.definition for rule in rule_set.file.rules.values())


def test_an_offices_rule_is_judged_and_sizes(tmp_path):
    result = with_rules(tmp_path, RULE, project=DEEP_WALL.replace("embedment: 6", "embedment: auto"))
    sizing = result["sizing"]["embedment"]
    assert (sizing["governed_by"], sizing["required"]) == ("own", pytest.approx(4 / (0.2 * math.pi)))


@pytest.mark.parametrize(
    ("how", "limit", "status"),
    [("at_least", 6, "pass"), ("at_most", 6, "pass"), ("above", 6, "fail"), ("below", 6, "fail"),
     ("at_least", 6 + 1e-10, "pass"), ("at_least", 6.0001, "fail"), ("at_least", "19 ft", "pass")],
)  # fmt: skip
def test_comparisons(tmp_path, how, limit, status):
    text = RULE.replace("exit_gradient", "embedment").replace("at_most: 0.2", f"{how}: {limit}")
    assert own(tmp_path, text)["status"] == status


@pytest.mark.parametrize(
    ("bound", "status"), [("{above: 3 m}", "fail"), ("{above: 1, below: 4}", "not_applicable")]
)
def test_conditions_on_numbers(tmp_path, bound, status):
    assert own(tmp_path, RULE.replace("sheet_pile}", f"sheet_pile, head: {bound}}}"))["status"] == status


@pytest.mark.parametrize(
    "formula",
    ["0 / (embedment - 6) * head", "sqrt(-exit_gradient)", "min(0, 9^9^9)", "filter.thickness / head"],
)
def test_what_has_no_value_never_passes(tmp_path, formula):
    result = with_rules(tmp_path, RULE.replace("exit_gradient", formula))
    assert (result["cases"]["design"]["checks"]["own"]["status"], result["verdict"]) == (
        "not_checked",
        "incomplete",
    )


def test_a_table_is_read_between_its_points_and_never_beyond(tmp_path):
    table = "tables:\n  allowed: {title: Allowed, along: head, points: [[2, 0.3], [%s, 0.2]]}\n"
    assert own(tmp_path, table % 6 + RULE.replace("0.2", "allowed"))["limit"] == pytest.approx(0.25)
    assert own(tmp_path, table % 3 + RULE.replace("0.2", "allowed"))["status"] == "not_checked"


@pytest.mark.parametrize(("kind", "limit"), [("usual", 0.2), ("unusual", 0.3), ("extreme", 0.2)])
def test_a_kind_with_no_limit_takes_the_strictest(tmp_path, kind, limit):
    text = RULE.replace("0.2", "{usual: 0.2, unusual: 0.3}")
    assert (
        own(tmp_path, text, project=DEEP_WALL.replace("design,", f"design, kind: {kind},"))["limit"] == limit
    )


def test_an_advisory_rule_decides_neither_verdict_nor_size(tmp_path):
    result = with_rules(
        tmp_path, RULE + "    advisory: true\n", project=DEEP_WALL.replace("ment: 6", "ment: auto")
    )
    assert (result["verdict"], result["cases"]["design"]["checks"]["own"]["status"]) == ("pass", "fail")
    assert "own" not in result["sizing"]["embedment"]["by_rule"]


def test_a_national_annex_replaces_a_partial_factor(tmp_path):
    result = with_rules(
        tmp_path, "extends: eurocode7-2004\nparameters: {hyd_destabilising: 1.8}\n", "[office.yaml]"
    )
    expected = 1.8 * 9.81 * 0.35396 * 4 / (0.9 * 10.19 * 6)
    assert result["cases"]["design"]["checks"]["ec7-hyd-effective"]["utilisation"] == pytest.approx(expected)
    assert [(change["was"], change["now"]) for change in result["overrides"]] == [("1.35", "1.8")]


def test_the_two_forms_of_hyd_and_which_decides():
    data = wall(
        3.2, [sand(unit_weight=19.5)], 3, case={"given": {"prism_head": 1.1}}, rules=["eurocode7-2004"]
    )
    checks = case_of(data)["checks"]
    assert checks["ec7-hyd-total"]["utilisation"] == pytest.approx(1.5 * 9.81 * 4.3 / 62.4)
    assert checks["ec7-hyd-effective"]["utilisation"] == pytest.approx(1.5 * 9.81 * 1.1 / (9.69 * 3.2))
    assert checked(data)["verdict"] == "pass"
    data["overrides"] = {"ec7-hyd-total": {"advisory": False, "reason": "The client asks for both"}}
    assert checked(data)["verdict"] == "fail"


def test_upl_factors_variable_uplift_and_ignores_variable_weight():
    forces = [(1000, False), (500, True), (-600, False), (-100, True)]
    loads = [{"name": "load", "vertical": force, "x": 3, "variable": variable} for force, variable in forces]
    data = project({"type": "base", "length": 6, "width": 4}, case={"loads": loads}, rules=["eurocode7-2004"])
    assert case_of(data)["checks"]["ec7-upl"]["utilisation"] == pytest.approx(750 / 900)


def test_a_required_heave_check_is_not_skipped_for_want_of_a_unit_weight():
    assert checked(example("drop-spillway-stated") | {"rules": ["eurocode7-2004"]})["verdict"] == "incomplete"


@pytest.mark.parametrize(
    ("text", "says"),
    [
        (RULE.replace("exit_gradient", "exit_gradeint"),
         "line 9, rules.own.value: 'exit_gradeint' is not a known name. Did you mean 'exit_gradient'"),
        (RULE.replace("exit_gradient", "embedment").replace("0.2", "prism_weight"),
         "line 10, rules.own.at_most: compares a length with a pressure"),
        (RULE.replace("0.2", "2 kPa"), "compares a plain number with a pressure"),
        (RULE.replace("exit_gradient", "eccentricity"), "not a quantity of sheet_pile"),
        (RULE.replace("sheet_pile", "sheetpile"), "line 8, rules.own.when.structure"),
        (RULE.replace("exit_gradient", "__import__('os').getcwd()"), "may hold only numbers"),
        (RULE.replace("    at_most: 0.2\n", ""), "has no limit"),
        (RULE.replace("own:", "lane-creep:"), "line 5, rules.lane-creep: the rule id 'lane-creep' clashes"),
        ("extends: office.yaml\n", "line 4, extends: makes a cycle"),
        ("extends: ../secret.yaml\n", "no other path"),
        ("extends: /etc/passwd\n", "neither a shipped set nor"),
        ("extends: classical\n", "List only the set that extends"),
        ("extends: bligh\nparameters: {floor_facter: 1.5}\n", "Did you mean 'floor_factor'"),
        ("parameters: {head: 1}\n", "clashes with the name of a quantity"),
    ],
)  # fmt: skip
def test_mistakes_in_a_rule_file_are_caught_when_it_loads(tmp_path, text, says):
    with pytest.raises(seepcheck.InputError) as caught:
        with_rules(tmp_path, text)
    assert says in str(caught.value)


@pytest.mark.parametrize(
    ("override", "says"),
    [
        ("terzagi-heave: {limit: 3, reason: Ours}", "names no rule in use. Did you mean 'terzaghi-heave'"),
        ("terzaghi-heave: {limit: 3}", "reason: is missing"),
        ("minimum-cutoff: {limit: 3 kPa, reason: Ours}", "compares a length with a pressure"),
    ],
)
def test_mistakes_in_an_override(tmp_path, override, says):
    with pytest.raises(seepcheck.InputError, match=says):
        seepcheck.load(write(tmp_path, f"{DEEP_WALL}overrides:\n  {override}\n"))


def test_rules_test_reports_an_example_that_disagrees(run, tmp_path):
    write(
        tmp_path,
        HEAD + RULE + "    examples:\n      - {given: {exit_gradient: 0.3}, status: pass}\n",
        "office.yaml",
    )
    done = run("rules", "test", "office.yaml")
    assert done.status == 1 and "line 12, own: status is fail, not pass" in done.out


def test_a_solve_that_fails_does_not_make_a_eurocode_check_advisory(monkeypatch):
    def fail(*arguments):
        raise SolveError("it did not converge")

    monkeypatch.setattr(confined, "solve_shape", fail)
    data = wall(3.217, [sand(bottom=-9)], 3, case={"given": {"prism_head": 1}}, rules=["eurocode7-2004"])
    assert checked(data)["verdict"] == "incomplete"


@pytest.mark.parametrize(
    ("part", "status"), [("wall", "fail"), ("[floor, wall]", "fail"), ("floor", "not_applicable")]
)
def test_a_rule_can_go_by_the_parts_of_the_section(tmp_path, part, status):
    assert own(tmp_path, RULE.replace("structure: sheet_pile", f"has: {part}"))["status"] == status
