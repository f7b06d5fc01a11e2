"""The search against every design on a coarse grid, for random projects of each type."""

import copy
import os
import random
from itertools import pairwise, product
from typing import NamedTuple

import pytest
import seepcheck
from seepcheck.pipeline import run
from support import example, project, wall

DESIGNS = int(os.environ.get("DESIGNS", "3"))


class Problem(NamedTuple):
    data: dict
    grid: dict
    """The values of each dimension that are tried, by its name."""
    quantity: object
    """Worked out here from the sizes, or None if it is the bill's concrete."""
    tips: object = lambda sizes: []


def between(low, high, count):
    return [round(0.05 * round((low + (high - low) * n / (count - 1)) / 0.05), 2) for n in range(count)]


def log(rng, top=0):
    """Two to four soils, often with a strong contrast between them."""
    layers, level = [], top
    for index in range(rng.randint(2, 4)):
        level -= round(rng.uniform(2.5, 7), 1)
        k = 10 ** rng.uniform(-6.5, -3.5)
        layers.append(
            {"name": f"soil {index}", "soil": "fine_sand", "bottom": level, "unit_weight": 20, "k": k}
        )
    layers[-1]["bottom"] = top - 45
    return layers


def sheet_pile(rng):
    filter = {"thickness": "auto", "unit_weight": 19, "width": 8}
    data = wall("auto", log(rng), rng.uniform(3, 7), structure={"filter": filter})
    grid = {"embedment": between(1.2, 16, 12), "filter.thickness": between(0.3, 2.4, 6)}
    return Problem(data, grid, lambda depth, thickness: depth + 8 * thickness, lambda sizes: [-sizes[0]])


def cofferdam(rng):
    width, top = rng.uniform(4, 12), -round(rng.uniform(2, 5), 1)
    plug = {"top": top, "thickness": "auto", "unit_weight": 22, "drained": True}
    pit = {"type": "cofferdam", "width": width, "outside_bed": 0, "embedment": "auto", "plug": plug}
    grid = {"embedment": between(1.2, 16, 10), "plug.thickness": between(0.3, 2.4, 4)}
    return Problem(
        project(pit, log(rng, top), rng.uniform(-1, 2), top),
        grid,
        lambda depth, thickness: 2 * (thickness - top + depth) + width * thickness,
        lambda sizes: [top - sum(sizes)],
    )


def rectangular_pit(rng):
    pit = {"type": "cofferdam", "shape": "rectangular", "width": 8, "length": rng.uniform(8, 20)}
    pit |= {"outside_bed": 0, "formation": -3, "embedment": "auto"}
    data = project(pit, log(rng, -3), rng.uniform(-1, 1), -3)
    return Problem(
        data, {"embedment": between(1.2, 18, 10)}, lambda depth: 3 + depth, lambda sizes: [-3 - sizes[0]]
    )


def piled_seal(rng):
    piles = {"count": "auto", "diameter": 0.5, "bond": 70, "capacity": 400, "length": rng.uniform(8, 14)}
    plug = {"top": -5, "thickness": "auto", "unit_weight": 23, "drained": False, "piles": piles}
    pit = {"type": "cofferdam", "shape": "rectangular", "width": 7, "length": 11, "outside_bed": 0}
    sand = {"name": "sand", "unit_weight": 20, "k": 1e-4}
    data = project(pit | {"embedment": 3, "plug": plug}, [sand], rng.uniform(0, 5), -5)
    each = 3.1416 * 0.25**2 * piles["length"]
    grid = {"plug.thickness": between(0.6, 5, 12), "plug.piles.count": range(4, 49, 4)}
    return Problem(data, grid, lambda thickness, count: 36 * (8 + thickness) + 77 * thickness + each * count)


def weir(rng):
    floor = {"length": "auto", "top": 0, "thickness": "auto", "unit_weight": 24, "crest_at": 2}
    cutoffs = {"up": {"at": 0, "depth": 3}, "down": {"at": "end", "depth": "auto"}}
    structure = {"type": "weir", "upstream_bed": 0, "downstream_bed": 0, "floor": floor, "cutoffs": cutoffs}
    grid = {
        "floor.length": between(5, 25, 4),
        "floor.thickness": [0.6, 1.2, 1.8],
        "cutoffs.down.depth": [1.2, 3, 5, 8],
    }
    return Problem(
        project(structure, log(rng), rng.uniform(1.5, 3), 0),
        grid,
        lambda length, thickness, depth: length * thickness + 3 + depth,
        lambda sizes: [-sizes[1] - 3, -sizes[1] - sizes[2]],
    )


def drop_spillway(rng):
    data = example("drop-spillway-stated")
    structure = data["structure"]
    structure.update(
        discharge=rng.uniform(3, 7), drop=rng.uniform(1.5, 2.5), cutoff_depth=2.5, apron_length=6
    )
    grid = {
        "weir_length": between(2, 8, 7),
        "concrete.notch_depth": between(0.5, 1.5, 6),
        "concrete.heel": between(0, 2, 5),
    }
    return Problem(data, grid, None)


def earth_dam(rng):
    data = example("levee-berm")
    del data["sizing"]
    data["cases"][0]["headwater"] = rng.uniform(3, 3.9)

    def area(width, thickness):
        """Against a slope of 1 on 3, with its end at 1 on 2."""
        return thickness * (width + 1.5 * thickness - min(thickness, width / 4))

    return Problem(data, {"berm.width": between(5, 45, 5), "berm.thickness": between(0.5, 2.5, 4)}, area)


def excavation(rng):
    layers = [
        {"name": "clay", "soil": "firm_clay", "bottom": -rng.uniform(8, 12), "unit_weight": 18, "k": 1e-9},
        {"name": "sand", "bottom": -30, "unit_weight": 20, "k": 1e-4, "aquifer": True},
    ]
    slab = {"thickness": "auto", "unit_weight": 24, "drained": True, "under_water": True}
    cut = {
        "type": "excavation",
        "ground_level": 0,
        "depth": rng.uniform(5, 7),
        "drawdown": "auto",
        "slab": slab,
    }
    grid = {"drawdown": between(0, 9, 10), "slab.thickness": between(0, 3, 13)}
    return Problem(project(cut, layers, -1), grid, lambda drawdown, thickness: drawdown + thickness)


def base(rng):
    foundation = {"friction_angle": 30, "allowable_pressure": rng.uniform(80, 200)}
    loads = [
        {"name": "concrete", "vertical": rng.uniform(600, 1500), "x": rng.uniform(1, 3)},
        {"name": "water", "horizontal": rng.uniform(50, 200), "height": rng.uniform(1, 3)},
    ]
    structure = {"type": "base", "length": "auto", "width": "auto", "foundation": foundation}
    grid = {"length": between(2, 10, 17), "width": between(0.5, 6, 12)}
    return Problem(project(structure, case={"loads": loads}), grid, lambda length, width: length * width)


def with_sizes(problem, sizes):
    data = copy.deepcopy(problem.data)
    for name, size in zip(problem.grid, sizes, strict=True):
        *path, last = name.split(".")
        holder = data["structure"]
        for key in path:
            holder = holder[key]
        holder[last] = size
    return data


def judged(problem, sizes):
    """The result, or None if the geometry is impossible."""
    try:
        return run(seepcheck.Project(**with_sizes(problem, sizes)), margins=False, advise=False)
    except seepcheck.InputError:
        return None


def quantity(problem, sizes, result):
    return problem.quantity(*sizes) if problem.quantity else result.bill["concrete_volume"].value


def is_keyed(problem, sizes):
    layers = problem.data["layers"]
    for tip in problem.tips(sizes):
        for above, below in pairwise(layers):
            contrast = max(above["k"] / below["k"], below["k"] / above["k"])
            if contrast >= 10 and abs(tip - above["bottom"]) < 0.299:
                return False
    return True


def least_on_the_grid(problem):
    """Where the quantity is known beforehand, the designs are tried from the least upward."""
    places = [sizes for sizes in product(*problem.grid.values()) if is_keyed(problem, sizes)]
    if problem.quantity:
        places.sort(key=lambda sizes: problem.quantity(*sizes))
    found = []
    for sizes in places:
        result = judged(problem, sizes)
        if result and result.verdict == "pass":
            found.append(quantity(problem, sizes, result))
            if problem.quantity:
                break
    return min(found, default=None)


QUICK = [sheet_pile, piled_seal, excavation, base]
SLOW = [cofferdam, rectangular_pit, weir, drop_spillway, earth_dam]


@pytest.mark.parametrize("make", [*QUICK, *(pytest.param(make, marks=pytest.mark.slow) for make in SLOW)])
def test_the_adopted_design_passes_and_is_within_two_percent_of_the_best_on_a_grid(make):
    compared = 0
    for seed in range(5 * DESIGNS):
        problem = make(random.Random(seed))
        least = least_on_the_grid(problem)
        if least is None:
            continue
        result = judged(problem, ["auto"] * len(problem.grid))
        sizes = [result.sizing[name].adopted for name in problem.grid]
        assert result.verdict == judged(problem, sizes).verdict == "pass", (seed, sizes)
        assert is_keyed(problem, sizes), (seed, sizes)
        assert quantity(problem, sizes, result) <= 1.02 * least, (seed, sizes)
        compared += 1
        if compared == DESIGNS:
            break
    assert compared == DESIGNS
