"""A plain check of each example of release 1.3.0, beside the same check by that release.

    python benchmarks/releases.py PATH/TO/RELEASE/1.3.0/seepcheck

Run it with the Python of an ordinary (not editable) install. It exits 1 on a miss.
"""

import sys

from processes import EXAMPLES, SEEPCHECK, judged, seconds

SAVED = EXAMPLES.parent / "tests" / "saved" / "format-1" / "release-1.3.0"

if __name__ == "__main__":
    met = []
    for path in sorted(SAVED.glob("*.yaml")):
        then, now = seconds([[*command, "check", str(path)] for command in (sys.argv[1:], SEEPCHECK)], 5)
        met.append(judged(f"{path.stem}, {now:.2f} s over {then:.2f} s", now / then, 1.2))
    sys.exit(not all(met))
