import openpyxl
import pytest
from pypdf import PdfReader
from support import DEEP_WALL, EXAMPLES, SPILLWAY, write

CLEAN = "Name,Drop (m),Drain\nChute é,2.44,a\nB,2.44,b\n"


@pytest.fixture
def schedule(run, tmp_path):
    write(tmp_path, SPILLWAY, "drop.yaml")

    def check(data, *options, name="list.csv"):
        if data is not None:
            write(tmp_path, data, name)
        done = run("schedule", name, "--template", "drop.yaml", "--out", "out", *options or ["--no-register"])
        book = tmp_path / "out" / "results.xlsx"
        header, *rows = openpyxl.load_workbook(book).active.values if book.exists() else [()]
        return done, [dict(zip(header, row, strict=False)) for row in rows]

    return check


@pytest.mark.parametrize(
    "data",
    [
        CLEAN,
        CLEAN + "Total,4.88,\n",
        CLEAN.encode("utf-16"),
        CLEAN.replace(",", "\t").encode("cp1252"),
        "Canal drops;;\r\n\r\nNAME;drop [mm];backfill.drain\r\nChute é;2440;A\r\n;;\r\nB;2440,0;B\r\n",
        'sep=;\nname;drop;drain\n;(cm);\nChute é;244;a\nB;"2,44 m";b\n',
    ],
)
def test_sheets_as_people_keep_them(schedule, data):
    done, rows = schedule(data)
    assert [(row["Structure"], row["cutoff_depth, adopted (m)"]) for row in rows] == [
        ("Chute é", 1.95),
        ("B", 1.2),
    ]
    assert done.status == 3


def test_a_workbook_with_a_title_percentages_and_formulas(schedule, tmp_path):
    book = openpyxl.Workbook()
    for row in (["Drops"], [], ["ID", "Clay content (%)"], ["A", 0.2], ["B", 10], ["C", "=B5*2"]):
        book.active.append(row)
    book.active["B4"].number_format = "0%"
    book.save(tmp_path / "list.xlsx")
    done, rows = schedule(None, name="list.xlsx")
    # With 10% of clay Lane's ratio is 5.5: (5.5 x 1.77025 - 3.2) / 2 = 3.268.
    assert [row["cutoff_depth, adopted (m)"] for row in rows] == [1.95, 3.3, None]
    assert "row 6" in done.err and "no saved value" in done.err


def test_a_bad_row_is_named_and_does_not_stop_the_others(schedule):
    done, rows = schedule("name,drop,weir_length\nA,high,4\nB,2,44,4\nC,2.44,\n")
    assert [row["Verdict"] for row in rows] == ["bad input", "bad input", "incomplete"]
    assert done.status == 2 and "row 2, structure.drop" in done.err and "row 3" in done.err
    assert "taken from the template: weir_length" in rows[2]["Notes"]


def test_an_unknown_column_is_never_dropped(schedule):
    text = "name,dropp,Chainage\nA,2,1+200\n"
    done, rows = schedule(text)
    assert (done.status, rows) == (2, []) and "Did you mean 'drop'" in done.err
    done, rows = schedule(text.replace("dropp", "drop"))
    assert rows[0]["Chainage"] == "1+200" and "not used as input: 'Chainage'" in done.err
    assert schedule("name,drop,dropp\nA,2,3\n", "--keep", "dropp", "--no-register")[1][0]["dropp"] == "3"


def test_text_never_becomes_a_formula(schedule, tmp_path):
    schedule('name,drop,=note\n"=SUM(1,2)",2,@x\n', "--keep", "=note", "--no-register")
    cells = [cell for row in openpyxl.load_workbook(tmp_path / "out" / "results.xlsx").active for cell in row]
    assert "=SUM(1,2)" in [cell.value for cell in cells] and all(cell.data_type != "f" for cell in cells)


def test_a_long_register_is_numbered_through(schedule, tmp_path):
    _, rows = schedule(
        "name,cutoff_depth\n" + "".join(f"Drop {n},2\n" for n in range(260)), "--date", "2026-03-01"
    )
    pages = [
        " ".join(page.extract_text().split()) for page in PdfReader(tmp_path / "out" / "register.pdf").pages
    ]
    assert len(rows) == 260 and "Drop 259" in pages[-1] and "260 incomplete" in pages[0]
    assert all(f"Page {number} of {len(pages)}" in page for number, page in enumerate(pages, 1))


@pytest.mark.slow
def test_the_example_schedule_and_its_reports(run, tmp_path):
    arguments = (
        EXAMPLES / "drop-schedule.csv",
        "--template",
        EXAMPLES / "drop-spillway.yaml",
        "--out",
        "out",
        "--reports",
    )
    assert run("schedule", *arguments).status == 0
    assert len(list((tmp_path / "out" / "reports").iterdir())) == 4
    assert run("verify", "out/reports/row-0004-D2.pdf").status == 0
    results, totals, _ = (
        list(sheet.values) for sheet in openpyxl.load_workbook(tmp_path / "out" / "results.xlsx")
    )
    concrete = sum(row[results[0].index("Concrete (m3)")] for row in results[1:])
    assert totals[1][:2] == (4, pytest.approx(concrete))
    assert f"concrete {concrete:.1f}" in PdfReader(tmp_path / "out" / "register.pdf").pages[0].extract_text()


def test_a_given_head_is_not_carried_to_rows_that_would_change_it(run, tmp_path):
    write(tmp_path, DEEP_WALL.replace("tailwater: 0", "tailwater: 0, given: {prism_head: 1}"), "wall.yaml")
    arguments = "schedule", "list.csv", "--template", "wall.yaml", "--no-register"
    write(tmp_path, "name,headwater\nA,6\n", "list.csv")
    done = run(*arguments)
    assert done.status == 2 and "prism_head is given" in done.err
    write(tmp_path, "name,headwater,given.prism_head\nA,6,2.1\n", "list.csv")
    assert run(*arguments).status == 1
