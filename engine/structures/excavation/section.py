"""The shape of an excavation, finished and on the way down."""

from collections.abc import Iterator
from itertools import pairwise

from ...formulas.defaults import default
from ...formulas.quantity import Quantity
from ...geometry import CLOSE
from ...mechanics import aquifers, artesian
from ...mechanics.case_sheet import CaseSheet
from ...mechanics.cover import caps
from ...mechanics.overburden import Course
from ...mechanics.scenario import Scenario
from ...site.cases import Case
from ...site.ground import Ground, Slice
from ...site.soils import contrast, is_far_tighter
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
    """The boundaries that the dig passes, below the aquifer's level."""
    assert case.headwater is not None
    pairs = pairwise(ground.column(0, cut.ground_level))
    return [
        (a, b)
        for a, b in pairs
        if cut.floor - CLOSE <= b.top < max([case.headwater - cut.drawdown, *case.aquifers.values()])
    ]


def beds(cut: ExcavationInputs, ground: Ground, case: Case) -> Iterator[Scenario]:
    """A pervious bed between tight layers may be fed from the side, and not only from below."""
    cover, strong = artesian.cover_of(ground.column(0, cut.ground_level)), default("strong_contrast")
    for index in caps(cover, strong):
        bed = cover[index]
        if "aquifer" in bed.layer.model_fields_set or not any(
            is_far_tighter(s.layer, bed.layer) for s in cover[index:]
        ):
            continue
        label = f"Were '{bed.layer.name}' to hold water at the aquifer's level"
        doubt = Scenario(
            label, "doubt", f"State aquifer: true or false for '{bed.layer.name}'.", aquifer=bed.layer.name
        )
        if bed.top < cut.floor - CLOSE:
            yield doubt
        elif any(below.layer is bed.layer for _, below in _dug_through(cut, ground, case)):
            yield doubt._replace(dug_to=bed.top + _SLIVER, flooded=bool(cut.slab and cut.slab.under_water))


def water_in(cut: ExcavationInputs, sheet: CaseSheet, floor: float) -> Quantity:
    """The level of the water in the cut, which can be no higher than the ground."""
    stated = floor if sheet.case.tailwater is None else float(sheet.case.tailwater)
    if sheet.scenario.flooded:
        stated = max(stated, sheet.value("headwater") - cut.drawdown)
    if stated < floor:
        return Quantity(floor, note="The stated level is below the floor, so the cut is dry.")
    return (
        Quantity(cut.ground_level, note="The cut is full to the brim.")
        if stated > cut.ground_level
        else Quantity(stated, "input")
    )


def has_unknown_stage(cut: ExcavationInputs, ground: Ground, case: Case) -> bool:
    return not all(
        artesian.is_known([a, b]) or artesian.is_aquifer(b) for a, b in _dug_through(cut, ground, case)
    )


def stages(cut: ExcavationInputs, ground: Ground, case: Case) -> Iterator[Scenario]:
    """A tight soil is weakest just before the dig leaves it, and the floor is bare until the slab is laid."""
    before, flooded = ("slab.thickness",), bool(cut.slab and cut.slab.under_water)
    for above, below in _dug_through(cut, ground, case):
        if artesian.is_aquifer(below) or contrast(above.layer, below.layer) >= default("least_contrast"):
            level = below.top + min(_SLIVER, above.thickness / 2)
            yield Scenario(
                f"With the dig at the base of '{above.layer.name}'",
                "also",
                before=before,
                dug_to=level,
                flooded=flooded,
            )
    if cut.slab and laid(cut):
        yield Scenario(
            "With the floor dug, and the slab not yet laid",
            "also",
            before=before,
            dug_to=cut.floor,
            flooded=flooded,
        )
        if cut.slab.drained is None:
            yield Scenario(
                "Were the slab to seal the floor", "doubt", "State slab.drained.", sealed_slab=True
            )


def level_warnings(cut: ExcavationInputs, sheet: CaseSheet, slices: list[Slice]) -> Iterator[str]:
    marked = [(n, piece.layer.name) for n, piece in enumerate(slices) if artesian.is_aquifer(piece)]
    levels = [aquifers.own_level(sheet.case, name) for _, name in marked]
    for index, (count, name) in enumerate(marked):
        if cut.drawdown and levels[index] is None and count > marked[0][0] + index:
            yield f"The drawdown is taken to reach '{name}' too. If the wells do not, state its level under aquifers."
    if None not in levels and sheet.case.headwater not in levels:
        yield f"In '{sheet.case.name}' the headwater is not used: every aquifer under the floor has its own level."
