"""An SVG drawing surface, in points, that keeps its labels off one another."""

import math
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import Any

from markupsafe import Markup, escape

from ..geometry import Line, Point, along, contains
from .fonts import letter_widths

Style = dict[str, Any]
"""SVG attributes, passed on as keyword arguments."""
Box = tuple[float, float, float, float]
"""Left, top, right and bottom."""

INK = "#1d2733"
FONT = 7.5
_SUBSCRIPT = 5.6
_GAPS = (3, 10, 18, 28, 40, 55, 75, 100, 130)
_ALONG = tuple((n + 0.5) / 9 for n in range(9))
_AROUND = ((1, -1), (-1, -1), (1, 1), (-1, 1), (0, -1), (0, 1), (1, 0), (-1, 0))


def text_width(text: str, size: float = FONT) -> float:
    widths = letter_widths()
    return size * sum(widths.get(letter, 1.0) for letter in text)


def shortened(text: str, width: float) -> str:
    while text_width(text) > width and len(text) > 2:
        text = text[:-2] + "…"
    return text


class Canvas:
    def __init__(self, width: float, height: float) -> None:
        self.width, self.height = width, height
        self.parts: list[Markup] = []
        self.taken: list[Box] = []
        self.avoided: list[Box] = []
        """Lines that a label should stay off if it can."""
        self.solids: list[Line] = []
        """The outlines of the structure, which a label should not hide."""

    def add(self, tag: str, content: Markup | str = "", /, **attributes: object) -> None:
        listed = "".join(
            f' {name.replace("_", "-")}="{_attribute(value)}"' for name, value in attributes.items()
        )
        self.parts.append(Markup(f"<{tag}{listed}>{escape(content)}</{tag}>"))

    def path(self, *lines: Sequence[Point], close: bool = False, **style: object) -> None:
        # Rounded twice, so that a processor's round-off cannot tip a figure that ends in 5.
        data = " ".join(
            "M" + " L".join(f"{round(x, 6):.1f} {round(y, 6):.1f}" for x, y in line) + ("Z" if close else "")
            for line in lines
            if line
        )
        if data:
            self.add("path", d=data, **(Style(fill="none") | style))

    def text(self, x: float, y: float, text: str, anchor: str = "start", **style: object) -> None:
        self.add("text", text, x=float(x), y=float(y), text_anchor=anchor, **(Style(fill=INK) | style))

    def arrowhead(self, tail: Point, tip: Point, size: float = 5, colour: str = INK) -> None:
        angle = math.atan2(tail[1] - tip[1], tail[0] - tip[0])
        wings = [
            (tip[0] + size * math.cos(angle + s), tip[1] + size * math.sin(angle + s)) for s in (-0.35, 0.35)
        ]
        self.path([tip, *wings], close=True, fill=colour)

    def avoid(self, start: Point, end: Point) -> None:
        (left, right), (top, bottom) = sorted((start[0], end[0])), sorted((start[1], end[1]))
        self.avoided.append((left - 1, top - 1, right + 1, bottom + 1))

    def label(
        self,
        at: Point,
        text: str,
        directions: Iterable[Point],
        colour: str = INK,
        symbol: str = "",
        span: tuple[float, float] | None = None,
    ) -> None:
        """Beside a point, in the first direction that is free, or further off on a leader line."""
        base, _, subscript = symbol.partition("_")
        width, wanted = text_width(base + text) + text_width(subscript, _SUBSCRIPT) + 3, list(directions)
        best = math.inf, 0, (0.0, 0.0, 0.0, 0.0)
        for gap in (gap for gap in _GAPS if gap / 4 < best[0]):
            for order, direction in enumerate([*wanted, *_AROUND]):
                if (cost := gap / 4 + 1.5 * (order >= len(wanted))) > best[0]:
                    break
                box = self._inside(_beside(at, direction, gap, width, FONT + 2.5))
                cost += self._crowding(box, at if gap > 3 else None)
                cost += 30 * bool(span and not span[0] - 1 <= box[0] < box[2] <= span[1] + 1)
                best = min(best, (round(cost + order / 100, 6), gap, box))
        box = best[2]
        if math.dist(at, nearest := _nearest(box, at)) > 6:
            self.path([at, nearest], stroke=colour, stroke_width=0.3)
            self.avoid(at, nearest)
        self._backed(box)
        x, y = box[0] + 1.5, box[3] - 2.3
        if subscript:
            self.text(x, y, base, fill=colour)
            self.text(x := x + text_width(base), y + 1.5, subscript, fill=colour, font_size=_SUBSCRIPT)
            self.text(x + text_width(subscript, _SUBSCRIPT) + text_width(" "), y, text.strip(), fill=colour)
        else:
            self.text(x, y, symbol + text, fill=colour)

    def label_on(self, places: Iterable[Point], text: str, colour: str) -> bool:
        """Over the first of these points where there is room, if there is any."""
        for at in places:
            box = _beside(at, (0, 0), 0, text_width(text) + 3, FONT + 1.5)
            roomy = box[0] - 4, box[1] - 4, box[2] + 4, box[3] + 4
            if box == self._inside(box) and not self._crowding(roomy):
                self._backed(box)
                self.text(box[0] + 1.5, box[3] - 1.8, text, fill=colour)
                return True
        return False

    def _backed(self, box: Box) -> None:
        self.taken.append(box)
        self.add(
            "rect",
            x=box[0],
            y=box[1],
            width=box[2] - box[0],
            height=box[3] - box[1],
            fill="#fff",
            fill_opacity=0.8,
        )

    def _inside(self, box: Box) -> Box:
        dx = max(-box[0], 0) or min(self.width - box[2], 0)
        dy = max(-box[1], 0) or min(self.height - box[3], 0)
        return box[0] + dx, box[1] + dy, box[2] + dx, box[3] + dy

    def _crowding(self, box: Box, leader: Point | None = None) -> float:
        if any(_meet(box, other) for other in self.taken):
            return 1000
        middle = (box[1] + box[3]) / 2
        spots = [(box[0] + share * (box[2] - box[0]), middle) for share in _ALONG]
        cost: float = 3 * sum(_meet(box, other) for other in self.avoided)
        near = [s for s in self.solids if _meet(box, _bounds(s))]
        hidden = sum(any(contains(solid, spot) for solid in near) for spot in spots)
        cost += 4 * bool(hidden) + 11 * hidden / len(spots)
        for x, y in (along(leader, _nearest(box, leader), n / 6) for n in range(2, 6)) if leader else ():
            cost += 6 * any(_meet((x, y, x, y), other) for other in self.taken)
        return cost

    def svg(self, title: str) -> Markup:
        return Markup(
            '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {0:.0f} {1:.0f}" width="{0:.0f}pt" '
            'height="{1:.0f}pt" role="img" aria-label="{2}"><g font-family="Report, sans-serif" font-size="{3}" '
            'stroke-linejoin="round">{4}</g></svg>'
        ).format(self.width, self.height, title, FONT, Markup("").join(self.parts))


def _attribute(value: object) -> str:
    return f"{round(value, 6):.2f}" if isinstance(value, float) else escape(value)


@lru_cache(maxsize=64)
def _bounds(outline: Line) -> Box:
    xs, ys = zip(*outline, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def _beside(at: Point, direction: Point, gap: float, width: float, height: float) -> Box:
    x, y = at[0] + direction[0] * (gap + width / 2), at[1] + direction[1] * (gap + height / 2)
    return x - width / 2, y - height / 2, x + width / 2, y + height / 2


def _nearest(box: Box, point: Point) -> Point:
    return min(max(point[0], box[0]), box[2]), min(max(point[1], box[1]), box[3])


def _meet(first: Box, second: Box) -> bool:
    return first[0] < second[2] and second[0] < first[2] and first[1] < second[3] and second[1] < first[3]


def clipped_area(outline: Sequence[Point], box: Box) -> list[Point]:
    """The part of a polygon within a box."""
    points = list(outline)
    for axis, edge, side in _sides(box):
        closed, points = [*points, *points[:1]], []
        for start, end in pairwise(closed):
            points += [start] if (start[axis] - edge) * side >= 0 else []
            points += _crossing(start, end, axis, edge)
    return points


def clipped_lines(line: Sequence[Point], box: Box) -> list[list[Point]]:
    """The parts of a line within a box."""
    lines = [list(line)]
    if len(line) > 1 and all(box[0] <= x <= box[2] and box[1] <= y <= box[3] for x, y in line):
        return lines
    for axis, edge, side in _sides(box):
        before, lines = lines, []
        for points in before:
            lines.append([])
            for start, end in zip(points, [*points[1:], *points[-1:]], strict=True):
                inside = (start[axis] - edge) * side >= 0
                if not inside and lines[-1]:
                    lines.append([])
                lines[-1] += [*([start] if inside else []), *_crossing(start, end, axis, edge)]
    return [points for points in lines if len(points) > 1]


def _sides(box: Box) -> list[tuple[int, float, int]]:
    return [(0, box[0] - 0.01, 1), (1, box[1] - 0.01, 1), (0, box[2] + 0.01, -1), (1, box[3] + 0.01, -1)]


def _crossing(start: Point, end: Point, axis: int, edge: float) -> list[Point]:
    if (start[axis] - edge) * (end[axis] - edge) >= 0:
        return []
    return [along(start, end, (edge - start[axis]) / (end[axis] - start[axis]))]
