"""Timing whole processes, and watching the memory of a process together with its children (Linux)."""

import statistics
import subprocess
import sys
import time
from pathlib import Path

SEEPCHECK = [str(Path(sys.executable).with_name("seepcheck"))]
EXAMPLES = Path(__file__).parent.parent / "examples"


def _start(command: list[str]) -> subprocess.Popen[bytes]:
    return subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)


def _finished(process: subprocess.Popen[bytes]) -> None:
    if process.wait() not in (0, 1, 3):
        sys.exit(f"{process.args!r} ended with status {process.returncode}")


def seconds(commands: list[list[str]], runs: int) -> list[float]:
    """The median time of each command. They take turns, so that a busy spell slows them alike."""
    times: list[list[float]] = [[] for _ in commands]
    for _ in range(runs):
        for command, taken in zip(commands, times, strict=True):
            start = time.perf_counter()
            _finished(_start(command))
            taken.append(time.perf_counter() - start)
    return [statistics.median(taken) for taken in times]


def megabytes(pid: int) -> float:
    try:
        own = int(Path(f"/proc/{pid}/statm").read_text().split()[1]) * 4096 / 1e6
        children = [
            int(word)
            for file in Path(f"/proc/{pid}/task").glob("*/children")
            for word in file.read_text().split()
        ]
    except OSError:
        return 0
    return own + sum(map(megabytes, children))


def watched(command: list[str]) -> tuple[float, float]:
    """One run's time, and the peak of the resident memory of all its processes together."""
    start, process, peak = time.perf_counter(), _start(command), 0.0
    while process.poll() is None:
        peak = max(peak, megabytes(process.pid))
        time.sleep(0.02)
    _finished(process)
    return time.perf_counter() - start, peak


def judged(label: str, figure: float, most: float) -> bool:
    print(f"{label}: {figure:.3g} (at most {most:g}){'' if figure <= most else '  MISSED'}")
    return figure <= most
