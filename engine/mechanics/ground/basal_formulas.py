"""The formulas for basal heave of a cut in clay. Sizes are in m, and strengths and stresses in kPa.

The two published methods each describe one plain case. The shares that join them, and that let a deep or a thin
clay count for less, are seepcheck's own. They are there so that a small change in the ground or in the shape of the
cut makes a small change in the factor of safety.
"""

import math

from ...formulas.defaults import default
from ...formulas.quantity import Quantity, Symbol, calculate, labelled
from ...units import LENGTH, NUMBER, PRESSURE

TERZAGHI_FACTOR = Quantity(5.7, note="By Terzaghi, for a block of ground that sinks beside the cut.")
NO_SHEAR = Quantity(0.0, note="None is counted.")
ZONE = 0.7
"""The depth of Terzaghi's failure under the floor, as a share of the cut's width."""

_HEIGHT = Symbol("H_c", LENGTH, "Height of soil beside the pit")
_WIDTH = Symbol("B", LENGTH, "Width between the walls")
_LENGTH = Symbol("L", LENGTH, "Length of the pit")
_BLOCK = Symbol("B_1", LENGTH, "Depth of clay below the floor")
_TOP = Symbol("d_t", LENGTH, "Depth of the clay's top below the floor")
_REACH = Symbol("d_r", LENGTH, "Depth below the floor at which a clay stops counting")
_FADE = Symbol("d_f", LENGTH, "Depth over which a clay gradually stops counting")
_THIN = Symbol("B_0", LENGTH, "Least depth of clay below the floor that counts in full")
_DEEP = Symbol("r_d", NUMBER, "Depth over width at which a cut counts as deep")


def skempton_factor(height: float, width: float, length: float) -> Quantity:
    """The bearing capacity factor of a cut that is short, or deeper than it is wide.

    Bjerrum and Eide (1956), with Skempton's (1951) factor, both second-hand. It is for clay that fills the ground
    under the floor. A long cut has an infinite length.
    """
    shape = " * (1 + 0.2 * B / L)" if math.isfinite(length) else ""
    note = "By Bjerrum and Eide, with Skempton's factor, for a cut that is short or deeper than it is wide."
    return calculate(
        f"5{shape} * (1 + 0.2 * min(H / B, 2.5))", note, H=_HEIGHT(height), B=_WIDTH(width), L=_LENGTH(length)
    )


def side_shear(
    strata: list[tuple[float, float]], block_width: float, share: Quantity | None = None
) -> Quantity:
    """The shear that holds up the block beside a cut, over the block's width.

    Terzaghi (1943), as quoted from the Caltrans Trenching and Shoring Manual, for a cut that is no deeper than it is
    wide. Each stratum of clay beside the cut has an undrained strength and a height.
    """
    if not strata or math.isinf(block_width):
        return NO_SHEAR
    inputs = {"B1": _BLOCK(block_width)}
    products = []
    for n, (strength, height) in enumerate(strata, 1):
        inputs[f"s{n}"] = Symbol(f"s_u{n}", PRESSURE, f"Undrained strength counted in stratum {n}")(strength)
        inputs[f"t{n}"] = Symbol(f"t_{n}", LENGTH, f"Height of stratum {n} beside the pit")(height)
        products.append(f"s{n} * t{n}")
    note = (
        "Shear is counted in the clays beside the cut, at no more than the governing strength. The block's "
        "width is 0.7 B, or the depth to the base of the clay if that is less."
    )
    if share is None:
        return calculate(f"({' + '.join(products)}) / B1", note, **inputs)
    return calculate(f"share * ({' + '.join(products)}) / B1", note, share=share, **inputs)


def share_of_shear(height: float, width: float, block_width: float) -> Quantity | None:
    """How much of the side shear counts in a cut that is deeper than it is wide. None means all of it.

    Such a cut fails as Bjerrum and Eide describe, with no side shear, but only if the clay fills the ground under it.
    """
    if height <= width:
        return None
    found = calculate(
        "1 - min((H / B - 1) / (deep - 1), 1) * B1 / (0.7 * B)",
        "This is seepcheck's own transition between the methods for a wide cut and for a deep one.",
        H=_HEIGHT(height),
        B=_WIDTH(width),
        B1=_BLOCK(block_width),
        deep=_DEEP(default("basal_deep_cut")),
    )
    return labelled(found, "r_s", NUMBER, "Share of the side shear that counts")


def share_of_clay(top: float, base: float, zone: float, fade: float) -> Quantity | None:
    """How much a clay counts, by the depths of its top and its base below the floor. None means in full.

    It counts in full if it starts within the `zone` of the failure, and not at all from `fade` below that.
    """
    factors = []
    if top > zone:
        factors.append("(reach - top) / fade")
    if base < default("basal_thin_clay"):
        factors.append("B1 / thin")
    if not factors:
        return None
    found = calculate(
        " * ".join(factors),
        "This is seepcheck's own allowance for a clay that lies deep, or that barely reaches below the floor.",
        reach=_REACH(zone + fade),
        top=_TOP(top),
        fade=_FADE(fade),
        B1=_BLOCK(base),
        thin=_THIN(default("basal_thin_clay")),
    )
    return labelled(found, "r_c", NUMBER, "Share of the clay's effect that is counted")


def eased(factor: Quantity, share: Quantity | None) -> Quantity:
    """A bearing capacity factor, for a clay that counts only in part."""
    if share is None:
        return factor
    whole = labelled(factor, "N_c0", NUMBER, "Bearing capacity factor if the clay counted in full")
    return calculate("N / share", N=whole, share=share)
