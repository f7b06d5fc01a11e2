"""Draws the workbench's picture of each starter, from its own section. `make docs` runs it."""

import re
from pathlib import Path

import seepcheck
from seepcheck.figures import Area, Drawing, Stroke
from seepcheck.report.amounts import Amounts
from seepcheck.report.section_svg import SectionPlot

TEMPLATES = Path(__file__).parent.parent / "templates"

for starter in sorted((TEMPLATES / "starters").glob("*.yaml")):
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
