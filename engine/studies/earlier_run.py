"""Clearing a folder of the PDFs of an earlier run, so that none can pass for a current one."""

import hashlib
import re
from pathlib import Path

from ..errors import OutputError
from ..files import is_signed, kind_of, write_bytes


def _is_signed_or_marked_up(pdf: bytes) -> bool:
    was_saved_again = pdf.count(b"%%EOF") > 1
    return is_signed(pdf) or b"/Annot" in pdf or was_saved_again


def clear(folder: Path) -> list[Path]:
    """Removes the reports and the register of an earlier run, and touches no other file.

    Any that were signed or marked up are moved to `superseded` instead. Their new paths are returned.
    """
    reports = [p for p in (folder / "reports").glob("row-*.pdf") if re.match(r"row-\d{4,}\b", p.name)]
    kept = []
    for path in (*sorted(reports), folder / "register.pdf"):
        if not path.is_file():
            continue
        try:
            data = path.read_bytes()
            if kind_of(data) != "a PDF":
                continue
            if _is_signed_or_marked_up(data):
                digest = hashlib.sha256(data).hexdigest()[:8]
                new_path = folder / "superseded" / f"{path.stem}.superseded-{digest}.pdf"
                write_bytes(new_path, data)
                kept.append(new_path)
            path.unlink()
        except OSError as error:
            raise OutputError(
                f"{path} is from an earlier run, and cannot be removed: {error.strerror}. "
                "Close the file if it is open, or choose another folder with --out."
            ) from None
    return kept
