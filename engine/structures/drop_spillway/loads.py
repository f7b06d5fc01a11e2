"""The load table of a drop spillway. Each load is its name, its force and its arm, as formulas."""

from collections.abc import Iterator
from functools import cache, lru_cache
from typing import Literal

from ...case_sheet import CaseSheet
from ...formulas.expression import Expression, parse
from ...formulas.quantity import ZERO, Quantity, worker
from ...formulas.sheet import Definitions
from ...mechanics.bodies.forces import Force
from ...mechanics.bodies.lifted_heel import Gap
from ...mechanics.profile import PRESSURE_HERE
from ...section.body import Plane

Row = tuple[str, str, str]

NAMES = {
    "B": "apron_length",
    "b": "base_width",
    "L": "weir_length",
    "S": "sill_height",
    "t": "tailwater_depth",
    "tx": "apron_thickness",
    "t1": "cutoff_depth",
    "t2": "toe_wall_depth",
    "crest": "crest_height",
    "walls": "wall_height",
    "basin": "basin_length",
    "Y2": "saturation_height",
    "wet": "saturated_fill",
    "dry": "moist_fill",
    "over": "water_over_fill",
    "u1": "uplift_upstream",
    "u2": "uplift_downstream",
    "water": "water_unit_weight",
    "concrete": "concrete.unit_weight",
    "heel": "concrete.heel",
    "th": "concrete.headwall_thickness",
    "h": "concrete.notch_depth",
    "ts": "concrete.sidewall_thickness",
    "J": "concrete.sidewall_end_height",
    "f": "concrete.footing_width",
    "tc": "concrete.cutoff_thickness",
    "tt": "concrete.toe_wall_thickness",
    "te": "concrete.sill_thickness",
    "moist": "backfill.unit_weight",
    "saturated": "backfill.saturated_unit_weight",
    "K": "backfill.earth_pressure_coefficient",
}

_SIDEWALL_ARM = "B - basin * (2 - J / (walls + J)) / 3"
CONCRETE: list[Row] = [
    ("Apron", "concrete * B * (L + 2 * ts) * tx", "B / 2"),
    ("Footings", "2 * concrete * B * f * tx", "B / 2"),
    ("Headwall, to the crest", "concrete * th * b * crest", "heel + th / 2"),
    ("Headwall, beside the notch", "concrete * th * (b - L) * h", "heel + th / 2"),
    ("Sidewalls", "concrete * ts * basin * (walls + J)", _SIDEWALL_ARM),
    ("Cutoff", "concrete * tc * b * t1", "tc / 2"),
    ("Toe wall", "concrete * tt * b * t2", "B - tt / 2"),
    ("End sill", "concrete * te * L * S", "B - te / 2"),
]
_EARTH: list[Row] = [
    ("Earth on the footings", "moist * f * basin * (walls + J)", _SIDEWALL_ARM),
    ("Moist earth on the heel", "moist * heel * b * dry", "heel / 2"),
    ("Saturated earth on the heel", "saturated * heel * b * wet", "heel / 2"),
]
_EARTH_PRESSURE: list[Row] = [
    ("Earth above the saturation line", "K * moist * dry^2 / 2 * b", "tx + wet + dry / 3"),
    ("Thrust from the weight of that earth", "K * moist * dry * (wet + tx) * b", "(wet + tx) / 2"),
    ("Submerged earth", "K * (saturated - water) * (wet + tx)^2 / 2 * b", "(wet + tx) / 3"),
]
_POND: list[Row] = [("Pond on the heel", "water * heel * b * Y2", "heel / 2")]
_OVER_FILL: list[Row] = [("Water over the heel", "water * heel * b * over", "heel / 2")]
_OVER_FILL_PRESSURE: list[Row] = [
    (
        "Thrust from the weight of water on the backfill",
        "K * water * (over + crest - max(Y2, crest)) * (crest + tx) * b",
        "(crest + tx) / 2",
    ),
    ("Water beside the notch", "water * over^2 / 2 * (b - L)", "tx + crest + over / 3"),
]
_BASIN: list[Row] = [
    ("Water in the basin", "water * L * (basin - te) * (S + t)", "heel + th + (basin - te) / 2"),
    ("Water over the sill", "water * L * te * t", "B - te / 2"),
]
_ON_FOOTINGS: list[Row] = [("Water on the footings", "2 * water * f * basin * (S + t)", "B - basin / 2")]
_UPLIFT: list[Row] = [
    ("Uplift, uniform part", "-u2 * B * b", "B / 2"),
    ("Uplift, triangular part", "(u2 - u1) / 2 * B * b", "B / 3"),
]
_BUOYANCY: list[Row] = [
    ("Buoyancy of the cutoff", "-water * tc * b * t1", "tc / 2"),
    ("Buoyancy of the toe wall", "-water * tt * b * t2", "B - tt / 2"),
]
_BEHIND: list[Row] = [("Water behind the headwall", "water * (Y2 + tx)^2 / 2 * b", "(Y2 + tx) / 3")]
_TAILWATER: list[Row] = [("Tailwater", "-water * (S + t + tx)^2 / 2 * b", "(S + t + tx) / 3")]

_UNDER = {name for name, _, _ in _UPLIFT}
_Nature = Literal["vertical", "water", "horizontal"]


def _acting(condition: str, backfilled: bool) -> Iterator[tuple[list[Row], _Nature]]:
    """The groups of loads that act in a load case, in the order of the load table."""
    yield CONCRETE, "vertical"
    if condition == "before_backfill":
        return
    flowing = condition == "full_flow"
    if backfilled:
        yield _EARTH, "vertical"
    else:
        yield _POND, "water"
    if flowing:
        yield _BASIN, "water"
        yield _OVER_FILL if backfilled else _ON_FOOTINGS, "water"
    yield _UPLIFT + _BUOYANCY, "vertical"
    if backfilled:
        yield _EARTH_PRESSURE, "horizontal"
    if backfilled and flowing:
        yield _OVER_FILL_PRESSURE, "horizontal"
    yield _BEHIND, "horizontal"
    if flowing:
        yield _TAILWATER, "horizontal"


@cache
def _parsed(
    condition: str, backfilled: bool
) -> tuple[list[tuple[str, Expression, Expression, _Nature]], list[str]]:
    """The rows that act, and the short names in them."""
    groups = _acting(condition, backfilled)
    rows = [(name, parse(size), parse(arm), nature) for group, nature in groups for name, size, arm in group]
    return rows, list(dict.fromkeys(short for _, size, arm, _ in rows for short in (*size.names, *arm.names)))


@lru_cache(maxsize=16)
def _concrete(sizes: tuple[float, ...]) -> tuple[float, float]:
    """The weight of all the concrete and its arm, which every case after the first shares."""
    rows, used = _parsed("before_backfill", False)
    values = dict(zip(used, sizes, strict=True))
    parts = [(size.evaluate(values), arm.evaluate(values)) for _, size, arm, _ in rows]
    weight = sum(size for size, _ in parts)
    return weight, sum(size * arm for size, arm in parts) / weight


def _forces(sheet: CaseSheet) -> list[Force]:
    """The concrete is listed in full in the first case, and carried into the others as its sum."""
    first = sheet.words["condition"] == "before_backfill"
    rows, used = _parsed(sheet.words["condition"], sheet.words["backfill.case"] != "a")
    found = sheet.need(*[NAMES[short] for short in used])
    work = worker({short: found[NAMES[short]] for short in used})
    table = [
        Force(name, work(size), work(arm), nature, name in _UNDER)
        for name, size, arm, nature in rows[0 if first else len(CONCRETE) :]
    ]
    if first:
        return table
    weight, arm = _concrete(
        tuple(found[NAMES[short]].value for short in _parsed("before_backfill", False)[1])
    )
    carried = Quantity(weight, note="From the case before backfill", inputs=found)
    return [Force("Concrete", carried, Quantity(arm)), *table]


def _gap(sheet: CaseSheet) -> Gap:
    """The gap leads past the cutoff. The pressure at the toe wall stays as it was."""
    whole = sheet.work("water_unit_weight * (tailwater + apron_thickness + head)")
    size = sheet.work("-u * base_area", u=PRESSURE_HERE(whole))
    flooded = Force("Headwater under the lifted heel", size, sheet.work("base_length / 2"), under=True)
    return Gap([flooded], whole.value - sheet.value("uplift_downstream"))


def _standing_water(sheet: CaseSheet) -> Quantity:
    if sheet.words["condition"] != "full_flow":
        return ZERO
    rows = _BASIN + (_ON_FOOTINGS if sheet.words["backfill.case"] == "a" else [])
    formula = parse(" + ".join(size for _, size, _ in rows))
    found = sheet.need(*(NAMES[short] for short in formula.names))
    total = worker({short: found[NAMES[short]] for short in formula.names})(formula)
    return Quantity(
        total.value,
        note="The still water over the base, up to the tailwater level.",
        inputs=sheet.need("vertical_load"),
    )


class SpillwayLoads:
    plane = Plane()

    def __init__(self, sheet: CaseSheet) -> None:
        self.sheet = sheet

    def quantities(self) -> Definitions:
        return {
            "base_length": "apron_length",
            "base_width": "weir_length + 2 * (concrete.sidewall_thickness + concrete.footing_width)",
            "standing_water": lambda: _standing_water(self.sheet),
        }

    def forces(self) -> list[Force]:
        return _forces(self.sheet)

    def gap(self) -> Gap | None:
        return None if self.sheet.section.is_dry else _gap(self.sheet)
