"""The grain sizes of a drain and of the soils that it touches."""

from functools import partial
from itertools import pairwise

from ..formulas.quantity import Quantity, Term, irrelevant, missing
from ..formulas.sheet import Definitions
from ..geometry import along
from ..units import GRAIN
from .case_sheet import CaseSheet
from .embankment import Embankment

TERMS = {
    "filter_d15": Term("D_15F", GRAIN, "D15 of the drain", "site"),
    "base_d15": Term("D_15B", GRAIN, "Coarsest D15 of the soils that the drain touches"),
    "base_d85": Term("D_85B", GRAIN, "Finest D85 of the soils that the drain touches"),
}


def quantities(dam: Embankment, sheet: CaseSheet) -> Definitions:
    return {name: partial(_grain, dam, sheet, name) for name in TERMS}


def _grain(dam: Embankment, sheet: CaseSheet, name: str) -> Quantity:
    if dam.drain is None:
        raise irrelevant("The dam has no drain.")
    face = dam.drain_outline[:2]
    places = [along(a, b, (step + 0.5) / 50) for a, b in pairwise(face) for step in range(50)]
    places = [(x - 1e-6, z + 1e-6) for x, z in places]
    if sheet.ground.layers:
        places += [
            (along(face[0], dam.outline[-1], (step + 0.5) / 50)[0], dam.base_level - 1e-6)
            for step in range(50)
        ]
    soils = {soil.name: soil for place in places if not (soil := dam.soil_at(sheet.ground, place)).is_rock}
    if not soils or not (dam.drain.grading or any(soil.grading for soil in soils.values())):
        raise irrelevant("No gradings are given.")
    if name == "filter_d15":
        return sheet["drain.grading.d15"]
    key = name.removeprefix("base_")
    sheet.soil_values_read.update((label, f"grading.{key}") for label in soils)
    sizes = {label: soil.grading and getattr(soil.grading, key) for label, soil in soils.items()}
    if lacking := [f"'{label}'" for label, found in sizes.items() if not found]:
        raise missing(f"State grading.{key} for {', '.join(lacking)}, which the drain touches.")
    label = (max if key == "d15" else min)(sizes, key=lambda label: sizes[label] or 0)
    return Quantity(float(sizes[label] or 0), note=f"Of '{label}'.")
