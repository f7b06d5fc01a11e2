"""The bill of quantities of a drop spillway, to the neat lines."""

from functools import partial

from ...case_sheet import CaseSheet
from ...formulas.expression import parse
from ...formulas.quantity import Absent, Quantity, Term, Worksheet, worker
from ...formulas.sheet import Definitions
from ...units import VOLUME
from . import loads

TERMS = {
    "concrete_volume": Term("V_c", VOLUME, "Concrete"),
    "excavation_volume": Term("V_e", VOLUME, "Excavation"),
}
_OPTIONAL = {"E": "concrete.headwall_extension", "sl": "concrete.longitudinal_sill_height"}
_BEYOND = "max(L + 2 * E - b, 0)"
_CONCRETE = [
    *((name, size.replace("concrete * ", "")) for name, size, _ in loads.CONCRETE),
    ("Headwall extensions, beyond the base", f"th * {_BEYOND} * (walls + tx)"),
    ("Cutoff under them", f"tc * {_BEYOND} * t1"),
    ("Two longitudinal sills", "2 * te * sl * (basin - te)"),
]
_EXCAVATION = [
    ("Apron and footings", "B * b * (S + tx)"),
    ("Cutoff", "tc * b * t1"),
    ("Toe wall", "tt * b * t2"),
    ("Extensions, and the cutoff under them", f"{_BEYOND} * (th * (S + tx) + tc * t1)"),
]


def quantities(sheet: CaseSheet) -> Definitions:
    return {
        "concrete_volume": partial(
            _summed, sheet, _CONCRETE, "Wing walls, reinforcement and riprap are left out."
        ),
        "excavation_volume": partial(
            _summed,
            sheet,
            _EXCAVATION,
            "Below the downstream bed, which is level with the sill. The cut into the banks and "
            "working space are left out.",
        ),
    }


def _summed(sheet: CaseSheet, parts: list[tuple[str, str]], note: str) -> Quantity:
    """A part that the file does not describe is left out."""
    unstated = {short for short, name in _OPTIONAL.items() if isinstance(sheet.find(name), Absent)}
    formulas = []
    for name, text in parts:
        formula = parse(text)
        if unstated.isdisjoint(formula.names):
            formulas.append((name, formula))
    names = {short: (loads.NAMES | _OPTIONAL)[short] for _, formula in formulas for short in formula.names}
    found = sheet.need(*names.values())
    work = worker({short: found[name] for short, name in names.items()})
    rows = []
    for name, formula in formulas:
        volume = work(formula)
        if volume.value:
            rows.append((name, volume, volume.value))
    total = sum(row[-1] for row in rows)
    if "E" in unstated:
        note += " No headwall extension is specified."
    columns = ("Part", None), ("Working", None), ("Volume", VOLUME)
    return Quantity(
        total, inputs=found, worksheet=Worksheet(columns, tuple(rows), ("Sum", None, total), note)
    )
