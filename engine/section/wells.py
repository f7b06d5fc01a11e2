"""A long line of relief wells, and the layer that they are screened in."""

import math
from typing import Annotated, NamedTuple

from ..parsing.fields import Model, Name, position, size
from ..parsing.spelling import slug
from ..site.ground import Ground, Slice


class ReliefWells(Model):
    """They pass through the whole of one layer, and overflow freely at their outlets."""

    at: Annotated[float, position("x_r", "x of the line of wells")]
    layer: Name
    spacing: Annotated[float, size("a", "Spacing of the wells")]
    diameter: Annotated[float, size("d_w", "Diameter of a well", sizable=False)]
    level: Annotated[float, position("z_r", "Level of the wells' outlets")]


class WellLine(NamedTuple):
    """The wells in their ground."""

    wells: ReliefWells
    screened: Slice

    @property
    def shape_factor(self) -> float:
        """The head that is lost as the flow converges on a well, as a multiple of its flow over the transmissivity."""
        return math.log(self.wells.spacing / (math.pi * self.wells.diameter)) / math.tau

    def midway_factor(self, x: float) -> float:
        """In the same terms, how far the head midway between two wells stands above the mean along the line.

        It is exact for a line of point sinks, and dies away within about half a spacing of the line.
        """
        return math.log1p(math.exp(-math.tau * abs(x - self.wells.at) / self.wells.spacing)) / math.tau


def screened_by(wells: ReliefWells, ground: Ground) -> Slice | None:
    """The part of the named layer that is on the wells' vertical, if any is."""
    for piece in ground.column(wells.at, ground.top):
        if slug(piece.layer.name) == slug(wells.layer):
            return piece
    return None
