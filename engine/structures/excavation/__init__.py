"""A wide cut in a cover of soil over an aquifer. The case's headwater is the aquifer's water level."""

import math
from collections.abc import Iterator
from typing import Self

from ...errors import Problem
from ...geometry import CLOSE
from ...mechanics import aquifers, artesian, basal_heave
from ...mechanics.case_sheet import CaseSheet
from ...mechanics.scenario import Scenario
from ...site.cases import Case
from ...site.site import Site
from ..cuts import pumped_down
from ..structure import Reach
from . import quantities, section
from .inputs import ExcavationInputs


class Excavation(ExcavationInputs):
    TITLE = "Excavation over an aquifer"
    TERMS = quantities.TERMS
    WORDS = {"stages": ("known", "unknown"), **basal_heave.WORDS}
    RESULTS = ("aquifer_level", "critical_headwater")
    HEADLINES = RESULTS
    USES = frozenset({"layers", "headwater", "optional tailwater", "points"})
    MAY_FLOOD = True
    REMEDIES = ("drawdown", "depth", "slab.thickness")

    def define(self, sheet: CaseSheet) -> None:
        quantities.define(self, sheet)

    def scenarios(self, site: Site, case: Case) -> Iterator[Scenario]:
        yield from section.stages(self, site.ground, case)
        yield from section.beds(self, site.ground, case)

    def load_cases(self, site: Site) -> tuple[Case, ...]:
        """One that gives every aquifer its level needs no headwater."""

        def filled(case: Case) -> Case:
            levels = [aquifers.own_level(case, layer.name) for layer in site.layers if layer.aquifer]
            whole = case.headwater is None and levels and None not in levels
            return case.model_copy(update={"headwater": levels[0]}) if whole else case

        return tuple(map(filled, site.cases))

    def over_dug(self, case: Case) -> tuple[Self, Case] | None:
        if not (by := self.over_dig):
            return None
        return self.model_copy(update={"depth": self.depth + by, "over_dig": None}), pumped_down(
            case, self.floor, by
        )

    def optional(self) -> tuple[str, ...]:
        return ("surcharge",)

    def problems(self, site: Site) -> Iterator[Problem]:
        if not any(layer.aquifer for layer in site.layers):
            yield Problem(("layers",), "has no aquifer. Mark the layer that holds the water: aquifer: true.")
        for index, layer in enumerate(site.layers):
            if isinstance(layer.bottom, tuple):
                yield Problem(
                    ("layers", index, "bottom"),
                    "must be one level here. State it where the cover is thinnest.",
                )
        column = site.ground.column(0, self.ground_level)
        for name, point in site.points.items():
            if point.level is None or point.level > self.floor + CLOSE or point.level < site.ground.base(0):
                yield Problem(
                    ("points", name), "is not in the ground under the floor. State its level there."
                )
        if self.floor - (self.over_dig or 0) <= min(
            (piece.bottom for piece in column if artesian.is_aquifer(piece)), default=-math.inf
        ):
            yield Problem(
                ("structure", "depth"), "goes through the whole aquifer. Check it against the layers."
            )

    def assumptions(self, site: Site) -> list[str]:
        slab = ["The slab lies on the floor and acts by its weight alone."] if self.slab else []
        return [
            "The cut is wide: the cover resists by its weight alone, with no shear on its sides.",
            "An aquifer with no level of its own stands at the headwater. Any drawdown lowers those, "
            "and the first under the floor.",
            "Where every layer of the cover has a k, steady flow through them gives the pressure at each "
            "boundary. Otherwise each is screened under the whole head.",
            *slab,
            "The cut is kept flooded to the aquifer's level, or to the brim, until the slab is in place."
            if self.slab and self.slab.under_water
            else "The cut is checked as finished, and with a bare floor at the stages on the way down.",
        ]

    def reach(self, name: str, site: Site) -> Reach:
        column = site.ground.column(0, self.ground_level)
        depths = [self.ground_level - piece.top for piece in column if artesian.is_aquifer(piece)]
        if name == "depth":
            breaks = tuple(self.ground_level - piece.bottom for piece in column[:-1][:12])
            return Reach(high=max(depths[0], 0.1), breaks=breaks, greatest=True)
        return Reach(0, 200 if name == "drawdown" else 30)

    def water_range(self, sheet: CaseSheet) -> tuple[str, float, float]:
        base = min(piece.top for piece in sheet.ground.column(0, self.floor) if artesian.is_aquifer(piece))
        return (
            "headwater",
            base,
            max(self.ground_level, sheet.value("headwater")) + 3 * (self.ground_level - base),
        )


TYPE = Excavation
