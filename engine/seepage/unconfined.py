"""Flow under a phreatic line, through an earth dam and its foundation. Heads are total heads in metres."""

import math
from functools import cached_property

import numpy as np

from ..geometry import Line, Point
from .arrays import Flags, Floats, length
from .contours import thin
from .corners import Corners, disturbed, find_corners
from .cross_section import ROUGH, CrossSection, SolveError
from .domain import Domain, Tag
from .elements import Cells, Space
from .field import Field, Solution, balance
from .free_surface import face_flow, free_surface
from .mesh import MAX_UNKNOWNS, anisotropy, build_mesh
from .outline import Outline, trace
from .probe import Probe
from .saturation import Drainage, Network, Water
from .sinks import screen, sinks_on
from .suction import Curves, Suction

PASSES = {
    ROUGH: ((6, 2.0), (20, 3.0)),
    0: ((4, 1.8), (16, 2.8), (64, 6.6)),
    1: ((8, 2.3), (32, 4.2), (128, 9.5)),
    2: ((4, 1.8), (16, 2.8), (64, 6.6), (256, 13.0)),
}
"""By refinement and pass: the cells in the flow's height, and those passed before their size doubles."""
LONGEST = 16
"""A line longer than this many heights of the flow has its cells widened, to bound their number."""


class UnconfinedField(Field):
    """Heads above the phreatic line are the elevation, unless the flow there is solved.

    `exit_point` is the top of the seepage face, or None if the line ends in a drain, and `face_flow` is
    what leaves the downstream surface above the tailwater.
    """

    def __init__(self, probe: Probe, space: Space, water: Water, flow: float) -> None:
        ground, mesh = probe.ground, probe.cells.mesh
        headwater, tailwater = ground.water_levels
        heads = water.pressure_heads + mesh.points[:, 1]
        super().__init__(probe, space, heads, flow)
        self._range, self._datum = (tailwater, headwater), float(ground.origin[1])
        self.local_line, self.local_exit = free_surface(mesh, water, tailwater)
        self.face_flow = face_flow(mesh, water, tailwater) * ground.unit_k
        self.exit_point: Point | None = None
        if self.local_exit is not None:
            self.exit_point = (
                float(self.local_exit[0] + ground.origin[0]),
                float(self.local_exit[1] + ground.origin[1]),
            )

    @cached_property
    def phreatic_line(self) -> Line:
        """From upstream to downstream; empty if no water stands in the ground."""
        if not len(self.local_line):
            return ()
        return thin(self.local_line, 3e-4 * _height(self._ground), self._ground.origin)

    def _heads(self, points: Floats, side: int) -> Floats:
        least = -np.inf if self._ground.curves.any() else points[:, 1]
        return np.maximum(super()._heads(points, side), least) + self._ground.origin[1]

    def _pressure(self, heads: Floats, points: Floats) -> Floats:
        return heads - points[:, 1] + 1e-9

    def pressure_heads(self, points: Floats) -> Floats:
        """At points in local coordinates; negative above the phreatic line."""
        return np.nan_to_num(self._pressure(super()._heads(points, 1), points))


def solve(
    section: CrossSection, headwater: float, tailwater: float, refinement: int = 0
) -> Solution[UnconfinedField]:
    """Each pass refines the mesh along the last one's line; the last two give the coarse and fine fields."""
    if headwater < tailwater:
        raise SolveError("The tailwater is above the headwater.")
    ground = Domain(section, (headwater, tailwater))
    outline = trace(ground)
    passes = PASSES[refinement]
    fields: list[UnconfinedField] = []
    for index, (cells, reach) in enumerate(passes):
        last = fields[-1] if fields else None
        probe, corners = _mesh(ground, outline, last, cells, reach)
        k = ground.k[probe.cells.mesh.soils]
        if index == len(passes) - 2:
            k = disturbed(k, probe.cells.mesh, corners)
        field, inflow, outflow = _field(probe, k, last)
        fields.append(field)
        # The earlier passes only guide the mesh.
        if index >= len(passes) - 2:
            imbalance = balance(inflow, outflow)
    return Solution(fields[-1], fields[-2], len(probe.cells.mesh.points), imbalance, ground.extent)


def _height(ground: Domain) -> float:
    """The height over which the phreatic line may fall."""
    headwater, tailwater = ground.water_levels
    foot = ground.surface[:, 1].min()
    return float(max(headwater - max(tailwater, ground.bottom), (headwater - foot) / 2, 1e-3))


def _mesh(
    ground: Domain, outline: Outline, last: UnconfinedField | None, cells: int, reach: float
) -> tuple[Probe, Corners]:
    height, squeeze = _height(ground), anisotropy(ground)[0]
    corners = find_corners(ground, outline, squeeze, 0.15 / cells**1.2)
    headwater, tailwater = ground.water_levels
    wet = corners.points[:, 1] <= headwater
    seeds = np.vstack([(0, tailwater), corners.points[wet]])
    sizes = np.append(height, np.minimum(corners.sizes[wet], 2 * height / cells))
    if last is None:
        line, exit_point = np.column_stack([ground.surface[[0, -1], 0], ground.water_levels]), None
    else:
        line, exit_point = last.local_line, last.local_exit
    if len(line):
        stations, size = _stations(line * (squeeze, 1), height, cells, reach)
        end, finest = line[-1], height / cells / 8
        if exit_point is not None:
            # A seepage face may be far shorter than the dam is high, as it is behind a core.
            end, finest = exit_point, finest * np.clip(8 * (exit_point[1] - tailwater) / height, 1 / 8, 1)
        seeds = np.vstack([seeds, stations / (squeeze, 1), end])
        sizes = np.concatenate([sizes, np.full(len(stations), size), [finest]])
    if wells := ground.section.wells:
        # The gradient changes abruptly at the line of wells.
        count = max(cells // 4, 2)
        seeds = np.vstack([seeds, screen(wells, count) - ground.origin])
        sizes = np.append(sizes, np.full(count, (wells.top - wells.bottom) / count / 2))
    mesh = build_mesh(ground, outline, seeds, sizes, reach, MAX_UNKNOWNS)
    return Probe(ground, Cells(ground, mesh)), corners


def _stations(line: Floats, height: float, cells: int, reach: float) -> tuple[Floats, float]:
    """Seeds that keep the cells one size all along a line, and that size."""
    along = np.append(0, np.cumsum(length(np.diff(line, axis=0))))
    size = max(height, along[-1] / LONGEST) / cells
    stations = np.linspace(0, along[-1], math.ceil(2 * along[-1] / (size * reach)) + 1)
    return np.column_stack([np.interp(stations, along, column) for column in line.T]), size


def _field(probe: Probe, k: Floats, last: UnconfinedField | None) -> tuple[UnconfinedField, float, float]:
    """The field on one mesh, with its inflow and outflow."""
    ground, mesh, space = probe.ground, probe.cells.mesh, Space(probe.cells, 1)
    headwater, tailwater = ground.water_levels
    z = mesh.points[:, 1]
    inlet = space.on(mesh.tags == Tag.UPSTREAM) & (z <= headwater)
    outlet = space.on(np.isin(mesh.tags, (Tag.DOWNSTREAM, Tag.DRAIN)))
    if headwater > tailwater and (inlet & outlet & (z < headwater)).any():
        raise SolveError("The headwater reaches the downstream surface or a drain with no soil between.")
    still, levels = _still_water(space, inlet, outlet, headwater, tailwater)
    levels[inlet] = headwater
    fixed = np.where(still | inlet | (outlet & (z <= tailwater)), levels, np.nan)
    if still.all():
        nothing = np.zeros(len(z))
        water = Water(fixed - z, nothing, nothing)
        return UnconfinedField(probe, space, water, 0.0), 0.0, 0.0
    sinks = sinks_on(probe)
    guess = headwater - z if last is None else last.pressure_heads(mesh.points)
    k, height = k * ~still[mesh.triangles].any(axis=1, keepdims=True), _height(ground)
    if not ground.curves.any() or last is None:
        water = Drainage(Network(space, k), fixed, outlet, height, sinks).solve(guess)
        guess = water.pressure_heads
    if ground.curves.any():
        water = Suction(space, k, Curves(ground.curves, ground.k, height), fixed, outlet, sinks).solve(guess)
    inflow, outflow = -float(water.outflows[inlet].sum()), float(water.outflows[~inlet].sum())
    flow = math.inf if ground.unbounded else inflow * ground.unit_k
    return UnconfinedField(probe, space, water, flow), inflow, outflow


def _still_water(
    space: Space, inlet: Flags, outlet: Flags, headwater: float, tailwater: float
) -> tuple[Flags, Floats]:
    """The nodes that no flow reaches, and the level of the water at each if it is one of them.

    No water rises above the headwater, so a wall that reaches that level parts the soil under it.
    """
    z = space.cells.mesh.points[:, 1]
    low = z < headwater
    bodies = space.cells.bodies(low)
    fed = np.isin(bodies, bodies[inlet & low])
    drained = np.isin(bodies, bodies[outlet & low]) & (tailwater < headwater)

    def with_neighbours(nodes: Flags) -> Flags:
        return np.isin(np.arange(len(z)), space.dofs[nodes[space.dofs].any(axis=1)])

    dammed = with_neighbours(low & ~drained) | ~with_neighbours(drained)
    return ~with_neighbours(fed & drained), np.where(dammed, headwater, tailwater)
