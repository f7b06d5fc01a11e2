"""The confined solver beside xslope, and how its time and memory grow with the layers.

Run `python benchmarks/solver.py`; xslope_models.py says what to install. It exits 1 on a miss.
"""

import math
import resource
import sys
from pathlib import Path

sys.path.append(str(Path(__file__).parent.parent / "tests"))

import xslope_models as xslope
from reference import exact, problems
from seepcheck.seepage import confined

SPEED_UP, ACCURACY, GROWTH, MEGABYTES = 3, 0.001, 15, 400


def wall() -> tuple[float, float]:
    field = confined.solve(problems.wall(5, problems.layers((10, 1)))).fine
    return field.flow, field.exit_gradient(0, math.inf)[0]


def layered_time(count: int) -> float:
    soils = [(10 * (index + 1) / count, 10.0 ** -(index % 3)) for index in range(count)]
    section = problems.wall(5.02, problems.layers(*soils))
    return xslope.best_time(lambda: confined.solve(section), 5)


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

    few, some, many = (layered_time(count) for count in (2, 20, 200))
    growth = max(some / few, many / some)
    print(f"2, 20 and 200 layers: {few * 1000:.0f}, {some * 1000:.0f} and {many * 1000:.0f} ms")
    print(f"  ten times the layers take up to {growth:.1f} times as long (at most {GROWTH})")
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    print(f"Peak memory, with xslope loaded: {peak:.0f} MB (under {MEGABYTES})")
    met = speed_up >= SPEED_UP and errors["seepcheck"] <= ACCURACY and growth <= GROWTH and peak < MEGABYTES
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
