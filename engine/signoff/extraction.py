"""Getting a report's inputs back. The names come from the report, so none may lead out of the folder."""

import posixpath
import re
from pathlib import Path

from ..errors import OutputError
from ..files import write_bytes
from ..report.bundle import Item, safe_name
from .embedded import Saved

_PLAIN_PATH = re.compile(
    r"(\.\./){0,8}(\w[\w .()+,&-]{0,99}/){0,8}\w[\w .()+,&-]{0,99}\.(ya?ml|json|png|jpe?g|csv|tsv|txt|dxf)",
    re.I,
)


def _relative(item: Item) -> str | None:
    """Where the project looks for a file, if that is an ordinary relative path."""
    path = posixpath.normpath(item.named.replace("\\", "/"))
    is_named = item.role in ("project", "rules", "logo", "survey")
    return path if is_named and _PLAIN_PATH.fullmatch(path) else None


def extract(saved: Saved, folder: Path, overwrite: bool) -> list[Path]:
    """Place the files so that the project finds those that it names. The rest go under `embedded`."""
    items, root = saved.bundle.manifest.files, folder.resolve()
    # A project that names ../office.yaml goes one folder down, so that that file is still inside.
    depth = max((_relative(item) or "").split("/").count("..") for item in items)
    targets: dict[Path, bytes] = {}
    for item in items:
        relative = _relative(item)
        path = (
            posixpath.normpath("project/" * depth + relative)
            if relative
            else f"embedded/{safe_name(item.attachment)}"
        )
        target = root / path
        if target.resolve() != target:
            raise OutputError(f"{target} is a link, which could lead out of {folder}. Use an empty folder.")
        if target.exists() and not overwrite:
            raise OutputError(
                f"{target} is already there. Use an empty folder, or add --force to replace it."
            )
        targets[target] = saved.bundle.contents[item.attachment]
    for target, data in targets.items():
        write_bytes(target, data)
    return list(targets)
