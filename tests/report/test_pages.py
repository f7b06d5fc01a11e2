"""What holds of every report: its words, its units, its symbols, its arithmetic and its drawings."""

import html as entities
import io
import math
import re
from itertools import combinations, pairwise
from xml.etree import ElementTree

import pytest
import seepcheck
from designs import MAKERS, design
from PIL import ImageFont
from pypdf import PdfReader
from seepcheck import pipeline
from seepcheck.figures import Contour
from seepcheck.report import front_page
from seepcheck.report.bundle import bundle_of
from seepcheck.report.contents import Contents
from seepcheck.report.fonts import font, foreign_letters
from seepcheck.report.html import report_html
from seepcheck.report.wording import wording_of
from support import DEEP_WALL, EXAMPLES, example, keys, project, sand, wall, write

FACE = ImageFont.truetype(io.BytesIO(font("Report-Regular.ttf")), 1000, layout_engine=ImageFont.Layout.BASIC)
SI = r"\d\s(?:m|m²|m³|kN|kPa|m/s)(?![\w])|\((?:m|kN|kPa|kN/m³)\)"
US = r"\d\s(?:ft|pcf|psf|lbf|psi)\b|\((?:ft|lbf|psf|pcf)\)"


def html_of(result, units=None, full=False):
    return report_html(result, bundle_of(result, None, units, full))


def text_of(html):
    return " ".join(entities.unescape(re.sub(r"<style>.*?</style>|<[^>]+>", " ", html, flags=re.S)).split())


def boxes(svg):
    for item in svg.iter("{http://www.w3.org/2000/svg}text"):
        size, x, y = (float(item.get(name, 7.5)) for name in ("font-size", "x", "y"))
        width = FACE.getlength(item.text or "") * size / 1000
        before = width * {"start": 0, "middle": 0.5, "end": 1}[item.get("text-anchor")]
        box = (x - before, y - 0.72 * size, x - before + width, y + 0.1 * size)
        yield (
            item.text,
            (x - 0.72 * size, y - width / 2, x + 0.1 * size, y + width / 2) if item.get("transform") else box,
        )


def assert_well_made(result, units):
    html = html_of(result, units)
    body = text_of(html[: html.index("<h2>Names in the project file")]).replace(result.title, "")
    own = [item.name for item in (*result.project.layers, *result.project.cases)]
    rules = "|".join(rule.id for rule in result.rulebook.rules if "-" in rule.id)
    found = re.findall(
        rf"\w*_\w*|\b[a-z]{{2,}}\.[a-z\d]\w*|\b(?:{rules})\b|[{{}}]|\bnan\b|\bNone\b(?! [a-z]|:)", body
    )
    assert [word for word in found if word not in own] == []
    # An input is also shown as it was typed.
    assert not re.findall(
        f".{{30}}(?:{SI if units == 'us' else US}).{{9}}", re.sub(r"\S+ \S+ \(= ", "", body)
    )
    assert foreign_letters(html) == ""
    for text in re.findall("<svg.*?</svg>", html):
        svg = ElementTree.fromstring(text)
        labels, (_, _, width, height) = list(boxes(svg)), map(float, svg.get("viewBox").split())
        for label, box in labels:
            assert min(box[:2]) > -0.6 and box[2] < width + 0.6 and box[3] < height + 0.6, (
                svg.get("aria-label"),
                label,
            )
        for (first, a), (second, b) in combinations(labels, 2):
            apart = min(a[2] - b[0], b[2] - a[0], a[3] - b[1], b[3] - a[1]) < 0.3
            assert apart, (svg.get("aria-label"), first, second)
    return html


def calculated(html, units="si"):
    """Each line of working that has its numbers in: what a calculator makes of those, and the printed result."""
    for line in re.findall(r'<div class="label">.*?</div>(.*?)<b>(.*?)</b>', html, re.S):
        if (
            len(parts := line[0].split("=&nbsp;")) > 2
            and re.search(r"\d\u00a0|×", parts[-2])
            and not re.search("<sub>| · ", parts[-2])
        ):
            yield tuple(_number(text, 304.8 if units == "us" else 1000) for text in (parts[-2], line[1]))


def _number(text, millimetres):
    text = re.sub(
        r"×10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)",
        lambda n: "e" + n[1].translate(str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")),
        text,
    )
    if "\u00a0mm" in text:
        text = re.sub(r"([\d.e-]+)\u00a0mm", rf"(\1/{millimetres})", text)
    text = re.sub(r"\u00a0[^ <),|]+|°", "", text)
    for old, new in (
        ('<span class="frac"><span class="num">', "(("),
        ('</span><span class="den">', ")/("),
        ("</span></span>", "))"),
        ("<sup>", "**("),
        ("</sup>", ")"),
    ):
        text = text.replace(old, new)
    text = re.sub(r"\|(.*?)\|", r"abs(\1)", text).translate(
        str.maketrans({"×": "*", "−": "-", "√": "sqrt", "π": "pi"})
    )
    angles = {
        name: lambda x, name=name: getattr(math, name)(math.radians(x)) for name in ("sin", "cos", "tan")
    }
    angles |= {
        name: lambda x, name=name: math.degrees(getattr(math, name)(x)) for name in ("asin", "acos", "atan")
    }
    return eval(text, vars(math) | angles | {"ln": math.log})


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
@pytest.mark.slow
def test_an_example(path):
    result = seepcheck.check(seepcheck.load(path))
    for units in ("si", "us"):
        lines = list(calculated(assert_well_made(result, units), units))
        assert lines and [redone for redone, _ in lines] == pytest.approx(
            [shown for _, shown in lines], 0.012, 1e-9
        )
    assert Contents(result, wording_of(result, False), False).symbols.renamed == {}


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("kind", MAKERS)
@pytest.mark.slow
def test_a_random_design(kind, seed):
    project = seepcheck.Project(**design(kind, 100 + seed))
    assert_well_made(pipeline.run(project, margins=False, advise=False), ("si", "us")[seed % 2])


def test_a_report_with_margins():
    assert_well_made(seepcheck.check(seepcheck.Project(**wall(3, [sand()])), margins=True), "si")


def test_a_us_project_has_round_figures():
    text = text_of(html_of(seepcheck.check(seepcheck.load(EXAMPLES / "drop-spillway-us.yaml"))))
    assert all(
        words in text
        for words in ("62.4 pcf", "150 pcf", "at least 4 ft is required", "Thickness of the cutoff 8 in")
    )
    assert not re.search(r"3\.28|0\.984|1\.969|3\.93|62\.45", text)


def test_precision_follows_the_inputs():
    text = text_of(html_of(seepcheck.check(seepcheck.load(EXAMPLES / "drop-spillway-lecture.yaml"))))
    # The sill is half of the critical depth, (5.83² / (9.81 × 4²))^(1/3) = 0.6005 m.
    assert "0.30 m" in text and "0.3003" not in text


def test_page_one_answers_what_is_asked(tmp_path):
    data = wall(4, [sand()], overrides={"minimum-cutoff": {"advisory": True, "reason": "Rock at 2 m"}})
    seepcheck.write_pdf(seepcheck.check(seepcheck.Project(**data)), tmp_path / "report.pdf")
    first = " ".join(PdfReader(tmp_path / "report.pdf").pages[0].extract_text().split())
    # FS = 10.19 D / (9.81 × 0.35396 × 4) is 2.93 at D = 4 m, and 4 at D = 5.45 m.
    for words in (
        "FAIL",
        "Heave of the soil prism. It is 2.93",
        "use 5.5 m. That clears every failure",
        "Rock at 2 m",
        "Not assessed",
    ):
        assert words in first


def test_advice_says_what_it_leaves(tmp_path):
    rules = "format: 1\nid: o\ntitle: O\nrules: {low: {title: Low head, source: Us, value: head, at_most: 1}}"
    write(tmp_path, rules, "office.yaml")
    result = seepcheck.check(
        seepcheck.load(
            write(tmp_path, DEEP_WALL.replace("ment: 6", "ment: 4") + "rules: [classical, office.yaml]")
        )
    )
    assert result.to_dict()["sizing"]["embedment"]["leaves"] == ["low"]
    assert "use 5.5 m. Low head would then fail." in text_of(html_of(result))


def test_a_failure_far_beyond_the_size_is_no_news():
    result = seepcheck.check(seepcheck.Project(**example("weir")))
    assert result.to_dict()["sizing"]["cutoffs.downstream.depth"]["fails_beyond"]
    assert not re.search("fails again|Keep it below", text_of(html_of(result)))


def test_cases_that_share_their_working_are_worked_once(run, tmp_path):
    data = keys(DEEP_WALL)
    data["cases"] = [{"name": f"case {n}", "headwater": 1 + n % 3, "tailwater": 0} for n in range(5)]
    result = seepcheck.check(seepcheck.Project(**data))
    short, full = (text_of(html_of(result, full=full)) for full in (False, True))
    assert front_page.governing(result).case == "case 2" and short.count("Flow net.") == 1
    # With H = 2 m, hm = 0.708 m and FS = 61.14 / (9.81 × 0.708) = 8.80.
    assert "case 1 2 2 0.708 8.80 ≥ 4 0.45 pass" in short
    definition, source = "divided by the greatest exit gradient", "Harza (1935), as quoted in"
    assert (short.count(definition), full.count(definition)) == (1, 5)
    assert (short.count(source), full.count(source)) == (1, 1)
    run("check", write(tmp_path, DEEP_WALL), "--full", "--pdf", "full.pdf")
    assert run("verify", "full.pdf").status == 0


def test_khoslas_key_points_are_drawn_and_in_one_table():
    html = html_of(seepcheck.check(seepcheck.Project(**example("weir"))))
    (drawing,) = re.findall("<svg[^>]*key points.*?</svg>", html)
    assert all(f">{point}{pile}<" in drawing for point in "EDC" for pile in "123")
    lengths = "dK=5m", "tK=1m", "du=4m", "dn=4m", "bs=7.5m", "dK=3.4m", "b1=8m", "b2=32m", "bt=40m"
    assert all(length in re.sub(r"<[^>]*>|\s", "", drawing) for length in lengths)
    # The first pile: λ = (√(1 + (8/5)²) + √(1 + (32/5)²)) / 2 = 4.18, and λ₁ = −2.30.
    assert "E1 8 32 5 4.18 −2.30 0.789" in text_of(html) and html.count("acos") == 1


def test_a_check_that_held_at_every_size_tried_says_where_the_search_began():
    """Under 0.3 m of head, a wall 0.6 m deep has an exit gradient of only 0.3 / (0.6 π) = 0.16."""
    result = seepcheck.check(seepcheck.Project(**wall("auto", [sand(bottom=-30)], 0.3)))
    assert result.sizing["embedment"].searched[0] == 0.6
    assert re.search(r"Exit gradient \(Harza\)[^.]* 0.6 m or less", text_of(html_of(result)))


def test_a_gate_stands_on_the_floor():
    (case,) = seepcheck.check(seepcheck.Project(**example("weir"))).cases.values()
    gates = [
        m.points
        for m in case.figures()[0].marks
        if getattr(m, "style", "") == "wall" and m.points[0][0] == 7.5
    ]
    assert gates == [((7.5, 101.5), (7.5, 103))]


def test_the_contours_of_a_deep_wall():
    (case,) = seepcheck.check(seepcheck.Project(**keys(DEEP_WALL))).cases.values()
    _, net, pressures, *_ = case.figures()
    # Under the tip the head is half of 4 m, and so the pressure at z is 9.81 (2 − z).
    middle = [
        m for m in net.marks if getattr(m, "style", "") == "equipotential" and m.value == pytest.approx(2)
    ]
    assert middle and all(abs(x) < 0.05 for line in middle for x, _ in line.points)
    lines = [
        m
        for m in pressures.marks
        if getattr(m, "style", "") == "isobar"
        and m.value > 9.81 * 8.2
        and m.points[0][0] * m.points[-1][0] < 0
    ]
    for line in lines:
        levels = sorted(line.points)
        (x0, z0), (x1, z1) = next(pair for pair in pairwise(levels) if pair[0][0] <= 0 <= pair[1][0])
        assert z0 - x0 * (z1 - z0) / (x1 - x0) == pytest.approx(2 - line.value / 9.81, abs=0.03)
    assert lines


@pytest.mark.parametrize(
    ("base", "more"),
    [
        ([], {}),
        ([], {"extent": {"upstream": -5}}),
        ([sand(name="gravel", k=1e-2, aquifer=True)], {}),
        ([sand(name="silt", k=1e-6)], {}),
    ],
)
def test_a_rectangular_pits_contours_agree_with_its_named_points(base, more):
    pit = {"type": "cofferdam", "shape": "rectangular", "width": 8, "length": 12}
    pit |= {"outside_bed": 0, "formation": -2, "embedment": 5}
    data = project(pit, [sand(bottom=-14, k=1e-4), *base], 1, -2) | more

    def case(**named):
        (found,) = pipeline.run(
            seepcheck.Project(**data, **named), margins=False, advise=False
        ).cases.values()
        return found

    lines = [m for figure in case().figures()[1:3] for m in figure.marks if isinstance(m, Contour)]
    assert {line.style for line in lines} == {"equipotential", "isobar"}
    inner = [[p for p in line.points if min(abs(p[0]), abs(p[0] - 8)) > 0.3 and p[1] > -14] for line in lines]
    chosen = [(line, points[len(points) // 2]) for line, points in zip(lines, inner, strict=True) if points][
        ::2
    ]
    named = case(points={f"p{n}": {"x": x, "level": z} for n, (_, (x, z)) in enumerate(chosen)}).points
    for (line, (_, z)), point in zip(chosen, named.values(), strict=True):
        head = z + line.value / 9.81 if line.style == "isobar" else line.value
        assert head == pytest.approx(point.head, abs=0.01)
    assert len(chosen) > 20


@pytest.mark.parametrize(
    ("name", "meaning"), [("dam-zoned", "Width of the base"), ("column-artesian", "Thickness of a layer")]
)
def test_a_symbol_that_is_only_drawn_is_listed(name, meaning):
    assert (
        meaning in html_of(seepcheck.check(seepcheck.Project(**example(name)))).partition("Symbols</h2>")[2]
    )


def test_a_load_tables_working_gives_its_force():
    html = html_of(seepcheck.check(seepcheck.load(EXAMPLES / "drop-spillway-us.yaml")))
    rows = re.findall(r"<td[^>]*>(150\s*×[^<]+)</td>\s*<td[^>]*>(\d+)</td>", html)
    assert len(rows) > 5
    for working, force in rows:
        assert _number(working.replace("\u00a0", " "), 304.8) == pytest.approx(int(force), rel=5e-4, abs=1)


def test_a_load_table_shows_no_needless_part_of_a_millimetre():
    """The sill is half the critical depth of 0.6005 m."""
    text = text_of(html_of(seepcheck.check(seepcheck.Project(**example("drop-spillway-stated")))))
    assert "24 × 0.25 × 4 × 0.30 " in text and "0.3003" not in text


def test_the_free_body_of_a_base():
    (case,) = seepcheck.check(seepcheck.Project(**example("base"))).cases.values()
    amounts = {m.symbol: m.value for m in case.free_body()[0].marks if hasattr(m, "toward")}
    # V = 600 kN at 4.4 m leaves 4.8 m in contact, so p = 2 × 600 / (4.8 × 4).
    assert amounts == pytest.approx(
        {"W": 900, "U": 300, "H_1": 700, "R": math.hypot(600, 700), "p_u": 0, "p_d": 62.5}
    )
