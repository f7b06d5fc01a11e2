"""A rectangular pit's figures at the middle of a long side, and those of its plane section, beside the corner's."""

from functools import partial

from ...formulas.quantity import Quantity, Term, irrelevant
from ...formulas.sheet import Definitions
from ...heads.confined import ConfinedHeads
from ...units import LENGTH, NUMBER

TERMS = {
    "exit_gradient_mid_side": Term("i_mid", NUMBER, "Exit gradient at the middle of a long side", "flow"),
    "exit_gradient_plane": Term("i_2D", NUMBER, "Exit gradient of the plane section", "flow"),
    "prism_head_mid_side": Term("h_mid", LENGTH, "Head under the prism at the middle of a long side", "flow"),
    "prism_head_plane": Term("h_2D", LENGTH, "Head under the prism in the plane section", "flow"),
}


def quantities(corner: ConfinedHeads) -> Definitions:
    mid_side = ConfinedHeads(corner.sheet, mid_side=True)
    plane = ConfinedHeads(corner.sheet, plane=True)
    return {
        "exit_gradient_mid_side": partial(_exit_gradient, corner, mid_side),
        "exit_gradient_plane": partial(_exit_gradient, corner, plane),
        "prism_head_mid_side": partial(_prism_head, corner, mid_side),
        "prism_head_plane": partial(_prism_head, corner, plane),
    }


def _exit_gradient(corner: ConfinedHeads, other: ConfinedHeads) -> Quantity:
    if corner.is_still:
        raise irrelevant("Nothing flows.")
    exit = corner.exits[0]
    return other.scaled(other.field.exit_gradient(exit.x, exit.end)[0])


def _prism_head(corner: ConfinedHeads, other: ConfinedHeads) -> Quantity:
    if corner.is_still:
        raise irrelevant("Nothing flows.")
    exit = corner.exits[0]
    return other.scaled(other.field.mean_head((exit.x, exit.tip), (exit.away(exit.depth / 2), exit.tip)))
