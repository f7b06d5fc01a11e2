"""What a reader must be told besides the checks: inputs that counted for nothing, and tips that are barely keyed."""

from collections.abc import Container, Iterator, Sequence
from fnmatch import fnmatchcase
from functools import lru_cache
from typing import NamedTuple

from pydantic import BaseModel

from ..case_sheet import CaseSheet
from ..errors import Key, dotted
from ..formulas.defaults import default
from ..formulas.quantity import Quantity
from ..parsing.keys import inputs
from ..parsing.spelling import slug
from ..project.project import Project
from ..project.validation import soils_of
from ..site.soils import FILL, Layer, Zone
from .design import Design

_PLACING = ("name", "bottom", "thickness", "width", "outline")
_BOREHOLE_DATA = ("soil", "clay_content", "unit_weight", "specific_gravity", "void_ratio", "k", "kx", "kz")
"""What an engineer copies from the log for every layer, whether or not a check will reach that layer."""
_MOST_LISTED = 60


class UnusedInput(NamedTuple):
    name: str
    is_routine: bool
    """True if the user had no reason to expect it to count: it is borehole data, or the type requires it."""


class Remarks(NamedTuple):
    warnings: list[str]
    unused_inputs: tuple[UnusedInput, ...]
    """The inputs that one of the warnings lists as unused."""


def unused_warning(unused: Sequence[UnusedInput]) -> str:
    """The warning that lists unused inputs. Programs read it in the JSON, so its words must not change."""
    listed = ", ".join(item.name for item in unused[:_MOST_LISTED])
    if len(unused) > _MOST_LISTED:
        listed += f", and {len(unused) - _MOST_LISTED} more"
    return f"Stated, but not used by any check or result: {listed}."


def remarks(design: Design, stated: Project, sized: Container[str]) -> Remarks:
    """Call this before the remaining quantities are worked out, so that only what was needed counts as used."""
    warnings = [*_on_unkeyed_tips(design), *_on_overrides(design, stated)]
    for case in design.settled:
        warnings.extend(_on_given(case.sheet))
    unused = list(_unused_inputs(design))
    for name in stated.sizing:
        if name not in sized:
            unused.append(UnusedInput(f"sizing.{name}", is_routine=False))
    if unused:
        warnings.append(unused_warning(unused))
    warnings.extend(_on_listed_uplift(design))
    return Remarks(warnings, tuple(unused))


def _on_unkeyed_tips(design: Design) -> Iterator[str]:
    """Warn of each tip that is close to a strong contrast in permeability."""
    for name, level in design.unkeyed.items():
        yield (
            f"The tip of {name} is within {default('key_depth'):g} m of a strong contrast in k, at level "
            f"{level:g} m. A small error in the borehole log could change the result. Key the tip into the "
            "lower layer, or keep it clear of the boundary."
        )


def _on_overrides(design: Design, stated: Project) -> Iterator[str]:
    """Warn of each override whose rule applies in no load case."""
    applied = set()
    for case in design.settled:
        for check in case.judged:
            if check.status != "not_applicable" and not check.stray:
                applied.add(slug(check.rule.id))
    for name in stated.overrides:
        if slug(name) not in applied:
            yield f"The override of {name} is not used: that rule does not apply here."


def _on_listed_uplift(design: Design) -> Iterator[str]:
    """Warn where a base lifts under an uplift that the file lists as a fixed load."""
    for case in design.settled:
        sheet = case.sheet
        checks_tension = any(c.mode == "tension" and c.status != "not_applicable" for c in case.judged)
        if checks_tension and _lifts(sheet) and any((load.vertical or 0) < 0 for load in sheet.case.loads):
            yield (
                f"In '{sheet.case.name}' an edge of the base lifts, but the listed uplift is not changed. "
                "Water in the gap would increase the uplift. To include it, specify the water levels "
                "instead."
            )


def _on_given(sheet: CaseSheet) -> Iterator[str]:
    read = sheet.names_read
    for name, value in sheet.given.items():
        own, opening = sheet.computed(name), f"In '{sheet.case.name}', the given {name}"
        if name in ("uplift_force", "uplift_load") and name in read:
            yield (
                f"{opening} keeps the lever arm of the uplift that it replaces. This is unsafe if the uplift "
                "is lower because of drains, since it then acts nearer the heel. Specify the weir's drains, "
                "or list the uplift as a load with its own x."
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


def _unused_inputs(design: Design) -> Iterator[UnusedInput]:
    """The inputs that the file specifies, and that no check or result has read."""
    results = tuple(design.project.structure.VOCABULARY.results)
    sheets: list[CaseSheet] = []
    for settled in design.settled:
        # Working out the results marks their inputs as read.
        for name in list(settled.sheet.definitions):
            if _matches(name, results):
                settled.sheet.find(name)
    for settled in design.settled:
        for case in (settled.case, *settled.case.trials):
            sheets.extend(case.sheets)
    yield from _unused_of_structure(design.project, sheets)
    yield from _unused_of_soils(design.project, sheets)


def _unused_of_structure(project: Project, sheets: list[CaseSheet]) -> Iterator[UnusedInput]:
    read = {name for sheet in sheets for name in sheet.names_read}
    optional = tuple(project.structure.optional())
    for item in (*inputs(project.structure, ("structure",)), *inputs(project.extent, ("extent",))):
        if item.stated and item.name not in read and _matches(item.name, optional):
            yield UnusedInput(item.name, is_routine=_is_required(project, item.key))


def _is_required(project: Project, key: Key) -> bool:
    """Whether every project of this type must give the input, so that the user had no choice."""
    holder: object = project
    for step in map(str, key):
        if not isinstance(holder, BaseModel) or not type(holder).model_fields[step].is_required():
            return False
        holder = getattr(holder, step)
    return True


def _unused_of_soils(project: Project, sheets: list[CaseSheet]) -> Iterator[UnusedInput]:
    read = {value for sheet in sheets for value in sheet.soil_values_read}
    for key, soil in soils_of(project):
        # A filter or a berm is there to have an effect. The ground and a dam's fill are there in any case.
        is_ground = isinstance(soil, Layer | Zone) or key == ("structure", "fill")
        for item in inputs(soil):
            name = dotted(item.key)
            always_counts = name in _PLACING or (name == "soil" and soil.is_rock) or item.value is False
            if item.stated and not always_counts and (getattr(soil, "name", FILL), name) not in read:
                full_name = dotted((*key, *item.key)).removeprefix("structure.")
                yield UnusedInput(full_name, is_routine=is_ground and name in _BOREHOLE_DATA)
