"""A wide cut in a cover of soil over an aquifer. The case's headwater is the aquifer's water level."""

from collections.abc import Iterator

from ...analysis.analysis import Analysis
from ...analysis.vocabulary import vocabulary_of
from ...errors import Problem
from ...figures import Figure, Window
from ...geometry import CLOSE
from ...section.aquifers import water_of
from ...section.section import Section
from ...site.cases import Case
from ...site.ground import Ground
from ...site.site import Site
from ...site.soils import Layer
from . import drawing
from .inputs import ExcavationInputs
from .section import aquifers_under, section_of
from .sizing import ExcavationGuide


class Excavation(ExcavationInputs):
    TITLE = "Excavation over an aquifer"
    VOCABULARY = vocabulary_of("open_cut")
    USES = frozenset({"layers", "headwater", "optional tailwater", "points"})

    def ground(self, layers: tuple[Layer, ...]) -> Ground:
        return Ground(layers, self.ground_level)

    def section(self, site: Site, case: Case) -> Section:
        return section_of(self, site, case)

    def drawings(self, analysis: Analysis, window: Window | None) -> list[Figure]:
        return [drawing.cross_section(self, analysis.sheet, window)]

    def optional(self) -> tuple[str, ...]:
        return ("surcharge",)

    def load_cases(self, site: Site) -> tuple[Case, ...]:
        """One that gives every aquifer its level needs no headwater."""
        found = []
        for case in site.cases:
            levels = list(water_of(site.ground, case).aquifers.values())
            if case.headwater is None and levels and None not in levels:
                case = case.model_copy(update={"headwater": levels[0]})
            found.append(case)
        return tuple(found)

    def problems(self, site: Site) -> Iterator[Problem]:
        if not any(layer.aquifer for layer in site.layers):
            yield Problem(
                ("layers",), "has no aquifer. Add 'aquifer: true' to the layer that holds the water."
            )
        for index, layer in enumerate(site.layers):
            if isinstance(layer.bottom, tuple):
                yield Problem(
                    ("layers", index, "bottom"),
                    "must be a single level for an excavation. Use the level where the cover is thinnest.",
                )
        for name, point in site.points.items():
            if point.level is None or point.level > self.floor + CLOSE or point.level < site.ground.base(0):
                yield Problem(
                    ("points", name),
                    "is not in the ground under the floor. Specify a level within the layers under the floor.",
                )
        bottoms = [piece.bottom for piece in aquifers_under(site.ground, self.ground_level)]
        if bottoms and self.floor - (self.over_dig or 0) <= min(bottoms):
            yield Problem(
                ("structure", "depth"), "goes through the whole aquifer. Check it against the layers."
            )

    def assumptions(self, site: Site) -> list[str]:
        found = [
            "The cut is wide: the cover resists by its weight alone, with no shear on its sides.",
            "An aquifer with no water level of its own is at the headwater level. So is a sand between "
            "low-permeability layers. A sand that touches an aquifer has that aquifer's level.",
            "Any drawdown lowers only the first aquifer under the floor, and the sands that touch it.",
            "Where every layer of the cover has a k, steady flow through them gives the pressure at each "
            "boundary. Otherwise each boundary is checked under the whole head.",
        ]
        if self.slab:
            found.append("The slab lies on the floor and acts by its weight alone.")
        if self.slab and self.slab.under_water:
            found.append(
                "Until the slab is in place, the cut is kept flooded to the aquifer's level, or to the brim."
            )
        else:
            found.append("The cut is checked when finished, and with a bare floor at each stage of digging.")
        return found


TYPE = Excavation
GUIDE = ExcavationGuide
