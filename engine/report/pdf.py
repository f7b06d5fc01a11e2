"""HTML to PDF. The same inputs and date give the same bytes."""

import contextlib
import datetime
import gc
import io
import mimetypes
import warnings
from collections.abc import Iterator
from types import ModuleType
from typing import Any

from ..assessment import Assessment
from ..errors import OutputError
from .bundle import MANIFEST, Bundle
from .fonts import FONT_SCHEME, FONTS, RepeatableFonts, font
from .html import report_html

_NEEDS_PANGO = """\
A PDF needs the Pango library, which could not be loaded. Checking and --html work without it.
To install it:
  Debian, Ubuntu:  sudo apt install libpango-1.0-0 libpangoft2-1.0-0
  Fedora:          sudo dnf install pango
  macOS:           brew install pango
  Windows:         install MSYS2, run 'pacman -S mingw-w64-ucrt-x86_64-pango' in it, and set
                   WEASYPRINT_DLL_DIRECTORIES to its ucrt64\\bin folder"""


def weasyprint() -> ModuleType:
    try:
        # When it cannot load Pango it prints advice of its own, which must not get into --json.
        with contextlib.redirect_stdout(io.StringIO()), warnings.catch_warnings(action="ignore"):
            import weasyprint as library
    except (ImportError, OSError):
        raise OutputError(_NEEDS_PANGO) from None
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


def to_pdf(html: str, fonts: RepeatableFonts | None = None, **options: object) -> bytes:
    library = weasyprint()
    try:
        with warnings.catch_warnings(action="ignore"), _collector_paused():
            document = library.HTML(string=html, url_fetcher=_fetcher(library)).render(**options)
            if fonts is not None:
                document.fonts = fonts
            return bytes(document.write_pdf(**options))
    except library.urls.FatalURLFetchingError as error:
        raise OutputError(f"The PDF could not be made: {error}") from None


def report_pdf(result: Assessment, bundle: Bundle) -> bytes:
    return bound_pdf(report_html(result, bundle), bundle)


def bound_pdf(html: str, bundle: Bundle) -> bytes:
    """A report's pages, with its files embedded."""
    library = weasyprint()
    # Left alone, the library dates attachments "now", and takes their types from the machine's own list.
    date = datetime.datetime.combine(bundle.manifest.date, datetime.time())
    for suffix in (".yaml", ".yml"):
        mimetypes.add_type("application/yaml", suffix)
    roles = {item.attachment: item.role for item in bundle.manifest.files} | {MANIFEST: "list of files"}
    attachments = [
        library.Attachment(
            file_obj=io.BytesIO(data),
            name=name,
            description=f"seepcheck: {roles[name]}",
            created=date,
            modified=date,
            relationship="Data" if roles[name] == "result" else "Source",
        )
        for name, data in bundle.contents.items()
    ]
    identifier = bundle.fingerprint.encode()
    return to_pdf(
        html, RepeatableFonts(), pdf_variant="pdf/a-3b", attachments=attachments, pdf_identifier=identifier
    )
