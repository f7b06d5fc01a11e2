"""The parts that most sections share: layers, water and named points."""

import contextlib
import math

from ..case_sheet import CaseSheet
from ..figures import Area, Dimension, Grip, Label, LayerName, Level, Mark, Stroke, Window
from ..formulas.quantity import Absent
from ..geometry import CLOSE, Line, Point, as_line, between, level_at, lower, rectangle
from ..mechanics.ground.heave import Heave
from ..parsing.spelling import slug
from ..section.exits import Exit
from ..site.ground import Ground


def frame(
    sheet: CaseSheet, left: float, right: float, tip: float, top: float, margin: float, below: float = 0.5
) -> Window:
    """A window round a structure: down to impervious ground if that is near, and wide enough to read."""
    top = max([top, *sheet.case.aquifers.values()])
    height = max(top - tip, 0.4 * (right - left), 0.5)
    # A point far away would shrink the structure to nothing. It is left to the table of heads.
    reach = margin + 2.5 * height
    points = [
        (x, z)
        for x, z in sheet.site.places.values()
        if left - reach <= x <= right + reach and z >= tip - reach
    ]
    tip = min([tip, *(z for _, z in points)])
    base = min(sheet.ground.base(left), sheet.ground.base(right))
    bottom = min(base, tip) - 0.07 * (top - base) if base > tip - 1.6 * height else tip - below * height
    top += 0.1 * (top - bottom)
    spare = max(margin, (1.85 * (top - bottom) - (right - left)) / 2)
    xs = [left - spare, right + spare, *(x + side * spare / 4 for x, _ in points for side in (-1, 1))]
    extent = sheet.site.extent
    left, right = min(xs), max(xs)
    if extent.upstream is not None:
        left = max(left, extent.upstream)
    if extent.downstream is not None:
        right = min(right, extent.downstream)
    return left, right, bottom, top


def layers(ground: Ground, surface: Line, window: Window) -> list[Mark]:
    """The layers under a surface, each painted over those above it, with their names and levels."""
    left, right, bottom, _ = window
    upper = between(surface, left, right)
    marks: list[Mark] = []
    for index, (layer, base) in enumerate(zip(ground.layers, ground.bases, strict=True)):
        marks.append(
            Area((*upper, (right, bottom), (left, bottom)), f"soil{index % 5}", f"layers.{index + 1}")
        )
        top = upper[-1][1]
        upper = lower(upper, between(base or ((0, -math.inf),), left, right), bottom)
        if top - upper[-1][1] > CLOSE:
            marks.append(LayerName((top + upper[-1][1]) / 2, layer.name))
        if base and upper[0][1] > bottom and len(ground.layers) <= 12:
            marks.append(Level((left + 0.01 * (right - left), level_at(upper, left + 0.01 * (right - left)))))
    if ground.layers and max(z for _, z in upper) > bottom:
        marks.append(
            Area((*upper, (right, bottom), (left, bottom)), "impervious", f"layers.{len(ground.layers) + 1}")
        )
        marks.append(
            LayerName((upper[-1][1] + bottom) / 2, ground.bedrock.name if ground.bedrock else "impervious")
        )
    return [*marks, Stroke(between(surface, left, right), "ground")]


def water(
    left: float, right: float, floor: float, level: float, name: str, at: float | None = None, of: str = ""
) -> list[Mark]:
    """Standing water, to be painted before the ground and the structure. Its input is `of`, or else its name."""
    body: list[Mark] = [Area(rectangle(left, floor, right, level), "water")] if level > floor else []
    mark = Level(
        ((left + right) / 2 if at is None else at, level), name, True, (left, right), of or name.lower()
    )
    return [*body, Stroke(((left, level), (right, level)), "waterline"), mark]


def tip_grip(x: float, top: float, level: float, name: str, title: str = "Tip of the wall") -> Grip:
    """That of a wall whose depth below `top` is the input `name`."""
    return Grip((x, level), title, ((name, -1),), ((x, top), (x, level)))


def points(sheet: CaseSheet) -> list[Mark]:
    return [Label(place, name, dot=True) for name, place in sheet.site.places.items()]


def standpipes(sheet: CaseSheet, window: Window) -> list[Mark]:
    """One into each aquifer that has a level of its own, near the downstream edge."""
    left, right, bottom, _ = window
    marks: list[Mark] = []
    for index, (name, level) in enumerate(sheet.case.aquifers.items()):
        x = right - (0.04 + 0.05 * index) * (right - left)
        for piece in sheet.ground.column(x, sheet.ground.top):
            if slug(piece.layer.name) == slug(name):
                foot = max((piece.top + piece.bottom) / 2, (piece.top + bottom) / 2)
                marks += [
                    Stroke(((x, foot), (x, level)), "phreatic"),
                    Level((x, level), piece.layer.name, True, of=f"aquifers.{name}"),
                ]
    return marks


def laid(exit: Exit) -> list[Mark]:
    """A filter on an open exit."""
    if exit.laid is None:
        return []
    end = exit.away(exit.laid_reach)
    return [
        Area(rectangle(exit.x, exit.bed, end, exit.laid.top), "filter", "filter"),
        Grip(((exit.x + end) / 2, exit.laid.top), "Top of the filter", (("filter.thickness", 1),)),
        Label((end, exit.laid.top), "Filter"),
    ]


def prisms(heave: Heave | None, offset: float = 12) -> list[Mark]:
    """Terzaghi's prism, and the weakest if that is another. With an offset, its depth is dimensioned."""
    if heave is None:
        return []
    try:
        whole, weakest = heave.whole, heave.weakest
    except Absent:
        return [Area(heave.heads.exits[0].prism, "prism")]
    if whole.depth <= CLOSE:
        return []
    far, bed = whole.exit.away(whole.depth / 2), whole.exit.bed
    marks: list[Mark] = [Area(whole.exit.prism, "prism")]
    if offset:
        marks.append(Dimension((far, bed - whole.depth), (far, bed), "D", offset))
    outline = rectangle(
        weakest.sides[0], weakest.exit.bed - weakest.depth, weakest.sides[1], weakest.exit.bed
    )
    if weakest != whole:
        marks.append(Stroke((*outline, outline[0]), "weakest"))
    return [*marks, Label((sum(weakest.sides) / 2, outline[0][1]), "Heave", dot=True, weak="heave")]


def weak_places(sheet: CaseSheet, window: Window, exit_level: Line | float | None = None) -> list[Mark]:
    """Where the searches ended, if that is in view. `exit_level` is the ground that the water comes out of."""
    places: dict[tuple[str, str], Point] = {}
    with contextlib.suppress(Absent):
        places["Uplift of the cover", "cover_uplift"] = (
            sheet.value("cover_station"),
            sheet.value("cover_level"),
        )
    with contextlib.suppress(Absent):
        if exit_level is not None and sheet.value("exit_gradient") > 0:
            station = sheet.value("exit_station")
            places["Boiling", "boiling"] = station, level_at(as_line(exit_level), station)
    left, right, bottom, top = window
    return [
        Label((x, z), name, dot=True, weak=mode)
        for (name, mode), (x, z) in places.items()
        if left <= x <= right and bottom <= z <= top
    ]
