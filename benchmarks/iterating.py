"""A failing dam beside a passing one; a weir of ten times the usual size, sized and reported; and how time grows.

Run it with the Python of an ordinary (not editable) install. It takes some minutes, and exits 1 on a miss.
"""

import json
import sys
import tempfile
from pathlib import Path

from processes import SEEPCHECK, judged, seconds, watched
from pypdf import PdfReader

CORE = [[12.16, 0], [13.43, -3.2], [15.97, -3.2], [17.24, 0], [16.2, 2.95], [13.2, 2.95]]


def dam(headwater: float) -> dict:
    """On a thin blanket over sand. At 2.5 m it fails, and neither its drain nor its cutoff can cure it."""
    return {
        "structure": {
            "type": "earth_dam",
            **{"height": 3.4, "crest_width": 5.6, "upstream_slope": 3.5, "downstream_slope": 4},
            "fill": {"unit_weight": 19, "kx": 3e-6, "kz": 3e-6 / 9},
            "zones": [{"name": "core", "outline": CORE, "k": 3e-9, "unit_weight": 19}],
            "drain": {"length": 5.7},
            "cutoff": {"at": 14.7, "depth": 2.6, "top": 0.5},
        },
        "layers": [
            {"name": "blanket", "thickness": 3.2, "unit_weight": 18, "k": 3.8e-8},
            {"name": "sand", "thickness": 26.9, "unit_weight": 20, "k": 3.1e-4},
        ],
        "cases": [{"name": "full", "headwater": headwater}],
    }


def weir(layers: int, cases: int, cutoffs: int, depth: float | str = "auto") -> dict:
    piles = {f"p{n}": {"at": 5 * n, "depth": 2 + 0.6 * (n % 3)} for n in range(cutoffs - 1)}
    soil = {"soil": "coarse_sand", "thickness": 21 / layers, "unit_weight": 20}
    return {
        "rules": ["classical", "khosla", "bligh"],
        "structure": {
            **{"type": "weir", "upstream_bed": 0, "downstream_bed": 0},
            "floor": {"length": 45, "underside": -2, "top": 0, "unit_weight": 24, "crest_at": 10},
            "cutoffs": {**piles, "last": {"at": "end", "depth": depth}},
        },
        "layers": [{"name": f"L{n}", **soil, "k": (1e-4, 4e-4, 2e-4, 8e-4)[n % 4]} for n in range(layers)],
        "cases": [{"name": f"c{n}", "headwater": 3 - 1.5 * n / cases, "tailwater": 0} for n in range(cases)],
    }


def main(folder: Path) -> bool:
    def check(keys: dict) -> list[str]:
        path = folder / f"{len(list(folder.iterdir()))}.yaml"
        path.write_text(json.dumps({"format": 1, "title": "Benchmark", **keys}))
        return [*SEEPCHECK, "check", str(path)]

    failing, passing = seconds([check(dam(2.5)), check(dam(0.5))], 3)
    large = check(weir(30, 30, 10))
    (stated,), (sized, peak) = seconds([check(weir(30, 30, 10, 5))], 3), watched(large)
    print(
        f"Dam: {failing:.2f} s failing, {passing:.2f} s passing. Weir: {sized:.1f} s sized, {stated:.1f} s stated"
    )
    met = [
        judged("The failing dam over the passing one", failing / passing, 4),
        judged("The large weir, sized over stated", sized / stated, 12),
        judged("Its peak memory in MB", peak, 500),
    ]
    taken, peak = watched([*large, "--margins"])
    met.append(judged(f"With its margins, in {taken:.0f} s: peak memory in MB", peak, 500))
    taken, peak = watched([*large, "--pdf", str(folder / "weir.pdf")])
    met.append(judged(f"Its report, in {taken:.0f} s: pages", len(PdfReader(folder / "weir.pdf").pages), 29))
    met.append(judged("The report's peak memory in MB", peak, 400))
    usual, least = watched(check(weir(3, 3, 1)))
    for what, counts in {"layers": (30, 3, 1), "cases": (3, 30, 1), "cutoffs": (3, 3, 10)}.items():
        taken, peak = watched(check(weir(*counts)))
        met.append(judged(f"Ten times the {what}: time", taken / usual, 10))
        met.append(judged(f"Ten times the {what}: memory", peak / least, 10))
    return all(met)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(not main(Path(scratch)))
