"""Constants of the exact solutions, by conformal mapping, for a thin wall and a flat floor."""

import cmath
import math


def elliptic_k(modulus: float) -> float:
    """The complete elliptic integral of the first kind, by the arithmetic-geometric mean."""
    a, b = 1.0, math.sqrt(1 - modulus**2)
    for _ in range(30):
        a, b = (a + b) / 2, math.sqrt(a * b)
    return math.pi / (2 * a)


def deep_prism_share() -> float:
    """The mean share of the head on the base of Terzaghi's prism, beside one wall in deep ground.

    With the depth of the wall as the unit, the share at (x, -1) is 1/2 - Re asin(sqrt(1 + (x - i)^2)) / pi.
    Simpson's rule in sqrt(x) integrates through the singularity at the tip.
    """

    def share(x: float) -> float:
        return 0.5 - cmath.asin(cmath.sqrt(1 + complex(x, -1) ** 2)).real / math.pi

    steps = 200
    roots = [math.sqrt(0.5) * step / steps for step in range(steps + 1)]
    weights = [1, *(4 if step % 2 else 2 for step in range(1, steps)), 1]
    total = sum(weight * share(root**2) * 2 * root for weight, root in zip(weights, roots, strict=True))
    return total * roots[1] / 3 / 0.5
