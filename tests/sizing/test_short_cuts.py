"""Each short cut of the search gives what the long way does."""

import random

import pytest
import seepcheck
from seepcheck import pipeline
from seepcheck.checking.case_checks import CaseChecks
from seepcheck.seepage import solver, spatial
from seepcheck.sizing import adoption, effort
from support import ROCK, case_of, checked, example, project, sand, wall


def sizes(data, brief=False):
    result = pipeline.run(seepcheck.Project(**data), margins=False, advise=False, brief=brief)
    return result.verdict, {name: sizing.adopted for name, sizing in result.sizing.items()}


@pytest.mark.parametrize("seed", range(30))
def test_a_schedule_sizes_a_spillway_as_a_check_does(seed):
    rng, data = random.Random(seed), example("drop-spillway-stated")
    data["structure"] |= {"drop": rng.uniform(1.2, 3), "apron_length": rng.uniform(4.2, 6)}
    data["structure"]["backfill"]["drain"] = rng.choice(["a", "b"])
    data["structure"]["foundation"]["friction_angle"] = rng.uniform(18, 36)
    assert sizes(data, brief=True) == sizes(data)


@pytest.mark.parametrize("seed", range(4))
def test_a_schedule_sizes_a_wall_as_a_check_does(seed):
    rng = random.Random(seed)
    layers = [
        sand(bottom=-rng.uniform(2, 6)),
        sand(name="lower", bottom=-16, k=10 ** rng.uniform(-6, -4)),
        ROCK,
    ]
    data = wall("auto", layers, rng.uniform(2, 6))
    assert sizes(data, brief=True) == sizes(data)


def test_the_case_that_governs_is_found_among_many():
    """In deep sand Terzaghi's rule needs 4 × 9.81 × 0.35396 × H / 10.19 of wall: 7.77 m for 5.7 m of head."""
    data = wall("auto", [sand()])
    levels = [(4, 0), (6, 1), (7, 3), (5.9, 0.2), (2, 0), (9, 8), (5, 0), (3, 1)]
    data["cases"] = [{"name": f"c{n}", "headwater": a, "tailwater": b} for n, (a, b) in enumerate(levels)]
    result = checked(data)
    assert result["sizing"]["embedment"]["required"] == pytest.approx(7.769, abs=0.001)
    assert (result["verdict"], len(result["cases"])) == ("pass", 8)


def test_a_case_that_the_first_guess_passed_over_still_sizes(monkeypatch):
    monkeypatch.setattr(
        adoption,
        "worst_cases",
        lambda design, failing_only=False, real=adoption.worst_cases: (
            real(design, True) if failing_only else {0}
        ),
    )
    data = wall("auto", [sand()])
    data["cases"] = [{"name": f"c{head}", "headwater": head, "tailwater": 0} for head in (1, 2, 3, 5.7, 4)]
    assert sizes(data) == ("pass", {"embedment": 7.8})


def test_a_rough_search_ends_where_a_fine_one_does(monkeypatch):
    layers = [sand(name=f"l{n}", thickness=1.1, k=1e-5 * (1 + n % 3)) for n in range(13)]
    rough = sizes(wall("auto", layers, 3.3))
    monkeypatch.setattr(effort, "_MANY_LINES", 99)
    assert rough == sizes(wall("auto", layers, 3.3)) and rough[0] == "pass"


def test_a_dimension_that_cannot_cure_a_dam_is_dropped_after_three_solves():
    """The sand lifts the thin blanket beyond the toe, whatever the drain."""
    dam = {"type": "earth_dam", "height": 4, "crest_width": 4, "upstream_slope": 3, "downstream_slope": 3}
    dam |= {"fill": {"unit_weight": 19, "k": 1e-6}, "drain": {"length": 4}}
    layers = [sand(name="blanket", thickness=1.5, k=1e-8), sand(thickness=20, k=4e-4)]
    before = solver.solves_made()
    result = checked(project(dam, layers, 3))
    assert (result["verdict"], result["sizing"]["drain.length"]["required"]) == ("fail", None)
    assert solver.solves_made() - before <= 5


def test_screening_the_states_of_a_rectangular_pit_changes_no_figure(monkeypatch):
    layers = [
        sand(name="crust", bottom=-2, k=1e-8),
        sand(name="gravel", bottom=-7, k=1e-3),
        sand(name="silt", bottom=-16, k=1e-6),
        sand(bottom=-24),
    ]
    pit = {"type": "cofferdam", "shape": "rectangular", "width": 6, "length": 9, "outside_bed": 0}
    data = project(pit | {"formation": -4, "embedment": 7, "over_dig": 1}, layers, -0.5, -4)
    full_solves = set()

    def counted(section, length, refinement, real=spatial.solve):
        if refinement == 0:
            full_solves.add(section)
        return real(section, length, refinement)

    monkeypatch.setattr(spatial, "solve", counted)
    screened, count = case_of(data), len(full_solves)
    monkeypatch.setattr(CaseChecks, "_is_screened", False)
    for rule, check in case_of(data)["checks"].items():
        assert check["status"] == screened["checks"][rule]["status"]
        assert (check["value"] or 0) == pytest.approx(screened["checks"][rule]["value"] or 0, rel=1e-3)
    assert count < len(full_solves)


def test_no_state_is_screened_out_where_the_tips_stand_on_a_tighter_soil(monkeypatch):
    layers = [sand(bottom=-9), sand(name="silt", bottom=-20, k=1e-7)]
    pit = {"type": "cofferdam", "shape": "rectangular", "width": 6, "length": 9, "outside_bed": 0}
    refinements = set()

    def noted(section, length, refinement, real=spatial.solve):
        refinements.add(refinement)
        return real(section, length, refinement)

    monkeypatch.setattr(spatial, "solve", noted)
    case_of(project(pit | {"formation": -4, "embedment": 5.1, "over_dig": 0.5}, layers, -0.5, -4))
    assert min(refinements) == 0
