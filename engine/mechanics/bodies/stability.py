"""A rigid rectangular base under a table of loads: resultant, contact pressure, weights and uplift."""

from collections.abc import Callable, Iterable
from functools import cached_property
from typing import Protocol

from ...case_sheet import CaseSheet
from ...formulas.conditions import compare
from ...formulas.defaults import default
from ...formulas.quantity import (
    ZERO,
    Absent,
    Cell,
    Number,
    Quantity,
    Symbol,
    Term,
    Worksheet,
    calculate,
    combined,
    missing,
    unbounded,
)
from ...formulas.sheet import Definitions
from ...section.body import Plane
from ...section.states import MOST_VARIABLE_LOADS
from ...units import ANGLE, AREA, FORCE, LENGTH, MOMENT, PRESSURE
from .. import actions
from .forces import Force, listed, net, scaled
from .lifted_heel import Gap, resultant, with_gap

TERMS = {
    "base_length": Term("d", LENGTH, "Length of the base"),
    "base_width": Term("b", LENGTH, "Width of the base"),
    "base_area": Term("A", AREA, "Area of the base"),
    "vertical_load": Term("V", FORCE, "Net downward load"),
    "vertical_moment": Term("M_v", MOMENT, "Moment of the vertical loads"),
    "horizontal_load": Term("H_x", FORCE, "Net downstream load"),
    "horizontal_moment": Term("M_h", MOMENT, "Moment of the horizontal loads"),
    "base_dip": Term("α", ANGLE, "Dip of the base, downstream"),
    "normal_load": Term("N", FORCE, "Net load across the base", otherwise="vertical_load"),
    "shear_load": Term("T", FORCE, "Magnitude of the net load along the base"),
    "weight_load": Term("W", FORCE, "Sum of the downward loads"),
    "water_load": Term("W_g", FORCE, "Free water standing on the structure"),
    "uplift_load": Term("U", FORCE, "Sum of the upward loads"),
    "standing_water": Term(
        "W_s", FORCE, "Still tailwater over the base, subtracted from weight and uplift", otherwise="0"
    ),
    "excess_uplift": Term(
        "U_e", FORCE, "Uplift less that still water", otherwise="uplift_load - standing_water"
    ),
    "net_uplift_load": Term("U_n", FORCE, "Uplift less the free water on the structure"),
    "resultant_position": Term("z", LENGTH, "Distance of the resultant from the upstream edge"),
    "eccentricity": Term("e", LENGTH, "Eccentricity, positive upstream"),
    "contact_length": Term("l_c", LENGTH, "Length of the base in contact"),
    "contact_area": Term("A_c", AREA, "Area in contact"),
    "pressure_upstream": Term("p_u", PRESSURE, "Contact pressure at the upstream edge"),
    "pressure_downstream": Term("p_d", PRESSURE, "Contact pressure at the downstream edge"),
    "greatest_pressure": Term("p_max", PRESSURE, "Greatest contact pressure"),
    **actions.TERMS,
}
WORDS = {"body": ("none", "stated"), "bearing_limit": ("none", "stated")}
RESULTS = ("pressure_upstream", "pressure_downstream")

_PERMANENT_WEIGHT = Symbol("G_k", FORCE, "Permanent downward loads")
_PERMANENT_UPLIFT = Symbol("U_k", FORCE, "Permanent upward loads")
_VARIABLE_UPLIFT = Symbol("Q_k", FORCE, "Variable upward loads")
_EDGE_HEIGHT = Symbol("y_b", LENGTH, "Height of the upstream edge of the base")
_LOAD = Symbol("N", FORCE, "Net load across the base")
_AREA = Symbol("A", AREA, "Area of the base")
_ECCENTRICITY = Symbol("e", LENGTH, "Eccentricity, positive upstream")
_LENGTH = Symbol("d", LENGTH, "Length of the base")
_WIDTH = Symbol("b", LENGTH, "Width of the base")
_COLUMNS = (
    ("Load", None),
    ("Working", None),
    ("Force", FORCE),
    ("Working", None),
    ("Arm", LENGTH),
    ("Moment", MOMENT),
)


def edge_pressure(
    load: Number, area: Number, eccentricity: Number, length: Number, upstream: bool
) -> Quantity:
    """The contact pressure at one edge of a rigid base, in kPa, from a load in kN and sizes in m.

    As in Sahoo's NPTEL lecture 35. It holds while the resultant is within the middle third.
    """
    sign = "+" if upstream else "-"
    return calculate(
        f"N / A * (1 {sign} 6 * e / d)",
        N=_LOAD(load),
        A=_AREA(area),
        e=_ECCENTRICITY(eccentricity),
        d=_LENGTH(length),
    )


def length_in_contact(length: Number, eccentricity: Number) -> Quantity:
    """In m, by statics, for a resultant that is outside the middle third but still within the base."""
    return calculate(
        "3 * (d / 2 - abs(e))", "Soil takes no tension.", d=_LENGTH(length), e=_ECCENTRICITY(eccentricity)
    )


def peak_pressure(load: Number, contact: Number, width: Number) -> Quantity:
    """In kPa, at the edge that bears once the other has lifted. The load is in kN and the sizes in m."""
    return calculate(
        "2 * N / (l * b)", "The pressure is triangular.", N=_LOAD(load), l=_LENGTH(contact), b=_WIDTH(width)
    )


class Loads(Protocol):
    """The loads that follow from a structure's shape and water levels, as against those that the file lists."""

    @property
    def plane(self) -> Plane: ...

    def quantities(self) -> Definitions:
        """`base_length`, `base_width` and `standing_water`."""
        ...

    def forces(self) -> Iterable[Force]: ...

    def gap(self) -> Gap | None:
        """None if no water would get under a lifted edge."""
        ...


class Stability:
    def __init__(self, sheet: CaseSheet, loads: Loads) -> None:
        self.sheet = sheet
        self.loads = loads
        self.plane = loads.plane
        assert sheet.section.base is not None
        self.foundation = sheet.section.base.foundation
        self._normal = "normal_load" if self.plane.dip else "vertical_load"

    def words(self) -> dict[str, str]:
        is_limited = self.foundation and self.foundation.allowable_pressure
        return {"body": "stated", "bearing_limit": "stated" if is_limited else "none"}

    def quantities(self) -> Definitions:
        return {
            **self.loads.quantities(),
            **self._unstated_friction(),
            "base_area": "base_length * base_width",
            "vertical_load": lambda: self._table(horizontal=False),
            "horizontal_load": lambda: self._table(horizontal=True),
            "vertical_moment": lambda: self._moment("vertical_load", horizontal=False),
            "horizontal_moment": lambda: self._moment("horizontal_load", horizontal=True),
            **self._on_the_plane(),
            "weight_load": lambda: self._sum(_holds, "weight_load"),
            "water_load": lambda: self._sum(_is_water),
            "uplift_load": lambda: self._sum(_lifts, "uplift_load"),
            "excess_uplift": "uplift_load - standing_water",
            "net_uplift_load": "uplift_load - water_load",
            "resultant_position": self._position,
            "eccentricity": "base_length / 2 - resultant_position",
            "contact_length": self._contact_length,
            "contact_area": "contact_length * base_width",
            "pressure_upstream": lambda: self._pressure(upstream=True),
            "pressure_downstream": lambda: self._pressure(upstream=False),
            "greatest_pressure": "max(pressure_upstream, pressure_downstream)",
            "resisting_pressure": ZERO,
            "holding_pressure": lambda: self._per_area(_PERMANENT_WEIGHT, _holds, variable=False),
            "lifting_pressure": lambda: self._per_area(_PERMANENT_UPLIFT, _lifts, variable=False),
            "variable_lifting_pressure": lambda: self._per_area(_VARIABLE_UPLIFT, _lifts, variable=True),
        }

    def _unstated_friction(self) -> Definitions:
        if self.foundation and self.foundation.friction_angle is not None:
            return {}
        if self.sheet.credit is None:
            return {"foundation.adhesion": ZERO}
        return {"foundation.adhesion": ZERO, "foundation.friction_angle": self._credible_friction}

    def _credible_friction(self) -> Quantity:
        worst, best = default("least_friction"), default("greatest_friction")
        return Quantity(
            self.sheet.assume("foundation.friction_angle", worst, best, "deg"), "constant", "Not stated."
        )

    def _on_the_plane(self) -> Definitions:
        if not self.plane.dip:
            return {
                "base_dip": Quantity(0.0),
                "normal_load": "vertical_load",
                "shear_load": "abs(horizontal_load)",
            }
        return {
            "base_dip": Quantity(
                self.plane.dip, note="This is the dip of the straight line between the ends of the underside."
            ),
            "normal_load": "vertical_load * cos(base_dip) - horizontal_load * sin(base_dip)",
            "shear_load": "abs(horizontal_load * cos(base_dip) + vertical_load * sin(base_dip))",
        }

    @property
    def forces(self) -> list[Force]:
        if isinstance(self._forces, Absent):
            raise combined([self._forces])
        return self._forces

    @cached_property
    def _forces(self) -> list[Force] | Absent:
        """The reason for having none is kept too, because every quantity asks."""
        try:
            forces = [force for force in self.loads.forces() if force.size.value]
        except Absent as absence:
            return absence.with_traceback(None)
        if sum(load.variable for load in self.sheet.case.loads) > MOST_VARIABLE_LOADS:
            return missing(
                f"At most {MOST_VARIABLE_LOADS} variable loads can be combined. Merge the loads that act "
                "together into one."
            )
        return [*forces, *listed(self.sheet)]

    @cached_property
    def balanced(self) -> list[Force]:
        """The forces, with the weights or the uplift brought to any total that is given, and any gap flooded."""
        forces = self.forces
        for name, is_chosen, sign in (("weight_load", _holds, 1), ("uplift_load", _lifts, -1)):
            if name in self.sheet.given:
                chosen = [force for force in forces if is_chosen(force)]
                others = [force for force in forces if not is_chosen(force)]
                forces = others + scaled(chosen, self.sheet[name], sign)
        normal, moment = resultant(forces, self.plane)
        if normal <= 0 or abs(moment / normal / self.sheet.value("base_length") - 0.5) <= 1 / 6:
            return forces
        gap = self.loads.gap()
        return with_gap(self.sheet, forces, self.plane, gap) if gap else forces

    def _acting(self, horizontal: bool) -> list[Force]:
        return [force for force in self.balanced if (force.nature == "horizontal") == horizontal]

    def _table(self, horizontal: bool) -> Quantity:
        forces = self._acting(horizontal)
        if not forces:
            return Quantity(0.0, note="No such load acts.")
        total = net([force.size.value for force in forces])
        sums = ("Sum", None, total, None, None, sum(force.moment for force in forces))
        if horizontal:
            note = "Downstream is positive, and arms are heights above the base. The moments sum to {M_h}."
        else:
            note = "Down is positive, and arms are from the upstream edge. The moments sum to {M_v}."
        table = Worksheet(_COLUMNS, tuple(_row(force) for force in forces), sums, note)
        error = sum(force.size.error for force in forces)
        return Quantity(total, error=error, inputs=_inputs_of(forces), worksheet=table)

    def _moment(self, load: str, horizontal: bool) -> Quantity:
        moment = error = 0.0
        for force in self._acting(horizontal):
            moment += force.moment
            error += abs(force.arm.value) * force.size.error + abs(force.size.value) * force.arm.error
        return Quantity(moment, "total", error=error, inputs=self.sheet.need(load))

    def _sum(self, is_chosen: Callable[[Force], bool], name: str = "") -> Quantity:
        """Of some vertical forces. If the sum is given under `name`, this is the figure that it stands in for."""
        forces = self.forces if name in self.sheet.given else self.balanced
        sizes = [force.size for force in forces if is_chosen(force)]
        total = abs(sum(size.value for size in sizes))
        error = sum(size.error for size in sizes)
        return Quantity(
            total, "method", "From the load table.", error, inputs=self.sheet.need("vertical_load")
        )

    def _per_area(self, symbol: Symbol, is_chosen: Callable[[Force], bool], variable: bool) -> Quantity:
        part = self._sum(lambda force: is_chosen(force) and (force.nature == "variable") == variable)
        return self.sheet.work("part / base_area", part=symbol(part))

    def _position(self) -> Quantity:
        if self.sheet.value(self._normal) <= 0:
            raise unbounded("The net load is not downward, so the base does not bear on the soil.")
        if not self.plane.dip:
            return self.sheet.work("(vertical_moment + horizontal_moment) / vertical_load")
        return self.sheet.work(
            "(vertical_moment + horizontal_moment - horizontal_load * y) / normal_load",
            "It is measured along the base. y is the height of the base's upstream edge.",
            y=_EDGE_HEIGHT(self.plane.height),
        )

    def _has_lifted(self) -> bool:
        return compare(abs(self.sheet.value("eccentricity")), self.sheet.value("base_length") / 6) > 0

    def _contact_length(self) -> Quantity:
        sheet = self.sheet
        if not self._has_lifted():
            return sheet.work("base_length", "The resultant is within the middle third.")
        if not 0 < sheet.value("resultant_position") < sheet.value("base_length"):
            raise unbounded("The resultant falls outside the base, so the structure overturns.")
        return length_in_contact(sheet["base_length"], sheet["eccentricity"])

    def _pressure(self, upstream: bool) -> Quantity:
        sheet = self.sheet
        if not self._has_lifted():
            named = sheet.need(self._normal, "base_area", "eccentricity", "base_length")
            load, area, eccentricity, length = named.values()
            return edge_pressure(load, area, eccentricity, length, upstream)
        contact = sheet["contact_length"]
        if (sheet.value("eccentricity") > 0) != upstream:
            return Quantity(
                0.0, note="This edge has lifted off the soil.", inputs={"contact_length": contact}
            )
        return peak_pressure(sheet[self._normal], contact, sheet["base_width"])


def _holds(force: Force) -> bool:
    return force.holds


def _lifts(force: Force) -> bool:
    return force.lifts


def _is_water(force: Force) -> bool:
    return force.nature == "water"


def _row(force: Force) -> tuple[Cell, ...]:
    size = force.couple or force.size
    working = size if size.formula else force.size.note
    if force.couple:
        return force.name, working, None, None, None, force.moment
    arm_working = force.arm if force.arm.formula else None
    return force.name, working, size.value, arm_working, force.arm.value, force.moment


def _inputs_of(forces: list[Force]) -> dict[str, Quantity]:
    """Whatever the rows rest on that has a line of working. Many rows share one set of inputs."""
    groups = {}
    for force in forces:
        for part in (force.couple or force.size, force.arm):
            groups[id(part.inputs)] = part.inputs
    found = {}
    for group in groups.values():
        for quantity in group.values():
            if quantity.name or quantity.term.label:
                found[quantity.name or quantity.term.label] = quantity
    return found
