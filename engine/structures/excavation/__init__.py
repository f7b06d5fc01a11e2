"""A wide cut in a cover of soil over an aquifer. The case's headwater is the aquifer's water level."""

import math
from collections.abc import Iterator

from ...errors import Problem
from ...mechanics import artesian
from ...mechanics.case_sheet import CaseSheet
from ...mechanics.scenario import Scenario
from ...site.cases import Case
from ...site.site import Site
from ..structure import Reach
from . import quantities, section
from .inputs import ExcavationInputs


class Excavation(ExcavationInputs):
    TITLE = "Excavation over an aquifer"
    TERMS = quantities.TERMS
    WORDS = {"stages": ("known", "unknown")}
    RESULTS = ("aquifer_level", "critical_headwater")
    HEADLINES = RESULTS
    USES = frozenset({"layers", "headwater", "optional tailwater"})
    MAY_FLOOD = True
    REMEDIES = ("drawdown", "depth", "slab.thickness")

    def define(self, sheet: CaseSheet) -> None:
        quantities.define(self, sheet)

    def scenarios(self, site: Site, case: Case) -> Iterator[Scenario]:
        yield from section.stages(self, site.ground, case)
        yield from section.beds(self, site.ground, case)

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
        if self.floor <= min(
            (piece.bottom for piece in column if artesian.is_aquifer(piece)), default=-math.inf
        ):
            yield Problem(
                ("structure", "depth"), "goes through the whole aquifer. Check it against the layers."
            )

    def assumptions(self, site: Site) -> list[str]:
        slab = ["The slab lies on the floor and acts by its weight alone."] if self.slab else []
        return [
            "The cut is wide: the cover resists by its weight alone, with no shear on its sides.",
            "Every layer marked as an aquifer has the case's headwater as its level, less any drawdown.",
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
