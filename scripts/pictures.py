"""Draws the workbench's picture of each starter, from its own section. `make docs` runs it.

With `--screenshot`, it takes the README's picture of the workbench instead. That needs Chromium and chromedriver.
"""

import re
import sys
import tempfile
from pathlib import Path

import seepcheck
from seepcheck.figures import Area, Drawing, Stroke
from seepcheck.report.amounts import Amounts
from seepcheck.report.section_svg import SectionPlot

ROOT = Path(__file__).resolve().parent.parent
TEMPLATES = ROOT / "templates"


def draw_starter(starter: Path) -> None:
    """Save a small picture of a starter's section, without its text."""
    *_, case = seepcheck.check(seepcheck.load(starter)).cases.values()
    drawings = [figure for figure in case.figures() if isinstance(figure, Drawing)]
    drawing = next((each for each in drawings if each.title == "Flow net"), drawings[0])
    shapes = tuple(mark for mark in drawing.marks if isinstance(mark, Area | Stroke))
    plot = SectionPlot(drawing._replace(marks=shapes), Amounts(), 200, 100)
    left, top, right, bottom = plot.box
    canvas = plot.draw()
    del canvas.parts[-2:]  # The scale bar.
    view = f'viewBox="{left:.0f} {top:.0f} {right - left:.0f} {bottom - top:.0f}"'
    svg = re.sub(r'viewBox=.*?height="\w+"', view, canvas.svg(starter.stem), count=1)
    (TEMPLATES / "workbench" / "pictures" / f"{starter.stem}.svg").write_text(f"{svg}\n", "utf-8")


def take_screenshot() -> None:
    """Save the workbench with a cofferdam that fails, a pinned design to compare with, and the remedies."""
    sys.path.insert(0, str(ROOT / "tests"))
    from browsing import Page, Server, start_browser

    starter = (TEMPLATES / "starters" / "cofferdam.yaml").read_text("utf-8")
    with tempfile.TemporaryDirectory() as folder:
        project = Path(folder) / "cofferdam.yaml"
        project.write_text(starter.replace("embedment: auto", "embedment: 3"), "utf-8")
        with Server(folder, "open", project.name, "--no-browser") as server, start_browser() as browser:
            page = Page(browser, server)
            page.verdict()
            page.click("pin")
            page.shows("pinned", "Pinned")
            page.type("4", "structure", "embedment")
            page.shows("pinned", "3 m → 4 m")
            page.click("lower-tabs-Remedies")
            page.remedies()
            page.until(lambda: "Looking" not in page.run("return document.body.innerText"))
            page.part("field", "structure", "embedment").click()
            browser.save_screenshot(str(ROOT / "docs" / "workbench.png"))


if __name__ == "__main__":
    if "--screenshot" in sys.argv:
        take_screenshot()
    else:
        for path in sorted((TEMPLATES / "starters").glob("*.yaml")):
            draw_starter(path)
