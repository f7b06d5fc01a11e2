"""Contours on the section through the middle of a rectangular pit's long sides."""

from collections.abc import Callable, Iterator

import contourpy
import numpy as np

from ..figures import Window, contour
from ..geometry import Line
from .arrays import TOLERANCE, Floats
from .flownet import FlowNet
from .spatial import SpatialField

_STEPS, _ROUGH_STEPS = 24, 12


class MidSide:
    """It is drawn as a plane field is. Water also flows into the section, so there are no flow lines."""

    def __init__(self, field: SpatialField) -> None:
        self._field = field.at_middle()
        self._patches: dict[tuple[Window, bool], list[tuple[Floats, Floats, Floats]]] = {}

    def flow_net(self, window: Window, drops: int, flow_lines: bool = False, rough: bool = False) -> FlowNet:
        pit = self._field.pit
        held = [0, pit.upstream, *(potential for _, potential in pit.held)]
        levels = np.linspace(min(held), max(held), drops + 1)[1:-1]
        found = list(self._lines(window, rough, lambda heads, _: heads, levels))
        return FlowNet([line for line, _ in found], [], 0.0, [level for _, level in found])

    def isobars(
        self, window: Window, datum: float, scale: float, step: float, rough: bool = False
    ) -> list[tuple[Line, float]]:
        levels = np.linspace(step, 59 * step, 59)
        return list(self._lines(window, rough, lambda heads, z: datum + scale * heads - z - 1e-6, levels))

    def _lines(
        self, window: Window, rough: bool, figure: Callable[[Floats, Floats], Floats], levels: Floats
    ) -> Iterator[tuple[Line, float]]:
        if (window, rough) not in self._patches:
            self._patches[window, rough] = list(self._sampled(window, _ROUGH_STEPS if rough else _STEPS))
        for xs, zs, heads in self._patches[window, rough]:
            values = np.ma.masked_invalid(figure(heads, zs[:, None]))
            lines = contourpy.contour_generator(xs, zs, values, line_type="Separate")
            yield from ((contour(line), float(level)) for level in levels for line in lines.lines(level))

    def _sampled(self, window: Window, steps: int) -> Iterator[tuple[Floats, Floats, Floats]]:
        """Each side of the wall apart, so that no contour crosses it. The samples crowd toward its tip."""
        field, shares = self._field, np.linspace(0, 1, steps + 1) ** 2
        pit, (left, right, bottom, _) = field.pit, window
        bottom = max(bottom, pit.bands[-1].bottom)
        for side, far, top in (
            (-1, max(left, field.plan.across.cells[0][0]), pit.inlet),
            (1, right, pit.outlet),
        ):
            ends = [pit.tip + shares * (end - pit.tip) for end in (bottom, top)]
            zs = np.unique(
                np.clip(np.concatenate([*ends, [b.bottom for b in pit.bands]]), bottom, top).round(9)
            )
            xs = np.sort(far * shares)
            if len(zs) > 1 and abs(far) > TOLERANCE:
                yield xs, zs, np.array([field.heads([(x, z) for x in xs], side) for z in zs])
