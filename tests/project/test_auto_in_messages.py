"""An `auto` dimension is NaN until it is sized, and no message may show that."""

import re

import pytest
import seepcheck
from seepcheck.parsing.keys import inputs, replaced
from seepcheck.parsing.numbers import AUTO
from seepcheck.project.plausibility import unlikely_values
from seepcheck.project.sizable import dimensions
from seepcheck.project.validation import problems
from support import EXAMPLES, ROOT

FILES = sorted([*EXAMPLES.glob("*.yaml"), *(ROOT / "templates" / "starters").glob("*.yaml")])


def with_autos(project):
    """The project with each dimension auto in turn, and then with all of them auto."""
    all_auto = project
    for item in dimensions(project).values():
        yield replaced(project, item.key, AUTO)
        all_auto = replaced(all_auto, item.key, AUTO)
    yield all_auto


def with_wrong_levels(project):
    """The project as it is, and then with each level or position far too low and far too high."""
    yield project
    for item in inputs(project):
        if item.measure and item.measure.low < 0 and isinstance(item.value, float):
            yield replaced(project, item.key, item.value - 100)
            yield replaced(project, item.key, item.value + 100)


@pytest.mark.parametrize("path", FILES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_no_refusal_or_warning_shows_an_auto_as_nan(path):
    for sized in with_autos(seepcheck.load(path)):
        found = list(unlikely_values(sized))
        for project in with_wrong_levels(sized):
            found += problems(project)
        assert not [problem for problem in found if re.search(r"\bnan\b", problem.message)]
