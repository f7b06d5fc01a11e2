"""Writing a report to a file. The libraries for it are slow to load, and so are imported on use."""

import datetime
import operator
import os
import warnings
from collections.abc import Callable
from typing import Any, Literal

from ..assessment import Assessment
from ..files import write_bytes
from ..progress import task
from ..workers import release_memory

Units = Literal["si", "us"]


def write_html(
    result: Assessment,
    path: str | os.PathLike[str],
    *,
    date: datetime.date | None = None,
    units: Units | None = None,
    full: bool = False,
) -> None:
    """Write the report as one HTML file that needs no other. Raises `OutputError`.

    `date` and `units` replace those of the project's `report` block. With `full`, every load case is worked.
    """
    from .bundle import bundle_of
    from .fonts import standalone
    from .html import report_html

    write_bytes(path, standalone(report_html(result, bundle_of(result, date, units, full))).encode())


def write_pdf(
    result: Assessment,
    path: str | os.PathLike[str],
    *,
    date: datetime.date | None = None,
    units: Units | None = None,
    full: bool = False,
) -> None:
    """Write the report as a PDF/A-3b that embeds its inputs and its result. Raises `OutputError`.

    `date` and `units` replace those of the project's `report` block. With `full`, every load case is worked.
    It warns of letters that its font lacks.
    """
    data, cautions = report_pdf(result, date, units, full)
    write_bytes(path, data)
    for warning in cautions:
        warnings.warn(warning, stacklevel=2)


def report_pdf(
    result: Assessment,
    date: datetime.date | None = None,
    units: Units | None = None,
    full: bool = False,
    run: Callable[..., Any] = operator.call,
) -> tuple[bytes, list[str]]:
    """The report, and warnings about its letters. `run` may have the pages laid out in another process."""
    from .bundle import bundle_of
    from .html import report_html
    from .pdf import bound_pdf, letter_warnings

    bundle = bundle_of(result, date, units, full)
    with task("Drawing the report", 2) as counted:
        html = report_html(result, bundle)
        release_memory()
        counted.doing, counted.done = "Laying out its pages", 1
        printed = run(bound_pdf, html, bundle)
    return printed.data, letter_warnings(html, printed.missing)
