"""All that a structure is told of its project."""

from typing import Annotated, NamedTuple

from ..geometry import Point
from ..parsing.fields import Model, position
from .cases import Case
from .ground import Ground
from .soils import Layer


class Extent(Model):
    """Vertical boundaries that no water crosses, where the ground really ends."""

    upstream: Annotated[float | None, position("", "x of the upstream boundary")] = None
    downstream: Annotated[float | None, position("", "x of the downstream boundary")] = None


class Position(Model):
    """A point at which the head and the pore pressure are wanted."""

    x: Annotated[float | None, position("x_n", "Distance downstream")] = None
    level: Annotated[float | None, position("z_n", "Level")] = None


class Site(NamedTuple):
    ground: Ground
    cases: tuple[Case, ...]
    points: dict[str, Position]
    extent: Extent
    water_unit_weight: float
    us: bool = False
    """Whether the project is stated in US customary units."""

    @property
    def layers(self) -> tuple[Layer, ...]:
        return self.ground.layers

    @property
    def places(self) -> dict[str, Point]:
        """Where the named points are."""
        return {name: (float(p.x or 0), float(p.level or 0)) for name, p in self.points.items()}
