"""HTML to PDF by an installed Edge or Chrome, for machines without Pango. It is given one file, and no network."""

import io
import os
import platform
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

from ..errors import OutputError
from .fonts import standalone
from .printing import PRINTER_KEY, Archive, Printed

SETTING = "SEEPCHECK_BROWSER"
NAME = "Chromium"
"""The engine of Edge and Chrome alike."""
_FIRST_WITH_FOOTERS = 131
_SECONDS = 600
_PROGRAMS = ("msedge", "microsoft-edge", "chrome", "google-chrome", "chromium", "chromium-browser")
_ON_WINDOWS = ("Microsoft/Edge/Application/msedge.exe", "Google/Chrome/Application/chrome.exe")
_ON_MACOS = ("Microsoft Edge", "Google Chrome", "Chromium")
_FLAGS = (
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--disable-sync",
    "--disable-extensions",
    "--disable-dev-shm-usage",
    "--disable-component-update",
    "--disable-background-networking",
    "--host-resolver-rules=MAP * ~NOTFOUND",
    "--no-proxy-server",
    "--no-first-run",
    "--font-render-hinting=none",
    "--no-pdf-header-footer",
    "--generate-pdf-document-outline",
)
_POLICY = (
    '<!DOCTYPE html><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" '
    """content="default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'">"""
    "<style>html { print-color-adjust: exact; } .place { display: block !important; }</style>"
)


def find() -> str | None:
    if chosen := os.environ.get(SETTING):
        return shutil.which(chosen)
    roots = filter(None, map(os.environ.get, ("PROGRAMFILES(X86)", "PROGRAMFILES", "LOCALAPPDATA")))
    places = [str(Path(root, program)) for root in roots for program in _ON_WINDOWS]
    places += [f"/Applications/{name}.app/Contents/MacOS/{name}" for name in _ON_MACOS]
    return next(filter(None, map(shutil.which, (*places, *_PROGRAMS))), None)


def _run(program: str, html: str) -> bytes:
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        page, out = Path(folder, "report.html"), Path(folder, "report.pdf")
        page.write_text(_POLICY + standalone(html), "utf-8")
        command = [program, *_FLAGS, f"--user-data-dir={Path(folder, 'profile')}", f"--print-to-pdf={out}"]
        if hasattr(os, "geteuid") and os.geteuid() == 0:
            command.append("--no-sandbox")  # Or it will not start as root.
        quiet = subprocess.DEVNULL
        try:
            subprocess.run(
                [*command, page.as_uri()], stdin=quiet, stdout=quiet, stderr=quiet, timeout=_SECONDS
            )
            return out.read_bytes()
        except (OSError, subprocess.TimeoutExpired):
            raise OutputError(
                f"{program} did not make the PDF. Name another Edge or Chrome in {SETTING}, or install Pango."
            ) from None


def print_pdf(program: str, html: str, archive: Archive | None) -> Printed:
    from pypdf import PdfReader

    from .archiving import make_archival, without_links

    reader, saved = PdfReader(io.BytesIO(_run(program, html))), io.BytesIO()
    properties = dict(reader.metadata or {})
    release = int(next(iter(re.findall(r"m(\d+)", str(properties.get("/Producer")))), _FIRST_WITH_FOOTERS))
    if release < _FIRST_WITH_FOOTERS:
        raise OutputError(
            f"{program} is too old to print a footer. Update it to {_FIRST_WITH_FOOTERS} or later."
        )
    printer = f"{NAME} {release} on {platform.system()}"
    writer = without_links(reader)
    writer.metadata = {
        "/Title": properties.get("/Title", ""),
        "/Producer": printer,
        f"/{PRINTER_KEY}": printer,
    }
    if archive:
        make_archival(writer, archive)
    writer.write(saved)
    return Printed(saved.getvalue())
