import json
import os
import subprocess
import sys

import jsonschema
import pytest
import seepcheck
from seepcheck.cli import commands
from seepcheck.structures.registry import TYPES
from support import DEEP_WALL, EXAMPLES, ROOT, SPILLWAY, keys, write


@pytest.mark.parametrize("name", TYPES)
def test_every_starter_runs_and_passes(run, name):
    assert run("init", name).status == 0
    assert run("check", f"{name}.yaml", "--html", "report.html", "--margins").status == 0
    assert "already there" in run("init", name).err
    assert name in run("quantities", name).out


@pytest.mark.parametrize(
    ("text", "status"),
    [(DEEP_WALL, 0), (DEEP_WALL.replace("ment: 6", "ment: 4"), 1), ("a: 1", 2), (SPILLWAY, 3)],
)
def test_exit_status_and_json(run, tmp_path, text, status):
    done = run("check", write(tmp_path, text), "--json", "--html", "report.html")
    assert done.status == status
    assert json.loads(done.out)["format"] == 1 if status != 2 else done.out == ""


def test_the_terminal_summary(run, tmp_path):
    path = write(tmp_path, DEEP_WALL.replace("title: Wall", 'title: "Wall \\e[2J"'))
    assert "design terzaghi-heave 4.402 >= 4 0.91 pass" in run("check", path).said
    assert "19.685 ft" in run("check", path, "--units", "US").out
    assert "\x1b" not in seepcheck.load(path).title


def test_a_failed_write_leaves_the_earlier_file_whole(run, tmp_path, monkeypatch):
    def full(descriptor):
        raise OSError(28, "No space left on device")

    path, earlier = write(tmp_path, DEEP_WALL), write(tmp_path, "earlier", "report.html")
    monkeypatch.setattr(os, "fsync", full)
    done = run("check", path, "--html", earlier)
    assert (done.status, earlier.read_text()) == (2, "earlier") and "No space left" in done.err
    assert sorted(tmp_path.iterdir()) == [path, earlier]


def test_a_report_never_replaces_its_input(run, tmp_path):
    path = write(tmp_path, DEEP_WALL)
    assert (run("check", path, "--html", path).status, path.read_text()) == (2, DEEP_WALL)


def test_without_pango_or_a_browser_checking_and_html_still_work(tmp_path):
    write(tmp_path, "print('advice')\nraise OSError('cannot load library libpango')", "weasyprint.py")
    command = [
        sys.executable,
        "-m",
        "seepcheck",
        "check",
        write(tmp_path, SPILLWAY),
        "--json",
        "--html",
        "r.html",
    ]
    machine = os.environ | {"SEEPCHECK_BROWSER": "no-such-browser"}
    done = subprocess.run(
        [*command, "--pdf", "r.pdf"], env=machine, cwd=tmp_path, capture_output=True, text=True
    )
    assert done.returncode == 2 and "apt install libpango" in done.stderr and "Traceback" not in done.stderr
    assert json.loads(done.stdout)["verdict"] == "incomplete" and (tmp_path / "r.html").exists()


def test_a_spillway_loads_neither_the_solver_nor_the_pdf_library():
    program = (
        "import sys, seepcheck.cli as c; c.run(sys.argv[1:]); print({'numpy', 'jinja2'} & set(sys.modules))"
    )
    done = subprocess.run(
        [sys.executable, "-c", program, "check", EXAMPLES / "drop-spillway-stated.yaml"], capture_output=True
    )
    assert done.stdout.split()[-1] == b"set()"


def test_the_schemas_accept_what_is_shipped_and_catch_a_typo(run):
    projects, rules = (
        jsonschema.Draft202012Validator(json.loads(run("schema", *flag).out)) for flag in ([], ["--rules"])
    )
    for path in [*EXAMPLES.glob("*.yaml"), *(ROOT / "templates" / "starters").glob("*.yaml")]:
        projects.validate(keys(path.read_text("utf-8")))
    for path in (ROOT / "rules").glob("*.yaml"):
        rules.validate(keys(path.read_text("utf-8")))
    assert not projects.is_valid(keys(SPILLWAY.replace("toe_wall", "toewall")))


def test_rules_list_and_show(run):
    assert "khosla-exit-gradient" in run("rules", "list").out
    assert "soil is fine_sand: 7" in run("rules", "show", "lane-creep").out
    assert "'lane-creep'" in run("rules", "show", "lane").err


def test_help_is_consistent():
    leaves = [*commands.commands.values(), *commands.commands["rules"].commands.values()]
    for command in (command for command in leaves if command.name != "rules"):
        assert command.help.splitlines()[0].endswith(".") and command.epilog
        assert all(
            option.help.endswith(".") for option in command.params if option.param_type_name == "option"
        )
