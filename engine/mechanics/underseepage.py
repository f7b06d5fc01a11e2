"""Piping under an embankment: creep along the base of a tight fill, and Sellmeijer's rule for the sand."""

import math
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import groupby, pairwise, takewhile

from ..formulas.defaults import default
from ..formulas.quantity import Quantity, Term, irrelevant, measured, missing
from ..formulas.sheet import Definitions
from ..geometry import CLOSE, Line, level_at, without_repeats
from ..site.ground import Slice
from ..site.soils import NamedSoil, contrast, is_far_tighter
from ..units import AREA, FLOW_PER_LENGTH, GRAIN, LENGTH, NUMBER, VELOCITY
from . import aquifers, boiling, creep
from .case_sheet import CaseSheet
from .embankment import Embankment

TERMS = {
    **creep.TERMS,
    "contact_creep": Term("L_0", LENGTH, "Weighted creep along the base of the tight fill"),
    "sellmeijer_head": Term("H_c", LENGTH, "Sellmeijer's critical head"),
    "piping_head": Term("H_p", LENGTH, "Head that drives piping"),
}
WORDS = {"contact": ("tight", "other"), "sand": ("roofed", "other")}
_D70, _UNIFORMITY = (1.5e-4, 4.3e-4), (1.3, 2.6)
"""The range of the tests that Sellmeijer's rule was fitted to."""


def _roofs(above: NamedSoil, below: NamedSoil) -> bool:
    """Whether a pipe could run in one soil, under the other."""
    erodible = not below.is_rock and (below.permeability or (0, 0))[0] > default("tight_k")
    tight = above.is_rock or (above.permeability or (0, math.inf))[1] <= default("roof_k")
    return erodible and tight and is_far_tighter(above, below)


def bed(column: list[Slice]) -> list[Slice]:
    """The first slice, and those under it as far as one that is much tighter."""
    return list(takewhile(lambda piece: not is_far_tighter(piece.layer, column[0].layer), column))


@dataclass
class Underseepage:
    dam: Embankment
    sheet: CaseSheet

    def _footing(self, x: float) -> list[Slice]:
        """The ground under the base, less a tight veneer that hides pervious soil."""
        column = self.sheet.ground.column(x, self.dam.base_level)
        near = max(
            boiling.exposed(column), key=lambda piece: contrast(column[0].layer, piece.layer), default=None
        )
        return column[column.index(near) if near else 0 :]

    def soils(self) -> list[NamedSoil]:
        if not self.contact:
            return list(self.sheet.ground.stated)
        (first, _), (last, _) = self.contact[0], self.contact[-1]
        ground, xs = self.sheet.ground, (first + (last - first) * (n + 0.5) / 20 for n in range(20))
        hidden = (piece.layer for x in xs for piece in boiling.exposed(ground.column(x, self.dam.base_level)))
        return [*creep.erodible(ground, self.contact), *hidden]

    def _is_roofed(self, x: float) -> bool:
        """A bed on the base that drains no better than the ground is part of the ground."""
        dam, ground = self.dam, self.sheet.ground
        if not (column := self._footing(x)):
            return False
        places = ((x, dam.base_level + rise) for rise in (1e-6, 0.31, 1.01))
        over = [dam.soil_at(ground, place) for place in takewhile(partial(dam.holds, ground), places)]
        beds = list(takewhile(lambda soil: not _roofs(soil, column[0].layer), over))
        return len(beds) < len(over) and all(contrast(column[0].layer, soil) <= 2 for soil in beds)

    def _credited(self, toe: float, end: float) -> float:
        """A berm leaks, and counts for no more than its leakage length."""
        ground, base, middle = self.sheet.ground, self.dam.base_level, (toe + end) / 2
        berm, sand = self.dam.soil_at(ground, (middle, base + 1e-6)), bed(self._footing(middle))
        if not (sand and berm.permeability and (own := sand[0].layer.permeability)):
            return end
        depth, thickness = (
            min(base - sand[-1].bottom, abs(end - toe)),
            level_at(self.dam.surface, middle) - base,
        )
        leakage = math.sqrt(own[0] * depth * thickness / berm.permeability[1])
        return toe + math.copysign(min(abs(end - toe), leakage), end - toe)

    @cached_property
    def roof(self) -> tuple[float, float] | None:
        """The ends of the stretch of tight soil on erodible ground that lies most under the dam."""
        dam, ground = self.dam, self.sheet.ground
        start, end = dam.surface[0][0], dam.outlet if dam.drain else dam.surface[-1][0]
        changes = (0, dam.toe, *ground.corners, *ground.outcrops(dam.base_level))
        pieces = pairwise(sorted({start, end, *(x for x in changes if start < x < end)}))
        runs = [
            list(run)
            for roofed, run in groupby(pieces, lambda ends: self._is_roofed(sum(ends) / 2))
            if roofed
        ]
        spans = {(run[0][0], run[-1][1]): min(run[-1][1], dam.toe) - max(run[0][0], 0) for run in runs}
        if max(spans.values(), default=0) <= 0:
            return None
        first, last = max(spans, key=spans.__getitem__)
        return self._credited(0, first) if first < 0 else first, self._credited(
            dam.toe, last
        ) if last > dam.toe else last

    @cached_property
    def contact(self) -> Line:
        """The line of creep, if the roof is half of the base or reaches a drain, and no cutoff seals the ground."""
        (first, last), dam, base = self.roof or (0, 0), self.dam, self.dam.base_level
        walls = [wall for wall in dam.walls if first <= wall.x <= last]
        wide = last - first >= dam.toe / 2 or last >= dam.outlet
        if not wide or any(self._seals(wall.x, wall.bottom, base) for wall in walls):
            return ()
        round_walls = ((wall.x, z) for wall in walls for z in (base, wall.bottom, base))
        return without_repeats([(first, base), *round_walls, (last, base)])

    def _seals(self, x: float, tip: float, top: float) -> bool:
        """Whether a cutoff reaches rock, or a tight layer that holds back more than ten bases' length of the sand."""
        ground = self.sheet.ground
        column = self._footing(x) if top == self.dam.base_level else ground.column(x, top)
        tight = (
            piece for piece in column if piece.top > tip and is_far_tighter(piece.layer, column[0].layer)
        )
        keyed = any(
            contrast(piece.layer, column[0].layer) * piece.thickness >= 10 * self.dam.toe for piece in tight
        )
        return keyed or tip <= ground.rock_level(x) + CLOSE

    def words(self) -> dict[str, str]:
        return {
            "contact": "tight" if self.contact else "other",
            "sand": "roofed" if self._sands() else "other",
        }

    def quantities(self) -> Definitions:
        found: Definitions = {"sellmeijer_head": lambda: self._weakest[0], "piping_head": self._piping_head}
        return found | (creep.quantities(self.sheet, self.contact) if self.contact else {})

    def _sands(self) -> list[list[Slice]]:
        """At the outlet, each pervious bed that has a roof."""
        dam, ground = self.dam, self.sheet.ground
        column = (
            self._footing(self.roof[1] - 1e-6)
            if self.roof
            else ground.column(dam.outlet - 1e-6, dam.base_level)
        )
        tops = [0] * bool(self.roof and column) + [
            n for n, (a, b) in enumerate(pairwise(column), 1) if _roofs(a.layer, b.layer)
        ]
        return [
            bed(column[n:])
            for n in tops
            if not any(
                wall.bottom < column[n].top and self._seals(wall.x, wall.bottom, column[n].top)
                for wall in dam.walls
            )
        ]

    @cached_property
    def _weakest(self) -> tuple[Quantity, list[Slice]]:
        rated = [
            (self._critical_head(sand), sand) for sand in (self._sands() if self.sheet.ground.layers else ())
        ]
        if not rated:
            raise irrelevant("No sand that the water passes through has a tight roof.")
        return max(rated, key=lambda pair: self._drive(pair[1]).value / pair[0].value)

    def _length(self, sand: list[Slice]) -> float:
        bare = sand[0].top >= self.dam.base_level - default("veneer_depth") - CLOSE
        return self.roof[1] - self.roof[0] if self.roof and bare else self.dam.outlet

    def _critical_head(self, sand: list[Slice]) -> Quantity:
        sheet, top, depth = self.sheet, sand[0].layer, sand[0].top - sand[-1].bottom
        sheet.soil_values_read.add((top.name, "grading.d70"))
        if not (top.grading and top.grading.d70):
            raise missing(f"State grading.d70 for '{top.name}'.")
        if math.isinf(depth):
            raise missing(
                f"State the bottom of '{sand[-1].layer.name}': Sellmeijer's rule needs the sand's thickness."
            )
        k = sum(piece.thickness * sheet.permeability(piece.layer)[0] for piece in sand) / depth
        local = {
            "D": measured(depth, "D_s", LENGTH, "Thickness of the sand"),
            "L": measured(self._length(sand), "L_s", LENGTH, "Length of the seepage path"),
            "k": measured(k, "k", VELOCITY, "Permeability"),
            "nu": measured(
                1.33e-6,
                "ν",
                FLOW_PER_LENGTH._replace(unit="m2/s", us_unit="ft2/s"),
                "Kinematic viscosity of water",
            ),
            "d70": measured(top.grading.d70, "D_70", GRAIN, "Size that 70% passes"),
            "d70m": measured(2.08e-4, "D_70m", GRAIN, "That size in Sellmeijer's tests"),
        }
        singular = math.isclose(depth, self._length(sand), rel_tol=1e-6)
        geometry = "0.91 * exp(0.1)" if singular else "0.91 * (D / L)^(0.28 / ((D / L)^2.8 - 1) + 0.04)"
        for name, text, term in (
            ("kappa", "nu * k / gravity", Term("κ", AREA, "Intrinsic permeability of the sand")),
            (
                "FR",
                "0.25 * 16.19 / 9.81 * tan(37)",
                Term(
                    "F_R",
                    NUMBER,
                    "Resistance factor: drag coefficient × submerged over water weight × tan(bedding angle)",
                ),
            ),
            ("FS", "d70m / (kappa * L)^(1/3) * (d70 / d70m)^0.4", Term("F_sc", NUMBER, "Scale factor")),
            ("FG", geometry, Term("F_G", NUMBER, "Geometry factor")),
        ):
            local[name] = sheet.work(text, "", **local)._replace(term=term)
        return sheet.work(
            "L * FR * FS * FG", f"In '{top.name}'. No cutoff or landside cover lengthens the path.", **local
        )

    def _drive(self, sand: list[Slice]) -> Quantity:
        cover = measured(
            self.dam.base_level - sand[0].top, "d_b", LENGTH, "Thickness of the cover at the exit"
        )
        note = "The water rises through the cover."
        own = max(
            aquifers.levels(self.sheet.ground, self.sheet.case, -math.inf).get(s.layer.name, -math.inf)
            for s in sand
        )
        if own > self.sheet.value("headwater"):
            note += " The sand's own level is above the headwater."
            return self.sheet.work(
                "level - tailwater - 0.3 * d",
                note,
                d=cover,
                level=measured(own, "z_a", LENGTH, "Level in the aquifer"),
            )
        return self.sheet.work("head - 0.3 * d", note, d=cover)

    def _piping_head(self) -> Quantity:
        """It has no value outside the rule's range, so that the critical head decides nothing there."""
        sand = self._weakest[1]
        top, ks = sand[0].layer, [self.sheet.permeability(piece.layer)[0] for piece in sand]
        assert top.grading and top.grading.d70
        self.sheet.soil_values_read.update((top.name, f"grading.{key}") for key in ("d10", "d60"))
        uniformity = top.grading.d60 and top.grading.d10 and top.grading.d60 / top.grading.d10
        thick = sand[0].top - sand[-1].bottom >= 0.3 * self._length(sand)
        outside = {
            "its d70 is not from 0.15 to 0.43 mm": not _D70[0] - CLOSE <= top.grading.d70 <= _D70[1] + CLOSE,
            "its d60 / d10 is not from 1.3 to 2.6": uniformity
            and not _UNIFORMITY[0] <= round(uniformity, 9) <= _UNIFORMITY[1],
            "its layers differ tenfold in k, or are together thicker than 0.3 L": len(set(ks)) > 1
            and (thick or max(ks) >= 10 * min(ks)),
        }
        if (drive := self._drive(sand)).value > 0 and (
            reasons := [why for why, is_so in outside.items() if is_so]
        ):
            raise missing(
                f"'{top.name}' is outside the range of Sellmeijer's rule: {', and '.join(reasons)}."
            )
        return drive
