"""A rectangular pit in three dimensions, beside xslope's solve of a plane wall.

Run `python benchmarks/pits.py`; xslope_models.py says what to install. It exits 1 on a miss.
"""

import sys
from unittest import mock

import seepcheck
import xslope_models as xslope
from processes import EXAMPLES, SEEPCHECK, judged, watched
from seepcheck.seepage import plan, regions, solver, spatial
from seepcheck.seepage.cross_section import ROUGH

EXAMPLE = EXAMPLES / "pit-rectangular.yaml"


def checked(embedment: float | str, **changes: float) -> int:
    """From nothing: no grid, solution or figure is kept. It gives the full solves made in three dimensions."""
    kept = (
        plan.plan_of,
        regions.unit_heads,
        solver.solve_spatial,
        *vars(solver.HeadField).values(),
        *vars(solver.UnitField).values(),
    )
    for function in kept:
        getattr(function, "cache_clear", tuple)()
    keys = seepcheck.load(EXAMPLE).model_dump(exclude_unset=True)
    keys["structure"].update(embedment=embedment, **changes)
    with mock.patch.object(spatial, "solve", wraps=spatial.solve) as solve:
        seepcheck.check(seepcheck.Project(**keys))
    return sum(call.args[2] != ROUGH for call in solve.call_args_list)


def main() -> bool:
    wall, met = xslope.best_time(xslope.wall, 10), []
    for width, length in ((10, 16), (3, 3), (40, 80)):
        name, shape = f"{width} m by {length} m", {"width": width, "length": length}
        one = xslope.best_time(lambda shape=shape: checked(12, **shape), 3)
        met.append(judged(f"{name}, checked in {one:.2f} s, over xslope's {wall:.3f} s", one / wall, 30))
        met.append(judged("  Full solves to size its embedment", checked("auto", **shape), 6))
    met.append(
        judged(
            "Peak memory of sizing the example, in MB", watched([*SEEPCHECK, "check", str(EXAMPLE)])[1], 1000
        )
    )
    return all(met)


if __name__ == "__main__":
    sys.exit(not main())
