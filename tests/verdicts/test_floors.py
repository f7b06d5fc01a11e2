"""Floors and bodies: inputs that conflict, and hand methods outside their range."""

import math

import pytest
from designs import judged
from support import ROCK, example, project, sand, value

ENDS = {"up": {"at": 0, "depth": 3}, "down": {"at": "end", "depth": 5}}
SAND = sand(soil="coarse_sand", k=1e-3)


def weir(floor, layers=(SAND,), headwater=2, tailwater=0, rules=("classical",), **changes):
    structure = {"type": "weir", "upstream_bed": 0, "downstream_bed": 0, "floor": floor, **changes}
    return project(structure, layers, headwater, tailwater, rules=list(rules))


def case(data):
    return judged(data)["cases"]["design"]


def slab(thickness, **more):
    return {"length": 20, "top": 0, "thickness": thickness, "unit_weight": 24, "crest_at": 4, **more}


def body(*corners):
    return {"outline": list(corners), "unit_weight": 24}


@pytest.mark.parametrize("tailwater", [0, 6])
def test_a_floor_lifts_behind_its_crest(tailwater):
    # By Bligh, 26.5 m of the 37 m of creep are still to go at the crest.
    found = case(weir(slab(0.5), headwater=tailwater + 2, tailwater=tailwater, cutoffs=ENDS, uplift="bligh"))
    assert found["checks"]["floor-uplift"]["value"] == pytest.approx(12 / (9.81 * (0.5 + 2 * 26.5 / 37)))


def test_the_apron_of_a_body_is_a_floor_too():
    outline = body([0, -0.5], [20, -0.5], [20, 0], [4, 0], [4, 9], [0, 9])
    found = case(weir({"length": 20, "underside": -0.5}, cutoffs=ENDS, uplift="bligh", body=outline))
    assert found["checks"]["floor-uplift"]["value"] == pytest.approx(12 / (9.81 * (0.5 + 2 * 26.5 / 37)))


def test_a_drowned_body_floats_no_sooner_in_deeper_water():
    outline = body([0, -1], [20, -1], [20, 0], [0, 0])
    factors = [
        case(weir(slab(1), headwater=depth + 2, tailwater=depth, uplift="bligh", body=outline))["checks"][
            "flotation"
        ]["value"]
        for depth in (0, 1.5)
    ]
    assert factors == pytest.approx([(480 + 9.81 * 8) / (9.81 * 40)] * 2)


@pytest.mark.parametrize(
    ("floor", "says"),
    [({"underside": -1}, "crest_at"), ({"underside": -1, "thickness": 2, "crest_at": 4}, "two thicknesses")],
)
def test_a_crest_or_a_thickness_is_not_guessed(floor, says):
    outline = body([0, -1], [20, -1], [20, 0.5], [19, 0.5], [19, 0], [0, 0])
    result = judged(weir({"length": 20, **floor}, cutoffs=ENDS, body=outline))
    assert result["verdict"] == "incomplete" and says in result["modes"]["flotation"]["reason"]


def test_no_headwater_is_counted_beyond_a_wall_that_stands_out_of_it():
    outline = body([0, -1], [20, -1], [20, 0], [4, 0], [4, 3], [3, 3], [3, 0], [0, 0])
    assert value(case(weir(slab(1, crest_at=15), cutoffs=ENDS, body=outline)), "water_load") == pytest.approx(
        9.81 * 6
    )


@pytest.mark.parametrize("method", ["lane", "bligh", "khosla"])
def test_a_hand_method_does_not_decide_where_a_pile_is_keyed_into_clay(method):
    layers = [SAND | {"bottom": -6}, sand(name="clay", soil="hard_clay", bottom=-20, k=1e-9)]
    check = case(weir(slab(1.7), layers, cutoffs=ENDS, uplift=method))["checks"]["floor-uplift"]
    assert (
        check["value"] == pytest.approx(24 * 1.7 / (9.81 * 3.7), rel=1e-3) and "solver" in check["scenario"]
    )


@pytest.mark.parametrize(("thickness", "status"), [(2, "pass"), (1.7, "not_checked")])
def test_with_no_k_it_decides_only_if_the_whole_head_would_do(thickness, status):
    layers = [sand(soil="coarse_sand", bottom=-6, k=None), sand(name="clay", soil="hard_clay", k=None)]
    assert (
        case(weir(slab(thickness), layers, cutoffs=ENDS, uplift="lane"))["checks"]["floor-uplift"]["status"]
        == status
    )


def test_a_spillways_toe_wall_keyed_into_clay_brings_the_whole_head_under_it():
    data = example("drop-spillway-stated")
    data["structure"].update(cutoff_depth=1.2, toe_wall_depth=3)
    data["layers"] = [
        sand(soil="coarse_sand", bottom=-2.5, k=1e-3),
        sand(name="clay", soil="hard_clay", k=1e-9),
    ]
    found = judged(data | {"overrides": {"flotation": {"limit": 2.2, "reason": "Test"}}})["cases"]["no flow"]
    expected = value(found, "weight_load") / (9.81 * (value(found, "head") * 4.9 + 0.25 * 4.2) * 5.8)
    assert found["checks"]["flotation"]["value"] == pytest.approx(expected, rel=1e-3)


def test_khoslas_limit_is_also_put_to_the_solver_in_layered_ground():
    layers = [sand(name="silt", soil="fine_sand", bottom=-2, k=1e-8), SAND | {"bottom": -30}]
    checks = case(weir({"length": 20, "underside": 0}, layers, rules=["khosla"], cutoffs=ENDS))["checks"]
    assert (checks["khosla-exit-gradient"]["status"], checks["khosla-solved-gradient"]["status"]) == (
        "pass",
        "fail",
    )
    assert checks["khosla-solved-gradient"]["value"] == pytest.approx(0.5, rel=0.02)


def test_a_pile_just_inside_the_floor_is_khoslas_end_pile():
    found = case(
        weir({"length": 20, "underside": -1}, rules=["khosla"], cutoffs={"end": {"at": 19.5, "depth": 5}})
    )
    whole = (math.hypot(1, 19.5 / 6) + math.hypot(1, 0.5 / 6)) / 2
    assert value(found, "khosla_exit_gradient") == pytest.approx(2 / (math.pi * 6 * math.sqrt(whole)))


def test_a_dam_slides_and_bears_on_its_own_base():
    # A 10 m base on rock dips 1 in 5. The triangle is 12 m high, with 9 m of water against it.
    floor = {"length": 10, "underside": [[0, 0], [10, -2]]}
    data = weir(floor, [ROCK], 9, -2, downstream_bed=-2, uplift="bligh", body=body([0, 0], [10, -2], [0, 12]))
    data["structure"]["foundation"] = {"friction_angle": 45}
    found, dip, length = case(data), math.atan(0.2), math.hypot(10, 2)
    weight, thrust, uplift = 24 * 60, 9.81 * 81 / 2, 9.81 * 9 * length / 2
    normal = weight * math.cos(dip) - thrust * math.sin(dip) - uplift
    shear = thrust * math.cos(dip) + weight * math.sin(dip)
    assert found["checks"]["sliding"]["value"] == pytest.approx(normal / shear)
    position = (weight * 10 / 3 + thrust * 3 - uplift * length / 3) / normal
    assert value(found, "eccentricity") == pytest.approx(length / 2 - position)
    assert {judged(data)["modes"][mode]["status"] for mode in ("heave", "boiling", "piping")} == {
        "not_applicable"
    }


def test_the_headwater_fills_the_gap_under_a_lifted_heel():
    # A block 6 m by 7.5 m, full to the brim: 1080 kN, 3240 - 689.8 kN m about the toe, and 73.575 kPa.
    found = case(
        weir(
            {"length": 6, "underside": 0},
            [ROCK],
            7.5,
            uplift="bligh",
            body=body([0, 0], [6, 0], [6, 7.5], [0, 7.5]),
        )
    )
    assert value(found, "contact_length") == pytest.approx(
        3 * (3240 - 689.766 - 73.575 * 18) / (1080 - 73.575 * 6)
    )
    loads = [{"name": "block", "vertical": 1080, "x": 3}]
    same = case(project({"type": "base", "length": 6, "width": 1}, (), 7.5, 0, {"loads": loads}))
    assert value(same, "contact_length") == pytest.approx(value(found, "contact_length"))


@pytest.mark.parametrize(
    ("underside", "depth"),
    [
        ([[0, -1], [19, -1], [19, -2.5], [20, -2.5]], 1.5),
        ([[0, -1], [8, -1], [8.5, -3], [9, -3], [9.5, -1], [20, -1]], 2),
        ([[0, -1], [10, -1], [10, -2.5], [20, -2.5]], 0),
    ],
)
def test_a_wall_drawn_in_the_underside_is_a_cutoff_and_a_step_is_not(underside, depth):
    assert value(case(weir({"length": 20, "underside": underside})), "cutoff_depth") == depth


def test_an_empty_reservoir_lifts_nothing():
    modes = judged(weir({"length": 9, "underside": -1}, headwater=-1, tailwater=-1, downstream_bed=-1))[
        "modes"
    ]
    assert {modes[mode]["status"] for mode in ("heave", "boiling", "piping")} == {"not_applicable"}


def gravity(underside):
    outline = body(*underside, [8, 0], [3, 6], [0, 6])
    return case(
        weir(
            {"length": 8, "underside": underside},
            headwater=5,
            body=outline,
            foundation={"friction_angle": 20},
        )
    )


def test_a_base_that_rises_on_soil_can_still_slide_on_the_level():
    check = gravity([[0, -3], [8, -0.5]])["checks"]["sliding"]
    assert check["status"] == "fail" and "level plane" in check["scenario"]


def test_a_toe_wall_does_not_tilt_the_plane_of_sliding():
    assert value(gravity([[0, -1], [7, -1], [7, -4], [8, -4]]), "base_dip") == 0


@pytest.mark.parametrize(
    ("underside", "top"),
    [
        ([[0, -1], [5, -1], [5, -0.2], [8, -2.2], [8, -4], [20, -4]], [[20, -2], [8, -2], [5, 0]]),
        ([[0, -3], [20, -3]], [[20, 0], [9, 0], [7, -2.8], [5, 0]]),
    ],
    ids=["a glacis", "a dip"],
)
def test_a_thin_floor_is_found_where_its_top_is_steep(underside, top):
    outline = body(*underside, *top, [5, 4], [0, 4])
    found = case(weir({"length": 20, "underside": underside}, tailwater=-2, downstream_bed=-2, body=outline))
    assert value(found, "floor_thickness") == pytest.approx(0.2)


def test_a_floors_own_top_ends_the_headwater_too():
    floor = {"length": 20, "underside": -0.5, "unit_weight": 24, "crest_at": 19}
    floor["top"] = [[0, 0], [2, 0], [2, 3], [4, 3], [4, 0], [20, 0]]
    assert value(case(weir(floor, cutoffs=ENDS)), "floor_station") == pytest.approx(4)


def test_a_given_uplift_is_under_the_floor_too():
    data = weir(slab(1), cutoffs=ENDS, uplift="bligh")
    plain = case(data)
    data["cases"][0]["given"] = {"uplift_force": 1.5 * value(plain, "uplift_force")}
    assert value(case(data), "floor_pressure") == pytest.approx(1.5 * value(plain, "floor_pressure"))


def test_a_hand_method_within_its_range_cannot_pass_a_floor_that_is_out_of_equilibrium():
    # Lane leaves 8.5 of 38.4 m of creep to go, so 0.66 m of head.
    floor = {"length": 18, "top": 0, "thickness": 0.7, "unit_weight": 24, "crest_at": 0.5}
    cutoffs = {"up": {"at": 0, "depth": 14.5}, "down": {"at": "end", "depth": 1}}
    checks = case(weir(floor, cutoffs=cutoffs, headwater=3, uplift="lane"))["checks"]
    assert (checks["floor-uplift"]["status"], checks["equilibrium-floor"]["status"]) == ("pass", "fail")


def test_soil_against_the_upstream_face_is_named_until_its_thrust_is_listed():
    data = weir(
        {"length": 8, "underside": -1},
        headwater=5,
        upstream_bed=4,
        body=body([0, -1], [8, -1], [8, 6], [0, 6]),
    )
    data["structure"]["foundation"] = {"friction_angle": 35}
    assert judged(data)["modes"]["sliding"]["status"] == "not_judged"
    data["cases"][0]["loads"] = [{"name": "silt", "horizontal": 42, "height": 1.7}]
    assert judged(data)["modes"]["sliding"]["status"] == "pass"
