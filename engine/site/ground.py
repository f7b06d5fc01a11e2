"""The ground: which soil lies where."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from ..errors import Problem
from ..geometry import CLOSE, Line, as_line, level_at
from .soils import Layer


class Slice(NamedTuple):
    """The part of a layer on one vertical."""

    layer: Layer
    top: float
    bottom: float

    @property
    def thickness(self) -> float:
        return self.top - self.bottom


class Ground:
    """Layers placed under a ground level. A base of None means that the layer is deep."""

    def __init__(self, layers: tuple[Layer, ...], top: float) -> None:
        self.layers, self.top = layers, top
        self.bases: list[Line | None] = []
        base: Line | None = as_line(top)
        for layer in layers:
            if layer.thickness is not None and base is not None:
                base = tuple((x, z - layer.thickness) for x, z in base)
            else:
                base = None if layer.bottom is None else as_line(layer.bottom)
            self.bases.append(base)

    @property
    def is_level(self) -> bool:
        return all(len({z for _, z in base}) == 1 for base in self.bases if base)

    @property
    def corners(self) -> list[float]:
        """Each x at which a boundary changes its slope."""
        return sorted({x for base in self.bases if base and len(base) > 1 for x, _ in base})

    def base(self, x: float) -> float:
        """The level of impervious ground."""
        return min((level_at(base, x) if base else -math.inf for base in self.bases), default=-math.inf)

    def column(self, x: float, top: float, bottom: float = -math.inf) -> list[Slice]:
        slices = []
        for layer, base in zip(self.layers, self.bases, strict=True):
            lower = max(level_at(base, x) if base else -math.inf, bottom)
            if top - lower > CLOSE:
                slices.append(Slice(layer, top, lower))
                top = lower
        return slices

    def problems(self) -> Iterator[Problem]:
        above, corners = None, self.corners or [0.0]
        for index, base in enumerate(self.bases):
            key = ("layers", index)
            if base is None:
                if index < len(self.bases) - 1:
                    yield Problem(key, "needs a bottom or a thickness: only the last layer may be deep.")
                return
            gaps = [(level_at(above, x) if above else self.top) - level_at(base, x) for x in corners]
            if max(gaps) <= CLOSE or (above and min(gaps) < -CLOSE):
                over = "the bottom of the layer before it" if above else f"the ground level, {self.top:g} m"
                advice = "List layers from the top down, with levels positive upward."
                yield Problem((*key, "bottom"), f"is out of order: it is not below {over}. {advice}")
            above = base
