"""An SVG drawing surface, in points, that keeps its labels off one another."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Any

from markupsafe import Markup

from ..geometry import Point, along

Style = dict[str, Any]
"""SVG attributes, passed on as keyword arguments."""
Box = tuple[float, float, float, float]
"""Left, top, right and bottom."""

INK = "#1d2733"
FONT = 7.2


def text_width(text: str, size: float = FONT) -> float:
    """A slightly generous estimate."""
    widths = (
        0.34 if c in " .,:;iljtfr|/_\u00a0" else 1.0 if ord(c) > 0x2E7F or c in "mwMW" else 0.6 for c in text
    )
    return size * sum(widths)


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

    def add(self, tag: str, content: Markup | str = "", /, **attributes: object) -> None:
        shown = {
            name.replace("_", "-"): f"{round(v, 6):.2f}" if isinstance(v, float) else v
            for name, v in attributes.items()
        }
        listed = Markup("").join(Markup(' {}="{}"').format(name, value) for name, value in shown.items())
        self.parts.append(Markup("<{0}{1}>{2}</{0}>").format(tag, listed, content))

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
        self, at: Point, text: str, directions: Iterable[Point], colour: str = INK, symbol: str = ""
    ) -> None:
        """Beside a point, in the first direction that is free, or further off on a leader line."""
        width, directions = text_width(symbol + text) + 2, list(directions)
        boxes = [
            (gap, _beside(at, direction, gap, width, FONT + 2))
            for gap in (3, 11, 20, 30, 42)
            for direction in (directions if gap == 3 else [*directions, (1, -1), (-1, -1), (1, 1), (-1, 1)])
        ]
        gap, box = min(boxes, key=lambda item: self._crowding(item[1]) + item[0] / 8)
        self.taken.append(box)
        if gap > 3:
            nearest = min(max(at[0], box[0]), box[2]), min(max(at[1], box[1]), box[3])
            self.path([at, nearest], stroke=colour, stroke_width=0.3)
        self.add("rect", x=box[0], y=box[1], width=width, height=FONT + 2, fill="#fff", fill_opacity=0.78)
        base, _, subscript = symbol.partition("_")
        x, y = box[0] + 1.5, box[3] - 2
        if subscript:
            x += text_width(base)
            self.text(x, y, base, "end", fill=colour)
            self.text(x, y + 1.5, subscript, fill=colour, font_size=5.2)
            self.text(x + text_width(subscript, 5.2) + 2, y, text.strip(), fill=colour)
        else:
            self.text(x, y, symbol + text, fill=colour)

    def _crowding(self, box: Box) -> float:
        outside = box[0] < 0 or box[1] < 0 or box[2] > self.width or box[3] > self.height
        hits = (sum(_meet(box, other) for other in boxes) for boxes in (self.taken, self.avoided))
        return 1000 * outside + 100 * next(hits) + 3 * next(hits)

    def svg(self, title: str) -> Markup:
        return Markup(
            '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {0:.0f} {1:.0f}" width="{0:.0f}pt" '
            'height="{1:.0f}pt" role="img" aria-label="{2}"><g font-family="Report, sans-serif" font-size="{3}" '
            'stroke-linejoin="round">{4}</g></svg>'
        ).format(self.width, self.height, title, FONT, Markup("").join(self.parts))


def _beside(at: Point, direction: Point, gap: float, width: float, height: float) -> Box:
    x, y = at[0] + direction[0] * (gap + width / 2), at[1] + direction[1] * (gap + height / 2)
    return x - width / 2, y - height / 2, x + width / 2, y + height / 2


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
