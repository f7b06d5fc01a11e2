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

_MOST_LISTED = 40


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
    """Why this machine may lay the same pages out differently, or "" if there is no such reason."""
    then, now = printer_of(saved), printer_of(fresh)
    if then and then != now:
        return (
            f"the pages were laid out by {then}, but this machine uses {now}. "
            "A machine with the same software as the first can confirm them"
        )
    if foreign_letters(html) and _fonts(saved) != _fonts(fresh):
        return (
            "the pages use different fonts from this machine's. The machine that made them can confirm them"
        )
    return ""


def _missing_essentials(saved: Saved, pages: Pages) -> list[str]:
    """Every release prints the fingerprint on each page and the verdict on the first, whatever its layout."""
    fingerprint = saved.bundle.fingerprint
    verdict = saved.result["verdict"].upper()
    faults = []
    for index in range(len(pages)):
        if fingerprint not in pages.words(index):
            faults.append(f"Page {index + 1} does not show the report's fingerprint.")
    if verdict not in pages.words(0):
        faults.append("Page 1 does not show the verdict that is recorded in the report.")
    return faults


def _stray_figures(pages: Pages, fresh: Pages) -> list[str]:
    """Where only the layout differs, each figure must still be somewhere among the true ones."""
    true_text = "".join(map(fresh.words, range(len(fresh))))
    faults = []
    for index in range(len(pages)):
        figures = re.findall(r"[0-9]+\.[0-9]+", pages.text(index))
        stray = [figure for figure in figures if figure not in true_text]
        if stray:
            faults.append(
                f"Page {index + 1} has figures that the inputs do not give: {', '.join(stray[:5])}."
            )
    return faults


def confirm(
    saved: Saved, result: Assessment | None, signatures: list[Examined], excuse: str, pictured: bool = False
) -> Confirmation:
    """Make the pages again from `result`, and compare the saved pages with them.

    `excuse` is any reason, known beforehand, why honest pages may differ from those made here.
    """
    signers = {found.field: found.signer for found in signatures if found.field is not None}
    pages = Pages(saved.data)
    if not result:
        return _without_comparing(saved, pages, signatures, signers, excuse)
    try:
        html, expected = _made_again(saved, result)
    except OutputError as error:
        if not excuse:
            reason = str(error).splitlines()[0].rstrip(".")
            excuse = f"the pages cannot be made again on this machine. {reason}"
        return _without_comparing(saved, pages, signatures, signers, excuse)
    if saved.data == expected:
        text = "The report was made again from its inputs, and the two files are identical."
        return Confirmation(Finding("Pages", "ok", text), True)

    fresh = Pages(expected)
    layout = PdfReader(io.BytesIO(expected))
    stamps, overlay_faults = stamps_and_faults(saved.reader, layout, signers)
    changed = changes(pages, fresh, stamps)
    if not changed and not overlay_faults:
        text = "Every page matches the report made again from its inputs."
        return Confirmation(Finding("Pages", "ok", text), True)

    picture = difference_picture(pages, fresh, changed, stamps) if pictured else None
    if excuse:
        faults = _faults_in_any_layout(saved, pages, signers)
    elif excuse := _other_printer(saved.reader, layout, html):
        # Another printer may change the layout, but not the figures.
        faults = _faults_in_any_layout(saved, pages, signers) + _stray_figures(pages, fresh)
    else:
        faults = [change.text for change in changed] + overlay_faults
    return Confirmation(_finding(faults, signatures, excuse), False, picture)


def _made_again(saved: Saved, result: Assessment) -> tuple[str, bytes]:
    """The HTML and the PDF that the report's inputs give on this machine."""
    with task("Making the pages again"):
        html = report_html(result, saved.bundle)
        by_browser = printer_of(saved.reader).startswith(browser.NAME)
        return html, bound_pdf(html, saved.bundle, prefer_browser=by_browser).data


def _without_comparing(
    saved: Saved, pages: Pages, signatures: list[Examined], signers: dict[str, str], excuse: str
) -> Confirmation:
    """What can be said of the pages when they could not be made again."""
    faults = _faults_in_any_layout(saved, pages, signers) if excuse else []
    return Confirmation(_finding(faults, signatures, excuse))


def _faults_in_any_layout(saved: Saved, pages: Pages, signers: dict[str, str]) -> list[str]:
    """The faults that no difference of release or machine can explain."""
    missing = _missing_essentials(saved, pages)
    _, overlay_faults = stamps_and_faults(saved.reader, saved.reader, signers)
    return missing + overlay_faults


def _finding(faults: list[str], signatures: list[Examined], excuse: str) -> Finding:
    """Pages that could not be matched are accepted only if they have no fault and a trusted signature."""
    if faults:
        text = "The pages do not match the report's own inputs."
        return Finding("Pages", "altered", text, tuple(faults[:_MOST_LISTED]))
    for signature in signatures:
        if signature.state == "ok" and signature.field is not None:
            text = f"The pages are as {signature.signer} signed them, and you trust that signature."
            return Finding("Pages", "ok", text)
    text = f"The pages show the right fingerprint and verdict. The rest is not confirmed, because {excuse}."
    return Finding("Pages", "unconfirmed", text)
