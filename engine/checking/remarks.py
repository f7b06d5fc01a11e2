"""What a reader must be told besides the checks: inputs that counted for nothing, and tips that are barely keyed."""

from collections.abc import Container, Iterator
from fnmatch import fnmatchcase
from functools import lru_cache

from ..case_sheet import CaseSheet
from ..errors import dotted
from ..formulas.defaults import default
from ..formulas.quantity import Quantity
from ..parsing.keys import inputs
from ..parsing.spelling import slug
from ..project.project import Project
from ..project.validation import soils_of
from ..site.soils import FILL
from .design import Design

_PLACING = ("name", "bottom", "thickness", "width", "outline")


def remarks(design: Design, stated: Project, sized: Container[str]) -> Iterator[str]:
    """Ask before the rest of the quantities are worked out: only what was needed counts as used."""
    for name, level in design.unkeyed.items():
        yield (
            f"The tip of {name} is within {default('key_depth'):g} m of a strong contrast in k, at level {level:g} m. "
            "A small error in the log could change the result: key it in, or keep it clear."
        )
    applied = {
        slug(c.rule.id)
        for case in design.settled
        for c in case.judged
        if c.status != "not_applicable" and not c.stray
    }
    for name in stated.overrides:
        if slug(name) not in applied:
            yield f"The override of {name} is not used: that rule does not apply here."
    for case in design.settled:
        yield from _on_given(case.sheet)
    unused = [*_unused(design), *(f"sizing.{name}" for name in stated.sizing if name not in sized)]
    if unused:
        more = f", and {len(unused) - 60} more" if len(unused) > 60 else ""
        yield f"Stated, but not used by any check or result: {', '.join(unused[:60])}{more}."
    for case in design.settled:
        sheet = case.sheet
        lifted = any(c.mode == "tension" and c.status != "not_applicable" for c in case.judged) and _lifts(
            sheet
        )
        if lifted and any((load.vertical or 0) < 0 for load in sheet.case.loads):
            yield (
                f"In '{sheet.case.name}' an edge of the base lifts, and the listed uplift is left as it is. "
                "Water in the gap would add to it: state the water levels instead."
            )


def _on_given(sheet: CaseSheet) -> Iterator[str]:
    read = sheet.names_read
    for name, value in sheet.given.items():
        own, opening = sheet.computed(name), f"In '{sheet.case.name}', the given {name}"
        if name in ("uplift_force", "uplift_load") and name in read:
            yield (
                f"{opening} keeps the lever arm of the uplift that it replaces. If drains are why it is less, its true "
                "arm is nearer the heel, and this is unsafe: state a weir's drains, or list the uplift with its own x."
            )
        if name not in read:
            yield f"{opening} is not used by any check."
        elif isinstance(own, Quantity) and abs(own.value - value) > 0.1 * max(abs(own.value), abs(value)):
            yield f"{opening} is used, but differs by more than 10% from the computed one."


def _lifts(sheet: CaseSheet) -> bool:
    contact = sheet.find("contact_length")
    return isinstance(contact, Quantity) and contact.value < sheet.value("base_length")


@lru_cache(maxsize=4096)
def _matches(name: str, patterns: tuple[str, ...]) -> bool:
    return any(fnmatchcase(name, pattern) for pattern in patterns)


def _unused(design: Design) -> Iterator[str]:
    project, structure = design.project, design.project.structure
    results = tuple(structure.VOCABULARY.results)
    for settled in design.settled:
        for name in list(settled.sheet.definitions):
            if _matches(name, results):
                settled.sheet.find(name)
    cases = [case for settled in design.settled for case in (settled.case, *settled.case.trials)]
    sheets = [sheet for case in cases for sheet in case.sheets]
    names = {name for sheet in sheets for name in sheet.names_read}
    values = {value for sheet in sheets for value in sheet.soil_values_read}
    optional = tuple(structure.optional())
    for item in (*inputs(structure, ("structure",)), *inputs(project.extent, ("extent",))):
        if item.stated and item.name not in names and _matches(item.name, optional):
            yield item.name
    for key, soil in soils_of(project):
        for item in inputs(soil):
            name = dotted(item.key)
            counts = name in _PLACING or (name == "soil" and soil.is_rock) or item.value is False
            if item.stated and not counts and (getattr(soil, "name", FILL), name) not in values:
                yield dotted((*key, *item.key)).removeprefix("structure.")
