"""The shape of a concrete body, and the plane that it stands on."""

import math
from itertools import pairwise
from typing import NamedTuple

from ..formulas.quantity import Lack, missing
from ..geometry import CLOSE, Line, along, area_and_centre, between, level_at, upper_face
from .floor import Floor, FloorProfile

_TYPED_TO = 1e-3
"""Two outlines that are this close, in metres, are meant to be the same."""


class Plane(NamedTuple):
    """It starts `height` above the level that arms are taken from, and dips downstream by `dip` degrees."""

    dip: float = 0
    height: float = 0


def plane_of(profile: FloorProfile) -> Plane:
    """The line between the ends of the slab. Only a straight underside is helped by a rise."""
    slab = profile.slab
    heel = slab[0][1]
    length, toe = slab[-1]
    is_straight = all(abs(heel + (toe - heel) * x / length - z) <= _TYPED_TO for x, z in slab)
    if abs(heel - toe) <= CLOSE or (toe > heel and not is_straight):
        return Plane()
    return Plane(math.degrees(math.atan2(heel - toe, length)), heel - profile.lowest_level)


def halves(outline: Line) -> tuple[Line, Line]:
    """From its lowest upstream corner to its lowest downstream one: over the top, and along the bottom."""
    corners = list(outline)
    if area_and_centre(outline)[0] >= 0:
        corners.reverse()
    first = corners.index(min(corners))
    corners = corners[first:] + corners[:first]
    last = corners.index(min(corners, key=lambda corner: (-corner[0], corner[1])))
    return tuple(corners[: last + 1]), (corners[0], *reversed(corners[last:]))


def rests_on(outline: Line, underside: Line) -> bool:
    """Whether an outline's bottom is the floor's underside, from end to end."""
    bottom = halves(outline)[1]
    if any(math.dist(bottom[end], underside[end]) > _TYPED_TO for end in (0, -1)):
        return False
    for start, end in pairwise(sorted(x for x, _ in (*bottom, *underside))):
        if end - start <= 2 * _TYPED_TO:
            continue
        for share in (0.25, 0.75):
            x = start + share * (end - start)
            if abs(level_at(bottom, x) - level_at(underside, x)) > _TYPED_TO:
                return False
    return True


def emerges_at(top: Line, level: float) -> float | None:
    """The first x at which a line reaches a water level, and so ends that water."""
    if top[0][1] >= level - CLOSE:
        return top[0][0]
    for start, end in pairwise(top):
        if end[1] >= level - CLOSE:
            share = min((level - start[1]) / (end[1] - start[1]), 1)
            return along(start, end, share)[0]
    return None


def crest_of(floor: Floor, headwater: float, tailwater: float) -> float:
    """Where the headwater ends: at the stated crest, or sooner if the concrete rises out of it."""
    if floor.body:
        top = halves(floor.body.outline)[0]
    else:
        top = between(floor.top or floor.underside, 0, floor.underside[-1][0])
    ends = [x for x in (floor.crest_at, emerges_at(top, headwater)) if x is not None]
    if ends:
        return float(min(ends))
    if floor.body and headwater > tailwater:
        raise missing(
            "State structure.floor.crest_at. The headwater is above the whole body, so the point where it "
            "ends is not known.",
            Lack("floor.crest_at"),
        )
    return 0.0


def require_one_thickness(floor: Floor) -> None:
    """A floor's stated top may lie within the body, but not above it, and must meet it somewhere."""
    if not (floor.body and floor.top):
        return
    solid = upper_face(floor.body.outline)
    length = floor.underside[-1][0]
    gaps = []
    for start, end in pairwise(sorted({x for x, _ in (*floor.top, *solid) if 0 <= x <= length})):
        # Spans of a millimetre or so are only the two ways of typing one step.
        if end - start > 2 * _TYPED_TO:
            gaps.append(level_at(solid, start, 1) - level_at(floor.top, start, 1))
            gaps.append(level_at(solid, end, -1) - level_at(floor.top, end, -1))
    if abs(min(gaps)) > 10 * _TYPED_TO:
        raise missing("The floor's inputs and body.outline give the floor two thicknesses. Make them agree.")


def top_of_concrete(floor: Floor) -> Line:
    require_one_thickness(floor)
    if floor.body:
        return upper_face(floor.body.outline)
    if floor.top is None:
        raise missing("State structure.floor.thickness or its top.", Lack("floor.thickness"))
    return floor.top


def concrete_weight_name(floor: Floor) -> str:
    """The input that gives the concrete's unit weight. Of two for one concrete, the lighter counts."""
    if floor.body is None:
        return "floor.unit_weight"
    if floor.unit_weight and floor.unit_weight < floor.body.unit_weight:
        return "floor.unit_weight"
    return "body.unit_weight"
