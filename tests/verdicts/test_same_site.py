"""One site, typed as two structure types, gets the same figures for the failure modes that both have."""

import random

import pytest
from designs import SEEDS
from pytest import approx
from support import case_of, project, value

seeded = pytest.mark.parametrize("seed", SEEDS)


def figures(structure, layers, headwater, tailwater, rules):
    checks = case_of(project(structure, layers, headwater, tailwater))["checks"]
    found = {rule: checks[rule]["value"] for rule in rules}
    assert None not in found.values()
    return found


def clay_over_sand(rng, floor):
    """A cover of two clays, so that the weakest level may be within it."""
    middle = floor - rng.uniform(1, 4)
    base = middle - rng.uniform(1, 4)
    return [
        {
            "name": "upper",
            "bottom": middle,
            "k": 1e-9,
            "unit_weight": rng.uniform(12, 19),
            "undrained_strength": 60,
        },
        {"name": "lower", "bottom": base, "k": 1e-9, "unit_weight": 21, "undrained_strength": 60},
        {"name": "sand", "bottom": base - 15, "k": 1e-4, "unit_weight": 20, "aquifer": True},
    ]


@seeded
@pytest.mark.parametrize("water_inside", [0, 2.5])
def test_a_wide_cut_with_and_without_walls(seed, water_inside):
    rng = random.Random(seed)
    floor = -rng.uniform(3, 7)
    site = clay_over_sand(rng, floor)[1:], rng.uniform(-0.4, 0), floor + water_inside
    cut = {"type": "excavation", "ground_level": 0, "depth": -floor}
    pit = {"type": "cofferdam", "width": 80, "outside_bed": 0, "formation": floor, "embedment": 0.3}
    assert figures(pit, *site, ["base-uplift"]) == approx(figures(cut, *site, ["base-uplift"]))


@seeded
def test_the_pressure_within_a_cover_away_from_any_wall(seed):
    layers = clay_over_sand(random.Random(seed), -5)
    point = {"level": layers[0]["bottom"]}
    cut = {"type": "excavation", "ground_level": 0, "depth": 5}
    pit = {"type": "cofferdam", "width": 80, "outside_bed": 0, "formation": -5, "embedment": 0.3}
    open_cut = case_of(project(cut, layers, -0.2, -5, points={"P": point}))
    walled = case_of(project(pit, layers, -0.2, -5, points={"P": point | {"x": 40}}))
    assert walled["points"]["P"] == approx(open_cut["points"]["P"], rel=0.005)
    assert walled["checks"]["base-uplift"]["value"] <= open_cut["checks"]["base-uplift"]["value"] * 1.005


@seeded
def test_a_cut_and_a_column(seed):
    rng = random.Random(seed)
    layers = clay_over_sand(rng, -4)
    head = rng.uniform(-2, 0)
    cut = figures(
        {"type": "excavation", "ground_level": 0, "depth": 4}, layers, head, -4, ["quick-condition"]
    )
    column = figures({"type": "column", "flow": "up", "top": -4}, layers[:2], head, -4, ["quick-condition"])
    assert cut == approx(column)


@seeded
def test_a_wall_and_a_very_wide_cofferdam(seed):
    rng = random.Random(seed)
    floor, embedment = -rng.uniform(1, 4), rng.uniform(3, 6)
    layers = [
        {
            "name": "silt",
            "bottom": floor - rng.uniform(1, 2.5),
            "k": 1e-6,
            "unit_weight": rng.uniform(17, 20),
        },
        {"name": "sand", "bottom": -14, "k": 1e-5, "unit_weight": 20},
    ]
    site = layers, rng.uniform(0, 2), floor
    rules = ["terzaghi-heave", "terzaghi-critical-prism", "harza-exit-gradient", "base-uplift"]
    wall = {"type": "sheet_pile", "upstream_bed": 0, "downstream_bed": floor, "embedment": embedment}
    pit = {"type": "cofferdam", "width": 400, "outside_bed": 0, "formation": floor, "embedment": embedment}
    assert figures(pit, *site, rules) == approx(figures(wall, *site, rules), rel=0.01)


@seeded
def test_a_wall_and_a_weir_with_almost_no_floor(seed):
    rng = random.Random(seed)
    depth = rng.uniform(4, 8)
    layers = [
        {"name": "silt", "bottom": -rng.uniform(1, 3), "k": 1e-6, "unit_weight": rng.uniform(17, 20)},
        {"name": "sand", "bottom": -20, "k": 2e-5, "unit_weight": 20},
    ]
    site = layers, rng.uniform(1, 3), 0
    rules = ["terzaghi-heave", "harza-exit-gradient", "base-uplift"]
    beds = {"upstream_bed": 0, "downstream_bed": 0}
    wall = {"type": "sheet_pile", "embedment": depth, **beds}
    weir = {"type": "weir", "floor": {"length": 0.05, "underside": 0}, **beds}
    weir["cutoffs"] = {"pile": {"at": "end", "depth": depth}}
    assert figures(weir, *site, rules) == approx(figures(wall, *site, rules), rel=0.01)


@seeded
def test_a_spillway_and_a_weir_with_the_same_floor(seed):
    rng = random.Random(seed)
    length, cutoff, toe = rng.uniform(5, 8), rng.uniform(1.5, 3), rng.uniform(1, 2)
    layers = [
        {"name": "sand", "soil": "medium_sand", "bottom": -12, "k": 1e-4, "unit_weight": rng.uniform(18, 21)}
    ]
    spillway = {"type": "drop_spillway", "discharge": 4, "weir_length": 4, "drop": 2, "tailwater_depth": 0.5}
    spillway |= {
        "apron_length": length,
        "apron_thickness": 0.4,
        "cutoff_depth": cutoff,
        "toe_wall_depth": toe,
    }
    spillway["backfill"] = {"case": "a"}
    first = case_of(project(spillway, layers) | {"cases": []}, "no flow")
    weir = {"type": "weir", "upstream_bed": -0.4, "downstream_bed": -0.4}
    weir["floor"] = {"length": length, "underside": -0.4}
    weir["cutoffs"] = {"up": {"at": 0, "depth": cutoff}, "down": {"at": "end", "depth": toe}}
    rules = ["terzaghi-heave", "harza-exit-gradient", "lane-creep"]
    second = figures(weir, layers, value(first, "headwater"), value(first, "tailwater"), rules)
    assert {rule: first["checks"][rule]["value"] for rule in rules} == approx(second)


@seeded
def test_a_sealed_slab_and_a_sealed_plug(seed):
    rng = random.Random(seed)
    thickness, level = rng.uniform(1, 3), -rng.uniform(0.5, 2)
    layers = [
        {"name": "gravel", "bottom": -5.9, "k": 1e-3, "unit_weight": 20, "aquifer": True},
        {"name": "clay", "soil": "hard_clay", "bottom": -25, "k": 1e-9, "unit_weight": 20},
        {"name": "chalk", "k": 1e-5, "unit_weight": 20, "aquifer": True},
    ]
    concrete = {"thickness": thickness, "unit_weight": 24, "drained": False, "under_water": True}
    cut = {"type": "excavation", "ground_level": 0, "depth": 6, "slab": concrete}
    pit = {
        "type": "cofferdam",
        "width": 12,
        "outside_bed": 0,
        "formation": -6,
        "embedment": 2,
        "plug": concrete,
    }
    levels = {"aquifers": {"gravel": level, "chalk": -12}}
    slab = case_of(project(cut, layers, -5.5, -6, levels))["checks"]["base-uplift"]
    plug = case_of(project(pit, layers, -5.5, -6, levels))["checks"]["plug-uplift"]
    by_hand = 24 * thickness / (9.81 * (level + 6))
    assert (slab["value"], plug["value"]) == approx((by_hand, by_hand))
