"""One design, with every dimension fixed, against a project's rules. Each check is made when first asked for."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from ..case_sheet import CaseSheet
from ..errors import Key
from ..formulas.quantity import Status
from ..geometry import Point
from ..parsing.keys import replaced
from ..parsing.spelling import slug
from ..progress import step, tracked
from ..project.project import Project, site_of
from ..seepage.cross_section import ROUGH
from ..seepage.solver import solves_made
from ..structures.registry import guide_of
from ..structures.sheets import stated_inputs, tips_of
from ..structures.sizing_guide import Material
from .case_checks import CaseChecks
from .check import Check
from .failure_modes import failure_modes
from .judging import could_decide, mode_of
from .rule_set import BoundRule
from .verdicts import ModeResult, Verdict, conclude, is_shown

_FINEST = 2


def with_input(project: Project, key: Key, value: float) -> Project:
    if key[0] != "structure":
        return replaced(project, key, value)
    return project.model_copy(
        update={"structure": replaced(guide_of(project.structure).released(key[1:]), key[1:], float(value))}
    )


class Settled(NamedTuple):
    case: CaseChecks
    judged: list[Check]

    @property
    def sheet(self) -> CaseSheet:
        return self.case.sheet

    @property
    def checks(self) -> list[Check]:
        """Those that have a row."""
        return [check for check in self.judged if is_shown(check, self.judged)]


class Design:
    def __init__(
        self,
        project: Project,
        rules: tuple[BoundRule, ...],
        only: str | None = None,
        sized: tuple[str, ...] = (),
        refinement: int = 0,
    ) -> None:
        """`only` names the one load case to check, and `sized` the dimensions that are being searched for."""
        self.project, self.rules, self._only, self._sized = project, rules, only, sized
        self._refinement = refinement
        self.site = site_of(project)
        self._checks: dict[tuple[BoundRule, int], Check] = {}
        self.solved = False
        """Whether any check made so far has needed the solver."""

    @cached_property
    def possible(self) -> bool:
        return next(self.project.structure.problems(self.site), None) is None

    @cached_property
    def unkeyed(self) -> dict[str, float]:
        """The tips that lie close to a strong contrast in k, each with its level."""
        near = {name: self.site.ground.contrast_near(tip) for name, tip in self.tips.items()}
        return {name: level for name, level in near.items() if level is not None}

    @cached_property
    def tips(self) -> dict[str, Point]:
        return tips_of(self.project.structure, self.site)

    @cached_property
    def materials(self) -> list[Material]:
        return guide_of(self.project.structure).materials(self.sheet(0))

    @cached_property
    def _cases(self) -> list[CaseChecks]:
        structure = self.project.structure
        stated, cases = stated_inputs(structure, self.site), structure.load_cases(self.site)
        return [
            CaseChecks(structure, self.site, c, stated, self._sized, self._refinement)
            for c in cases
            if self._only in (None, c.name)
        ]

    @property
    def whole(self) -> "Design":
        """With any states that sizing left out."""
        complete = all(case.states == case.every_state for case in self._cases)
        return self if complete else Design(self.project, self.rules, self._only)

    @property
    def rough(self) -> "Design":
        """The same design on a mesh that only guides a search."""
        return Design(self.project, self.rules, self._only, self._sized, ROUGH)

    def sheet(self, case: int) -> CaseSheet:
        return self._cases[case].sheet

    @property
    def sheets(self) -> list[CaseSheet]:
        return [case.sheet for case in self._cases]

    def check(self, rule: BoundRule, case: int) -> Check:
        """On the default mesh."""
        found = self._checks.get((rule, case))
        if found is None:
            step()
            before = solves_made()
            found = self._checks[rule, case] = self._standing(self._cases[case].check(rule))
            self.solved = self.solved or found.is_solved
            # Few solutions are kept, so the other rules take what they need while a new one is at hand.
            for other in self.chosen if found.relevant and solves_made() > before else ():
                self.check(other, case)
        return found

    def checks(self, rule: BoundRule) -> list[Check]:
        return [self.check(rule, case) for case in range(len(self._cases))]

    @cached_property
    def _waived(self) -> set[str]:
        """The modes in which every chosen rule is waived. Their equilibrium is lifted with them."""
        sheet = self._cases[0].sheet
        waived = {mode_of(rule, sheet) for rule in self.rules if rule.advisory and not rule.is_equilibrium}
        return waived and waived - {"", *(mode_of(rule, sheet) for rule in self.chosen)}

    def _standing(self, check: Check) -> Check:
        lifted = check.rule.is_equilibrium and check.mode in self._waived and check.rule.advisory is None
        return check._replace(advisory=True) if lifted and failure_modes()[check.mode].waiver_lifts else check

    def _deciding(self, equilibrium: bool) -> list[BoundRule]:
        rules = (rule for rule in self.rules if rule.is_equilibrium == equilibrium)
        return [rule for rule in rules if any(could_decide(rule, case.sheet) for case in self._cases)]

    @cached_property
    def chosen(self) -> list[BoundRule]:
        """The rules of the project's own sets that could decide the verdict. Telling which costs no solve."""
        return self._deciding(equilibrium=False)

    @cached_property
    def required(self) -> list[BoundRule]:
        return self.chosen + self._deciding(equilibrium=True)

    @cached_property
    def settled(self) -> list[Settled]:
        """Every check of every case, on a finer mesh wherever numerical error could change an outcome."""
        found = []
        for index, case in enumerate(tracked(self._cases, "Checking the load cases")):
            checks = [self.check(rule, index) for rule in self.rules]
            while any(check.noisy for check in checks) and case.refinement < _FINEST:
                finer = replace(case, refinement=case.refinement + 1)
                again = [self._standing(finer.check(rule)) for rule in self.rules]
                if any(old.value and not new.value for old, new in zip(checks, again, strict=True)):
                    break  # The finer mesh could not be solved: what is too close stays unchecked.
                case, checks = finer, again
            found.append(
                Settled(case, [self._stray(self._standing(case.concluded(check))) for check in checks])
            )
        return found

    def _stray(self, check: Check) -> Check:
        """A limit set on a rule for another structure was meant for something, which has not had it."""
        if check.relevant or not self.project.overrides or any(c.relevant for c in self.checks(check.rule)):
            return check
        own = [
            override for name, override in self.project.overrides.items() if slug(name) == slug(check.rule.id)
        ]
        if all(override.advisory for override in own):
            return check
        reason = f"It is overridden, but is not a rule for this structure. {check.reason}"
        reason += " Override one that is, or remove it."
        return check.because(reason)._replace(status="not_checked", relevant=True, stray=True)

    @property
    def all_checks(self) -> list[Check]:
        return [check for case in self.settled for check in case.checks]

    @cached_property
    def conclusion(self) -> tuple[Verdict, dict[str, ModeResult]]:
        judged = [case.judged for case in self.settled]
        return conclude(
            self.settled[0].sheet.section.parts, judged, [case.sheet.words for case in self.settled]
        )

    @property
    def verdict(self) -> Verdict:
        return self.conclusion[0]

    @property
    def failing(self) -> tuple[str, ...]:
        return self._required_with("fail")

    @property
    def unchecked(self) -> tuple[str, ...]:
        return self._required_with("not_checked")

    @property
    def too_close(self) -> tuple[str, ...]:
        """The rules that even the finest mesh leaves within the solver's error of their limits."""
        return tuple(dict.fromkeys(c.rule.id for c in self.all_checks if c.noisy and not c.advisory))

    def fails_as_specified(self, rule_id: str) -> bool:
        """It is False if the rule fails only with a value that had to be assumed."""
        rules = [rule for rule in self.rules if rule.id == rule_id]
        return any(check.status == "fail" or check.noisy for rule in rules for check in self.checks(rule))

    def _required_with(self, status: Status) -> tuple[str, ...]:
        checks = (check for check in self.all_checks if check.status == status and not check.advisory)
        return tuple(dict.fromkeys(check.rule.id for check in checks))

    def holds(self, rules: Sequence[BoundRule], refine: bool = True) -> bool:
        """Whether none of these rules fails, or is too close to call, in any case.

        With `refine`, a check that is too close is first made again on a finer mesh.
        """
        decisive = [check for rule in rules for check in self.checks(rule) if not check.advisory]
        if refine and any(check.noisy for check in decisive):
            decisive = [check for check in self.all_checks if check.rule in rules and not check.advisory]
        return not any(check.status == "fail" or check.noisy for check in decisive)
