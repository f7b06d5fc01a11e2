"""Exact solutions for one thin wall, and for a flat floor, in uniform level ground without end."""

import math

from ..formulas.quantity import Quantity, Term, measured
from ..formulas.sheet import Definitions
from ..units import FLOW_PER_LENGTH, LENGTH, NUMBER
from .case_sheet import CaseSheet
from .conformal import deep_prism_share, elliptic_k
from .hand_net import equivalent_k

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


def _uniform(sheet: CaseSheet) -> bool:
    ground, extent = sheet.ground, sheet.site.extent
    soil = not any(layer.is_rock for layer in ground.layers)
    return soil and ground.is_uniform and ground.is_level and extent.upstream is extent.downstream is None


def _stretch(sheet: CaseSheet) -> float:
    """The factor on x that makes the ground isotropic."""
    kx, kz = sheet.ground.layers[0].permeability or (1, 1)
    return math.sqrt(kz / kx)


def _flow(sheet: CaseSheet) -> Definitions:
    def integral(complementary: bool) -> Quantity:
        modulus = sheet["exact_modulus"]
        value = elliptic_k(math.sqrt(1 - modulus.value**2) if complementary else modulus.value)
        return Quantity(value, inputs={"exact_modulus": modulus})

    return {
        "exact_integral": lambda: integral(False),
        "exact_cointegral": lambda: integral(True),
        "seepage_exact": lambda: sheet.work(
            "k * head * exact_cointegral / (2 * exact_integral)", k=equivalent_k(sheet, sheet.ground.layers)
        ),
    }


def wall(sheet: CaseSheet, bed: float, embedment: float, bare: bool) -> Definitions:
    """In deep ground the exact figures replace the solver's; in a layer they stand beside them."""
    thickness = bed - sheet.ground.base(0)
    if not _uniform(sheet) or embedment >= thickness * (1 - 1e-6):
        return {}
    if math.isinf(thickness):
        note = "Exact for one thin wall in deep, uniform, level ground."
        found: Definitions = {"exit_gradient": sheet.noted("head / (pi * embedment)", note)}
        if _stretch(sheet) == 1:
            found["prism_head"] = sheet.noted(f"{deep_prism_share():.5f} * head", note)
            weights = {layer.saturated_weight(sheet.water) for layer in sheet.ground.layers}
            if bare and len(weights) == 1 and not any(name.startswith("prism") for name in sheet.given):
                found["critical_prism_station"] = Quantity(0.0)
                found["critical_prism_depth"] = sheet.noted(
                    "prism_depth", "In such ground the deepest is the weakest."
                )
                found |= {f"critical_prism_{name}": f"prism_{name}" for name in ("weight", "head")}
        return found
    layer = measured(thickness, "T_l", LENGTH, "Thickness of the pervious layer")
    note = "The angle is in degrees."
    return {
        "exact_modulus": lambda: sheet.work("sin(90 * embedment / T)", note, T=layer),
        "exit_gradient_exact": lambda: sheet.work(
            "pi * head / (4 * exact_integral * T * exact_modulus)", T=layer
        ),
        **_flow(sheet),
    }


def floor(sheet: CaseSheet, bed: float, length: float) -> Definitions:
    thickness = bed - sheet.ground.base(0)
    if _uniform(sheet) and math.isfinite(thickness) and length * _stretch(sheet) < 15 * thickness:
        b, layer = (
            measured(
                length * _stretch(sheet), "b_e", LENGTH, "Length of the floor, stretched for anisotropy"
            ),
            measured(thickness, "T_l", LENGTH, "Thickness of the pervious layer"),
        )
        note = "tanh(πb/4T), for a floor b long, scaled for anisotropy, on a layer T thick."
        text = "1 - 2 / (exp(pi * b / (2 * T)) + 1)"
        return {"exact_modulus": lambda: sheet.work(text, note, b=b, T=layer), **_flow(sheet)}
    return {}
