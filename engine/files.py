"""Reading files within a size limit, and writing them whole or not at all."""

import csv
import hashlib
import io
import os
import re
import secrets
import shutil
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Literal

from .errors import OutputError, refusal

Kind = Literal[
    "a PDF", "a workbook", "a picture", "a web page", "a drawing", "a table", "text", "a file of another kind"
]
_STARTS: tuple[tuple[bytes, Kind], ...] = (
    (rb"\s*%PDF-", "a PDF"),
    (rb"PK\x03\x04(?!.*(word|ppt)/)", "a workbook"),
    (rb"\x89PNG|\xff\xd8\xff", "a picture"),
    (rb"(\xef\xbb\xbf)?\s*<(!DOCTYPE )?html", "a web page"),
    (rb"\s*(<\?xml[^>]*>\s*)?<svg", "a drawing"),
    (rb"\xff\xfe|\xfe\xff", "text"),
    (rb"\xd0\xcf\x11\xe0|.*\x00", "a file of another kind"),
)
_TEXT_SUFFIXES = {".csv": "a table", ".html": "a web page", ".htm": "a web page", ".svg": "a drawing"}


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        if not path.is_file():
            reason = "this is not an ordinary file" if path.exists() else "there is no such file"
            raise FileNotFoundError(0, reason)
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or "this is not a valid path"
        raise refusal(f"cannot be read: {reason}. Check the path.", path) from None
    if len(data) > limit:
        raise refusal(f"is larger than the limit of {limit / 1e6:g} MB. Split or reduce it.", path)
    return data


def kind_of(data: bytes) -> Kind:
    """Going by how a file starts, whatever it is called."""
    for pattern, kind in _STARTS:
        if re.match(pattern, data[:1024], re.IGNORECASE | re.DOTALL):
            return kind
    lines = data[:4096].decode("utf-8-sig", "replace").splitlines()
    lines = lines[:-1] or lines  # The last may be cut short.
    widths = {len(row) for row in csv.reader(lines)}
    return (
        "a table" if len(widths) == 1 and min(widths) > 1 and not lines[0].startswith(("#", "{")) else "text"
    )


def _unwritable(path: object, error: OSError) -> OutputError:
    return OutputError(
        f"{path}: cannot be written: {error.strerror or error}. "
        "Close it if it is open elsewhere, or choose another path."
    )


def require_replaceable(path: Path, kind: Kind) -> None:
    """A slip of the hand must not put a report in place of a workbook."""
    try:
        if not path.exists():
            return
        if not path.is_file():
            raise OSError(0, "it is not an ordinary file")
        with path.open("rb") as file:
            start = file.read(4096)
    except OSError as error:
        raise _unwritable(path, error) from None
    found = kind_of(start) if start.strip() else kind
    if found != kind and (found, kind) != ("text", _TEXT_SUFFIXES.get(path.suffix.lower())):
        raise OutputError(
            f"{path} is {found}, and is not replaced with {kind}. Choose another name, or remove it."
        )


def is_signed(pdf: bytes) -> bool:
    """The span of a signature is never compressed, so it can be looked for."""
    return re.search(rb"/ByteRange\s*\[", pdf) is not None


def write_bytes(
    path: str | os.PathLike[str], data: bytes, last_look: Callable[[], None] | None = None
) -> Path | None:
    """Write beside the target and then swap, so that a failure leaves the earlier file whole.

    Where that would lose a signed PDF, a copy is kept beside it, and returned. `last_look` is called just
    before the swap, and may raise to stop it.
    """
    kind, target, copy = kind_of(data), Path(os.path.realpath(path)), None
    require_replaceable(Path(path), kind)
    draft = target.parent / f".{secrets.token_hex(6)}.seepcheck"
    try:
        earlier = target.read_bytes() if kind == "a PDF" and target.exists() else b""
        if is_signed(earlier) and not data.startswith(earlier):
            copy = Path(path).with_name(
                f"{Path(path).stem}.signed-{hashlib.sha256(earlier).hexdigest()[:8]}.pdf"
            )
            write_bytes(copy, earlier)
        target.parent.mkdir(parents=True, exist_ok=True)
        try:
            with draft.open("xb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
            if target.exists():
                shutil.copymode(target, draft)
            if last_look:
                last_look()
            os.replace(draft, target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise _unwritable(path, error) from None
    return copy


def remove_drafts(folder: Path) -> None:
    """Any that a writer left when it was killed."""
    for draft in folder.glob(".*.seepcheck"):
        draft.unlink(missing_ok=True)


def as_text(text: str) -> str:
    """A leading apostrophe keeps a spreadsheet from reading text as a formula."""
    return re.sub(r"^(?=\s*[=+@-])", "'", text)


def csv_bytes(header: Iterable[str], rows: Iterable[Iterable[str | float]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerow(map(as_text, header))
    csv.writer(text).writerows([c if isinstance(c, str) else f"{c:.12g}" for c in row] for row in rows)
    return text.getvalue().encode("utf-8-sig" if not text.getvalue().isascii() else "ascii")
