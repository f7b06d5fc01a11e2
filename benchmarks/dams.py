"""The unconfined solver beside xslope: speed at equal accuracy, and the zoned dam's reference figure.

Run `python benchmarks/dams.py`; xslope_models.py says what to install. It exits 1 on a miss.
"""

import resource
import sys
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import product
from pathlib import Path

sys.path.append(str(Path(__file__).parent.parent / "tests"))

import xslope_models as xslope
from processes import judged
from reference import exact, problems
from reference.comparisons import XSLOPE_ZONED_FLOW
from seepcheck.seepage import unconfined

Figures = tuple[float, ...]
Setting = tuple[float, str, float]


def race(
    ours: Callable[[], Figures],
    theirs: Callable[..., Figures],
    settings: list[Setting],
    truth: Figures,
    tolerances: Figures,
) -> bool:
    """Whether seepcheck is within the tolerances, and as fast as any setting of xslope that is too."""

    def run(name: str, model: Callable[[], Figures]) -> float | None:
        errors = [value / known - 1 for value, known in zip(model(), truth, strict=True)]
        within = all(abs(error) <= limit for error, limit in zip(errors, tolerances, strict=True))
        seconds = xslope.best_time(model, 5 if within else 1)
        shown = "".join(f"{error:+9.2%}" for error in errors)
        print(f"  {name:40}{seconds * 1000:6.0f} ms{shown}{'' if within else '   outside'}")
        return seconds if within else None

    own = run("seepcheck", ours)
    times = [
        run("xslope, {} m {}, fringe {} m".format(*setting), partial(theirs, *setting))
        for setting in settings
    ]
    rivals = [seconds for seconds in times if seconds is not None]
    if own is None or not rivals:
        print("  no comparison: one of the two never reached the accuracy")
        return False
    print(f"  {min(rivals) / own:.1f} times as fast (at least 1)")
    return own <= min(rivals)


def rectangular_dam() -> bool:
    def ours() -> Figures:
        field = unconfined.solve(problems.dam(11, 5, 0), 10, 5).fine
        return field.flow, field.exit_point[1]

    print("Rectangular dam: flow within 0.5% and exit level within 1% of exact")
    meshes = [
        (0.5, "tri3"),
        (0.25, "tri3"),
        (0.2, "tri3"),
        (0.125, "tri3"),
        (1, "tri6"),
        (0.5, "tri6"),
        (0.4, "tri6"),
    ]
    settings = [(*mesh, fringe) for mesh, fringe in product(meshes, (0.05, 0.02))]
    truth = exact.rectangular_dam_flow(5, 10, 5), exact.rectangular_dam_exit(5, 10, 5)
    return race(ours, xslope.rectangular_dam, settings, truth, (0.005, 0.01))


def levee() -> bool:
    def ours(refinement: int = 0) -> Figures:
        return (unconfined.solve(problems.levee(), 23, 0, refinement).fine.flow,)

    truth = ours(2)
    print(f"Levee with a drain: flow within 0.5% of {truth[0]:.4f} k, seepcheck's at its finest")
    meshes = [(2, "tri3"), (1, "tri3"), (4, "tri6"), (3, "tri6"), (2, "tri6")]
    settings = [(*mesh, fringe) for mesh, fringe in product(meshes, (0.1, 0.02))]
    return race(ours, lambda *setting: (xslope.levee(*setting),), settings, truth, (0.005,))


def unsaturated() -> bool:
    """Clement's block and a plain dam, against seepcheck's finest, which gives the block's published flow to 0.04%."""
    block = (
        [(0, 0), (10, 0), (10, 2), (10, 10), (0, 10)],
        [(10, [(0, 0), (0, 10)]), (2, [(10, 0), (10, 2)])],
        [(10, 2), (10, 10)],
    )
    bank = [(0, 0), (112, 0), (62, 25), (50, 25), (46, 23)], [(23, [(0, 0), (46, 23)])], [(112, 0), (62, 25)]
    met = []
    for name, plain, levels, model, curve, sizes in (
        ("block", problems.dam(10, 10, 0), (10, 2), block, (0.64, 4.65), (1, 0.5, 0.25, 0.125)),
        ("dam", replace(problems.levee(), drains=()), (23, 0), bank, (0.5, 2), (6, 4, 2, 1)),
    ):
        section = replace(plain, strata=tuple(replace(stratum, curve=curve) for stratum in plain.strata))

        def ours(refinement: int = 0, section=section, levels=levels) -> Figures:
            field = unconfined.solve(section, *levels, refinement).fine
            return field.flow, field.exit_point[1]

        def theirs(size: float, element: str, _: float, model=model, curve=curve) -> Figures:
            return xslope.unsaturated(model, curve, size, element)

        print(f"Unsaturated {name}: flow within 0.5% and exit level within 2%")
        met.append(race(ours, theirs, list(product(sizes, ("tri3", "tri6"), [0])), ours(2), (0.005, 0.02)))
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return judged("Peak memory so far, with xslope loaded, in MB", peak, 500) and all(met)


def zoned_dam() -> bool:
    theirs, ours = xslope.zoned_dam(1, "tri3", 0.1), unconfined.solve(problems.zoned_dam(), 23, 0).fine.flow
    print(f"Zoned dam: xslope {theirs:.6f} k (recorded {XSLOPE_ZONED_FLOW}), seepcheck {ours:.6f} k")
    return abs(theirs - XSLOPE_ZONED_FLOW) < 0.001 * theirs and abs(ours - theirs) < 0.02 * theirs


if __name__ == "__main__":
    results = [unsaturated(), rectangular_dam(), levee(), zoned_dam()]
    sys.exit(0 if all(results) else 1)
