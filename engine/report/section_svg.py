"""A section drawn to scale, as SVG."""

import math
from itertools import groupby, pairwise

from markupsafe import Markup

from ..figures import Amount, Area, Contour, Dimension, Drawing, Label, LayerName, Level, Stroke
from ..geometry import Point, along
from ..units import LENGTH
from .amounts import Amounts
from .canvas import FONT, INK, Canvas, Style, clipped_area, clipped_lines, shortened, text_width
from .charts import FULL_WIDTH, ticks

TALLEST = 235
_TOP_MARGIN = 14.0
_LAYER_NAMES_WIDTH = 66
_MOST_LABELS = 60
BLUE, RED, PURPLE = "#1668a8", "#c0392b", "#6b3fa0"

_FILLS: dict[str, Style] = {
    **{
        f"soil{index}": {"fill": colour, "stroke": "#a39679", "stroke_width": 0.4}
        for index, colour in enumerate(("#efe3c2", "#ddd0b4", "#e9d5ae", "#d3cdb8", "#e6dccb"))
    },
    **{
        f"heat{index}": {"fill": colour}
        for index, colour in enumerate(("#fdf5e6", "#fbe5c2", "#f8cf96", "#f3b26d", "#e98f4e", "#d96b3a"))
    },
    "impervious": {"fill": "#a9adb3", "stroke": "#5c6570", "stroke_width": 0.6},
    "water": {"fill": "#d9ecf9"},
    "saturated": {"fill": BLUE, "fill_opacity": 0.13},
    "fill": {"fill": "#e4d3b0"},
    "backfill": {"fill": "#e4d3b0"},
    "zone": {"fill": "#c4ab82", "stroke": "#7d6a48", "stroke_width": 0.5},
    "concrete": {"fill": "#b9bfc7", "stroke": INK, "stroke_width": 0.7},
    "sidewall": {"fill": "#ccd1d8", "fill_opacity": 0.3, "stroke": "#7c8591", "stroke_width": 0.5},
    "slab": {"fill": "#e3e6ea", "stroke": INK, "stroke_width": 0.7},
    "filter": {"fill": "#cfd8c4", "stroke": "#5d7048", "stroke_width": 0.6},
    "pressure": {"fill": "#dfe3e8", "stroke": INK, "stroke_width": 0.5},
    "prism": {"fill": "#e67e22", "fill_opacity": 0.3, "stroke": "#b85c0a", "stroke_width": 0.6},
}
_LINES: dict[str, Style] = {
    "ground": {"stroke": "#5a4d33", "stroke_width": 0.9},
    "wall": {"stroke": INK, "stroke_width": 1.8},
    "pile": {"stroke": "#7c8591", "stroke_width": 1.6},
    "arrow": {"stroke": INK, "stroke_width": 0.9},
    "waterline": {"stroke": BLUE, "stroke_width": 0.7},
    "hidden": {"stroke": INK, "stroke_width": 0.5, "stroke_dasharray": "3 2"},
    "phreatic": {"stroke": BLUE, "stroke_width": 1.6},
    "drain": {"stroke": "#5d7048", "stroke_width": 3.2},
    "creep": {"stroke": RED, "stroke_width": 1.2, "stroke_dasharray": "3.5 2.5"},
    "equipotential": {"stroke": RED, "stroke_width": 0.5, "stroke_dasharray": "2.5 1.5"},
    "isobar": {"stroke": PURPLE, "stroke_width": 0.6},
    "weakest": {"stroke": RED, "stroke_width": 0.9},
    "resultant": {"stroke": RED, "stroke_width": 1.5},
    "third": {"stroke": "#2e7d4f", "stroke_width": 3},
    "flowline": {"stroke": BLUE, "stroke_width": 0.6},
}


def section_svg(
    drawing: Drawing, amounts: Amounts, width: float = FULL_WIDTH, tallest: float = TALLEST
) -> Markup:
    return (
        SectionPlot(drawing, amounts, width, tallest * (1.45 if drawing.tall else 1))
        .draw()
        .svg(drawing.title)
    )


def _order(contour: Contour) -> float:
    """Of the parts of one contour, the first that has room is labelled: the lowest, or that furthest upstream."""
    axis = 0 if contour.style == "isobar" else 1
    return round(min(point[axis] for point in contour.points), 3)


class SectionPlot:
    def __init__(self, drawing: Drawing, amounts: Amounts, whole: float, tallest: float) -> None:
        self.drawing, self.amounts = drawing, amounts
        left, right, bottom, top = drawing.window
        self.names = sorted((m for m in drawing.marks if isinstance(m, LayerName)), key=lambda m: -m.level)
        room = whole - (_LAYER_NAMES_WIDTH if self.names else 0)
        # Amounts are written beside what they measure, and so outside it.
        beside = 110 if any(isinstance(mark, Amount) for mark in drawing.marks) else 0
        self.scale = min((room - beside) / (right - left), tallest / (top - bottom))
        width, height = (right - left) * self.scale, (top - bottom) * self.scale
        margin = self._top_margin()
        self.box = ((room - width) / 2, margin, (room + width) / 2, margin + height)
        below = [
            m for m in drawing.marks if isinstance(m, Dimension) and m.start[1] == m.end[1] and m.offset < 0
        ]
        lowest = max([self.box[3], *(self.place(m.start)[1] - m.offset + 8 for m in below)])
        self.canvas = Canvas(whole, lowest + 20)

    def _top_margin(self) -> float:
        """The space over the window, in points. It leaves room for the text of the highest dimension."""
        top = self.drawing.window[3]
        margin = _TOP_MARGIN
        for mark in self._visible_dimensions():
            if mark.start[1] == mark.end[1] and mark.offset > 0:
                above_window = mark.offset - (top - mark.start[1]) * self.scale
                margin = max(margin, above_window + _TOP_MARGIN)
        return margin

    def place(self, point: Point) -> Point:
        left, _, _, top = self.drawing.window
        return self.box[0] + (point[0] - left) * self.scale, self.box[1] + (top - point[1]) * self.scale

    def tags(self, area: Area) -> Style:
        """Attributes that a screen needs, and a page does not."""
        return {}

    def draw(self) -> Canvas:
        """Shapes and signs go first, so that each piece of text can then find a free place among them."""
        marks = self.drawing.marks
        levels = self._visible_levels()
        dimensions = self._visible_dimensions()
        labels = self._visible_labels()

        self._shapes([mark for mark in marks if isinstance(mark, Area | Stroke | Contour)])
        self._scale_bar()
        self._layer_names()
        dimension_lines = [self._dimension_line(dimension) for dimension in dimensions]
        for level in levels:
            self._level_sign(level)
        for label in labels:
            if label.dot:
                self._dot(label)

        for level in levels:
            self._level_text(level)
        for dimension, (start, end) in zip(dimensions, dimension_lines, strict=True):
            self._dimension_text(dimension, along(start, end, 0.5))
        for mark in marks:
            if isinstance(mark, Amount):
                self._amount_text(mark)
        for label in sorted(labels, key=lambda label: not label.dot):
            self._label_text(label)
        self._contour_values([mark for mark in marks if isinstance(mark, Contour)])
        return self.canvas

    def _visible_levels(self) -> list[Level]:
        _, _, bottom, top = self.drawing.window
        levels = [mark for mark in self.drawing.marks if isinstance(mark, Level)]
        return [level for level in levels if bottom <= level.at[1] <= top]

    def _visible_dimensions(self) -> list[Dimension]:
        dimensions = [mark for mark in self.drawing.marks if isinstance(mark, Dimension)]
        return [dimension for dimension in dimensions if math.dist(dimension.start, dimension.end) > 1e-6]

    def _visible_labels(self) -> list[Label]:
        """A label with a dot is left out if the dot is beside or below the window."""
        left, right, bottom, _ = self.drawing.window
        labels = []
        for mark in self.drawing.marks:
            if not isinstance(mark, Label):
                continue
            x, z = mark.at
            if not mark.dot or (left <= x <= right and z >= bottom):
                labels.append(mark)
        return labels[:_MOST_LABELS]

    def _level_text(self, level: Level) -> None:
        x, y = self.place(level.at)
        figure = self.amounts.length(level.at[1])
        text = f"{level.text} {figure}".strip()
        span = None
        if level.span:
            start, _ = self.place((level.span[0], 0))
            end, _ = self.place((level.span[1], 0))
            span = start, end
            # In a narrow pit there is room for the figure alone.
            if level.text == "Tailwater" and text_width(text) > end - start > text_width(figure):
                text = figure
        colour = BLUE if level.water else INK
        self.canvas.label((x, y - 5), shortened(text, 170), [(1, 0), (-1, 0), (0, -1)], colour, span=span)

    def _dimension_text(self, dimension: Dimension, middle: Point) -> None:
        side = math.copysign(1, dimension.offset)
        length = math.dist(dimension.start, dimension.end)
        upright = dimension.start[0] == dimension.end[0]
        directions = [(side, 0.0), (-side, 0.0)] if upright else [(0.0, -side), (0.0, side)]
        text = f" = {self.amounts.size(length, LENGTH)}"
        self.canvas.label(middle, text, directions, symbol=dimension.symbol)

    def _amount_text(self, amount: Amount) -> None:
        dx, dz = amount.toward
        text = f" = {self.amounts.show(amount.value, amount.kind)}"
        self.canvas.label(self.place(amount.at), text, [(dx, -dz)], symbol=amount.symbol)

    def _label_text(self, label: Label) -> None:
        diagonal = [(1, 1), (-1, 1), (1, -1), (-1, -1)]
        square = [(0, -1), (0, 1), (1, 0), (-1, 0)]
        directions = diagonal if label.dot else square
        colour = RED if label.weak else INK
        self.canvas.label(self.place(label.at), shortened(label.text, 120), directions, colour)

    def _shapes(self, shapes: list[Area | Stroke | Contour]) -> None:
        """Lines go over areas, except that concrete hides a water line."""

        def height(shape: Area | Stroke | Contour) -> int:
            return {"waterline": 1, "concrete": 2}.get(shape.style, 0 if isinstance(shape, Area) else 3)

        for style, run in groupby(sorted(shapes, key=height), lambda shape: shape.style):
            placed = [(shape, [*map(self.place, shape[0])]) for shape in run]
            if style in _LINES:
                self._strokes(style, [line for _, line in placed])
            if style not in _FILLS:
                continue
            for area, outline in placed:
                tags = self.tags(area) if isinstance(area, Area) else {}
                self.canvas.path(clipped_area(outline, self.box), close=True, **_FILLS[style], **tags)
                if (
                    style in ("concrete", "filter", "fill", "prism", "pressure")
                    and len(self.canvas.solids) < 40
                ):
                    self.canvas.solids.append(tuple(outline))

    def _dot(self, label: Label) -> None:
        (x, y), radius = self.place(label.at), 2.4 if label.weak else 1.6
        self.canvas.add(
            "circle", cx=x, cy=y, r=radius, fill=RED if label.weak else INK, stroke="#fff", stroke_width=0.4
        )
        self.canvas.taken.append((x - radius, y - radius, x + radius, y + radius))

    def _contour_values(self, contours: list[Contour]) -> None:
        """Write each value once, on the first of its contours that has room."""
        self.canvas.solids = []
        for mark in self.drawing.marks:
            if isinstance(mark, Area) and mark.style == "concrete":
                outline = [self.place(point) for point in mark.outline]
                for start, end in pairwise([*outline, *outline[:1]]):
                    self.canvas.avoid(start, end)

        written: set[float] = set()
        for contour in sorted(contours, key=_order):
            spots = self._spots_on(contour)
            if len(spots) <= 4 or contour.value in written:
                continue
            value = contour.value
            if contour.kind == LENGTH and not self.amounts.us:
                value = round(value, 2)
            text = self.amounts.show(value, contour.kind)
            if self.canvas.label_on(spots, text, _LINES[contour.style]["stroke"]):
                written.add(contour.value)

    def _spots_on(self, contour: Contour) -> list[Point]:
        """The places where a contour's value could be written, best first.

        Heads go low on their lines, where those are far apart. Pressures go near the upstream edge.
        """
        left, top, right, bottom = self.box
        spots = []
        for start, end in pairwise(map(self.place, contour.points)):
            count = int(math.dist(start, end) / 5) + 1
            for step in range(count):
                x, y = along(start, end, step / count)
                if left + 16 < x < right - 16 and y < bottom - 6:
                    spots.append((x, y))
        if contour.style == "isobar":
            axis, aim = 0, left + 40
        else:
            axis, aim = 1, 0.2 * top + 0.8 * bottom
        return sorted(spots, key=lambda spot: round(abs(spot[axis] - aim), 3))

    def _strokes(self, style: str, lines: list[list[Point]]) -> None:
        self.canvas.path(*(part for line in lines for part in clipped_lines(line, self.box)), **_LINES[style])
        for line in lines:
            if style in ("wall", "arrow", "resultant", "drain"):
                for start, end in pairwise(line):
                    self.canvas.avoid(start, end)
            if style in ("arrow", "resultant"):
                self.canvas.arrowhead(line[-2], line[-1], 6, _LINES[style]["stroke"])

    def _level_sign(self, level: Level) -> None:
        x, y = self.place(level.at)
        sign = [(x, y), (x - 3, y - 5), (x + 3, y - 5)]
        self.canvas.path(
            sign,
            close=True,
            fill=BLUE if level.water else "#fff",
            stroke=BLUE if level.water else INK,
            stroke_width=0.5,
        )
        self.canvas.taken.append((x - 2.5, y - 5, x + 2.5, y))

    def _dimension_line(self, dimension: Dimension) -> tuple[Point, Point]:
        upright = dimension.start[0] == dimension.end[0]
        dx, dy = (dimension.offset, 0) if upright else (0, -dimension.offset)
        feet = self.place(dimension.start), self.place(dimension.end)
        start = feet[0][0] + dx, feet[0][1] + dy
        end = feet[1][0] + dx, feet[1][1] + dy
        slashes = [[(x - 2, y + 2), (x + 2, y - 2)] for x, y in (start, end)]
        self.canvas.path(
            [start, end], [feet[0], start], [feet[1], end], *slashes, stroke=INK, stroke_width=0.45
        )
        self.canvas.avoid(start, end)
        return start, end

    def _layer_names(self) -> None:
        """In the margin, spread out so that they do not touch. With very many layers, some go unnamed."""
        spacing, right = FONT + 2.5, self.box[2]
        room = max(int((self.box[3] - self.box[1]) / spacing), 1)
        names = self.names[:: math.ceil(len(self.names) / room) or 1]
        last = -math.inf
        for index, name in enumerate(names):
            y = self.place((0, name.level))[1]
            last = min(max(y, last + spacing), self.box[3] - (len(names) - 1 - index) * spacing)
            self.canvas.path([(right - 5, y), (right + 5, last)], stroke=INK, stroke_width=0.3)
            self.canvas.text(right + 7, last + 2.5, shortened(name.text, self.canvas.width - right - 7))
            self.canvas.taken.append((right, last - 5, self.canvas.width, last + 5))

    def _scale_bar(self) -> None:
        per_metre = self.amounts.converted(1, LENGTH)
        length = ticks(0, (self.box[2] - self.box[0]) / self.scale * per_metre)[1] / per_metre
        left, y = 1.0, self.canvas.height - 5
        right = left + length * self.scale
        self.canvas.path([(left, y - 3), (left, y), (right, y), (right, y - 3)], stroke=INK, stroke_width=0.7)
        self.canvas.text(
            right + 4, y + 1, self.amounts.exactly(length, LENGTH) + f"\u00a0{self.amounts.unit(LENGTH)}"
        )
        self.canvas.taken.append((left, y - 7, right + 45, y + 4))
