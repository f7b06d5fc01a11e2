"""The grain sizes on the two sides of each boundary where water passes from a finer soil into a coarser one."""

from functools import cached_property
from typing import NamedTuple

from ...formulas.defaults import default
from ...formulas.quantity import Absent, Lack, Quantity, Term, irrelevant, missing
from ...formulas.sheet import Definitions
from ...heads.unconfined import UnconfinedHeads
from ...section.roof import Roof
from ...site.retention import category_of, drains_freely, greatest_d15, holds
from ...site.soils import DRAIN, NamedSoil, called
from ...units import GRAIN
from .. import search
from . import boundaries
from .boundaries import Boundary

TERMS = {
    "filter_d15": Term("D_15F", GRAIN, "D15 of the drain", "site"),
    "base_d15": Term("D_15B", GRAIN, "Coarsest D15 of the soils that the drain touches"),
    "base_d85": Term("D_85B", GRAIN, "Finest D85 of the soils that the drain touches"),
    "receiving_d15": Term(
        "D_15", GRAIN, "D15 of the coarser soil, at the worst boundary", otherwise="filter_d15"
    ),
    "eroding_d85": Term("d_85", GRAIN, "D85 of the finer soil there", otherwise="base_d85"),
    "category_d15": Term(
        "D′_15", GRAIN, "D15 of the coarser soil, at the worst boundary with a known fines content"
    ),
    "greatest_d15": Term("D_15,max", GRAIN, "Greatest D15 that retains the finer soil there"),
}
WORDS = {"gradings": ("none", "stated"), "drainage": ("none", "ungraded", "graded")}

_NO_GRADINGS = "No gradings are given."


class Retention(NamedTuple):
    coarse: Quantity
    fine: Quantity
    """The finer soil's D85 or, by its category, the greatest D15 that holds it."""
    by_category: bool

    @property
    def ratio(self) -> float:
        return self.coarse.value / self.fine.value


class Filters:
    def __init__(self, heads: UnconfinedHeads) -> None:
        self.heads = heads
        self.sheet = heads.sheet
        self.touching = boundaries.of_drains(heads.dam)

    def words(self) -> dict[str, str]:
        """`gradings` is corrected once the flow is solved, because only that tells which boundaries count."""
        if not self.touching:
            drainage = "none"
        elif all(boundary.coarse.grading for boundary in self.touching):
            drainage = "graded"
        else:
            drainage = "ungraded"
        return {"drainage": drainage, "gradings": "stated"}

    def protects(self, roof: Roof) -> bool:
        """Whether the line of creep under a roof ends in a drain whose grading holds every soil that feeds it."""
        if not roof.contact:
            return False
        dam, zone = self.heads.dam, roof.draining_zone
        x, z = roof.contact[-1]
        ends_in_the_drain = dam.drain is not None and x >= dam.outlet - 1e-6
        if ends_in_the_drain or zone in [boundary.coarse for boundary in self.touching]:
            return all(holds(coarse.grading, fine.grading) for fine, coarse in self.touching)
        if zone is None:
            return False
        beside = dam.soil_at((x - 1e-3, z + 1e-6)), roof.footing(x - 1e-3)[0].layer
        return all(
            holds(zone.grading, soil.grading) and drains_freely(zone.grading, soil.grading) for soil in beside
        )

    def quantities(self) -> Definitions:
        drains = [boundary.coarse for boundary in self.touching]
        bases = [boundary.fine for boundary in self.touching]
        touches = ", which the drain touches"
        return {
            "filter_d15": lambda: min(self._sizes(drains, "d15"), key=_value),
            "base_d15": lambda: max(self._sizes(bases, "d15", touches), key=_value),
            "base_d85": lambda: min(self._sizes(bases, "d85", touches), key=_value),
            "receiving_d15": lambda: self._worst(by_category=False).coarse,
            "eroding_d85": lambda: self._worst(by_category=False).fine,
            "category_d15": lambda: self._worst(by_category=True).coarse,
            "greatest_d15": lambda: self._worst(by_category=True).fine,
        }

    def warnings(self) -> list[str]:
        try:
            unjudged = [f"from {called(fine)} into {called(coarse)}" for fine, coarse in self._ungraded]
        except Absent:
            return []
        if not unjudged:
            return []
        return [
            f"Erosion is not assessed {'; '.join(unjudged)}. The check needs D85 of each soil that the water "
            "leaves, and D15 of the soil that it enters."
        ]

    def _size(self, soil: NamedSoil, key: str) -> float | None:
        if soil.name == DRAIN and soil.grading:
            self.sheet.find(f"drain.grading.{key}")
        self.sheet.note_read(soil.name, f"grading.{key}")
        return getattr(soil.grading, key, None)

    def _sizes(self, soils: list[NamedSoil], key: str, remark: str = "") -> list[Quantity]:
        """One size of each of the soils at a drain."""
        if not self.touching:
            raise irrelevant("The dam has no drain.")
        gradings = [soil.grading for boundary in self.touching for soil in boundary]
        # A d70 alone is there for the piping rule, and does not ask for a check of the filter.
        if not any(grading and (grading.d15 or grading.d85) for grading in gradings):
            raise irrelevant(_NO_GRADINGS)
        sizes = {soil: self._size(soil, key) for soil in soils}
        lacking = [soil for soil, size in sizes.items() if not size]
        if lacking:
            raise _ungraded(lacking, key, remark)
        return [Quantity(float(size), note=f"Of {called(soil)}.") for soil, size in sizes.items() if size]

    def _size_at(self, boundary: Boundary, soil: NamedSoil, key: str, given: str) -> float | None:
        """A size that the load case gives stands for the soils at a drain."""
        if given in self.sheet.given and boundary in self.touching:
            return self.sheet.value(given)
        return self._size(soil, key)

    def _retention(self, boundary: Boundary) -> Retention | None:
        fine, coarse = boundary
        d15 = self._size_at(boundary, coarse, "d15", "filter_d15")
        d85 = self._size_at(boundary, fine, "d85", "base_d85")
        if not d85:
            return None
        fines = self._size(fine, "fines")
        if fines is None:
            base = Quantity(float(d85), note=f"Of {called(fine)}.")
        else:
            self.sheet.note_read(fine.name, "grading.dispersive")
            is_dispersive = bool(fine.grading and fine.grading.dispersive)
            remark = " and dispersive" if is_dispersive else ""
            note = f"Of {called(fine)}, which is in category {category_of(fines)}{remark}."
            base = greatest_d15(d85, fines, is_dispersive)._replace(note=note)
        if not d15:
            return None
        note = f"Of {called(coarse)}, where the water comes from {called(fine)}."
        return Retention(Quantity(float(d15), note=note), base, by_category=fines is not None)

    @cached_property
    def _retentions(self) -> dict[Boundary, Retention | None]:
        found = {}
        for boundary in (*self.touching, *boundaries.crossed(self.heads)):
            found[boundary] = self._retention(boundary)
        self.sheet.words["gradings"] = "stated" if all(found.values()) else "none"
        return found

    @property
    def _ungraded(self) -> list[Boundary]:
        return [boundary for boundary, retention in self._retentions.items() if not retention]

    def _worst(self, by_category: bool) -> Retention:
        known = [r for r in self._retentions.values() if r and r.by_category == by_category]
        worst = search.weakest(known, lambda retention: retention.ratio) if known else None
        # A drain that is graded asks for this check, so what it lacks is not left unjudged.
        asked = [b.fine for b in self._ungraded if b in self.touching and self._size(b.coarse, "d15")]
        plainly_fails = worst is not None and worst.ratio > default("plainly_unheld")
        if asked and not by_category and not plainly_fails:
            raise _ungraded(asked, "d85", ", which the drain touches")
        if worst is not None:
            return worst
        if by_category and any(self._retentions.values()):
            raise irrelevant("No fines content is given.")
        raise irrelevant(_NO_GRADINGS if self._retentions else "No water passes into a coarser soil.")


def _value(quantity: Quantity) -> float:
    return quantity.value


def _ungraded(soils: list[NamedSoil], key: str, remark: str) -> Absent:
    names = ", ".join(called(soil) for soil in soils)
    return missing(
        f"State grading.{key} for {names}{remark}.", *(Lack(f"grading.{key}", soil.name) for soil in soils)
    )
