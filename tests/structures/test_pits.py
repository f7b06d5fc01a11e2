"""Drawdown, aquifers, piled seals, soft clay, over-dig and remedies."""

import math

import pytest
import seepcheck
from pydantic import ValidationError
from support import case_of, checked, example, project, sand, value, wall


def cofferdam(layers, headwater=0, tailwater=-4, structure=(), **rest):
    shape = {"type": "cofferdam", "width": 10, "outside_bed": 0, "formation": -4, "embedment": 5}
    return project(shape | dict(structure), layers, headwater, tailwater, **rest)


def cut(layers, headwater=-1, depth=3, structure=(), **rest):
    return project(
        {"type": "excavation", "ground_level": 0, "depth": depth, **dict(structure)},
        layers,
        headwater,
        **rest,
    )


def clay(**changes):
    return {"name": "clay", "unit_weight": 18, "k": 1e-8, **changes}


def figure(data, rule, key="value"):
    return case_of(data)["checks"][rule][key]


def refusal(data):
    with pytest.raises((seepcheck.InputError, ValidationError)) as raised:
        checked(data)
    return str(raised.value)


def test_water_held_below_the_bed_of_a_wall():
    """Both waters stand 1 m down, so it is the exact case of a 5 m wall in deep ground, with dry soil on top."""
    case = case_of(wall(6, [sand()], 3, -1, structure={"upstream_bed": -1}))
    assert value(case, "exit_gradient") == pytest.approx(4 / (5 * math.pi), rel=1e-3)
    assert value(case, "prism_weight") == pytest.approx(20 + 5 * 10.19)
    assert "exit_gradient_exact" not in case["quantities"]


def test_only_wells_lift_the_check_of_boiling():
    def status(tailwater, pumping):
        return figure(
            cofferdam([sand()], 0, tailwater, {"pumping": pumping}), "harza-exit-gradient", "status"
        )

    assert status(-4.5, "wells") == "not_applicable"
    assert "not_applicable" not in (status(-4.5, None), status(-4.5, "sumps"), status(-4.2, "wells"))


def test_a_blanket_lengthens_the_path_only_under_standing_water():
    def gradient(headwater, length):
        data = cofferdam([sand(bottom=-15)], headwater, structure={"blanket": {"length": length}})
        return value(case_of(data), "exit_gradient")

    assert gradient(1, 30) < 0.7 * gradient(1, 0) and gradient(-1, 30) == gradient(-1, 0)


TWO_AQUIFERS = [
    clay(bottom=-10),
    sand(name="upper", bottom=-12, k=1e-4),
    clay(name="till", bottom=-16),
    sand(name="lower", bottom=-20, k=1e-4),
]
WEIR = {"type": "weir", "upstream_bed": -4, "downstream_bed": -4, "floor": {"length": 10, "underside": -4.5}}
DAM = {"type": "earth_dam", "base_level": -4, "height": 5, "crest_width": 4, "fill": {"k": 1e-7}}
ON_THE_SAME_GROUND = {
    "cofferdam": {"type": "cofferdam", "width": 10, "outside_bed": 0, "formation": -4, "embedment": 3},
    "sheet_pile": {"type": "sheet_pile", "upstream_bed": 0, "downstream_bed": -4, "embedment": 3},
    "excavation": {"type": "excavation", "ground_level": 0, "depth": 4},
    "weir": WEIR,
    "earth_dam": DAM | {"upstream_slope": 3, "downstream_slope": 3},
}


@pytest.mark.parametrize("kind", ON_THE_SAME_GROUND)
@pytest.mark.parametrize(
    ("headwater", "levels", "factor"),
    [
        (-2, {"upper": 2, "lower": -2}, 108 / (9.81 * 12)),
        (-2, {"upper": -3, "lower": 9}, 220 / (9.81 * 25)),
        (-4, {"upper": -4, "lower": 9}, 220 / (9.81 * 25)),
    ],
)
@pytest.mark.slow
def test_each_aquifer_stands_at_its_own_level(kind, headwater, levels, factor):
    data = project(ON_THE_SAME_GROUND[kind], TWO_AQUIFERS, headwater, -4, {"aquifers": levels})
    result = checked(data, margins=False)
    assert result["cases"]["design"]["checks"]["base-uplift"]["value"] == pytest.approx(factor)
    assert result["verdict"] == "fail"


def test_an_aquifer_under_a_spillway_and_a_column():
    spillway = example("drop-spillway-stated") | {"cases": [{"name": "no flow", "aquifers": {"sand": 4}}]}
    spillway["structure"]["cutoff_depth"] = 2
    spillway["layers"] = [clay(bottom=-4.3, soil="firm_clay"), sand()]
    assert case_of(spillway, "no flow")["checks"]["base-uplift"]["value"] == pytest.approx(72 / (9.81 * 8.3))
    layers = [clay(bottom=-3), sand(bottom=-5)]
    column = project({"type": "column", "flow": "up", "top": 0}, layers, 0, 0, {"aquifers": {"Sand": 2}})
    assert figure(column, "quick-condition") == pytest.approx(3 * 8.19 / (2 * 9.81))


def test_an_aquifer_drives_heave_through_a_soil_as_pervious_as_itself():
    """The walls reach it, so the flow inside is straight up: 6 m of head over 5 m."""
    layers = [sand(name="upper", bottom=-9), sand(bottom=-20)]
    case = case_of(cofferdam(layers, -4, case={"aquifers": {"sand": 2}}))
    assert (value(case, "exit_gradient"), value(case, "prism_head")) == pytest.approx((1.2, 6))


def test_a_levees_toe_feels_the_aquifer():
    data = project(ON_THE_SAME_GROUND["earth_dam"], TWO_AQUIFERS[:2], -2, -4, {"aquifers": {"upper": -1}})
    assert value(case_of(data), "exit_gradient") == pytest.approx(3 / 6)


def test_walls_that_pass_through_an_aquifer_cut_it_off():
    layers = [clay(bottom=-6), sand(bottom=-8, k=1e-4), clay(name="till", bottom=-30, k=1e-10)]

    def factor(embedment):
        return figure(
            cofferdam(layers, -2, structure={"embedment": embedment}, case={"aquifers": {"sand": 0}}),
            "base-uplift",
        )

    assert factor(3) == pytest.approx(36 / (9.81 * 6)) and factor(7) > 1.7


def test_an_aquifer_that_the_floor_is_dug_into_is_fed_outside():
    layers = [clay(bottom=-3), sand(bottom=-20)]
    own, same = cofferdam(layers, -2, case={"aquifers": {"sand": 1}}), cofferdam(layers, 1)
    assert figure(own, "terzaghi-heave") == pytest.approx(
        figure(same | {"layers": [layers[0], sand(bottom=-20, aquifer=True)]}, "terzaghi-heave")
    )
    assert figure(own, "terzaghi-heave") == pytest.approx(
        0.4 * figure(cofferdam(layers, -2), "terzaghi-heave"), rel=1e-3
    )


def test_wells_do_not_lower_a_deeper_aquifer_with_its_own_level():
    data = cut(TWO_AQUIFERS, None, 4, {"drawdown": 8}, case={"aquifers": {"upper": 2, "lower": 9}})
    assert figure(data, "base-uplift") == pytest.approx(220 / (9.81 * 25))


def test_heads_in_the_cover_of_an_excavation():
    points = {name: {"level": level} for name, level in (("a", -7), ("b", -11), ("c", -15), ("d", -18))}
    found = case_of(cut(TWO_AQUIFERS, 0, 4, case={"aquifers": {"upper": -2, "lower": 2}}, points=points))[
        "points"
    ]
    assert [point["head"] for point in found.values()] == pytest.approx([-3, -2, 1, 2])


def sealed(thickness=1.5, rules=("classical",), layers=None, **piles):
    piles = {"count": 24, "diameter": 0.5, "bond": 70, "capacity": 400, **piles}
    plug = {"thickness": thickness, "unit_weight": 23, "drained": False, "piles": piles}
    structure = {"shape": "rectangular", "width": 6, "length": 9, "plug": plug}
    return cofferdam(layers or [sand()], 4, structure=structure, rules=list(rules))


BOND, PRESSURE = 70 * math.pi * 0.5 * 1.5, 9.81 * 8


@pytest.mark.parametrize(
    ("piles", "hold"),
    [
        ({}, 24 * BOND / 54),
        ({"capacity": 100}, 2400 / 54),
        ({"length": 3}, 3 * 10.19),
        ({"length": 20, "diameter": None, "side": 0.3}, 24 * 70 * 1.2 * 1.5 / 54),
    ],
)
def test_piles_hold_the_least_of_bond_pull_out_and_block(piles, hold):
    assert figure(sealed(**piles), "plug-uplift") == pytest.approx((34.5 + hold) / PRESSURE)


def test_what_is_not_stated_of_the_piles_is_named():
    result = checked(sealed())
    assert result["modes"]["pile_block"]["status"] == "not_judged"
    assert f"must lift {24 * BOND / 54 / 10.19:.1f} m of soil" in " ".join(result["warnings"])
    assert checked(sealed(capacity=None))["verdict"] == "incomplete"


def test_a_seal_bends_between_its_piles():
    assert figure(sealed(), "plug-bending") == pytest.approx(0.75 * (PRESSURE - 34.5) * (1.5 / 1.5) ** 2)
    thin = sealed(0.5, count=6, diameter=1, bond=1000, capacity=2000)
    assert figure(thin, "plug-bending") == pytest.approx(0.75 * (PRESSURE - 11.5) * (3 / 0.5) ** 2)
    assert [figure(thin, rule, "status") for rule in ("plug-uplift", "plug-bending")] == ["pass", "fail"]


def test_eurocode_7_factors_the_piles_and_the_block():
    data = sealed(rules=["eurocode7-2004"], length=5)
    assert figure(data, "ec7-upl", "limit") == pytest.approx(0.9 * 34.5 + 24 * BOND / 54 / 1.4)
    assert figure(data, "ec7-upl-block", "limit") == pytest.approx(0.9 * (34.5 + 5 * 10.19))


def test_the_number_of_piles_is_sized_to_a_whole_one(run, tmp_path):
    sizing = checked(sealed(count="auto"))["sizing"]["plug.piles.count"]
    needed = (1.2 * PRESSURE - 34.5) * 54 / BOND
    assert (sizing["required"], sizing["adopted"]) == (pytest.approx(needed, rel=1e-4), math.ceil(needed))
    assert checked(sealed("auto", count="auto"))["verdict"] == "pass"


def test_an_aquifer_above_the_headwater_reaches_a_seal():
    data = sealed(layers=[clay(bottom=-12), sand()])
    data["cases"][0]["aquifers"] = {"sand": 6}
    assert value(case_of(data), "plug_pressure") == pytest.approx(98.1)


SOFT = [clay(bottom=-50, undrained_strength=25)]


@pytest.mark.parametrize(
    ("structure", "headwater", "layers", "factor"),
    [
        ({}, -1, SOFT, 5.7 * 25 / (72 - 100 / 7)),
        ({"surcharge": 20}, 2, SOFT, 5.7 * 25 / (72 + 20 + 19.62 - 100 / 7)),
        ({}, -1, [clay(bottom=-6, undrained_strength=25), sand(k=1e-8)], 5.7 * 25 / (72 - 100 / 2)),
        ({"width": 2}, -1, SOFT, 5 * 1.4 * 25 / 72),
        ({"shape": "circular", "width": 1}, -1, SOFT, 9 * 25 / 72),
        ({}, -1, [clay(name="crust", bottom=-6, undrained_strength=35), *SOFT], 5.7 * 25 / (72 - 100 / 7)),
        ({"formation": 0}, 7, SOFT, 5.7 * 25 / (9.81 * 7)),
    ],
)
def test_basal_heave(structure, headwater, layers, factor):
    assert figure(
        cofferdam(layers, headwater, structure.get("formation", -4), structure), "basal-heave"
    ) == pytest.approx(factor)


def test_the_cut_of_the_caltrans_example_by_bjerrum_and_eide():
    """30 ft deep, 15 by 45 ft, under 300 psf: Nc = 5 x 1.0667 x 1.4, on 500 psf over 3,900."""
    structure = {"shape": "rectangular", "width": "15 ft", "length": "45 ft", "formation": "-30 ft"}
    structure |= {"surcharge": "300 psf", "embedment": 3}
    data = cofferdam(
        [clay(unit_weight="120 pcf", undrained_strength="500 psf")], "-30 ft", "-30 ft", structure
    )
    assert figure(data, "basal-heave") == pytest.approx(0.957, abs=1e-3)


@pytest.mark.parametrize("kind", ["cofferdam", "sheet_pile", "excavation"])
def test_soft_clay_with_no_strength_is_no_pass(kind):
    def result(**soil):
        layers = [clay(bottom=-30, **soil), sand(aquifer=True)]
        return checked(project(ON_THE_SAME_GROUND[kind], layers, -4, -4))

    soft = result(soil="soft_clay")
    assert (soft["verdict"], soft["modes"]["basal_heave"]["status"]) == ("incomplete", "not_checked")
    statuses = [
        result(**soil)["modes"]["basal_heave"]["status"]
        for soil in ({"soil": "hard_clay"}, {}, {"undrained_strength": 10})
    ]
    assert statuses == ["pass", "not_judged", "fail"]
    unsure = [
        result(**soil)["modes"]["basal_heave"]["status"]
        for soil in ({"k": 6e-7}, {"k": 6e-7, "soil": "very_fine_sand_or_silt"}, {"k": 2e-6})
    ]
    assert unsure == ["not_judged", "not_applicable", "not_applicable"]


@pytest.mark.parametrize("kind", ["cofferdam", "sheet_pile", "excavation"])
def test_over_dig_lowers_the_floor_and_the_water_on_it(kind):
    data = project(
        ON_THE_SAME_GROUND[kind] | {"over_dig": 0.5}, [clay(bottom=-10), sand(aquifer=True)], -1, -4
    )
    check = case_of(data)["checks"]["base-uplift"]
    assert (check["value"], check["scenario"]) == (pytest.approx(99 / (9.81 * 9)), "With the over-dig")


def test_remedies_side_by_side():
    data = cofferdam([sand(bottom=-25, k=1e-4)], 1, structure={"embedment": 4})
    result = checked(data, margins=True)
    options, flow = result["margins"]["options"], value(result["cases"]["design"], "seepage")
    # 23 t = 1.2 x 9.81 (5 + t) at t = 5.24.
    plug = options["plug"]
    assert (plug["size"], plug["pumping"], plug["unit"], plug["left"]) == (5.25, 0, "m3/s/m", [])
    assert plug["adds"] == {"wall": {"value": 10.5, "unit": "m2/m"}, "plug": {"value": 52.5, "unit": "m3/m"}}
    assert options["wall"]["size"] == result["sizing"]["embedment"]["proposed"]
    assert options["wall"]["pumping"] < flow < options["drawdown"]["pumping"]
    left = [len(option["left"]) for option in options.values() if option["size"]]
    assert left == sorted(left) and left[0] == 0

    def with_filter(thickness):
        """Its top stays at the level of the old floor."""
        changes = {
            "embedment": 4,
            "formation": -4 - thickness,
            "filter": {"thickness": thickness, "unit_weight": 19},
        }
        checks = case_of(cofferdam([sand(bottom=-25, k=1e-4)], 1, structure=changes))["checks"]
        return [rule for rule, check in checks.items() if check["status"] == "fail" and not check["advisory"]]

    assert with_filter(options["filter"]["size"]) == options["filter"]["left"] == ["harza-exit-gradient"]
    assert "terzaghi-heave" in with_filter(options["filter"]["size"] - 0.05)


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (cofferdam([sand()], structure={"shape": "rectangular", "length": 8}), "is less than the width"),
        (cofferdam([sand()], structure={"shape": "rectangular"}), "goes with shape: rectangular"),
        (cofferdam([sand()], structure={"length": 20}), "goes with shape: rectangular"),
        (cofferdam([sand()], tailwater=-9), "where the wall or the soil ends"),
        (cofferdam([sand()], structure={"over_dig": 5}), "reaches the tip"),
        (cofferdam([sand()], case={"aquifers": {"snad": 2}}), "Did you mean 'sand'"),
        (cofferdam([sand(aquifer=False)], case={"aquifers": {"sand": 2}}), "has aquifer: false"),
        (project(WEIR, [sand()], 0, -4, {"aquifers": {"sand": 2}}), "is open to the tailwater"),
        (cut(TWO_AQUIFERS, case={"aquifers": {"upper": 0}}, points={"p": {"level": -1}}), "under the floor"),
        (sealed(count=300), "more than can fit"),
        (sealed(count=2.5), "not a whole number"),
        (sealed(side=0.3), "exactly one"),
    ],
)
def test_impossible_pits_are_refused(data, words):
    assert words in refusal(data)


def test_a_pit_on_land_is_not_taken_to_be_flooded_before_its_plug():
    def factor(under_water):
        plug = {"thickness": 2, "unit_weight": 23, "drained": True, "under_water": under_water}
        return figure(cofferdam(SOFT, -1, structure={"plug": plug}), "basal-heave")

    assert (factor(None), factor(True)) == pytest.approx([142.5 / (72 - 100 / 7 - w) for w in (0, 9.81 * 3)])


def test_a_low_level_with_no_tight_cover_drains_nothing():
    layers = [sand(name="upper", bottom=-3), sand()]
    data = wall(2, layers, 6, case={"aquifers": {"sand": 0}})
    assert figure(data, "terzaghi-heave") == pytest.approx(2 * 10.19 / (9.81 * 0.35396 * 6), rel=1e-3)


def test_aquifers_that_touch_are_lowered_together():
    layers = [clay(bottom=-10), sand(name="upper", bottom=-11), sand()]
    data = cut(layers, None, 4, {"drawdown": 4}, case={"aquifers": {"upper": 2, "sand": 2}})
    assert figure(data, "base-uplift") == pytest.approx(108 / (9.81 * 8))


def test_a_lone_pile_lifts_only_a_cone_and_rock_has_weight():
    cone = math.pi / 3 * (6 * math.tan(math.pi / 6)) ** 2 * 6
    assert value(case_of(sealed(count=1, length=6)), "block_weight") == pytest.approx(10.19 * cone / 54)
    layers = [sand(bottom=-6), {"name": "rock", "soil": "rock", "unit_weight": 24}]
    assert value(case_of(sealed(layers=layers, length=6)), "block_weight") == pytest.approx(
        2 * 10.19 + 4 * 14.19
    )


def test_over_dig_lowers_a_dry_seal():
    data = sealed()
    data["structure"]["over_dig"], data["cases"][0]["tailwater"] = 0.5, -2.5
    assert figure(data, "plug-uplift") == pytest.approx((34.5 + 24 * BOND / 54) / (9.81 * 8.5))
