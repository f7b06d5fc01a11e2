"""Schedules of 1, 1,000 and 10,000 complete spillways, each sized and checked, with workbook and register.

Run it with the Python of an ordinary (not editable) install. It takes some minutes, and exits 1 on a miss.
"""

import random
import sys
import tempfile
from pathlib import Path

import odfdo
from processes import EXAMPLES, SEEPCHECK, judged, seconds, watched
from seepcheck.spreadsheets.writing import workbook_bytes

TEMPLATE = str(EXAMPLES / "drop-spillway-stated.yaml")


RANGES = (3, 6), (1.5, 2.6), (4.8, 5.5)


def command(count: int, folder: Path, suffix: str = "csv") -> list[str]:
    rng, path = random.Random(count), folder / f"{count}.{suffix}"
    header = ["name", "discharge", "drop", "apron_length", "drain"]
    rows = [
        [f"D{n}", *(round(rng.uniform(*ends), 2) for ends in RANGES), rng.choice("ab")] for n in range(count)
    ]
    if suffix == "xlsx":
        path.write_bytes(workbook_bytes({"Drops": (header, rows)}))
    elif suffix == "ods":
        book = odfdo.Document("spreadsheet")
        book.body.get_table(0).set_values([header, *rows])
        book.save(path)
    else:
        path.write_text("\n".join(",".join(map(str, row)) for row in (header, *rows)))
    return [*SEEPCHECK, "schedule", str(path), "--template", TEMPLATE]


def main(folder: Path) -> bool:
    one, check = seconds([command(1, folder), [*SEEPCHECK, "check", TEMPLATE]], 5)
    (thousand,), (ten_thousand, peak) = seconds([command(1000, folder)], 1), watched(command(10_000, folder))
    print(f"1 row {one:.2f} s, 1,000 rows {thousand:.1f} s, 10,000 rows {ten_thousand:.1f} s")
    return all(
        [
            judged("1,000 rows over 1", thousand / one, 20),
            judged("1,000 rows over `seepcheck check` of one, which writes no file", thousand / check, 30),
            judged("10,000 rows over 1,000", ten_thousand / thousand, 11),
            judged("Peak memory of all processes in MB", peak, 500),
            *(
                judged(f"The same from .{suffix}", watched(command(10_000, folder, suffix))[1], 500)
                for suffix in ("xlsx", "ods")
            ),
        ]
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(not main(Path(scratch)))
