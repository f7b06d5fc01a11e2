"""Mechanisms that every structure type shares: uplift, the water in each bed, piping, basal heave and gaps."""

from itertools import pairwise

import pytest
from designs import judged
from pytest import approx
from support import case_of, project, value, wall

WATER = 9.81


def clay(name, bottom, weight=19, strength=100, k=1e-9):
    return {"name": name, "bottom": bottom, "unit_weight": weight, "k": k, "undrained_strength": strength}


def sand(name, bottom, **more):
    return {"name": name, "bottom": bottom, "unit_weight": 20, "k": 1e-4, **more}


def cut(depth, layers, headwater, tailwater=None, case=(), **more):
    structure = {"type": "excavation", "ground_level": 0, "depth": depth, **more}
    return project(structure, layers, headwater, tailwater, case)


def pit(layers, width=12, floor=-6, embedment=3, headwater=None, case=(), **more):
    structure = {
        "type": "cofferdam",
        "width": width,
        "outside_bed": 0,
        "formation": floor,
        "embedment": embedment,
    }
    return project(structure | more, layers, headwater or floor + 0.2, floor, case)


def weir(layers, headwater=3, case=(), rules=("classical",), **more):
    floor = {"length": 40, "underside": -1.5, "top": 0, "unit_weight": 24, "crest_at": 15}
    structure = {"type": "weir", "upstream_bed": 0, "downstream_bed": 0, "floor": floor}
    structure["cutoffs"] = {"up": {"at": 0, "depth": 2}, "down": {"at": "end", "depth": 4}}
    return project(structure | more, layers, headwater, 0, case, rules=list(rules))


def levee(layers, headwater=3, rules=("classical",), **more):
    structure = {
        "type": "earth_dam",
        "height": 5,
        "crest_width": 5,
        "upstream_slope": 3,
        "downstream_slope": 3,
    }
    structure["fill"] = {"k": 1e-8, "unit_weight": 20}
    return project(structure | more, layers, headwater, rules=list(rules))


def factor(data, rule="base-uplift"):
    return case_of(data)["checks"][rule]["value"]


# Uplift


PEAT_ON_TILL = [
    clay("peat", -10, 11, k=1e-8),
    clay("till", -14, 22, k=1e-8),
    sand("gravel", -30, aquifer=True),
]


def test_peat_lifts_off_an_equally_tight_till():
    # The peat takes 6 / 10 of the 4 m of head. The whole cover would give 154 / 137 = 1.12.
    by_hand = 6 * 11 / (WATER * (6 + 2.4))
    assert factor(cut(4, PEAT_ON_TILL, 0)) == approx(by_hand)
    # Beside a wall, the water that comes round the toe adds to the pressure.
    walled = case_of(pit(PEAT_ON_TILL, 80, -4, 0.3, headwater=1e-9))
    assert 0.9 * by_hand < walled["checks"]["base-uplift"]["value"] < by_hand
    assert value(walled, "cover_level") == approx(-10)
    assert "equilibrium-effective-stress" not in walled["checks"]


def test_peat_in_nearly_still_water_is_no_failure():
    # At its base the peat is only 1.12 times as heavy as the water, but the clay under it takes all of the head.
    layers = [clay("peat", -6, 11, k=1e-6), clay("clay", -14, 20), sand("gravel", -30, aquifer=True)]
    assert factor(cut(4, layers, -2)) == approx((2 * 11 + 8 * 20) / (WATER * 12))


def test_a_clay_facing_lifts_off_a_sand_slope():
    facing = {
        "name": "facing",
        "outline": [[20, 5], [35, 0], [32, 0], [20, 4]],
        "k": 1e-10,
        "unit_weight": 18,
    }
    case = case_of(levee([], 4, fill={"k": 1e-4, "unit_weight": 20}, zones=[facing]))
    # Almost nothing flows, so the sand stands at the headwater. The facing is at most 1 m thick.
    x, level = value(case, "cover_station"), value(case, "cover_level")
    assert value(case, "cover_pressure") == approx(WATER * (4 - level), rel=0.02)
    assert value(case, "cover_weight") == approx(18 * ((35 - x) / 3 - level), rel=1e-3)
    assert case["checks"]["base-uplift"]["value"] <= 18 / (WATER * 4) * 1.1


def test_an_artesian_bed_lifts_the_floor_upstream_of_the_crest():
    floor = {"length": 40, "underside": -1.5, "unit_weight": 24, "crest_at": 15}
    floor["top"] = [[0, -1.2], [14, -1.2], [14, 6], [40, 6]]
    layers = [sand("gravel", -20, aquifer=True)]
    layers.insert(0, sand("sand", -1.6))
    case = case_of(weir(layers, 1, {"aquifers": {"gravel": 4}}, floor=floor))
    assert case["checks"]["floor-uplift"]["status"] == "fail"
    assert value(case, "floor_station") <= 14


def test_an_artesian_bed_lifts_the_ground_outside_a_wall():
    layers = [clay("clay", -2), sand("sand", -20, aquifer=True)]
    heavy = {"filter": {"thickness": 6, "unit_weight": 20, "width": 1000}}
    data = wall(1, layers, 0.5, case={"aquifers": {"sand": 3}}, structure=heavy, extent={"downstream": 500})
    case = case_of(data)
    assert value(case, "cover_station") <= 0
    assert case["checks"]["base-uplift"]["value"] == approx(2 * 19 / (WATER * (3 + 2 - 0.5)))


def test_standing_water_is_taken_off_both_sides_in_a_cut():
    layers = [clay("clay", -11), sand("sand", -30, aquifer=True)]
    assert factor(cut(8, layers, -1, -3)) == approx(3 * 19 / (WATER * (2 + 3)))


def test_a_cover_lifts_under_a_floor():
    # The clay is thin under the floor and thick beyond it. The gravel on it is open to the tailwater.
    layers = [
        sand("gravel", -3, k=1e-3),
        clay("clay", [[30, -4.5], [38, -25]]),
        sand("sand", -40, aquifer=True),
    ]
    cutoffs = {"up": {"at": 0, "depth": 2}}
    assert factor(weir(layers, 5, cutoffs=cutoffs)) == approx(
        (1.5 * 24 + 1.5 * 20 + 1.5 * 19) / (WATER * 9.5)
    )


@pytest.mark.parametrize(("under_water", "verdict"), [(True, "pass"), (False, "fail")])
def test_a_plug_that_is_cast_dry_is_not_there_during_the_dig(under_water, verdict):
    plug = {"thickness": 2.6, "unit_weight": 24, "drained": False, "under_water": under_water}
    data = pit([clay("clay", -8), sand("sand", -30, aquifer=True)], embedment=1.5, headwater=-1, plug=plug)
    assert judged(data)["verdict"] == verdict
    assert under_water or factor(data) == approx(2 * 19 / (WATER * 7))


# The water in each bed


SEAM = [clay("clay", -8), sand("seam", -8.4), clay("lower clay", -16), sand("gravel", -30, aquifer=True)]


def test_wells_do_not_lower_a_seam_that_they_do_not_pump():
    assert factor(cut(6, SEAM, -2, drawdown=6)) == approx(2 * 19 / (WATER * 6))


def test_the_k_that_makes_a_seam_pervious_is_not_called_unused():
    assert "layers.2.k" not in " ".join(judged(cut(6, SEAM, -2, drawdown=6))["warnings"])


def test_a_seam_that_is_marked_as_well_is_the_one_that_is_pumped():
    layers = [SEAM[0], SEAM[1] | {"aquifer": True}, *SEAM[2:]]
    assert factor(cut(6, layers, -2, drawdown=6)) == approx((10 * 19 + 0.4) / (WATER * 14))


def test_a_seam_can_be_said_to_be_dry():
    layers = [SEAM[0], SEAM[1] | {"aquifer": False}, *SEAM[2:]]
    assert judged(cut(6, layers, -2, drawdown=6))["verdict"] == "pass"


TWO_SANDS = [clay("clay", -8), sand("upper", -9), clay("lower clay", -12), sand("lower", -25)]


def test_a_relieved_bed_does_not_drain_the_sand_below_it():
    relieved = {"aquifers": {"upper": -8}}
    by_hand = (5 * 19 + 20) / (WATER * 11)
    assert factor(cut(6, TWO_SANDS, -1, case=relieved)) == approx(by_hand)
    assert factor(pit(TWO_SANDS, embedment=1.5, headwater=-1, case=relieved)) == approx(by_hand)


@pytest.mark.parametrize("soil", [{"k": 4e-6}, {}])
def test_a_silt_or_an_unknown_soil_below_the_pumped_bed_is_in_doubt(soil):
    layers = [*TWO_SANDS[:3], {"name": "lower", "bottom": -25, "unit_weight": 19, **soil}]
    assert judged(cut(6, layers, -1, case={"aquifers": {"upper": -8}}))["verdict"] == "incomplete"


def test_a_marked_sand_takes_the_level_of_a_higher_aquifer_that_it_touches():
    layers = [clay("clay", -8), sand("sand", -14, aquifer=True), sand("gravel", -30, k=1e-3)]
    assert factor(cut(6, layers, -7, case={"aquifers": {"gravel": -2}})) == approx(2 * 19 / (WATER * 6))


def test_a_sand_on_an_aquifer_is_no_cover():
    layers = [sand("sand", -20), sand("gravel", -30, k=1e-3, aquifer=True)]
    assert judged(cut(4, layers, -3))["verdict"] == "fail"
    assert judged(cut(4, layers, -3, drawdown=1.5))["verdict"] == "pass"


def test_a_clay_with_a_high_k_is_still_a_cover():
    layers = [clay("fissured clay", -12, k=2e-5), sand("gravel", -30, k=1e-2, aquifer=True)]
    assert factor(cut(4, layers, -2)) == approx(8 * 19 / (WATER * 10))


def test_a_floor_in_sand_of_unknown_water_level_is_incomplete():
    layers = [sand("sand", -7), clay("clay", -20), sand("gravel", -30, aquifer=True)]
    assert judged(cut(4, layers, -2))["verdict"] == "incomplete"
    layers[0]["aquifer"] = False
    assert judged(cut(4, layers, -2))["verdict"] == "pass"


def test_a_cut_through_wet_sand_names_seepage_from_its_slope():
    layers = [sand("sand", -3), clay("clay", -20), sand("gravel", -30, aquifer=True)]
    assert judged(cut(5, layers, -1))["modes"]["slope_seepage"]["status"] == "not_judged"
    assert judged(cut(5, layers, -1))["modes"]["piping"]["status"] == "not_judged"
    assert judged(cut(5, layers, -4))["modes"]["slope_seepage"]["status"] == "not_applicable"


# Piping


def test_piping_is_named_for_walls_pits_and_bases():
    layers = [sand("sand", -30)]
    base = project(
        {"type": "base", "length": 6, "width": 4},
        [],
        2,
        0,
        {"loads": [{"name": "w", "vertical": 900, "x": 3}]},
    )
    for data in (wall(9, layers, 2), pit(layers), base):
        assert judged(data)["modes"]["piping"]["status"] == "not_judged"


FINE_SAND = sand("sand", -40, soil="fine_sand", grading={"d85": "0.4 mm"})


@pytest.mark.parametrize(
    ("grading", "creep"),
    [
        (None, 1.5 + 4 + 18 / 3),
        ({"d15": "5 mm"}, 1.5 + 4 + 18 / 3),
        ({"d15": "1.2 mm"}, 1.5 + 4 + 40 / 3 + 8 + 1.5),
    ],
)
def test_creep_ends_at_drains_unless_their_grading_holds_the_soil(grading, creep):
    data = weir([FINE_SAND], drains={"at": 18, "efficiency": 0.5, "grading": grading})
    assert value(case_of(data), "weighted_creep") == approx(creep)


@pytest.mark.parametrize(
    ("d15", "drains", "status"),
    [
        ("1.2 mm", None, "not_applicable"),
        ("5 mm", None, "fail"),
        ("1.2 mm", {"at": 18, "efficiency": 0.5}, "fail"),
    ],
)
def test_lane_does_not_apply_to_a_floor_whose_every_outlet_is_filtered(d15, drains, status):
    filter = {"thickness": 1, "unit_weight": 20, "width": 9, "grading": {"d15": d15}}
    assert (
        case_of(weir([FINE_SAND], 5, filter=filter, drains=drains))["checks"]["lane-creep"]["status"]
        == status
    )


@pytest.mark.parametrize(
    "fault", [{"width": 5}, {"width": None}, {"thickness": 0.1}, {"grading": {"d15": "0.05 mm"}}]
)
def test_a_filter_that_is_too_small_or_too_fine_protects_nothing(fault):
    filter = {"thickness": 1, "unit_weight": 20, "width": 9, "grading": {"d15": "1.2 mm"}} | fault
    assert case_of(weir([FINE_SAND], 5, filter=filter))["checks"]["lane-creep"]["status"] == "fail"


@pytest.mark.parametrize(("grading", "ratio"), [(None, 12 / 3 / 3), ({"d15": "0.6 mm"}, None)])
def test_a_drain_that_is_drawn_as_a_zone_is_an_outlet(grading, ratio):
    fill = {"k": 1e-8, "unit_weight": 20, "grading": {"d85": "0.3 mm", "fines": "60%"}}
    zone = {
        "name": "gravel",
        "outline": [[12, 0], [30, 0], [30, 0.6], [12, 0.6]],
        "k": 1e-2,
        "grading": grading,
    }
    data = levee([FINE_SAND], fill=fill, zones=[zone], drain={"length": 5})
    assert factor(data, "lane-creep") == approx(ratio)


def test_drains_in_gravel_do_not_hide_a_silt_at_the_end_of_the_floor():
    layers = [
        {
            "name": "silt",
            "soil": "very_fine_sand_or_silt",
            "bottom": [[25, 0], [30, -8]],
            "k": 1e-6,
            "unit_weight": 19,
        },
        sand("gravel", -30, soil="coarse_gravel"),
    ]
    check = case_of(weir(layers, drains={"at": 18, "efficiency": 0.5}))["checks"]["lane-creep"]
    assert check["limit"] == 8.5


@pytest.mark.parametrize(("d15", "status"), [("0.6 mm", "not_applicable"), ("8 mm", "fail")])
def test_lane_does_not_apply_to_a_drain_that_holds_every_soil(d15, status):
    fill = {"k": 1e-8, "unit_weight": 20, "grading": {"d85": "0.3 mm", "fines": "60%"}}
    data = levee([FINE_SAND], 4, fill=fill, drain={"length": 9, "grading": {"d15": d15}})
    assert case_of(data)["checks"]["lane-creep"]["status"] == status


@pytest.mark.parametrize("cover", [{"soil": "firm_clay", "k": 3e-6}, {"k": 1e-8}, {"k": 2e-6}])
@pytest.mark.parametrize(
    ("grains", "scale"),
    [({}, 1), ({"specific_gravity": 2.2, "void_ratio": 0.6, "unit_weight": None}, 1.2 / 1.6504)],
)
def test_sellmeijer_finds_the_sand_under_any_cover(cover, grains, scale):
    layers = [
        {"name": "cover", "bottom": -2, "unit_weight": 18, **cover},
        sand("sand", -10.75, grading={"d70": "0.208 mm"}, **grains),
    ]
    case = case_of(levee(layers, rules=["sellmeijer"]))
    # For L = 35 m and D / L = 0.25: F_R = 0.3109, F_S = 2.08e-4 / (4.745e-10)^(1/3) = 0.2667 and F_G = 1.2796.
    assert value(case, "sellmeijer_head") == approx(35 * 0.3109 * scale * 0.2667 * 1.2796, rel=1e-3)
    assert value(case, "piping_head") == approx(3 - 0.3 * 2)


# Basal heave


def utilisation(data):
    return case_of(data)["checks"]["basal-heave"].get("utilisation") or 0


def test_basal_heave_fades_as_the_clay_gets_deeper():
    tops = [-8 - 0.2 * step for step in range(30)]
    found = [utilisation(pit([sand("sand", top), clay("clay", -40, 16, 20)], width=5)) for top in tops]
    assert found[0] == approx(1.5 * 120 / (5 * (1 + 0.2 * 6 / 5) * 20))
    assert found[-1] == 0
    assert all(0 <= first - second < 0.07 * found[0] for first, second in pairwise(found))


@pytest.mark.parametrize("width", [4, 5.5, 6, 15])
@pytest.mark.parametrize("base", [-6.5, -8, -40])
def test_end_walls_never_make_basal_heave_worse(width, base):
    layers = [clay("soft", base, 17, 20), clay("till", -60, 21, 300)]
    still = {"headwater": -6}  # With no head there is no flow to solve.
    long = utilisation(pit(layers, width, **still))
    short = utilisation(pit(layers, width, shape="rectangular", length=1.5 * width, **still))
    nearly_long = utilisation(pit(layers, width, shape="rectangular", length=20 * width, **still))
    assert max(short, nearly_long) <= long + 1e-9
    assert nearly_long == approx(long, rel=0.06)


def test_basal_heave_has_no_step_where_a_cut_becomes_deeper_than_it_is_wide():
    layers = [clay("soft", -40, 17, 20)]
    assert utilisation(pit(layers, 5.99)) == approx(utilisation(pit(layers, 6.01)), rel=0.01)


# What is incomplete, and what is not


def test_dry_made_ground_needs_no_k():
    made = {"name": "made ground", "bottom": -1.5, "unit_weight": 18}
    assert judged(pit([made, sand("sand", -20)], embedment=8, headwater=-3))["verdict"] == "pass"
    assert judged(cut(6, [made, clay("clay", -20), sand("sand", -30, aquifer=True)], -3))["verdict"] == "pass"


def test_made_ground_in_the_flow_does_need_its_k():
    made = {"name": "made ground", "bottom": -4, "unit_weight": 18}
    assert judged(pit([made, sand("sand", -20)], embedment=8, headwater=-3))["verdict"] == "incomplete"


@pytest.mark.parametrize("soil", [[], [sand("sand", -0.8, soil="medium_sand")]])
def test_a_floor_in_rock_is_checked(soil):
    result = judged(weir([*soil, {"name": "rock", "soil": "rock"}], 1.5))
    assert result["verdict"] == "pass"
    assert result["modes"]["floor_uplift"]["status"] == "pass"


def test_a_pit_that_is_dug_into_rock_is_checked():
    layers = [sand("sand", -4), {"name": "rock", "soil": "rock"}]
    assert judged(pit(layers, headwater=-1))["verdict"] == "pass"


def test_sellmeijer_asks_for_no_more_than_it_needs():
    under_thick_clay = [clay("clay", -14), sand("sand", -25)]
    result = judged(levee(under_thick_clay, rules=["classical", "sellmeijer"], drain={"length": 8}))
    assert result["verdict"] == "pass"
    bare = [sand("sand", -6, soil="coarse_sand", grading={"d70": "0.4 mm"})]
    assert judged(levee(bare, 1.5, ["classical", "sellmeijer"], drain={"length": 8}))["verdict"] == "pass"


def test_khosla_takes_a_gently_tapered_floor():
    def factor_with_a_taper(fall):
        floor = {
            "length": 40,
            "underside": [[0, -1.5 + fall], [40, -1.5]],
            "top": 0,
            "unit_weight": 24,
            "crest_at": 15,
        }
        layers = [{"name": "sand", "soil": "coarse_sand", "unit_weight": 20}]
        result = judged(weir(layers, 2, rules=["khosla", "classical"], floor=floor, uplift="khosla"))
        assert result["verdict"] == "pass"
        return result["cases"]["design"]["checks"]["floor-uplift"]["value"]

    assert factor_with_a_taper(0.02) == approx(factor_with_a_taper(0), rel=0.02)
    assert factor_with_a_taper(0.3) < factor_with_a_taper(0)


def test_a_check_that_fails_at_every_credible_value_fails():
    layers = [{"name": "clay", "soil": "firm_clay", "bottom": -7, "k": 1e-9}, sand("sand", -30, aquifer=True)]
    # Even at 24 kN/m3, 1 m of clay cannot hold 50 kPa. With 1.5 m of head it depends on the weight.
    check = case_of(cut(6, layers, -2))["checks"]["base-uplift"]
    assert check["status"] == "fail"
    assert "best credible" in check["reason"]
    assert case_of(cut(6, layers, -5.4))["checks"]["base-uplift"]["status"] == "not_checked"
