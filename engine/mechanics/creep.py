"""The line of creep on the calculation sheet."""

import math
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise

from ..formulas.quantity import Cell, Quantity, Term, Worksheet, irrelevant
from ..formulas.sheet import Definitions
from ..geometry import CLOSE, Line, along
from ..site.ground import Ground
from ..site.site import Site
from ..site.soils import NamedSoil
from ..units import LENGTH, NUMBER
from . import creep_path, khosla, solved
from .case_sheet import CaseSheet
from .scenario import Scenario

TERMS = {
    "weighted_creep": Term("L_w", LENGTH, "Weighted creep length"),
    "creep_length": Term("L_c", LENGTH, "Creep length, all contacts in full"),
    "creep_shortfall": Term("ΔL", LENGTH, "Creep lost to short paths through the soil"),
}
ASSUMPTION = (
    "Contacts at 45° or steeper count in full as weighted creep, and flatter ones for a third. No stretch "
    "counts for more than twice the shortest way through the soil. The worst soil that the line touches governs."
)


def quantities(sheet: CaseSheet, contact: Line) -> Definitions:
    return {
        "contact_creep": lambda: contacts(contact),
        "creep_shortfall": lambda: shortfall(creep_path.short_paths(contact)),
        "weighted_creep": "contact_creep - creep_shortfall",
        "creep_length": lambda: Quantity(
            length_of(contact), note="The sum of the lengths.", inputs=sheet.need("contact_creep")
        ),
    }


def contacts(contact: Line) -> Quantity:
    """Weighted creep, contact by contact."""
    rows: list[tuple[Cell, ...]] = []
    total = 0.0
    for start, end in pairwise(contact):
        length, weight = math.dist(start, end), creep_path.lane_weight(start, end)
        way = (
            "Flat"
            if not creep_path.is_steep(start, end)
            else "Steep, down"
            if end[1] < start[1]
            else "Steep, up"
        )
        rows.append((way, *end, length, weight, length * weight))
        total += length * weight
    ends = (("To x", LENGTH), ("To level", LENGTH))
    columns = (("Contact", None), *ends, ("Length", LENGTH), ("Weight", NUMBER), ("Weighted", LENGTH))
    table = Worksheet(columns, tuple(rows), ("Sum", None, None, length_of(contact), None, total))
    return Quantity(total, worksheet=table)


def length_of(contact: Line) -> float:
    return sum(math.dist(start, end) for start, end in pairwise(contact))


def shortfall(paths: tuple[creep_path.ShortPath, ...]) -> Quantity:
    if not paths:
        return Quantity(0.0, note="No way through the soil is short enough to govern.")
    rows = tuple((*p.start, *p.end, p.bypassed, math.dist(p.start, p.end), p.saving) for p in paths)
    total = sum(path.saving for path in paths)
    names = ("From x", "From level", "To x", "To level", "Creep cut out", "Path", "Cut out − 2 × path")
    table = Worksheet(tuple((name, LENGTH) for name in names), rows, ("Sum", *[None] * 5, total))
    return Quantity(total, worksheet=table)


@lru_cache(maxsize=8)
def touched(ground: Ground, contact: Line) -> list[NamedSoil]:
    """The layers beside or under the line of creep. Every load case asks for the same."""
    if len(ground.layers) < 2:
        return list(ground.layers)
    found: dict[int, NamedSoil] = {}
    for start, end in pairwise(contact):
        if abs(end[0] - start[0]) <= CLOSE:
            slices = ground.column(start[0], max(start[1], end[1]), min(start[1], end[1]))
        elif ground.is_level:
            slices = ground.column(start[0], max(start[1], end[1]), min(start[1], end[1]) - 1e-6)
        else:
            corners = [(x - start[0]) / (end[0] - start[0]) for x in ground.corners if start[0] < x < end[0]]
            places = [along(start, end, share) for share in (*corners, *(step / 200 for step in range(201)))]
            slices = [piece for x, z in places for piece in ground.column(x, z, z - 1e-6)]
        found.update((id(piece.layer), piece.layer) for piece in slices)
    return list(found.values())


def erodible(ground: Ground, contact: Line) -> list[NamedSoil]:
    """The soils that the line of creep could wash out."""
    solved.require_known(ground, contact)
    found = [soil for soil in touched(ground, contact) if not soil.is_rock]
    if any(z <= ground.rock_level(x) + CLOSE for x, z in contact) or (ground.layers and not found):
        raise irrelevant("The line of creep passes through rock, and rules for soil do not apply to it.")
    return found


def uplift_scenarios(site: Site, contact: Line, method: str) -> Iterator[Scenario]:
    """Uplift by creep, or by Khosla, takes the ground to be deep, uniform and isotropic."""
    ground, (start, top), (end, _) = site.ground, contact[0], contact[-1]
    if not ground.layers:
        return
    if khosla.is_deep_and_uniform(site):
        yield Scenario("With the solver's uplift", "also", equilibrium_only=True, uplift="seepage")
        return
    if ground.bedrock and all(z <= ground.base(x) + CLOSE for x, z in contact if start < x < end or z < top):
        return  # It stands on rock with no k, where there is no flow to solve.
    outside = f"{method} is for deep, uniform ground."
    if ground.is_solvable:
        yield Scenario(f"{outside} With the solver's uplift", "also", uplift="seepage")
        return
    depth = max(2 * (top - min(z for _, z in contact)), (end - start) / 2)
    if any(ground.column(x, top)[0].bottom > top - depth for x in (start, end) if ground.column(x, top)):
        advice = "State k for each layer, so that the uplift can be solved."
        yield Scenario(
            f"{outside} Were the whole head to stand under the floor", "doubt", advice, uplift="whole"
        )
