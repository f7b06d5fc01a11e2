"""Workbooks as people keep them, saved by openpyxl and, in three formats, by LibreOffice."""

import math
import re
import shutil
import subprocess
import zipfile

import openpyxl
import pytest
from openpyxl.comments import Comment
from reports import PASSPHRASE, identity, needs
from seepcheck import limits
from seepcheck.structures.registry import TYPES
from studies.habits import BARE, CLEAN, READ, ROWS, STOPPED, lay_out
from support import DEEP_WALL, SPILLWAY, write

FORMATS = ["openpyxl", "xlsx", "xls", "ods"]


def workbook(path, edit=lambda sheet: None):
    book = openpyxl.Workbook()
    for row in CLEAN:
        book.active.append(row)
    edit(book.active)
    book.save(path)
    return path


def formula(sheet):
    sheet["C3"] = "=C2"


@pytest.fixture(scope="module")
def books(tmp_path_factory):
    """The path of a habit's workbook in a format."""
    folder = tmp_path_factory.mktemp("books")
    edits = {name: edit for name, (edit, _) in (READ | STOPPED).items()} | {"formula": formula}
    made = [workbook(folder / f"{name}.xlsx", edit) for name, edit in edits.items()]

    def saved(name, kind):
        if kind == "openpyxl":
            return folder / f"{name}.xlsx"
        if not (folder / kind).exists():
            office = needs(shutil.which("soffice"), "LibreOffice")
            profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
            line = [office, profile, "--headless", "--convert-to", kind, "--outdir", folder / kind, *made]
            subprocess.run(line, check=True, capture_output=True)
        return folder / kind / f"{name}.{kind}"

    return saved


@pytest.fixture
def schedule(run, tmp_path):
    def check(path, *options, template=DEEP_WALL):
        done = run(
            "schedule",
            path,
            "--template",
            write(tmp_path, template),
            "--out",
            "out",
            "--no-register",
            *options,
        )
        book = tmp_path / "out" / "results.xlsx"
        header, *rows = openpyxl.load_workbook(book).active.values if book.exists() else [()]
        return done, [dict(zip(header, row, strict=False)) for row in rows]

    return check


def assert_clean(done, rows):
    """In deep sand i = h / (pi D), and the limit is a third of (20 - 9.81) / 9.81."""
    wanted = {name: 3 * head / (math.pi * depth) * 9.81 / 10.19 for name, depth, head in CLEAN[1:]}
    assert done.status == 1, done.said
    assert {row["Structure"]: row["harza-exit-gradient"] for row in rows} == pytest.approx(wanted)
    assert rows[0]["minimum-cutoff"] == pytest.approx(1.2 / (24 * 0.3048))


@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize("name", READ)
@pytest.mark.slow
def test_a_sheet_is_read_as_a_person_sees_it(schedule, books, name, kind):
    done, rows = schedule(books(name, kind))
    assert_clean(done, rows)
    assert READ[name][1] in done.said + " ".join(row["Notes"] or "" for row in rows)


@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize("name", STOPPED)
@pytest.mark.slow
def test_what_is_unclear_is_named(schedule, books, name, kind):
    done, _ = schedule(books(name, kind))
    assert done.status == 2 and STOPPED[name][1] in done.said, done.said


@pytest.mark.parametrize("kind", FORMATS[1:])
@pytest.mark.slow
def test_a_calculated_formula_is_read(schedule, books, kind):
    assert_clean(*schedule(books("formula", kind)))


@pytest.mark.parametrize(
    ("subheadings", "cell"),
    [
        (["Dimensions below in metres"], "B4"),
        (["Dimensions below in metres", "North bank"], "B5"),
    ],
)
def test_a_comment_on_the_header_still_counts_after_a_subheading(schedule, tmp_path, subheadings, cell):
    def edit(sheet):
        lay_out(sheet, BARE, ["W1", "24 ft", "11 ft"], *([text] for text in subheadings), ROWS[1])
        sheet["B1"].comment = Comment("in feet", "")

    done, _ = schedule(workbook(tmp_path / "list.xlsx", edit))
    assert done.status == 2, done.said
    assert f"cell {cell}" in done.said
    assert "the comment on B1" in done.said


def test_a_comment_on_the_header_may_agree_with_a_subheading(schedule, tmp_path):
    def edit(sheet):
        lay_out(sheet, BARE, ["W1", "24 ft", "11 ft"], ["Dimensions below in feet"], *ROWS[1:])
        sheet["B1"].comment = Comment("in feet", "")

    assert_clean(*schedule(workbook(tmp_path / "list.xlsx", edit)))


def test_odd_inches_are_added_to_their_feet(schedule, tmp_path):
    path = tmp_path / "list.csv"
    path.write_text("Name,Embedment (ft),Embedment (in)\nW1,20,6\nW2,20,3 1/2\n")
    _, rows = schedule(path)
    assert [1.2 / row["minimum-cutoff"] / 0.0254 for row in rows] == pytest.approx([246, 243.5])


def repacked(path, change):
    with zipfile.ZipFile(path) as saved:
        parts = {name: saved.read(name) for name in saved.namelist()}
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as saved:
        for name, data in parts.items():
            saved.writestr(name, change(name, data))
    return path


def test_a_formula_that_was_stored_as_zero(schedule, tmp_path):
    path = workbook(tmp_path / "list.xlsx", formula)
    done, rows = schedule(
        repacked(path, lambda _, data: re.sub(rb"</f><v ?(/>|></v>)", b"</f><v>0</v>", data))
    )
    assert rows[1]["Verdict"] == "bad input" and "cell C3, Headwater (ft): is a formula" in done.said


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        pytest.param(
            b"<table:table-row",
            b'<table:table-row table:number-rows-repeated="900000"',
            "50000 rows",
            marks=pytest.mark.slow,
        ),
        (b"<table:table-cell ", b'<table:table-cell table:number-columns-repeated="9000" ', "200 columns"),
        (
            b"<table:table-row",
            b" " * (limits.SCHEDULE_UNPACKED_BYTES + 1) + b"<table:table-row",
            "200 MB when unpacked",
        ),
    ],
    ids=["rows", "columns", "size"],
)
def test_the_limits_hold_on_what_a_file_unpacks_to(schedule, books, tmp_path, old, new, says):
    path = write(tmp_path, books("totals", "ods").read_bytes(), "list.ods")
    done, _ = schedule(
        repacked(path, lambda name, data: data.replace(old, new, 1) if name == "content.xml" else data)
    )
    assert done.status == 2 and says in done.err


def test_a_spillways_symbols(schedule, tmp_path):
    path = write(tmp_path, "ID,Q (cumecs),L,Drop F (m),t1\nA,5.83,4,2.44,auto\n", "list.csv")
    template = SPILLWAY.replace("5.83", "1").replace("length: 4\n", "length: 9\n").replace("2.44", "1")
    assert schedule(path, template=template.replace("auto", "1"))[1][0]["cutoff_depth, adopted (m)"] == 1.95
    assert schedule(write(tmp_path, "ID,q,L\nA,1.4,4\n", "list.csv"), template=template)[0].status == 2


def test_bare_numbers_follow_the_templates_units(schedule, tmp_path):
    path = write(tmp_path, "name,embedment,headwater\nA,auto,3\n", "list.csv")
    _, (row,) = schedule(path, template=DEEP_WALL.replace("weight: 20", "weight: 125") + "units: us\n")
    # Heave needs D = 4 x 0.35396 x 3 x 62.4 / 62.6 = 4.23 ft.
    assert row["embedment, adopted (ft)"] == 4.25


@pytest.mark.parametrize("name", [*TYPES, "piled_seal"])
def test_a_blank_workbook_runs_as_its_template_does(run, tmp_path, name):
    assert run("init", name, "--xlsx").status == 0
    done = run("schedule", f"{name}.xlsx", "--template", f"{name}.yaml", "--no-register")
    assert done.status == run("check", f"{name}.yaml").status and "carried" not in done.err
    assert run("init", name, "--xlsx").status == 2


def test_a_blank_workbook_has_units_and_choices(run):
    run("init", "drop_spillway", "--xlsx")
    sheet = openpyxl.load_workbook("drop_spillway.xlsx").active
    assert "Design discharge (m3/s)" in next(sheet.values)
    assert any("fine_sand" in rule.formula1 for rule in sheet.data_validations.dataValidation)
    assert all(len(rule.formula1) <= 255 for rule in sheet.data_validations.dataValidation)


def test_running_again_leaves_nothing_stale_and_loses_nothing_signed(run, schedule, tmp_path, monkeypatch):
    monkeypatch.setenv("SEEPCHECK_PASSPHRASE", PASSPHRASE)
    identity(tmp_path, "key")
    schedule(write(tmp_path, "name,embedment\nA,7\nB,7\nC,7\n", "list.csv"), "--reports")
    reports = tmp_path / "out" / "reports"
    run("sign", reports / "row-0003-B.pdf", "--role", "checker", "--key", "key.p12")
    signed, mine = (reports / "row-0003-B.pdf").read_bytes(), write(reports, "%PDF-", "my own.pdf")
    write(tmp_path / "out", "%PDF-", "register.pdf")
    done, _ = schedule(write(tmp_path, "name,embedment\nA,7\nB,x\n", "list.csv"), "--reports")
    assert sorted(reports.iterdir()) == [mine, reports / "row-0002-A.pdf"]
    (kept,) = (tmp_path / "out" / "superseded").iterdir()
    assert (
        kept.read_bytes() == signed
        and kept.name in done.err
        and not (tmp_path / "out" / "register.pdf").exists()
    )
