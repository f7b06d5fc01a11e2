"""What goes into a report, and in what order. Its template lays that out."""

from itertools import takewhile
from typing import NamedTuple

from ..assessment import Assessment, CaseResult
from ..figures import Bars, Drawing, Figure
from ..sizing.margins import CHANGE
from ..units import LENGTH, PRESSURE
from . import front_page, input_tables, sharing
from .plates import Plate, Plates
from .section_svg import TALLEST
from .symbols import Symbols
from .tables import Table
from .wording import Wording
from .working import Working

_OPENING_HEIGHT, _FEW_RULES = 210, 8
"""So that it fits on page 1 under the summary of so few rules."""
_DETAIL_HEIGHT = 195
"""Of a drawing of the concrete alone: a taller one often leaves a gap before it."""
_BUILDING_HEIGHT = 170
"""Of the drawings to build from, so that a section and a plan can share a page with some text."""
Rows = list[list[Plate]]


class CaseSection(NamedTuple):
    number: int
    case: CaseResult
    working: Working
    drawings: Rows
    within: dict[str, Rows]
    """By the label of the line of working that they go with."""
    charts: Rows


class Contents:
    """Made in the order of the pages, so that figures are numbered and lines first shown in that order."""

    def __init__(self, result: Assessment, words: Wording, full: bool) -> None:
        self.result, self.words, self.full = result, words, full
        self.symbols, self.plates = Symbols(), Plates(words)
        self.entries = input_tables.entries(result, words, self.symbols)
        self.listings = input_tables.listings(result, words, self.symbols)
        worked = sharing.worked_checks(result, full)
        cases = self._cases_with_working(worked)
        figures = {case.name: case.figures() for case in cases}
        self.rest = [case for case in result.cases.values() if case.name not in figures]
        self.opening = self._opening(figures)
        self._fields: list[tuple[str, object]] = []
        self.cases: list[CaseSection] = []
        for number, case in enumerate(cases, 4 + (len(result.cases) > 1)):
            self.cases.append(self._section(number, case, worked[case.name], figures[case.name]))
        self.places = self._places(worked)
        self.rest_tables = self._rest_tables()
        self.rest_plates = self.plates.rows(
            [f for case in self.rest for f in case.free_body()], small=len(self.rest) > 2
        )
        self.sizing_plates = self.plates.rows(self._sizing_charts())
        self.detail_plates = self.plates.rows(
            [f for case in result.cases.values() for f in case.details()], tallest=_BUILDING_HEIGHT
        )
        self.bill = [self.cases[0].working.step(quantity) for quantity in result.bill.values()]
        self.margin_plates = self.plates.rows(self._influences())
        self.plates.list_symbols(self.symbols)

    def _cases_with_working(self, worked: dict[str, list[sharing.Shared]]) -> list[CaseResult]:
        """The load cases that get a section of their own. There is always at least one."""
        every = list(self.result.cases.values())
        return [case for case in every if self.full or worked[case.name]] or every[:1]

    def _opening(self, figures: dict[str, list[Figure]]) -> Rows:
        """The drawing that opens the report, from the governing case if it has one. It is taken out of `figures`."""
        names = list(reversed(figures))
        worst = front_page.governing(self.result)
        if worst and worst.case in figures:
            names.insert(0, worst.case)
        rules = {check.rule.id for case in self.result.cases.values() for check in case.applied}
        tallest = _OPENING_HEIGHT if len(rules) <= _FEW_RULES else TALLEST
        for name in names:
            if figures[name] and isinstance(figures[name][0], Drawing):
                return self.plates.rows([figures[name].pop(0)], tallest=tallest)
        return []

    def _places(self, worked: dict[str, list[sharing.Shared]]) -> dict[tuple[str, str], str]:
        """The number of the subsection that shows each check, by load case and rule."""
        places = {}
        for section in self.cases:
            for index, item in enumerate(worked[section.case.name], 1):
                for name in (section.case.name, *(row.case for row in item.others)):
                    places[name, item.check.rule.id] = f"{section.number}.{index}"
        return places

    def _sizing_charts(self) -> list[Figure]:
        charts: list[Figure] = []
        if self.result.joint:
            charts.extend(self.result.joint.charts())
        for sizing in self.result.sizing.values():
            charts.extend(sizing.charts())
        return charts

    def first_place(self, rule_id: str) -> str:
        """The first section in which a rule is worked. It may not apply in every load case."""
        return next(place for (_, rule), place in self.places.items() if rule == rule_id)

    def _section(
        self, number: int, case: CaseResult, checks: list[sharing.Shared], figures: list[Figure]
    ) -> CaseSection:
        leading = list(takewhile(lambda figure: isinstance(figure, Drawing), figures))
        drawings = self.plates.rows([figure for figure in leading if self._is_new(figure)])
        working = Working(case, checks, self.words, self.symbols, [section.working for section in self.cases])
        steps = [*(step for item in working.checks for step in item.steps), *working.results]
        within = {step.label: self.plates.rows(step.figures) for step in steps if step.figures}
        return CaseSection(
            number,
            case,
            working,
            drawings,
            within,
            self.plates.rows([*case.free_body(), *figures[len(leading) :]], tallest=_DETAIL_HEIGHT),
        )

    def _is_new(self, figure: Figure) -> bool:
        """One flow net serves every case that has the same solution but for its scale."""
        if self.full or not isinstance(figure, Drawing) or figure.field is None:
            return True
        seen = (figure.title, figure.field) in self._fields
        self._fields.append((figure.title, figure.field))
        return not seen

    def _rest_tables(self) -> list[Table]:
        """The results of the cases that have no working of their own."""
        words, structure = self.words, self.result.project.structure
        names = [
            n
            for n in dict.fromkeys((*structure.VOCABULARY.headlines, *structure.VOCABULARY.results))
            if any(n in c.quantities for c in self.rest)
        ]
        terms = {n: next(c.quantities[n].term for c in self.rest if n in c.quantities) for n in names}
        terms = dict([item for item in terms.items() if not item[1].beside][:5])
        header = [("Load case", False), *((term.label, True) for term in terms.values())]
        rows = [
            [
                case.name,
                *(words.show(q.value, q.term.kind) if (q := case.quantities.get(n)) else "-" for n in terms),
            ]
            for case in self.rest
        ]
        heads = [
            [case.name, name, words.show(point.head, LENGTH), words.show(point.pore_pressure, PRESSURE)]
            for case in self.rest
            for name, point in case.points.items()
        ]
        of_points = [("Load case", False), ("Point", False), ("Total head", True), ("Pore pressure", True)]
        return [*([Table(header, rows)] if terms else []), *([Table(of_points, heads)] if heads else [])]

    def _influences(self) -> list[Figure]:
        margins = self.result.margins
        if not margins or not margins.governing or not margins.influences:
            return []
        case, rule, ratio = margins.governing
        caption = (
            f"Each input is changed by {CHANGE:.0%}, one at a time. {self.words.rule(rule)}, in '{case}'."
        )
        return [
            Bars("What moves the governing check", "Utilisation", ratio, tuple(margins.influences), caption)
        ]
