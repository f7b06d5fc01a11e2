"""A second process that loads the PDF library while the first checks the project: each takes as long as the other."""

import contextlib
import datetime
import gc
import signal
from typing import TYPE_CHECKING, Self

from ..assessment import Assessment
from ..report.writing import Units

if TYPE_CHECKING:
    from concurrent.futures import Executor


def _warm_up() -> None:
    from ..report.weasy import weasyprint

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.disable()  # It makes one report and ends, so its garbage is not worth collecting.
    weasyprint()


class PdfProcess:
    def __init__(self, wanted: bool) -> None:
        self._pool: Executor | None = None
        if wanted:
            from concurrent.futures import ProcessPoolExecutor

            # Where no process can be started, this one does the work.
            with contextlib.suppress(OSError, NotImplementedError):
                pool = ProcessPoolExecutor(1)
                pool.submit(_warm_up)
                self._pool = pool

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        if self._pool:
            self._pool.shutdown(cancel_futures=True)

    def report_pdf(
        self, result: Assessment, date: datetime.date | None, units: Units | None, full: bool
    ) -> tuple[bytes, list[str]]:
        """The report, and warnings about its letters."""
        from ..report.bundle import bundle_of
        from ..report.html import report_html
        from ..report.pdf import bound_pdf, letter_warnings

        bundle = bundle_of(result, date, units, full)
        html = report_html(result, bundle)
        printed = (
            self._pool.submit(bound_pdf, html, bundle).result() if self._pool else bound_pdf(html, bundle)
        )
        return printed.data, letter_warnings(html, printed.missing)
