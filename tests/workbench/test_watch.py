import http.client

import pytest
from browsing import Server
from selenium.webdriver.support.wait import WebDriverWait
from support import DEEP_WALL, write


@pytest.fixture
def port(tmp_path):
    with Server(tmp_path, "watch", write(tmp_path, DEEP_WALL)) as server:
        assert server.path == "/"
        yield server.port


@pytest.mark.slow
def test_the_page_follows_each_save_errors_included(port, browser, tmp_path):
    def shows(text):
        return WebDriverWait(browser, 60).until(lambda _: text in browser.page_source)

    browser.get(f"http://127.0.0.1:{port}/")
    assert shows("<b>PASS</b>")
    write(tmp_path, DEEP_WALL.replace("embedment", "<b>embedmnt"))
    assert shows("line 7, structure.&lt;b&gt;embedmnt") and "PASS" not in browser.page_source
    write(tmp_path, DEEP_WALL + "rules: [office.yaml]\n")
    assert shows("no such file")
    write(
        tmp_path,
        "format: 1\nid: o\ntitle: O\nrules: {own: {title: T, source: S, value: head, at_most: 1}}",
        "office.yaml",
    )
    assert shows("<b>FAIL</b>")


@pytest.mark.parametrize(
    ("path", "host", "status"),
    [("/", "localhost", 200), ("/project.yaml", "localhost", 404), ("/", "other.example", 403)],
)
@pytest.mark.slow
def test_it_serves_the_report_and_nothing_else(port, path, host, status):
    connection = http.client.HTTPConnection("127.0.0.1", port, timeout=30)
    connection.request("GET", path, headers={"Host": f"{host}:{port}"})
    assert connection.getresponse().status == status
