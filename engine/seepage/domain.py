"""A section in local coordinates, closed off at a distance, that can say what soil lies where."""

import math
from collections.abc import Iterable, Iterator
from enum import IntEnum
from itertools import pairwise

import numpy as np

from ..geometry import Line, Point
from .arrays import TOLERANCE, Flags, Floats, Ints
from .cross_section import CrossSection, SolveError

LEAKAGE_LENGTHS = 16
"""Over an impervious base a disturbance dies as exp(-x / leakage length)."""
DEEP_REACH = 1000
"""In deep ground it dies as a power, and closing the ground at R costs about (size / R)^2."""
NO_SOIL = -1


class Tag(IntEnum):
    """What a line is. Where two coincide, the higher tag holds."""

    NONE = 0
    TAILWATER = 1
    HEADWATER = 2
    SEALED = 3
    UPSTREAM = 4
    DOWNSTREAM = 5
    DRAIN = 6
    WALL = 7


OPEN = (Tag.UPSTREAM, Tag.DOWNSTREAM, Tag.DRAIN)


class Domain:
    """Coordinates are taken from the first point of the surface, so that the datum costs no digits."""

    def __init__(self, section: CrossSection, water_levels: tuple[float, ...] = ()) -> None:
        _validate(section, water_levels)
        self.section = section
        self.origin = section.surface[0].points[0]
        xs, zs = _coordinates(section)
        self._x, self._z = _snap(xs, self.origin[0]), _snap([*zs, *water_levels], self.origin[1])
        self.water_levels = [self._z[level] for level in water_levels]
        self.surface = self._local(point for stretch in section.surface for point in stretch.points)
        self.drains = [self._local(drain) for drain in section.drains]
        self.wall_xs = [self._x[wall.x] for wall in section.walls]
        self._zones = [self._local(zone.outline) for zone in section.zones]
        self._bottoms = []
        for stratum in section.strata:
            if stratum.bottom is None:
                break
            self._bottoms.append(self._local(stratum.bottom))
        self.deep = len(self._bottoms) < len(section.strata)
        if any((np.diff(line[:, 0]) < 0).any() for line in (self.surface, *self._bottoms)):
            raise SolveError("The surface and the layer boundaries must run from left to right.")

        strata = section.strata[: len(self._bottoms) + 1]
        soils = [
            (soil.kx, soil.kz, math.inf if soil.held is None else soil.held, *soil.curve) for soil in strata
        ]
        soils += [(zone.kx, zone.kz, math.inf, *zone.curve) for zone in section.zones]
        distinct = sorted(set(soils))
        self._soils = np.array([distinct.index(soil) for soil in soils])
        self.unit_k = max(max(soil[:2]) for soil in distinct)
        self.k: Floats = np.array(distinct)[:, :2] / self.unit_k
        self.held: Floats = np.array(distinct)[:, 2]
        """The potential of each soil that is held at one, and otherwise infinity."""
        self.curves: Floats = np.array(distinct)[:, 3:]
        self.left, self.right, self.bottom = self._extent()

    @property
    def extent(self) -> tuple[float, float, float]:
        return self.left + self.origin[0], self.right + self.origin[0], self.bottom + self.origin[1]

    @property
    def unbounded(self) -> bool:
        """Whether water passes from one side to the other through ground without end or base."""
        section = self.section
        ends = {section.surface[0].kind, section.surface[-1].kind}
        endless = section.left is None and section.right is None
        return self.deep and endless and ends == {"upstream", "downstream"}

    def soil_at(self, points: Floats) -> Ints:
        """Rows of `k`, or NO_SOIL. Equal soils share a row, so no boundary is drawn between them."""
        x, z = points.T
        strata = len(self._bottoms) + self.deep
        soil = np.full(len(points), self._soils[strata - 1] if self.deep else NO_SOIL)
        for index, bottom in reversed(list(enumerate(self._bottoms))):
            soil[z > np.interp(x, *bottom.T)] = self._soils[index]
        outside = (soil == NO_SOIL) | (z > np.interp(x, *self.surface.T))
        outside |= (x < self.left) | (x > self.right) | (z < self.bottom)
        for index, zone in enumerate(self._zones, strata):
            soil[_inside(points, zone)] = self._soils[index]
        for drain in self.drains:
            outside |= _inside(points, drain)
        return np.where(outside, NO_SOIL, soil)

    def segments(self) -> Iterator[tuple[Point, Point, Tag]]:
        """Every line that may bound a soil, whether or not it lies within the ground."""
        for line, tag in self._lines():
            for (x0, z0), (x1, z1) in pairwise(line.tolist()):
                if (x0, z0) != (x1, z1):
                    yield (x0, z0), (x1, z1), tag

    def _lines(self) -> Iterator[tuple[Floats, Tag]]:
        stretches, surface = self.section.surface, self._continued(self.surface)
        yield surface[:2], Tag[stretches[0].kind.upper()]
        yield surface[-2:], Tag[stretches[-1].kind.upper()]
        yield from ((self._local(stretch.points), Tag[stretch.kind.upper()]) for stretch in stretches)
        yield from ((self._continued(bottom), Tag.NONE) for bottom in self._bottoms)
        yield from ((np.vstack([zone, zone[:1]]), Tag.NONE) for zone in self._zones)
        yield from ((np.vstack([drain, drain[:1]]), Tag.DRAIN) for drain in self.drains)
        for wall in self.section.walls:
            yield self._local([(wall.x, wall.top), (wall.x, wall.bottom)]), Tag.WALL
        for level, tag in zip(self.water_levels, (Tag.HEADWATER, Tag.TAILWATER), strict=False):
            yield np.array([(self.left, level), (self.right, level)]), tag
        left, right, bottom, top = self.left, self.right, self.bottom, self.surface[:, 1].max()
        yield np.array([(left, top), (left, bottom), (right, bottom), (right, top)]), Tag.NONE

    def _local(self, points: Iterable[Point]) -> Floats:
        return np.array([(self._x[x], self._z[z]) for x, z in points])

    def _continued(self, line: Floats) -> Floats:
        (x0, z0), (x1, z1) = line[0], line[-1]
        return np.vstack([(min(x0, self.left), z0), line, (max(x1, self.right), z1)])

    def _extent(self) -> tuple[float, float, float]:
        """Reaches are powers of two, so that a small change of the section leaves the far mesh alone."""
        section, xs, zs = self.section, self._x.values(), self._z.values()
        ratios = np.sqrt(self.k[:, 0] / self.k[:, 1])
        if self.deep:
            size = max(max(xs) - min(xs), (max(zs) - min(zs)) * ratios.max(), TOLERANCE)
            closed = section.left is not None and section.right is not None
            if closed:
                reach = LEAKAGE_LENGTHS * size
            else:
                reach = DEEP_REACH * max(size, self._leakage_length(min(xs)), self._leakage_length(max(xs)))
            bottom = min(zs) - _power_of_two(reach / ratios[self._soils[len(self._bottoms)]])
            reaches = [reach, reach]
        else:
            bottom = min(float(line[:, 1].min()) for line in self._bottoms)
            reaches = [LEAKAGE_LENGTHS * self._leakage_length(x) for x in (min(xs) - 1, max(xs) + 1)]
        left = min(xs) - _power_of_two(reaches[0]) if section.left is None else self._x[section.left]
        right = max(xs) + _power_of_two(reaches[1]) if section.right is None else self._x[section.right]
        if left >= right or bottom >= self.surface[:, 1].max():
            raise SolveError("The section holds no pervious ground.")
        return left, right, bottom

    def _leakage_length(self, x: float) -> float:
        """An upper bound on the distance over which the layers at x carry a disturbance sideways."""
        levels = np.minimum.accumulate([np.interp(x, *line.T) for line in (self.surface, *self._bottoms)])
        thickness = -np.diff(levels)
        kx, kz = self.k[self._soils[: len(thickness)]].T
        transmissivity, resistance = float(thickness @ kx), float(thickness @ (1 / kz))
        leakage = math.sqrt(transmissivity * resistance)
        if not self.deep:
            return leakage
        deep_k = math.sqrt(self.k[self._soils[len(thickness)]].prod())
        return max(leakage, deep_k * resistance, transmissivity / deep_k)


def _power_of_two(reach: float) -> float:
    return 2.0 ** math.ceil(math.log2(max(reach, 1.0)) - 1e-6)


def _coordinates(section: CrossSection) -> tuple[list[float], list[float]]:
    lines: list[Line] = [stretch.points for stretch in section.surface]
    lines += [stratum.bottom for stratum in section.strata if stratum.bottom]
    lines += [zone.outline for zone in section.zones] + list(section.drains)
    lines += [((wall.x, wall.top), (wall.x, wall.bottom)) for wall in section.walls]
    bounds = [bound for bound in (section.left, section.right) if bound is not None]
    return [x for line in lines for x, _ in line] + bounds, [z for line in lines for _, z in line]


def _snap(values: Iterable[float], origin: float) -> dict[float, float]:
    """Local coordinates, in which values that differ only by round-off are equal."""
    snapped, last = {}, -math.inf
    for value in sorted(set(values)):
        if value - origin - last > TOLERANCE:
            last = round(float(value - origin), 9)
        snapped[value] = last
    return snapped


def _inside(points: Floats, polygon: Floats) -> Flags:
    x, z = points.T
    inside = np.zeros(len(points), dtype=bool)
    for (x0, z0), (x1, z1) in pairwise([*polygon, polygon[0]]):
        if z0 != z1:
            inside ^= ((z0 > z) != (z1 > z)) & (x < x0 + (z - z0) * (x1 - x0) / (z1 - z0))
    return inside


def _validate(section: CrossSection, water_levels: tuple[float, ...]) -> None:
    surface = section.surface
    lines = [part.points for part in surface] + [part.bottom for part in section.strata]
    lines += [zone.outline for zone in section.zones] + list(section.drains)
    if not surface or not section.strata or () in lines:
        raise SolveError("The section needs a surface and a layer, and every line needs a point.")
    xs, zs = _coordinates(section)
    if not all(abs(value) < 1e8 for value in (*xs, *zs, *water_levels)):
        raise SolveError("A coordinate of the section is too large, or is not a number.")
    ks = [k for soils in (section.strata, section.zones) for soil in soils for k in (soil.kx, soil.kz)]
    if not all(0 < k < math.inf for k in ks):
        raise SolveError("Every permeability must be a positive number.")
    if max(ks) > 1e14 * min(ks):
        raise SolveError("The permeabilities differ too widely to solve; treat the tightest as impervious.")
    if any(math.dist(a.points[-1], b.points[0]) > TOLERANCE for a, b in pairwise(surface)):
        raise SolveError("The stretches of the surface do not join end to end.")
    if section.axisymmetric and section.right is None:
        raise SolveError("An axisymmetric section needs its axis as the right bound.")
