"""Which kind of file a schedule is, and reading it within the limits."""

import csv
import io
import zipfile
from collections.abc import Iterator
from pathlib import Path

from .. import limits
from ..errors import InputError, refusal
from ..files import read_bytes
from ..parsing.decoding import decode
from .grid import Grid, TooLarge


def read_grids(path: Path, encoding: str | None) -> list[Grid]:
    """Each sheet of a workbook; or a CSV file, split at each separator that it could have."""
    data = read_bytes(path, limits.SCHEDULE_BYTES)
    grids = []
    cells = 0
    try:
        for grid in _grids(data, path, encoding):
            grids.append(grid)
            if grid.name:  # The grids of a CSV file have no names, and all hold the same text.
                cells += sum(len(row) for row in grid.rows)
            if cells > limits.SCHEDULE_CELLS:
                raise TooLarge(f"{limits.SCHEDULE_CELLS} cells")
    except TooLarge as limit:
        raise refusal(f"has more than the limit of {limit}. Split it into smaller files.", path) from None
    except InputError:
        raise
    except Exception:  # A damaged workbook can fail anywhere in its library.
        message = "is damaged, has a password, or is not a workbook. Save it again as .xlsx or CSV, with no password."
        raise refusal(message, path) from None
    return grids


def _grids(data: bytes, path: Path, encoding: str | None) -> Iterator[Grid]:
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        from . import xls

        return xls.read(data)
    if not data.startswith(b"PK\x03\x04"):
        return csv_grids(data, str(path), encoding)
    parts = zipfile.ZipFile(io.BytesIO(data)).infolist()
    if sum(part.file_size for part in parts) > limits.SCHEDULE_UNPACKED_BYTES:
        raise TooLarge(f"{limits.SCHEDULE_UNPACKED_BYTES / 1e6:g} MB when unpacked")
    if any(part.filename == "content.xml" for part in parts):
        from . import ods

        return ods.read(data)
    from . import xlsx

    return xlsx.read(data)


def csv_grids(data: bytes, name: str, encoding: str | None = None) -> Iterator[Grid]:
    """A CSV file, split at each separator that it could have. Raises `InputError` or `TooLarge`."""
    decoded = decode(data, name, encoding)
    text = decoded.text.lstrip("\ufeff").rstrip("\x1a")
    guess = (
        "The file is not in UTF-8, so it was read as Windows-1252. "
        "If names look wrong, give the file's encoding with --encoding."
    )
    for separator in [mark for mark in ";\t,|" if mark in text] or [","]:
        grid = Grid(separator=separator)
        if decoded.guessed:
            grid.notes.append(guess)
        reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
        try:
            for row, cells in enumerate(reader):
                if row == 0 and cells and cells[0].startswith("sep="):
                    continue  # Excel's line that names the separator.
                for column, cell in enumerate(cells):
                    grid.put((row, column), cell)
        except csv.Error:
            continue
        yield grid
