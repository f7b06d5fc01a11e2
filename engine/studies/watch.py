"""Serving a project's report on the loopback address, and making it again whenever a file is saved."""

import secrets
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from .. import limits
from ..errors import InputError, OutputError
from ..files import read_bytes
from ..pipeline import check, read_project
from ..project.source import Files
from ..report.bundle import bundle_of
from ..report.fonts import standalone
from ..report.html import render, report_html

# A page whose server has gone must not go on looking like a current result.
_SCRIPT = """<script nonce="{stamp}">
setInterval(async () => {{
  try {{
    if (await (await fetch("/stamp")).text() !== "{stamp}") location.reload();
    document.body.style.opacity = 1;
  }} catch {{ document.body.style.opacity = 0.3; }}
}}, 300);
</script></body>"""
_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; connect-src 'self'"


class Watcher:
    def __init__(self, path: Path, margins: bool) -> None:
        self.path, self.margins = path, margins
        self.current = "", b""
        """A stamp and its page, swapped together."""
        self._seen: dict[Path, object] = {}

    def refresh(self) -> str | None:
        """If a file has changed, make the page again, and return the verdict or the problems."""
        if self._seen and all(_state(path) == state for path, state in self._seen.items()):
            return None
        files, self._seen = _Watched(self.path.parent), {self.path: _state(self.path)}
        files.seen = self._seen
        try:
            project = read_project(read_bytes(self.path, limits.FILE_BYTES), str(self.path), files)
            result = check(project, margins=self.margins)
            page, outcome = standalone(report_html(result, bundle_of(result))), str(result.verdict)
        except Exception as error:  # Whatever went wrong, the last good report must not stay on show.
            outcome = str(error) if isinstance(error, InputError) else f"seepcheck failed: {error!r}"
            page = render("watch-error.html", name=self.path.name, problems=outcome.splitlines())
        stamp = secrets.token_hex(8)
        self.current = stamp, _SCRIPT.format(stamp=stamp).join(page.rsplit("</body>", 1)).encode()
        return outcome


class _Watched(Files):
    """Notes every file that is asked for, even one that is not there yet."""

    seen: dict[Path, object]

    def read(self, name: str, limit: int) -> bytes:
        assert self.folder is not None
        self.seen.setdefault(self.folder / name, _state(self.folder / name))
        return super().read(name, limit)


def _state(path: Path) -> object:
    try:
        found = path.stat()
    except (OSError, ValueError):
        return None
    return found.st_mtime_ns, found.st_size, found.st_ino


def serve(watcher: Watcher, port: int) -> ThreadingHTTPServer:
    class Handler(BaseHTTPRequestHandler):
        def do_GET(self) -> None:
            stamp, page = watcher.current
            # Another site's name that resolves to this machine must not be able to read the report.
            if self.headers.get("Host", "").rpartition(":")[0] not in ("127.0.0.1", "localhost"):
                self.send_error(HTTPStatus.FORBIDDEN)
            elif self.path not in ("/", "/stamp"):
                self.send_error(HTTPStatus.NOT_FOUND)
            else:
                body = page if self.path == "/" else stamp.encode()
                self.send_response(HTTPStatus.OK)
                self.send_header("Content-Type", "text/html; charset=utf-8")
                self.send_header("Content-Length", str(len(body)))
                self.send_header("Cache-Control", "no-store")
                self.send_header("Content-Security-Policy", f"{_POLICY}; script-src 'nonce-{stamp}'")
                self.end_headers()
                self.wfile.write(body)

        def log_message(self, format: str, *args: object) -> None:
            """The page polls several times a second, which is no news."""

    class Server(ThreadingHTTPServer):
        def handle_error(self, request: object, client_address: object) -> None:
            """A browser that reloads drops its connection, which is no fault."""

    try:
        return Server(("127.0.0.1", port), Handler)
    except OSError as error:
        raise OutputError(
            f"Port {port} cannot be used: {error.strerror}. Choose another with --port."
        ) from None
