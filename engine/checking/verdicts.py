"""From checks to failure modes to the verdict. Each step is a set of productions, fired by the matcher."""

from collections.abc import Mapping
from typing import Literal, NamedTuple, cast

from .check import Check
from .failure_modes import FailureMode, failure_modes
from .matching import Fact, Production, Token, compiled
from .rules import Caution

Verdict = Literal["pass", "fail", "incomplete"]
ModeStatus = Literal["pass", "fail", "not_checked", "not_judged", "not_applicable"]


class ModeResult(NamedTuple):
    title: str
    status: ModeStatus
    rules: tuple[str, ...]
    reason: str


def _production(name: str, **tests: Token | tuple[Token, ...]) -> Production:
    return name, tuple((key, test if isinstance(test, tuple) else (test,)) for key, test in tests.items())


_NAMELESS = FailureMode.model_construct(title="")
_APPLIED = ("pass", "fail", "not_checked")
# What one check says of its mode.
_FINDINGS = (
    _production("failed", standing=("required", "equilibrium"), status="fail"),
    _production("unchecked", standing="required", status="not_checked"),
    _production("undecided", standing="equilibrium", noisy=1),
    _production("held", standing="required", status="pass"),
    _production("waived", standing="waived", status=_APPLIED),
    _production("arises", status=_APPLIED),
    _production("absent", status="not_applicable"),
    _production("unloaded", standing=("required", "advisory"), unloaded=1),
    _production("in_rock", standing="required", in_rock=1),
)
_FACTS = (*(name for name, _ in _FINDINGS), "cannot_arise", "undescribed", "in_part")
# In order of precedence. After its status, each has the finding that explains it.
_STATUSES = (
    _production("fail failed", failed=1),
    _production("not_checked unchecked", unchecked=1),
    _production("not_checked undecided", undecided=1),
    _production("not_applicable cannot_arise", cannot_arise=1, arises=0),
    _production("not_judged undescribed", undescribed=1),
    _production("not_judged waived", waived=1),
    _production("not_judged in_part", held=1, in_part=1),
    _production("pass held", held=1),
    _production("not_applicable absent", absent=1, arises=0),
    _production("not_judged uncovered"),
)
_VERDICTS = (
    _production("fail", fail=1),
    _production("incomplete unchecked", not_checked=1),
    _production("pass", judged=1),
    _production("incomplete"),
)


def _first(productions: tuple[Production, ...], fact: Fact) -> str:
    fired = compiled(productions)(fact)
    return next(name for name, _ in productions if name in fired)


def _standing(check: Check) -> str:
    if check.rule.is_equilibrium and not check.advisory:
        return "equilibrium"
    if check.waived:
        return "waived"
    return "advisory" if check.advisory else "required"


def _findings(check: Check) -> frozenset[str]:
    flags = (
        ("noisy", int(check.noisy)),
        ("unloaded", int(check.unloaded and check.rule.origin.shipped)),
        ("in_rock", int(any(cause.kind == "rock" for cause in check.causes))),
    )
    return compiled(_FINDINGS)((("standing", _standing(check)), ("status", check.status), *flags))


def _stated(cautions: tuple[Caution, ...], cases: list[Mapping[str, str]]) -> list[str]:
    """The first message whose conditions hold, for each case that has one."""
    messages = []
    for words in cases:
        for caution in cautions:
            if all(test.holds_for(words) for test in caution.when):
                messages.append(caution.message)
                break
    return messages


def _mode(
    mode: FailureMode, by_case: list[list[Check]], cases: list[Mapping[str, str]]
) -> tuple[ModeResult, set[str]]:
    checks = [check for own in by_case for check in own]
    by_finding: dict[str, list[Check]] = {}
    for check in checks:
        for finding in _findings(check):
            by_finding.setdefault(finding, []).append(check)
    cannot, undescribed = _stated(mode.cannot_arise, cases), _stated(mode.undescribed, cases)
    found = set(by_finding)
    if len(cannot) == len(cases):
        found.add("cannot_arise")
    if undescribed:
        found.add("undescribed")
    if not all(any(not (c.advisory or c.rule.is_equilibrium) for c in own) for own in by_case):
        found.add("in_part")
    status, why = _first(_STATUSES, tuple((name, int(name in found)) for name in _FACTS)).split()
    stated = {
        "cannot_arise": cannot,
        "undescribed": undescribed,
        "uncovered": _stated(mode.uncovered, cases),
    }.get(why)
    reason = stated[0] if stated else _reason(why, by_finding.get(why, checks))
    shown = (
        c
        for c in checks
        if c.status != "not_applicable" and (not c.rule.is_equilibrium or is_shown(c, checks))
    )
    rules = tuple(dict.fromkeys(check.rule.id for check in shown))
    return ModeResult(mode.title, cast(ModeStatus, status), rules, reason), found


def _reason(why: str, checks: list[Check]) -> str:
    if why == "failed":
        return f"It fails {', '.join(dict.fromkeys(c.rule.id for c in checks if is_shown(c, checks)))}."
    if why == "waived":
        return " ".join(
            dict.fromkeys(f"{c.rule.id} was waived: {c.rule.reason.rstrip('.')}." for c in checks)
        )
    if why == "in_part":
        return "The chosen rules check this failure mode in only some of the load cases."
    if why == "uncovered":
        balanced = {c.status for c in checks if c.rule.is_equilibrium} - {"not_applicable"} == {"pass"}
        reason = "The chosen rule sets have no required check for this failure mode."
        if balanced:
            reason += " It is in equilibrium, but no factor of safety was checked."
        return reason
    if why == "absent":
        loaded = [check for check in checks if not check.unloaded]
        return loaded[-1].reason if loaded else "Nothing drives it in any load case."
    if why == "held":
        return ""
    sentences = [cause.text for check in checks for cause in check.causes]
    return " ".join(dict.fromkeys(sentences))


def is_shown(check: Check, beside: list[Check]) -> bool:
    """Equilibrium has a row only where it does not hold, and no chosen rule already says so."""
    if not check.rule.is_equilibrium:
        return True
    said = any(
        c.mode == check.mode and c.status == "fail" and not (c.advisory or c.rule.is_equilibrium)
        for c in beside
    )
    return (check.status == "fail" or check.noisy) and not said and (check.waived or not check.advisory)


def conclude(
    parts: frozenset[str], checks: list[list[Check]], cases: list[Mapping[str, str]]
) -> tuple[Verdict, dict[str, ModeResult]]:
    """From the section's parts, and the checks and words of each load case.

    Rules that name no mode count as one without a name."""
    names = [name for name, mode in failure_modes().items() if not parts.isdisjoint(mode.parts)]
    names += [check.mode for own in checks for check in own if check.status != "not_applicable"]
    modes, judged = {}, False
    for name in dict.fromkeys(names):
        by_case = [[c for c in own if c.mode == name and c.relevant and not c.exempt] for own in checks]
        modes[name], found = _mode(failure_modes().get(name) or _NAMELESS, by_case, cases)
        judged = judged or bool(found & {"held", "unloaded", "in_rock"})
    statuses = {mode.status for mode in modes.values()}
    fact = (
        *((status, int(status in statuses)) for status in ("fail", "not_checked")),
        ("judged", int(judged)),
    )
    return cast(Verdict, _first(_VERDICTS, fact).split()[0]), {
        name: mode for name, mode in modes.items() if name
    }
