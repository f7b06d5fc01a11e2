"""The outcome of one rule in one load case."""

import math
from typing import NamedTuple

from ..formulas.conditions import HOLDS, compare
from ..formulas.dimensions import dimension
from ..formulas.expression import Name
from ..formulas.quantity import Quantity, Reason, Status
from ..units import NUMBER, Kind, kind_of
from .rule_set import BoundRule


class Check(NamedTuple):
    rule: BoundRule
    status: Status
    advisory: bool = False
    causes: tuple[Reason, ...] = ()
    """Why it has no figure, or what was assumed to get one."""
    value: Quantity | None = None
    limit: Quantity | None = None
    noisy: bool = False
    """Whether numerical error could change the outcome."""
    relevant: bool = True
    """False where the rule is not for this type of structure, or this variety of it."""
    cautions: tuple[str, ...] = ()
    mode: str = ""
    unloaded: bool = False
    """Whether it does not apply because the load that it is about is nil."""
    exempt: bool = False
    """Whether it does not apply because of any other condition on a number, and so says nothing of its mode."""
    overridden: bool = False
    """Whether its limit for this kind of case is an override's."""
    scenario: str = ""
    """The state of the load case that its figures are for, if that is not the one described."""
    other: "Check | None" = None
    """The same rule in another state: the one described, or else the worst of those not shown."""
    stray: bool = False
    """Whether it is unchecked only because an override sets a limit on a rule for another structure."""

    @property
    def reason(self) -> str:
        return " ".join([cause.text for cause in self.causes])

    def because(self, text: str) -> "Check":
        return self._replace(causes=(Reason(text),))

    def adding(self, text: str) -> "Check":
        return self._replace(causes=(*self.causes, Reason(text)))

    @property
    def is_judged(self) -> bool:
        """Whether it has a figure, or fails without one."""
        return self.value is not None or self.status == "fail"

    @property
    def is_solved(self) -> bool:
        """Whether its figures come from the solver, in any state."""
        return self.relative_error > 0 or bool(self.other and self.other.is_solved)

    @property
    def relative_error(self) -> float:
        """The numerical error of its value and its limit, as a share of the larger of the two."""
        figures = [figure for figure in (self.value, self.limit) if figure]
        error = sum(figure.error for figure in figures)
        return error and error / (max(abs(figure.value) for figure in figures) or 1)

    @property
    def lacks_only_keys(self) -> bool:
        """Whether it is unchecked for want of some keys of the structure, and nothing more is said of it."""
        return bool(self.causes) and all(cause.kind == "unstated" for cause in self.causes)

    @property
    def waived(self) -> bool:
        return self.rule.advisory is True

    @property
    def _excess(self) -> float:
        """How far it is from holding: above zero where it fails, and infinite where nothing can be said."""
        if self.status == "not_applicable" or self.advisory:
            return -math.inf
        if self.value is None or self.limit is None:
            return math.inf
        if compare(self.value.value, self.limit.value) == 0:
            return 1e-12 if self.status == "fail" else 0.0
        if utilisation := self.utilisation:
            return math.log(utilisation)
        return (self.limit.value - self.value.value) * (1 if self.wants_more else -1)

    @property
    def excess(self) -> float:
        """In its worst state."""
        return max(self._excess, self.other.excess) if self.other else self._excess

    @property
    def wants_more(self) -> bool:
        return 1 in HOLDS[self.rule.rule.comparison]

    @property
    def utilisation(self) -> float | None:
        """Demand over capacity, where that is a ratio of sizes."""
        if self.value is None or self.limit is None:
            return None
        demand, capacity = (self.limit, self.value) if self.wants_more else (self.value, self.limit)
        if capacity.value <= 0 or demand.value < 0 or self.limit.value == 0:
            return None
        ratio = demand.value / capacity.value
        return ratio if math.isfinite(ratio) else None

    @property
    def kind(self) -> Kind:
        return kind_of_quantity(end) if (end := self.value or self.limit) else NUMBER


def kind_of_quantity(quantity: Quantity) -> Kind:
    if quantity.name or quantity.formula is None:
        return quantity.term.kind
    if quantity.formula.names and isinstance(quantity.formula.tree, Name):
        return quantity.inputs[quantity.formula.tree.name].term.kind
    found = dimension(quantity.formula.tree, lambda name: quantity.inputs[name].term.kind.dimension)
    return kind_of(found) if found else NUMBER
