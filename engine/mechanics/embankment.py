"""The shape of an earth dam or levee, as its mechanisms see it. x runs from the upstream toe."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise, takewhile
from typing import Annotated, Literal, Self

from pydantic import model_validator

from ..formulas.defaults import default
from ..geometry import Line, Point, along, contains, level_at, lower, spans, upper_face, without_repeats
from ..parsing.fields import Model, mistake, size
from ..seepage.cross_section import Wall
from ..site.ground import Ground
from ..site.soils import Grading, NamedSoil, Zone, is_far_tighter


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
    zones: tuple[Zone, ...]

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
    def outlet(self) -> float:
        """The x at which the base stops being sealed by the dam."""
        return self.toe - (self.drain.length if self.drain else 0)

    @cached_property
    def berms(self) -> list[Zone]:
        """The zones that lie on the ground beyond a toe. One as high as the dam is only drawn too large."""

        def lies_beside(zone: Zone) -> bool:
            xs = sorted({0, self.toe, *(x for x, _ in zone.outline)})
            middles = ((a + b) / 2 for a, b in pairwise(xs) if b <= 0 or a >= self.toe)
            beside = [found[0] for x in middles if (found := spans(zone.outline, x))]
            base, top = self.base_level, max(z for _, z in zone.outline)
            rests = all(low <= base + 0.01 for low, _ in beside)
            return rests and any(high > base + 0.01 for _, high in beside) and top < base + self.height

        return list(filter(lies_beside, self.zones))

    @cached_property
    def surface(self) -> Line:
        """The outline, with any berms."""
        found, base = self.outline, self.base_level
        for top in (upper_face(berm.outline) for berm in self.berms):
            lines = (found, ((top[0][0], base), *top, (top[-1][0], base)))
            first, second = (tuple((x, -z) for x, z in line) for line in lines)
            highest = [(x, round(-z, 9)) for x, z in lower(first, second)]
            found = without_repeats([(highest[0][0], base), *highest, (highest[-1][0], base)])
        return found

    @property
    def faces(self) -> tuple[Line, Line]:
        """The surface up to the crest, and down from it."""
        top = [n for n, (_, z) in enumerate(self.surface) if z >= self.base_level + self.height - 1e-8]
        return self.surface[: top[0] + 1], self.surface[top[-1] :]

    def slope_above(self, level: float) -> Line:
        """The downstream face, as far as it first comes down to a level."""
        face = self.faces[1]
        end = next((n for n, (_, z) in enumerate(face) if n and z <= level), len(face) - 1)
        (_, high), (_, low) = face[end - 1 : end + 1]
        return *face[:end], along(face[end - 1], face[end], min((high - level) / (high - low), 1))

    def toe_drainage(self, ground: Ground) -> tuple[float, list[Zone]]:
        """How high the slope is made of free-draining zones, from its foot, and those zones."""

        def draining(level: float) -> Zone | None:
            x, z = self.slope_above(level)[-1]
            soil = self.soil_at(ground, (x - 1e-6, z - 1e-7))
            least = default("berm_k" if soil in self.berms else "free_k")
            free = isinstance(soil, Zone) and (soil.permeability or (0, 0))[1] >= 0.999 * least
            return soil if isinstance(soil, Zone) and free and is_far_tighter(self.fill, soil) else None

        levels = [self.base_level + self.height * (n + 0.01) / 100 for n in range(100 if self.zones else 0)]
        found = list(takewhile(bool, map(draining, levels)))
        if not 0 < len(found) < len(levels):
            return self.base_level, []
        low, high = levels[len(found) - 1 : len(found) + 1]
        for _ in range(25):
            low, high = ((low + high) / 2, high) if draining((low + high) / 2) else (low, (low + high) / 2)
        return round(high, 5), list(dict.fromkeys(filter(None, found)))

    def holds(self, ground: Ground, place: Point) -> bool:
        """Whether there is soil at a place."""
        bottom = ground.base(place[0]) if ground.layers else self.base_level
        return bottom < place[1] < level_at(self.surface, place[0])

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
