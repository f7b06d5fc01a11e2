"""From a structure and its site to the sheet of a load case."""

from functools import cache

from ..errors import dotted
from ..formulas.quantity import Absent, Quantity, missing
from ..mechanics import stability
from ..mechanics.case_sheet import CaseSheet
from ..mechanics.scenario import Scenario
from ..parsing.keys import inputs
from ..site.cases import Case
from ..site.site import Site
from ..units import GRAVITY
from .structure import Structure
from .vocabulary import given_name, input_terms, read_given, terms_of

Stated = tuple[dict[str, Quantity | Absent], dict[str, str]]


def stated_inputs(structure: Structure, site: Site) -> Stated:
    """The structure's inputs, as the numbers and the words of a sheet."""
    kind = type(structure)
    numbers: dict[str, Quantity | Absent] = {
        **_unstated(kind),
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
    return numbers, words


@cache
def _unstated(structure: type[Structure]) -> dict[str, Absent]:
    return {name: missing(f"State structure.{name}.") for name in input_terms(structure) if "*" not in name}


def case_sheet(
    structure: Structure, site: Site, case: Case, stated: Stated, refinement: int, scenario: Scenario
) -> CaseSheet:
    if scenario.over_dug and (deeper := structure.over_dug(case)):
        structure, case = deeper
        stated = stated_inputs(structure, site)
    kind = type(structure)
    names = {given_name(kind, name): value for name, value in case.given.items()}
    given = {name: read_given(kind, name, value, site.us) for name, value in names.items()}
    sheet = CaseSheet(terms_of(kind), _standing(given, case, scenario), site, case, refinement, scenario)
    sheet.add(stated[0])
    sheet.words.update(stated[1], kind=case.kind)
    sheet.words["soils"] = "one" if site.ground.is_uniform else "several"
    structure.define(sheet)
    return sheet


def _standing(given: dict[str, float], case: Case, scenario: Scenario) -> dict[str, float]:
    """The given values that still hold in a scenario. They are of the finished structure, with all its loads."""
    if scenario.computed or scenario.over_dug or scenario.dug_to is not None:
        return {}
    if not scenario.absent_loads:
        return given
    kept = {name: value for name, value in given.items() if name not in stability.TERMS}
    if any(case.loads[index].is_spread("vertical") for index in scenario.absent_loads):
        return kept  # Its share of a given total is not known here, so the totals are worked out afresh.
    absent = [case.loads[index].vertical or 0 for index in scenario.absent_loads]
    for name, sign in (("weight_load", 1), ("uplift_load", -1)):
        if name in given:
            kept[name] = max(given[name] - sum(max(sign * force, 0) for force in absent), 0)
    return kept
