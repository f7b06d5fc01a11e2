"""Noticing that a file has been saved by another program."""

from dataclasses import dataclass, field
from pathlib import Path

from ..project.source import Files

Seen = dict[Path, object]


def state_of(path: Path) -> object:
    try:
        found = path.stat()
    except (OSError, ValueError):
        return None
    return found.st_mtime_ns, found.st_size, found.st_ino


def has_changed(seen: Seen) -> bool:
    return any(state_of(path) != state for path, state in seen.items())


@dataclass
class Followed(Files):
    """Notes every file that is asked for, even one that is not there yet."""

    seen: Seen = field(default_factory=dict)

    def read(self, name: str, limit: int) -> bytes:
        assert self.folder is not None
        path = self.folder / name.replace("\\", "/")
        self.seen.setdefault(path, state_of(path))
        return super().read(name, limit)
