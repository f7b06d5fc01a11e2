"""A project's bare numbers carried into the other system of units, so that the design stays the same."""

import contextlib
from collections.abc import Callable, Iterator
from typing import Any

from ..checking.loading import load_rulebook
from ..checking.rule_validation import kind_checked
from ..errors import InputError, Key, refusal
from ..formulas.sheet import find_term
from ..parsing.document import Document
from ..parsing.edits import Edit, found
from ..parsing.numbers import split_number
from ..parsing.spelling import slug
from ..project.project import Project
from ..project.sizable import kind_of_size
from ..project.surveys import surveyed_lines
from ..structures.vocabulary import given_name
from ..units import in_us_units
from .folder import survey_names
from .forms import Field

_OF_ANY_KIND = {"given", "limit", "cost"}


def converted(form: Field, document: Document, project: Callable[[], Project], to_us: bool) -> list[Edit]:
    if any(survey_names(document.data)):
        _require_survey_units(project)
    edits = list(_converted(form, document.data, to_us, ()))
    if any(slug(str(key[-1])) in _OF_ANY_KIND for key in document.places if key):
        try:
            factors = dict(_factors(project()))
        except InputError:
            raise refusal(
                "The project has an error, so its given values, limits and costs cannot be converted. "
                "Correct the error first, then change the units."
            ) from None
        for key, factor in factors.items():
            edits += _converted(
                {"kind": "number", "us_per_si": factor}, found(document.data, key)[1], to_us, key
            )
    return edits


def _require_survey_units(project: Callable[[], Project]) -> None:
    """A survey with no units is read in the project's, so changing those would change the ground."""
    try:
        lines = surveyed_lines(project())
    except InputError:
        raise refusal(
            "The project has an error, so the units of its survey files cannot be checked. "
            "Correct the error first, then change the units."
        ) from None
    for line in lines.values():
        if not line.survey.has_units:
            raise refusal(
                f"The units were not changed, because {line.survey.named.label} is read in the project's units. "
                "Put the unit in its headers, as in 'Offset (m)' and 'Level (m)', then change the units."
            )


def _factors(project: Project) -> Iterator[tuple[Key, float]]:
    """For the values whose kind no form knows."""
    structure = type(project.structure)
    for index, case in enumerate(project.cases):
        for name in case.given:
            if term := find_term(structure.VOCABULARY.terms, given_name(structure, name)):
                yield ("cases", index, "given", name), in_us_units(1, term.kind)
    rules = {slug(rule.id): rule for rule in load_rulebook(project).rules}
    for name in project.overrides:
        if kind := kind_checked(rules[slug(name)].rule, rules[slug(name)].rule_set):
            yield ("overrides", name, "limit"), in_us_units(1, kind)
    for name in project.sizing:
        yield ("sizing", name, "cost"), 1 / in_us_units(1, kind_of_size(project, name))


def _converted(field: Field, data: Any, to_us: bool, key: Key) -> Iterator[Edit]:
    if field["kind"] == "group":
        for own in field["fields"]:
            yield from _converted(own, found(data, (own["name"],))[1], to_us, (*key, own["name"]))
    elif field.get("points") and isinstance(data, dict):
        return  # It names a drawing, whose layer may be called by a number.
    elif isinstance(data, list | dict):
        for step, item in data.items() if isinstance(data, dict) else enumerate(data):
            yield from _converted(field.get("item", field), item, to_us, (*key, step))
    elif field.get("us_per_si") not in (None, 1) and isinstance(data, str):
        with contextlib.suppress(ValueError):
            value, unit = split_number(data)
            if value and not unit:
                yield Edit(key, _short(value * field["us_per_si"] ** (1 if to_us else -1)))


def _short(value: float) -> str:
    """A round number that has been converted once comes back round."""
    brief = float(f"{value:.5g}")
    return f"{brief if abs(brief / value - 1) < 1e-6 else value:.7g}"
