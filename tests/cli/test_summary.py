"""What the terminal shows: the answer first, on about one screen, and everything with --full."""

import json

import pytest
from support import DEEP_WALL, EXAMPLES, SPILLWAY, write

TWO_CASES = DEEP_WALL + "  - {name: flood, headwater: 5, tailwater: 0}\n"


def test_it_starts_with_the_verdict_the_governing_check_and_the_size(run, tmp_path):
    lines = run("check", write(tmp_path, SPILLWAY)).out.splitlines()
    assert lines[1].startswith("INCOMPLETE.")
    assert lines[2].startswith("The governing check is lane-creep in the case 'no flow'")
    assert lines.index("Sizes") <= 5
    assert "cutoff_depth: 1.95 m adopted" in lines[lines.index("Sizes") + 1]
    assert lines[-1].startswith("Verdict: INCOMPLETE.")


def test_each_missing_input_is_named_once(run, tmp_path):
    said = run("check", write(tmp_path, SPILLWAY)).said
    for key in ("tailwater_depth", "backfill.unit_weight", "foundation.friction_angle", "concrete: auto"):
        assert said.count(key) == 1
    assert "concrete.heel" not in said
    assert "concrete.heel" in run("check", "project.yaml", "--full").said


def test_a_missing_soil_value_is_named_once(run, tmp_path):
    said = run("check", write(tmp_path, TWO_CASES.replace(", unit_weight: 20", ""))).said
    assert said.count("State unit_weight for 'sand'") == 1


@pytest.mark.parametrize("command", ["check", "size"])
def test_each_rule_has_one_row_for_its_worst_case(run, tmp_path, command):
    # The factor is 10.19 x 6 / (9.81 x 0.35396 H).
    path = write(tmp_path, TWO_CASES)
    short, full = run(command, path).said, run(command, path, "--full").said
    assert "flood terzaghi-heave 3.522 >= 4 1.14 fail" in short
    assert "design terzaghi-heave" not in short
    assert "design terzaghi-heave 4.402" in full and "Failure modes" in full


def test_a_failure_says_what_to_do(run, tmp_path):
    steps = run("check", write(tmp_path, TWO_CASES)).said.partition("What to do next")[2]
    assert "terzaghi-heave" in steps and "use 6.85 m" in steps


def test_an_override_is_never_left_out(run, tmp_path):
    waiver = "overrides: {terzaghi-heave: {advisory: true, reason: Agreed with the client}}\n"
    assert "Agreed with the client" in run("check", write(tmp_path, TWO_CASES + waiver)).said


@pytest.mark.parametrize(
    "name", ["drop-spillway-lecture", "drop-spillway-stated", "weir", "sheet-pile", "base"]
)
def test_an_ordinary_project_fits_on_one_screen(run, name):
    assert len(run("check", EXAMPLES / f"{name}.yaml").out.splitlines()) <= 40


def test_the_spillway_starter_has_all_five_classical_checks(run):
    run("init", "drop_spillway")
    checks = json.loads(run("check", "drop_spillway.yaml", "--json").out)["cases"]["no flow"]["checks"]
    for rule in ("terzaghi-heave", "harza-exit-gradient", "lane-creep", "minimum-cutoff", "no-tension"):
        assert checks[rule]["status"] == "pass"
