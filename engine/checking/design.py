"""One design, with every dimension fixed, against a project's rules. Each check is made when first asked for."""

from functools import cached_property

from ..errors import Key
from ..mechanics.case_sheet import CaseSheet
from ..parsing.keys import replaced
from ..project.project import Project, site_of
from ..site.cases import Case
from ..structures.sheets import Stated, case_sheet, stated_inputs
from .judging import Check, Verdict, could_decide, judge, verdict
from .rule_set import BoundRule

_FINEST = 2


def with_input(project: Project, key: Key, value: float) -> Project:
    if key[0] != "structure":
        return replaced(project, key, value)
    return project.model_copy(
        update={"structure": replaced(project.structure.released(key[1:]), key[1:], value)}
    )


class Design:
    def __init__(self, project: Project, rules: tuple[BoundRule, ...], only: str | None = None) -> None:
        """`only` names the one load case to check."""
        self.project, self.rules, self._only = project, rules, only
        self.site = site_of(project)
        self._sheets: dict[int, CaseSheet] = {}
        self._checks: dict[tuple[BoundRule, int], Check] = {}
        self.solved = False
        """Whether any check made so far has needed the solver."""

    @cached_property
    def possible(self) -> bool:
        return next(self.project.structure.problems(self.site), None) is None

    @cached_property
    def _cases(self) -> list[Case]:
        cases = self.project.structure.load_cases(self.site)
        return [case for case in cases if self._only in (None, case.name)]

    @cached_property
    def _stated(self) -> Stated:
        return stated_inputs(self.project.structure, self.site)

    def sheet(self, case: int) -> CaseSheet:
        if case not in self._sheets:
            self._sheets[case] = case_sheet(
                self.project.structure, self.site, self._cases[case], self._stated
            )
        return self._sheets[case]

    @property
    def sheets(self) -> list[CaseSheet]:
        return [self.sheet(case) for case in range(len(self._cases))]

    def check(self, rule: BoundRule, case: int) -> Check:
        """On the default mesh."""
        found = self._checks.get((rule, case))
        if found is None:
            found = self._checks[rule, case] = judge(rule, self.sheet(case))
            if found.value and found.value.error and not self.solved:
                self.solved = True
                # Few solutions are kept, so the other rules take what they need while this one is at hand.
                for other in self.required:
                    self.check(other, case)
        return found

    def checks(self, rule: BoundRule) -> list[Check]:
        return [self.check(rule, case) for case in range(len(self._cases))]

    @cached_property
    def required(self) -> list[BoundRule]:
        """The rules that could decide the verdict. Telling which they are costs no solve."""
        return [rule for rule in self.rules if any(could_decide(rule, sheet) for sheet in self.sheets)]

    @cached_property
    def settled(self) -> list[tuple[CaseSheet, list[Check]]]:
        """Every check of every case, on a finer mesh wherever numerical error could change an outcome."""
        cases = []
        for index, sheet in enumerate(self.sheets):
            checks = [self.check(rule, index) for rule in self.rules]
            while any(check.noisy for check in checks) and sheet.refinement < _FINEST:
                finer = case_sheet(
                    self.project.structure, self.site, sheet.case, self._stated, sheet.refinement + 1
                )
                again = [judge(rule, finer) for rule in self.rules]
                if any(old.value and not new.value for old, new in zip(checks, again, strict=True)):
                    break  # The finer mesh could not be solved: what is too close stays unchecked.
                sheet, checks = finer, again
            cases.append((sheet, checks))
        return cases

    @property
    def all_checks(self) -> list[Check]:
        return [check for _, checks in self.settled for check in checks]

    @property
    def verdict(self) -> Verdict:
        return verdict(self.all_checks)

    def holds(self, rules: list[BoundRule]) -> bool:
        """Whether none of these rules fails, or is too close to call, in any case."""
        decisive = [check for rule in rules for check in self.checks(rule) if not check.advisory]
        if any(check.noisy for check in decisive):
            decisive = [check for check in self.all_checks if check.rule in rules and not check.advisory]
        return not any(check.status == "fail" or check.noisy for check in decisive)
