"""A rule set as it is used: with what it inherits, and with every change to that on record."""

from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ..formulas.quantity import Term
from ..formulas.tables import Table, shipped_table, shipped_table_names
from ..project.settings import Override
from ..units import NUMBER
from .rules import KINDS, Bound, Parameter, Rule, RuleFile, read_bounds, types_meeting

EQUILIBRIUM = "equilibrium"


class Change(NamedTuple):
    """A departure from a set as it was published. The report lists these on its first page."""

    subject: str
    was: str
    now: str
    reason: str


@dataclass(frozen=True, eq=False)
class RuleSet:
    file: RuleFile
    name: str
    """As the project names it: a shipped set's id, or a path."""
    data: bytes
    shipped: bool
    parent: "RuleSet | None"
    parameters: dict[str, Parameter]
    tables: dict[str, Table]
    rules: dict[str, "BoundRule"] = field(default_factory=dict)
    changes: list[Change] = field(default_factory=list)

    def table(self, name: str) -> Table | None:
        return self.tables.get(name) or (shipped_table(name) if name in shipped_table_names() else None)

    def term(self, name: str) -> Term | None:
        """The term of one of its parameters or tables."""
        if parameter := self.parameters.get(name):
            symbol = parameter.symbol or name.replace("_", " ")
            return Term(
                symbol, parameter.value.kind or NUMBER, parameter.title or f"Parameter {name}", "site"
            )
        table = self.table(name)
        return table.term(name) if table else None

    def lineage(self) -> list["RuleSet"]:
        return [*(self.parent.lineage() if self.parent else []), self]


@dataclass(frozen=True, eq=False)
class BoundRule:
    """A rule within a set, after any overrides."""

    id: str
    rule: Rule
    rule_set: RuleSet
    origin: RuleSet
    """The set whose file states it."""
    limits: dict[str, Bound] = field(default_factory=dict)
    """Those that are overridden, by kind of case."""
    advisory: bool | None = None
    reason: str = ""

    @property
    def bounds(self) -> dict[str, Bound]:
        return self.rule.bounds | self.limits if self.limits else self.rule.bounds

    @property
    def is_equilibrium(self) -> bool:
        """Whether it is judged in every project, and shown only where it does not hold."""
        return self.origin.shipped and self.origin.name == EQUILIBRIUM

    def _standing(self, structure: str) -> str:
        """As far as the type of structure tells."""
        if self.advisory is not None:
            return "advisory" if self.advisory else "required"
        if self.rule.advisory is None and self.rule.advisory_without:
            return f"required, but advisory without {' and '.join(self.rule.advisory_without)}"
        if self.rule.advisory is None:
            return "required"
        by_type = [c for c in self.rule.advisory if structure and c.name in ("structure", "has")]
        if any(structure not in types_meeting(condition) for condition in by_type):
            return "required"
        rest = " and ".join(str(c) for c in self.rule.advisory if c not in by_type)
        return f"required, but advisory where {rest}" if rest else "advisory"

    def overridden(self, override: Override, structure: str) -> tuple["BoundRule", list[Change]]:
        """A kind of case that the override leaves out keeps the limit that it had."""
        limits = self.limits | ({} if override.limit is None else read_bounds(override.limit))
        advisory = self.advisory if override.advisory is None else override.advisory
        changed, changes = replace(self, limits=limits, advisory=advisory, reason=override.reason), []
        if override.limit is not None:
            now = override.limit if isinstance(override.limit, str) else describe_bounds(changed.bounds)
            changes.append(Change(f"Limit of {self.id}", describe_bounds(self.bounds), now, override.reason))
        if override.advisory is not None:
            changes.append(
                Change(self.id, self._standing(structure), changed._standing(structure), override.reason)
            )
        return changed, changes


def describe_bound(bound: Bound) -> str:
    if isinstance(bound, tuple):
        return f"{bound.value:g} {bound.kind.unit if bound.kind else ''}".strip()
    return bound.text


def describe_bounds(bounds: dict[str, Bound]) -> str:
    texts = {kind: describe_bound(bound) for kind, bound in bounds.items()}
    if len(texts) == len(KINDS) and len(set(texts.values())) == 1:
        return texts[KINDS[0]]
    return "; ".join(f"{kind}: {text}" for kind, text in texts.items())
