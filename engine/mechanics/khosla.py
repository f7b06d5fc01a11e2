"""Khosla's heads at the key points of each pile, with his three corrections, and his exit gradient."""

import math
from collections.abc import Callable
from functools import partial

from ..figures import Dimension
from ..formulas.quantity import Cell, Quantity, Term, Worksheet, measured, missing, unbounded, unnamed
from ..formulas.sheet import Definitions
from ..formulas.tables import shipped_table
from ..geometry import CLOSE, Line, Point, level_at
from ..site.site import Site
from ..units import LENGTH, NUMBER
from .case_sheet import Tabulation
from .floor_profile import Face, Pile, WeirProfile
from .underflow import Underflow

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


_LENGTHS = {
    "b_1": "Length of floor and blanket upstream of a pile",
    "b_2": "Length of floor downstream of a pile",
    "d_K": "Depth of a pile below the floor's top or the bed",
    "t_K": "Thickness of the floor at a pile",
    "d_u": "Depth of a pile below the underside",
    "d_n": "Depth of the next pile below that same level",
    "b′": "Distance to the next pile",
    "b_t": "Length of the floor and blanket",
    "b_s": "Length of the slope in plan",
}
_NOTE = (
    "{λ} = (√(1 + ({b_1}/{d_K})²) + √(1 + ({b_2}/{d_K})²)) / 2, and {λ_1} is the same with a minus.\n"
    "{φ} = acos(({λ_1} − 1)/{λ}) / 180° at E, with {λ_1} alone at D, and with {λ_1} + 1 at C.\n"
    "{C_t} = ({φ} at D − {φ}) · {t_K}/{d_K}.\n{C_i} = ±%g · √({d_n}/{b′}) · ({d_u} + {d_n})/{b_t}, minus at E.\n"
    "{h_K} = {H} · ({φ} + {C_t} + {C_i} + {C_s})."
)


def _length(value: float, symbol: str) -> Quantity:
    return measured(value, symbol, LENGTH, _LENGTHS[symbol])


class Khosla:
    """E is where a pile meets the floor on its upstream side, D its tip, and C its downstream side.

    A blanket counts as floor. A pile's depth is taken from the floor's top, or else from the bed.
    """

    def __init__(self, flow: Underflow, profile: WeirProfile, top: Line | None) -> None:
        self.flow, self.sheet, self.profile, self.top = flow, flow.sheet, profile, top
        self.total = profile.length + profile.blanket

    def quantities(self) -> Definitions:
        found: Definitions = {"khosla_exit_gradient": self._exit_gradient}
        for pile in self.profile.piles:
            found[f"khosla_lambda.{pile.name}"] = partial(self._lambda, pile, "+")
            found[f"khosla_lambda1.{pile.name}"] = partial(self._lambda, pile, "-")
            for point, side in (("E", -1), ("D", 0), ("C", 1)):
                place = f"{pile.name}.{point}"
                found[f"khosla_share.{place}"] = partial(self._share, pile, side)
                corrections = self._corrections(pile, side) if side else {}
                found.update({f"khosla_{name}.{place}": how for name, how in corrections.items()})
                found[f"khosla_head.{place}"] = partial(self._head, place, tuple(corrections))
                found[f"solved_head.{place}"] = partial(self._solved_head, pile, side)
        return found

    def key_points(self) -> dict[str, Point]:
        """By their names on the drawing: E1, D1 and C1 for the first pile, and so on."""
        return {
            f"{point}{number}": (pile.x, self._level(pile, side))
            for number, pile in enumerate(self.profile.piles, 1)
            for point, side in (("E", -1), ("D", 0), ("C", 1))
        }

    def depths(self) -> list[Dimension]:
        """The end piles' depths, and the lengths of each correction where it is first made."""
        found, drawn = [], set[str]()
        for pile in self.profile.piles:
            outward = 1 if self._is_open(pile, 1) else -1
            if pile in (self.profile.piles[0], self.profile.piles[-1]):
                found.append(Dimension((pile.x, pile.tip), (pile.x, self._datum(pile)), "d_K", 26 * outward))
            for side in (1, -1):
                level, other = self._underside(pile, side), self._next(pile, side)
                wanted = self._corrections(pile, side).keys() - drawn
                drawn |= wanted
                if "thickness" in wanted:
                    found.append(Dimension((pile.x, level), (pile.x, self._datum(pile)), "t_K", 26 * side))
                if "interference" in wanted and other:
                    found.append(Dimension((pile.x, pile.tip), (pile.x, level), "d_u", 26 * side))
                    found.append(Dimension((other.x, other.tip), (other.x, level), "d_n", 26 * side))
                if "slope" in wanted and (face := self._slope_at(pile, side)):
                    low = min(face.start[1], face.end[1])
                    found.append(Dimension((face.start[0], low), (face.end[0], low), "b_s", -10))
        return found

    def tabulation(self) -> Tabulation:
        """All the working of the key points, as one table."""
        order = (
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
        terms, rows, slopes = {"b_t": _length(0, "b_t").term}, list[tuple[Cell, ...]](), []
        for number, pile in enumerate(self.profile.piles, 1):
            for point in "EDC":
                names = [
                    f"khosla_{part}.{pile.name}.{point}"
                    for part in ("share", "thickness", "interference", "slope", "head")
                ]
                names += [f"solved_head.{pile.name}.{point}"]
                names += [f"khosla_{part}.{pile.name}" for part in ("lambda", "lambda1") if point == "E"]
                found = [
                    q
                    for name in names
                    if name in self.sheet.definitions and isinstance(q := self.sheet.find(name), Quantity)
                ]
                used = [*(part for q in found for part in q.inputs.values() if not part.name), *found]
                # The pile's own figures stand in its first row alone.
                cells = {q.term.symbol: q for q in used if point == "E" or q.term.symbol != "d_K"}
                terms |= {symbol: q.term for symbol, q in cells.items()}
                rows.append((f"{point}{number}", *(cells[s].value if s in cells else None for s in order)))
                if "C_s" in cells:
                    factor = cells["c_s"]
                    slopes.append(
                        f"At {point}{number}, {{C_s}} = ±{factor.value:.3g} × "
                        f"{cells['b_s'].value:.4g} m / {cells['C_s'].inputs['gap'].value:.4g} m. {factor.note}"
                    )
        columns = (("Point", None), *((f"{{{s}}}", terms[s].kind if s in terms else NUMBER) for s in order))
        factor = self.sheet.look_up(shipped_table("khosla_interference_factor"))
        note = " ".join([_NOTE % factor.value, f"{{b_t}} = {self.total:.6g} m.", *slopes])
        kept = tuple(term for symbol, term in terms.items() if symbol in (*order, "b_t", "b_s"))
        covers = (*(name.removesuffix("*") for name in TERMS if "*" in name),)
        return Tabulation(
            "Heads at Khosla's key points", covers, kept, Worksheet(columns, tuple(rows), (), note)
        )

    def _datum(self, pile: Pile) -> float:
        if pile.x >= self.profile.length - CLOSE:
            return self.profile.downstream_bed
        if pile.x <= CLOSE:
            return self.profile.upstream_bed
        sides = (
            [level_at(self.top, pile.x, side) for side in (-1, 1)]
            if self.top
            else [self.profile.downstream_bed]
        )
        return max(min(sides), pile.top)

    def _underside(self, pile: Pile, side: int) -> float:
        return level_at(self.profile.underside, pile.x, side)

    def _lambda(self, pile: Pile, sign: str) -> Quantity:
        b1, b2 = _length(pile.x + self.profile.blanket, "b_1"), _length(self.profile.length - pile.x, "b_2")
        text = f"(sqrt(1 + (b1 / d)^2) {sign} sqrt(1 + (b2 / d)^2)) / 2"
        return self.sheet.work(text, b1=b1, b2=b2, d=_length(self._datum(pile) - pile.tip, "d_K"))

    def _share(self, pile: Pile, side: int) -> Quantity:
        whole, part = self.sheet[f"khosla_lambda.{pile.name}"], self.sheet[f"khosla_lambda1.{pile.name}"]
        if side and self._is_open(pile, side):
            return Quantity(1.0 if side < 0 else 0.0, note="The pile is at the end of the floor.")
        top = {-1: "(part - 1)", 0: "part", 1: "(part + 1)"}[side]
        return self.sheet.work(f"acos({top} / whole) / 180", whole=whole, part=part)

    def _is_open(self, pile: Pile, side: int) -> bool:
        """Whether this side of the pile faces the open bed."""
        return (pile.x + self.profile.blanket if side < 0 else self.profile.length - pile.x) <= CLOSE

    def _corrections(self, pile: Pile, side: int) -> dict[str, Callable[[], Quantity]]:
        if self._is_open(pile, side):
            return {}
        found: dict[str, Callable[[], Quantity]] = {}
        if self._datum(pile) - self._underside(pile, side) > CLOSE:
            found["thickness"] = partial(self._thickness, pile, side)
        other = self._next(pile, side)
        if other and other.tip < self._underside(pile, side):
            found["interference"] = partial(self._interference, pile, other, side)
        if face := self._slope_at(pile, side):
            open_end = self.profile.length - pile.x if side > 0 else pile.x + self.profile.blanket
            found["slope"] = partial(self._slope, face, abs(other.x - pile.x) if other else open_end)
        return found

    def _next(self, pile: Pile, side: int) -> Pile | None:
        return next((other for other in self.profile.piles[::side] if (other.x - pile.x) * side > 0), None)

    def _slope_at(self, pile: Pile, side: int) -> Face | None:
        for face in self.profile.faces:
            touches = abs((face.start if side > 0 else face.end)[0] - pile.x) <= CLOSE
            if touches and face.run > CLOSE and abs(face.end[1] - face.start[1]) > CLOSE:
                return face
        return None

    def _thickness(self, pile: Pile, side: int) -> Quantity:
        point, datum = "E" if side < 0 else "C", self._datum(pile)
        tip, here = (self.sheet[f"khosla_share.{pile.name}.{name}"] for name in ("D", point))
        return self.sheet.work(
            "(tip - here) * t / d",
            tip=tip._replace(term=tip.term._replace(symbol="φ_D")),
            here=here,
            t=_length(datum - self._underside(pile, side), "t_K"),
            d=_length(datum - pile.tip, "d_K"),
        )

    def _interference(self, pile: Pile, other: Pile, side: int) -> Quantity:
        level = self._underside(pile, side)
        return self.sheet.work(
            f"{'-' if side < 0 else ''}factor * sqrt(D / gap) * (d + D) / b",
            "Both depths are below the underside at this point.",
            factor=self.sheet.look_up(shipped_table("khosla_interference_factor"))._replace(
                term=unnamed("c_i", NUMBER, "Khosla's factor for the next pile")
            ),
            D=_length(level - other.tip, "d_n"),
            d=_length(level - pile.tip, "d_u"),
            gap=_length(abs(other.x - pile.x), "b′"),
            b=_length(self.total, "b_t"),
        )

    def _slope(self, face: Face, gap: float) -> Quantity:
        fall = face.start[1] - face.end[1]
        factor = shipped_table("khosla_slope_factor").look_up(lambda _: face.run / abs(fall))
        return self.sheet.work(
            f"{'' if fall > 0 else '-'}factor * run / gap",
            factor.note,
            factor=factor._replace(term=unnamed("c_s", NUMBER, "Khosla's factor for a slope")),
            run=_length(face.run, "b_s"),
            gap=_length(gap, "b′"),
        )

    def _head(self, place: str, corrections: tuple[str, ...]) -> Quantity:
        parts = {name: self.sheet[f"khosla_{name}.{place}"] for name in ("share", *corrections)}
        if not -1e-9 <= sum(part.value for part in parts.values()) <= 1 + 1e-9:
            raise missing(
                f"Khosla's corrections at {place} leave the range of the head: the piles are too close."
            )
        return self.sheet.work(f"head * ({' + '.join(parts)})", "", **parts)

    def _level(self, pile: Pile, side: int) -> float:
        if not side:
            return pile.tip
        return self._datum(pile) if self._is_open(pile, side) else self._underside(pile, side)

    def _solved_head(self, pile: Pile, side: int) -> Quantity:
        return self.flow.excess(self.flow.shares(((pile.x, self._level(pile, side)),), side or 1)[0])

    def _near(self, pile: Pile, x: float) -> bool:
        """Whether a pile stands so little inside an end of the floor that it counts as the end pile."""
        return abs(pile.x - x) <= max((self._datum(pile) - pile.tip) / 5, CLOSE)

    @property
    def is_inset(self) -> bool:
        return bool(self.profile.piles) and not self._is_open(self.profile.piles[-1], 1)

    def _exit_gradient(self) -> Quantity:
        if self.sheet.value("head") <= 0:
            return Quantity(0.0, note="Nothing flows.")
        if self.profile.exit_depth <= CLOSE:
            raise unbounded("The exit gradient is unbounded at the end of a floor that has no cutoff.")
        if not self.profile.piles or not self._near(last := self.profile.piles[-1], self.profile.length):
            raise missing("Khosla's exit gradient needs a cutoff at the downstream end of the floor.")
        whole = self.sheet[f"khosla_lambda.{last.name}"]
        depth = self.profile.downstream_bed - last.tip if self.is_inset else self.profile.exit_depth
        note = (
            "The last pile stands just inside the floor's end, and is taken as at it."
            if self.is_inset
            else ""
        )
        return self.sheet.work("head / (pi * d * sqrt(whole))", note, whole=whole, d=_length(depth, "d_K"))

    def shares_along_floor(self) -> Line:
        """The share of the head against x: straight lines between the key points."""
        piles, head = self.profile.piles, self.sheet.value("head") or 1
        if not piles or not (self._near(piles[-1], self.profile.length) and self._near(piles[0], 0)):
            raise missing("Khosla's uplift needs a cutoff at each end of the floor. Use uplift: seepage.")
        found = [
            (p.x, self.sheet.value(f"khosla_head.{p.name}.{point}") / head) for p in piles for point in "EC"
        ]
        return ((-self.profile.blanket, 1.0), *found) if piles[0].x > CLOSE else tuple(found)


def is_deep_and_uniform(site: Site) -> bool:
    ground, bounded = site.ground, site.extent.upstream is not None or site.extent.downstream is not None
    isotropic = all(layer.kx == layer.kz for layer in ground.layers)
    return (
        ground.is_uniform
        and isotropic
        and math.isinf(ground.base(0))
        and not (bounded or any(layer.aquifer for layer in ground.layers[1:]))
    )
