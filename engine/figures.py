"""What a figure shows, in the section's own metres. The report decides how it looks."""

from collections.abc import Callable
from typing import Any, NamedTuple

from .geometry import Line, Point
from .units import Kind

Window = tuple[float, float, float, float]
"""Left, right, bottom and top."""


class Area(NamedTuple):
    outline: Line
    style: str
    of: str = ""
    """The inputs, or blocks of them, that it shows, with spaces between."""


class Stroke(NamedTuple):
    points: Line
    style: str


class Label(NamedTuple):
    at: Point
    text: str
    dot: bool = False
    weak: str = ""
    """The way of failing that is nearest here."""


class Amount(NamedTuple):
    """A symbol and its value, beside a point."""

    at: Point
    symbol: str
    value: float
    kind: Kind
    toward: Point = (0, 1)


class Contour(NamedTuple):
    """A line along which something has one value, which is written on it."""

    points: Line
    style: str
    value: float
    kind: Kind


class LayerName(NamedTuple):
    """A name in the margin, beside a level."""

    level: float
    text: str


class Level(NamedTuple):
    at: Point
    text: str = ""
    water: bool = False
    span: tuple[float, float] | None = None
    """The x between which its label belongs, as over its own pool."""
    of: str = ""
    """The input that raises it."""


class Dimension(NamedTuple):
    """A level or upright length, drawn `offset` points to the right of or above what it measures."""

    start: Point
    end: Point
    symbol: str
    offset: float
    meaning: str = ""
    """For the list of symbols, if the working may never name it."""


class Grip(NamedTuple):
    """A place that can be dragged up and down on a screen. A page does not show it."""

    at: Point
    title: str
    moves: tuple[tuple[str, int], ...]
    """The inputs that follow it: with 1 if they grow as it rises, and -1 if they shrink."""
    line: Line = ()
    """What the first of them measures."""


Mark = Area | Stroke | Contour | Amount | Label | LayerName | Level | Dimension | Grip
Remark = tuple[str, float, Kind]
"""A figure for a caption, shown in the reader's units."""


class Drawing(NamedTuple):
    """A section at one scale in both directions."""

    title: str
    window: Window
    marks: tuple[Mark, ...]
    caption: str = ""
    remarks: tuple[Remark, ...] = ()
    tall: bool = False
    field: object = None
    """For a drawing of a solved field, that field: load cases that share it need only one such drawing."""


class Deferred(NamedTuple):
    """A drawing with contours, which cost more than the check itself. `draw` is told whether rough ones will do."""

    title: str
    draw: Callable[[bool], Drawing]


class Axis(NamedTuple):
    label: str
    kind: Kind
    downward: bool = False


class Series(NamedTuple):
    label: str
    points: Line
    style: str = "line"
    """One of line, dashed, area (shaded to the axis), region, limit, marker, point, or extent (not drawn)."""


class Chart(NamedTuple):
    title: str
    x: Axis
    y: Axis
    series: tuple[Series, ...]
    caption: str = ""
    band: tuple[float, float] | None = None
    """A range of x to shade."""
    ceiling: float | None = None
    """The greatest y worth showing."""


class Bars(NamedTuple):
    """For each label, how far a figure moves from `centre` as that input falls and as it rises."""

    title: str
    axis: str
    centre: float
    bars: tuple[tuple[str, float, float], ...]
    caption: str = ""


Figure = Drawing | Chart | Bars


def contour(points: Any) -> Line:
    """From one of contourpy's arrays, whose type depends on its options."""
    return tuple((float(x), float(y)) for x, y in points)
