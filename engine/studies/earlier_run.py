"""Clearing a folder of the PDFs of an earlier run, so that none can pass for a current one."""

import hashlib
import re
from pathlib import Path

from ..errors import OutputError
from ..files import is_signed, kind_of, write_bytes


def clear(folder: Path) -> list[Path]:
    """Those that were signed or marked up are moved to `superseded`, and returned. No other file is touched."""
    reports = [p for p in (folder / "reports").glob("row-*.pdf") if re.match(r"row-\d{4,}\b", p.name)]
    kept = []
    for path in (path for path in (*sorted(reports), folder / "register.pdf") if path.is_file()):
        try:
            data = path.read_bytes()
            if kind_of(data) != "a PDF":
                continue
            if is_signed(data) or b"/Annot" in data or data.count(b"%%EOF") > 1:
                kept.append(
                    folder
                    / "superseded"
                    / f"{path.stem}.superseded-{hashlib.sha256(data).hexdigest()[:8]}.pdf"
                )
                write_bytes(kept[-1], data)
            path.unlink()
        except OSError as error:
            raise OutputError(
                f"{path} is from an earlier run, and cannot be removed: {error.strerror}. Close it, "
                "or use another --out."
            ) from None
    return kept
