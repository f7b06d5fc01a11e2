"""Darcy flow across a stack of layers: equivalent permeabilities, gradients and seepage forces."""

from functools import partial

from ..formulas.quantity import Quantity, Term, Worksheet, measured, missing
from ..formulas.sheet import Definitions
from ..site.ground import Slice
from ..units import FLOW, LENGTH, NUMBER, UNIT_WEIGHT, VELOCITY
from . import solved
from .case_sheet import CaseSheet

TERMS = {
    "k_parallel": Term("k_H", VELOCITY, "Equivalent permeability along the layers", "site"),
    "k_across": Term("k_V", VELOCITY, "Equivalent permeability across the layers", "site"),
    "k_ratio": Term("r_k", NUMBER, "Ratio of the two permeabilities", "site"),
    "darcy_velocity": Term("v", VELOCITY, "Darcy velocity"),
    "flow": Term("Q", FLOW, "Flow"),
    "gradient.*": Term("i", NUMBER, "Gradient in *"),
    "seepage_force.*": Term("j", UNIT_WEIGHT, "Seepage force per unit volume in *"),
    "seepage_velocity.*": Term("v_s", VELOCITY, "Seepage velocity in *"),
}


def quantities(sheet: CaseSheet, slices: list[Slice]) -> Definitions:
    found: Definitions = {
        "column_length": Quantity(sum(piece.thickness for piece in slices)),
        "k_parallel": lambda: _parallel(slices),
        "k_across": lambda: _across(slices),
        "k_ratio": "k_parallel / k_across",
        "darcy_velocity": "k_across * head / column_length",
        "flow": "darcy_velocity * area",
    }
    for index, piece in enumerate(slices):
        name = piece.layer.name
        found[f"gradient.{name}"] = partial(_gradient, sheet, slices, index)
        found[f"seepage_force.{name}"] = partial(_seepage_force, sheet, name)
        found[f"seepage_velocity.{name}"] = partial(_seepage_velocity, sheet, piece)
    return found


def _k(piece: Slice) -> tuple[float, float]:
    """Along the layer and across it."""
    return solved.permeability(piece.layer, piece.layer.name)


def _parallel(slices: list[Slice]) -> Quantity:
    rows = tuple((s.layer.name, s.thickness, _k(s)[0], _k(s)[0] * s.thickness) for s in slices)
    length, total = sum(row[1] for row in rows), sum(row[3] for row in rows)
    kind = VELOCITY._replace(dimension=(2, 0, -1), unit="m2/s", us_unit="ft2/s")
    columns = (("Layer", None), ("Thickness t", LENGTH), ("k", VELOCITY), ("k t", kind))
    table = Worksheet(columns, rows, ("Sum", length, None, total))
    return Quantity(total / length, note="Σ(k t) / Σt.", worksheet=table)


def _across(slices: list[Slice]) -> Quantity:
    rows = tuple((s.layer.name, s.thickness, _k(s)[1], s.thickness / _k(s)[1]) for s in slices)
    length, total = sum(row[1] for row in rows), sum(row[3] for row in rows)
    kind = VELOCITY._replace(dimension=(0, 0, 1), unit="s", us_unit="s")
    columns = (("Layer", None), ("Thickness t", LENGTH), ("k", VELOCITY), ("t / k", kind))
    table = Worksheet(columns, rows, ("Sum", length, None, total))
    return Quantity(length / total, note="Σt / Σ(t / k).", worksheet=table)


def _gradient(sheet: CaseSheet, slices: list[Slice], index: int) -> Quantity:
    if len(slices) == 1:
        return sheet.work("head / column_length")
    return sheet.work("darcy_velocity / k", k=measured(_k(slices[index])[1], "k", VELOCITY))


def _seepage_force(sheet: CaseSheet, name: str) -> Quantity:
    return sheet.work("i * water_unit_weight", i=sheet[f"gradient.{name}"])


def _seepage_velocity(sheet: CaseSheet, piece: Slice) -> Quantity:
    if piece.layer.void_ratio is None:
        raise missing(f"State void_ratio for '{piece.layer.name}'.")
    return sheet.work("darcy_velocity * (1 + e) / e", e=measured(piece.layer.void_ratio, "e", NUMBER))
