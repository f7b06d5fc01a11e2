"""What verifying finds, and what that comes to."""

from typing import Literal, NamedTuple

from ..version import VERSION

State = Literal["ok", "altered", "rules_differ", "corrected", "other_design", "unconfirmed"]

CONCLUSIONS: dict[State, str] = {
    "altered": "ALTERED. This is not the report that its inputs give. Do not rely on it.",
    "corrected": f"SUPERSEDED. seepcheck {VERSION} gives other figures from the same inputs. Issue it again.",
    "rules_differ": "RULES DIFFER. It was made with rules that are not those shipped with this release.",
    "other_design": "OUT OF DATE. It is a true report, but not of that design.",
    "unconfirmed": "NOT CONFIRMED. Nothing was found wrong, but not everything could be checked.",
    "ok": "VERIFIED.",
}
"""In order of gravity."""


class Finding(NamedTuple):
    topic: str
    state: State
    text: str
    details: tuple[str, ...] = ()


def conclusion(findings: list[Finding]) -> State:
    return next(state for state in CONCLUSIONS if state in {"ok", *(finding.state for finding in findings)})
