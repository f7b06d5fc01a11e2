"""HTML to PDF: by WeasyPrint where it loads, and otherwise by an installed browser."""

import datetime

from ..errors import OutputError
from . import browser, weasy
from .bundle import MANIFEST, Bundle
from .fonts import NO_LETTER, foreign_letters, named
from .printing import Archive, Attachment, Printed

_NO_PRINTER = f"""\
A PDF needs the Pango library, or else Edge or Chrome, and neither was found. Checking and --html work without.
Install Edge or Chrome, or name its program in {browser.SETTING}. Or install Pango:
  Debian, Ubuntu:  sudo apt install libpango-1.0-0 libpangoft2-1.0-0
  Fedora:          sudo dnf install pango
  macOS:           brew install pango
  Windows:         install MSYS2, run 'pacman -S mingw-w64-ucrt-x86_64-pango' in it, and set
                   WEASYPRINT_DLL_DIRECTORIES to its ucrt64\\bin folder"""


def to_pdf(html: str, archive: Archive | None = None, *, prefer_browser: bool = False) -> Printed:
    if not (prefer_browser and browser.find()) and (library := weasy.weasyprint()):
        return weasy.print_pdf(library, html, archive)
    if program := browser.find():
        return browser.print_pdf(program, html, archive)
    raise OutputError(_NO_PRINTER)


def bound_pdf(html: str, bundle: Bundle, *, prefer_browser: bool = False) -> Printed:
    """A report's pages, with its files embedded."""
    roles = {item.attachment: item.role for item in bundle.manifest.files} | {MANIFEST: "list of files"}
    attachments = [
        Attachment(name, data, f"seepcheck: {roles[name]}", "Data" if roles[name] == "result" else "Source")
        for name, data in bundle.contents.items()
    ]
    date = datetime.datetime.combine(bundle.manifest.date, datetime.time())
    return to_pdf(
        html, Archive(attachments, date, bundle.fingerprint.encode()), prefer_browser=prefer_browser
    )


def letter_warnings(text: str, missing: str = "") -> list[str]:
    """What a reader may not see as it was typed."""
    found = []
    if missing:
        found.append(
            f"No font on this machine has {named(missing)}. The PDF shows {NO_LETTER} in their place. "
            "Install a font that has them, such as Noto Sans, or use other letters."
        )
    if foreign := "".join(letter for letter in foreign_letters(text) if letter not in missing):
        found.append(
            f"The report's font lacks {named(foreign)}. They are left to this machine's fonts: "
            "check that the PDF shows them."
        )
    return found
