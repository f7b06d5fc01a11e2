"""Rectangular pits, against finite volumes and against the plane section."""

import pytest
from reference import volumes
from support import ROCK, case_of, checked, project, sand, value

FIGURES = "exit_gradient", "prism_head", "total_seepage"


def pit(width, length, embedment, layers, headwater=0, formation=-1, **rest):
    structure = {"type": "cofferdam", "shape": "rectangular", "width": width, "length": length}
    structure |= {
        "outside_bed": 0,
        "formation": formation,
        "embedment": embedment,
        **rest.pop("structure", {}),
    }
    return project(structure, layers, headwater, rest.pop("tailwater", formation), **rest)


def soils(*rows):
    return [
        sand(name=f"soil {n}", bottom=bottom, k=None, kx=kx, kz=kz) for n, (bottom, kx, kz) in enumerate(rows)
    ]


@pytest.mark.parametrize(
    ("width", "length", "layers", "blanket"),
    [
        (4, 6, [(-5, 1e-4, 1e-4)], 0),
        (2, 2, [(-5, 4e-4, 1e-4)], 0),
        (12, 14, [(-5, 1e-4, 1e-4)], 0),
        (4, 6, [(-2, 1e-4, 1e-4), (-4, 1e-7, 1e-7), (-5, 1e-4, 1e-4)], 0),
        (4, 6, [(-2, 1e-7, 1e-7), (-5, 1e-4, 1e-4)], 0),
        (4, 6, [(-5, 1e-4, 1e-4)], 1),
    ],
)
@pytest.mark.slow
def test_a_corner_agrees_with_finite_volumes(width, length, layers, blanket):
    data = pit(
        width, length, 2, soils(*layers), extent={"upstream": -3}, structure={"blanket": {"length": blanket}}
    )
    case = case_of(data | {"rules": ["usace-2005"]})
    half = width / 2, length / 2
    known = volumes.pit(half=half, outside=3, depth=5, floor=-1, tip=-3, soils=layers, blanket=blanket)
    assert [value(case, name) for name in FIGURES] == pytest.approx(known, rel=0.005)


@pytest.mark.parametrize(
    ("width", "layers"),
    [
        (2, [(-20, 1e-4, 1e-4)]),
        (40, [(-12, 9e-4, 1e-4)]),
        (10, [(-4, 1e-4, 1e-4), (-9, 1e-7, 1e-7), (-14, 1e-4, 1e-4)]),
        (10, [(-6.5, 1e-4, 1e-4), (-14, 1e-7, 1e-7)]),
    ],
)
@pytest.mark.slow
def test_the_middle_of_a_very_long_pit_is_the_plane_section_within_the_estimated_error(width, layers):
    """The plane solver is within 0.01% of exact, so the difference is the true error."""
    quantities = case_of(pit(width, 20000, 5, soils(*layers), rules=["usace-2005"]))["quantities"]
    for name in FIGURES[:2]:
        middle, plane = quantities[f"{name}_mid_side"], quantities[f"{name}_plane"]["value"]
        assert abs(middle["value"] - plane) <= min(middle["error"], 0.005 * plane)
        assert quantities[name]["value"] > middle["value"]


def test_an_aquifer_above_the_tips_makes_the_flow_straight_up():
    layers = [sand(name="silt", bottom=-5, k=1e-6), sand(bottom=-20, k=1e-4)]
    case = case_of(pit(6, 9, 6, layers, case={"aquifers": {"sand": 1}}, rules=["usace-2005"]))
    assert [value(case, name) for name in FIGURES] == pytest.approx([2 / 4, 2, 1e-6 * 0.5 * 54])


def test_walls_on_rock_stop_the_flow():
    result = checked(pit(6, 9, 4.2, [sand(bottom=-5), ROCK]))
    assert (result["verdict"], value(result["cases"]["design"], "total_seepage")) == ("pass", 0)


@pytest.mark.slow
def test_a_tip_that_stands_on_a_tight_soil_has_a_large_error():
    layers = soils((-4, 1e-4, 1e-4), (-9, 1e-7, 1e-7))
    gradient = case_of(pit(6, 9, 3, layers, rules=["usace-2005"]))["quantities"]["exit_gradient"]
    assert gradient["error"] > 0.5 * gradient["value"]


def test_a_solve_that_fails_is_not_checked():
    result = checked(
        pit(0.01, 1e5, 0.01, [sand()], structure={"blanket": {"length": 1e4}}, rules=["eurocode7-2004"])
    )
    check = result["cases"]["design"]["checks"]["ec7-hyd-effective"]
    assert (result["verdict"], check["status"]) == ("incomplete", "not_checked")
    assert "could not be solved" in check["reason"]


def test_the_embedment_is_sized_for_the_corner():
    data = pit(8, 8, "auto", [sand(bottom=-15)], headwater=1)
    result = checked(data)
    adopted = result["sizing"]["embedment"]["adopted"]
    data["structure"].update(embedment=adopted - 0.05)
    assert result["verdict"] == "pass" != checked(data)["verdict"]
    data["structure"].update(shape="long", length=None)
    assert checked(data)["verdict"] == "pass"
    assert result["sizing"]["embedment"]["by_rule"]["minimum-cutoff"] == pytest.approx(1.2)
