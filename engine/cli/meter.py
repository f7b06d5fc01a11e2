"""Progress on a terminal, for whatever runs past a second. A pipe gets none."""

import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from ..errors import printable
from ..progress import LISTENER, Listener, Task, counting

_QUIET_SECONDS, _SECONDS_BETWEEN_DRAWS = 0.7, 0.15
_COUNTED = "{desc} {percentage:3.0f}% |{bar:20}| {n_fmt} of {total_fmt}, {remaining} left"


class Meter:
    def __init__(self) -> None:
        self.listener = Listener()
        self.lock, self._over = threading.RLock(), threading.Event()
        self._bar: Any = None
        self._shown: Task | None = None
        self._told: Task | None = None

    def _run(self) -> None:
        wait = _QUIET_SECONDS
        while not self._over.wait(wait):
            wait = _SECONDS_BETWEEN_DRAWS
            with self.lock:
                self._draw(list(self.listener.tasks))

    def _draw(self, tasks: list[Task]) -> None:
        from tqdm import tqdm

        counted = counting(tasks) or next(reversed(tasks), None)
        untold = next((each for each in tasks if each.verdict and each is not self._told), None)
        if counted is not self._shown or untold:
            self.clear()
        if untold:
            print(f"Verdict: {untold.verdict.upper()}. Looking for remedies.", file=sys.stderr)
            self._told = untold
        if counted is None:
            return
        doing = printable(
            counted.doing if counted is tasks[0] else f"{tasks[0].doing}: {counted.doing.lower()}"
        )
        if self._bar is None:
            look = _COUNTED if counted.total else "{desc}, for {elapsed}"
            self._bar = tqdm(
                desc=doing, total=counted.total, initial=counted.done, leave=False, bar_format=look
            )
            self._shown = counted
        self._bar.desc, self._bar.n = doing, min(counted.done, counted.total or 0)
        self._bar.refresh()

    def clear(self) -> None:
        if self._bar is not None:
            self._bar.close()
        self._bar = self._shown = None

    @contextmanager
    def running(self) -> Iterator[None]:
        token, thread = LISTENER.set(self.listener), threading.Thread(target=self._run, daemon=True)
        thread.start()
        try:
            yield
        finally:
            self._over.set()
            thread.join()
            self.clear()
            LISTENER.reset(token)


METER = Meter()
