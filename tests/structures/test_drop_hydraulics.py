"""What a drop spillway carries, where its water lands, and what it is built of."""

import pytest
from support import checked, example, value

SCS = ["classical", "scs-drop"]


def drawn(concrete=(), rules=("classical",), **changes):
    data = example("drop-spillway-stated") | {"rules": list(rules)}
    data["structure"].update({"cutoff_depth": 2, **changes})
    data["structure"]["concrete"].update(concrete)
    return data


def flowing(data):
    return checked(data)["cases"]["full flow"]


def test_rands_figures_for_a_fall_of_one_metre():
    case = flowing(drawn({"end_sill_height": 0.1}, discharge=2.4, drop=0.9, tailwater_depth=0.3))
    figures = [value(case, name) for name in ("drop_number", "nappe_length", "nappe_depth", "sequent_depth")]
    assert figures == pytest.approx([0.03670, 1.7616, 0.1325, 0.6801], abs=5e-5)


def test_the_nappe_and_scour_of_the_lectures_drop():
    case = flowing(drawn(rules=SCS))
    figures = [value(case, name) for name in ("nappe_length", "nappe_depth", "sequent_depth", "scour_depth")]
    assert figures == pytest.approx([3.4455, 0.214, 1.330, 0.851], abs=6e-4)


@pytest.mark.parametrize(
    ("notch", "capacity", "extension", "basin", "sill", "sidewall"),
    [(1.0035, 5.83, 3.66, 3.557, 0.334, 2.007), (1.1, 6.69, 3.90, 3.777, 0.367, 2.20)],
)
def test_the_scs_proportions_of_the_lectures_drop(notch, capacity, extension, basin, sill, sidewall):
    parts = {"notch_depth": notch, "headwall_extension": 4, "end_sill_height": 0.4}
    checks = flowing(drawn(parts, SCS))["checks"]
    assert checks["weir-capacity"]["value"] == pytest.approx(capacity, abs=5e-3)
    rules = "scs-headwall-extension", "scs-basin-length", "scs-end-sill", "scs-sidewall-height"
    assert [checks[rule]["limit"] for rule in rules] == pytest.approx(
        [extension, basin, sill, sidewall], abs=6e-4
    )


def test_the_notch_is_sized_by_what_it_must_carry():
    sizing = checked(drawn({"notch_depth": "auto"}))["sizing"]["concrete.notch_depth"]
    assert sizing["required"] == pytest.approx(1.0035, abs=2e-4)
    assert (sizing["adopted"], sizing["governed_by"]) == (1.05, "weir-capacity")


@pytest.mark.parametrize(
    ("concrete", "rule", "mode"),
    [
        ({"notch_depth": 1.0}, "weir-capacity", "overtopping"),
        ({"heel": 1.2}, "basin-length", "basin"),  # 4.9 - 1.2 - 0.3 = 3.4 m, and the nappe lands at 3.45 m.
        ({"sidewall_end_height": 0.7}, "sidewall-height", "side_spill"),  # The water is 0.7003 m deep.
    ],
)
def test_a_hydraulic_fault_fails_the_design(concrete, rule, mode):
    result = checked(drawn(concrete))
    assert result["cases"]["full flow"]["checks"][rule]["status"] == "fail"
    assert (result["verdict"], result["modes"][mode]["status"]) == ("fail", "fail")


def test_a_drowned_crest_is_out_of_range():
    result = checked(drawn({"sidewall_end_height": 3.5}, tailwater_depth=2.44))
    checks = result["cases"]["full flow"]["checks"]
    assert result["verdict"] != "pass"
    for rule in ("weir-capacity", "basin-length"):
        assert checks[rule]["status"] == "not_checked" and "drowns the crest" in checks[rule]["reason"]


@pytest.mark.parametrize(
    ("changes", "words", "warned"),
    [
        (
            {"tailwater_depth": 1.0},
            "below the sequent depth",
            True,
        ),  # 1.30 m, against 1.33 m.
        ({"tailwater_depth": 1.05}, "below the sequent depth", False),
        ({"drop": 3.1}, "drop is over 3 m", True),
        ({"drop": 3}, "drop is over 3 m", False),
        ({"drop": 2.1}, "over half as deep as the drop", True),
    ],
)
def test_warnings_of_range(changes, words, warned):
    assert (words in " ".join(checked(drawn(**changes))["warnings"])) == warned


def test_the_tailwater_stands_behind_a_drained_structure_too():
    data = drawn(tailwater_depth=1.1)
    data["structure"]["backfill"].update(case="B", water_table="low", relative_permeability="greater")
    case = flowing(data)
    water, crest, width = 1.1 + 0.30026, 2.44 + 0.30026, 4 + 2 * (0.3 + 0.6)
    assert value(case, "saturation_height") == pytest.approx(water, abs=1e-4)
    # The two thrusts of the tailwater cancel. That leaves the fill's, under the pond that flows over it.
    moist, wet, pond = crest - water, water + 0.3, 3 * 0.30026
    fill = 18 * moist**2 / 2 + 18 * moist * wet + 10.19 * wet**2 / 2 + 9.81 * pond * (crest + 0.3)
    beside_notch = 9.81 * pond**2 / 2 * (width - 4)
    assert value(case, "shear_load") == pytest.approx(0.33 * fill * width + beside_notch, rel=1e-4)


def test_without_concrete_the_creep_is_checked_and_the_rest_is_named():
    result = checked(example("drop-spillway-lecture"))
    assert (result["verdict"], result["sizing"]["cutoff_depth"]["adopted"]) == ("incomplete", 1.95)
    statuses = [result["modes"][mode]["status"] for mode in ("piping", "overtopping", "basin", "sliding")]
    assert "pass" not in statuses[1:] and "bill_of_quantities" not in result
    assert result["cases"]["no flow"]["checks"]["lane-creep"]["status"] == "pass"


def test_the_bill_of_quantities():
    parts = {"end_sill_height": 0.36, "headwall_extension": 3.9, "longitudinal_sill_height": 0.3}
    bill = checked(drawn(parts))["bill_of_quantities"]
    # The base is 5.8 m wide, the crest 2.8 m and the walls 3.9 m high, and the basin 3.8 m long.
    across = 4.9 * 0.3 + 0.3 * 2.8 + 0.25 * 2 + 0.25 * 0.9
    beside_notch, sidewalls = 0.3 * 1.8 * 1.1, 2 * 0.3 * 3.8 * (3.9 + 1.5) / 2
    sills = 0.25 * 4 * 0.36 + 2 * 0.25 * 0.3 * 3.55
    beyond = 4 + 2 * 3.9 - 5.8
    concrete = 5.8 * across + beside_notch + sidewalls + sills + beyond * (0.3 * 4.2 + 0.25 * 2)
    dug = 5.8 * (4.9 * 0.66 + 0.25 * 2.9) + beyond * (0.3 * 0.66 + 0.25 * 2)
    assert bill["concrete_volume"]["value"] == pytest.approx(concrete)
    assert bill["excavation_volume"]["value"] == pytest.approx(dug)
    assert sum(bill["concrete_volume"]["parts"].values()) == pytest.approx(concrete)
