"""The ground: which soil lies where. The solver, every mechanism and every drawing read this one model."""

import math
from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from ..errors import Problem
from ..formulas.defaults import default
from ..geometry import CLOSE, Line, Point, as_line, level_at, spans
from .soils import Layer, NamedSoil, Zone, are_alike, contrast, reaches


class Slice(NamedTuple):
    """The part of a layer or a zone on one vertical."""

    layer: NamedSoil
    top: float
    bottom: float

    @property
    def thickness(self) -> float:
        return self.top - self.bottom


class Ground:
    """Layers placed under a ground level, and zones that lie over them. A base of None means a deep layer.

    Rock with no k, under the last pervious layer, is `bedrock` and not among the `layers`. If the `exit` of the
    seepage is dug down into that rock, it stays a layer, far tighter than the soils.
    """

    def __init__(
        self, stated: tuple[Layer, ...], top: float, zones: tuple[Zone, ...] = (), exit: Point | None = None
    ) -> None:
        self.stated, self.top, self.zones = stated, top, zones
        self._bases: list[Line | None] = []
        base: Line | None = as_line(top)
        for layer in stated:
            if layer.thickness is not None and base is not None:
                base = tuple((x, z - layer.thickness) for x, z in base)
            else:
                base = None if layer.bottom is None else as_line(layer.bottom)
            self._bases.append(base)
        count = max((n for n, layer in enumerate(stated, 1) if not layer.is_impervious), default=len(stated))
        lowest_soil = self._bases[count - 1] if count else None
        if exit and lowest_soil and exit[1] <= level_at(lowest_soil, exit[0]) + CLOSE:
            count = len(stated)
        self.layers, self.bases = stated[:count], self._bases[:count]
        self.bedrock = stated[count] if count < len(stated) else None

    @cached_property
    def is_level(self) -> bool:
        return not self.zones and all(len({z for _, z in base}) == 1 for base in self.bases if base)

    @cached_property
    def is_uniform(self) -> bool:
        return are_alike((*self.layers, *self.zones))

    @property
    def is_solvable(self) -> bool:
        return self.is_uniform or all(
            soil.permeability or soil.is_rock for soil in (*self.layers, *self.zones)
        )

    @cached_property
    def corners(self) -> list[float]:
        """Each x at which a boundary changes its slope."""
        return sorted({x for line in self._boundaries if len(line) > 1 for x, _ in line})

    @property
    def _boundaries(self) -> list[Line]:
        return [*filter(None, self.bases), *((*zone.outline, zone.outline[0]) for zone in self.zones)]

    def outcrops(self, level: float) -> list[float]:
        """Each x at which a boundary passes through a level."""
        pieces = (piece for line in self._boundaries for piece in pairwise(line))
        return [
            x0 + (level - z0) * (x1 - x0) / (z1 - z0)
            for (x0, z0), (x1, z1) in pieces
            if (z0 - level) * (z1 - level) < 0
        ]

    def base(self, x: float) -> float:
        """The level below which no flow is modelled."""
        bases = self.bases[-1:] if self.is_level else self.bases
        return min((level_at(base, x) if base else -math.inf for base in bases), default=-math.inf)

    def rock_level(self, x: float) -> float:
        """The level below which there is nothing but stated rock."""
        if not (self.stated and self.stated[-1].is_rock):
            return -math.inf
        return min((s.bottom for s in self.column(x, self.top) if not s.layer.is_rock), default=math.inf)

    def is_unknown(self, point: Point) -> bool:
        """Whether a point is at or below the end of the log, with nothing to say that the ground there is tight."""
        return bool(self.stated) and not self.stated[-1].is_rock and point[1] <= self.base(point[0]) + CLOSE

    def column(self, x: float, top: float, bottom: float = -math.inf) -> list[Slice]:
        slices = []
        for layer, base in zip(self.layers, self.bases, strict=True):
            lower = max((base[0][1] if len(base) == 1 else level_at(base, x)) if base else -math.inf, bottom)
            if top - lower > CLOSE:
                slices.append(Slice(layer, top, lower))
                top = lower
            if lower == bottom:
                break
        return self.with_zones(slices, x)

    def with_zones(self, slices: list[Slice], x: float) -> list[Slice]:
        """Some slices on a vertical, with the zones laid over them."""
        for zone in self.zones:
            for low, high in spans(zone.outline, x):
                slices = [part for piece in slices for part in _overlaid(piece, Slice(zone, high, low))]
        return slices

    def layers_below(self, level: float) -> list[Layer]:
        """Those that reach below a level anywhere."""
        pairs = zip(self.layers, self.bases, strict=True)
        return [layer for layer, base in pairs if base is None or min(z for _, z in base) < level - CLOSE]

    def contrasts(self, x: float, top: float) -> list[tuple[float, float]]:
        """The level of each change of k on a vertical, with its ratio. The base is the greatest."""
        pairs = pairwise(self.column(x, top))
        found = [(a.bottom, max(contrast(a.layer, b.layer), contrast(b.layer, a.layer))) for a, b in pairs]
        base = [(self.base(x), math.inf)] if math.isfinite(self.base(x)) else []
        return [(level, ratio) for level, ratio in found if ratio > 1] + base

    def strong_contrasts(self, x: float) -> list[float]:
        """The levels on a vertical at which k changes tenfold or more."""
        return [
            level
            for level, ratio in self.contrasts(x, self.top)
            if reaches(ratio, default("strong_contrast"))
        ]

    def contrast_near(self, tip: Point) -> float | None:
        """The level of a strong contrast that a tip is neither keyed into nor clear of."""
        for level in self.strong_contrasts(tip[0]):
            if abs(level - tip[1]) < default("key_depth") - 1e-6:
                return level
        return None

    def problems(self) -> Iterator[Problem]:
        above, corners = None, sorted({x for base in self._bases if base for x, _ in base}) or [0.0]
        for index, base in enumerate(self._bases):
            key = ("layers", index)
            if base is None:
                if index < len(self._bases) - 1:
                    yield Problem(
                        key, "needs a bottom or a thickness. Only the last layer may have unlimited depth."
                    )
                return
            gaps = [(level_at(above, x) if above else self.top) - level_at(base, x) for x in corners]
            if max(gaps) <= CLOSE or (above and min(gaps) < -CLOSE):
                over = "the bottom of the layer before it" if above else f"the ground level, {self.top:g} m"
                advice = "List layers from the top down, with levels positive upward."
                yield Problem((*key, "bottom"), f"is out of order: it is not below {over}. {advice}")
            above = base


def _overlaid(piece: Slice, zone: Slice) -> Iterator[Slice]:
    parts = (
        piece._replace(bottom=max(piece.bottom, zone.top)),
        Slice(zone.layer, min(piece.top, zone.top), max(piece.bottom, zone.bottom)),
        piece._replace(top=min(piece.top, zone.bottom)),
    )
    return (part for part in parts if part.thickness > CLOSE)
