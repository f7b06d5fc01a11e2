"""A second process that loads the PDF library while the first checks the project: each takes as long as the other."""

import contextlib
import datetime
import gc
from typing import TYPE_CHECKING, Self

from ..assessment import Assessment
from ..progress import task
from ..report.writing import Units
from ..workers import interruptible, new_pool, release_memory, stop

if TYPE_CHECKING:
    from concurrent.futures import ProcessPoolExecutor


def _warm_up() -> None:
    from ..report.weasy import weasyprint

    gc.disable()  # It makes one report and ends, so its garbage is not worth collecting.
    weasyprint()


class PdfProcess:
    def __init__(self, wanted: bool) -> None:
        self._pool: ProcessPoolExecutor | None = None
        if wanted:
            # Where no process can be started, this one does the work.
            with contextlib.suppress(OSError, NotImplementedError):
                pool = new_pool(1)
                pool.submit(_warm_up)
                self._pool = pool

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        if self._pool:
            stop(self._pool)

    def report_pdf(
        self, result: Assessment, date: datetime.date | None, units: Units | None, full: bool
    ) -> tuple[bytes, list[str]]:
        """The report, and warnings about its letters."""
        from ..report.bundle import bundle_of
        from ..report.html import report_html
        from ..report.pdf import bound_pdf, letter_warnings

        bundle = bundle_of(result, date, units, full)
        with task("Drawing the report", 2) as counted:
            html = report_html(result, bundle)
            release_memory()
            counted.doing, counted.done = "Laying out its pages", 1
            printed = (
                self._pool.submit(interruptible, bound_pdf, html, bundle).result()
                if self._pool
                else bound_pdf(html, bundle)
            )
        return printed.data, letter_warnings(html, printed.missing)
