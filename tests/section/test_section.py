"""Every type builds a frozen section, and the engine sees nothing else."""

import dataclasses
import re

import pytest
import seepcheck
from designs import MAKERS, design
from seepcheck.pipeline import run
from seepcheck.section import stages
from support import ROOT, project, sand


def analysis_of(data):
    result = run(seepcheck.Project(**data), margins=False, advise=False)
    return list(result.cases.values())[-1].analysis


@pytest.mark.parametrize("kind", MAKERS)
def test_a_section_has_the_parts_that_its_type_declares(kind):
    data = design(kind, 0)
    section = analysis_of(data).section
    assert section.parts == seepcheck.Project(**data).structure.VOCABULARY.parts
    with pytest.raises(dataclasses.FrozenInstanceError):
        section.blanket = 5


def test_the_engine_names_no_structure_type():
    names = re.compile(r"""["'](sheet_pile|cofferdam|weir|drop_spillway|earth_dam|excavation)["']""")
    for folder in ("section", "heads", "mechanics", "analysis"):
        sources = list((ROOT / "engine" / folder).rglob("*.py"))
        assert sources
        assert [path.name for path in sources if names.search(path.read_text("utf-8"))] == []


def test_a_stage_is_a_new_section_and_leaves_the_first_as_it_was():
    structure = {
        "type": "cofferdam",
        "width": 8,
        "outside_bed": 0,
        "formation": -3,
        "embedment": 5,
        "over_dig": 0.5,
    }
    finished = analysis_of(project(structure, [sand(bottom=-20)], 0, -3)).section
    over_dug = stages.over_dug(finished)
    assert (finished.exit_bed, finished.exit_depth) == (-3, 5)
    assert (over_dug.exit_bed, over_dug.exit_depth, over_dug.water.tailwater) == (-3.5, 4.5, -3.5)


def test_a_mistyped_quantity_name_is_a_programming_error():
    sheet = analysis_of(design("sheet_pile", 0)).sheet
    with pytest.raises(KeyError, match="exit_gradiant"):
        sheet["exit_gradiant"]
