"""The report as HTML. The PDF is made from the same text."""

import re
from functools import cache
from importlib.resources import files

import jinja2
from markupsafe import Markup

from .. import units
from ..assessment import Assessment
from ..errors import printable
from ..figures import Drawing
from ..project.logo import archival, read_logo
from . import appendices, front_page, sizes, sources, summary
from .amounts import utilisation
from .bundle import Bundle
from .contents import Contents
from .fonts import FONT_SCHEME, FONTS, data_url
from .section_svg import section_svg
from .wording import capital, small, wording_of
from .working import status_html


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
        fonts=FONTS,
        font_scheme=FONT_SCHEME,
        summary=summary,
        sizes=sizes,
        utilisation=utilisation,
        units=units,
        front_page=front_page,
        appendices=appendices,
        sources=sources,
        status=status_html,
    )
    environment.filters.update(printable=printable, css=_css_string, capital=capital, small=small)
    return environment


def render(template: str, **values: object) -> str:
    return _environment().get_template(template).render(**values)


def report_html(result: Assessment, bundle: Bundle) -> str:
    words, logo = wording_of(result, bundle.manifest.units == "us"), read_logo(result.project)
    return render(
        "report.html",
        result=result,
        project=result.project,
        block=result.project.report,
        bundle=bundle,
        words=words,
        logo=logo and data_url(*archival(*logo)),
        contents=Contents(result, words, bundle.manifest.full),
    )


def notebook_html(result: Assessment) -> str:
    """The summary and the first drawing, with styles that stay inside their own element."""
    words = wording_of(result, result.project.report.units == "us")
    drawings = (
        figure for case in result.cases.values() for figure in case.figures() if isinstance(figure, Drawing)
    )
    first = next(drawings, None)
    return render("notebook.html", result=result, words=words, drawing=first and section_svg(first, words))
