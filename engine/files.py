"""Reading files within a size limit, and writing them whole or not at all."""

import csv
import io
import os
import re
import secrets
import shutil
from collections.abc import Iterable
from pathlib import Path

from .errors import OutputError, refusal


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


def write_bytes(path: str | os.PathLike[str], data: bytes) -> None:
    """Write beside the target and then swap, so that a failure leaves the earlier file whole."""
    target = Path(os.path.realpath(path))
    draft = target.parent / f".{secrets.token_hex(6)}.seepcheck"
    try:
        if target.exists() and not target.is_file():
            raise OSError(0, "it is not an ordinary file")
        target.parent.mkdir(parents=True, exist_ok=True)
        try:
            with draft.open("xb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
            if target.exists():
                shutil.copymode(target, draft)
            os.replace(draft, target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise OutputError(
            f"{path}: cannot be written: {error.strerror or error}. "
            "Close it if it is open elsewhere, or choose another path."
        ) from None


def as_text(text: str) -> str:
    """A leading apostrophe keeps a spreadsheet from reading text as a formula."""
    return re.sub(r"^(?=\s*[=+@-])", "'", text)


def csv_bytes(header: Iterable[str], rows: Iterable[Iterable[str | float]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerow(map(as_text, header))
    csv.writer(text).writerows([c if isinstance(c, str) else f"{c:.12g}" for c in row] for row in rows)
    return text.getvalue().encode("utf-8-sig" if not text.getvalue().isascii() else "ascii")
