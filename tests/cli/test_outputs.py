"""Writing a file loses nothing."""

import os
import subprocess
import sys

import openpyxl
import pytest
import seepcheck
from support import DEEP_WALL, keys, write

SWEEP = ["sweep", "project.yaml", "--vary", "embedment=6:7:1"]
COMMANDS = [
    ["check", "project.yaml", "--pdf"],
    ["check", "project.yaml", "--html"],
    [*SWEEP, "--csv"],
    ["init", "weir", "--force"],
]


@pytest.mark.parametrize("line", COMMANDS, ids=lambda line: line[-1])
def test_only_an_empty_file_or_one_of_the_same_kind_is_replaced(run, tmp_path, line):
    write(tmp_path, DEEP_WALL)
    openpyxl.Workbook().save("book.xlsx")
    before = (tmp_path / "book.xlsx").read_bytes()
    done = run(*line, "book.xlsx")
    assert (done.status, done.out, (tmp_path / "book.xlsx").read_bytes()) == (2, "", before)
    assert "book.xlsx is a workbook" in done.err
    out = write(tmp_path, "", "out")
    assert [run(*line, out).status for _ in range(2)] == [0, 0] and out.read_bytes()


@pytest.mark.parametrize("line", COMMANDS[:3], ids=lambda line: line[-1])
def test_another_project_is_not_replaced(run, tmp_path, line):
    write(tmp_path, DEEP_WALL)
    other = write(tmp_path, "# One, two\n" + DEEP_WALL, "other.yaml")
    assert run(*line, other).status == 2 and other.read_text().endswith(DEEP_WALL)


def test_a_program_cannot_replace_one_either(tmp_path):
    with pytest.raises(seepcheck.OutputError, match="is text"):
        seepcheck.write_html(
            seepcheck.check(seepcheck.Project(**keys(DEEP_WALL))), write(tmp_path, DEEP_WALL)
        )


def test_a_reader_that_stops_listening(tmp_path):
    reading, writing = os.pipe()
    os.close(reading)
    line = [
        sys.executable,
        "-m",
        "seepcheck",
        "check",
        write(tmp_path, DEEP_WALL),
        "--pdf",
        tmp_path / "out.pdf",
    ]
    assert subprocess.run(line, stdout=writing, stderr=writing).returncode == 0
    os.close(writing)
    assert (tmp_path / "out.pdf").read_bytes().startswith(b"%PDF")
