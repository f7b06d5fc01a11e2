"""Matching facts to productions: by durable-rules where it is installed, and directly where it is not.

Facts hold only words and small integers, because durable-rules' parser rejects some floats. Each rule gets
an engine of its own, shared by rules of the same shape: one engine with thousands of productions hangs.
"""

import threading
from collections.abc import Callable
from functools import cache, lru_cache
from typing import Protocol

Token = str | int
Test = tuple[str, tuple[Token, ...]]
"""A field of the fact, and the values that it may have."""
Production = tuple[str, tuple[Test, ...]]
"""A name, and the tests that must all hold for it to fire."""
Fact = tuple[tuple[str, Token], ...]


class Matcher(Protocol):
    def fired(self, fact: Fact) -> frozenset[str]: ...


class DirectMatcher:
    def __init__(self, productions: tuple[Production, ...]) -> None:
        self._productions = productions

    def fired(self, fact: Fact) -> frozenset[str]:
        fields = dict(fact)
        return frozenset(
            name
            for name, tests in self._productions
            if all(fields.get(field) in values for field, values in tests)
        )


class DurableMatcher:
    """Uses `durable.engine` alone: `durable.lang` keeps global state and timer threads."""

    def __init__(self, productions: tuple[Production, ...]) -> None:
        from durable.engine import Ruleset

        self._fired: set[str] = set()
        self._lock = threading.Lock()
        definition = {
            f"p{index}": {"all": [{"m": _antecedent(tests)}], "run": self._action(name)}
            for index, (name, tests) in enumerate(productions)
        }
        self._engine = Ruleset("seepcheck", None, definition)

    def _action(self, name: str) -> Callable[[object], None]:
        return lambda context: self._fired.add(name)

    def fired(self, fact: Fact) -> frozenset[str]:
        from durable.engine import MessageNotHandledException

        message = {"kind_of_fact": "case", **{field: _spelt(value) for field, value in fact}}
        errors: list[BaseException | None] = []
        with self._lock:
            self._fired.clear()
            try:
                handle = self._engine.assert_fact(message)
            except MessageNotHandledException:
                return frozenset()
            self._engine.do_actions(handle, lambda error, state: errors.append(error))
            self._engine.retract_fact(message)
            if failure := next(filter(None, errors), None):
                raise RuntimeError("the rule engine failed") from failure
            return frozenset(self._fired)


def _spelt(token: Token) -> str:
    """The engine coerces between numbers and text when it compares them, so everything is sent as text."""
    return f"{type(token).__name__}:{token}"


def _antecedent(tests: tuple[Test, ...]) -> dict[str, object]:
    choices = [[{field: _spelt(value)} for value in dict.fromkeys(values)] for field, values in tests]
    parts = [choice[0] if len(choice) == 1 else {"$or": choice} for choice in choices]
    return {"$and": [{"kind_of_fact": "case"}, *parts]} if parts else {"kind_of_fact": "case"}


@cache
def default_matcher() -> Callable[[tuple[Production, ...]], Matcher]:
    try:
        import durable.engine  # noqa: F401
    except ImportError:
        return DirectMatcher
    return DurableMatcher


@cache
def compiled(productions: tuple[Production, ...]) -> Callable[[Fact], frozenset[str]]:
    """Facts are few and recur all through a sizing search, so each is asserted only once."""
    return lru_cache(maxsize=1024)(default_matcher()(productions).fired)
