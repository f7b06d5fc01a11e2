"""Line charts and bar charts, as SVG."""

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from markupsafe import Markup

from ..figures import Axis, Bars, Chart, Series
from ..geometry import Point, along, rectangle
from ..units import NUMBER, round_step
from .amounts import Amounts
from .canvas import INK, Box, Canvas, Style, clipped_area, clipped_lines, shortened, text_width

HALF_WIDTH, FULL_WIDTH = 244, 500
_COLOURS = ("#1668a8", "#c8641b", "#2e7d4f", "#8e44ad", "#b03050", "#7a6a2f", "#17888f", "#555f6b")
_DASHES = ("none", "6 2", "2 1.5", "7 2 1.5 2", "3.5 3.5")
_SHAPES: tuple[list[Point], ...] = (
    [(2 * math.cos(step * math.pi / 8), 2 * math.sin(step * math.pi / 8)) for step in range(16)],  # Circle.
    [(-1.8, -1.8), (1.8, -1.8), (1.8, 1.8), (-1.8, 1.8)],  # Square.
    [(0, -2.6), (2.4, 1.7), (-2.4, 1.7)],  # Triangle.
    [(0, -2.7), (2.1, 0), (0, 2.7), (-2.1, 0)],  # Diamond.
    [(0, 2.6), (2.4, -1.7), (-2.4, -1.7)],  # Triangle, point down.
    [(2.6, 0), (-1.7, 2.4), (-1.7, -2.4)],  # Triangle, point to the right.
)
"""Each is drawn open or filled. With the dashes, that tells 60 curves apart without colour."""
_SYMBOL_SPACING = 90
"""Along a curve, in points."""
_MANY_CURVES = 6
"""A chart with more curves than this is drawn taller."""
_SWATCH = 24
"""The width of a sample in the legend. It shows a curve's dashes on both sides of its symbol."""
_SHADE: Style = {"fill": "#2e7d4f", "fill_opacity": 0.16}
_GRID = "#dfe3e8"
_MOST_IN_LEGEND = 16


class _Key(NamedTuple):
    """An entry of the legend."""

    series: Series
    style: Style
    symbol: int | None = None


def ticks(low: float, high: float, most: int = 5) -> list[float]:
    """Round values that span a range."""
    if high - low <= 1e-9 * max(abs(low), abs(high), 1e-30):
        low, high = (low - abs(low) / 2, high + abs(high) / 2) if low else (0, 1)
    step = round_step((high - low) / most)
    return [count * step for count in range(math.floor(low / step + 1e-6), math.ceil(high / step - 1e-6) + 1)]


@dataclass
class _Scale:
    marks: list[float]
    start: float
    end: float
    factor: float = 1

    def shown(self, value: float) -> float:
        return self.start + (self.end - self.start) * (value - self.marks[0]) / (
            self.marks[-1] - self.marks[0]
        )

    def __call__(self, value: float) -> float:
        return self.shown(value * self.factor)


def _within(marks: list[float], low: float, high: float) -> list[float]:
    """Marks that start and end just where the data do, so that an empty edge is not read as a result."""
    gap = 0.7 * (marks[1] - marks[0])
    return [low, *(mark for mark in marks if low + gap < mark < high - gap), high]


def _tick(mark: float) -> str:
    return Amounts().exactly(round(mark, 12), NUMBER)


def _title(axis: Axis, amounts: Amounts) -> str:
    unit = amounts.unit(axis.kind)
    return f"{axis.label} ({unit})" if unit else axis.label


def _style(series: Series, order: int) -> Style:
    colour = _COLOURS[order % len(_COLOURS)]
    broken = _DASHES[1:]
    styles: dict[str, Style] = {
        "line": {"stroke": colour, "stroke_width": 1.3, "stroke_dasharray": _DASHES[order % len(_DASHES)]},
        "dashed": {"stroke": colour, "stroke_width": 1.0, "stroke_dasharray": broken[order % len(broken)]},
        "area": {"stroke": colour, "stroke_width": 1.2, "fill": colour, "fill_opacity": 0.18},
        "region": _SHADE,
        "limit": {"stroke": INK, "stroke_width": 0.9},
        "marker": {"stroke": INK, "stroke_width": 0.8, "stroke_dasharray": "1 2"},
    }
    return styles.get(series.style, {})


def _draw(canvas: Canvas, series: Series, points: list[Point], style: Style, box: Box) -> None:
    if series.style == "point":
        canvas.add(
            "circle", cx=points[0][0], cy=points[0][1], r=2.8, fill="#c0392b", stroke="#fff", stroke_width=0.6
        )
    elif "fill" in style:
        canvas.path(clipped_area(points, box), close=True, **style)
    elif style:
        canvas.path(*clipped_lines(points, box), **style)


def _draw_symbol(canvas: Canvas, at: Point, order: int) -> None:
    """The symbol of a chart's curve. The first few are open, and the next few are filled."""
    colour = _COLOURS[order % len(_COLOURS)]
    turn, shape = divmod(order, len(_SHAPES))
    outline = [(at[0] + x, at[1] + y) for x, y in _SHAPES[shape]]
    fill = colour if turn % 2 else "#fff"
    canvas.path(outline, close=True, fill=fill, stroke=colour, stroke_width=0.8)


def _symbol_places(lines: list[list[Point]], offset: float) -> list[Point]:
    """Evenly spaced places along the visible parts of a curve.

    `offset`, from 0 to 1, is how far into the first space they start. Each curve has its own, so
    that the symbols of curves that coincide do not hide each other.
    """
    segments = [segment for line in lines for segment in pairwise(line)]
    length = sum(math.dist(start, end) for start, end in segments)
    spacing = min(_SYMBOL_SPACING, length)
    places = []
    to_next = offset * spacing
    for start, end in segments:
        step = math.dist(start, end)
        while to_next < step:
            places.append(along(start, end, to_next / step))
            to_next += spacing
        to_next -= step
    return places


def _curve_order(chart: Chart) -> dict[str, int]:
    """The place of each curve among the chart's, by its label. Curves with the same label are drawn alike."""
    order: dict[str, int] = {}
    for series in chart.series:
        if series.style in ("line", "dashed", "area"):
            order.setdefault(series.label, len(order))
    return order


def chart_svg(chart: Chart, amounts: Amounts, width: float, tall: bool = False) -> Markup:
    """A line chart, in the reader's units."""
    styles = {series.style for series in chart.series}
    x_range, y_range = _data_ranges(chart)
    x_factor = amounts.converted(1, chart.x.kind)
    y_factor = amounts.converted(1, chart.y.kind)
    x_marks = _axis_marks(x_range, x_factor, end_at_data="extent" in styles)
    y_marks = _axis_marks(y_range, y_factor, end_at_data="extent" in styles)

    tall = tall or "region" in styles or "Level" in chart.y.label or len(_curve_order(chart)) > _MANY_CURVES
    left = max(text_width(_tick(mark)) for mark in y_marks) + 19
    right = width - max(text_width(_tick(x_marks[-1])) / 2 + 2, 12)
    top = 6.0
    bottom = 170.0 if tall else 120.0
    box = left, top, right, bottom
    x = _Scale(x_marks, left, right, x_factor)
    y_start, y_end = (top, bottom) if chart.y.downward else (bottom, top)
    y = _Scale(y_marks, y_start, y_end, y_factor)

    canvas = Canvas(width, bottom + 26)
    _axes(canvas, x, y, box, _title(chart.x, amounts), _title(chart.y, amounts))
    if chart.band:
        canvas.path(rectangle(x(chart.band[0]), top, x(chart.band[1]), bottom), close=True, **_SHADE)
    legend = _draw_all_series(canvas, chart, x, y, box)
    if len(legend) > 1:
        _legend(canvas, legend[:_MOST_IN_LEGEND], left)
    return canvas.svg(chart.title)


def _data_ranges(chart: Chart) -> tuple[tuple[float, float], tuple[float, float]]:
    """The least and greatest x, and y, to show. A chart with a ceiling or a shaded area reaches down to zero."""
    points: list[Point] = []
    for series in chart.series:
        points += series.points
    xs = [x for x, _ in points]
    ys = [y for _, y in points]
    lowest = min(ys)
    if chart.ceiling is not None or any(series.style == "area" for series in chart.series):
        lowest = min(lowest, 0)
    highest = min(max(ys), chart.ceiling or math.inf)
    return (min(xs), max(xs)), (lowest, highest)


def _axis_marks(data_range: tuple[float, float], factor: float, end_at_data: bool) -> list[float]:
    """The values to mark along an axis. `factor` converts the data to the reader's units."""
    low = data_range[0] * factor
    high = data_range[1] * factor
    marks = ticks(low, high)
    if end_at_data:
        return _within(marks, float(f"{low:.3g}"), float(f"{high:.3g}"))
    return marks


def _draw_all_series(canvas: Canvas, chart: Chart, x: _Scale, y: _Scale, box: Box) -> list[_Key]:
    """Draw every series, and return one entry of the legend for each label."""
    curve_order = _curve_order(chart)
    # A single solid curve needs symbols only where it could be taken for the limit.
    with_symbols = len(curve_order) > 1 or any(series.style == "limit" for series in chart.series)

    legend: dict[str, _Key] = {}
    symbols: list[tuple[Point, int]] = []
    for series in chart.series:
        order = curve_order.get(series.label, 0)
        style = _style(series, order)
        points = [(x(a), y(b)) for a, b in series.points]
        if series.style == "area":
            points = [(points[0][0], y(0)), *points, (points[-1][0], y(0))]
        _draw(canvas, series, points, style, box)
        symbol = None
        if with_symbols and series.style in ("line", "dashed"):
            symbol = order
            offset = (order + 0.5) / len(curve_order)
            symbols += [(place, order) for place in _symbol_places(clipped_lines(points, box), offset)]
        if series.label:
            legend[series.label] = _Key(series, style, symbol)

    # Symbols go last, so that no curve is drawn over one.
    for place, order in symbols:
        _draw_symbol(canvas, place, order)
    return list(legend.values())


def _axes(canvas: Canvas, x: _Scale, y: _Scale, box: Box, x_title: str, y_title: str) -> None:
    left, top, right, bottom = box
    upright = [[(x.shown(mark), top), (x.shown(mark), bottom)] for mark in x.marks]
    level = [[(left, y.shown(mark)), (right, y.shown(mark))] for mark in y.marks]
    canvas.path(*upright, *level, stroke=_GRID, stroke_width=0.5)
    for mark in x.marks:
        canvas.text(x.shown(mark), bottom + 11, _tick(mark), "middle")
    for mark in y.marks:
        canvas.text(left - 3, y.shown(mark) + 2.5, _tick(mark), "end")
    canvas.text((left + right) / 2, bottom + 22, shortened(x_title, right - left), "middle")
    middle = (top + bottom) / 2
    canvas.text(
        8, middle, shortened(y_title, bottom - top + 20), "middle", transform=f"rotate(-90 8 {middle:.1f})"
    )


def _legend(canvas: Canvas, keys: list[_Key], left: float) -> None:
    x, y = left, canvas.height + 7
    for series, style, symbol in keys:
        label = shortened(series.label, min(220, canvas.width - left - _SWATCH - 6))
        if x > left and x + _SWATCH + 6 + text_width(label) > canvas.width:
            x, y = left, y + 10
        end = x + _SWATCH
        middle = (x + _SWATCH / 2, y - 2.5)
        swatch = [(x, y - 5.5), (end, y - 5.5), (end, y + 0.5), (x, y + 0.5)]
        line = [middle] if series.style == "point" else [(x, y - 2.5), (end, y - 2.5)]
        _draw(canvas, series, swatch if "fill" in style else line, style, (0, 0, canvas.width, y + 10))
        if symbol is not None:
            _draw_symbol(canvas, middle, symbol)
        canvas.text(end + 3, y, label)
        x = end + 11 + text_width(label)
    canvas.height = y + 4


def bars_svg(bars: Bars) -> Markup:
    values = [bars.centre, *(value for _, *pair in bars.bars for value in pair)]
    left, row = 220.0, 12
    bottom = 4.0 + row * len(bars.bars)
    x = _Scale(ticks(min(values), max(values)), left, FULL_WIDTH - 12)
    canvas = Canvas(FULL_WIDTH, bottom + 26)
    _axes(canvas, x, _Scale([], 0, 1), (left, 2, x.end, bottom), bars.axis, "")
    # One bar is dark and one is pale, so that they differ in black and white too.
    pale: Style = {"fill": _COLOURS[1], "fill_opacity": 0.3, "stroke": _COLOURS[1], "stroke_width": 0.5}
    keys = [
        _Key(Series("Input lowered", (), "area"), {"fill": _COLOURS[0]}),
        _Key(Series("Input raised", (), "area"), pale),
    ]
    for index, (label, *pair) in enumerate(bars.bars):
        y = 4.0 + row * index
        canvas.text(left - 5, y + 7, shortened(label, left - 8), "end")
        for offset, value, key in zip((0.5, 5), pair, keys, strict=True):
            start, end = sorted((x(bars.centre), x(value)))
            canvas.add("rect", x=start, y=y + offset, width=end - start, height=4.5, **key.style)
    canvas.path([(x(bars.centre), 2), (x(bars.centre), bottom)], stroke=INK, stroke_width=0.8)
    _legend(canvas, keys, left)
    return canvas.svg(bars.title)
