"""Project files as engineers write them."""

import json
import math

import pytest
import seepcheck
from support import DEEP_WALL, EXAMPLES, case_of, checked, example, keys, project, sand, value, wall, write

FOOT, KIP = 0.3048, 4.4482216152605
DAM = {"type": "earth_dam", "height": 10, "crest_width": 4, "downstream_slope": 2, "fill": {"k": 1e-6}}


def weir(loads, **rest):
    """A block 6 long and 5 high, holding back 4 of water."""
    body = {"outline": [[0, 0], [6, 0], [6, 5], [0, 5]], "unit_weight": "24 kN/m3"}
    floor = {"length": 6, "underside": 0}
    structure = {
        "type": "weir",
        "upstream_bed": 0,
        "downstream_bed": 0,
        "uplift": "bligh",
        "floor": floor,
        "body": body,
    }
    return project(structure, [{"name": "rock", "soil": "hardpan"}], 4, 0, {"loads": loads}, **rest)


def base(*loads):
    weight = {"name": "weight", "vertical": 1200, "x": 3}
    return project({"type": "base", "length": 6, "width": 4}, case={"loads": [weight, *loads]})


def said(tmp_path, text):
    try:
        return " ".join(seepcheck.check(seepcheck.load(write(tmp_path, text))).warnings)
    except seepcheck.InputError as error:
        return str(error)


def test_bare_numbers_are_us_customary():
    data = wall(20, [sand(unit_weight=124.8, k=1e-4)], 8, units="US", points={"P": {"x": 0, "level": -20}})
    case = case_of(data)
    assert value(case, "exit_gradient") == pytest.approx(8 / (20 * math.pi))
    assert value(case, "critical_gradient") == pytest.approx(1)  # With 62.4 pcf for water.
    assert case["points"]["P"]["head"] == pytest.approx(4 * FOOT, rel=1e-3)
    assert case["checks"]["minimum-cutoff"]["limit"] == pytest.approx(4 * FOOT)
    assert seepcheck.Project(**data).report.units == "us"
    assert seepcheck.Project(**data | {"report": {"units": "si"}}).report.units == "si"


def test_given_values_and_limits_are_too():
    data = wall(20, [sand(unit_weight=125)], 8, case={"given": {"prism_head": 3}}, units="us")
    data["overrides"] = {
        "minimum-cutoff": {"limit": 22, "reason": "Scour"},
        "terzaghi-heave": {"limit": 5, "reason": "Ours"},
    }
    case = case_of(data)
    assert (
        value(case, "prism_head") == pytest.approx(3 * FOOT)
        and case["checks"]["terzaghi-heave"]["limit"] == 5
    )
    assert case["checks"]["minimum-cutoff"]["utilisation"] == pytest.approx(1.1)
    data["overrides"]["minimum-cutoff"]["limit"] = "head + 2"
    with pytest.raises(seepcheck.InputError, match="needs a unit"):
        case_of(data)


def test_sizes_fall_on_feet_and_inches(run, tmp_path):
    path = write(
        tmp_path,
        DEEP_WALL.replace("ment: 6", "ment: auto").replace("ht: 20", "ht: 125").replace("ter: 4", "ter: 13")
        + "units: us\n",
    )
    # 4 x 0.35396 x 13 x 62.4 / 62.6 = 18.35 ft.
    assert run("size", path, "--write").status == 0 and "embedment: 18.5 ft\n" in path.read_text()


def test_a_whole_spillway_in_feet(run, tmp_path):
    text = (EXAMPLES / "drop-spillway-us.yaml").read_text("utf-8")
    path = write(tmp_path, text)
    sizes = json.loads(run("size", path, "--write", "--json").out)["sizing"]
    assert all(
        size["adopted"] / 0.0254 == pytest.approx(round(size["adopted"] / 0.0254)) for size in sizes.values()
    )
    assert "unit_weight: 150 pcf" in path.read_text() and run("check", path).status == 0


def test_a_us_project_changed_in_a_program_embeds_what_was_checked(run):
    changed = seepcheck.Project(**wall(20, [sand(unit_weight=125)], 8, units="us")).model_copy(
        update={"water_unit_weight": 10.0}
    )
    seepcheck.write_pdf(seepcheck.check(changed), "report.pdf")
    assert run("verify", "report.pdf").status == 0


def test_a_sweep_in_feet(run, tmp_path):
    path = write(tmp_path, DEEP_WALL.replace("ht: 20", "ht: 125") + "units: us\n")
    header, first, _ = run("sweep", path, "--vary", "embedment=8:10:2").out.splitlines()
    assert header.startswith("embedment (ft)") and first.split()[0] == "8" and "0.50" in first.split()


@pytest.mark.parametrize(
    ("data", "says"),
    [
        (wall(7, [sand()], "12 ft"), "structure.embedment: has no unit, and so was read in m"),
        (wall(20, [sand(unit_weight="120 pcf")], 12), "These have no unit either: cases.1.headwater"),
        (wall(7, [sand(unit_weight=120)], "4 m", units="us"), "was read in ft"),
        (weir([{"name": "ice", "horizontal": "5 kip", "height": "3 m"}]), "write '5 kip/ft'"),
        (weir([{"name": "a", "vertical": "9 kip", "x": 1, "moment": 50}], units="us"), "read in lbf ft"),
        (wall("61/2 in", [sand()], "1 ft"), "'61/2 in' was read as 30.5 in. If a space is missing"),
        (project(DAM | {"upstream_slope": 30}, headwater=5), "An angle needs its sign"),
    ],
)
def test_a_doubtful_number_is_warned_of(data, says):
    assert says in " ".join(checked(data)["warnings"])


def test_zero_needs_no_unit():
    assert checked(wall("20 ft", [sand(unit_weight="120 pcf")], "8 ft"))["warnings"] == []


@pytest.mark.parametrize(
    ("typed", "run"), [("45°", 1), ("30 deg", math.sqrt(3)), ("40%", 2.5), ("1 in 3", 3)]
)
def test_slopes(typed, run):
    found = seepcheck.Project(**project(DAM | {"upstream_slope": typed}, headwater=5))
    assert found.structure.upstream_slope == pytest.approx(run)


def test_a_line_load():
    ice = {"name": "ice", "horizontal": "5 kip/ft", "height": 4}
    assert value(case_of(weir([ice])), "horizontal_load") == pytest.approx(9.81 * 8 + 5 * KIP / FOOT)
    assert value(case_of(base({"name": "wall", "vertical": "50 kN/m", "x": 1})), "vertical_load") == 1400


@pytest.mark.parametrize("typed", [5000, "5 kip", "5 kip/ft"])
def test_a_us_weir_is_worked_on_a_foot_and_given_for_a_metre(typed):
    case = case_of(weir([{"name": "ice", "horizontal": typed, "height": 4}], units="us"))
    assert value(case, "horizontal_load") == pytest.approx((62.4 * 8 + 5000) * KIP / 1000 / FOOT)


@pytest.mark.parametrize("typed", [600, "600 kNm", "150 kN m/m", f"{600 / KIP / FOOT} kip-ft"])
def test_a_moment(typed):
    case = case_of(base({"name": "crane", "moment": typed}))
    # e = 600 / 1200 = 0.5 m downstream, so p = 50 (1 ± 0.5) kPa.
    assert (value(case, "pressure_upstream"), value(case, "pressure_downstream")) == pytest.approx((25, 75))


def test_a_variable_moment_may_be_absent():
    loads = {"name": "wind", "moment": 1500}, {"name": "stay", "moment": -1500, "variable": True}
    assert checked(base(*loads))["verdict"] == "fail"


@pytest.mark.parametrize(
    ("typed", "names"), [("classical", ["classical"]), ("classical, bligh", ["classical", "bligh"])]
)
def test_rule_sets_without_brackets(typed, names):
    assert list(seepcheck.Project(**keys(DEEP_WALL), rules=typed).rules) == names


@pytest.mark.parametrize("weight", [9.81, 9.6, "62.4 pcf"])
@pytest.mark.parametrize(
    "name", ["sheet-pile", "cofferdam-lecture", "excavation", "column-artesian", "levee-berm"]
)
@pytest.mark.slow
def test_peat_as_light_as_water_never_passes(tmp_path, name, weight):
    data = example(name)
    for layer in data.get("layers") or [data["structure"]["fill"]]:
        layer.pop("specific_gravity", None), layer.pop("void_ratio", None)
        layer["unit_weight"] = weight
    result = seepcheck.check(seepcheck.Project(**data))
    seepcheck.write_html(result, tmp_path / "report.html")
    assert result.verdict == "fail" and json.dumps(result.to_dict(), allow_nan=False)


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        ("title: Wall", "title: Wall #3, north", "The title on line 2 ends before '#3, north'"),
        ("title: Wall", "title: Wall # 3", "ends before"),
        (
            "  - {name: design, headwater: 4, tailwater: 0}",
            "  - name: a\n    headwater: 1\n    name: b\n    headwater: 5",
            "put a dash",
        ),
        ("cases:", "cases:\n  - {name: flood, headwater: 6, tailwater: 0}\ncases:", "Move what is under it"),
        ("embedment: 6", "embedment: 6 kPa", "the same number with another unit would be a wrong value"),
        ("embedment: 6", "embedment: -6", "a size and not a level"),
        ("embedment: 6", "embedment: 6\n  headwater: 6", "is under cases"),
        ("unit_weight: 20", "dry_unit_weight: 16", "That is the saturated unit weight"),
        ("unit_weight: 20", "soil: sandy_clay", "Choose from"),
        ("title: Wall", "title: Wall: north", "put text that holds ': ' in quotes"),
        ("  embedment: 6", " embedment: 6", "not in line"),
        ("tailwater: 0}", "tailwater: 0", "is not closed"),
        ("title: Wall", 'title: "Wall', "quotation mark"),
        ("title: Wall", "title: Wall\nreport: {date: [1]}", "with the year first"),
    ],
)
def test_a_hint_leads_to_what_was_meant(tmp_path, old, new, says):
    text = said(tmp_path, DEEP_WALL.replace(old, new))
    assert says in text and "Keep one" not in text


def test_a_comment_after_a_title_is_no_fault(tmp_path):
    assert said(tmp_path, DEEP_WALL.replace("title: Wall", "title: Wall   # for the report")) == ""
