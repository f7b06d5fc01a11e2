import json

import pytest
import seepcheck
from support import DEEP_WALL, SPILLWAY, keys, write

ACCENTED = SPILLWAY.replace("Gully drop", "Chute près de Müllheim")


def problems(tmp_path, text):
    with pytest.raises(seepcheck.InputError) as caught:
        seepcheck.load(write(tmp_path, text))
    return [str(problem) for problem in caught.value.problems]


@pytest.mark.parametrize(
    "data",
    [
        ACCENTED.encode("utf-8-sig"),
        ACCENTED.replace("\n", "\r\n").encode("utf-16"),
        ACCENTED.encode("utf-16-be"),
        ACCENTED.encode("utf-32"),
        ACCENTED.encode("cp1252"),
        ("# encoding: mac-roman\n" + ACCENTED).encode("mac-roman"),
        ACCENTED.replace("\n", "\r").encode(),
        ACCENTED.replace("\n  ", "\n\t").replace(": ", ":\t").encode(),
        ACCENTED.replace("  drop:", "\tdrop:").encode(),
        ACCENTED.replace(" ", "\u00a0").encode(),
        ACCENTED.replace("toe_wall_depth", "Toe wall depth").replace("type: drop_s", "TYPE: Drop S").encode(),
        ACCENTED.replace("2.44", "2,44 m")
        .replace("auto", "AUTO")
        .replace("well_graded", "Well graded")
        .encode(),
        json.dumps(keys(ACCENTED), indent="\t").encode(),
        json.dumps(keys(ACCENTED), separators=(",", ":")).encode(),
    ],
)
def test_files_as_people_save_them(tmp_path, data):
    result = seepcheck.check(seepcheck.load(write(tmp_path, data))).to_dict()
    assert result["title"] == "Chute près de Müllheim"
    assert result["sizing"]["cutoff_depth"]["required"] == pytest.approx(2 * 1.77025 - 1.6, rel=1e-5)


def test_a_guessed_code_page_is_owned_up_to(tmp_path):
    result = seepcheck.check(seepcheck.load(write(tmp_path, ACCENTED.encode("cp1252"))))
    assert "Windows-1252" in result.to_dict()["warnings"][0]


def test_every_error_is_listed_with_file_line_key_and_fix(tmp_path):
    text = SPILLWAY.replace("toe_wall", "toewall").replace("2.44", "2.44 kPa").replace("equal", "equall")
    first, second, third = problems(tmp_path, text)
    assert "project.yaml, line 7, structure.drop:" in first and "a length belongs" in first
    assert "line 10, structure.toewall_depth:" in second and "'toe_wall_depth'" in second
    assert "line 12, structure.backfill.relative_permeability:" in third and "'equal'" in third


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        ("  embedment: 6", "  embedment: 6\n  embedment: 7", "line 8, structure.embedment: is repeated"),
        ("  embedment: 6", "  embedment: 6\n  Embedment: 7", "is repeated"),
        ("embedment: 6", "embedment: .nan", "not a number"),
        ("embedment: 6", "embedment: -6", "not above zero"),
        ("embedment: 6", "embedment:", "line 7, structure.embedment: is missing"),
        ("unit_weight: 20", "unit_weight: 2000", "kg/m3"),
        ("unit_weight: 20", "unit_weight: 19,5", "a comma inside brackets"),
        ("unit_weight: 20", "unit_weight: 20, k: 500", "outside the possible range"),
        ("unit_weight: 20", "unit_weight: 20, kx: 1e-5", "needs kz"),
        (
            "unit_weight: 20}",
            "bottom: -9}\n  - {name: clay, bottom: -4}",
            "line 10, layers.2.bottom: is out of order",
        ),
        (
            "unit_weight: 20}",
            "k: 1e-5}\n  - {name: clay, bottom: -4}",
            "Only the last layer may have unlimited depth",
        ),
        ("unit_weight: 20", "bottom: 10", "not below the ground level"),
        ("tailwater: 0", "tailwater: 5", "above the headwater"),
        ("tailwater: 0", "tailwater: -7", "where the wall or the soil ends"),
        ("tailwater: 0", "tailwater: 0, given: {prism_hed: 1}", "'prism_head'"),
        ("tailwater: 0", "tailwater: 0, given: {prism_head: -1}", "outside the possible range"),
        ("tailwater: 0", "tailwater: 0, loads: [{name: a, vertical: 1, x: 0}]", "not used by the type"),
        ("tailwater: 0", "tailwater: 0, given: {head: 9}", "follows from the water levels"),
        ("format: 1", "format: 2", "Upgrade"),
        ("sheet_pile", "sheetpile", "'sheet_pile'"),
        ("upstream_bed: 0", "upstream_bed: auto", "cannot be auto"),
        ("  embedment", "  filter:\n\tembedment", "line 8: is indented with a tab"),
        ("title: Wall", "title: [Wall", "line 2: a bracket or a brace is not closed"),
        ("title: Wall", "title: !!python/object/apply:os.getcwd []", "must be in quotes"),
        ("title: Wall", "title: Wall\n---\na: 1", "a second project"),
    ],
)
def test_refusals(tmp_path, old, new, says):
    assert says in "\n".join(problems(tmp_path, DEEP_WALL.replace(old, new)))


def test_unlikely_values_warn(tmp_path):
    text = DEEP_WALL.replace("unit_weight: 20", "unit_weight: 12, soil: soft_clay, k: 1e-3")
    weight, permeability, unused = seepcheck.check(seepcheck.load(write(tmp_path, text))).to_dict()[
        "warnings"
    ]
    assert "unusual" in weight and "unlikely for soft_clay" in permeability
    assert unused.endswith("not used by any check or result: layers.1.soil.")


BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12)
)


@pytest.mark.parametrize(
    "text",
    [
        BOMB,
        "a: " + "[" * 5000,
        "#" * 1_000_001,
        "a: &a 1\nb: [" + "*a, " * 300 + "]",
        DEEP_WALL.replace("layers:\n", "layers:\n" + "  - {name: a, thickness: 1}\n" * 200),
        DEEP_WALL + "  - {name: b, headwater: 4, tailwater: 0}\n" * 50,
    ],
    ids=["alias bomb", "nesting", "size", "aliases", "layers", "cases"],
)
def test_limits(tmp_path, text):
    assert "limit" in problems(tmp_path, text)[0]


def test_anchors_and_merges(tmp_path):
    text = (
        DEEP_WALL.replace("- {name: design", "- &one {name: design")
        + "  - {<<: *one, name: flood, headwater: 5}\n"
    )
    cases = seepcheck.load(write(tmp_path, text)).cases
    assert [(case.headwater, case.tailwater) for case in cases] == [(4, 0), (5, 0)]


def test_a_project_is_frozen():
    project = seepcheck.Project(**keys(DEEP_WALL))
    with pytest.raises(ValueError, match="frozen"):
        project.structure.embedment = 7
