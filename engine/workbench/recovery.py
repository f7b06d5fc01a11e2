"""Unsaved edits, kept beside their project. Each run has a file of its own, as two may have one project open."""

import base64
import contextlib
import glob
import json
import re
import secrets
from pathlib import Path

from .. import limits
from ..files import read_bytes, write_bytes

Pair = tuple[bytes, bytes]
"""A text, and the same as it was edited."""
_NAME = re.compile(r"\.(.+)\.[0-9a-f]{8}\.unsaved")


def project_of(path: Path) -> Path | None:
    return path.with_name(found[1]) if (found := _NAME.fullmatch(path.name)) else None


def left_for(project: Path) -> list[Path]:
    """From the newest."""
    found = project.parent.glob(f".{glob.escape(project.name)}.*.unsaved")
    own = [path for path in found if project_of(path) == project and not path.is_symlink()]
    return sorted(own, key=lambda path: -path.stat().st_mtime_ns)


def read(path: Path) -> dict[str, Pair]:
    """Nothing, if it is damaged."""
    try:
        kept = json.loads(read_bytes(path, 6 * limits.FILE_BYTES))
        return {name: (base64.b64decode(was), base64.b64decode(now)) for name, (was, now) in kept.items()}
    except (ValueError, TypeError, AttributeError):
        return {}


class Recovery:
    def __init__(self, project: Path) -> None:
        self._path = project.with_name(f".{project.name}.{secrets.token_hex(4)}.unsaved")
        self._kept: dict[str, Pair] = {}
        self._written = False

    def keep(self, pairs: dict[str, Pair]) -> None:
        if pairs == self._kept and self._path.exists() == self._written:
            return
        self._kept, self._written = pairs, False
        if pairs:
            texts = {name: [base64.b64encode(text).decode() for text in pair] for name, pair in pairs.items()}
            write_bytes(self._path, json.dumps(texts, indent=1).encode())
            self._written = True
        else:
            with contextlib.suppress(OSError):
                self._path.unlink(missing_ok=True)
