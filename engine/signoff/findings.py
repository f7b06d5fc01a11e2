"""What verifying finds, and what that comes to."""

from typing import Literal, NamedTuple

from ..version import VERSION

State = Literal["ok", "altered", "rules_differ", "corrected", "other_design", "unconfirmed"]

CONCLUSIONS: dict[State, str] = {
    "altered": "ALTERED. This report is damaged, or is not as seepcheck made it. Do not rely on it.",
    "corrected": (
        f"SUPERSEDED. seepcheck {VERSION} gives different results from the same inputs. Issue the report again."
    ),
    "rules_differ": "RULES DIFFER. This report was made with rules that differ from those of this release.",
    "other_design": "OUT OF DATE. This report matches its own inputs, but not the project you compared it with.",
    "unconfirmed": "NOT CONFIRMED. Nothing was found wrong, but not everything could be checked.",
    "ok": "VERIFIED.",
}
"""The most serious comes first."""


class Finding(NamedTuple):
    topic: str
    state: State
    text: str
    details: tuple[str, ...] = ()


def conclusion(findings: list[Finding]) -> State:
    """The most serious state among the findings."""
    states = {finding.state for finding in findings}
    for state in CONCLUSIONS:
        if state in states:
            return state
    return "ok"
