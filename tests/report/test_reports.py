import base64
import datetime
import io
import json
import re
from pathlib import Path
from xml.etree import ElementTree

import pypdfium2
import pytest
import seepcheck
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image
from pypdf import PdfReader
from seepcheck.report.amounts import utilisation
from seepcheck.report.pdf import to_pdf
from support import DEEP_WALL, EXAMPLES, example, keys, sand, wall, write

FAILING = {"base", "cofferdam-lecture", "excavation", "sheet-pile-stepped", "weir-flow-net"}
INCOMPLETE = {"column-blocked-pipe", "drop-spillway-lecture"}
HOSTILE = "<img src=x onerror=1></style></text>&amp;{{7*7}} Δé плотина"


def pages_of(path):
    """As a viewer reads them: an older pypdf runs the cells of a table together."""
    pages = pypdfium2.PdfDocument(Path(path).read_bytes())
    return [" ".join(page.get_textpage().get_text_bounded().split()) for page in pages]


def html_of(data, tmp_path, **options):
    seepcheck.write_html(seepcheck.check(seepcheck.Project(**data)), tmp_path / "report.html", **options)
    return (tmp_path / "report.html").read_text("utf-8")


def text_of(html):
    return " ".join(re.sub(r"<style>.*?</style>|<[^>]+>|&nbsp;", " ", html, flags=re.S).split())


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
@pytest.mark.slow
def test_every_example_reports(path, tmp_path, caplog):
    result = seepcheck.check(seepcheck.load(path))
    verdict = "fail" if path.stem in FAILING else "incomplete" if path.stem in INCOMPLETE else "pass"
    assert result.verdict == verdict
    seepcheck.write_pdf(result, tmp_path / "report.pdf")
    pages = pages_of(tmp_path / "report.pdf")
    assert result.title in pages[0] and verdict.upper() in pages[0] and "Checked by" in pages[0]
    rules = [check.rule for case in result.cases.values() for check in case.applied]
    assert all(rule.rule.title in pages[0] and rule.id in pages[-1] for rule in rules)
    for number, page in enumerate(pages, 1):
        assert f"Page {number} of {len(pages)}" in page and f"seepcheck {seepcheck.__version__}" in page
    assert len(set(re.findall(r"Fingerprint ([-0-9A-F]{19})", " ".join(pages)))) == 1
    assert "Figure 1." in " ".join(pages)
    # The PDF library only logs what it cannot draw.
    assert [r.message for r in caplog.records if r.levelname == "ERROR"] == []


def test_a_check_can_be_followed_by_hand(tmp_path):
    text = text_of(html_of(keys(DEEP_WALL), tmp_path))
    assert "0.35396 × 4 m = 1.42 m" in text
    assert "61.14 kPa 9.81 kN/m³ × 1.42 m = 4.40" in text
    assert "Heave of the soil prism Terzaghi (1922)" in text and "A default of seepcheck" in text


def test_the_lectures_weak_prism_is_shown(tmp_path):
    data = example("cofferdam-lecture")
    del data["structure"]["plug"]
    assert "43.05 1.94" in text_of(html_of(data, tmp_path))


def test_overrides_and_what_was_not_checked_are_on_page_one(tmp_path):
    data = wall(
        6, [{"name": "sand"}], overrides={"minimum-cutoff": {"limit": 2, "reason": "Scour allowance"}}
    )
    seepcheck.write_pdf(seepcheck.check(seepcheck.Project(**data)), tmp_path / "report.pdf")
    first = pages_of(tmp_path / "report.pdf")[0]
    assert (
        "2, in place of 1.2. Reason: Scour allowance" in first and "State the unit weight for 'sand'" in first
    )


def test_a_printed_figure_never_contradicts_its_verdict(tmp_path):
    data = wall(6, [sand()], case={"given": {"prism_head": 61.14 / 9.81 / 3.99996}})
    assert "3.99996, where at least 4 is required: a utilisation of 1.00001" in text_of(
        html_of(data, tmp_path)
    )


@given(st.floats(0, 5))
def test_a_printed_utilisation_is_on_the_right_side_of_one(ratio):
    assert (float(utilisation(ratio)) > 1) == (ratio > 1 + 1e-9)


def test_us_units_and_inputs_as_typed(tmp_path):
    data = wall("20 ft", [sand(unit_weight="125 pcf")], "3.048", report={"units": "us", "paper": "letter"})
    text = text_of(html_of(data, tmp_path))
    assert (
        "10 ft π × 20 ft = 0.159" in text and "are converted for this report" in text and "≥ 3.94 ft" in text
    )
    seepcheck.write_pdf(seepcheck.check(seepcheck.Project(**data)), tmp_path / "report.pdf")
    assert list(PdfReader(tmp_path / "report.pdf").pages[0].mediabox) == [0, 0, 612, 792]


def test_users_text_stays_text(tmp_path):
    data = wall(6, [sand(name=HOSTILE)], case={"name": HOSTILE}, points={HOSTILE: {"x": 1, "level": -1}})
    data.update(title=HOSTILE, report={"company": HOSTILE, "reference": HOSTILE, "checked_by": HOSTILE})
    data["overrides"] = {"minimum-cutoff": {"limit": 2, "reason": HOSTILE}}
    html = html_of(data, tmp_path)
    assert "<img" not in html and html.count("</style>") == 1 and "{{7*7}}" in html
    assert all(ElementTree.fromstring(svg).tag.endswith("svg") for svg in re.findall("<svg.*?</svg>", html))
    seepcheck.write_pdf(seepcheck.check(seepcheck.Project(**data)), tmp_path / "report.pdf")
    assert HOSTILE in pages_of(tmp_path / "report.pdf")[0]


def test_no_file_is_fetched(tmp_path):
    Image.new("RGB", (4, 4)).save(tmp_path / "private.png")
    with pytest.raises(seepcheck.OutputError):
        to_pdf(f'<img src="{(tmp_path / "private.png").as_uri()}">')


def test_only_a_real_image_is_a_logo(tmp_path):
    path = write(tmp_path, DEEP_WALL + "report: {logo: logo.png}\n")
    write(tmp_path, "private text", "logo.png")
    with pytest.raises(seepcheck.InputError, match=r"line 12, report\.logo: is not a PNG or JPEG"):
        seepcheck.load(path)
    Image.new("RGB", (40, 10), "navy").save(tmp_path / "logo.png")
    seepcheck.write_html(seepcheck.check(seepcheck.load(path)), tmp_path / "report.html")
    assert base64.b64encode((tmp_path / "logo.png").read_bytes()) in (tmp_path / "report.html").read_bytes()


def test_the_pdf_is_archival_and_repeats_byte_for_byte(run, tmp_path):
    path, date = write(tmp_path, DEEP_WALL), datetime.date(2026, 3, 1)
    result = seepcheck.check(seepcheck.load(path))
    seepcheck.write_pdf(result, "first.pdf", date=date)
    assert run("check", path, "--pdf", "second.pdf", "--date", date).status == 0
    data = (tmp_path / "first.pdf").read_bytes()
    assert data == (tmp_path / "second.pdf").read_bytes()
    reader = PdfReader(io.BytesIO(data))
    assert (reader.xmp_metadata.pdfaid_part, reader.xmp_metadata.pdfaid_conformance) == ("3", "B")
    assert reader.outline and reader.attachments["project.yaml"] == [DEEP_WALL.encode()]
    assert json.loads(reader.attachments["result.json"][0]) == result.to_dict()
    assert b"terzaghi-heave" in reader.attachments["seepcheck-classical.yaml"][0]


def test_a_notebook_shows_the_summary_and_the_drawing():
    html = seepcheck.check(seepcheck.Project(**keys(DEEP_WALL)))._repr_html_()
    assert "PASS" in html and "Heave of the soil prism" in html and "<svg" in html


@pytest.mark.filterwarnings("ignore:The report's font lacks")
@pytest.mark.parametrize("title", ["Wall", "Wall \u05e7\u05d9\u05e8"], ids=["own font", "the machine's font"])
def test_a_report_repeats_at_another_time_and_without_harfbuzz_subset(tmp_path, monkeypatch, title):
    result = seepcheck.check(seepcheck.Project(**keys(DEEP_WALL) | {"title": title}))
    seepcheck.write_pdf(result, tmp_path / "first.pdf", date=datetime.date(2026, 1, 1))
    monkeypatch.setattr("weasyprint.pdf.fonts.harfbuzz_subset", None)
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1000000000")
    seepcheck.write_pdf(result, tmp_path / "second.pdf", date=datetime.date(2026, 1, 1))
    assert (tmp_path / "first.pdf").read_bytes() == (tmp_path / "second.pdf").read_bytes()


@pytest.mark.slow
def test_the_readmes_example_shows_the_five_classical_criteria_and_what_to_build(tmp_path):
    result = seepcheck.check(seepcheck.load(EXAMPLES / "drop-spillway.yaml"))
    seepcheck.write_pdf(result, tmp_path / "report.pdf")
    first, *rest = pages_of(tmp_path / "report.pdf")
    for rule in ("Heave of the soil prism", "(Harza)", "(Lane)", "Minimum cutoff", "No tension"):
        assert rule in first
    assert "Height of the walls above the crest 1.05 m" in first
    for words in ("Section on the centre line", "Plan.", "Excavation", "not confirmed in the handbook"):
        assert words in " ".join(rest)


def test_a_rule_that_does_not_apply_in_the_first_load_case_still_has_its_link(tmp_path):
    # The spillway is dry in its first case. In the others a missing class leaves Bligh's ratio unchecked.
    data = example("drop-spillway") | {"rules": ["classical", "bligh"]}
    data["structure"]["cutoff_depth"] = 2.5
    data["layers"] = [
        {"name": "clay", "soil": "firm_clay", "bottom": -5, "k": 1e-8, "unit_weight": 19},
        {"name": "unknown", "bottom": -6, "unit_weight": 18},
        sand(bottom=-17, aquifer=True),
    ]
    seepcheck.write_html(seepcheck.check(seepcheck.Project(**data)), tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text("utf-8")
    assert set(re.findall(r'href="#([^"]+)"', page)) <= set(re.findall(r' id="([^"]+)"', page))
