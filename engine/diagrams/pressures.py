"""Charts of heads, of pressures and of factors of safety."""

from ..figures import Axis, Chart, Series
from ..formulas.quantity import Absent
from ..geometry import CLOSE
from ..heads.series import SeriesHeads
from ..mechanics.bodies.floor_pressure import FloorPressure
from ..mechanics.ground.heave import Heave
from ..mechanics.profile import profile_on
from ..section.floor import METHOD_TITLES, Method
from ..units import LENGTH, NUMBER, PRESSURE


def prism_chart(heave: Heave) -> list[Chart]:
    try:
        by_depth = {prism.depth: 1 / ratio for prism, ratio in heave.by_depth if ratio > 0}
    except Absent:
        return []
    if len(by_depth) < 2:
        return []
    curve = tuple(sorted(by_depth.items()))
    least = min(curve, key=lambda point: point[1])
    series = Series("From the seepage solution", curve), Series("Weakest prism", (least,), "point")
    axes = Axis("Depth of the prism, D′", LENGTH), Axis("Factor of safety", NUMBER)
    ceiling = max(3 * least[1], 1.2 * curve[-1][1])
    return [Chart("Factor of safety against prism depth", *axes, series, ceiling=ceiling)]


def series_charts(heads: SeriesHeads) -> list[Chart]:
    """The heads along a column, and the stresses down a column or a cover."""
    found = []
    try:
        if heads.section.column_flow:
            found.append(_head_chart(heads))
        if heads.section.column_flow != "horizontal" and _deepest(heads) > 0:
            found.append(_stress_chart(heads))
    except Absent:
        pass
    return found


def _head_chart(heads: SeriesHeads) -> Chart:
    top = heads.section.exit_bed
    is_lying = heads.section.column_flow == "horizontal"
    lines: dict[str, list[tuple[float, float]]] = {
        "Total head": [],
        "Pressure head": [],
        "Elevation head": [],
    }
    for distance, total in heads.total_by_distance():
        level = top if is_lying else top - distance
        for points, head in zip(lines.values(), (total, total - level, level), strict=True):
            points.append((distance, head) if is_lying else (head, level))
    series = tuple(Series(name, tuple(points)) for name, points in lines.items())
    if is_lying:
        return Chart("Heads", Axis("Distance from the inlet", LENGTH), Axis("Head", LENGTH), series)
    return Chart("Heads", Axis("Head", LENGTH), Axis("Level", LENGTH), series)


def _deepest(heads: SeriesHeads) -> float:
    """The depth of a column, or of the lowest face under a cut that could lift."""
    face = len(heads.slices) if heads.section.column_flow else max(heads.faces)
    return heads.section.exit_bed - heads.level_of(face)


def _stress_chart(heads: SeriesHeads) -> Chart:
    sheet, exit = heads.sheet, heads.exits[0]
    profile = profile_on(exit, exit.x, sheet)
    if heads.section.column_flow == "down":
        profile = profile._replace(water_name="headwater")
    lines: dict[str, list[tuple[float, float]]] = {
        "Total stress": [],
        "Pore pressure": [],
        "Effective stress": [],
    }
    for depth, total_head in heads.total_by_distance():
        if depth > _deepest(heads) + CLOSE:
            break
        level = exit.bed - depth
        total = profile.total_stress(level, sheet).value
        pore = sheet.water * (total_head - level)
        for points, stress in zip(lines.values(), (total, pore, total - pore), strict=True):
            points.append((stress, level))
    series = tuple(Series(name, tuple(points)) for name, points in lines.items())
    return Chart("Stress", Axis("Stress", PRESSURE), Axis("Level", LENGTH), series)


def uplift_chart(pressure: FloorPressure) -> list[Chart]:
    chosen = pressure.floor.uplift
    methods: list[Method] = [chosen, "seepage", "lane"]
    series = []
    for method in dict.fromkeys(methods):
        try:
            thrusts = [pressure.thrust(face, method) for face in pressure.profile.faces]
        except Absent:
            continue
        line = tuple((station.at[0], station.pressure) for thrust in thrusts for station in thrust.stations)
        series.append(Series(f"From {METHOD_TITLES[method]}", line, "area" if method == chosen else "dashed"))
    if not series:
        return []
    axes = Axis("Distance along the floor", LENGTH), Axis("Pressure", PRESSURE, downward=True)
    return [Chart("Uplift under the floor", *axes, tuple(series), f"The checks use {METHOD_TITLES[chosen]}.")]
