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
_PAGES_A_PART, _MANY_PARTS = 3, 25
_ROWS_A_PAGE = {"a4": 49, "letter": 45}


def _part(template: str, values: dict[str, object], part: dict[str, object]) -> bytes:
    pdf = to_pdf(render(template, **values, **part)).data
    gc.collect(1)  # Laid-out pages refer to one another, and would pile up from part to part.
    return pdf


def _lines(text: str, width: float) -> int:
    return math.ceil(text_width(text, 8) / width)


def _grouped(rows: list[Row], shared: list[str], room: float, used: float) -> Iterator[list[Row]]:
    """Runs of rows that should just fill a part's pages, going by an estimate of each row's height."""
    group: list[Row] = []
    for row in rows:
        notes = " ".join(note for note in row.summary.notes if note not in shared)[:600]
        height = 0.3 + 0.7 * _lines(row.title[:200], 145) + (0.3 + 0.7 * _lines(notes, 490) if notes else 0)
        if group and used + height > room:
            yield group
            group, used = [], 0
        group.append(row)
        used += height
    yield group


def register_pdf(
    rows: list[Row],
    template: Project,
    schedule: str,
    warnings: list[str],
    date: datetime.date | None,
) -> bytes:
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
    # A note that every row has is printed once. One that many have is printed once too, under a number.
    counts = Counter(note for row in rows for note in row.summary.notes)
    shared = [note for note, count in counts.items() if count == len(rows) > 1]
    usual = [note for note, count in counts.most_common(_MOST_NUMBERED) if 3 < count < len(rows)]
    numbered = {note: number for number, note in enumerate(usual, 1)}
    first = {
        "schedule": schedule,
        "template": PurePath(source_of(template).document.name).name,
        "warnings": warnings,
        "rules": [rule_set.file.title for rule_set in rulebook.sets[:-1]],
        "overrides": summary.overrides(rulebook, amounts),
        "totals": totals_text([row.summary for row in rows], amounts),
        "verdict": overall(rows),
        "tally": Counter(row.summary.verdict for row in rows),
        "company": template.report.company,
    }
    opening = 8 + sum(
        _lines(text, 490) for text in (*shared, *usual, *warnings, *summary.overrides(rulebook, amounts))
    )
    room = _ROWS_A_PAGE[template.report.paper] * _PAGES_A_PART - 1
    groups = _grouped(rows, [*shared, *usual], room, opening)
    parts: list[dict[str, object]] = [
        {"rows": group, "first": None if n else first} for n, group in enumerate(groups)
    ]
    common |= {"margins": len(parts) == 1, "shared": shared, "numbered": numbered}
    files = []
    if not (long := len(parts) > _MANY_PARTS):
        weasyprint()  # Loaded once here, where a worker that is forked finds it.
    with task("Laying out the register", len(parts) + 1) as counted:
        # The workers end before the joining, which needs their memory.
        with workers(len(parts), fresh=long) as mapper:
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
