"""Files saved by earlier releases open, whole, in this one. They are never made again."""

import json

import pytest
from support import ROOT

SAVED = ROOT / "tests" / "saved" / "format-1"


def test_a_project_and_its_rule_file(run):
    result = json.loads(run("check", SAVED / "wall.yaml", "--json").out)
    sizing = result["sizing"]["embedment"]
    assert (result["verdict"], sizing["governed_by"], sizing["adopted"]) == ("pass", "office-depth", 6.3)
    assert sizing["by_rule"]["minimum-cutoff"] == pytest.approx(1.8288)
    assert run("rules", "test", SAVED / "office.yaml").status == 0


def test_a_report(run, tmp_path):
    assert run("extract", SAVED / "wall.pdf", "out").status == 0
    assert all(
        (tmp_path / "out" / n).read_bytes() == (SAVED / n).read_bytes() for n in ("wall.yaml", "office.yaml")
    )
    assert "The inputs are the same" in run("diff", SAVED / "wall.pdf", SAVED / "wall.yaml").out
    findings = json.loads(run("verify", SAVED / "wall.pdf", "--json").out)["findings"]
    states = {finding["topic"]: finding["state"] for finding in findings}
    assert (states["Inputs"], states["Results"]) == ("ok", "ok")


EXAMPLES = sorted(path.stem for path in (SAVED / "examples").glob("*.json"))


def fields(data, path=()):
    yield path
    for key, item in data.items() if isinstance(data, dict) else ():
        yield from fields(item, (*path, key))


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_of_release_1_0_0_opens_and_keeps_its_fields(run, name):
    then = json.loads((SAVED / "examples" / f"{name}.json").read_text("utf-8"))
    now = json.loads(run("check", SAVED / "examples" / f"{name}.yaml", "--json").out)
    assert (now["title"], now["structure"]) == (then["title"], then["structure"])
    # A note or an estimate of error is there only where there is something to say.
    assert {path for path in fields(then) if path[-1:] not in (("note",), ("error",))} <= set(fields(now))


@pytest.mark.parametrize("name", ["drop-spillway", "levee", "weir"])
def test_a_report_of_release_1_0_0_opens_whole(run, tmp_path, name):
    report, project = (SAVED / "examples" / f"{name}.{suffix}" for suffix in ("pdf", "yaml"))
    assert run("extract", report, "out").status == 0
    assert (tmp_path / "out" / project.name).read_bytes() == project.read_bytes()
    assert "The inputs are the same" in run("diff", report, project).out
    findings = json.loads(run("verify", report, "--json").out)["findings"]
    assert not {"altered", "rules_differ"} & {finding["state"] for finding in findings}


def test_a_signature_of_release_1_0_0_is_still_trusted(run):
    folder = SAVED / "examples"
    said = run("verify", folder / "drop-spillway.pdf", "--trust", folder / "signer.pem").said
    # Flotation no longer counts standing water on both sides of its ratio.
    assert "SUPERSEDED" in said and "full flow, flotation, value: 2.709 ->" in said
    assert "checker: Throwaway test key" in said and "Valid, and trusted" in said


@pytest.mark.parametrize("name", ["drop-spillway-us", "pier-seal"])
@pytest.mark.slow
def test_a_project_and_a_report_of_release_1_2_0(run, tmp_path, name):
    folder = SAVED / "release-1.2.0"
    report, project = (folder / f"{name}.{suffix}" for suffix in ("pdf", "yaml"))
    assert run("extract", report, "out").status == 0
    assert (tmp_path / "out" / project.name).read_bytes() == project.read_bytes()
    then = json.loads((tmp_path / "out" / "embedded" / "result.json").read_text("utf-8"))
    now = json.loads(run("check", project, "--json").out)
    assert {path for path in fields(then) if path[-1:] not in (("note",), ("error",))} <= set(fields(now))
    assert "The inputs are the same" in run("diff", report, project).out
    findings = json.loads(run("verify", report, "--json").out)["findings"]
    assert not {"altered", "rules_differ"} & {finding["state"] for finding in findings}


RELEASE_1_3_0 = SAVED / "release-1.3.0"


@pytest.mark.parametrize("name", sorted(path.stem for path in RELEASE_1_3_0.glob("*.json")))
def test_an_example_of_release_1_3_0_opens_and_keeps_its_fields(run, name):
    then = json.loads((RELEASE_1_3_0 / f"{name}.json").read_text("utf-8"))
    now = json.loads(run("check", RELEASE_1_3_0 / f"{name}.yaml", "--json").out)
    assert (now["title"], now["structure"]) == (then["title"], then["structure"])
    assert {path for path in fields(then) if path[-1:] not in (("note",), ("error",))} <= set(fields(now))


@pytest.mark.parametrize("name", ["cofferdam-lecture", "drop-spillway", "levee-berm"])
def test_a_report_of_release_1_3_0_opens_whole(run, tmp_path, name):
    report, project = (RELEASE_1_3_0 / f"{name}.{suffix}" for suffix in ("pdf", "yaml"))
    assert run("extract", report, "out").status == 0
    assert (tmp_path / "out" / project.name).read_bytes() == project.read_bytes()
    assert "The inputs are the same" in run("diff", report, project).out
    findings = json.loads(run("verify", report, "--json").out)["findings"]
    assert not {"altered", "rules_differ"} & {finding["state"] for finding in findings}


def test_a_signature_of_release_1_3_0_is_still_trusted(run):
    said = run("verify", RELEASE_1_3_0 / "drop-spillway.pdf", "--trust", RELEASE_1_3_0 / "signer.pem").said
    assert "checker: Test key checker" in said and "Valid, and trusted" in said
