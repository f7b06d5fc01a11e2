"""Progress, and stopping."""

import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest
import seepcheck
from seepcheck.cli.meter import Meter
from seepcheck.progress import LISTENER
from support import DEEP_WALL, EXAMPLES, eventually, write

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="It reads /proc, and uses a pseudo-terminal.")
# With no quiet spell, so that the test does not go by the machine's speed.
START = (
    "from seepcheck import cli; from seepcheck.cli import meter; "
    "meter._QUIET_SECONDS = meter._SECONDS_BETWEEN_DRAWS = 0.01; cli.main()"
)


def schedule(folder, rows, *flags):
    write(folder, "name,drop\n" + "".join(f"D{n},{2 + n / 1e4}\n" for n in range(rows)), "drops.csv")
    template = EXAMPLES / "drop-spillway-stated.yaml"
    return [sys.executable, "-c", START, "schedule", folder / "drops.csv", "--template", template, *flags]


def on_terminal(line):
    import pty
    import termios

    ours, theirs = pty.openpty()
    termios.tcsetwinsize(theirs, (24, 120))
    process = subprocess.Popen(line, stdout=subprocess.PIPE, stderr=theirs)
    os.close(theirs)
    shown = b""
    try:
        while chunk := os.read(ours, 4096):
            shown += chunk
    except OSError:
        os.close(ours)
    return process.communicate()[0].decode(), shown.decode()


@pytest.mark.slow
def test_a_terminal_is_told_what_is_being_done_and_how_much_is_left(tmp_path):
    line = schedule(tmp_path, 200, "--no-register")
    out, shown = on_terminal(line)
    assert "Checking the structures" in shown and " of 200, " in shown and " left" in shown
    piped = subprocess.run(line, capture_output=True, text=True)
    assert (piped.stdout, piped.stderr) == (out, f"Wrote {tmp_path / 'drops-results' / 'results.xlsx'}\n")


@pytest.mark.slow
def test_a_failure_is_told_before_its_remedies_and_json_stays_clean(tmp_path):
    text = (EXAMPLES / "levee-berm.yaml").read_text("utf-8").replace("auto", "3")
    out, shown = on_terminal([sys.executable, "-c", START, "check", write(tmp_path, text), "--json"])
    assert json.loads(out)["sizing"] and shown.count("Verdict: FAIL. Looking for") == 1


def test_the_verdict_is_told_once_whenever_the_meter_draws(tmp_path, capsys):
    """It draws just before each task begins, when there may be none, and just after."""
    meter = Meter()

    class Drawn(list):
        def append(self, task):
            meter._draw(list(self))
            super().append(task)
            meter._draw(list(self))

    token = LISTENER.set(meter.listener)
    meter.listener.tasks = Drawn()
    try:
        seepcheck.check(seepcheck.load(write(tmp_path, DEEP_WALL.replace("embedment: 6", "embedment: 4"))))
    finally:
        LISTENER.reset(token)
        meter.clear()
    assert capsys.readouterr().err.count("Verdict: FAIL. Looking for") == 1


def members(group):
    """The processes of a group that still run."""
    found = []
    for file in Path("/proc").glob("[0-9]*/stat"):
        try:
            state, _, own = file.read_text().rpartition(")")[2].split()[:3]
        except OSError:
            continue
        found += [file.parent.name] if int(own) == group and state != "Z" else []
    return found


@pytest.mark.parametrize(
    ("send", "number", "status"),
    [(os.killpg, signal.SIGINT, 130), (os.kill, signal.SIGTERM, 143), (os.kill, signal.SIGKILL, -9)],
    ids=["Ctrl+C", "SIGTERM", "SIGKILL"],
)
@pytest.mark.slow
def test_a_signal_ends_every_worker_and_leaves_no_half_written_file(tmp_path, send, number, status):
    out = tmp_path / "out"
    process = subprocess.Popen(
        schedule(tmp_path, 500, "--reports", "--out", out),
        stderr=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    eventually(lambda: list(out.glob("reports/*.pdf")))
    assert len(members(process.pid)) > 1 or len(os.sched_getaffinity(0)) == 1
    send(process.pid, number)
    assert b"Traceback" not in process.communicate()[1] and process.returncode == status
    eventually(lambda: not members(process.pid))
    written = [file for file in out.rglob("*") if file.is_file() and (status > 0 or file.suffix == ".pdf")]
    assert 0 < len(written) < 50
    assert all(file.suffix == ".pdf" and file.read_bytes().rstrip().endswith(b"%%EOF") for file in written)
