"""A seal that piles hold down: their bond and pull-out, the soil that they lift, and the bending between them."""

from functools import partial

from ...case_sheet import CaseSheet
from ...formulas.quantity import ZERO, Absent, Number, Quantity, Symbol, Term, calculate, irrelevant, labelled
from ...formulas.sheet import Definitions
from ...geometry import CLOSE
from ...section.parts import Piles
from ...site.ground import Slice
from ...units import AREA, COUNT, FORCE, LENGTH, PRESSURE
from ..profile import submerged_weight, weighed

TERMS = {
    "pile_bond": Term("R_b", FORCE, "Bond of one pile to the seal"),
    "pile_resistance": Term("R", FORCE, "Uplift resistance of one pile"),
    "block_weight": Term("W′_b", PRESSURE, "Submerged weight of the soil among the piles, per unit area"),
    "plug_anchorage": Term("r_p", PRESSURE, "Uplift resistance of any piles, per unit area", otherwise="0"),
    "plug_span": Term("s", LENGTH, "Span of the seal between supports"),
    "plug_stress": Term("σ_t", PRESSURE, "Tension in the seal, as a plain strip"),
}
WORDS = {"piles": ("none", "stated", "no_length")}

_BOND = Symbol("τ", PRESSURE, "Bond stress on a pile")
_BREADTH = Symbol("d", LENGTH, "Diameter or side of a pile")
_THICKNESS = Symbol("t_p", LENGTH, "Thickness of the plug")
_WEIGHT = Symbol("W′", PRESSURE, "Weight per unit area")
_COUNT = Symbol("n", COUNT, "Number of piles")
_PILE_LENGTH = Symbol("L_p", LENGTH, "Length of a pile below the seal")
_AREA = Symbol("A", AREA, "Area of the pit in plan")
_UPLIFT = Symbol("u_p", PRESSURE, "Water pressure under the plug")
_SPAN = Symbol("s", LENGTH, "Span of the seal between supports")
_WIDTH = Symbol("B", LENGTH, "Width between the walls")
_LENGTH = Symbol("L", LENGTH, "Length of the pit")


def bond_of_a_pile(stress: Number, breadth: Number, thickness: Number, is_round: bool) -> Quantity:
    """In kN, from a bond stress in kPa over the pile's perimeter and the whole thickness of the seal, in m.

    It is how highway agencies size a tremie seal. The stress is the user's, and must be an allowable one.
    """
    girth = "pi * d" if is_round else "4 * d"
    return calculate(f"bond * {girth} * t", bond=_BOND(stress), d=_BREADTH(breadth), t=_THICKNESS(thickness))


def weight_of_cones(weight: Number, count: Number, length: Number, area: Number) -> Quantity:
    """The soil that widely spaced piles lift, in kPa over the pit's area in m2.

    Each lifts a cone at 30° to its axis, which is seepcheck's own assumption. `weight` is that of all the soil
    down to the toes, in kPa. It holds only while it is less than that weight.
    """
    note = (
        "The piles are too far apart to lift all the soil between them. Each lifts a cone whose side is at "
        "30° to the pile."
    )
    return calculate(
        "W * n * pi * L^2 / (9 * A)",
        note,
        W=_WEIGHT(weight),
        n=_COUNT(count),
        L=_PILE_LENGTH(length),
        A=_AREA(area),
    )


def bending_stress(uplift: Number, weight: Number, span: Number, thickness: Number) -> Quantity:
    """The tension in a plain strip that is simply supported, by statics. Pressures are in kPa and sizes in m."""
    return calculate(
        "0.75 * (u - w) * (s / t)^2",
        u=_UPLIFT(uplift),
        w=_WEIGHT(weight),
        s=_SPAN(span),
        t=_THICKNESS(thickness),
    )


def word_for(piles: Piles | None) -> str:
    if piles is None:
        return "none"
    return "stated" if piles.length else "no_length"


def quantities(sheet: CaseSheet, piles: Piles | None) -> Definitions:
    """`plan_area` is the seal's, with the piles not taken out."""
    if piles is None:
        return {**dict.fromkeys(TERMS, irrelevant("No piles hold the plug.")), "plug_anchorage": ZERO}
    breadth = "plug.piles.diameter" if piles.diameter else "plug.piles.side"
    bond = partial(bond_of_a_pile, is_round=bool(piles.diameter))
    return {
        "pile_bond": sheet.applying(bond, "plug.piles.bond", breadth, "plug.thickness"),
        "pile_resistance": "min(pile_bond, plug.piles.capacity)",
        "resisting_pressure": "plug.piles.count * pile_resistance / plan_area",
        "block_weight": lambda: _block_weight(sheet),
        "plug_anchorage": "min(resisting_pressure, block_weight)" if piles.length else "resisting_pressure",
        "plug_span": lambda: _span(sheet, piles),
        "plug_stress": sheet.applying(
            bending_stress, "plug_pressure", "plug_weight", "plug_span", "plug.thickness"
        ),
    }


def _block_weight(sheet: CaseSheet) -> Quantity:
    floor = sheet.section.exit_bed
    toe = floor - sheet.value("plug.piles.length")
    column = sheet.ground.column(sheet.section.width / 2, floor, toe)
    if column[-1].bottom > toe + CLOSE and sheet.ground.bedrock:
        column.append(Slice(sheet.ground.bedrock, column[-1].bottom, toe))
    whole = submerged_weight(weighed(sheet, column), floor, sheet.water)
    if column[-1].bottom > toe + CLOSE:
        whole = whole._replace(
            note="The piles reach below the last layer. No soil below that layer is counted."
        )
    to_the_toes = labelled(whole, "W′", PRESSURE, "Submerged weight down to the toes, per unit area")
    cones = weight_of_cones(
        to_the_toes, sheet["plug.piles.count"], sheet["plug.piles.length"], sheet["plan_area"]
    )
    return cones if cones.value < whole.value else whole


def _span(sheet: CaseSheet, piles: Piles) -> Quantity:
    width, length = sheet.section.width, sheet.section.plan.length
    rows, columns = piles.grid(width, length)
    stated = ", plug.piles.spacing" if piles.spacing else ""
    note = f"With the piles on a grid of {rows} by {columns}."
    return sheet.work(f"max(B / {rows}, L / {columns}{stated})", note, B=_WIDTH(width), L=_LENGTH(length))


def warnings(sheet: CaseSheet, piles: Piles) -> list[str]:
    if piles.length:
        return []
    text = "The piles have no length specified, so the block of soil that they lift is not checked."
    try:
        depth = _depth_lifted(sheet)
    except Absent:
        depth = None
    if depth is not None:
        text += f" To give the resistance that is counted, they must lift {depth:.1f} m of soil."
    return [text]


def _depth_lifted(sheet: CaseSheet) -> float | None:
    """How deep a block the piles must lift to give all of their hold. None if the log ends first."""
    left = sheet.value("resisting_pressure")
    depth = 0.0
    for piece in sheet.ground.column(sheet.section.width / 2, sheet.section.exit_bed):
        submerged = sheet.unit_weight(piece.layer) - sheet.water
        if submerged > 0 and left / submerged <= piece.thickness + CLOSE:
            return depth + left / submerged
        depth += piece.thickness
        left -= piece.thickness * submerged
    return None
