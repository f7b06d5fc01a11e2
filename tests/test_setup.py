"""The script that make runs first, on a pretended machine that has apt-get and no compiler."""

import os
import pty
import shutil
import subprocess

import pytest
from support import ROOT


@pytest.fixture
def machine(tmp_path):
    def program(name, text):
        (tmp_path / name).write_text(f"#!/bin/sh\n{text}\n")
        (tmp_path / name).chmod(0o755)

    (tmp_path / "sh").symlink_to(shutil.which("sh"))
    program("python3", 'case "$2" in *"(3, 13)"*) exit 1;; esac')
    program("apt-get", f'echo "$@" >> {tmp_path}/installed')
    program("cc", f"test -e {tmp_path}/installed")
    program("sudo", '"$@"')

    def set_up(user, answer=None):
        program("id", f"echo {user}")
        keyboard, terminal = pty.openpty()
        os.write(keyboard, f"{answer}\n".encode())
        done = subprocess.run(
            [tmp_path / "sh", ROOT / "scripts" / "system-packages"],
            env={"PATH": str(tmp_path)},
            stdin=terminal if answer else subprocess.DEVNULL,
            capture_output=True,
            text=True,
        )
        os.close(keyboard)
        os.close(terminal)
        log = tmp_path / "installed"
        return done.returncode, done.stderr, log.read_text() if log.exists() else ""

    return set_up


@pytest.mark.parametrize(("user", "answer"), [(0, None), (1000, "y")])
def test_what_is_missing_is_installed_by_root_or_on_a_yes(machine, user, answer):
    status, said, installed = machine(user, answer)
    assert status == 0 and installed.endswith("recommends gcc libc6-dev\n")
    assert ("Install now?" in said) == bool(answer)


@pytest.mark.parametrize("answer", [None, "n"])
def test_otherwise_the_line_to_run_is_printed(machine, answer):
    status, said, installed = machine(1000, answer)
    assert (status, installed) == (1, "")
    assert said.splitlines()[-1].startswith("  sudo ") and "gcc libc6-dev" in said.splitlines()[-1]
