from itertools import product

import pytest
import seepcheck
from seepcheck.pipeline import run
from support import checked, example


def brute_force(data, setters):
    """The least cost of any design on the steps whose verdict is a pass."""
    searches, costs = data["sizing"].values(), []
    axes = [
        [s["min"] + n * s["step"] for n in range(round((s["max"] - s["min"]) / s["step"]) + 1)]
        for s in searches
    ]
    for values in product(*axes):
        for (holder, key), number in zip(setters, values, strict=True):
            holder[key] = number
        if run(seepcheck.Project(**data), margins=False, advise=False).verdict == "pass":
            costs.append(
                sum(search["cost"] * number for search, number in zip(searches, values, strict=True))
            )
    return min(costs)


@pytest.mark.parametrize("toe_cost", [70, 130])
@pytest.mark.slow
def test_a_spillway_against_brute_force(toe_cost):
    data = example("drop-spillway-stated")
    data["structure"]["toe_wall_depth"] = "auto"
    data["sizing"] = {
        "cutoff_depth": {"min": 0.2, "max": 4, "step": 0.2, "cost": 100},
        "toe_wall_depth": {"min": 0.4, "max": 3, "step": 0.2, "cost": toe_cost},
    }
    result = checked(data)
    assert result["verdict"] == "pass" and result["joint_sizing"]["proven"]
    setters = [(data["structure"], "cutoff_depth"), (data["structure"], "toe_wall_depth")]
    assert result["joint_sizing"]["total"] == pytest.approx(brute_force(data, setters))


def test_a_layered_cofferdam_against_brute_force():
    data = example("cofferdam-joint")
    data["sizing"]["embedment"].update(step=0.5, max=10)
    data["sizing"]["plug.thickness"].update(step=0.3)
    result = checked(data)
    assert result["verdict"] == "pass" and result["joint_sizing"]["proven"]
    setters = [(data["structure"], "embedment"), (data["structure"]["plug"], "thickness")]
    assert result["joint_sizing"]["total"] == pytest.approx(brute_force(data, setters))


def test_two_cutoffs_and_a_floor_by_material():
    data = example("weir-flow-net")
    data["structure"] = {
        **{key: data["structure"][key] for key in ("type", "upstream_bed", "downstream_bed")},
        "floor": {"length": "auto", "underside": 0},
        "cutoffs": {"up": {"at": 0, "depth": "auto"}, "down": {"at": "end", "depth": "auto"}},
    }
    data.update(points={}, cases=[{"name": "design", "headwater": 2, "tailwater": 0}], rules=["bligh"])
    data["overrides"] = {"bligh-floor-thickness": {"advisory": True, "reason": "Test"}}
    depths = {"max": 5, "step": 0.5}
    data["sizing"] = {"floor.length": {"step": 1}, "cutoffs.up.depth": depths, "cutoffs.down.depth": depths}
    result = checked(data)
    # A metre of cutoff gives two of the 30 m of creep, so both go to their bounds.
    assert [sizing["adopted"] for sizing in result["sizing"].values()] == [10, 5, 5]
    assert (result["joint_sizing"]["basis"], result["joint_sizing"]["total"]) == ("material", 20)


def test_where_no_combination_passes_the_verdict_is_fail():
    data = example("cofferdam-joint")
    data["sizing"]["embedment"]["max"] = 3
    result = checked(data)
    assert (result["verdict"], result["joint_sizing"]["found"]) == ("fail", False)
