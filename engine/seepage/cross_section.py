"""The ground to be solved, as plain hashable data. x runs downstream and z upward.

Nothing here imports NumPy, so a project that needs no solve never pays for loading it.
"""

from dataclasses import dataclass, replace
from typing import Literal

from ..geometry import Line

Curve = tuple[float, float]
"""van Genuchten's alpha and n, for flow above a phreatic line."""
NO_CURVE = 0.0, 0.0

ROUGH = -1
"""The refinement of a solve that only guides a search. The usual one is 0."""


class SolveError(Exception):
    """There is no trustworthy solution; the message says why in plain words."""


@dataclass(frozen=True)
class Stretch:
    """A length of the top of the pervious ground, and what lies on it."""

    points: Line
    kind: Literal["upstream", "downstream", "sealed"]


@dataclass(frozen=True)
class Stratum:
    """A layer, absent wherever its bottom is above the surface or above an earlier bottom.

    The bottom runs left to right and goes on level beyond its ends; None means deep ground.
    """

    bottom: Line | None
    kx: float
    kz: float
    held: float | None = None
    """The potential at which all of it stands, in confined flow."""
    curve: Curve = NO_CURVE


@dataclass(frozen=True)
class Inclusion:
    """A simple polygon of another soil. It overrides the strata and earlier zones."""

    outline: Line
    kx: float
    kz: float
    curve: Curve = NO_CURVE


@dataclass(frozen=True)
class Wall:
    """A vertical impervious sheet of no thickness."""

    x: float
    top: float
    bottom: float


@dataclass(frozen=True)
class LineSink:
    """A long line of wells. Each metre of it draws its conductance times its mean head above a level."""

    x: float
    top: float
    bottom: float
    conductance: float
    level: float


@dataclass(frozen=True)
class CrossSection:
    """A vertical section through the ground.

    The stretches of `surface` join end to end from left to right, and the first and last go on level
    without end unless `left` or `right` closes the ground with a no-flow bound. `strata` run top down,
    with impervious ground below the last. A drain, for unconfined flow only, is a level line (two
    points) or a free-draining polygon. An axisymmetric section turns about the vertical x = right.
    """

    surface: tuple[Stretch, ...]
    strata: tuple[Stratum, ...]
    zones: tuple[Inclusion, ...] = ()
    walls: tuple[Wall, ...] = ()
    drains: tuple[Line, ...] = ()
    left: float | None = None
    right: float | None = None
    axisymmetric: bool = False
    upstream: float = 1.0
    """The potential of the upstream stretches, in confined flow. That of the downstream ones is 0."""
    wells: LineSink | None = None
    """For unconfined flow only."""

    @property
    def levels(self) -> tuple[float, ...]:
        """The potential of each source of a confined flow: the upstream stretches, and then each held stratum."""
        return self.upstream, *(stratum.held for stratum in self.strata if stratum.held is not None)

    @property
    def shape(self) -> "CrossSection":
        """The same at any water levels. Each held stratum has its index among the sources in place of a potential."""
        strata, count = [], 0
        for stratum in self.strata:
            if stratum.held is not None:
                count += 1
                stratum = replace(stratum, held=count)
            strata.append(stratum)
        return replace(self, strata=tuple(strata), upstream=1.0)
