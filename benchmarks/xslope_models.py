"""The benchmark problems as xslope 1.0.5 models, and the timing that the benchmarks share.

xslope is no dependency of seepcheck. Install both in an environment of their own:

    pip install . xslope==1.0.5 gmsh

gmsh loads OpenGL and X11 libraries even with no display (on Debian: libglu1-mesa, libxcursor1,
libxft2, libxinerama1).
"""

import contextlib
import io
import os
import time
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from xslope.mesh import build_mesh_from_polygons
from xslope.seep import build_seep_data, run_seepage_analysis

Polygon = list[tuple[float, float]]


def best_time(work: Callable[[], object], repeats: int) -> float:
    """The least of several runs, in seconds: other load on the machine can only add to a time."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def wall() -> tuple[float, float]:
    """Flow and exit gradient for a 5 m wall, as a 25 mm notch, in a 10 m layer under unit head."""
    half, side = 0.0125, 30
    outline = [(-side, 0), (-side, -10), (side, -10), (side, 0), (half, 0), (0, -5), (-half, 0)]
    heads = [(1, [(-side, 0), (-half, 0)]), (0, [(half, 0), (side, 0)])]
    nodes, result = _solve([(outline, 1, 1)], heads, [], 2, "tri6", refine_factor=16)
    bed = (np.abs(nodes[:, 1]) < 1e-9) & (nodes[:, 0] > 0)
    return result["flowrate"], result["gradient"][bed, 1].max()


def layered_wall(depth: float) -> float:
    """Flow under a wall through 4 m of soil into 8 m of one that is three times as pervious, under unit head."""
    half, side = 0.0125, 36
    low = half * (depth - 4) / depth
    left, right = (
        [(-side, 0), (-side, -4), (-low, -4), (-half, 0)],
        [(half, 0), (low, -4), (side, -4), (side, 0)],
    )
    lower = [(-side, -4), (-side, -12), (side, -12), (side, -4), (low, -4), (0, -depth), (-low, -4)]
    heads = [(1, [(-side, 0), (-half, 0)]), (0, [(half, 0), (side, 0)])]
    zones = [(left, 1, 1), (right, 1, 1), (lower, 3, 1)]
    return _solve(zones, heads, [], 2, "tri6", refine_factor=16)[1]["flowrate"]


def rectangular_dam(size: float, element: str, fringe: float) -> tuple[float, float]:
    """Flow and exit level: 5 m long, with 10 m of headwater and 5 m of tailwater."""
    outline = [(0, 0), (5, 0), (5, 5), (5, 11), (0, 11), (0, 10)]
    heads = [(10, [(0, 0), (0, 10)]), (5, [(5, 0), (5, 5)])]
    nodes, result = _solve([(outline, 1, fringe)], heads, [(5, 5), (5, 11)], size, element)
    seeping = (np.abs(nodes[:, 0] - 5) < 1e-9) & (result["head"] >= nodes[:, 1] - 1e-9)
    return _flow(result), nodes[seeping, 1].max()


def unsaturated(
    model: tuple[Polygon, list, Polygon], curve: tuple[float, float], size: float, element: str
) -> tuple[float, float]:
    """Flow and exit level, for an outline with its heads and its straight exit face."""
    outline, heads, face = model
    soil = {"unsat": "vg", "vg_a": curve[0], "vg_n": curve[1]}
    nodes, result = _solve([(outline, 1, 1)], heads, face, size, element, soil)
    (dx, dz), (x, z) = np.subtract(face[1], face[0]), (nodes[:, :2] - face[0]).T
    seeping = (np.abs(x * dz - z * dx) < 1e-6) & (result["head"] >= nodes[:, 1] - 1e-9)
    return _flow(result), nodes[seeping, 1].max()


def levee(size: float, element: str, fringe: float) -> float:
    outline = [(0, 0), (85, 0), (112, 0), (62, 25), (50, 25), (46, 23)]
    face = [(85, 0), (112, 0), (62, 25)]
    return _flow(_solve([(outline, 1, fringe)], [(23, [(0, 0), (46, 23)])], face, size, element)[1])


def zoned_dam(size: float, element: str, fringe: float) -> float:
    """The core is 1000 times tighter than the shells, which need a wide fringe if xslope is to converge."""
    zones = [
        ([(0, 0), (46, 0), (53, 25), (50, 25), (46, 23)], 1, 0.5),
        ([(46, 0), (66, 0), (59, 25), (53, 25)], 1e-3, fringe),
        ([(66, 0), (112, 0), (62, 25), (59, 25)], 1, 0.5),
    ]
    return _flow(_solve(zones, [(23, [(0, 0), (46, 23)])], [(112, 0), (62, 25)], size, element)[1])


def _flow(result: dict[str, Any]) -> float:
    return result["flowrate"] if result["converged"] else np.nan


def _solve(
    zones: list[tuple[Polygon, float, float]],
    heads: list[tuple[float, Polygon]],
    face: Polygon,
    size: float,
    element: str,
    soil: dict[str, Any] | None = None,
    **meshing: float,
) -> tuple[np.ndarray, dict[str, Any]]:
    """A zone is an outline, its k, and the fringe: the suction over which k falls to its default 1/1000."""
    model = {
        "materials": [
            {"k1": k, "k2": k, "kr0": 1e-3, "h0": -fringe, **(soil or {})} for _, k, fringe in zones
        ],
        "gamma_water": 9.81,
        "seepage_bc": {
            "specified_heads": [{"head": h, "coords": line} for h, line in heads],
            "exit_face": face,
        },
    }
    polygons = [{"coords": outline, "mat_id": index} for index, (outline, _, _) in enumerate(zones)]
    with _quiet():
        mesh = build_mesh_from_polygons(polygons, size, element, **meshing)
        return mesh["nodes"], run_seepage_analysis(
            build_seep_data(mesh, model, check_inputs=False), max_iter=600
        )


@contextlib.contextmanager
def _quiet() -> Iterator[None]:
    """gmsh writes to the process's output directly, past sys.stdout."""
    saved = os.dup(1)
    with open(os.devnull, "w") as sink, contextlib.redirect_stdout(io.StringIO()):
        os.dup2(sink.fileno(), 1)
        try:
            yield
        finally:
            os.dup2(saved, 1)
            os.close(saved)
