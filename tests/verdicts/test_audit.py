"""An audit of the verdict that uses none of the product's searches.

It reads the water pressure at several hundred points of each random design, as a user could, and adds up the total
stress itself. Wherever the ground would lift or boil, the verdict must not be a pass. Each design is tried at
a falling series of heads until it passes, so that it is audited close to its limit. DESIGNS=40 tries more.
"""

import csv
import random

import pytest
import seepcheck
from designs import SEEDS, design, judged
from seepcheck.pipeline import run
from seepcheck.report.pressures_csv import pressures_csv

WATER = 9.81
MARGIN = 1.01
"""The solved pressures are good to about 1%, so a point counts only if it is over its limit by that much."""

PEAT = {"k": 1e-8, "unit_weight": 10.8}
TILL = {"soil": "hard_clay", "k": 1e-8, "unit_weight": 22, "undrained_strength": 200}
CLAY = {"soil": "firm_clay", "k": 1e-9, "unit_weight": 18, "undrained_strength": 80}
SILT = {"soil": "very_fine_sand_or_silt", "k": 1e-6, "unit_weight": 18}
SAND = {"soil": "medium_sand", "k": 1e-4, "unit_weight": 19.5}
GRAVEL = {"soil": "coarse_gravel", "k": 1e-2, "unit_weight": 21}
LOGS = [
    [(SAND, 1.7), (PEAT, 8), (TILL, 6), (GRAVEL, 20)],
    [(CLAY, 3), (SAND, 1), (CLAY, 5), (GRAVEL, 20)],
    [(SILT, 4), (SAND, 20)],
    [(SAND, 4), (CLAY, 4), (GRAVEL, 20)],
    [(CLAY, 1), (PEAT, 7), (TILL, 4), (SAND, 20)],
    [(SAND, 30)],
]
"""Each soil, with its rough thickness under the exit."""
DESIGNS = range(len(LOGS) * len(SEEDS) // 3)


def exit_level(structure):
    if structure["type"] == "excavation":
        return -structure["depth"]
    if structure["type"] == "drop_spillway":
        return -structure["apron_thickness"]
    return structure.get("formation", structure.get("downstream_bed", 0))


def on_a_log(kind, seed):
    """A seeded design with a bare exit, on one of the logs. Its first soil reaches a little below the exit."""
    data, rng = design(kind, seed), random.Random(f"audit {kind} {seed}")
    structure = data["structure"]
    for laid in ("filter", "plug", "slab"):
        structure.pop(laid, None)
    level = exit_level(structure)
    data["layers"] = []
    for index, (soil, thickness) in enumerate(LOGS[seed % len(LOGS)]):
        level -= thickness * rng.uniform(0.8, 1.2)
        data["layers"].append({"name": f"soil {index}", "bottom": round(level, 2), **soil})
    if len(data["layers"]) > 1 or kind == "excavation":
        data["layers"][-1]["aquifer"] = True
    data["rules"] = ["classical"]
    if kind in ("sheet_pile", "cofferdam"):
        structure["embedment"] = rng.uniform(0.5, 0.95) * (
            exit_level(structure) - data["layers"][0]["bottom"]
        )
    return data


def weight_between(layers, top, level):
    stress = 0
    for layer in layers:
        bottom = max(layer["bottom"], level)
        if bottom < top:
            stress += layer["unit_weight"] * (top - bottom)
            top = bottom
    return stress


def verticals(structure):
    """The x of each vertical that is sampled on the exit."""
    if structure["type"] in ("excavation", "column"):
        return [None]
    if structure["type"] == "cofferdam":
        return [structure["width"] * share for share in (0.002, 0.05, 0.15, 0.3, 0.5)]
    start = structure.get("apron_length", structure.get("floor", {}).get("length", 0))
    return [start + distance for distance in (0.02, 0.5, 2, 6, 20)]


def faults_of_a_level_exit(data):
    structure, layers = data["structure"], data["layers"]
    bed = exit_level(structure)
    levels = [bed - 0.05 * 1.17**step for step in range(34)] + [layer["bottom"] for layer in layers[:-1]]
    faults = []
    data["points"] = {}
    for x in verticals(structure):
        for level in levels:
            data["points"][f"P{len(data['points'])}"] = {"x": x, "level": level}
    result = judged(data)
    for name, case in result["cases"].items():
        if name == "before backfill":
            continue
        tailwater = case["quantities"]["tailwater"]["value"]
        assert case["points"].keys() == data["points"].keys()
        for point, found in case["points"].items():
            level = data["points"][point]["level"]
            # Near the surface this is the exit gradient against the critical one.
            effective = weight_between(layers, bed, level) - WATER * (bed - level)
            if WATER * (found["head"] - max(tailwater, bed)) > MARGIN * effective:
                faults.append((name, data["points"][point]))
    return result["verdict"], faults


def at_falling_heads(data):
    """The same design each time, with less water against it."""
    structure = data["structure"]
    lowest = data["layers"][-1] if data["layers"] else {}
    is_artesian = structure["type"] in ("sheet_pile", "cofferdam", "weir") and len(data["layers"]) == 4
    heads = (9, 7, 5.7, 4.7, 3.8, 3, 2.2, 1.4, 0.7, 0.3)
    for head in heads[1::3] if structure["type"] == "earth_dam" else heads:
        if is_artesian:
            bed = exit_level(structure)
            data["cases"][0] |= {
                "headwater": bed + 0.3,
                "tailwater": bed,
                "aquifers": {lowest["name"]: bed + head},
            }
        elif structure["type"] == "drop_spillway":
            structure["drop"] = 0.6 + head / 3
            structure["backfill"]["saturation_height"] = head / 3
        elif structure["type"] == "earth_dam":
            data["cases"][0]["headwater"] = structure["height"] * head / 10
        else:
            bed = exit_level(structure)
            data["cases"][0] |= {"headwater": bed + head, "tailwater": bed}
        yield data


def audit(designs, faults_of):
    """The wrong passes. The audit must meet both passes and faults, or it would show nothing."""
    wrong, passes, faulty = [], 0, 0
    for data in designs:
        for variant in at_falling_heads(data):
            verdict, faults = faults_of(variant)
            faulty += bool(faults)
            if verdict == "pass":
                passes += 1
                wrong += [(data["title"], fault) for fault in faults[:1]]
                break
    assert passes
    assert faulty
    return wrong


@pytest.mark.parametrize("kind", ["sheet_pile", "cofferdam", "weir", "drop_spillway", "excavation", "column"])
def test_no_design_passes_with_ground_that_would_lift(kind):
    assert audit([on_a_log(kind, seed) for seed in DESIGNS], faults_of_a_level_exit) == []


def sand_dam_with_a_clay_facing(seed):
    data = design("earth_dam", seed) | {"layers": [], "rules": ["classical"]}
    dam, across = data["structure"], random.Random(f"facing {seed}").uniform(2, 3.5)
    height = dam["height"]
    shoulder, toe = 3 * height + 4, 6 * height + 4
    outline = [[toe, 0], [shoulder, height], [shoulder - across, height], [toe - across, 0]]
    riprap = [[toe, 0], [shoulder, height], [shoulder - across / 3, height], [toe - across / 3, 0]]
    dam["fill"] = {"soil": "fine_sand", "k": 1e-4, "unit_weight": 20}
    dam["zones"] = [
        {"name": "facing", "outline": outline, "k": 1e-8, "unit_weight": 20},
        {"name": "gravel", "outline": riprap, "k": 5e-4, "unit_weight": 20},
    ]
    del dam["drain"]
    return data


def test_no_dam_passes_with_a_slope_or_a_foundation_that_would_lift():
    def faults_of(data):
        height = data["structure"]["height"]
        result = run(seepcheck.Project(**data), margins=False, advise=False)
        rows = csv.reader(pressures_csv(result).decode("utf-8-sig").splitlines())
        grid = [[float(cell) for cell in row[2:]] for row in rows if row[1] == "grid"]
        faults = []
        for x, level, _, pressure in grid:
            surface = max(2 * height + (4 - x) / 3, 0)
            stress = 20 * (surface - max(level, 0)) + weight_between(data["layers"], 0, level)
            # Within 0.5 m of the surface the head at a toe is singular, and the check of its gradient stands instead.
            if surface < height and surface - level > 0.5 and pressure > MARGIN * stress:
                faults.append((x, level))
        return result.to_dict()["verdict"], faults

    designs = [on_a_log("earth_dam", seed) for seed in SEEDS[::3]]
    designs += [sand_dam_with_a_clay_facing(seed) for seed in SEEDS[::3]]
    assert audit(designs, faults_of) == []


@pytest.mark.parametrize("seed", DESIGNS)
def test_no_base_passes_that_would_float(seed):
    data = design("base", seed)
    case = data["cases"][0]
    weight = case["loads"][0]["vertical"]
    case["headwater"] = case["tailwater"] = weight / (WATER * 6 * 4) * random.Random(seed).uniform(1.01, 1.3)
    assert judged(data)["verdict"] != "pass"
