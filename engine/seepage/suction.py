"""Unconfined flow that goes on above the phreatic line, with the conductivity of Mualem and van Genuchten.

A link carries the difference of Kirchhoff's potential, which is exact for level flow, and what gravity draws
through it. Gravity takes the mean of the conductivities at its ends where the cell resolves the fringe, and
leans to the upper end where it does not. Newton's steps are taken in what a node sends out, not in its suction,
which makes the equations nearly linear however steep the soil's curve is.
"""

import numpy as np
from scipy.sparse import coo_matrix

from .arrays import Flags, Floats, Ints
from .cross_section import SolveError
from .elements import Space, factorise
from .saturation import GOLDEN, MAX_STEPS, TRACE, Water
from .sinks import Sinks
from .triangulation import SIDES, edge_keys

DRIEST = 1e-5
"""No soil conducts less than this share of the tightest one's k."""
BARE = 3000, 3
"""For a soil with no curve of its own, alpha times the head, and n: a fringe too thin to matter."""


def relative_k(suction: Floats, alpha: float, n: float) -> Floats:
    power, m = (alpha * suction) ** n, 1 - 1 / n
    return np.asarray((1 + power) ** (-m / 2) * (1 - (power / (1 + power)) ** m) ** 2)


def _eased(suctions: Floats, head: float, alpha: float, n: float) -> Floats:
    """Straight over the first thin slice of suction, where for n under 2 the slope has no bound."""
    edge = min(head / 200, 0.05 / alpha)
    straight = np.interp(suctions, (0, edge), relative_k(np.array([0, edge]), alpha, n))
    return np.where(suctions < edge, straight, relative_k(suctions, alpha, n))


class Curves:
    """Each soil's relative conductivity and its integral, on one scale of pressure heads that rises to zero."""

    def __init__(self, curves: Floats, k: Floats, head: float) -> None:
        suctions = np.append(np.geomspace(1e4 * head, 1e-6 * head, 400), 0)
        floors = DRIEST * k.min() / k.min(axis=1, keepdims=True)
        own = [
            _eased(suctions, head, *(curve if curve[0] else (BARE[0] / head, BARE[1]))) for curve in curves
        ]
        self.pressures, self.k = -suctions, floors + (1 - floors) * np.array(own)
        widths = np.diff(self.pressures)
        self.k_slopes = np.diff(self.k) / widths
        self.slopes = (self.k[:, 1:] + self.k[:, :-1]) / 2
        # From the dry end, so that the little that dry soil conducts is not lost in round-off.
        self.potentials = np.cumsum(np.column_stack([np.zeros(len(k)), self.slopes * widths]), axis=1)
        self.steepness = (self.k_slopes / self.slopes).max(axis=1)

    def at(self, soils: Ints, pressures: Floats) -> tuple[Floats, Floats, Floats, Floats]:
        """The potential and its slope, and the relative conductivity and its slope."""
        index = np.clip(np.searchsorted(self.pressures, pressures, "right") - 1, 0, len(self.pressures) - 1)
        wet, below, over = (
            pressures >= 0,
            np.minimum(index, len(self.pressures) - 2),
            pressures - self.pressures[index],
        )
        slope, k_slope = (
            np.where(wet, 1, self.slopes[soils, below]),
            np.where(wet, 0, self.k_slopes[soils, below]),
        )
        return (
            self.potentials[soils, index] + slope * over,
            slope,
            self.k[soils, index] + k_slope * over,
            k_slope,
        )


class Suction:
    """`fixed` holds the known heads, NaN elsewhere. On a `face`, a pressure over zero measures the outflow."""

    def __init__(
        self, space: Space, k: Floats, curves: Curves, fixed: Floats, face: Flags, sinks: Sinks
    ) -> None:
        self._sinks = sinks
        cells, self._curves, self._fixed = space.cells, curves, fixed
        self._z, self._free = cells.mesh.points[:, 1], np.isnan(fixed)
        self._face = face & self._free
        sides, soils = cells.mesh.triangles[:, SIDES].reshape(-1, 2), np.repeat(cells.mesh.soils, 3)
        _, first, link = np.unique(
            edge_keys(sides) * len(curves.k) + soils, return_index=True, return_inverse=True
        )
        terms = (
            cells.gradients[:, SIDES[:, 0]]
            * cells.gradients[:, SIDES[:, 1]]
            * (k * cells.areas[:, None])[:, None]
        )
        self._conductance, self._soils = np.bincount(link, -terms.sum(axis=2).ravel()), soils[first]
        self._lower, self._upper = np.take_along_axis(
            sides[first], np.argsort(self._z[sides[first]]), axis=1
        ).T
        self._drop = self._z[self._upper] - self._z[self._lower]
        self._lean = 1 / np.maximum(2, self._drop * curves.steepness[self._soils])
        strength = np.maximum(self._conductance, 0)
        self._by_potential, self._by_gravity = np.zeros((2, len(fixed), len(curves.k)))
        for nodes in (self._upper, self._lower):
            np.add.at(self._by_potential, (nodes, self._soils), strength)
        np.add.at(self._by_gravity, (self._upper, self._soils), strength * self._drop * (1 - self._lean))
        self._scale = self._by_potential.sum(axis=1)

    def solve(self, guess: Floats) -> Water:
        free, driest = self._free, self._curves.pressures[0]
        pressure = np.where(free, np.maximum(guess, driest), self._fixed - self._z)
        settled = 0
        for step in range(MAX_STEPS):
            sources, jacobian = self._state(pressure)
            seepage = self._face * np.maximum(pressure, 0) * self._scale
            seepage += self._sinks.outflows(pressure + self._z)
            residual = (sources + seepage)[free]
            if settled == 3 or np.abs(residual).sum() <= TRACE * np.abs(sources[~free]).sum():
                outflows = np.where(free, seepage, -sources)
                return Water(np.where(self._face, np.minimum(pressure, 0), pressure), outflows, pressure)
            change = np.zeros(len(free))
            change[free] = -factorise(jacobian.tocsr()[free][:, free]).solve(residual)
            # Round-off in open soil may keep the residual up, though the pressures have long stopped moving.
            settled = settled + 1 if np.abs(change).max() < TRACE * 1e-4 * -driest else 0
            share = 1 if step < 20 or step % 5 == 0 else 0.15 + 0.6 * (step * GOLDEN % 1)
            pressure = np.where(free, self._advance(pressure, share * change), pressure)
        raise SolveError("The search for the unsaturated flow did not converge.")

    def _state(self, pressure: Floats) -> tuple[Floats, coo_matrix]:
        """The water that each node sends into its links, and how that responds to the pressures."""
        seeping, size = self._face & (pressure >= 0), len(pressure)
        real, upper, lower = np.where(seeping, 0, pressure), self._upper, self._lower
        high, high_slope, k_high, k_high_slope = self._curves.at(self._soils, real[upper])
        low, low_slope, k_low, k_low_slope = self._curves.at(self._soils, real[lower])
        flows = high - low + self._drop * (k_high + self._lean * (k_low - k_high))
        up = high_slope + self._drop * (1 - self._lean) * k_high_slope
        down = low_slope - self._drop * self._lean * k_low_slope
        # A link opposite an obtuse angle conducts negatively, and must not draw on dry soil.
        obtuse, fall, both = self._conductance < 0, real[upper] - real[lower] + self._drop, k_high * k_low
        flows = self._conductance * np.where(obtuse, both * fall, flows)
        up = self._conductance * np.where(obtuse, both + k_high_slope * k_low * fall, up) * ~seeping[upper]
        down = (
            self._conductance * np.where(obtuse, both - k_low_slope * k_high * fall, down) * ~seeping[lower]
        )
        nodes = np.arange(size)
        rows, columns = (
            np.concatenate([upper, lower, upper, lower, nodes]),
            np.concatenate([upper, upper, lower, lower, nodes]),
        )
        values = np.concatenate(
            [up, -up, -down, down, self._scale * seeping + self._sinks.slopes(pressure + self._z)]
        )
        sources = np.bincount(upper, flows, size) - np.bincount(lower, flows, size)
        return np.asarray(sources, dtype=float), coo_matrix((values, (rows, columns)), shape=(size, size))

    def _advance(self, pressure: Floats, change: Floats) -> Floats:
        """A saturated node that dries stops just under zero for one step."""
        curves, moved, dry = self._curves, pressure + change, np.flatnonzero(self._free & (pressure < 0))
        moved = np.where(pressure >= 0, np.maximum(moved, curves.pressures[-2] / 2), moved)
        first, second, scale = self._by_potential[dry], self._by_gravity[dry], curves.pressures

        def sent(index: Ints) -> Floats:
            return np.asarray((first * curves.potentials.T[index] + second * curves.k.T[index]).sum(axis=1))

        start = np.clip(np.searchsorted(scale, pressure[dry], "right") - 1, 0, len(scale) - 2)
        slope = (sent(start + 1) - sent(start)) / (scale[start + 1] - scale[start])
        wanted = sent(start) + slope * (moved[dry] - scale[start])
        low, high = np.zeros(len(dry), dtype=np.intp), np.full(len(dry), len(scale) - 1)
        while (high - low > 1).any():
            middle = (low + high) // 2
            under = sent(middle) <= wanted
            low, high = np.where(under, middle, low), np.where(under | (high - low < 2), high, middle)
        found = scale[low] + (wanted - sent(low)) / (sent(high) - sent(low)) * (scale[high] - scale[low])
        # No node dries by more than a few fold at once, since a step beyond the curve's end has no meaning.
        driest = np.maximum(np.minimum(4 * pressure[dry], pressure[dry] - 1e-6 * -scale[0]), scale[0])
        found = np.where(found > 0, (wanted - sent(high)) / self._scale[dry], found)
        moved[dry] = np.maximum(found, driest)
        return moved
