"""A design as it was judged: all that the terminal, the JSON and the report are made from."""

from dataclasses import dataclass, field

from .analysis.analysis import Analysis
from .checking.check import Check
from .checking.loading import Rulebook
from .checking.remarks import UnusedInput, unused_warning
from .checking.rule_set import RuleSet
from .checking.verdicts import ModeResult, Verdict
from .diagrams import results
from .diagrams.free_body import free_body
from .diagrams.khosla import Tabulation
from .figures import Deferred, Figure, Window
from .formulas.quantity import Absent, Quantity
from .heads.interface import PointResult
from .project.project import Project
from .sizing.margins import Margins
from .sizing.results import JointSizing, Sizing
from .structures.registry import guide_of
from .structures.structure import Structure


@dataclass(frozen=True)
class CaseResult:
    name: str
    kind: str
    checks: dict[str, Check]
    quantities: dict[str, Quantity]
    absent: dict[str, Absent]
    points: dict[str, PointResult]
    structure: Structure = field(repr=False)
    analysis: Analysis = field(repr=False)
    """Of the case as the file describes it. Its figures are drawn only when they are asked for."""

    def sketches(self, window: Window | None) -> list[Figure | Deferred]:
        return results.figures(self.analysis, self.structure.drawings(self.analysis, window))

    def free_body(self) -> list[Figure]:
        if self.analysis.stability is None:
            return []
        return free_body(self.analysis.stability, self.structure.superstructure().shapes(self.analysis))

    def tabulations(self) -> list[Tabulation]:
        return results.tabulations(self.analysis)

    def details(self) -> list[Figure]:
        return self.structure.superstructure().details(self.analysis)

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
    unused_inputs: tuple[UnusedInput, ...] = ()
    """The inputs that no check or result used. One of the warnings lists them."""

    @property
    def warnings_to_act_on(self) -> list[str]:
        """The warnings, without the unused inputs that the user had no reason to expect to count."""
        all_unused = unused_warning(self.unused_inputs)
        unexpected = [item for item in self.unused_inputs if not item.is_routine]
        sentences: list[str] = []
        for warning in self.warnings:
            if warning != all_unused:
                sentences.append(warning)
            elif unexpected:
                sentences.append(unused_warning(unexpected))
        return sentences

    @property
    def routine_unused_inputs(self) -> list[str]:
        """The names of the unused inputs that `warnings_to_act_on` leaves out."""
        return [item.name for item in self.unused_inputs if item.is_routine]

    @property
    def rule_sets(self) -> list[RuleSet]:
        """The chosen ones, and equilibrium if it has a row."""
        shown = {check.rule.rule_set for case in self.cases.values() for check in case.checks.values()}
        return [s for s in self.rulebook.sets if s in shown or s is not self.rulebook.sets[-1]]

    @property
    def bill(self) -> dict[str, Quantity]:
        """The quantities of materials, which the first case holds."""
        found = next(iter(self.cases.values())).quantities
        return {name: found[name] for name in self.project.structure.VOCABULARY.bill if name in found}

    @property
    def least_sizes(self) -> str:
        """What sizing keeps to where no rule asks for more, in words."""
        return guide_of(self.project.structure).LEAST_SIZES

    @property
    def title(self) -> str:
        return self.project.title
