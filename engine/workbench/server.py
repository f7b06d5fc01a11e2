"""A server that only this machine, and only the page that it served, can talk to."""

import os
import secrets
import socket
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import uvicorn
from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.routing import BaseRoute, Mount, Router
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from .. import limits
from ..errors import OutputError

POLICY = (
    "default-src 'none'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; font-src 'self' data:; "
    "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
_HEADERS = {
    "Content-Security-Policy": f"{POLICY}; script-src 'self'",
    "Cache-Control": "no-store",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Resource-Policy": "same-origin",
}
_NO_TOKEN = "This address lacks its token. Use the full address that seepcheck printed when it started."


class Guard:
    def __init__(self, app: ASGIApp, token: str) -> None:
        self._app, self._token = app, token

    def _refusal(self, scope: Scope) -> tuple[int, str] | None:
        headers = Headers(scope=scope)
        host, length = headers.get("host", ""), headers.get("content-length", "0")
        # Another site's name can be made to resolve to this machine.
        if host.rsplit(":", 1)[0] not in ("127.0.0.1", "localhost"):
            return 403, "This page can be opened only at 127.0.0.1 or localhost."
        if headers.get("origin", f"http://{host}") != f"http://{host}":
            return 403, "This request was refused because it came from another site."
        offered = scope["path"].removeprefix("/").partition("/")[0]
        if self._token and not secrets.compare_digest(offered.encode(errors="replace"), self._token.encode()):
            return 403, _NO_TOKEN
        if "transfer-encoding" in headers:
            return 411, "A request must state its length."
        most = limits.REPORT_BYTES if "/files/" in scope["path"] else limits.REQUEST_BYTES
        if int(length) > most:
            return 413, f"That is larger than the limit of {most / 1e6:g} MB."
        return None

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                for name, value in _HEADERS.items():
                    MutableHeaders(scope=message).setdefault(name, value)
            await send(message)

        refusal = self._refusal(scope)
        app = PlainTextResponse(refusal[1], refusal[0]) if refusal else self._app
        await app(scope, receive, with_headers)


def _listening(port: int) -> socket.socket:
    # asyncio sends small answers at once only on a socket whose protocol is stated.
    own = socket.socket(socket.AF_INET, socket.SOCK_STREAM, socket.IPPROTO_TCP)
    try:
        if os.name == "posix":  # On Windows this would let another program share the port.
            own.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        own.bind(("127.0.0.1", port))
        own.listen()
    except OSError as error:
        own.close()
        raise OutputError(
            f"Port {port} cannot be used: {error.strerror}. Choose another with --port."
        ) from None
    return own


@contextmanager
def served(routes: list[BaseRoute], port: int, secret: bool = True) -> Iterator[str]:
    """Serve in a thread of its own, and give the address. With `secret`, that holds a token."""
    token = secrets.token_urlsafe(24) if secret else ""
    app = Guard(Router([Mount(f"/{token}", routes=routes)] if token else routes), token)
    quiet: dict[str, Any] = {
        "log_config": None,
        "log_level": "error",
        "access_log": False,
        "server_header": False,
    }
    config = uvicorn.Config(
        app, loop="asyncio", http="h11", ws="none", lifespan="off", proxy_headers=False, **quiet
    )
    server, own = uvicorn.Server(config), _listening(port)
    threading.Thread(target=server.run, args=([own],), daemon=True).start()
    try:
        yield f"http://127.0.0.1:{own.getsockname()[1]}/{token}{'/' if token else ''}"
    finally:
        server.should_exit = True
