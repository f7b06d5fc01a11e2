"""Layers in series, as in a permeameter, a blocked pipe or a lake bed over an aquifer."""

from collections.abc import Iterator

from ...analysis.analysis import Analysis
from ...analysis.vocabulary import vocabulary_of
from ...errors import Problem
from ...figures import Figure, Window
from ...geometry import CLOSE
from ...parsing.spelling import slug
from ...section.section import Section
from ...site.cases import Case
from ...site.ground import Ground
from ...site.site import Site
from ...site.soils import Layer
from ..sizing_guide import SizingGuide
from . import drawing
from .inputs import ColumnInputs
from .section import section_of


class Column(ColumnInputs):
    TITLE = "Soil column"
    VOCABULARY = vocabulary_of("column")
    USES = frozenset({"layers", "headwater", "tailwater", "points"})

    def ground(self, layers: tuple[Layer, ...]) -> Ground:
        return Ground(layers, self.top)

    def section(self, site: Site, case: Case) -> Section:
        return section_of(self, site, case)

    def drawings(self, analysis: Analysis, window: Window | None) -> list[Figure]:
        return [drawing.apparatus(self, analysis.sheet)]

    def optional(self) -> tuple[str, ...]:
        return ("area",)

    def problems(self, site: Site) -> Iterator[Problem]:
        if not site.layers:
            yield Problem(("layers",), "is missing. List the layers from the top, or from the inlet.")
        for index, layer in enumerate(site.ground.stated):
            if layer.is_impervious:
                yield Problem(
                    ("layers", index), "is rock with no k, and the flow must cross it. Specify its k."
                )
            if layer.thickness is None and not isinstance(layer.bottom, float):
                yield Problem(("layers", index), "needs a thickness, or one level as its bottom.")
        length = self.top - site.ground.base(0)
        for name, point in site.points.items():
            distance = self.distance_to(point.x, point.level)
            if distance is None or not -CLOSE <= distance <= length + CLOSE:
                key = "x" if self.flow == "horizontal" else "level"
                yield Problem(
                    ("points", name), f"is not in the column. Specify its {key}, within the layers."
                )
        for index, case in enumerate(site.cases):
            yield from self._case_problems(site, index, case)

    def _case_problems(self, site: Site, index: int, case: Case) -> Iterator[Problem]:
        if case.aquifers and (self.flow != "up" or slug(site.layers[0].name) in map(slug, case.aquifers)):
            yield Problem(
                ("cases", index, "aquifers"),
                "can be used only with upward flow, and with soil above each aquifer. "
                "Check the flow and the layers.",
            )
        if self.flow == "horizontal":
            return
        on_top = "tailwater" if self.flow == "up" else "headwater"
        level = getattr(case, on_top)
        if level is not None and level < self.top:
            yield Problem(
                ("cases", index, on_top), "is below the top of the column, which must be saturated."
            )

    def assumptions(self, site: Site) -> list[str]:
        inlet = {"up": "at the bottom", "down": "at the top", "horizontal": "at the first layer"}[self.flow]
        return [
            f"Flow is steady and one-dimensional, crosses each layer in turn, and enters {inlet}.",
            "The soil is saturated and obeys Darcy's law. No friction on the column's sides is counted.",
        ]


TYPE = Column
GUIDE = SizingGuide
