"""Change any input of any example: the result changes, or it says that the input was not used."""

import json
from functools import cache

import pytest
import seepcheck
from seepcheck.errors import dotted
from seepcheck.parsing.fields import word_fields
from seepcheck.parsing.keys import inputs
from seepcheck.pipeline import run
from seepcheck.project.addressing import keys_of
from support import EXAMPLES

LABELS = ("format", "title", "name", "report", "rules", "type", "sizing")


@cache
def fixed(name):
    """The example's keys with its sizes adopted, so that each change costs one check."""
    project = seepcheck.load(EXAMPLES / f"{name}.yaml")
    keys = keys_of(project)
    keys.pop("sizing", None)
    for dimension, sizing in run(project, margins=False, advise=False).sizing.items():
        put(keys, ("structure", *dimension.split(".")), sizing.adopted)
    return json.dumps(keys)


def put(keys, key, value):
    for step in key[:-1]:
        keys = keys[step]
    keys[key[-1]] = value


def outcome(keys):
    """All but the inputs themselves, and the warnings."""
    result = run(seepcheck.Project(**keys), margins=False, advise=False).to_dict()
    for case in result["cases"].values():
        case["quantities"] = {
            n: q["value"] for n, q in case["quantities"].items() if q.get("origin") != "input"
        }
    return (result["cases"], result["modes"]), " ".join(result["warnings"])


def changes(project, item):
    if isinstance(item.value, bool):
        return [not item.value]
    if isinstance(item.value, float):
        return [item.value + step * (item.value or 1) for step in (0.07, -0.07, -0.5, 0.001)]
    if isinstance(item.value, tuple):
        return [[[x, z + 0.1 * (n == at)] for n, (x, z) in enumerate(item.value)] for at in (-2, 1, 2, 3)]
    holder = project
    for step in item.key[:-1]:
        holder = holder[step] if isinstance(holder, dict | tuple) else getattr(holder, step)
    if isinstance(holder, dict):
        return [float(item.value) * 1.07]
    return [word for word in word_fields(type(holder)).get(item.key[-1], (20,)) if word != item.value]


@pytest.mark.parametrize("name", sorted(path.stem for path in EXAMPLES.glob("*.yaml")))
@pytest.mark.slow
def test_every_input_counts_or_is_said_not_to(name):
    project = seepcheck.Project(**json.loads(fixed(name)))
    before, warnings = outcome(json.loads(fixed(name)))
    unused = warnings.partition("not used by any check or result: ")[2].removesuffix(".").split(", ")

    def counts(item):
        refused = 0
        for value in (values := changes(project, item)):
            put(keys := json.loads(fixed(name)), item.key, value)
            try:
                if outcome(keys)[0] != before:
                    return True
            except ValueError:
                refused += 1
        return refused == len(values)

    stated = [item for item in inputs(project) if item.stated and not {*item.key} & {*LABELS}]
    assert len(stated) > 4
    assert [dotted(item.key) for item in stated if item.name not in unused and not counts(item)] == []
