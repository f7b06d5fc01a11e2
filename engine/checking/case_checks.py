"""One load case against the rules: in every state that it can be in, and with its missing soil values tried."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property

from ..analysis.analysis import Analysis
from ..case_sheet import CaseSheet, Effort
from ..formulas.defaults import default
from ..formulas.quantity import Reason, Status
from ..section.stages import State
from ..section.states import states_of
from ..seepage.cross_section import ROUGH
from ..site.cases import Case
from ..site.site import Site
from ..structures.sheets import Stated, analyse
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
    analyses: dict[State, Analysis] = field(default_factory=dict, init=False)
    trials: list["CaseChecks"] = field(default_factory=list, init=False)

    def analysis_of(self, state: State) -> Analysis:
        if state not in self.analyses:
            effort = Effort(self.refinement, self.credit)
            self.analyses[state] = analyse(self.structure, self.site, self.case, self.stated, state, effort)
        return self.analyses[state]

    @cached_property
    def _described(self) -> State:
        return State(self.structure.section(self.site, self.case))

    @cached_property
    def analysis(self) -> Analysis:
        """As the file describes it."""
        return self.analysis_of(self._described)

    @cached_property
    def sheet(self) -> CaseSheet:
        return self.analysis.sheet

    @property
    def sheets(self) -> list[CaseSheet]:
        """Of every state that has been worked so far."""
        return [analysis.sheet for analysis in self.analyses.values()]

    @cached_property
    def every_state(self) -> list[State]:
        section = self._described.section
        found = states_of(section)
        if self.case.given:
            # A given value may stand in for a computed one, but only an override lifts equilibrium.
            found.append(
                State(section, "With nothing given", "also", equilibrium_only=True, keeps_given=False)
            )
        return found

    @cached_property
    def states(self) -> list[State]:
        """A slab or a plug is not sized for the stages at which it is not there yet. Any other dimension is."""
        if self.sized and all(name.startswith(("slab.", "plug.")) for name in self.sized):
            return [state for state in self.every_state if not state.before_lining]
        return self.every_state

    def check(self, rule: BoundRule) -> Check:
        """On what the file states. Sizing goes by this, so that a guess sizes nothing."""
        described = judge(rule, self.sheet)
        if not described.relevant:
            return described
        states = [state for state in self.states if state.role != "doubt"]
        if states and self._is_screened:
            states = self._could_govern(described, states)
        return self._across(described, states)

    @cached_property
    def _is_screened(self) -> bool:
        """A full solve in three dimensions takes about ten times as long as a rough one.

        A rough one has no estimate of its error, so it is not trusted with a tip close to a strong contrast in k.
        """
        section = self._described.section
        if section.plan.shape != "rectangular" or section.is_sealed or self.refinement == ROUGH:
            return False
        return all(section.ground.contrast_near(tip) is None for tip in section.tips().values())

    @cached_property
    def _rough(self) -> "CaseChecks":
        return replace(self, refinement=ROUGH)

    def _could_govern(self, described: Check, states: list[State]) -> list[State]:
        """By a rough solve: the worst, and any other that could fail where that one does not."""
        rule = described.rule
        states = [state for state in states if rule.is_equilibrium or not state.equilibrium_only]
        rough = {state: judge(rule, self._rough.analysis_of(state).sheet) for state in states}
        ratios = {state: round(c.utilisation, 6) for state, c in rough.items() if c.utilisation is not None}
        governing = [state for state in ratios if state.role == "governs"]
        worst = [max(among, key=ratios.__getitem__) for among in (ratios, governing) if among]
        near = default("screening_share")
        plainly_fails = any(ratio > 1 / near for ratio in ratios.values())
        kept = []
        for state, check in rough.items():
            if state not in ratios:
                could_govern = not check.unloaded
            else:
                could_govern = state in worst or (ratios[state] >= near and not plainly_fails)
            if could_govern:
                kept.append(state)
        return kept

    def concluded(self, check: Check) -> Check:
        """With what the file leaves out tried as well."""
        if check.status == "not_checked" and not check.noisy and check.rule.origin.shipped:
            return self._with_credible_values(check)
        return self._across(check, (s for s in self.states if s.role == "doubt"))

    def _across(self, described: Check, states: Iterable[State]) -> Check:
        """The check that is shown, once the same rule has been judged in some other states."""
        shown = described
        for state in states if described.relevant else ():
            # A search of several dimensions steers by the worst figure, so it needs that of every state.
            if shown.status == "fail" and state.role != "governs" and len(self.sized) < 2:
                continue
            if state.equilibrium_only and not shown.rule.is_equilibrium:
                continue
            other = judge(shown.rule, self.analysis_of(state).sheet)._replace(scenario=state.label)
            if other.status == "not_checked" and shown.rule.is_equilibrium and not other.noisy:
                continue
            if state.role == "doubt":
                shown = _doubted(shown, other, state)
                continue
            graver = _GRAVITY[other.status] - _GRAVITY[shown.status]
            worse = not graver and other.excess > shown.excess + 1e-9
            if graver > 0 or (worse and state.role == "governs"):
                shown = other._replace(other=described if described.value else None)
            elif worse:
                shown = shown._replace(other=other)
        return shown

    def _tried(self, rule: BoundRule, credit: float) -> tuple[Check, str]:
        """The check with the missing values filled in, and those of them that it used."""
        trial = replace(self, credit=credit)
        self.trials.append(trial)
        check = trial._across(judge(rule, trial.sheet), trial.states)
        assumed = {what: value for sheet in trial.sheets for what, value in sheet.assumed.items()}
        return check, ", ".join(f"{what} as {value}" for what, value in assumed.items())

    @cached_property
    def _at_best(self) -> "CaseChecks":
        """One trial for all the rules, which shows those that no soil value would help."""
        self.trials.append(trial := replace(self, credit=1))
        return trial

    def _with_credible_values(self, check: Check) -> Check:
        rule, holds, shared = check.rule, ("pass", "not_applicable"), self._at_best
        if shared._across(judge(rule, shared.sheet), shared.states).status == "not_checked":
            return check
        best, values = self._tried(rule, 1)
        if not values or best.status == "not_checked":
            return check
        if best.status == "fail":
            return best.adding(
                f"It fails even with the best credible value for each missing input: {values}."
            )
        if rule.is_equilibrium and best.status != "not_applicable":
            return check
        worst, assumed = self._tried(rule, 0)
        if worst.status in holds:
            caution = (
                "Some inputs are missing. Where a check passes even with the worst credible value, that "
                f"value was used: {assumed}."
            )
            reason = worst.reason or f"It passes even with the worst credible value: {assumed}."
            return worst.because(reason)._replace(cautions=(*worst.cautions, caution))
        low, high = 0.0, 1.0
        for _ in range(9):
            found, assumed = self._tried(rule, middle := (low + high) / 2)
            low, high, values = (low, middle, assumed) if found.status in holds else (middle, high, values)
        return check.adding(f"To pass, it needs {values}, or better.")


def _doubted(shown: Check, other: Check, state: State) -> Check:
    """A check that holds as described, but not in a state that the file does not rule out, is not checked."""
    if shown.status in ("fail", "not_checked") or other.status not in ("fail", "not_checked"):
        return shown
    causes = Reason(f"{state.label}, the check could not be shown to pass."), state.advice
    return shown._replace(status="not_checked", causes=causes, value=None, other=None, unloaded=False)
