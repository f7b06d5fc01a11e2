"""Which column of a table holds the offsets, and which the levels. Where that is not clear, it is refused."""

from typing import NamedTuple

from .headings import Heading, Role
from .points import Unreadable


class Column(NamedTuple):
    heading: Heading
    is_numeric: bool
    """Whether any of its cells is a number."""
    varies: bool


class Chosen(NamedTuple):
    offset: Heading
    level: Heading
    by_order: bool = False
    """Whether only their order says which is which."""


def choose(columns: list[Column]) -> Chosen:
    numeric = [column.heading for column in columns if column.is_numeric]
    offsets, levels = _headed(columns, "offset"), _headed(columns, "level")
    if len(offsets) == 1 and len(levels) == 1:
        chosen = Chosen(offsets[0], levels[0])
        if not _has_rival(chosen, numeric):
            return chosen
    elif len(numeric) == 2 and all(heading in numeric for heading in (*offsets, *levels)):
        first, second = numeric
        if first.role in ("offset", "unknown") and second.role in ("level", "unknown"):
            return Chosen(first, second, by_order=first.role == second.role)
        if first.role in ("level", "unknown") and second.role in ("offset", "unknown"):
            return Chosen(second, first)
    raise Unreadable(
        "It is not clear which column holds the offsets and which the levels. "
        f"There are numbers under {', '.join(heading.label for heading in numeric[:8])}. "
        "Head one column 'Offset' and one 'Level', and delete the others. "
        "Depths and plan coordinates must first be converted to levels and offsets."
    )


def _headed(columns: list[Column], role: Role) -> list[Heading]:
    """The columns whose headings claim this role."""
    found = [column for column in columns if column.heading.role == role]
    if any(column.is_numeric for column in found):
        found = [column for column in found if column.is_numeric]
    if role == "offset" and len(found) > 1:
        # The chainage of the section itself is the same in every row.
        found = [column for column in found if column.varies]
    return [column.heading for column in found]


def _has_rival(chosen: Chosen, numeric: list[Heading]) -> bool:
    """Whether another column of numbers casts doubt on the two that were chosen."""
    others = [heading for heading in numeric if heading not in (chosen.offset, chosen.level)]
    if "x" in chosen.offset.words and any("y" in heading.words for heading in others):
        return True  # X, Y and Z are coordinates in plan.
    if chosen.offset.is_plain and chosen.level.is_plain:
        return False
    # Beside 'Ground level', a column 'Clay base' may be the one that is meant.
    return any(heading.role == "unknown" for heading in others)
