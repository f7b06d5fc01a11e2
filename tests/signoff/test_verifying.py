import json

import pytest
import seepcheck
from pypdf import PdfReader
from pypdf.annotations import FreeText
from pypdf.generic import ContentStream
from reports import rewritten, state
from seepcheck.report import bundle, json_result
from seepcheck.report.html import report_html
from seepcheck.report.pdf import bound_pdf
from support import DEEP_WALL, keys, write


def paint_over(writer):
    page = writer.pages[1]
    stream = ContentStream(None, writer)
    stream.set_data(page.get_contents().get_data() + b"\n1 1 1 rg 50 400 400 100 re f")
    page.replace_contents(stream)


def change_attachment(writer):
    attachment = next(item for item in writer.attachment_list if item.name == "project.yaml")
    attachment.content = attachment.content.replace(b"embedment: 6", b"embedment: 5")


def test_a_true_report_verifies_with_no_other_file(run, report):
    assert state(run, report) == (0, "ok")


def test_saving_it_again_alters_nothing(run, report):
    rewritten(report, lambda writer: None)
    assert state(run, report) == (0, "ok")


@pytest.mark.parametrize(
    ("change", "says"),
    [
        (lambda writer: writer.remove_page(2), "pages, but should have"),
        (paint_over, "Page 2 has the right words, but"),
        (
            lambda writer: writer.add_annotation(0, FreeText(text="OK", rect=(50, 500, 200, 550))),
            "laid over it",
        ),
        (change_attachment, "project.yaml was changed"),
        (lambda writer: writer.add_attachment("more.yaml", b"x"), "more.yaml was added"),
    ],
)
@pytest.mark.slow
def test_an_altered_report(run, report, change, says):
    rewritten(report, change)
    done = run("verify", report)
    assert done.status == 1 and "ALTERED" in done.out and says in done.said


def test_a_page_that_says_pass_over_inputs_that_fail(run, tmp_path):
    result = seepcheck.check(seepcheck.Project(**keys(DEEP_WALL.replace("embedment: 6", "embedment: 4"))))
    files = bundle.bundle_of(result)
    write(tmp_path, bound_pdf(report_html(result, files).replace("FAIL", "PASS"), files).data, "forged.pdf")
    done = run("verify", "forged.pdf")
    assert done.status == 1 and "Page 1 has text that does not match the inputs" in done.out


@pytest.mark.parametrize("kept", [0.01, 0.5, 0.999])
def test_a_truncated_report(run, report, kept):
    whole = report.read_bytes()
    report.write_bytes(whole[: int(kept * len(whole))])
    assert state(run, report) == (1, "altered")
    report.write_bytes(whole[: int(kept * len(whole))][:-400] + whole[-300:])
    assert state(run, report) == (1, "altered")


def test_what_is_not_a_pdf_is_bad_input(run, tmp_path):
    assert run("verify", write(tmp_path, DEEP_WALL)).status == 2


def test_rules_that_differ_from_the_shipped_ones(run, tmp_path):
    project = seepcheck.load(write(tmp_path, DEEP_WALL))
    shipped = seepcheck.check(project).rulebook.sets[0].data
    project._source.files.shipped["classical"] = shipped.replace(b"at_least: 4", b"at_least: 2")
    seepcheck.write_pdf(seepcheck.check(project), "lenient.pdf")
    assert state(run, "lenient.pdf") == (1, "rules_differ")


@pytest.mark.parametrize(
    ("version", "expected"), [("0.9.0", "corrected"), (seepcheck.__version__, "altered")]
)
def test_a_figure_that_a_newer_release_corrects(run, tmp_path, monkeypatch, version, expected):
    with monkeypatch.context() as patch:
        patch.setattr("seepcheck.mechanics.hand_checks.closed_forms.deep_prism_share", lambda: 0.33)
        for module in (bundle, json_result):
            patch.setattr(module, "VERSION", version)
        seepcheck.write_pdf(seepcheck.check(seepcheck.Project(**keys(DEEP_WALL))), "old.pdf")
    assert state(run, "old.pdf") == (1, expected)


def test_against_todays_design(run, report, original, tmp_path):
    assert state(run, report, "--against", original / "job" / "project.yaml") == (0, "ok")
    text = (original / "job" / "project.yaml").read_text()
    respelt = write(
        original / "job", "# A comment\n" + text.replace("ment: 6", "ment: 600 cm"), "respelt.yaml"
    )
    assert state(run, report, "--against", respelt) == (0, "ok")
    done = run(
        "verify", report, "--against", write(original / "job", text.replace("ment: 6", "ment: 7"), "new.yaml")
    )
    assert done.status == 1 and "embedment: 6 m -> 7 m" in done.out and "OUT OF DATE" in done.out


def test_a_project_changed_in_a_program_embeds_what_was_checked(run, tmp_path):
    project = seepcheck.load(write(tmp_path, DEEP_WALL)).model_copy(update={"water_unit_weight": 10.0})
    seepcheck.write_pdf(seepcheck.check(project), "changed.pdf")
    assert json.loads(PdfReader("changed.pdf").attachments["project.json"][0])["water_unit_weight"] == 10
    assert state(run, "changed.pdf") == (0, "ok")


def test_extracted_inputs_run_again_from_inside_the_folder(run, report, tmp_path):
    assert run("extract", report, "out").status == 0
    assert sorted(path.name for path in tmp_path.iterdir()) == ["out", "report.pdf"]
    assert run("check", "out/project/project.yaml").status == 0
    assert "already there" in run("extract", report, "out").err


@pytest.mark.parametrize(
    "name", ["../" * 9 + "escape.yaml", "{}/escape.yaml", "a/../../.hidden/escape", "C:\\escape.yaml"]
)
def test_a_forged_name_cannot_lead_out_of_the_folder(run, tmp_path, monkeypatch, name):
    monkeypatch.setattr(bundle, "project_file", lambda project: (name.format(tmp_path), DEEP_WALL.encode()))
    out = tmp_path.joinpath(*"abcdefghij")
    result = seepcheck.check(seepcheck.Project(**keys(DEEP_WALL)))
    write(tmp_path, bound_pdf("<p>Forged</p>", bundle.bundle_of(result)).data, "forged.pdf")
    assert run("extract", "forged.pdf", out).status == 0
    assert [path.parent for path in tmp_path.rglob("*escape*")] == [out / "embedded"]


def test_extract_follows_no_link(run, report, tmp_path):
    (tmp_path / "out").mkdir()
    (tmp_path / "elsewhere").mkdir()
    (tmp_path / "out" / "embedded").symlink_to(tmp_path / "elsewhere")
    assert run("extract", report, "out").status == 2
    assert not list((tmp_path / "elsewhere").iterdir())


def test_diff_of_a_report_and_a_project(run, report, original):
    text = (original / "job" / "project.yaml").read_text()
    assert run("diff", report, original / "job" / "project.yaml").status == 0
    text = text.replace("headwater: 4", "headwater: 5") + "overrides: {own: {limit: 6, reason: Agreed}}\n"
    done = run("diff", report, write(original / "job", text, "raised.yaml"), "--json")
    found = {
        item["subject"]: (item["old"], item["new"])
        for items in json.loads(done.out).values()
        for item in items
    }
    assert done.status == 1 and found["verdict"] == ("pass", "fail")
    assert (found["cases.design.headwater"], found["design, own, limit"]) == (("4 m", "5 m"), ("5 m", "6 m"))
    assert found["design, own, utilisation"] == ("0.8", "0.8333")
