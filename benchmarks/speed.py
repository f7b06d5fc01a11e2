"""Checking and reporting, beside a one-line PDF; the solves in one sizing; and many rules beside few.

Run it with the Python of an ordinary (not editable) install. It exits 1 on a miss.
"""

import sys
import tempfile
import time
from pathlib import Path

import seepcheck
from processes import EXAMPLES, SEEPCHECK, judged, seconds, watched
from seepcheck.seepage import solver

RULE = """\
  rule-{0}:
    title: Rule {0}
    source: Benchmark
    when: {{structure: drop_spillway, head: {{above: 0.{0}}}}}
    value: weighted_creep / (head + {0})
    at_least: 0.000{0}
"""


def rules_time(count: int, folder: Path) -> float:
    """Loading, compiling and judging, in this process: starting Python would hide how they grow."""
    best = float("inf")
    for attempt in range(3):
        # Each attempt has other rules, so that nothing is served from a cache.
        rules = "".join(RULE.format(10_000 * attempt + 2 * count + number) for number in range(count))
        (folder / "many.yaml").write_text(f"format: 1\nid: many\ntitle: Many\nrules:\n{rules}")
        text = (EXAMPLES / "drop-spillway-stated.yaml").read_text().replace("auto", "2")
        (folder / "project.yaml").write_text(f"{text}rules: [many.yaml]\n")
        start = time.perf_counter()
        seepcheck.check(seepcheck.load(folder / "project.yaml"))
        best = min(best, time.perf_counter() - start)
    return best


def main(folder: Path) -> bool:
    one_line = (
        f"import weasyprint; weasyprint.HTML(string='<p>One line</p>').write_pdf({str(folder / 'a.pdf')!r})"
    )
    check = [*SEEPCHECK, "check", str(EXAMPLES / "drop-spillway-stated.yaml")]
    report = [*check, "--pdf", str(folder / "report.pdf")]
    base, checking, reporting = seconds([[sys.executable, "-c", one_line], check, report], 9)
    print(f"One-line PDF {base:.2f} s, check {checking:.2f} s, report {reporting:.2f} s")
    met = [
        judged("Sizing and checking the spillway, over the one-line PDF", checking / base, 0.7),
        judged("The same with its report, over the one-line PDF", reporting / base, 4),
        judged("Its peak memory in MB", watched(report)[1], 250),
    ]
    wall = [*SEEPCHECK, "check", str(EXAMPLES / "sheet-pile.yaml")]
    seepcheck.check(seepcheck.load(EXAMPLES / "sheet-pile.yaml"))
    met.append(judged("Solves to size an embedment", solver.solves_made(), 12))
    met.append(judged("Its peak memory in MB", watched(wall)[1], 400))
    few, many = rules_time(100, folder), rules_time(1000, folder)
    print(f"100 rules {few:.2f} s, 1,000 rules {many:.2f} s")
    return all([*met, judged("1,000 rules over 100", many / few, 12)])


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(not main(Path(scratch)))
