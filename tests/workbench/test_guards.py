"""What the workbench's server refuses."""

import socket
import sys
from pathlib import Path

import pytest
from browsing import Server
from support import DEEP_WALL, eventually, write

RULES = "format: 1\nid: o\ntitle: O\nrules: {own: {title: T, source: S, value: head, at_most: 1}}"


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    """Its project names one rule file outside its folder. Beside that lies another, and links to both."""
    outer = tmp_path_factory.mktemp("outer")
    (folder := outer / "job").mkdir()
    for name in ("office.yaml", "other.yaml"):
        write(outer, RULES, name)
    write(outer, DEEP_WALL, "private.yaml")
    (folder / "link.yaml").symlink_to(outer / "private.yaml")
    (folder / "up").symlink_to(outer)
    with Server(
        folder, "open", write(folder, f"{DEEP_WALL}rules: [../office.yaml]\n"), "--no-browser"
    ) as started:
        started.outer = outer
        yield started


@pytest.mark.skipif(sys.platform != "linux", reason="It reads /proc.")
def test_it_listens_on_the_loopback_address_alone(server):
    tables = (file.read_text() for file in Path("/proc/net").glob("tcp*"))
    rows = [line.split() for table in tables for line in table.splitlines()]
    assert [row[1] for row in rows if row[3] == "0A" and row[1].endswith(f":{server.port:04X}")] == [
        f"0100007F:{server.port:04X}"
    ]


@pytest.mark.parametrize("path", ["/", "/state", "/static/main.js", "/x/state", "/%C3%A9/", "{short}/state"])
def test_nothing_is_served_without_the_token(server, path):
    status, said = server.request(path.format(short=server.path[:-2]))
    assert status == 403 and b"lacks its token" in said


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "localhost:{port}", "Origin": "http://localhost:{port}"}, 200),
        ({"Host": "other.example:{port}"}, 403),
        ({"Host": "127.0.0.1.other.example:{port}"}, 403),
        ({"Origin": "http://other.example"}, 403),
        ({"Origin": "http://127.0.0.1:1"}, 403),
        ({"Origin": "null"}, 403),
    ],
)
def test_host_and_origin(server, headers, status):
    own = {name: value.format(port=server.port) for name, value in headers.items()}
    assert (
        server.request("state", None, own)[0]
        == server.request("act", {"action": "dismiss"}, own)[0]
        == status
    )


def test_a_file_that_the_project_names_is_read_and_followed(server):
    assert server.ask("view")["names"]["overrides"] == {"own": "T"}
    write(server.outer, RULES.replace("at_most: 1", "at_most: 5"), "office.yaml")
    eventually(lambda: server.ask("view")["verdict"] != "fail")


@pytest.mark.parametrize(
    "name",
    [
        "../private.yaml",
        "..\\private.yaml",
        "{outer}/private.yaml",
        "link.yaml",
        "up/private.yaml",
        "a\0.yaml",
    ],
)
def test_no_other_file_outside_the_folder_is_read_or_written(server, name):
    name, before = name.format(outer=server.outer), server.state["values"]
    named = f"{DEEP_WALL}rules: ['{name}']".encode()
    answers = [
        server.request("open", {"source": "file", "name": name}),
        server.request("open", {"source": "example", "name": name}),
        server.request("act", {"action": "save_as", "name": name.replace("private", "new")}),
        server.request("files/open?name=dropped.yaml", named),
        server.edit(["rules"], [name]),
        server.edit(["rules"], f"classical, {name}"),
        server.edit(["rules", 1], f" {name}"),
        server.edit(["Report"], {"LOGO": name}),
    ]
    assert [status for status, _ in answers] == [409] * len(answers) and server.state["values"] == before
    assert sorted(path.name for path in server.outer.iterdir()) == [
        "job",
        "office.yaml",
        "other.yaml",
        "private.yaml",
    ]


def test_only_the_folders_own_files_are_listed_and_only_the_pages_are_served(server):
    assert server.request("start")[1]["files"] == [{"name": "project.yaml", "kind": "project"}]
    paths = ("project.yaml", "static/../help.yaml", "static/..%2Findex.html", "static/help.yaml")
    assert {server.request(path)[0] for path in paths} == {404}


@pytest.mark.parametrize(
    ("path", "header", "status"),
    [
        ("edit", "Content-Length: 1000001", 413),
        ("files/verify", "Content-Length: 50000001", 413),
        ("edit", "Transfer-Encoding: chunked", 411),
    ],
)
def test_a_request_past_the_limits_is_refused_before_its_body_is_sent(server, path, header, status):
    with socket.create_connection(("127.0.0.1", server.port), timeout=30) as connection:
        connection.sendall(
            f"POST {server.path}{path} HTTP/1.1\r\nHost: 127.0.0.1\r\n{header}\r\n\r\n".encode()
        )
        assert connection.recv(12) == f"HTTP/1.1 {status}".encode()


@pytest.mark.parametrize(
    ("path", "body"),
    [
        ("edit", b"[" * 100_000),
        ("edit", b"\xff"),
        ("edit", {"edits": [{"key": ["title"], "value": "a"}] * 101}),
        ("edit", {"edits": [{"key": ["title"], "value": "a" * 30_000}]}),
        ("edit", {"edits": [{"key": ["layers", 5, "k"], "value": "1"}]}),
        ("edit", {"edits": [{"key": ["layers", -1], "action": "raise"}]}),
        ("edit", {"edits": [{"key": ["a"] * 21, "value": "1"}]}),
        ("edit", {"edits": [{"key": ["title"], "value": "a"}], "layout": -1}),
        ("view", {"size": [1e9, 1]}),
        ("chart", {"name": "title"}),
        ("files/open?name=a.yaml", b"#" * 1_000_001),
        ("files/verify?name=a.pdf", b"no report"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_bad_request_is_refused_and_changes_nothing(server, path, body):
    before = server.state
    status, answer = server.request(
        path, {"layout": before["layout"]} | body if isinstance(body, dict) else body
    )
    assert (
        status in (400, 409) and "fault" not in answer["error"] and server.state["values"] == before["values"]
    )


def test_a_port_that_is_taken(server, run):
    done = run("open", "--no-browser", "--port", server.port)
    assert done.status == 2 and "Choose another with --port" in done.err


def test_a_browser_is_opened_at_the_address(tmp_path):
    program = write(tmp_path, '#!/bin/sh\necho "$1" > told.tmp && mv told.tmp told\n', "browser")
    program.chmod(0o755)
    with Server(tmp_path, "open", BROWSER=str(program)) as server:
        eventually((tmp_path / "told").exists)
        assert (tmp_path / "told").read_text().strip() == server.address
