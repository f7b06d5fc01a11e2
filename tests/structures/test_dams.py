"""Piping, filters, freeboard, berms, blanket theory, unsaturated flow, and drains under a concrete dam."""

import csv
import io
import json
import math

import pytest
from seepcheck.seepage import solver, suction
from support import case_of, checked, project, sand, value, write

CLAY = {"k": 1e-8, "unit_weight": 19}


def dam(layers=(), headwater=4, tailwater=None, structure=(), **rest):
    """Its base is 34 m long."""
    shape = {"type": "earth_dam", "height": 5, "crest_width": 4, "upstream_slope": 3, "downstream_slope": 3}
    return project(shape | {"fill": CLAY} | dict(structure), layers, headwater, tailwater, **rest)


def check(data, rule):
    return case_of(data)["checks"][rule]


def fine_sand(**changes):
    return sand(**{"soil": "fine_sand", "bottom": -6, "k": 1e-4, "grading": {"d70": 2e-4}} | changes)


def blanket(**changes):
    return [{"name": "blanket", "bottom": -3, "unit_weight": 18, "k": 1e-7}, fine_sand(bottom=-13, **changes)]


BERM = {"name": "berm", "outline": [[34, 0], [31, 1], [58, 1], [60, 0]], "unit_weight": 19}


@pytest.mark.parametrize(
    ("structure", "creep"),
    [
        ({}, 34 / 3),
        ({"drain": {"length": 7}}, 9),
        ({"cutoff": {"at": 17, "depth": 2}}, 34 / 3 + 4),
        ({"zones": [BERM | CLAY]}, 20),
        ({"zones": [BERM | {"k": 1e-6}]}, (34 + math.sqrt(1e-4 * 6 * 1 / 1e-6)) / 3),
        ({"zones": [{"name": "patch", "outline": [[-200, 0], [-200, 1], [-5, 1], [-5, 0]], **CLAY}]}, 34 / 3),
        (
            {"zones": [{"name": "bed", "outline": [[0, 0], [34, 0], [33.7, 0.1], [0.3, 0.1]], "k": 1e-4}]},
            33.4 / 3,
        ),
        (
            {
                "fill": {"k": 1e-4},
                "zones": [{"name": "clay", "outline": [[0, 0], [34, 0], [19, 5], [15, 5]], **CLAY}],
            },
            34 / 3,
        ),
    ],
)
def test_creep_under_a_tight_fill(structure, creep):
    found = check(dam([fine_sand()], structure=structure), "lane-creep")
    assert (found["value"], found["limit"], found["status"]) == (pytest.approx(creep / 4), 7, "fail")


def test_piping_is_not_judged_where_creep_does_not_suit():
    assert checked(dam(blanket(), 1))["modes"]["piping"]["status"] == "not_judged"
    assert checked(dam(structure={"drain": {"length": 12}}))["modes"]["piping"]["status"] == "not_applicable"


def dike(length, depth, d70, k, **changes):
    shape = {"crest_width": length - 30}
    layers = [fine_sand(bottom=-depth, k=k, grading={"d70": d70, **changes})]
    return dam(layers, structure=shape, rules=["sellmeijer"])


@pytest.mark.parametrize(
    ("length", "depth", "d70", "k", "head"),
    [(238.0892, 50, 3.5e-4, "41.4 m/day", 10.1276), (108.157096, 27.5, 2.53e-4, "19.24 m/day", 6.50006)],
)
def test_sellmeijers_published_test_values(length, depth, d70, k, head):
    case = case_of(dike(length, depth, d70, k))
    assert value(case, "sellmeijer_head") == pytest.approx(head, rel=1e-5)
    assert case["checks"]["sellmeijer-piping"]["value"] == pytest.approx(head / 4, rel=1e-5)


def test_sellmeijer_where_the_sand_is_as_thick_as_the_dike_is_wide():
    heads = [value(case_of(dike(40, depth, 2e-4, 1e-4)), "sellmeijer_head") for depth in (39.99, 40)]
    assert heads[1] == pytest.approx(heads[0], rel=1e-3)


def test_a_cover_takes_some_of_the_head_that_drives_piping():
    assert value(case_of(dam(blanket(), rules=["sellmeijer"])), "piping_head") == pytest.approx(4 - 0.9)


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (dike(200, 5, 6e-4, 1e-4), "0.15 and 0.43 mm"),
        (dike(200, 5, 3e-4, 1e-4, d10=5e-5, d60=2.5e-4), "1.3 and 2.6"),
        (dam([fine_sand(grading=None)], rules=["sellmeijer"]), "State grading.d70"),
        (dam([fine_sand(bottom=None)], rules=["sellmeijer"]), "State the bottom"),
    ],
)
def test_sellmeijer_outside_its_range(data, words):
    found = check(data, "sellmeijer-piping")
    assert found["status"] == "not_checked" and words in found["reason"]


def cored(core, shell, **changes):
    zone = {"name": "core", "outline": [[14, 0], [20, 0], [18, 5], [16, 5]], **CLAY, "grading": core}
    return dam(
        structure={"fill": {"k": 1e-3, "unit_weight": 21, "grading": shell}, "zones": [zone], **changes}
    )


def test_the_worst_boundary_governs_retention():
    found = check(cored({"d85": 1e-4}, {"d15": 5e-3}), "filter-retention")
    assert (found["value"], found["status"]) == (pytest.approx(50), "fail")
    zones = cored({"d85": 1e-4}, {})["structure"]["zones"]
    outline = [[20, 0], [22, 0], [19, 5], [18, 5]]
    zones.append({"name": "filter", "outline": outline, "k": 1e-4, "grading": {"d15": 3e-4, "d85": 2e-3}})
    # The upstream shell touches the core too, but the water goes the other way there.
    result = checked(cored(None, {"d15": 5e-3}, zones=zones))
    assert result["cases"]["design"]["checks"]["filter-retention"]["value"] == pytest.approx(3)
    assert result["modes"]["erosion"]["status"] == "pass"


def test_a_boundary_with_no_gradings_is_named():
    result = checked(cored(None, None))
    assert result["modes"]["erosion"]["status"] == "not_judged"
    assert "not assessed from 'core' into the fill" in " ".join(result["warnings"])


def test_the_foundation_can_wash_into_a_drain():
    layers = [fine_sand(grading={"d15": 5e-5, "d85": 1e-4})]
    structure = {
        "fill": CLAY | {"grading": {"d15": 1e-5, "d85": 1e-3}},
        "drain": {"length": 8, "grading": {"d15": 2e-3}},
    }
    assert check(dam(layers, structure=structure), "filter-retention")["value"] == pytest.approx(20)


@pytest.mark.parametrize(
    ("fines", "d85", "dispersive", "greatest"),
    [
        (0.9, 0.05, None, 0.45),
        (0.9, 0.01, None, 0.2),
        (0.9, 0.05, True, 0.325),
        (0.6, 1, None, 0.7),
        (0.6, 1, True, 0.5),
        (0.25, 1, None, 0.7 + 0.6 * 3.3),
        (0.1, 1, None, 4),
    ],
)
def test_the_four_categories(fines, d85, dispersive, greatest):
    checks = case_of(cored({"d85": d85 / 1000, "fines": fines, "dispersive": dispersive}, {"d15": 6e-4}))[
        "checks"
    ]
    assert checks["filter-category"]["limit"] == pytest.approx(greatest / 1000)
    assert checks["filter-category"]["status"] == ("pass" if greatest >= 0.6 else "fail")
    assert checks["filter-retention"]["status"] == "not_applicable"


def test_a_silty_drain_fails():
    structure = {
        "fill": CLAY | {"grading": {"d15": 1e-6, "d85": 4e-5}},
        "drain": {"length": 10, "grading": {"d15": 9e-5}},
    }
    checks = case_of(dam(structure=structure))["checks"]
    assert [checks[f"filter-{name}"]["status"] for name in ("retention", "permeability", "least-size")] == [
        "pass",
        "pass",
        "fail",
    ]


@pytest.mark.parametrize(("kind", "status"), [("usual", "fail"), ("unusual", "fail"), ("extreme", "pass")])
def test_freeboard_goes_by_the_kind_of_case(kind, status):
    found = check(dam(headwater=4.5, structure={"drain": {"length": 12}}, case={"kind": kind}), "freeboard")
    assert (found["value"], found["status"]) == (0.5, status)


LEAKAGE = math.sqrt(1e-4 * 3 * 10 / 1e-7)


def test_blanket_theory_agrees_with_the_solver():
    case = case_of(dam(blanket(), structure={"fill": {"k": 1e-10, "unit_weight": 19}}))
    head, flow = 4 * LEAKAGE / (2 * LEAKAGE + 34), 1e-3 * 4 / (2 * LEAKAGE + 34)
    assert [value(case, name) for name in ("cover_head_blanket", "seepage_blanket")] == pytest.approx(
        [head, flow]
    )
    assert [value(case, name) for name in ("cover_head", "seepage")] == pytest.approx([head, flow], rel=0.02)


def test_a_berm_moves_the_weakest_cover_to_its_toe():
    tight = {"fill": {"k": 1e-10, "unit_weight": 19}}
    drawn = case_of(dam(blanket(), structure=tight | {"zones": [BERM | {"k": 1e-3}]}))
    sized = case_of(
        dam(
            blanket(), structure=tight | {"berm": {"width": 26, "thickness": 1, "k": 1e-3, "unit_weight": 19}}
        )
    )
    head = 4 * LEAKAGE / (2 * LEAKAGE + 34) * math.exp(-26 / LEAKAGE)
    assert value(drawn, "cover_station") == pytest.approx(60, abs=0.01)
    assert drawn["checks"]["base-uplift"]["value"] == pytest.approx(54 / (9.81 * (3 + head)), rel=0.01)
    assert sized["checks"]["base-uplift"]["value"] == pytest.approx(drawn["checks"]["base-uplift"]["value"])


def test_a_thin_berm_leaves_the_levees_own_toe_weakest():
    berm = {"width": 200, "thickness": 0.1, "k": 1e-2, "unit_weight": 19}
    case = case_of(dam(blanket(), structure={"berm": berm}, rules=["classical", "usace-2005"]))
    assert (
        value(case, "cover_station") < 60 and case["checks"]["usace-levee-exit-gradient"]["status"] == "fail"
    )


@pytest.mark.slow
def test_a_berm_is_sized():
    berm = {"width": "auto", "thickness": 1.5, "k": 1e-3, "unit_weight": 19}
    data = dam(blanket(), structure={"fill": {"k": 1e-10, "unit_weight": 19}, "berm": berm})
    needed = LEAKAGE * math.log(4 * LEAKAGE / (2 * LEAKAGE + 34) / (54 / 9.81 / 1.2 - 3))
    assert checked(data)["sizing"]["berm.width"]["by_rule"]["base-uplift"] == pytest.approx(needed, abs=2.5)


def test_a_zone_as_high_as_the_dam_is_no_berm():
    zone = {"name": "shell", "outline": [[20, 0], [90, 0], [90, 9], [20, 9]], "k": 1e-6, "unit_weight": 20}
    result = checked(dam(blanket(), structure={"zones": [zone]}))
    assert value(result["cases"]["design"], "cover_station") < 40 and "is not used" in " ".join(
        result["warnings"]
    )


@pytest.mark.parametrize("tailwater", [None, 0.001])
def test_a_rock_toe_is_the_same_as_a_zone_and_as_a_drain(tailwater):
    fill, grading = {"k": 1e-6, "unit_weight": 20, "grading": {"d15": 5e-5, "d85": 1e-3}}, {"d15": 3e-3}
    zone = {"name": "toe", "outline": [[26, 0], [34, 0], [29.5, 1.5]], "k": 1e-1, "grading": grading}
    drain = {"kind": "toe", "length": 8, "height": 1.5, "grading": grading}
    first, second = (
        checked(dam((), 4, tailwater, {"fill": fill, **toe})) for toe in ({"zones": [zone]}, {"drain": drain})
    )
    assert first["verdict"] == second["verdict"] == "pass"
    for rule, found in first["cases"]["design"]["checks"].items():
        other = second["cases"]["design"]["checks"][rule]
        assert (found["status"], found["value"]) == (
            other["status"],
            other["value"] and pytest.approx(other["value"], rel=0.05),
        ), rule


def block(curve, headwater=10, tailwater=2, **rest):
    shape = {"height": 10, "crest_width": 10, "upstream_slope": 0, "downstream_slope": 0}
    fill = {"k": 1e-5, "unit_weight": 20, "van_genuchten": curve}
    return dam((), headwater, tailwater, shape | {"fill": fill}, **rest)


def test_clements_block():
    """Clement and others (1996) give 6.076e-5 at a k of 1.1574e-5, as quoted in xslope's manual."""
    case = case_of(block({"alpha": "0.0064 1/cm", "n": 4.65}, points={"top": {"x": 9, "level": 9.5}}))
    assert value(case, "seepage") == pytest.approx(6.076e-5 / 1.1574, rel=0.005)
    assert case["points"]["top"]["pore_pressure"] < 0


def test_a_coarse_soil_has_almost_no_fringe_and_still_water_stays_still():
    assert value(case_of(block({"alpha": 100, "n": 3})), "seepage") == pytest.approx(
        1e-5 * 96 / 20, rel=0.003
    )
    assert value(case_of(block({"alpha": 0.5, "n": 2}, 5, 5)), "seepage") == 0


def test_an_unsaturated_solve_that_does_not_converge_is_not_checked(monkeypatch):
    monkeypatch.setattr(suction, "MAX_STEPS", 1)
    found = check(block({"alpha": 1.234, "n": 2}), "phreatic-line")
    solver.solve_unconfined.cache_clear()
    assert found["status"] == "not_checked" and "did not converge" in found["reason"]


def test_pore_pressures_are_exported(run, tmp_path):
    data = dam(headwater=3, tailwater=3, case={"name": "=still"})
    data["cases"].append({"name": "full", "headwater": 4})
    write(tmp_path, json.dumps(data))
    run("check", "project.yaml", "--pressures", "u.csv")
    _, *rows = csv.reader(io.StringIO((tmp_path / "u.csv").read_text()))
    still = [tuple(map(float, row[3:])) for row in rows if row[:2] == ["'=still", "grid"]]
    assert len(still) > 300 and all(u == pytest.approx(9.81 * max(3 - z, 0), abs=0.01) for z, _, u in still)
    line = [tuple(map(float, row[2:4])) for row in rows if row[:2] == ["full", "phreatic line"]]
    assert line[0] == pytest.approx((12, 4), abs=0.05) and line[-1][0] > 25


def gravity_dam(case=(), **structure):
    body = {"outline": [[0, 0], [20, 0], [3, 25], [0, 25]], "unit_weight": 24}
    shape = {"type": "weir", "upstream_bed": 0, "downstream_bed": 0, "floor": {"length": 20, "underside": 0}}
    shape |= {"body": body, "uplift": "bligh", "foundation": {"friction_angle": 45}, **structure}
    return project(
        shape,
        [{"name": "rock", "soil": "rock", "k": 1e-7, "unit_weight": 26}],
        24,
        0,
        case,
        rules=["usace-2005"],
    )


@pytest.mark.parametrize(("level", "head"), [(None, 9.6), (4, 11.6)])
def test_drains_change_the_uplift_and_its_arm(level, head):
    """Undrained, the head at the drains is 24 x 16 / 20 = 19.2 m."""
    case = case_of(gravity_dam(drains={"at": 4, "efficiency": "50%", "level": level}))
    force, moment = (
        (24 + head) * 2 + head * 8,
        head * 4 * 2 + (24 - head) * 2 * 4 / 3 + head * 8 * (4 + 16 / 3),
    )
    concrete = 24 * (3 * 25 * 1.5 + 17 * 25 / 2 * (3 + 17 / 3))
    assert value(case, "uplift_force") == pytest.approx(9.81 * force)
    assert value(case, "vertical_moment") == pytest.approx(concrete - 9.81 * moment)


def test_a_given_uplift_is_said_to_keep_its_arm():
    assert "keeps the lever arm" in " ".join(
        checked(gravity_dam({"given": {"uplift_force": 1400}}))["warnings"]
    )


@pytest.mark.slow
def test_a_cutoff_seals_only_in_a_layer_that_holds_the_water():
    def status(thickness, k):
        layers = [
            fine_sand(bottom=-3),
            fine_sand(name="seam", bottom=-3 - thickness, k=k),
            fine_sand(name="deep", bottom=-9),
        ]
        return check(dam(layers, 1, structure={"cutoff": {"at": 17, "depth": 3.02}}), "lane-creep")["status"]

    assert (status(0.05, 1e-6), status(2, 1e-9)) == ("pass", "not_applicable")


def test_sellmeijer_takes_the_width_of_a_narrow_core():
    data = cored(None, None) | {"layers": [fine_sand()], "rules": ["sellmeijer"]}
    narrow = dam(
        [fine_sand()],
        4,
        None,
        {"crest_width": 6, "upstream_slope": 0, "downstream_slope": 0},
        rules=["sellmeijer"],
    )
    assert value(case_of(data), "sellmeijer_head") == pytest.approx(value(case_of(narrow), "sellmeijer_head"))


@pytest.mark.parametrize(("alpha", "n"), [(2, 1.4), (0.8, 1.09), (14.5, 2.68)])
def test_unsaturated_flow_through_a_zoned_dam_is_a_little_more_than_saturated(alpha, n):
    data = cored(None, None)
    saturated = value(case_of(data), "seepage")
    for soil in (data["structure"]["fill"], data["structure"]["zones"][0]):
        soil["van_genuchten"] = {"alpha": alpha, "n": n}
    result = checked(data)
    assert (
        result["verdict"] == "pass"
        and saturated < value(result["cases"]["design"], "seepage") < 1.1 * saturated
    )


def test_a_sand_that_stands_above_the_headwater_drives_piping_by_its_own_level():
    data = dam(blanket(), 1, case={"aquifers": {"sand": 5}}, rules=["sellmeijer"])
    assert value(case_of(data), "piping_head") == pytest.approx(5 - 0.9)
