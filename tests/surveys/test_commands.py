"""A project with a survey, through each command."""

import json
import shutil
import subprocess
import sys

import openpyxl
import pytest
import seepcheck
from jsonschema import validate
from seepcheck.errors import InputError
from seepcheck.project.schema import json_schema
from seepcheck.report.bundle import bundle_of
from seepcheck.workbench import forms
from seepcheck.workbench.bench import Bench
from seepcheck.workbench.converting import converted
from seepcheck.workbench.draft import parsed
from seepcheck.workbench.requests import Editing, Typed
from seepcheck.workbench.watch import Watcher
from support import EXAMPLES, keys, write
from surveying import BASE, WALL, csv_of, wall_file

LONG_BASE = csv_of((x / 10, -12.5 + abs(x) / 100) for x in range(-200, 201))
THINNED = "was thinned from 401 points to 3, to a tolerance of 0.02"


@pytest.fixture
def project(tmp_path):
    write(tmp_path, BASE, "base.csv")
    return wall_file(tmp_path)


def test_the_figures_are_those_of_the_same_points_typed(run, project, tmp_path):
    surveyed = json.loads(run("check", project, "--json").out)
    typed = json.loads(run("check", wall_file(tmp_path, "[[-20, -10], [0, -12.5], [20, -11]]"), "--json").out)
    assert surveyed.pop("surveys")["layers.1.bottom"] == {
        "file": "base.csv",
        "layer": None,
        "points_read": 3,
        "tolerance": None,
        "points": [[-20, -10], [0, -12.5], [20, -11]],
    }
    assert surveyed == typed


def test_a_report_says_what_was_thinned_and_stands_alone(run, tmp_path):
    (tmp_path / "job" / "site data").mkdir(parents=True)
    write(tmp_path, LONG_BASE, "job/site data/base.csv")
    path = wall_file(tmp_path / "job", "site data/base.csv")
    assert THINNED in run("check", path, "--pdf", "r.pdf", "--html", "r.html").said
    assert THINNED in (tmp_path / "r.html").read_text("utf-8")
    shutil.rmtree(tmp_path / "job")
    assert run("verify", "r.pdf").status == 0
    assert run("extract", "r.pdf", "back").status == 0
    assert (tmp_path / "back/site data/base.csv").read_text() == LONG_BASE

    write(tmp_path, LONG_BASE.replace(",-12.5000", ",-13"), "back/site data/base.csv")
    said = run("diff", "r.pdf", "back/project.yaml").said
    assert "contents of site data/base.csv" in said and "at levels from -13 m to -10.5 m" in said


def test_sizing_keeps_the_name_of_the_file(run, project):
    project.write_text(project.read_text().replace("embedment: 3", "embedment: auto"))
    assert run("size", project, "--write").status == 0
    assert "bottom: base.csv" in project.read_text() and "auto" not in project.read_text()


def test_a_sweep_and_a_schedule_find_the_file_beside_the_project(run, tmp_path):
    (tmp_path / "job").mkdir()
    write(tmp_path, BASE, "job/base.csv")
    path = wall_file(tmp_path / "job")
    assert run("sweep", path, "--vary", "embedment=3:4:1").out.count("pass") == 2
    write(tmp_path, "Name,Embedment\nA,3\nB,4\n", "walls.csv")
    assert run("schedule", "walls.csv", "--template", path, "--no-register").status == 0
    sheet = openpyxl.load_workbook(tmp_path / "walls-results/results.xlsx")["Results"]
    assert [cell.value for cell in sheet["C"]] == ["Verdict", "pass", "pass"]


def test_a_project_built_from_keys(project, monkeypatch):
    monkeypatch.chdir(project.parent)
    bundle = bundle_of(seepcheck.check(seepcheck.Project(**keys(project.read_text()))))
    assert bundle.having("survey") == {"base.csv": BASE.encode()}
    assert json.loads(bundle.having("project")["project.json"])["layers"][0]["bottom"] == "base.csv"


@pytest.mark.parametrize("bottom", ["base.csv", "{file: site.dxf, layer: CLAY, units: mm}"])
def test_the_schema_allows_a_file(bottom):
    validate(keys(WALL.replace("BOTTOM", bottom)), json_schema(seepcheck.Project))


def test_watch_follows_the_survey(project):
    watcher = Watcher(project, margins=False)
    assert (watcher.refresh(), watcher.refresh()) == ("pass", None)
    write(project.parent, BASE + "25,\n", "base.csv")
    assert "row 5" in watcher.refresh()


@pytest.mark.parametrize("text", ["../base.csv", "{file: ../site.dxf, layer: A}"])
def test_the_workbench_names_no_survey_outside_its_folder(project, text):
    bench = Bench(project, [])

    def type_in(value):
        typed = Typed(key=["layers", 0, "bottom"], value=value, nested=True)
        bench.edit(Editing(layout=bench.layout, edits=[typed]))

    with pytest.raises(InputError, match="is not in the folder"):
        type_in(text)
    type_in("other.csv")
    assert b"bottom: other.csv" in bench.draft.text.data


def test_changing_the_units_in_the_workbench_cannot_move_a_survey(project):
    def edits(document):
        return converted(forms.form_of("sheet_pile", False), document, lambda: seepcheck.load(project), True)

    drawing = WALL.replace("BOTTOM", "{file: site.dxf, layer: 10}").encode()
    assert not [edit for edit in edits(parsed(drawing, project).document) if "bottom" in edit.key]
    write(project.parent, BASE.replace(" (m)", ""), "base.csv")
    with pytest.raises(InputError, match="is read in the project's units"):
        edits(parsed(project.read_bytes(), project).document)


def test_nothing_heavy_is_loaded_to_read_a_project(project):
    script = (
        "import seepcheck, sys; seepcheck.load(sys.argv[1]); assert 'seepcheck.surveys' not in sys.modules;"
        "seepcheck.load(sys.argv[2]); assert not {'numpy', 'ezdxf', 'openpyxl'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script, EXAMPLES / "weir.yaml", project], check=True)
