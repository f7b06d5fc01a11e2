"""Keeping compiled code off the standard output."""

import ctypes
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager

_OUTPUT = 1


@contextmanager
def quietly() -> Iterator[None]:
    """SciPy's solver for whole numbers sometimes prints a line of its own, which would spoil the JSON output."""
    try:
        saved = os.dup(_OUTPUT)
    except OSError:  # The program has no standard output.
        yield
        return
    c_library = ctypes.CDLL("ucrtbase" if sys.platform == "win32" else None)
    c_library.fflush(None)
    with open(os.devnull, "wb") as nowhere:
        os.dup2(nowhere.fileno(), _OUTPUT)
    try:
        yield
    finally:
        c_library.fflush(None)
        os.dup2(saved, _OUTPUT)
        os.close(saved)
