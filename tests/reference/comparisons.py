"""Reference problems, each with its known answer beside the solver's at default settings."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from operator import attrgetter
from typing import TypeVar

from seepcheck.seepage import confined, unconfined
from seepcheck.seepage.cross_section import CrossSection
from seepcheck.seepage.field import Field, Solution

from . import exact, problems
from .problems import layers

CONFORMAL = "Exact, by conformal mapping"
CONFINED_TOLERANCE, DAM_FLOW_TOLERANCE, DAM_EXIT_TOLERANCE = 0.001, 0.005, 0.02
XSLOPE_ZONED_FLOW = 0.017482
"""Per unit permeability of the shells. `benchmarks/dams.py` reproduces it."""


@dataclass(frozen=True)
class Comparison:
    """`estimate` is the solver's own error estimate, in the units of `value`; `tolerance` is a share.

    Values are for unit permeability and, if the flow is confined, unit head. Where `exact` is false the
    reference has an error of its own, which the estimate need not cover.
    """

    title: str
    quantity: str
    source: str
    reference: float
    value: float
    estimate: float
    tolerance: float
    exact: bool = True

    @property
    def error(self) -> float:
        """As a share of the reference."""
        return self.value / self.reference - 1

    @property
    def agrees(self) -> bool:
        return abs(self.error) <= self.tolerance


def comparisons() -> list[Comparison]:
    walls = [row for depth in (0.5, 2.5, 5, 7.5, 9.5) for row in wall_comparisons(depth, 10)]
    shapes = (5, 0), (5, 5), (10, 0), (10, 2), (20, 0)
    dams = [row for length, tailwater in shapes for row in rectangular_dam_comparisons(length, tailwater)]
    return [*walls, *wall_comparisons(5, math.inf), *_flows(), *dams, *_other_dams()]


def wall_comparisons(depth: float, thickness: float) -> Iterator[Comparison]:
    ground = "deep ground" if thickness == math.inf else f"a {thickness:g} m layer"
    title = f"Wall {depth:g} m into {ground}"
    solution = confined.solve(problems.wall(depth, layers((thickness, 1))))
    if thickness < math.inf:
        flow = _measure(solution, attrgetter("flow"))
        yield Comparison(
            title, "flow", CONFORMAL, exact.wall_flow(depth, thickness), *flow, CONFINED_TOLERANCE
        )
    for quantity, reference, measured in (
        (
            "exit gradient",
            exact.wall_exit_gradient,
            _measure(solution, lambda f: f.exit_gradient(0, math.inf)[0]),
        ),
        (
            "prism head",
            exact.wall_prism_head,
            _measure(solution, lambda f: f.mean_head((0, -depth), (depth / 2, -depth))),
        ),
    ):
        yield Comparison(
            title, quantity, CONFORMAL, reference(depth, thickness), *measured, CONFINED_TOLERANCE
        )


def rectangular_dam_comparisons(length: float, tailwater: float) -> Iterator[Comparison]:
    title = f"Rectangular dam {length:g} m long, headwater 10 m, tailwater {tailwater:g} m"
    solution = unconfined.solve(problems.dam(11, length, 0), 10, tailwater)
    flow, level = (
        exact.rectangular_dam_flow(length, 10, tailwater),
        exact.rectangular_dam_exit(length, 10, tailwater),
    )
    measured = _measure(solution, attrgetter("flow"))
    yield Comparison(title, "flow", "Exact (Charny)", flow, *measured, DAM_FLOW_TOLERANCE)
    measured = _measure(solution, lambda field: field.exit_point[1] if field.exit_point else math.nan)
    yield Comparison(
        title, "exit level", "Exact (Polubarinova-Kochina)", level, *measured, DAM_EXIT_TOLERANCE
    )


def _flows() -> Iterator[Comparison]:
    def row(
        title: str, section: CrossSection, source: str, reference: float, is_exact: bool = True
    ) -> Comparison:
        measured = _measure(confined.solve(section), attrgetter("flow"))
        return Comparison(title, "flow", source, reference, *measured, CONFINED_TOLERANCE, is_exact)

    floor = exact.floor_flow(20, 10)
    yield row("Floor 20 m long on a 10 m layer", problems.floor(20, layers((10, 1))), CONFORMAL, floor)
    yield row(
        "The same floor and layer, tilted 15 degrees", problems.tilted_floor(20, 10, 15), CONFORMAL, floor
    )
    symmetry = "Exact, by the symmetry of head and stream function"
    yield row("Sloping bank with a notch", problems.dart(), symmetry, 1)
    tip = problems.wall(5, layers((5, 1), (10, 1 / 3)))
    yield row("Wall whose tip rests on a layer 3 times tighter", tip, symmetry, math.sqrt(1 / 3) / 2)
    blanket = problems.floor(100, layers((0.1, 1e-6), (10.1, 1)))
    leaky = 10 / (2 * math.sqrt(10 * 0.1 / 1e-6) + 100)
    title = "Floor on a 0.1 m blanket a million times tighter than its aquifer"
    yield row(title, blanket, "Leaky aquifer theory, for a leakage length of 1 km", leaky, False)
    radial = math.tau * 5 / math.log(20)
    yield row("Axisymmetric flow to a well", problems.well(20, 1, 5), "Exact (Thiem)", radial)
    weber = 1 / (1 / 4 - 1 / (math.pi**2 * 500))
    source = "Exact (Weber's disc), with the first term for the seal's edge"
    yield row("Axisymmetric flow to a round opening in deep ground", problems.disc(1, 500), source, weber)


def _other_dams() -> Iterator[Comparison]:
    flow = _measure(unconfined.solve(problems.kozeny_dam(10, 4), 10, 0), attrgetter("flow"))
    title = "Dam with a parabolic face and a level drain"
    yield Comparison(title, "flow", "Exact (Kozeny)", 4, *flow, DAM_FLOW_TOLERANCE)
    flow = _measure(unconfined.solve(problems.zoned_dam(), 23, 0), attrgetter("flow"))
    title = "Zoned dam with a core 1000 times tighter than its shells"
    source = "xslope 1.0.5, with 1 m linear triangles and a 0.1 m capillary fringe in the core"
    yield Comparison(title, "flow", source, XSLOPE_ZONED_FLOW, *flow, 0.02, exact=False)


Kind = TypeVar("Kind", bound=Field)


def _measure(solution: Solution[Kind], figure: Callable[[Kind], float]) -> tuple[float, float]:
    value = figure(solution.fine)
    return value, abs(value - figure(solution.coarse))
