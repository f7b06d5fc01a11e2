"""Seeded random designs of every type, with ground and water chosen to lie on both sides of failure."""

import os
import random

import seepcheck
from seepcheck.pipeline import run

SETS = ["classical", "eurocode7-2004", "usace-2005", "bligh", "khosla"]
SEEDS = range(int(os.environ.get("DESIGNS", "3")))
CLASSES = {3: "coarse_sand", 4: "fine_sand", 5: "fine_sand", 6: "very_fine_sand_or_silt", 8: "medium_clay"}


def judged(data):
    """Without the search for remedies, which is slow and changes no verdict."""
    return run(seepcheck.Project(**data), margins=False, advise=False).to_dict()


def _layers(rng, top, depth):
    cuts = sorted(rng.uniform(0.05, 0.6) for _ in range(rng.randrange(3)))
    found = []
    for index, share in enumerate(dict.fromkeys([*(round(cut, 1) + 0.013 for cut in cuts), 1])):
        power = rng.choice(list(CLASSES))
        soil = {"soil": CLASSES[power], "unit_weight": round(rng.uniform(16, 21), 1), "k": 10.0**-power}
        found.append({"name": f"soil {index}", "bottom": round(top - share * depth, 3), **soil})
    return found


def _foundation(rng):
    return {"friction_angle": rng.uniform(20, 38), "allowable_pressure": rng.uniform(60, 400)}


def _filter(rng):
    laid = {"thickness": rng.uniform(0.3, 2), "unit_weight": 20, "width": rng.uniform(1, 12)}
    return {"filter": laid} if rng.random() < 0.3 else {}


def sheet_pile(rng):
    bed = -rng.choice([0, 0, 2, 4])
    structure = {"upstream_bed": 0, "downstream_bed": bed, "embedment": rng.uniform(3, 10), **_filter(rng)}
    tailwater = bed + rng.choice([0, 0, 1])
    return (
        structure,
        _layers(rng, 0, 25),
        {"headwater": tailwater + rng.uniform(0.3, 5), "tailwater": tailwater},
    )


def cofferdam(rng):
    floor = -rng.uniform(2, 5)
    plug = {"plug": {"thickness": rng.uniform(0.5, 2), "unit_weight": 23, "drained": rng.random() < 0.5}}
    structure = {
        "width": rng.uniform(6, 20),
        "outside_bed": 0,
        "formation": floor,
        "embedment": rng.uniform(4, 12),
    }
    structure |= {"shape": rng.choice(["long", "circular"]), **rng.choice([plug, {}, _filter(rng)])}
    return structure, _layers(rng, 0, 25), {"headwater": floor + rng.uniform(1, 6), "tailwater": floor}


def weir(rng):
    length, thickness, head = rng.uniform(12, 30), rng.uniform(0.6, 2.5), rng.uniform(0.5, 3.5)
    structure = {
        "upstream_bed": 0,
        "downstream_bed": 0,
        "floor": {"length": length, "underside": -thickness, "top": 0, "unit_weight": 24, "crest_at": 5},
        "cutoffs": {
            "up": {"at": 0, "depth": rng.uniform(1, 6)},
            "down": {"at": "end", "depth": rng.uniform(1, 6)},
        },
        "uplift": rng.choice(["seepage", "lane", "bligh", "khosla"]),
        **_filter(rng),
    }
    if rng.random() < 0.6:
        top = [[length, 0], [7, 0], [6, 4], [5, 4], [5, 0], [0, 0]]
        structure["body"] = {"outline": [[0, -thickness], [length, -thickness], *top], "unit_weight": 24}
        structure["foundation"] = _foundation(rng)
    return structure, _layers(rng, 0, 25), {"headwater": head, "tailwater": 0}


def drop_spillway(rng):
    walls = dict.fromkeys(("cutoff_thickness", "toe_wall_thickness", "sill_thickness"), 0.25)
    walls |= {"headwall_thickness": 0.3, "sidewall_thickness": 0.3, "sidewall_end_height": 1.6}
    structure = {
        "discharge": rng.uniform(2, 5),
        "weir_length": 4,
        "drop": rng.uniform(0.8, 2.2),
        "apron_length": rng.uniform(5, 8),
        "apron_thickness": rng.uniform(0.3, 0.7),
        "cutoff_depth": rng.uniform(1.5, 4),
        "toe_wall_depth": rng.uniform(1, 3),
        "tailwater_depth": 0.4,
        "backfill": {"case": "c", "saturation_height": rng.uniform(0.2, 1), "unit_weight": 18}
        | {"saturated_unit_weight": 20, "earth_pressure_coefficient": 0.33},
        "concrete": {
            "unit_weight": 24,
            "heel": rng.uniform(0.8, 2),
            "notch_depth": 1.2,
            "footing_width": 0.6,
            **walls,
        },
        "foundation": _foundation(rng),
    }
    return structure, _layers(rng, 0, 15), None


def earth_dam(rng):
    height = rng.uniform(3, 8)
    structure = {"height": height, "crest_width": 4, "upstream_slope": 3, "downstream_slope": 3}
    structure |= {"fill": {"k": 1e-7, "unit_weight": 20}, "drain": {"length": rng.uniform(1, 2.2) * height}}
    return structure, _layers(rng, 0, 12), {"headwater": rng.uniform(0.3, 0.7) * height}


def excavation(rng):
    structure = {"ground_level": 0, "depth": rng.uniform(2, 8)}
    if rng.random() < 0.3:
        structure["slab"] = {
            "thickness": rng.uniform(0.3, 2),
            "unit_weight": 24,
            "drained": rng.random() < 0.5,
        }
    layers = [*_layers(rng, 0, 12), {"name": "gravel", "aquifer": True}]
    return structure, layers, {"headwater": -rng.uniform(0, 6)}


def column(rng):
    return {"flow": "up", "top": 0}, _layers(rng, 0, 6), {"headwater": rng.uniform(0.5, 4), "tailwater": 0}


def base(rng):
    loads = [
        {"name": "concrete", "vertical": rng.uniform(500, 1500), "x": rng.uniform(2.4, 3.2)},
        {"name": "plant", "vertical": rng.uniform(50, 500), "x": rng.uniform(0, 6), "variable": True},
        {"name": "earth", "horizontal": rng.uniform(0, 200), "height": 1},
    ]
    structure = {"length": 6, "width": 4, "foundation": _foundation(rng)}
    return structure, [], {"headwater": rng.uniform(1, 3), "tailwater": rng.uniform(0, 1), "loads": loads}


MAKERS = {
    maker.__name__: maker
    for maker in (sheet_pile, cofferdam, weir, drop_spillway, earth_dam, excavation, column, base)
}


def design(kind, seed):
    rng = random.Random(f"{kind} {seed}")
    structure, layers, case = MAKERS[kind](rng)
    return {
        "format": 1,
        "title": f"{kind} {seed}",
        "rules": rng.choice([["classical"], ["classical"], SETS[:2], SETS[1:3], [rng.choice(SETS)]]),
        "structure": {"type": kind, **structure},
        "layers": layers,
        "cases": [{"name": "design", **case}] if case else [],
    }
