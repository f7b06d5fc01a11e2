"""What must hold of the verdict for any design. DESIGNS=40 tries more of each type."""

import copy
from functools import cache

import pytest
import seepcheck
from designs import MAKERS, SEEDS, SETS, design, judged
from seepcheck.pipeline import run
from seepcheck.report.terminal import render

LEVELS = ("upstream_bed", "downstream_bed", "outside_bed", "formation", "ground_level", "top", "underside")
IN_GROUND = [kind for kind in MAKERS if kind != "base"]
BY_WATER = {"heave", "boiling", "piping", "cover_uplift", "floor_uplift", "plug_uplift", "flotation"}
seeded = pytest.mark.parametrize("seed", SEEDS)


def each(kinds):
    return pytest.mark.parametrize("kind", kinds)


@cache
def before(kind, seed):
    return judged(design(kind, seed))


def outcome(result):
    return result["verdict"], {name: mode["status"] for name, mode in result["modes"].items()}


def failing(result):
    return {name for name, mode in result["modes"].items() if mode["status"] == "fail"}


def cured(kind, seed, data):
    return (failing(before(kind, seed)) & BY_WATER) - failing(judged(data))


@each(IN_GROUND)
@seeded
def test_splitting_a_layer_changes_nothing(kind, seed):
    data = design(kind, seed)
    first = data["layers"][0]
    data["layers"].insert(
        0, first | {"name": "its top", "bottom": first["bottom"] * (0.01, 0.4, 0.9)[seed % 3]}
    )
    assert outcome(judged(data)) == outcome(before(kind, seed))


@seeded
def test_a_layer_typed_as_a_zone_changes_nothing(seed):
    data = design("earth_dam", seed) | {"extent": {"upstream": -150, "downstream": 200}}
    data["layers"] = [
        {"name": "cover", "bottom": -1 - seed % 3, "k": 1e-8, "unit_weight": 17},
        {"name": "sand", "bottom": -12, "k": 1e-4, "unit_weight": 20},
    ]
    as_layer, cover = judged(data), data["layers"].pop(0)
    bottom = cover.pop("bottom")
    data["structure"]["zones"] = [cover | {"outline": [[-151, 0], [201, 0], [201, bottom], [-151, bottom]]}]
    as_zone = judged(data)
    assert outcome(as_zone) == outcome(as_layer)
    for name in ("cover_weight", "cover_pressure", "exit_gradient"):
        found = [result["cases"]["design"]["quantities"][name]["value"] for result in (as_zone, as_layer)]
        assert found[0] == pytest.approx(found[1], rel=0.01)


@each([kind for kind in IN_GROUND if kind != "drop_spillway"])  # A spillway's levels are from its apron.
@seeded
def test_shifting_the_datum_changes_nothing(kind, seed):
    data, shift = design(kind, seed), (731.25, -88.5)[seed % 2]
    structure = data["structure"]
    for holder in (structure, structure.get("floor", {}), *data["layers"], *data["cases"]):
        holder.update(
            {k: v + shift for k, v in holder.items() if k in (*LEVELS, "bottom", "headwater", "tailwater")}
        )
    for corner in structure.get("body", {}).get("outline", ()):
        corner[1] += shift
    structure.update({"base_level": shift} if kind == "earth_dam" else {})
    assert outcome(judged(data)) == outcome(before(kind, seed))


@each(MAKERS)
@seeded
def test_more_head_cures_nothing(kind, seed):
    for rise in (0.1, 0.8):
        data = design(kind, seed)
        if kind == "drop_spillway":
            data["structure"]["backfill"]["saturation_height"] += rise
        else:
            data["cases"][0]["headwater"] += rise
        assert not cured(kind, seed, data)


@pytest.mark.parametrize("kind", ["sheet_pile", "cofferdam"])
@pytest.mark.parametrize("table", [-2.9, -1.5, 0, 1])
def test_a_water_table_that_rises_into_a_crust_cures_nothing(kind, table):
    data = design(kind, 0) | {"rules": ["classical"]}
    wall = (
        {"upstream_bed": 0, "downstream_bed": -8} if kind == "sheet_pile" else {"width": 12, "outside_bed": 0}
    )
    data["structure"] = {
        "type": kind,
        "embedment": 3,
        **wall,
        **({"formation": -8} if "width" in wall else {}),
    }
    data["layers"] = [
        {"name": "crust", "bottom": -3, "unit_weight": 18, "k": 1e-9},
        {"name": "sand", "bottom": -22, "unit_weight": 20, "k": 2e-4},
    ]
    for level in (-3, table):
        data["cases"] = [{"name": "design", "headwater": level, "tailwater": -8}]
        assert judged(data)["verdict"] == "fail"


@each(IN_GROUND)
@seeded
def test_a_lighter_soil_cures_nothing(kind, seed):
    data = design(kind, seed)
    weighed = [layer for layer in data["layers"] if "unit_weight" in layer]
    weighed[seed % len(weighed)]["unit_weight"] -= 3
    assert not cured(kind, seed, data)


@each(IN_GROUND)
@seeded
def test_a_thin_veneer_cures_nothing(kind, seed):
    """The top centimetre of the soil at the exit is changed for heavy gravel."""
    data = design(kind, seed)
    structure = data["structure"]
    bed = next((structure[key] for key in ("downstream_bed", "formation") if key in structure), 0)
    bed -= structure.get("apron_thickness", 0) + structure.get("depth", 0)
    at = next(n for n, layer in enumerate(data["layers"]) if layer["bottom"] < bed - 0.01)
    soil = data["layers"][at]
    above = [soil | {"name": "over it", "bottom": bed}] if bed < 0 else []
    veneer = {
        "name": "veneer",
        "bottom": bed - 0.01,
        "soil": "coarse_gravel",
        "unit_weight": 22,
        "k": 3 * soil["k"],
    }
    data["layers"][at:at] = [*above, veneer]
    assert not cured(kind, seed, data)


@each(MAKERS)
@seeded
def test_adding_a_rule_set_cures_nothing(kind, seed):
    then, now = before(kind, seed), judged(design(kind, seed) | {"rules": SETS})
    assert failing(then) <= failing(now)
    assert now["verdict"] == "fail" or then["verdict"] != "fail"


def omissions(data):
    """The design without each input in turn that describes a material, or a part's weight or position."""
    structure = data["structure"]
    keys = [("layers", n, key) for n in range(len(data["layers"])) for key in ("unit_weight", "k", "soil")]
    keys += [("structure", key) for key in ("foundation", "body", "concrete", "tailwater_depth")]
    keys += [("structure", "foundation", key) for key in structure.get("foundation", ())]
    keys += [("structure", "floor", key) for key in ("top", "unit_weight", "crest_at")]
    keys += [("structure", "filter", "width"), ("structure", "slab", "drained")]
    for key in keys:
        holder = changed = copy.deepcopy(data)
        for step in key[:-1]:
            holder = holder[step] if isinstance(step, int) else holder.get(step, {})
        if holder.pop(key[-1], None) is not None:
            yield key, changed


@each(MAKERS)
@seeded
@pytest.mark.slow
def test_leaving_an_input_out_passes_no_failure_unless_its_mode_is_named(kind, seed):
    data = design(kind, seed)
    for case in data["cases"]:  # More of them fail under more water.
        case["headwater"] += 0.25 * data["structure"].get("height", 6)
    failed = failing(judged(data))
    for key, changed in omissions(data) if failed else ():
        modes = judged(changed)["modes"]
        assert {modes[name]["status"] for name in failed} <= {"fail", "not_checked", "not_judged"}, key


@seeded
@pytest.mark.slow
def test_a_mirrored_pit_sizes_alike(seed):
    def adopted(levels):
        data = design("cofferdam", seed) | {"rules": ["classical"], "sizing": {"embedment": {"step": 0.1}}}
        data["structure"] = {
            "type": "cofferdam",
            "width": 10,
            "outside_bed": 0,
            "formation": -3,
            "embedment": "auto",
        }
        data["layers"] = [
            {"name": "sand", "bottom": [[0, levels[0]], [10, levels[1]]], "unit_weight": 20, "k": 1e-4},
            {"name": "rock", "soil": "rock"},
        ]
        data["cases"] = [{"name": "design", "headwater": 2 + seed % 5, "tailwater": -3}]
        result = seepcheck.check(seepcheck.Project(**data)).to_dict()
        return result["verdict"], result["sizing"]["embedment"]["adopted"]

    levels = -6 - seed % 4, -11 - seed % 3
    assert adopted(levels) == adopted(levels[::-1]) and adopted(levels)[0] == "pass"


@seeded
def test_a_mirrored_base_is_judged_alike(seed):
    data = design("base", seed) | {"rules": SETS}
    first, (case,) = judged(data), data["cases"]
    case["headwater"], case["tailwater"] = case["tailwater"], case["headwater"]
    for load in case["loads"]:
        load.update({"x": 6 - load["x"]} if "x" in load else {"horizontal": -load["horizontal"]})
    values = [
        {rule: c["value"] for rule, c in r["cases"]["design"]["checks"].items()}
        for r in (first, judged(data))
    ]
    assert values[0] == pytest.approx(values[1])


@each(MAKERS)
@pytest.mark.parametrize("rules", SETS)
def test_every_mode_is_judged_or_named(kind, rules):
    assessed = run(seepcheck.Project(**design(kind, 1) | {"rules": [rules]}), margins=False, advise=False)
    result, last_line = assessed.to_dict(), render(assessed).splitlines()[-1]
    assert len(result["modes"]) >= 2
    checks = [item for case in result["cases"].values() for item in case["checks"].items()]
    applied = [(rule, check) for rule, check in checks if check["status"] != "not_applicable"]
    assert all(rule in result["modes"][check["mode"]]["rules"] for rule, check in applied)
    for name, mode in result["modes"].items():
        deciding = {
            check["status"] for _, check in applied if check["mode"] == name and not check["advisory"]
        }
        assert mode["status"] in deciding or (mode["reason"] and not deciding - {"pass"})
        assert (mode["title"] in last_line.partition("Not assessed:")[2]) or mode["status"] != "not_judged"
