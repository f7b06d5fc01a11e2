from contextlib import ExitStack

import pytest
from browsing import Page, Server, start_browser
from support import write


@pytest.fixture(scope="module")
def browser():
    with start_browser() as driver:
        yield driver


@pytest.fixture
def serve(tmp_path):
    """Runs `seepcheck open` in a folder of its own, on a project if it is given one."""
    folder = tmp_path / "job"
    folder.mkdir()

    def start(text=None, *arguments):
        named = [write(folder, text).name] if text else []
        server = Server(folder, "open", *named, *arguments, "--no-browser", SOURCE_DATE_EPOCH="1800000000")
        server.folder, server.file = folder, folder / "project.yaml"
        return servers.enter_context(server)

    with ExitStack() as servers:
        yield start


@pytest.fixture
def open_page(serve, browser):
    pages = []
    yield lambda *arguments: pages.append(Page(browser, serve(*arguments))) or pages[-1]
    errors = [error for error in pages[-1].errors() if "ERR_" not in error]
    browser.get("about:blank")
    assert not errors
