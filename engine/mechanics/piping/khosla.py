"""Khosla's heads at the key points of each pile, with his three corrections, and his exit gradient.

Khosla, Bose and Taylor (1936), as quoted in secondary sources. The method is for thin piles under a floor on deep,
uniform, isotropic ground. Lengths are in m, and each share is of the head across the floor.
"""

from collections.abc import Callable
from functools import partial

from ...formulas.conditions import compare
from ...formulas.defaults import default
from ...formulas.quantity import Number, Quantity, Symbol, Term, calculate, missing, unbounded
from ...formulas.sheet import Definitions
from ...formulas.tables import shipped_table
from ...geometry import CLOSE, Line, level_at
from ...heads.confined import ConfinedHeads
from ...section.floor import Face, Wall
from ...units import LENGTH, NUMBER

TERMS = {
    "khosla_lambda.*": Term("λ", NUMBER, "Khosla's λ for the pile *", "flow"),
    "khosla_lambda1.*": Term("λ_1", NUMBER, "Khosla's λ₁ for the pile *", "flow"),
    "khosla_share.*": Term("φ", NUMBER, "Share of the head at *, uncorrected", "flow"),
    "khosla_thickness.*": Term("C_t", NUMBER, "Correction at * for the floor's thickness", "flow"),
    "khosla_interference.*": Term("C_i", NUMBER, "Correction at * for the next pile", "flow"),
    "khosla_slope.*": Term("C_s", NUMBER, "Correction at * for the floor's slope", "flow"),
    "khosla_head.*": Term("h_K", LENGTH, "Head above the tailwater at *, by Khosla", "flow", "solved_head.*"),
    "solved_head.*": Term("h_s", LENGTH, "Head above the tailwater at *, by the solver", "flow"),
    "khosla_exit_gradient": Term("G_E", NUMBER, "Exit gradient by Khosla", "flow", "exit_gradient"),
}
WORDS = {"ground": ("deep_and_uniform", "other"), "khosla_range": ("within", "outside")}

KEY_POINTS = {"E": -1, "D": 0, "C": 1}
"""E is where a pile meets the floor on its upstream side, D is its tip, and C is on its downstream side."""

WHOLE_LENGTH = Symbol("b_t", LENGTH, "Length of the floor and blanket")
_UPSTREAM = Symbol("b_1", LENGTH, "Length of floor and blanket upstream of a pile")
_DOWNSTREAM = Symbol("b_2", LENGTH, "Length of floor downstream of a pile")
_DEPTH = Symbol("d_K", LENGTH, "Depth of a pile below the floor's top or the bed")
_THICKNESS = Symbol("t_K", LENGTH, "Thickness of the floor at a pile")
_OWN_DEPTH = Symbol("d_u", LENGTH, "Depth of a pile below the underside")
_NEXT_DEPTH = Symbol("d_n", LENGTH, "Depth of the next pile below that same level")
_GAP = Symbol("b′", LENGTH, "Distance to the next pile")
_RUN = Symbol("b_s", LENGTH, "Length of the slope in plan")
_LAMBDA = Symbol("λ", NUMBER, "Khosla's λ")
_SHARE = Symbol("φ", NUMBER, "Share of the head")
_HEAD = Symbol("H", LENGTH, "Head across the structure")
_PILE_FACTOR = Symbol("c_i", NUMBER, "Khosla's factor for the next pile")
_SLOPE_FACTOR = Symbol("c_s", NUMBER, "Khosla's factor for a slope")


def lambdas(upstream: float, downstream: float, depth: float) -> tuple[Quantity, Quantity]:
    """λ and λ₁ of a pile, from the lengths of floor on its two sides."""
    sizes = {"b1": _UPSTREAM(upstream), "b2": _DOWNSTREAM(downstream), "d": _DEPTH(depth)}
    return (
        calculate("(sqrt(1 + (b1 / d)^2) + sqrt(1 + (b2 / d)^2)) / 2", **sizes),
        calculate("(sqrt(1 + (b1 / d)^2) - sqrt(1 + (b2 / d)^2)) / 2", **sizes),
    )


def share_at(side: int, whole: Number, part: Number) -> Quantity:
    """At a key point of a lone pile under a floor of no thickness, from λ and λ₁. This part is exact."""
    top = {-1: "(part - 1)", 0: "part", 1: "(part + 1)"}[side]
    return calculate(f"acos({top} / whole) / 180", whole=_LAMBDA(whole), part=_LAMBDA(part))


def thickness_correction(at_tip: Number, here: Number, thickness: float, depth: float) -> Quantity:
    """The share is taken to change evenly down the pile, as far as the floor's underside."""
    tip = _SHARE(at_tip)
    tip = tip._replace(term=tip.term._replace(symbol="φ_D"))
    return calculate(
        "(tip - here) * t / d", tip=tip, here=_SHARE(here), t=_THICKNESS(thickness), d=_DEPTH(depth)
    )


def interference_factor() -> Quantity:
    return shipped_table("khosla_interference_factor").look_up(lambda _: "")


def interference_correction(
    side: int, depth: float, next_depth: float, gap: float, length: float
) -> Quantity:
    """For the next pile on one side. It is empirical, and fails for piles that are very close."""
    sign = "-" if side < 0 else ""
    return calculate(
        f"{sign}factor * sqrt(D / gap) * (d + D) / b",
        "Both depths are below the underside at this point.",
        factor=_PILE_FACTOR(interference_factor()),
        D=_NEXT_DEPTH(next_depth),
        d=_OWN_DEPTH(depth),
        gap=_GAP(gap),
        b=WHOLE_LENGTH(length),
    )


def slope_correction(run: float, fall: float, gap: float) -> Quantity:
    """For a slope of the underside that ends at the pile.

    His table runs from 1 in 1 to 1 in 8. Beyond its ends the factor is seepcheck's own: a steeper slope takes that
    of 1 in 1, and a gentler one takes that of 1 in 8 in proportion to its fall, so a level floor has none.
    """
    table = shipped_table("khosla_slope_factor")
    assert table.points is not None
    steepest, gentlest = table.points[0][0].value, table.points[-1][0].value
    slope = run / abs(fall)
    factor = table.look_up(lambda _: min(max(slope, steepest), gentlest))
    if compare(slope, gentlest) > 0:
        note = (
            f"Khosla's table ends at 1 in {gentlest:g}. For a gentler slope, seepcheck's own default is to "
            "scale the last factor."
        )
        factor = factor._replace(value=factor.value * gentlest / slope, note=note)
    elif compare(slope, steepest) < 0:
        factor = factor._replace(
            note=(
                f"Khosla's table starts at 1 in {steepest:g}. For a steeper slope, seepcheck's own default "
                "is to use the first factor."
            )
        )
    sign = "" if fall > 0 else "-"
    return calculate(
        f"{sign}factor * run / gap", factor.note, factor=_SLOPE_FACTOR(factor), run=_RUN(run), gap=_GAP(gap)
    )


def exit_gradient(head: Number, depth: float, whole: Number) -> Quantity:
    """Behind a pile at the downstream end of the floor, from its λ. It is exact for a lone pile."""
    return calculate("head / (pi * d * sqrt(whole))", head=_HEAD(head), d=_DEPTH(depth), whole=_LAMBDA(whole))


class Khosla:
    """A blanket counts as floor. A pile's depth is taken from the floor's top, or else from the bed."""

    def __init__(self, heads: ConfinedHeads) -> None:
        self.heads = heads
        self.sheet = heads.sheet
        self.profile = heads.section.floor_profile
        self.whole_length = self.profile.length + self.profile.blanket

    def words(self) -> dict[str, str]:
        is_uniform = self.sheet.section.is_deep_and_uniform
        return {
            "ground": "deep_and_uniform" if is_uniform else "other",
            "khosla_range": "within" if is_uniform and not self._is_inset else "outside",
        }

    def quantities(self) -> Definitions:
        found: Definitions = {"khosla_exit_gradient": self._exit_gradient}
        for pile in self.profile.piles:
            found[f"khosla_lambda.{pile.name}"] = partial(self._lambda, pile, 0)
            found[f"khosla_lambda1.{pile.name}"] = partial(self._lambda, pile, 1)
            for point, side in KEY_POINTS.items():
                place = f"{pile.name}.{point}"
                found[f"khosla_share.{place}"] = partial(self._share, pile, side)
                corrections = self.corrections(pile, side)
                for name, correction in corrections.items():
                    found[f"khosla_{name}.{place}"] = correction
                found[f"khosla_head.{place}"] = partial(self._head, place, tuple(corrections))
                found[f"solved_head.{place}"] = partial(self._solved_head, pile, side)
        return found

    def datum(self, pile: Wall) -> float:
        """The level from which a pile's depth is taken."""
        if pile.x >= self.profile.length - CLOSE:
            return self.profile.downstream_bed
        if pile.x <= CLOSE:
            return self.profile.upstream_bed
        floor = self.sheet.section.floor
        if floor and floor.top:
            return max(min(level_at(floor.top, pile.x, -1), level_at(floor.top, pile.x, 1)), pile.top)
        return max(self.profile.downstream_bed, pile.top)

    def underside(self, pile: Wall, side: int) -> float:
        return level_at(self.profile.underside, pile.x, side)

    def level_of(self, pile: Wall, side: int) -> float:
        """Of a key point."""
        if not side:
            return pile.tip
        return self.datum(pile) if self.is_open(pile, side) else self.underside(pile, side)

    def _floor_beside(self, pile: Wall, side: int) -> float:
        if side < 0:
            return pile.x + self.profile.blanket
        return self.profile.length - pile.x

    def is_open(self, pile: Wall, side: int) -> bool:
        """Whether this side of the pile faces the open bed."""
        return self._floor_beside(pile, side) <= CLOSE

    def next_pile(self, pile: Wall, side: int) -> Wall | None:
        for other in self.profile.piles[::side]:
            if (other.x - pile.x) * side > 0:
                return other
        return None

    def slope_at(self, pile: Wall, side: int) -> Face | None:
        for face in self.profile.faces:
            near_end = face.start if side > 0 else face.end
            is_sloping = face.run > CLOSE and abs(face.end[1] - face.start[1]) > CLOSE
            if is_sloping and abs(near_end[0] - pile.x) <= CLOSE:
                return face
        return None

    def _lambda(self, pile: Wall, which: int) -> Quantity:
        return lambdas(
            self._floor_beside(pile, -1), self._floor_beside(pile, 1), self.datum(pile) - pile.tip
        )[which]

    def _share(self, pile: Wall, side: int) -> Quantity:
        whole = self.sheet[f"khosla_lambda.{pile.name}"]
        part = self.sheet[f"khosla_lambda1.{pile.name}"]
        if side and self.is_open(pile, side):
            return Quantity(1.0 if side < 0 else 0.0, note="The pile is at the end of the floor.")
        return share_at(side, whole, part)

    def corrections(self, pile: Wall, side: int) -> dict[str, Callable[[], Quantity]]:
        if not side or self.is_open(pile, side):
            return {}
        found: dict[str, Callable[[], Quantity]] = {}
        level = self.underside(pile, side)
        other = self.next_pile(pile, side)
        gap = abs(other.x - pile.x) if other else self._floor_beside(pile, side)
        if self.datum(pile) - level > CLOSE:
            found["thickness"] = partial(self._for_thickness, pile, side)
        if other and other.tip < level:
            depths = level - pile.tip, level - other.tip
            found["interference"] = partial(interference_correction, side, *depths, gap, self.whole_length)
        if face := self.slope_at(pile, side):
            found["slope"] = partial(slope_correction, face.run, face.start[1] - face.end[1], gap)
        return found

    def _for_thickness(self, pile: Wall, side: int) -> Quantity:
        point = "E" if side < 0 else "C"
        at_tip = self.sheet[f"khosla_share.{pile.name}.D"]
        here = self.sheet[f"khosla_share.{pile.name}.{point}"]
        datum = self.datum(pile)
        return thickness_correction(at_tip, here, datum - self.underside(pile, side), datum - pile.tip)

    def _head(self, place: str, corrections: tuple[str, ...]) -> Quantity:
        parts = {name: self.sheet[f"khosla_{name}.{place}"] for name in ("share", *corrections)}
        if not -1e-9 <= sum(part.value for part in parts.values()) <= 1 + 1e-9:
            raise missing(
                f"Khosla's corrections at {place} give a head outside the range from tailwater to headwater. "
                "The piles are too close together."
            )
        return self.sheet.work(f"head * ({' + '.join(parts)})", "", **parts)

    def _solved_head(self, pile: Wall, side: int) -> Quantity:
        (share,) = self.heads.shares(((pile.x, self.level_of(pile, side)),), side or 1)
        return self.heads.scaled(share)

    def _is_end_pile(self, pile: Wall, end: float) -> bool:
        """A pile that stands a little inside an end of the floor counts as at that end."""
        return abs(pile.x - end) <= max(default("end_pile_inset") * (self.datum(pile) - pile.tip), CLOSE)

    @property
    def _is_inset(self) -> bool:
        return bool(self.profile.piles) and not self.is_open(self.profile.piles[-1], 1)

    def _exit_gradient(self) -> Quantity:
        profile = self.profile
        if self.sheet.value("head") <= 0:
            return Quantity(0.0, note="Nothing flows.")
        if profile.exit_depth <= CLOSE:
            raise unbounded("The exit gradient is unbounded at the end of a floor that has no cutoff.")
        if not profile.piles or not self._is_end_pile(profile.piles[-1], profile.length):
            raise missing("Khosla's exit gradient needs a cutoff at the downstream end of the floor.")
        last = profile.piles[-1]
        whole = self.sheet[f"khosla_lambda.{last.name}"]
        if not self._is_inset:
            return exit_gradient(self.sheet["head"], profile.exit_depth, whole)
        found = exit_gradient(self.sheet["head"], profile.downstream_bed - last.tip, whole)
        return found._replace(
            note="The last pile stands just inside the floor's end, and is taken to be at the end."
        )

    def shares_along_floor(self) -> Line:
        """The share of the head against x: straight lines between the key points."""
        piles = self.profile.piles
        if not piles or not (
            self._is_end_pile(piles[0], 0) and self._is_end_pile(piles[-1], self.profile.length)
        ):
            raise missing("Khosla's uplift needs a cutoff at each end of the floor. Use uplift: seepage.")
        head = self.sheet.value("head") or 1
        found = [(-self.profile.blanket, 1.0)] if piles[0].x > CLOSE else []
        for pile in piles:
            found += [(pile.x, self.sheet.value(f"khosla_head.{pile.name}.{point}") / head) for point in "EC"]
        return tuple(found)
