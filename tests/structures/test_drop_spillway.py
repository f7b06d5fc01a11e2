from itertools import pairwise

import pytest
from support import SPILLWAY, checked, example, keys, value

S = (5.83**2 / (9.81 * 4**2)) ** (1 / 3) / 2


def lecture(**changes):
    data = keys(SPILLWAY)
    data["structure"].update(changes)
    return data


def backfill(case, water_table="high", permeability=None, drain=None):
    return {"case": case, "water_table": water_table, "relative_permeability": permeability, "drain": drain}


@pytest.mark.parametrize(
    ("fill", "head", "by_creep", "adopted"),
    [
        (backfill("A"), 2.99, 4.38, 4.4),
        (backfill("C", "high", "equal", "a"), 1.77, 1.94, 1.95),
        (backfill("C", "high", "equal", "b"), 0.916, 0.2325, 1.2),
    ],
)
def test_the_three_problems_of_sahoos_lecture(fill, head, by_creep, adopted):
    result = checked(lecture(backfill=fill))
    assert value(result["cases"]["no flow"], "head") == pytest.approx(head, abs=1e-3)
    assert result["sizing"]["cutoff_depth"]["by_rule"]["lane-creep"] == pytest.approx(by_creep, abs=1e-3)
    assert result["sizing"]["cutoff_depth"]["adopted"] == adopted


@pytest.mark.parametrize(
    ("case", "table", "permeability", "shares"),
    [
        ("B", "high", "greater", (0.3, 0.1)),
        ("B", "high", "equal", (0.4, 0.15)),
        ("B", "high", "less", (0.5, 0.2)),
        ("C", "high", "greater", (0.4, 0.1)),
        ("C", "high", "equal", (0.5, 0.15)),
        ("C", "high", "less", (0.6, 0.2)),
        ("B", "low", "less", (0.3, 0.1)),
        ("C", "low", "less", (0.3, 0.1)),
    ],
)
def test_the_table_of_saturation_lines(case, table, permeability, shares):
    for drain, share in zip("ab", shares, strict=True):
        data = lecture(
            backfill=backfill(case, table, permeability, drain), cutoff_depth=2, tailwater_depth=0.5
        )
        cases = checked(data)["cases"]
        assert value(cases["no flow"], "saturation_height") == pytest.approx(S + share * 2.44)
        assert value(cases["full flow"], "saturation_height") == pytest.approx(S + share * 2.44 + 0.5)
        assert not cases["no flow"]["checks"]["lane-creep"]["advisory"]


def test_a_drained_backfill_and_a_stated_saturation_line():
    drained = checked(lecture(backfill=backfill("B", "low", "greater")))["cases"]["no flow"]
    stated = checked(lecture(backfill={"case": "B", "saturation_height": 1}))["cases"]["no flow"]
    assert (value(drained, "saturation_height"), value(stated, "head")) == (0, 1.25)


def test_without_concrete_piping_is_checked_and_stability_is_not():
    result = checked(lecture())
    checks = result["cases"]["no flow"]["checks"]
    assert (checks["lane-creep"]["status"], checks["no-tension"]["status"]) == ("pass", "not_checked")
    assert "concrete.heel" in checks["no-tension"]["reason"]
    assert "tailwater_depth" in result["cases"]["full flow"]["checks"]["lane-creep"]["reason"]
    assert result["verdict"] == "incomplete"


def test_the_worst_soil_that_the_creep_line_touches_governs():
    data = lecture(cutoff_depth=2)
    data["layers"] = [{"name": "a", "soil": "hard_clay", "bottom": -2}, {"name": "b", "soil": "fine_sand"}]
    assert checked(data)["cases"]["no flow"]["checks"]["lane-creep"]["limit"] == 7
    data["layers"][0]["bottom"] = -2.3
    assert checked(data)["cases"]["no flow"]["checks"]["lane-creep"]["limit"] == 1.8


def test_a_soil_with_a_unit_weight_gets_required_heave_checks():
    data = lecture(cutoff_depth=2)
    assert checked(data)["cases"]["no flow"]["checks"]["terzaghi-heave"]["status"] == "not_applicable"
    data["layers"][0]["unit_weight"] = 20
    checks = checked(data)["cases"]["no flow"]["checks"]
    assert all(
        not checks[rule]["advisory"] and checks[rule]["value"]
        for rule in ("terzaghi-heave", "harza-exit-gradient")
    )


# The example, worked by hand with S = 0.300 m and a cutoff of 2 m. The base is 4.9 m by 5.8 m, the crest
# 2.74 m and the walls 3.84 m above the apron, and the basin 3.8 m long. Each load is (kN, arm in m).
CONCRETE = [
    (204.62, 2.450),  # slab with its footings, 4.9 x 5.8 x 0.3 x 24
    (160.36, 0.950),  # headwall as a full panel, 5.8 x 3.84 x 0.3 x 24
    (-31.68, 0.950),  # less the notch, 4 x 1.1 x 0.3 x 24
    (82.08, 3.000),  # two sidewalls: rectangles 3.8 x 1.5
    (64.02, 2.367),  # and triangles 3.8 x 2.34 / 2
    (69.60, 0.125),  # cutoff, 5.8 x 2 x 0.25 x 24
    (31.32, 4.775),  # toe wall, 5.8 x 0.9 x 0.25 x 24
    (7.20, 4.775),  # sill, 4 x 0.3 x 0.25 x 24
]
ALWAYS_WET = [
    (123.12, 3.000),  # earth on two footings 0.6 wide, at 18: rectangles
    (96.03, 2.367),  # and triangles
    (-28.45, 0.125),  # water that the cutoff displaces
    (-12.80, 4.775),  # and the toe wall
]
# Weighted creep is 7.4333 m, of which 3.4333 is still to go behind the cutoff and 1.8 at the toe wall.
NO_FLOW = [
    (242.95, 0.400),  # on the heel, 0.8 x 5.8 x (1.22 x 18 + 1.52 x 20)
    (-117.18, 1.633),  # uplift under H = 1.82: 8.246 kPa upstream, as a triangle
    (-61.43, 3.267),  # and 4.323 kPa downstream
]
FULL_FLOW = [
    (246.66, 0.400),  # on the heel, 0.8 x 5.8 x (0.82 x 18 + 1.92 x 20)
    (41.00, 0.400),  # 0.9008 m of water over it
    (104.38, 3.000),  # water 0.7 deep in the basin
    (-2.94, 4.775),  # less the sill
    (-217.95, 1.633),  # uplift with 1 m of tailwater and H = 1.22: 15.338 kPa upstream
    (-180.58, 3.267),  # and 12.708 kPa downstream
]


def thrust(*pressures):
    """Force and moment on 5.8 m of wall, from (height, kPa) pairs going up."""
    force = moment = 0
    for (y0, p0), (y1, p1) in pairwise(pressures):
        force += 5.8 * (y1 - y0) * (p0 + p1) / 2
        moment += 5.8 * (y1 - y0) * (p0 * (2 * y0 + y1) + p1 * (y0 + 2 * y1)) / 6
    return force, moment


def test_the_load_table_against_a_hand_calculation():
    data = example("drop-spillway-stated")
    data["structure"]["cutoff_depth"] = 2
    cases = checked(data)["cases"]
    # Lateral pressure is 0.33 x the effective stress, plus the water's.
    still = thrust((0, 0.33 * (21.96 + 18.546) + 17.854), (1.82, 0.33 * 21.96), (3.04, 0))
    behind = thrust(
        (0, 0.33 * (8.837 + 14.76 + 22.622) + 21.778), (2.22, 0.33 * 23.597), (3.04, 0.33 * 8.837)
    )
    beside_notch, tailwater = (7.164, 7.164 * 3.340), thrust((0, -9.81), (1, 0))
    flowing = [sum(parts) for parts in zip(behind, beside_notch, tailwater, strict=True)]
    for name, loads, (push, overturning) in [
        ("before backfill", CONCRETE, (0, 0)),
        ("no flow", CONCRETE + ALWAYS_WET + NO_FLOW, still),
        ("full flow", CONCRETE + ALWAYS_WET + FULL_FLOW, flowing),
    ]:
        weight, moment = sum(f for f, _ in loads), sum(f * arm for f, arm in loads)
        eccentricity = 2.45 - (moment + overturning) / weight
        found = [
            value(cases[name], q)
            for q in ("vertical_load", "vertical_moment", "horizontal_load", "horizontal_moment")
        ]
        assert found == pytest.approx([weight, moment, push, overturning], rel=1e-3)
        assert value(cases[name], "eccentricity") == pytest.approx(eccentricity, abs=1e-3)
        upstream = weight / 28.42 * (1 + 6 * eccentricity / 4.9)
        assert value(cases[name], "pressure_upstream") == pytest.approx(upstream, rel=1e-3)


def test_extra_loads_join_the_table_of_their_case():
    data = example("drop-spillway-stated")
    data["structure"]["cutoff_depth"] = 2
    before = checked(data)["cases"]
    data["cases"] = [{"name": "No flow", "loads": [{"name": "bridge", "vertical": 100, "x": 3}]}]
    after = checked(data)["cases"]
    added = [
        value(after[name], "vertical_moment") - value(before[name], "vertical_moment") for name in before
    ]
    assert added == pytest.approx([0, 300, 0])
