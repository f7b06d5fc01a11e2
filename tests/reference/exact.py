"""Exact solutions that verify the solvers, for unit permeability and, if confined, unit head."""

import cmath
import math
from collections.abc import Callable

from scipy.integrate import quad
from scipy.optimize import fsolve
from scipy.special import ellipk, ellipkm1, expit


def wall_flow(depth: float, thickness: float) -> float:
    """Under a thin wall in a uniform layer."""
    parameter = math.sin(math.pi * depth / (2 * thickness)) ** 2
    return float(ellipkm1(parameter) / (2 * ellipk(parameter)))


def wall_exit_gradient(depth: float, thickness: float) -> float:
    if thickness == math.inf:
        return 1 / (math.pi * depth)
    modulus = math.sin(math.pi * depth / (2 * thickness))
    return math.pi / (4 * float(ellipk(modulus**2)) * thickness * modulus)


def wall_prism_head(depth: float, thickness: float) -> float:
    """The mean head from the tip to depth / 2 beyond it, by integrating the complex velocity."""

    def mapped(point: complex) -> complex:
        return point if thickness == math.inf else cmath.sinh(math.pi * point / (2 * thickness))

    def weighted_slope(root: float) -> float:
        share = root**2
        velocity = 1 / cmath.sqrt(1 - (mapped(depth * (share / 2 + 1j)) / mapped(depth * 1j)) ** 2)
        return root * (1 - share) * velocity.imag

    return 0.5 + depth * wall_exit_gradient(depth, thickness) * float(quad(weighted_slope, 0, 1)[0])


def floor_flow(length: float, thickness: float) -> float:
    """Under a flat floor on a uniform layer."""
    parameter = math.tanh(math.pi * length / (4 * thickness)) ** 2
    return float(ellipkm1(parameter) / (2 * ellipk(parameter)))


def rectangular_dam_flow(length: float, headwater: float, tailwater: float) -> float:
    """Dupuit's formula, which Charny proved exact."""
    return (headwater**2 - tailwater**2) / (2 * length)


def rectangular_dam_exit(length: float, headwater: float, tailwater: float) -> float:
    """The top of the seepage face, from Polubarinova-Kochina's integrals in two parameters."""

    def shape(unknowns: list[float]) -> tuple[float, float, float]:
        beta = float(expit(unknowns[0]))
        return _dam_shape(beta * float(expit(unknowns[1])) if tailwater else 0, beta)

    def miss(unknowns: list[float]) -> list[float]:
        run, tail, _ = shape(unknowns)
        return [run - length / headwater, tail - tailwater / headwater if tailwater else unknowns[1]]

    return tailwater + headwater * shape(fsolve(miss, [0.0, 0.0], factor=1))[2]


def _dam_shape(alpha: float, beta: float) -> tuple[float, float, float]:
    """The dam's length, tailwater and seepage face, as shares of its headwater."""

    def integral(function: Callable[[float, float], float]) -> float:
        return float(
            quad(lambda t: function(math.sin(t) ** 2, math.cos(t) ** 2), 0, math.pi / 2, limit=200)[0]
        )

    gap, rest = beta - alpha, 1 - beta
    run = integral(lambda s, c: ellipk(alpha + gap * s) / math.sqrt(rest + gap * c))
    head = integral(lambda s, c: ellipkm1(rest * c) / math.sqrt(gap + rest * s))
    tail = integral(
        lambda s, c: ellipk(alpha * s) * math.sqrt(alpha * s / (1 - alpha * s) / (beta - alpha * s))
    )
    face = integral(lambda s, c: ellipkm1(s) * math.sqrt(s * c / (c + alpha * s) / (c + beta * s)))
    return run / head, tail / head, face / head
