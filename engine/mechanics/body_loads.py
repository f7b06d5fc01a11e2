"""The loads on a strip of a concrete body."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import Annotated

from ..formulas.quantity import Quantity, measured, unnamed
from ..geometry import CLOSE, Line, along, area_and_centre, level_at
from ..parsing.fields import Model, Profile, weight
from ..units import LENGTH, PRESSURE
from .case_sheet import CaseSheet
from .floor_uplift import Thrust, Uplift
from .forces import Force, scaled
from .lifted_heel import Gap, Plane
from .stability import NO_WATER
from .strips import area_and_arm, strips_of, water_over


class Body(Model):
    """The whole concrete section, floor included."""

    outline: Annotated[Line, Profile(LENGTH, "", "Outline of the body", -1e5, 1e5, closed=True)]
    unit_weight: Annotated[float, weight("γ_c", "Unit weight of the body", 12.6)]


def emerges_at(top: Line, level: float) -> float | None:
    """The first x at which a line reaches a water level, and so ends that water."""
    if top[0][1] >= level - CLOSE:
        return top[0][0]
    rising = ((a, b) for a, b in pairwise(top) if b[1] >= level - CLOSE)
    return next((along(a, b, min((level - a[1]) / (b[1] - a[1]), 1))[0] for a, b in rising), None)


def plane_of(underside: Line, datum: float = 0) -> Plane:
    """Between the ends of the underside, with arms from `datum`. Only a straight one is helped by a rise."""
    (_, heel), (length, toe) = underside[0], underside[-1]
    straight = all(abs(heel + (toe - heel) * x / length - z) <= 1e-3 for x, z in underside)
    if abs(heel - toe) <= CLOSE or (toe > heel and not straight):
        return Plane()
    return Plane(math.degrees(math.atan2(heel - toe, length)), heel - datum)


def standing_water(body: Body, sheet: CaseSheet, length: float) -> Quantity:
    strips = water_over(halves(body.outline)[0], 0, length, sheet.value("tailwater"))
    area, _ = area_and_arm(strips, "A_s", "the still water over the base")
    return sheet.work("water_unit_weight * A * base_width", A=area) if area.value > 0 else NO_WATER


def halves(outline: Line) -> tuple[Line, Line]:
    """From its lowest upstream corner to its lowest downstream one: over the top, and along the bottom."""
    corners = list(outline if area_and_centre(outline)[0] < 0 else reversed(outline))
    first = corners.index(min(corners))
    corners = corners[first:] + corners[:first]
    last = corners.index(min(corners, key=lambda corner: (-corner[0], corner[1])))
    return tuple(corners[: last + 1]), (corners[0], *reversed(corners[last:]))


def rests_on(outline: Line, underside: Line) -> bool:
    """Whether an outline's bottom is the floor's underside, to a millimetre, from end to end."""
    bottom = halves(outline)[1]
    ends_meet = all(math.dist(bottom[end], underside[end]) <= 1e-3 for end in (0, -1))
    spans = [(a, b) for a, b in pairwise(sorted(x for x, _ in (*bottom, *underside))) if b - a > 2e-3]
    xs = [start + share * (end - start) for start, end in spans for share in (0.25, 0.75)]
    return ends_meet and all(abs(level_at(bottom, x) - level_at(underside, x)) <= 1e-3 for x in xs)


def forces(body: Body, uplift: Uplift, crest: float, unit_weight: str) -> Iterator[Force]:
    """`unit_weight` is the name of that input."""
    sheet, profile = uplift.sheet, uplift.profile
    base = min(z for _, z in profile.underside)
    area, arm = area_and_arm(strips_of(body.outline), "A_b", "the body")
    yield Force("Body", sheet.work(f"{unit_weight} * area * base_width", area=area), arm)
    sides = (
        ("Headwater", sheet.value("headwater"), 0, crest, profile.underside[0][1], ""),
        ("Tailwater", sheet.value("tailwater"), crest, profile.length, profile.underside[-1][1], "-"),
    )
    for name, level, start, end, foot, sign in sides:
        strips = water_over(halves(body.outline)[0], start, end, level)
        area, arm = area_and_arm(strips, "A_d" if sign else "A_u", f"the {name.lower()} on the body")
        weight = sheet.work("water_unit_weight * area * base_width", area=area)
        yield Force(f"{name} on the body", weight, arm, "water" if area.value > 0 else "vertical")
        depth = measured(max(level - foot, 0), "y", LENGTH, "Depth of the water against it")
        thrust = sheet.work(f"{sign}water_unit_weight * y^2 / 2 * base_width", y=depth)
        arm = sheet.work(
            "foot + y / 3",
            foot=measured(foot - base, "y_0", LENGTH, "Height of the foot of that water above the base"),
            y=depth,
        )
        yield Force(name, thrust, arm, "horizontal")
    under = list(_under(uplift, uplift.thrusts, "Uplift"))
    lifts = [force for force in under if force.lifts]
    yield from (force for force in under if not force.lifts)
    yield from (
        scaled(lifts, sheet["uplift_force"], -sheet.value("base_width"))
        if "uplift_force" in sheet.given
        else lifts
    )


def _under(uplift: Uplift, thrusts: list[Thrust], name: str) -> Iterator[Force]:
    sheet, base = uplift.sheet, min(z for _, z in uplift.profile.underside)
    for number, part in enumerate(thrusts, 1):
        mean = Quantity(
            part.mean,
            error=part.error,
            term=unnamed("u", PRESSURE, "Water pressure at the place in question"),
        )
        run, fall = part.face.run, part.face.start[1] - part.face.end[1]
        # The arm's error is that of a pressure error gathered at one end of the face.
        blur = part.error / part.mean if part.mean else 0
        lift = sheet.work(
            "-u * run * base_width",
            u=mean,
            run=measured(run, "Δx", LENGTH, "Length of a stretch of the underside, in plan"),
        )
        yield Force(
            f"{name}, stretch {number}", lift, Quantity(part.centre[0], error=blur * run / 2), under=True
        )
        push = sheet.work(
            "u * fall * base_width",
            u=mean,
            fall=measured(fall, "Δz", LENGTH, "Fall of a stretch of the underside"),
        )
        yield Force(
            f"Water under stretch {number}", push, Quantity(part.centre[1] - base), "horizontal", True
        )


def gap(uplift: Uplift) -> Gap:
    """The gap leads past any upstream cutoff. The pressure at the toe stays as it was."""
    whole = [uplift.thrust(face, "whole") for face in uplift.profile.faces]
    flooded = [
        force for force in _under(uplift, whole, "Headwater under the lifted heel") if force.size.value
    ]
    return Gap(flooded, whole[-1].stations[-1].pressure - uplift.thrusts[-1].stations[-1].pressure)
