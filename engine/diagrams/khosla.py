"""The working of Khosla's key points as one table, with a drawing of the lengths that it uses."""

from itertools import pairwise
from typing import NamedTuple

from ..figures import Area, Dimension, Drawing, Figure, Label, Mark, Stroke
from ..formulas.quantity import Cell, Quantity, Term, Worksheet
from ..geometry import Line, between
from ..mechanics.piping.khosla import KEY_POINTS, TERMS, WHOLE_LENGTH, Khosla, interference_factor
from ..section.floor import Wall
from ..section.section import Section
from ..units import NUMBER

_COLUMNS = (
    "b_1",
    "b_2",
    "d_K",
    "λ",
    "λ_1",
    "φ",
    "t_K",
    "C_t",
    "d_u",
    "d_n",
    "b′",
    "C_i",
    "C_s",
    "h_K",
    "h_s",
)
_MOST_DIMENSIONED = 5
"""Piles. With more, the drawing would be too crowded to read."""
_NOTE = (
    "{λ} = (√(1 + ({b_1}/{d_K})²) + √(1 + ({b_2}/{d_K})²)) / 2, and {λ_1} is the same with a minus.\n"
    "{φ} = acos(({λ_1} − 1)/{λ}) / 180° at E, with {λ_1} alone at D, and with {λ_1} + 1 at C.\n"
    "{C_t} = ({φ} at D − {φ}) · {t_K}/{d_K}.\n{C_i} = ±%g · √({d_n}/{b′}) · ({d_u} + {d_n})/{b_t}, minus at E.\n"
    "{h_K} = {H} · ({φ} + {C_t} + {C_i} + {C_s})."
)


class Tabulation(NamedTuple):
    """A table that the report shows in place of many lines of working. In its texts, {x} is a symbol."""

    title: str
    covers: tuple[str, ...]
    """How the names of those lines start."""
    terms: tuple[Term, ...]
    worksheet: Worksheet
    figures: tuple[Figure, ...] = ()


def tabulation(khosla: Khosla) -> Tabulation:
    terms = {"b_t": WHOLE_LENGTH(0).term}
    rows: list[tuple[Cell, ...]] = []
    notes = [_NOTE % interference_factor().value, f"{{b_t}} = {khosla.whole_length:.6g} m."]
    for number, pile in enumerate(khosla.profile.piles, 1):
        for point in KEY_POINTS:
            cells = _cells(khosla, pile, point)
            terms |= {symbol: quantity.term for symbol, quantity in cells.items()}
            rows.append((f"{point}{number}", *(cells[s].value if s in cells else None for s in _COLUMNS)))
            if "C_s" in cells:
                factor, run, gap = cells["c_s"], cells["b_s"], cells["C_s"].inputs["gap"]
                notes.append(
                    f"At {point}{number}, {{C_s}} = ±{factor.value:.3g} × {run.value:.4g} m / {gap.value:.4g} m. "
                    f"{factor.note}"
                )
    columns = (("Point", None), *((f"{{{s}}}", terms[s].kind if s in terms else NUMBER) for s in _COLUMNS))
    return Tabulation(
        "Heads at Khosla's key points",
        tuple(name.removesuffix("*") for name in TERMS if "*" in name),
        tuple(term for symbol, term in terms.items() if symbol in (*_COLUMNS, "b_t", "b_s")),
        Worksheet(columns, tuple(rows), (), " ".join(notes)),
        (_drawing(khosla),),
    )


def _cells(khosla: Khosla, pile: Wall, point: str) -> dict[str, Quantity]:
    """The figures of one key point, by their symbols. The pile's own stand in its first row alone."""
    parts = ("share", "thickness", "interference", "slope", "head")
    names = [*(f"khosla_{part}.{pile.name}.{point}" for part in parts), f"solved_head.{pile.name}.{point}"]
    if point == "E":
        names += [f"khosla_lambda.{pile.name}", f"khosla_lambda1.{pile.name}"]
    results = []
    for name in names:
        if name in khosla.sheet.definitions and isinstance(found := khosla.sheet.find(name), Quantity):
            results.append(found)
    lengths = [length for result in results for length in result.inputs.values() if not length.name]
    cells = {quantity.term.symbol: quantity for quantity in (*lengths, *results)}
    if point != "E":
        cells.pop("d_K", None)
    return cells


def concrete_outline(section: Section) -> Line:
    """A floor with no stated top is drawn up to the bed."""
    floor = section.floor
    assert floor is not None
    if floor.body:
        return floor.body.outline
    top = floor.top or ((0, section.upstream_bed), (0, section.exit_bed))
    return (*floor.underside, *reversed(between(top, 0, section.floor_profile.length)))


def _drawing(khosla: Khosla) -> Drawing:
    profile, outline = khosla.profile, concrete_outline(khosla.sheet.section)
    start = -profile.blanket
    marks: list[Mark] = [Area(outline, "concrete"), Stroke(profile.underside, "wall")]
    marks.append(Stroke(((start, profile.upstream_bed), (0, profile.upstream_bed)), "wall"))
    marks += [Stroke(((pile.x, pile.top), (pile.x, pile.tip)), "wall") for pile in profile.piles]
    # The two faces of a pile are at one x, so their points are set a little apart.
    apart = 0.006 * khosla.whole_length
    for number, pile in enumerate(profile.piles, 1):
        for point, side in KEY_POINTS.items():
            marks.append(
                Label((pile.x + apart * side, khosla.level_of(pile, side)), f"{point}{number}", dot=True)
            )
    low = min(z for _, z in profile.contact)
    marks += _lengths(khosla, low)
    if len(profile.piles) <= _MOST_DIMENSIONED:
        marks += _depths(khosla)
    window = (
        start - 8 * apart,
        profile.length + 28 * apart,
        low - 2 * apart,
        max(z for _, z in outline) + 2 * apart,
    )
    names = ", ".join(f"{number} is '{pile.name}'" for number, pile in enumerate(profile.piles, 1))
    caption = f"Pile {names}. Each length is drawn where it is first used."
    return Drawing("Khosla's key points", window, tuple(marks), caption)


def _lengths(khosla: Khosla, level: float) -> list[Dimension]:
    start, end = -khosla.profile.blanket, khosla.profile.length
    xs = [pile.x for pile in khosla.profile.piles]
    found = []
    if xs:
        found.append(Dimension((start, level), (xs[0], level), "b_1", -22))
        found.append(Dimension((xs[0], level), (end, level), "b_2", -22))
    if len(xs) <= _MOST_DIMENSIONED:
        found += [Dimension((left, level), (right, level), "b′", -42) for left, right in pairwise(xs)]
    lowest = min((dimension.offset for dimension in found), default=-2)
    return [*found, Dimension((start, level), (end, level), "b_t", lowest - 20)]


def _depths(khosla: Khosla) -> list[Dimension]:
    """The end piles' depths, and the lengths of each correction where it is first made."""
    piles = khosla.profile.piles
    found = []
    drawn: set[str] = set()
    for pile in piles:
        top = pile.x, khosla.datum(pile)
        if pile in (piles[0], piles[-1]):
            found.append(Dimension((pile.x, pile.tip), top, "d_K", 26 if khosla.is_open(pile, 1) else -26))
        for side in (1, -1):
            level = khosla.underside(pile, side)
            wanted = khosla.corrections(pile, side).keys() - drawn
            drawn |= wanted
            if "thickness" in wanted:
                found.append(Dimension((pile.x, level), top, "t_K", 26 * side))
            if "interference" in wanted and (other := khosla.next_pile(pile, side)):
                found.append(Dimension((pile.x, pile.tip), (pile.x, level), "d_u", 26 * side))
                found.append(Dimension((other.x, other.tip), (other.x, level), "d_n", 26 * side))
            if "slope" in wanted and (face := khosla.slope_at(pile, side)):
                low = min(face.start[1], face.end[1])
                found.append(Dimension((face.start[0], low), (face.end[0], low), "b_s", -10))
    return found
