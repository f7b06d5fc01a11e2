"""The grain sizes on the two sides of each boundary where water passes from a finer soil into a coarser one."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from typing import NamedTuple

from ..formulas.defaults import default
from ..formulas.quantity import Absent, Quantity, Term, irrelevant, measured, missing
from ..formulas.sheet import Definitions
from ..site.soils import NamedSoil
from ..units import FRACTION, GRAIN
from . import boundaries
from .boundaries import DRAIN, Boundary
from .case_sheet import CaseSheet
from .embankment import Embankment
from .exits import Heads

TERMS = {
    "filter_d15": Term("D_15F", GRAIN, "D15 of the drain", "site"),
    "base_d15": Term("D_15B", GRAIN, "Coarsest D15 of the soils that the drain touches"),
    "base_d85": Term("D_85B", GRAIN, "Finest D85 of the soils that the drain touches"),
    "receiving_d15": Term(
        "D_15", GRAIN, "D15 of the coarser soil, at the worst boundary", otherwise="filter_d15"
    ),
    "eroding_d85": Term("d_85", GRAIN, "D85 of the finer soil there", otherwise="base_d85"),
    "category_d15": Term(
        "D′_15", GRAIN, "D15 of the coarser soil, at the worst boundary whose fines are known"
    ),
    "greatest_d15": Term("D_15,max", GRAIN, "Greatest D15 that holds the finer soil there"),
}
_NO_GRADINGS = "No gradings are given."


class Retention(NamedTuple):
    coarse: Quantity
    fine: Quantity
    """The finer soil's D85 or, where its fines are known, the greatest D15 that holds it."""

    @property
    def ratio(self) -> float:
        return self.coarse.value / self.fine.value


@dataclass
class Filters:
    dam: Embankment
    sheet: CaseSheet
    heads: Heads

    def quantities(self) -> Definitions:
        return {
            **{name: partial(self._of_drain, name) for name in ("filter_d15", "base_d15", "base_d85")},
            "receiving_d15": lambda: self._worst(by_category=False).coarse,
            "eroding_d85": lambda: self._worst(by_category=False).fine,
            "category_d15": lambda: self._worst(by_category=True).coarse,
            "greatest_d15": lambda: self._worst(by_category=True).fine,
        }

    def warnings(self) -> Iterator[str]:
        try:
            unjudged = [f"from {_called(b.fine)} into {_called(b.coarse)}" for b in self._ungraded]
        except Absent:
            return
        if unjudged:
            yield (
                f"Erosion is not judged {'; '.join(unjudged)}. That needs D85 of each soil that the water "
                "leaves, and D15 of the next."
            )

    def _size(self, soil: NamedSoil, key: str, given: str = "") -> float | None:
        if given in self.sheet.given:
            return self.sheet.value(given)
        if soil.name == DRAIN and self.dam.drain and self.dam.drain.grading:
            self.sheet.find(f"drain.grading.{key}")
        self.sheet.soil_values_read.add((soil.name, f"grading.{key}"))
        return getattr(soil.grading, key, None)

    @cached_property
    def _touching(self) -> list[Boundary]:
        return boundaries.of_drains(self.dam, self.sheet.ground)

    def _of_drain(self, name: str) -> Quantity:
        """Of several, the one with the finest grading."""
        if not self._touching:
            raise irrelevant("The dam has no drain.")
        if not any(soil.grading for boundary in self._touching for soil in boundary):
            raise irrelevant(_NO_GRADINGS)
        key, soils = (
            name.split("_")[1],
            [b.coarse if name == "filter_d15" else b.fine for b in self._touching],
        )
        sizes = {_called(soil): self._size(soil, key) for soil in soils}
        if lacking := [label for label, found in sizes.items() if not found]:
            touches = "" if name == "filter_d15" else ", which the drain touches"
            raise missing(f"State grading.{key} for {', '.join(lacking)}{touches}.")
        label = (max if name == "base_d15" else min)(sizes, key=lambda label: sizes[label] or 0)
        return Quantity(float(sizes[label] or 0), note=f"Of {label}.")

    @cached_property
    def _retentions(self) -> dict[Boundary, Retention | None]:
        found: dict[Boundary, Retention | None] = {}
        for boundary in (*self._touching, *boundaries.crossed(self.dam, self.sheet, self.heads)):
            (fine, coarse), drains = boundary, boundary in self._touching
            d15, d85 = (
                self._size(coarse, "d15", "filter_d15" * drains),
                self._size(fine, "d85", "base_d85" * drains),
            )
            where = f"Of {_called(coarse)}, where the water comes from {_called(fine)}."
            base = d85 and self._held_by(fine, d85)
            found[boundary] = Retention(Quantity(float(d15), note=where), base) if d15 and base else None
        # Only the solved flow tells whether the modes' condition on this word is met.
        self.sheet.words["gradings"] = "stated" if all(found.values()) else "none"
        return found

    @property
    def _ungraded(self) -> list[Boundary]:
        return [boundary for boundary, retention in self._retentions.items() if not retention]

    def _held_by(self, soil: NamedSoil, d85: float) -> Quantity:
        if (fines := self._size(soil, "fines")) is None:
            return Quantity(float(d85), note=f"Of {_called(soil)}.")
        self.sheet.soil_values_read.add((soil.name, "grading.dispersive"))
        dispersive = bool(soil.grading and soil.grading.dispersive)
        category = 1 if fines > 0.85 else 2 if fines >= 0.4 else 3 if fines >= 0.15 else 4
        formula = (
            f"max({6.5 if dispersive else 9} * d85, least)",
            "fixed",
            "fixed + (0.4 - A) / 0.25 * (max(4 * d85, fixed) - fixed)",
            "4 * d85",
        )[category - 1]
        return self.sheet.work(
            formula,
            f"Of {_called(soil)}, which is in category {category}{' and dispersive' * dispersive}.",
            d85=measured(min(d85, 4.75e-3), "d_85", GRAIN, "Size that 85% of the base soil passes"),
            A=measured(fines, "A", FRACTION, "Fines, under 0.075 mm"),
            least=measured(2e-4, "D_0", GRAIN, "Fixed size in the filter rule"),
            fixed=measured(5e-4 if dispersive else 7e-4, "D_0", GRAIN, "Fixed size in the filter rule"),
        )

    def _worst(self, by_category: bool) -> Retention:
        known = [r for r in self._retentions.values() if r and bool(r.fine.formula) == by_category]
        worst = max(known, key=lambda retention: retention.ratio, default=None)
        # A drain that is graded asks for this check, so what it lacks is not left unjudged.
        asked = [b.fine for b in self._ungraded if b in self._touching and self._size(b.coarse, "d15")]
        if asked and not by_category and not (worst and worst.ratio > default("plainly_unheld")):
            raise missing(f"State grading.d85 for {', '.join(map(_called, asked))}, which the drain touches.")
        if worst is None:
            crossed = _NO_GRADINGS if self._retentions else "No water passes into a coarser soil."
            raise irrelevant(
                "No fines content is given." if by_category and any(self._retentions.values()) else crossed
            )
        return worst


def _called(soil: NamedSoil) -> str:
    return soil.name if soil.name.startswith("the ") else f"'{soil.name}'"
