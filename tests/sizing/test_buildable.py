"""Sizes that someone would build, and an honest answer where there is none."""

import json

import pytest
import seepcheck
from seepcheck.formulas.defaults import practical_range
from seepcheck.parsing.fields import Measure
from seepcheck.parsing.keys import declared
from seepcheck.report.terminal import render
from seepcheck.seepage import solver
from seepcheck.structures.registry import TYPES
from support import case_of, checked, example, project, sand, value, wall, write


def said(data, **options):
    return " ".join(render(seepcheck.check(seepcheck.Project(**data), **options)).split())


def weir(depth="auto", **rest):
    floor = {"length": 36, "underside": -1.5, "top": 0, "unit_weight": 24, "crest_at": 9}
    cutoffs = {"up": {"at": 0, "depth": 7}, "down": {"at": "end", "depth": depth}}
    structure = {"type": "weir", "upstream_bed": 0, "downstream_bed": 0, "floor": floor, "cutoffs": cutoffs}
    return project(structure, [sand(soil="coarse_sand")], 1.5, 0, **rest)


def pit(layers, headwater=2, **changes):
    structure = {
        "type": "cofferdam",
        "width": 8,
        "outside_bed": 0,
        "formation": -3,
        "embedment": 4,
        **changes,
    }
    return project(structure, layers, headwater, -3)


@pytest.mark.parametrize("name", TYPES)
def test_every_sizable_dimension_has_a_practical_range(name):
    for key, measure in declared(TYPES[name]):
        if isinstance(measure, Measure) and measure.sizable:
            least, greatest = practical_range(name, key)
            assert 0 <= least < greatest


def test_a_cutoff_that_no_rule_needs_has_the_practical_minimum_and_says_so():
    sizing = checked(weir())["sizing"]["cutoffs.down.depth"]
    assert (sizing["adopted"], sizing["governed_by"], sizing["at_bound"]) == (0.6, None, "least")
    assert "0.6 m adopted. That is the default practical minimum." in said(weir())


def test_the_user_can_change_a_practical_limit():
    data = weir(sizing={"cutoffs.down.depth": {"min": 0.3}})
    assert "0.3 m adopted. That is the smallest step that the project's bounds allow." in said(data)
    # Terzaghi's rule needs 4 × 9.81 × 0.35396 × 32 / 10.19 = 43.62 m, and the default maximum is 40 m.
    assert checked(wall("auto", [sand()], 32))["sizing"]["embedment"]["at_bound"] == "greatest"
    sizing = checked(wall("auto", [sand()], 32, sizing={"embedment": {"max": 60}}))["sizing"]["embedment"]
    assert (sizing["adopted"], sizing["at_bound"]) == (43.65, None)


def test_no_size_works_is_said_in_the_verdict():
    verdict = said(wall("auto", [sand()], sizing={"embedment": {"max": 4}})).split("Verdict:")[1]
    assert "No embedment from 0.6 m to 4 m passes. The closest is 4 m, where terzaghi-heave" in verdict


def test_a_failure_that_no_size_affects_is_not_called_unlimited():
    """The gravel lifts the clay under any wall that stops above it."""
    layers = [sand(name="clay", bottom=-8, k=1e-9), sand(name="gravel", k=1e-3, aquifer=True)]
    data = wall("auto", layers, 1, case={"aquifers": {"gravel": 9}}, sizing={"embedment": {"max": 7}})
    text = said(data)
    assert "No embedment from 0.6 m to 7 m passes." in text.split("Verdict:")[1]
    assert "No required rule limits" not in text


def test_a_size_at_which_a_check_cannot_be_made_is_no_improvement():
    """Heave fails in the sand, and cannot be checked once the wall enters a soil of unknown weight."""
    layers = [sand(bottom=-4), {"name": "unweighed", "bottom": -30, "k": 1e-5}]
    result = checked(wall("auto", layers, 6))
    sizing = result["sizing"]["embedment"]
    assert (result["verdict"], sizing["required"]) == ("fail", None)
    assert sizing["adopted"] <= 4


def test_a_cut_is_sized_through_a_dry_aquifer_at_the_top():
    """The clay must hold 10 m of head: 19 t = 1.2 × 9.81 × 10, so t = 6.196 m."""
    layers = [
        sand(name="dry", bottom=-2, k=1e-4, aquifer=True),
        {"name": "clay", "soil": "firm_clay", "bottom": -14, "unit_weight": 19, "k": 1e-9}
        | {"undrained_strength": 90},
        sand(name="deep", bottom=-20, k=1e-4, aquifer=True),
    ]
    cut = {"type": "excavation", "ground_level": 0, "depth": "auto"}
    result = checked(project(cut, layers, case={"aquifers": {"dry": -2.5, "deep": -4}}))
    assert result["sizing"]["depth"]["required"] == pytest.approx(14 - 1.2 * 9.81 * 10 / 19)
    assert (result["sizing"]["depth"]["adopted"], result["verdict"]) == (7.8, "pass")


def test_a_crest_is_traded_against_its_notch_for_the_least_concrete(run, tmp_path):
    def volume(result):
        return result["bill_of_quantities"]["concrete_volume"]["value"]

    data = example("drop-spillway")
    del data["layers"][0]["unit_weight"]
    data["structure"] |= {"discharge": 7.5, "drop": 2}
    stated = [checked(data | {"structure": data["structure"] | {"weir_length": x}}) for x in (4, 6, 9, 14)]
    data["structure"]["weir_length"] = "auto"
    # It is run as a program, because the solver of whole steps must not print into the JSON.
    result = json.loads(run("check", write(tmp_path, json.dumps(data)), "--json").out)
    assert result["verdict"] == "pass" and 3 < result["sizing"]["weir_length"]["adopted"] < 14
    assert volume(result) <= 1.02 * min(volume(each) for each in stated if each["verdict"] == "pass")


def test_a_thicker_plug_keeps_the_level_of_the_floor():
    """The floor is at −2 m, under 4 m of head: 23 t = 1.2 × 9.81 × (4 + t), so t = 4.194 m."""
    data = pit([sand()], plug={"thickness": 1, "unit_weight": 23, "drained": False})
    sizing = checked(data)["sizing"]["plug.thickness"]
    assert (sizing["required"], sizing["proposed"]) == (pytest.approx(47.088 / 11.228), 4.2)
    assert "formation becomes -6.2 m" in sizing["note"] and sizing["leaves"] == []
    assert sizing["adds"]["plug"] == {"value": pytest.approx(8 * 3.2), "unit": "m3/m"}
    assert sizing["pumping"] == 0


def test_remedies_that_clear_every_failure_come_first():
    """A filter adds weight, but leaves the exit gradient as it is."""
    data = pit([sand(bottom=-25)], 3, embedment=2, filter={"thickness": 0.3, "unit_weight": 19})
    (first, clears), (second, leaves) = checked(data)["sizing"].items()
    assert (first, clears["leaves"], second) == ("embedment", [], "filter.thickness")
    assert leaves["leaves"] == ["harza-exit-gradient"]
    assert clears["adds"]["wall"]["value"] == pytest.approx(2 * (clears["proposed"] - 2))
    data["structure"]["embedment"] = clears["proposed"]
    assert clears["pumping"] == pytest.approx(value(case_of(data), "seepage"))


def test_a_remedy_does_not_pull_a_wall_out_of_the_clay_that_it_is_keyed_into(tmp_path):
    """An office's limit fails the wall for its length. It would pass at 7 m, but that is in the sand."""
    rule = "{title: T, source: S, value: embedment, at_most: 7}"
    write(tmp_path, f"format: 1\nid: o\ntitle: O\nrules: {{short: {rule}}}", "o.yaml")

    def advice(lower):
        data = wall(
            9, [sand(bottom=-8), sand(name="lower", bottom=-20, k=lower)], 2, rules=["classical", "o.yaml"]
        )
        return seepcheck.check(seepcheck.load(write(tmp_path, json.dumps(data)))).sizing["embedment"]

    assert advice(lower=1e-5).proposed <= 7
    keyed = advice(lower=1e-9)
    assert (keyed.proposed, keyed.searched[0]) == (None, 8.3)


def test_one_solve_serves_every_level_of_the_water_and_of_an_aquifer():
    layers = [sand(name="silt", bottom=-9.13, k=1e-6), sand(bottom=-15, k=1e-3, aquifer=True)]
    data = pit(layers)
    levels = [(2, 1), (3, 0.5), (1, 4)]
    data["cases"] = [
        {"name": f"c{n}", "headwater": head, "tailwater": -3, "aquifers": {"sand": level}}
        for n, (head, level) in enumerate(levels)
    ]
    data["cases"].append({"name": "mean", "headwater": 2, "tailwater": -3, "aquifers": {"sand": 5.5 / 3}})
    before = solver.solves_made()
    cases = seepcheck.pipeline.run(seepcheck.Project(**data), margins=False, advise=False).to_dict()["cases"]
    assert solver.solves_made() - before == 1
    *heads, mean = (value(case, "prism_head") for case in cases.values())
    assert mean == pytest.approx(sum(heads) / 3)


def test_a_range_that_passes_between_two_trial_values_is_found(tmp_path):
    """The rule holds only from 6.106 m to 7.892 m, and its figure elsewhere does not lead the search there."""
    rule = "{title: T, source: S, value: 'min(abs(width - 7), 1) + width / 1000', at_most: 0.9}"
    write(tmp_path, f"format: 1\nid: o\ntitle: O\nrules: {{window: {rule}}}", "o.yaml")
    base = {"type": "base", "length": 4, "width": "auto"}
    data = project(base, case={"loads": [{"name": "pier", "vertical": 900, "x": 2}]}, rules=["o.yaml"])
    result = seepcheck.check(seepcheck.load(write(tmp_path, json.dumps(data))))
    assert result.sizing["width"].adopted == 6.15


def test_wells_are_sized_for_the_bare_floor_though_a_slab_is_sized_with_them():
    """Until the slab is cast, 4 m of clay holds the water alone: 76 = 1.2 × 9.81 × (11 − s), so s = 4.544 m."""
    slab = {"thickness": "auto", "unit_weight": 24, "drained": True}
    cut = {"type": "excavation", "ground_level": 0, "depth": 8, "drawdown": "auto", "slab": slab}
    clay = {"name": "clay", "bottom": -12, "unit_weight": 19, "undrained_strength": 120}
    result = checked(project(cut, [clay, sand(aquifer=True)], -1))
    assert [sizing["adopted"] for sizing in result["sizing"].values()] == [4.55, 0]
    assert result["verdict"] == "pass"


def test_two_dimensions_that_do_one_job_are_each_tried_alone():
    """A cutoff gains little until it nears the clay, so a blanket looks the better buy at first."""
    floor = {"length": 15, "top": 0, "thickness": 1.2, "unit_weight": 24, "crest_at": 3.5}
    cutoffs = {"up": {"at": 0, "depth": "auto"}, "down": {"at": "end", "depth": 2.5}}
    structure = {"type": "weir", "upstream_bed": 0, "downstream_bed": 0, "floor": floor, "cutoffs": cutoffs}
    layers = [
        sand(soil="fine_sand", bottom=-9, k=1e-4),
        sand(name="clay", soil="hard_clay", bottom=-18, k=1e-9),
    ]
    alone = checked(project(structure, layers, 3.6, 0))["sizing"]["cutoffs.up.depth"]["adopted"]
    costs = {"blanket.length": {"cost": 15}, "cutoffs.up.depth": {"cost": 40}}
    both = checked(project(structure | {"blanket": {"length": "auto"}}, layers, 3.6, 0, sizing=costs))
    assert both["joint_sizing"]["total"] <= 40 * alone


def test_a_check_that_fails_only_on_an_assumed_value_is_named_as_left_out():
    sizing = checked(wall("auto", [{"name": "sand", "soil": "fine_sand"}], 5))["sizing"]["embedment"]
    assert sizing["leaves"] == [] and "terzaghi-heave" in sizing["unchecked"]
