"""Writing a report to a file. The libraries for it are slow to load, and so are imported on use."""

import datetime
import os
import warnings
from typing import Literal

from ..assessment import Assessment
from ..files import write_bytes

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
    from .bundle import bundle_of
    from .html import report_html
    from .pdf import bound_pdf, letter_warnings

    bundle = bundle_of(result, date, units, full)
    html = report_html(result, bundle)
    printed = bound_pdf(html, bundle)
    write_bytes(path, printed.data)
    for warning in letter_warnings(html, printed.missing):
        warnings.warn(warning, stacklevel=2)
