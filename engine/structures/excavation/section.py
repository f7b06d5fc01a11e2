"""The shape of an excavation, finished and on the way down."""

from collections.abc import Iterator
from itertools import pairwise

from ...formulas.defaults import default
from ...geometry import CLOSE
from ...mechanics import artesian
from ...mechanics.overburden import Course
from ...mechanics.scenario import Scenario
from ...site.cases import Case
from ...site.ground import Ground, Slice
from ...site.soils import contrast
from .inputs import ExcavationInputs

_SLIVER = 0.01


def laid(cut: ExcavationInputs) -> list[Course]:
    slab = cut.slab
    return (
        [Course("Slab", cut.floor + slab.thickness, cut.floor, slab.unit_weight)]
        if slab and slab.thickness
        else []
    )


def _dug_through(cut: ExcavationInputs, ground: Ground, case: Case) -> list[tuple[Slice, Slice]]:
    """The boundaries that a dry dig passes, below the aquifer's level."""
    assert case.headwater is not None
    if cut.slab and cut.slab.under_water:
        return []
    pairs = pairwise(ground.column(0, cut.ground_level))
    return [(a, b) for a, b in pairs if cut.floor - CLOSE <= b.top < case.headwater - cut.drawdown]


def has_unknown_stage(cut: ExcavationInputs, ground: Ground, case: Case) -> bool:
    return not all(
        artesian.is_known([a, b]) or artesian.is_aquifer(b) for a, b in _dug_through(cut, ground, case)
    )


def stages(cut: ExcavationInputs, ground: Ground, case: Case) -> Iterator[Scenario]:
    """A tight soil is weakest just before the dig leaves it, and the floor is bare until the slab is laid."""
    before = ("slab.thickness",)
    for above, below in _dug_through(cut, ground, case):
        if artesian.is_aquifer(below) or contrast(above.layer, below.layer) >= default("least_contrast"):
            level = below.top + min(_SLIVER, above.thickness / 2)
            yield Scenario(
                f"With the dig at the base of '{above.layer.name}'", "also", before=before, dug_to=level
            )
    if cut.slab and laid(cut):
        if not cut.slab.under_water:
            yield Scenario(
                "With the floor dug, and the slab not yet laid", "also", before=before, dug_to=cut.floor
            )
        if cut.slab.drained is None:
            yield Scenario(
                "Were the slab to seal the floor", "doubt", "State slab.drained.", sealed_slab=True
            )
