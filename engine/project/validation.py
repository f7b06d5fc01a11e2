"""Mistakes that span several keys."""

from collections.abc import Iterator

from ..errors import Key, Problem, suggestion
from ..formulas.sheet import find_term
from ..parsing.fields import TWICE
from ..parsing.numbers import Auto
from ..parsing.spelling import slug
from ..site.cases import Case
from ..site.soils import Soil
from ..structures.registry import guide_of
from ..structures.vocabulary import given_name, read_given
from .project import Project, site_of
from .sizable import dimensions, given_against

_DRIVEN_BY_THE_HEADWATER = {"wall", "floor", "embankment", "column"}
"""The parts whose checks take the water to flow one way. An open cut or a plain base may be flooded."""


def problems(project: Project) -> list[Problem]:
    found = [*_unused(project), *_repeated(project), *_cases(project), *_sizing(project)]
    for key, soil in soils_of(project):
        if soil.unit_weight is not None and soil.unit_weight < 0.95 * project.water_unit_weight:
            message = (
                "is well below that of water. Specify the saturated weight, not the dry or the buoyant one."
            )
            found.append(Problem((*key, "unit_weight"), message))
    found += site_of(project).ground.problems()
    # A structure's own conditions take sound layers and water levels for granted.
    return found or list(project.structure.problems(site_of(project))) or list(_stages(project))


def _unused(project: Project) -> Iterator[Problem]:
    """A key that would be ignored is refused: its author believes that it counts."""
    structure = project.structure
    read = {name.removeprefix("optional ") for name in structure.USES}
    stated: list[tuple[Key, object]] = [((name,), getattr(project, name)) for name in ("layers", "points")]
    stated.append((("extent",), project.extent.model_fields_set))
    for index, case in enumerate(project.cases):
        stated += [(("cases", index, name), getattr(case, name)) for name in ("loads", "flow_net")]
        stated += [
            (("cases", index, name), getattr(case, name) is not None) for name in ("headwater", "tailwater")
        ]
    for key, value in stated:
        if value and key[-1] not in read:
            yield Problem(
                key,
                f"is not used by the type {structure.type}, so the checks cannot allow for it. Check "
                "the type. If it is right, assess the effect yourself before you remove this key.",
            )


def _repeated(project: Project) -> Iterator[Problem]:
    for key, items in (("layers", project.layers), ("cases", project.cases)):
        names = [slug(item.name) for item in items]
        for index, name in enumerate(names):
            if name in names[:index]:
                yield Problem((key, index, "name"), "is repeated. Give each its own name.")


def _cases(project: Project) -> Iterator[Problem]:
    structure = project.structure
    if not (filled := structure.load_cases(site_of(project))):
        yield Problem(("cases",), "is missing. List at least one load case.")
    for index, case in enumerate(project.cases):
        key = ("cases", index)
        for name in ("headwater", "tailwater"):
            if name in structure.USES and getattr(filled[index], name) is None:
                yield Problem((*key, name), "is missing. Specify the water level.")
        if _is_reversed(case) and structure.VOCABULARY.parts & _DRIVEN_BY_THE_HEADWATER:
            yield Problem(
                (*key, "tailwater"), "is above the headwater. Check both: they are levels, not depths."
            )
        for name in case.flow_net.drops if case.flow_net else ():
            if name not in project.points:
                message = f"is not among the project's points. {suggestion(name, project.points)}"
                yield Problem((*key, "flow_net", "drops", name), message)
        yield from _aquifers(project, case, key)
        yield from _given(project, case, key)


def _is_reversed(case: Case) -> bool:
    return case.headwater is not None and case.tailwater is not None and case.tailwater > case.headwater


def _aquifers(project: Project, case: Case, key: Key) -> Iterator[Problem]:
    layers, seen = {slug(layer.name): layer for layer in project.layers}, set()
    for name in case.aquifers:
        if (layer := layers.get(slug(name))) is None:
            names = [layer.name for layer in project.layers]
            yield Problem((*key, "aquifers", name), f"is not the name of a layer. {suggestion(name, names)}")
        elif "aquifer" in layer.model_fields_set and not layer.aquifer:
            yield Problem(
                (*key, "aquifers", name),
                "is a layer that has aquifer: false. If it has its own water level, set aquifer: true.",
            )
        elif slug(name) in seen:
            yield Problem((*key, "aquifers", name), f"is repeated. {TWICE}")
        seen.add(slug(name))


def _given(project: Project, case: Case, key: Key) -> Iterator[Problem]:
    kind, seen = type(project.structure), set()
    # Where a case states its water levels, they are the one place to change the head.
    levels = ["headwater", "tailwater"]
    if {"headwater", "optional headwater"} & kind.USES:
        levels += ["head", "aquifer_level"]
    allowed = {name: term for name, term in kind.VOCABULARY.terms.items() if name not in levels}
    for typed, value in case.given.items():
        name = given_name(kind, typed)
        try:
            if name in levels:
                raise ValueError("follows from the water levels. Change those instead.")
            if find_term(allowed, name) is None:
                raise ValueError(f"is not a quantity that can be given here. {suggestion(name, allowed)}")
            if name in seen:
                raise ValueError(f"is repeated. {TWICE}")
            seen.add(name)
            read_given(kind, name, value, project.units == "us")
        except ValueError as error:
            yield Problem((*key, "given", typed), str(error))


def _sizing(project: Project) -> Iterator[Problem]:
    known = dimensions(project)
    for name in project.sizing:
        if name not in known:
            yield Problem(
                ("sizing", name), f"is not a dimension of this structure. {suggestion(name, known)}"
            )
    autos = [item for item in known.values() if isinstance(item.value, Auto)]
    for item in autos:
        stale = given_against(project, item.name)
        if stale:
            message = (
                f"cannot be auto while {' and '.join(stale)} {'is' if len(stale) == 1 else 'are'} given: a given "
                f"value does not change with the {item.name}. Specify the {item.name}, or remove what is given."
            )
            yield Problem(item.key, message)
    priced = [item.name in project.sizing and project.sizing[item.name].cost is not None for item in autos]
    if any(priced) and not all(priced):
        yield Problem(
            ("sizing",),
            f"has no cost for {autos[priced.index(False)].name}. Give a cost for every auto dimension, or for none.",
        )


def _stages(project: Project) -> Iterator[Problem]:
    """A depth that is sized from the top down cannot have a least value."""
    for name, search in project.sizing.items():
        if search.min is not None and guide_of(project.structure).reach(name, site_of(project)).is_dug:
            message = (
                "cannot be used here, because a cut is checked at every stage from the top down. Remove it."
            )
            yield Problem(("sizing", name, "min"), message)


def soils_of(project: Project) -> Iterator[tuple[Key, Soil]]:
    """Every soil with its key: the layers, and those of the structure, such as a dam's fill and zones."""
    for index, layer in enumerate(project.layers):
        yield ("layers", index), layer
    for name, value in project.structure:
        if isinstance(value, Soil):
            yield ("structure", name), value
        elif isinstance(value, tuple):
            for index, item in enumerate(value):
                if isinstance(item, Soil):
                    yield ("structure", name, index), item
