"""Which soils on a vertical hold back the water in those under them."""

from ..formulas.defaults import default
from ..geometry import CLOSE
from ..site.ground import Slice
from ..site.soils import NamedSoil, are_alike, contrast, is_far_tighter, reaches


def capped(column: list[Slice], ratio: float) -> list[int]:
    """The index of each slice that is more pervious than the one on it, and by `ratio` than the tightest above."""
    found = []
    tightest = column[0].layer if column else None
    for index in range(1, len(column)):
        above = column[index - 1].layer
        below = column[index].layer
        if tightest is None or contrast(above, tightest) > 1:
            tightest = above
        step = contrast(above, below)
        if step > 1 and reaches(max(step, contrast(tightest, below)), ratio):
            found.append(index)
    return found


def covered(column: list[Slice]) -> list[int]:
    """The index of each slice that lies under a tighter one.

    Rock counts as a cover to any soil under it, because no rule for soil would judge it otherwise.
    """
    found = set(capped(column, default("least_contrast")))
    for index in range(1, len(column)):
        if column[index - 1].layer.is_rock and not column[index].layer.is_rock:
            found.add(index)
    return sorted(found)


def is_same_soil(first: NamedSoil, second: NamedSoil) -> bool:
    """Whether two layers differ in nothing that bears on uplift, as when one stratum is typed in two parts."""
    return are_alike((first, second)) and first.saturated_weight(1) == second.saturated_weight(1)


def exposed(column: list[Slice]) -> list[Slice]:
    """The soil at the top of a column, and any that only a veneer hides. Rock is left out."""
    found = []
    for piece in column:
        if column[0].top - piece.top > default("veneer_depth") + CLOSE:
            break
        if not piece.layer.is_rock:
            found.append(piece)
    return found


def pervious_bed(column: list[Slice]) -> list[Slice]:
    """The first slice, and those under it as far as one that is much tighter."""
    found = []
    for piece in column:
        if is_far_tighter(piece.layer, column[0].layer):
            break
        found.append(piece)
    return found
