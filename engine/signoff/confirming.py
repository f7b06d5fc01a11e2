"""Whether a report's pages can be relied on: made again here, or else vouched for by a trusted signature."""

import io
import re
from typing import Any, NamedTuple

from pypdf import PdfReader

from ..assessment import Assessment
from ..errors import OutputError
from ..progress import task
from ..report import browser
from ..report.fonts import foreign_letters
from ..report.html import report_html
from ..report.pdf import bound_pdf
from ..report.printing import PRINTER_KEY
from .embedded import Saved
from .findings import Finding
from .overlays import stamps_and_faults
from .pages import Pages, changes, difference_picture
from .signatures import Examined


class Confirmation(NamedTuple):
    finding: Finding
    in_full: bool = False
    """Whether every page was made again, and is the same."""
    picture: bytes | None = None


def printer_of(reader: PdfReader) -> str:
    properties: Any = reader.metadata or {}
    return str(properties.get(f"/{PRINTER_KEY}", ""))[:200]


def _fonts(reader: PdfReader) -> set[str]:
    resources: list[Any] = [page["/Resources"] for page in reader.pages]
    fonts = (font.get_object() for held in resources if "/Font" in held for font in held["/Font"].values())
    return {str(font.get("/BaseFont")).partition("+")[2] for font in fonts}


def _other_printer(saved: PdfReader, fresh: PdfReader, html: str) -> str:
    then, now = printer_of(saved), printer_of(fresh)
    if then and then != now:
        return f"they were laid out by {then}, and here by {now}. A machine like the first can confirm them"
    if foreign_letters(html) and _fonts(saved) != _fonts(fresh):
        return "they use fonts that are not this machine's. The machine that made them can confirm them"
    return ""


def _plain_faults(saved: Saved, pages: Pages) -> list[str]:
    """What every release prints, however it lays its pages out."""
    mark, verdict = saved.bundle.fingerprint, saved.result["verdict"].upper()
    faults = [f"Page {n + 1} lacks the fingerprint." for n in range(len(pages)) if mark not in pages.words(n)]
    return faults + ([] if verdict in pages.words(0) else ["Page 1 does not give the recorded verdict."])


def _stray_figures(pages: Pages, fresh: Pages) -> list[str]:
    """Where only the layout differs, each figure must still be somewhere among the true ones."""
    true = "".join(map(fresh.words, range(len(fresh))))
    return [
        f"Page {index + 1} has figures that its inputs do not give: {', '.join(stray[:5])}."
        for index in range(len(pages))
        if (stray := [f for f in re.findall(r"[0-9]+\.[0-9]+", pages.text(index)) if f not in true])
    ]


def confirm(
    saved: Saved, result: Assessment | None, signatures: list[Examined], excuse: str, pictured: bool = False
) -> Confirmation:
    """`excuse` is any reason known beforehand why honest pages may differ from those made here."""
    signers = {found.field: found.signer for found in signatures if found.field is not None}
    pages, fresh, layout, html = Pages(saved.data), None, saved.reader, ""
    if result:
        try:
            with task("Making the pages again"):
                html = report_html(result, saved.bundle)
                by_browser = printer_of(saved.reader).startswith(browser.NAME)
                expected = bound_pdf(html, saved.bundle, prefer_browser=by_browser).data
        except OutputError as error:
            excuse = excuse or f"they cannot be made again here. {str(error).splitlines()[0].rstrip('.')}"
        else:
            if saved.data == expected:
                return Confirmation(
                    Finding("Pages", "ok", "The file is, byte for byte, what its inputs give."), True
                )
            fresh, layout = Pages(expected), PdfReader(io.BytesIO(expected))
    picture, found, same_figures = None, [], not excuse
    if fresh:
        stamps, faults = stamps_and_faults(saved.reader, layout, signers)
        changed = changes(pages, fresh, stamps)
        if not changed and not faults:
            return Confirmation(Finding("Pages", "ok", "Every page shows what its inputs give."), True)
        picture = difference_picture(pages, fresh, changed, stamps) if pictured else None
        found, excuse = (
            [*(change.text for change in changed), *faults],
            excuse or _other_printer(saved.reader, layout, html),
        )
    if excuse:
        found = [*_plain_faults(saved, pages), *stamps_and_faults(saved.reader, saved.reader, signers)[1]]
        found += _stray_figures(pages, fresh) if fresh and same_figures else []
    if found:
        finding = Finding("Pages", "altered", "They are not what its inputs give.", tuple(found[:40]))
    elif vouching := [
        found.signer for found in signatures if found.state == "ok" and found.field is not None
    ]:
        finding = Finding(
            "Pages",
            "ok",
            f"They are as {vouching[0]} signed them, and that trusted signature vouches for them.",
        )
    else:
        finding = Finding(
            "Pages",
            "unconfirmed",
            f"They carry the fingerprint and the verdict, but are not confirmed: {excuse}.",
        )
    return Confirmation(finding, False, picture)
