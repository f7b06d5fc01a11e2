"""HTML to PDF by WeasyPrint. The same inputs and date give the same bytes."""

import contextlib
import gc
import io
import mimetypes
import warnings
from collections.abc import Iterator
from functools import cache
from types import ModuleType
from typing import Any

from ..errors import OutputError
from .fonts import FONT_SCHEME, FONTS, NO_LETTER, RepeatableFonts, font
from .printing import PRINTER_KEY, Archive, Printed


@cache
def weasyprint() -> ModuleType | None:
    """None where it cannot be loaded, which is for want of Pango."""
    try:
        # It then prints advice of its own, which must not get into --json.
        with contextlib.redirect_stdout(io.StringIO()), warnings.catch_warnings(action="ignore"):
            import weasyprint as library
    except (ImportError, OSError):
        return None
    return library  # type: ignore[no-any-return]


def _fetcher(library: ModuleType) -> Any:
    """It serves the product's fonts and the data that the page itself holds: no file, and no network address."""

    class Fetcher(library.URLFetcher):  # type: ignore[misc, name-defined]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if (name := url.removeprefix(FONT_SCHEME)) in FONTS:
                return library.urls.URLFetcherResponse(url, font(name))
            return super().fetch(url, headers)

    return Fetcher(allowed_protocols=("data",), fail_on_errors=True)


@contextlib.contextmanager
def _collector_paused() -> Iterator[None]:
    """Layout makes millions of objects and frees few, so looking for garbage meanwhile is wasted time."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


def _options(library: ModuleType, archive: Archive) -> dict[str, object]:
    # Left alone, the library dates attachments "now", and takes their types from the machine's own list.
    for suffix in (".yaml", ".yml"):
        mimetypes.add_type("application/yaml", suffix)
    mimetypes.add_type("text/csv", ".csv")
    mimetypes.add_type("image/vnd.dxf", ".dxf")
    attachments = [
        library.Attachment(
            file_obj=io.BytesIO(item.data),
            name=item.name,
            description=item.description,
            created=archive.date,
            modified=archive.date,
            relationship=item.relationship,
        )
        for item in archive.attachments
    ]
    return {"pdf_variant": "pdf/a-3b", "attachments": attachments, "pdf_identifier": archive.identifier}


def print_pdf(library: ModuleType, html: str, archive: Archive | None, boxed: str = "") -> Printed:
    """`boxed` are letters to print as boxes: the mark that a font has for one that it lacks breaks PDF/A."""
    options, fonts = _options(library, archive) if archive else {}, RepeatableFonts()

    def record(document: object, pdf: Any) -> None:
        pango = library.text.ffi.pango.pango_version()
        printer = (
            f"WeasyPrint {library.__version__}, Pango {pango // 10000}.{pango // 100 % 100}.{pango % 100}"
        )
        pdf.info[PRINTER_KEY] = library.pdf.pydyf.String(printer)

    try:
        with warnings.catch_warnings(action="ignore"), _collector_paused():
            text = html.translate(dict.fromkeys(map(ord, boxed), NO_LETTER))
            document = library.HTML(string=text, url_fetcher=_fetcher(library)).render(**options)
            document.fonts = fonts
            data = bytes(document.write_pdf(finisher=record, **options))
    except library.urls.FatalURLFetchingError as error:
        raise OutputError(f"The PDF could not be made: {error}") from None
    if fonts.missing and not boxed:
        return print_pdf(library, html, archive, fonts.missing)
    return Printed(data, boxed)
