"""The one folder that the workbench may read and write in, and the projects that it can start from."""

import contextlib
import os
import re
from collections.abc import Iterator
from importlib.resources import files
from itertools import islice
from pathlib import Path

from ..errors import printable, refusal
from ..parsing.edits import found
from ..parsing.survey_files import is_file_name
from .recovery import left_for, project_of

PROJECT_SUFFIXES = (".yaml", ".yml", ".json")
_UNSAVED = "has changes that are not saved"
_MOST_LISTED, _MOST_LOOKED_AT = 100, 2000


def starters() -> dict[str, bytes]:
    return _shipped("seepcheck.templates", "starters")


def examples() -> dict[str, bytes]:
    return _shipped("seepcheck.examples")


def _shipped(package: str, *folder: str) -> dict[str, bytes]:
    listed = sorted(files(package).joinpath(*folder or (".",)).iterdir(), key=lambda file: file.name[:-5])
    return {file.name[:-5]: file.read_bytes() for file in listed if file.name.endswith(".yaml")}


def named_files(data: object) -> set[str]:
    """Whatever could be a path, among a project's keys."""
    rules, logo = found(data, ("rules",))[1], found(data, ("report", "logo"))[1]
    names: list[object] = []
    if isinstance(rules, str):
        names += rules.split(",")
    elif isinstance(rules, list):
        names += rules
    return {name for name in (*names, logo, *survey_names(data)) if isinstance(name, str)}


def survey_names(data: object) -> Iterator[str]:
    """Whatever could name a survey file, spelt as it would be read."""
    if isinstance(data, dict | list):
        for item in data.values() if isinstance(data, dict) else data:
            yield from survey_names(item)
    elif is_file_name(data):
        yield printable(data).strip()


class Folder:
    def __init__(self, root: Path) -> None:
        self.root = Path(os.path.realpath(root))

    def inside(self, name: str, start: Path | None = None) -> Path:
        """The path of that name, unless it or a link on the way leads out of the folder."""
        plain = " ".join(name.split()).replace("\\", "/")
        # On Windows even looking at another machine's path would connect to it.
        if not re.match(r"//|\w:", plain):
            with contextlib.suppress(OSError, ValueError):
                path = (start or self.root) / name.replace("\\", "/")
                read_as = (start or self.root) / plain
                if all(Path(os.path.realpath(each)).is_relative_to(self.root) for each in (path, read_as)):
                    return path
        raise refusal(
            f"'{name[:200]}' is not in the folder {self.root}. Copy the file into that folder, and use the copy."
        )

    def is_free(self, path: Path) -> bool:
        return not (os.path.lexists(path) or left_for(path))

    def free_path(self, name: str) -> Path:
        """An unused path for this name, numbered if need be: wall.yaml, wall-2.yaml and so on."""
        file_name = re.split(r"[/\\]", name)[-1][-100:]
        stem, suffix = os.path.splitext(re.sub(r"[^\w. ()-]", "_", file_name).lstrip(". "))
        stem = stem or "project"
        path = self.root / f"{stem}{suffix}"
        number = 1
        while not self.is_free(path):
            number += 1
            path = self.root / f"{stem}-{number}{suffix}"
        return path

    def listed(self) -> list[dict[str, str]]:
        """Its projects and reports, and those one folder down, from the newest."""
        kinds: dict[str, str] = {}
        for _, name, kind in sorted(self._entries(), reverse=True):
            kinds[name] = kind if kind == _UNSAVED else kinds.get(name, kind)
        return [{"name": name, "kind": kind} for name, kind in kinds.items()][:_MOST_LISTED]

    def _entries(self) -> Iterator[tuple[float, str, str]]:
        for pattern in ("*", "[!.]*/*"):
            for path in islice(self.root.glob(pattern), _MOST_LOOKED_AT):
                with contextlib.suppress(OSError, ValueError):
                    self.inside(str(path.relative_to(self.root)))
                    if path.is_file() and (kind := _kind_of(path)):
                        own = project_of(path) or path
                        yield path.stat().st_mtime, own.relative_to(self.root).as_posix(), kind


def _kind_of(path: Path) -> str:
    if path.name.startswith("."):
        return _UNSAVED if project_of(path) else ""
    if path.suffix.lower() not in PROJECT_SUFFIXES:
        return "report" if path.suffix.lower() == ".pdf" else ""
    with path.open("rb") as file:
        start = file.read(65536).replace(b"\0", b"")
    return "project" if re.search(rb'(?im)^structure *:|"structure" *: *\{', start) else ""
