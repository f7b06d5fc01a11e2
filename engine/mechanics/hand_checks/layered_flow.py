"""Darcy flow across a stack of layers: equivalent permeabilities, gradients and seepage forces.

As in Irfan's lecture 25 and Ghosh's NPTEL lecture 54, for steady, saturated flow. Thicknesses are in m and k in m/s.
"""

from functools import partial
from typing import NamedTuple

from ...formulas.quantity import Lack, Quantity, Symbol, Term, Worksheet, missing
from ...formulas.sheet import Definitions
from ...heads.series import SeriesHeads
from ...site.soils import NamedSoil
from ...units import FLOW, LENGTH, NUMBER, UNIT_WEIGHT, VELOCITY
from .hand_net import K

RESULTS = {
    "k_parallel": Term("k_H", VELOCITY, "Equivalent permeability along the layers", "site"),
    "k_across": Term("k_V", VELOCITY, "Equivalent permeability across the layers", "site"),
    "k_ratio": Term("r_k", NUMBER, "Ratio of the two permeabilities", "site"),
    "darcy_velocity": Term("v", VELOCITY, "Darcy velocity"),
    "flow": Term("Q", FLOW, "Flow"),
    "gradient.*": Term("i", NUMBER, "Gradient in *"),
    "seepage_force.*": Term("j", UNIT_WEIGHT, "Seepage force per unit volume in *"),
    "seepage_velocity.*": Term("v_s", VELOCITY, "Seepage velocity in *"),
}
TERMS = {"column_length": Term("L", LENGTH, "Length of the column", "site"), **RESULTS}

_VOIDS = Symbol("e", NUMBER, "Void ratio")
_COLUMNS = ("Layer", None), ("Thickness t", LENGTH), ("k", VELOCITY)
_CONVEYANCE = VELOCITY._replace(dimension=(2, 0, -1), unit="m2/s", us_unit="ft2/s")
_RESISTANCE = VELOCITY._replace(dimension=(0, 0, 1), unit="s", us_unit="s")


class Band(NamedTuple):
    name: str
    thickness: float
    k: float


def k_along(bands: list[Band]) -> Quantity:
    """The equivalent permeability for flow along the layers."""
    rows = tuple((*band, band.k * band.thickness) for band in bands)
    length = sum(band.thickness for band in bands)
    total = sum(row[-1] for row in rows)
    table = Worksheet((*_COLUMNS, ("k t", _CONVEYANCE)), rows, ("Sum", length, None, total))
    return Quantity(total / length, note="Σ(k t) / Σt.", worksheet=table)


def k_across(bands: list[Band]) -> Quantity:
    """The equivalent permeability for flow across the layers."""
    rows = tuple((*band, band.thickness / band.k) for band in bands)
    length = sum(band.thickness for band in bands)
    total = sum(row[-1] for row in rows)
    table = Worksheet((*_COLUMNS, ("t / k", _RESISTANCE)), rows, ("Sum", length, None, total))
    return Quantity(length / total, note="Σt / Σ(t / k).", worksheet=table)


class LayeredFlow:
    def __init__(self, heads: SeriesHeads) -> None:
        self.sheet = heads.sheet
        self.slices = heads.slices
        self.axis = 0 if heads.section.column_flow == "horizontal" else 1

    def quantities(self) -> Definitions:
        found: Definitions = {
            "column_length": Quantity(sum(piece.thickness for piece in self.slices)),
            "k_parallel": lambda: k_along(self._bands(1 - self.axis)),
            "k_across": lambda: k_across(self._bands(self.axis)),
            "k_ratio": "k_parallel / k_across",
            "darcy_velocity": "k_across * head / column_length",
            "flow": "darcy_velocity * area",
        }
        for soil, _, _ in self.slices:
            found[f"gradient.{soil.name}"] = partial(self._gradient, soil)
            found[f"seepage_force.{soil.name}"] = partial(self._seepage_force, soil)
            found[f"seepage_velocity.{soil.name}"] = partial(self._seepage_velocity, soil)
        return found

    def _bands(self, axis: int) -> list[Band]:
        return [Band(s.layer.name, s.thickness, self.sheet.permeability(s.layer)[axis]) for s in self.slices]

    def _gradient(self, soil: NamedSoil) -> Quantity:
        if len(self.slices) == 1:
            return self.sheet.work("head / column_length")
        return self.sheet.work("darcy_velocity / k", k=K(self.sheet.permeability(soil)[self.axis]))

    def _seepage_force(self, soil: NamedSoil) -> Quantity:
        return self.sheet.work("i * water_unit_weight", i=self.sheet[f"gradient.{soil.name}"])

    def _seepage_velocity(self, soil: NamedSoil) -> Quantity:
        self.sheet.note_read(soil.name, "void_ratio")
        if soil.void_ratio is None:
            raise missing(f"State void_ratio for '{soil.name}'.", Lack("void_ratio", soil.name))
        return self.sheet.work("darcy_velocity * (1 + e) / e", e=_VOIDS(soil.void_ratio))
