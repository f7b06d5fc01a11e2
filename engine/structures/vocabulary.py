"""The numbers and words of a structure type that rules can use, and that a case can give."""

from functools import cache
from typing import get_args

from ..formulas.quantity import Term
from ..formulas.sheet import find_term
from ..parsing.fields import Measure, bare_numbers
from ..parsing.keys import declared
from ..parsing.spelling import slug
from ..site.cases import CaseKind
from ..units import ACCELERATION, UNIT_WEIGHT
from .structure import Structure

COMMON_TERMS = {
    "water_unit_weight": Term("γ_w", UNIT_WEIGHT, "Unit weight of water", "site"),
    "gravity": Term("g", ACCELERATION, "Acceleration of gravity", "site"),
}

# A given value of any other quantity is a size: a negative one would switch its check off.
_SIGNED = {
    *("vertical_load", "horizontal_load", "vertical_moment", "horizontal_moment", "net_uplift_load"),
    *(
        "resultant_position",
        "eccentricity",
        "exit_level",
        "phreatic_cover",
        "floor_level",
        "aquifer_level",
        "critical_headwater",
    ),
    *("normal_load", "excess_uplift", "base_dip", "cover_level", "cover_head", "piping_head"),
    *("cover_station", "exit_station", "critical_prism_station"),
    *("khosla_lambda1", "khosla_thickness", "khosla_interference", "khosla_slope"),
}


@cache
def input_terms(structure: type[Structure]) -> dict[str, Term]:
    found = declared(structure)
    return {name: Term(m.symbol or name, m.kind, m.label) for name, m in found if isinstance(m, Measure)}


@cache
def terms_of(structure: type[Structure]) -> dict[str, Term]:
    """Every number that a rule can use on this type."""
    return {**COMMON_TERMS, **input_terms(structure), **structure.VOCABULARY.terms}


@cache
def words_of(structure: type[Structure]) -> dict[str, tuple[str, ...]]:
    """Every word that a rule can test on this type, with its possible values."""
    own = {name: words for name, words in declared(structure) if isinstance(words, tuple)}
    return {
        "structure": own.pop("type"),
        "has": tuple(sorted(structure.VOCABULARY.parts)),
        "kind": get_args(CaseKind),
        "soils": ("one", "several"),
        **own,
        **structure.VOCABULARY.words,
    }


def given_name(structure: type[Structure], name: str) -> str:
    """The name of a given quantity, however it was spelt."""
    return name if find_term(structure.VOCABULARY.terms, name) else slug(name)


def read_given(structure: type[Structure], name: str, value: object, us: bool) -> float:
    term = find_term(structure.VOCABULARY.terms, name)
    assert term is not None
    low = -1e12 if name.partition(".")[0] in _SIGNED else 0
    with bare_numbers(us):
        return Measure(term.kind, term.symbol, term.label, low, 1e12).number(value)
