"""The missing inputs that kept a rule from being checked, so that the page can link to their fields."""

from collections import Counter

from ..errors import Key
from ..formulas.quantity import Lack
from ..project.project import Project
from ..project.validation import soils_of
from ..report.wording import Wording, capital
from ..site.soils import DRAIN, FILL

_MOST_OF_A_BLOCK = 4


def missing_inputs(words: Wording) -> dict[Key, str]:
    """The label of each, by its key. Where many are missing from one block, the block is listed instead."""
    lacks: list[Lack] = []
    for case in words.result.cases.values():
        for check in case.applied:
            if check.status == "not_checked":
                lacks += [lack for cause in check.causes for lack in cause.lacks]
    keys = [_key_of(lack, words.result.project) for lack in dict.fromkeys(lacks)]
    keys = [key for key in keys if key in words.labels]
    counts = Counter(key[:2] for key in keys if key[0] == "structure")
    found = {}
    for key in keys:
        if counts[key[:2]] > _MOST_OF_A_BLOCK:
            found[key[:2]] = capital(str(key[1]))
        else:
            found[key] = words.labels[key]
    return found


def _key_of(lack: Lack, project: Project) -> Key:
    steps = lack.key.split(".")
    if lack.soil == DRAIN:
        return "structure", "drain", *steps
    for key, soil in soils_of(project):
        if getattr(soil, "name", FILL) == lack.soil:
            return *key, *steps
    return "structure", *steps
