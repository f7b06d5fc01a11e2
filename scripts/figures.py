"""Draws the figures of the tutorials, docs/structures.md and the README. Run it again when a drawing changes.

Each figure is taken from the report of a project file that is printed on its page, or of an example.
"""

import datetime
import re
import tempfile
from pathlib import Path

import pypdfium2
import seepcheck
from PIL import Image, ImageOps
from seepcheck.figures import Figure
from seepcheck.report.fonts import data_url, font
from seepcheck.report.plates import Plates
from seepcheck.report.wording import wording_of
from weasyprint import HTML
from weasyprint.text.fonts import FontConfiguration

DOCS = Path(__file__).parent.parent / "docs"
FIGURES = DOCS / "figures"
PIXELS_PER_POINT = 2.2
TALLEST_DRAWING = 270
"""In points. A report allows less, to save paper."""
REPORT_DATE = datetime.date(2026, 3, 1)
"""Fixed, so that the picture of a report does not change from day to day."""


def projects_on(page: str) -> list[str]:
    """The project files that a page of the manual prints."""
    return re.findall(r"```yaml\n(.*?)```", (DOCS / page).read_text("utf-8"), re.S)


def check(project: str) -> seepcheck.Result:
    """Check the text of a project file."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "project.yaml"
        path.write_text(project, "utf-8")
        return seepcheck.check(seepcheck.load(path))


def save_first_page(pdf: bytes, name: str, scale: float = PIXELS_PER_POINT) -> None:
    """Save page 1 as a small PNG, with its empty margins cut off."""
    picture = pypdfium2.PdfDocument(pdf)[0].render(scale=scale).to_pil().convert("RGB")
    picture = picture.crop(ImageOps.invert(picture).getbbox())
    picture = ImageOps.expand(picture, border=12, fill="white")
    picture = picture.quantize(256, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)
    picture.save(FIGURES / f"{name}.png", optimize=True)


def save_figure(result: seepcheck.Result, figure: Figure, name: str) -> None:
    """Draw one figure as the report does. It is saved as a PNG, because an SVG would need the report's font."""
    plate = Plates(wording_of(result, us=False)).rows([figure], tallest=TALLEST_DRAWING)[0][0]
    font_url = data_url(font("Report-Regular.ttf"), "font/ttf")
    style = f"@font-face {{ font-family: Report; src: url({font_url}) }} @page {{ margin: 10pt }}"
    page = HTML(string=f"<style>{style}</style>{plate.svg}")
    save_first_page(page.write_pdf(font_config=FontConfiguration()), name)


def save_section(result: seepcheck.Result, case: str, name: str) -> None:
    """Draw the dimensioned section, which is the first figure of a load case."""
    save_figure(result, result.cases[case].figures()[0], name)


def draw_spillway(project: str) -> None:
    """The water, the concrete, and the two kinds of backfill."""
    result = check(project)
    save_section(result, "full flow", "drop_spillway")
    concrete, plan = result.cases["before backfill"].details()
    save_figure(result, concrete, "drop_spillway-concrete")
    save_figure(result, plan, "drop_spillway-plan")
    save_section(result, "no flow", "backfill-c")
    with_pond = re.sub(r"backfill: .*", "backfill: {case: A}", project)
    save_section(check(with_pond), "no flow", "backfill-a")


def draw_structures() -> None:
    """The figures of structures.md, each named after its type of structure."""
    for project in projects_on("structures.md"):
        structure_type = re.findall(r"type: (\w+)", project)[0]
        if structure_type == "drop_spillway":
            draw_spillway(project)
        else:
            save_section(check(project), "design", structure_type)


def draw_sizing_tutorial(page: str, case: str) -> None:
    """The section in the load case that governs, and the chart of the one size that is found."""
    result = check(projects_on(f"{page}.md")[0])
    save_section(result, case, f"{page}-section")
    (sizing,) = result.sizing.values()
    save_figure(result, sizing.charts()[0], f"{page}-sizing")


def draw_signing_tutorial() -> None:
    """Page 1 of the wall's report."""
    result = check(projects_on("tutorial-signing.md")[0])
    with tempfile.TemporaryDirectory() as folder:
        report = Path(folder) / "wall.pdf"
        seepcheck.write_pdf(result, report, date=REPORT_DATE)
        save_first_page(report.read_bytes(), "tutorial-signing-page", scale=1.6)


def draw_readme_report() -> None:
    """The first two pages of the example spillway's report, side by side."""
    result = seepcheck.check(seepcheck.load(DOCS.parent / "examples" / "drop-spillway.yaml"))
    with tempfile.TemporaryDirectory() as folder:
        report = Path(folder) / "spillway.pdf"
        seepcheck.write_pdf(result, report, date=REPORT_DATE)
        document = pypdfium2.PdfDocument(report.read_bytes())
    first, second = (
        ImageOps.expand(document[index].render(scale=1.25).to_pil(), border=1, fill="#aab2bb")
        for index in (0, 1)
    )
    gap = 16
    picture = Image.new("RGB", (2 * first.width + gap, first.height), "white")
    picture.paste(first, (0, 0))
    picture.paste(second, (first.width + gap, 0))
    picture.save(DOCS / "report-page.png", optimize=True)


if __name__ == "__main__":
    FIGURES.mkdir(exist_ok=True)
    draw_structures()
    draw_sizing_tutorial("tutorial-spillway", "no flow")
    draw_sizing_tutorial("tutorial-cofferdam", "flood")
    draw_signing_tutorial()
    draw_readme_report()
