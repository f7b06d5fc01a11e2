"""The tutorials' commands are run, and their answers are compared with hand arithmetic."""

import json
import re
import shlex

import pytest
import seepcheck
from reports import PASSPHRASE, identity
from support import ROOT, write

DOCS = ROOT / "docs"
PAGES = ["tutorial-spillway.md", "tutorial-cofferdam.md", "tutorial-signing.md", "structures.md"]


def read(page):
    return (DOCS / page).read_text("utf-8")


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", read(page), re.S)


def follow(page, run, folder):
    """Save a tutorial's files and run its seepcheck commands. Returns the outcome of each."""
    for name, content in re.findall(r"Save this as `(.*?)`.*?```yaml\n(.*?)```", read(page), re.S):
        write(folder, content, name)
    outcomes = []
    for line in "".join(blocks(page, "sh")).splitlines():
        if line.startswith("seepcheck"):
            outcomes.append(run(*shlex.split(line, comments=True)[1:]))
    return outcomes


def assert_quoted_output_is_printed(page, outcome):
    (quoted,) = blocks(page, "text")
    for line in quoted.splitlines():
        assert " ".join(line.split()) in outcome.said


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new), "utf-8")


def checked(run, name):
    outcome = run("check", name, "--json")
    assert outcome.status == 0
    return json.loads(outcome.out)


def test_sizing_a_spillways_cutoff(run, tmp_path):
    outcomes = follow("tutorial-spillway.md", run, tmp_path)
    assert [outcome.status for outcome in outcomes] == [0, 0]
    assert_quoted_output_is_printed("tutorial-spillway.md", outcomes[0])
    assert (tmp_path / "gully.pdf").exists()

    sill = (5.83**2 / (9.81 * 4**2)) ** (1 / 3) / 2
    head = sill + 0.5 * 2.44 + 0.3
    by_hand = (4 * head - 4.9 / 3 - 2 * 1.3) / 2
    cutoff = checked(run, "gully.yaml")["sizing"]["cutoff_depth"]
    assert cutoff["required"] == pytest.approx(by_hand, abs=1e-3)
    assert cutoff["adopted"] == pytest.approx(1.55)
    assert cutoff["governed_by"] == "lane-creep"

    edit(tmp_path / "gully.yaml", "drain: a", "drain: b")
    cutoff = checked(run, "gully.yaml")["sizing"]["cutoff_depth"]
    assert cutoff["adopted"] == pytest.approx(1.2)
    assert cutoff["governed_by"] == "minimum-cutoff"


def plug_by_hand(water_above_top):
    """Solves 23 t = 1.2 x 9.81 (water_above_top + t)."""
    return 1.2 * 9.81 * water_above_top / (23 - 1.2 * 9.81)


def test_sizing_a_cofferdams_plug(run, tmp_path):
    outcomes = follow("tutorial-cofferdam.md", run, tmp_path)
    assert [outcome.status for outcome in outcomes] == [0, 0]
    assert_quoted_output_is_printed("tutorial-cofferdam.md", outcomes[0])
    assert (tmp_path / "pier.pdf").exists()

    result = checked(run, "pier.yaml")
    plug = result["sizing"]["plug.thickness"]
    assert plug["required"] == pytest.approx(plug_by_hand(3.5), abs=1e-3)
    assert plug["adopted"] == pytest.approx(3.7)
    assert plug["governed_by"] == "plug-uplift"
    assert result["cases"]["flood"]["checks"]["plug-uplift"]["value"] == pytest.approx(
        23 * 3.7 / (9.81 * 7.2)
    )

    edit(tmp_path / "pier.yaml", "headwater: 1.5", "headwater: 2")
    plug = checked(run, "pier.yaml")["sizing"]["plug.thickness"]
    assert plug["required"] == pytest.approx(plug_by_hand(4), abs=1e-3)
    assert plug["adopted"] == pytest.approx(4.2)


def test_checking_and_signing_a_report(run, tmp_path, monkeypatch):
    # This key stands in for the one that the tutorial makes with OpenSSL.
    identity(tmp_path, "me")
    monkeypatch.setenv("SEEPCHECK_PASSPHRASE", PASSPHRASE)
    outcomes = follow("tutorial-signing.md", run, tmp_path)
    assert [outcome.status for outcome in outcomes] == [0, 0, 0, 1, 0, 0]
    _, unsigned, _, difference, _, signed = outcomes
    assert unsigned.said.endswith("VERIFIED.")
    assert (tmp_path / "received" / "wall.yaml").read_bytes() == (tmp_path / "wall.yaml").read_bytes()
    assert "unit_weight" in difference.said
    assert "verdict" not in difference.said
    assert "Valid, and trusted" in signed.said
    assert signed.said.endswith("VERIFIED.")
    assert "NOT CONFIRMED" in run("verify", "wall.pdf").said

    for name, unit_weight in (("received/wall.yaml", 20), ("lighter.yaml", 19.5)):
        by_hand = (unit_weight - 9.81) * 6 / (9.81 * 0.354 * 4)
        heave = checked(run, name)["cases"]["flood"]["checks"]["terzaghi-heave"]
        assert heave["value"] == pytest.approx(by_hand, abs=0.005)


def test_each_type_of_structure_has_a_project_that_loads(tmp_path):
    types = set()
    for project in blocks("structures.md", "yaml"):
        types.add(seepcheck.load(write(tmp_path, project)).structure.type)
    assert len(types) == 8


def test_the_pages_show_exactly_the_figures_that_exist():
    shown = set()
    for page in PAGES:
        shown.update(re.findall(r'<img src="figures/(.*?)"', read(page)))
    assert shown == {path.name for path in (DOCS / "figures").iterdir()}
