"""The quantities and words that a section can have, going by its parts."""

from dataclasses import dataclass, field

from ..formulas.quantity import Term
from ..heads import confined, levels, solved, unconfined
from ..mechanics import actions
from ..mechanics.bodies import body_loads, floor_pressure, floor_uplift, stability
from ..mechanics.ground import (
    basal_heave,
    boiling,
    corner,
    effective_stress,
    heave,
    phreatic,
    piled_seal,
    plug,
    relief_wells,
    uplift,
)
from ..mechanics.hand_checks import blanket, closed_forms, dam_formulas, hand_net, layered_flow
from ..mechanics.piping import creep, filters, khosla, sellmeijer
from ..section.section import Part
from ..units import LENGTH

EXIT_TERMS = {**boiling.TERMS, **heave.TERMS, **uplift.TERMS, **effective_stress.TERMS}
"""The ways in which water can lift the exit beside a wall or a floor."""

_FOUNDED = {"founded": ("soil", "rock")}
_OUTLET = {"outlet": ("unfiltered", "filtered")}
_FILTER = {"filter": ("none", "stated", "no_width")}


@dataclass
class Vocabulary:
    parts: frozenset[Part]
    terms: dict[str, Term] = field(default_factory=dict)
    """The quantities that are worked out."""
    words: dict[str, tuple[str, ...]] = field(default_factory=dict)
    """What rules can test besides numbers and the inputs that are words."""
    results: list[str] = field(default_factory=list)
    """Quantities that the report works out even if no rule uses them."""
    headlines: list[str] = field(default_factory=list)
    """Quantities that the summary states."""
    bill: list[str] = field(default_factory=list)
    """Quantities of materials. The first is what sizing keeps least."""


def vocabulary_of(*parts: Part) -> Vocabulary:
    found = Vocabulary(frozenset(parts), dict(levels.TERMS))
    if "wall" in parts:
        _add_wall(found)
    if "pit" in parts:
        _add_pit(found)
    if "floor" in parts:
        _add_floor(found)
    if "gravity_floor" in parts:
        _add_gravity_floor(found)
    if "base" in parts:
        found.terms |= stability.TERMS
        found.words |= stability.WORDS
        found.results += stability.RESULTS
    if "embankment" in parts:
        _add_embankment(found)
    if "open_cut" in parts:
        _add_open_cut(found)
    if "column" in parts:
        found.terms |= layered_flow.TERMS | heave.SERIES_TERMS
        found.results += [*layered_flow.RESULTS, "critical_headwater"]
        found.headlines += ["k_parallel", "k_across", "darcy_velocity", "flow", "critical_headwater"]
    if found.parts & {"wall", "floor", "embankment"}:
        found.terms |= hand_net.TERMS
        found.results += hand_net.TERMS
    return found


def _add_wall(found: Vocabulary) -> None:
    found.terms["cutoff_depth"] = Term("D", LENGTH, "Depth of the cutoff")
    found.terms |= solved.TERMS | EXIT_TERMS | actions.TERMS | basal_heave.TERMS
    found.words |= _FOUNDED | _FILTER | basal_heave.WORDS
    found.results.append("seepage")
    found.headlines.append("seepage")
    if "pit" not in found.parts:
        found.terms |= closed_forms.WALL_TERMS
        found.results += ["seepage_exact", "exit_gradient_exact"]


def _add_pit(found: Vocabulary) -> None:
    found.terms |= confined.PIT_TERMS | corner.TERMS | plug.TERMS | piled_seal.TERMS
    found.words |= {"plug": ("none", "drained", "sealed"), **piled_seal.WORDS}
    found.results += ["total_seepage", *corner.TERMS]
    found.headlines.append("total_seepage")


def _add_floor(found: Vocabulary) -> None:
    found.terms |= solved.TERMS | EXIT_TERMS | creep.TERMS
    found.words |= _FOUNDED | _OUTLET
    found.headlines.append("seepage")


def _add_gravity_floor(found: Vocabulary) -> None:
    found.terms["cutoff_depth"] = Term("d_max", LENGTH, "Depth of the deepest cutoff")
    found.terms |= floor_pressure.TERMS | floor_uplift.TERMS | khosla.TERMS | closed_forms.TERMS
    found.words |= _FILTER | floor_uplift.WORDS | body_loads.WORDS | khosla.WORDS
    found.results += ["seepage", "seepage_exact", "uplift_force"]
    found.headlines.append("uplift_force")


def _add_embankment(found: Vocabulary) -> None:
    found.terms |= (
        unconfined.TERMS
        | phreatic.TERMS
        | boiling.TERMS
        | boiling.TOE_TERMS
        | uplift.TERMS
        | effective_stress.TERMS
    )
    found.terms |= dam_formulas.TERMS | filters.TERMS | creep.TERMS | sellmeijer.TERMS | blanket.TERMS
    found.terms |= relief_wells.TERMS
    found.terms["contact_creep"] = Term(
        "L_0", LENGTH, "Weighted creep along the base of the low-permeability fill"
    )
    found.terms["freeboard"] = Term("f", LENGTH, "Freeboard")
    found.words |= {"base": ("impervious", "layers"), "loss": ("unlimited", "limited")}
    found.words |= {**filters.WORDS, "contact": ("tight", "other"), **_OUTLET, **sellmeijer.WORDS}
    found.headlines += ["seepage", "total_seepage", "exit_level", *relief_wells.RESULTS]
    found.results += [*found.headlines, *dam_formulas.RESULTS, *blanket.RESULTS]


def _add_open_cut(found: Vocabulary) -> None:
    found.terms |= levels.OPEN_CUT_TERMS | uplift.TERMS | actions.TERMS | uplift.SCREENING_TERMS
    found.terms |= heave.SERIES_TERMS | basal_heave.TERMS
    found.terms["critical_headwater"] = Term("z_cr", LENGTH, "Level in the aquifer at which the floor bursts")
    found.words |= {"stages": ("known", "unknown"), "sides": ("dry", "wet"), **basal_heave.WORDS}
    found.results += ["aquifer_level", "critical_headwater"]
    found.headlines += ["aquifer_level", "critical_headwater"]
