"""Where a project came from, and the other files that it names."""

from dataclasses import dataclass, field
from pathlib import Path

from ..errors import refusal
from ..files import read_bytes
from ..parsing.document import Document


@dataclass
class Files:
    """Named files, each read once. Without a folder, only those already held exist: none is read from disk."""

    folder: Path | None = field(default_factory=Path)
    held: dict[str, bytes] = field(default_factory=dict)
    shipped: dict[str, bytes] = field(default_factory=dict)
    """Shipped rule sets as a report embedded them, to be read in place of those installed."""

    def read(self, name: str, limit: int) -> bytes:
        if name not in self.held:
            if self.folder is None:
                raise refusal("is named by the project, but is not embedded in the report.", name)
            self.held[name] = read_bytes(self.folder / name.replace("\\", "/"), limit)
        return self.held[name]

    def label(self, name: str) -> str:
        """The name by which a message should call a file."""
        return str(self.folder / name) if self.folder else name


@dataclass
class Source:
    files: Files = field(default_factory=Files, compare=False)
    document: Document = field(default_factory=lambda: Document(""), compare=False)
    data: bytes = field(default=b"", compare=False)
    loaded: object = field(default=None, compare=False)
    """The project's keys as they were read. A project changed since then is no longer that file."""
