"""The dimensions that sizing may change, and the given values that would not follow them."""

from ..errors import Key
from ..formulas.sheet import find_term
from ..parsing.keys import Input, inputs
from ..structures.registry import guide_of
from ..structures.vocabulary import given_name, input_terms
from ..units import LENGTH, Kind
from .project import Project


def dimensions(project: Project) -> dict[str, Input]:
    """The stated inputs that sizing may change, by name."""
    found = inputs(project.structure, ("structure",))
    return {item.name: item for item in found if item.measure and item.measure.sizable}


def given_against(project: Project, dimension: str, reshapes_flow: bool = False) -> list[str]:
    """The given quantities that would be out of date if this dimension changed."""
    structure, stale = project.structure, []
    reshapes_flow = reshapes_flow or guide_of(structure).reshapes_flow(dimension)
    for name in (given_name(type(structure), typed) for case in project.cases for typed in case.given):
        follows = term.follows if (term := find_term(structure.VOCABULARY.terms, name)) else "site"
        if follows == "design" or (follows == "flow" and reshapes_flow):
            stale.append(name)
    return list(dict.fromkeys(stale))


def refuse_stale(project: Project, key: Key, varied: list[Key]) -> None:
    """Raise ValueError if a given value, not itself among those varied, would stay put while this input changed."""
    sized = {item.key: name for name, item in dimensions(project).items()}
    harmless = key[0] in ("title", "report", "overrides", "sizing") or key[2:3] == ("given",)
    if harmless or key[-1] in ("name", "unit_weight", "specific_gravity", "void_ratio"):
        return
    moved = given_against(project, sized[key]) if key in sized else None
    for index, case in enumerate(project.cases):
        for name in case.given:
            stale = moved is None or given_name(type(project.structure), name) in moved
            if stale and ("cases", index, "given", name) not in varied:
                raise ValueError(
                    f"{name} is given, so it would not change with this input. Vary it too, or remove it "
                    "so that it is calculated."
                )


def kind_of_size(project: Project, name: str) -> Kind:
    """A length, but for a number of piles."""
    term = input_terms(type(project.structure)).get(name)
    return term.kind if term else LENGTH
