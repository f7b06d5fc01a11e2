"""Darcy flow across a stack of layers: equivalent permeabilities, gradients and seepage forces."""

from functools import partial

from ..formulas.quantity import Quantity, Term, Worksheet, measured, missing
from ..formulas.sheet import Definitions
from ..site.ground import Slice
from ..units import FLOW, LENGTH, NUMBER, UNIT_WEIGHT, VELOCITY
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


def quantities(sheet: CaseSheet, slices: list[Slice], axis: int) -> Definitions:
    """The flow is horizontal for axis 0, and vertical for 1."""
    found: Definitions = {
        "column_length": Quantity(sum(piece.thickness for piece in slices)),
        "k_parallel": lambda: _parallel(_permeabilities(sheet, slices, 1 - axis)),
        "k_across": lambda: _across(_permeabilities(sheet, slices, axis)),
        "k_ratio": "k_parallel / k_across",
        "darcy_velocity": "k_across * head / column_length",
        "flow": "darcy_velocity * area",
    }
    for index, piece in enumerate(slices):
        name = piece.layer.name
        found[f"gradient.{name}"] = partial(_gradient, sheet, slices, index, axis)
        found[f"seepage_force.{name}"] = partial(_seepage_force, sheet, name)
        found[f"seepage_velocity.{name}"] = partial(_seepage_velocity, sheet, piece)
    return found


def _permeabilities(sheet: CaseSheet, slices: list[Slice], axis: int) -> list[tuple[Slice, float]]:
    return [(piece, sheet.permeability(piece.layer)[axis]) for piece in slices]


def _parallel(slices: list[tuple[Slice, float]]) -> Quantity:
    rows = tuple((s.layer.name, s.thickness, k, k * s.thickness) for s, k in slices)
    length, total = sum(row[1] for row in rows), sum(row[3] for row in rows)
    kind = VELOCITY._replace(dimension=(2, 0, -1), unit="m2/s", us_unit="ft2/s")
    columns = (("Layer", None), ("Thickness t", LENGTH), ("k", VELOCITY), ("k t", kind))
    table = Worksheet(columns, rows, ("Sum", length, None, total))
    return Quantity(total / length, note="Σ(k t) / Σt.", worksheet=table)


def _across(slices: list[tuple[Slice, float]]) -> Quantity:
    rows = tuple((s.layer.name, s.thickness, k, s.thickness / k) for s, k in slices)
    length, total = sum(row[1] for row in rows), sum(row[3] for row in rows)
    kind = VELOCITY._replace(dimension=(0, 0, 1), unit="s", us_unit="s")
    columns = (("Layer", None), ("Thickness t", LENGTH), ("k", VELOCITY), ("t / k", kind))
    table = Worksheet(columns, rows, ("Sum", length, None, total))
    return Quantity(length / total, note="Σt / Σ(t / k).", worksheet=table)


def _gradient(sheet: CaseSheet, slices: list[Slice], index: int, axis: int) -> Quantity:
    if len(slices) == 1:
        return sheet.work("head / column_length")
    return sheet.work(
        "darcy_velocity / k",
        k=measured(sheet.permeability(slices[index].layer)[axis], "k", VELOCITY, "Permeability"),
    )


def _seepage_force(sheet: CaseSheet, name: str) -> Quantity:
    return sheet.work("i * water_unit_weight", i=sheet[f"gradient.{name}"])


def _seepage_velocity(sheet: CaseSheet, piece: Slice) -> Quantity:
    sheet.soil_values_read.add((piece.layer.name, "void_ratio"))
    if piece.layer.void_ratio is None:
        raise missing(f"State void_ratio for '{piece.layer.name}'.")
    return sheet.work(
        "darcy_velocity * (1 + e) / e", e=measured(piece.layer.void_ratio, "e", NUMBER, "Void ratio")
    )
