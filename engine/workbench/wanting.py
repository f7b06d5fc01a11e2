"""The inputs for want of which something could not be checked, so that the page can lead to their fields."""

import re
from collections import Counter
from collections.abc import Iterator

from ..errors import Key
from ..report.wording import Wording, capital

_ASKED = re.compile(r"\bState (?:structure\.|the )?([a-z]\w*(?:\.\w+)*)(.*?)(?=\bState |$)")
_MOST_OF_A_BLOCK = 4


def wanted(words: Wording) -> dict[Key, str]:
    """With their labels. A block that lacks many stands for them all."""
    checks = (check for case in words.result.cases.values() for check in case.applied)
    reasons = dict.fromkeys(check.reason for check in checks if check.status == "not_checked")
    keys = dict.fromkeys(key for reason in reasons for key in _named(reason, words) if key in words.labels)
    counts = Counter(key[:2] for key in keys if key[0] == "structure")
    return dict(
        (key[:2], capital(str(key[1]))) if counts[key[:2]] > _MOST_OF_A_BLOCK else (key, words.labels[key])
        for key in keys
    )


def _named(reason: str, words: Wording) -> Iterator[Key]:
    """Every key that a reason could be asking for. A layer's or a zone's label has its name, in quotes."""
    for name, rest in _ASKED.findall(reason):
        steps = tuple(name.split("."))
        yield from (("structure", *steps), steps)
        for key, label in words.labels.items():
            if key[-len(steps) :] == steps and (owner := re.search("'.*'", label)) and owner[0] in rest:
                yield key
        if "'" not in rest and "layer" in rest:
            layers = enumerate(words.result.project.layers)
            yield from (("layers", n, name) for n, layer in layers if getattr(layer, name, 0) is None)
