"""A rigid rectangular base under a table of loads: resultant, contact pressure, weights and uplift."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Self

from pydantic import model_validator

from ..formulas.conditions import compare
from ..formulas.defaults import default
from ..formulas.quantity import (
    Absent,
    Cell,
    Quantity,
    Term,
    Worksheet,
    combined,
    measured,
    missing,
    unbounded,
    unnamed,
)
from ..formulas.sheet import Definition, Definitions
from ..parsing.fields import Measure, Model, mistake
from ..units import ANGLE, AREA, FORCE, LENGTH, MOMENT, PRESSURE
from .case_sheet import CaseSheet
from .forces import MOST_VARIABLE, Force, listed, net, scaled
from .lifted_heel import Gap, Plane, with_gap

UPLIFT_TERMS = {
    "holding_pressure": Term("g_stb", PRESSURE, "Permanent weight that holds against uplift, per unit area"),
    "lifting_pressure": Term("g_dst", PRESSURE, "Permanent uplift, per unit area"),
    "variable_lifting_pressure": Term("q_dst", PRESSURE, "Variable uplift, per unit area"),
    "resisting_pressure": Term("r", PRESSURE, "What piles add against uplift, per unit area", otherwise="0"),
}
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
    "shear_load": Term("T", FORCE, "Size of the net load along the base"),
    "weight_load": Term("W", FORCE, "Sum of the downward loads"),
    "water_load": Term("W_g", FORCE, "Free water standing on the structure"),
    "uplift_load": Term("U", FORCE, "Sum of the upward loads"),
    "standing_water": Term(
        "W_s", FORCE, "Still tailwater over the base, taken off both sides", otherwise="0"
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
    **UPLIFT_TERMS,
}
WORDS = {"body": ("none", "stated"), "bearing_limit": ("none", "stated")}
RESULTS = ("pressure_upstream", "pressure_downstream")


_SUMS = {"G_k": "Permanent downward loads", "U_k": "Permanent upward loads", "Q_k": "Variable upward loads"}
NO_WATER = Quantity(0.0, "input")
LEVEL = Plane()


class Foundation(Model):
    friction_angle: Annotated[float | None, Measure(ANGLE, "δ", "Friction angle under the base", 0, 55)] = (
        None
    )
    adhesion: Annotated[float, Measure(PRESSURE, "c", "Adhesion under the base", 0, 5000)] = 0.0
    allowable_pressure: Annotated[float | None, Measure(PRESSURE, "q_a", "Allowable pressure", 1, 5e4)] = None

    @model_validator(mode="after")
    def _friction_with_adhesion(self) -> Self:
        if self.adhesion and self.friction_angle is None:
            raise mistake("adhesion", "needs friction_angle beside it. State 0 to count on adhesion alone.")
        return self


@dataclass
class Stability:
    """The terms above, but for `base_length` and `base_width`, from a structure's own forces."""

    sheet: CaseSheet
    foundation: Foundation | None
    own_forces: Callable[[], Iterable[Force]]
    gap: Callable[[], Gap] | None = None
    standing_water: Definition = NO_WATER
    plane: Plane = LEVEL

    def words(self) -> dict[str, str]:
        limited = self.foundation and self.foundation.allowable_pressure
        return {"body": "stated", "bearing_limit": "stated" if limited else "none"}

    def _unstated(self) -> Definitions:
        if self.foundation and self.foundation.friction_angle is not None:
            return {}
        found: Definitions = {"foundation.adhesion": Quantity(0.0, "input")}
        if self.sheet.scenario.credit is not None:
            ends = default("least_friction"), default("greatest_friction")
            found["foundation.friction_angle"] = lambda: Quantity(
                self.sheet.assume("foundation.friction_angle", *ends, "deg"), "constant", "Not stated."
            )
        return found

    def _on_plane(self) -> Definitions:
        if not self.plane.dip:
            return {
                "base_dip": Quantity(0.0),
                "normal_load": "vertical_load",
                "shear_load": "abs(horizontal_load)",
            }
        return {
            "base_dip": Quantity(
                self.plane.dip, note="Of the straight line between the ends of the underside."
            ),
            "normal_load": "vertical_load * cos(base_dip) - horizontal_load * sin(base_dip)",
            "shear_load": "abs(horizontal_load * cos(base_dip) + vertical_load * sin(base_dip))",
        }

    @property
    def _normal(self) -> str:
        return "normal_load" if self.plane.dip else "vertical_load"

    def quantities(self) -> Definitions:
        return {
            **self._unstated(),
            "base_area": "base_length * base_width",
            "vertical_load": lambda: self._table(horizontal=False),
            "horizontal_load": lambda: self._table(horizontal=True),
            "vertical_moment": lambda: self._moment("vertical_load", horizontal=False),
            "horizontal_moment": lambda: self._moment("horizontal_load", horizontal=True),
            **self._on_plane(),
            "weight_load": lambda: self._part(lambda force: force.holds, "weight_load"),
            "water_load": lambda: self._part(lambda force: force.nature == "water"),
            "uplift_load": lambda: self._part(lambda force: force.lifts, "uplift_load"),
            "standing_water": self.standing_water,
            "excess_uplift": "uplift_load - standing_water",
            "net_uplift_load": "uplift_load - water_load",
            "resultant_position": self._position,
            "eccentricity": "base_length / 2 - resultant_position",
            "contact_length": self._contact_length,
            "contact_area": "contact_length * base_width",
            "pressure_upstream": lambda: self._pressure(1),
            "pressure_downstream": lambda: self._pressure(-1),
            "greatest_pressure": "max(pressure_upstream, pressure_downstream)",
            "resisting_pressure": Quantity(0.0, "input"),
            "holding_pressure": lambda: self._per_area("G_k", lambda f: f.holds and f.nature != "variable"),
            "lifting_pressure": lambda: self._per_area("U_k", lambda f: f.lifts and f.nature != "variable"),
            "variable_lifting_pressure": lambda: self._per_area(
                "Q_k", lambda f: f.lifts and f.nature == "variable"
            ),
        }

    @property
    def forces(self) -> list[Force]:
        if isinstance(self._forces, Absent):
            raise combined([self._forces])
        return self._forces

    @cached_property
    def _forces(self) -> list[Force] | Absent:
        try:
            forces = [force for force in self.own_forces() if force.size.value]
        except Absent as absence:
            return absence.with_traceback(None)
        if sum(load.variable for load in self.sheet.case.loads) > MOST_VARIABLE:
            return missing(
                f"At most {MOST_VARIABLE} variable loads are combined. Join those that act together."
            )
        return [*forces, *listed(self.sheet)]

    @cached_property
    def balanced(self) -> list[Force]:
        """The forces, with the weights or the uplift brought to any total that is given, and any gap flooded."""
        forces, given = self.forces, self.sheet.given
        for name, sign in (("weight_load", 1), ("uplift_load", -1)):
            if name in given:
                chosen = [f for f in forces if (f.holds if sign > 0 else f.lifts)]
                forces = [f for f in forces if f not in chosen] + scaled(chosen, self.sheet[name], sign)
        return (
            with_gap(self.sheet, forces, self.plane, self.gap())
            if self.gap and self._may_lift(forces)
            else forces
        )

    def _may_lift(self, forces: list[Force]) -> bool:
        normal, moment = self.plane.resultant(forces)
        return normal > 0 and abs(moment / normal / self.sheet.value("base_length") - 0.5) > 1 / 6

    def _acting(self, horizontal: bool) -> list[Force]:
        return [force for force in self.balanced if (force.nature == "horizontal") == horizontal]

    def _table(self, horizontal: bool) -> Quantity:
        forces = self._acting(horizontal)
        if not forces:
            return Quantity(0.0, note="No such load acts.")
        total = net([force.size.value for force in forces])
        columns = (
            ("Load", None),
            ("Working", None),
            ("Force", FORCE),
            ("Working", None),
            ("Arm", LENGTH),
            ("Moment", MOMENT),
        )
        rows: tuple[tuple[Cell, ...], ...] = tuple(
            (
                force.name,
                size if (size := force.couple or force.size).formula else force.size.note,
                None if force.couple else size.value,
                force.arm if force.arm.formula else None,
                None if force.couple else force.arm.value,
                force.moment,
            )
            for force in forces
        )
        moment = sum(force.moment for force in forces)
        note = "Downstream is positive, and arms are heights above the base. The moments sum to {M_h}."
        if not horizontal:
            note = "Down is positive, and arms are from the upstream edge. The moments sum to {M_v}."
        groups = {
            id(part.inputs): part.inputs
            for force in forces
            for part in (force.couple or force.size, force.arm)
        }
        used = [quantity for group in groups.values() for quantity in group.values()]
        return Quantity(
            total,
            error=sum(force.size.error for force in forces),
            inputs={key: quantity for quantity in used if (key := quantity.name or quantity.term.label)},
            worksheet=Worksheet(columns, rows, ("Sum", None, total, None, None, moment), note),
        )

    def _moment(self, load: str, horizontal: bool) -> Quantity:
        forces = self._acting(horizontal)
        error = sum(abs(f.arm.value) * f.size.error + abs(f.size.value) * f.arm.error for f in forces)
        moment = sum(force.moment for force in forces)
        return Quantity(moment, "total", error=error, inputs=self.sheet.need(load))

    def _part(self, chosen: Callable[[Force], bool], name: str = "") -> Quantity:
        forces = self.forces if name in self.sheet.given else self.balanced
        sizes = [f.size for f in forces if f.nature != "horizontal" and chosen(f)]
        total, error = abs(sum(size.value for size in sizes)), sum(size.error for size in sizes)
        return Quantity(
            total, "method", "From the load table.", error, inputs=self.sheet.need("vertical_load")
        )

    def _per_area(self, symbol: str, chosen: Callable[[Force], bool]) -> Quantity:
        return self.sheet.work(
            "part / base_area", part=self._part(chosen)._replace(term=unnamed(symbol, FORCE, _SUMS[symbol]))
        )

    def _position(self) -> Quantity:
        if self.sheet.value(self._normal) <= 0:
            raise unbounded("The net load is not downward, so the base does not bear on the soil.")
        if self.plane.dip:
            note = "Along the base. y is the height of its upstream edge."
            text = "(vertical_moment + horizontal_moment - horizontal_load * y) / normal_load"
            return self.sheet.work(
                text,
                note,
                y=measured(self.plane.height, "y_b", LENGTH, "Height of the upstream edge of the base"),
            )
        return self.sheet.work("(vertical_moment + horizontal_moment) / vertical_load")

    def _lifts(self) -> bool:
        return compare(abs(self.sheet.value("eccentricity")), self.sheet.value("base_length") / 6) > 0

    def _contact_length(self) -> Quantity:
        if not self._lifts():
            return self.sheet.work("base_length", "The resultant is within the middle third.")
        if not 0 < self.sheet.value("resultant_position") < self.sheet.value("base_length"):
            raise unbounded("The resultant falls outside the base, so the structure overturns.")
        return self.sheet.work("3 * (base_length / 2 - abs(eccentricity))", "Soil takes no tension.")

    def _pressure(self, side: int) -> Quantity:
        if not self._lifts():
            sign = "+" if side > 0 else "-"
            return self.sheet.work(f"{self._normal} / base_area * (1 {sign} 6 * eccentricity / base_length)")
        contact = self.sheet.need("contact_length")
        if self.sheet.value("eccentricity") * side < 0:
            return Quantity(0.0, note="This edge has lifted off the soil.", inputs=contact)
        return self.sheet.work(
            f"2 * {self._normal} / (contact_length * base_width)", "The pressure is triangular."
        )
