"""What a saved report holds. The file may be damaged or forged, so nothing in it is taken on trust."""

import io
import json
import logging
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from pypdf import PdfReader
from pypdf.errors import DependencyError, LimitReachedError
from pypdf.generic import IndirectObject, StreamObject

from .. import limits
from ..errors import InputError, refusal
from ..files import read_bytes
from ..pipeline import read_project
from ..project.project import Project
from ..project.source import Files
from ..report.bundle import MANIFEST, Bundle, Manifest, digest_of
from ..report.json_result import Json

logging.getLogger("pypdf").setLevel(logging.CRITICAL)


class Damaged(Exception):
    """The file is not a whole seepcheck report."""


@dataclass(frozen=True)
class Saved:
    data: bytes
    reader: PdfReader
    bundle: Bundle
    faults: tuple[str, ...]
    """Attachments that are missing, changed or added."""

    def project(self, todays_rules: bool = False) -> Project:
        """Read with the files that the report holds, and nothing from the disk."""
        ((name, data),) = self.bundle.having("project").items()
        held = self.bundle.having("rules") | self.bundle.having("logo") | self.bundle.having("survey")
        return read_project(
            data, name, Files(None, held, {} if todays_rules else self.bundle.having("shipped rules"))
        )

    @cached_property
    def result(self) -> Json:
        (data,) = self.bundle.having("result").values()
        return dict(json.loads(data))


def _opens(reader: PdfReader) -> bool:
    """Whether it is locked against editing alone."""
    try:
        return bool(reader.decrypt("")) and reader.pages[0].get_contents() is not None
    except DependencyError:
        return False


def _is_register(reader: PdfReader) -> bool:
    text = "".join(reader.pages[0].extract_text().split())
    return "Registerofstructures" in text and "Fingerprint" not in text


def _within_limits(reader: PdfReader, path: Path) -> None:
    """Before anything is drawn or held in memory: a small file can unpack to a vast one."""

    def beyond(what: str) -> InputError:
        return refusal(
            f"is over the limit of {what}. No seepcheck report is so large. Ask for the original report.",
            path,
        )

    numbers = [(number, generation) for generation, held in reader.xref.items() for number in held]
    if len(numbers) + len(reader.xref_objStm) > limits.REPORT_OBJECTS:
        raise beyond(f"{limits.REPORT_OBJECTS} objects")
    if len(reader.pages) > limits.REPORT_PAGES:
        raise beyond(f"{limits.REPORT_PAGES} pages")
    room = limits.REPORT_UNPACKED_BYTES
    for number, generation in numbers:
        found = reader.get_object(IndirectObject(number, generation, reader))
        if isinstance(found, StreamObject):
            try:
                size = len(found.get_data())
            except LimitReachedError:
                size = limits.REPORT_UNPACKED_BYTES + 1
            found.decoded_self = None
            room -= size
            if room < 0:
                raise beyond(f"{limits.REPORT_UNPACKED_BYTES / 1e6:g} MB when unpacked")
            held = found.get("/Type") == "/EmbeddedFile" or found.get("/Subtype") == "/Image"
            if size > limits.REPORT_DRAWING_BYTES and not held and "/Length1" not in found:
                raise beyond(f"{limits.REPORT_DRAWING_BYTES / 1e6:g} MB in the drawing of a page")


def open_report(path: Path, data: bytes | None = None) -> Saved:
    """Read a report and check its attachments. With `data`, the path is only its name."""
    if data is None:
        data = read_bytes(path, limits.REPORT_BYTES)
    if b"%PDF-" not in data[:1024]:
        raise refusal("is not a PDF. Name a report that seepcheck wrote.", path)
    if not data.rstrip().endswith(b"%%EOF"):
        raise Damaged("The file is cut short, or has something added after its end.")
    try:
        return _read_report(path, data)
    except (Damaged, InputError):
        raise
    except Exception as error:  # A damaged PDF can fail anywhere in the library.
        raise Damaged(f"The file is damaged ({type(error).__name__}).") from None


def _read_report(path: Path, data: bytes) -> Saved:
    reader = PdfReader(io.BytesIO(data))
    if reader.is_encrypted and not _opens(reader):
        raise refusal("is locked with a password. Ask its sender for the report as seepcheck wrote it.", path)
    _within_limits(reader, path)
    attached = {name: list(versions) for name, versions in reader.attachments.items()}
    manifest = _read_manifest(reader, attached, path)
    digests = {item.attachment: item.sha256 for item in manifest.files}
    faults = _attachment_faults(attached, digests)
    contents = {name: attached.get(name, [b""])[0] for name in (MANIFEST, *digests)}
    saved = Saved(data, reader, Bundle(manifest, contents), tuple(faults))
    if not faults and (len(saved.bundle.having("project")) != 1 or "cases" not in saved.result):
        raise Damaged("The report's attachments do not include one project file and its result.")
    return saved


def _read_manifest(reader: PdfReader, attached: dict[str, list[bytes]], path: Path) -> Manifest:
    """The report's own list of its attachments."""
    if MANIFEST not in attached:
        if _is_register(reader):
            raise refusal(
                "is a schedule's register, not a report, and holds no inputs. "
                "The schedule's --reports flag writes a report for each row.",
                path,
            )
        raise Damaged(
            "The file has no list of inputs. Either it is not a seepcheck report, or its attachments were removed."
        )
    if json.loads(attached[MANIFEST][0])["format"] != 1:
        raise refusal(
            "was written by a later release, in a format that this one cannot read. Upgrade seepcheck.", path
        )
    return Manifest.model_validate_json(attached[MANIFEST][0])


def _attachment_faults(attached: dict[str, list[bytes]], digests: dict[str, str]) -> list[str]:
    """How the attachments differ from the report's list of them, which gives the digest of each."""
    faults = []
    for name in attached.keys() - {MANIFEST, *digests}:
        faults.append(f"The attachment {name} was added.")
    for name, versions in attached.items():
        if len(versions) > 1:
            faults.append(f"The attachment {name} appears more than once.")
    for name, digest in digests.items():
        if name not in attached:
            faults.append(f"The attachment {name} was removed.")
        elif digest_of(attached[name][0]) != digest:
            faults.append(f"The attachment {name} was changed.")
    return faults


def open_intact(path: Path, data: bytes | None = None) -> Saved:
    try:
        saved = open_report(path, data)
    except Damaged as damage:
        raise refusal(f"{damage} Ask for the original report.", path) from None
    if saved.faults:
        raise refusal(f"{' '.join(saved.faults)} Ask for the original report.", path)
    return saved
