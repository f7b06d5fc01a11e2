"""Seepage, pore pressure and uplift from a flow net drawn by hand. They stand beside the solver's figures."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from ...case_sheet import CaseSheet
from ...formulas.quantity import (
    Number,
    Quantity,
    Symbol,
    Term,
    Worksheet,
    calculate,
    irrelevant,
    labelled,
    missing,
)
from ...formulas.sheet import Definitions
from ...geometry import Line, level_at
from ...site.cases import HandNet
from ...site.soils import NamedSoil
from ...units import FLOW_PER_LENGTH, FORCE_PER_LENGTH, LENGTH, NUMBER, PRESSURE, VELOCITY
from ..profile import LEVEL

TERMS = {
    "seepage_flow_net": Term("q_net", FLOW_PER_LENGTH, "Seepage by the hand flow net", "flow", "seepage"),
    "flow_net_pressure.*": Term("u_net", PRESSURE, "Pore pressure at * by the hand flow net", "flow"),
    "uplift_flow_net": Term("U_net", FORCE_PER_LENGTH, "Uplift by the hand flow net", "flow", "uplift_force"),
}

K = Symbol("k", VELOCITY, "Permeability")
WHOLE_HEAD = Symbol("H", LENGTH, "Head across the structure")
_KX = Symbol("k_x", VELOCITY, "Horizontal permeability")
_KZ = Symbol("k_z", VELOCITY, "Vertical permeability")
_CHANNELS = Symbol("N_f", NUMBER, "Flow channels")
_DROPS = Symbol("N_d", NUMBER, "Equipotential drops")
_DROPS_SO_FAR = Symbol("n_d", NUMBER, "Drops to the point")
_COLUMNS = (("Stretch", None), ("Length", LENGTH), ("Mean pressure", PRESSURE), ("Force", FORCE_PER_LENGTH))


def equivalent_k(kx: float, kz: float) -> Quantity:
    """The permeability, in m/s, of a section that is scaled to make it isotropic. As in Ghosh's NPTEL lecture 22."""
    if kx == kz:
        return Quantity(kx, "input", term=Term("k", VELOCITY, ""))
    found = calculate(
        "sqrt(kx * kz)", "The section is drawn with x scaled by √(kz/kx).", kx=_KX(kx), kz=_KZ(kz)
    )
    return labelled(found, "k", VELOCITY, "Equivalent permeability")


def flow_by_net(k: Number, head: Number, channels: float, drops: float) -> Quantity:
    """In m3/s for each metre, from a net of square cells in one soil. As in Ghosh's NPTEL lecture 22."""
    return calculate("k * H * nf / nd", k=K(k), H=WHOLE_HEAD(head), nf=_CHANNELS(channels), nd=_DROPS(drops))


def one_k(sheet: CaseSheet, soils: Sequence[NamedSoil]) -> Quantity:
    """The equivalent permeability of soils that must all have the same one."""
    stated = {sheet.permeability(soil) for soil in soils if soil.permeability}
    if len(stated) != 1 or not all(soil.permeability for soil in soils):
        raise missing("State one permeability for all the ground, or k in the flow net.")
    return equivalent_k(*stated.pop())


def quantities(sheet: CaseSheet) -> Definitions:
    net = sheet.case.flow_net
    if net is None:
        return {}
    found: Definitions = {
        "seepage_flow_net": lambda: _seepage(sheet, net),
        "uplift_flow_net": lambda: _uplift(sheet, net),
    }
    for name in net.drops:
        found[f"flow_net_pressure.{name}"] = partial(_pressure, sheet, net, name)
    return found


def _seepage(sheet: CaseSheet, net: HandNet) -> Quantity:
    soils: list[NamedSoil] = [*sheet.ground.zones, *sheet.ground.layers]
    if sheet.section.embankment:
        soils.append(sheet.section.embankment.fill)
    return flow_by_net(net.k or one_k(sheet, soils), sheet["head"], net.nf, net.nd)


def _pressure(sheet: CaseSheet, net: HandNet, name: str) -> Quantity:
    return sheet.work(
        "water_unit_weight * (headwater - z - n * head / nd)",
        n=_DROPS_SO_FAR(net.drops[name]),
        z=LEVEL(sheet.site.places[name][1]),
        nd=_DROPS(net.nd),
    )


def _underside(sheet: CaseSheet) -> Line:
    section = sheet.section
    if section.floor:
        return section.floor.underside
    if section.embankment:
        return section.embankment.outline[0], section.embankment.outline[-1]
    return ()


def _uplift(sheet: CaseSheet, net: HandNet) -> Quantity:
    places = sheet.site.places
    under = sorted(
        (places[name][0], name) for name in net.drops if _lies_on(_underside(sheet), *places[name])
    )
    if len(under) < 2:
        raise irrelevant(
            "The hand flow net must give the number of drops to at least two points on the underside."
        )
    pressures = sheet.need(*(f"flow_net_pressure.{name}" for _, name in under))
    rows = []
    for (start, first), (end, last) in pairwise(under):
        mean = (sheet.value(f"flow_net_pressure.{first}") + sheet.value(f"flow_net_pressure.{last}")) / 2
        rows.append((f"{first} to {last}", end - start, mean, mean * (end - start)))
    total = sum(row[-1] for row in rows)
    table = Worksheet(_COLUMNS, tuple(rows), ("Sum", under[-1][0] - under[0][0], None, total))
    return Quantity(total, note="Between the outermost points only.", inputs=pressures, worksheet=table)


def _lies_on(line: Line, x: float, z: float) -> bool:
    """To a millimetre."""
    if not line or not line[0][0] - 1e-3 <= x <= line[-1][0] + 1e-3:
        return False
    return any(abs(level_at(line, x, side) - z) < 1e-3 for side in (1, -1))
