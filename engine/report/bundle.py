"""What a report embeds so that it can prove itself: its inputs, its rules, its result, and a list of them."""

import datetime
import hashlib
import json
import os
import re
from dataclasses import dataclass
from functools import cached_property
from pathlib import PurePath
from typing import Literal

from pydantic import BaseModel, ConfigDict

from ..assessment import Assessment
from ..formulas import defaults
from ..formulas.tables import shipped_table_names, shipped_table_text
from ..project.addressing import keys_of
from ..project.logo import read_logo
from ..project.project import Project, source_of
from ..project.surveys import survey_files
from ..version import VERSION
from .json_result import as_dict, as_json

MANIFEST = "seepcheck-manifest.json"
Role = Literal["project", "rules", "shipped rules", "shipped tables", "logo", "survey", "result"]


class Item(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True)

    attachment: str
    role: Role
    named: str
    """What the project calls it."""
    sha256: str


class Manifest(BaseModel):
    """Saved in every report: later releases must go on reading format 1."""

    model_config = ConfigDict(frozen=True, defer_build=True)

    format: int = 1
    version: str
    date: datetime.date
    units: Literal["si", "us"]
    margins: bool
    full: bool = False
    files: tuple[Item, ...]


@dataclass(frozen=True)
class Bundle:
    manifest: Manifest
    contents: dict[str, bytes]
    """By attachment, the manifest's own bytes among them."""

    @cached_property
    def fingerprint(self) -> str:
        """Of the manifest, and so of every file that it lists."""
        digest = digest_of(self.contents[MANIFEST]).upper()
        return "-".join(digest[start : start + 4] for start in range(0, 16, 4))

    def having(self, role: Role) -> dict[str, bytes]:
        return {
            item.named: self.contents[item.attachment] for item in self.manifest.files if item.role == role
        }


def digest_of(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def safe_name(path: str) -> str:
    """The last part of a path, in characters that are harmless in any file system."""
    return re.sub(r"^\.|[^\w.-]|^$", "_", re.split(r"[/\\]", path)[-1][-100:], flags=re.ASCII)


def tables_text() -> bytes:
    texts = {name: shipped_table_text(name) for name in shipped_table_names()}
    texts |= {f"defaults/{name}": defaults.defaults_text(name) for name in defaults.FILES}
    return b"".join(f"--- # {name}\n".encode() + text for name, text in texts.items())


def project_file(project: Project) -> tuple[str, bytes]:
    """The file as it was read; or, for a project built or changed in a program, its keys as JSON."""
    source = source_of(project)
    if source.data and source.loaded == project.model_dump():
        return PurePath(source.document.name).name, source.data
    return "project.json", json.dumps(keys_of(project), indent=2, ensure_ascii=False).encode()


def today() -> datetime.date:
    """SOURCE_DATE_EPOCH is the usual way to fix the date of a build."""
    epoch = os.environ.get("SOURCE_DATE_EPOCH", "")
    if re.fullmatch(r"\d{1,11}", epoch):
        return datetime.datetime.fromtimestamp(int(epoch), datetime.UTC).date()
    return datetime.date.today()


def bundle_of(
    result: Assessment,
    date: datetime.date | None = None,
    units: Literal["si", "us"] | None = None,
    full: bool = False,
) -> Bundle:
    project = result.project
    files: list[tuple[Role, str, bytes]] = [("project", *project_file(project))]
    sets = {member.name: member for rule_set in result.rulebook.sets for member in rule_set.lineage()}
    files += [("shipped rules" if s.shipped else "rules", s.name, s.data) for s in sets.values()]
    files.append(("shipped tables", "tables", tables_text()))
    files += [("survey", name, data) for name, data in survey_files(project).items()]
    if logo := read_logo(project):
        files.append(("logo", project.report.logo or "", logo[0]))
    files.append(("result", "result.json", as_json(as_dict(result)).encode()))
    contents: dict[str, bytes] = {MANIFEST: b""}
    items = []
    for role, named, data in files:
        attachment = safe_name(f"seepcheck-{named}.yaml" if role.startswith("shipped") else named)
        while attachment.lower() in map(str.lower, contents):
            attachment = f"_{attachment}"
        contents[attachment] = data
        items.append(Item(attachment=attachment, role=role, named=named, sha256=digest_of(data)))
    manifest = Manifest(
        version=VERSION,
        date=date or project.report.date or today(),
        units=units or project.report.units,
        margins=result.margins is not None,
        full=full,
        files=tuple(items),
    )
    contents[MANIFEST] = manifest.model_dump_json(indent=2).encode()
    return Bundle(manifest, contents)
