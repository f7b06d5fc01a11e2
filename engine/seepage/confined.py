"""Flow through saturated ground, from upstream stretches and held strata to downstream stretches at potential 0."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.linalg import SuperLU

from .arrays import TOLERANCE, Flags, Floats, length
from .corners import disturbed, find_corners
from .cross_section import ROUGH, CrossSection, SolveError
from .domain import Domain, Tag
from .elements import Cells, Links, Space, factorise
from .field import Field, Solution, balance
from .mesh import MAX_UNKNOWNS, anisotropy, build_mesh
from .outline import trace
from .probe import Probe
from .triangulation import SIDES

FINE_DEGREE, COARSE_DEGREE = 4, 3
GRADINGS = {ROUGH: (1.5, 5e-3), 0: (2.1, 5e-4), 1: (3.2, 5e-5), 2: (4.5, 5e-6)}
"""For each refinement: the cells passed before their size doubles, and the energy in a corner's cells."""


class ConfinedField(Field):
    def __init__(self, probe: Probe, space: Space, values: Floats, flow: float, singular: Floats) -> None:
        super().__init__(probe, space, values, flow)
        self._singular = singular

    def exit_gradient(self, x0: float, x1: float) -> tuple[float, float]:
        """The greatest upward gradient on the level downstream surface from x0 to x1, and its x.

        It is infinite where theory says so, as at the feather edge of a tight layer: any finite
        figure there would be the mesh's and not the ground's.
        """
        cells, origin = self._space.cells, self._ground.origin[0]
        low, high = sorted(np.clip([x0 - origin, x1 - origin], self._ground.left, self._ground.right))
        owners, sides = np.nonzero(cells.mesh.tags == Tag.DOWNSTREAM)
        ends = cells.corners[owners[:, None], SIDES[sides]]
        left, right = np.maximum(ends[:, :, 0].min(axis=1), low), np.minimum(ends[:, :, 0].max(axis=1), high)
        # A side that only touches the range may lie beyond a wall.
        within = right - left > TOLERANCE if high - low > 4 * TOLERANCE else right - left >= -TOLERANCE
        chosen = within & (ends[:, 0, 1] == ends[:, 1, 1])
        if not chosen.any():
            raise SolveError("There is no level downstream surface on which to find the exit gradient.")
        x = np.linspace(left[chosen], right[chosen], 33).T
        points = np.column_stack([x.ravel(), np.repeat(ends[chosen, 0, 1], 33)])
        owners = np.repeat(owners[chosen], 33)
        upward = -self._space.gradient(self._values, owners, cells.weights(owners, points))[:, 1]
        for corner in self._singular:
            upward[(length(points - corner) < TOLERANCE) & (upward > 0)] = math.inf
        greatest = upward.max()
        # The first of the places that are alike, so that round-off does not choose among them.
        return float(greatest) + 0.0, float(points[np.isclose(upward, greatest, 1e-4, 0), 0].min() + origin)


@dataclass(frozen=True)
class UnitFields:
    """On one space, the field of each source at potential 1 with the others at 0.

    The sources are the upstream stretches, and then each held stratum from the top. Confined flow is linear, so
    these add up to the field at any water levels.
    """

    probe: Probe
    space: Space
    potentials: list[Floats]
    flows: list[float]
    imbalance: float
    singular: Floats

    def at(self, levels: Sequence[float]) -> ConfinedField:
        potential, flow = np.zeros(self.space.size), 0.0
        for level, unit_potential, unit_flow in zip(levels, self.potentials, self.flows, strict=True):
            potential += level * unit_potential
            flow += level * unit_flow
        return ConfinedField(self.probe, self.space, potential, flow, self.singular)


def solve(section: CrossSection, refinement: int = 0) -> Solution[ConfinedField]:
    return at_levels(solve_shape(section.shape, refinement), section.levels)


def at_levels(unit: Solution[UnitFields], levels: Sequence[float]) -> Solution[ConfinedField]:
    return Solution(unit.fine.at(levels), unit.coarse.at(levels), unit.unknowns, unit.imbalance, unit.extent)


def solve_shape(section: CrossSection, refinement: int) -> Solution[UnitFields]:
    """Of a section's `shape`. Quartic elements give the fine fields and cubic ones the coarse.

    A rough solve is a degree lower.
    """
    if section.drains or section.wells:
        raise SolveError("A drain needs the unconfined solver.")
    ground = Domain(section)
    outline = trace(ground)
    reach, energy = GRADINGS[refinement]
    squeeze, spread = anisotropy(ground)
    corners = find_corners(ground, outline, squeeze, energy)
    order = np.argsort(corners.exponents, kind="stable")
    seeds, sizes = corners.points[order], corners.sizes[order]
    if not len(seeds):
        seeds, sizes = np.zeros((1, 2)), np.array([-ground.bottom / 4 or 1.0])
    mesh = build_mesh(ground, outline, seeds, sizes, reach * spread**0.4, MAX_UNKNOWNS // FINE_DEGREE**2)
    probe = Probe(ground, Cells(ground, mesh))
    k = ground.k[mesh.soils]
    lower = refinement == ROUGH
    fine_space = Space(probe.cells, FINE_DEGREE - lower)
    fine = _unit_fields(probe, fine_space, k, corners.exits)
    coarse_space = Space(probe.cells, COARSE_DEGREE - lower)
    coarse = _unit_fields(probe, coarse_space, disturbed(k, mesh, corners), corners.exits)
    return Solution(fine, coarse, fine_space.size, fine.imbalance, ground.extent)


def _unit_fields(probe: Probe, space: Space, k: Floats, singular: Floats) -> UnitFields:
    """From one factorisation."""
    ground, mesh = probe.ground, probe.cells.mesh
    upstream, downstream = space.on(mesh.tags == Tag.UPSTREAM), space.on(mesh.tags == Tag.DOWNSTREAM)
    bodies = np.empty(space.size, dtype=np.intp)
    bodies[space.dofs] = probe.cells.body_of

    def joined_to(chosen: Flags) -> Flags:
        return np.asarray(np.bincount(bodies[chosen], minlength=bodies.max() + 1)[bodies] > 0)

    fed, drained = joined_to(upstream), joined_to(downstream)
    # Ground shut off from both waters takes the headwater's potential, which is the safe side for uplift.
    source_of = np.where(upstream | ~drained, 0.0, -1.0)
    within = np.isfinite(ground.held[mesh.soils])
    source_of[space.dofs[within]] = ground.held[mesh.soils[within], None]
    held = source_of > 0
    free = (fed & drained | joined_to(held)) & ~upstream & ~downstream & ~held
    starts = [(source_of == source).astype(float) for source in range(len(ground.section.levels))]
    if not free.any():
        return UnitFields(probe, space, starts, [0.0] * len(starts), 0.0, singular)
    matrix = space.stiffness(k, probe.cells.breadth)
    factors = factorise(matrix[free][:, free].T)  # It is symmetric, and its transpose needs no converting.
    potentials, flows, imbalance = [], [], 0.0
    for start in starts:
        potential, sources = _potential(matrix, factors, start, free)
        potentials.append(potential)
        flows.append(-float(sources[downstream].sum()) * ground.unit_k)
        imbalance = max(imbalance, balance(*_flows(sources, potential, free)))
    if ground.unbounded and not held.any():
        flows[0] = math.inf
    return UnitFields(probe, space, potentials, flows, imbalance, singular)


def _flows(sources: Floats, potential: Floats, free: Flags) -> tuple[float, float]:
    """In and out, taking together all that stands at one potential."""
    net = np.bincount(np.unique(potential[~free], return_inverse=True)[1], sources[~free])
    return float(net[net > 0].sum()), -float(net[net < 0].sum())


def _potential(matrix: csr_matrix, factors: SuperLU, start: Floats, free: Flags) -> tuple[Floats, Floats]:
    """The potential with the flow into each node, free of the round-off that a great contrast brings.

    It is corrected until the flows balance, and held as a sum of two parts meanwhile, because in gravel
    under the headwater it differs from 1 only in its last digits.
    """
    sources = Links(matrix).sources
    potential, correction = start.copy(), np.zeros(len(start))
    potential[free] = factors.solve(-(matrix @ start)[free])
    for level in np.unique(start[~free]):
        potential[free & (np.abs(potential - level) < 1e-6)] = level
    residual = first = sources(potential)
    for _ in range(30):
        step = factors.solve(residual[free])
        correction[free] -= step
        residual = first + sources(correction)
        inflow, outflow = _flows(residual, start, free)
        if np.abs(step).max() < 1e-7 and abs(inflow - outflow) <= 1e-8 * inflow:
            break
    if not np.abs(step).max() < 1e-7:
        raise SolveError("Round-off swamps the solution: the permeabilities or sizes differ too widely.")
    return potential + correction, residual
