"""The shape of a rectangular base, as its mechanisms are handed it."""

from functools import partial

from ...formulas.quantity import Quantity, measured
from ...formulas.sheet import Definitions
from ...mechanics.case_sheet import CaseSheet
from ...mechanics.forces import Force
from ...mechanics.lifted_heel import Gap
from ...units import LENGTH
from .inputs import BaseInputs


def plan(base: BaseInputs) -> Definitions:
    return {
        "base_length": Quantity(float(base.length), "input"),
        "base_width": Quantity(float(base.width), "input"),
    }


def _depths(sheet: CaseSheet) -> tuple[Quantity, Quantity]:
    first, second = (max(sheet.value(name), 0) for name in ("headwater", "tailwater"))
    return measured(first, "y_u", LENGTH, "Depth of the headwater"), measured(
        second, "y_d", LENGTH, "Depth of the tailwater"
    )


def water_forces(sheet: CaseSheet) -> list[Force]:
    """Still water against both ends, and uplift that varies evenly between them."""
    if sheet.case.headwater is None:
        return []
    first, second = _depths(sheet)
    work = partial(sheet.work, up=first, down=second)
    return [
        Force(
            "Uplift from upstream",
            work("-water_unit_weight * up * base_area / 2"),
            work("base_length / 3"),
            under=True,
        ),
        Force(
            "Uplift from downstream",
            work("-water_unit_weight * down * base_area / 2"),
            work("2 * base_length / 3"),
            under=True,
        ),
        Force("Headwater", work("water_unit_weight * up^2 / 2 * base_width"), work("up / 3"), "horizontal"),
        Force(
            "Tailwater", work("-water_unit_weight * down^2 / 2 * base_width"), work("down / 3"), "horizontal"
        ),
    ]


def gap(sheet: CaseSheet) -> Gap:
    first, second = _depths(sheet)
    higher = max(first, second, key=lambda depth: depth.value)
    size = sheet.work("-water_unit_weight * y * base_area", y=higher)
    flooded = Force("Water under the lifted edge", size, sheet.work("base_length / 2"), under=True)
    return Gap([flooded], sheet.water * abs(first.value - second.value), upstream=higher is first)
