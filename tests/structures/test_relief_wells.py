"""A line of relief wells, against a Fourier series for the flow in plan under a leaky blanket."""

import csv
import math

import pytest
import seepcheck
from seepcheck.pipeline import run
from seepcheck.report.pressures_csv import pressures_csv
from support import case_of, checked, project, value

T, LEAKAGE, BASE, HEAD = 5e-4 * 8, math.sqrt(5e-4 * 8 * 2 / 4e-7), 34, 4


def levee(wells=(), fill=(), **rest):
    dam = {"type": "earth_dam", "height": 5, "crest_width": 4, "upstream_slope": 3, "downstream_slope": 3}
    dam["fill"] = {"k": 1e-10, "unit_weight": 19, **dict(fill)}
    if wells is not None:
        dam["relief_wells"] = {
            "at": 34,
            "layer": "sand",
            "spacing": 25,
            "diameter": 0.25,
            "level": 0.2,
            **dict(wells),
        }
    layers = [
        {"name": "blanket", "bottom": -2, "unit_weight": 18, "kx": 1e-9, "kz": 4e-7},
        {"name": "sand", "bottom": -10, "unit_weight": 20, "k": 5e-4},
    ]
    return project(
        dam, rest.pop("layers", layers), HEAD, rest.pop("tailwater", 0), rules=["usace-2005"], **rest
    )


def by_fourier(spacing, radius=0.125, level=0.2):
    """One well's flow, and the head midway. The wells are at the toe, and the blanket leaks on both sides."""
    unrelieved = HEAD * LEAKAGE / (2 * LEAKAGE + BASE)

    def drawdown(along):
        """On the line, for a unit flow from each well."""
        total = 1 / (1 / (LEAKAGE + BASE) + 1 / LEAKAGE)
        for n in range(1, 40_000):
            wave = math.tau * n / spacing
            total += 2 * math.cos(wave * along) / (wave + math.hypot(wave, 1 / LEAKAGE))
        return total / (T * spacing)

    flow = (unrelieved - level) / drawdown(radius)
    return flow, unrelieved - flow * drawdown(spacing / 2)


@pytest.mark.parametrize("spacing", [12, 25, 60])
def test_the_flow_and_the_midway_head(spacing):
    flow, midway = by_fourier(spacing)
    case = case_of(levee({"spacing": spacing}))
    assert value(case, "well_flow") == pytest.approx(flow, rel=0.02)
    assert value(case, "well_flow_blanket") == pytest.approx(flow, rel=0.005)
    assert value(case, "well_midway_head") == pytest.approx(midway, rel=0.02)


def test_the_blanket_is_checked_at_the_midway_head_and_not_at_the_mean():
    _, midway = by_fourier(60)
    case = case_of(levee({"spacing": 60}, points={"P": {"x": 34, "level": -3}}))
    assert case["checks"]["usace-levee-exit-gradient"]["value"] >= 0.98 * midway / 2
    assert value(case, "cover_pressure") == pytest.approx(9.81 * (2 + midway), rel=0.01)
    assert case["points"]["P"]["head"] == pytest.approx(midway, rel=0.02)


def test_unsaturated_flow_in_the_fill_does_not_lose_the_wells():
    case = case_of(levee(fill={"k": 1e-9, "van_genuchten": {"alpha": 1, "n": 1.6}}))
    assert value(case, "well_flow") == pytest.approx(by_fourier(25)[0], rel=0.03)


def test_wells_whose_outlets_are_above_the_head_do_nothing():
    idle, without = case_of(levee({"level": 3})), case_of(levee(None))
    assert value(idle, "well_flow") == 0
    assert value(idle, "cover_pressure") == pytest.approx(value(without, "cover_pressure"), rel=1e-3)


def test_a_drowned_outlet_flows_only_under_the_tailwater():
    flows = [value(case_of(levee({"level": level}, tailwater=1)), "well_flow") for level in (0, 1)]
    assert flows[0] == pytest.approx(flows[1]) and flows[0] > 0


@pytest.mark.slow
def test_the_greatest_spacing_is_found_and_is_offered_as_a_remedy():
    wells = {"diameter": 0.3, "level": 0.3}
    spacing = checked(levee(wells | {"spacing": "auto"}))["sizing"]["relief_wells.spacing"]["adopted"]
    stated = [seepcheck.Project(**levee(wells | {"spacing": x})) for x in (spacing, spacing + 0.5)]
    # The next step may be too close to its limit to call, but it must not pass.
    assert [run(each, margins=False, advise=False).verdict == "pass" for each in stated] == [True, False]
    option = checked(levee(None), margins=True)["margins"]["options"]["relief_wells"]
    assert (option["size"], option["left"]) == (spacing, [])
    assert option["adds"]["well"]["value"] == pytest.approx(10 / spacing)


@pytest.mark.parametrize(
    ("wells", "changes", "words"),
    [
        ({"at": 10}, {}, "is not downstream of the crest"),
        ({"layer": "snad"}, {}, "Did you mean 'sand'"),
        ({"spacing": 1}, {}, "is less than 5 diameters"),
        ({"level": -4}, {}, "is below the top of the layer"),
        ({}, {"aquifer": True}, "is marked as an aquifer"),
        ({}, {"bottom": None}, "has no bottom"),
    ],
)
def test_impossible_wells_are_refused(wells, changes, words):
    data = levee(wells)
    data["layers"][1] |= changes
    with pytest.raises(seepcheck.InputError, match=words):
        checked(data)


def test_exported_pressures_reach_as_far_as_a_deep_slip():
    """Four heights down, twice that beyond each toe, and on the boundary between the layers."""
    data = levee()
    data["layers"][1]["bottom"] = -30
    rows = csv.reader(
        pressures_csv(seepcheck.check(seepcheck.Project(**data))).decode("utf-8-sig").splitlines()
    )
    xs, levels = zip(*((float(row[2]), float(row[3])) for row in rows if row[1] == "grid"), strict=True)
    assert (min(xs), max(xs), min(levels)) == (-40, 74, -20) and -2 in levels
