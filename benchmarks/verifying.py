"""Verifying a report, beside making it; and refusing one that is past the limits. It exits 1 on a miss."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

from processes import EXAMPLES, SEEPCHECK, judged, seconds, watched
from pypdf import PdfWriter
from pypdf.generic import StreamObject


def main(folder: Path) -> bool:
    met = []
    for name in ("drop-spillway", "weir"):
        report, saved_again = folder / f"{name}.pdf", folder / "saved-again.pdf"
        make = [*SEEPCHECK, "check", str(EXAMPLES / f"{name}.yaml"), "--pdf", str(report)]
        seconds([make], 1)
        # Saved again, it is no longer the same bytes, and so every page must be drawn.
        PdfWriter(clone_from=report).write(saved_again)
        verify = [*SEEPCHECK, "verify", str(saved_again)]
        subprocess.run(verify, check=True, capture_output=True)
        making, verifying = seconds([make, verify], 3)
        met.append(judged(f"Verifying {name} page by page, over making it", verifying / making, 2))
        met.append(judged("Its peak memory in MB", watched(verify)[1], 400))
    writer, drawing = PdfWriter(clone_from=report), StreamObject()
    drawing.set_data(b"0 0 1 1 re f " * 50_000_000)
    writer.pages[0].replace_contents(drawing.flate_encode())
    writer.write(saved_again)
    start = time.perf_counter()
    refused = subprocess.run(verify, capture_output=True).returncode == 2
    ratio = (time.perf_counter() - start) / making
    return all(
        [
            *met,
            refused,
            judged("Refusing a page that unpacks to 650 MB, over making the weir's report", ratio, 1),
        ]
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(not main(Path(scratch)))
