"""A second process that loads the PDF library while the first checks the project: each takes as long as the other."""

import contextlib
import gc
from collections.abc import Callable
from typing import TYPE_CHECKING, Self

from ..workers import Done, interruptible, new_pool, stop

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

    def run(self, work: Callable[..., Done], *arguments: object) -> Done:
        return self._pool.submit(interruptible, work, *arguments).result() if self._pool else work(*arguments)
