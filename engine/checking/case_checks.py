"""One load case against the rules: in every state that it can be in, and with its missing soil values tried."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property

from ..formulas.quantity import Status
from ..mechanics.case_sheet import CaseSheet
from ..mechanics.forces import load_scenarios
from ..mechanics.scenario import Scenario
from ..site.cases import Case
from ..site.site import Site
from ..structures.sheets import Stated, case_sheet
from ..structures.structure import Structure
from .check import Check
from .judging import judge
from .rule_set import BoundRule

_GRAVITY: dict[Status, int] = {"not_applicable": 0, "pass": 1, "not_checked": 2, "fail": 3}


@dataclass
class CaseChecks:
    structure: Structure
    site: Site
    case: Case
    stated: Stated
    sized: tuple[str, ...] = ()
    """The dimensions that are being searched for."""
    refinement: int = 0
    credit: float | None = None
    sheets: dict[Scenario, CaseSheet] = field(default_factory=dict, init=False)
    trials: list["CaseChecks"] = field(default_factory=list, init=False)

    def sheet_of(self, scenario: Scenario) -> CaseSheet:
        if scenario not in self.sheets:
            tried = scenario._replace(credit=self.credit)
            self.sheets[scenario] = case_sheet(
                self.structure, self.site, self.case, self.stated, self.refinement, tried
            )
        return self.sheets[scenario]

    @cached_property
    def sheet(self) -> CaseSheet:
        """As the file describes it."""
        return self.sheet_of(Scenario())

    @cached_property
    def every_scenario(self) -> list[Scenario]:
        own, loads = list(self.structure.scenarios(self.site, self.case)), list(load_scenarios(self.case))
        if deeper := self.structure.over_dug(self.case):
            own.append(Scenario("With the over-dig", over_dug=True))
            states = deeper[0].scenarios(self.site, deeper[1])
            own += [
                state._replace(label=f"{state.label}, and with the over-dig", over_dug=True)
                for state in states
            ]
        both = (
            a._replace(label=f"{a.label}, {b.label[0].lower()}{b.label[1:]}", absent_loads=b.absent_loads)
            for a in own
            for b in loads
        )
        # A given value may stand in for a computed one, but only an override lifts equilibrium.
        computed = Scenario("With nothing given", "also", equilibrium_only=True, computed=True)
        return [*loads, *own, *both, *([computed] if self.case.given else [])]

    @cached_property
    def scenarios(self) -> list[Scenario]:
        return [s for s in self.every_scenario if not set(s.before) & set(self.sized)]

    def check(self, rule: BoundRule) -> Check:
        """On what the file states. Sizing goes by this, so that a guess sizes nothing."""
        return self._across(judge(rule, self.sheet), (s for s in self.scenarios if s.role != "doubt"))

    def concluded(self, check: Check) -> Check:
        """With what the file leaves out tried as well."""
        if check.status == "not_checked" and not check.noisy and check.rule.origin.shipped:
            return self._with_credible_values(check)
        return self._across(check, (s for s in self.scenarios if s.role == "doubt"))

    def _across(self, shown: Check, scenarios: Iterable[Scenario]) -> Check:
        described = shown
        for scenario in scenarios if shown.relevant else ():
            if shown.status == "fail" and scenario.role != "governs":
                continue
            if scenario.equilibrium_only and not shown.rule.is_equilibrium:
                continue
            other = judge(shown.rule, self.sheet_of(scenario))._replace(scenario=scenario.label)
            if other.status == "not_checked" and shown.rule.is_equilibrium and not other.noisy:
                continue
            if scenario.role == "doubt":
                if (
                    other.status in ("fail", "not_checked")
                    and _GRAVITY[shown.status] < _GRAVITY["not_checked"]
                ):
                    reason = f"{scenario.label}, it would not be shown to hold. {scenario.advice}"
                    shown = shown._replace(
                        status="not_checked", reason=reason, value=None, other=None, unloaded=False
                    )
                continue
            graver = _GRAVITY[other.status] - _GRAVITY[shown.status]
            worse = not graver and other.excess > shown.excess + 1e-9
            if graver > 0 or (worse and scenario.role == "governs"):
                shown = other._replace(other=described if described.value else None)
            elif worse:
                shown = shown._replace(other=other)
        return shown

    def _tried(self, rule: BoundRule, credit: float) -> tuple[Check, str]:
        """The check with the missing values filled in, and those of them that it used."""
        trial = replace(self, credit=credit)
        self.trials.append(trial)
        check = trial._across(judge(rule, trial.sheet), trial.scenarios)
        assumed = {what: value for sheet in trial.sheets.values() for what, value in sheet.assumed.items()}
        return check, ", ".join(f"{what} as {value}" for what, value in assumed.items())

    @cached_property
    def _at_best(self) -> "CaseChecks":
        """One trial for all the rules, which shows those that no soil value would help."""
        self.trials.append(trial := replace(self, credit=1))
        return trial

    def _with_credible_values(self, check: Check) -> Check:
        rule, holds, shared = check.rule, ("pass", "not_applicable"), self._at_best
        if shared._across(judge(rule, shared.sheet), shared.scenarios).status == "not_checked":
            return check
        best, values = self._tried(rule, 1)
        if not values or best.status == "not_checked":
            return check
        if best.status == "fail":
            reason = f"It fails even with {values}."
            return (
                best._replace(reason=reason)
                if rule.is_equilibrium
                else check._replace(reason=f"{check.reason} {reason}")
            )
        if rule.is_equilibrium:
            return check
        worst, assumed = self._tried(rule, 0)
        if worst.status in holds:
            caution = (
                f"Not stated, and taken at the worst credible value where a check holds even then: {assumed}."
            )
            reason = worst.reason or f"It holds even at the worst credible value: {assumed}."
            return worst._replace(reason=reason, cautions=(*worst.cautions, caution))
        low, high = 0.0, 1.0
        for _ in range(9):
            found, assumed = self._tried(rule, middle := (low + high) / 2)
            low, high, values = (low, middle, assumed) if found.status in holds else (middle, high, values)
        return check._replace(reason=f"{check.reason} It needs {values}, or better.")
