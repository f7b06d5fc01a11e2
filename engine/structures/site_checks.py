"""What several structure types ask of their site."""

import math
from collections.abc import Iterator

from ..errors import Problem
from ..geometry import CLOSE
from ..parsing.spelling import slug
from ..section import aquifers
from ..section.exits import Exit
from ..site.site import Site

SECTION_KEYS = frozenset({"layers", "headwater", "tailwater", "points", "extent", "flow_net"})


def section_problems(site: Site, start: float, end: float) -> Iterator[Problem]:
    """What any section asks of its points and its extent. The structure runs from `start` to `end`."""
    for name, point in site.points.items():
        if point.x is None or point.level is None:
            yield Problem(("points", name), "needs both x and level.")
    if site.extent.upstream is not None and site.extent.upstream >= start:
        limit = start or 0  # Never shown as -0.
        yield Problem(
            ("extent", "upstream"), f"is not upstream of the structure. Specify an x below {limit:g}."
        )
    if site.extent.downstream is not None and site.extent.downstream <= end:
        yield Problem(
            ("extent", "downstream"), f"is not downstream of the structure. Specify an x above {end:g}."
        )


def tailwater_problems(site: Site, exit_level: float) -> Iterator[Problem]:
    for index, case in enumerate(site.cases):
        if case.tailwater is not None and case.tailwater < exit_level - 1e-9:
            message = (
                f"is below the ground where the water comes out, at {exit_level:g} m. Drawdown within the "
                "ground is not modelled. Check both levels. Do not simply raise the tailwater to the ground, "
                "because that would leave out part of the head."
            )
            yield Problem(("cases", index, "tailwater"), message)


def pumping_problems(
    site: Site, xs: tuple[float, ...], bed: float, depth: float, over_dig: float
) -> Iterator[Problem]:
    """Water may be held below the bed of a wall, but it must still have to pass the tip."""
    lowest = max(site.ground.base(x) for x in xs)
    if depth > 0:  # It is not while the embedment is auto.
        lowest = max(bed - depth, lowest)
    if over_dig and bed - over_dig <= lowest + CLOSE:
        yield Problem(
            ("structure", "over_dig"), "reaches the tip of the wall, or the base of the soil. Reduce it."
        )
    for index, case in enumerate(site.cases):
        if case.tailwater is not None and case.tailwater < bed and case.tailwater <= lowest + CLOSE:
            message = (
                f"is not above {lowest:g} m, where the wall or the soil ends. A drawdown that reaches outside "
                "the wall is not modelled. Check the levels and the wall's depth."
            )
            yield Problem(("cases", index, "tailwater"), message)


def aquifer_problems(site: Site, x: float, bed: float) -> Iterator[Problem]:
    """Under a floor, only an aquifer that is covered all over the exit can keep a level of its own."""
    if not any(case.aquifers for case in site.cases):
        return
    exit = Exit(x, bed, 1, math.inf if site.extent.downstream is None else site.extent.downstream)
    held = aquifers.held(site.ground, exit, {layer.name: 0 for layer in site.layers if layer.aquifer})
    for index, case in enumerate(site.cases):
        for name in case.aquifers:
            if slug(name) not in map(slug, held):
                message = (
                    "is open to the tailwater, or is not under the exit, so it cannot have its own water level. "
                    "Check the layers, and include the low-permeability layer that confines it."
                )
                yield Problem(("cases", index, "aquifers", name), message)


def ground_problems(site: Site, x: float, exit_level: float, key: str) -> Iterator[Problem]:
    if not site.layers:
        yield Problem(("layers",), "is missing. List the soil layers, from the top down.")
    elif site.ground.base(x) >= exit_level:
        yield Problem(
            ("structure", key), "is not above the bottom of the last pervious layer. Check both levels."
        )
