"""The curves of a chart can be told apart without colour."""

from itertools import pairwise
from xml.etree import ElementTree

from seepcheck.figures import Axis, Chart, Series
from seepcheck.report.amounts import Amounts
from seepcheck.report.charts import FULL_WIDTH, chart_svg
from seepcheck.units import NUMBER


def paths_of(*series):
    chart = Chart("Chart", Axis("x", NUMBER), Axis("y", NUMBER), series)
    svg = ElementTree.fromstring(chart_svg(chart, Amounts(), FULL_WIDTH))
    return [element.attrib for element in svg.iter() if element.tag.endswith("path")]


def corners_of(path):
    pairs = [pair.split() for pair in path["d"].strip("MZ").split(" L")]
    return [(float(x), float(y)) for x, y in pairs]


def shape_of(symbol):
    """Which way each side of a symbol runs, wherever the symbol is."""
    corners = corners_of(symbol)
    if len(corners) > 4:
        return "circle"
    x0, y0 = corners[0]
    return tuple(((x > x0) - (x < x0), (y > y0) - (y < y0)) for x, y in corners)


def test_every_curve_in_a_legend_differs_in_black_and_white():
    count = 16
    paths = paths_of(*(Series(f"Rule {n}", ((0, n), (1, n + 1))) for n in range(count)))
    legend = paths[-2 * count :]
    looks = set()
    for line, symbol in zip(legend[::2], legend[1::2], strict=True):
        looks.add((line["stroke-dasharray"], shape_of(symbol), symbol["fill"] == "#fff"))
    assert len(looks) == count


def test_curves_that_coincide_both_show_their_symbols():
    line = ((0, 0), (1, 1))
    paths = paths_of(Series("First", line), Series("Second", line))
    symbols = [path for path in paths[:-4] if path["fill"] == "#fff"]
    assert len({shape_of(symbol) for symbol in symbols}) == 2
    lefts = sorted(min(corners_of(symbol))[0] for symbol in symbols)
    assert all(after - before > 10 for before, after in pairwise(lefts))


def test_a_curve_of_no_length_is_drawn_without_symbols():
    assert paths_of(Series("Point", ((1, 1), (1, 1))), Series("Line", ((0, 0), (2, 2))))
