"""Writing a report to a file. The libraries for it are slow to load, and so are imported on use."""

import datetime
import os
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
) -> None:
    """Write the report as one HTML file that needs no other. Raises `OutputError`.

    `date` and `units` replace those of the project's `report` block.
    """
    from .bundle import bundle_of
    from .html import report_html, standalone

    write_bytes(path, standalone(report_html(result, bundle_of(result, date, units))).encode())


def write_pdf(
    result: Assessment,
    path: str | os.PathLike[str],
    *,
    date: datetime.date | None = None,
    units: Units | None = None,
) -> None:
    """Write the report as a PDF/A-3b that embeds its inputs and its result. Raises `OutputError`.

    `date` and `units` replace those of the project's `report` block.
    """
    from .bundle import bundle_of
    from .pdf import report_pdf

    write_bytes(path, report_pdf(result, bundle_of(result, date, units)))
