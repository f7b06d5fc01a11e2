"""Commands that serve a page on this machine: open and watch."""

import os
import sys
import threading
import time
from collections.abc import Callable
from pathlib import Path

import click

from ..workers import Terminated
from . import options

_UNTIL_STOPPED = "It runs until Ctrl+C."
_port_option = click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=0,
    metavar="N",
    help="Serve on this port, not on any free one.",
)


def _until_stopped(address: str, look: Callable[[], None]) -> None:
    try:
        options.show(f"Open {address} in a browser. Ctrl+C stops.")
        while True:
            look()
            time.sleep(0.2)
    except Terminated:
        raise
    except KeyboardInterrupt:
        return


def _show_in_browser(address: str) -> None:
    """With no desktop, the library would start a text browser over the terminal."""
    import webbrowser

    if sys.platform != "linux" or any(map(os.environ.get, ("BROWSER", "DISPLAY", "WAYLAND_DISPLAY"))):
        threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()


@click.command("open", epilog=_UNTIL_STOPPED)
@click.argument("file", type=options.PATH, required=False)
@click.option("--no-browser", is_flag=True, help="Only print the address.")
@_port_option
@options.trust_option
def open_workbench(file: Path | None, no_browser: bool, port: int, trust: tuple[Path, ...]) -> None:
    """Design in a browser, with forms and a live drawing.

    FILE is a project, a report, or the name for a new project. Without one it works in the current folder.
    """
    from ..workbench.bench import Bench
    from ..workbench.routes import routes
    from ..workbench.server import served

    with Bench(file, list(trust)) as bench, served(routes(bench), port) as address:
        if not no_browser:
            _show_in_browser(address)
        _until_stopped(address, bench.look)


@click.command(epilog=_UNTIL_STOPPED)
@options.project_file
@_port_option
@options.margins_flag
def watch(file: Path, port: int, margins: bool) -> None:
    """Show a project's report in a browser, and follow each save."""
    from ..workbench.server import served
    from ..workbench.watch import Watcher

    def look() -> None:
        for line in (watcher.refresh() or "").splitlines():
            options.say(f"{time.strftime('%H:%M:%S')}  {line}")

    watcher = Watcher(file, margins)
    look()
    with served(watcher.routes(), port, secret=False) as address:
        _until_stopped(address, look)


COMMANDS = (open_workbench, watch)
