"""Sizing a whole drop spillway."""

import copy
import random

import pytest
from support import EXAMPLES, checked, example, keys, write

FILL = {"unit_weight": 18, "saturated_unit_weight": 20, "earth_pressure_coefficient": 0.33}
BACKFILLS = [
    {"case": "a"},
    {"case": "c", "relative_permeability": "equal", "drain": "a", **FILL},
    {"case": "b", "water_table": "low", "relative_permeability": "greater", **FILL},
]


def brief(seed):
    rng, data = random.Random(seed), example("drop-spillway")
    drop, length = rng.uniform(0.8, 3), rng.uniform(2, 8)
    data["rules"] = [["classical"], ["classical", "scs-drop"]][seed % 2]
    data["structure"].update(
        discharge=length * drop * rng.uniform(0.3, 0.55),
        weir_length=length,
        drop=drop,
        tailwater_depth=drop * rng.uniform(0.1, 0.5),
        backfill=BACKFILLS[seed % 3],
        foundation={"friction_angle": rng.uniform(25, 35), "allowable_pressure": 150},
    )
    data["layers"] = [{"name": "foundation", "soil": rng.choice(["firm_clay", "coarse_sand", "hard_clay"])}]
    return data


def stated(data, sizes):
    data = copy.deepcopy(data)
    structure = data["structure"] | {"concrete": {"unit_weight": 24}}
    for name, size in sizes.items():
        (structure["concrete"] if "." in name else structure)[name.split(".")[-1]] = round(size, 9)
    return data | {"structure": structure}


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.slow
def test_a_sized_spillway_works_and_no_part_of_it_can_be_a_step_smaller(seed):
    data = brief(seed)
    result, structure = checked(data), data["structure"]
    sizes = {name: sizing["adopted"] for name, sizing in result["sizing"].items()}
    assert result["verdict"] == checked(stated(data, sizes))["verdict"] == "pass"
    assert all(size == pytest.approx(0.05 * round(size / 0.05)) for size in sizes.values())

    discharge, length, drop = (structure[name] for name in ("discharge", "weir_length", "drop"))
    notch, sill = sizes["concrete.notch_depth"], sizes["concrete.end_sill_height"]
    assert 1.711 * length * notch**1.5 / (1.1 + 0.01 * drop / 0.3048) >= discharge
    fall, flow = drop + sill, discharge / length
    basin = sizes["apron_length"] - sizes["concrete.heel"] - sizes["concrete.headwall_thickness"]
    assert basin >= 4.3 * fall * (flow**2 / 9.81 / fall**3) ** 0.27

    # What is not built smaller, whatever the rules allow.
    critical, wall = (flow**2 / 9.81) ** (1 / 3), max(0.2, (fall + notch) / 12)
    least = {name: 0.2 for name in sizes if name.endswith("thickness")} | {
        "concrete.headwall_thickness": wall,
        "concrete.sidewall_thickness": wall,
        "concrete.end_sill_height": critical / 2,
        "concrete.longitudinal_sill_height": critical / 3,
        "concrete.headwall_extension": drop,
        "toe_wall_depth": 0.6,
    }
    for name, size in sizes.items():
        if size - 0.05 >= least.get(name, 0) - 1e-9:
            smaller = checked(stated(data, sizes | {name: size - 0.05}))
            # A shorter heel lengthens the basin, and with it the sidewalls.
            volumes = [each["bill_of_quantities"]["concrete_volume"]["value"] for each in (smaller, result)]
            assert smaller["verdict"] == "fail" or volumes[0] > volumes[1], name


def test_sliding_is_cured_by_the_heel_and_not_by_a_deep_cutoff():
    data = example("drop-spillway-stated")
    data["structure"].update(discharge=6.5, weir_length=4.5, drop=3.0)
    result = checked(data)
    cutoff, heel = result["sizing"]["cutoff_depth"], result["sizing"]["concrete.heel"]
    # The head is 0.2984 + 1.5 + 0.3, so Lane's ratio of 4 needs (8.394 - 4.9/3 - 1.8) / 2 = 2.48.
    assert (result["verdict"], cutoff["adopted"], cutoff["governed_by"]) == ("fail", 2.5, "lane-creep")
    assert heel["governed_by"] == "sliding" and "apron_length includes it" in heel["note"]
    data["structure"]["concrete"]["heel"] = heel["proposed"]
    data["structure"].update(apron_length=4.9 + heel["proposed"] - 0.8, cutoff_depth=2.5)
    assert checked(data)["verdict"] == "pass"


def test_a_bound_that_leaves_no_design_is_a_failure_that_names_the_rule():
    data = brief(0) | {"sizing": {"concrete.notch_depth": {"max": 0.3}}}
    result = checked(data)
    assert (result["verdict"], result["joint_sizing"]["found"]) == ("fail", False)
    assert result["sizing"]["concrete.notch_depth"]["governed_by"] == "weir-capacity"


def test_the_sizes_of_concrete_that_is_all_auto_are_written_out(run, tmp_path):
    text = (EXAMPLES / "drop-spillway.yaml").read_text("utf-8").replace("20%, unit_weight: 20", "20%")
    path = write(tmp_path, text)
    assert run("size", path, "--write").status == 0
    written = keys(path.read_text("utf-8"))
    assert "auto" not in str(written) and written["structure"]["concrete"]["notch_depth"] == 1.05
    assert checked(written)["verdict"] == "pass"


@pytest.mark.parametrize("seed", range(10))
def test_any_few_dimensions_of_a_sound_design_may_be_auto(seed):
    """The apron is among them, and must start long enough for a heel and walls that are stated."""
    rng, data = random.Random(seed), example("drop-spillway-stated")
    structure = data["structure"] = data["structure"] | {"apron_length": "auto"}
    for name in rng.sample([name for name in structure["concrete"] if name != "unit_weight"], seed % 3):
        structure["concrete"][name] = "auto"
    assert checked(data)["verdict"] == "pass"


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.slow
def test_a_design_still_passes_when_its_sized_apron_is_stated(seed):
    data = brief(seed)
    first = checked(data)
    data["structure"]["apron_length"] = first["sizing"]["apron_length"]["adopted"]
    assert checked(data)["verdict"] == first["verdict"]
