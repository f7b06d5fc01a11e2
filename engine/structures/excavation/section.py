"""The shape of an excavation, as its mechanisms are handed it."""

from ...mechanics.overburden import Course
from .inputs import ExcavationInputs


def laid(cut: ExcavationInputs) -> list[Course]:
    return (
        [Course("Slab", cut.floor + cut.slab.thickness, cut.floor, cut.slab.unit_weight)] if cut.slab else []
    )
