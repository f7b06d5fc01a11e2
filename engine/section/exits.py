"""The ground where seepage comes out, and what is laid on it."""

import math
from itertools import pairwise
from typing import NamedTuple

from ..geometry import Line, level_at, rectangle
from ..site.ground import Ground, Slice
from .section import Section

_BESIDE = 1e-3
"""How far to each side of a change in the ground a vertical is taken, in metres."""
_NEAR_THE_WALL = (0, 0.1, 0.25, 0.5, 1, 2, 4)
"""The distances of the first verticals from the wall, in depths of the wall."""


class Course(NamedTuple):
    """A thickness of one material."""

    name: str
    top: float
    bottom: float
    unit_weight: float


class Exit(NamedTuple):
    """Level ground at `bed`, from a wall at `x` whose tip is `depth` below it, as far as `end`."""

    x: float
    bed: float
    depth: float
    end: float = math.inf
    laid: Course | None = None
    laid_width: float | None = None
    """None where it is not stated: then it lies on Terzaghi's prism, and no further."""
    drawdown: float = 0
    """How far below the bed the water is held."""
    enclosed: bool = False
    surface: Line = ()
    """Where berms raise the ground above the bed."""

    @property
    def outlet(self) -> "Exit":
        """Where the water leaves the saturated ground."""
        return self._replace(bed=self.bed - self.drawdown, depth=self.depth - self.drawdown, drawdown=0)

    @property
    def tip(self) -> float:
        return self.bed - self.depth

    @property
    def side(self) -> int:
        """1 if the exit lies to the right of its wall, and -1 if to the left."""
        return 1 if self.end > self.x else -1

    @property
    def length(self) -> float:
        return abs(self.end - self.x)

    def away(self, distance: float) -> float:
        """The x at a distance from the wall."""
        return self.x + self.side * min(distance, self.length)

    @property
    def laid_reach(self) -> float:
        if self.laid is None:
            return 0
        if self.laid_width is None:
            return self.depth / 2
        return self.laid_width

    def laid_on(self, x: float) -> list[Course]:
        if self.laid and abs(x - self.x) <= self.laid_reach:
            return [self.laid]
        return []

    def column(self, ground: Ground, x: float) -> list[Slice]:
        """On the exit's own side of any step at the wall."""
        x += self.side * 1e-6
        if not self.surface:
            return ground.column(x, self.bed)
        # Just inside a berm, or round-off could leave a skin of another soil on it.
        return ground.column(x, max(level_at(self.surface, x) - 1e-7, self.bed))

    def changes(self, ground: Ground) -> list[float]:
        """The distances from the wall at which the ground, or what lies on it, changes."""
        distances = {self.laid_reach}
        for x in (*ground.corners, *ground.outcrops(self.bed)):
            distances.add((x - self.x) * self.side)
        return sorted(distance for distance in distances if _BESIDE < distance < self.length)

    def stations(self, ground: Ground) -> list[float]:
        """Verticals over the whole exit: near the wall, on both sides of each change, and between changes."""
        distances = {share * max(self.depth, 1) for share in _NEAR_THE_WALL}
        for before, change in pairwise([0, *self.changes(ground)]):
            distances.update((change - _BESIDE, change + _BESIDE))
            distances.update(before + (change - before) * share for share in (0.25, 0.5, 0.75))
        if math.isfinite(self.length):
            distances.add(self.length)
        return list(dict.fromkeys(self.away(distance) for distance in sorted(distances)))

    @property
    def prism(self) -> Line:
        """The outline of Terzaghi's prism."""
        return rectangle(self.x, self.tip, self.away(self.depth / 2), self.bed)


def laid_course(section: Section) -> Course | None:
    lining = section.lining
    if lining is None or not lining.thickness:
        return None
    return Course(lining.name, section.exit_bed + lining.thickness, section.exit_bed, lining.unit_weight)


def is_halved(section: Section) -> bool:
    """Whether a pit is symmetric, so that only its first half is solved."""
    if not section.is_pit:
        return False
    if section.plan.shape != "long":
        return True
    upstream, downstream = section.extent.upstream, section.extent.downstream
    mirrored = None if upstream is None else section.width - upstream
    return section.ground.is_level and downstream == mirrored


def exits_of(section: Section) -> list[Exit]:
    """One beside each wall that is solved."""
    start, end = section.tailwater_side
    laid = laid_course(section)
    stated_width = section.lining.width if section.lining else None
    if section.is_pit:
        walls = [start] if is_halved(section) else [start, end]
        middle = (start + end) / 2
        reach = stated_width or section.width / 2
        first = Exit(start, section.exit_bed, section.exit_depth, middle, laid, reach, enclosed=True)
        return [_in_the_ground(section, first._replace(x=x)) for x in walls]
    if section.extent.downstream is not None:
        end = section.extent.downstream
    exit = Exit(start, section.exit_bed, section.exit_depth, end, laid, stated_width)
    if dam := section.embankment:
        beyond_the_crest = dam.surface[len(dam.faces[0]) :] if dam.berms else ()
        return [exit._replace(depth=dam.height, surface=beyond_the_crest)]
    if section.is_open_cut:
        return [exit._replace(laid_width=math.inf)]
    return [_in_the_ground(section, exit)]


def _in_the_ground(section: Section, exit: Exit) -> Exit:
    """A wall keyed into impervious ground has no soil beside its last part, and pumping lowers the outlet."""
    soil_depth = exit.bed - section.ground.base(exit.x + exit.side * 1e-6)
    exit = exit._replace(depth=min(exit.depth, soil_depth))
    if section.has_retaining_wall and section.water.tailwater is not None:
        return exit._replace(drawdown=max(exit.bed - section.water.tailwater, 0))
    return exit
