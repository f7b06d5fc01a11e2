"""The shape of an earth dam or levee, as its mechanisms see it. x runs from the upstream toe."""

from dataclasses import dataclass
from typing import Annotated, Literal, Self

from pydantic import model_validator

from ..geometry import Line, Point, along, contains
from ..parsing.fields import Model, mistake, size
from ..seepage.cross_section import Wall
from ..site.ground import Ground
from ..site.soils import Grading, NamedSoil


class Drain(Model):
    """A blanket on the base, or a wedge at the toe, reaching `length` in from the downstream toe."""

    kind: Literal["horizontal", "toe"] = "horizontal"
    length: Annotated[float, size("L_d", "Length of the drain, from the downstream toe")]
    height: Annotated[float | None, size("h_d", "Height of a toe drain on the slope")] = None
    grading: Grading | None = None

    @model_validator(mode="after")
    def _height_of_toe(self) -> Self:
        if (self.kind == "toe") != (self.height is not None):
            raise mistake("height", "goes with kind: toe. State both, or neither for a horizontal drain.")
        return self


@dataclass(frozen=True)
class Embankment:
    base_level: float
    height: float
    crest_width: float
    upstream_slope: float
    downstream_slope: float
    fill: NamedSoil
    drain: Drain | None
    walls: tuple[Wall, ...]

    @property
    def toe(self) -> float:
        return self.crest_width + self.height * (self.upstream_slope + self.downstream_slope)

    @property
    def outline(self) -> Line:
        base, top, crest = (
            float(self.base_level),
            self.base_level + self.height,
            self.height * self.upstream_slope,
        )
        return (0.0, base), (crest, top), (crest + self.crest_width, top), (self.toe, base)

    @property
    def drain_outline(self) -> Line:
        """From its inner end to the toe, by way of its top if it has one."""
        assert self.drain is not None
        _, _, brink, toe = self.outline
        top = [along(toe, brink, self.drain.height / self.height)] if self.drain.height else []
        return ((toe[0] - self.drain.length, toe[1]), *top, toe)

    def soil_at(self, ground: Ground, place: Point) -> NamedSoil:
        if place[1] < self.base_level and (column := ground.column(*place)):
            return column[0].layer
        return next((zone for zone in reversed(ground.zones) if contains(zone.outline, place)), self.fill)
