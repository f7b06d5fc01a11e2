"""Unconfined flow on a fixed mesh of linear elements, with no flow above the phreatic line.

The elements are read as a network of links between nodes. A link conducts only as far as it is wetted:
a node whose head is under its own level passes water down a link as if the link began at that head.
Still water is then exactly still on any mesh, the line is found within a cell, and water that leaves
a core falls through the shell with no pressure. It is a form of Alt's fixed-domain method.

Each node has one unknown, its water `level`. Above the node it is the head, or on a seepage face a
measure of the outflow; below the node it is the water table.
"""

from dataclasses import dataclass

import numpy as np
from scipy.sparse import coo_matrix, csr_matrix

from .arrays import Flags, Floats, Ints
from .cross_section import SolveError
from .elements import Space, factorise
from .sinks import Sinks
from .triangulation import SIDES, edge_keys

MAX_STEPS = 200
GOLDEN = (5**0.5 - 1) / 2
TRACE = 1e-7
"""The share of the head, or of the flow, that counts as none."""


@dataclass(frozen=True)
class Water:
    """At each node. `pressure_heads` are negative where it is dry, and `excess` is the outflow of a
    node on a face, or its want of water, as a share of what gravity alone would draw from it."""

    pressure_heads: Floats
    outflows: Floats
    excess: Floats


class Network:
    """The links of a mesh, each from its `upper` node down to its `lower`."""

    def __init__(self, space: Space, k: Floats) -> None:
        cells, self.size = space.cells, space.size
        self.z = cells.mesh.points[:, 1]
        sides = cells.mesh.triangles[:, SIDES].reshape(-1, 2)
        _, first, link = np.unique(edge_keys(sides), return_index=True, return_inverse=True)
        self.lower, self.upper = np.take_along_axis(sides[first], np.argsort(self.z[sides[first]]), axis=1).T
        self.drop = self.z[self.upper] - self.z[self.lower]

        weights = k * (cells.areas * cells.breadth.mean(axis=1))[:, None]
        terms = cells.gradients[:, SIDES[:, 0]] * cells.gradients[:, SIDES[:, 1]] * weights[:, None]
        parts = -terms.sum(axis=2).ravel()
        self.conductance = np.bincount(link, parts)
        sloping = (self.drop > 0) & (
            np.abs(self.conductance) > 1e-9 * np.bincount(link, np.abs(terms).sum(2).ravel())
        )
        self.falls: Flags = sloping & (self.conductance > 0)
        # A link opposite an obtuse angle conducts negatively. It must not draw on dry soil, so it
        # acts only under water that stands above both its ends.
        self.obtuse: Flags = sloping & (self.conductance < 0)

        # Where soils meet, the tighter beneath a node fills first: a film on its face is enough to wet it.
        soil = np.bincount(link, np.abs(parts) * np.repeat(k[:, 1], 3)) / (
            np.bincount(link, np.abs(parts)) + 1e-300
        )
        tight = self.falls & (soil < self._greatest(soil * self.falls)[self.upper] / 3)
        self.delay = self._greatest(self.drop * (self.falls & ~tight))[self.upper] * tight
        self.film = self._greatest(self.delay)
        self.depth = self._greatest((self.delay + self.drop) * self.falls)
        self.deepest: Flags = self.falls & (self.delay + self.drop == self.depth[self.upper])

    def total(self, nodes: Ints, values: Floats) -> Floats:
        return np.asarray(np.bincount(nodes, values, self.size), dtype=float)

    def _greatest(self, values: Floats) -> Floats:
        """The greatest value among the links down from each node."""
        greatest = np.zeros(self.size)
        np.maximum.at(greatest, self.upper, values)
        return greatest


class Drainage:
    """The equations on one mesh. `fixed` holds the known heads, NaN elsewhere; `face` may seep."""

    def __init__(self, network: Network, fixed: Floats, face: Flags, head: float, sinks: Sinks) -> None:
        self._net, self._fixed, self._head, self._sinks = network, fixed, head, sinks
        self._free = np.isnan(fixed)
        self._face = face & self._free
        self._bottom = network.depth == 0
        strength = np.abs(network.conductance)
        self._scale = network.total(network.upper, strength) + network.total(network.lower, strength)

    def solve(self, guess: Floats) -> Water:
        """Newton's method from a guess at the pressure heads. The equations are linear in pieces."""
        net, free = self._net, self._free
        level = np.where(free, net.z + np.maximum(guess, -net.depth), np.maximum(self._fixed, net.z))
        sources, slopes = self._state(level)
        settled = 0
        for step in range(MAX_STEPS):
            residual = (sources + self._seepage(level))[free]
            if np.abs(residual).sum() <= TRACE / 10 * np.abs(sources[~free]).sum():
                return self._water(level, sources)
            change = np.zeros(len(level))
            change[free] = -factorise(self._jacobian(level, slopes)).solve(residual)
            # Full steps can go round in a circle. Short ones of ever different lengths break out of it.
            share = 1 if step < 15 or step % 5 == 0 else 0.15 + 0.6 * (step * GOLDEN % 1)
            level = self._advance(level, share * change)
            sources, slopes = self._state(level)
            # Round-off in open soil may keep the residual up, though the levels have long stopped moving.
            settled = settled + 1 if np.abs(change).max() < TRACE / 100 * self._head else 0
            if settled == 3:
                return self._water(level, sources)
        raise SolveError("The search for the phreatic line did not converge.")

    def _full(self, level: Floats) -> Flags:
        return np.asarray((level >= self._net.z) | self._bottom)

    def _seepage(self, level: Floats) -> Floats:
        """What each node loses to a seepage face, or to wells."""
        to_face = (level - self._net.z) * self._scale * (self._face & self._full(level))
        return to_face + self._sinks.outflows(level) * self._is_pressed(level)

    def _is_pressed(self, level: Floats) -> Flags:
        return self._full(level) & ~self._face

    def _heads(self, level: Floats) -> Floats:
        return np.where(self._is_pressed(level), level, self._net.z)

    def _state(self, level: Floats) -> tuple[Floats, tuple[Flags, Flags]]:
        """The water each node sends into its links, and which links respond to their upper and lower node."""
        net, heads = self._net, self._heads(level)
        pressed = self._is_pressed(level)
        want = (net.z - level)[net.upper] - net.delay
        short = net.falls & (want > 0)
        filling = short & ((want <= net.drop) | net.deepest)
        dry = np.where(filling, want, net.drop * short)
        uncovered = np.maximum(net.z[net.upper] - heads[net.lower], 0) * net.obtuse
        flows = net.conductance * (heads[net.upper] - heads[net.lower] - dry - uncovered)
        sources = net.total(net.upper, flows) - net.total(net.lower, flows)
        return sources, (pressed[net.upper] | filling, pressed[net.lower] & (uncovered == 0))

    def _jacobian(self, level: Floats, slopes: tuple[Flags, Flags]) -> csr_matrix:
        net, free = self._net, self._free
        up, down = (np.where(responds, net.conductance, 0.0) for responds in slopes)
        nodes = np.arange(net.size)
        diagonal = net.total(net.upper, up) + net.total(net.lower, down)
        # The leak keeps a pond with no outlet solvable. The residual has none, so it leaves no trace.
        diagonal += 1e-14 * diagonal + self._scale * (self._face & self._full(level))
        diagonal += self._sinks.slopes(level) * self._is_pressed(level)
        rows, columns = (
            np.concatenate([nodes, net.lower, net.upper]),
            np.concatenate([nodes, net.upper, net.lower]),
        )
        values, number = np.concatenate([diagonal, -up, -down]), np.cumsum(free) - 1
        kept = free[rows] & free[columns] & (values != 0)
        shape = (int(free.sum()),) * 2
        return coo_matrix((values[kept], (number[rows[kept]], number[columns[kept]])), shape=shape).tocsr()

    def _advance(self, level: Floats, change: Floats) -> Floats:
        """A node that wets or dries stops there for one step, since its equation changes abruptly."""
        net, moved, nudge = self._net, level + change, 1e-12 * self._head
        for edge in (net.z, net.z - net.film):
            moved = np.where((level < edge) & (moved >= edge) & ~self._bottom, edge + nudge, moved)
            moved = np.where((level >= edge) & (moved < edge) & ~self._bottom, edge - nudge, moved)
        return moved

    def _water(self, level: Floats, sources: Floats) -> Water:
        net, full, trace = self._net, self._full(level), TRACE * self._head
        outflows = np.where(self._free, self._seepage(level), -sources)
        standing = net.total(net.upper, 1.0 * (net.falls & (net.delay == 0) & full[net.lower])) > 0
        depth = np.maximum(net.z - level - net.film * ~standing, trace)
        pressure = np.where(full, self._heads(level) - net.z, -depth)
        # On the bottom of the ground there is no depth of water to go by, only what lies above.
        soaked, dripping = (
            net.total(net.lower, 1.0 * (net.falls & above[net.upper])) > 0 for above in (full, ~full)
        )
        linked = self._scale > 0
        idle = dripping | (np.abs(outflows) <= TRACE * np.abs(outflows).max())
        pressure[self._bottom & linked & (pressure < trace) & idle & ~soaked] = -trace
        pressure = np.where(self._fixed < net.z, self._fixed - net.z, pressure)
        drawn = net.conductance * net.falls
        want = net.total(net.upper, drawn * np.clip((net.z - level)[net.upper] - net.delay, 0, net.drop))
        return Water(
            pressure, outflows, (outflows - want) / (net.total(net.upper, drawn * net.drop) + 1e-100)
        )
