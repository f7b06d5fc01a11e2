"""Other processes to work in. None outlives the command, however that ends."""

import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, NoReturn, Protocol, TypeVar

from .progress import LISTENER

if TYPE_CHECKING:
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing.process import BaseProcess

Task = TypeVar("Task")
Done = TypeVar("Done")
_SECONDS_TO_TIDY = 0.3


class Mapper(Protocol):
    def __call__(self, work: Callable[[Task], Done], tasks: Sequence[Task], /) -> Iterator[Done]: ...


class Terminated(KeyboardInterrupt):
    """SIGTERM, raised where the work is, so that a file half written is cleared away as after Ctrl+C."""


def _terminated(number: int, frame: object) -> NoReturn:
    signal.signal(signal.SIGTERM, signal.SIG_IGN)
    raise Terminated


def unwind_on_sigterm() -> None:
    signal.signal(signal.SIGTERM, _terminated)


def start_worker() -> None:
    import multiprocessing

    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    LISTENER.set(None)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=follow_parent, daemon=True).start()


def interruptible(work: Callable[..., Done], *arguments: object) -> Done:
    """Run in a worker, so that it tidies up when it is stopped."""
    unwind_on_sigterm()
    try:
        return work(*arguments)
    except Terminated:
        os._exit(1)
    finally:
        signal.signal(signal.SIGTERM, signal.SIG_DFL)


def release_memory() -> None:
    """glibc holds on to much that is free, after many solves or a large workbook. Other processes need it."""
    if sys.platform == "linux":
        import ctypes

        getattr(ctypes.CDLL(None), "malloc_trim", int)(0)


def new_pool(size: int, method: str | None = None) -> "ProcessPoolExecutor":
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor

    return ProcessPoolExecutor(size, multiprocessing.get_context(method), start_worker)


def end(processes: Sequence["BaseProcess"]) -> None:
    """At once, whatever they are doing."""
    for process in processes:
        process.terminate()
    for process in processes:
        process.join(_SECONDS_TO_TIDY)
        process.kill()


def stop(pool: "ProcessPoolExecutor") -> None:
    end(list((pool._processes or {}).values()))
    pool.shutdown(cancel_futures=True)


@contextmanager
def workers(tasks: int, fresh: bool = False) -> Iterator[Mapper]:
    """A `map` over all the cores. A `fresh` worker is slower to start, and has no copy of this process."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else min(os.cpu_count() or 1, 60)
    if min(cores, tasks) < 2:
        yield map
        return
    release_memory()
    pool = new_pool(min(cores, tasks), "spawn" if fresh else None)

    def mapper(work: Callable[[Task], Done], tasks: Sequence[Task]) -> Iterator[Done]:
        waiting = deque(pool.submit(interruptible, work, task) for task in tasks)
        while waiting:
            yield waiting.popleft().result()

    try:
        yield mapper
    finally:
        stop(pool)
