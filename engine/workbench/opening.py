"""The ways to come by a draft. Each gives it with whatever the user should be told."""

from collections.abc import Callable
from pathlib import Path

from .. import limits
from ..errors import refusal
from .draft import Draft, parsed
from .folder import PROJECT_SUFFIXES, Folder, examples, named_files, starters
from .recovery import left_for
from .requests import Opening

Opened = tuple[Draft, str]
Extract = Callable[[Path, bytes | None, Path], Path]


class Opener:
    def __init__(self, folder: Folder, extract: Extract) -> None:
        self.folder, self._extract = folder, extract
        self.wanted: Path | None = None
        """The name that the command gave for a new project."""

    def named(self, path: Path) -> Opened | None:
        """By the command. If there is no such file, it is the name for the next new project."""
        if path.suffix.lower() == ".pdf":
            return self._report(path, None)
        if path.exists() or left_for(path):
            return Draft(path), ""
        self.wanted = path if path.suffix else path.with_suffix(".yaml")
        return None

    def chosen(self, choice: Opening) -> Opened:
        if choice.source == "file":
            path = self.folder.inside(choice.name)
            if path.suffix.lower() not in (*PROJECT_SUFFIXES, ".pdf"):
                raise refusal(
                    "is neither a project nor a report. Choose a .yaml, .json or .pdf file.", choice.name
                )
            return self._report(path, None) if path.suffix.lower() == ".pdf" else (Draft(path), "")
        if (data := (starters() if choice.source == "starter" else examples()).get(choice.name)) is None:
            raise refusal(f"There is no {choice.source} of that name.")
        wanted, self.wanted = self.wanted, None
        path = (
            wanted if wanted and self.folder.is_free(wanted) else self.folder.free_path(f"{choice.name}.yaml")
        )
        advice = "Every value here is only an example. Enter your own values on each tab."
        return Draft(path, data), advice if choice.source == "starter" else ""

    def dropped(self, name: str, data: bytes) -> Opened:
        """A browser does not say where a file lies, so this is a copy."""
        if b"%PDF-" in data[:1024]:
            return self._report(Path(name), data)
        if len(data) > limits.FILE_BYTES or not name.lower().endswith(PROJECT_SUFFIXES):
            raise refusal(
                f"cannot be opened. Choose a PDF report, or a project file of up to {limits.FILE_BYTES / 1e6:g} MB.",
                name,
            )
        for named in named_files(parsed(data, Path(name)).edited([]).document.data):
            self.folder.inside(named.strip())
        notice = f"You are editing a copy of the file. Save writes the copy to {self.folder.root}."
        return Draft(self.folder.free_path(name), data), notice

    def _report(self, path: Path, data: bytes | None) -> Opened:
        folder = self.folder.free_path(f"{path.stem}-inputs")
        notice = f"The inputs of {path.name} are now in the folder {folder.name}."
        return Draft(self._extract(path, data, folder)), notice
