"""Charts of pressures and of factors of safety."""

from itertools import accumulate

from ..figures import Axis, Chart, Series
from ..formulas.quantity import Absent
from ..mechanics import floor_uplift, overburden
from ..mechanics.case_sheet import CaseSheet
from ..mechanics.floor_uplift import Method, Uplift
from ..mechanics.heave import Heave
from ..site.ground import Slice
from ..units import LENGTH, NUMBER, PRESSURE


def prism_chart(heave: Heave) -> list[Chart]:
    try:
        rated = sorted((prism.depth, weakness) for prism, weakness in heave.profile.items() if weakness > 0)
    except Absent:
        return []
    if len(rated) < 2:
        return []
    curve = tuple((depth, 1 / (heave.sheet.water * weakness)) for depth, weakness in rated)
    least = min(curve, key=lambda point: point[1])
    series = Series("From the seepage solution", curve), Series("Weakest prism", (least,), "point")
    axes = Axis("Depth of the prism, D′", LENGTH), Axis("Factor of safety", NUMBER)
    ceiling = max(3 * least[1], 1.2 * curve[-1][1])
    return [Chart("Factor of safety against prism depth", *axes, series, ceiling=ceiling)]


def stress_chart(sheet: CaseSheet, slices: list[Slice], load: float, heads: list[float]) -> list[Chart]:
    """Stress down a column with `load` on top, given the total head at its top and under each slice."""
    try:
        courses = overburden.courses(sheet, slices)
    except Absent:
        return []
    levels = [slices[0].top, *(piece.bottom for piece in slices)]
    totals = list(accumulate((c.unit_weight * (c.top - c.bottom) for c in courses), initial=load))
    pores = [sheet.water * (head - level) for head, level in zip(heads, levels, strict=True)]
    effective = [total - pore for total, pore in zip(totals, pores, strict=True)]
    named = (("Total stress", totals), ("Pore pressure", pores), ("Effective stress", effective))
    series = tuple(Series(name, tuple(zip(values, levels, strict=True))) for name, values in named)
    return [Chart("Stress", Axis("Stress", PRESSURE), Axis("Level", LENGTH), series)]


def uplift_chart(uplift: Uplift) -> list[Chart]:
    series = []
    methods: list[Method] = [uplift.method, "seepage", "lane"]
    for method in dict.fromkeys(methods):
        try:
            thrusts = [uplift.thrust(face, method) for face in uplift.profile.faces]
        except Absent:
            continue
        line = tuple((station.at[0], station.pressure) for thrust in thrusts for station in thrust.stations)
        series.append(
            Series(
                f"From {floor_uplift.METHODS[method]}", line, "area" if method == uplift.method else "dashed"
            )
        )
    axes = Axis("Distance along the floor", LENGTH), Axis("Pressure", PRESSURE, downward=True)
    return (
        [
            Chart(
                "Uplift under the floor",
                *axes,
                tuple(series),
                f"The checks use {floor_uplift.METHODS[uplift.method]}.",
            )
        ]
        if series
        else []
    )
