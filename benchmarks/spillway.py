"""Sizing a whole spillway, beside checking the same one with every size stated.

Run it with the Python of an ordinary (not editable) install. It exits 1 on a miss.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

from processes import EXAMPLES, SEEPCHECK, judged, seconds, watched


def main(folder: Path) -> bool:
    solved = (EXAMPLES / "drop-spillway.yaml").read_text()
    met = []
    for label, text in (("solved", solved), ("not solved", solved.replace(", unit_weight: 20}", "}"))):
        whole, stated = folder / "whole.yaml", folder / "stated.yaml"
        for path in (whole, stated):
            path.write_text(text)
        subprocess.run([*SEEPCHECK, "size", str(stated), "--write"], check=True, capture_output=True)
        commands = [[*SEEPCHECK, "check", str(path)] for path in (whole, stated)]
        sizing, checking = seconds(commands, 7)
        met.append(judged(f"Seepage {label}: {sizing:.2f} s over {checking:.2f} s", sizing / checking, 3))
        met.append(judged("Its peak memory in MB", watched(commands[0])[1], 200))
    return all(met)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(not main(Path(scratch)))
