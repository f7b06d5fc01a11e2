"""The confined solver beside xslope, and how its time and memory grow with the layers.

Run `python benchmarks/solver.py`; xslope_models.py says what to install. It exits 1 on a miss.
"""

import math
import resource
import statistics
import sys
from functools import partial
from pathlib import Path

sys.path.append(str(Path(__file__).parent.parent / "tests"))

import seepcheck
import xslope_models as xslope
from reference import exact, problems
from seepcheck.seepage import confined

SPEED_UP, WHOLE_SPEED_UP, ACCURACY, GROWTH, MEGABYTES = 3, 4, 0.001, 15, 400


def wall() -> tuple[float, float]:
    field = confined.solve(problems.wall(5, problems.layers((10, 1)))).fine
    return field.flow, field.exit_gradient(0, math.inf)[0]


def layered_time(count: int) -> float:
    soils = [(10 * (index + 1) / count, 10.0 ** -(index % 3)) for index in range(count)]
    section = problems.wall(5.02, problems.layers(*soils))
    return xslope.best_time(lambda: confined.solve(section), 5)


def whole_check(depth: float) -> float:
    """The flow under the wall of `xslope.layered_wall`, from its keys to its verdict."""
    soils = [("upper", -4, 1e-5), ("lower", -12, 3e-5)]
    project = seepcheck.Project(
        format=1,
        title="Wall",
        structure={"type": "sheet_pile", "upstream_bed": 0, "downstream_bed": 0, "embedment": depth},
        layers=[{"name": name, "bottom": bottom, "unit_weight": 20, "k": k} for name, bottom, k in soils],
        cases=[{"name": "full", "headwater": 1, "tailwater": 0}],
    )
    return seepcheck.check(project).cases["full"].quantities["seepage"].value / 1e-5


def whole_speed_up() -> float:
    """Every wall is a new one, so that no solution is served from a cache. The two take turns."""
    ours, theirs = [], []
    for depth in (6 + 0.013 * n for n in range(30)):
        ours.append(xslope.best_time(partial(whole_check, depth), 1))
        theirs.append(xslope.best_time(partial(xslope.layered_wall, depth), 1))
    own, other = statistics.median(ours), statistics.median(theirs)
    apart = xslope.layered_wall(6) / whole_check(6) - 1
    print(
        f"A new wall in two layers: the whole check {own * 1000:.0f} ms, xslope's mesh and solve {other * 1000:.0f} ms"
    )
    print(f"  {other / own:.1f} times as fast (at least {WHOLE_SPEED_UP}); the flows differ by {apart:+.2%}")
    return other / own


def main() -> int:
    truth = exact.wall_flow(5, 10), exact.wall_exit_gradient(5, 10)
    times, errors = {}, {}
    print("A 5 m wall in a 10 m layer, mesh and solve")
    for name, model in (("seepcheck", wall), ("xslope", xslope.wall)):
        flow, gradient = (value / known - 1 for value, known in zip(model(), truth, strict=True))
        times[name], errors[name] = xslope.best_time(model, 20), max(abs(flow), abs(gradient))
        print(f"  {name:10}{times[name] * 1000:5.0f} ms   flow {flow:+.4%}   exit gradient {gradient:+.4%}")
    speed_up = times["xslope"] / times["seepcheck"]
    print(f"  {speed_up:.1f} times as fast (at least {SPEED_UP})")

    fast = whole_speed_up() >= WHOLE_SPEED_UP and speed_up >= SPEED_UP
    few, some, many = (layered_time(count) for count in (2, 20, 200))
    growth = max(some / few, many / some)
    print(f"2, 20 and 200 layers: {few * 1000:.0f}, {some * 1000:.0f} and {many * 1000:.0f} ms")
    print(f"  ten times the layers take up to {growth:.1f} times as long (at most {GROWTH})")
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    print(f"Peak memory, with xslope loaded: {peak:.0f} MB (under {MEGABYTES})")
    met = fast and errors["seepcheck"] <= ACCURACY and growth <= GROWTH and peak < MEGABYTES
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
