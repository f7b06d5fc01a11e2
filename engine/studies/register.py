"""The PDF register of a schedule. It is laid out in parts, so that a long one needs no more memory than a short one."""

import datetime
import gc
import io
import math
from collections import Counter
from collections.abc import Iterator
from functools import partial
from pathlib import PurePath

from ..pipeline import validated_rules
from ..progress import task
from ..project.project import Project, source_of
from ..report import summary
from ..report.amounts import Amounts
from ..report.bundle import today
from ..report.canvas import text_width
from ..report.html import render
from ..report.pdf import to_pdf
from ..report.weasy import weasyprint
from ..version import VERSION
from ..workers import workers
from .batch import Row, overall
from .row_summary import totals_text

_MOST_SIZES = 4
"""With more, a row shows its first quantity of material, and the sizes are left to the workbook."""
_MOST_NUMBERED = 12
_PAGES_A_PART = 3
_MANY_PARTS = 25
"""With more parts than this, the workers start as fresh processes."""
_NAME_WIDTH = 145
_NOTE_WIDTH = 490
"""The widths in points of a structure's name and of a note."""
_ROWS_A_PAGE = {"a4": 49, "letter": 45}


def _part(template: str, values: dict[str, object], part: dict[str, object]) -> bytes:
    pdf = to_pdf(render(template, **values, **part)).data
    gc.collect(1)  # Laid-out pages refer to one another, and would pile up from part to part.
    return pdf


def _lines(text: str, width: float) -> int:
    return math.ceil(text_width(text, 8) / width)


def _height(text: str, width: float) -> float:
    """The estimated height of a cell, in rows of one line."""
    return 0.3 + 0.7 * _lines(text, width)


def _grouped(rows: list[Row], printed_once: list[str], room: float, used: float) -> Iterator[list[Row]]:
    """Runs of rows that should just fill a part's pages. `used` is the room that the opening text takes."""
    group: list[Row] = []
    for row in rows:
        height = _height(row.title[:200], _NAME_WIDTH)
        notes = " ".join(note for note in row.summary.notes if note not in printed_once)
        if notes:
            height += _height(notes[:600], _NOTE_WIDTH)
        if group and used + height > room:
            yield group
            group = []
            used = 0
        group.append(row)
        used += height
    yield group


def _repeated_notes(rows: list[Row]) -> tuple[list[str], list[str]]:
    """The notes that every row has, and those that many rows have. Each is printed only once."""
    counts = Counter(note for row in rows for note in row.summary.notes)
    shared = [note for note, count in counts.items() if count == len(rows) and count > 1]
    frequent = [note for note, count in counts.most_common(_MOST_NUMBERED) if 3 < count < len(rows)]
    return shared, frequent


def register_pdf(
    rows: list[Row],
    template: Project,
    schedule: str,
    warnings: list[str],
    date: datetime.date | None,
) -> bytes:
    """The register of these rows. `schedule` is the name of the file that they came from."""
    rulebook = validated_rules(template)
    amounts = Amounts(us=template.report.units == "us")
    sized = list(dict.fromkeys(name for row in rows for name in row.summary.sizes))
    common: dict[str, object] = {
        "title": template.title,
        "paper": template.report.paper,
        "amounts": amounts,
        "imprint": f"seepcheck {VERSION} · {date or template.report.date or today()}",
        "sized": ", ".join(sized) if len(sized) <= _MOST_SIZES else "",
    }
    shared, frequent = _repeated_notes(rows)
    overrides = summary.overrides(rulebook, amounts)
    opening = {
        "schedule": schedule,
        "template": PurePath(source_of(template).document.name).name,
        "warnings": warnings,
        "rules": [rule_set.file.title for rule_set in rulebook.sets[:-1]],
        "overrides": overrides,
        "totals": totals_text([row.summary for row in rows], amounts),
        "verdict": overall(rows),
        "tally": Counter(row.summary.verdict for row in rows),
        "company": template.report.company,
    }
    opening_height = 8 + sum(_lines(text, _NOTE_WIDTH) for text in shared + frequent + warnings + overrides)
    room = _ROWS_A_PAGE[template.report.paper] * _PAGES_A_PART - 1
    parts: list[dict[str, object]] = []
    for group in _grouped(rows, shared + frequent, room, opening_height):
        parts.append({"rows": group, "first": None})
    parts[0]["first"] = opening
    common["margins"] = len(parts) == 1
    common["shared"] = shared
    common["numbered"] = {note: number for number, note in enumerate(frequent, 1)}
    return _laid_out(parts, common)


def _laid_out(parts: list[dict[str, object]], common: dict[str, object]) -> bytes:
    """The parts as one PDF. `common` holds the values that every part's page template needs."""
    files = []
    is_long = len(parts) > _MANY_PARTS
    if not is_long:
        weasyprint()  # Loaded once here, where a worker that is forked finds it.
    with task("Laying out the register", len(parts) + 1) as counted:
        # The workers end before the joining, which needs their memory.
        with workers(len(parts), fresh=is_long) as mapper:
            for file in mapper(partial(_part, "register.html", common), parts):
                files.append(file)
                counted.done += 1
        return files[0] if len(files) == 1 else _joined(files, common)


def _joined(files: list[bytes], common: dict[str, object]) -> bytes:
    """The parts in one file, with page numbers laid over them once the count is known."""
    from pypdf import PdfReader, PdfWriter

    writer = PdfWriter()
    for file in files:
        writer.append(io.BytesIO(file))
    numbers = PdfReader(
        io.BytesIO(_part("register-margins.html", common | {"margins": True}, {"pages": len(writer.pages)}))
    )
    for page, overlay in zip(writer.pages, numbers.pages, strict=True):
        page.merge_page(overlay)
        page.compress_content_streams()
    writer.add_metadata({"/Title": f"Register: {common['title']}"})
    joined = io.BytesIO()
    writer.write(joined)
    return joined.getvalue()
