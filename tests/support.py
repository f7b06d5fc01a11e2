"""Small projects that the tests vary."""

import time
from pathlib import Path

import seepcheck
from ruamel.yaml import YAML
from seepcheck import pipeline

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples"

SPILLWAY = """\
format: 1
title: Gully drop
structure:
  type: drop_spillway
  discharge: 5.83
  weir_length: 4
  drop: 2.44
  apron_length: 4.14
  apron_thickness: 0.25
  toe_wall_depth: 0.91
  cutoff_depth: auto
  backfill: {case: C, water_table: high, relative_permeability: equal, drain: a}
layers:
  - {name: foundation, soil: well_graded, clay_content: 20%}
"""

DEEP_WALL = """\
format: 1
title: Wall
structure:
  type: sheet_pile
  upstream_bed: 0
  downstream_bed: 0
  embedment: 6
layers:
  - {name: sand, unit_weight: 20}
cases:
  - {name: design, headwater: 4, tailwater: 0}
"""
ROCK = {"name": "rock", "soil": "rock"}


def keys(text):
    return YAML(typ="safe", pure=True).load(text)


def example(name):
    return keys((EXAMPLES / f"{name}.yaml").read_text("utf-8"))


def sand(**changes):
    return {"name": "sand", "unit_weight": 20, "k": 1e-5, **changes}


def project(structure, layers=(), headwater=None, tailwater=None, case=(), **rest):
    levels = {"headwater": headwater, "tailwater": tailwater}
    cases = [{"name": "design", **levels, **dict(case)}]
    return {
        "format": 1,
        "title": "Test",
        "structure": structure,
        "layers": list(layers),
        "cases": cases,
        **rest,
    }


def wall(embedment, layers, headwater=4, tailwater=0, bed=0, **rest):
    structure = {"type": "sheet_pile", "upstream_bed": bed, "downstream_bed": bed, "embedment": embedment}
    return project(structure | rest.pop("structure", {}), layers, headwater, tailwater, **rest)


def checked(data, **options):
    return seepcheck.check(seepcheck.Project(**data), **options).to_dict()


def case_of(data, name="design"):
    """With no search for what a failing design would need, which takes most of the time."""
    return pipeline.run(seepcheck.Project(**data), margins=False, advise=False).to_dict()["cases"][name]


def value(case, name):
    return case["quantities"][name]["value"]


def write(folder, text, name="project.yaml"):
    path = Path(folder) / name
    path.write_bytes(text if isinstance(text, bytes) else text.encode())
    return path


def eventually(condition):
    end = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < end
        time.sleep(0.02)
