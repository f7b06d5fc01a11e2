"""A process that does one job at a time, so that the page never waits on a solve, and a solve can be stopped."""

import contextlib
import gc
import itertools
import multiprocessing
import threading
import time
from collections.abc import Callable
from multiprocessing.process import BaseProcess
from typing import Any, TypeVar

from ..errors import InputError, OutputError
from ..progress import LISTENER, Listener, counting
from ..workers import end, interruptible, start_worker

Done = TypeVar("Done")
_SECONDS_TO_STOP = 1.5
"""A job stops between two checks. One that is deep in a solve for longer than this loses its process."""
_SECONDS_BETWEEN_NEWS = 0.25


class Cancelled(BaseException):
    """The job was stopped, or a newer one took its place."""


class Worker:
    def __init__(self, warm_up: Callable[[], None] | None = None) -> None:
        """With `warm_up` its process is kept between jobs. Without, each job has a new one."""
        self._warm_up, self._turn, self._ticket = warm_up, threading.Lock(), object()
        self._process: BaseProcess | None = None
        self._pipe: Any = None
        self._ready = self._closed = False
        self.doing = ""

    def start(self) -> None:
        if self._closed:
            raise Cancelled
        if self._process is None:
            context = multiprocessing.get_context("spawn")
            self._pipe, theirs = context.Pipe()
            process = context.Process(target=_serve, args=(theirs, self._warm_up), daemon=True)
            process.start()
            theirs.close()
            self._process, self._ready = process, False

    def cancel(self) -> None:
        self._ticket = object()

    def close(self) -> None:
        self._closed = True
        self._end()

    def _end(self) -> None:
        process, self._process = self._process, None
        end([process] if process else [])

    def run(self, work: Callable[..., Done], *arguments: object) -> Done:
        """In place of any job that is under way. Raises `Cancelled`, or what the job raised."""
        self._ticket = ticket = object()
        with self._turn:
            try:
                self.start()
                if not self._ready:
                    self._ready = self._pipe.recv()
                if self._ticket is not ticket:
                    raise Cancelled
                self._pipe.send((work, arguments))
                outcome = self._outcome(ticket)
            except (EOFError, OSError):
                self._end()
                outcome = (
                    Cancelled()
                    if self._closed
                    else OutputError("The calculation stopped unexpectedly. Try again.")
                )
            finally:
                self.doing = ""
                if not self._warm_up:
                    self._end()
        if isinstance(outcome, BaseException):
            raise outcome
        return outcome  # type: ignore[no-any-return]

    def _outcome(self, ticket: object) -> Any:
        deadline = None
        while True:
            if self._pipe.poll(0.01):
                finished, news = self._pipe.recv()
                if finished:
                    return news
                self.doing = news
            if deadline is None and self._ticket is not ticket:
                self._pipe.send(None)
                # A process that serves only one job is not worth waiting for.
                deadline = time.monotonic() + (_SECONDS_TO_STOP if self._warm_up else 0)
            if deadline is not None and time.monotonic() >= deadline:
                self._end()
                return Cancelled()


def _serve(pipe: Any, warm_up: Callable[[], None] | None) -> None:
    start_worker()
    if warm_up:
        warm_up()
    gc.freeze()
    gc.set_threshold(50_000)
    with contextlib.suppress(EOFError, OSError):
        pipe.send(True)
        for count in itertools.count():
            if job := pipe.recv():  # Anything else asks for a stop, of a job that has ended.
                pipe.send((True, _attempt(pipe, *job)))
            # Results hold circles, which a pause is the time to clear.
            if count % 20 == 0 or not pipe.poll(0.1):
                gc.collect()


def _attempt(pipe: Any, work: Callable[..., object], arguments: tuple[object, ...]) -> object:
    looked = told = time.monotonic()

    def on_step() -> None:
        nonlocal looked, told
        if (now := time.monotonic()) > looked + 0.005:
            looked = now
            if pipe.poll():
                raise Cancelled
        if now > told + _SECONDS_BETWEEN_NEWS and listener.tasks:
            told, counted = now, counting(listener.tasks)
            count = f": {counted.done} of {counted.total}" if counted else ""
            pipe.send((False, listener.tasks[0].doing + count))

    LISTENER.set(listener := Listener(on_step=on_step))
    try:
        return interruptible(work, *arguments)
    except (Cancelled, InputError, OutputError) as error:
        return error
    except Exception as error:  # The page must say that there is no result, whatever went wrong.
        return OutputError(f"A fault in seepcheck stopped the calculation, so there is no result: {error!r}")
