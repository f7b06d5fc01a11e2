"""A project's report as a page, made again whenever a file is saved."""

import secrets
from pathlib import Path

from starlette.requests import Request
from starlette.responses import HTMLResponse, PlainTextResponse, Response
from starlette.routing import BaseRoute, Route

from .. import limits
from ..errors import InputError
from ..files import read_bytes
from ..pipeline import check, read_project
from ..report.bundle import bundle_of
from ..report.fonts import standalone
from ..report.html import render, report_html
from .following import Followed, Seen, has_changed, state_of
from .server import POLICY

# A page whose server has gone must not go on looking like a current result.
_SCRIPT = """<script nonce="{stamp}">
setInterval(async () => {{
  try {{
    if (await (await fetch("/stamp")).text() !== "{stamp}") location.reload();
    document.body.style.opacity = 1;
  }} catch {{ document.body.style.opacity = 0.3; }}
}}, 300);
</script></body>"""


class Watcher:
    def __init__(self, path: Path, margins: bool) -> None:
        self.path, self.margins = path, margins
        self.current = "", b""
        """A stamp and its page, swapped together."""
        self._seen: Seen = {}

    def refresh(self) -> str | None:
        """If a file has changed, make the page again, and return the verdict or the problems."""
        if self._seen and not has_changed(self._seen):
            return None
        self._seen = {self.path: state_of(self.path)}
        files = Followed(self.path.parent, seen=self._seen)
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

    def routes(self) -> list[BaseRoute]:
        async def page(request: Request) -> Response:
            stamp, html = self.current
            return HTMLResponse(
                html, headers={"Content-Security-Policy": f"{POLICY}; script-src 'nonce-{stamp}'"}
            )

        async def stamp(request: Request) -> Response:
            return PlainTextResponse(self.current[0])

        return [Route("/", page), Route("/stamp", stamp)]
