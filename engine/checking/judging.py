"""One rule against one load case. The rule compiles to productions, and the matcher decides how it ends."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import lru_cache, partial
from typing import NamedTuple, cast

from ..formulas.conditions import HOLDS, Amount, Comparison, Condition, compare
from ..formulas.expression import Expression
from ..formulas.quantity import (
    Absent,
    Lack,
    Quantity,
    Reason,
    Status,
    Term,
    combined,
    drift,
    unsolved,
    worked,
)
from ..formulas.sheet import Sheet
from ..units import NUMBER
from .check import Check
from .matching import Fact, Production, Test, Token, compiled
from .rule_set import BoundRule
from .rules import Bound

_UNKNOWN = 2
"""In place of a sign, where there is no number to compare."""
_TOO_CLOSE = Reason(
    "The value differs from its limit by less than the solver's numerical error, so it cannot be passed.",
)


class _Program(NamedTuple):
    words: tuple[str, ...]
    """The names of those that it tests."""
    tests: tuple[Condition, ...]
    numbers: tuple[Condition, ...]
    scope: Callable[[Fact], frozenset[str]]
    outcome: Callable[[Fact], frozenset[str]]
    endings: tuple[str, ...]


def _others(accepted: Iterable[Token]) -> tuple[Token, ...]:
    return tuple(sign for sign in (-1, 0, 1) if sign not in accepted)


def _outcomes(
    numbers: tuple[Condition, ...], comparison: Comparison, screening: bool
) -> tuple[Production, ...]:
    """In order of precedence. Only the last one passes, and it asks for everything."""
    held: list[Test] = [(f"n{index}", condition.accepted) for index, condition in enumerate(numbers)]
    known: Test = ("state", ("known",))
    margin: Test = ("margin", HOLDS[comparison])
    return (
        *((f"not_applicable {i}", ((field, _others(signs)),)) for i, (field, signs) in enumerate(held)),
        *(
            (f"{status} absent", (("state", (status,)),))
            for status in ("not_applicable", "fail", "not_checked")
        ),
        (
            "not_checked screened" if screening else "fail",
            (*held, known, ("margin", _others(HOLDS[comparison]))),
        ),
        ("not_checked", (*held, known, margin, ("noisy", (1,)))),
        ("pass", (*held, known, margin, ("noisy", (0,)))),
    )


@lru_cache(maxsize=16384)
def _program(bound: BoundRule) -> _Program:
    rule = bound.rule
    groups = {"considered": tuple(condition for condition in rule.when if condition.words)}
    groups.update({"excluded": rule.unless} if rule.unless else {})
    groups.update({} if rule.advisory is None else {"advisory": rule.advisory})
    groups.update({f"caution {index}": caution.when for index, caution in enumerate(rule.warn)})
    groups.update({f"mode {index}": when for index, when in enumerate(rule.mode.values())})
    tests = tuple(dict.fromkeys(condition for group in groups.values() for condition in group))
    words = tuple(dict.fromkeys(test.name for test in tests))
    scope = tuple(
        (name, tuple((f"w{tests.index(c)}", c.words) for c in group)) for name, group in groups.items()
    )
    numbers = tuple(condition for condition in rule.when if not condition.words)
    outcomes = _outcomes(numbers, rule.comparison, rule.screening is not None)
    return _Program(
        words, tests, numbers, compiled(scope), compiled(outcomes), tuple(name for name, _ in outcomes)
    )


class _Scope(NamedTuple):
    """What the words of a case alone say of a rule."""

    outside: Check | None
    mode: str = ""
    advisory: bool = False
    cautions: tuple[str, ...] = ()


def _scope(bound: BoundRule, sheet: Sheet) -> _Scope:
    return _scope_in(bound, tuple([sheet.words.get(name, "none") for name in _program(bound).words]))


@lru_cache(maxsize=16384)
def _scope_in(bound: BoundRule, words: tuple[str, ...]) -> _Scope:
    rule, program = bound.rule, _program(bound)
    said = dict(zip(program.words, words, strict=True))
    fired = program.scope(
        tuple((f"w{index}", test.word_in(said)) for index, test in enumerate(program.tests))
    )
    if "considered" not in fired or "excluded" in fired:
        unmet = next((c for c in rule.when if c.words and not c.holds_for(said)), None)
        excluded = " and ".join(map(str, rule.unless))
        reason = f"It applies where {unmet}." if unmet else f"It does not apply where {excluded}."
        return _Scope(Check(bound, "not_applicable", causes=(Reason(reason),), relevant=False))
    return _Scope(
        None,
        next((name for index, name in enumerate(rule.mode) if f"mode {index}" in fired), ""),
        "advisory" in fired if bound.advisory is None else bound.advisory,
        tuple(caution.message for index, caution in enumerate(rule.warn) if f"caution {index}" in fired),
    )


def mode_of(bound: BoundRule, sheet: Sheet) -> str:
    """The failure mode that a rule is about in this case; none if the rule is not for it."""
    return _scope(bound, sheet).mode


def could_decide(bound: BoundRule, sheet: Sheet) -> bool:
    """Whether, going by words alone, a rule is for this case and can keep it from passing."""
    scope = _scope(bound, sheet)
    return not (scope.outside or scope.advisory)


def judge(bound: BoundRule, sheet: Sheet) -> Check:
    outside, mode, advisory, cautions = _scope(bound, sheet)
    if outside:
        return outside
    check = _outcome(bound, _program(bound), sheet)
    if bound.advisory is None and not advisory:
        names = bound.rule.advisory_without
        advisory = any(_attempt(partial(sheet.for_rule, name), []) is None for name in names)
    overridden = sheet.words["kind"] in bound.limits
    return check._replace(advisory=advisory, cautions=cautions, mode=mode, overridden=overridden)


def _outcome(bound: BoundRule, program: _Program, sheet: Sheet) -> Check:
    absences: list[Absent] = []
    signs = [_sign(condition, bound, sheet, absences) for condition in program.numbers]
    value = limit = None
    if all(sign == _UNKNOWN or sign in c.accepted for sign, c in zip(signs, program.numbers, strict=True)):
        value = _attempt(lambda: _evaluate(bound.rule.value, bound, sheet), absences)
        limit = _attempt(lambda: _limit(bound, sheet), absences)
    check = Check(bound, "not_checked", value=value, limit=limit)
    margin, noisy = _UNKNOWN, False
    if value and limit:
        margin = compare(value.value, limit.value)
        noisy = bool(value.error or limit.error) and _within_error(value, limit)
    absence = combined(absences) if absences else None
    fact = (
        *((f"n{index}", sign) for index, sign in enumerate(signs)),
        ("state", absence.status if absence else "known"),
        ("margin", margin),
        ("noisy", int(noisy)),
    )
    fired = program.outcome(fact)
    status, _, detail = next(name for name in program.endings if name in fired).partition(" ")
    check = check._replace(status=cast(Status, status), noisy=noisy and not detail)
    if detail:
        check = check._replace(value=None, limit=None if status == "not_applicable" else limit)
    return _explained(check, detail, absence, program, sheet)


def _explained(check: Check, detail: str, absence: Absent | None, program: _Program, sheet: Sheet) -> Check:
    """With the reason why it has no figure. The `detail` is the index of a condition that is not met, or a word."""
    if detail.isdigit():
        condition = program.numbers[int(detail)]
        unloaded = (condition.comparison, condition.amount.value) == ("above", 0)
        return check.because(f"It applies where {condition}.")._replace(
            unloaded=unloaded, exempt=not unloaded
        )
    if detail == "screened":
        lacks = tuple(Lack("k", soil.name) for soil in sheet.soils()) if check.rule.origin.shipped else ()
        return check._replace(causes=(Reason(check.rule.rule.screening or "", lacks),))
    if absence:
        return check._replace(causes=absence.reasons)
    if check.status == "not_checked":
        return check._replace(causes=(_TOO_CLOSE,))
    return check


def _within_error(value: Quantity, limit: Quantity) -> bool:
    toward = 1 if value.value < limit.value else -1
    return abs(value.value - limit.value) <= drift(value, toward) + drift(limit, -toward)


def _attempt(work: Callable[[], Quantity], absences: list[Absent]) -> Quantity | None:
    try:
        return work()
    except Absent as absence:
        absences.append(absence.with_traceback(None))
        return None


def _sign(condition: Condition, bound: BoundRule, sheet: Sheet, absences: list[Absent]) -> int:
    quantity = _attempt(lambda: _resolve(condition.name, bound, sheet), absences)
    if quantity is None:
        return _UNKNOWN
    sign = compare(quantity.value, condition.amount.value)
    if sign not in condition.accepted and abs(quantity.value - condition.amount.value) < quantity.error:
        absences.append(unsolved(f"The solver's numerical error is too large to tell whether {condition}."))
        return _UNKNOWN
    return sign


def _resolve(name: str, bound: BoundRule, sheet: Sheet) -> Quantity:
    rule_set = bound.rule_set
    own = name in bound.origin.parameters or name in bound.origin.tables
    if (name in sheet.terms and not own) or (term := rule_set.term(name)) is None:
        return sheet.for_rule(name)
    table = rule_set.table(name)
    found = sheet.look_up(table) if table else Quantity(rule_set.parameters[name].value.value, "constant")
    return found._replace(name=name, term=term)


def _evaluate(formula: Expression, bound: BoundRule, sheet: Sheet) -> Quantity:
    absences: list[Absent] = []
    inputs = {}
    for name in formula.names:
        if found := _attempt(partial(_resolve, name, bound, sheet), absences):
            inputs[name] = found
    if absences:
        raise combined(absences)
    return worked(formula, inputs)


def _limit(bound: BoundRule, sheet: Sheet) -> Quantity:
    def quantity(limit: Bound) -> Quantity:
        if isinstance(limit, Amount):
            return Quantity(limit.value, "constant", term=Term("", limit.kind or NUMBER, ""))
        # An override may use the parameters of the set that makes it.
        own = replace(bound, origin=bound.rule_set) if limit in bound.limits.values() else bound
        return _evaluate(limit, own, sheet)

    bounds, kind = bound.bounds, sheet.words["kind"]
    if kind in bounds:
        return quantity(bounds[kind])
    strictest = max if 1 in HOLDS[bound.rule.comparison] else min
    found = strictest(map(quantity, bounds.values()), key=lambda limit: limit.value)
    return found._replace(note=f"The rule has no limit for {kind} cases, so the strictest is taken.")
