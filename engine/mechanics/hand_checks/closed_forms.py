"""Exact solutions, by conformal mapping, for one thin wall and for a flat floor.

They hold in one level, uniform soil that goes on without end to each side. Lengths are in m.
"""

import math

from ...case_sheet import CaseSheet
from ...formulas.quantity import Number, Quantity, Symbol, Term, calculate
from ...formulas.sheet import Definitions
from ...heads.confined import ConfinedHeads
from ...section.exits import exits_of
from ...units import FLOW_PER_LENGTH, LENGTH, NUMBER
from ..profile import profile_on
from .conformal import deep_prism_share, elliptic_k
from .hand_net import WHOLE_HEAD, K, one_k

TERMS = {
    "exact_modulus": Term("m", NUMBER, "Modulus of the conformal map", "flow"),
    "exact_integral": Term("K", NUMBER, "Complete elliptic integral of the modulus", "flow"),
    "exact_cointegral": Term("K′", NUMBER, "Complete elliptic integral of √(1 − m²)", "flow"),
    "seepage_exact": Term("q_e", FLOW_PER_LENGTH, "Seepage by conformal mapping", "flow", "seepage"),
}
WALL_TERMS = {
    "exit_gradient_exact": Term("i_e", NUMBER, "Exit gradient by conformal mapping", "flow", "exit_gradient"),
    **TERMS,
}

_LONGEST_FLOOR = 15
"""In thicknesses of the layer. Beyond it the modulus is too close to 1 to be worked with."""
_IN_DEEP_GROUND = "Exact for one thin wall in deep, uniform, level ground."
_EMBEDMENT = Symbol("D", LENGTH, "Embedment of the wall")
_LAYER = Symbol("T_l", LENGTH, "Thickness of the pervious layer")
_FLOOR = Symbol("b_e", LENGTH, "Length of the floor, stretched for anisotropy")
_MODULUS = Symbol("m", NUMBER, "Modulus of the conformal map")
_INTEGRAL = Symbol("K", NUMBER, "Complete elliptic integral")


def deep_exit_gradient(head: Number, embedment: Number) -> Quantity:
    """Beside a wall in deep ground, isotropic or not."""
    return calculate("H / (pi * D)", _IN_DEEP_GROUND, H=WHOLE_HEAD(head), D=_EMBEDMENT(embedment))


def wall_modulus(embedment: Number, thickness: float) -> Quantity:
    """For a wall that goes part of the way through a layer."""
    return calculate(
        "sin(90 * D / T)", "The angle is in degrees.", D=_EMBEDMENT(embedment), T=_LAYER(thickness)
    )


def floor_modulus(length: float, thickness: float) -> Quantity:
    """For a flat floor with no cutoff, on a layer."""
    note = "tanh(πb/4T), for a floor b long, scaled for anisotropy, on a layer T thick."
    return calculate("1 - 2 / (exp(pi * b / (2 * T)) + 1)", note, b=_FLOOR(length), T=_LAYER(thickness))


def exit_gradient_in_a_layer(head: Number, integral: Number, thickness: float, modulus: Number) -> Quantity:
    """Beside a wall, from its modulus and the complete elliptic integral of that."""
    return calculate(
        "pi * H / (4 * K * T * m)",
        H=WHOLE_HEAD(head),
        K=_INTEGRAL(integral),
        T=_LAYER(thickness),
        m=_MODULUS(modulus),
    )


def flow_in_a_layer(k: Number, head: Number, cointegral: Number, integral: Number) -> Quantity:
    """In m3/s for each metre of a wall or a floor, with k in m/s."""
    return calculate(
        "k * H * Kc / (2 * K)", k=K(k), H=WHOLE_HEAD(head), Kc=_INTEGRAL(cointegral), K=_INTEGRAL(integral)
    )


def quantities(heads: ConfinedHeads) -> Definitions:
    """In deep ground the exact figures replace the solver's. In a layer they stand beside them."""
    section = heads.section
    ground, extent = section.ground, section.extent
    is_bounded = extent.upstream is not None or extent.downstream is not None
    has_rock = any(layer.is_rock for layer in ground.layers)
    if section.is_pit or is_bounded or has_rock or not (ground.is_uniform and ground.is_level):
        return {}
    thickness = section.exit_bed - ground.base(0)
    if section.floor:
        return _of_a_floor(heads.sheet, thickness)
    if heads.inlet_level != section.exit_bed or heads.exits[0].drawdown or heads.held:
        return {}
    if math.isinf(thickness):
        return _of_a_deep_wall(heads.sheet)
    if section.exit_depth < thickness * (1 - 1e-6):
        return _of_a_wall_in_a_layer(heads.sheet, thickness)
    return {}


def _stretch(sheet: CaseSheet) -> float:
    """The factor on x that makes the ground isotropic."""
    kx, kz = sheet.ground.layers[0].permeability or (1, 1)
    return math.sqrt(kz / kx)


def _of_a_deep_wall(sheet: CaseSheet) -> Definitions:
    found: Definitions = {"exit_gradient": sheet.applying(deep_exit_gradient, "head", "embedment")}
    is_bare = sheet.section.lining is None
    has_one_weight = len({layer.saturated_weight(sheet.water) for layer in sheet.ground.layers}) == 1
    if is_bare and has_one_weight:
        found |= _at_the_tip(sheet)
    if _stretch(sheet) != 1:
        return found
    found["prism_head"] = sheet.noted(f"{deep_prism_share():.5f} * head", _IN_DEEP_GROUND)
    is_given = any(name.startswith("prism") for name in sheet.given)
    if is_bare and has_one_weight and not is_given:
        found["critical_prism_station"] = Quantity(0.0)
        found["critical_prism_depth"] = sheet.noted(
            "prism_depth", "In such ground, the deepest prism is the weakest."
        )
        found["critical_prism_weight"] = "prism_weight"
        found["critical_prism_head"] = "prism_head"
    return found


def _at_the_tip(sheet: CaseSheet) -> Definitions:
    """By symmetry half of the head is left at the tip, and no point is nearer to going quick."""
    exit = exits_of(sheet.section)[0]
    profile = profile_on(exit, exit.x, sheet)
    return {
        "quick_station": Quantity(0.0),
        "quick_level": Quantity(exit.tip),
        "quick_total_stress": lambda: profile.total_stress(exit.tip, sheet),
        "quick_pore_pressure": sheet.noted(
            "water_unit_weight * (tailwater + head / 2 - quick_level)", _IN_DEEP_GROUND
        ),
        "quick_standing_water": lambda: profile.standing_water(sheet),
    }


def _of_a_wall_in_a_layer(sheet: CaseSheet, thickness: float) -> Definitions:
    def gradient() -> Quantity:
        return exit_gradient_in_a_layer(
            sheet["head"], sheet["exact_integral"], thickness, sheet["exact_modulus"]
        )

    return {
        "exact_modulus": lambda: wall_modulus(sheet["embedment"], thickness),
        "exit_gradient_exact": gradient,
        **_flow(sheet),
    }


def _of_a_floor(sheet: CaseSheet, thickness: float) -> Definitions:
    profile = sheet.section.floor_profile
    length = (profile.length + profile.blanket) * _stretch(sheet)
    is_flat = len({z for _, z in profile.contact}) == 1
    if not is_flat or math.isinf(thickness) or length >= _LONGEST_FLOOR * thickness:
        return {}
    return {"exact_modulus": lambda: floor_modulus(length, thickness), **_flow(sheet)}


def _flow(sheet: CaseSheet) -> Definitions:
    def integral() -> Quantity:
        return Quantity(elliptic_k(sheet.value("exact_modulus")), inputs=sheet.need("exact_modulus"))

    def cointegral() -> Quantity:
        complement = math.sqrt(1 - sheet.value("exact_modulus") ** 2)
        return Quantity(elliptic_k(complement), inputs=sheet.need("exact_modulus"))

    def flow() -> Quantity:
        k = one_k(sheet, sheet.ground.layers)
        return flow_in_a_layer(k, sheet["head"], sheet["exact_cointegral"], sheet["exact_integral"])

    return {"exact_integral": integral, "exact_cointegral": cointegral, "seepage_exact": flow}
