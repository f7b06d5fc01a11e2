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
from ..geometry import Line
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
        own = [("cases", n) for n, each in enumerate(self.project.cases) if each.name == case.name]
        self._keys: dict[str, Key] = {}
        """By the names that a drawing uses: an input's or a block's, from the structure or from the load case."""
        for key in self.inputs:
            if key[0] != "cases" or key[:2] in own:
                start = {"structure": 1, "cases": 2}.get(str(key[0]), 0)
                self._keys.update(
                    {dotted(key[start:end]): key[:end] for end in range(start + 1, len(key) + 1)}
                )
        loads = (
            (key[:-1], item.value)
            for key, item in self.inputs.items()
            if key[:2] in own and key[2::2] == ("loads", "name")
        )
        self._named: dict[str, Key] = {name: key for key, name in loads} | {
            name: ("points", name) for name in self.project.points
        }
        self.grips = [grip for grip in self._grips() if all(name in self._keys for name, _ in grip.moves)]

    def _grips(self) -> Iterator[Grip]:
        """That of a water level goes where it is furthest from the others, and from the level's own label."""
        (_, right, bottom, top), marks = self.drawing.window, self.drawing.marks
        grips = [mark for mark in marks if isinstance(mark, Grip)]
        for level in (mark for mark in marks if isinstance(mark, Level) and mark.of):
            (x, z), (low, high) = level.at, level.span or (level.at[0], level.at[0])
            near = [*(g.at for g in grips), *(m.at for m in marks if isinstance(m, Label | Level))]
            spots = [(low + share * (high - low), z) for share in (0.5, 0.35, 0.65, 0.2, 0.8, 0.9)]
            spot = max(spots, key=lambda spot: min(20 / self.scale, *(math.dist(spot, at) for at in near)))
            spot = spot if (high - low) * self.scale > 6 * _GRIP else (x - 2.2 * _GRIP / self.scale, z)
            grips.append(Grip(spot, level.text, ((level.of, 1),), ((low, z), (high, z))))
        return (g._replace(at=(min(g.at[0], right), min(max(g.at[1], bottom), top))) for g in grips)

    def tags(self, area: Area) -> Style:
        keys = [self._keys[name] for name in area.of.split() if name in self._keys]
        return {"data_of": json.dumps(keys)} if keys else {}

    def svg(self, chosen: Check | None) -> Markup:
        for x, y in (self.place(grip.at) for grip in self.grips):
            self.canvas.taken.append((x - _GRIP, y - _GRIP, x + _GRIP, y + _GRIP))
        weak = (
            m.at
            for m in self.drawing.marks
            if isinstance(m, Label) and m.weak and chosen and m.weak == chosen.mode
        )
        rings = list(map(self.place, weak))
        self.canvas.taken += [(x - _RING, y - _RING, x + _RING, y + _RING) for x, y in rings]
        canvas = self.draw()
        for key, line in self._lines():
            self._trace(line, "trace", data_of=json.dumps([key]))
        for x, y in rings:
            canvas.add("circle", cx=x, cy=y, r=_RING, **{"class": "weakest"})
        if chosen and not rings:
            self._concerned(chosen)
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
        """What to light for an input that is no area: its wall, its dimension, its level or its place."""
        (left, right, bottom, top), marks = self.drawing.window, self.drawing.marks
        gripped = {self._keys[grip.moves[0][0]]: grip.line for grip in self.grips if grip.line}
        yield from gripped.items()
        for key in () if self.drawing.title.startswith(("Free body", "Plan")) else self._keys.values():
            if (
                (item := self.inputs.get(key))
                and item.measure
                and item.measure.kind == LENGTH
                and key not in gripped
            ):
                symbol, value = item.measure.symbol, item.value
                if symbol.startswith("z_") and isinstance(value, float):
                    yield key, ((left, value), (right, value))
                elif symbol.startswith("x") and isinstance(value, float):
                    yield key, ((value, bottom), (value, top))
        symbols = {
            item.measure.symbol: key
            for key, item in self.inputs.items()
            if item.measure and key[0] == "structure"
        }
        for mark in marks:
            if isinstance(mark, Label) and (named := self._named.get(mark.text)):
                yield named, (mark.at, mark.at)
            if isinstance(mark, Dimension) and (shown := symbols.get(mark.symbol)) and shown not in gripped:
                if not math.isclose(math.dist(mark.start, mark.end), self._value(self.inputs[shown])):
                    continue
                yield shown, self._measured(mark)

    def _concerned(self, check: Check) -> None:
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
