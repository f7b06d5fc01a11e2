"""The jobs that write or read a PDF report. Each runs in a process of its own."""

from pathlib import Path
from typing import Any

from ..errors import InputError
from ..pipeline import check
from ..report.html import render
from ..report.writing import report_pdf
from .jobs import Subject


def report(subject: Subject) -> tuple[bytes, list[str]]:
    return report_pdf(check(subject.project()))


def verified(name: str, data: bytes, trust: list[Path], subject: Subject | None) -> dict[str, Any]:
    """Verify a report. Whether it matches the open design is shown separately, and does not affect the conclusion."""
    from ..signoff.findings import CONCLUSIONS, conclusion
    from ..signoff.verifying import verify

    try:
        design = subject.project() if subject and not subject.text.problems else None
    except InputError:
        design = None
    findings = verify(Path(name), design, trust, data=data).findings
    own = [finding for finding in findings if finding.topic != "Design"]
    compared = next((finding for finding in findings if finding.topic == "Design"), None)
    state = conclusion(own)
    values = {
        "name": name,
        "findings": own,
        "compared": compared,
        "state": state,
        "conclusion": CONCLUSIONS[state],
    }
    return {"state": state, "html": render("workbench/verified.html", **values)}


def extracted(path: Path, data: bytes | None, folder: Path) -> Path:
    """A report's inputs, written into a new folder. Returns the path of the project file."""
    from ..signoff.embedded import open_intact
    from ..signoff.extraction import extract

    saved = open_intact(path, data)
    (text,) = saved.bundle.having("project").values()
    return next(file for file in extract(saved, folder, False) if file.read_bytes() == text)
