"""A design as it was judged: all that the terminal, the JSON and the report are made from."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from .checking.check import Check
from .checking.loading import Rulebook
from .checking.rule_set import RuleSet
from .checking.verdicts import ModeResult, Verdict
from .figures import Deferred, Figure, Window
from .formulas.quantity import Absent, Quantity
from .mechanics.case_sheet import PointResult, Tabulation
from .project.project import Project
from .sizing.joint import JointSizing
from .sizing.margins import Margins
from .sizing.single import Sizing


@dataclass(frozen=True)
class CaseResult:
    name: str
    kind: str
    checks: dict[str, Check]
    quantities: dict[str, Quantity]
    absent: dict[str, Absent]
    points: dict[str, PointResult]
    sketches: Callable[[Window | None], Sequence[Figure | Deferred]] = field(repr=False)
    free_body: Callable[[], list[Figure]] = field(repr=False)
    tabulations: Callable[[], list[Tabulation]] = field(repr=False)
    details: Callable[[], list[Figure]] = field(repr=False)
    pressures: Callable[[], list[tuple[str, float, PointResult]]] = field(repr=False)

    def figures(self) -> list[Figure]:
        return [item.draw(False) if isinstance(item, Deferred) else item for item in self.sketches(None)]

    @property
    def applied(self) -> list[Check]:
        return [check for check in self.checks.values() if check.status != "not_applicable"]


@dataclass(frozen=True, repr=False)
class Assessment:
    project: Project
    verdict: Verdict
    modes: dict[str, ModeResult]
    cases: dict[str, CaseResult]
    sizing: dict[str, Sizing]
    joint: JointSizing | None
    margins: Margins | None
    rulebook: Rulebook
    warnings: tuple[str, ...]
    assumptions: tuple[str, ...]

    @property
    def rule_sets(self) -> list[RuleSet]:
        """The chosen ones, and equilibrium if it has a row."""
        shown = {check.rule.rule_set for case in self.cases.values() for check in case.checks.values()}
        return [s for s in self.rulebook.sets if s in shown or s is not self.rulebook.sets[-1]]

    @property
    def bill(self) -> dict[str, Quantity]:
        """The quantities of materials, which the first case holds."""
        found = next(iter(self.cases.values())).quantities
        return {name: found[name] for name in self.project.structure.BILL if name in found}

    @property
    def title(self) -> str:
        return self.project.title
