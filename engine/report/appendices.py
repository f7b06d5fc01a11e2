"""The lists at the back of a report: its references, and the names that the project file uses."""

import re
from functools import cache

from ..formulas.defaults import defaults_text
from ..parsing.document import read_shipped
from ..parsing.keys import inputs
from .wording import Wording


@cache
def _library() -> dict[str, str]:
    data = read_shipped(defaults_text("references"), "references.yaml").data
    assert isinstance(data, dict)
    return data


def references(words: Wording) -> list[str]:
    """The works that the report's sentences name. Ask once all else is worded."""
    text, found = " ".join(words.said), set[str]()
    for _ in range(2):  # One may name another that it is quoted from.
        found |= {entry for name, entry in _library().items() if re.search(rf"\b{re.escape(name)}\b", text)}
        text += " ".join(found)
    return sorted(found)


def identifiers(words: Wording) -> list[tuple[str, str]]:
    result = words.result
    checks = [check for case in result.cases.values() for check in case.applied]
    rules = {words.rule(check.rule.id): check.rule.id for check in checks}
    stated = [
        item
        for item in inputs(result.project.structure, ("structure",))
        if item.stated and item.name != "type"
    ]
    # Of several cutoffs or zones, one shows how all are named.
    keys = {
        (*item.key[:2], item.key[-1]) if len(item.key) > 3 else item.key: item for item in reversed(stated)
    }
    names = [*(item.name for item in stated if item in keys.values()), *result.sizing]
    names += [
        q.name for case in result.cases.values() for q in case.quantities.values() if q.origin == "given"
    ]
    return [*rules.items(), *((words.name(name), name) for name in dict.fromkeys(names))]
