import math

import pytest
import seepcheck
from seepcheck.project.sizable import dimensions
from seepcheck.seepage import unconfined
from seepcheck.seepage.cross_section import SolveError
from seepcheck.sizing.dimension import dimension_of
from support import case_of, checked, example, project, value

K = 0.3 / 86400


def dam(headwater=23, tailwater=0, layers=(), **changes):
    shape = {"height": 25, "crest_width": 12, "upstream_slope": 2, "downstream_slope": 2}
    structure = {"type": "earth_dam", **shape, "fill": {"k": K, "unit_weight": 20}, **changes}
    return project(structure, layers, headwater, tailwater)


def test_a_rectangular_dam_is_charnys():
    case = case_of(dam(10, 5, height=11, crest_width=5, upstream_slope=0, downstream_slope=0, length=100))
    flow = K * (100 - 25) / 10
    assert (value(case, "seepage"), value(case, "total_seepage")) == pytest.approx(
        (flow, 100 * flow), rel=5e-3
    )
    assert value(case, "seepage_dupuit") == pytest.approx(flow)
    assert "seepage_schaffernak" not in case["quantities"]


def test_zones_in_series():
    zone = {"name": "half", "outline": [[10, 0], [20, 0], [20, 11], [10, 11]], "k": 2 * K}
    case = case_of(dam(10, 2, height=11, crest_width=20, upstream_slope=0, downstream_slope=0, zones=[zone]))
    assert value(case, "seepage") == pytest.approx(96 / 2 / (10 / K + 5 / K), rel=1e-2)


def test_without_a_drain_water_seeps_from_the_slope():
    result = checked(dam())
    case, a, d = result["cases"]["design"], math.atan(0.5), 112 - 0.7 * 46
    face = d / math.cos(a) - math.sqrt((d / math.cos(a)) ** 2 - (23 / math.sin(a)) ** 2)
    assert value(case, "seepage_schaffernak") == pytest.approx(K * face * math.sin(a) * 0.5)
    assert value(case, "seepage_casagrande") == pytest.approx(
        K * (math.hypot(d, 23) - math.sqrt(d * d - 46**2)) / 5
    )
    # On a dry toe the flow is level and the head is the elevation, so the gradient is the slope.
    assert value(case, "exit_gradient") == pytest.approx(0.5, rel=0.02)
    assert (case["checks"]["phreatic-line"]["status"], result["verdict"]) == ("fail", "fail")


def test_hand_checks_keep_to_their_range_and_scale_for_anisotropy():
    assert "seepage_schaffernak" not in case_of(dam(downstream_slope=1.5))["quantities"]
    case = case_of(dam(fill={"kx": 4 * K, "kz": K, "unit_weight": 20}, drain={"length": 27}))
    d = (85 - 32.2) / 2
    assert value(case, "seepage_kozeny") == pytest.approx(2 * K * (math.hypot(d, 23) - d))


@pytest.mark.parametrize(
    ("method", "slope", "is_shown"),
    [
        ("schaffernak", 1.732, True),
        ("schaffernak", 1.73, True),
        ("schaffernak", 1.72, False),
        ("casagrande", 0.5773, True),
        ("casagrande", 0.577, True),
        ("casagrande", 0.57, False),
    ],
)
def test_a_slope_typed_to_three_or_four_figures_is_within_a_formulas_range(method, slope, is_shown):
    case = case_of(dam(downstream_slope=slope))
    assert (f"seepage_{method}" in case["quantities"]) == is_shown


def test_the_levee_of_viswanadhams_lecture():
    case = case_of(example("levee"), "flood")
    kozeny = K * (math.hypot(52.8, 23) - 52.8)
    assert value(case, "seepage_kozeny") == pytest.approx(kozeny)
    assert 1000 * kozeny < value(case, "total_seepage") < 1200 * kozeny
    assert case["checks"]["phreatic-line"]["status"] == "pass"


def test_the_zoned_dam_of_viswanadhams_problem_5_lies_between_its_two_soils():
    # A crest 6 m wide and 34 m up, 1 on 2 slopes, and a downstream half twice as pervious.
    half = {"name": "downstream", "outline": [[71, 0], [142, 0], [74, 34], [71, 34]], "k": 4e-9}
    shape = {"height": 34, "crest_width": 6, "fill": {"k": 2e-9}}
    uniform, zoned = (value(case_of(dam(30, zones=zones, **shape)), "seepage") for zones in ([], [half]))
    assert 1.2 * uniform < zoned < 2 * uniform


def test_the_sized_drain_is_the_shortest_that_keeps_the_line_inside():
    result = checked(dam(drain={"length": "auto"}))
    adopted = result["sizing"]["drain.length"]["adopted"]
    assert result["verdict"] == "pass"
    assert case_of(dam(drain={"length": adopted - 1.5}))["checks"]["phreatic-line"]["status"] == "fail"


@pytest.mark.parametrize("other", ["height", "crest_width"])
@pytest.mark.parametrize("name", ["drain.length", "drain.height"])
def test_a_drain_has_a_range_to_search_while_the_dam_itself_is_auto(name, other):
    drain = {"kind": "toe", "length": "auto", "height": "auto"}
    sized = seepcheck.Project(**dam(drain=drain, **{other: "auto"}))
    dimension = dimension_of(sized, dimensions(sized)[name])
    assert 0 < dimension.least < dimension.most < math.inf


def test_filters_and_allowable_loss():
    fill = {"k": K, "grading": {"d15": "0.05 mm", "d85": "0.3 mm"}}
    drain = {"length": 27, "grading": {"d15": "1.5 mm"}}
    checks = case_of(dam(fill=fill, drain=drain, length=1000, allowable_loss="1000 m3/day"))["checks"]
    assert [checks[rule]["value"] for rule in ("filter-retention", "filter-permeability")] == pytest.approx(
        [5, 30]
    )
    assert [checks[rule]["status"] for rule in ("filter-retention", "allowable-loss")] == ["fail", "fail"]
    assert case_of(dam(drain=drain))["checks"]["filter-retention"]["status"] == "not_checked"


def test_a_solve_that_fails_is_never_a_result(monkeypatch):
    def fail(*arguments):
        raise SolveError("it did not converge")

    monkeypatch.setattr(unconfined, "solve", fail)
    result = checked(dam(22.123, drain={"length": 27}))
    assert result["verdict"] == "incomplete" and "seepage" not in result["cases"]["design"]["quantities"]
    assert "did not converge" in result["cases"]["design"]["checks"]["phreatic-line"]["reason"]


def test_a_buried_tight_layer_at_the_toe_is_checked_for_uplift():
    soils = [("topsoil", 0.3, 1e-5), ("clay", 1.5, 1e-8), ("sand", 10, 1e-4)]
    layers = [{"name": name, "thickness": t, "k": k, "unit_weight": 18} for name, t, k in soils]
    shape = {
        "height": 6,
        "crest_width": 4,
        "upstream_slope": 3,
        "downstream_slope": 3,
        "drain": {"length": 10},
    }
    check = case_of(dam(5.5, 0, layers, **shape))["checks"]["base-uplift"]
    # By blanket theory, with a leakage length of 387 m each side and 40 m or a little less between them.
    assert check["value"] == pytest.approx(32.4 / (9.81 * (1.8 + 5.5 * 387 / 814)), rel=0.02)
    assert check["status"] == "fail"


def test_a_drowned_drain_still_keeps_the_line_inside():
    assert case_of(dam(23, 1, drain={"length": 35}))["checks"]["phreatic-line"]["status"] == "pass"
    assert case_of(dam(23, 1))["checks"]["phreatic-line"]["status"] == "fail"


def test_a_heavy_skin_at_the_toe_does_not_hide_the_light_soil_under_it():
    soils = [("skin", 0.05, 22), ("light", 2, 13), ("lighter, but deep", 3, 12)]
    layers = [{"name": name, "thickness": t, "k": 1e-5, "unit_weight": weight} for name, t, weight in soils]
    case = case_of(dam(3, 0, layers, height=6, fill={"k": 1e-8, "unit_weight": 20}))
    check = case["checks"]["toe-exit-gradient"]
    assert check["value"] * value(case, "exit_gradient") == pytest.approx((13 - 9.81) / 9.81)
    assert check["status"] == "fail"
