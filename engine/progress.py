"""What long work is doing, for whoever is listening. With nobody listening it costs next to nothing."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import TypeVar

T = TypeVar("T")


@dataclass(eq=False)
class Task:
    doing: str
    total: int | None = None
    done: int = 0
    verdict: str = ""
    """One that is already known, while the task looks for what would correct it."""


@dataclass
class Listener:
    tasks: list[Task] = field(default_factory=list)
    """Those under way, from the outermost. Another thread may read it."""
    on_step: Callable[[], None] = lambda: None
    """Called often, and only where it may raise to stop the work with nothing left half done."""


LISTENER: ContextVar[Listener | None] = ContextVar("LISTENER", default=None)


@contextmanager
def task(doing: str, total: int | None = None, verdict: str = "") -> Iterator[Task]:
    listener, started = LISTENER.get(), Task(doing, total, verdict=verdict)
    tasks = listener.tasks if listener else []
    tasks.append(started)
    try:
        yield started
    finally:
        tasks.remove(started)


def tracked(items: Sequence[T], doing: str, verdict: str = "") -> Iterator[T]:
    with task(doing, len(items), verdict) as counted:
        for item in items:
            yield item
            counted.done += 1
            step()


def counting(tasks: Sequence[Task]) -> Task | None:
    """The outermost with enough steps to show how far the work has got."""
    return next((each for each in tasks if (each.total or 0) > 2), None)


def step() -> None:
    if listener := LISTENER.get():
        listener.on_step()
