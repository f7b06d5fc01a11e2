"""A drawing for the screen. Its parts say which inputs they show, and some can be dragged."""

import json
import math
from collections.abc import Iterator
from typing import Any

from markupsafe import Markup

from ..assessment import CaseResult
from ..checking.check import Check
from ..errors import Key, dotted
from ..figures import Area, Dimension, Drawing, Grip, Label, Level, Stroke
from ..formulas.defaults import default
from ..geometry import Line, Point
from ..parsing.keys import Input, inputs
from ..project.editing import unit_of
from ..report.canvas import Style, clipped_lines
from ..report.section_svg import SectionPlot
from ..report.wording import Wording
from ..units import LENGTH, is_us_unit

_GRIP, _RING = 4.6, 7.0
_LINE_OF = {"piping": "creep", "slope_seepage": "phreatic"}


class LivePlot(SectionPlot):
    def __init__(self, drawing: Drawing, words: Wording, case: CaseResult, size: tuple[float, float]) -> None:
        super().__init__(drawing, words, size[0], max(size[1] - 40, 40))
        self.words, self.project = words, words.result.project
        self.inputs = {item.key: item for item in inputs(self.project) if item.key[0] != "report"}
        case_keys: list[Key] = [
            ("cases", index) for index, each in enumerate(self.project.cases) if each.name == case.name
        ]
        self._keys = self._keys_by_name(case_keys)
        self._named = self._keys_by_label(case_keys)
        self.grips = [grip for grip in self._grips() if all(name in self._keys for name, _ in grip.moves)]

    def _keys_by_name(self, case_keys: list[Key]) -> dict[str, Key]:
        """The key of each input and block, by the name that a drawing uses for it.

        A drawing names them from the structure or from the load case, as in `plug.thickness` or `headwater`.
        """
        keys: dict[str, Key] = {}
        for key in self.inputs:
            if key[0] == "cases" and key[:2] not in case_keys:
                continue
            start = {"structure": 1, "cases": 2}.get(str(key[0]), 0)
            for end in range(start + 1, len(key) + 1):
                keys[dotted(key[start:end])] = key[:end]
        return keys

    def _keys_by_label(self, case_keys: list[Key]) -> dict[str, Key]:
        """The key of each load of this case, and of each point, by the name that the user gave it."""
        keys: dict[str, Key] = {}
        for key, item in self.inputs.items():
            if key[:2] in case_keys and key[2::2] == ("loads", "name"):
                keys[item.value] = key[:-1]
        for name in self.project.points:
            keys[name] = "points", name
        return keys

    def _grips(self) -> Iterator[Grip]:
        """The drawing's own grips and one for each level that is an input, all moved into the window."""
        _, right, bottom, top = self.drawing.window
        grips = [mark for mark in self.drawing.marks if isinstance(mark, Grip)]
        for mark in self.drawing.marks:
            if isinstance(mark, Level) and mark.of:
                grips.append(self._level_grip(mark, grips))
        for grip in grips:
            x, z = grip.at
            yield grip._replace(at=(min(x, right), min(max(z, bottom), top)))

    def _level_grip(self, level: Level, others: list[Grip]) -> Grip:
        """A grip on a water level, where it is furthest from the other grips and from the labels."""
        x, z = level.at
        low, high = level.span or (x, x)
        taken = [grip.at for grip in others]
        taken += [mark.at for mark in self.drawing.marks if isinstance(mark, Label | Level)]

        def clearance(spot: Point) -> float:
            return min(20 / self.scale, *(math.dist(spot, at) for at in taken))

        if (high - low) * self.scale > 6 * _GRIP:
            spots = [(low + share * (high - low), z) for share in (0.5, 0.35, 0.65, 0.2, 0.8, 0.9)]
            spot = max(spots, key=clearance)
        else:
            spot = x - 2.2 * _GRIP / self.scale, z
        return Grip(spot, level.text, ((level.of, 1),), ((low, z), (high, z)))

    def tags(self, area: Area) -> Style:
        keys = [self._keys[name] for name in area.of.split() if name in self._keys]
        return {"data_of": json.dumps(keys)} if keys else {}

    def svg(self, chosen: Check | None) -> Markup:
        for grip in self.grips:
            x, y = self.place(grip.at)
            self.canvas.taken.append((x - _GRIP, y - _GRIP, x + _GRIP, y + _GRIP))
        rings = []
        for mark in self.drawing.marks:
            if chosen and isinstance(mark, Label) and mark.weak and mark.weak == chosen.mode:
                rings.append(self.place(mark.at))
        self.canvas.taken += [(x - _RING, y - _RING, x + _RING, y + _RING) for x, y in rings]
        canvas = self.draw()
        for key, line in self._lines():
            self._trace(line, "trace", data_of=json.dumps([key]))
        for x, y in rings:
            canvas.add("circle", cx=x, cy=y, r=_RING, **{"class": "weakest"})
        if chosen and not rings:
            self._highlight_check(chosen)
        for index, grip in enumerate(self.grips):
            self._grip(index, grip)
        return Markup(str(canvas.svg(self.drawing.title)).replace('role="img"', 'role="group"', 1))

    def _trace(self, line: Line, name: str, **tags: str) -> None:
        left, top, right, bottom = self.box
        parts = clipped_lines([*map(self.place, line)], (left - 30, top - 14, right + 30, bottom + 30))
        self.canvas.path(*parts, close=False, **{"class": name}, **tags)

    def _measured(self, mark: Dimension) -> Line:
        """Where its own line is drawn."""
        dx, dz = (mark.offset, 0) if mark.start[0] == mark.end[0] else (0, mark.offset)
        return tuple((x + dx / self.scale, z + dz / self.scale) for x, z in (mark.start, mark.end))

    def _lines(self) -> Iterator[tuple[Key, Line]]:
        """What to highlight for an input that is not an area: its wall, dimension, level or position."""
        gripped = {self._keys[grip.moves[0][0]]: grip.line for grip in self.grips if grip.line}
        yield from gripped.items()
        if not self.drawing.title.startswith(("Free body", "Plan")):
            for key in self._keys.values():
                line = self._line_across(key)
                if line and key not in gripped:
                    yield key, line
        yield from self._labels_and_dimensions(gripped)

    def _line_across(self, key: Key) -> Line | None:
        """A line across the whole window, for an input that is a level or a position along the section."""
        item = self.inputs.get(key)
        if not item or not item.measure or item.measure.kind != LENGTH or not isinstance(item.value, float):
            return None
        left, right, bottom, top = self.drawing.window
        if item.measure.symbol.startswith("z_"):
            return (left, item.value), (right, item.value)
        if item.measure.symbol.startswith("x"):
            return (item.value, bottom), (item.value, top)
        return None

    def _labels_and_dimensions(self, gripped: dict[Key, Line]) -> Iterator[tuple[Key, Line]]:
        """The place of each named point or load, and the line of each dimension that shows an input."""
        keys_by_symbol = {}
        for key, item in self.inputs.items():
            if item.measure and key[0] == "structure":
                keys_by_symbol[item.measure.symbol] = key
        for mark in self.drawing.marks:
            if isinstance(mark, Label) and mark.text in self._named:
                yield self._named[mark.text], (mark.at, mark.at)
            elif isinstance(mark, Dimension) and mark.symbol in keys_by_symbol:
                key = keys_by_symbol[mark.symbol]
                length = math.dist(mark.start, mark.end)
                if key not in gripped and math.isclose(length, self._value(self.inputs[key])):
                    yield key, self._measured(mark)

    def _highlight_check(self, check: Check) -> None:
        """For a check that has no one weakest place: its line, or the dimensions that it is made of."""
        used = {q.term.symbol for end in (check.value, check.limit) if end for q in end.inputs.values()}
        for mark in self.drawing.marks:
            if isinstance(mark, Stroke) and mark.style in ("resultant", _LINE_OF.get(check.mode)):
                self._trace(mark.points, "weakest")
            elif isinstance(mark, Dimension) and mark.symbol in used:
                self._trace(self._measured(mark), "weakest")

    def _value(self, item: Input) -> float:
        sizing = self.words.result.sizing.get(item.name)
        return sizing.adopted if sizing else float(item.value)

    def _grip(self, index: int, grip: Grip) -> None:
        items = [self.inputs[self._keys[name]] for name, _ in grip.moves]
        first, (x, y) = items[0], self.place(grip.at)
        search = self.project.sizing.get(first.name)
        step = default("step", us=is_us_unit(unit_of(self.project, first)))
        drag: dict[str, Any] = {
            "step": search.step if search and "step" in search.model_fields_set else step,
            "moves": [
                {
                    "key": item.key,
                    "value": self._value(item),
                    "sign": sign,
                    "unit": unit_of(self.project, item),
                    "least": item.measure.low if item.measure else 0,
                }
                for item, (_, sign) in zip(items, grip.moves, strict=True)
            ],
        }
        shape = Markup(
            '<title>{}: drag, or use the arrow keys</title><circle class="reach" r="9"></circle>'
            '<circle r="{}"></circle>'
            '<path d="M-2 -0.7L0 -3.1L2 -0.7ZM-2 0.7L0 3.1L2 0.7Z"></path>'
        ).format(grip.title, _GRIP)
        self.canvas.add(
            "g",
            shape,
            id=f"grip-{index}",
            transform=f"translate({x:.2f} {y:.2f})",
            tabindex="0",
            role="slider",
            aria_label=grip.title,
            aria_orientation="vertical",
            aria_valuenow=f"{grip.at[1]:.3f}",
            aria_valuetext=f"{self.words.name(first.name)}: {self.words.size(self._value(first), LENGTH)}",
            data_drag=json.dumps(drag),
            data_of=json.dumps([first.key]),
            **{"class": "grip water" if first.key[0] == "cases" or "tailwater" in first.name else "grip"},
        )
