"""The manual's commands are run, and its generated pages are current."""

import re
import runpy
import shlex

import pytest
from support import ROOT, write

DOCS = ROOT / "docs"


def blocks(text, language):
    return re.findall(rf"```{language}\n(.*?)```", text, re.S)


def run_commands(run, text):
    lines = [
        line for block in blocks(text, "sh") for line in block.splitlines() if line.startswith("seepcheck")
    ]
    done = [run(*shlex.split(line, comments=True)[1:]) for line in lines]
    assert [outcome.status for outcome in done] == [0] * len(lines)
    return " ".join(outcome.said for outcome in done)


def test_the_readme(run, capsys, tmp_path):
    text = (ROOT / "README.md").read_text("utf-8")
    write(tmp_path, blocks(text, "yaml")[0], "weir.yaml")
    said = run_commands(run, text)
    assert "VERIFIED" in said
    assert " ".join(blocks(text, "text")[0].split()) in said
    # Lane needs 6 x 2.2 = 13.2 m of creep. The floor gives 2 x 1.5 + 17 / 3, and the cutoff twice its depth.
    assert "lane-creep needs 2.267 m" in said
    exec(blocks(text, "python")[0], {})
    assert capsys.readouterr().out == "pass 6.65\n"


def test_the_pier_with_a_piled_seal(run):
    # (23 t + 32 x 68.95 x 0.4 pi t / 72) / (9.81 (7 + t)) is 1.2 at t = 1.657.
    assert "1.7 m adopted. plug-uplift needs 1.657 m" in run_commands(
        run, (DOCS / "pits.md").read_text("utf-8")
    )


def test_the_export_for_slope_stability(run):
    assert "Wrote pressures.csv" in run_commands(run, (DOCS / "dams.md").read_text("utf-8"))


def test_from_nothing_to_a_tested_office_rule(run, tmp_path):
    text = (DOCS / "office-rules.md").read_text("utf-8")
    for name, content in re.findall(r"Save this as `(.*?)`.*?```yaml\n(.*?)```", text, re.S):
        write(tmp_path, content, name)
    said = run_commands(run, text)
    assert "4 of 4 examples agree" in said and "6.4 m adopted. office-gradient needs 6.366 m" in said
    write(tmp_path, "format: 1\nid: tables\ntitle: Tables\n" + blocks(text, "yaml")[-1], "tables.yaml")
    assert run("rules", "list", "tables.yaml").status == 0


@pytest.mark.parametrize(
    ("name", "maker"), [("rule-reference.md", "rules_page"), ("quantities.md", "quantities_page")]
)
def test_generated_pages_are_current(name, maker):
    assert (DOCS / name).read_text("utf-8") == runpy.run_path(str(DOCS / "generate.py"))[maker](), (
        "Run make docs."
    )


def test_links_lead_somewhere():
    for page in (ROOT / "README.md", *DOCS.glob("*.md")):
        for target, _, anchor in (
            link.partition("#") for link in re.findall(r"\]\((.*?)\)", page.read_text("utf-8"))
        ):
            headings = re.findall(r"^#+ (.*)", (page.parent / (target or page.name)).read_text("utf-8"), re.M)
            assert not anchor or anchor in [
                re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings
            ]
