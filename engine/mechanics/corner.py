"""A rectangular pit's figures at the middle of a long side, and those of its plane section, beside the corner's."""

from dataclasses import replace
from functools import partial

from ..formulas.quantity import Quantity, Term, irrelevant
from ..formulas.sheet import Definitions
from ..units import LENGTH, NUMBER
from .exits import Exit
from .underflow import Underflow

TERMS = {
    "exit_gradient_mid_side": Term("i_mid", NUMBER, "Exit gradient at the middle of a long side", "flow"),
    "exit_gradient_plane": Term("i_2D", NUMBER, "Exit gradient of the plane section", "flow"),
    "prism_head_mid_side": Term("h_mid", LENGTH, "Head under the prism at the middle of a long side", "flow"),
    "prism_head_plane": Term("h_2D", LENGTH, "Head under the prism in the plane section", "flow"),
}


def quantities(flow: Underflow, exit: Exit) -> Definitions:
    def figure(other: Underflow, gradient: bool) -> Quantity:
        if flow.is_still:
            raise irrelevant("Nothing flows.")
        if gradient:
            return other.excess(other.field.exit_gradient(exit.x, exit.end)[0])
        return other.excess(other.field.mean_head((exit.x, exit.tip), (exit.away(exit.depth / 2), exit.tip)))

    others = {"mid_side": replace(flow, middle=True), "plane": replace(flow, length=None)}
    return {
        f"{name}_{place}": partial(figure, other, name == "exit_gradient")
        for name in ("exit_gradient", "prism_head")
        for place, other in others.items()
    }
