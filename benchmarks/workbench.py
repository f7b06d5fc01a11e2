"""An edit to a stated wall, from the field to the screen, beside its check; and memory over 1,000 edits (Linux).

Run it with the Python of an install that has the `test` extra, with Chromium and its driver. It exits 1 on a miss.
"""

import os
import statistics
import sys
import tempfile
import time
from pathlib import Path

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
sys.path.append(str(Path(__file__).parent.parent / "tests"))

import seepcheck
from browsing import Page, Server, start_browser
from processes import judged, megabytes

WALL = """\
format: 1
title: Wall
structure: {{type: sheet_pile, upstream_bed: 0, downstream_bed: 0, embedment: {}}}
layers:
  - {{name: upper, bottom: -4, unit_weight: 20, k: 1e-5}}
  - {{name: lower, bottom: -12, unit_weight: 20, k: 3e-5}}
cases:
  - {{name: full, headwater: 2, tailwater: 0}}
"""
# From leaving the field, until the frame with the new verdict and flow net has been painted.
EDIT = """
const [box, text, done] = arguments, start = performance.now();
const painted = () => setTimeout(() => done(performance.now() - start));
addEventListener("shown", () => requestAnimationFrame(painted), {once: true});
box.value = text;
for (const name of ["input", "change"]) box.dispatchEvent(new Event(name));
"""


def check_time(path: Path, depth: float) -> float:
    path.write_text(WALL.format(depth))
    project, start = seepcheck.load(path), time.perf_counter()
    seepcheck.check(project)
    return 1000 * (time.perf_counter() - start)


def main(folder: Path) -> bool:
    (folder / "wall.yaml").write_text(WALL.format(5.9))
    with Server(folder, "open", "wall.yaml", "--no-browser") as server, start_browser() as browser:
        page, edits, checks, peak = Page(browser, server), [], [], 0.0
        page.verdict()
        box = page.part("field", "structure", "embedment")
        # Every wall is a new one, so that no solution is served from a cache.
        for count in range(int(os.environ.get("EDITS", 1000))):
            depth = round(6 + 0.003 * count, 3)
            edits.append(browser.execute_async_script(EDIT, box, str(depth)))
            peak = max(peak, megabytes(server.process.pid))
            checks += [check_time(folder / "other.yaml", depth)] if count % 5 == 0 else []
        page.type("1.5", "structure", "embedment")
        page.remedies()
        failing = megabytes(server.process.pid)
    edit, check = statistics.median(edits), statistics.median(checks)
    print(f"An edit {edit:.0f} ms, and a check in this process {check:.0f} ms")
    return all(
        [
            judged("The edit over the check", edit / check, 4),
            judged("Peak memory of the server and its worker in MB", peak, 400),
            judged("With the worker that looks for remedies too", failing, 400),
        ]
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(not main(Path(scratch)))
