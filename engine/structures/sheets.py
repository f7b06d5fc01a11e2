"""From a structure and its site to the analysis of one state of a load case."""

from functools import cache
from typing import NamedTuple

from ..analysis.analysis import Analysis
from ..case_sheet import CaseSheet, Effort
from ..errors import dotted
from ..formulas.quantity import Absent, Quantity, missing, unstated
from ..geometry import Point
from ..mechanics.bodies import stability
from ..mechanics.bodies.floor_pressure import strip_width
from ..parsing.keys import inputs
from ..section.section import Section
from ..section.stages import State
from ..site.cases import Case
from ..site.site import Site
from ..units import GRAVITY
from .structure import Structure
from .vocabulary import given_name, input_terms, read_given, terms_of

_MOVED_BY_DIGGING = {"depth": 1, "embedment": -1, "downstream_bed": -1}
"""The inputs that change when a floor is dug a metre deeper, each with its change."""


class Stated(NamedTuple):
    """A structure's inputs, as the numbers and the words of a sheet."""

    numbers: dict[str, Quantity | Absent]
    words: dict[str, str]


def stated_inputs(structure: Structure, site: Site) -> Stated:
    numbers: dict[str, Quantity | Absent] = {
        **_unstated(type(structure)),
        "water_unit_weight": Quantity(site.water_unit_weight, "input"),
        "gravity": Quantity(GRAVITY, "constant"),
    }
    words: dict[str, str] = {"structure": structure.type}
    for key, value, _, _ in inputs(structure):
        name = dotted(key)
        if isinstance(value, float):
            numbers[name] = Quantity(float(value), "input")
        elif isinstance(value, str):
            words[name] = value
        elif isinstance(value, tuple):
            numbers[name] = missing(f"{name} is a line, not one number.")
    return Stated(numbers, words)


@cache
def _unstated(structure: type[Structure]) -> dict[str, Absent]:
    return {name: unstated(name) for name in input_terms(structure) if "*" not in name}


def analyse(
    structure: Structure, site: Site, case: Case, stated: Stated, state: State, effort: Effort
) -> Analysis:
    kind = type(structure)
    sheet = CaseSheet(terms_of(kind), _given(kind, site, case, state), state.section, site, case, effort)
    sheet.add(stated.numbers)
    sheet.add(_as_dug(stated, state.section))
    sheet.words.update(stated.words, kind=case.kind)
    superstructure = structure.superstructure()
    analysis = Analysis(sheet, superstructure.loads(sheet))
    superstructure.add_quantities(analysis)
    return analysis


def _as_dug(stated: Stated, section: Section) -> dict[str, Quantity]:
    """The inputs that an over-dig changes, so that a rule that names one sees what is there."""
    if not (section.cut and section.cut.dug_deeper):
        return {}
    found = {}
    for name, change in _MOVED_BY_DIGGING.items():
        if isinstance(drawn := stated.numbers.get(name), Quantity):
            found[name] = drawn._replace(value=drawn.value + change * section.cut.dug_deeper)
    if section.is_pit:
        found["formation"] = Quantity(section.exit_bed, "input")
    return found


def _given(kind: type[Structure], site: Site, case: Case, state: State) -> dict[str, float]:
    """The given values that still hold in a state. They are of the finished structure, with all its loads."""
    if not state.keeps_given:
        return {}
    given = {}
    for typed, value in case.given.items():
        name = given_name(kind, typed)
        given[name] = read_given(kind, name, value, site.us)
    absent = [load for load in case.loads if not any(load is kept for kept in state.section.loads)]
    if not absent:
        return given
    kept = {name: value for name, value in given.items() if name not in stability.TERMS}
    if any(load.is_spread("vertical") for load in absent):
        return kept  # Its share of a given total is not known here, so the totals are worked out afresh.
    for name, sign in (("weight_load", 1), ("uplift_load", -1)):
        if name in given:
            taken_away = sum(max(sign * (load.vertical or 0), 0) for load in absent)
            kept[name] = max(given[name] - taken_away, 0)
    return kept


def tips_of(structure: Structure, site: Site) -> dict[str, Point]:
    """The walls are the same in every load case."""
    return structure.section(site, structure.load_cases(site)[0]).tips()


def is_on_a_strip(structure: Structure) -> bool:
    """Whether its loads are those on one metre, or one foot, of its width."""
    return "gravity_floor" in structure.VOCABULARY.parts


def strip_of(structure: Structure, us: bool) -> float:
    return strip_width(us) if is_on_a_strip(structure) else 1.0


def needs_solver(structure: Structure) -> bool:
    """Whether its usual checks cost a seepage solve."""
    return not structure.VOCABULARY.parts.isdisjoint({"wall", "gravity_floor", "embankment"})
