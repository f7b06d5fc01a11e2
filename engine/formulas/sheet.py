"""The calculation sheet of one load case. Nothing on it is worked out until something asks for it."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from fnmatch import fnmatchcase
from functools import partial
from typing import Protocol

from .expression import parse
from .quantity import Absent, Lack, Quantity, Term, combined, irrelevant, missing, worked
from .tables import Table

Definition = str | Quantity | Absent | Callable[[], Quantity]
"""A formula, a value, the reason that there is none, or a function that works it out."""
Definitions = dict[str, Definition]


class ClassifiedSoil(Protocol):
    """What a table can ask of a soil."""

    @property
    def name(self) -> str: ...
    @property
    def soil(self) -> str | None: ...
    @property
    def clay_content(self) -> float | None: ...
    @property
    def permeability(self) -> tuple[float, float] | None: ...


def find_term(terms: Mapping[str, Term], name: str) -> Term | None:
    """The term of a name. A `*` in the catalogue stands for a name that the user chose."""
    if name in terms:
        return terms[name]
    for pattern, term in terms.items():
        if "*" in pattern and fnmatchcase(name, pattern):
            before, after = pattern.split("*")
            chosen = name[len(before) : len(name) - len(after)]
            return term._replace(
                meaning=term.label.replace(" the pile *", " a pile")
                .replace(" in *", " in a layer")
                .replace("*", "a point"),
                label=term.label.replace("*", chosen),
                beside=term.beside.replace("*", chosen),
            )
    return None


class Sheet:
    def __init__(self, terms: Mapping[str, Term], given: Mapping[str, float]) -> None:
        self.terms, self.given = terms, given
        self.words: dict[str, str] = {}
        self.definitions: Definitions = {}
        self._words_read: set[str] = set()
        self._known: dict[str, Quantity | Absent] = {}

    def soils(self) -> Sequence[ClassifiedSoil]:
        """The soils for which a table that goes by soil is read."""
        return []

    def define(self, **definitions: Definition) -> None:
        self.definitions.update(definitions)

    def add(self, definitions: Mapping[str, Definition]) -> None:
        self.definitions.update(definitions)

    def define_all(self, names: Iterable[str], definition: Definition) -> None:
        self.definitions.update(dict.fromkeys(names, definition))

    def __getitem__(self, name: str) -> Quantity:
        found = self.find(name)
        if isinstance(found, Absent):
            raise Absent(found.status, *found.reasons)
        return found

    def value(self, name: str) -> float:
        return self[name].value

    def find(self, name: str) -> Quantity | Absent:
        found = self._known.get(name)
        if found is None:
            given = self.given.get(name)
            found = self.computed(name) if given is None else self._named(name, Quantity(given, "given"))
            self._known[name] = found
        return found

    def for_rule(self, name: str) -> Quantity:
        """A rule for any structure may name a quantity that only some of them have."""
        if find_term(self.terms, name) is None:
            raise irrelevant(f"This structure has no {name}.")
        return self[name]

    def computed(self, name: str) -> Quantity | Absent:
        """What the sheet makes of a quantity, whether or not the user has given it.

        A name that is not in the catalogue is a programming error, and raises KeyError.
        """
        definition = self.definitions.get(name)
        if definition is None:
            return self._undefined(name)
        try:
            if isinstance(definition, Absent):
                return definition
            if isinstance(definition, str):
                return self._named(name, self.work(definition))
            return self._named(name, definition if isinstance(definition, Quantity) else definition())
        except Absent as absence:
            return absence.with_traceback(None)

    def _undefined(self, name: str) -> Absent:
        if name in self.terms:
            return irrelevant(f"This structure has no {name}.")
        if find_term(self.terms, name):
            return missing(f"Nothing here is named {name}. Check the name.")
        raise KeyError(f"{name} is not in the catalogue")

    def _named(self, name: str, quantity: Quantity) -> Quantity:
        if quantity.name == name:
            return quantity
        if not math.isfinite(quantity.value):
            raise missing(f"{name} has no finite value.")
        term = self.terms.get(name) or find_term(self.terms, name)
        if term is None:
            raise KeyError(f"{name} is not in the catalogue")
        return Quantity._make((*quantity[:-2], name, term))

    def need(self, *names: str) -> dict[str, Quantity]:
        """Several quantities, or every reason for those that have no value."""
        found, absences = {}, []
        for name in names:
            if isinstance(item := self.find(name), Absent):
                absences.append(item)
            else:
                found[name] = item
        if absences:
            raise combined(absences)
        return found

    def work(self, text: str, note: str = "", **local: Quantity) -> Quantity:
        """Evaluate a formula over the sheet's names and any local ones."""
        formula = parse(text)
        if not local:
            return worked(formula, self.need(*formula.names), note)
        inputs = self.need(*[name for name in formula.names if name not in local])
        inputs.update((name, local[name]) for name in formula.names if name in local)
        return worked(formula, inputs, note)

    def noted(self, text: str, note: str) -> Callable[[], Quantity]:
        """A definition by formula, with a remark for the reader."""
        return lambda: self.work(text, note)

    def applying(self, mechanism: Callable[..., Quantity], *names: str) -> Callable[[], Quantity]:
        """A definition by a function of some of the sheet's quantities."""
        return lambda: mechanism(*self.need(*names).values())

    def look_up(self, table: Table) -> Quantity:
        """A table's value for this case. Its error is what the errors of its keys can do to it."""
        used: dict[str, Quantity] = {}
        result, error = self._read(table, used, {}), 0.0
        for name, key in list(used.items()):
            for shift in (key.error, -key.error) if key.error else ():
                error = max(error, abs(self._read(table, used, {name: shift}).value - result.value))
        return result._replace(inputs=used, error=error)

    def classification(self, layer: ClassifiedSoil, key: str, table: Table) -> str | float:
        found = layer.soil if key == "soil" else layer.clay_content
        if found is None:
            raise missing(f"State {key} for the layer '{layer.name}'.", Lack(key, layer.name))
        return found

    @property
    def names_read(self) -> set[str]:
        """The numbers and words that have been asked for so far."""
        return self._known.keys() | self._words_read

    def _read(self, table: Table, used: dict[str, Quantity], shifts: dict[str, float]) -> Quantity:
        """A table that goes by soil is read for each soil that is touched."""

        def fact(layer: ClassifiedSoil | None, name: str) -> str | float:
            if layer and name in ("soil", "clay_content"):
                return self.classification(layer, name, table)
            if name in table.word_keys:
                self._words_read.add(name)
                return self.words.get(name, "none")
            used[name] = self.for_rule(name)
            return used[name].value + shifts.get(name, 0)

        if not table.by_soil:
            return table.look_up(partial(fact, None))
        values = [table.look_up(partial(fact, layer)) for layer in self.soils()]
        if not values:
            raise missing("Add the layers that the structure stands in, each with its soil.")
        return (max if table.take == "highest" else min)(values, key=lambda quantity: quantity.value)
