"""What several structure types ask of their site."""

from collections.abc import Iterator

from ..errors import Problem
from ..site.site import Site

SECTION_KEYS = frozenset({"layers", "headwater", "tailwater", "points", "extent", "flow_net"})


def section_problems(site: Site, start: float, end: float) -> Iterator[Problem]:
    """What any section asks of its points and its extent. The structure runs from `start` to `end`."""
    for name, point in site.points.items():
        if point.x is None or point.level is None:
            yield Problem(("points", name), "needs both x and level.")
    if site.extent.upstream is not None and site.extent.upstream >= start:
        yield Problem(
            ("extent", "upstream"), f"is not upstream of the structure. State an x below {start:g}."
        )
    if site.extent.downstream is not None and site.extent.downstream <= end:
        yield Problem(
            ("extent", "downstream"), f"is not downstream of the structure. State an x above {end:g}."
        )


def tailwater_problems(site: Site, exit_level: float) -> Iterator[Problem]:
    for index, case in enumerate(site.cases):
        if case.tailwater is not None and case.tailwater < exit_level - 1e-9:
            message = (
                f"is below the ground where the water comes out, at {exit_level:g} m. Drawdown within the "
                "ground is not modelled: state that level as the tailwater."
            )
            yield Problem(("cases", index, "tailwater"), message)


def ground_problems(site: Site, x: float, exit_level: float, key: str) -> Iterator[Problem]:
    if not site.layers:
        yield Problem(("layers",), "is missing. List the soil, from the top down.")
    elif site.ground.base(x) >= exit_level:
        yield Problem(
            ("structure", key), "is not above the bottom of the last pervious layer. Check both levels."
        )
