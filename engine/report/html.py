"""The report as HTML. The PDF is made from the same text."""

import re
from collections.abc import Iterable
from functools import cache
from importlib.resources import files
from itertools import count, groupby, takewhile
from typing import NamedTuple

import jinja2
from markupsafe import Markup

from .. import units
from ..assessment import Assessment
from ..errors import printable
from ..figures import Bars, Chart, Drawing, Figure
from ..project.logo import archival, read_logo
from ..sizing.margins import CHANGE
from . import input_tables, summary
from .amounts import Amounts, utilisation
from .bundle import Bundle
from .charts import FULL_WIDTH, HALF_WIDTH, bars_svg, chart_svg
from .fonts import FONT_SCHEME, FONTS, data_url
from .section_svg import section_svg
from .working import Working


class Plate(NamedTuple):
    number: int
    title: str
    svg: Markup
    caption: str


class Plates:
    """Numbers the figures, and sets charts two abreast."""

    def __init__(self, amounts: Amounts) -> None:
        self.amounts, self.numbers = amounts, count(1)

    def rows(self, figures: Iterable[Figure]) -> list[list[Plate]]:
        rows: list[list[Figure]] = []
        for is_chart, run in groupby(figures, lambda figure: isinstance(figure, Chart)):
            found, abreast = list(run), 2 if is_chart else 1
            rows += [found[start : start + abreast] for start in range(0, len(found), abreast)]
        return [
            [self.plate(figure, HALF_WIDTH if len(row) > 1 else FULL_WIDTH) for figure in row] for row in rows
        ]

    def plate(self, figure: Figure, width: float = FULL_WIDTH) -> Plate:
        caption = figure.caption
        if isinstance(figure, Drawing):
            svg = section_svg(figure, self.amounts)
            caption += "".join(
                f" {label}: {self.amounts.show(value, kind)}." for label, value, kind in figure.remarks
            )
        else:
            svg = bars_svg(figure) if isinstance(figure, Bars) else chart_svg(figure, self.amounts, width)
        return Plate(next(self.numbers), figure.title, svg, caption)


def _css_string(text: str) -> Markup:
    """All of ASCII but letters and digits is escaped, so that nothing can end the string or the style sheet."""
    escaped = re.sub(r"[^ 0-9A-Za-z\x80-\U0010ffff]", lambda found: f"\\{ord(found[0]):x} ", text)
    return Markup(f'"{escaped}"')


@cache
def _environment() -> jinja2.Environment:
    folder = files("seepcheck.templates")
    environment = jinja2.Environment(
        loader=jinja2.FunctionLoader(lambda name: (folder / name).read_text("utf-8")),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(
        fonts=FONTS, font_scheme=FONT_SCHEME, summary=summary, utilisation=utilisation, units=units
    )
    environment.filters.update(printable=printable, css=_css_string)
    return environment


def render(template: str, **values: object) -> str:
    return _environment().get_template(template).render(**values)


def _influence_chart(result: Assessment) -> list[Figure]:
    margins = result.margins
    if not margins or not margins.governing or not margins.influences:
        return []
    case, rule, ratio = margins.governing
    caption = f"Each input is moved by {CHANGE:.0%}, alone. The check is {rule}, in the case '{case}'."
    return [Bars("What moves the governing check", "Utilisation", ratio, tuple(margins.influences), caption)]


def report_html(result: Assessment, bundle: Bundle) -> str:
    amounts, project = Amounts(us=bundle.manifest.units == "us"), result.project
    plates, logo = Plates(amounts), read_logo(project)
    figures = [case.figures() for case in result.cases.values()]
    # The first section closes the summary. Any later one opens its own case.
    first = next((found for found in figures if found and isinstance(found[0], Drawing)), None)
    opening = plates.rows([first.pop(0)] if first else [])
    workings: list[Working] = []
    cases = []
    for case, found in zip(result.cases.values(), figures, strict=True):
        workings.append(Working(case, project.structure, amounts, workings.copy()))
        leading = list(takewhile(lambda figure: isinstance(figure, Drawing), found))
        cases.append((case, workings[-1], plates.rows(leading), plates.rows(found[len(leading) :])))
    sized = result.joint.charts() if result.joint else []
    sized += [chart for sizing in result.sizing.values() for chart in sizing.charts()]
    return render(
        "report.html",
        result=result,
        project=project,
        block=project.report,
        bundle=bundle,
        amounts=amounts,
        logo=logo and data_url(*archival(*logo)),
        entries=input_tables.entries(result, amounts),
        listings=input_tables.listings(project, amounts),
        opening=opening,
        cases=cases,
        sizing_plates=plates.rows(sized),
        detail_plates=plates.rows(figure for case in result.cases.values() for figure in case.details()),
        bill=[workings[0].step(quantity) for quantity in result.bill.values()],
        margin_plates=plates.rows(_influence_chart(result)),
    )


def notebook_html(result: Assessment) -> str:
    """The summary and the first drawing, with styles that stay inside their own element."""
    amounts = Amounts(us=result.project.report.units == "us")
    drawings = (
        figure for case in result.cases.values() for figure in case.figures() if isinstance(figure, Drawing)
    )
    first = next(drawings, None)
    return render(
        "notebook.html", result=result, amounts=amounts, drawing=first and section_svg(first, amounts)
    )
