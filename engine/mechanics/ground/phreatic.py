"""Where the phreatic line of an embankment comes out, and how near it passes to the downstream slope."""

import math
from itertools import pairwise

from ...formulas.defaults import default
from ...formulas.quantity import Quantity, Term, irrelevant
from ...formulas.sheet import Definitions
from ...geometry import CLOSE, Line, Point, along, contains, share_nearest
from ...heads.unconfined import UnconfinedHeads
from ...section.embankment import Embankment
from ...seepage.solver import Estimate, PhreaticLine
from ...units import LENGTH

TERMS = {
    "exit_level": Term("z_e", LENGTH, "Level at which the phreatic line leaves the dam", "flow"),
    "phreatic_cover": Term(
        "c", LENGTH, "Least distance from the phreatic line to the downstream slope", "flow"
    ),
}


def least_distance(points: list[Point], slope: Line) -> float:
    """From any of some points to a line, in m. Viswanadham's NPTEL lecture 18 asks that it be more than nil."""
    least = math.inf
    for start, end in pairwise(slope):
        for point in points:
            share = share_nearest(point, start, end) if math.dist(start, end) > CLOSE else 0
            least = min(least, math.dist(point, along(start, end, min(max(share, 0), 1))))
    return least


def quantities(heads: UnconfinedHeads) -> Definitions:
    return {"exit_level": lambda: _exit_level(heads), "phreatic_cover": lambda: _cover(heads)}


def _exit_level(heads: UnconfinedHeads) -> Quantity:
    levels = []
    for line, exit in heads.field.phreatic_lines():
        end = exit or (line or heads.dam.outline)[-1]
        levels.append(round(end[1], 9))
    return heads.figure(Estimate(*levels).above(heads.dam.base_level))._replace(value=levels[0])


def _cover(heads: UnconfinedHeads) -> Quantity:
    dam, sheet = heads.dam, heads.sheet
    if sheet.value("head") <= 0:
        raise irrelevant("Nothing flows.")
    lines = heads.field.phreatic_lines()
    # The slope is bare down to the top of a drain or a rock toe, or else to its foot.
    foot = dam.surface[-1][1]
    bare = dam.rock_toe.level
    if dam.drain and dam.drain.height:
        bare = max(bare, foot + dam.drain.height)
    # The line always meets a tailwater, so it is followed only as far as the solver can tell the two apart.
    # The same goes for a dry toe that it leaves by a face that small.
    resolved = sheet.value("tailwater") + default("phreatic_accuracy") * sheet.value("head")
    is_slight = lines[0].exit is not None and lines[0].exit[1] < resolved
    is_drowned = (sheet.value("tailwater") > foot or is_slight) and resolved > bare
    if is_drowned:
        bare = resolved
    fine, coarse = (_cover_over(line, dam, bare, is_drowned) for line in lines)
    return heads.figure(
        Estimate(fine, coarse), "A negative figure is the length of slope from which water seeps."
    )


def _cover_over(line: PhreaticLine, dam: Embankment, bare: float, is_drowned: bool) -> float:
    slope = dam.slope_above(bare)
    if line.exit and line.exit[1] >= bare - CLOSE:
        return -round(math.dist(line.exit, slope[-1]), 9)
    corners = line.points or dam.surface[-1:]
    points = []
    for x, z in _dense(corners):
        is_in_the_toe = any(contains(zone.outline, (x, z + 1e-6)) for zone in dam.rock_toe.zones)
        if not is_in_the_toe and (z >= bare or not is_drowned):
            points.append((x, z))
    return least_distance(points or [corners[0]], slope)


def _dense(line: Line) -> list[Point]:
    found = []
    for start, end in pairwise(line):
        found += [along(start, end, step / 4) for step in range(4)]
    return [*found, line[-1]]
