"""The weakest place in the ground is searched for, and still water and rock fail nothing."""

import math

import pytest
from designs import judged
from support import ROCK, checked, project, sand, value, wall


def case(data):
    return judged(data)["cases"]["design"]


def levee(layers, headwater=4, rules=("classical",), **changes):
    shape = {"height": 5, "crest_width": 4, "upstream_slope": 3, "downstream_slope": 3}
    structure = {"type": "earth_dam", **shape, "fill": {"k": 1e-10, "unit_weight": 20}, **changes}
    return project(structure, layers, headwater, rules=list(rules))


def test_a_veneer_does_not_hide_the_gradient_in_the_silt_under_it():
    # The sand is nearly at half the head, all of which is lost in the 1.5 m of silt.
    layers = [
        sand(name="veneer", bottom=-0.05, k=1e-3),
        sand(name="silt", bottom=-1.55, k=1e-8),
        sand(bottom=-20, k=1e-3),
    ]
    found = case(wall(8, layers, 3))
    assert value(found, "exit_gradient") == pytest.approx(1, rel=0.02)
    assert found["checks"]["harza-exit-gradient"]["status"] == "fail"


def test_a_filter_helps_only_as_far_as_it_goes():
    layers = [sand(name="clay", bottom=-2, k=1e-9), sand(bottom=-20, k=1e-3)]
    data = wall(6, layers, 6, structure={"filter": {"thickness": 3, "unit_weight": 20, "width": 10}})
    found = case(data)
    assert found["checks"]["base-uplift"]["value"] == pytest.approx(40 / (9.81 * 5), rel=0.01)
    assert (
        value(found, "cover_station") == pytest.approx(10, abs=0.01) == value(found, "critical_prism_station")
    )


def test_a_filter_narrower_than_the_prism_counts_in_proportion_and_one_with_no_width_is_named():
    laid = {"thickness": 1, "unit_weight": 20}
    assert value(
        case(wall(8, [sand()], structure={"filter": laid | {"width": 1}})), "prism_weight"
    ) == pytest.approx(81.52 + 5)
    assert judged(wall(8, [sand()], structure={"filter": laid}))["modes"]["heave"]["status"] == "not_judged"


def test_a_cover_that_thins_far_from_the_toe_is_found():
    bottom = [[0, -5], [100, -5], [110, -1], [120, -5]]
    found = case(levee([sand(name="clay", bottom=bottom, k=1e-10), sand(bottom=-25, k=1e-3)]))
    assert value(found, "cover_station") == pytest.approx(110, abs=0.1)
    assert found["checks"]["base-uplift"]["value"] == pytest.approx(20 / (9.81 * 3), rel=0.02)


@pytest.mark.parametrize("top", [[], [sand(name="silt", thickness=1.2, k=1e-5)]])
def test_a_levees_gradient_is_across_its_whole_top_stratum(top):
    layers = [*top, sand(name="clay", thickness=2, k=1e-8), sand(thickness=20, k=1e-3)]
    reach = math.sqrt(1e-3 * 20 * 2 / 1e-8)
    expected = 4 * reach / (2 * reach + 34) / (3.2 if top else 2)
    check = case(levee(layers, rules=["usace-2005"]))["checks"]["usace-levee-exit-gradient"]
    assert check["value"] == pytest.approx(expected, rel=0.01)


def test_a_long_exit_length_hides_nothing():
    plain, long = (judged(levee([sand(thickness=10)], **stated)) for stated in ({}, {"exit_length": 8}))
    assert long["cases"]["design"]["checks"] == plain["cases"]["design"]["checks"]
    assert "exit_length is not used" in " ".join(long["warnings"])


def test_an_aquifer_marked_under_a_wall_stands_at_the_headwater():
    layers = [sand(name="clay", bottom=-4, k=1e-8), sand(bottom=-20, k=1e-4, aquifer=True)]
    assert case(wall(3, layers, 5))["checks"]["base-uplift"]["value"] == pytest.approx(80 / (9.81 * 9))


@pytest.mark.parametrize("depth", [0, 30])
def test_deep_still_water_changes_no_factor(depth):
    layers = [sand(name="clay", bottom=-2, k=1e-9), sand(bottom=-20, k=1e-3)]
    checks = case(wall(6, layers, depth + 1, depth, rules=["classical", "eurocode7-2004"]))["checks"]
    assert checks["base-uplift"]["value"] == pytest.approx(40 / (9.81 * 2.5), rel=1e-3)
    assert checks["ec7-upl"]["utilisation"] == pytest.approx(9.81 * 2.5 / 36, rel=1e-3)
    plug = {"thickness": 2, "unit_weight": 24, "drained": False}
    pit = {"type": "cofferdam", "width": 9, "outside_bed": 0, "formation": -2, "embedment": 3, "plug": plug}
    assert case(project(pit, layers, depth + 1, depth))["checks"]["plug-uplift"]["value"] == pytest.approx(
        48 / 29.43
    )


@pytest.mark.parametrize(
    "changes",
    [{"extent": {"downstream": 1.5}}, {"layers": [sand(bottom=[[0.5, -9], [1, -3]]), ROCK]}],
    ids=["an extent", "rock"],
)
def test_a_prism_may_meet_the_end_of_the_ground(changes):
    assert judged(wall(7, [sand(bottom=-12)], 0.8) | changes)["verdict"] == "pass"


@pytest.mark.parametrize("level", [0, 2])
def test_a_dam_with_no_head_across_it_passes(level):
    data = levee([sand(thickness=6)], level)
    data["cases"][0]["tailwater"] = level
    assert judged(data)["verdict"] == "pass"


def test_a_sized_tip_is_keyed_in_and_a_stated_one_is_warned_of():
    layers = [sand(bottom=-4, k=1e-3), sand(name="clay", bottom=-25, k=1e-9)]
    assert checked(wall("auto", layers, 7))["sizing"]["embedment"]["adopted"] == 4.3
    warned = [
        "strong contrast" in " ".join(judged(wall(depth, layers, 7))["warnings"]) for depth in (3.9, 4.1, 4.3)
    ]
    assert warned == [True, True, False]


def cut(headwater=-2, **structure):
    layers = [sand(name="clay", bottom=-12, unit_weight=19, k=1e-9), {"name": "gravel", "aquifer": True}]
    return project({"type": "excavation", "ground_level": 0, "depth": 4, **structure}, layers, headwater)


@pytest.mark.parametrize(("under_water", "verdict"), [(None, "fail"), (True, "pass")])
def test_a_slab_is_not_there_during_the_dig(under_water, verdict):
    slab = {"thickness": 2.5, "unit_weight": 24, "drained": True, "under_water": under_water}
    result = judged(cut(depth=7, slab=slab))
    assert result["verdict"] == verdict
    assert result["cases"]["design"]["checks"]["base-uplift"]["value"] == pytest.approx(
        (95 + 60 * bool(under_water)) / 98.1
    )


def test_a_sized_cut_does_not_count_on_its_slab():
    sizing = checked(cut(depth="auto", slab={"thickness": 3, "unit_weight": 24}))["sizing"]["depth"]
    assert sizing["required"] == pytest.approx(12 - 1.2 * 98.1 / 19)


@pytest.mark.parametrize(("drained", "verdict"), [(True, "pass"), (None, "incomplete"), (False, "fail")])
def test_a_slab_is_not_assumed_to_drain(drained, verdict):
    result = judged(cut(slab={"thickness": 0.4, "unit_weight": 24, "drained": drained}))
    assert result["verdict"] == verdict
    assert drained is not False or result["cases"]["design"]["checks"]["base-uplift"][
        "value"
    ] == pytest.approx(9.6 / 19.62)


@pytest.mark.parametrize("rules", ["classical", "eurocode7-2004"])
def test_a_cut_dewatered_below_its_cover_passes(rules):
    assert judged(cut(drawdown=11) | {"rules": [rules]})["verdict"] == "pass"


def test_horizontal_flow_takes_kx():
    layers = [
        {"name": f"soil {n}", "thickness": 2, "kx": kx, "kz": 1e-7} for n, kx in enumerate((3e-4, 1e-4))
    ]
    found = case(
        project({"type": "column", "flow": "horizontal", "area": 2}, layers, 4, 0, points={"A": {"x": 2}})
    )
    assert (value(found, "flow"), found["points"]["A"]["head"]) == pytest.approx((3e-4, 3))


def pit(layers, headwater, **changes):
    structure = {
        "type": "cofferdam",
        "width": 12,
        "outside_bed": 0,
        "formation": -2,
        "embedment": 3,
        **changes,
    }
    return project(structure, layers, headwater, -2)


def test_a_floor_of_rock_lifts_off_the_sand_under_it_whatever_its_k():
    layers = [ROCK | {"bottom": -5.5, "unit_weight": 24, "k": 2e-5}, sand(bottom=-30)]
    assert judged(pit(layers, 30))["modes"]["cover_uplift"]["status"] == "fail"


@pytest.mark.parametrize("kind", ["cofferdam", "weir"])
def test_a_skin_of_mud_on_the_inlet_cures_nothing(kind):
    data = pit([sand(soil="coarse_sand", bottom=-20, k=1e-3)], 6)
    if kind == "weir":
        floor = {"length": 6, "underside": -3}
        data["structure"] = {"type": "weir", "upstream_bed": 0, "downstream_bed": -2, "floor": floor}
    bare = case(data)["checks"]["harza-exit-gradient"]
    data["layers"].insert(0, sand(name="mud", soil="soft_clay", bottom=-0.04, k=1e-10))
    skinned = case(data)["checks"]["harza-exit-gradient"]
    assert skinned["status"] == "fail" and skinned["value"] == pytest.approx(bare["value"], rel=0.02)


def test_deep_contrasts_do_not_hide_the_crust():
    deep = [sand(name=f"bed {n}", thickness=1, k=(1e-11, 1e-3)[n % 2]) for n in range(8)]
    layers = [sand(name="crust", bottom=-1, k=1e-8), sand(bottom=-25, k=1e-4), *deep]
    assert case(pit(layers, 4))["checks"]["terzaghi-heave"]["status"] == "fail"


@pytest.mark.parametrize(
    ("mark", "verdict"), [({}, "fail"), ({"aquifer": False}, "pass"), ({"aquifer": True}, "fail")]
)
@pytest.mark.parametrize("depth", [3, 4.5])
def test_a_sand_bed_within_a_cover_may_hold_water_of_its_own(mark, verdict, depth):
    data = cut(-1, depth=depth)
    data["layers"][:1] = [
        sand(name="upper", bottom=-4, k=1e-7),
        sand(bottom=-6, k=1e-4, **mark),
        sand(name="lower", bottom=-20, k=1e-10),
    ]
    assert judged(data)["verdict"] == verdict


def test_a_cut_can_be_flooded_only_to_its_brim():
    slab = {"thickness": 6, "unit_weight": 24, "drained": True, "under_water": True}
    check = case(cut(3, depth=9, slab=slab))["checks"]["base-uplift"]
    assert check["value"] == pytest.approx(57 / (9.81 * (15 - 9)))


def test_a_column_honours_an_aquifer():
    layers = [sand(name="cover", thickness=2), sand(thickness=8, aquifer=True)]
    assert case(project({"type": "column", "flow": "up"}, layers, 3, 0))["checks"]["quick-condition"][
        "value"
    ] == pytest.approx(20.38 / 29.43)


def test_a_given_value_does_not_lift_equilibrium():
    result = judged(
        wall(2, [sand(bottom=-10)], 9, case={"given": {"exit_gradient": 0}}, rules=["usace-2005"])
    )
    assert result["cases"]["design"]["checks"]["equilibrium-boiling"]["status"] == "fail"
    assert "given exit_gradient is used" in " ".join(result["warnings"])


def test_a_trickle_from_a_free_draining_shell_is_no_seepage_face():
    core = {"name": "core", "outline": [[14, 0], [20, 0], [18, 5], [16, 5]], "k": 1e-9}
    data = levee([], fill={"k": 1e-3, "unit_weight": 20}, zones=[core])
    assert case(data)["checks"]["phreatic-line"]["status"] == "pass"
