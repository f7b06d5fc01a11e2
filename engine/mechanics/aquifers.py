"""Aquifers that stand at a level of their own, whatever the flow past the structure would make it."""

from collections.abc import Mapping

from ..formulas.quantity import Quantity
from ..geometry import CLOSE, Line, level_at
from ..parsing.spelling import slug
from ..site.cases import Case
from ..site.ground import Ground
from ..site.soils import is_far_tighter
from . import series
from .case_sheet import CaseSheet
from .exits import Exit, Heads

Levels = Mapping[str, float]
"""By the layer's name."""


def own_level(case: Case, name: str) -> float | None:
    return next((float(level) for typed, level in case.aquifers.items() if slug(typed) == slug(name)), None)


def levels(ground: Ground, case: Case, headwater: float) -> Levels:
    """One with no level stands at the headwater."""
    found = {layer.name: own_level(case, layer.name) for layer in ground.layers if layer.aquifer}
    return {name: headwater if level is None else level for name, level in found.items()}


def is_covered(ground: Ground, name: str) -> bool:
    """Whether a far tighter layer lies above it."""
    index = [layer.name for layer in ground.layers].index(name)
    return any(is_far_tighter(above, ground.layers[index]) for above in ground.layers[:index])


def reaching(ground: Ground, exit: Exit, stated: Levels) -> Levels:
    """Those under the exit. Walls that enclose it, and pass right through an aquifer, cut that off."""
    tip = exit.tip if exit.enclosed else exit.bed
    pieces = (piece for x in (exit.stations(ground) if stated else ()) for piece in exit.column(ground, x))
    names = {piece.layer.name for piece in pieces if piece.bottom <= tip + CLOSE}
    return {name: level for name, level in stated.items() if name in names}


def held(ground: Ground, exit: Exit, stated: Levels) -> Levels:
    """Those that reach the exit and are nowhere open to it, and so can stand at one level throughout."""
    tops = (exit.outlet.column(ground, x)[:1] for x in (exit.stations(ground) if stated else ()))
    bare = {piece.layer.name for top in tops for piece in top}
    return {name: level for name, level in reaching(ground, exit.outlet, stated).items() if name not in bare}


def raised(sheet: CaseSheet, exit: Exit, stated: Levels, solved: Heads) -> Heads:
    """For a solve that cannot hold them: what flow straight up from the first gives, if that is more,
    or if a tight soil lies on one whose level is stated.
    """

    def upward(x: float, z: float, otherwise: Quantity) -> Quantity:
        column = exit.column(sheet.ground, x)
        count = next((n for n, piece in enumerate(column) if piece.layer.name in stated), 0)
        if not count:
            return otherwise
        shares = zip(column, series.shares_lost(sheet, column[:count]), strict=False)
        share = level_at(((-column[0].top, 0), *((-piece.bottom, lost) for piece, lost in shares)), -z)
        excess = share * (stated[column[count].layer.name] - sheet.value("tailwater"))
        name = column[count].layer.name
        trusted = own_level(sheet.case, name) is not None and is_covered(sheet.ground, name)
        return Quantity(excess) if trusted or excess > otherwise.value else otherwise

    def heads(points: Line, side: int) -> list[Quantity]:
        return [upward(*point, found) for point, found in zip(points, solved(points, side), strict=True)]

    return heads if stated else solved
