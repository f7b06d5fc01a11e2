"""Seepage, pore pressure and uplift from a flow net drawn by hand. They stand beside the solver's figures."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from ..formulas.quantity import Quantity, Term, Worksheet, irrelevant, measured, missing
from ..formulas.sheet import Definitions
from ..geometry import Line, level_at
from ..site.soils import NamedSoil
from ..units import FLOW_PER_LENGTH, FORCE_PER_LENGTH, LENGTH, NUMBER, PRESSURE, VELOCITY
from .case_sheet import CaseSheet

TERMS = {
    "seepage_flow_net": Term("q_net", FLOW_PER_LENGTH, "Seepage by the hand flow net", "flow", "seepage"),
    "flow_net_pressure.*": Term("u_net", PRESSURE, "Pore pressure at * by the hand flow net", "flow"),
    "uplift_flow_net": Term("U_net", FORCE_PER_LENGTH, "Uplift by the hand flow net", "flow", "uplift_force"),
}
RESULTS = tuple(TERMS)


def equivalent_k(sheet: CaseSheet, soils: Sequence[NamedSoil]) -> Quantity:
    """The permeability of uniform ground in the section that is scaled to make it isotropic."""
    found = {soil.permeability and sheet.permeability(soil) for soil in soils}
    if len(found) != 1 or (both := found.pop()) is None:
        raise missing("State one permeability for all the ground, or k in the flow net.")
    kx, kz = (
        measured(both[0], "k_x", VELOCITY, "Horizontal permeability"),
        measured(both[1], "k_z", VELOCITY, "Vertical permeability"),
    )
    note = "The section is drawn with x scaled by √(kz/kx)."
    k = kx if kx.value == kz.value else sheet.work("sqrt(kx * kz)", note, kx=kx, kz=kz)
    return k._replace(term=Term("k", VELOCITY, "Equivalent permeability" if k.formula else ""))


def quantities(sheet: CaseSheet, soils: Sequence[NamedSoil], underside: Line = ()) -> Definitions:
    net = sheet.case.flow_net
    if net is None:
        return {}
    nf, nd = (
        measured(net.nf, "N_f", NUMBER, "Flow channels"),
        measured(net.nd, "N_d", NUMBER, "Equipotential drops"),
    )
    places = sheet.site.places

    def seepage() -> Quantity:
        k = measured(net.k, "k", VELOCITY, "Permeability") if net.k else equivalent_k(sheet, soils)
        return sheet.work("k * head * nf / nd", k=k, nf=nf, nd=nd)

    def pressure(name: str) -> Quantity:
        n, z = (
            measured(net.drops[name], "n_d", NUMBER, "Drops to the point"),
            measured(places[name][1], "z_i", LENGTH, "Level of the point in question"),
        )
        return sheet.work("water_unit_weight * (headwater - z - n * head / nd)", n=n, z=z, nd=nd)

    def uplift() -> Quantity:
        under = sorted((places[name][0], name) for name in net.drops if _lies_on(underside, *places[name]))
        if len(under) < 2:
            raise irrelevant("The hand flow net counts drops to fewer than two points on the underside.")
        pressures = sheet.need(*(f"flow_net_pressure.{name}" for _, name in under))
        rows = []
        for (x0, first), (x1, second) in pairwise(under):
            mean = sum(pressures[f"flow_net_pressure.{name}"].value for name in (first, second)) / 2
            rows.append((f"{first} to {second}", x1 - x0, mean, mean * (x1 - x0)))
        total = sum(row[-1] for row in rows)
        columns = (
            ("Stretch", None),
            ("Length", LENGTH),
            ("Mean pressure", PRESSURE),
            ("Force", FORCE_PER_LENGTH),
        )
        table = Worksheet(columns, tuple(rows), ("Sum", under[-1][0] - under[0][0], None, total))
        return Quantity(total, note="Between the outermost points only.", inputs=pressures, worksheet=table)

    pressures = {f"flow_net_pressure.{name}": partial(pressure, name) for name in net.drops}
    return {"seepage_flow_net": seepage, "uplift_flow_net": uplift, **pressures}


def _lies_on(line: Line, x: float, z: float) -> bool:
    within = bool(line) and line[0][0] - 1e-3 <= x <= line[-1][0] + 1e-3
    return within and any(abs(level_at(line, x, side) - z) < 1e-3 for side in (1, -1))
