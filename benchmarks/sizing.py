"""Sizing in layered ground: a rectangular pit beside its plane section, a berm, and ten more real projects.

Run it with the Python of an ordinary (not editable) install. It takes some minutes, and exits 1 on a miss.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

from processes import SEEPCHECK, judged, seconds, watched

LAYERED = Path(__file__).parent / "layered"
PIT, BERM = LAYERED / "pumping-station.yaml", LAYERED / "levee-berm.yaml"
EMBEDMENTS = (3, 6, 9.3, 11, 20)
"""In the silt, in the sand, keyed into the clay, deeper in it, and through it. Most of them fail."""


def check(folder: Path, text: str) -> list[str]:
    path = folder / f"{len(list(folder.iterdir()))}.yaml"
    path.write_text(text)
    return [*SEEPCHECK, "check", str(path)]


def within(label: str, command: list[str], base: float, most: float) -> bool:
    taken, peak = watched(command)
    is_quick = judged(f"{label}, in {taken:.1f} s over {base:.1f} s", taken / base, most)
    return judged("  Its peak memory in MB", peak, 1000) and is_quick


def pit(folder: Path) -> list[bool]:
    """The base is the plane section at the embedment that passes, which is the quickest to check."""
    text = PIT.read_text()
    plane = text.replace("  shape: rectangular\n", "").replace("  length: 21\n", "")
    (base,) = seconds([check(folder, plane.replace("auto", "9.3"))], 5)
    met = [within("The pit sized, over its plane section checked", check(folder, text), base, 20)]
    for embedment in EMBEDMENTS:
        stated = check(folder, text.replace("auto", str(embedment)))
        met.append(within(f"The pit checked at {embedment} m, with any remedies", stated, base, 8))
    return met


def berm(folder: Path) -> bool:
    """The stated berm is checked under low water, so that no time goes on its remedies."""
    text = BERM.read_text()
    stated = text.replace("width: auto, thickness: auto", "width: 40, thickness: 2")
    stated = stated.replace("headwater: 4.1", "headwater: 0.8").replace("headwater: 4.9", "headwater: 1")
    (base,) = seconds([check(folder, stated)], 3)
    return within("The berm answered, over one stated berm", check(folder, text), base, 12)


def others(folder: Path) -> list[bool]:
    met = []
    for path in sorted(set(LAYERED.glob("*.yaml")) - {PIT, BERM}):
        stated = check(folder, path.read_text())
        subprocess.run([*SEEPCHECK, "size", stated[-1], "--write"], check=True, capture_output=True)
        (base,) = seconds([stated], 3)
        met.append(within(f"{path.stem}: sized over checked", check(folder, path.read_text()), base, 20))
    return met


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        sys.exit(not all([*pit(scratch), berm(scratch), *others(scratch)]))
